local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local spanning_tree, parse = horo.embedding.spanning_tree, graphs.parse

local tree = spanning_tree(graphs.example_a)
tap.equal(
  { tree.root, tree.parents, tree.levels, tree.degrees },
  { 1, { 0, 1, 1, 2, 2, 3 }, { 1, 2, 2, 3, 3, 3 }, { 2, 3, 2, 1, 1, 1 } },
  "example A"
)
tap.equal(tostring(tree), "spanning tree: 6 vertices, 3 levels, greatest degree 3", "it prints a summary")
tap.equal(
  spanning_tree(parse "1-2 1-3 2-5 3-4 4-6 5-6").parents[6],
  4,
  "the parent is the lowest neighbour, not the first to arrive"
)
tap.equal(spanning_tree(parse "a-b b-c", { root = "c" }).levels.a, 3, "the root may be a name")

local connected = {}
for _, case in ipairs(graphs.assorted()) do
  if case.graph.n > 0 and not case.graph.directed then
    connected[#connected + 1] = { name = case.name, graph = case.graph:giant():simplify() }
  end
end
tap.all(
  connected,
  0,
  "levels are the hops from the root, plus 1",
  function(case)
    return spanning_tree(case.graph, { root = case.graph.n }).levels,
      horo.vector(plain.distances(case.graph)[case.graph.n]) + 1
  end
)
tap.all(connected, 0, "no edge outweighs an edge on its path in the maximum-weight tree", function(case)
  local heavy, _, scores = spanning_tree(case.graph, { tree = "max_weight" }), plain.betweenness(case.graph)
  local above, holds = {}, true
  for edge, ends in ipairs(graphs.edge_list(case.graph)) do
    for side = 1, 2 do
      above[ends[side]] = heavy.parents[ends[side]] == ends[3 - side] and scores[edge] or above[ends[side]]
    end
  end
  for edge, ends in ipairs(graphs.edge_list(case.graph)) do
    local u, v = ends[1], ends[2]
    while u ~= v do
      if heavy.levels[u] < heavy.levels[v] then
        u, v = v, u
      end
      holds, u = holds and above[u] >= scores[edge] - 1e-3, heavy.parents[u]
    end
  end
  return holds, true
end)

local square = parse "a-b b-c c-d d-a"
tap.all(
  { { 2, 0, 2, 3 }, { 2, false, 2, 3 }, { "b", nil, "b", "c" }, { 2, 2, 2, 3 } },
  0,
  "the user's root has 0, false, nil or itself as parent",
  function(parents) return spanning_tree(square, { tree = parents }).parents, { 2, 0, 2, 3 } end
)

for _, case in ipairs {
  { parse "1-2 3-4", {}, "graph:giant()" },
  { parse "1>2", {}, "graph:undirected()" },
  { horo.graph.new {}, {}, "no vertices" },
  { square, { root = 9 }, "there is no vertex 9" },
  { square, { tree = "widest" }, '"min_depth", "max_weight" or a list of parents' },
  { square, { tree = { 0, 1, 1, 1 } }, "no edge joins c to its parent a" },
  { square, { tree = { 0, 3, 2, 1 } }, "they lead in a circle" },
  { square, { tree = { 0, 1 } }, "exactly one vertex must have none, not 3" },
  { square, { tree = { 2, 3, 4, 1 } }, "exactly one vertex must have none, not 0" },
  { square, { tree = { 0, 1, 2, 3, 4 } }, "from 1 to 4, not 5" },
  { square, { tree = { 0, 1, 2, 3 }, root = "b" }, "the parents make a the root" },
} do
  tap.raises(function() horo.embedding.greedy(case[1], case[2]) end, case[3], "refused: " .. case[3])
end
tap.done()
