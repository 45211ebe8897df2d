-- horo.metrics: numbers that describe a whole graph.
local check = require "horo.check"
local native = require "horo.native"

local metrics = {}

---The share of vertices that have each degree. Entry k is for degree k, from 0 to the greatest, so
---`#` and `ipairs` cover the degrees from 1. O(n).
---@param graph horo.Graph
---@param options? { mode: horo.Mode }
---@return table<integer, number>
function metrics.degree_distribution(graph, options)
  check.graph(graph)
  local degree = native.centrality.degree(graph, check.options(options, { mode = check.mode:default "all" }).mode)
  local shares = {}
  for k = 0, degree:max() or -1 do
    shares[k] = 0
  end
  for _, k in ipairs(degree) do
    shares[k] = shares[k] + 1
  end
  for k, count in pairs(shares) do
    shares[k] = count / graph.n
  end
  return shares
end

---The mean distance over the pairs of different vertices that a path joins; NaN if none does
---(Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998). O(n (n + m)).
---@param graph horo.Graph
---@param options? { weights: boolean } weights are lengths, unless this is false
---@return number
function metrics.average_path_length(graph, options)
  check.graph(graph)
  options = check.options(options, { weights = check.boolean:default(true) })
  return native.metrics.average_path_length(graph, options.weights)
end

---The mean, over all vertices, of the share of pairs of a vertex's neighbours that are joined; a
---vertex with fewer than two counts as 0 (Watts and Strogatz, 1998). NaN without vertices. O(m^1.5).
---@param graph horo.Graph
---@param options? { weights: boolean }
---@return number
function metrics.clustering(graph, options)
  check.graph(graph)
  check.unused_weights(graph, check.options(options, { weights = check.boolean }))
  check.unused_directions(graph)
  return native.metrics.local_clustering(graph):mean()
end

return metrics
