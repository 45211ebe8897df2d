-- Link communities, link modularity and line graphs.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples, plain = require "experiments.communities.examples", require "plain_merging"
local clustering, generate = horo.clustering, horo.generate
local search, line_graph = clustering.link_communities, clustering.line_graph

local KINDS = { "C", "D", "E", "E1" }
local bowtie, karate = examples.bowtie, horo.datasets.load "karate"

local function matrix_of(line, times)
  local matrix = {}
  for e = 1, line.n do
    matrix[e] = {}
    for f = 1, line.n do
      matrix[e][f] = 0
    end
  end
  for e, f, weight in line:edges() do
    matrix[e][f] = matrix[e][f] + times * weight
    matrix[f][e] = matrix[f][e] + times * weight
  end
  return matrix
end

for _, case in ipairs {
  { "C", 1, "011000 101101 110101 011011 000101 011110", 1 / 10 },
  { "D", 3, "033000 301101 310101 011031 000303 011130", 5 / 18 },
  { "E", 4, "422000 231101 213101 011321 000242 011123", 1 / 3 },
  { "E1", 4, "222101 212111 221111 111122 011222 111221", 1 / 6 },
} do
  local kind, printed = case[1], {}
  for row in case[3]:gmatch "%d+" do
    printed[#printed + 1] = (horo.vector { row:byte(1, -1) } - ("0"):byte()):totable()
  end
  tap.near(matrix_of(line_graph(bowtie, { kind = kind }), case[2]), printed, 1e-12, "the bowtie's " .. kind)
  local found = search(bowtie, { kind = kind })
  tap.near(
    { found:membership(), found.modularity, found.exhaustive },
    { { 1, 1, 1, 2, 2, 2 }, case[4], true },
    1e-12,
    "its optimum is the two triangles"
  )
end
local triangles = search(bowtie)
tap.equal(triangles:communities(), { { 1, 2, 3 }, { 3, 4, 5 } }, "they cover the vertices")
tap.equal(
  { clustering.boundary_vertices(triangles), clustering.fractions(triangles)[3] },
  { { 3 }, { 0.5, 0.5 } },
  "3 is shared"
)

for _, case in ipairs {
  { "C", 0.545707, { 9, 12, 17, 18, 22 } },
  { "D", 0.530005, { 2, 3, 8, 10, 14, 19, 22 } },
  { "E1", 0.367350, { 10, 11, 28, 29 } },
} do
  local found, sizes = search(karate, { kind = case[1], seed = 1 }), {}
  for _, community in ipairs(found:membership()) do
    sizes[community] = (sizes[community] or 0) + 1
  end
  table.sort(sizes)
  tap.near({ found.modularity, sizes }, { case[2], case[3] }, 1e-6, "karate's best known partition of " .. case[1])
end
tap.equal(clustering.boundary_vertices(search(karate, { seed = 1 })), { 1, 2, 3, 24, 33, 34 }, "D is the default")

local assorted, simple = graphs.assorted(), {}
for _, case in ipairs(assorted) do
  local graph = case.graph:undirected():simplify()
  if graph.m > 1 and graph.m <= 80 then simple[#simple + 1] = { name = case.name, graph = graph } end
end

-- The most that modularity rises if one edge joins a community that it touches, or leaves its own.
local function best_move(graph, matrix, labels)
  local strength, total, best = {}, 0, 0
  for e, row in ipairs(matrix) do
    strength[e] = horo.vector(row):sum()
    total = total + strength[e]
  end
  for e, row in ipairs(matrix) do
    local gain, a, b = { [labels[e]] = strength[e] ^ 2 / total - row[e] }, graph:edge(e)
    for f, entry in ipairs(row) do
      gain[labels[f]] = (gain[labels[f]] or 0) + entry - strength[e] * strength[f] / total
    end
    for f = 1, graph.m do
      local c, d = graph:edge(f)
      if a == c or a == d or b == c or b == d then
        best = math.max(best, math.max(gain[labels[f]], 0) - gain[labels[e]])
      end
    end
  end
  return best
end

for turn, kind in ipairs(KINDS) do
  local options, some = { kind = kind }, graphs.in_turn(simple, turn, #KINDS)
  tap.all(some, 1e-9, kind .. ": the line graph, the score and the search follow the definition", function(case)
    local graph, labels = case.graph, {}
    local line, matrix = line_graph(graph, options), plain.line_matrix(graph, kind)
    for e = 1, graph.m do
      labels[e] = math.random(4)
    end
    local random, found = clustering.new(line, labels), search(graph, { kind = kind, restarts = 1 })
    local modularity = plain.matrix_modularity(matrix, labels)
    return {
      matrix = matrix_of(line, 1),
      score = clustering.link_modularity(graph, clustering.from_line_graph(graph, random), options),
      score_on_line = clustering.modularity(line, random),
      found = found.modularity,
      gain = best_move(graph, matrix, found:membership():totable()),
    }, {
      matrix = matrix,
      score = modularity,
      score_on_line = modularity,
      found = plain.matrix_modularity(matrix, found:membership():totable()),
      gain = 0,
    }
  end)
  tap.all({ 1, 2, 3 }, 1e-12, kind .. ": a small graph gets the optimum", function(seed)
    local graph = generate.erdos_renyi { n = 4 + 2 * seed, m = 4 + seed, seed = seed }
    local matrix = plain.line_matrix(graph, kind)
    local optimum = plain.best_of_all(graph.m, function(labels) return plain.matrix_modularity(matrix, labels) end)
    return search(graph, options).modularity, optimum
  end)
  tap.all(assorted, 0, kind .. ": loops are in no community, and parallel edges in one", function(case)
    local labels, by_pair, expected = search(case.graph, { kind = kind, restarts = 1 }):membership(), {}, {}
    for edge = 1, case.graph.m do
      local u, v = case.graph:edge(edge)
      local pair = math.min(u, v) .. "-" .. math.max(u, v)
      by_pair[pair] = by_pair[pair] or u == v and 0 or math.max(labels[edge], 1)
      expected[edge] = by_pair[pair]
    end
    return labels, expected
  end)
end
tap.equal(
  { search(generate.cycle(10)).exhaustive, search(generate.cycle(11)).exhaustive },
  { true, false },
  "up to 10"
)

local doubled = bowtie:with_edges { { 2, 1 }, { 3, 3 } }
tap.equal(search(doubled):membership(), { 1, 1, 1, 2, 2, 2, 1, 0 }, "a repeat and a loop change nothing")
tap.near(clustering.link_modularity(doubled, search(doubled)), 5 / 18, 1e-12, "nor the score")
tap.all(
  { bowtie, karate },
  0,
  "an isolated edge is a community of its own",
  function(graph) return search(graph:with_edges { { "x", "y" }, { "z", "w" } }).count, search(graph).count + 2 end
)
local matching = graphs.parse "1-2 3-4"
tap.equal({ search(matching).count, search(matching).modularity }, { 2 }, "a matching has no modularity in D")
tap.raises(
  function() clustering.link_modularity(matching, search(matching)) end,
  "undefined",
  "which the score says"
)
tap.equal(search(horo.graph.new {}).count, 0, "the empty graph has no community")

local star = generate.star(20001)
tap.equal(search(star, { restarts = 1 }).count, 1, "a hub needs no matrix: its 200 million entries are one clique")
tap.near(search(star, { kind = "E1", restarts = 1 }).modularity, 0, 1e-12, "and in E1 every partition scores 0")
tap.raises(
  function() line_graph(star) end,
  { "more than 10000000 edges", "max_edges" },
  "its line graph is refused"
)
tap.raises(function() line_graph(bowtie, { max_edges = 9 }) end, "more than 9 edges", "max_edges sets the cap")
tap.equal(line_graph(bowtie, { max_edges = 10 }).m, 10, "which may be reached")

local hyphens = horo.graph.new { edges = { { "a-b", "c" }, { "a", "b-c" }, { "c", "a" }, { "a", "c" } } }
tap.equal(
  graphs.contents(line_graph(hyphens)).names,
  { "a-b-c", "a-b-c'", "c-a" },
  "vertices are named by their ends"
)
local shuffled = horo.graph.new { names = { "4-5", "1-2", "3-4", "2-3", "3-5", "1-3" } }
local given = clustering.new(shuffled, { 7, 8, 7, 8, 7, 8 })
tap.equal(clustering.from_line_graph(bowtie, given):membership(), triangles:membership(), "and matched by name")
local by_walktrap = clustering.from_line_graph(bowtie, clustering.walktrap(line_graph(bowtie)):cut())
tap.equal(by_walktrap:communities(), triangles:communities(), "any method runs on the line graph")

local hubs = generate.barabasi_albert { n = 200, m = 3, seed = 1 }
horo.threads(1)
local expected = search(hubs, { restarts = 7, seed = 1 })
tap.all({ 2, 7 }, 0, "the same on 1, 2 and 7 threads", function(threads)
  horo.threads(threads)
  local found = search(hubs, { restarts = 7, seed = 1 })
  return { found:membership(), found.modularity }, { expected:membership(), expected.modularity }
end)
tap.ok(search(hubs, { restarts = 1, seed = 1 }).modularity < expected.modularity, "restarts keep the best")

local notices =
  sandbox.lua "horo.clustering.link_communities(horo.graph.new { edges = { { 1, 2, -3 } }, directed = true })"
tap.contains(
  notices.errors,
  { "cannot use weights", "cannot use directions" },
  "unused weights and arrows are noticed"
)
for _, case in ipairs {
  { clustering.link_modularity, bowtie, clustering.louvain(bowtie), "a partition of the edges" },
  { clustering.link_modularity, generate.cycle(5):with_edges { { 1, 3 } }, triangles, "another graph's edges" },
  {
    clustering.from_line_graph,
    bowtie,
    clustering.louvain(bowtie),
    "of 5 vertices, but this graph's line graph has 6",
  },
  { clustering.from_line_graph, bowtie, clustering.louvain(generate.path(6)), 'no vertex "1-2"' },
  { search, bowtie, { kind = "F" }, "kind must" },
  { search, bowtie, { restarts = 0 }, "restarts must" },
} do
  tap.raises(function() case[1](case[2], case[3]) end, case[4], "refused: " .. case[4])
end
tap.done()
