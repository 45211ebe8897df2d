-- How a table's cells look to a reader: numbers in a column share their decimals and align right.
local check = require "horo.check"
local text = require "horo.text"

local layout = {}

---Whether a column holds numbers, and nothing else.
---@param source horo.Table
---@param name string
---@return boolean
function layout.is_numeric(source, name)
  local found = false
  for _, row in ipairs(source.rows) do
    if row[name] ~= nil and type(row[name]) ~= "number" then return false end
    found = found or row[name] ~= nil
  end
  return found
end

---@param value number
---@return boolean
local function needs_exponent(value)
  local size = math.abs(value + 0.0)
  return size >= 1e15 or size > 0 and size < 1e-4
end

---The decimals that show four digits of a number, less those that would be trailing zeros.
---@param value number not zero
---@return integer
local function decimals_for(value)
  local decimals = math.max(0, 3 - math.floor(math.log(math.abs(value), 10)))
  return #(("%." .. decimals .. "f"):format(value):match "%d[.,](%d-)0*$" or "")
end

---@param source horo.Table
---@param name string
---@return string
local function choose_format(source, name)
  local decimals = 0
  for _, row in ipairs(source.rows) do
    local value = row[name]
    if check.is_finite(value) and value ~= 0 and not needs_exponent(value) then
      decimals = math.max(decimals, decimals_for(value))
    end
  end
  return "%." .. decimals .. "f"
end

---@param cell horo.Cell
---@param format string
---@param is_stated boolean
---@return string
local function show(cell, format, is_stated)
  if cell == nil then return "" end
  if not check.is_finite(cell) then return type(cell) == "number" and text.number("%g", cell) or tostring(cell) end
  if not is_stated and math.type(cell) == "integer" and not format:find "%.[1-9]f" then return tostring(cell) end
  if not is_stated and needs_exponent(cell) then return text.number("%.4g", cell) end
  return text.number(format:gsub("(%%[-+ 0]?%d*)d", "%1.0f"), cell)
end

---@class horo.ShownColumn
---@field name string
---@field numeric boolean
---@field [integer] string its cells

---Each column's cells as text.
---@param source horo.Table
---@return horo.ShownColumn[]
function layout.columns(source)
  local columns = {}
  for position, name in ipairs(source.columns) do
    local format = source.formats[name] or choose_format(source, name)
    columns[position] = { name = name, numeric = layout.is_numeric(source, name) }
    for index, row in ipairs(source.rows) do
      columns[position][index] = show(row[name], format, source.formats[name] ~= nil)
    end
  end
  return columns
end

---Rows of cells, escaped and padded to their columns' widths. The header is row 0.
---@param source horo.Table
---@param escape fun(cell: string): string
---@return table<integer, string[]> rows
---@return { width: integer, numeric: boolean }[] columns
function layout.grid(source, escape)
  local rows, shapes = {}, {}
  for index = 0, #source do
    rows[index] = {}
  end
  for position, column in ipairs(layout.columns(source)) do
    local cells, width = {}, 0
    for index = 0, #source do
      cells[index] = escape(column[index] or column.name)
      width = math.max(width, text.width(cells[index]))
    end
    for index = 0, #source do
      rows[index][position] = text.pad(cells[index], width, column.numeric)
    end
    shapes[position] = { width = width, numeric = column.numeric }
  end
  return rows, shapes
end

---The table as a terminal shows it.
---@param source horo.Table
---@return string
function layout.aligned(source)
  local rows, shapes = layout.grid(source, text.printable)
  local rule, lines = {}, {}
  for position, shape in ipairs(shapes) do
    rule[position] = ("-"):rep(shape.width)
  end
  table.insert(rows, 1, rule)
  for index = 0, #rows do
    lines[index + 1] = table.concat(rows[index], "  "):match "^.*%S" or ""
  end
  return table.concat(lines, "\n")
end

return layout
