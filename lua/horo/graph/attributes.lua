-- Attaching values, scores and communities to a graph's vertices or edges.
local align = require "horo.clustering.align"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local text = require "horo.text"

local attributes = {}

---@alias horo.Values table<integer, string|number>|horo.Vector|horo.Clustering

---@param graph horo.Graph
---@param key string
---@param clustering horo.Clustering
---@return integer[]
local function edge_communities(graph, key, clustering)
  if clustering.kind ~= "edges" or clustering.graph.m ~= graph.m then
    errors.raise("'%s' is not a clustering of this graph's edges", key)
  end
  return clustering:membership()
end

---@param graph horo.Graph
---@param key string
---@param scores horo.Vector
---@param of_edges boolean
local function check_owner(graph, key, scores, of_edges)
  local owner, by_edge = native.vector.owner(scores)
  if owner and (by_edge ~= of_edges or not native.graph.same_vertices(graph, owner)) then
    errors.raise(
      "'%s' is not by the %s of this graph; x:totable() goes by position",
      key,
      of_edges and "edges" or "vertices"
    )
  end
end

---@param graph horo.Graph
---@param key string
---@param values horo.Values
---@param of_edges boolean
---@return horo.Graph
function attributes.attach(graph, key, values, of_edges)
  check.argument("key", key, check.name)
  if errors.kind(values) == "clustering" then
    values = of_edges and edge_communities(graph, key, values) or align.cells(graph, values)
  elseif errors.kind(values) == "vector" then
    check_owner(graph, key, values, of_edges)
  else
    check.argument("values", values, check.table)
  end
  local count, noun = of_edges and graph.m or graph.n, of_edges and "edges" or "vertices"
  for item in pairs(values) do
    if math.type(item) ~= "integer" or item < 1 or item > count then
      errors.raise("'%s' has a value for %s, but the %s are 1 to %d", key, errors.describe(item), noun, count)
    end
  end
  return native.edit.with_attribute(graph, key, values, of_edges)
end

---@param graph horo.Graph
---@param by_key table<string, horo.Values>
---@param of_edges boolean
---@return horo.Graph
function attributes.attach_all(graph, by_key, of_edges)
  for key in pairs(by_key) do
    check.argument("an attribute's key", key, check.name)
  end
  for _, key in ipairs(text.sorted_keys(by_key)) do
    graph = attributes.attach(graph, key, by_key[key], of_edges)
  end
  return graph
end

return attributes
