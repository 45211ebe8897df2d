-- horo.centrality: a score for each vertex or edge. docs/measures.md defines the everyday ones, and
-- docs/methods.md betweenness and the loads, which can be `distributed` as in
-- docs/experiments.md#several-machines.
local check = require "horo.check"
local distance = require "horo.centrality.distance"
local native = require "horo.native"
local ranks = require "horo.ranks"
local record = require "horo.record"
local session = require "horo.session"
local spectral = require "horo.centrality.spectral"

local centrality = {
  closeness = distance.closeness,
  harmonic = distance.harmonic,
  decay = distance.decay,
  shell_sum = distance.shell_sum,
  eccentricity = distance.eccentricity,
  shells = distance.shells,
  pagerank = spectral.pagerank,
  eigenvector = spectral.eigenvector,
  katz = spectral.katz,
}

local DEGREE_MODE = check.mode:default "all"

---@class horo.LoadOptions
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field samples? integer estimate from this many random endpoints, on the exact scale (default: all, exactly)
---@field seed? integer of the sample (default: the next from horo.seed)
---@field distributed? boolean under mpirun, outside a sweep, split over the ranks; same bits (default false)
local LOAD = {
  weights = check.boolean:default(true),
  samples = check.positive_count,
  seed = check.seed,
  distributed = check.boolean,
}

---@class horo.BetweennessOptions: horo.LoadOptions
---@field normalized? boolean divide by the number of pairs that could count (default false)
---@field cutoff? number count only paths of at most this length (default math.huge)
local BETWEENNESS = check.join(LOAD, { normalized = check.boolean, cutoff = check.number(0):default(math.huge) })

---@class horo.HyperbolicLoadOptions: horo.LoadOptions
---@field rule? "all"|"closest" share among all closer neighbours, or only the closest (default "all")
---@field threshold? number count a neighbour as closer only if it is so by more than this (default 0)
local HYPERBOLIC_LOAD = check.join(LOAD, {
  rule = check.one_of("all", "closest"):default "all",
  threshold = check.number(0):default(0),
})

---An exact run draws no seed, so adding one to a script leaves its random graphs as they were.
---@param options horo.LoadOptions
---@return integer samples
---@return integer seed
local function sample_of(options) return options.samples or 0, options.samples and session.seed_from(options) or 0 end

---@param name string of a binding
---@param options horo.LoadOptions
---@param ... any its arguments
---@return any ...
local function run_kernel(name, options, ...)
  if options.distributed then return ranks.split(name, native.centrality[name], ...) end
  return native.centrality[name](...)
end

---The number of edge ends at each vertex; on a digraph, in and out by default.
---Cost: O(n).
---@param graph horo.Graph
---@param options? { mode: horo.Mode, normalized: boolean }
---@option mode on a digraph, which arcs count (default "all")
---@option normalized divide by n - 1 (default false)
---@return horo.Vector
---@usage print(horo.centrality.degree(graph))
function centrality.degree(graph, options)
  check.graph(graph)
  options = check.options(options, { mode = DEGREE_MODE, normalized = check.boolean })
  local degree = native.centrality.degree(graph, options.mode)
  return options.normalized and degree / math.max(graph.n - 1, 1) or degree
end

---The sum of the weights at each vertex, counted as `degree` counts edges.
---Source: Barrat and others, The Architecture of Complex Weighted Networks, 2004.
---Cost: O(n + m).
---@param graph horo.Graph
---@param options? { mode: horo.Mode }
---@option mode on a digraph, which arcs count (default "all")
---@return horo.Vector
---@usage print(horo.centrality.strength(horo.graph.new { edges = { { "a", "b", 2 }, { "b", "c", 0.5 } } }))
function centrality.strength(graph, options)
  check.graph(graph)
  return native.centrality.strength(graph, check.options(options, { mode = DEGREE_MODE }).mode)
end

---For each vertex, the greatest k such that it lies in a subgraph of the simple graph whose degrees are all
---at least k.
---Source: Seidman, Network Structure and Minimum Degree, 1983.
---Cost: O(n + m).
---@param graph horo.Graph
---@param options? { mode: horo.Mode, weights: boolean }
---@option mode on a digraph, which arcs count (default "all")
---@option weights they are never used; false silences the notice
---@return horo.Vector
---@usage print(horo.centrality.core_number(graph))
function centrality.core_number(graph, options)
  check.graph(graph)
  options = check.options(options, { mode = DEGREE_MODE, weights = check.boolean })
  check.unused_weights(graph, options)
  return native.metrics.cores(graph, options.mode)
end

---@param graph horo.Graph
---@param options? horo.BetweennessOptions
---@param of_edges boolean
---@return horo.Vector
local function betweenness(graph, options, of_edges)
  check.graph(graph)
  options = check.options(options, BETWEENNESS)
  local samples, seed = sample_of(options)
  return run_kernel(
    "betweenness",
    options,
    graph,
    options.weights,
    options.cutoff,
    samples,
    seed,
    options.normalized,
    of_edges
  )
end

---For each vertex, the share of shortest paths that pass through it, summed over pairs of other vertices:
---each pair once, or each order on a digraph.
---Source: Freeman, 1977; Brandes, A Faster Algorithm for Betweenness Centrality, 2001.
---Cost: O(n (n + m)), times log n with weights.
---@param graph horo.Graph
---@param options? horo.BetweennessOptions
---@return horo.Vector
---@usage print(horo.centrality.betweenness(graph, { normalized = true }))
function centrality.betweenness(graph, options) return (betweenness(graph, options, false)) end

---For each edge, in the order of `graph:edges()`, the share of shortest paths that use it, summed over all
---pairs.
---Source: Girvan and Newman, Community Structure in Social and Biological Networks, 2002.
---Cost: O(n (n + m)), times log n with weights.
---@param graph horo.Graph
---@param options? horo.BetweennessOptions
---@return horo.Vector
---@usage print(horo.centrality.edge_betweenness(graph))
function centrality.edge_betweenness(graph, options) return (betweenness(graph, options, true)) end

---Traffic load centrality, TLC. Every vertex sends one unit to every vertex, and each divides what it holds
---equally among its next hops on shortest paths. The score is all that a vertex holds, endpoints included.
---Source: The NTUA thesis on load in hyperbolic space, Algorithm 2.
---Cost: O(n (n + m)).
---@param graph horo.Graph
---@param options? horo.LoadOptions
---@return horo.Vector
---@usage print(horo.centrality.traffic_load(graph))
function centrality.traffic_load(graph, options)
  check.graph(graph)
  options = check.options(options, LOAD)
  return (run_kernel("traffic_load", options, graph, options.weights, math.huge, sample_of(options)))
end

---Hyperbolic traffic load centrality, HTLC: traffic load in which the next hops are the neighbours closer to
---the destination in `embedding`. Load with no such neighbour counts where it sticks.
---Source: The NTUA thesis on load in hyperbolic space, Algorithm 3.
---Cost: O(n (n + m)).
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.HyperbolicLoadOptions
---@return horo.Vector scores
---@return { delivered: number } traffic the share of load between different vertices that arrives
---@usage loads, traffic = horo.centrality.hyperbolic_load(graph, embedding, { rule = "closest" })
---@usage print(loads:max(), traffic.delivered)
function centrality.hyperbolic_load(graph, embedding, options)
  check.embedding(graph, embedding)
  options = check.options(options, HYPERBOLIC_LOAD)
  check.unused_weights(graph, options)
  local scores, delivered = run_kernel(
    "hyperbolic_load",
    options,
    graph,
    embedding,
    options.rule == "closest",
    options.threshold,
    sample_of(options)
  )
  return scores, record { delivered = delivered }
end

---@param simple horo.Graph
---@param measure "degree"|"closeness"|"betweenness"
---@param mode? horo.Mode
---@return horo.Vector scores
---@return number most the sum of the gaps on a star
local function scores_and_bound(simple, measure, mode)
  local n, ways = simple.n, simple.directed and 2 or 1
  if measure == "betweenness" then
    return centrality.betweenness(simple), ways * (n - 1.0) * (n - 1) * (n - 2) / 2
  end
  mode = mode or measure == "degree" and "all" or "out"
  local one_way = simple.directed and mode ~= "all"
  if measure == "degree" then
    return centrality.degree(simple, { mode = mode }), (n - 1.0) * (one_way and n - 1 or ways * (n - 2))
  end
  local closeness = centrality.closeness(simple, { mode = mode, convention = "scaled", method = "exact" })
  return closeness, one_way and n - 1 or (n - 1.0) * (n - 2) / (2 * n - 3)
end

---How far the vertices fall short of the most central one, from 0 if all are alike to 1 on a star; NaN below
---three vertices. It is of the simple graph, in hops.
---Source: Freeman, Centrality in Social Networks: Conceptual Clarification, 1979.
---Cost: That of the measure.
---@param graph horo.Graph
---@param options? { measure: "degree"|"closeness"|"betweenness", mode: horo.Mode, weights: boolean }
---@option measure what makes a vertex central (default "degree")
---@option mode on a digraph, which arcs count (default: "all" for degree, and otherwise "out")
---@option weights they are never used; false silences the notice
---@return number
---@usage print(horo.centrality.centralization(graph, { measure = "betweenness" }))
function centrality.centralization(graph, options)
  check.graph(graph)
  options = check.options(options, {
    measure = check.one_of("degree", "closeness", "betweenness"):default "degree",
    mode = check.mode,
    weights = check.boolean,
  })
  check.unused_weights(graph, options)
  if graph.n < 3 then return 0 / 0 end
  local ignores_directions = options.measure == "betweenness" and options.mode == "all"
  local simple = (ignores_directions and graph:undirected() or graph):with_weights(false):simplify()
  local scores, most = scores_and_bound(simple, options.measure, options.mode)
  return (scores:max() - scores):sum() / most
end

return centrality
