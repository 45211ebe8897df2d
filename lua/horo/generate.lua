-- horo.generate: model graphs. Each takes about O(n + m), and has no loops or parallel edges.
-- A seed gives the same graph on every machine and in every release.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").generate
local planted = require "horo.generate.planted"
local session = require "horo.session"

local generate = { lfr = planted.lfr, block_model = planted.block_model, gaussian_knn = planted.gaussian_knn }

local COUNT, PROBABILITY = check.count:required(), check.number(0, 1)

---Preferential attachment (Barabási and Albert, Emergence of Scaling in Random Networks, 1999).
---It starts from a clique of m + 1 vertices, and each further vertex joins m earlier ones.
---@param model { n: integer, m: integer, seed: integer? }
---@return horo.Graph
function generate.barabasi_albert(model)
  model = check.options(model, { n = COUNT, m = COUNT, seed = check.seed })
  return native.barabasi_albert(model.n, model.m, session.seed_from(model))
end

---A small world (Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998): a ring in
---which each vertex has an even number k of neighbours. With probability p, mode "rewire" moves the
---far end of each edge, and mode "add" gives each vertex one more edge.
---@param model { n: integer, k: integer, p: number, mode: ("rewire"|"add")?, seed: integer? }
---@return horo.Graph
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

---A uniform random graph (Erdős and Rényi, On Random Graphs I, 1959): each pair is an edge with
---probability p, or there are exactly m edges.
---@param model { n: integer, p: number?, m: integer?, directed: boolean?, seed: integer? }
---@return horo.Graph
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
---@field n integer
---@field degree? number the expected mean, at most (n - 1) / 2; 10 by default, or that if it is less
---@field gamma? number the exponent of the degrees' power law, from 2 to 20; 2.5 by default
---@field temperature? number from 0, the default, to below 1; clustering falls as it rises
---@field seed? integer
local HYPERBOLIC = {
  n = COUNT,
  degree = check.number(0),
  gamma = check.number(2, 20):default(2.5),
  temperature = check.number(0):default(0),
  seed = check.seed,
}

---Random points in a hyperbolic disk, the near ones joined (Krioukov, Papadopoulos, Kitsak, Vahdat
---and Boguñá, Hyperbolic Geometry of Complex Networks, 2010). Expected O(n log n + m).
---@param model horo.HyperbolicModel
---@return horo.Graph graph seldom connected
---@return horo.Embedding embedding the points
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
---@param size horo.Size
---@return horo.Graph
function generate.path(size) return native.tree(vertex_count(size), 1) end

---Vertices 1 to n in a ring, with n at least 3.
---@param size horo.Size
---@return horo.Graph
function generate.cycle(size) return native.cycle(vertex_count(size)) end

---Vertex 1 joined to the n - 1 others.
---@param size horo.Size
---@return horo.Graph
function generate.star(size) return native.tree(vertex_count(size), check.LARGEST_COUNT) end

---Every pair of n vertices joined.
---@param size horo.Size
---@return horo.Graph
function generate.complete(size) return native.complete(vertex_count(size)) end

---A tree filled level by level from vertex 1, with 2 children under each vertex by default.
---@param model { n: integer, children: integer? }
---@return horo.Graph
function generate.tree(model)
  model = check.options(
    type(model) == "number" and { n = model } or model,
    { n = COUNT, children = check.positive_count:default(2) }
  )
  return native.tree(model.n, model.children)
end

---A square lattice, numbered row by row.
---@param model { rows: integer, columns: integer }
---@return horo.Graph
function generate.grid(model)
  model = check.options(model, { rows = COUNT, columns = COUNT })
  return native.grid(model.rows, model.columns)
end

return generate
