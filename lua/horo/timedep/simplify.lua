-- Fewer points for a function that is known: the fewest in a tunnel, or slices at growing heights.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").timedep
local stretch = require "horo.timedep.stretch"
local times = require "horo.timedep.times"
local tunnel = require "horo.timedep.tunnel"

local family = {}

---@class (partial) horo.Pwl
local Pwl = native.pwl.methods

local MOST_LEVELS = 1000000

---@class horo.SimplifyOptions
---@field epsilon? horo.Time the error that is allowed, as a share of the value (default 0)
---@field absolute? horo.Time an error allowed in addition, whatever the value (default 0)
---@field side? "above"|"below"|"both" of the function, on which the result may lie (default "above")
---@field upper? horo.Pwl|horo.Profile in place of a tolerance: the result lies between the function and this
---@field fifo? boolean whether to make the result FIFO, which may add points (default false)
---@field from? horo.Time the start of a window (default: the function's)
---@field to? horo.Time its end (default: the function's)
local SIMPLIFY = check.join(stretch.WINDOW, {
  epsilon = times.rule,
  absolute = times.rule,
  side = check.one_of("above", "below", "both"),
  upper = stretch.FUNCTION,
  fifo = check.boolean,
})

---@param window horo.Pwl
---@param options horo.SimplifyOptions
---@return horo.Gate[]
local function gates_around(window, options)
  local epsilon = times.tolerance(window, "epsilon", options.epsilon or 0)
  local absolute = times.tolerance(window, "absolute", options.absolute or 0)
  if epsilon > 0 and window:min() < 0 then
    errors.raise "epsilon is a share of the value, and some values are negative; give absolute instead"
  end
  local gates, side = {}, options.side or "above"
  for index, point in ipairs(stretch.points(window)) do
    local time, value = point[1], point[2]
    local room = epsilon * value + absolute
    gates[index] = { time, side == "above" and value or value - room, side == "below" and value or value + room }
  end
  return gates
end

---@param lower horo.Pwl a window
---@param upper horo.Pwl with the same ends
---@return horo.Gate[]
local function gates_between(lower, upper)
  if lower.exact ~= upper.exact then errors.raise "one function is exact, and the other is not" end
  local lows, highs, gates, low, high = stretch.points(lower), stretch.points(upper), {}, 1, 1
  while lows[low] and highs[high] do
    local time = math.min(lows[low][1], highs[high][1])
    if upper(time) < lower(time) then errors.raise("upper is below the function at %s", times.show(time)) end
    gates[#gates + 1] = { time, stretch.value(lower, time), stretch.value(upper, time) }
    low, high = low + (lows[low][1] == time and 1 or 0), high + (highs[high][1] == time and 1 or 0)
  end
  return gates
end

---@param window horo.Pwl
---@param options horo.SimplifyOptions
---@return horo.Gate[]
local function gates_of(window, options)
  if not options.upper then
    if not options.epsilon and not options.absolute then errors.raise "give epsilon, absolute or upper" end
    return (gates_around(window, options))
  end
  if options.epsilon or options.absolute or options.side then
    errors.raise "give either upper, or epsilon, absolute and side"
  end
  local from, to = stretch.ends(window)
  return (gates_between(window, stretch.of(options.upper, { from = from, to = to })))
end

---The function of fewest pieces that stays in a tunnel around `f`. A periodic function keeps its period, and
---for that its value at 0, unless a window is given.
---Source: Imai and Iri, An Optimal Algorithm for Approximating a Piecewise Linear Function, 1986.
---Cost: O(points).
---@param f horo.Pwl|horo.Profile
---@param options horo.SimplifyOptions
---@return horo.Pwl
---@return horo.Number[][][] windows the segment across the tunnel on which each corner lies, as two points
---@usage print((horo.timedep.simplify(pwl, { epsilon = 0.5 })))
function family.simplify(f, options)
  options = check.options(options, SIMPLIFY)
  local window = stretch.of(f, options)
  local gates, period = gates_of(window, options), not (options.from or options.to) and f.period or nil
  if options.fifo and not window:is_fifo() then errors.raise("%s", select(2, window:is_fifo())) end
  for _, gate in ipairs(period and { gates[1], gates[#gates] } or {}) do
    gate[2] = stretch.value(window, gates[1][1])
    gate[3] = gate[2]
  end
  local corners, windows = tunnel(gates)
  corners[#corners] = not period and corners[#corners] or nil
  local simple = stretch.through(window, corners, period)
  if not options.fifo then return simple, windows end
  local from, to = stretch.ends(window)
  simple = simple:with_waiting()
  return times.share_unit(window, period and simple or simple:window { from = from, to = to }), windows
end

---This function in the fewest pieces, as by `timedep.simplify`.
---Source: Imai and Iri, An Optimal Algorithm for Approximating a Piecewise Linear Function, 1986.
---Cost: O(points).
---@param options horo.SimplifyOptions
---@return horo.Pwl
---@return horo.Number[][][] windows
---@usage print((pwl:simplify { epsilon = 0.5 }))
function Pwl:simplify(options)
  local simple, windows = family.simplify(self, options)
  return simple, windows
end

---@param window horo.Pwl
---@param epsilon horo.Number
---@return horo.Number[] heights from its least value to above its greatest
local function levels_of(window, epsilon)
  local heights, greatest = { times.number(window, "the least value", window:min()) }, window:max()
  if math.log(times.float(greatest / heights[1])) > MOST_LEVELS * math.log(times.float(1 + epsilon)) then
    errors.raise("epsilon is so small that there would be over %d levels", MOST_LEVELS)
  end
  repeat
    heights[#heights + 1] = heights[#heights] * (1 + epsilon)
  until heights[#heights] > greatest or heights[#heights] == heights[1]
  return heights
end

---Bounds within a factor 1 + epsilon on a concave, positive function, from where it crosses the heights (1 +
---epsilon)^j times its least value.
---Source: Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---Cost: O(points + heights).
---@param options { epsilon: horo.Time, from: horo.Time?, to: horo.Time? }
---@option epsilon the factor between heights, less 1
---@option from the start of a window (default: the function's)
---@option to its end (default: the function's)
---@return horo.Pwl lower joins the crossings
---@return horo.Pwl upper is a staircase
---@usage lower, upper = pwl:slices { epsilon = 0.5 }
---@usage print(lower(3), pwl(3), upper(3))
function Pwl:slices(options)
  options = check.options(options, check.join(stretch.WINDOW, { epsilon = times.rule:required() }))
  local window = stretch.concave(self, options)
  local points, heights = stretch.points(window), levels_of(window, times.share(window, options.epsilon))
  local lower, upper, band = { points[1] }, {}, 1
  ---@param cut horo.Number[]
  local function add(cut)
    if cut[1] <= lower[#lower][1] then return end
    table.move({ { lower[#lower][1], heights[band + 1] }, { cut[1], heights[band + 1] } }, 1, 2, #upper + 1, upper)
    lower[#lower + 1] = cut
  end
  for index, b in ipairs(points) do
    local a = points[index - 1]
    while b[2] > heights[band + 1] or b[2] < heights[band] do
      local step = b[2] < heights[band] and -1 or 1
      local height = heights[band + math.max(step, 0)]
      if a then add { math.min(b[1], a[1] + (b[1] - a[1]) * (height - a[2]) / (b[2] - a[2])), height } end
      band = band + step
    end
  end
  add(points[#points])
  return stretch.through(window, lower), stretch.through(window, upper[1] and upper or lower)
end

return family
