-- Communities of edges, by way of line graphs. docs/communities/links.md explains them.
local align = require "horo.clustering.align"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local result = require "horo.clustering.result"
local session = require "horo.session"

local links = {}

local kernels = native.links

---@class horo.LineOptions
---@field kind? "C"|"D"|"E"|"E1" the line graph; see docs/communities/links.md (default "D")
---@field weights? boolean weights are never used, and false says so
local LINE = { kind = check.one_of("C", "D", "E", "E1"):default "D", weights = check.boolean }

---@class horo.LinkSearchOptions: horo.LineOptions
---@field restarts? integer runs of Louvain, of which the best is kept (default 20)
---@field seed? integer of those runs (default: the next from horo.seed)
local SEARCH = check.join(LINE, { restarts = check.positive_count:default(20), seed = check.seed })

---@class horo.LineGraphOptions: horo.LineOptions
---@field max_edges? integer a larger line graph is refused (default 10000000)
local LINE_GRAPH = check.join(LINE, { max_edges = check.count:default(10000000) })

---@param graph horo.Graph
---@param options? table
---@param rules table<string, horo.Rule>
---@return table
local function check_options(graph, options, rules)
  options = check.options(options, rules)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return options
end

---The partition of the edges with the highest modularity that is found on a line graph, so that communities
---of vertices overlap. Up to 10 edges, every partition is tried.
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---Cost: A run of Louvain for each restart. The line graph is never built, so memory is O(n + m) per thread.
---@param graph horo.Graph
---@param options? horo.LinkSearchOptions
---@return horo.Clustering edges with `exhaustive`, and `modularity` unless the line graph has no edge
---@usage print(horo.clustering.link_communities(graph))
function links.link_communities(graph, options)
  check.graph(graph)
  options = check_options(graph, options, SEARCH)
  local labels, modularity, exhaustive =
    kernels.search(graph, options.kind, options.restarts, session.seed_from(options))
  local fields = {
    method = "line graph " .. options.kind,
    modularity = modularity == modularity and modularity or nil,
    exhaustive = exhaustive,
  }
  return (result.edge_partition(graph, labels, fields))
end

---@param graph horo.Graph
---@param other horo.Graph
---@return boolean
local function has_same_edges(graph, other)
  if graph == other then return true end
  if graph.m ~= other.m or not native.graph.same_vertices(graph, other) then return false end
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    local x, y = other:edge(edge)
    if math.min(u, v) ~= math.min(x, y) or math.max(u, v) ~= math.max(x, y) then return false end
  end
  return true
end

---The modularity of an edge partition on a line graph, which is not built.
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---Cost: O(n + m), and for E1 the sum over edges of the lesser degree.
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param options? horo.LineOptions
---@return number
---@usage print(horo.clustering.link_modularity(graph, horo.clustering.link_communities(graph)))
function links.link_modularity(graph, clustering, options)
  check.graph(graph)
  result.check(clustering)
  if clustering.kind ~= "edges" then
    errors.raise("this score is for a partition of the edges, not for a %s of the vertices", clustering.kind)
  end
  if not has_same_edges(graph, clustering.graph) then errors.raise "the partition is of another graph's edges" end
  options = check_options(graph, options, LINE)
  local value = kernels.modularity(graph, options.kind, clustering:membership())
  if value ~= value then errors.raise("line graph %s has no edge, so this score is undefined", options.kind) end
  return value
end

---The line graph, with a vertex for each edge, named "u-v". Loops have none, and parallel edges share one.
---Its modularity is the link modularity.
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---Cost: O(its size), which for C, D and E is about half the sum of the squared degrees.
---@param graph horo.Graph
---@param options? horo.LineGraphOptions
---@return horo.Graph
---@usage print(horo.clustering.line_graph(graph, { kind = "C" }))
function links.line_graph(graph, options)
  check.graph(graph)
  options = check_options(graph, options, LINE_GRAPH)
  return kernels.line_graph(graph, options.kind, options.max_edges)
end

---The partition of the graph's edges that a partition of its line graph's vertices stands for.
---Cost: O(n + m).
---@param graph horo.Graph
---@param partition horo.Clustering
---@return horo.Clustering
---@usage line = horo.clustering.line_graph(graph)
---@usage print(horo.clustering.from_line_graph(graph, horo.clustering.louvain(line)))
function links.from_line_graph(graph, partition)
  check.graph(graph)
  result.check(partition)
  -- Every kind has the same vertices.
  local line = kernels.line_vertices(graph, "C")
  if line.n ~= partition.graph.n then
    errors.raise("the partition is of %d vertices, but this graph's line graph has %d", partition.graph.n, line.n)
  end
  local labels = kernels.by_edge(graph, "C", align.partition(line, partition):membership())
  return (result.edge_partition(graph, labels, { method = partition.method }))
end

return links
