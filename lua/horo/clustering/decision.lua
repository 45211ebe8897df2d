-- The decision graph, whose outliers are the seeds of k-means: vertices of high rank that lie far
-- from any of higher rank (Li, Jia and Yu, A Parameter-Free Community Detection Method Based on
-- Centrality and Dispersion of Nodes in Complex Networks, 2015).
local centrality = require "horo.centrality"
local check = require "horo.check"
local native = require("horo.native").kmeans
local signal = require "horo.clustering.signal"
local tables = require "horo.table"
local text = require "horo.text"
local vector = require "horo.vector"

local decision = {}

local SHOWN = 10

---@class horo.DecisionOptions: horo.SignalOptions
---@field damping? number of PageRank (default 0.85)
---@field boost? "none"|"literal"|"scaled" whether and how near vertices add to a vertex's PageRank (default "none")
decision.OPTIONS = check.join(signal.OPTIONS, {
  damping = check
    .rule("at least 0 and below 1", function(value) return check.is_finite(value) and value >= 0 and value < 1 end)
    :default(0.85),
  boost = check.one_of("none", "literal", "scaled"):default "none",
})

---@class horo.Decision
---@field graph horo.Graph
---@field rank horo.Vector PageRank, with its boost
---@field separation horo.Vector the distance to the nearest vertex of higher rank
---@field x horo.Vector rank, rescaled to lie from 0 to 1
---@field y horo.Vector separation, likewise
---@field score horo.Vector the length of (x, y)
---@field gaps horo.Vector gaps[k] is the fall from the k-th best score to the next
---@field k integer
---@field seeds integer[] the k best vertices, ascending
local metatable = { __name = "horo.decision graph" }

---@param self horo.Decision
---@return string
function metatable.__tostring(self)
  local best = tables.new {
    columns = { "vertex", "x", "y", "score", "seed" },
    formats = { x = "%.4f", y = "%.4f", score = "%.4f" },
  }
  for place, v in ipairs(signal.rounded(self.score):top(math.min(self.k + 2, SHOWN))) do
    best:add { self.graph:name(v), self.x[v], self.y[v], self.score[v], place <= self.k }
  end
  return ("decision graph of %s: k = %d\n%s"):format(text.count(self.graph.n, "vertex", "vertices"), self.k, best)
end

---@param space horo.SignalSpace
---@param options horo.DecisionOptions
---@return horo.Vector
local function rank_of(space, options)
  local rank = centrality.pagerank(space.graph, { damping = options.damping, tolerance = 1e-12 })
  if options.boost == "none" then return rank end
  if options.boost == "scaled" then rank = rank / (rank:max() or 1) end
  local graph, tau, lengths = space:points()
  return rank + native.crowding(graph, tau, lengths, rank)
end

---From 0 to 1; or all 1, if the values differ by no more than rounding error.
---@param values horo.Vector not negative
---@return horo.Vector
local function rescaled(values)
  local least, most = values:min() or 0, values:max() or 0
  return most - least > 1e-9 * most and (values - least) / (most - least) or values * 0 + 1
end

---@param score horo.Vector
---@return horo.Vector
local function gaps_of(score)
  local order, gaps = score:top(#score), {}
  for place = 1, #order - 1 do
    gaps[place] = score[order[place]] - score[order[place + 1]]
  end
  return vector.new(gaps)
end

---The thesis takes the widest gap of all, which can leave one seed, or all but one.
---@param gaps horo.Vector
---@param n integer
---@return integer
local function k_by_gap(gaps, n)
  if n <= 2 then return math.min(n, 1) end
  local rounded, best = signal.rounded(gaps), 2
  for k = 3, n // 2 do
    if rounded[k] > rounded[best] then best = k end
  end
  return best
end

---The `k` vertices of the best scores, ascending.
---@param score horo.Vector
---@param k integer
---@return integer[]
function decision.seeds(score, k)
  local seeds = signal.rounded(score):top(k)
  table.sort(seeds)
  return seeds
end

---O(tau n (n + m)), and twice that with a boost.
---@param graph horo.Graph
---@param space horo.SignalSpace of that graph
---@param options horo.DecisionOptions
---@return horo.Decision
function decision.new(graph, space, options)
  local made = { graph = graph, rank = rank_of(space, options) }
  made.x = rescaled(made.rank)
  made.separation, space.lengths = native.separation(space.graph, space.tau, signal.rounded(made.x))
  made.y = rescaled(made.separation)
  made.score = (made.x * made.x + made.y * made.y) ^ 0.5
  made.gaps = gaps_of(made.score)
  made.k = k_by_gap(made.gaps, graph.n)
  made.seeds = decision.seeds(made.score, made.k)
  return setmetatable(made, metatable)
end

return decision
