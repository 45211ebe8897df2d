-- The methods as the comparisons run them: with their defaults, and a dendrogram cut at its best
-- modularity. Those marked "given k" are told the true number of communities, and voltages vote 20 times
-- for each.
local clustering = require("horo").clustering

---@class communities.Method
---@field name string
---@field run fun(graph: horo.Graph, k: integer): horo.Clustering
---@field slow? boolean whether it takes minutes on ten thousand edges

local methods = {}

---@type communities.Method[]
methods.survey = {
  { name = "Girvan-Newman", run = function(graph) return clustering.girvan_newman(graph):cut() end, slow = true },
  { name = "L-shell", run = function(graph) return clustering.lshell(graph):cut() end },
  { name = "label propagation", run = function(graph) return clustering.label_propagation(graph) end },
  {
    name = "voltages, given k",
    run = function(graph, k) return clustering.voltage(graph, { k = k, runs = 20 * k }) end,
  },
  { name = "Walktrap", run = function(graph) return clustering.walktrap(graph):cut() end },
}

---@type communities.Method[]
methods.others = {
  { name = "k-means", run = function(graph) return clustering.kmeans(graph) end },
  { name = "k-means, given k", run = function(graph, k) return clustering.kmeans(graph, { k = k }) end },
  { name = "greedy modularity", run = function(graph) return clustering.greedy_modularity(graph):cut() end },
  { name = "Louvain", run = function(graph) return clustering.louvain(graph) end },
  { name = "Leiden", run = function(graph) return clustering.leiden(graph) end },
}

---@type communities.Method[]
methods.partitions =
  table.move(methods.others, 1, #methods.others, #methods.survey + 1, { table.unpack(methods.survey) })

---@type communities.Method[]
methods.covers = {
  {
    name = "CONGA, given k",
    run = function(graph, k) return clustering.conga(graph, { clusters = k }) end,
    slow = true,
  },
  { name = "fitness", run = function(graph) return clustering.fitness(graph) end },
  { name = "3-cliques", run = function(graph) return clustering.clique_percolation(graph, { k = 3 }) end },
  { name = "4-cliques", run = function(graph) return clustering.clique_percolation(graph, { k = 4 }) end },
  { name = "link communities", run = function(graph) return clustering.link_communities(graph) end },
}

return methods
