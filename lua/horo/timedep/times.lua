-- Times and delays as users give them, and the kernels that suit their arithmetic.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local numbers = require "horo.numbers"
local text = require "horo.text"

local times = {}

---@alias horo.Time number|horo.Rational|string a string is a decimal, a fraction or a clock time such as "8:10"
---@alias horo.Number number|horo.Rational a rational where the arithmetic is exact
---@alias horo.Timed { exact: boolean?, unit: number? } a network, a function, or options that stand for one

-- The product of two must fit a double.
local LARGEST = 1e150
local KINDS = { number = true, rational = true, string = true }

---For an option that `times.read` or `times.number` then takes.
times.rule = check.rule("a number", function(value) return KINDS[errors.kind(value)] == true end)

times.unit_rule = check.number(1e-12, 1e12):with { wants = "a number of seconds from 1e-12 to 1e12" }

---@type table<horo.Pwl, number>
local units_of_functions = setmetatable({}, { __mode = "k" })

---The seconds in one of the owner's units of time, if that is known.
---@param owner horo.Timed
---@return number?
function times.unit(owner) return owner.unit or units_of_functions[owner] end

---Lets a function that comes from `owner` take clock times as that does, and returns it.
---@param owner horo.Timed
---@param f horo.Pwl
---@return horo.Pwl
function times.share_unit(owner, f)
  units_of_functions[f] = times.unit(owner)
  return f
end

---The table of horo.native that is the build of `name` for the owner's arithmetic.
---@param owner horo.Timed
---@param name string
---@return table<string, function>
function times.kernels(owner, name) return native[owner.exact and name .. "_exact" or name] end

---@param name string
---@param value horo.Time
---@return horo.Rational
local function to_rational(name, value)
  local is_read, exact = pcall(numbers.rational, value)
  if not is_read then
    errors.raise('%s must be a number, such as 4, "2.5" or "5/2", not %s', name, errors.describe(value))
  end
  if math.type(value) == "float" and value % 1 ~= 0 and exact ~= numbers.rational(("%.15g"):format(value)) then
    errors.raise(
      '%s is the float %s, which is rounded; give a rational or a string, such as "%s"',
      name,
      value,
      value
    )
  end
  return exact
end

---A number in the owner's arithmetic: a rational if that is exact, and otherwise a Lua number.
---@param owner horo.Timed
---@param name string what a message calls the value
---@param value horo.Time
---@return horo.Number
function times.number(owner, name, value)
  if type(value) ~= "number" then
    value = to_rational(name, check.argument(name, value, times.rule))
    if owner.exact then return value end
    value = value:tonumber()
  end
  if value ~= value or value < -LARGEST or value > LARGEST then
    errors.raise("%s must be a finite number of size at most %g, not %s", name, LARGEST, errors.describe(value))
  end
  return owner.exact and to_rational(name, value) or value + 0.0
end

---A moment or a length of time, perhaps as a clock shows it. Every argument that is one passes through here.
---@param owner horo.Timed
---@param name string what a message calls the value
---@param value horo.Time
---@return horo.Number
function times.read(owner, name, value)
  if type(value) ~= "string" or not value:find ":" then return times.number(owner, name, value) end
  local milliseconds, unit = native.roads.milliseconds(value), times.unit(owner)
  if not milliseconds then
    errors.raise('%s must be a clock time such as "8:10" or "17:05:30", not %s', name, errors.describe(value))
  elseif not unit then
    errors.raise(
      "%s is the clock time %s, but there is no unit of time; give a number, or make the network with "
        .. "the seconds in a unit, such as unit = 60 for minutes",
      name,
      errors.describe(value)
    )
  end
  -- A unit of 0.1 means one tenth, and not the float that is nearest to it.
  if owner.exact then return milliseconds / (1000 * numbers.rational(native.system.number_text(unit))) end
  return milliseconds / (1000.0 * unit)
end

---An error that is allowed. Its last bits do not matter, so a float stands for its decimal.
---@param owner horo.Timed
---@param name string
---@param value horo.Time
---@return horo.Number
function times.tolerance(owner, name, value)
  local is_decimal = owner.exact and check.is_finite(value)
  local tolerance = times.read(owner, name, is_decimal and native.system.number_text(value) or value)
  if tolerance < 0 then errors.raise("%s must not be negative, but is %s", name, times.show(tolerance)) end
  return tolerance
end

---The option epsilon, where it must lie strictly between 0 and 1.
---@param owner horo.Timed
---@param value horo.Time
---@return horo.Number
function times.share(owner, value)
  local epsilon = times.tolerance(owner, "epsilon", value)
  if epsilon <= 0 or epsilon >= 1 then
    errors.raise("epsilon must be above 0 and below 1, not %s", times.show(epsilon))
  end
  return epsilon
end

---The nearest Lua number, as figures need it.
---@param value horo.Number
---@return number
function times.float(value) return type(value) == "number" and value or value:tonumber() end

---A number for a message or a summary.
---@param value horo.Number
---@return string
function times.show(value)
  local written = type(value) ~= "number" and tostring(value)
  return written and #written <= 20 and written or ("%.10g"):format(times.float(value))
end

---A moment or a length of time for a message or a summary: as a clock shows it, if the owner has a unit.
---@param owner horo.Timed
---@param value horo.Number
---@return string
function times.show_clock(owner, value)
  local unit = times.unit(owner)
  if not unit or math.abs(times.float(value) * unit) >= 2 ^ 53 then return times.show(value) end
  return (text.clock(times.float(value) * unit))
end

---The list { time, value, time, value, ... } of a list of points, or of a constant.
---@param owner horo.Timed
---@param place string starts each message
---@param points horo.Time[][]|horo.Time
---@param noun string what a message calls the values
---@return horo.Number[]
function times.flatten(owner, place, points, noun)
  if times.rule.accepts(points) then points = { { 0, points } } end
  if type(points) ~= "table" then
    errors.raise("%sexpected a list of { time, %s } or a constant, got %s", place, noun, errors.describe(points))
  end
  local flat = {}
  for index = 1, #points do
    local point, start = points[index], ("%spoint %d"):format(place, index)
    if type(point) ~= "table" or #point ~= 2 then
      errors.raise("%s must be { time, %s }, not %s", start, noun, errors.describe(point))
    end
    flat[2 * index - 1] = times.read(owner, start .. ": the time", point[1])
    flat[2 * index] = times.read(owner, start .. ": the " .. noun, point[2])
  end
  return flat
end

---A period, which must be above 0; or nil for nil.
---@param owner horo.Timed
---@param value? horo.Time
---@return horo.Number?
function times.period(owner, value)
  local period = value and times.read(owner, "period", value)
  if period and period <= 0 then errors.raise("period must be above 0, not %s", times.show(period)) end
  return period
end

---The ends of a window of time. With a period, it is one period long unless `to` says otherwise.
---@param owner horo.Timed|{ period: horo.Number? }
---@param options { from: horo.Time?, to: horo.Time? }
---@return horo.Number from 0 by default
---@return horo.Number to
function times.window(owner, options)
  local from = times.read(owner, "from", options.from or 0)
  if not options.to and not owner.period then
    errors.raise "option 'to' is missing: give the last departure time, as there is no period"
  end
  local to = options.to and times.read(owner, "to", options.to) or from + owner.period
  if to < from then errors.raise("to, %s, is before from, %s", times.show(to), times.show(from)) end
  return from, to
end

return times
