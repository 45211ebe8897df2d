-- horo.table: tables of results, which print aligned and save for spreadsheets, notes and papers.
-- docs/figures.md shows them at work.
local align = require "horo.clustering.align"
local check = require "horo.check"
local errors = require "horo.errors"
local files = require "horo.files"
local group = require "horo.table.group"
local layout = require "horo.table.layout"
local native = require "horo.native"
local read_csv = require "horo.table.read"
local sorted_rows = require "horo.table.sort"
local text = require "horo.text"
local writers = require "horo.table.writers"

local tables = {}

---@alias horo.Cell string|number|boolean|nil
---@alias horo.Row table<string|integer, horo.Cell> cells go by column name, or by position

---Rows of results under named columns. `#t` is the number of rows, and a row's cells go by name or by
---position. Every method but `add` leaves the table as it is.
---@class horo.Table
---@field columns string[]
---@field rows horo.Row[]
---@field formats table<string, string> by column, for string.format
---@field parameters? string[] if it is a sweep's, the columns that tell its combinations apart
---@field private row_metatable table
---@usage results = horo.table.new {
---@usage   columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---@usage }
local Table = {}

local metatable = { __name = "horo.table", __index = Table }

local PRINTED_ROWS = 60

local COLUMNS = check.rule(
  "a column or a list of them",
  function(names) return type(names) == "string" or check.is_list(names) end
)

---@param self any
local function check_table(self)
  if getmetatable(self) ~= metatable then errors.raise("expected a horo table, got %s", errors.describe(self)) end
end

---@param self horo.Table
---@param name any
---@return string
local function check_column(self, name)
  for _, column in ipairs(self.columns) do
    if column == name then return name end
  end
  return errors.raise("there is no column %s; %s", errors.describe(name), errors.suggest(name, self.columns))
end

---@param self horo.Table
---@param names string|string[]
---@return string[]
local function check_columns(self, names)
  check_table(self)
  names = check.is_list(names) and names or { names or false }
  for _, name in ipairs(names) do
    check_column(self, name)
  end
  return names
end

---@param columns string[]
---@param formats table<string, string>
---@return horo.Table
local function empty_table(columns, formats)
  local seen = {}
  for index, name in ipairs(columns) do
    check.argument(("column %d"):format(index), name, check.name)
    if seen[name] then errors.raise("two columns are called '%s'", name) end
    seen[name] = true
  end
  columns = table.move(columns, 1, #columns, 1, {})
  local by_position =
    { __index = function(row, position) return columns[position] and rawget(row, columns[position]) end }
  return setmetatable({ columns = columns, rows = {}, formats = formats, row_metatable = by_position }, metatable)
end

---@param self horo.Table
---@param rows horo.Row[]
---@return horo.Table
local function with_rows(self, rows)
  local result = empty_table(self.columns, self.formats)
  result.parameters = self.parameters
  for _, row in ipairs(rows) do
    result:add(row)
  end
  return result
end

local NUMBER_FORMAT = check.rule(
  'a format for one number, such as "%.2f"',
  function(format)
    return type(format) == "string"
      and format:gsub("%%%%", ""):match "^[^%%]*%%[-+ 0]?%d?%d?%.?%d?%d?[dfeg][^%%]*$" ~= nil
  end
)

---@class horo.NewTable
---@field columns? string[] their names (default: the rows' keys in alphabetical order)
---@field rows? horo.Row[] each a list, or by column name
---@field formats? table<string, string> how to show a column's numbers, such as "%.2f"

---A table from rows that are lists, or that go by column name.
---Cost: O(cells).
---@param description horo.NewTable
---@return horo.Table
---@usage print(horo.table.new { columns = { "n", "time" }, rows = { { 10, 0.25 } }, formats = { time = "%.1f" } })
function tables.new(description)
  local options = check.options(
    description,
    { columns = check.list, rows = check.list:default {}, formats = check.table:default {} }
  )
  for index, row in ipairs(options.rows) do
    check.argument(("row %d"):format(index), row, check.table)
  end
  local keys = {}
  for _, row in ipairs(options.columns and {} or options.rows) do
    for key in pairs(row) do
      keys[key] = true
    end
  end
  local result = empty_table(options.columns or text.sorted_keys(keys), {})
  for name, format in pairs(options.formats) do
    result.formats[check_column(result, name)] = check.argument("the format of " .. name, format, NUMBER_FORMAT)
  end
  for _, row in ipairs(options.rows) do
    result:add(row)
  end
  return result
end

---@class horo.TableReadOptions
---@field separator? string "," ";" "\t" "|", or " " for any run of spaces and tabs (default: the file's)
---@field header? boolean false if the first row is data; the columns are then column1, column2, ... (default true)
---@field text? true|string[] the columns to keep as text, or all
---@field decimal? "."|"," the decimal mark (default: the one that the column's numbers have)
---@field encoding? string of text that is not UTF-8 (default: Windows-1252)

---Reads CSV or TSV as spreadsheets, R and pandas save it, gzipped or not; "-" is standard input. A column
---holds numbers, or booleans, if all of its cells are such, and otherwise text. See
---docs/files.md#tables-of-data.
---Cost: O(file size).
---@param path string
---@param options? horo.TableReadOptions
---@return horo.Table
---@usage results:save "results.csv"
---@usage print(horo.table.read "results.csv")
function tables.read(path, options) return (tables.new(read_csv(path, options))) end

---A table with gaps passes, as an attribute that some vertices lack is one.
---@param graph horo.Graph
---@param values any
---@return boolean
local function goes_by_vertex(graph, values)
  if errors.kind(values) ~= "vector" then
    return errors.kind(values) == "table"
      and (#values == graph.n or #values < graph.n and not check.is_list(values))
  end
  local owner, by_edge = native.vector.owner(values)
  return #values == graph.n and not by_edge and (not owner or native.graph.same_vertices(graph, owner))
end

---One row per vertex: its name in the column "name", then the given columns in alphabetical order.
---Cost: O(cells).
---@param graph horo.Graph
---@param columns table<string, horo.Vector|horo.Cell[]|horo.Clustering> each by vertex
---@return horo.Table
---@usage print(horo.table.of(graph, { betweenness = scores, community = clustering }):head(3))
function tables.of(graph, columns)
  check.graph(graph)
  for key in pairs(check.argument("columns", columns, check.table)) do
    check.argument("a column's name", key, check.name)
  end
  local names, cells = text.sorted_keys(columns), {}
  for _, name in ipairs(names) do
    cells[name] = errors.kind(columns[name]) == "clustering" and align.cells(graph, columns[name])
      or columns[name]
    if not goes_by_vertex(graph, cells[name]) then
      errors.raise("column '%s' must have a value for each of this graph's %d vertices", name, graph.n)
    end
  end
  local result = empty_table({ "name", table.unpack(names) }, {})
  for v = 1, graph.n do
    local row = { name = graph:name(v) }
    for _, name in ipairs(names) do
      row[name] = cells[name][v]
    end
    result:add(row)
  end
  return result
end

---Appends a row, and returns the table.
---Cost: O(columns).
---@param row horo.Row
---@return horo.Table
---@usage print(results:add { n = 400, time = 9.5 })
function Table:add(row)
  check_table(self)
  local number, copy = #self.rows + 1, {}
  for key, cell in pairs(check.argument("row", row, check.table)) do
    local name = type(key) == "string" and check_column(self, key) or self.columns[key]
    if not name then errors.raise("row %d has more cells than the %d columns", number, #self.columns) end
    if not check.cell.accepts(cell) then
      errors.raise(
        "row %d, column '%s': a cell is text, a number or a boolean, not %s",
        number,
        name,
        errors.describe(cell)
      )
    end
    copy[name] = cell
  end
  self.rows[number] = setmetatable(copy, self.row_metatable)
  return self
end

---The cells of one column.
---Cost: O(rows).
---@param name string
---@return horo.Cell[]
---@usage print(table.unpack(results:column "time"))
function Table:column(name)
  check_table(self)
  check_column(self, name)
  local cells = {}
  for index, row in ipairs(self.rows) do
    cells[index] = row[name]
  end
  return cells
end

---The first `count` rows, 10 by default.
---Cost: O(count).
---@param count? integer
---@return horo.Table
---@usage print(results:head(2))
function Table:head(count)
  check_table(self)
  count = check.argument("count", count, check.integer(0):default(10))
  return with_rows(self, table.move(self.rows, 1, math.min(count, #self), 1, {}))
end

---The rows for which `keep` is true.
---Cost: O(rows).
---@param keep fun(row: horo.Row): any
---@return horo.Table
---@usage print(results:filter(function(row) return row.time > 2 end))
function Table:filter(keep)
  check_table(self)
  check.argument("keep", keep, check.callback)
  local rows = {}
  for _, row in ipairs(self.rows) do
    if keep(row) then rows[#rows + 1] = row end
  end
  return with_rows(self, rows)
end

---Sorted by one column or several. Ties keep their order; missing cells and NaN go last.
---Cost: O(rows log rows).
---@param by string|string[]
---@param options? { descending: boolean }
---@option descending greatest first (default false)
---@return horo.Table
---@usage print(results:sort("time", { descending = true }))
function Table:sort(by, options)
  by = check_columns(self, by)
  local descending = check.options(options, { descending = check.boolean }).descending
  return with_rows(self, sorted_rows(self.rows, by, descending))
end

---One row for each value of `by`, with the number of rows in "count", and by default the mean of each other
---column of numbers. `statistics` picks columns instead, each with "mean", "sd", "median", "min", "max",
---"sum" or "ci" (as in `intervals`); a list of those gives columns such as time_mean and time_sd.
---Cost: O(cells).
---@param by string|string[]
---@param statistics? table<string, string|string[]>
---@return horo.Table
---@usage print(results:group("n", { time = { "mean", "sd" } }))
function Table:group(by, statistics)
  by = check_columns(self, by)
  if statistics ~= nil then
    for name in pairs(check.argument("statistics", statistics, check.table)) do
      check_column(self, name)
    end
  end
  return (tables.new(group.statistics(self, by, statistics)))
end

---A row for each value of `by`, which for a sweep is by default its parameters. Each column of numbers, or
---each of `columns`, gives its mean, and in a column such as time_ci how far its confidence interval reaches
---either way, by Student's t. Cells that failed are left out. See docs/experiments.md#means-and-error-bars.
---Cost: O(cells).
---@param by? string|string[]
---@param options? { columns: string|string[], confidence: number }
---@option columns those to average (default: each column of numbers)
---@option confidence above 0 and below 1 (default 0.95)
---@return horo.Table
---@usage print(results:intervals("n", { confidence = 0.9 }))
function Table:intervals(by, options)
  check_table(self)
  by = check_columns(self, by or self.parameters or {})
  options = check.options(options, { columns = COLUMNS, confidence = check.confidence })
  local names = check_columns(self, options.columns or group.measures(self, by))
  local finished = self.parameters and self:filter(function(row) return not row.cell_error end) or self
  return (tables.new(group.intervals(finished, by, names, options.confidence)))
end

---The parameters of a sweep that take several values, but for `x`.
---@param self horo.Table
---@param x string
---@return string[]
local function other_parameters(self, x)
  local names = {}
  for _, name in ipairs(self.parameters or {}) do
    names[#names + 1] = name ~= x and #self:group(name, {}) > 1 and name or nil
  end
  return names
end

---@class horo.TablePlotOptions: horo.XYOptions
---@field x string a column of numbers gives curves, and any other bars
---@field y string|string[] the columns whose means are drawn
---@field by? string|string[] a series for each value (default: a sweep's other parameters)
---@field confidence? number of the error bars (default 0.95)
local PLOT = { x = check.name:required(), y = COLUMNS:required(), by = COLUMNS, confidence = check.confidence }

---A figure of the mean of `y` at each `x`, with its confidence interval as an error bar.
---Cost: O(cells).
---@param description horo.TablePlotOptions
---@return horo.Figure
---@usage results:plot({ x = "n", y = "time" }):save "times.svg"
function Table:plot(description)
  check_table(self)
  local chart, figure = {}, {}
  for key, value in pairs(check.argument("options", description, check.table)) do
    (PLOT[key] and chart or figure)[key] = value
  end
  chart = check.options(chart, PLOT)
  chart.y, chart.by = check_columns(self, chart.y), check_columns(self, chart.by or other_parameters(self, chart.x))
  local groups = { chart.x, table.unpack(chart.by) }
  local means = self:intervals(groups, { columns = chart.y, confidence = chart.confidence })
  -- Loaded here, since the figures themselves need tables.
  return (require "horo.table.error_bars"(means, chart, figure))
end

---Writes the table as .csv or .json, with every digit, or as .md, .tex or .txt, as it prints. Text stays text
---in each. Returns the table.
---Cost: O(cells).
---@param path string
---@return horo.Table
---@usage results:save "results.tex"
function Table:save(path)
  check_table(self)
  local write = writers[files.extension(check.argument("path", path, check.path))]
  if not write then errors.raise("%s must end in .%s", path, table.concat(text.sorted_keys(writers), ", .")) end
  files.write(path, write(self))
  return self
end

---@param self horo.Table
---@return integer
function metatable.__len(self) return #self.rows end

---@param self horo.Table
---@return string
function metatable.__tostring(self)
  if #self <= PRINTED_ROWS then return layout.aligned(self) end
  return ("%s\n... and %s; :save(path) writes them all"):format(
    layout.aligned(self:head(PRINTED_ROWS // 3)),
    text.count(#self - PRINTED_ROWS // 3, "more row")
  )
end

errors.name_functions("table:", Table)
return tables
