-- Scores of random partitions, against igraph and NetworkX.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local plain = require "plain_scores"
local clustering = horo.clustering

local command = sandbox.python("igraph, networkx", sandbox.source .. "/tests/support/score_references.py")
if not command then tap.done() end

local cases = {}
for _, assorted in ipairs { graphs.assorted(), graphs.assorted(function() return 0.5 + math.random() end) } do
  for index, case in ipairs(assorted) do
    local graph = case.graph
    if graph.m > 0 and graph.n > 1 then
      case.a, case.b = plain.random_partition(graph, 1 + index % 6), plain.random_partition(graph, 1 + index % 5)
      cases[#cases + 1], command[#command + 1] = case, sandbox.path(#cases .. ".gml")
      graph
        :with_attribute("a", case.a:membership())
        :with_attribute("b", case.b:membership())
        :write(command[#command])
    end
  end
end
local result = sandbox.run(command)
assert(result.status == 0, result.errors)
local expected = assert(load(result.output))()

local function check(name, score)
  tap.all(
    cases,
    1e-12,
    name .. " matches on " .. #cases .. " graphs",
    function(case, index) return score(case), expected[index][name] end
  )
end

for name, options in pairs {
  modularity = {},
  unweighted = { weights = false },
  undirected = { directed = false },
  resolution = { resolution = 0.4 },
} do
  check(name, function(case) return clustering.modularity(case.graph, case.a, options) end)
end
for _, name in ipairs { "nmi", "variation_of_information", "ari" } do
  check(name, function(case) return clustering[name](case.a, case.b) end)
end
check("conductance", function(case) return clustering.conductance(case.graph, case.a) end)
tap.done()
