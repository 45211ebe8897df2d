local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples, plain = require "experiments.communities.examples", require "plain_merging"
local clustering, generate = horo.clustering, horo.generate
local walktrap = clustering.walktrap

-- Costs are tiny, so they are compared by their logarithms.
local function logarithms(costs)
  local list = {}
  for index, cost in ipairs(costs) do
    list[index] = cost == 0 and "zero" or math.log(cost)
  end
  return list
end

local bowtie = walktrap(examples.bowtie, { steps = 2 })
tap.near(bowtie.heights, { 0, 0, 25136 / 11390625, 625136 / 56953125 }, 1e-16, "the bowtie's costs")
tap.equal(bowtie:cut(2):communities(), { { 1, 2, 3 }, { 4, 5 } }, "and its tie goes to the lowest pair")

local g14, small = walktrap(examples.G14, { steps = 3, cut = "eta" }), 1.64047e-4
local COSTS = { 0, 0, 0, 0, small, small, small, small, 6.10029e-4, 4.51754e-3, 1.08410e-2, 1.35926e-2, 1.33167e-2 }
tap.near(logarithms(g14.heights), logarithms(COSTS), 1e-6, "G14's costs, the last of which falls")
tap.near({ g14.eta[5], g14.eta[6], g14.eta[10] }, { nil, 1, 7.405 }, 1e-4, "eta skips a zero denominator")
local FIVE = { examples.T1, examples.T2, { 7, 8 }, examples.T3, examples.T4 }
tap.equal(g14:cut():communities(), FIVE, "the cut by eta is the level before the steepest merge")
local sigma = 0
for _, members in ipairs(FIVE) do
  for _, v in ipairs(members) do
    sigma = sigma + clustering.walk_distance(examples.G14, v, members, { steps = 3 }) ^ 2 / 14
  end
end
tap.near(g14.sigma[9], sigma, 1e-16, "sigma is the mean squared distance to one's community")
tap.equal(walktrap(generate.complete(5), { cut = "eta" }):cut().count, 1, "without any eta, modularity decides")

local function against_definition(cases, steps, label)
  tap.all(cases, 1e-8, "merges and costs are the definition's: " .. label, function(case, index)
    local options = { steps = steps or 1 + index % 5, memory = index % 3 == 0 and 0 or nil }
    local tree = walktrap(case.graph, options)
    local merges, costs = plain.walktrap(case.graph, options.steps)
    return { tree.merges, logarithms(tree.heights) }, { merges, logarithms(costs) }
  end)
end
against_definition(graphs.in_turn(graphs.assorted(), 1, 3), nil, "1 to 5 steps, also with no memory")
local with_weights = graphs.assorted(function() return math.random(0, 30) / 10 end)
against_definition(graphs.in_turn(with_weights, 2, 3), nil, "weighted")
against_definition(
  { { graph = generate.erdos_renyi { n = 40, p = 0.6, seed = 1 } } },
  7,
  "walks that have nearly mixed"
)
local cycle = { graph = generate.watts_strogatz { n = 90, k = 4, p = 0.05, seed = 1 } }
against_definition({ cycle, cycle, cycle }, 2, "walks that stay local")

local karate = horo.datasets.load "karate"
local function check_cut(name, graph, steps, sizes, modularity)
  local found = walktrap(graph, { steps = steps }):cut()
  local got = found:sizes()
  table.sort(got)
  tap.near(
    { type(sizes) == "table" and got or #got, clustering.modularity(graph, found) },
    { sizes, modularity },
    5e-5,
    ("%s, %d steps"):format(name, steps)
  )
end
for steps = 2, 4 do
  check_cut("karate", karate, steps, { 5, 6, 11, 12 }, 0.4198)
end
check_cut("karate", karate, 5, { 5, 14, 15 }, 0.3944)
tap.equal(walktrap(karate):cut():communities(), {
  { 1, 2, 3, 4, 8, 12, 13, 14, 18, 20, 22 },
  { 5, 6, 7, 11, 17 },
  { 9, 10, 15, 16, 19, 21, 23, 27, 30, 31, 33, 34 },
  { 24, 25, 26, 28, 29, 32 },
}, "the default is 4 steps")
tap.equal(walktrap(karate, { cut = "eta" }):cut().count, 32, "on karate, early costs mislead eta")
if sandbox.data "dolphins.gml" then
  check_cut("dolphins", horo.datasets.load "dolphins", 4, { 2, 16, 21, 23 }, 0.4888)
end
for steps = 2, sandbox.data "football.gml" and 5 or 0 do
  check_cut("football", horo.datasets.load "football", steps, 10, 0.6029)
end

local three = graphs.parse("1-2 2-3 1-3 4-5 4-6 4-7 5-6 5-7 6-7", 8)
local forest = walktrap(three)
tap.equal({ #forest.merges, forest:cut():communities() }, { 5, three:components() }, "components give a forest")
tap.raises(function() forest:cut(2) end, "no level has 2 communities", "which has no coarser cut")
tap.all({ 0.1, 1e-200, 1e200 }, 1e-9, "scaling the weights only scales the costs", function(weight)
  local scaled, unscaled =
    walktrap(graphs.with_random_weights(karate, function() return weight end)), walktrap(karate)
  return { scaled.merges, scaled.sigma[33] * weight }, { unscaled.merges, unscaled.sigma[33] }
end)
local weighted = graphs.with_random_weights(karate, math.random)
tap.equal(walktrap(weighted, { weights = false }):levels(), walktrap(karate):levels(), "weights = false")

local rows, degree = plain.walks(weighted, 3)
local function from(start, steps) return clustering.walk_probabilities(weighted, start, { steps = steps }) end
tap.near(from(3, 3), rows[3], 1e-14, "walk_probabilities is a row of the matrix's power")
tap.near(degree[1] * from(1, 3)[34], degree[34] * from("34", 3)[1], 1e-14, "the walk is reversible")
local stationary = horo.vector(degree) / horo.vector(degree):sum()
tap.near(from({ 1, 17 }, 1000), stationary, 1e-12, "and ends in proportion to the degrees")
tap.near(
  clustering.walk_distance(weighted, { 1, 2, 2, "3" }, { 3, 34 }, { steps = 3 }) ^ 2,
  plain.squared_distance(weighted, 3)({ 1, 2, 3 }, { 3, 34 }),
  1e-15,
  "walk_distance takes communities, as sets"
)

local planted, truth = generate.lfr { n = 1000, mu = 0.3, seed = 1 }
tap.ok(clustering.nmi(walktrap(planted):cut(), truth) >= 0.95, "an LFR graph at mixing 0.3 is recovered")
local hubs = generate.barabasi_albert { n = 550, m = 2, seed = 1 }
horo.threads(1)
local expected = walktrap(hubs)
tap.equal(walktrap(hubs, { memory = 1 }).merges, expected.merges, "the same with a megabyte of memory")
local _, paths = horo.simd()
tap.all({ 1, 2, 3 }, 0, "the same bits on 2 and 7 threads, and on every SIMD path", function(index)
  horo.threads(index == 1 and 7 or 2)
  horo.simd(paths[index] or paths[1])
  local tree = walktrap(hubs)
  return { tree.merges, tree.heights }, { expected.merges, expected.heights }
end)

tap.raises(function() walktrap(graphs.parse "a-b:-1") end, { "a - b", "negative" }, "a negative weight is named")
tap.raises(function() walktrap(karate, { steps = 0 }) end, "steps must", "a walk needs a step")
tap.raises(function() clustering.walk_distance(karate, 1, {}) end, "b must be a vertex or a list", "and a start")
tap.raises(function() clustering.walk_distance(karate, { 35 }, 1) end, "vertex 35", "that exists")
tap.done()
