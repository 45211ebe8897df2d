-- The points that a figure's charts show, as a table. A drawing or a heatmap has none.
local tables = require "horo.table"

---@param points horo.Table
---@param panel horo.Panel
---@param number integer
local function add_panel(points, panel, number)
  local categories = panel.options.categories or {}
  for index, layer in ipairs(panel.layers or {}) do
    for _, mark in ipairs(layer) do
      local x = mark.x or (mark.left + mark.right) / 2
      local low, high = layer.has_errors and mark.low or nil, layer.has_errors and mark.high or nil
      points:add { panel.options.title or number, layer.label or index, categories[x] or x, mark.y, low, high }
    end
  end
end

---@param figure horo.Figure
---@return horo.Table
return function(figure)
  local points = tables.new { columns = { "panel", "series", "x", "y", "low", "high" } }
  for number, panel in ipairs(figure.panels) do
    add_panel(points, panel, number)
  end
  return points
end
