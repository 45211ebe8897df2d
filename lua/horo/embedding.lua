-- horo.embedding: a point in hyperbolic space, of curvature -1, for each vertex. See docs/greedy.md and
-- docs/likelihood.md.
local check = require "horo.check"
local errors = require "horo.errors"
local greedy = require "horo.embedding.greedy"
local native = require("horo.native").embedding
local saved = require "horo.embedding.saved"
local session = require "horo.session"
local trees = require "horo.embedding.trees"
local text = require "horo.text"

local embedding = {
  greedy = greedy.embed,
  likelihood = require "horo.embedding.likelihood",
  spanning_tree = trees.spanning_tree,
  read = saved.read,
}

---A point in hyperbolic space for each vertex.
---@class horo.Embedding
---@field n integer
---@field dimension integer
---@field model "hyperboloid"|"disk"|"half_plane"
---@field bits? integer of each coordinate; nil if they are exact
---@usage embedding = horo.embedding.greedy(graph)
local Embedding = native.methods
Embedding.extend, Embedding.tree, Embedding.write = greedy.extend, greedy.tree, saved.write

local DEFAULT_LANDMARKS = 8

---@class horo.RigelOptions
---@field landmarks? integer the vertices from which the others are placed (default: 8, or n if that is less)
---@field dimension? integer of the space (default 10)
---@field seed? integer of the fit (default: the next from horo.seed)
---@field weights? boolean they are never used; false silences the notice
local RIGEL = {
  landmarks = check.positive_count,
  dimension = check.positive_count:default(10),
  seed = check.seed,
  weights = check.boolean,
}

---The Rigel embedding of a connected graph, in which distance approximates the number of hops. Greedy routing
---may fail on it.
---Source: Zhao, Sala, Zheng and Zhao, 2011, arXiv:1107.5114.
---Cost: O(landmarks (n + m) + n dimension^2).
---@param graph horo.Graph
---@param options? horo.RigelOptions
---@return horo.Embedding
---@usage print(horo.embedding.rigel(graph, { dimension = 4 }):distance(1, 34))
function embedding.rigel(graph, options)
  check.graph(graph)
  options = check.options(options, RIGEL)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  return native.rigel(
    graph,
    options.landmarks or math.min(DEFAULT_LANDMARKS, graph.n),
    options.dimension,
    session.seed_from(options)
  )
end

---An embedding from coordinates on the hyperboloid: any x in R^D for each vertex, with x0 = sqrt(1 + |x|^2)
---left out, as `point` gives them.
---Cost: O(n D).
---@param points number[][]
---@param options? { graph: horo.Graph }
---@option graph lets `distance` and `point` take the graph's names
---@return horo.Embedding
---@usage print(horo.embedding.hyperboloid({ { 0, 0 }, { 1, 0 }, { 0, 2 } }):distance(2, 3))
function embedding.hyperboloid(points, options)
  check.argument("points", points, check.list)
  local a_graph = check.rule("a graph", function(value) return errors.kind(value) == "graph" end)
  return native.hyperboloid(points, check.options(options, { graph = a_graph }).graph)
end

---The hyperbolic distance, accurate for near points far from the origin too.
---Cost: O(dimension).
---@param u horo.Vertex
---@param v horo.Vertex
---@return number
---@usage print(embedding:distance(1, 34))
function Embedding:distance(u, v) return native.distance(self, u, v) end

---The stored coordinates of a vertex, with every bit: numbers on the hyperboloid, bigfloats in the disk, and
---rationals in the half-plane.
---Cost: O(their size).
---@param v horo.Vertex
---@return number[]|horo.BigFloat[]|horo.Rational[]
---@usage print(table.unpack(embedding:point(34)))
function Embedding:point(v)
  native.owner(self) -- raises unless it is an embedding
  return self.model == "hyperboloid" and native.point(self, v) or greedy.point(self, v)
end

---Where each vertex of a plane lies as seen from the origin, or from the vertex `center`.
---Cost: O(n).
---@param options? { center: horo.Vertex }
---@option center the vertex from which to look (default: the origin)
---@return horo.Vector radii hyperbolic distances
---@return horo.Vector angles in radians, from -pi to pi
---@usage radii, angles = embedding:polar { center = 34 }
---@usage print(radii[1], angles[1])
function Embedding:polar(options)
  return native.polar(self, check.options(options, { center = check.vertex }).center)
end

---@param self horo.Embedding
---@return string
function native.metatable.__tostring(self)
  local points = text.count(self.n, "point")
  if self.model == "hyperboloid" then
    return ("hyperboloid embedding: %s in %s"):format(points, text.count(self.dimension, "dimension"))
  end
  local place = self.bits and "the disk, with " .. text.count(self.bits, "bit") or "the half-plane, exact"
  return ("greedy embedding: %s in %s"):format(points, place)
end

errors.name_functions("embedding:", Embedding)
return embedding
