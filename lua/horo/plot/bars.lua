-- Laying out bars: a slot for each category, which the series share.
local check = require "horo.check"
local errors = require "horo.errors"
local series = require "horo.plot.series"
local style = require "horo.plot.style"
local text = require "horo.text"

local bars = {}

local SLOT_WIDTH = 0.8

---Narrows each mark of `layer` from a whole slot to the place of series `index` of `count`.
---@param layer horo.Layer
---@param index integer
---@param count integer
---@param logarithmic? boolean
function bars.share_slots(layer, index, count, logarithmic)
  layer.style, layer.fill = "bars", style.fill(index, count)
  for _, mark in ipairs(layer) do
    local sides = {}
    for side, share in ipairs { (index - 1) / count, index / count } do
      sides[side] = logarithmic and mark.left * (mark.right / mark.left) ^ share
        or mark.left + (mark.right - mark.left) * share
    end
    mark.left, mark.right, mark.x = sides[1], sides[2], (sides[1] + sides[2]) / 2
  end
end

---The slot of each name. `categories` lists the names so far, maps each to its slot, and grows.
---@param names (string|number)[]
---@param categories table
---@return integer[]
local function slots_for(names, categories)
  local slots, used = {}, {}
  for place, name in ipairs(names) do
    name = type(name) == "number" and text.number("%.10g", name) or check.argument("a category", name, check.label)
    if used[name] then errors.raise("the category '%s' is listed twice", name) end
    if not categories[name] then
      categories[#categories + 1], categories[name] = name, #categories + 1
    end
    slots[place], used[name] = categories[name], true
  end
  return slots
end

---Series that name their categories may list different ones, in any order.
---@param items any[]
---@param options horo.BarOptions
---@return horo.Layer[] layers
---@return string[] categories
function bars.layers(items, options)
  local layers, categories = {}, {}
  slots_for(options.categories or {}, categories)
  for index, item in ipairs(items) do
    item = series.check_bars(item, index)
    for place = 1, (item.x or categories[1]) and 0 or #item.y do
      slots_for({ place }, categories)
    end
    item.x = slots_for(item.x or categories, categories)
    if #item.x ~= #item.y then
      errors.raise("series %d has %s for %d categories", index, text.count(#item.y, "value"), #item.x)
    end
    layers[index] = series.layer(item, index, options)
    for _, mark in ipairs(layers[index]) do
      mark.left, mark.right = mark.x - SLOT_WIDTH / 2, mark.x + SLOT_WIDTH / 2
    end
    bars.share_slots(layers[index], index, #items)
  end
  return layers, categories
end

return bars
