local horo, tap, graphs = require "horo", require "tap", require "graphs"
local new, parse, spell = horo.graph.new, graphs.parse, graphs.spell

local graph = new { n = 5, edges = { { 3, 1 }, { 1, 2 }, { 2, 2 }, { 1, 3 } } }
tap.equal({ graph.n, graph.m, graph.directed, graph.weighted }, { 5, 4, false, false }, "size and kind")
tap.equal(graphs.edge_list(graph), { { 3, 1 }, { 1, 2 }, { 2, 2 }, { 1, 3 } }, "edges stay as listed")
tap.equal({ graph:edge(2) }, { 1, 2, 1 }, "an unweighted edge weighs 1")
tap.equal(
  { graph:neighbors(1), graph:neighbors(2), graph:neighbors(5) },
  { { 2, 3, 3 }, { 1, 2, 2 }, {} },
  "neighbours ascend, one for each edge end"
)
tap.equal(horo.centrality.degree(graph), { 3, 3, 2, 0, 0 }, "a loop counts twice in the degree")
tap.equal(horo.centrality.degree(parse "1-2 1-3", { normalized = true }), { 1, 0.5, 0.5 }, "relative degree")
tap.equal(
  { graph:name(4), graph:vertex "4", graph:vertex "04", graph:vertex "6" },
  { "4", 4 },
  "numbers serve as names"
)
tap.equal(
  tostring(horo.generate.path(1234)),
  "undirected graph: 1,234 vertices, 1,233 edges",
  "it prints a summary"
)
tap.equal(
  graphs.contents(new {}),
  { names = {}, edges = {}, directed = false, weighted = false },
  "the empty graph"
)

local arcs = parse "b>a:2 a>c c>b:0.5 d>b"
tap.equal(spell(arcs), "b>a:2 a>c:1 c>b:0.5 d>b:1", "names go by first appearance, and a missing weight is 1")
tap.equal(
  { arcs:neighbors "b", arcs:neighbors("b", { mode = "in" }), arcs:neighbors("b", { mode = "all" }) },
  { { 2 }, { 3, 4 }, { 2, 3, 4 } },
  "neighbours are along the arcs, unless a mode says otherwise"
)
tap.equal(
  { arcs:degree "b", arcs:degree(1, { mode = "in" }), arcs:degree(1.0, { mode = "out" }) },
  { 3, 2, 1 },
  "degree counts both ways, unless a mode says otherwise"
)

local labelled = new {
  names = { "2", "1", "x" },
  edges = { { 1, "1" } },
  attributes = { age = { 30, nil, 0.1 }, town = { "é" } },
}
tap.equal(spell(labelled), "2-1", "an integer is a vertex, and a string is a name")
tap.equal(
  { labelled:attribute "age", labelled:attribute "town", labelled:attribute "none" },
  { { 30, nil, 0.1 }, { "é" } },
  "attributes keep their types and gaps"
)
tap.equal({ labelled:attributes() }, { { "age", "town" }, {} }, "and can be listed")
tap.equal(
  labelled:subgraph { "x", 1, 1 }:attribute "age",
  { 30, 0.1 },
  "they follow their vertices into a subgraph"
)
tap.equal(
  labelled:with_attribute("age", horo.centrality.degree(labelled)):attribute "age",
  { 1, 1, 0 },
  "a vector replaces one"
)

local pieces = parse("6-2 2-4 1-5", 7)
tap.equal(pieces:components(), { { 1, 5 }, { 2, 4, 6 }, { 3 }, { 7 } }, "components")
tap.equal(
  graphs.contents(pieces:giant()).names,
  { "2", "4", "6" },
  "the giant component keeps the old numbers as names"
)
tap.equal(spell(parse "c>d a>b":giant()), "c>d", "of equal components it is the first, whatever the directions")
tap.equal({ new {}:giant().n, pieces:subgraph {}.n }, { 0, 0 }, "either may be empty")
tap.equal(spell(arcs:subgraph { "c", "b" }), "c>b:0.5", "a subgraph keeps directions and weights")

local multi = parse "a-b:3 b-a:1 a-a:9 b-c:2 a-b:3"
tap.equal(spell(multi:simplify()), "a-b:1 b-c:2", "simplify keeps the shortest of parallel edges, and no loops")
tap.equal(
  { spell(multi:simplify { combine = "sum" }), spell(multi:simplify { combine = "max" }) },
  { "a-b:7 b-c:2", "a-b:3 b-c:2" },
  "or their sum, or the heaviest"
)
tap.equal(
  { spell(graph:simplify()), spell(graph:simplify { combine = "sum" }) },
  { "3-1 1-2", "3-1:2 1-2:1" },
  "an unweighted graph gains weights only from a sum"
)
tap.equal(spell(parse "1>2 2>1 1>2":simplify()), "1>2 2>1", "opposite arcs are not parallel")
tap.equal(
  spell(parse "1>2:1 2>1:1 2>3:1 3>2:5":undirected()),
  "1-2:1 2-3:1 3-2:5",
  "undirected joins opposite arcs of one weight"
)
tap.equal(parse "1>2 2>1":undirected { repeats = "keep" }.m, 2, "or keeps them all")

tap.equal(
  spell(arcs:with_edges { { 1, "e", 4 } }),
  spell(arcs) .. " b>e:4",
  "with_edges appends, and a new name is a new vertex"
)
tap.equal(
  spell(parse "1-2":with_edges { { 2, "x", 3 } }),
  "1-2:1 2-x:3",
  "numbered vertices then keep their numbers as names"
)
tap.equal(
  spell(multi:without_edges { { "b", "a" } }),
  "a-a:9 b-c:2",
  "without_edges removes every edge of the pair"
)
tap.equal(
  { spell(parse "1-2":with_weights { 7 }), spell(parse "1-2:7":with_weights(false)) },
  { "1-2:7", "1-2" },
  "with_weights"
)
tap.equal(spell(multi), "a-b:3 b-a:1 a-a:9 b-c:2 a-b:3", "no edit changes the original")

for _, case in ipairs {
  {
    function() new { n = 2, edges = { { 1, 3 } } } end,
    "edge 1: there is no vertex 3, as the vertices are 1 to 2",
  },
  { function() new { edges = { { 1, 2 }, { 0, 1 } } } end, "edge 2: there is no vertex 0" },
  { function() new { edges = { { 1, 2.5 } } } end, "edge 1: a vertex is an integer or a name, not 2.5" },
  { function() new { edges = { { 1, 2 ^ 40 } } } end, "write large ids as names" },
  { function() new { edges = { { "a", 1 } } } end, "mixed with names" },
  { function() new { edges = { { "a", "" } } } end, "a name cannot be empty" },
  { function() new { edges = { { "a", "\xFF" } } } end, "is not UTF-8 text" },
  { function() new { edges = { 1, 2 } } end, "edge 1: expected { u, v }" },
  { function() new { edges = { { 1, 2, weight = 3 } } } end, "it has other fields" },
  { function() new { edges = { { 1, 2 }, nil, { 2, 3 } } } end, "edges must be a list" },
  { function() new { edges = { { 1, 2, 0 / 0 } } } end, "a weight must be a finite number, not NaN" },
  { function() new { n = 3, edges = { { "a", "b" } } } end, "n is 3, but 2 vertices are named" },
  { function() new { names = { "a", "a" } } end, 'names 1 and 2 are both "a"' },
  { function() new { n = 1, attributes = { x = { 1, 2 } } } end, "has a value for 2" },
  { function() new { n = 1, attributes = { x = { true } } } end, "expected a string or a finite number" },
  { function() arcs:degree "z" end, 'no vertex is named "z"' },
  { function() new { names = { "70" } }:degree(70) end, "give it as a string" },
  { function() arcs.degree(1) end, "expected a graph, got 1" },
  { function() arcs:edge(5) end, "edges are numbered 1 to 4, not 5" },
  { function() arcs:without_edges { { "a", "b" } } end, "no edge from a to b" },
  { function() graph:with_edges { { 1, 6 } } end, "there is no vertex 6" },
  { function() graph:with_weights { 1 } end, "4 edges, but there are 1 weights" },
  { function() parse "1-2:1e308 1-2:1e308":simplify { combine = "sum" } end, "overflow" },
  { function() graph.n = 3 end, "a graph cannot be changed" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
