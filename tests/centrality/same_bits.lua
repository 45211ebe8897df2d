-- No result depends on the number of threads or on the SIMD path.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local centrality = horo.centrality

local graph = horo.generate.barabasi_albert { n = 1100, m = 2, seed = 1 }:with_edges { { 5, "leaf" } }
local digraph = horo.generate.erdos_renyi { n = 400, m = 1500, directed = true, seed = 1 }
local weighted = graphs.with_random_weights(digraph, function() return math.random(9) / 10 end)
local embedding = horo.embedding.rigel(graph, { seed = 1, dimension = 3 })

local JOBS = {
  { "betweenness", function() return { centrality.betweenness(graph), centrality.betweenness(digraph) } end },
  { "weighted betweenness", function() return centrality.betweenness(weighted) end },
  {
    "edge betweenness",
    function() return { centrality.edge_betweenness(graph), centrality.edge_betweenness(weighted) } end,
  },
  { "sampled betweenness", function() return centrality.betweenness(graph, { samples = 200, seed = 1 }) end },
  { "traffic load", function() return { centrality.traffic_load(graph), centrality.traffic_load(weighted) } end },
  { "path length", function() return horo.metrics.average_path_length(weighted) end },
  {
    "shells",
    function() return { centrality.shells(graph), centrality.shells(digraph), centrality.shells(weighted) } end,
  },
  {
    "sketches",
    function()
      return {
        centrality.shells(graph, { method = "hll", seed = 1 }),
        centrality.shells(digraph, { bitmaps = 21, seed = 1 }),
      }
    end,
  },
  {
    "walks",
    function() return { centrality.pagerank(graph), centrality.eigenvector(graph), centrality.katz(graph) } end,
  },
  { "triangles", function() return horo.metrics.triangles(graph) end },
  { "HTLC", function() return { centrality.hyperbolic_load(graph, embedding) } end },
  {
    "HTLC to the closest",
    function()
      return { centrality.hyperbolic_load(graph, embedding, { rule = "closest", samples = 300, seed = 1 }) }
    end,
  },
  {
    "Rigel",
    function()
      local fitted, points = horo.embedding.rigel(graph, { seed = 2, landmarks = 20, dimension = 2 }), {}
      for v = 1, graph.n do
        points[v] = fitted:point(v)
      end
      return points
    end,
  },
}

local path, available = horo.simd()
local settings = { { threads = 2, simd = path }, { threads = 7, simd = path } }
for _, simd in ipairs(available) do
  settings[#settings + 1] = simd ~= path and { threads = 2, simd = simd } or nil
end

for _, job in ipairs(JOBS) do
  horo.threads(1)
  horo.simd(path)
  local expected = job[2]()
  tap.all(
    settings,
    0,
    ("%s: 1, 2 and 7 threads; %s"):format(job[1], table.concat(available, ", ")),
    function(setting)
      horo.threads(setting.threads)
      horo.simd(setting.simd)
      return job[2](), expected
    end
  )
end
tap.done()
