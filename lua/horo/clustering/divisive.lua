-- Methods that take a graph apart where most shortest paths run. See docs/communities/divisive.md.
local check = require "horo.check"
local dendrogram = require "horo.clustering.dendrogram"
local errors = require "horo.errors"
local native = require("horo.native").divisive
local tables = require "horo.table"
local text = require "horo.text"

local divisive = {}

local MAX_DEGREE = { greedy = 5000, exact = 30 }

---@class horo.GirvanNewmanOptions
---@field ties? "one"|"all" delete the lowest of the edges that tie for the top, or all (default "one")
---@field clusters? integer stop as soon as there are this many communities, or more (default: never)
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
local GIRVAN_NEWMAN = {
  ties = check.one_of("one", "all"):default "one",
  clusters = check.positive_count:default(check.LARGEST_COUNT),
  weights = check.boolean:default(true),
}

---@class horo.PairOptions
---@field horizon? integer count only the shortest paths of at most this many edges, ignoring weights (default: all)
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field max_degree? integer refuse a vertex with more neighbours (default: 5000, or 30 for an exact split)
local PAIRS = { horizon = check.positive_count, weights = check.boolean:default(true), max_degree = check.count }

---@class horo.SplitOptions: horo.PairOptions
---@field split? "greedy"|"exact" fuse groups of neighbours, or try every division (default "greedy")
local SPLIT = check.join(PAIRS, { split = check.one_of("greedy", "exact"):default "greedy" })

---@class horo.CongaOptions: horo.SplitOptions
---@field clusters integer how many communities to find
local CONGA = check.join(SPLIT, { clusters = check.positive_count:required() })

---The communities that a run ended with: the leaves, less the merges of what it never divided.
---@param fields { heights: number[] }
---@param leaves integer
---@return integer
local function final_count(fields, leaves)
  local undivided = 0
  while fields.heights[undivided + 1] == 0 do
    undivided = undivided + 1
  end
  return leaves - undivided
end

---Deletes the edge of highest betweenness again and again, and records each time a component falls apart. The
---dendrogram's `deletions` is a table of the edges in the order they went.
---Source: Girvan and Newman, Community Structure in Social and Biological Networks, 2002.
---Cost: O(n m^2) at worst.
---@param graph horo.Graph
---@param options? horo.GirvanNewmanOptions
---@return horo.Dendrogram
---@usage print(horo.clustering.girvan_newman(graph):cut(2))
function divisive.girvan_newman(graph, options)
  check.graph(graph)
  options = check.options(options, GIRVAN_NEWMAN)
  check.unused_directions(graph)
  local fields, rows = native.girvan_newman(graph, options.weights, options.ties == "all", options.clusters)
  for _, row in ipairs(rows) do
    local u, v = graph:edge(row.edge)
    row.u, row.v = graph:name(math.min(u, v)), graph:name(math.max(u, v))
  end
  fields.deletions =
    tables.new { columns = { "round", "edge", "u", "v", "betweenness", "communities" }, rows = rows }
  fields.method, fields.weights, fields.most = "Girvan-Newman", options.weights, final_count(fields, graph.n)
  return dendrogram.new(graph, fields)
end

---Gives the notices, and returns the options as the kernels take them.
---@param graph horo.Graph
---@param options horo.SplitOptions
---@return boolean use_weights
---@return integer horizon 0 for none
---@return boolean exact
---@return integer max_degree
local function path_arguments(graph, options)
  check.unused_directions(graph)
  local horizon, exact = options.horizon, options.split == "exact"
  if horizon then check.unused_weights(graph, options) end
  local max_degree = options.max_degree or MAX_DEGREE[options.split or "greedy"]
  if exact then
    check.argument('with split = "exact", max_degree', max_degree, check.integer(0, native.MOST_EXACT_DEGREE))
  end
  return options.weights and not horizon, horizon and horizon < graph.n and horizon or 0, exact, max_degree
end

---For each two neighbours u and w of a vertex, the weight of the shortest paths that run u-vertex-w, over
---ordered pairs of ends.
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007.
---Cost: O(n (n + m)) at worst.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.PairOptions
---@return number[][] matrix symmetric, with a row and a column for each neighbour
---@return integer[] neighbors ascending
---@usage matrix, neighbors = horo.clustering.pair_betweenness(graph, 1)
---@usage print(neighbors[1], neighbors[2], matrix[1][2])
function divisive.pair_betweenness(graph, vertex, options)
  check.graph(graph)
  return native.pair_betweenness(graph, vertex, path_arguments(graph, check.options(options, PAIRS)))
end

---Divides a vertex's neighbours in two so that the most pair betweenness runs between the sides, or nearly
---the most if the search is greedy.
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007.
---Cost: That of pair betweenness, plus about degree^2, or up to 2^degree if exact.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.SplitOptions
---@return number betweenness 0 with fewer than two neighbours
---@return integer[] kept the side with the lowest neighbour
---@return integer[] moved the other
---@usage betweenness, kept, moved = horo.clustering.split_betweenness(graph, 1)
---@usage print(betweenness, #kept, #moved)
function divisive.split_betweenness(graph, vertex, options)
  check.graph(graph)
  return native.split_betweenness(graph, vertex, path_arguments(graph, check.options(options, SPLIT)))
end

---@param graph horo.Graph
---@param leaves integer[] the vertex of each leaf
---@param steps { u: integer, v: integer, moved: integer[]?, betweenness: number, communities: integer }[]
---@return horo.Table
local function table_of_steps(graph, leaves, steps)
  local result = tables.new { columns = { "step", "action", "u", "v", "betweenness", "communities", "moved" } }
  for index, step in ipairs(steps) do
    local moved = {}
    for place, leaf in ipairs(step.moved or {}) do
      moved[place] = graph:name(leaves[leaf])
    end
    result:add {
      step = index,
      action = step.moved and "split" or "delete",
      u = graph:name(leaves[step.u]),
      v = not step.moved and graph:name(leaves[step.v]) or nil,
      betweenness = step.betweenness,
      communities = step.communities,
      moved = step.moved and table.concat(moved, ", "),
    }
  end
  return result
end

---Girvan-Newman with a second move: a vertex whose split betweenness beats every edge is replaced by two
---copies, so communities overlap. This is CONGA, or with a `horizon` CONGO. The cover has a table of its
---`steps`, and a `dendrogram` of the coarser covers.
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007, and A Fast
---Algorithm to Find Overlapping Communities in Networks, 2008.
---Cost: O(m) steps, of O(n m) without a horizon.
---@param graph horo.Graph
---@param options horo.CongaOptions
---@return horo.Clustering
---@usage print(horo.clustering.conga(graph, { clusters = 2 }))
function divisive.conga(graph, options)
  check.graph(graph)
  options = check.options(options, CONGA)
  local fields, steps = native.conga(graph, options.clusters, path_arguments(graph, options))
  fields.method, fields.most = options.horizon and "CONGO" or "CONGA", final_count(fields, #fields.leaves)
  if fields.most > options.clusters then
    errors.notice("the graph has %s already, and they are its communities", text.count(fields.most, "component"))
  end
  local tree = dendrogram.new(graph, fields)
  local cover = tree:cut(tree.most)
  cover.dendrogram, cover.steps = tree, table_of_steps(graph, tree.leaves, steps)
  return cover
end

return divisive
