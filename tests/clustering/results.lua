-- The clustering: making one, its numbering, and how it prints.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local result = require "horo.clustering.result"
local new = horo.clustering.new

local graph = graphs.parse "ann-bob bob-cy cy-ann cy-dee dee-eve eve-cy"

local partition = result.partition(graph, { 9, -3, 9, 1 << 40, -3 }, { method = "guess", rounds = 2 })
tap.equal(partition:communities(), { { 1, 3 }, { 2, 5 }, { 4 } }, "communities come in lexicographic order")
tap.equal(partition:membership(), { 1, 2, 1, 3, 2 }, "and are numbered in it")
tap.equal(math.type(partition:membership().eve), "integer", "a membership is an integer, and goes by name too")
tap.equal(
  { partition.kind, partition.count, partition.rounds, partition:sizes() },
  { "partition", 3, 2, { 2, 2, 1 } },
  "it has its kind, count, sizes and the method's own fields"
)

local cover = result.cover(graph, { { 4, 3, 3 }, {}, { 3, 1, 2 }, { 1, 2 }, { 3, 4 } })
tap.equal(cover:communities(), { { 1, 2 }, { 1, 2, 3 }, { 3, 4 }, { 3, 4 } }, "a cover's lists are tidied")
tap.equal(
  cover:membership(),
  { { 1, 2 }, { 1, 2 }, { 2, 3, 4 }, { 3, 4 }, {} },
  "each vertex lists its communities"
)
cover:communities()[1][1] = 5
tap.equal(cover:communities()[1], { 1, 2 }, "changing a list does not change the clustering")

local edges = result.edge_partition(graph, { 8, 8, 8, 2, 0, 2 })
tap.equal(edges:communities(), { { 1, 2, 3 }, { 3, 4, 5 } }, "an edge partition's communities are its edges' ends")
tap.equal(edges:membership(), { 1, 1, 1, 2, 0, 2 }, "and its membership goes by edge")
tap.equal(
  result.edge_partition(graphs.parse "3-4 1-2", { 1, 2 }):membership(),
  { 2, 1 },
  "in the order of those communities"
)

local nothing = horo.graph.new {}
tap.all({ "partition", "cover", "edge_partition" }, 0, "the empty graph has no communities", function(kind)
  local empty = result[kind](nothing, {})
  return { empty.count, empty:communities(), empty:sizes(), tostring(empty):match "0 communities" }, {
    0,
    {},
    {},
    "0 communities",
  }
end)

tap.equal(
  tostring(partition),
  "partition by guess: 3 communities of 5 vertices\n  1  (2)  ann, cy\n  2  (2)  bob, eve\n  3  (1)  dee",
  "a clustering prints its members' names"
)
tap.contains(
  cover,
  "cover: 4 communities of 5 vertices; 4 vertices shared, 1 in none",
  "a cover says what it shares"
)
tap.contains(edges, "edge partition: 2 communities of 6 edges; 1 vertex shared", "and so does an edge partition")
tap.contains(result.partition(graph, { 1, 1, 1, 1, 1 }, { converged = false }), "not converged", "a failure shows")
local large = tostring(select(2, horo.generate.lfr { n = 1000, mu = 0.1, seed = 1 }))
tap.ok(#large < 900 and large:find "more, none larger$", "a large one prints briefly", large)

local halves = { { 1, 2, 3 }, { 4, 5 } }
for name, communities in pairs {
  ["lists of vertices and names"] = { { "eve", 4 }, { 3, "ann", "bob" } },
  ["named lists"] = { right = { 4, 5 }, left = { 1, 2, 3 } },
  ["labels by vertex"] = { 7, 7.0, 7, "x", "x" },
  ["labels by name"] = { ann = true, bob = true, cy = true, dee = false, eve = false },
  ["a vector"] = horo.vector { 0.5, 0.5, 0.5, 2, 2 },
  ["an attribute"] = "side",
} do
  local made = new(graph:with_attribute("side", { "l", "l", "l", "r", "r" }), communities)
  tap.equal({ made.kind, made:communities() }, { "partition", halves }, "clustering.new takes " .. name)
end
local named = new(graph, { west = { 1, 2, 3 }, east = { 3, 4 } })
tap.equal({ named.kind, named.names }, { "cover", { "west", "east" } }, "communities keep their names")
tap.contains(named, '2 "east"  (2)  cy, dee', "and print with them")
tap.equal(new(graph, halves).names, nil, "numbered ones have none")
tap.equal(new(graph, { { 1, 2 }, { 2, 3, 4 } }).kind, "cover", "n members in all do not make a partition")
tap.contains(
  sandbox.lua 'horo.clustering.new(horo.generate.path(3), { "a", "a" })'.errors,
  'gives no community to 1 vertex, such as "3"',
  "a vertex without a label gets a notice"
)

local part = new(graph:subgraph { "cy", "dee" }, named)
tap.equal(
  { part:communities(), part.names },
  { { { 1 }, { 1, 2 } }, { "west", "east" } },
  "it can be cut down by name"
)
tap.equal(new(graph:subgraph { "dee" }, named).names, { "east" }, "which drops the communities left empty")

for _, case in ipairs {
  { { { 1 }, { 2, "zed" } }, 'community 2: no vertex is named "zed"' },
  { { { 1, 6 } }, "community 1: there is no vertex 6" },
  { { { 1 }, 2 }, "community 2 must be a list" },
  { { { 1 }, x = { 2 } }, "give every one a name" },
  { { zed = 1 }, 'no vertex is named "zed"' },
  { { 1, 0 / 0 }, "the label of vertex 2 must be" },
  { horo.vector { 1, 2 }, "each of the 5 vertices" },
  { "side", "no attribute" },
  { new(horo.generate.path(5), halves), 'has no vertex "ann"' },
} do
  tap.raises(function() new(graph, case[1]) end, case[2], "refused: " .. case[2])
end

local listed = horo.table.of(graph, { found = partition, side = named, link = edges })
tap.equal(listed:column "found", { 1, 2, 1, 3, 2 }, "a table takes a partition as a column")
tap.equal(listed:column "side", { "west", "west", "west, east", "east", "" }, "a cover, by its names")
tap.equal(listed:column "link", { "1", "1", "1, 2", "2", "2" }, "and an edge partition")
tap.raises(function() horo.table.of(nothing, { c = cover }) end, "different graphs", "but not one of another graph")
tap.done()
