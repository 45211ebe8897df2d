-- The centralities that count walks: PageRank, eigenvector and Katz. Weights are strengths.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local vector = require "horo.vector"

local spectral = {}

---@class horo.IterationOptions
---@field weights? boolean weights are strengths and must not be negative, unless this is false (default true)
---@field tolerance? number how nearly the defining equation must hold (default 1e-12)
---@field max_iter? integer the rounds after which it gives up with an error (default 100000)
local ITERATION = {
  weights = check.boolean:default(true),
  tolerance = check.number(1e-14, 0.01):default(1e-12),
  max_iter = check.positive_count:default(100000),
}

---@class horo.PageRankOptions: horo.IterationOptions
---@field damping? number the chance of following an arc (default 0.85)
---@field restart? horo.Vertex|number[]|horo.Vector|table<string, number> a vertex, or weights (default: even)
local PAGERANK = check.join(ITERATION, {
  damping = check
    .rule("a number of at least 0 and below 1", function(x) return type(x) == "number" and x >= 0 and x < 1 end)
    :default(0.85),
  restart = check.rule(
    "a vertex, or weights by vertex or by name",
    function(x) return check.vertex.accepts(x) or type(x) == "table" or errors.kind(x) == "vector" end
  ),
})

---@class horo.KatzOptions: horo.IterationOptions
---@field alpha? number what each step counts (default: 0.85 over the greatest eigenvalue)
---@field normalized? boolean scale the scores to a Euclidean length of 1 (default false)
local KATZ = check.join(ITERATION, {
  alpha = check.rule("a number above 0", function(x) return check.is_finite(x) and x > 0 end),
  normalized = check.boolean,
})

---@param graph horo.Graph
---@param restart horo.Vertex|table|horo.Vector
---@return number[]
local function restart_list(graph, restart)
  if errors.kind(restart) == "vector" or check.is_list(restart) then
    return check.by_vertex(graph, "restart", restart)
  end
  local weights = {}
  for v = 1, graph.n do
    weights[v] = 0
  end
  if type(restart) == "table" then
    for v, weight in pairs(restart) do
      weights[check.vertex_of(graph, v)] = weight
    end
  else
    weights[check.vertex_of(graph, restart)] = 1
  end
  return weights
end

---@param graph horo.Graph
---@param restart horo.Vertex|table|horo.Vector
---@return horo.Vector
local function restart_weights(graph, restart)
  local weights, any = restart_list(graph, restart), graph.n == 0
  for v, weight in ipairs(weights) do
    if not (check.is_finite(weight) and weight >= 0) then
      errors.raise(
        "restart gives vertex %s the weight %s, but it must be a finite number of at least 0",
        graph:name(v),
        errors.describe(weight)
      )
    end
    any = any or weight > 0
  end
  if not any then errors.raise "restart must give some vertex a weight above 0" end
  return vector.new(weights)
end

---@param scores horo.Vector
---@return horo.Vector
local function unit_length(scores)
  scores = scores / (scores:max() or 1)
  return scores / math.sqrt((scores * scores):sum())
end

---The share of its time that a walker spends at each vertex, if it follows an arc with probability `damping`
---and otherwise restarts, as it always does where there is no way out. The scores sum to 1.
---Source: Brin and Page, The Anatomy of a Large-Scale Hypertextual Web Search Engine, 1998.
---Cost: O(n + m) for each round.
---@param graph horo.Graph
---@param options? horo.PageRankOptions
---@return horo.Vector
---@usage print(horo.centrality.pagerank(graph, { damping = 0.9 }))
function spectral.pagerank(graph, options)
  check.graph(graph)
  options = check.options(options, PAGERANK)
  local restart = options.restart and restart_weights(graph, options.restart)
  return native.spectral.pagerank(
    graph,
    options.weights,
    options.tolerance,
    options.max_iter,
    options.damping,
    restart
  )
end

---Scores in proportion to the sum of the scores that point to each vertex, the greatest being 1.
---Source: Bonacich, Factoring and Weighting Approaches to Status Scores and Clique Identification, 1972.
---Cost: O(n + m) for each round.
---@param graph horo.Graph
---@param options? horo.IterationOptions|{ normalized: boolean }
---@option normalized scale the scores to a Euclidean length of 1 (default false)
---@return horo.Vector
---@usage print(horo.centrality.eigenvector(graph))
function spectral.eigenvector(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(ITERATION, { normalized = check.boolean }))
  local scores, some_lost = native.spectral.eigenvector(graph, options.weights, options.tolerance, options.max_iter)
  if some_lost then
    errors.notice "only the components with the greatest eigenvalue score above 0; katz and pagerank score them all"
  end
  return options.normalized and unit_length(scores) or scores
end

---The sum of alpha^k over the walks of k steps that end at each vertex, from k = 0.
---Source: Katz, A New Status Index Derived from Sociometric Analysis, 1953.
---Cost: O(n + m) for each round.
---@param graph horo.Graph
---@param options? horo.KatzOptions
---@return horo.Vector
---@usage print(horo.centrality.katz(graph, { alpha = 0.1 }))
function spectral.katz(graph, options)
  check.graph(graph)
  options = check.options(options, KATZ)
  local scores =
    native.spectral.katz(graph, options.weights, options.tolerance, options.max_iter, options.alpha or 0)
  return options.normalized and unit_length(scores) or scores
end

return spectral
