-- The options of reading and writing graphs.
local attributes = require "horo.graph.attributes"
local check = require "horo.check"
local native = require "horo.native"

local files = {}

files.REPEATS = check.one_of("merge", "keep", "sum")

local WRITTEN = { "edgelist", "ncol", "csv", "gml", "graphml", "gexf", "pajek", "dot", "mtx", "json" }
local ONLY_READ = { "matrix", "metis", "dimacs", "konect", "tntp", "adjlist", "sif", "nodes" }

---@class horo.ReadOptions
---@field format? string "edgelist", "csv", "matrix", "graphml" and so on (default: from the content and the name)
---@field directed? boolean overrules the file
---@field weight? boolean|integer|string false for none, or the column or key that holds them
---@field repeats? horo.Repeats of a pair listed again (default: "merge" in an edge list, else "keep")
---@field mixed? "once"|"both" how many arcs an undirected edge among directed ones gives (default "once")
---@field names? string the attribute that names the vertices, or "id" for the file's ids
---@field nodes? string a table of nodes, which gives the vertices their order and attributes
---@field header? boolean whether a table's first row is one (default: from its words)
---@field separator? string of a table's fields; " " is any run of spaces and tabs (default: the file's)
---@field comments? boolean false if a table's rows may start with # or %
---@field encoding? string of text that is not UTF-8 (default: Windows-1252)
---@field coordinates? string|false a DIMACS .co or TNTP node file (default: the one beside the network)
---@field flows? string|false a TNTP flow file (default: the one beside the network)

local READ = {
  format = check.one_of(
    table.unpack(table.move(WRITTEN, 1, #WRITTEN, #ONLY_READ + 1, { table.unpack(ONLY_READ) }))
  ),
  directed = check.boolean,
  weight = check.rule(
    "true, false, a column's number or a name",
    function(value)
      return check.boolean.accepts(value) or check.positive_count.accepts(value) or check.name.accepts(value)
    end
  ),
  repeats = files.REPEATS,
  mixed = check.one_of("once", "both"),
  names = check.name,
  nodes = check.path,
  header = check.boolean,
  separator = check.separator,
  comments = check.boolean,
  encoding = check.name,
  coordinates = check.companion,
  flows = check.companion,
}

---@class horo.WriteOptions
---@field format? string "edgelist", "csv", "graphml" and so on (default: from the name)
---@field attributes? table<string, horo.Values> scores and communities to write with the vertices
---@field edge_attributes? table<string, horo.Values> the same with the edges
---@field nodes? string with CSV, a second file for the table of nodes

local WRITE = {
  format = check.one_of(table.unpack(WRITTEN)),
  attributes = check.table:default {},
  edge_attributes = check.table:default {},
  nodes = check.path,
}

---@param path string
---@param options? horo.ReadOptions
---@return horo.Graph
---@return { format: string, merged: integer, parallel: integer, loops: integer } report
function files.read(path, options)
  check.argument("path", path, check.path)
  local graph, format, merged, parallel, loops = native.files.read(path, check.options(options, READ))
  return graph, { format = format, merged = merged, parallel = parallel, loops = loops }
end

---@param graph horo.Graph
---@param path string
---@param options? horo.WriteOptions
function files.write(graph, path, options)
  check.argument("path", path, check.path)
  options = check.options(options, WRITE)
  graph = attributes.attach_all(graph, options.attributes, false)
  graph = attributes.attach_all(graph, options.edge_attributes, true)
  native.files.write(graph, path, options.format, options.nodes)
end

return files
