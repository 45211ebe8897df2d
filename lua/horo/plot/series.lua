-- From the series that a user gives to the layers that are drawn.
local check = require "horo.check"
local errors = require "horo.errors"
local text = require "horo.text"

local series = {}

---@class horo.Series
---@field x? horo.Numbers|string[] places, or the categories of bars; by default, 1, 2, ...
---@field y horo.Numbers NaN leaves a gap
---@field label? string for the legend
---@field error? horo.Numbers error bars, this far above and below
---@field low? horo.Numbers or else where each starts
---@field high? horo.Numbers and where it ends
---@field style? "lines"|"points"|"both" to mix them in one figure
---@field look? integer draw it as series number `look` would be drawn

---@class horo.Mark
---@field x number
---@field y number
---@field low? number
---@field high? number
---@field left? number the sides of a bar
---@field right? number
---@field starts? boolean a gap lies before it

---@class horo.Layer
---@field style "lines"|"points"|"both"|"bars"
---@field look integer
---@field fill? string the colour of bars
---@field label? string
---@field has_errors? boolean
---@field [integer] horo.Mark

local BAR = {
  x = check.sequence,
  y = check.sequence:required(),
  label = check.label,
  error = check.sequence,
  low = check.sequence,
  high = check.sequence,
}
local POINTS = check.join(BAR, { style = check.one_of("lines", "points", "both"), look = check.positive_count })

---@param item any
---@return boolean
local function is_bare_values(item)
  return errors.kind(item) == "vector" or type(item) == "table" and type(item[1]) == "number"
end

---A degree distribution starts at index 0.
---@param values table<integer, number>
---@return horo.Series
local function from_zero(values)
  local item = { x = {}, y = table.move(values, 0, #values, 1, {}) }
  for place = 1, #item.y do
    item.x[place] = place - 1
  end
  return item
end

---Takes `{ x = , y = , label = }`, the same three by position, or just the values of y.
---@param item any
---@param index integer
---@param rules table<string, horo.Rule>
---@return horo.Series
local function check_series(item, index, rules)
  if is_bare_values(item) then item = type(item) == "table" and item[0] and from_zero(item) or { y = item } end
  local named = {}
  for key, value in pairs(check.argument("series " .. index, item, check.table)) do
    named[({ "x", "y", "label" })[key] or key] = value
  end
  named = check.options(named, rules)
  if (named.low == nil) ~= (named.high == nil) or named.low and named.error then
    errors.raise("series %d: give error bars as error, or as both low and high", index)
  end
  for _, key in ipairs { "x", "error", "low", "high" } do
    if named[key] and #named[key] ~= #named.y then
      errors.raise("series %d: %s has %s but y has %d", index, key, text.count(#named[key], "value"), #named.y)
    end
  end
  return named
end

---@param value number
---@param logarithmic? boolean
---@return boolean
local function can_draw(value, logarithmic) return check.is_finite(value) and (value > 0 or not logarithmic) end

---The marks of a checked series that the axes can show.
---@param item horo.Series
---@param index integer
---@param options horo.XYOptions
---@return horo.Layer
function series.layer(item, index, options)
  local values = {}
  for _, key in ipairs { "x", "y", "error", "low", "high" } do
    values[key] = item[key] and check.numbers(("series %d: %s"):format(index, key), item[key]) or {}
  end
  local layer, lost, after_gap = { label = item.label, look = item.look or index }, 0, false
  for place, y in ipairs(values.y) do
    local x, spread = values.x[place] or place, values.error[place]
    local low, high = spread and y - spread or values.low[place], spread and y + spread or values.high[place]
    local drawn = can_draw(x, options.logx) and can_draw(y, options.logy)
    if drawn then
      local has_bar = check.is_finite(low) and check.is_finite(high)
      layer[#layer + 1] =
        { x = x, y = y, low = has_bar and low or y, high = has_bar and high or y, starts = after_gap }
      layer.has_errors = layer.has_errors or has_bar
    elseif x == x and y == y then
      lost = lost + 1
    end
    after_gap = not drawn
  end
  if lost > 0 then
    errors.notice(
      "series %d: %s left out, as infinite or not positive on a log axis",
      index,
      text.count(lost, "point")
    )
  end
  return layer
end

---@param item any
---@param index integer
---@param default_style "both"|"points"
---@param options horo.XYOptions
---@return horo.Layer
function series.points(item, index, default_style, options)
  item = check_series(item, index, POINTS)
  local layer = series.layer(item, index, options)
  layer.style = item.style or default_style
  return layer
end

---A series for bars, with its x still to be made numbers.
---@param item any
---@param index integer
---@return horo.Series
function series.check_bars(item, index) return (check_series(item, index, BAR)) end

---The values of a histogram's series that can be drawn, with its label.
---@param item any
---@param index integer
---@param options horo.HistogramOptions
---@return { label: string?, [integer]: number }
function series.sample(item, index, options)
  if is_bare_values(item) then item = { x = item } end
  check.argument("series " .. index, item, check.table)
  local named = check.options(item, { x = check.sequence, y = check.sequence, label = check.label }, true)
  local values = check.numbers("series " .. index, named.x or named.y or item[1])
  local sample = { label = named.label }
  for _, mark in ipairs(series.layer({ x = values, y = values }, index, { logx = options.logx })) do
    local range = options.xrange or { mark.x, mark.x }
    if mark.x >= range[1] and mark.x <= range[2] then sample[#sample + 1] = mark.x end
  end
  return sample
end

return series
