-- Rooted spanning trees, which the greedy embedding is built on.
local centrality = require "horo.centrality"
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").greedy
local text = require "horo.text"
local vector = require "horo.vector"

local trees = {}

---@class horo.Tree
---@field root integer
---@field parents integer[] 0 at the root
---@field levels horo.Vector 1 at the root
---@field degrees horo.Vector counting tree edges only

---@class horo.TreeOptions
---@field root? horo.Vertex of the tree (default 1)
---@field tree? "min_depth"|"max_weight"|table<integer, horo.Vertex> or each vertex's parent (default "min_depth")
---@field weights? boolean they are never used; false silences the notice
trees.OPTIONS = {
  root = check.vertex,
  tree = check
    .rule(
      '"min_depth", "max_weight" or a list of parents',
      function(tree) return tree == "min_depth" or tree == "max_weight" or type(tree) == "table" end
    )
    :default "min_depth",
  weights = check.boolean,
}

local metatable = { __name = "horo.tree" }

---@param self horo.Tree
---@return string
function metatable.__tostring(self)
  return ("spanning tree: %s, %s, greatest degree %d"):format(
    text.count(#self.parents, "vertex", "vertices"),
    text.count(self.levels:max(), "level"),
    self.degrees:max()
  )
end

---Each vertex's level. Raises if following parents ever leads in a circle.
---@param graph horo.Graph
---@param parents integer[]
---@return integer[]
local function levels_of(graph, parents)
  local levels = { [0] = 0 }
  for start = 1, graph.n do
    local chain, v = {}, start
    while not levels[v] do
      chain[#chain + 1], v = v, parents[v]
      if #chain > graph.n then
        errors.raise("the parents are not a tree: they lead in a circle through %s", graph:name(v))
      end
    end
    for place = #chain, 1, -1 do
      levels[chain[place]] = levels[parents[chain[place]]] + 1
    end
  end
  levels[0] = nil
  return levels
end

---The tree that these parents, with 0 at the root, describe. O(n).
---@param graph horo.Graph
---@param parents integer[]
---@return horo.Tree
function trees.from_parents(graph, parents)
  local tree, degrees = { parents = parents, levels = vector.new(levels_of(graph, parents), graph) }, {}
  for v, parent in ipairs(parents) do
    degrees[v] = (degrees[v] or 0) + (parent > 0 and 1 or 0)
    if parent > 0 then
      degrees[parent] = (degrees[parent] or 0) + 1
    else
      tree.root = v
    end
  end
  tree.degrees = vector.new(degrees, graph)
  return setmetatable(tree, metatable)
end

---Raises unless each vertex but the root is joined to its parent.
---@param graph horo.Graph
---@param parents integer[]
function trees.check_edges(graph, parents)
  local joined = {}
  for u, v in graph:edges() do
    joined[u], joined[v] = joined[u] or parents[u] == v, joined[v] or parents[v] == u
  end
  for v, parent in ipairs(parents) do
    if parent > 0 and not joined[v] then
      errors.raise(
        "the tree does not span the graph: no edge joins %s to its parent %s",
        graph:name(v),
        graph:name(parent)
      )
    end
  end
end

---The root's parent may be 0, false, nil or itself.
---@param graph horo.Graph
---@param given table
---@param root? horo.Vertex
---@return integer[]
local function users_parents(graph, given, root)
  local parents, roots = {}, {}
  for key in pairs(given) do
    check.argument("each key of the parents", key, check.integer(1, graph.n))
  end
  for v = 1, graph.n do
    local parent = given[v] and given[v] ~= 0 and graph:vertex(graph:name(given[v])) or v
    parents[v], roots[#roots + 1] = parent ~= v and parent or 0, parent == v and graph:name(v) or nil
  end
  if #roots ~= 1 then
    errors.raise("the parents are not a spanning tree: exactly one vertex must have none, not %d", #roots)
  elseif root and graph:name(root) ~= roots[1] then
    errors.raise("root is %s, but the parents make %s the root", graph:name(root), roots[1])
  end
  trees.check_edges(graph, parents)
  return parents
end

---Raises, with the remedy, unless the graph is undirected and connected.
---@param graph horo.Graph
function trees.check_graph(graph)
  check.graph(graph)
  if graph.directed then
    errors.raise "the graph is directed, but a tree's edges must go both ways; use graph:undirected()"
  end
  native.check_connected(graph)
end

---The tree that checked options ask for.
---@param graph horo.Graph
---@param options horo.TreeOptions
---@return horo.Tree
function trees.build(graph, options)
  trees.check_graph(graph)
  check.unused_weights(graph, options)
  if type(options.tree) == "table" then
    return (trees.from_parents(graph, users_parents(graph, options.tree, options.root)))
  end
  local spanning = graph
  if options.tree == "max_weight" then
    -- Rounded, so that equal scores tie whatever order they were added up in.
    spanning =
      native.heaviest_tree(graph, (centrality.edge_betweenness(graph, { weights = false }) * 1e4 + 0.5) // 1)
  end
  return (trees.from_parents(graph, native.shallowest_tree(spanning, options.root or 1)))
end

---A rooted spanning tree of a connected, undirected graph. In the one of minimum depth, a vertex's parent is
---its lowest neighbour one hop nearer the root. The one of maximum weight weighs each edge by its
---betweenness.
---Cost: O(n + m) for minimum depth, and O(n (n + m)) for maximum weight.
---@param graph horo.Graph
---@param options? horo.TreeOptions
---@return horo.Tree
---@usage print(horo.embedding.spanning_tree(graph, { root = 34 }))
function trees.spanning_tree(graph, options) return (trees.build(graph, check.options(options, trees.OPTIONS))) end

return trees
