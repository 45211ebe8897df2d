-- From a table's means and confidence intervals to a figure.
local errors = require "horo.errors"
local layout = require "horo.table.layout"
local plot = require "horo.plot"
local text = require "horo.text"

---"m = 3, Louvain": text speaks for itself.
---@param row horo.Row
---@param by string[]
---@return string
local function label_of(row, by)
  local parts = {}
  for index, name in ipairs(by) do
    local cell = row[name]
    local shown = math.type(cell) == "float" and text.number("%.10g", cell) or tostring(cell)
    parts[index] = type(cell) == "string" and cell or name .. " = " .. shown
  end
  return table.concat(parts, ", ")
end

---Adds to `figure` a series of one column for each combination of `by`.
---@param figure table
---@param means horo.Table
---@param chart { x: string, y: string[], by: string[] }
---@param column string
local function add_series(figure, means, chart, column)
  local found = {}
  for _, row in ipairs(means.rows) do
    local label = label_of(row, chart.by)
    if #chart.y > 1 then label = label == "" and column or column .. ", " .. label end
    if not found[label] then
      found[label] = { x = {}, y = {}, error = {}, label = label ~= "" and label or nil }
      figure[#figure + 1] = found[label]
    end
    local series, x = found[label], row[chart.x]
    if x ~= nil then
      table.insert(series.x, type(x) == "boolean" and tostring(x) or x)
      table.insert(series.y, row[column] or 0 / 0)
      table.insert(series.error, row[column .. "_ci"] or 0 / 0)
    end
  end
end

---Curves over a column of numbers, and otherwise bars.
---@param means horo.Table with a row for each `x` and `by`, and each `y` beside its `_ci`
---@param chart { x: string, y: string[], by: string[] }
---@param figure table the figure's options
---@return horo.Figure
return function(means, chart, figure)
  if #means == 0 then errors.raise "there are no rows to plot" end
  local is_numeric = layout.is_numeric(means, chart.x)
  means = is_numeric and means:sort(chart.x) or means
  figure.xlabel = figure.xlabel or chart.x
  figure.ylabel = figure.ylabel or #chart.y == 1 and chart.y[1] or nil
  for _, column in ipairs(chart.y) do
    add_series(figure, means, chart, column)
  end
  return (is_numeric and plot.lines or plot.bars)(figure)
end
