-- horo.graph: making and reading graphs. docs/files.md describes the formats.
local attributes = require "horo.graph.attributes"
local check = require "horo.check"
local errors = require "horo.errors"
local graph_files = require "horo.graph.files"
local native = require "horo.native"
local text = require "horo.text"
local vector = require "horo.vector"

local graph = {}

---A graph, which may be directed and weighted, and have loops and parallel edges. It never changes: an edit
---returns a new one. On a digraph, `mode` is "out", "in" or "all".
---@class horo.Graph
---@field n integer vertices, numbered from 1
---@field m integer edges, numbered from 1 in the order of `edges`
---@field directed boolean
---@field weighted boolean
---@usage graph = horo.datasets.load "karate"
local Graph = native.graph.methods

---@alias horo.Vertex integer|string an integer is a vertex, and a string is a name
---@alias horo.Edge { [1]: horo.Vertex, [2]: horo.Vertex, [3]: number? }
---@alias horo.Mode "out"|"in"|"all"
---@alias horo.Repeats "merge"|"keep"|"sum"

local REPEATS = graph_files.REPEATS

local NEW = {
  n = check.count,
  edges = check.list:default {},
  directed = check.boolean,
  names = check.list,
  attributes = check.table:default {},
}

---@class horo.NewGraph
---@field n? integer vertices (default: as many as `names` or `edges` need)
---@field edges? horo.Edge[] kept as listed; if some have a weight, the others weigh 1
---@field directed? boolean whether the edges are arcs (default false)
---@field names? string[] by vertex (default: the names in `edges` as they first appear)
---@field attributes? table<string, (string|number)[]> by key, then by vertex

---A graph from a list of edges, each `{ u, v }` or `{ u, v, weight }`, by number or by name.
---Cost: O(n + m).
---@param description horo.NewGraph
---@return horo.Graph
---@usage print(horo.graph.new { edges = { { "Ann", "Bo" }, { "Bo", "Cy", 2.5 } }, directed = true })
function graph.new(description)
  local options = check.options(description, NEW)
  local result = native.edit.new(options.directed, options.n, options.names, options.edges)
  return (attributes.attach_all(result, options.attributes, false))
end

---Reads a graph from a file of any common format, gzipped or not; "-" is standard input. A fault is reported
---with its line. See docs/files.md.
---Cost: O(file size).
---@param path string
---@param options? horo.ReadOptions
---@return horo.Graph
---@usage graph:write "karate.graphml"
---@usage print(horo.graph.read "karate.graphml")
function graph.read(path, options) return (graph_files.read(path, options)) end

---Writes the graph in the format that the name ends in: .graphml, .gexf, .gml, .net, .paj, .dot, .mtx, .json,
---.csv or .ncol, and otherwise an edge list; .gz compresses. See docs/files.md#writing.
---Cost: O(n + m).
---@param path string
---@param options? horo.WriteOptions
---@usage graph:write("karate.gexf", { attributes = { betweenness = scores } })
function Graph:write(path, options)
  check.graph(self)
  graph_files.write(self, path, options)
end

---Iterates over `u, v, weight`. Without weights, each edge weighs 1.
---Cost: O(1) per edge.
---@return fun(): integer, integer, number
---@usage for u, v, weight in horo.generate.path(3):edges() do print(u, v, weight) end
function Graph:edges() return native.graph.edges(self) end

---The edge of this number, from 1 to m.
---Cost: O(1).
---@param number integer
---@return integer u
---@return integer v
---@return number weight
---@usage print(graph:edge(1))
function Graph:edge(number) return native.graph.edge(self, number) end

---@param options? { mode: horo.Mode }
---@param default horo.Mode
---@return horo.Mode
local function mode_of(options, default)
  return options ~= nil and check.options(options, { mode = check.mode }).mode or default
end

---The far end of each edge at `v`, ascending; on a digraph, of the arcs out by default.
---Cost: O(degree).
---@param v horo.Vertex
---@param options? { mode: horo.Mode }
---@option mode on a digraph, which arcs count (default "out")
---@return integer[]
---@usage print(table.unpack(graph:neighbors(34, { mode = "all" })))
function Graph:neighbors(v, options) return native.graph.neighbors(self, v, mode_of(options, "out")) end

---The number of edge ends at `v`, so a loop counts twice; on a digraph, in and out by default.
---Cost: O(1).
---@param v horo.Vertex
---@param options? { mode: horo.Mode }
---@option mode on a digraph, which arcs count (default "all")
---@return integer
---@usage print(graph:degree(1, { mode = "out" }))
function Graph:degree(v, options) return native.graph.degree(self, v, mode_of(options, "all")) end

---The name of `v`. A graph made without names calls its vertices "1", "2" and so on.
---Cost: O(1).
---@param v horo.Vertex
---@return string
---@usage print(horo.datasets.load("davis"):name(1))
function Graph:name(v) return native.graph.name(self, v) end

---The vertex of this name, or nil. An integer is a vertex already: a file's id 7 is "7".
---Cost: O(1).
---@param name horo.Vertex
---@return integer?
---@usage print(horo.datasets.load("davis"):vertex "Nora Fayette")
function Graph:vertex(name) return native.graph.vertex(self, name) end

---Each vertex's value under `key`, with nil where it has none; or nil for an unknown key.
---Cost: O(n).
---@param key string
---@return table<integer, string|number>?
---@usage print(graph:attribute("club")[1])
function Graph:attribute(key)
  check.graph(self)
  return native.graph.attribute(self, false, check.argument("key", key, check.name))
end

---Each edge's value under `key`, with nil where it has none; or nil for an unknown key.
---Cost: O(m).
---@param key string
---@return table<integer, string|number>?
---@usage flows = graph:with_edge_attribute("flow", horo.centrality.edge_betweenness(graph))
---@usage print(flows:edge_attribute("flow")[1])
function Graph:edge_attribute(key)
  check.graph(self)
  return native.graph.attribute(self, true, check.argument("key", key, check.name))
end

---The keys that `attribute` and `edge_attribute` know.
---Cost: O(keys).
---@return string[] vertex_keys
---@return string[] edge_keys
---@usage print(table.unpack((graph:attributes())))
function Graph:attributes() return native.graph.attribute_keys(self, false), native.graph.attribute_keys(self, true) end

---@param options? { mode: "weak"|"strong" }
---@return boolean
local function is_strong(options)
  return check.options(options, { mode = check.one_of("weak", "strong") }).mode == "strong"
end

---The connected components: ascending lists, in order of first vertex. They ignore directions, unless the
---mode is "strong", and then the vertices of each all reach one another.
---Cost: O(n + m).
---@param options? { mode: "weak"|"strong" }
---@option mode "strong" follows directions (default "weak")
---@return integer[][]
---@usage print(#graph:components())
function Graph:components(options) return native.graph.components(self, is_strong(options)) end

---The largest component; of equal ones, the first. Vertices keep their names and order, and are numbered
---afresh.
---Cost: O(n + m).
---@param options? { mode: "weak"|"strong" }
---@option mode "strong" follows directions (default "weak")
---@return horo.Graph
---@usage print(horo.generate.erdos_renyi({ n = 100, m = 80 }):giant())
function Graph:giant(options) return native.edit.giant(self, is_strong(options)) end

---These vertices and the edges among them. Vertices keep their names and order, and are numbered afresh.
---Cost: O(n + m).
---@param vertices horo.Vertex[]
---@return horo.Graph
---@usage print(graph:subgraph(graph:neighbors(1)))
function Graph:subgraph(vertices)
  check.graph(self)
  return native.edit.subgraph(self, check.argument("vertices", vertices, check.sequence))
end

---Without loops, and with one edge per pair. That has the least of the pair's weights, which keeps distances,
---unless `combine` says otherwise; "sum" counts the edges of an unweighted graph.
---Cost: O(n + m).
---@param options? { combine: "min"|"max"|"sum" }
---@option combine the weight of the edge that stands for several (default "min")
---@return horo.Graph
---@usage print(horo.graph.new({ edges = { { 1, 2 }, { 1, 2 }, { 2, 2 } } }):simplify { combine = "sum" })
function Graph:simplify(options)
  check.graph(self)
  local combine = check.options(options, { combine = check.one_of("min", "max", "sum") }).combine
  local result, unequal = native.edit.merge(self, self.directed, combine or "min", true)
  if unequal > 0 and not combine then
    errors.notice 'parallel edges differ in weight, and the least is kept; combine = "sum" adds them'
  end
  return result
end

---Without directions. Arcs of equal weight between the same two vertices become one edge, unless `repeats`
---says otherwise. An undirected graph is returned as it is.
---Cost: O(n + m).
---@param options? { repeats: horo.Repeats }
---@option repeats what becomes of arcs between the same two vertices (default "merge")
---@return horo.Graph
---@usage print(horo.graph.new({ edges = { { 1, 2 }, { 2, 1 } }, directed = true }):undirected())
function Graph:undirected(options)
  check.graph(self)
  local repeats = check.options(options, { repeats = REPEATS:default "merge" }).repeats
  return self.directed and native.edit.merge(self, false, repeats, false) or self
end

---A copy with these edges appended. A new name is a new vertex.
---Cost: O(n + m).
---@param edges horo.Edge[]
---@return horo.Graph
---@usage print(graph:with_edges { { 1, "newcomer" } })
function Graph:with_edges(edges)
  check.graph(self)
  return native.edit.with_edges(self, check.argument("edges", edges, check.list))
end

---A copy without any edge between these pairs, each of which must have one.
---Cost: O(n + m).
---@param edges horo.Edge[]
---@return horo.Graph
---@usage print(graph:without_edges { { 1, 2 } })
function Graph:without_edges(edges)
  check.graph(self)
  return native.edit.without_edges(self, check.argument("edges", edges, check.list))
end

---A copy with these weights, one per edge; or with none, for `false`.
---Cost: O(n + m).
---@param weights number[]|horo.Vector|false
---@return horo.Graph
---@usage print(graph:with_weights(horo.centrality.edge_betweenness(graph)))
function Graph:with_weights(weights)
  check.graph(self)
  return native.edit.with_weights(self, weights ~= false and vector.new(check.numbers("weights", weights)) or nil)
end

---A copy with a string or a number for each vertex under `key`; nil leaves a vertex without one. A clustering
---gives each vertex its community.
---Cost: O(n + m).
---@param key string
---@param values horo.Values
---@return horo.Graph
---@usage print(graph:with_attribute("community", clustering))
function Graph:with_attribute(key, values)
  check.graph(self)
  return (attributes.attach(self, key, values, false))
end

---A copy with a value for each edge under `key`, such as its betweenness or its link community.
---Cost: O(n + m).
---@param key string
---@param values horo.Values
---@return horo.Graph
---@usage graph:with_edge_attribute("flow", horo.centrality.edge_betweenness(graph)):write "flows.gml"
function Graph:with_edge_attribute(key, values)
  check.graph(self)
  return (attributes.attach(self, key, values, true))
end

---@param self horo.Graph
---@return string
function native.graph.metatable.__tostring(self)
  local keys = self:attributes()
  return ("%s%s graph: %s, %s%s"):format(
    self.directed and "directed" or "undirected",
    self.weighted and " weighted" or "",
    text.count(self.n, "vertex", "vertices"),
    text.count(self.m, "edge"),
    #keys > 0 and "; attributes: " .. text.printable(text.shorten(table.concat(keys, ", "), 60)) or ""
  )
end

function native.graph.metatable.__newindex()
  errors.raise "a graph cannot be changed; methods such as with_edges return a new one"
end

errors.name_functions("graph:", Graph)
return graph
