-- The small networks that the chapters and the tests share.
local horo = require "horo"

local networks = {}

---Two routes from s to d, each best for a part of the departures from 0 to 12.
---@param exact boolean
---@return horo.Network
function networks.example(exact)
  return horo.timedep.network {
    exact = exact,
    names = { "s", "u", "v", "d" },
    arcs = {
      { "s", "u", { { 0, 1 }, { 4, 5 } } },
      { "u", "d", { { 3, 4 }, { 6, 1 } } },
      { "s", "v", 2 },
      { "v", "d", { { 4, 2 }, { 8, 6 }, { 12, 2 } } },
    },
  }
end

---@class horo.RandomNetwork
---@field seed integer
---@field n? integer 8 by default
---@field m? integer 3 n by default; loops and parallel arcs occur
---@field points? integer the most on one arc, 4 by default
---@field horizon? integer the times of points lie below it; 12 by default
---@field low? integer the least delay, 0 by default
---@field high? integer the greatest, 4 by default. Few values make many ties
---@field connected? boolean whether the first n arcs form a cycle
---@field periodic? boolean whether the horizon is the period
---@field exact? boolean
---@field zones? integer[]

---@param draw fun(low: integer, high: integer): integer
---@param options horo.RandomNetwork
---@return integer[][]
local function random_delay(draw, options)
  local horizon, chosen, points = options.horizon or 12, {}, {}
  for _ = 1, draw(1, options.points or 4) do
    local time = draw(0, horizon - 1)
    if not chosen[time] then
      chosen[time], points[#points + 1] = true, { time, draw(options.low or 0, options.high or 4) }
    end
  end
  table.sort(points, function(a, b) return a[1] < b[1] end)
  -- Raising a delay to the least that is FIFO leaves many pieces of constant arrival.
  for index = 1, options.periodic and 2 * #points or #points - 1 do
    local a, b = points[(index - 1) % #points + 1], points[index % #points + 1]
    b[2] = math.max(b[2], a[2] - (b[1] - a[1]) % horizon)
  end
  return points
end

---A random FIFO network in whole numbers, and its description, which gives it in the other arithmetic too.
---@param options horo.RandomNetwork
---@return horo.Network
---@return horo.NewNetwork
function networks.random(options)
  local n, state, arcs = options.n or 8, options.seed, {}
  ---Knuth's linear congruential generator, so that a seed gives the same network in any Lua.
  ---@param low integer
  ---@param high integer
  ---@return integer
  local function draw(low, high)
    state = state * 6364136223846793005 + 1442695040888963407
    return low + (state >> 33) % (high - low + 1)
  end
  for index = 1, options.m or 3 * n do
    local u, v = draw(1, n), draw(1, n)
    if options.connected and index <= n then
      u, v = index, index % n + 1
    end
    arcs[index] = { u, v, random_delay(draw, options) }
  end
  local period = options.periodic and (options.horizon or 12) or nil
  local description = { n = n, arcs = arcs, period = period, exact = options.exact, zones = options.zones }
  return horo.timedep.network(description), description
end

return networks
