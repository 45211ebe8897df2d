local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local plain = require "plain_divisive"
local result = require "horo.clustering.result"
local girvan_newman, modularity = horo.clustering.girvan_newman, horo.clustering.modularity
local G14, T1, T2, T3, T4 = examples.G14, examples.T1, examples.T2, examples.T3, examples.T4

-- Idle threads would only spin beside the plain version. divisive_runs.lua tries several.
horo.threads(1)

local function spell(deletions, count)
  local words = {}
  for index, row in ipairs(deletions:head(count).rows) do
    words[index] = ("%s-%s:%g"):format(row.u, row.v, row.betweenness)
  end
  return table.concat(words, " ")
end

local together = girvan_newman(G14, { ties = "all" })
tap.equal(spell(together.deletions, 6), "7-8:49 3-7:12 6-7:12 8-9:12 8-12:12 1-2:1", "G14: tied edges go together")
tap.near(together:levels(), {
  { count = 14, modularity = -43 / 578 },
  { count = 6, height = 1, modularity = 301 / 578 },
  { count = 2, height = 2, modularity = 15 / 34 },
  { count = 1, height = 3, modularity = 0 },
}, 1e-12, "in three rounds")
tap.equal(together:cut():communities(), { T1, T2, { 7 }, { 8 }, T3, T4 }, "the best of which leaves 7 and 8 alone")
tap.raises(function() together:cut(4) end, "no level has 4", "a count within a round never occurs")
local singly = girvan_newman(G14)
tap.equal(spell(singly.deletions, 5), "7-8:49 3-7:12 8-9:12 6-7:3 8-12:3", "one at a time, the lowest goes first")
tap.equal(singly:cut():communities(), { T1, { 4, 5, 6, 7 }, { 8, 12, 13, 14 }, T3 }, "and the best cut differs")
tap.near(modularity(G14, singly:cut()), 327 / 578, 1e-12, "and is better")

local karate = horo.datasets.load "karate"
local tree = girvan_newman(karate)
local first = tree.deletions.rows[1]
tap.near({ first.u, first.v, first.betweenness }, { "1", "32", 1999 / 28 }, 1e-12, "karate: 1-32 goes first")
local halved = girvan_newman(karate, { clusters = 2 })
tap.equal(
  { #halved.deletions, halved:cut():communities()[1] },
  { 11, { 1, 2, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22 } },
  "stopping at 2 takes 11 deletions, and misplaces only vertex 3"
)
tap.raises(function() halved:cut(3) end, "from 1 to 2", "and knows no finer level")
tap.equal(tree:cut():communities(), {
  { 1, 2, 4, 8, 12, 13, 14, 18, 20, 22 },
  { 3, 25, 26, 28, 29, 32 },
  { 5, 6, 7, 11, 17 },
  { 9, 15, 16, 19, 21, 23, 24, 27, 30, 31, 33, 34 },
  { 10 },
}, "the best cut has five communities")
tap.near(
  { modularity(karate, tree:cut(2)), modularity(karate, tree:cut()) },
  { 0.36, 0.4013 },
  5e-5,
  "of Q = 0.4013"
)
tap.equal(girvan_newman(G14, { ties = "all", clusters = 3 }).most, 6, "a round is finished even past the count")

local function sorted_sizes(clustering)
  local sizes = clustering:sizes()
  table.sort(sizes)
  return sizes
end

if sandbox.data "dolphins.gml" then
  local dolphins = horo.datasets.load "dolphins"
  local two, best = girvan_newman(dolphins, { clusters = 2 }), girvan_newman(dolphins):cut()
  tap.near(
    { #two.deletions, sorted_sizes(two:cut()), modularity(dolphins, two:cut()) },
    { 6, { 21, 41 }, 0.3787 },
    5e-5,
    "dolphins: two groups after 6 deletions"
  )
  tap.near(
    { sorted_sizes(best), modularity(dolphins, best) },
    { { 2, 7, 12, 20, 21 }, 0.5194 },
    5e-5,
    "five at best"
  )
end
if sandbox.data "football.gml" then
  local football = horo.datasets.load "football"
  local best = girvan_newman(football):cut()
  tap.near({ best.count, modularity(football, best) }, { 10, 0.5996 }, 5e-5, "football: ten at best")
end

local function against_plain(graph, ties)
  local got, deletions, levels = girvan_newman(graph, { ties = ties }), {}, {}
  for index, row in ipairs(got.deletions.rows) do
    deletions[index] = { row.round, row.edge, row.betweenness }
  end
  for _, level in ipairs(got:levels()) do
    levels[level.count] = got:cut(level.count):communities()
  end
  return { deletions, levels }, { plain.girvan_newman(graph, ties == "all") }
end

for _, kind in ipairs {
  { "hops", graphs.assorted() },
  { "lengths in tenths", graphs.assorted(function() return math.random(4) / 10 end) },
} do
  local cases = {}
  for _, case in ipairs(kind[2]) do
    cases[#cases + 1] = case.graph.m <= 140 and case or nil
  end
  for _, ties in ipairs { "one", "all" } do
    local label = ("%s, ties = %s: as if each round started afresh"):format(kind[1], ties)
    tap.all(cases, 1e-11, label, function(case) return against_plain(case.graph, ties) end)
  end
end

local forest = girvan_newman(graphs.parse("1-2 2-3 1-3 4-5 4-6 4-7 5-6 5-7 6-7", 8))
tap.near(
  { #forest.merges, forest:cut():communities(), modularity(forest.graph, forest:cut()) },
  { 5, { { 1, 2, 3 }, { 4, 5, 6, 7 }, { 8 } }, 4 / 9 },
  1e-12,
  "three components give a forest, and are its best cut"
)
tap.raises(function() forest:cut(2) end, "no level has 2", "which cannot be cut in two")

local zero = graphs.parse "a-b:1 b-c:0 c-d:1 a-c:1"
tap.raises(
  function() girvan_newman(zero) end,
  { "edge 2 (b-c) has weight 0", "weights = false" },
  "zero is no length"
)
tap.raises(function() girvan_newman(graphs.parse "a-b:-1") end, "edge 1 (a-b) has weight -1", "nor is less")
tap.equal(spell(girvan_newman(zero, { weights = false }).deletions, 1), "c-d:3", "unless weights are left out")
tap.raises(function() girvan_newman(G14, { ties = "some" }) end, '"one" or "all"', "ties has two values")

local lost = [[local g = horo.graph.new { edges = { {1, 2, 1e-30}, {2, 3, 1.5}, {3, 4, 1}, {4, 1, 1}, {1, 3, 2} } }
  print(#horo.clustering.girvan_newman(g).deletions)]]
local warned = sandbox.lua(lost)
tap.equal(
  { warned.output, select(2, warned.errors:gsub("length 1e%-30", "")) },
  { "5\n", 1 },
  "a length lost in rounding gets one notice"
)

-- With four parallel edges between neighbours, 2^1000 shortest paths lead half way round this ring.
local ring = {}
for edge = 0, 4 * 1000 - 1 do
  ring[edge + 1] = { edge // 4 + 1, (edge // 4 + 1) % 1000 + 1 }
end
local opened = girvan_newman(horo.graph.new { edges = ring }, { clusters = 2 }).deletions
tap.near(
  { #opened, opened.rows[1].betweenness, opened.rows[8].betweenness },
  { 8, 1000 ^ 2 / 8 / 4, 500 * 500 },
  1e-12,
  "path counts may outgrow the lanes"
)

local command = sandbox.python("igraph", sandbox.source .. "/tests/support/girvan_newman.py")
if not command then tap.done() end
local seeded = {}
for seed = 1, 6 do
  seeded[seed] = seed % 2 == 0 and horo.generate.watts_strogatz { n = 70, k = 8, p = 0.2, seed = seed }
    or horo.generate.barabasi_albert { n = 70, m = 4, seed = seed }
  if seed > 4 then
    seeded[seed] = graphs.with_random_weights(seeded[seed], function() return 1 + math.random() end)
  end
  command[#command + 1] = sandbox.path(seed .. ".gml")
  seeded[seed]:write(command[#command])
end
local peer = sandbox.run(command)
assert(peer.status == 0, peer.errors)
local memberships, compared = assert(load(peer.output))(), 0
tap.all(seeded, 0, "igraph has the same levels until the first tie", function(graph, index)
  local ours, got, expected = girvan_newman(graph), {}, {}
  local rows = girvan_newman(graph, { ties = "all" }).deletions.rows
  for step, row in ipairs(rows) do
    if rows[step + 1].round == row.round then break end
    got[row.communities] = ours:cut(row.communities):communities()
    expected[row.communities] = result.partition(graph, memberships[index][row.communities]):communities()
  end
  compared = compared + #got - 1
  return got, expected
end)
tap.ok(compared >= 12, "which is after several splits", compared)
tap.done()
