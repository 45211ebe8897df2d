-- Scores of clusterings.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").communities
local result = require "horo.clustering.result"

local scores = {}

local MODULARITY = {
  resolution = check.number(0):default(1),
  weights = check.boolean:default(true),
  directed = check.boolean:default(true),
}

---@param clustering horo.Clustering
---@return horo.Vector
local function labels_of(clustering)
  result.check(clustering)
  if clustering.kind ~= "partition" then errors.raise "this score is defined for partitions only" end
  return clustering:membership()
end

---Modularity (Newman and Girvan, Finding and Evaluating Community Structure in Networks, 2004).
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param options? { resolution: number, weights: boolean, directed: boolean }
---@return number
function scores.modularity(graph, clustering, options)
  check.graph(graph)
  local labels = labels_of(clustering)
  options = check.options(options, MODULARITY)
  local value = native.modularity(graph, labels, options.weights, options.directed, options.resolution)
  if value ~= value then errors.raise "the graph has no edge of any weight, so this score is undefined" end
  return value
end

---Normalised mutual information, 2 I / (H(a) + H(b)). O(n).
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function scores.nmi(a, b)
  local rows, columns, cells = labels_of(a), labels_of(b), {}
  local function entropy(clustering)
    local sum = 0
    for _, size in ipairs(clustering:sizes()) do
      sum = sum - size / #rows * math.log(size / #rows)
    end
    return sum
  end
  for v, row in ipairs(rows) do
    cells[v] = row * b.count + columns[v]
  end
  local apart = entropy(a) + entropy(b)
  return apart > 0 and 2 - 2 * entropy(result.partition(a.graph, cells)) / apart or 1
end

return scores
