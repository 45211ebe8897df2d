-- horo, a graph research workbench. This module gathers the public names; docs/reference.md lists them.
-- A module is loaded when it is first used, since compiling them all takes longer than most results.
local errors = require "horo.errors"
local session = require "horo.session"

-- Many modules return a graph, which needs its methods.
require "horo.graph"

local MODULES = {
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
  "report",
}

---A graph research workbench. A call is `f(graph, required..., { options })`, and an unknown option is an
---error. Vertices are 1 to n. Where a vertex is expected, an integer is a vertex and a string is a name.
---Graphs may be directed and weighted, and have loops and parallel edges. They never change. Path methods use
---weights as lengths unless given `weights = false`. A method that cannot use weights or directions says so
---once. Everything random takes `seed`. Without one it draws from a stream that `horo.seed` sets and that
---starts at 1, so a script run twice gives the same output. No result depends on the number of threads or on
---the SIMD path. A generator gives the same graph for a seed on every machine and in every release.
---@class horo
---@field version string of this release
local horo = {
  version = session.version,
  seed = session.seed,
  clock = session.clock,
  threads = session.threads,
  simd = session.simd,
  vector = require("horo.vector").new,
  bigfloat = require("horo.numbers").bigfloat,
  rational = require("horo.numbers").rational,
  help = require "horo.help",
  make_directory = require("horo.files").make_directory,
}
errors.name_functions("horo.", horo)

local is_module = {}
for _, name in ipairs(MODULES) do
  is_module[name] = true
  errors.name_module(name .. ".", "horo." .. name)
end

local module_metatable = { __name = "horo.module", __index = errors.note_miss }
local metatable = { __name = "horo.module" }

---@param _ table
---@param name any
---@return table?
function metatable.__index(_, name)
  if not is_module[name] then return errors.note_miss(horo, name) end
  horo[name] = setmetatable(require("horo." .. name), module_metatable)
  return horo[name]
end

---@return function, table
function metatable.__pairs()
  for _, name in ipairs(MODULES) do
    horo[name] = horo[name]
  end
  return next, horo
end

-- The modules are still found after a script has replaced package.path.
local search_path = package.path
table.insert(package.searchers, function(name)
  local path = name:match "^horo%." and package.searchpath(name, search_path)
  return path and assert(loadfile(path)), path
end)

horo.seed(1)
return setmetatable(horo, metatable)
