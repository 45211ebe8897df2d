-- The file that keeps a sweep's finished cells. After the version and the grid's identity, each line is
-- the CRC-32 of an outcome and then that outcome. Lines are only appended, so a run that is killed
-- leaves at worst a last line without its end.
local errors = require "horo.errors"
local native = require "horo.native"
local outcome = require "horo.experiment.outcome"
local text = require "horo.text"

local MARK, VERSION = "# horo journal ", 1

---@class horo.Journal
---@field outcomes table<integer, string> those that it held when it was opened, by cell
---@field private path string
---@field private file userdata
local Journal = {}
Journal.__index = Journal

function Journal:__close() self.file:close() end

---@param line string
---@return string
local function checksum(line) return ("%08x"):format(native.system.checksum(line)) end

---@param succeeded any
---@param cause? string
function Journal:check_written(succeeded, cause)
  if not succeeded then errors.raise("cannot write the journal %s: %s", self.path, cause) end
end

---@param bytes string
function Journal:append(bytes)
  self:check_written(self.file:write(bytes))
  self:check_written(self.file:flush())
end

---Records a finished cell. Once this returns, killing the process cannot lose it.
---@param line string an outcome
function Journal:add(line) self:append(checksum(line) .. " " .. line .. "\n") end

function Journal:lock()
  local state = native.workers.lock(self.file)
  if state == "irregular" then errors.raise("the journal %s must be an ordinary file", self.path) end
  if state == "busy" then errors.raise("another run is using the journal %s; let it end first", self.path) end
  if state == "unsupported" then
    errors.notice("the file system cannot lock %s, so take care that no other run uses it", self.path)
  end
end

---@param found string the start of the file, which is not the header that the grid has
---@param grid horo.Grid
function Journal:refuse(found, grid)
  local version, seed, repeats = found:match("^" .. MARK .. "(%d+)\n([^\n]*)\n?([^\n]*)")
  if not version then errors.raise("%s is not a journal, and is left as it is; name another file", self.path) end
  if version ~= tostring(VERSION) then
    errors.raise("the journal %s is of version %s, but this horo reads version %d", self.path, version, VERSION)
  end
  local identity, difference = grid:identity(), "its grid differs"
  for _, lines in ipairs { { repeats, identity[2] }, { seed, identity[1] } } do
    if lines[1] ~= lines[2] then
      difference = ("it has %s, not %s"):format(text.printable(text.shorten(lines[1], 40)), lines[2])
    end
  end
  errors.raise("the journal %s is of another sweep: %s; delete it, or name another file", self.path, difference)
end

---@param cell_count integer
---@return integer length of the file without a torn last line
function Journal:read_outcomes(cell_count)
  local length, damaged = self.file:seek(), 0
  for record in self.file:lines "L" do
    if record:sub(-1) ~= "\n" then break end
    local line = record:sub(10, -2)
    local number = record:sub(1, 9) == checksum(line) .. " " and outcome.read(line)
    if number and number >= 1 and number <= cell_count then
      self.outcomes[number] = line
    else
      damaged = damaged + 1
    end
    length = length + #record
  end
  if damaged > 0 then errors.notice("ignoring %s of %s", text.count(damaged, "damaged line"), self.path) end
  return length
end

---Only the start of a file is read before it proves to be this sweep's journal.
---@param grid horo.Grid
function Journal:load(grid)
  self:lock()
  local header = MARK .. VERSION .. "\n" .. table.concat(grid:identity(), "\n") .. "\n"
  self.file:seek "set"
  local found, cause = self.file:read(#header)
  if cause then errors.raise("cannot read the journal %s: %s", self.path, cause) end
  found = found or ""
  if found ~= header:sub(1, #found) then self:refuse(found .. (self.file:read(100) or ""), grid) end
  if found == header then
    self:check_written(native.workers.truncate(self.file, self:read_outcomes(grid.count)))
  end
  self.file:seek "end"
  self:append(header:sub(#found + 1))
end

---Opens or starts the journal of a grid, and holds it against other runs until it is closed. Raises,
---having changed nothing, if the file is anything else. O(its length).
---@param path string
---@param grid horo.Grid
---@return horo.Journal
function Journal.open(path, grid)
  local file, cause = io.open(path, "a+b")
  if not file then errors.raise("cannot open the journal %s", cause) end
  local self = setmetatable({ path = path, file = file, outcomes = {} }, Journal)
  local loaded, message = pcall(self.load, self, grid)
  if not loaded then
    file:close()
    error(message, 0)
  end
  return self
end

return Journal
