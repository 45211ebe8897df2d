-- The clustering: what every method returns, be it a partition, a cover or an edge partition.
local check = require "horo.check"
local errors = require "horo.errors"
local files = require("horo.native").files
local native = require("horo.native").communities
local summary = require "horo.clustering.summary"
local vector = require "horo.vector"

local result = {}

---Communities of the vertices or the edges of a graph. They are numbered from 1, in the lexicographic order
---of their ascending vertices. See docs/communities/results.md.
---@class horo.Clustering
---@field kind "partition"|"cover"|"edges"
---@field count integer
---@field graph horo.Graph
---@field method? string
---@field names? string[] by community, if it was made from labels; they all differ
---@field [string] any what the method adds, as its help says
---@usage clustering = horo.clustering.louvain(graph, { seed = 1 })
local Clustering = {}

local metatable = { __name = "horo.clustering", __index = Clustering, __tostring = summary }

---What each clustering holds, out of its user's reach. A partition has no lists, a cover no labels.
---@type table<horo.Clustering, { labels: horo.Vector?, lists: integer[][]? }>
local contents = setmetatable({}, { __mode = "k" })

---Raises unless the value is a clustering.
---@param value any
---@return { labels: horo.Vector?, lists: integer[][]? } content
function result.check(value)
  if contents[value] then return contents[value] end
  local hint = errors.kind(value) == "dendrogram" and "; its :cut() is one"
    or errors.kind(value) == "table" and "; clustering.new(graph, communities) makes one"
    or ""
  errors.raise("expected a clustering, got %s%s", errors.describe(value), hint)
end

---@param clustering table
---@param content { labels: horo.Vector?, lists: integer[][]? }
---@param fields? table
---@return horo.Clustering
local function finish(clustering, content, fields)
  for key, value in pairs(fields or {}) do
    if clustering[key] == nil then clustering[key] = value end
  end
  contents[clustering] = content
  return setmetatable(clustering, metatable)
end

---@param labels integer[]|horo.Vector
---@return horo.Vector
local function as_vector(labels) return errors.kind(labels) == "vector" and labels or vector.new(labels) end

---O(n).
---@param graph horo.Graph
---@param labels integer[]|horo.Vector by vertex; any numbers
---@param fields? table these become public
---@return horo.Clustering
function result.partition(graph, labels, fields)
  local membership, count = native.partition(graph, as_vector(labels))
  return finish({ kind = "partition", graph = graph, count = count }, { labels = membership }, fields)
end

---An empty list is dropped and a vertex listed twice counts once, but equal lists all stay.
---@param graph horo.Graph
---@param lists horo.Vertex[][] in any order; they may overlap, or miss vertices
---@param fields? table these become public
---@return horo.Clustering
function result.cover(graph, lists, fields)
  lists = native.cover(graph, lists)
  return finish({ kind = "cover", graph = graph, count = #lists }, { lists = lists }, fields)
end

---O(n + m).
---@param graph horo.Graph
---@param labels integer[]|horo.Vector by edge; 0 for an edge in no community
---@param fields? table these become public
---@return horo.Clustering
function result.edge_partition(graph, labels, fields)
  local lists, membership = native.edge_partition(graph, as_vector(labels))
  return finish({ kind = "edges", graph = graph, count = #lists }, { lists = lists, labels = membership }, fields)
end

---The vertices of each community, ascending; of an edge partition, the ends of its edges. The lists are new,
---and the caller's to change.
---Cost: O(their size).
---@return integer[][]
---@usage for _, members in ipairs(clustering:communities()) do print(table.concat(members, " ")) end
function Clustering:communities()
  local content = result.check(self)
  if not content.lists then return native.groups(content.labels, content.labels:max() or 0) end
  local copies = {}
  for index, list in ipairs(content.lists) do
    copies[index] = table.move(list, 1, #list, 1, {})
  end
  return copies
end

---Of a partition, each vertex's community. Of a cover, a list of them for each vertex. Of an edge partition,
---each edge's community, or 0 if it has none.
---Cost: O(n + the communities' size), or O(m) for edges.
---@return horo.Vector|integer[][]
---@usage print(clustering:membership()[34])
function Clustering:membership()
  local content = result.check(self)
  return content.labels or native.holders(self.graph, content.lists)
end

---The number of vertices in each community.
---Cost: O(n).
---@return integer[]
---@usage print(table.unpack(clustering:sizes()))
function Clustering:sizes()
  local sizes = {}
  for index, list in ipairs(result.check(self).lists or self:communities()) do
    sizes[index] = #list
  end
  return sizes
end

---Writes a row for each member of each community: its name, a tab, and the community's name or number. An
---edge partition has a row for each edge, with both ends. .gz compresses.
---Cost: O(n + m).
---@param path string
---@usage clustering:write "communities.txt"
function Clustering:write(path)
  local content, labels = result.check(self), {}
  check.argument("path", path, check.path)
  for index = 1, self.count do
    labels[index] = tostring(self.names and self.names[index] or index)
  end
  files.write_communities(
    self.graph,
    path,
    self.kind,
    labels,
    self.kind == "edges" and content.labels or self:communities()
  )
end

errors.name_functions("clustering:", Clustering)
return result
