-- Summarising a table's rows by group.
local check = require "horo.check"
local layout = require "horo.table.layout"
local stats = require "horo.stats"
local vector = require "horo.vector"

---Splits rows by their cells in `by`, in order of first appearance.
---@param rows horo.Row[]
---@param by string[]
---@return horo.Row[][]
local function split_rows(rows, by)
  local groups, found = {}, {}
  for _, row in ipairs(rows) do
    local parts = {}
    for index, name in ipairs(by) do
      parts[index] = ("%q"):format(math.type(row[name]) and math.tointeger(row[name]) or row[name])
    end
    local key = table.concat(parts, ",")
    if not found[key] then
      found[key] = {}
      groups[#groups + 1] = found[key]
    end
    table.insert(found[key], row)
  end
  return groups
end

local STATISTIC = check.one_of("mean", "sd", "median", "min", "max", "sum")

---@param rows horo.Row[]
---@param name string
---@param statistic string
---@return number? value nil if every cell is missing
local function summarise(rows, name, statistic)
  local values = {}
  for _, row in ipairs(rows) do
    values[#values + 1] = row[name]
  end
  if #values == 0 then return nil end
  local numbers = vector.new(check.numbers(name, values))
  if numbers[statistic] then return numbers[statistic](numbers) end
  return check.is_finite(numbers:sum()) and stats.summary(numbers)[statistic] or 0 / 0
end

---@param source horo.Table
---@param by string[]
---@return table<string, string>
local function means_of_numbers(source, by)
  local statistics = {}
  for _, name in ipairs(source.columns) do
    statistics[name] = layout.is_numeric(source, name) and "mean" or nil
  end
  for _, name in ipairs(by) do
    statistics[name] = nil
  end
  return statistics
end

---@param source horo.Table
---@param statistics table<string, string|string[]>
---@return { column: string, name: string, statistic: string }[]
local function list_outputs(source, statistics)
  local outputs = {}
  for _, name in ipairs(source.columns) do
    local several = type(statistics[name]) == "table"
    for _, statistic in ipairs(several and statistics[name] or { statistics[name] }) do
      check.argument("the statistic of " .. name, statistic, STATISTIC)
      outputs[#outputs + 1] =
        { column = several and name .. "_" .. statistic or name, name = name, statistic = statistic }
    end
  end
  return outputs
end

---@param source horo.Table
---@param by string[]
---@param statistics? table<string, string|string[]>
---@return horo.NewTable
return function(source, by, statistics)
  local outputs = list_outputs(source, statistics or means_of_numbers(source, by))
  local columns, rows = table.move(by, 1, #by, 1, {}), {}
  for _, output in ipairs(outputs) do
    columns[#columns + 1] = output.column
  end
  local count_column = "count"
  for _, name in ipairs(columns) do
    if name == "count" then count_column = "group_count" end
  end
  table.insert(columns, #by + 1, count_column)

  for index, members in ipairs(split_rows(source.rows, by)) do
    rows[index] = { [count_column] = #members }
    for _, name in ipairs(by) do
      rows[index][name] = members[1][name]
    end
    for _, output in ipairs(outputs) do
      rows[index][output.column] = summarise(members, output.name, output.statistic)
    end
  end
  return { columns = columns, rows = rows }
end
