-- Summarising a table's rows by group.
local check = require "horo.check"
local layout = require "horo.table.layout"
local stats = require "horo.stats"
local vector = require "horo.vector"

local group = {}

---@alias horo.GroupOutput { column: string, name: string, statistic: string, confidence: number? }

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

local STATISTIC = check.one_of("mean", "sd", "median", "min", "max", "sum", "ci")

---@param rows horo.Row[]
---@param name string
---@param statistic string
---@param confidence? number
---@return number? value nil if every cell is missing
local function summarise(rows, name, statistic, confidence)
  local values = {}
  for _, row in ipairs(rows) do
    values[#values + 1] = row[name]
  end
  if #values == 0 then return nil end
  local numbers = vector.new(check.numbers(name, values))
  if numbers[statistic] then return numbers[statistic](numbers) end
  if not check.is_finite(numbers:sum()) then return 0 / 0 end
  if statistic == "ci" then return stats.confidence_interval(numbers, { confidence = confidence }).margin end
  return stats.summary(numbers)[statistic]
end

---The columns of numbers that were measured: not those of `by`, nor those that name a sweep's cells.
---@param source horo.Table
---@param by string[]
---@return string[]
function group.measures(source, by)
  local is_label, names = { ["repeat"] = source.parameters, seed = source.parameters }, {}
  for _, labels in ipairs { by, source.parameters } do
    for _, name in ipairs(labels) do
      is_label[name] = true
    end
  end
  for _, name in ipairs(source.columns) do
    names[#names + 1] = not is_label[name] and layout.is_numeric(source, name) and name or nil
  end
  return names
end

---@param source horo.Table
---@param statistics table<string, string|string[]>
---@return horo.GroupOutput[]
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
---@param outputs horo.GroupOutput[]
---@return horo.NewTable
local function tabulate(source, by, outputs)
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
      rows[index][output.column] = summarise(members, output.name, output.statistic, output.confidence)
    end
  end
  return { columns = columns, rows = rows }
end

---@param source horo.Table
---@param by string[]
---@param statistics? table<string, string|string[]>
---@return horo.NewTable
function group.statistics(source, by, statistics)
  local means = {}
  for _, name in ipairs(statistics and {} or group.measures(source, by)) do
    means[name] = "mean"
  end
  return tabulate(source, by, list_outputs(source, statistics or means))
end

---@param source horo.Table
---@param by string[]
---@param names string[]
---@param confidence number
---@return horo.NewTable
function group.intervals(source, by, names, confidence)
  local outputs = {}
  for _, name in ipairs(names) do
    outputs[#outputs + 1] = { column = name, name = name, statistic = "mean" }
    outputs[#outputs + 1] = { column = name .. "_ci", name = name, statistic = "ci", confidence = confidence }
  end
  return tabulate(source, by, outputs)
end

return group
