-- Includes point one way: core, graph, io and the methods, bind, host. Only the last two know Lua.
--
--   horo build-aux/check-includes.lua FILE...
local LAYERS = { core = 1, graph = 2, bind = 4, host = 5 }
local METHODS = 3

local faults = 0
for _, path in ipairs(arg) do
  local layer, number = LAYERS[path:match ".*src/(%w+)/"] or METHODS, 0
  for line in io.lines(path) do
    number = number + 1
    local folder = line:match '^#include "(%w+)/'
    local needs = folder and (LAYERS[folder] or METHODS) or line:match "^#include <l[au][au]" and LAYERS.bind
    if needs and needs > layer then
      faults = faults + 1
      io.stderr:write(("%s:%d: this include points the wrong way\n"):format(path, number))
    end
  end
end
os.exit(faults == 0, true)
