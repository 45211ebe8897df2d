local horo, tap, graphs = require "horo", require "tap", require "graphs"
local generate, spell = horo.generate, graphs.spell

local function seeds(count)
  local list = {}
  for seed = 1, count do
    list[seed] = seed
  end
  return list
end

local function simple_size(graph) return { graph.m, graph:simplify().m } end

tap.equal(spell(generate.path(4)), "1-2 2-3 3-4", "path")
tap.equal(spell(generate.cycle { n = 4 }), "1-2 2-3 3-4 4-1", "cycle")
tap.equal(spell(generate.star { n = 4 }), "1-2 1-3 1-4", "star")
tap.equal(spell(generate.complete(4)), "1-2 1-3 1-4 2-3 2-4 3-4", "complete")
tap.equal(spell(generate.tree { n = 6 }), "1-2 1-3 2-4 2-5 3-6", "binary tree")
tap.equal(spell(generate.tree { n = 5, children = 3 }), "1-2 1-3 1-4 2-5", "ternary tree")
tap.equal(spell(generate.grid { rows = 2, columns = 3 }), "1-2 1-4 2-3 2-5 3-6 4-5 5-6", "grid")
tap.equal(
  { generate.path(0).n, generate.star(1).m, generate.grid { rows = 0, columns = 5 }.n },
  { 0, 0, 0 },
  "tiny sizes"
)

tap.all(seeds(200), 0, "BA(30, 4) starts from a 5-clique: 110 edges, no degree under 4", function(seed)
  local graph = generate.barabasi_albert { n = 30, m = 4, seed = seed }
  return { simple_size(graph), horo.centrality.degree(graph):min() >= 4 }, { { 110, 110 }, true }
end)
local shares = horo.metrics.degree_distribution(generate.barabasi_albert { n = 100000, m = 3, seed = 1 })
tap.all(
  { 3, 4, 5, 8 },
  0.005,
  "its degrees follow 2m(m + 1) / (k(k + 1)(k + 2))",
  function(k) return shares[k], 24 / (k * (k + 1) * (k + 2)) end
)

local function small_world(n, k, p, seed, mode)
  return generate.watts_strogatz { n = n, k = k, p = p, seed = seed, mode = mode }
end
tap.equal(simple_size(small_world(7, 6, 1, 1)), { 21, 21 }, "rewiring a complete graph ends")
tap.all(
  seeds(2000),
  0,
  "so does a nearly complete one, without loops or repeats",
  function(seed) return simple_size(small_world(6, 4, 1, seed)), { 12, 12 } end
)
tap.all(
  seeds(50),
  0,
  "a sparse one keeps its edge count too",
  function(seed) return simple_size(small_world(40, 10, 0.7, seed)), { 200, 200 } end
)
tap.near(
  horo.metrics.clustering(small_world(20000, 10, 0.2, 1)),
  2 / 3 * 0.8 ^ 3,
  0.01,
  "clustering falls as (1 - p)^3 (Barrat and Weigt)"
)
local added = small_world(10000, 10, 0.2, 1, "add")
tap.near(added.m - 50000, 2000, 0.06, 'mode "add" gives each vertex one more edge with probability p')
tap.equal(
  added:without_edges(graphs.edge_list(small_world(10000, 10, 0))).m,
  added.m - 50000,
  "and keeps the whole ring"
)
tap.equal(simple_size(small_world(5, 4, 1, 1, "add")), { 10, 10 }, "and adds none where none fits")

for _, directed in ipairs { false, true } do
  local kind, all = directed and "directed" or "undirected", directed and 56 or 28
  tap.all(
    seeds(all + 1),
    0,
    kind .. " G(n, M) has M distinct edges at every density",
    function(seed)
      return simple_size(generate.erdos_renyi { n = 8, m = seed - 1, directed = directed, seed = seed }),
        { seed - 1, seed - 1 }
    end
  )
  for _, model in ipairs { { n = 5, p = 0.3 }, { n = 5, m = directed and 6 or 3 } } do
    local frequency, expected = {}, {}
    for seed = 1, 4000 do
      model.seed, model.directed = seed, directed
      for pair in spell(generate.erdos_renyi(model)):gmatch "%S+" do
        frequency[pair] = (frequency[pair] or 0) + 1 / 4000
      end
    end
    for u = 1, 5 do
      for v = directed and 1 or u, 5 do
        expected[u .. (directed and ">" or "-") .. v] = u ~= v and 0.3 or nil
      end
    end
    tap.near(
      frequency,
      expected,
      0.03,
      ("%s G(n, %s) takes every pair equally often"):format(kind, model.p and "p" or "M")
    )
  end
end
tap.equal({
  generate.erdos_renyi { n = 9, p = 0 }.m,
  generate.erdos_renyi { n = 9, p = 1 }.m,
  generate.erdos_renyi { n = 9, p = 5e-324 }.m,
}, { 0, 36, 0 }, "p may be 0, 1 or the least double")
tap.near(
  generate.erdos_renyi { n = 1000000, p = 1e-7, seed = 1 }.m,
  50000,
  0.02,
  "a sparse G(n, p) skips its 5e11 pairs"
)

local function draw() return spell(generate.erdos_renyi { n = 30, m = 20 }) end
horo.seed(5)
local first, second = draw(), draw()
horo.seed(5)
tap.ok(first ~= second and draw() == first, "without a seed, graphs come from the stream that horo.seed sets")

for _, case in ipairs {
  { "barabasi_albert", { n = 4, m = 4 }, "m must be at least 1 and less than n" },
  { "barabasi_albert", { n = 4 }, "option 'm' is missing" },
  { "barabasi_albert", { n = 4.5, m = 1 }, "n must be an integer" },
  { "watts_strogatz", { n = 12, k = 5, p = 0 }, "k must be even" },
  { "watts_strogatz", { n = 4, k = 4, p = 0 }, "k must be less than n" },
  { "watts_strogatz", { n = 9, k = 4, p = 1.5 }, "p must be a number from 0 to 1" },
  { "erdos_renyi", { n = 4, m = 7 }, "4 vertices allow at most 6 edges" },
  { "erdos_renyi", { n = 4, m = 1, p = 0.5 }, "give either p" },
  { "erdos_renyi", { n = 1000000, p = 0.5 }, "edges exceed the limit" },
  { "complete", { n = 100000 }, "edges exceed the limit" },
  { "grid", { rows = 100000, columns = 100000 }, "vertices exceed the limit" },
  { "cycle", { n = 2 }, "at least 3" },
  { "path", { n = -1 }, "n must be an integer from 0" },
  { "path", { 5 }, "options go by name" },
} do
  tap.raises(function() generate[case[1]](case[2]) end, case[3], case[1] .. " refuses: " .. case[3])
end
tap.done()
