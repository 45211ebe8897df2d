-- An axis's range and ticks. gnuplot's own would put points on the frame, refuse constant data, and
-- need its markup for powers of ten, which is off so that users' text stays text.
local errors = require "horo.errors"
local text = require "horo.text"

local axis = {}

---@class horo.Axis
---@field low number
---@field high number
---@field logarithmic? boolean
---@field ticks? { place: number, label: string? }[] one without a label is minor; nil leaves them to gnuplot

local MARGIN = 0.04
local MOST_DECADES = 8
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

---@param low number
---@param high number
---@return table[]? ticks nil if the range is too narrow for round ones
local function log_ticks(low, high)
  local decades = math.log(high, 10) - math.log(low, 10)
  if decades < 0.7 then return nil end
  local first, last = math.floor(math.log(low, 10)), math.floor(math.log(high, 10))
  local stride, plain, ticks = math.ceil(decades / MOST_DECADES), low > 1e-3 and high < 1e5, {}
  for exponent = first, last do
    for factor = 1, stride == 1 and 9 or 1 do
      local place = factor * 10 ^ exponent
      local labelled = factor == 1 and exponent % stride == 0 or decades < 2.3 and (factor == 2 or factor == 5)
      if place >= low and place <= high then
        ticks[#ticks + 1] = { place = place, label = labelled and tick_label(factor, exponent, plain) or nil }
      end
    end
  end
  return ticks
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
local function extent(layers, fields, logarithmic)
  local low, high = math.huge, -math.huge
  for _, layer in ipairs(layers) do
    for _, mark in ipairs(layer) do
      for _, field in ipairs(fields) do
        local value = mark[field] and mark[field] + 0.0
        if value and (value > 0 or not logarithmic) then
          low, high = math.min(low, value), math.max(high, value)
        end
      end
    end
  end
  if low > high then errors.raise "there is nothing to draw: the series have no points that the axes can show" end
  return low, high
end

---@param layers horo.Layer[]
---@param fields string[] of a mark, that lie along this axis
---@param range? number[] the user's
---@param logarithmic? boolean
---@param from_zero? boolean bars stand on it
---@return horo.Axis
function axis.fit(layers, fields, range, logarithmic, from_zero)
  local least, most = extent(layers, fields, logarithmic)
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
  return { low = low, high = high, logarithmic = logarithmic, ticks = logarithmic and log_ticks(low, high) or nil }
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
  if least_step <= math.max(math.abs(high) * 1e-7, 1e-300) then return { low } end
  local step, values = axis.round_step(least_step), {}
  for multiple = math.ceil(low / step - 1e-9), math.floor(high / step + 1e-9) do
    values[#values + 1] = multiple * step
  end
  return values
end

---One slot, and one label, for each category.
---@param categories string[]
---@return horo.Axis
function axis.of_categories(categories)
  local ticks = {}
  for place, label in ipairs(categories) do
    ticks[place] = { place = place, label = label }
  end
  return { low = 0.4, high = #categories + 0.6, ticks = ticks }
end

return axis
