-- The dendrogram: nested clusterings, kept as the merges that lead from the finest to the coarsest.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").communities
local record = require "horo.record"
local result = require "horo.clustering.result"
local text = require "horo.text"

local dendrogram = {}

---Modularities that differ by less are tied.
local TIE = 1e-12

---Nested communities, as the merges that make them. Any level can be cut.
---@class horo.Dendrogram
---@field graph horo.Graph
---@field method string
---@field merges integer[][] bottom up, each as any leaf of each of the two groups; a forest has fewer
---@field heights number[] by merge; they need not rise
---@field joint table<integer, boolean> whether merge i is one level with merge i + 1
---@field leaves? integer[] the vertex of each leaf, if vertices have copies; cuts are then covers
---@field least integer the fewest communities that a cut can have
---@field most integer the most
---@field weights? boolean whether the modularity of a level uses weights
---@field directed? boolean whether it uses directions
---@field resolution? number of that modularity; 1 by default
---@field best? integer the count that `cut` takes by default, if modularity is not to choose it
---@field [string] any what the method adds, as its help says
---@usage dendrogram = horo.clustering.greedy_modularity(graph)
local Dendrogram = {}

local metatable = { __name = "horo.dendrogram", __index = Dendrogram }

---Raises unless the value is a dendrogram.
---@param value any
function dendrogram.check(value)
  if getmetatable(value) ~= metatable then errors.raise("expected a dendrogram, got %s", errors.describe(value)) end
end

---@param tree horo.Dendrogram
---@return integer
function dendrogram.leaf_count(tree) return tree.leaves and #tree.leaves or tree.graph.n end

---Makes a dendrogram of `fields`, which needs `method`, `merges` and `heights`. All are public. O(1).
---@param graph horo.Graph
---@param fields table
---@return horo.Dendrogram
function dendrogram.new(graph, fields)
  fields.graph, fields.joint = graph, fields.joint or {}
  local leaves = dendrogram.leaf_count(fields)
  fields.least = math.max(fields.least or 0, leaves - #fields.merges)
  fields.most = math.min(fields.most or leaves, leaves)
  return setmetatable(fields, metatable)
end

---@param tree horo.Dendrogram
---@param count integer from `least` to `most`
---@return boolean
function dendrogram.is_level(tree, count)
  return count == tree.least or not tree.joint[dendrogram.leaf_count(tree) - count]
end

---@param tree horo.Dendrogram
---@return horo.Vector modularities after 0, 1, 2 ... merges
local function modularities(tree)
  return native.modularity_by_level(tree.graph, tree.merges, tree.weights, tree.directed, tree.resolution or 1)
end

---@param tree horo.Dendrogram
---@return integer count
local function best_count(tree)
  if tree.best then return tree.best end
  if tree.leaves then
    errors.raise("covers have no modularity to choose by; give a count from %d to %d", tree.least, tree.most)
  end
  local modularity, last = modularities(tree), tree.graph.n + 1
  local best, highest = tree.least, modularity[last - tree.least]
  for count = tree.least + 1, tree.most do
    if modularity[last - count] > highest + TIE and dendrogram.is_level(tree, count) then
      best, highest = count, modularity[last - count]
    end
  end
  return best
end

---@param tree horo.Dendrogram
---@param count integer
local function check_count(tree, count)
  local wanted = text.count(count, "community", "communities")
  if count < tree.least or count > tree.most then
    local components = #tree.graph:components()
    errors.raise(
      "no level has %s: they have from %d to %d%s",
      wanted,
      tree.least,
      tree.most,
      count < components and tree.least == components and (", as the graph has %d components"):format(components)
        or ""
    )
  end
  local fewer, more = count, count
  while not dendrogram.is_level(tree, fewer) do
    fewer = fewer - 1
  end
  while more < tree.most and not dendrogram.is_level(tree, more) do
    more = more + 1
  end
  if fewer < count then errors.raise("no level has %s: one step leads from %d to %d", wanted, more, fewer) end
end

---For each leaf, the vertices of the group in which it is the lowest; empty if it is not.
---@param tree horo.Dendrogram
---@param group horo.Vector each leaf's lowest companion
---@return integer[][]
function dendrogram.vertex_lists(tree, group)
  local lists = native.groups(group, #group)
  for _, list in ipairs(tree.leaves and lists or {}) do
    for index, leaf in ipairs(list) do
      list[index] = tree.leaves[leaf]
    end
  end
  return lists
end

---The level with `count` communities. By default, that of highest modularity, and of tied ones that with the
---fewest communities.
---Cost: O((n + m) log n).
---@param count? integer
---@return horo.Clustering
---@usage print(dendrogram:cut().count, dendrogram:cut(2).count)
function Dendrogram:cut(count)
  dendrogram.check(self)
  count = count == nil and best_count(self) or check.argument("count", count, check.count)
  check_count(self, count)
  local leaves = dendrogram.leaf_count(self)
  local group = native.apply_merges(self.merges, leaves - count, leaves)
  local fields = { method = self.method }
  if self.leaves then return result.cover(self.graph, dendrogram.vertex_lists(self, group), fields) end
  return result.partition(self.graph, group, fields)
end

---Every level that can be cut, from the finest up. The leaves have no height, and neither covers nor a graph
---without edges have a modularity.
---Cost: O((n + m) log n).
---@return { count: integer, height: number?, modularity: number? }[]
---@usage for _, level in ipairs(dendrogram:levels()) do print(level.count, level.modularity) end
function Dendrogram:levels()
  dendrogram.check(self)
  local levels, leaves, modularity = {}, dendrogram.leaf_count(self), self.leaves and {} or modularities(self)
  for count = self.most, self.least, -1 do
    local value = modularity[leaves - count + 1]
    if dendrogram.is_level(self, count) then
      levels[#levels + 1] = record {
        count = count,
        height = self.heights[leaves - count],
        modularity = value == value and value or nil,
      }
    end
  end
  return levels
end

---@param tree horo.Dendrogram
---@return string
function metatable.__tostring(tree)
  local levels = tree:levels()
  local line = ("dendrogram by %s of %s: %s, from %d to %s"):format(
    tree.method,
    text.count(tree.graph.n, "vertex", "vertices"),
    text.count(#levels, "level"),
    levels[1].count,
    text.count(tree.least, "community", "communities")
  )
  local best = levels[1].modularity and best_count(tree)
  for _, level in ipairs(levels) do
    if level.count == best then
      return ("%s; :cut() gives %d, of modularity %s"):format(line, best, text.number("%.4f", level.modularity))
    end
  end
  return line
end

errors.name_functions("dendrogram:", Dendrogram)
return dendrogram
