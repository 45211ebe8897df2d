-- The greedy embedding, and the methods that only such an embedding has.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local numbers = require "horo.numbers"
local trees = require "horo.embedding.trees"

local greedy = {}

greedy.BITS = check.integer(2, native.greedy.max_bits)

---@class horo.GreedyOptions: horo.TreeOptions
---@field model? "disk"|"half_plane" the Poincaré disk in MPFR, or exact rationals (default "disk")
---@field bits? integer of the disk's coordinates (default: as many as routing needs)
---@field bounds? boolean false decides every comparison in long numbers: the same results, slowly (default true)
local OPTIONS = check.join(trees.OPTIONS, {
  model = check.one_of("disk", "half_plane"):default "disk",
  bits = greedy.BITS,
  bounds = check.boolean:default(true),
})

---An embedding of a connected, undirected graph on which greedy routing always arrives. It embeds a spanning
---tree, level by level and in order of vertex.
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---Cost: The bits that it needs grow with the tree's depth and with its degrees; time and memory are n times
---those of one number of that size.
---@param graph horo.Graph
---@param options? horo.GreedyOptions
---@return horo.Embedding
---@usage print(horo.embedding.greedy(graph, { root = 34, tree = "max_weight" }))
function greedy.embed(graph, options)
  options = check.options(options, OPTIONS)
  if options.bits and options.model == "half_plane" then
    errors.raise "the half-plane is exact, so it takes no bits"
  end
  local tree = trees.build(graph, options)
  local order = (-tree.levels):top(graph.n)
  return native.greedy.embed(
    graph,
    tree.parents,
    order,
    options.model == "half_plane",
    options.bits or 0,
    not options.bounds
  )
end

---The spanning tree of a greedy embedding.
---Cost: O(n).
---@param self horo.Embedding
---@return horo.Tree
---@usage print(embedding:tree())
function greedy.tree(self) return (trees.from_parents(native.embedding.owner(self), (native.greedy.plan(self)))) end

---The neighbour of lowest level among those in the tree, and of those the lowest vertex.
---@param graph horo.Graph
---@param v integer
---@param levels table<integer, integer>
---@return integer?
local function choose_parent(graph, v, levels)
  local best
  for _, u in ipairs(graph:neighbors(v)) do
    if levels[u] and (not best or levels[u] < levels[best]) then best = u end
  end
  return best
end

---Attaches the vertices after `#order` in turn. One that has no neighbour in the tree yet waits until
---it gets one.
---@param graph horo.Graph
---@param parents integer[]
---@param order integer[]
---@param levels table<integer, integer>
local function attach_newcomers(graph, parents, order, levels)
  for newcomer = #order + 1, graph.n do
    local queue, queued = { newcomer }, { [newcomer] = true }
    for _, v in ipairs(queue) do
      parents[v] = choose_parent(graph, v, levels)
      if not parents[v] then break end
      levels[v], order[#order + 1] = levels[parents[v]] + 1, v
      for _, u in ipairs(graph:neighbors(v)) do
        if u < newcomer and not levels[u] and not queued[u] then
          queue[#queue + 1], queued[u] = u, true
        end
      end
    end
  end
end

---Online insertion: the greedy embedding of `graph`, which is the embedded graph with more edges or vertices,
---as `with_edges` gives it. No point moves; if the new ones need more bits, all are computed afresh with
---those.
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---Cost: O(n + m), and the cost of the new points.
---@param self horo.Embedding
---@param graph horo.Graph
---@return horo.Embedding
---@usage print(embedding:extend(graph:with_edges { { 1, "newcomer" } }))
function greedy.extend(self, graph)
  local parents, order = native.greedy.plan(self)
  local embedded = native.embedding.owner(self)
  trees.check_graph(graph)
  for v = 1, embedded.n do
    if v > graph.n or graph:name(v) ~= embedded:name(v) then
      errors.raise(
        "the graph must start with the embedded vertices, but its vertex %d is not %s; embed it afresh",
        v,
        embedded:name(v)
      )
    end
  end
  trees.check_edges(graph, parents)
  attach_newcomers(graph, parents, order, trees.from_parents(embedded, parents).levels:totable())
  return native.greedy.embed(graph, parents, order, false, 0, false, self)
end

---@param embedding horo.Embedding
---@param v horo.Vertex
---@return horo.BigFloat[]|horo.Rational[]
function greedy.point(embedding, v)
  local point = { native.greedy.point(embedding, v) }
  for axis, digits in ipairs(point) do
    point[axis] = embedding.bits and numbers.bigfloat(digits, embedding.bits) or numbers.rational(digits)
  end
  return point
end

return greedy
