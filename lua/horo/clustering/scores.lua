-- Scores of a clustering: how well it fits its graph, and, from two further files, how well it agrees
-- with another and where its communities meet. docs/communities/results.md gives the rules.
local agreement = require "horo.clustering.agreement"
local align = require "horo.clustering.align"
local boundaries = require "horo.clustering.boundaries"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").communities

local scores = check.join(agreement, boundaries)

local WEIGHTS = { weights = check.boolean:default(true) }

---@class horo.ModularityOptions
---@field resolution? number multiplies the edges expected by chance (default 1)
---@field weights? boolean weights are strengths and cannot be negative, unless this is false (default true)
---@field directed? boolean false reads a digraph as undirected (default true)
local MODULARITY = check.join(WEIGHTS, {
  resolution = check.number(0, 1e100):default(1),
  directed = check.boolean:default(true),
})

local STABILITY = check.join(WEIGHTS, { steps = check.positive_count:default(1) })

---@param score number
---@return number
local function defined(score)
  if score ~= score then errors.raise "this score is undefined, as the graph has no edges or all weigh 0" end
  return score
end

---The share of edges inside communities, less the share that chance would put there.
---Source: Newman and Girvan, Finding and Evaluating Community Structure in Networks, 2004.
---Cost: O(n + m).
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? horo.ModularityOptions
---@return number
---@usage print(horo.clustering.modularity(graph, clustering))
function scores.modularity(graph, clustering, options)
  check.graph(graph)
  local labels = align.partition(graph, clustering):membership()
  options = check.options(options, MODULARITY)
  return (defined(native.modularity(graph, labels, options.weights, options.directed, options.resolution)))
end

---Modularity for a random walk of `steps` steps, which favours larger communities as they grow.
---Source: Delvenne, Yaliraki and Barahona, Stability of Graph Communities across Time Scales, 2010.
---Cost: O(steps (n + m)) for each community at worst.
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? { steps: integer, weights: boolean }
---@option steps of the walk; one gives modularity (default 1)
---@option weights weights are strengths, unless this is false (default true)
---@return number
---@usage print(horo.clustering.stability(graph, clustering, { steps = 3 }))
function scores.stability(graph, clustering, options)
  check.graph(graph)
  local communities = align.partition(graph, clustering):communities()
  options = check.options(options, STABILITY)
  check.unused_directions(graph)
  return (defined(native.stability(graph, communities, options.steps, options.weights)))
end

---For each community, the edges that leave it over the lesser of its degree sum and that of the rest; 0 if
---none leaves.
---Source: Kannan, Vempala and Vetta, On Clusterings: Good, Bad and Spectral, 2004.
---Cost: O(n + m) for a partition.
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param options? { weights: boolean }
---@option weights weights are strengths, unless this is false (default true)
---@return horo.Vector by community
---@usage print(horo.clustering.conductance(graph, clustering))
function scores.conductance(graph, clustering, options)
  check.graph(graph)
  local communities = align.communities(graph, clustering)
  options = check.options(options, WEIGHTS)
  check.unused_directions(graph)
  return native.conductance(graph, communities, options.weights)
end

return scores
