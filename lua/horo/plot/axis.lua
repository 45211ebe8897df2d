-- An axis's range and ticks. gnuplot's own would put points on the frame, refuse constant data, and
-- need its markup for powers of ten, which is off so that users' text stays text.
local errors = require "horo.errors"
local text = require "horo.text"

local axis = {}

---@class horo.Axis
---@field low number
---@field high number
---@field logarithmic? boolean
---@field whole? boolean its data are whole numbers
---@field clock? number it shows clock times, and this many seconds make one of its units

---@alias horo.Tick { place: number, label: string? } one without a label is minor

local MARGIN = 0.04
local TICK_SPACING, LABEL_GAP = 0.9, 0.5 -- at least, in centimetres
local MOST_TICKS = 9
local DAY = 86400
local CLOCK_STEPS = { 1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200 }
local SUPERSCRIPTS = {
  ["-"] = "⁻",
  ["0"] = "⁰",
  ["1"] = "¹",
  ["2"] = "²",
  ["3"] = "³",
  ["4"] = "⁴",
  ["5"] = "⁵",
  ["6"] = "⁶",
  ["7"] = "⁷",
  ["8"] = "⁸",
  ["9"] = "⁹",
}

---@param factor integer
---@param exponent integer
---@param plain boolean
---@return string
local function tick_label(factor, exponent, plain)
  if plain then return text.number("%g", factor * 10 ^ exponent) end
  return (factor > 1 and factor .. "×10" or "10") .. tostring(exponent):gsub(".", SUPERSCRIPTS)
end

---The least of 1, 2 or 5 times a power of ten that is at least `size`.
---@param size number
---@return number
function axis.round_step(size)
  local power = 10 ^ math.floor(math.log(size, 10))
  for _, factor in ipairs { 1, 2, 5 } do
    if factor * power >= size then return factor * power end
  end
  return 10 * power
end

---Round numbers from `low` to `high`, in at most `most` equal steps; or `low`, if the two are as one.
---@param low number
---@param high number
---@param most integer
---@return number[]
function axis.round_values(low, high, most)
  local least_step = high / most - low / most
  if least_step <= math.max(math.abs(high) * 1e-11, 1e-300) then return { low } end
  local step, values = axis.round_step(least_step), {}
  for multiple = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) do
    values[#values + 1] = multiple * step
  end
  return values
end

---@param fitted horo.Axis
---@param most integer intervals
---@return horo.Tick[]
local function even_ticks(fitted, most)
  local span, size, ticks = fitted.high - fitted.low, math.max(math.abs(fitted.low), math.abs(fitted.high)), {}
  if fitted.whole then most = math.min(most, 1.01 * span) end
  local digits = math.max(size < 1e7 and 7 or 1, math.ceil(math.log(size / math.min(span, size) * most, 10)) + 1)
  for index, place in ipairs(axis.round_values(fitted.low, fitted.high, most)) do
    ticks[index] = { place = place, label = text.number("%." .. digits .. "g", place) }
  end
  return ticks
end

---@param fitted horo.Axis
---@param most integer intervals
---@return horo.Tick[]
local function log_ticks(fitted, most)
  local low, high = fitted.low, fitted.high
  local decades = math.log(high, 10) - math.log(low, 10)
  local stride, plain, ticks = math.ceil(decades / most), low > 1e-3 and high < 1e5, {}
  for exponent = math.floor(math.log(low, 10)), math.floor(math.log(high, 10)) do
    for factor = 1, stride == 1 and 9 or 1 do
      local place = factor * 10 ^ exponent
      local in_between = (factor == 2 or factor == 5) and (decades < 1.5 or 3.4 * decades <= most)
      local labelled = factor == 1 and exponent % stride == 0 or in_between
      if place >= low and place <= high then
        ticks[#ticks + 1] = { place = place, label = labelled and tick_label(factor, exponent, plain) or nil }
      end
    end
  end
  return ticks
end

---@param fitted horo.Axis
---@param most integer intervals
---@return horo.Tick[]
local function clock_ticks(fitted, most)
  local low, high, ticks = fitted.low * fitted.clock, fitted.high * fitted.clock, {}
  local least_step = (high - low) / most
  local step = DAY * axis.round_step(math.max(least_step / DAY, 1))
  for _, round in ipairs(CLOCK_STEPS) do
    if round >= least_step then step = math.min(step, round) end
  end
  for multiple = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) do
    ticks[#ticks + 1] = { place = multiple * step / fitted.clock, label = text.clock(multiple * step) }
  end
  return ticks
end

---As many round ticks as have room. A log axis too short for powers of ten gets even ones.
---@param fitted horo.Axis
---@param length number in centimetres
---@param character_width number that a label takes along the axis; 0 if it lies across
---@return horo.Tick[]
function axis.ticks(fitted, length, character_width)
  local make = fitted.logarithmic and fitted.high / fitted.low > 8 and log_ticks or even_ticks
  -- Under a few seconds, and past what a double counts in seconds, a clock has nothing to show.
  local seconds = fitted.clock or 0
  if (fitted.high - fitted.low) * seconds >= 3 and math.max(-fitted.low, fitted.high) * seconds < 2 ^ 53 then
    make = clock_ticks
  end
  for most = math.max(3, math.min(MOST_TICKS, math.floor(length / TICK_SPACING))), 4, -1 do
    local ticks, needed = make(fitted, most), 0
    for _, tick in ipairs(ticks) do
      needed = needed + (tick.label and text.width(tick.label) * character_width + LABEL_GAP or 0)
    end
    if needed <= length then return ticks end
  end
  return (make(fitted, 3))
end

---@param low number
---@param high number
---@return number low
---@return number high
local function widened(low, high)
  local margin = (high - low) * MARGIN
  if margin <= math.abs(high) * 1e-12 then margin = high == 0 and 1 or math.abs(high) / 10 end
  return low - margin, high + margin
end

---@param layers horo.Layer[]
---@param fields string[]
---@param logarithmic? boolean
---@return number low
---@return number high
---@return boolean whole
local function extent(layers, fields, logarithmic)
  local low, high, whole = math.huge, -math.huge, true
  for _, layer in ipairs(layers) do
    for _, mark in ipairs(layer) do
      for _, field in ipairs(fields) do
        local value = mark[field] and mark[field] + 0.0
        if value and (value > 0 or not logarithmic) then
          low, high, whole = math.min(low, value), math.max(high, value), whole and value % 1 == 0
        end
      end
    end
  end
  if low > high then errors.raise "there is nothing to draw: the series have no points that the axes can show" end
  return low, high, whole
end

---@param layers horo.Layer[]
---@param fields string[] of a mark, that lie along this axis
---@param range? number[] the user's
---@param logarithmic? boolean
---@param from_zero? boolean bars stand on it
---@return horo.Axis
function axis.fit(layers, fields, range, logarithmic, from_zero)
  local least, most, whole = extent(layers, fields, logarithmic)
  local low, high
  if range then
    low, high = range[1], range[2]
    if logarithmic and low <= 0 then errors.raise "the range of a log axis must be above 0" end
  elseif logarithmic then
    low, high = widened(math.log(from_zero and least / 2 or least, 10), math.log(most, 10))
    low, high = 10 ^ low, 10 ^ high
  elseif from_zero then
    low, high = widened(math.min(least, 0), math.max(most, 0))
    if least >= 0 then low = 0 end
  else
    low, high = widened(least, most)
  end
  return { low = low, high = high, logarithmic = logarithmic, whole = whole and high - low > 2 }
end

---One slot for each category.
---@param categories string[]
---@return horo.Axis
function axis.of_categories(categories) return { low = 0.4, high = #categories + 0.6 } end

return axis
