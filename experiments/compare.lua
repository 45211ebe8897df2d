-- Does load in hyperbolic space (HTLC) find the vertices that carry the most traffic (TLC)?
--
--   horo compare                 on three model graphs
--   horo compare FILE            on your own graph
--   horo compare FILE SAMPLES    from that many destinations, for a very large one
--   horo compare --help          for the options, such as --n 2000 --seed 2
local horo = require "horo"

local options = horo.experiment.options({
  file = { type = "text", help = "your own graph, in place of the three models" },
  samples = { type = "integer", help = "estimate both loads from this many destinations" },
  n = { default = 5000, help = "vertices of each model graph" },
  seed = { default = 1, help = "of the models, the embedding and the sample" },
}, { about = "Ranks vertices by HTLC and by degree, against TLC.", positional = { "file", "samples" } })

local SEED, SIZE = options.seed, options.n
local KS = { 2, 5, 10, 20, 50, 100, 200, 500, 1000 }

local path, sampling = options.file, { samples = options.samples, seed = SEED }
local networks
if path then
  -- The methods are defined on a connected, simple graph in which every edge is one hop.
  local whole = horo.graph.read(path)
  local graph = whole:with_weights(false):undirected():simplify():giant()
  assert(graph.n >= 4, path .. " has too few connected vertices to rank; it needs 4")
  print(("As read:         %s\nGiant component: %s\n"):format(whole, graph))
  networks = { { path:match "[^/]*$", graph } }
else
  networks = {
    { "Barabási-Albert", horo.generate.barabasi_albert { n = SIZE, m = 6, seed = SEED } },
    { "Watts-Strogatz", horo.generate.watts_strogatz { n = SIZE, k = 12, p = 0.1, seed = SEED }:giant() },
    { "Erdős-Rényi", horo.generate.erdos_renyi { n = SIZE, m = 6 * SIZE, seed = SEED }:giant() },
  }
end

local results = horo.table.new {
  columns = { "graph", "n", "m", "TLC s", "Rigel+HTLC s", "delivered %", "k", "HTLC %", "degree %" },
  formats = { ["TLC s"] = "%.2f", ["Rigel+HTLC s"] = "%.2f", ["delivered %"] = "%.1f" },
}
local panels = { columns = #networks }

for index, network in ipairs(networks) do
  local name, graph = table.unpack(network)
  local start = horo.clock()
  local load = horo.centrality.traffic_load(graph, sampling)
  local middle = horo.clock()
  local embedding = horo.embedding.rigel(graph, { seed = SEED })
  local hyperbolic, traffic = horo.centrality.hyperbolic_load(graph, embedding, sampling)
  local load_time, hyperbolic_time = middle - start, horo.clock() - middle

  -- Degree costs nothing, so it is the ranking to beat.
  local degree = horo.centrality.degree(graph)
  local ks, by_htlc, by_degree = {}, {}, {}
  for i, k in ipairs(KS) do
    if k > graph.n / 2 then break end
    ks[i] = k
    by_htlc[i] = 100 * horo.stats.precision_at(load, hyperbolic, k)
    by_degree[i] = 100 * horo.stats.precision_at(load, degree, k)
  end

  local i, delivered = math.min(#ks, 6), 100 * traffic.delivered -- k = 100, if the graph is that large
  results:add { name, graph.n, graph.m, load_time, hyperbolic_time, delivered, ks[i], by_htlc[i], by_degree[i] }
  panels[index] = horo.plot.lines {
    { x = ks, y = by_htlc, label = "HTLC" },
    { x = ks, y = by_degree, label = "degree" },
    title = name,
    xlabel = "k",
    ylabel = "top-k precision against TLC (%)",
    logx = true,
    yrange = { -3, 103 },
  }
end

print(results)
print "\ndelivered:     the share of the load that greedy routing brings to its destination"
print "HTLC, degree:  the share of the k vertices with the most TLC that each ranking finds"

local stem = path and "plots/compare-" .. networks[1][1]:gsub("%.gz$", ""):gsub("%.%w+$", "") or "plots/compare"
horo.make_directory "plots"
horo.plot.panels(panels):save(stem .. ".png"):save(stem .. ".svg"):save(stem .. ".pdf")
results:save(stem .. ".csv")
print(("\nThe figure is %s.png (also .svg and .pdf), and the table is %s.csv"):format(stem, stem))
