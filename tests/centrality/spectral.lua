-- PageRank, eigenvector and Katz, against their defining equations.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local centrality, generate, parse = horo.centrality, horo.generate, graphs.parse

-- What arrives at each vertex when each sends x[v] along every unit of weight.
local function arriving(graph, x)
  local sums = (centrality.degree(graph) * 0):totable()
  for u, v, weight in graph:edges() do
    sums[v] = sums[v] + weight * x[u]
    if not graph.directed then sums[u] = sums[u] + weight * x[v] end
  end
  return horo.vector(sums, graph)
end

local cases = graphs.assorted()
for _, case in ipairs(graphs.assorted(function() return math.random(0, 20) / 7 end)) do
  cases[#cases + 1] = { name = "weighted " .. case.name, graph = case.graph }
end

tap.all(cases, 1e-11, "PageRank is the walk's stationary distribution", function(case)
  local graph, restart = case.graph, {}
  for v = 1, graph.n do
    restart[v] = v % 3
  end
  local rank, strength, sent =
    centrality.pagerank(graph, { damping = 0.9, restart = restart }),
    centrality.strength(graph, { mode = "out" }),
    {}
  for v = 1, graph.n do
    sent[v] = strength[v] > 0 and 0.9 * rank[v] / strength[v] or 0
  end
  local followed = arriving(graph, sent)
  return rank, followed + (1 - followed:sum()) * horo.vector(restart) / horo.vector(restart):sum()
end)
tap.all(cases, 1e-9, "Katz counts walks", function(case)
  local scores = centrality.katz(case.graph, { alpha = 0.02 })
  return scores, 1 + 0.02 * arriving(case.graph, scores)
end)
tap.all(
  cases,
  0,
  "its own alpha always converges",
  function(case) return (centrality.katz(case.graph):min() or 1) > 1 - 1e-9, true end
)
tap.all(cases, 1e-9, "the eigenvector is one, and is not negative", function(case)
  local graph = case.graph:giant { mode = "strong" }
  local scores = centrality.eigenvector(graph)
  local product = arriving(graph, scores)
  return { product, (scores:min() or 0) >= 0, scores:max() or 1 }, { scores * (product:max() or 0), true, 1 }
end)

local sink = parse "1>2 1>3 2>3 4>3"
tap.near(
  centrality.pagerank(sink),
  { 0.144692, 0.206186, 0.504431, 0.144692 },
  1e-6,
  "a vertex with no way out restarts"
)
tap.near(centrality.pagerank(sink, { damping = 0 }), { 0.25, 0.25, 0.25, 0.25 }, 1e-15, "damping 0 only restarts")
local named = parse "a-b b-c"
local from_a = { 0.5 + 0.25 / 3, 1 / 3, 0.25 / 3 }
for _, restart in ipairs { 1, "a", { a = 5 }, { 2, 0, 0 }, horo.vector({ 1e308, 0, 0 }, named) } do
  tap.near(
    centrality.pagerank(named, { damping = 0.5, restart = restart }),
    from_a,
    1e-12,
    "restart as a " .. type(restart)
  )
end
for _, scale in ipairs { 1e-300, 1e300 } do
  local scaled = named:with_weights { scale, scale }
  tap.near(
    { centrality.pagerank(scaled, { damping = 0.5, restart = 1 }), centrality.eigenvector(scaled) },
    { from_a, { 0.5 ^ 0.5, 1, 0.5 ^ 0.5 } },
    1e-12,
    "weights of " .. scale .. " change nothing"
  )
end

local sines = {}
for v = 1, 5000 do
  sines[v] = math.sin(math.pi * v / 5001) / math.sin(math.pi * 2500 / 5001)
end
tap.near(centrality.eigenvector(generate.path(5000)), sines, 1e-6, "a long path, where the power method stalls")
tap.near(centrality.eigenvector(parse "1>2 2>1 2>3 3>2"), { 0.5 ^ 0.5, 1, 0.5 ^ 0.5 }, 1e-11, "a periodic digraph")
tap.equal(centrality.eigenvector(parse "1-2 2-3 3-1 4-5")[4], 0, "a lesser component scores exactly 0")
tap.near(
  centrality.eigenvector(generate.cycle(4), { normalized = true }),
  { 0.5, 0.5, 0.5, 0.5 },
  1e-15,
  "to a length of 1"
)
tap.near(centrality.katz(generate.cycle(5))[1], 1 / 0.15, 1e-12, "alpha is 0.85 over the eigenvalue")
tap.near(centrality.katz(sink, { alpha = 2 }), { 1, 3, 11, 1 }, 1e-15, "without a cycle any alpha will do")

local karate = horo.datasets.load "karate"
for _, refusal in ipairs {
  { "did not converge: after 3 rounds", centrality.pagerank, karate, { max_iter = 3 } },
  { "did not converge: after 2 rounds", centrality.pagerank, sink, { max_iter = 2 } },
  { "did not converge: after 4 rounds", centrality.eigenvector, karate, { max_iter = 4 } },
  { "did not converge: after 5 rounds", centrality.katz, karate, { max_iter = 5 } },
  { "did not converge", centrality.eigenvector, parse "1>2 2>1 2>3 3>4 4>3" },
  { "alpha must be below 0.148683", centrality.katz, karate, { alpha = 0.15 } },
  { "has no cycle", centrality.eigenvector, sink },
  { "damping must be", centrality.pagerank, karate, { damping = 1 } },
  { "edge 1 (a-b) has weight -1, but strengths", centrality.pagerank, parse "a-b:-1" },
  { "some vertex a weight above 0", centrality.pagerank, named, { restart = { 0, 0, 0 } } },
  { "vertex b the weight NaN", centrality.pagerank, named, { restart = { 1, 0 / 0, 0 } } },
  { "a value for each of the 3 vertices, but has 2", centrality.pagerank, named, { restart = { 1, 2 } } },
  { 'no vertex is named "z"', centrality.pagerank, named, { restart = "z" } },
  {
    "not by the vertices of this graph",
    centrality.pagerank,
    named,
    { restart = centrality.degree(generate.path(3)) },
  },
} do
  tap.raises(function() refusal[2](refusal[3], refusal[4]) end, refusal[1], refusal[1])
end
tap.done()
