-- What became of a cell, as a line: its number, and then each column's name and value.
-- A cell that failed has the one column `cell_error`.
local check = require "horo.check"
local codec = require "horo.experiment.codec"
local errors = require "horo.errors"
local session = require "horo.session"
local text = require "horo.text"

local outcome = {}

---@param number integer
---@param cause string any bytes
---@return string line
function outcome.failure(number, cause)
  if not check.text.accepts(cause) then cause = cause:gsub("[\0\128-\255]", "?") end
  return codec.encode { number, "cell_error", cause }
end

---@param name any
---@param value any
---@param given horo.Cell what the sweep itself puts in that column
local function check_column(name, value, given)
  if not check.name.accepts(name) then errors.raise "run must name its columns, as in return { size = 3 }" end
  check.argument(("run's column '%s'"):format(name), value, check.cell)
  if name == "cell_error" or given ~= nil and value ~= given then
    errors.raise("run returned '%s', which is a column of the sweep's own; give it another name", name)
  end
end

---@param grid horo.Grid
---@param number integer
---@param run function
---@return string line
local function run_cell(grid, number, run)
  local given, values = grid:cell(number), { number }
  session.seed(given.seed)
  local columns = run(grid:cell(number))
  if columns ~= nil and errors.kind(columns) ~= "table" then
    errors.raise("run must return a table of named columns, not %s", errors.describe(columns))
  end
  for name, value in pairs(columns or {}) do
    check_column(name, value, given[name])
  end
  for _, name in ipairs(text.sorted_keys(columns or {})) do
    if given[name] == nil then table.move({ name, columns[name] }, 1, 2, #values + 1, values) end
  end
  return codec.encode(values)
end

---@param message any
---@return string
local function cause_of(message)
  local metatable = getmetatable(message)
  local has_text = type(message) == "string" or type(metatable) == "table" and metatable.__tostring
  return has_text and errors.with_advice(tostring(message)) or "run raised " .. errors.describe(message)
end

---Runs a cell in this process, with the random streams restarted from its seed.
---@param grid horo.Grid
---@param number integer
---@param run function
---@return string line
function outcome.of(grid, number, run)
  local succeeded, line = xpcall(run_cell, cause_of, grid, number, run)
  return succeeded and line or outcome.failure(number, line)
end

---@param line string
---@return integer? number nil unless the line is an outcome
---@return horo.Row? columns
function outcome.read(line)
  local values, columns = codec.decode(line) or {}, {}
  if math.type(values[1]) ~= "integer" then return nil end
  for place = 2, #values, 2 do
    if not check.name.accepts(values[place]) or not check.cell.accepts(values[place + 1]) then return nil end
    columns[values[place]] = values[place + 1]
  end
  return values[1], columns
end

return outcome
