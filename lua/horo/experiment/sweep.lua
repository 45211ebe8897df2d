-- Running a sweep. Rank 0 deals each cell to a rank with an idle worker, itself included, and the others
-- pass cells to their workers and outcomes back. No rank runs a cell itself, so it is always free to
-- answer, and survives any cell. Without MPI there is only rank 0.
local Crew = require "horo.experiment.crew"
local Grid = require "horo.experiment.grid"
local Journal = require "horo.experiment.journal"
local Ledger = require "horo.experiment.ledger"
local errors = require "horo.errors"
local native = require "horo.native"
local outcome = require "horo.experiment.outcome"
local ranks = require "horo.ranks"
local seeds = require "horo.seeds"
local session = require "horo.session"
local tables = require "horo.table"
local text = require "horo.text"

local PROGRESS_SECONDS = 0.1

---@param crew horo.Crew
---@param ledger horo.Ledger
---@param rank integer one with an idle worker
local function deal(crew, ledger, rank)
  local number = ledger:take()
  if number and rank == 0 then crew:assign(number) end
  if number and rank > 0 then ranks.send(rank, tostring(number)) end
end

---Waits for the next outcome from any rank.
---@param crew horo.Crew
---@param ledger horo.Ledger
---@return string line
---@return integer rank
local function next_outcome(crew, ledger)
  local since = session.clock()
  while true do
    ledger:show_progress()
    local line, rank = ranks.poll()
    line = line or crew:collect(ranks.count > 1 and ranks.patience(since) or PROGRESS_SECONDS)
    if line then return line, rank or 0 end
  end
end

---@param crew horo.Crew
---@param grid horo.Grid
---@param journal? horo.Journal
---@param sizes string[] of the crews, from that of rank 0
---@return string outcomes all of them, in order, a line each
local function lead(crew, grid, journal, sizes)
  local ledger <close> = Ledger.new(grid, journal)
  for seat = 1, native.session.max_threads do
    for place, size in ipairs(sizes) do
      if seat <= tonumber(size) then deal(crew, ledger, place - 1) end
    end
  end
  while ledger.left > 0 do
    local line, rank = next_outcome(crew, ledger)
    ledger:enter(line)
    deal(crew, ledger, rank)
  end
  local outcomes = table.concat(ledger.outcomes, "\n")
  ranks.broadcast(outcomes)
  return outcomes
end

---@param crew horo.Crew
---@return string outcomes
local function follow(crew)
  local since = session.clock()
  while true do
    local message = ranks.poll(0)
    if message and not message:match "^%d+$" then return message end
    if message then crew:assign(tonumber(message)) end
    local line = crew:collect(message and 0 or ranks.patience(since))
    if line then ranks.send(0, line) end
    if message or line then since = session.clock() end
  end
end

---@param grid horo.Grid
---@param options horo.Sweep
---@return string outcomes
local function run_cells(grid, options)
  local size = math.min(options.workers or ranks.count > 1 and 1 or session.threads(), grid.count)
  local crew <close> = Crew.new(size, grid, options.run)
  local topic = ("sweep %08x"):format(native.system.checksum(table.concat(grid:identity(), "\n")))
  local opened, sizes
  ranks.confer(topic, tostring(size), function(contributions)
    sizes, opened = contributions, options.journal and Journal.open(options.journal, grid)
  end)
  local journal <close> = opened
  return ranks.together(ranks.rank == 0 and lead or follow, crew, grid, journal, sizes)
end

---@param grid horo.Grid
---@param outcomes string
---@return horo.Table
local function tabulate(grid, outcomes)
  local rows, seen, columns = {}, {}, grid:columns()
  for line in outcomes:gmatch "[^\n]+" do
    local number, results = outcome.read(line)
    rows[number] = grid:cell(number)
    for name, value in pairs(results) do
      rows[number][name], seen[name] = value, true
    end
  end
  for _, name in ipairs(text.sorted_keys(seen)) do
    columns[#columns + 1] = name ~= "cell_error" and name or nil
  end
  columns[#columns + 1] = seen.cell_error and "cell_error"
  local result = tables.new { columns = columns, rows = rows }
  result.parameters = grid:parameters()
  return result
end

---@param grid horo.Grid
---@param result horo.Table
local function refuse_failures(grid, result)
  for number, row in ipairs(result.rows) do
    if row.cell_error then errors.raise("the cell %s failed: %s", grid:describe(number), row.cell_error) end
  end
end

---@param options horo.Sweep checked
---@return horo.Table
return function(options)
  local grid = Grid.new(options.grid, options.repeats, seeds.note(options.seed or session.last_seed))
  local result = tabulate(grid, run_cells(grid, options))
  if options.strict then refuse_failures(grid, result) end
  return result
end
