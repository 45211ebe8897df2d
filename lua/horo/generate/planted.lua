-- The generators of horo.generate that plant communities. Each returns a graph and that partition.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").planted
local result = require "horo.clustering.result"
local session = require "horo.session"
local vector = require "horo.vector"

local planted = {}

local PROBABILITY, EXPONENT, COORDINATE = check.number(0, 1), check.number(0, 20), check.number(-1e6, 1e6)

---@param graph horo.Graph
---@param labels horo.Vector
---@return horo.Graph graph
---@return horo.Clustering truth
local function with_truth(graph, labels) return graph, result.partition(graph, labels) end

---@param sizes integer[]
---@return horo.Vector
local function checked_sizes(sizes)
  for index, size in ipairs(sizes) do
    check.argument(("sizes[%d]"):format(index), size, check.positive_count)
  end
  return vector.new(sizes)
end

---The rows of a matrix, one after the other.
---@param name string
---@param matrix number[][]
---@param shape { rows: integer, columns: integer, entry: horo.Rule }
---@return horo.Vector
local function flatten(name, matrix, shape)
  if #matrix ~= shape.rows then errors.raise("there are %d sizes, but %s lists %d", shape.rows, name, #matrix) end
  local entries = {}
  for i, row in ipairs(matrix) do
    if not check.is_list(row) or #row ~= shape.columns then
      errors.raise("%s[%d] must be a list of %d numbers", name, i, shape.columns)
    end
    for j, entry in ipairs(row) do
      if not shape.entry.accepts(entry) then
        check.argument(("%s[%d][%d]"):format(name, i, j), entry, shape.entry)
      end
      entries[#entries + 1] = entry
    end
  end
  return vector.new(entries)
end

---@class horo.LfrModel
---@field n integer vertices
---@field mu number the share of each vertex's edges that leave its community
---@field degree? number the mean (default: 20, or less if n is below 200 or max_degree below 50)
---@field max_degree? integer the greatest (default: 2.5 times the mean)
---@field gamma? number the exponent of the degrees' power law (default 2)
---@field beta? number the exponent of the sizes' power law (default 1)
---@field min_size? integer of a community (default: the mean degree)
---@field max_size? integer of a community (default: twice max_degree)
---@field seed? integer fixes the graph (default: the next from horo.seed)
local LFR = {
  n = check.integer(2, check.LARGEST_COUNT):required(),
  mu = PROBABILITY:required(),
  degree = check.number(1, check.LARGEST_COUNT),
  max_degree = check.positive_count,
  gamma = EXPONENT:default(2),
  beta = EXPONENT:default(1),
  min_size = check.positive_count,
  max_size = check.positive_count,
  seed = check.seed,
}

local LFR_DEGREE, LFR_DEGREE_SPREAD = 20, 2.5

---The LFR benchmark, in which degrees and community sizes follow power laws.
---Source: Lancichinetti, Fortunato and Radicchi, Benchmark Graphs for Testing Community Detection Algorithms,
---2008.
---Cost: O(n log n + m).
---@param model horo.LfrModel
---@return horo.Graph graph
---@return horo.Clustering truth
---@usage benchmark, truth = horo.generate.lfr { n = 500, mu = 0.2, seed = 1 }
---@usage print(horo.clustering.nmi(horo.clustering.leiden(benchmark), truth))
function planted.lfr(model)
  model = check.options(model, LFR)
  local n = model.n
  local degree = model.degree
    or math.min(LFR_DEGREE, math.max(n / 10, 2), math.max(1, (model.max_degree or math.huge) / LFR_DEGREE_SPREAD))
  local max_degree = model.max_degree or math.min(math.floor(LFR_DEGREE_SPREAD * degree), n - 1)
  local min_size = model.min_size or math.min(math.ceil(degree), model.max_size or n // 2)
  local max_size = model.max_size or math.min(math.max(2 * max_degree, 2 * min_size), n)
  local seed = session.seed_from(model)
  return with_truth(native.lfr(n, model.mu, degree, max_degree, model.gamma, model.beta, min_size, max_size, seed))
end

---@class horo.BlockModel
---@field sizes integer[] of the blocks, whose vertices come block by block
---@field p_in? number the probability of each edge inside a block
---@field p_out? number the probability of each edge between two blocks
---@field p? number[][] in place of those two, the probability from each block to each block
---@field directed? boolean whether to draw arcs (default false)
---@field seed? integer fixes the graph (default: the next from horo.seed)
local BLOCK_MODEL = {
  sizes = check.list:required(),
  p_in = PROBABILITY,
  p_out = PROBABILITY,
  p = check.list,
  directed = check.boolean,
  seed = check.seed,
}

---@param p number[][]
local function check_symmetric(p)
  for i = 1, #p do
    for j = 1, i - 1 do
      if p[i][j] ~= p[j][i] then
        errors.raise("p[%d][%d] differs from p[%d][%d], which needs directed = true", j, i, i, j)
      end
    end
  end
end

---The stochastic block model: each pair is an edge with a probability set by its two blocks.
---Source: Holland, Laskey and Leinhardt, Stochastic Blockmodels: First Steps, 1983.
---Cost: Expected O(n + m).
---@param model horo.BlockModel
---@return horo.Graph graph
---@return horo.Clustering truth
---@usage blocks, truth = horo.generate.block_model { sizes = { 30, 20 }, p_in = 0.3, p_out = 0.02 }
---@usage print(horo.clustering.modularity(blocks, truth))
function planted.block_model(model)
  model = check.options(model, BLOCK_MODEL)
  if (model.p == nil) == (model.p_in == nil) or (model.p_in == nil) ~= (model.p_out == nil) then
    errors.raise "give either p_in and p_out, the probabilities inside and between blocks, or the matrix p"
  end
  local sizes = checked_sizes(model.sizes)
  local p = model.p and flatten("p", model.p, { rows = #sizes, columns = #sizes, entry = PROBABILITY })
  if p and not model.directed then check_symmetric(model.p) end
  return with_truth(native.block_model(sizes, p, model.p_in, model.p_out, model.directed, session.seed_from(model)))
end

local THREE = { sizes = { 40, 30, 60 }, centers = { { 0, 0 }, { 2.5, 2.5 }, { 5, 5 } } }
local TWO = { sizes = { 40, 30 }, centers = { { 0, 0 }, { 2.5, 2.5 } } }
local MIXED = { sizes = { 40, 30 }, centers = { { 2.5, 2.5 }, { 2.5, 2.5 } } }

local PRESETS = {
  Adj1 = { classes = THREE },
  Adj2 = { classes = THREE, squared = true },
  Adj3 = { classes = TWO },
  Adj4 = { classes = TWO, squared = true },
  Adj5 = { classes = MIXED },
  Adj6 = { classes = MIXED, squared = true },
}

---@class horo.GaussianModel
---@field preset? string "Adj1" to "Adj6", the thesis's networks; the other options overrule it
---@field sizes? integer[] of the classes, whose vertices come class by class
---@field centers? number[][] { x, y } for each class
---@field squared? boolean whether to square both coordinates of every point (default: false, or the preset's)
---@field k? integer how many nearest points each one is joined to (default 15)
---@field seed? integer fixes the graph (default: the next from horo.seed)
local GAUSSIAN = {
  preset = check.one_of("Adj1", "Adj2", "Adj3", "Adj4", "Adj5", "Adj6"),
  sizes = check.list,
  centers = check.list,
  squared = check.boolean,
  k = check.positive_count:default(15),
  seed = check.seed,
}

---Points in the plane, normal with variance 1 about their class's centre. Two are joined if either is among
---the other's k nearest.
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---Cost: Expected O(n (log n + k log k)).
---@param model horo.GaussianModel
---@return horo.Graph graph with the points in the attributes "x" and "y"
---@return horo.Clustering truth
---@usage print(horo.generate.gaussian_knn { sizes = { 20, 20 }, centers = { { 0, 0 }, { 5, 0 } }, k = 4 })
function planted.gaussian_knn(model)
  model = check.options(model, GAUSSIAN)
  local preset = PRESETS[model.preset] or { classes = {} }
  local sizes, centers = model.sizes or preset.classes.sizes, model.centers or preset.classes.centers
  if not (sizes and centers) then errors.raise 'give sizes and centers, or a preset from "Adj1" to "Adj6"' end
  if model.squared == nil then model.squared = preset.squared end
  sizes, centers =
    checked_sizes(sizes), flatten("centers", centers, { rows = #sizes, columns = 2, entry = COORDINATE })
  return with_truth(native.gaussian_knn(sizes, centers, model.squared, model.k, session.seed_from(model)))
end

return planted
