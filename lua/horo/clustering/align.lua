-- Reading a clustering as one of a given graph. Vertices of different graphs are matched by name.
local errors = require "horo.errors"
local native = require "horo.native"
local result = require "horo.clustering.result"

local align = {}

---What each community has of `graph`, all of whose names the clustering's own graph must have. O(n).
---@param graph horo.Graph
---@param clustering horo.Clustering
---@return integer[][] lists ascending, by community; some may be empty
function align.restrict(graph, clustering)
  local source, lists = clustering.graph, {}
  local holders = native.communities.holders(source, clustering:communities())
  for index = 1, clustering.count do
    lists[index] = {}
  end
  for v = 1, graph.n do
    local twin = source:vertex(graph:name(v))
      or errors.raise("the clustering is of another graph, which has no vertex %s", errors.describe(graph:name(v)))
    for _, index in ipairs(holders[twin]) do
      table.insert(lists[index], v)
    end
  end
  return lists
end

---The communities, in their own order, as vertices of a graph that has the same names. O(n).
---@param graph horo.Graph
---@param clustering horo.Clustering
---@return integer[][]
function align.communities(graph, clustering)
  result.check(clustering)
  if native.graph.same_vertices(graph, clustering.graph) then return clustering:communities() end
  if graph.n ~= clustering.graph.n then
    errors.raise(
      "these are of different graphs, with %d and %d vertices; if one is part of the other, "
        .. "clustering.new(part, clustering) cuts a clustering down to it",
      graph.n,
      clustering.graph.n
    )
  end
  return (align.restrict(graph, clustering))
end

---For each vertex of such a graph, the numbers of the communities that hold it. O(n).
---@param graph horo.Graph
---@param clustering horo.Clustering
---@return integer[][]
function align.holders(graph, clustering)
  return native.communities.holders(graph, align.communities(graph, clustering))
end

---A partition of such a graph. A cover will do if it holds each vertex once. O(n).
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param remedy? string for the message
---@return horo.Clustering
function align.partition(graph, clustering, remedy)
  result.check(clustering)
  if clustering.kind == "partition" and native.graph.same_vertices(graph, clustering.graph) then
    return clustering
  end
  local labels = {}
  for v, holders in ipairs(align.holders(graph, clustering)) do
    if #holders ~= 1 then
      errors.raise(
        "this needs a partition, but vertex %s is in %d communities%s",
        errors.describe(graph:name(v)),
        #holders,
        remedy and "; " .. remedy or ""
      )
    end
    labels[v] = holders[1]
  end
  return result.partition(graph, labels)
end

---Each vertex's community, by name if it has one. Those of a cover are joined by commas.
---@param graph horo.Graph
---@param clustering horo.Clustering
---@return (string|integer)[]
function align.cells(graph, clustering)
  local cells = {}
  for v, held in ipairs(align.holders(graph, clustering)) do
    for place, index in ipairs(held) do
      held[place] = clustering.names and clustering.names[index] or index
    end
    cells[v] = clustering.kind == "partition" and held[1] or table.concat(held, ", ")
  end
  return cells
end

return align
