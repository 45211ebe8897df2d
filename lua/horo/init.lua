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

local is_module = {}
for _, name in ipairs(MODULES) do
  is_module[name] = true
  errors.name_module(name .. ".", "horo." .. name)
end

local metatable = {}

---@param _ table
---@param name any
---@return table?
function metatable.__index(_, name)
  if is_module[name] then horo[name] = require("horo." .. name) end
  return rawget(horo, name)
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
