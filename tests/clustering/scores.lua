-- Scores of one clustering: modularity, stability, conductance, and where communities meet.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local examples = require "experiments.communities.examples"
local plain = require "plain_scores"
local result = require "horo.clustering.result"
local clustering = horo.clustering

local bowtie = examples.bowtie
local halves = clustering.new(bowtie, { { 1, 2, 3 }, { 4, 5 } })
tap.near(clustering.modularity(bowtie, halves), 1 / 9, 1e-15, "the survey's bowtie has modularity 1/9")
tap.all(
  { 1 / 9, 1 / 9, 1 / 36 },
  1e-15,
  "and stability 1/9, 1/9 and 1/36",
  function(expected, steps) return clustering.stability(bowtie, halves, { steps = steps }), expected end
)
tap.near(
  clustering.conductance(bowtie, halves),
  { 1 / 2, 1 / 2 },
  1e-15,
  "2 of the lesser side's 4 edge ends cross"
)

local looped = graphs.parse "1-2 1-3 2-3 4-5 4-6 5-6 3-4 1-1"
local triangles = clustering.new(looped, { { 1, 2, 3 }, { 4, 5, 6 } })
tap.equal(clustering.modularity(looped, triangles), 47 / 128, "a loop counts twice in its vertex's degree")
tap.near(
  clustering.modularity(looped:simplify(), triangles),
  5 / 14,
  1e-15,
  "the edges are those of the graph given"
)
tap.equal(
  clustering.modularity(looped, clustering.new(looped, { { 1, 2, 3, 4, 5, 6 } })),
  0,
  "one community scores 0"
)
tap.all({ 1e-320, 1e-200, 1e200, 1e308 }, 1e-15, "the scale of the weights changes nothing", function(weight)
  local scaled = graphs.with_random_weights(looped, function() return weight end)
  return { clustering.modularity(scaled, triangles), clustering.stability(scaled, triangles) }, {
    47 / 128,
    47 / 128,
  }
end)

local cases = {}
for index, case in ipairs(graphs.assorted(function() return math.random(5) / 2 end)) do
  if case.graph.m > 0 and case.graph.m < 100 then
    case.partition, case.steps = plain.random_partition(case.graph, 1 + index % 7), 1 + index % 5
    cases[#cases + 1] = case
  end
end
tap.all(
  cases,
  1e-12,
  "stability is the modularity of the walk's matrix",
  function(case)
    return clustering.stability(case.graph, case.partition, { steps = case.steps }),
      plain.stability(case.graph, case.partition, case.steps)
  end
)
local large, truth = horo.generate.lfr { n = 2000, mu = 0.3, seed = 1 }
horo.threads(1)
local serial = clustering.stability(large, truth, { steps = 3 })
tap.all({ 2, 7 }, 0, "stability has the same bits on any threads", function(threads)
  horo.threads(threads)
  return clustering.stability(large, truth, { steps = 3 }), serial
end)

local signed, edgeless = graphs.parse "a-b:1 b-c:-2", horo.graph.new { n = 2 }
local whole, apart = clustering.new(signed, { { "a", "b", "c" } }), clustering.new(edgeless, { { 1 }, { 2 } })
for _, name in ipairs { "modularity", "stability", "conductance" } do
  tap.raises(function() clustering[name](signed, whole) end, { "b - c", "-2" }, name .. " names a negative edge")
end
tap.equal(clustering.modularity(signed, whole, { weights = false }), 0, "unless weights are ignored")
for _, name in ipairs { "modularity", "stability" } do
  tap.raises(function() clustering[name](edgeless, apart) end, "no edges", name .. " needs an edge")
  tap.raises(function() clustering[name](signed:with_weights { 0, 0 }, whole) end, "weigh 0", "of some weight")
end
tap.equal(clustering.conductance(edgeless, apart), { 0, 0 }, "conductance is 0 where no edge leaves")

local sharing = clustering.new(bowtie, { { 1, 2, 3 }, { 3, 4, 5 } })
tap.raises(function() clustering.modularity(bowtie, sharing) end, 'vertex "3" is in 2', "a cover has no modularity")
tap.near(
  clustering.modularity(bowtie, result.cover(bowtie, halves:communities())),
  1 / 9,
  1e-15,
  "unless it holds each vertex once"
)
tap.equal(clustering.conductance(bowtie, sharing), { 1 / 2, 1 / 2 }, "but it has conductances")

local forward, backward = graphs.parse "a-b b-c c-d d-e c-e", graphs.parse "e-c e-d d-c c-b b-a"
local tail = clustering.new(forward, { { "a" }, { "b", "c" }, { "d", "e" } })
tap.equal(
  clustering.modularity(backward, tail),
  clustering.modularity(forward, tail),
  "vertices are matched by name"
)
tap.near(clustering.conductance(backward, tail), { 1, 3 / 5, 1 / 2 }, 1e-15, "and communities keep their numbers")
tap.raises(function() clustering.modularity(bowtie, tail) end, 'has no vertex "1"', "other names are refused")
tap.raises(function() clustering.modularity(looped, halves) end, "6 and 5 vertices", "and so is another size")

local percolated = clustering.new(examples.CPM17, {
  { "0", "1", "2", "3", "4", "5", "6" },
  { "5", "9", "13", "14", "15", "16" },
  { "8", "9", "10", "11", "12" },
})
local statistics = clustering.cover_statistics(percolated)
tap.equal(statistics, {
  memberships = { 1, 1, 1, 1, 1, 2, 1, 0, 1, 2, 1, 1, 1, 1, 1, 1, 1 },
  sizes = { 7, 6, 5 },
  degrees = { 1, 2, 1 },
  overlaps = { { 1, 2, 1 }, { 2, 3, 1 } },
}, "the statistics of the survey's cover")
tap.contains(statistics, { "memberships  vector of 17 vertices", "2 pairs" }, "which print briefly")
tap.equal(
  clustering.cover_statistics(clustering.new(bowtie, { { 1, 2, 5 }, { 1, 3, 4, 5 }, { 2, 3 }, { 1, 4 } })).overlaps,
  { { 1, 2, 2 }, { 1, 3, 1 }, { 1, 4, 1 }, { 2, 3, 2 }, { 2, 4, 1 } },
  "overlaps come in order"
)
tap.raises(
  function() clustering.cover_statistics(percolated, { max_overlaps = 1 }) end,
  "raise max_overlaps",
  "their number has a cap"
)

local wings = result.edge_partition(bowtie, { 1, 1, 1, 2, 2, 2 })
tap.equal(clustering.boundary_vertices(wings), { 3 }, "the bowtie's middle is its boundary vertex")
tap.equal(
  clustering.fractions(wings),
  { { 1 }, { 1 }, { 0.5, 0.5 }, { [2] = 1 }, { [2] = 1 } },
  "half in each wing"
)
tap.equal(
  clustering.fractions(result.edge_partition(bowtie, { 1, 1, 1, 1, 0, 2 }))[3],
  { 3 / 4, 1 / 4 },
  "fractions go by the number of edges"
)
tap.equal(clustering.fractions(percolated)[8], {}, "an uncovered vertex has none")
tap.equal(
  clustering.boundary_edges(halves),
  { { 3, 5 }, { 3, 4 } },
  "a partition's boundary edges join communities"
)
tap.equal(clustering.boundary_vertices(halves), { 3, 4, 5 }, "and their ends are its boundary vertices")
tap.equal(clustering.boundary_edges(sharing), {}, "an edge whose ends share a community is none")
tap.done()
