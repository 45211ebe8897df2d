-- Running a method that needs rationals on a network of doubles, each of which is a rational too.
local native = require "horo.native"
local numbers = require "horo.numbers"
local times = require "horo.timedep.times"

local exact = {}

---The network itself if it is exact, and otherwise its copy in rationals, which it keeps.
---@param network horo.Network
---@return horo.Network
function exact.twin(network)
  if network.exact then return network end
  local kept = native.timedep.kept(network)
  if not kept.twin then
    local delays = {}
    for arc = 1, network.m do
      delays[arc] = {}
      for index, point in ipairs(network:delay(arc):points()) do
        delays[arc][2 * index - 1], delays[arc][2 * index] = numbers.rational(point[1]), numbers.rational(point[2])
      end
    end
    -- Waiting repairs the pieces that are FIFO only to within rounding.
    local period = network.period and numbers.rational(network.period)
    kept.twin = native.network_exact.new(network.graph, delays, period, true, network.unit)
  end
  return kept.twin
end

---A number in the network's arithmetic. A whole double is an integer, as kernels give it.
---@param network horo.Network
---@param value horo.Number
---@return horo.Number
function exact.number_for(network, value)
  if network.exact then return value end
  local float = times.float(value)
  return math.abs(float) <= 2 ^ 53 and math.tointeger(float) or float
end

---A function over a window, in the network's arithmetic.
---@param network horo.Network
---@param f horo.Pwl
---@return horo.Pwl
function exact.window_for(network, f)
  if f.exact == network.exact then return f end
  local flat = {}
  for _, point in ipairs(f:points()) do
    local time = point[1]:tonumber()
    if time ~= flat[#flat - 1] then table.move({ time, point[2]:tonumber() }, 1, 2, #flat + 1, flat) end
  end
  return native.pwl.window(native.pwl.new(flat), flat[1], flat[#flat - 1])
end

return exact
