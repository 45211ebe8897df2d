-- The worker processes of one rank. Each runs a cell at a time, and one that dies is replaced.
local native = require("horo.native").workers
local outcome = require "horo.experiment.outcome"
local ranks = require "horo.ranks"
local session = require "horo.session"

---@class horo.Crew
---@field size integer
---@field private grid horo.Grid
---@field private run function
---@field private pool userdata
---@field private idle integer[] slots
---@field private started table<integer, boolean> by slot
---@field private cells table<integer, integer> what each slot is running
local Crew = {}
Crew.__index = Crew

function Crew:__close() native.stop(self.pool) end

---No process starts until it has a cell.
---@param size integer
---@param grid horo.Grid
---@param run function
---@return horo.Crew
function Crew.new(size, grid, run)
  local self = { size = size, grid = grid, run = run, idle = {}, started = {}, cells = {} }
  self.pool = native.pool(size)
  for slot = 1, size do
    self.idle[slot] = slot
  end
  return setmetatable(self, Crew)
end

---Runs first in a new worker.
---@return fun(request: string): string answer
function Crew:prepare()
  ranks.stand_alone()
  session.threads(math.max(1, session.threads() // self.size))
  os.exit = function(code) native.leave(ranks.exit_status(code)) end -- luacheck: ignore 122
  return function(request) return outcome.of(self.grid, tonumber(request), self.run) end
end

---Gives a cell to an idle worker, of which there must be one.
---@param number integer
function Crew:assign(number)
  local slot = table.remove(self.idle)
  if not self.started[slot] then native.start(self.pool, slot, function() return self:prepare() end) end
  self.started[slot], self.cells[slot] = true, number
  native.send(self.pool, slot, tostring(number))
end

---Waits up to `seconds` for a cell to end, which leaves its worker idle.
---@param seconds number
---@return string? line its outcome
function Crew:collect(seconds)
  local slot, line, ending = native.receive(self.pool, seconds)
  if not slot then return nil end
  local number = self.cells[slot]
  self.started[slot], self.cells[slot] = line ~= nil, nil
  if not number then return nil end
  table.insert(self.idle, slot)
  return line or outcome.failure(number, "its worker " .. ending)
end

return Crew
