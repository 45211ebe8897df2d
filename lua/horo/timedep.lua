-- horo.timedep: shortest paths where an arc's delay depends on when it is entered. docs/timedep/README.md
-- explains the queries, profiles, files and figures.
local errors = require "horo.errors"
local native = require("horo.native").timedep
local profile = require "horo.timedep.profile"

local timedep = {}

-- Each family has a file of its own, which returns its public functions and may add methods to the types.
for _, family in ipairs {
  "pwl",
  "network",
  "clock",
  "traffic",
  "files",
  "trips",
  "queries",
  "centrality",
  "profiles",
  "approximate",
  "simplify",
  "probe",
  "super_source",
  "theory",
} do
  for name, method in pairs(require("horo.timedep." .. family)) do
    timedep[name] = method
  end
end

errors.name_functions("pwl:", native.pwl.methods)
errors.name_functions("network:", native.network.methods)
errors.name_functions("profile:", profile.methods)

return timedep
