-- Shortest paths with fixed lengths, as docs/timedep/queries.md explains. They are part of horo.routing.
local check = require "horo.check"
local native = require("horo.native").finder
local pass = require "horo.centrality.pass"
local queries = require "horo.routing.queries"
local record = require "horo.record"

local shortest = {}

---@class horo.SearchOptions: horo.PathOptions, horo.LandmarkOptions
---@field method? "dijkstra"|"bidirectional"|"astar"|"alt"|"bidirectional_alt" of search (default "dijkstra")
---@field stop? "sum"|"meeting" the rule that ends a bidirectional search (default "sum")

---@class horo.ShortestPathOptions: horo.SearchOptions, horo.GuideOptions
local SEARCH = check.join(pass.PATHS, {
  method = check.one_of("dijkstra", "bidirectional", "astar", "alt", "bidirectional_alt"):default "dijkstra",
  stop = check.one_of("sum", "meeting"),
})
local ONE = check.join(SEARCH, queries.GUIDES)
local MANY = check.join(SEARCH, queries.LANDMARKS, { paths = check.boolean })

---@type table<horo.Graph, table<string, horo.Finder>> each lives as long as its graph
local finders = setmetatable({}, { __mode = "k" })

---@param graph horo.Graph
---@param options horo.PathOptions
---@return horo.Finder
local function finder_of(graph, options)
  local mode, weights = graph.directed and options.mode or "out", graph.weighted and options.weights
  local kept, key = finders[graph] or {}, weights and mode or mode .. " hops"
  finders[graph] = kept
  kept[key] = kept[key] or { graph = graph, native = native.open(graph, mode, weights) }
  return kept[key]
end

---@param graph horo.Graph
---@param list horo.Vertex[][]
---@param options horo.ShortestPathOptions
---@return horo.ShortestPath[]
local function answer(graph, list, options)
  local finder, from_both_ends = finder_of(graph, options), options.method:match "^bidirectional" ~= nil
  queries.refuse_unless(options, "stop", from_both_ends, "bidirectional searches")
  local method = queries.method(finder, options)
  method.stop = from_both_ends and (options.stop or "sum") or nil
  local answers = native.answer(finder.native, method, list)
  for _, result in ipairs(answers) do
    result.length, result.label = result.label, nil
  end
  return answers
end

---The distance from `source` to each vertex, or math.huge where no path leads.
---Source: Dijkstra, A Note on Two Problems in Connexion with Graphs, 1959.
---Cost: O(n + m), times log n with weights.
---@param graph horo.Graph
---@param source horo.Vertex
---@param options? horo.PathOptions
---@return horo.Vector
---@usage print(horo.routing.distances(graph, 1))
function shortest.distances(graph, source, options)
  check.graph(graph)
  return native.labels(finder_of(graph, check.options(options, pass.PATHS)).native, source, 0, false)
end

---One shortest path, with its ends; or nil and math.huge if there is none. See docs/timedep/queries.md.
---Source: Dijkstra, A Note on Two Problems in Connexion with Graphs, 1959; Goldberg and Harrelson, Computing
---the Shortest Path: A* Search Meets Graph Theory, 2005.
---Cost: The first query on a graph takes O(n + m), and ALT's first takes two whole searches per landmark.
---Later ones cost what they touch.
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.ShortestPathOptions
---@return integer[]? path
---@return number length
---@return integer settled how many vertices the search settled
---@usage path, length = horo.routing.shortest_path(graph, 17, 27)
---@usage print(length, table.unpack(path))
function shortest.path(graph, source, target, options)
  check.graph(graph)
  local result = answer(graph, { { source, target } }, check.options(options, ONE))[1]
  return result.path, result.length, result.settled
end

---@class horo.ShortestPath
---@field path? integer[]
---@field length number
---@field settled integer

---Answers many shortest-path queries at once, on all threads.
---Cost: That of routing.shortest_path for each.
---@param graph horo.Graph
---@param list horo.Vertex[][] of { source, target }
---@param options? horo.SearchOptions|{ paths: boolean }
---@option paths false leaves the paths out (default true)
---@return horo.ShortestPath[]
---@usage answers = horo.routing.shortest_paths(graph, { { 1, 34 }, { 17, 27 } })
---@usage print(answers[1].length, answers[2].length)
function shortest.paths(graph, list, options)
  check.graph(graph)
  options = check.options(options, MANY)
  queries.check_list(graph, list, { "source", "target" })
  local answers = answer(graph, list, options)
  for _, result in ipairs(answers) do
    record(result)
  end
  return answers
end

---@class horo.SearchSpace: horo.ShortestPath
---@field source integer
---@field target integer
---@field forward integer[] the vertices settled from the source, in that order
---@field backward integer[] those settled from the target
---@field landmarks integer[]

---A query with all that it settled, for plot.search_space.
---Cost: That of the query.
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.ShortestPathOptions
---@return horo.SearchSpace
---@usage space = horo.routing.search_space(graph, 17, 27, { method = "bidirectional" })
---@usage print(space.length, #space.forward, #space.backward)
function shortest.search_space(graph, source, target, options)
  check.graph(graph)
  options = check.options(options, ONE)
  options.space = true
  local space = answer(graph, { { source, target } }, options)[1]
  space.source, space.target = graph:vertex(source), graph:vertex(target)
  return record(space, { "length", "path", "settled", "forward", "backward", "landmarks" })
end

return shortest
