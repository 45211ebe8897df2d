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

for _, measure in ipairs {
  { "degree", horo.centrality.degree },
  { "betweenness", horo.centrality.betweenness },
  { "edge_betweenness", horo.centrality.edge_betweenness },
  { "load", horo.centrality.traffic_load },
  { "path_length", horo.metrics.average_path_length },
  { "clustering", horo.metrics.clustering },
  { "components", function(graph) return graph:components() end },
} do
  tap.all(cases, 1e-9, measure[1] .. " matches on " .. #cases .. " graphs", function(case, index)
    local got = measure[2](case.graph)
    -- igraph takes a mean over no vertices to be 0.
    local is_undefined = measure[1] == "clustering" and case.graph.n == 0
    return got ~= got and "NaN" or got, not is_undefined and expected[index][measure[1]] or "NaN"
  end)
end
tap.done()
