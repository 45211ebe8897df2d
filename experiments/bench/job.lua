-- Times one job in a process of its own, so that the peak memory is that job's. It prints the best
-- time in seconds, the peak in kilobytes, and then the values.
--
--   horo job.lua JOB FILE
local horo = require "horo"
local roads = require "experiments.bench.roads"
local centrality, clustering, metrics = horo.centrality, horo.clustering, horo.metrics

local REPEATS, LONG_SECONDS, SAMPLED_VERTICES, SOURCES = 3, 10, 500, 8
-- A job of milliseconds is repeated for this long, since three runs can all fall in one slow spell.
local SHORT_SECONDS = 0.2

local given = horo.experiment.options({ job = "", file = "" }, { positional = { "job", "file" } })
local job, size = given.job:match "^(.-) ?(%d*)$"
local graph = size ~= "" and horo.generate.barabasi_albert { n = tonumber(size), m = 5, seed = 1 }
  or job == "TD-ALT" and roads.new_york()
  or horo.graph.read(given.file, { weight = job:match "^weighted" ~= nil })
local embedding = job == "HTLC" and horo.embedding.rigel(graph, { seed = 1 })

---@param estimate horo.Vector
---@return number[] edges_and_error the latter against the exact decay of random vertices
local function sketch_error(estimate)
  local vertices, errors = {}, {}
  for index = 1, SAMPLED_VERTICES do
    vertices[index] = math.random(graph.n)
  end
  local exact = centrality.decay(graph, { vertices = vertices })
  for index, v in ipairs(vertices) do
    errors[index] = math.abs(estimate[v] / exact[v] - 1)
  end
  return { graph.m, horo.vector(errors):mean() }
end

---@param found horo.Clustering|horo.Dendrogram
---@return number[]
local function modularity(found) return { clustering.modularity(graph, found.cut and found:cut() or found) } end

---@param found horo.Clustering
---@return integer[]
local function sorted_sizes(found)
  local sizes = found:sizes()
  table.sort(sizes)
  return sizes
end

---@return horo.Vector[] distances from sources that are spread over the vertices
local function distances()
  local rows = {}
  for index = 1, SOURCES do
    rows[index] = horo.routing.distances(graph, 1 + (index - 1) * (graph.n // SOURCES))
  end
  return rows
end

---@param rows horo.Vector[]
---@return number[]
local function row_sums(rows)
  for index, row in ipairs(rows) do
    rows[index] = row:sum()
  end
  return rows
end

-- A job, and perhaps how to turn its result into numbers once the clock has stopped.
local JOBS = {
  betweenness = { centrality.betweenness },
  ["weighted betweenness"] = { centrality.betweenness },
  TLC = { centrality.traffic_load },
  HTLC = { function() return centrality.hyperbolic_load(graph, embedding) end },
  Rigel = { function() return horo.embedding.rigel(graph, { seed = 1 }):point(graph.n) end },
  closeness = { centrality.closeness },
  ["weighted closeness"] = { centrality.closeness },
  harmonic = { centrality.harmonic },
  decay = { centrality.decay },
  diameter = { function() return { metrics.diameter(graph) } end },
  PageRank = { function() return centrality.pagerank(graph, { tolerance = 1e-10 }) end },
  clustering = { metrics.local_clustering },
  ["generating BA"] = { function() return { horo.generate.barabasi_albert({ n = 1000000, m = 5 }).m } end },
  ["weighted distances"] = { distances, row_sums },
  ["TD-ALT"] = { function() return { #graph:earliest_arrivals(roads.trips(graph, 100), { method = "alt" }) } end },
  HyperLogLog = { function() return centrality.decay(graph, { method = "hll", seed = 1 }) end, sketch_error },
  ["Girvan-Newman"] = { clustering.girvan_newman, modularity },
  Walktrap = { clustering.walktrap, modularity },
  ["greedy modularity"] = { clustering.greedy_modularity, modularity },
  Louvain = { clustering.louvain, modularity },
  Leiden = { clustering.leiden, modularity },
  ["label propagation"] = { clustering.label_propagation, modularity },
  ["clique percolation"] = { function() return clustering.clique_percolation(graph, { k = 4 }) end, sorted_sizes },
  CONGA = { function() return clustering.conga(graph, { clusters = 10 }) end, sorted_sizes },
  CONGO = { function() return clustering.conga(graph, { clusters = 50, horizon = 2 }) end, sorted_sizes },
  ["k-means"] = { clustering.kmeans, modularity },
  fitness = { clustering.fitness, sorted_sizes },
}

local run, numbers = table.unpack(JOBS[job])
local best, runs, result = math.huge, 0, nil
while best < LONG_SECONDS and (runs < REPEATS or runs * best < SHORT_SECONDS) or runs == 0 do
  collectgarbage()
  local start = horo.clock()
  result = run(graph)
  best, runs = math.min(best, horo.clock() - start), runs + 1
end

local status <close> = assert(io.open "/proc/self/status")
print(best, status:read("a"):match "VmHWM:%s*(%d+)")
for _, value in ipairs(numbers and numbers(result) or result) do
  print(("%.17g"):format(value))
end
