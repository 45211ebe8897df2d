-- What the tests of sweeps share.
local sandbox = require "sandbox"

local sweeps = {}

-- Adds a line to a file in the sandbox, as a trace that a cell ran.
function sweeps.note(name, line)
  local file <close> = assert(io.open(sandbox.path(name), "a"))
  file:write(line .. "\n")
end

-- The lines of such a file, sorted. The file is removed.
function sweeps.notes(name)
  local lines = {}
  for line in (sandbox.read(name) or ""):gmatch "[^\n]+" do
    lines[#lines + 1] = line
  end
  os.remove(sandbox.path(name))
  table.sort(lines)
  return lines
end

-- What a call writes to io.stderr, and then its result.
function sweeps.reports(action, ...)
  local stderr, file = io.stderr, io.tmpfile()
  io.stderr = file -- luacheck: ignore 122
  local _, result = pcall(action, ...)
  io.stderr = stderr -- luacheck: ignore 122
  file:seek "set"
  return file:read "a", result
end

-- Runs Lua code as a program. The limit only turns a hang into a failure.
function sweeps.program(code) return sandbox.run { "timeout", "60", sandbox.horo, "-e", code } end

return sweeps
