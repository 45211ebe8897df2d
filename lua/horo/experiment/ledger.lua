-- The account that rank 0 keeps of a sweep: which cells are left, what became of the others, and
-- telling the user.
local native = require("horo.native").session
local outcome = require "horo.experiment.outcome"
local text = require "horo.text"

local MOST_REPORTS = 50

---@class horo.Ledger
---@field outcomes table<integer, string> by cell
---@field left integer cells without an outcome
---@field private grid horo.Grid
---@field private journal? horo.Journal
---@field private dealt integer the highest cell that was given out
---@field private resumed integer cells that the journal had
---@field private failures integer
---@field private start number
local Ledger = {}
Ledger.__index = Ledger

---@param grid horo.Grid
---@param journal? horo.Journal
---@return horo.Ledger
function Ledger.new(grid, journal)
  local self = { grid = grid, journal = journal, dealt = 0, resumed = 0, failures = 0, start = native.clock() }
  self.outcomes = journal and journal.outcomes or {}
  for _ in pairs(self.outcomes) do
    self.resumed = self.resumed + 1
  end
  self.left = grid.count - self.resumed
  if self.resumed > 0 then
    native.notice(("experiment.sweep: the journal has %d of %d cells"):format(self.resumed, grid.count))
  end
  return setmetatable(self, Ledger)
end

---@return integer? number of the next cell to run
function Ledger:take()
  repeat
    self.dealt = self.dealt + 1
  until not self.outcomes[self.dealt]
  return self.dealt <= self.grid.count and self.dealt or nil
end

---A failure is an error and no notice, so --quiet does not hide it.
---@param message string
local function report(message)
  native.progress()
  io.stderr:write("horo: experiment.sweep: " .. message .. "\n")
end

---A cell that failed stays out of the journal, so that the next run tries it again.
---@param line string an outcome
function Ledger:enter(line)
  local number, columns = outcome.read(line)
  self.outcomes[number], self.left = line, self.left - 1
  if columns.cell_error then
    self.failures = self.failures + 1
    if self.failures <= MOST_REPORTS then
      report(("the cell %s failed: %s"):format(self.grid:describe(number), columns.cell_error))
    end
  elseif self.journal then
    self.journal:add(line)
  end
end

---The time left is at the pace of this run's cells.
function Ledger:show_progress()
  local done = self.grid.count - self.left
  local task = ("sweep: %d of %d cells"):format(done, self.grid.count)
  if done > self.resumed then
    local seconds = math.ceil((native.clock() - self.start) * self.left / (done - self.resumed))
    task = ("%s, %d:%02d:%02d left"):format(task, seconds // 3600, seconds // 60 % 60, seconds % 60)
  end
  native.progress(task .. ",", done / self.grid.count)
end

function Ledger:__close()
  native.progress()
  if self.failures > MOST_REPORTS then
    report(("%s failed in all; the column cell_error has each cause"):format(text.count(self.failures, "cell")))
  end
end

return Ledger
