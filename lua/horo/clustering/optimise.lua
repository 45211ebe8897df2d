-- Louvain and Leiden, today's standard. docs/communities/modularity.md explains them.
local check = require "horo.check"
local native = require("horo.native").optimise
local result = require "horo.clustering.result"
local session = require "horo.session"

local optimise = {}

---@class horo.LouvainOptions
---@field resolution? number above 1 for smaller communities, below for larger (default 1)
---@field weights? boolean weights are strengths, unless this is false (default true)
---@field directed? boolean a digraph's modularity is the directed one, unless this is false (default true)
---@field seed? integer of the order of moves (default: the next from horo.seed)
local LOUVAIN = {
  resolution = check.number(0, 1e100):default(1),
  weights = check.boolean:default(true),
  directed = check.boolean:default(true),
  seed = check.seed,
}

---@class horo.LeidenOptions: horo.LouvainOptions
---@field iterations? integer at most; each starts from the last one's result (default 2)
local LEIDEN = check.join(LOUVAIN, { iterations = check.positive_count:default(2) })

---@param graph horo.Graph
---@param options horo.LeidenOptions
---@param method string
---@return horo.Clustering
local function multilevel(graph, options, method)
  local seed = session.seed_from(options)
  local labels =
    native.multilevel(graph, options.weights, options.directed, options.resolution, seed, options.iterations)
  return result.partition(graph, labels, { method = method })
end

---Raises modularity by moving vertices, then whole communities, and so on.
---Source: Blondel, Guillaume, Lambiotte and Lefebvre, Fast Unfolding of Communities in Large Networks, 2008.
---Cost: About O(n + m).
---@param graph horo.Graph
---@param options? horo.LouvainOptions
---@return horo.Clustering
---@usage print(horo.clustering.louvain(graph, { seed = 1 }))
function optimise.louvain(graph, options)
  check.graph(graph)
  return (multilevel(graph, check.options(options, LOUVAIN), "Louvain"))
end

---Louvain with a refining step, so that every community is connected.
---Source: Traag, Waltman and van Eck, From Louvain to Leiden, 2019.
---Cost: About O(n + m) per iteration.
---@param graph horo.Graph
---@param options? horo.LeidenOptions
---@return horo.Clustering
---@usage print(horo.clustering.leiden(graph, { resolution = 0.5 }))
function optimise.leiden(graph, options)
  check.graph(graph)
  return (multilevel(graph, check.options(options, LEIDEN), "Leiden"))
end

return optimise
