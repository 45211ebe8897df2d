-- From the rows of a CSV file to named columns of numbers, booleans or text.
local cells = require "horo.table.cells"
local check = require "horo.check"
local errors = require "horo.errors"
local records = require("horo.native").records

local READ = {
  separator = check.separator,
  header = check.boolean:default(true),
  text = check.rule("true or a list of columns", function(value) return value == true or check.is_list(value) end),
  decimal = check.one_of(".", ","),
  encoding = check.name,
}

---@class horo.Sheet
---@field path string
---@field separator string
---@field width integer
---@field rows string[][] without the empty fields at their ends
---@field lines integer[] by row
---@field quoted table<integer, table<integer, true>> by row, the columns that quotes mark as text

---@param path string
---@param options horo.TableReadOptions
---@return horo.Sheet
---@return string[] headings
local function read_sheet(path, options)
  local sheet = { path = path, separator = ",", width = 0, rows = {}, lines = {}, quoted = {} }
  local headings = not options.header and {} or nil
  for fields, line, quoted, separator in records.rows(path, options.separator, options.header, options.encoding) do
    sheet.width, sheet.separator = math.max(sheet.width, #fields), separator
    if headings then
      local row = #sheet.rows + 1
      sheet.rows[row], sheet.lines[row], sheet.quoted[row] = fields, line, quoted
    end
    headings = headings or fields
  end
  return sheet, headings or {}
end

---@param sheet horo.Sheet
---@param headings string[]
---@return string[]
local function name_columns(sheet, headings)
  local names, taken, numbers = {}, {}, 0
  for column = 1, sheet.width do
    local heading = headings[column] or ""
    local name = heading ~= "" and heading or "column" .. column
    while taken[name] do
      name = name .. "_"
    end
    if heading ~= "" and name ~= heading then
      errors.notice("%s: a second column is headed '%s', and is called '%s'", sheet.path, heading, name)
    end
    names[column], taken[name] = name, true
    numbers = numbers + (cells.number(heading, ".") and 1 or 0)
  end
  if numbers > 0 and numbers >= sheet.width - 1 then
    errors.notice("%s: the first row has numbers, but is read as the header; header = false keeps it", sheet.path)
  end
  return names
end

---The column's cells as `convert` gives them; and how many it took, and the first row that it did not.
---@param sheet horo.Sheet
---@param column integer
---@param convert fun(field: string): any
---@return table<integer, any> values
---@return integer taken
---@return integer? refused
local function converted(sheet, column, convert)
  local values, taken, refused = {}, 0, nil
  for row, fields in ipairs(sheet.rows) do
    local field, is_text = fields[column] or "", sheet.quoted[row] and sheet.quoted[row][column]
    if is_text and field ~= "" or not cells.is_gap(field) then
      -- Between commas, a decimal comma cannot do without quotes.
      if not is_text or field:find "," and sheet.separator == "," then values[row] = convert(field) end
      if values[row] ~= nil then taken = taken + 1 end
      refused = refused or values[row] == nil and row or nil
    end
  end
  return values, taken, refused
end

---The first row that has the mark, unless some row shows that it can only be a decimal one.
---@param sheet horo.Sheet
---@param column integer
---@param mark string
---@return integer?
local function doubtful_row(sheet, column, mark)
  local found
  for row, fields in ipairs(sheet.rows) do
    if (fields[column] or ""):find(mark, 1, true) then
      if mark == sheet.separator then return row end
      if not fields[column]:match("^%-?[1-9]%d?%d?%" .. mark .. "%d%d%d$") then return nil end
      found = found or row
    end
  end
  return found
end

---@param sheet horo.Sheet
---@param column integer
---@param name string
---@param decimal? string
---@return table<integer, number>?
local function numbers_of(sheet, column, name, decimal)
  local usual = decimal or sheet.separator == ";" and "," or "."
  local most, odd_row = 0, nil
  for _, point in ipairs { usual, not decimal and (usual == "." and "," or ".") or nil } do
    local values, taken, refused = converted(sheet, column, function(field) return cells.number(field, point) end)
    local doubtful = point ~= usual and not refused and doubtful_row(sheet, column, point)
    if doubtful then
      errors.notice(
        "%s:%d: the mark in '%s' may not be a decimal one, so '%s' is read as text; decimal = \"%s\" says it is",
        sheet.path,
        sheet.lines[doubtful],
        sheet.rows[doubtful][column],
        name,
        point
      )
      return nil
    end
    if taken > 0 and not refused then return values end
    if taken > most then
      most, odd_row = taken, refused
    end
  end
  if 2 * most >= #sheet.rows and odd_row then
    local place, field = sheet.lines[odd_row], sheet.rows[odd_row][column]
    errors.notice("%s:%d: '%s' is not a number, so all of '%s' is read as text", sheet.path, place, field, name)
  end
  return nil
end

---@param sheet horo.Sheet
---@param column integer
---@return table<integer, boolean>?
local function booleans_of(sheet, column)
  local values, taken, refused = converted(sheet, column, cells.boolean)
  return taken > 0 and not refused and values or nil
end

---@param sheet horo.Sheet
---@param column integer
---@return table<integer, string>
local function texts_of(sheet, column)
  local values = {}
  for row, fields in ipairs(sheet.rows) do
    values[row] = fields[column] ~= "" and fields[column] or nil
  end
  return values
end

---@param names string[]
---@param chosen? true|string[]
---@return table<string, boolean>
local function text_columns(names, chosen)
  local is_text = {}
  for _, name in ipairs(names) do
    is_text[name] = chosen == true
  end
  for _, name in ipairs(type(chosen) == "table" and chosen or {}) do
    if is_text[name] == nil then
      errors.raise("there is no column %s; %s", errors.describe(name), errors.suggest(name, names))
    end
    is_text[name] = true
  end
  return is_text
end

---@param path string
---@param options? horo.TableReadOptions
---@return horo.NewTable
return function(path, options)
  check.argument("path", path, check.path)
  options = check.options(options, READ)
  local sheet, headings = read_sheet(path, options)
  local names, rows = name_columns(sheet, headings), {}
  local is_text = text_columns(names, options.text)
  for row = 1, #sheet.rows do
    rows[row] = {}
  end
  for column, name in ipairs(names) do
    local typed = not is_text[name]
      and (numbers_of(sheet, column, name, options.decimal) or booleans_of(sheet, column))
    for row, value in pairs(typed or texts_of(sheet, column)) do
      rows[row][name] = value
    end
  end
  return { columns = names, rows = rows }
end
