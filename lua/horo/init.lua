-- horo, a graph research workbench. This module gathers the public names; docs/reference.md lists them.
local errors = require "horo.errors"
local session = require "horo.session"

local horo = {
  version = session.version,
  seed = session.seed,
  clock = session.clock,
  threads = session.threads,
  simd = session.simd,
  vector = require("horo.vector").new,
  bigfloat = require("horo.numbers").bigfloat,
  rational = require("horo.numbers").rational,
  make_directory = require("horo.files").make_directory,
}
errors.name_functions("horo.", horo)

for _, name in ipairs {
  "graph",
  "generate",
  "datasets",
  "tweets",
  "metrics",
  "centrality",
  "clustering",
  "embedding",
  "routing",
  "timedep",
  "geometry",
  "stats",
  "table",
  "plot",
  "experiment",
} do
  horo[name] = require("horo." .. name)
  errors.name_functions(name .. ".", horo[name])
end

horo.seed(1)
return horo
