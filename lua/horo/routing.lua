-- horo.routing: shortest paths, and sending packets by local knowledge alone. See docs/timedep/queries.md
-- and docs/greedy.md.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").routing
local record = require "horo.record"
local session = require "horo.session"
local shortest = require "horo.routing.shortest"
local trees = require "horo.embedding.trees"

local routing = {}

routing.distances = shortest.distances
routing.shortest_path = shortest.path
routing.shortest_paths = shortest.paths
routing.search_space = shortest.search_space

---@class horo.RouteOptions
---@field rescue? boolean free a stuck packet by gravity-pressure routing, so that it arrives (default false)
---@field weights? boolean they are never used; false silences the notice
local ROUTE = { rescue = check.boolean, weights = check.boolean }

---@class horo.EvaluateOptions: horo.RouteOptions
---@field pairs? integer|"all" how many random pairs, or every ordered pair (default "all")
---@field seed? integer of the pairs (default: the next from horo.seed)
local EVALUATE = check.join(ROUTE, {
  pairs = check
    .rule(
      '"all" or an integer of at least 1',
      function(pairs) return pairs == "all" or check.positive_count.accepts(pairs) end
    )
    :default "all",
  seed = check.seed,
})

---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? table
---@param rules table<string, horo.Rule>
---@return table options
local function check_call(graph, embedding, options, rules)
  check.embedding(graph, embedding)
  options = check.options(options, rules)
  check.unused_weights(graph, options)
  if options.rescue and graph.directed then
    errors.raise "rescue cannot promise delivery on a directed graph; use graph:undirected()"
  end
  return options
end

---Greedy routing of one packet: it steps to the neighbour nearest the target, ties to the lowest, while that
---is strictly nearer than where it is.
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---Cost: The degrees along the path, and O(n + m) to rescue.
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.RouteOptions
---@return integer[] path from the source to the target, or to where the packet stuck
---@return boolean delivered
---@usage path, delivered = horo.routing.route(graph, embedding, 17, 27)
---@usage print(delivered, table.unpack(path))
function routing.route(graph, embedding, source, target, options)
  options = check_call(graph, embedding, options, ROUTE)
  return native.route(graph, embedding, source, target, options.rescue)
end

---@class horo.RoutingResult
---@field pairs integer
---@field success number the share of packets that arrive; 1 if there are no pairs
---@field stretch number their mean ratio of hops to the fewest possible; NaN if none arrives
---@field max_stretch number
---@field hops number their mean
---@field off_tree? number the share of their hops that leave a greedy embedding's tree

---Routes a packet between every two different vertices, or between random pairs.
---Cost: O(n + m) for each different target, plus the hops.
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.EvaluateOptions
---@return horo.RoutingResult
---@usage print(horo.routing.evaluate(graph, embedding, { pairs = 100 }))
function routing.evaluate(graph, embedding, options)
  options = check_call(graph, embedding, options, EVALUATE)
  local all = options.pairs == "all"
  local packets, delivered, hops, off_tree, stretch, max_stretch = native.evaluate(
    graph,
    embedding,
    all and 0 or options.pairs,
    all and 0 or session.seed_from(options),
    options.rescue
  )
  return record {
    pairs = math.tointeger(packets),
    success = packets > 0 and delivered / packets or 1.0,
    stretch = stretch / delivered,
    max_stretch = delivered > 0 and max_stretch or 0 / 0,
    hops = hops / delivered,
    off_tree = embedding.model ~= "hyperboloid" and off_tree / hops or nil,
  }
end

---The root that takes load off `vertex` in a greedy embedding: a vertex farthest from it, and of those the
---lowest.
---Source: The NTUA thesis on load in hyperbolic space.
---Cost: O(n + m).
---@param graph horo.Graph
---@param vertex horo.Vertex
---@return integer root for embedding.greedy
---@usage print(horo.embedding.greedy(graph, { root = horo.routing.relieve(graph, 1) }))
function routing.relieve(graph, vertex)
  local options = { root = check.argument("vertex", vertex, check.vertex), tree = "min_depth", weights = false }
  return trees.build(graph, options).levels:top(1)[1]
end

---The chance that a vertex at `level` of a tree with `levels` levels and degree `tree_degree` has an edge off
---the tree that a packet can use, in a graph of `mean_degree`. It is least at the root, which is level 1.
---Source: The NTUA thesis on load in hyperbolic space, equation 5.8.
---Cost: O(1).
---@param model { tree_degree: number, mean_degree: number, levels: integer, level: integer }
---@option tree_degree of the tree's vertices
---@option mean_degree of the graph's
---@option levels of the tree
---@option level of the vertex
---@return number
---@usage print(horo.routing.shortcut_probability { tree_degree = 3, mean_degree = 6, levels = 5, level = 2 })
function routing.shortcut_probability(model)
  local DEGREE, LEVEL = check.number(2):required(), check.positive_count:required()
  model = check.options(model, { tree_degree = DEGREE, mean_degree = DEGREE, levels = LEVEL, level = LEVEL })
  check.argument("level", model.level, check.integer(1, model.levels))
  check.argument("mean_degree", model.mean_degree, check.number(model.tree_degree))
  local useful = (model.tree_degree - 1) ^ -(model.levels - model.level + 1)
  return 1 - (1 - useful) ^ (model.mean_degree - model.tree_degree)
end

routing.parametric = require("horo.routing.parametric").parametric
routing.planar_multi_source = require("horo.routing.planar").planar_multi_source

return routing
