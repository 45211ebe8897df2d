-- Beyond the thesis: which embedding should route a real network, and which predicts its load?
local horo = require "horo"

local QUICK = { "karate", "as20000102", "facebook" }
local FULL = { "karate", "as20000102", "facebook", "oregon2", "ca-HepTh", "as-caida", "enron", "brightkite" }
local PAIRS, DESTINATIONS = 10000, 1000

local METHODS = {
  { "Rigel", function(graph) return horo.embedding.rigel(graph, { seed = 1 }) end },
  { "likelihood", function(graph) return horo.embedding.likelihood(graph, { seed = 1 }) end },
  {
    "greedy",
    function(graph) return horo.embedding.greedy(graph, { root = horo.centrality.degree(graph):top(1)[1] }) end,
  },
}

---@param result horo.Table
---@param name string
---@param graph horo.Graph
local function compare_on(result, name, graph)
  local load, k = horo.centrality.traffic_load(graph), math.min(100, graph.n // 3)
  for _, method in ipairs(METHODS) do
    local start = horo.clock()
    local embedding = method[2](graph)
    local seconds = horo.clock() - start
    local routing = horo.routing.evaluate(graph, embedding, { pairs = PAIRS, seed = 1 })
    local hyperbolic = horo.centrality.hyperbolic_load(graph, embedding, { samples = DESTINATIONS, seed = 1 })
    result:add {
      name,
      method[1],
      embedding.bits,
      seconds,
      100 * routing.success,
      routing.stretch,
      k,
      100 * horo.stats.precision_at(load, hyperbolic, k),
    }
  end
end

---@param study horo.Study
return function(study)
  study:item "Beyond the thesis: the embeddings compared"
  local result = horo.table.new {
    columns = { "graph", "embedding", "bits", "seconds", "success", "stretch", "k", "HTLC top-k" },
    formats = { seconds = "%.2f", success = "%.1f%%", stretch = "%.2f", ["HTLC top-k"] = "%.0f%%" },
  }
  for _, name in ipairs(study.full and FULL or QUICK) do
    local graph = study:dataset(name)
    if graph then compare_on(result, name, graph:simplify():giant()) end
  end
  study:table(
    "embeddings",
    ("The embeddings compared, over %d pairs and %d destinations"):format(PAIRS, DESTINATIONS),
    result
  )
  local success = horo.vector(result:filter(function(row) return row.embedding == "greedy" end):column "success")
  study:compare("On a greedy embedding every packet arrives", {
    published = 100,
    ours = success:min(),
    evidence = "that is the least share on these real graphs, in per cent",
  })
end
