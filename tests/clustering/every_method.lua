-- What all the methods promise alike: to take any graph, and to ignore threads and SIMD paths.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local clustering = horo.clustering

local METHODS = {
  { "girvan_newman" },
  { "walktrap" },
  { "lshell", may_join_components = true },
  { "greedy_modularity" },
  { "label_propagation", { seed = 1 } },
  { "voltage", { seed = 1 }, needs_distant_pair = true },
  { "kmeans", may_join_components = true },
  { "louvain", { seed = 1 } },
  { "leiden", { seed = 1 } },
  { "conga", { clusters = 3 } },
  { "conga", { clusters = 3, horizon = 2 } },
  { "fitness" },
  { "clique_percolation", { k = 3 } },
  { "link_communities", { seed = 1 } },
}

local function run(method, graph)
  local found = clustering[method[1]](graph, method[2])
  return found.cut and found:cut() or found
end

local function stays_in_components(found)
  local component_of = clustering.new(found.graph, found.graph:components()):membership()
  for _, members in ipairs(found:communities()) do
    for _, v in ipairs(members) do
      if component_of[v] ~= component_of[members[1]] then return false end
    end
  end
  return true
end

local function has_complete_giant(graph)
  local giant = graph:undirected():simplify():giant()
  return giant.n > 1 and giant.m == giant.n * (giant.n - 1) / 2
end

local function survives_a_file(found)
  local path = os.tmpname()
  found:write(path)
  return tap.difference(clustering.read(found.graph, path):communities(), found:communities(), 0) == nil
end

local cases = {}
for _, draw in ipairs { false, function() return math.random(3) end } do
  for _, case in ipairs(graphs.assorted(draw or nil)) do
    cases[#cases + 1] = case.graph.m <= 100 and case or nil
  end
end
for _, method in ipairs(METHODS) do
  tap.all(cases, 0, method[1] .. " takes graphs of every kind", function(case)
    if method.needs_distant_pair and has_complete_giant(case.graph) then
      return (pcall(run, method, case.graph)), false
    end
    local found = run(method, case.graph)
    return {
      sound = method.may_join_components or stays_in_components(found),
      printed = tostring(found):find(found.count .. " communit", 1, true) ~= nil,
      saved = survives_a_file(found),
    }, { sound = true, printed = true, saved = true }
  end)
end

local graph = horo.generate.lfr { n = 200, mu = 0.1, degree = 6, min_size = 20, max_size = 40, seed = 1 }
local _, paths = horo.simd()
for _, method in ipairs(METHODS) do
  horo.threads(1)
  horo.simd "scalar"
  local expected = run(method, graph):communities()
  tap.all(paths, 0, method[1] .. " gives the same on three threads, on each SIMD path", function(path)
    horo.threads(3)
    horo.simd(path)
    return run(method, graph):communities(), expected
  end)
end
tap.done()
