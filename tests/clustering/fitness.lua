local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local plain = require "plain_growth"
local result = require "horo.clustering.result"
local fitness, natural = horo.clustering.fitness, horo.clustering.natural_community
local G14, T1, T2, T3, T4 = examples.G14, examples.T1, examples.T2, examples.T3, examples.T4
local LEFT, RIGHT, SEEDS = { 1, 2, 3, 4, 5, 6, 7 }, { 8, 9, 10, 11, 12, 13, 14 }, { 1, 4, 10, 13, 7, "8" }
local APART = { T1, T2, { 7 }, { 8 }, T3, T4 }

tap.all(
  {
    { 1, {}, T1, 6 / 7 },
    { "13", {}, T4, 6 / 7 },
    { 1, { alpha = 1.5, ties = "all" }, T1, 0.323970 },
    { 7, { ties = "all" }, LEFT, 16 / 17 },
    { 7, { alpha = 1.5, ties = "all" }, { 7 }, 0 },
    { 7, {}, T1, 6 / 7 },
    { 7, { alpha = "3/2" }, T1, 0.323970 },
    { 7, { keep_seed = true }, { 1, 2, 3, 7 }, 8 / 10 },
  },
  1e-6,
  "G14: natural communities, and their fitness",
  function(case) return { natural(G14, case[1], case[2]) }, { case[3], case[4] } end
)
tap.equal(
  fitness(G14, { ties = "all", seeds = SEEDS }):communities(),
  { T1, LEFT, T2, RIGHT, T3, T4 },
  "the survey's cover needs ties = all"
)
tap.equal(
  fitness(G14, { alpha = 1.5, ties = "all", seeds = SEEDS }):communities(),
  APART,
  "at 1.5 it has no halves"
)
tap.equal(fitness(G14, { seeds = SEEDS }):communities(), APART, "one at a time, 7 and 8 are dropped and left alone")
tap.equal(
  fitness(G14, { ties = "all", seeds = { 7, 1, 7, 8 } }):communities(),
  { LEFT, RIGHT },
  "a seed that is covered by its turn is passed over"
)

local karate = horo.datasets.load "karate"
tap.equal(fitness(karate, { alpha = 0.6 }):sizes(), { 34 }, "karate: one community at 0.6")
tap.all(
  { 0.77, 0.8, 0.84 },
  0,
  "two that share five members from 0.77 to 0.84",
  function(alpha)
    return fitness(karate, { alpha = alpha }):communities(),
      {
        { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 17, 18, 20, 22, 31 },
        { 3, 9, 10, 14, 15, 16, 19, 21, 23, 24, 25, 26, 27, 28, 29, 30, 31, 32, 33, 34 },
      }
  end
)
tap.equal(fitness(karate):communities(), {
  { 1, 2, 3, 4, 8, 9, 10, 12, 13, 14, 18, 20, 22, 31 },
  { 5, 6, 7, 11, 17 },
  { 9, 10, 15, 16, 19, 21, 23, 24, 27, 28, 30, 31, 33, 34 },
  { 25, 26, 29, 32 },
}, "four at 1")

local cases = {}
for _, case in ipairs(graphs.assorted()) do
  cases[#cases + 1] = case.graph.m <= 130 and case or nil
end
for _, rule in ipairs {
  { alpha = 1 },
  { alpha = 0 },
  { alpha = 0.5, ties = "all" },
  { alpha = 1, ties = "all" },
  { alpha = 2, ties = "all" },
  { alpha = 1.2, keep_seed = true },
  { alpha = 1.5, ties = "all", keep_seed = true },
} do
  local label = ("alpha = %g, ties = %s%s"):format(
    rule.alpha,
    rule.ties or "one",
    rule.keep_seed and ", kept" or ""
  )
  tap.all(cases, 1e-12, label .. ": the plain cover, and last community", function(case)
    local graph, adjacent = case.graph, plain.adjacency(case.graph)
    local got = { fitness(graph, rule):communities() }
    local expected = { result.cover(graph, plain.fitness(adjacent, rule)):communities() }
    if graph.n > 0 then
      got[2], expected[2] = { natural(graph, graph.n, rule) }, { plain.natural_community(adjacent, graph.n, rule) }
    end
    return got, expected
  end)
end

-- A path's end has fitness 2 / 3^alpha with one neighbour, and 4 / 5^alpha with two.
local path, turning = horo.generate.path(4), math.log(2) / math.log(5 / 3)
tap.equal(
  { #natural(path, 1, { alpha = turning - 1e-13 }) > 2, #natural(path, 1, { alpha = turning + 1e-13 }) },
  { true, 2 },
  "the least gain is enough"
)

local network = horo.generate.watts_strogatz { n = 200, k = 6, p = 0.1, seed = 1 }
local function shuffled(options) return fitness(network, options):communities() end
tap.equal(
  shuffled { seed = 5 },
  shuffled { seed = 5, shuffle = true },
  "a seed shuffles, in the same way each time"
)
tap.ok(tap.difference(shuffled { seed = 5 }, shuffled { seed = 6 }, 0), "another seed gives another cover")
tap.equal(shuffled { seed = 5, shuffle = false }, shuffled {}, "shuffle = false overrules it")
horo.seed(3)
local drawn = shuffled { shuffle = true }
horo.seed(3)
tap.equal(
  { shuffled {}, shuffled { shuffle = true } },
  { shuffled {}, drawn },
  "only a shuffle draws from the stream"
)

tap.raises(function() fitness(G14, { alpha = 21 }) end, "from 0 to 20", "alpha has a range")
tap.raises(function() fitness(G14, { seeds = { 1, "x" } }) end, { "seeds: ", "x" }, "seeds must be vertices")
tap.raises(function() natural(G14, 15) end, "15", "and so must the start")
local ignored = sandbox.lua "horo.clustering.fitness(horo.graph.new { edges = { { 1, 2, -3 } }, directed = true })"
tap.contains(ignored.errors, { "cannot use weights", "cannot use directions" }, "what is ignored gets a notice")
tap.done()
