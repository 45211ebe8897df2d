-- Shortest paths from every vertex on the outer face of a planar graph, as docs/timedep/planar.md explains.
local check = require "horo.check"
local errors = require "horo.errors"
local flat = require "horo.plot.flat"
local native = require("horo.native").planar
local text = require "horo.text"
local vector = require "horo.vector"

local planar = {}

---@class horo.PlanarOptions
---@field layout? number[][] { x, y } for each vertex, with straight edges (default: the attributes x and y)
---@field columns? integer the layout of a grid with so many columns, numbered row by row from the top
---@field rotation? horo.Vertex[][] each vertex's neighbours, clockwise
---@field outer? horo.Vertex[] { u, v }: the outer face is on the left of the way from u to v
---@field rule? "least_slack"|"leafmost"|"rootmost" the last two take O(n) a pivot (default "least_slack")
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
local OPTIONS = {
  layout = check.list,
  columns = check.positive_count,
  rotation = check.list,
  outer = check.rule("{ u, v }, the ends of an edge", function(ends) return check.is_list(ends) and #ends == 2 end),
  rule = check.one_of("least_slack", "leafmost", "rootmost"):default "least_slack",
  weights = check.boolean:default(true),
}

---The shortest-path trees of all vertices on the outer face of a planar graph.
---@class horo.PlanarTrees
---@field graph horo.Graph
---@field sources integer[] the vertices of the outer face, clockwise; of each component in turn
---@field pivots integer how many times an arc of the graph entered the tree
---@usage trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
local Trees = {}

local metatable = {
  __name = "horo.planar_trees",
  __index = Trees,
  __tostring = function(trees)
    return ("shortest-path trees from %s to %s, after %s"):format(
      text.count(#trees.sources, "source"),
      text.count(trees.graph.n, "vertex", "vertices"),
      text.count(trees.pivots, "pivot")
    )
  end,
}

---@class horo.NativeTrees

---@type table<horo.PlanarTrees, horo.NativeTrees>
local contents = setmetatable({}, { __mode = "k" })

---@param trees any
---@return horo.NativeTrees
local function content(trees)
  return contents[trees]
    or errors.raise("expected the result of planar_multi_source, got %s", errors.describe(trees))
end

---@param graph horo.Graph
---@param key string
---@return horo.Vector
local function coordinate(graph, key)
  local values = graph:attribute(key)
  if not values and graph.n > 0 then
    errors.raise "say how the graph lies in the plane: give layout, rotation, or a grid's columns"
  end
  for v = 1, graph.n do
    if not check.is_finite(values[v]) then
      errors.raise("%s of vertex %s must be a number, not %s", key, graph:name(v), errors.describe(values[v]))
    end
  end
  return vector.new(values or {})
end

---@param graph horo.Graph
---@param columns integer
---@return horo.Vector x
---@return horo.Vector y
local function grid_coordinates(graph, columns)
  if graph.n % columns ~= 0 then errors.raise("%d vertices do not fill rows of %d columns", graph.n, columns) end
  local x, y = {}, {}
  for v = 1, graph.n do
    x[v], y[v] = (v - 1) % columns, -((v - 1) // columns)
  end
  return vector.new(x), vector.new(y)
end

---@param graph horo.Graph
---@param options horo.PlanarOptions
---@return horo.Vector|horo.Vertex[][] x or the rotation system
---@return horo.Vector? y
local function plane_of(graph, options)
  if (options.layout and 1 or 0) + (options.rotation and 1 or 0) + (options.columns and 1 or 0) > 1 then
    errors.raise "give only one of layout, rotation and columns"
  end
  if options.rotation then return check.by_vertex(graph, "rotation", options.rotation), nil end
  if options.layout then return flat.coordinates(graph, options.layout) end
  if options.columns then return grid_coordinates(graph, options.columns) end
  return coordinate(graph, "x"), coordinate(graph, "y")
end

---The shortest-path trees of all vertices on the outer face of a planar graph. See docs/timedep/planar.md.
---Source: Klein, Multiple-Source Shortest Paths in Planar Graphs, 2005.
---Cost: Time O((n + m) log n), and O(n) space for all the trees.
---@param graph horo.Graph
---@param options? horo.PlanarOptions
---@return horo.PlanarTrees
---@usage print(horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 }))
function planar.planar_multi_source(graph, options)
  check.graph(graph)
  options = check.options(options, OPTIONS)
  local x, y = plane_of(graph, options)
  local outer = options.outer or {}
  local trees, sources = native.new(graph, x, y, outer[1], outer[2], options.weights, options.rule)
  local along, against = native.pivots(trees)
  local result = { graph = graph, sources = sources, pivots = along:sum() + against:sum() }
  contents[result] = trees
  return setmetatable(result, metatable)
end

---The distance, or math.huge if no path leads there.
---Cost: O(the path's edges), if degrees are bounded.
---@param source horo.Vertex on the outer face
---@param target horo.Vertex
---@return number
---@usage print(trees:distance(1, 16))
function Trees:distance(source, target) return (native.path(content(self), source, target, false)) end

---A shortest path, with its ends; or nil and math.huge if there is none.
---Cost: O(the path's edges), if degrees are bounded.
---@param source horo.Vertex on the outer face
---@param target horo.Vertex
---@return integer[]? path
---@return number length
---@usage print(table.unpack((trees:path(1, 16))))
function Trees:path(source, target)
  local length, path = native.path(content(self), source, target, true)
  return path, length
end

---The distance to each vertex, or math.huge where no path leads.
---Cost: O(n), if degrees are bounded.
---@param source horo.Vertex on the outer face
---@return horo.Vector
---@usage print(trees:distances(1))
function Trees:distances(source) return (native.tree(content(self), source, false)) end

---Each vertex's parent in the source's tree; 0 at the source, and where no path leads.
---Cost: O(n), if degrees are bounded.
---@param source horo.Vertex on the outer face
---@return horo.Vector
---@usage print(trees:parents(1)[16])
function Trees:parents(source) return (native.tree(content(self), source, true)) end

---How many times each edge entered the tree.
---Cost: O(n + m).
---@return horo.Vector along by edge, in the direction that it is listed
---@return horo.Vector against
---@usage along, against = trees:pivot_counts()
---@usage print(along:sum() + against:sum())
function Trees:pivot_counts()
  local along, against = native.pivots(content(self))
  return along, against
end

errors.name_functions("trees:", Trees)
return planar
