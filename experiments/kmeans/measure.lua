-- What the chapters share: reading the thesis's partitions, and scoring and drawing ours.
local horo = require "horo"
local clustering = horo.clustering

local measure = {}

---@param graph horo.Graph
---@param spelt string as in published.lua
---@return horo.Clustering
function measure.partition(graph, spelt)
  local communities, listed, rest = {}, {}, {}
  for group in spelt:gmatch "[^/]+" do
    local members = {}
    for first, last in group:gmatch "(%d+)%-?(%d*)" do
      for v = tonumber(first), tonumber(last) or tonumber(first) do
        members[#members + 1], listed[v] = v, true
      end
    end
    communities[#communities + 1] = members
  end
  for v = 1, graph.n do
    if not listed[v] then rest[#rest + 1] = v end
  end
  return clustering.new(graph, { rest, table.unpack(communities) })
end

---Whether a value is the printed one, to its last decimal.
---@param value number
---@param printed number
---@param decimals integer
---@return boolean
function measure.rounds_to(value, printed, decimals) return math.abs(value - printed) <= 0.5 * 10 ^ -decimals end

---The thesis's agreement measures, and NMI. All but `correct` are in per cent.
---@param found horo.Clustering
---@param truth horo.Clustering
---@return { pearson: number, jaccard: number, correct: integer, nmi: number }
function measure.agreement(found, truth)
  return {
    pearson = 100 * clustering.pearson(found, truth),
    jaccard = 100 * clustering.jaccard(found, truth),
    correct = clustering.correctly_placed(found, truth),
    nmi = 100 * clustering.nmi(found, truth),
  }
end

---Calls `visit` with the list in each of its orders.
---@param list integer[]
---@param visit fun(list: integer[])
---@param fixed? integer this many at the front stay
local function each_order(list, visit, fixed)
  local place = (fixed or 0) + 1
  if place > #list then visit(list) end
  for other = place, #list do
    list[place], list[other] = list[other], list[place]
    each_order(list, visit, place)
    list[place], list[other] = list[other], list[place]
  end
end

---Pearson's correlation depends on how the few communities of `found` are numbered, which the thesis
---does not say. This is the value, in per cent, of the numbering that comes nearest to the printed one.
---@param found horo.Clustering
---@param truth horo.Clustering
---@param printed number
---@return number
function measure.nearest_pearson(found, truth, printed)
  local membership, numbers, nearest = found:membership(), {}, math.huge
  for community = 1, found.count do
    numbers[community] = community
  end
  each_order(numbers, function(number_of)
    local labels = {}
    for v, community in ipairs(membership) do
      labels[v] = number_of[community]
    end
    local value = 100 * horo.stats.pearson(labels, truth:membership())
    if math.abs(value - printed) < math.abs(nearest - printed) then nearest = value end
  end)
  return nearest
end

---Both methods on one graph, with the number of communities that each chooses, or with `k`.
---@param graph horo.Graph
---@param k? integer
---@return horo.Clustering by_kmeans
---@return horo.Clustering by_greedy
function measure.both(graph, k)
  local tree = clustering.greedy_modularity(graph)
  return clustering.kmeans(graph, { k = k }), tree:cut(k and math.max(k, #graph:components()))
end

---@param found horo.Clustering
---@param title string
---@return horo.Figure
function measure.silhouette_panel(found, title)
  local _, values = clustering.silhouette(found.graph, found)
  return horo.plot.silhouette(found, values, { title = title })
end

---The decision graph, the sorted scores and their gaps.
---@param decision horo.Decision
---@return horo.Figure
---@return horo.Figure
---@return horo.Figure
function measure.decision_panels(decision)
  local scores = {}
  for place, v in ipairs(decision.score:top(#decision.score)) do
    scores[place] = decision.score[v]
  end
  return horo.plot.decision_graph(decision, { title = "decision graph" }),
    horo.plot.scatter { scores, title = "sorted scores", xlabel = "place", ylabel = "score", logx = true },
    horo.plot.lines {
      { y = decision.gaps, style = "lines" },
      title = "gaps",
      xlabel = "K",
      ylabel = "fall to the next score",
      logx = true,
    }
end

return measure
