-- Clusterings that the user brings, such as a ground truth.
local align = require "horo.clustering.align"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local result = require "horo.clustering.result"
local text = require "horo.text"

local given = {}

---The names by community, or nil if they would only repeat the numbers.
---@param names? string[] by list
---@param places integer[] the community that each list became, or 0
---@return string[]?
local function placed_names(names, places)
  local placed, differ = {}, false
  for index, name in ipairs(names or {}) do
    if places[index] > 0 then
      placed[places[index]], differ = name, differ or name ~= tostring(places[index])
    end
  end
  return differ and placed or nil
end

---A partition if the lists hold each vertex once, and otherwise a cover.
---@param graph horo.Graph
---@param lists horo.Vertex[][]
---@param names? string[] by list
---@param as_cover? boolean
---@return horo.Clustering
local function from_lists(graph, lists, names, as_cover)
  local tidy, places = native.communities.cover(graph, lists)
  local fields, labels, members = { names = placed_names(names, places) }, {}, 0
  for index, list in ipairs(tidy) do
    for _, v in ipairs(list) do
      as_cover, labels[v], members = as_cover or labels[v] ~= nil, index, members + 1
    end
  end
  return (as_cover or members < graph.n) and result.cover(graph, tidy, fields)
    or result.partition(graph, labels, fields)
end

---@param clustering horo.Clustering
---@param source string for the message
---@return horo.Clustering
local function noting_gaps(clustering, source)
  local missing = {}
  for v, holders in ipairs(clustering.kind == "cover" and clustering:membership() or {}) do
    if #holders == 0 then missing[#missing + 1] = v end
  end
  if missing[1] then
    errors.notice(
      "%s gives no community to %s, such as %s, so this is a cover",
      source,
      text.count(#missing, "vertex", "vertices"),
      errors.describe(clustering.graph:name(missing[1]))
    )
  end
  return clustering
end

local LABEL = check.rule(
  "text, a number or a boolean",
  function(label) return label == label and check.label.accepts(label) or type(label) == "boolean" end
)

---@param graph horo.Graph
---@param labels table<horo.Vertex, string|number|boolean>|horo.Vector
---@param source string for messages
---@return horo.Clustering
local function from_labels(graph, labels, source)
  local lists, names, place_of = {}, {}, {}
  for vertex, label in pairs(labels) do
    if not LABEL.accepts(label) then
      check.argument("the label of vertex " .. errors.describe(vertex), label, LABEL)
    end
    local name = tostring(math.type(label) == "float" and math.tointeger(label) or label)
    if not place_of[name] then
      place_of[name], lists[#lists + 1], names[#names + 1] = #lists + 1, {}, name
    end
    table.insert(lists[place_of[name]], check.vertex_of(graph, vertex))
  end
  return (noting_gaps(from_lists(graph, lists, names), source))
end

---Lists by position, or by the communities' names.
---@param graph horo.Graph
---@param communities table<integer|string, horo.Vertex[]>
---@return horo.Clustering
local function from_table_of_lists(graph, communities)
  local names, lists = text.sorted_keys(communities), {}
  for index, name in ipairs(names) do
    lists[index] = communities[check.argument("a community's name", name, check.name)]
  end
  if names[1] and communities[1] ~= nil or not names[1] and not check.is_list(communities) then
    errors.raise "list the communities without gaps, or give every one a name"
  end
  lists = names[1] and lists or communities
  for index, members in ipairs(lists) do
    check.argument("community " .. errors.describe(names[index] or index), members, check.list)
  end
  return (from_lists(graph, lists, names))
end

local COMMUNITIES = check.rule(
  "lists of vertices, labels by vertex, an attribute's key or a clustering",
  function(value)
    local kind = errors.kind(value)
    return kind == "vector"
      or kind == "clustering"
      or check.name.accepts(value)
      or kind == "table" and not getmetatable(value)
  end
)

---A clustering from lists of vertices; from a label for each vertex, or the key of an attribute that holds
---them; or from a clustering of a graph that has all of this one's names. It is a partition if each vertex is
---in one community, and otherwise a cover.
---Cost: O(n + the lists' size).
---@param graph horo.Graph
---@param communities horo.Vertex[][]|table<horo.Vertex, string|number>|horo.Vector|string|horo.Clustering
---@return horo.Clustering
---@usage print(horo.clustering.new(graph, "club"))
---@usage print(horo.clustering.new(horo.generate.path(5), { { 1, 2, 3 }, { 3, 4, 5 } }))
function given.new(graph, communities)
  check.graph(graph)
  local kind = errors.kind(check.argument("communities", communities, COMMUNITIES))
  if kind == "clustering" then
    return (from_lists(graph, align.restrict(graph, communities), communities.names))
  elseif kind == "string" then
    local labels = graph:attribute(communities)
      or errors.raise(
        "the graph has no attribute %s; %s",
        errors.describe(communities),
        errors.suggest(communities, (graph:attributes()))
      )
    return (from_labels(graph, labels, "the attribute " .. errors.describe(communities)))
  elseif kind == "vector" then
    communities = check.by_vertex(graph, "communities", communities)
  else
    for _, value in pairs(communities) do
      if type(value) == "table" then return (from_table_of_lists(graph, communities)) end
    end
  end
  return (from_labels(graph, communities, "the table"))
end

---@param graph horo.Graph
---@param lists integer[][] of edges
---@return horo.Clustering
local function from_edge_lists(graph, lists)
  local labels = {}
  for edge = 1, graph.m do
    labels[edge] = 0
  end
  for index, list in ipairs(lists) do
    for _, edge in ipairs(list) do
      labels[edge] = index
    end
  end
  return result.edge_partition(graph, labels)
end

local MISSING = { na = true, ["n/a"] = true, ["#n/a"] = true, nan = true, null = true }

---@param names string[]
---@return string? doubt
local function spelt_alike(names)
  local spelling = {}
  for _, name in ipairs(names) do
    local gist = name:lower():gsub("\u{A0}", ""):gsub("%s", "")
    local key = tonumber(gist) or gist
    if spelling[key] then
      return ("%s and %s are read as two communities"):format(errors.describe(spelling[key]), errors.describe(name))
    end
    spelling[key] = name
  end
end

---@param names string[]
---@param lists integer[][]
---@return string? doubt
local function used_once(names, lists)
  local lone = {}
  for index, list in ipairs(lists) do
    lone[#lone + 1] = #list == 1 and names[index] or nil
  end
  return #lone == 1 and #lists > 2 and ("only one vertex has the label %s"):format(errors.describe(lone[1])) or nil
end

---A slip in a label would silently make a community of its own.
---@param names string[]
---@param lists integer[][]
---@param path string
local function notice_odd_labels(names, lists, path)
  for _, name in ipairs(names) do
    if MISSING[name:lower()] then
      errors.notice("%s: %s is read as a community, not as a missing value", path, errors.describe(name))
    end
  end
  local doubt = spelt_alike(names) or used_once(names, lists)
  if doubt then errors.notice("%s: %s", path, doubt) end
end

---@class horo.ReadCommunitiesOptions
---@field column? integer|string the position or heading of the labels, if there are several columns
---@field header? boolean whether the first row is one (default: if it names no vertex)
---@field separator? string of the fields, as for graph.read (default: the file's)
---@field skip_unknown? boolean leave out the rows of vertices that the graph lacks (default false)
local READ = {
  column = check.rule(
    "a column's name, or its number from 2",
    function(value) return check.integer(2, check.LARGEST_COUNT).accepts(value) or check.name.accepts(value) end
  ),
  header = check.boolean,
  separator = check.one_of(" ", "\t", ",", ";"):with { wants = '" ", "\\t", "," or ";"' },
  skip_unknown = check.boolean,
}

---Reads what `clustering:write` wrote, or any table whose rows have a vertex's name and then its community.
---See docs/communities/results.md.
---Cost: O(file size).
---@param graph horo.Graph
---@param path string
---@param options? horo.ReadCommunitiesOptions
---@return horo.Clustering
---@usage clustering:write "found.txt"
---@usage print(horo.clustering.read(graph, "found.txt"))
function given.read(graph, path, options)
  check.graph(graph)
  check.argument("path", path, check.path)
  options = check.options(options, READ)
  local kind, names, lists = native.files.read_communities(
    graph,
    path,
    options.column,
    options.header,
    options.separator,
    options.skip_unknown
  )
  if kind == "edges" then return (from_edge_lists(graph, lists)) end
  if not kind then notice_odd_labels(names, lists, path) end
  local clustering = from_lists(graph, lists, names, kind == "cover")
  return kind == "cover" and clustering or noting_gaps(clustering, path)
end

return given
