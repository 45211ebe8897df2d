-- horo.generate: model graphs. None has loops or parallel edges, and a seed gives the same graph on every
-- machine and in every release. docs/likelihood.md explains the hyperbolic model, and
-- docs/communities/generators.md those with known communities.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").generate
local planted = require "horo.generate.planted"
local session = require "horo.session"

local generate = { lfr = planted.lfr, block_model = planted.block_model, gaussian_knn = planted.gaussian_knn }

local COUNT, PROBABILITY = check.count:required(), check.number(0, 1)

---Preferential attachment. It starts from a clique of m + 1 vertices, and each further vertex joins m earlier
---ones, chosen by degree.
---Source: Barabási and Albert, Emergence of Scaling in Random Networks, 1999.
---Cost: O(n + edges).
---@param model { n: integer, m: integer, seed: integer? }
---@option n vertices
---@option m edges from each new vertex
---@option seed fixes the graph (default: the next from horo.seed)
---@return horo.Graph
---@usage print(horo.generate.barabasi_albert { n = 1000, m = 3, seed = 1 })
function generate.barabasi_albert(model)
  model = check.options(model, { n = COUNT, m = COUNT, seed = check.seed })
  return native.barabasi_albert(model.n, model.m, session.seed_from(model))
end

---A small world: a ring in which each vertex has an even number k of neighbours. With probability p, mode
---"rewire" moves the far end of each edge, and mode "add" gives each vertex one more edge.
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---Cost: O(n k).
---@param model { n: integer, k: integer, p: number, mode: ("rewire"|"add")?, seed: integer? }
---@option n vertices
---@option k the neighbours of each in the ring, an even number
---@option p the probability of each change
---@option mode what a change is (default "rewire")
---@option seed fixes the graph (default: the next from horo.seed)
---@return horo.Graph
---@usage print(horo.metrics.clustering(horo.generate.watts_strogatz { n = 200, k = 6, p = 0.1 }))
function generate.watts_strogatz(model)
  model = check.options(model, {
    n = COUNT,
    k = COUNT,
    p = PROBABILITY:required(),
    mode = check.one_of("rewire", "add"):default "rewire",
    seed = check.seed,
  })
  return native.watts_strogatz(model.n, model.k, model.p, model.mode, session.seed_from(model))
end

---A uniform random graph: each pair is an edge with probability p, as in G(n, p), or there are exactly m
---edges, as in G(n, M).
---Source: Erdős and Rényi, On Random Graphs I, 1959.
---Cost: O(n + m).
---@param model { n: integer, p: number?, m: integer?, directed: boolean?, seed: integer? }
---@option n vertices
---@option p the probability of each edge
---@option m the number of edges, in place of p
---@option directed whether to draw arcs (default false)
---@option seed fixes the graph (default: the next from horo.seed)
---@return horo.Graph
---@usage print(horo.generate.erdos_renyi { n = 100, p = 0.05 })
function generate.erdos_renyi(model)
  model = check.options(model, {
    n = COUNT,
    p = PROBABILITY,
    m = check.count,
    directed = check.boolean,
    seed = check.seed,
  })
  if (model.p == nil) == (model.m == nil) then
    errors.raise "give either p, the probability of each edge, or m, the number of edges"
  end
  return native.erdos_renyi(model.n, model.p, model.m, model.directed, session.seed_from(model))
end

local DEFAULT_DEGREE = 10

---@class horo.HyperbolicModel
---@field n integer vertices
---@field degree? number the expected mean, at most (n - 1) / 2 (default: 10, or that if it is less)
---@field gamma? number the exponent of the degrees' power law, from 2 to 20 (default 2.5)
---@field temperature? number from 0 to below 1; clustering falls as it rises (default 0)
---@field seed? integer fixes the graph (default: the next from horo.seed)
local HYPERBOLIC = {
  n = COUNT,
  degree = check.number(0),
  gamma = check.number(2, 20):default(2.5),
  temperature = check.number(0):default(0),
  seed = check.seed,
}

---Random points in a hyperbolic disk, the near ones joined, with their true embedding.
---Source: Krioukov, Papadopoulos, Kitsak, Vahdat and Boguñá, Hyperbolic Geometry of Complex Networks, 2010.
---Cost: Expected O(n log n + m).
---@param model horo.HyperbolicModel
---@return horo.Graph graph seldom connected
---@return horo.Embedding embedding the points
---@usage model, points = horo.generate.hyperbolic { n = 200, degree = 6 }
---@usage print(model.m, points:distance(1, 2))
function generate.hyperbolic(model)
  model = check.options(model, HYPERBOLIC)
  local degree = model.degree or math.min(DEFAULT_DEGREE, math.max(model.n - 1, 0) / 2)
  require "horo.embedding" -- for the methods of the second result
  return native.hyperbolic(model.n, degree, model.gamma, model.temperature, session.seed_from(model))
end

---@alias horo.Size integer|{ n: integer } the number of vertices

---@param size horo.Size
---@return integer
local function vertex_count(size)
  return check.options(type(size) == "number" and { n = size } or size, { n = COUNT }).n
end

---Vertices 1 to n in a line.
---Cost: O(n).
---@param size horo.Size
---@return horo.Graph
---@usage print(horo.generate.path(5))
function generate.path(size) return native.tree(vertex_count(size), 1) end

---Vertices 1 to n in a ring, with n at least 3.
---Cost: O(n).
---@param size horo.Size
---@return horo.Graph
---@usage print(horo.generate.cycle(6))
function generate.cycle(size) return native.cycle(vertex_count(size)) end

---Vertex 1 joined to the n - 1 others.
---Cost: O(n).
---@param size horo.Size
---@return horo.Graph
---@usage print(horo.generate.star(5):degree(1))
function generate.star(size) return native.tree(vertex_count(size), check.LARGEST_COUNT) end

---Every pair of n vertices joined.
---Cost: O(n^2).
---@param size horo.Size
---@return horo.Graph
---@usage print(horo.generate.complete(5))
function generate.complete(size) return native.complete(vertex_count(size)) end

---A tree filled level by level from vertex 1.
---Cost: O(n).
---@param model { n: integer, children: integer? }
---@option n vertices
---@option children under each vertex (default 2)
---@return horo.Graph
---@usage print(horo.generate.tree { n = 13, children = 3 })
function generate.tree(model)
  model = check.options(
    type(model) == "number" and { n = model } or model,
    { n = COUNT, children = check.positive_count:default(2) }
  )
  return native.tree(model.n, model.children)
end

---A square lattice, numbered row by row.
---Cost: O(n).
---@param model { rows: integer, columns: integer }
---@option rows how many
---@option columns how many
---@return horo.Graph
---@usage print(horo.generate.grid { rows = 3, columns = 4 })
function generate.grid(model)
  model = check.options(model, { rows = COUNT, columns = COUNT })
  return native.grid(model.rows, model.columns)
end

return generate
