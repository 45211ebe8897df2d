-- The public functions, found by walking the library.
local horo = require "horo"
local native = require "horo.native"
local text = require "horo.text"

local api = {}

-- A list of { name, call }, where a method also has an `object` of its kind.
function api.functions()
  local entries = {}
  local function add(prefix, module, object)
    for _, key in ipairs(text.sorted_keys(module)) do
      if type(module[key]) == "function" then
        entries[#entries + 1] = { name = prefix .. key, call = module[key], object = object }
      end
    end
  end
  add("horo.", horo)
  for _, name in ipairs(text.sorted_keys(horo)) do
    if type(horo[name]) == "table" then add(name .. ".", horo[name]) end
  end
  local graph = horo.generate.path(3)
  local result, figure = horo.table.new { rows = { { x = 1 } } }, horo.plot.lines { { 1, 2 } }
  add("graph:", native.graph.methods, graph)
  add("vector:", native.vector.methods, horo.centrality.degree(graph))
  add("embedding:", native.embedding.methods, horo.embedding.rigel(graph))
  add("rational:", native.numbers.rational.methods, horo.rational "5/2")
  add("bigfloat:", native.numbers.bigfloat.methods, horo.bigfloat(2.5))
  add("table:", getmetatable(result).__index, result)
  local tree = horo.clustering.greedy_modularity(graph)
  add("clustering:", getmetatable(tree:cut()).__index, tree:cut())
  add("dendrogram:", getmetatable(tree).__index, tree)
  local trees = horo.routing.planar_multi_source(graph, { columns = 3 })
  add("trees:", getmetatable(trees).__index, trees)
  local envelope = horo.routing.parametric(graph, 1, 3, { slopes = 1, from = 0, to = 1 })
  add("envelope:", getmetatable(envelope).__index, envelope)
  local network = horo.timedep.network { arcs = { { 1, 2, { { 0, 1 }, { 2, 3 } } }, { 2, 3, 1 } } }
  add("network:", native.timedep.network.methods, network)
  add("pwl:", native.timedep.pwl.methods, network:delay(1))
  local profile = network:profile(1, 3, { from = 0, to = 4, method = "discrete", step = 1 })
  add("profile:", getmetatable(profile).__index, profile)
  local report = horo.report.new { title = "A report", folder = require("sandbox").path "report" }
  add("report:", getmetatable(report).__index, report)
  add("figure:", getmetatable(figure).__index, figure)
  return entries
end

return api
