-- Greedy modularity against NetworkX, and Louvain and Leiden against igraph. The weights leave no ties.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local clustering, generate = horo.clustering, horo.generate

local command = sandbox.python("igraph, networkx", sandbox.source .. "/tests/support/merging_references.py")
if not command then tap.done() end

local cases = {}
for index, graph in ipairs {
  generate.barabasi_albert { n = 120, m = 3, seed = 1 },
  generate.watts_strogatz { n = 120, k = 6, p = 0.1, seed = 1 },
  generate.erdos_renyi({ n = 120, m = 360, seed = 1 }):giant(),
  generate.grid { rows = 10, columns = 10 },
  (generate.lfr { n = 120, mu = 0.4, degree = 8, max_degree = 20, min_size = 10, max_size = 30, seed = 1 }),
} do
  cases[index] = graphs.with_random_weights(graph, function() return 0.5 + math.random() end)
  command[#command + 1] = sandbox.path(index .. ".gml")
  cases[index]:write(command[#command])
end
local result = sandbox.run(command)
assert(result.status == 0, result.errors)
local expected = assert(load(result.output))()

tap.all(expected, 1e-12, "greedy cuts have NetworkX's modularity", function(answers, index)
  local tree, modularities = clustering.greedy_modularity(cases[index]), {}
  for place, cut in ipairs { tree:cut(30), tree:cut(3), tree:cut() } do
    modularities[place] = clustering.modularity(cases[index], cut)
  end
  return modularities, answers.greedy
end)

for _, method in ipairs { "louvain", "leiden" } do
  tap.all(expected, 0.005, method .. " is on average as good as igraph's", function(answers, index)
    local mean = 0
    for seed = 1, 10 do
      mean = mean + clustering.modularity(cases[index], clustering[method](cases[index], { seed = seed })) / 10
    end
    return math.min(mean, answers[method]), answers[method]
  end)
end
tap.done()
