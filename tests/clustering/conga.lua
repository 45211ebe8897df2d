local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local plain = require "plain_divisive"
local result = require "horo.clustering.result"
local clustering = horo.clustering
local conga, pair_betweenness, split_betweenness =
  clustering.conga, clustering.pair_betweenness, clustering.split_betweenness

-- Idle threads would only spin beside the plain version. divisive_runs.lua tries several.
horo.threads(1)

local function steps_of(cover)
  local steps = {}
  for index, row in ipairs(cover.steps.rows) do
    steps[index] = { row.action, row.u, row.betweenness }
  end
  return steps
end

local bowtie = examples.bowtie
tap.equal(
  { pair_betweenness(bowtie, 3) },
  { { { 0, 0, 2, 2 }, { 0, 0, 2, 2 }, { 2, 2, 0, 0 }, { 2, 2, 0, 0 } }, { 1, 2, 4, 5 } },
  "bowtie: only pairs from both wings pass the middle"
)
tap.equal({ split_betweenness(bowtie, "3") }, { 8, { 1, 2 }, { 4, 5 } }, "so it splits between them")
tap.equal({ split_betweenness(graphs.parse "1-2", 1) }, { 0, { 2 }, {} }, "one neighbour cannot be divided")
local wings = conga(bowtie, { clusters = 2 })
tap.equal(wings:communities(), { { 1, 2, 3 }, { 3, 4, 5 } }, "CONGA gives the wings")
tap.equal(
  wings.steps.rows,
  { { step = 1, action = "split", u = "3", betweenness = 8, communities = 2, moved = "4, 5" } },
  "in one step"
)
tap.equal(steps_of(conga(bowtie, { clusters = 3 }))[2], { "delete", "1", 2 }, "and then every edge scores 2")
tap.equal(
  conga(bowtie, { clusters = 99 }):communities(),
  { { 1 }, { 2 }, { 3 }, { 3 }, { 4 }, { 5 } },
  "to the end"
)
local star = horo.generate.star(5)
tap.equal(
  { split_betweenness(star, 1, { split = "exact" }), steps_of(conga(star, { clusters = 2, split = "exact" })) },
  { 8, { { "delete", "1", 8 } } },
  "a split that only ties with an edge loses"
)

local karate = horo.datasets.load "karate"
for _, split in ipairs { "greedy", "exact" } do
  tap.near(
    { split_betweenness(karate, 1, { split = split }) },
    { 378.2381, { 2, 3, 4, 8, 9, 14, 20, 32 }, { 5, 6, 7, 11, 12, 13, 18, 22 } },
    1e-7,
    "karate: the " .. split .. " split of vertex 1"
  )
end
tap.near(
  { split_betweenness(karate, 2), (split_betweenness(karate, 2, { split = "exact" })) },
  { 38.6238, 47.6238 },
  1e-6,
  "greedy falls short on vertex 2"
)
local halves = conga(karate, { clusters = 2 })
tap.near(
  steps_of(halves),
  { { "split", "1", 378.2381 }, { "split", "2", 344.2333 }, { "delete", "4", 550 } },
  1e-6,
  "two splits and a deletion"
)
tap.equal(
  { halves:communities()[2], halves:sizes() },
  { { 1, 2, 5, 6, 7, 11, 12, 13, 17, 18, 22 }, { 25, 11 } },
  "give two clusters that share 1 and 2"
)
tap.equal(steps_of(conga(karate, { clusters = 2, horizon = 34 })), steps_of(halves), "a horizon of n is none")
tap.near(
  steps_of(conga(karate, { clusters = 2, horizon = 20 })),
  steps_of(halves),
  1e-12,
  "nor is one past all paths"
)

if sandbox.data "dolphins.gml" then
  local cover, shared = conga(horo.datasets.load "dolphins", { clusters = 2 }), {}
  for v, holders in ipairs(cover:membership()) do
    shared[#shared + 1] = #holders > 1 and v or nil
  end
  tap.equal({ #cover.steps, cover:sizes(), shared }, { 4, { 41, 23 }, { 31, 37 } }, "dolphins: two are shared")
end

local function up_to(most, cases)
  local small = {}
  for _, case in ipairs(cases) do
    small[#small + 1] = case.graph.n <= most and case.graph.m <= 4 * most and case or nil
  end
  return small
end

local function draw() return math.random(3) end

for _, kind in ipairs {
  { "hops" },
  { "lengths", draw = draw },
  { "2 hops", horizon = 2 },
  { "3 hops", horizon = 3 },
} do
  tap.all(up_to(35, graphs.assorted(kind.draw)), 1e-12, "pairs and splits by " .. kind[1], function(case)
    local simple, got, expected = case.graph:undirected():simplify(), {}, {}
    for v, pair in ipairs(plain.pairs(simple, kind.horizon)) do
      local neighbors, matrix = simple:neighbors(v), {}
      for row, u in ipairs(neighbors) do
        matrix[row] = {}
        for column, w in ipairs(neighbors) do
          matrix[row][column] = pair[u][w] or 0
        end
      end
      got[v], expected[v] = { pair_betweenness(case.graph, v, { horizon = kind.horizon }) }, { matrix, neighbors }
      for split, most in pairs { greedy = 99, exact = 8 } do
        if #neighbors >= 2 and #neighbors <= most then
          got[v][split] = { split_betweenness(case.graph, v, { horizon = kind.horizon, split = split }) }
          expected[v][split] = { plain.split[split](pair, neighbors) }
        end
      end
    end
    return got, expected
  end)
end

-- Small groups that share members, so that splits are frequent.
local function clubs(seed)
  horo.seed(seed)
  local edges = {}
  for _ = 1, 9 do
    local members = { math.random(18), math.random(18), math.random(18), math.random(18) }
    for pair = 0, math.random(4, 5) do
      edges[#edges + 1] = { members[pair % 4 + 1], members[(pair + 1 + pair // 4) % 4 + 1] }
    end
  end
  return { name = "clubs " .. seed, graph = horo.graph.new { edges = edges } }
end

local splits = 0
for _, kind in ipairs {
  { "CONGA", {} },
  { "CONGA with lengths", {}, draw },
  { "CONGA with exact splits", { split = "exact" }, most = 3 },
  { "CONGO at 1", { horizon = 1 }, most = 3 },
  { "CONGO at 2", { horizon = 2 } },
  { "CONGO at 3", { horizon = 3 } },
} do
  local cases, options = up_to(kind.most or 15, graphs.assorted(kind[3])), kind[2]
  for seed = 1, kind.most or 5 do
    local case = clubs(seed)
    case.graph = kind[3] and graphs.with_random_weights(case.graph, kind[3]) or case.graph
    cases[#cases + 1] = case
  end
  options.clusters = 99
  tap.all(cases, 1e-11, kind[1] .. " takes the plain steps, and has the plain levels", function(case)
    local cover, steps, levels = conga(case.graph, options), plain.conga(case.graph, options)
    local got = {}
    for count, lists in pairs(levels) do
      got[count] = cover.dendrogram:cut(count):communities()
      levels[count] = result.cover(case.graph, lists):communities()
    end
    splits = splits + #cover.dendrogram.leaves - case.graph.n
    return { steps_of(cover), got }, { steps, levels }
  end)
end
tap.ok(splits > 50, "and many of those steps are splits", splits)

local grid, total = horo.generate.grid { rows = 24, columns = 24 }, 0
for _, row in ipairs((pair_betweenness(grid, 300))) do
  total = total + horo.vector(row):sum() / 2
end
tap.near(total, 2 * horo.centrality.betweenness(grid)[300], 1e-12, "a vertex's pairs add up to its betweenness")

local parts = sandbox.lua "print(horo.clustering.conga(horo.graph.new { n = 3 }, { clusters = 2 }).count)"
tap.contains(parts.output .. parts.errors, { "3\n", "has 3 components already" }, "too few clusters get a notice")

local hub = horo.generate.star(40)
tap.raises(function() conga(karate) end, "'clusters' is missing", "the number of clusters must be given")
tap.raises(function() conga(graphs.parse "a-b:0", { clusters = 2 }) end, "(a-b) has weight 0", "zero is no length")
tap.raises(
  function() conga(hub, { clusters = 2, split = "exact" }) end,
  { "vertex 1 has 39 neighbours", "max_degree is 30", "greedy" },
  "an exact split of a hub is refused"
)
tap.raises(function() pair_betweenness(horo.generate.star(5002), 1) end, "max_degree is 5000", "so is a vast table")
tap.raises(
  function() conga(hub, { clusters = 2, split = "exact", max_degree = 65 }) end,
  "0 to 64",
  "and 2^65 tries"
)
tap.equal(
  conga(horo.generate.complete(40), { clusters = 2, split = "exact" }):sizes(),
  { 1, 39 },
  "a high degree is no obstacle where no split could win"
)

local chain = {}
for square = 0, 1099 do
  for _, ends in ipairs { { 1, 2 }, { 1, 3 }, { 2, 4 }, { 3, 4 } } do
    chain[#chain + 1] = { 3 * square + ends[1], 3 * square + ends[2] }
  end
end
chain = horo.graph.new { edges = chain }
tap.near(split_betweenness(chain, 1651), 2 * 1650 ^ 2, 1e-12, "path counts may pass a double")
tap.raises(
  function() conga(chain, { clusters = 2, horizon = 3000 }) end,
  "too many shortest",
  "but not in a horizon"
)
tap.done()
