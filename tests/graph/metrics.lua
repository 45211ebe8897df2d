local horo, tap, graphs = require "horo", require "tap", require "graphs"
local metrics, parse = horo.metrics, graphs.parse

tap.near(
  { metrics.average_path_length(graphs.example_a), metrics.clustering(graphs.example_a) },
  { 1.6, 5 / 18 },
  1e-15,
  "example A"
)
local ring = horo.generate.watts_strogatz { n = 24, k = 4, p = 0 }
tap.near(
  { metrics.average_path_length(ring), metrics.clustering(ring) },
  { 78 / 23, 0.5 },
  1e-15,
  "the ring of Figure 5"
)
tap.equal(metrics.average_path_length(parse "1-2 2-3 4-5"), 5 / 4, "pairs without a path are left out")
tap.equal(metrics.average_path_length(parse "a-b:1 b-c:0 c-d:1 a-c:1"), 6 / 6, "a length may be zero")
tap.equal(metrics.average_path_length(parse "1-2:9", { weights = false }), 1, "weights = false counts hops")
tap.equal(
  tostring(metrics.average_path_length(horo.graph.new { n = 3 })):match "nan",
  "nan",
  "with no paths it is NaN"
)
tap.raises(
  function() metrics.average_path_length(parse "a-b:-1") end,
  "edge 1 (a-b) has weight -1",
  "a negative length is refused"
)
tap.equal(metrics.clustering(parse "1>2 2>1 2>3 3>1 1>1"), 1, "clustering is of the simple, undirected graph")
tap.equal(
  metrics.degree_distribution(parse("1-2 1-3 1-4", 5)),
  { [0] = 0.2, 0.6, 0, 0.2 },
  "shares go by degree, from 0"
)
tap.equal(
  metrics.degree_distribution(parse "1>2 1>3 1>4", { mode = "in" }),
  { [0] = 0.25, 0.75 },
  "or by in-degree"
)
tap.equal(metrics.degree_distribution(horo.graph.new {}), {}, "the empty graph has none")

local centralization = horo.centrality.centralization
local star, line, circle = horo.generate.star(7), horo.generate.path(7), horo.generate.cycle(7)
tap.near(
  { centralization(star), centralization(line), centralization(circle) },
  { 1, 1 / 15, 0 },
  1e-15,
  "the survey's centralizations"
)
tap.near(centralization(line, { measure = "betweenness" }), 28 / 90, 1e-15, "from its betweenness of the line")
local out_star, both_ways = parse "1>2 1>3 1>4", parse "1>2 1>3 1>4 2>1 3>1 4>1"
tap.all(
  {
    { star, "closeness" },
    { star, "betweenness" },
    { star:with_edges { { 1, 2 }, { 1, 1 } }, "degree" },
    { out_star, "degree", "out" },
    { out_star, "closeness" },
    { out_star, "closeness", "all" },
    { out_star, "betweenness", "all" },
    { both_ways, "degree" },
    { both_ways, "betweenness" },
  },
  1e-15,
  "every star's is 1",
  function(case) return centralization(case[1], { measure = case[2], mode = case[3] }), 1 end
)

tap.near(metrics.distance_distribution(horo.generate.path(4)), { 3 / 6, 2 / 6, 1 / 6 }, 1e-15, "pairs by distance")
tap.near(metrics.effective_diameter(horo.generate.path(4)), 2.4, 1e-15, "90% lie four tenths into the last hop")
tap.equal(metrics.effective_diameter(horo.generate.path(4), { share = 1 }), 3, "and all within the diameter")
tap.near(
  { metrics.distance_distribution(parse "1-2:1 2-3:3") },
  { { 1 / 3, 0, 1 / 3, 1 / 3 }, 1 },
  1e-15,
  "whole lengths"
)
local shares, step = metrics.distance_distribution(parse "1-2:1000 2-3:3000")
tap.near(
  { step, #shares, shares[250], shares[750], shares[1000] },
  { 4, 1000, 1 / 3, 1 / 3, 1 / 3 },
  1e-15,
  "long ones share bins"
)
tap.near(
  metrics.effective_diameter(parse "1-2:0.001 2-3:0.003", { share = 0.5 }) / 0.003,
  1,
  0.003,
  "short ones get fine bins"
)

local mixed = parse "1-2 3-4 2-3":with_attribute("side", { "l", "l", "r", "r" })
tap.near(metrics.assortativity(mixed, { by = "side" }), 1 / 3, 1e-15, "two of three edges lie within a class")
tap.near(
  metrics.assortativity(mixed, { by = { 1e200, 1e200, 3e200, 3e200 } }),
  1 / 3,
  1e-15,
  "the same by vast numbers"
)
tap.near(metrics.assortativity(star), -1, 1e-15, "a star is wholly disassortative")
tap.raises(
  function() metrics.assortativity(mixed, { by = "sied" }) end,
  "did you mean 'side'",
  "an unknown attribute"
)
tap.raises(
  function() metrics.assortativity(mixed:with_attribute("x", { 1 }), { by = "x" }) end,
  "vertex 2 nil",
  "a missing value"
)

local empty = horo.graph.new {}
tap.equal(
  { metrics.diameter(empty), metrics.radius(empty), metrics.distance_distribution(empty) },
  { 0, 0, {} },
  "the empty graph"
)
tap.all({
  metrics.density(empty),
  metrics.transitivity(empty),
  metrics.effective_diameter(empty),
  metrics.assortativity(empty),
  metrics.assortativity(circle),
  metrics.assortativity(circle, { by = { 0.1, 0.1, 0.1, 0.1, 0.1, 0.1, 0.1 } }),
  metrics.assortativity(parse "1-2", { by = { "a", "a" } }),
  centralization(parse "1-2"),
}, 0, "what has no value is NaN", function(value) return value ~= value, true end)

tap.near(metrics.summary(parse("1-2 2-3 3-1 3-4", 5)), {
  n = 5,
  m = 4,
  density = 0.4,
  min_degree = 0,
  mean_degree = 1.6,
  max_degree = 3,
  components = 2,
  giant = 4,
  triangles = 1,
  clustering = 7 / 15,
  transitivity = 0.6,
  assortativity = -5 / 7,
  average_path_length = 4 / 3,
  effective_diameter = 1.7,
  diameter = 2,
  radius = 0,
}, 1e-14, "the summary of a triangle with a tail, and a loner")
tap.contains(metrics.summary(empty), "n                    0\nm  ", "it prints a line for each number")
local sketched = metrics.summary(circle, { method = "hll" })
tap.equal({ sketched.sketch_error, sketched.diameter }, { 0.065 }, "a sketch does not vouch for the diameter")

local long = {}
for v = 1, 200000 do
  long[v] = { v, v % 200000 + 1 }
end
tap.equal(
  #horo.graph.new { edges = long, directed = true }:components { mode = "strong" },
  1,
  "a deep search needs no stack"
)
tap.equal(parse "1>2 2>3 3>2 3>4":giant { mode = "strong" }:name(1), "2", "the giant strong component")
tap.done()
