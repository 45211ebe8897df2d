local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local clustering, generate = horo.clustering, horo.generate

local function percolate(graph, k, limit)
  return clustering.clique_percolation(graph, { k = k, limit = limit }):communities()
end

local function sizes(graph, k)
  local found = clustering.clique_percolation(graph, { k = k }):sizes()
  table.sort(found, function(a, b) return a > b end)
  return found
end

local function range(n)
  local list = {}
  for v = 1, n do
    list[v] = v
  end
  return list
end

-- A complete graph less a matching has 2^pairs maximal cliques.
local function cocktail_party(n, pairs)
  local matching = {}
  for pair = 1, pairs do
    matching[pair] = { 2 * pair - 1, 2 * pair }
  end
  return generate.complete(n):without_edges(matching)
end

-- The survey's example. Its vertex 0 is our vertex 1.
tap.equal(
  percolate(examples.CPM17, 4),
  { { 1, 2, 3, 4, 5, 6, 7 }, { 6, 10, 14, 15, 16, 17 }, { 9, 10, 11, 12, 13 } },
  "the survey's three communities, without its vertex 7"
)
tap.equal(#clustering.maximal_cliques(examples.CPM17, { k = 4 }), 9, "and its nine cliques")
tap.equal(clustering.overlap_matrix(examples.CPM17_CLIQUES), {
  { 4, 3, 2, 1, 0, 0, 0, 0, 0 },
  { 3, 4, 3, 2, 0, 0, 0, 0, 0 },
  { 2, 3, 4, 3, 0, 0, 0, 0, 0 },
  { 1, 2, 3, 4, 0, 0, 1, 0, 0 },
  { 0, 0, 0, 0, 4, 3, 2, 0, 1 },
  { 0, 0, 0, 0, 3, 4, 3, 0, 0 },
  { 0, 0, 0, 1, 2, 3, 4, 0, 0 },
  { 0, 0, 0, 0, 0, 0, 0, 4, 3 },
  { 0, 0, 0, 0, 1, 0, 0, 3, 4 },
}, "their overlap matrix, with entry (4, 7) put right")
tap.equal(clustering.overlap_matrix { { 1, 1, 2 }, {} }, { { 2, 0 }, { 0, 0 } }, "a repeated vertex counts once")

local karate = horo.datasets.load "karate"
tap.equal(#clustering.maximal_cliques(karate), 36, "karate has 36 maximal cliques")
tap.equal(sizes(karate, 3), { 25, 6, 3 }, "karate, k = 3")
tap.equal(percolate(karate, 4), { { 1, 2, 3, 4, 8, 14 }, { 9, 31, 33, 34 }, { 24, 30, 33, 34 } }, "karate, k = 4")
tap.equal({ percolate(karate, 5), percolate(karate, 6) }, { { { 1, 2, 3, 4, 8, 14 } }, {} }, "karate, k = 5 and 6")
tap.equal(percolate(karate, 0x7FFFFFFF), {}, "k may be far past the size of the graph")
if sandbox.data "dolphins.gml" and sandbox.data "football.gml" then
  local dolphins, football = horo.datasets.load "dolphins", horo.datasets.load "football"
  tap.equal(
    { #clustering.maximal_cliques(dolphins), sizes(dolphins, 3), sizes(dolphins, 4) },
    { 84, { 25, 13, 9, 5 }, { 9, 8, 7, 4 } },
    "dolphins"
  )
  tap.equal(
    { #clustering.maximal_cliques(football), #sizes(football, 3), #sizes(football, 4), #sizes(football, 5) },
    { 281, 4, 13, 15 },
    "football"
  )
end

local cases = graphs.assorted()
for _, graph in ipairs {
  generate.erdos_renyi { n = 24, p = 0.5 },
  generate.erdos_renyi { n = 50, p = 0.25 },
  generate.erdos_renyi { n = 90, p = 0.12 },
  generate.barabasi_albert { n = 150, m = 5 },
  generate.watts_strogatz { n = 200, k = 12, p = 0.2 },
  (generate.hyperbolic { n = 300, degree = 8, temperature = 0.4 }),
  cocktail_party(70, 3):with_edges { { 1, "x" }, { 3, "x" }, { 69, "x" }, { 70, "x" } },
} do
  cases[#cases + 1] = { name = tostring(graph), graph = graph }
end

local command = sandbox.python("networkx", sandbox.source .. "/tests/support/cliques.py")
if command then
  local lines = {}
  for index, case in ipairs(cases) do
    local words = { case.graph.n }
    for u, v in case.graph:edges() do
      words[#words + 1] = u .. " " .. v
    end
    lines[index] = table.concat(words, " ") .. "\n"
  end
  command.input = table.concat(lines)
  local answer = sandbox.run(command)
  local expected = assert(load(answer.output), answer.errors)()
  tap.all(
    cases,
    0,
    "maximal cliques match NetworkX",
    function(case, index) return clustering.maximal_cliques(case.graph), expected[index][1] end
  )
  for k = 2, 6 do
    tap.all(
      cases,
      0,
      ("communities match NetworkX for k = %d"):format(k),
      function(case, index) return percolate(case.graph, k), expected[index][k] end
    )
  end
end

-- A limit just under the number of maximal cliques leaves only the way through the smaller ones.
for k = 3, 6 do
  local crowded = {}
  for _, case in ipairs(cases) do
    local limit = #clustering.maximal_cliques(case.graph, { k = k }) - 1
    local fits, found = pcall(percolate, case.graph, k, limit)
    if fits then crowded[#crowded + 1] = { name = case.name, graph = case.graph, found = found } end
  end
  tap.all(
    crowded,
    0,
    ("without maximal cliques, %d graphs have the same communities for k = %d"):format(#crowded, k),
    function(case) return case.found, percolate(case.graph, k) end
  )
end

local party = cocktail_party(60, 30)
tap.equal(percolate(party, 4), { range(60) }, "a billion maximal cliques do not stop a small k")
tap.equal(percolate(generate.complete(300), 100), { range(300) }, "nor do countless small ones stop a large clique")
tap.raises(
  function() percolate(party, 20, 1000) end,
  { "too many cliques", "limit = 1000", "raise the option limit" },
  "with both, it stops at the cap"
)
tap.equal(#clustering.maximal_cliques(cocktail_party(20, 10), { limit = 1024 }), 1024, "the cap can be reached")
tap.raises(
  function() clustering.maximal_cliques(cocktail_party(20, 10), { limit = 1023 }) end,
  "too many maximal cliques: over 1023",
  "but not passed"
)
tap.raises(
  function() clustering.maximal_cliques(generate.complete(51), { limit = 1 }) end,
  "over 50 vertices in all",
  "large cliques count towards it"
)
tap.raises(
  function() clustering.overlap_matrix({ { 1 }, { 2 }, { 3 } }, { limit = 2 }) end,
  "3 sets is past the limit of 2",
  "the matrix has a cap too"
)
tap.raises(function() percolate(karate, 1) end, "k must be an integer from 2", "k = 1 is refused")

require "interrupt" {
  { "clique_percolation(horo.generate.erdos_renyi { n = 500, p = 0.7 }, { k = 24 })", "listing" },
}
tap.done()
