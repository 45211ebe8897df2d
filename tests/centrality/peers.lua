-- Against igraph and NetworkX. Weights have no ties here, as NetworkX's load is wrong on those.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local command = sandbox.python("igraph, networkx", sandbox.source .. "/tests/support/references.py", "scores")
if not command then tap.done() end

local cases = graphs.assorted()
local function draw() return 0.5 + math.random() end
for _, case in ipairs(graphs.assorted(draw)) do
  cases[#cases + 1] = { name = "weighted " .. case.name, graph = case.graph }
end
for _, graph in ipairs {
  horo.generate.barabasi_albert { n = 600, m = 3 },
  horo.generate.watts_strogatz { n = 500, k = 4, p = 0.02 },
  horo.generate.erdos_renyi { n = 600, m = 1300, directed = true },
  graphs.with_random_weights(horo.generate.erdos_renyi { n = 400, m = 500 }, draw),
} do
  cases[#cases + 1] = { name = tostring(graph), graph = graph }
end
for index, case in ipairs(cases) do
  command[#command + 1] = sandbox.path(index .. ".gml")
  case.graph:write(command[#command])
end
local result = sandbox.run(command)
assert(result.status == 0, result.errors)
local expected = assert(load(result.output))()

local function in_each_mode(measure)
  return function(graph)
    return { measure(graph, { mode = "out" }), measure(graph, { mode = "in" }), measure(graph, { mode = "all" }) }
  end
end

local function by_class(graph)
  local classes = {}
  for v = 1, graph.n do
    classes[v] = tostring(v % 3)
  end
  return horo.metrics.assortativity(graph, { by = classes })
end

-- Of the giant strong component, where the peer and we must pick the same one.
local function eigenvector(graph, index)
  return expected[index].eigenvector and horo.centrality.eigenvector(graph:giant { mode = "strong" }) or 0 / 0
end

for _, measure in ipairs {
  { "closeness", horo.centrality.closeness },
  { "harmonic", horo.centrality.harmonic },
  { "eccentricity", horo.centrality.eccentricity },
  { "diameter", horo.metrics.diameter },
  { "radius", horo.metrics.radius },
  { "pagerank", horo.centrality.pagerank },
  {
    "personal",
    function(graph) return horo.centrality.pagerank(graph, { restart = graph.n > 0 and 1 or nil }) end,
  },
  { "eigenvector", eigenvector, takes_index = true },
  { "katz", function(graph) return horo.centrality.katz(graph, { alpha = 0.02 }) end },
  { "strength", in_each_mode(horo.centrality.strength) },
  { "cores", in_each_mode(horo.centrality.core_number) },
  { "density", horo.metrics.density },
  { "triangles", horo.metrics.triangles },
  { "local_clustering", horo.metrics.local_clustering },
  { "transitivity", horo.metrics.transitivity },
  { "assortativity", horo.metrics.assortativity },
  { "by_class", by_class },
  { "strong", function(graph) return graph:components { mode = "strong" } end },
  { "degree", horo.centrality.degree },
  { "betweenness", horo.centrality.betweenness },
  { "edge_betweenness", horo.centrality.edge_betweenness },
  { "load", horo.centrality.traffic_load },
  { "path_length", horo.metrics.average_path_length },
  { "clustering", horo.metrics.clustering },
  { "components", function(graph) return graph:components() end },
} do
  tap.all(cases, 1e-9, measure[1] .. " matches on " .. #cases .. " graphs", function(case, index)
    local got = measure[2](case.graph, measure.takes_index and index or nil)
    -- igraph takes a mean over no vertices to be 0.
    local is_undefined = measure[1] == "clustering" and case.graph.n == 0
    return got ~= got and "NaN" or got, not is_undefined and expected[index][measure[1]] or "NaN"
  end)
end
tap.done()
