local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local plain = require "plain_merging"
local clustering = horo.clustering
local greedy = clustering.greedy_modularity

for turn, kind in ipairs {
  { "ties to the lowest pair", 1 },
  { "weights, some of them 0", 1, function() return math.random(0, 4) end },
  { "a resolution", 2.5, function() return 0.1 + math.random() end },
} do
  tap.all(
    graphs.in_turn(graphs.assorted(kind[3]), turn, 3),
    0,
    "the merges are the definition's: " .. kind[1],
    function(case)
      return greedy(case.graph, { resolution = kind[2] }).merges, plain.greedy_modularity(case.graph, kind[2])
    end
  )
end

local karate = horo.datasets.load "karate"
local best = greedy(karate):cut()
tap.equal(best:sizes(), { 8, 9, 17 }, "karate has Clauset, Newman and Moore's three communities")
tap.near(clustering.modularity(karate, best), 0.3807, 5e-5, "and their modularity")

tap.all({ 0.1, 1e-300, 1e300 }, 0, "the scale of the weights changes nothing", function(weight)
  return greedy(graphs.with_random_weights(karate, function() return weight end)).merges, greedy(karate).merges
end)
local weighted = graphs.with_random_weights(karate, math.random)
tap.equal(greedy(weighted, { weights = false }):cut():sizes(), best:sizes(), "weights = false ignores them")
local arcs = horo.graph.new { edges = graphs.edge_list(karate), directed = true }
tap.equal(greedy(arcs, { directed = false }):levels(), greedy(karate):levels(), "directed = false ignores arrows")

local apart = greedy(graphs.parse("1-2 2-3 1-3 4-5 4-6 4-7 5-6 5-7 6-7", 8))
tap.equal(apart.heights, { 1, 2, 3, 4, 5 }, "components are never merged, and a height is a merge's number")
tap.equal(apart:cut():communities(), { { 1, 2, 3 }, { 4, 5, 6, 7 }, { 8 } }, "the best cut is the components")
tap.equal(greedy(horo.graph.new {}):cut().count, 0, "the empty graph has no community")
tap.raises(
  function() greedy(graphs.parse "a-b:1 b-c:-2") end,
  { "b - c", "negative" },
  "a negative weight is named"
)
tap.raises(function() greedy(karate, { resolution = math.huge }) end, "resolution must", "no infinite resolution")

if sandbox.data "dolphins.gml" then
  local dolphins = horo.datasets.load "dolphins"
  local found = greedy(dolphins):cut()
  tap.equal(found:communities(), {
    { 1, 3, 11, 13, 15, 17, 21, 34, 35, 38, 39, 41, 43, 44, 45, 47, 48, 50, 51, 53, 54, 59, 62 },
    { 2, 6, 7, 8, 10, 14, 18, 20, 23, 26, 27, 28, 29, 31, 32, 33, 42, 49, 55, 57, 58, 61 },
    { 4, 5, 9, 12, 16, 19, 22, 24, 25, 30, 36, 46, 52, 56, 60 },
    { 37, 40 },
  }, "dolphins: Table 5.14 of the k-means thesis")
  tap.near(clustering.modularity(dolphins, found), 0.4955, 5e-5, "and its modularity")
end
tap.done()
