-- Communities by k-means on signal similarity (Katanos, Clustering Methods for Community Detection
-- in Complex Networks). docs/communities/kmeans.md explains the method.
local align = require "horo.clustering.align"
local check = require "horo.check"
local decision = require "horo.clustering.decision"
local errors = require "horo.errors"
local native = require "horo.native"
local result = require "horo.clustering.result"
local session = require "horo.session"
local signal = require "horo.clustering.signal"
local tables = require "horo.table"
local text = require "horo.text"

local kmeans = {}

local RANDOM = check.one_of "random"

---@class horo.ElbowOptions: horo.DecisionOptions
---@field seeds? "random" plain k-means, in place of the decision graph's best vertices
---@field restarts? integer of plain k-means; the least sum of squares wins (default 10)
---@field seed? integer of plain k-means (default: the next from horo.seed)
---@field medoids? boolean a centre is the member nearest to the others, and not their mean (default false)
---@field max_iter? integer the most rounds (default 100)
---@field max_k? integer the largest k to try (default 20)
local ELBOW = check.join(decision.OPTIONS, {
  seeds = RANDOM,
  restarts = check.positive_count,
  seed = check.seed,
  medoids = check.boolean,
  max_iter = check.positive_count:default(100),
  max_k = check.integer(2, check.LARGEST_COUNT):default(20),
})

---@class horo.KMeansOptions: horo.ElbowOptions
---@field k? integer|"gap"|"silhouette" how many centres, or how to choose that (default "gap")
---@field seeds? horo.Vertex[]|"random" the vertices at which the centres start (default: the decision graph's best)
local KMEANS = check.join(ELBOW, {
  k = check.rule(
    'a positive integer, "gap" or "silhouette"',
    function(value) return value == "gap" or value == "silhouette" or check.positive_count.accepts(value) end
  ),
  seeds = check.rule(
    'a list of vertices, or "random"',
    function(value) return RANDOM.accepts(value) or check.is_list(value) and #value > 0 end
  ),
})

---@param given? horo.ElbowOptions
---@param rules table<string, horo.Rule>
---@return horo.ElbowOptions
local function checked_options(given, rules)
  local options = check.options(given, rules)
  if options.restarts and options.seeds ~= "random" then errors.raise 'restarts needs seeds = "random"' end
  if options.seeds == "random" then options.seed = session.seed_from(options) end
  return options
end

---The signal that has reached each vertex from `v` after `tau` steps: row v of (A + I)^tau. It is scaled to
---length 1, which makes it the point of v, unless `normalized` is false.
---Source: Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex Networks, 2008.
---Cost: O(tau (n + m)).
---@param graph horo.Graph
---@param v horo.Vertex
---@param options? horo.SignalOptions|{ normalized: boolean }
---@option normalized scale it to length 1 (default true)
---@return horo.Vector
---@usage print(horo.clustering.signal_similarity(graph, 1, { tau = 2 }))
function kmeans.signal_similarity(graph, v, options)
  check.graph(graph)
  options = check.options(options, check.join(signal.OPTIONS, { normalized = check.boolean:default(true) }))
  local space = signal.space(graph, options)
  return options.normalized and space:point(v) or space:row(v)
end

---The Euclidean distance between the points of two vertices, from 0 to √2.
---Source: Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex Networks, 2008.
---Cost: O(tau (n + m)).
---@param graph horo.Graph
---@param u horo.Vertex
---@param v horo.Vertex
---@param options? horo.SignalOptions
---@return number
---@usage print(horo.clustering.signal_distance(graph, 1, 34))
function kmeans.signal_distance(graph, u, v, options)
  check.graph(graph)
  local space = signal.space(graph, check.options(options, signal.OPTIONS))
  local difference = space:point(u) - space:point(v)
  return math.sqrt((difference * difference):sum())
end

---@param graph horo.Graph
---@param k integer
---@return integer k
local function checked_k(graph, k)
  if k > graph.n then
    errors.raise("k is %d, but the graph has %s", k, text.count(graph.n, "vertex", "vertices"))
  end
  return math.tointeger(k)
end

---@param made horo.Decision
---@param k integer
local function overrule(made, k)
  made.k, made.seeds = k, decision.seeds(made.score, k)
end

---Each vertex's rank against its distance from those of higher rank. The seeds are the vertices above the
---widest gap in the scores, or the best `k`.
---Source: Li, Jia and Yu, A Parameter-Free Community Detection Method Based on Centrality and Dispersion of
---Nodes in Complex Networks, 2015.
---Cost: O(tau n (n + m)), in O(n) memory for each thread.
---@param graph horo.Graph
---@param options? horo.DecisionOptions|{ k: integer }
---@option k how many seeds (default: those above the widest gap)
---@return horo.Decision
---@usage print(horo.clustering.decision_graph(graph))
function kmeans.decision_graph(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(decision.OPTIONS, { k = check.positive_count }))
  local k = options.k and checked_k(graph, options.k)
  local made = decision.new(graph, signal.space(graph, options), options)
  if k then overrule(made, k) end
  return made
end

---@class horo.KMeansRun
---@field labels horo.Vector
---@field seeds integer[]
---@field distortion number the mean squared distance to the own centre
---@field rounds integer
---@field converged boolean
---@field medoids? integer[]
---@field silhouette? number

---@param space horo.SignalSpace
---@param seeds integer[] ascending
---@param options horo.ElbowOptions
---@return horo.KMeansRun
local function settle(space, seeds, options)
  local centres, run = {}, { seeds = seeds }
  for index, v in ipairs(seeds) do
    centres[index] = { v }
  end
  local graph, tau, lengths = space:points()
  run.labels, run.distortion, run.rounds, run.converged, run.medoids =
    native.kmeans.settle(graph, tau, lengths, centres, options.medoids, options.max_iter)
  return run
end

---@param space horo.SignalSpace
---@param k integer
---@param options horo.ElbowOptions with its seed drawn
---@return horo.KMeansRun
local function best_of_restarts(space, k, options)
  local best
  for restart = 1, options.restarts or 10 do
    local seeds = native.kmeans.draw(space.graph.n, k, options.seed, restart)
    table.sort(seeds)
    local run = settle(space, seeds, options)
    if not best or signal.rounded(run.distortion) < signal.rounded(best.distortion) then best = run end
  end
  return best
end

---@param space horo.SignalSpace
---@param run horo.KMeansRun
---@return horo.KMeansRun
local function scored(space, run)
  run.silhouette = space:silhouette(run.labels, true)
  return run
end

---@param space horo.SignalSpace
---@param made? horo.Decision needed unless the seeds are random
---@param k integer
---@param options horo.ElbowOptions
---@return horo.KMeansRun
local function run_with(space, made, k, options)
  if options.seeds == "random" then return scored(space, best_of_restarts(space, k, options)) end
  return scored(space, settle(space, decision.seeds(made.score, k), options))
end

---@param space horo.SignalSpace
---@param made? horo.Decision
---@param options horo.KMeansOptions
---@return horo.KMeansRun
local function best_by_silhouette(space, made, options)
  local n = space.graph.n
  local best = run_with(space, made, n > 2 and 2 or math.min(n, 1), options)
  for k = 3, math.min(options.max_k, n) do
    local run = run_with(space, made, k, options)
    if signal.rounded(run.silhouette) > signal.rounded(best.silhouette) then best = run end
  end
  return best
end

---@param graph horo.Graph
---@param options horo.KMeansOptions with a list of seeds
---@return integer[] seeds ascending
local function given_seeds(graph, options)
  local seeds = {}
  for index, v in ipairs(options.seeds) do
    seeds[index] = check.vertex_of(graph, v)
  end
  table.sort(seeds)
  for index = 2, #seeds do
    if seeds[index] == seeds[index - 1] then
      errors.raise("seeds has vertex %s twice", errors.describe(graph:name(seeds[index])))
    end
  end
  if options.k and options.k ~= #seeds then
    errors.raise("k is %s, but there are %s", errors.describe(options.k), text.count(#seeds, "seed"))
  end
  return seeds
end

---@param graph horo.Graph
---@param options horo.KMeansOptions
---@return horo.KMeansRun
---@return horo.Decision?
local function chosen_run(graph, options)
  local space = signal.space(graph, options)
  if type(options.seeds) == "table" then
    return scored(space, settle(space, given_seeds(graph, options), options))
  end
  local k = type(options.k) == "number" and checked_k(graph, options.k)
  local needs_decision = options.seeds ~= "random" or not k and options.k ~= "silhouette"
  local made = needs_decision and decision.new(graph, space, options) or nil
  local run = options.k == "silhouette" and best_by_silhouette(space, made, options)
    or run_with(space, made, k or made.k, options)
  if made then overrule(made, #run.seeds) end
  return run, made
end

---All that no signal connects is equally far apart, so nothing says where such a component belongs.
---@param graph horo.Graph
---@param seeds integer[]
local function notice_unseeded(graph, seeds)
  local is_seed, components = {}, graph:components()
  for _, v in ipairs(seeds) do
    is_seed[v] = true
  end
  for _, component in ipairs(components) do
    local seeded = false
    for _, v in ipairs(component) do
      seeded = seeded or is_seed[v]
    end
    if not seeded then
      errors.notice "a component without a seed joins an arbitrary community; use graph:giant(), or seed each one"
      return
    end
  end
end

---The partition that k-means reaches from the decision graph's seeds, or from others. It has the fields
---`seeds`, `silhouette`, `distortion`, `rounds` and `converged`, and where they apply `decision` and
---`medoids`.
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---Cost: O(tau n (n + m)), in O(n) memory for each thread.
---@param graph horo.Graph
---@param options? horo.KMeansOptions
---@return horo.Clustering
---@usage found = horo.clustering.kmeans(graph, { k = 2 })
---@usage print(found.silhouette, table.unpack(found.seeds))
function kmeans.kmeans(graph, options)
  check.graph(graph)
  local run, made = chosen_run(graph, checked_options(options, KMEANS))
  notice_unseeded(graph, run.seeds)
  if not run.converged then errors.notice("the labels had not settled after max_iter = %d", run.rounds) end
  local labels = run.labels
  run.labels, run.decision, run.method = nil, made, run.medoids and "k-medoids" or "k-means"
  return result.partition(graph, labels, run)
end

---The elbow curve: a row for each `k` from 1 to `max_k`, with the `distortion`, which is the mean squared
---distance to the own centre, and the `silhouette`.
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---Cost: One k-means, and rounds for each.
---@param graph horo.Graph
---@param options? horo.ElbowOptions
---@return horo.Table
---@usage print(horo.clustering.elbow(graph, { max_k = 4 }))
function kmeans.elbow(graph, options)
  check.graph(graph)
  options = checked_options(options, ELBOW)
  local space = signal.space(graph, options)
  local made = options.seeds ~= "random" and decision.new(graph, space, options) or nil
  local curve = tables.new { columns = { "k", "distortion", "silhouette" } }
  for k = 1, math.min(options.max_k, graph.n) do
    local run = run_with(space, made, k, options)
    curve:add { k, run.distortion, run.silhouette }
  end
  return curve
end

---How much nearer each vertex's point is to its own community than to the next, from -1 to 1, by squared
---distances unless `squared` is false.
---Source: Rousseeuw, Silhouettes: A Graphical Aid to the Interpretation and Validation of Cluster Analysis,
---1987.
---Cost: O(tau n (n + m)).
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? horo.SignalOptions|{ squared: boolean }
---@option squared compare squared distances (default true)
---@return number mean
---@return horo.Vector values by vertex
---@usage mean, values = horo.clustering.silhouette(graph, clustering)
---@usage print(mean, values:min())
function kmeans.silhouette(graph, clustering, options)
  check.graph(graph)
  local labels = align.partition(graph, clustering):membership()
  options = check.options(options, check.join(signal.OPTIONS, { squared = check.boolean:default(true) }))
  local mean, values = signal.space(graph, options):silhouette(labels, options.squared)
  return mean, values
end

return kmeans
