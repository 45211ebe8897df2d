-- Clusterings that the user brings, such as a ground truth.
local check = require "horo.check"
local result = require "horo.clustering.result"

local given = {}

---A partition if the lists hold each vertex once, and otherwise a cover. O(n + their size).
---@param graph horo.Graph
---@param communities horo.Vertex[][]
---@return horo.Clustering
function given.new(graph, communities)
  check.graph(graph)
  for index, members in ipairs(check.argument("communities", communities, check.list)) do
    check.argument("community " .. index, members, check.list)
  end
  local cover, labels = result.cover(graph, communities), {}
  for v, holders in ipairs(cover:membership()) do
    if #holders ~= 1 then return cover end
    labels[v] = holders[1]
  end
  return result.partition(graph, labels)
end

return given
