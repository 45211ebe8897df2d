-- Methods that merge communities from single vertices up. docs/communities/modularity.md explains them.
local check = require "horo.check"
local dendrogram = require "horo.clustering.dendrogram"
local native = require("horo.native").agglomerative

local agglomerative = {}

local GREEDY = {
  resolution = check.number(0, 1e100):default(1),
  weights = check.boolean:default(true),
  directed = check.boolean:default(true),
}

---Keeps merging the two adjacent communities that raise modularity most (Newman, Fast Algorithm for
---Detecting Community Structure in Networks, 2004). A merge's height is its number, and its time is
---in proportion to the neighbours of its communities.
---@param graph horo.Graph
---@param options? { resolution: number, weights: boolean, directed: boolean }
---@return horo.Dendrogram
function agglomerative.greedy_modularity(graph, options)
  check.graph(graph)
  options = check.options(options, GREEDY)
  local tree = native.greedy_modularity(graph, options.weights, options.directed, options.resolution)
  tree.method, tree.resolution = "greedy modularity", options.resolution
  tree.weights, tree.directed = options.weights, options.directed
  return (dendrogram.new(graph, tree))
end

return agglomerative
