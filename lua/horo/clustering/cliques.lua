-- Communities that are chains of overlapping cliques or bicliques. docs/communities/cliques.md
-- explains them.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local result = require "horo.clustering.result"
local text = require "horo.text"

local cliques = {}

---@class horo.CliqueOptions
---@field k? integer the least number of vertices in a clique (default 3)
---@field limit? integer stop past this many maximal cliques, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice
local LISTING = { limit = check.positive_count:default(1000000), weights = check.boolean }
local MAXIMAL_CLIQUES = check.join(LISTING, { k = check.positive_count:default(1) })
local PERCOLATION = check.join(LISTING, { k = check.integer(2, check.LARGEST_COUNT):default(3) })

---@alias horo.Side horo.Vertex[]|table<string, string|number>|string
local SIDE = check.rule(
  'a list of vertices, an attribute\'s key, or a key and its value as in { kind = "woman" }',
  function(value)
    if type(value) ~= "table" then return check.name.accepts(value) end
    local key = next(value)
    return check.is_list(value) or check.name.accepts(key) and not next(value, key)
  end
)

---@class horo.BicliqueOptions
---@field a? integer the least number of a biclique's vertices in the class X (default 2)
---@field b? integer the least number in the other class, Y (default 2)
---@field side? horo.Side the class X, as vertices, an attribute's key or { key = value }; needed unless a = b
---@field limit? integer stop past this many maximal ones, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice
local MAXIMAL_BICLIQUES =
  check.join(LISTING, { a = check.positive_count:default(1), b = check.positive_count:default(1), side = SIDE })
local BICLIQUES =
  check.join(MAXIMAL_BICLIQUES, { a = check.positive_count:default(2), b = check.positive_count:default(2) })

---@param graph horo.Graph
---@param options? table
---@param rules table<string, horo.Rule>
---@return table options
local function checked(graph, options, rules)
  check.graph(graph)
  options = check.options(options, rules)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return options
end

---The cliques of at least `k` vertices that lie in no larger one: ascending lists, in lexicographic order.
---Source: Eppstein, Löffler and Strash, Listing All Maximal Cliques in Sparse Graphs in Near-Optimal Time,
---2010.
---Cost: O(d n 3^(d/3)) for degeneracy d.
---@param graph horo.Graph
---@param options? horo.CliqueOptions
---@option k the least number of vertices in a clique (default 1)
---@return integer[][]
---@usage cliques = horo.clustering.maximal_cliques(graph, { k = 5 })
---@usage print(#cliques, table.concat(cliques[1], " "))
function cliques.maximal_cliques(graph, options)
  options = checked(graph, options, MAXIMAL_CLIQUES)
  return (native.communities.cover(graph, native.cliques.maximal(graph, options.k, options.limit)))
end

---The communities for k = 2, whose cliques are the edges.
---@param graph horo.Graph
---@return integer[][]
local function components_with_edges(graph)
  local found = {}
  for _, component in ipairs(graph:components()) do
    if #component > 1 then found[#found + 1] = component end
  end
  return found
end

---Overlapping communities: the chains of k-cliques in which neighbours share k - 1 vertices.
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex
---Networks in Nature and Society, 2005.
---Cost: About as much as listing the maximal cliques, or those of k vertices.
---@param graph horo.Graph
---@param options? horo.CliqueOptions
---@return horo.Clustering
---@usage print(horo.clustering.clique_percolation(graph, { k = 4 }))
function cliques.clique_percolation(graph, options)
  options = checked(graph, options, PERCOLATION)
  local communities = options.k == 2 and components_with_edges(graph)
    or native.cliques.percolate(graph, options.k, options.limit)
  return result.cover(graph, communities, { method = "clique percolation", k = options.k })
end

---@param sets horo.Vertex[][]
---@return table<horo.Vertex, integer[]> holders the sets that hold each vertex, each once
local function holders_of(sets)
  local holders = {}
  for index, set in ipairs(sets) do
    for _, v in ipairs(check.argument("set " .. index, set, check.list)) do
      if type(v) ~= "string" then check.argument("a vertex of set " .. index, v, check.positive_count) end
      local list = holders[v] or {}
      if list[#list] ~= index then list[#list + 1] = index end
      holders[v] = list
    end
  end
  return holders
end

---How many vertices each two sets share, with their sizes on the diagonal: the clique overlap matrix. It is
---for display, as percolation does without it.
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex
---Networks in Nature and Society, 2005.
---Cost: O(sets × their total size).
---@param sets horo.Vertex[][]
---@param options? { limit: integer }
---@option limit the most sets to accept (default 2000)
---@return integer[][] rows
---@usage rows = horo.clustering.overlap_matrix(horo.clustering.maximal_cliques(graph, { k = 4 }))
---@usage print(table.unpack(rows[1]))
function cliques.overlap_matrix(sets, options)
  check.argument("sets", sets, check.list)
  local limit = check.options(options, { limit = check.positive_count:default(2000) }).limit
  if #sets > limit then
    errors.raise("a matrix of %s is past the limit of %d; raise the option limit", text.count(#sets, "set"), limit)
  end
  local holders, rows = holders_of(sets), {}
  for i = 1, #sets do
    rows[i] = {}
    for j = 1, #sets do
      rows[i][j] = 0
    end
  end
  for _, list in pairs(holders) do
    for _, i in ipairs(list) do
      local row = rows[i]
      for _, j in ipairs(list) do
        row[j] = row[j] + 1
      end
    end
  end
  return rows
end

---@param graph horo.Graph
---@param side horo.Side
---@return horo.Vertex[]
local function vertices_of(graph, side)
  if check.is_list(side) then return side end
  local key = type(side) == "string" and side or next(side)
  local values, vertices = graph:attribute(key), {}
  if not values then
    errors.raise("the vertices have no attribute '%s'; %s", key, errors.suggest(key, (graph:attributes())))
  end
  local wanted = values[1]
  if type(side) == "table" then wanted = side[key] end
  for v = 1, graph.n do
    if values[v] == wanted then vertices[#vertices + 1] = v end
  end
  if #vertices == 0 then errors.raise("no vertex has %s as its '%s'", errors.describe(wanted), key) end
  return vertices
end

---@param graph horo.Graph
---@param options horo.BicliqueOptions
---@return horo.Vector classes 1 for a vertex of X, and 2 for one of Y
local function classes_of(graph, options)
  local classes = native.cliques.classes(graph, options.side and vertices_of(graph, options.side))
  if not options.side and options.a ~= options.b then
    errors.raise("a and b differ, so option 'side' must say which class a counts: give %s", SIDE.wants)
  end
  return classes
end

---@param sets integer[][]
---@param classes horo.Vector
---@return { x: integer[], y: integer[] }[]
local function split_by_class(sets, classes)
  local split = {}
  for index, set in ipairs(sets) do
    local parts = { {}, {} }
    for _, v in ipairs(set) do
      table.insert(parts[classes[v]], v)
    end
    split[index] = { x = parts[1], y = parts[2] }
  end
  return split
end

---The complete subgraphs of a bipartite graph, with at least `a` vertices of X and `b` of Y, that lie in no
---larger one. They come in the lexicographic order of all their vertices.
---Source: Zhang and others, On Finding Bicliques in Bipartite Graphs, 2014.
---Cost: O(n m) for each maximal biclique of any size.
---@param graph horo.Graph
---@param options? horo.BicliqueOptions
---@option a the least number of a biclique's vertices in the class X (default 1)
---@option b the least number in the other class, Y (default 1)
---@return { x: integer[], y: integer[] }[]
---@usage print(#horo.clustering.maximal_bicliques(horo.datasets.load "davis", { a = 3, b = 3 }))
function cliques.maximal_bicliques(graph, options)
  options = checked(graph, options, MAXIMAL_BICLIQUES)
  local classes = classes_of(graph, options)
  local found = native.cliques.maximal_bicliques(graph, classes, options.a, options.b, options.limit)
  return split_by_class(native.communities.cover(graph, found), classes)
end

---Overlapping communities of a bipartite graph: the cover whose communities are the chains of bicliques K(a,
---b) in which neighbours share a - 1 vertices of X and b - 1 of Y. Its field `sides` has { x, y } for each
---community.
---Source: Lehmann, Schwartz and Hansen, Biclique Communities, 2008.
---Cost: About as much as listing the maximal bicliques.
---@param graph horo.Graph
---@param options? horo.BicliqueOptions
---@return horo.Clustering
---@usage print(horo.clustering.bicliques(horo.datasets.load "davis", { a = 3, b = 4, side = { kind = "woman" } }))
function cliques.bicliques(graph, options)
  options = checked(graph, options, BICLIQUES)
  local classes = classes_of(graph, options)
  local found = native.cliques.percolate_bicliques(graph, classes, options.a, options.b, options.limit)
  found = native.communities.cover(graph, found)
  return result.cover(graph, found, { method = "bicliques", sides = split_by_class(found, classes) })
end

return cliques
