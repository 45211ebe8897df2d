-- Piecewise-linear functions of time, in doubles or in rationals.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").timedep
local stretch = require "horo.timedep.stretch"
local text = require "horo.text"
local times = require "horo.timedep.times"

local family = {}

---A function that is linear between its points, and outside them constant or periodic. `f(t)` is its value,
---and `#f` counts its points. It never changes.
---@class horo.Pwl
---@field exact boolean
---@field period? horo.Number
---@usage pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
local Pwl = native.pwl.methods

local SHOWN = 6
local WINDOW = stretch.WINDOW

---@param f horo.Pwl
---@return table<string, function>
local function kernels(f) return times.kernels({ exact = native.describe_pwl(f) }, "pwl") end

---A piecewise linear function from its points `{ time, value }`, by ascending time. Two at one time are a
---jump. By default it is exact if a number is a rational.
---Cost: O(points).
---@param description { [integer]: horo.Time[], exact: boolean?, period: horo.Time? }
---@option [integer] the points
---@option exact whether to compute in rationals (default: if a number is a rational)
---@option period after which the function repeats
---@return horo.Pwl
---@usage print(horo.timedep.pwl { { 0, 1 }, { 4, 5 }, exact = true }(2))
function family.pwl(description)
  check.argument("the list of points", description, check.table)
  local options = check.options(description, { exact = check.boolean, period = times.rule }, true)
  if options.exact == nil then
    for _, point in ipairs(description) do
      for index = 1, type(point) == "table" and 2 or 0 do
        options.exact = options.exact or errors.kind(point[index]) == "rational"
      end
    end
  end
  local points = times.flatten(options, "", description, "value")
  return times.kernels(options, "pwl").new(points, times.period(options, options.period))
end

---The points, each `{ time, value }`.
---Cost: O(points).
---@return horo.Number[][]
---@usage for _, point in ipairs(pwl:points()) do print(point[1], point[2]) end
function Pwl:points()
  local point, points = kernels(self).point, {}
  for index = 1, #self do
    points[index] = { point(self, index) }
  end
  return points
end

---The slope just after a time, or with `side = "left"` just before it.
---Cost: O(log points).
---@param time horo.Time
---@param options? { side: "left"|"right" }
---@option side of the time (default "right")
---@return horo.Number
---@usage print(pwl:slope(4), pwl:slope(4, { side = "left" }))
function Pwl:slope(time, options)
  local side = check.options(options, { side = check.one_of("left", "right") }).side
  return kernels(self).slope(self, times.read(self, "time", time), side == "left")
end

---The least value.
---Cost: O(points).
---@return horo.Number
---@usage print(pwl:min())
function Pwl:min() return kernels(self).extreme(self, false) end

---The greatest value.
---Cost: O(points).
---@return horo.Number
---@usage print(pwl:max())
function Pwl:max() return kernels(self).extreme(self, true) end

---Whether, as a delay, it never lets a later start arrive earlier.
---Cost: O(points).
---@return boolean
---@return string? reason names the piece at fault
---@usage print(pwl:is_fifo())
function Pwl:is_fifo()
  local reason = kernels(self).overtaking(self)
  return reason == nil, reason
end

---The delay of a traveller who may wait before starting, which is FIFO.
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent
---Edge-Length, 1990.
---Cost: O(points).
---@return horo.Pwl
---@usage print(horo.timedep.pwl({ { 0, 9 }, { 2, 1 } }):with_waiting())
function Pwl:with_waiting() return Pwl.is_fifo(self) and self or kernels(self).close(self) end

---@param f horo.Pwl
local function require_fifo(f)
  local is_fifo, reason = Pwl.is_fifo(f)
  if not is_fifo then errors.raise("%s; f:with_waiting() is FIFO", reason) end
end

---The latest start that arrives by a deadline: the inverse of t + f(t).
---Cost: O(points).
---@param deadline horo.Time
---@return horo.Number
---@usage print(pwl:latest_departure(7))
function Pwl:latest_departure(deadline)
  require_fifo(self)
  return kernels(self).departure(self, times.read(self, "deadline", deadline))
end

---The same function over a window, in minimal form: both ends, and where the slope changes.
---Cost: O(result).
---@param options { from: horo.Time?, to: horo.Time? }
---@option from its start (default 0)
---@option to its end (default: with a period, one period later)
---@return horo.Pwl
---@usage print(pwl:window { from = 1, to = 5 })
function Pwl:window(options)
  return (times.share_unit(self, kernels(self).window(self, times.window(self, check.options(options, WINDOW)))))
end

---The window over which to combine two functions, and the result's period if it has one.
---@param f horo.Pwl
---@param g horo.Pwl
---@param options? { from: horo.Time?, to: horo.Time? }
---@param matching fun(time: horo.Number): horo.Number the time of the result that meets a time of g
---@return horo.Number from
---@return horo.Number to
---@return horo.Number? period
local function common_window(f, g, options, matching)
  if kernels(f) ~= kernels(g) then errors.raise "one function is exact, and the other is not" end
  if kernels(f).has_jump(f) or kernels(g).has_jump(g) then
    errors.raise "a function with a jump cannot be combined"
  end
  options = check.options(options, WINDOW)
  if f.period or g.period then
    local is_shared = #f == 1 or #g == 1 or f.period == g.period
    if not is_shared and not options.to then
      errors.raise "the functions have no period in common, so give from and to"
    end
    local period = times.read(f, "period", #f > 1 and f.period or g.period or f.period)
    local from, to = times.window({ exact = f.exact, period = period }, options)
    return from, to, not next(options) and period or nil
  end
  local first, last = stretch.ends(f)
  local other_first, other_last = stretch.ends(g)
  if #g > 1 then
    first, last = math.min(first, matching(other_first)), math.max(last, matching(other_last))
  end
  first = options.from and times.read(f, "from", options.from) or first
  return times.window(f, { from = first, to = options.to or math.max(first, last) })
end

---The delay of `f` and then `g`: f(t) + g(t + f(t)), in minimal form. `f` must be FIFO.
---Cost: O(points).
---@param f horo.Pwl
---@param g horo.Pwl
---@param options? { from: horo.Time?, to: horo.Time? }
---@option from the start of a window (default: wherever the result is not constant)
---@option to its end (default: likewise)
---@return horo.Pwl
---@usage print(horo.timedep.link(pwl, horo.timedep.pwl { { 3, 4 }, { 6, 1 } }))
function family.link(f, g, options)
  require_fifo(f)
  local kernel = kernels(f)
  local from, to, period = common_window(f, g, options, function(time) return kernel.departure(f, time) end)
  return kernel.window(kernel.link(kernel.window(f, from, to), g), from, to, period)
end

---The lesser of two functions at each time, in minimal form.
---Cost: O(points).
---@param f horo.Pwl
---@param g horo.Pwl
---@param options? { from: horo.Time?, to: horo.Time? }
---@option from the start of a window (default: wherever the result is not constant)
---@option to its end (default: likewise)
---@return horo.Pwl
---@usage print(horo.timedep.minimum(pwl, horo.timedep.pwl { { 0, 3 } }))
function family.minimum(f, g, options)
  local kernel = kernels(f)
  local from, to, period = common_window(f, g, options, function(time) return time end)
  return kernel.window(kernel.minimum(kernel.window(f, from, to), kernel.window(g, from, to)), from, to, period)
end

---This delay and then `other`, as by `timedep.link`.
---Cost: O(points).
---@param other horo.Pwl
---@param options? { from: horo.Time?, to: horo.Time? }
---@option from the start of a window (default: wherever the result is not constant)
---@option to its end (default: likewise)
---@return horo.Pwl
---@usage print(pwl:link(pwl))
function Pwl:link(other, options) return (family.link(self, other, options)) end

---The lesser of this function and `other`, as by `timedep.minimum`.
---Cost: O(points).
---@param other horo.Pwl
---@param options? { from: horo.Time?, to: horo.Time? }
---@option from the start of a window (default: wherever the result is not constant)
---@option to its end (default: likewise)
---@return horo.Pwl
---@usage print(pwl:minimum(horo.timedep.pwl { { 0, 3 } }))
function Pwl:minimum(other, options) return (family.minimum(self, other, options)) end

local metatable = native.pwl.metatable

---@param self horo.Pwl
---@param key any
---@return any
function metatable.__index(self, key)
  if key == "exact" then return (native.describe_pwl(self)) end
  if key == "period" then return (kernels(self).period(self)) end
  return Pwl[key]
end

---@param self horo.Pwl
---@param time horo.Time
---@return horo.Number
function metatable.__call(self, time) return kernels(self).at(self, times.read(self, "the time", time)) end

---@param self horo.Pwl
---@return integer
function metatable.__len(self) return (select(2, native.describe_pwl(self))) end

---@param self horo.Pwl
---@return string
function metatable.__tostring(self)
  local shown = {}
  for index = 1, math.min(#self, SHOWN) do
    local time, value = kernels(self).point(self, index)
    shown[index] = ("(%s, %s)"):format(times.show(time), times.show(value))
  end
  return ("%sfunction of %s%s: %s%s"):format(
    self.exact and "exact " or "",
    text.count(#self, "point"),
    self.period and ", period " .. times.show(self.period) or "",
    table.concat(shown, " "),
    #self > SHOWN and " ..." or ""
  )
end

function metatable.__newindex() errors.raise "a function cannot be changed; f:points() gives a list that can" end

return family
