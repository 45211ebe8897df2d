-- The thesis's examples, and what a user can ask for. kmeans_definitions.lua checks the kernels.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local clustering, generate = horo.clustering, horo.generate

local PRINTED = 5e-5

local triangles = graphs.parse "1-2 1-3 2-3 3-4 4-5 4-6 5-6"
tap.equal({
  clustering.signal_similarity(triangles, 1, { normalized = false }),
  clustering.signal_similarity(triangles, 3, { normalized = false }),
}, { { 9, 9, 10, 4, 1, 1 }, { 10, 10, 12, 8, 4, 4 } }, "two triangles: the signals")
tap.all(
  { { 1, 2, 0 }, { 1, 3, 0.2503 }, { 3, 4, 0.6325 }, { 1, 4, 0.8640 }, { 1, 5, 1.0823 } },
  PRINTED,
  "the distances",
  function(case) return clustering.signal_distance(triangles, case[1], case[2]), case[3] end
)
tap.all(
  { { "none", 0.1460, 0.2080 }, { "literal", 1.8036, 1.8893 }, { "scaled", 3.3383, 4.4969 } },
  PRINTED,
  "the ranks, with each boost",
  function(case)
    local rank = clustering.decision_graph(triangles, { boost = case[1] }).rank
    return { rank[1], rank[3] }, { case[2], case[3] }
  end
)
local found = clustering.kmeans(triangles)
tap.near({ found.decision.separation, found.decision.score, found.seeds, found:communities(), found.silhouette }, {
  { 0.2503, 0, 0.6325, 0.6325, 0.2503, 0 },
  { 0.3958, 0, 1.4142, 1.4142, 0.3958, 0 },
  { 3, 4 },
  { { 1, 2, 3 }, { 4, 5, 6 } },
  0.9466,
}, PRINTED, "the separations, scores, seeds, communities and silhouette")

local karate = horo.datasets.load "karate"
local decision = clustering.decision_graph(karate)
tap.all(
  {
    { 34, 0.1009, 0.8674, 1, 1, 1.4142 },
    { 1, 0.0970, 0.8674, 0.9571, 1, 1.3842 },
    { 33, 0.0717, 0.0887, 0.6801, 0.0755, 0.6843 },
    { 3, 0.0571, 0.3411, 0.5201, 0.3751, 0.6413 },
  },
  PRINTED,
  "karate: the decision graph",
  function(row)
    local v = row[1]
    return { v, decision.rank[v], decision.separation[v], decision.x[v], decision.y[v], decision.score[v] }, row
  end
)
tap.near({ decision.k, decision.gaps[2], #decision.gaps }, { 2, 0.6999, 33 }, PRINTED, "its widest gap")
tap.contains(tostring(decision), { "34 vertices: k = 2", "0.9571" }, "it prints its best vertices")
tap.equal(clustering.decision_graph(karate, { k = 3 }).seeds, { 1, 33, 34 }, "k chooses more seeds")
found = clustering.kmeans(karate)
tap.near(
  { found.seeds, found:communities()[1], found.silhouette, found.converged },
  { { 1, 34 }, examples.H16, 0.7771, true },
  PRINTED,
  "karate: the published seeds, communities and silhouette"
)
tap.near(clustering.silhouette(karate, found, { squared = false }), 0.5817, PRINTED, "plain distances give less")

local strengths = {}
for edge = 1, karate.m do
  strengths[edge] = edge % 5 + 1
end
local weighted = karate:with_weights(strengths)
tap.equal(clustering.kmeans(weighted).silhouette, found.silhouette, "weights are ignored unless asked for")
tap.ok(math.abs(clustering.kmeans(weighted, { weights = true }).silhouette - 0.7771) > 1e-3, "and then count")

-- K, NMI and silhouette: by default, with the scaled boost, and with K by silhouette.
local function compare(graph, truth, expected, label)
  local got = {}
  for index, options in ipairs { {}, { boost = "scaled", damping = 0.75 }, { k = "silhouette" } } do
    local result = clustering.kmeans(graph, options)
    got[index] = { result.count, clustering.nmi(result, truth), result.silhouette }
  end
  tap.near(got, { expected[1], expected[2] or expected[1], expected[3] or expected[1] }, 5e-4, label)
end
compare(karate, clustering.new(karate, "club"), { { 2, 0.837, 0.7771 } }, "karate, three ways")

if sandbox.data "dolphins.gml" then
  local dolphins = horo.datasets.load "dolphins"
  found = clustering.kmeans(dolphins)
  tap.near({ found.seeds, found:communities()[2], found.silhouette }, {
    { 15, 18 },
    { 2, 6, 7, 8, 10, 14, 18, 20, 23, 26, 27, 28, 32, 33, 40, 42, 49, 55, 57, 58, 61 },
    0.6731,
  }, PRINTED, "dolphins: the published seeds, communities and silhouette")
  local score = found.decision.score
  tap.near(
    { score[15], score[18], score[52], score[58] },
    { 1.4142, 1.4035, 1.1253, 0.9396 },
    PRINTED,
    "the scores"
  )
  tap.all(
    {
      { { seeds = { "Grin", "Jet", 52, 21 } }, { 15, 18, 21, 52 }, 0.6615 },
      { { k = 4 }, { 15, 18, 52, 58 }, 0.5014 },
      { { k = 4, boost = "scaled", damping = 0.75 }, { 15, 18, 38, 46 }, 0.6600 },
      { { damping = 0.25 }, { 18, 52 }, 0.6731 },
      { { damping = 0.75 }, { 18, 52 }, 0.6731 },
    },
    PRINTED,
    "other seeds, k, boosts and dampings",
    function(case)
      local result = clustering.kmeans(dolphins, case[1])
      return { result.seeds, result.silhouette }, { case[2], case[3] }
    end
  )
  tap.equal(
    clustering.decision_graph(dolphins, { boost = "literal", damping = 0.75 }).seeds,
    { 34, 58 },
    "formula 4.6 as printed"
  )
  tap.near(clustering.silhouette(dolphins, clustering.greedy_modularity(dolphins):cut()), 0.4392, PRINTED, "greedy")
end
if sandbox.data "football.gml" and sandbox.data "polbooks.gml" then
  local football, polbooks = horo.datasets.load "football", horo.datasets.load "polbooks"
  compare(
    football,
    clustering.new(football, "value"),
    { { 2, 0.380, 0.3202 }, { 13, 0.928, 0.8445 }, { 13, 0.920, 0.8182 } },
    "football, where the gap fails"
  )
  compare(polbooks, clustering.new(polbooks, "value"), { { 2, 0.598, 0.7662 } }, "polbooks")
end

local function plain_run(restarts)
  return clustering.kmeans(karate, { k = 5, seeds = "random", restarts = restarts, seed = 1 })
end
local once, often = plain_run(1), plain_run(30)
tap.ok(often.distortion < once.distortion, "restarts find a smaller sum of squares")
tap.equal(
  clustering.kmeans(karate, { seeds = often.seeds }):communities(),
  often:communities(),
  "the winner's seeds replay it"
)
tap.equal(
  clustering.kmeans(karate, { seeds = "random" }):communities()[1],
  examples.H16,
  "the gap gives plain k-means its k"
)
tap.equal(
  clustering.kmeans(triangles, { seeds = { 3, 4 }, medoids = true }).medoids,
  { 1, 5 },
  "medoids are members"
)
found = clustering.kmeans(karate, { seeds = { 5, 6 }, max_iter = 1 })
tap.equal({ found.converged, found.rounds }, { false, 1 }, "max_iter stops it early, and it says so")

local curve = clustering.elbow(triangles)
tap.near(
  { curve:column "k", curve.rows[2].silhouette, curve.rows[4].distortion, curve.rows[6].distortion },
  { { 1, 2, 3, 4, 5, 6 }, 0.9466, 0, 0 },
  PRINTED,
  "the elbow falls to 0 once each different point is a centre"
)
-- Each triangle is two points at one place and one 0.2503 away.
tap.near(curve.rows[2].distortion, 2 / 9 * 0.2503 ^ 2, PRINTED, "it is the mean squared distance to the centre")
tap.equal(#clustering.elbow(karate, { max_k = 4, seeds = "random" }), 4, "max_k ends it")

tap.all(
  {
    { horo.graph.new {}, {} },
    { horo.graph.new { n = 1 }, { 1 } },
    { generate.path(2), { 2 } },
    { generate.complete(9), { 9 } },
  },
  0,
  "graphs with nothing to divide",
  function(case)
    local by_gap, by_silhouette = clustering.kmeans(case[1]), clustering.kmeans(case[1], { k = "silhouette" })
    return { by_gap:sizes(), by_gap.silhouette, by_silhouette:sizes() }, { case[2], 0, case[2] }
  end
)

local function notices(call) return sandbox.lua("horo.clustering.kmeans(" .. call .. ")").errors end
local apart = "horo.graph.new { edges = { { 1, 2 }, { 3, 4 }, { 5, 6 } } }"
tap.contains(notices(apart .. ", { k = 2 }"), "a component without a seed", "an unseeded component gets a notice")
tap.equal(notices(apart .. ", { seeds = { 1, 3, 5 } }"), "", "and seeded ones none")
tap.contains(notices "horo.generate.path(3):with_weights { 1, 2 }", "unless weights = true", "so do unused weights")
tap.contains(notices "horo.generate.path(9), { max_iter = 1 }", "after max_iter = 1", "and so does stopping early")

for _, case in ipairs {
  { karate, { k = 35 }, "k is 35, but the graph has 34 vertices" },
  { karate, { k = "elbow" }, 'k must be a positive integer, "gap" or "silhouette"' },
  { karate, { seeds = { 1, "1" } }, 'seeds has vertex "1" twice' },
  { karate, { seeds = { 1, 2 }, k = 3 }, "k is 3, but there are 2 seeds" },
  { karate, { seeds = { 35 } }, "there is no vertex 35" },
  { karate, { restarts = 5 }, 'restarts needs seeds = "random"' },
  { karate, { damping = 1 }, "damping must be" },
  { graphs.parse "a-b:2 a-b:-1", { weights = true }, "(a-b) has weight -1" },
  { graphs.parse "a-b:1e60", { weights = true }, "scale the weights down" },
  { generate.star(100), { tau = 100 }, "lower tau" },
} do
  tap.raises(function() clustering.kmeans(case[1], case[2]) end, case[3], "refused: " .. case[3])
end
tap.done()
