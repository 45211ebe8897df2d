-- Methods that merge communities from single vertices up. docs/communities/modularity.md explains them.
local check = require "horo.check"
local dendrogram = require "horo.clustering.dendrogram"
local errors = require "horo.errors"
local native = require("horo.native").agglomerative

local agglomerative = {}

local GREEDY = {
  resolution = check.number(0, 1e100):default(1),
  weights = check.boolean:default(true),
  directed = check.boolean:default(true),
}

---@class horo.WalkOptions
---@field steps? integer the length of a walk (default 4)
---@field weights? boolean weights are strengths, unless this is false (default true)
local WALK = { steps = check.integer(1, 1000):default(4), weights = check.boolean:default(true) }

---@class horo.WalktrapOptions: horo.WalkOptions
---@field cut? "modularity"|"eta" what `:cut()` goes by (default "modularity")
---@field memory? integer megabytes of walks to keep; with less, more are taken again (default 500)
local WALKTRAP = check.join(WALK, {
  cut = check.one_of("modularity", "eta"):default "modularity",
  memory = check.count:default(500),
})

local START = check.rule(
  "a vertex or a list of vertices",
  function(value) return check.vertex.accepts(value) or check.is_list(value) and #value > 0 end
)

---Ratios within this share of each other are tied.
local TIE = 1e-9

---Keeps merging the two adjacent communities that raise modularity most. A merge's height is its number.
---Source: Newman, Fast Algorithm for Detecting Community Structure in Networks, 2004.
---Cost: For each merge, time in proportion to the neighbours of its communities.
---@param graph horo.Graph
---@param options? { resolution: number, weights: boolean, directed: boolean }
---@option resolution above 1 for smaller communities, below for larger (default 1)
---@option weights weights are strengths, unless this is false (default true)
---@option directed a digraph's modularity is the directed one, unless this is false (default true)
---@return horo.Dendrogram
---@usage print(horo.clustering.greedy_modularity(graph):cut())
function agglomerative.greedy_modularity(graph, options)
  check.graph(graph)
  options = check.options(options, GREEDY)
  local tree = native.greedy_modularity(graph, options.weights, options.directed, options.resolution)
  tree.method, tree.resolution = "greedy modularity", options.resolution
  tree.weights, tree.directed = options.weights, options.directed
  return (dendrogram.new(graph, tree))
end

---Gives a Walktrap dendrogram its `sigma` and `eta`, by merge.
---@param tree table
---@return integer? merge the first of highest eta
local function add_criteria(tree)
  local sigma, eta, best = {}, {}, nil
  for merge, cost in ipairs(tree.heights) do
    local previous = tree.heights[merge - 1] or 0
    sigma[merge] = (sigma[merge - 1] or 0) + cost
    if previous > 0 then
      eta[merge] = cost / previous
      if not best or eta[merge] > eta[best] * (1 + TIE) then best = merge end
    end
  end
  tree.sigma, tree.eta = sigma, eta
  return best
end

---Keeps merging the two adjacent communities whose short random walks end most alike. A merge's height is its
---cost.
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---Cost: O(n m steps), and less if walks stay local.
---@param graph horo.Graph
---@param options? horo.WalktrapOptions
---@return horo.Dendrogram tree with `sigma` and `eta` by merge; eta is nil after a cost of 0
---@usage print(horo.clustering.walktrap(graph, { steps = 4 }):cut())
function agglomerative.walktrap(graph, options)
  check.graph(graph)
  options = check.options(options, WALKTRAP)
  check.unused_directions(graph)
  local tree = native.walktrap(graph, options.weights, options.steps, options.memory)
  tree.method, tree.weights, tree.directed = "Walktrap", options.weights, false
  local steepest = add_criteria(tree)
  if options.cut == "eta" then
    tree.best = steepest and graph.n - steepest + 1
    if not steepest then errors.notice "no merge has an eta, so :cut() goes by modularity" end
  end
  return (dendrogram.new(graph, tree))
end

---@param graph horo.Graph
---@param name string
---@param start horo.Vertex|horo.Vertex[]
---@return integer[] vertices without repeats
local function check_start(graph, name, start)
  check.argument(name, start, START)
  return check.vertex_set(graph, type(start) == "table" and start or { start })
end

---@param graph horo.Graph
---@param starts integer[][]
---@param options? horo.WalkOptions
---@return horo.Vector probabilities
---@return number distance
local function walk(graph, starts, options)
  options = check.options(options, WALK)
  check.unused_directions(graph)
  return native.walk(graph, options.weights, options.steps, starts)
end

---Where Walktrap's walk ends: each vertex's probability, from a random vertex of `start`.
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---Cost: O(m steps).
---@param graph horo.Graph
---@param start horo.Vertex|horo.Vertex[]
---@param options? horo.WalkOptions
---@return horo.Vector
---@usage print(horo.clustering.walk_probabilities(graph, 1, { steps = 3 }))
function agglomerative.walk_probabilities(graph, start, options)
  check.graph(graph)
  return (walk(graph, { check_start(graph, "start", start) }, options))
end

---Walktrap's distance r between two vertices or communities.
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---Cost: O(m steps).
---@param graph horo.Graph
---@param a horo.Vertex|horo.Vertex[]
---@param b horo.Vertex|horo.Vertex[]
---@param options? horo.WalkOptions
---@return number
---@usage print(horo.clustering.walk_distance(graph, 1, { 33, 34 }))
function agglomerative.walk_distance(graph, a, b, options)
  check.graph(graph)
  local _, distance = walk(graph, { check_start(graph, "a", a), check_start(graph, "b", b) }, options)
  return distance
end

return agglomerative
