-- A table's file formats, by extension. In each, users' text stays text.
local cells = require "horo.table.cells"
local check = require "horo.check"
local layout = require "horo.table.layout"
local number_text = require("horo.native").system.number_text

---@type table<string, fun(source: horo.Table): string>
local writers = {}

---@param value number
---@return string
local function every_digit(value)
  if math.type(value) == "integer" then return tostring(value) end
  return value == value and number_text(value) or "nan"
end

---A spreadsheet runs text that starts with = + - or @ as a formula, so an apostrophe goes first.
---Text that already has apostrophes there gains one too, so that removing one always undoes this.
---Quotes keep text from being read back as a number, a boolean or a gap.
---@param cell horo.Cell
---@return string
local function csv_field(cell)
  if type(cell) == "number" then return every_digit(cell) end
  if type(cell) ~= "string" then return cell == nil and "" or tostring(cell) end
  local guarded = cell:match "^'* *[-=+@\t\r]" and not cell:match "^%-%d+$"
  local field = guarded and "'" .. cell or cell
  local needs_quotes = field:match '[",;|\t\r\n]'
    or field:match "^[ #%%]"
    or field:match " $"
    or field:find "\u{A0}"
    or field:find "\u{FEFF}"
    or guarded and field:match "'$"
    or not cells.is_plain_text(field)
  return needs_quotes and '"' .. field:gsub('"', '""') .. '"' or field
end

---@param source horo.Table
---@return string
function writers.csv(source)
  local lines = {}
  for index = 0, #source do
    local fields = {}
    for position, name in ipairs(source.columns) do
      fields[position] = csv_field(index == 0 and name or index > 0 and source.rows[index][name])
    end
    lines[index + 1] = table.concat(fields, ",") .. "\n"
  end
  return table.concat(lines)
end

---@param cell horo.Cell
---@return string
local function json_value(cell)
  if type(cell) == "boolean" then return tostring(cell) end
  if type(cell) ~= "string" then return check.is_finite(cell) and every_digit(cell) or "null" end
  return '"'
    .. cell:gsub('[\\"]', "\\%0"):gsub("[\0-\31<]", function(c) return ("\\u%04x"):format(c:byte()) end)
    .. '"'
end

---@param source horo.Table
---@return string
function writers.json(source)
  local objects = {}
  for index, row in ipairs(source.rows) do
    local fields = {}
    for position, name in ipairs(source.columns) do
      fields[position] = json_value(name) .. ": " .. json_value(row[name])
    end
    objects[index] = "\n  {" .. table.concat(fields, ", ") .. "}"
  end
  return "[" .. table.concat(objects, ",") .. "\n]\n"
end

local HTML_ENTITIES = { ["&"] = "&amp;", ["<"] = "&lt;", [">"] = "&gt;" }

---@param cell string
---@return string
local function markdown_text(cell)
  return (cell:gsub("[\0-\31]", " "):gsub("[\\|*_`~$%[%]]", "\\%0"):gsub("[&<>]", HTML_ENTITIES))
end

---@param source horo.Table
---@return string
function writers.md(source)
  local rows, shapes = layout.grid(source, markdown_text)
  local rule, lines = {}, {}
  for position, shape in ipairs(shapes) do
    rule[position] = ("-"):rep(math.max(shape.width - 1, 2)) .. (shape.numeric and ":" or "-")
  end
  table.insert(rows, 1, rule)
  for index = 0, #rows do
    lines[index + 1] = "| " .. table.concat(rows[index], " | ") .. " |\n"
  end
  return table.concat(lines)
end

-- After \\ or a rule, a bracket or a star at the start of a row would be taken as its argument.
local LATEX_WORDS = {
  ["\\"] = "\\textbackslash{}",
  ["~"] = "\\textasciitilde{}",
  ["^"] = "\\textasciicircum{}",
  ["<"] = "\\textless{}",
  [">"] = "\\textgreater{}",
  ["|"] = "\\textbar{}",
  ["["] = "{[}",
  ["*"] = "{*}",
}

---@param cell string
---@return string
local function latex_text(cell)
  return (
    cell:gsub("[\0-\31]", " "):gsub("[\\~^<>|%[*&%%$#_{}]", function(c) return LATEX_WORDS[c] or "\\" .. c end)
  )
end

---A tabular that needs no package.
---@param source horo.Table
---@return string
function writers.tex(source)
  local rows, shapes = layout.grid(source, latex_text)
  local alignment = {}
  for position, shape in ipairs(shapes) do
    alignment[position] = shape.numeric and "r" or "l"
  end
  local lines = { "\\begin{tabular}{" .. table.concat(alignment) .. "}", "\\hline" }
  for index = 0, #rows do
    lines[#lines + 1] = table.concat(rows[index], " & ") .. " \\\\"
    if index == 0 or index == #rows then lines[#lines + 1] = "\\hline" end
  end
  return table.concat(lines, "\n") .. "\n\\end{tabular}\n"
end

---@param source horo.Table
---@return string
function writers.txt(source) return layout.aligned(source) .. "\n" end

return writers
