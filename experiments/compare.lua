-- Does load in hyperbolic space (HTLC) find the vertices that carry the most traffic (TLC)?
--
--   horo experiments/compare.lua         on three model graphs
--   horo experiments/compare.lua FILE    on your own edge list or GML file
local horo = require "horo"

local SEED, SIZE = 1, 5000
local KS = { 1, 2, 5, 10, 20, 50, 100, 200, 500, 1000 }

-- The methods are defined on a connected, simple graph in which every edge is one hop.
local networks
if arg[1] then
  local whole = horo.graph.read(arg[1], { weight = false })
  local graph = whole:undirected():simplify():giant()
  assert(graph.m > 0, arg[1] .. " has no edges between different vertices")
  print(("%s is a%s %s.\nUsing its giant component, as a simple %s.\n"):format(
    arg[1], whole.directed and "" or "n", whole, graph))
  networks = { { name = arg[1]:match "[^/]*$", graph = graph } }
else
  local generate = horo.generate
  networks = {
    { name = "Barabási-Albert", graph = generate.barabasi_albert { n = SIZE, m = 6, seed = SEED } },
    { name = "Watts-Strogatz", graph = generate.watts_strogatz { n = SIZE, k = 12, p = 0.1, seed = SEED }:giant() },
    { name = "Erdős-Rényi", graph = generate.erdos_renyi { n = SIZE, m = 6 * SIZE, seed = SEED }:giant() },
  }
end

local results = horo.table.new {
  columns = { "graph", "n", "m", "TLC s", "Rigel s", "HTLC s", "delivered", "k", "HTLC top-k", "degree top-k" },
  formats = {
    ["TLC s"] = "%.2f", ["Rigel s"] = "%.2f", ["HTLC s"] = "%.2f",
    delivered = "%.0f%%", ["HTLC top-k"] = "%.0f%%", ["degree top-k"] = "%.0f%%",
  },
}
local panels = { columns = #networks }

for index, network in ipairs(networks) do
  local graph = network.graph
  local start = horo.clock()
  local load = horo.centrality.traffic_load(graph)
  local after_load = horo.clock()
  local embedding = horo.embedding.rigel(graph, { seed = SEED })
  local after_rigel = horo.clock()
  local hyperbolic, traffic = horo.centrality.hyperbolic_load(graph, embedding)
  local after_hyperbolic = horo.clock()

  -- Degree costs nothing, so it is the ranking to beat.
  local degree = horo.centrality.degree(graph)
  local ks, by_hyperbolic, by_degree = {}, {}, {}
  for i, k in ipairs(KS) do
    if k > graph.n / 2 then break end
    ks[i] = k
    by_hyperbolic[i] = 100 * horo.stats.precision_at(load, hyperbolic, k)
    by_degree[i] = 100 * horo.stats.precision_at(load, degree, k)
  end

  local shown = math.min(#ks, 7) -- k = 100, if the graph is large enough
  results:add {
    network.name, graph.n, graph.m, after_load - start, after_rigel - after_load, after_hyperbolic - after_rigel,
    100 * traffic.delivered, ks[shown], by_hyperbolic[shown], by_degree[shown],
  }
  panels[index] = horo.plot.lines {
    { x = ks, y = by_hyperbolic, label = "HTLC" },
    { x = ks, y = by_degree, label = "degree" },
    title = network.name, xlabel = "k", ylabel = "top-k precision against TLC (%)", logx = true, yrange = { -3, 103 },
  }
end

print(results)
print "\ndelivered: the share of the load that greedy routing brings to its destination"
print "top-k:     the share of the k vertices with the most TLC that the ranking finds"

local stem = arg[1] and "plots/compare-" .. networks[1].name:match "^%.*[^.]*" or "plots/compare"
horo.make_directory "plots"
horo.plot.panels(panels):save(stem .. ".png"):save(stem .. ".svg"):save(stem .. ".pdf")
results:save(stem .. ".csv")
print(("\nThe figure is %s.png (also .svg and .pdf), and the table is %s.csv"):format(stem, stem))
