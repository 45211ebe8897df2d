-- Louvain and Leiden.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local plain = require "plain_merging"
local clustering, generate = horo.clustering, horo.generate

local karate = horo.datasets.load "karate"
local assorted, weighted = graphs.assorted(), graphs.assorted(function() return math.random(0, 9) / 10 end)
local planted, truth = generate.lfr { n = 1000, mu = 0.3, seed = 1 }

-- Thirty 5-cliques in a ring: Fortunato and Barthélemy's example of the resolution limit.
local ring, cliques = {}, {}
for clique = 1, 30 do
  local last = 5 * clique
  cliques[clique], ring[#ring + 1] = { last - 4, last - 3, last - 2, last - 1, last }, { last, last % 150 + 1 }
  for u, v in generate.complete(5):edges() do
    ring[#ring + 1] = { last - 5 + u, last - 5 + v }
  end
end
ring = horo.graph.new { edges = ring }

local function best_of_seeds(method, graph, options)
  local best = -1
  for seed = 1, 20 do
    local found = method(graph, { seed = seed, resolution = options.resolution })
    best = math.max(best, clustering.modularity(graph, found, options))
  end
  return best
end

local small = {}
for index = 1, 6 do
  local graph = generate.erdos_renyi { n = 6, m = 8, directed = index % 2 == 0, seed = index }
  graph = graphs.with_random_weights(graph:with_edges { { 1, 1 }, { 2, 3 } }, math.random)
  local options = { resolution = 0.5 + index / 5 }
  local function score(labels) return clustering.modularity(graph, clustering.new(graph, labels), options) end
  small[index] = { graph = graph, options = options, optimum = plain.best_of_all(graph.n, score) }
end

for _, name in ipairs { "louvain", "leiden" } do
  local method = clustering[name]
  local function communities(graph, options) return method(graph, options):communities() end
  local function label(text) return name .. ": " .. text end

  tap.all(
    small,
    1e-12,
    label "some seed finds the optimum, with loops, arcs and a resolution",
    function(case) return best_of_seeds(method, case.graph, case.options), case.optimum end
  )
  tap.near(best_of_seeds(method, karate, {}), 0.4198, 5e-5, label "and karate's, which Brandes et al. proved")
  tap.ok(clustering.nmi(method(planted, { seed = 1 }), truth) >= 0.95, label "recovers an LFR graph at mixing 0.3")
  tap.ok(method(ring, { seed = 1 }).count < 30, label "a ring of cliques is beyond the resolution limit")
  tap.equal(communities(ring, { resolution = 2, seed = 1 }), cliques, label "a higher resolution finds them")
  tap.all(
    assorted,
    0,
    label "resolution 0 gives the components",
    function(case) return communities(case.graph, { resolution = 0 }), case.graph:components() end
  )
  tap.all(
    weighted,
    0,
    label "a vast resolution leaves every vertex alone",
    function(case) return method(case.graph, { resolution = 1e100, directed = false }).count, case.graph.n end
  )

  local square = graphs.parse "1-2:1 2-3:9 3-4:1 4-1:9"
  tap.equal(communities(square), { { 1, 4 }, { 2, 3 } }, label "heavy edges hold together")
  tap.equal(method(graphs.parse "1-2:0 2-3:0").count, 3, label "edges of weight 0 do not")
  tap.all(
    {
      { graphs.with_random_weights(karate, math.random), { weights = false, seed = 3 } },
      { graphs.with_random_weights(karate, function() return 2.0 ^ 1000 end), { seed = 3 } },
      { graphs.with_random_weights(karate, function() return 2.0 ^ -1060 end), { seed = 3 } },
      { karate:with_edges(graphs.edge_list(karate)), { seed = 3 } },
      { horo.graph.new { edges = graphs.edge_list(karate), directed = true }, { directed = false, seed = 3 } },
    },
    0,
    label "ignored weights and arrows, and the scale, change nothing",
    function(case) return communities(case[1], case[2]), communities(karate, { seed = 3 }) end
  )
  tap.raises(function() method(graphs.parse "a-b:1 b-c:-2") end, { "b - c", "negative" }, label "a negative weight")

  local cycle = generate.cycle(30)
  local function both()
    return { communities(cycle, { seed = 7 }), communities(planted, { seed = 7, resolution = 20 }) }
  end
  horo.threads(1)
  local expected = both()
  tap.all({ 2, 7, 8 }, 0, label "the same on 1, 2, 7 and 8 threads", function(threads)
    horo.threads(threads)
    return both(), expected
  end)
  horo.threads(1)
  tap.ok(tap.difference(communities(cycle, { seed = 8 }), expected[1], 0), label "the seed matters")
end

local hubs = { { graph = generate.barabasi_albert { n = 3000, m = 2, seed = 1 } } }
for _, cases in ipairs { assorted, weighted, hubs } do
  tap.all(cases, 0, "Leiden's communities are connected", function(case, index)
    local connected = true
    for _, resolution in ipairs { 0.3, 1, 4 } do
      local options = { resolution = resolution, iterations = 1 + index % 2, seed = index }
      connected = connected and plain.is_connected(clustering.leiden(case.graph, options))
    end
    return connected, true
  end)
end

local graph, values = hubs[1].graph, {}
for index, iterations in ipairs { 1, 2, 10 } do
  values[index] = clustering.modularity(graph, clustering.leiden(graph, { iterations = iterations, seed = 1 }))
end
tap.ok(values[1] < values[2] and values[2] < values[3], "further iterations raise modularity")

local stable = clustering.leiden(karate, { iterations = 0x7FFFFFFF, seed = 1 })
local highest = -1
for v = 1, karate.n do
  local labels = stable:membership():totable()
  for community = 1, stable.count + 1 do
    labels[v] = community
    highest = math.max(highest, clustering.modularity(karate, clustering.new(karate, labels)))
  end
end
tap.near(highest, clustering.modularity(karate, stable), 1e-12, "iterations end once no vertex gains by moving")
tap.done()
