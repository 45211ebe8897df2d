-- Communities that grow while their fitness does (Lancichinetti, Fortunato and Kertész, Detecting the
-- Overlapping and Hierarchical Community Structure in Complex Networks, 2009). See
-- docs/communities/local.md.
local alpha = require "horo.clustering.alpha"
local check = require "horo.check"
local native = require("horo.native").growth
local result = require "horo.clustering.result"
local session = require "horo.session"

local fitness = {}

---@class horo.GrowthOptions
---@field alpha? number|string|horo.Rational larger gives smaller communities (default 1)
---@field ties? "one"|"all" "all" adds the tied best at once, and drops all harmful members at once (default "one")
---@field keep_seed? boolean never drop the vertex that a community grew from (default false)
---@field weights? boolean false says that weights are meant to be ignored
local GROWTH = {
  alpha = alpha.rule(native.MOST_FITNESS_ALPHA):default(1),
  ties = check.one_of("one", "all"):default "one",
  keep_seed = check.boolean,
  weights = check.boolean,
}

---@class horo.FitnessOptions: horo.GrowthOptions
---@field seeds? horo.Vertex[] the vertices to try first
---@field shuffle? boolean try the others in random order, and not ascending (default: only with a `seed`)
---@field seed? integer of that order (default: the next from horo.seed)
local COVER = check.join(GROWTH, { seeds = check.list:default {}, shuffle = check.boolean, seed = check.seed })

---@param graph horo.Graph
---@param options? horo.GrowthOptions
---@param rules table<string, horo.Rule>
---@return horo.FitnessOptions
local function checked(graph, options, rules)
  check.graph(graph)
  options = check.options(options, rules)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return options
end

---Grows a set from one vertex. Its fitness is twice the edges inside it, over its sum of degrees to the power
---alpha. The neighbour that raises that most joins, and members that lower it leave, until no neighbour
---helps. The vertex itself may leave.
---Source: Lancichinetti, Fortunato and Kertész, Detecting the Overlapping and Hierarchical Community
---Structure in Complex Networks, 2009.
---Cost: O(s^2) at worst for s members and neighbours.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.GrowthOptions
---@return integer[] members ascending
---@return number fitness
---@usage members, fitness = horo.clustering.natural_community(graph, 17)
---@usage print(fitness, table.unpack(members))
function fitness.natural_community(graph, vertex, options)
  options = checked(graph, options, GROWTH)
  return native.natural_community(
    graph,
    alpha.exact(options.alpha),
    options.ties == "all",
    options.keep_seed,
    vertex
  )
end

---Covers the graph with natural communities, each grown from a vertex that none yet holds. They may overlap.
---No vertex is tried twice, and one that ends in no community is a community by itself.
---Source: Lancichinetti, Fortunato and Kertész, Detecting the Overlapping and Hierarchical Community
---Structure in Complex Networks, 2009.
---Cost: That of clustering.natural_community for each community grown.
---@param graph horo.Graph
---@param options? horo.FitnessOptions
---@return horo.Clustering
---@usage print(horo.clustering.fitness(graph, { alpha = 0.9 }))
function fitness.fitness(graph, options)
  options = checked(graph, options, COVER)
  local shuffle = options.shuffle or options.seed ~= nil and options.shuffle == nil
  local lists = native.fitness_cover(
    graph,
    alpha.exact(options.alpha),
    options.ties == "all",
    options.keep_seed,
    options.seeds,
    shuffle,
    shuffle and session.seed_from(options) or 0
  )
  return result.cover(graph, lists, { method = "fitness" })
end

return fitness
