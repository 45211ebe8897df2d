-- Section 4.2: do Walktrap's properties and formulas hold, and which of its two cuts is the better?
local dendrogram = require "horo.clustering.dendrogram"
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, G14 = horo.clustering, examples.G14

local WALK = { steps = 3 }
local TOLERANCE = 1e-12

-- Figure 4.2 is lost, and with it the graph. Its merges are printed, here as one vertex of each side.
local PRINTED_MERGES = "3+4 13+14 2+3 5+6 5+7 12+13 10+11 5+8 9+10 2+5 12+15 1+2 9+12 9+16 1+9"
local PRINTED_CUT = "{1..8} {9..16}"

---@return horo.Dendrogram
local function printed_tree()
  local merges, heights = {}, {}
  for a, b in PRINTED_MERGES:gmatch "(%d+)%+(%d+)" do
    merges[#merges + 1], heights[#heights + 1] = { tonumber(a), tonumber(b) }, #heights + 1
  end
  return dendrogram.new(horo.graph.new { n = 16 }, { method = "Walktrap", merges = merges, heights = heights })
end

---@param v integer
---@return integer degree with the loop that Walktrap adds
local function degree(v) return G14:degree(v) + 1 end

---@param study horo.Study
local function check_walks(study)
  local rows, from_limit, from_balance = {}, 0, 0
  for v = 1, G14.n do
    rows[v] = clustering.walk_probabilities(G14, v, WALK)
  end
  for i = 1, G14.n do
    local far = clustering.walk_probabilities(G14, i, { steps = 1000 })
    for j = 1, G14.n do
      from_limit = math.max(from_limit, math.abs(far[j] - degree(j) / (2 * G14.m + G14.n)))
      from_balance = math.max(from_balance, math.abs(degree(i) * rows[i][j] - degree(j) * rows[j][i]))
    end
  end
  study:claim(
    "Walktrap's Property 1: a long walk ends at each vertex in proportion to its degree",
    from_limit < TOLERANCE,
    ("after 1000 steps on G14, the largest difference is %.2g"):format(from_limit)
  )
  study:claim(
    "Walktrap's Property 2, read as d(i) P(i, j) = d(j) P(j, i)",
    from_balance < TOLERANCE,
    ("after %d steps on G14, the sides differ by at most %.2g"):format(WALK.steps, from_balance)
  )
  local within, across = clustering.walk_distance(G14, 1, 3, WALK), clustering.walk_distance(G14, 1, 14, WALK)
  study:claim(
    "Section 4.2: a high distance r means that two vertices see the graph alike",
    within > across,
    ("it is the reverse: on G14, r is %.3f within a triangle and %.3f between the farthest"):format(within, across)
  )
end

---The cost of merging two communities, by the survey's Theorem 1.
---@param a integer[]
---@param b integer[]
---@return number
local function cost(a, b) return #a * #b / (#a + #b) * clustering.walk_distance(G14, a, b, WALK) ^ 2 / G14.n end

---The mean squared distance from a vertex to its community.
---@param communities integer[][]
---@return number
local function sigma(communities)
  local sum = 0
  for _, members in ipairs(communities) do
    for _, v in ipairs(members) do
      sum = sum + clustering.walk_distance(G14, v, members, WALK) ^ 2
    end
  end
  return sum / G14.n
end

---@param level horo.Clustering
---@param v integer
---@return integer[]
local function community_of(level, v) return level:communities()[level:membership()[v]] end

---Lists the merges, and tests both theorems at each.
---@param study horo.Study
---@param tree horo.Dendrogram of G14
local function follow_merges(study, tree)
  local merges = horo.table.new {
    columns = { "merge", "of", "and", "cost", "sigma", "eta", "Q" },
    formats = { cost = "%.5e", sigma = "%.5f", eta = "%.3f", Q = "%.4f" },
  }
  local from_rise, from_update = 0, 0
  for k, pair in ipairs(tree.merges) do
    local before, after, height = tree:cut(G14.n - k + 1), tree:cut(G14.n - k), tree.heights[k]
    local a, b, both = community_of(before, pair[1]), community_of(before, pair[2]), community_of(after, pair[1])
    local rise = sigma(after:communities()) - sigma(before:communities())
    from_rise = math.max(from_rise, math.abs(rise - cost(a, b)), math.abs(rise - height))
    for _, c in ipairs(after:communities()) do
      local updated = ((#a + #c) * cost(a, c) + (#b + #c) * cost(b, c) - #c * cost(a, b)) / (#both + #c)
      from_update = math.max(from_update, math.abs(updated - cost(both, c)))
    end
    local modularity = clustering.modularity(G14, after)
    merges:add { k, notation.set(a), notation.set(b), height, tree.sigma[k], tree.eta[k], modularity }
  end
  study:table("walktrap_merges", ("Walktrap on Figure 2.7, with walks of %d steps"):format(WALK.steps), merges)
  study:claim(
    "Walktrap's Theorem 1: the rise in sigma follows from the two communities' sizes and distance",
    from_rise < TOLERANCE,
    ("over the merges of G14, it is off by at most %.2g"):format(from_rise)
  )
  study:claim(
    "Walktrap's Theorem 2: the costs of a merged community follow from those of its parts",
    from_update < TOLERANCE,
    ("over the merges of G14, they are off by at most %.2g"):format(from_update)
  )
end

---@param study horo.Study
local function benchmarks(study)
  local result = horo.table.new {
    columns = { "graph", "steps", "count by Q", "its Q", "count by eta", "Q there" },
    formats = { ["its Q"] = "%.4f", ["Q there"] = "%.4f" },
  }
  for _, name in ipairs { "karate", "dolphins", "football" } do
    local graph = study:dataset(name)
    for steps = 2, graph and 5 or 0 do
      local best = clustering.walktrap(graph, { steps = steps }):cut()
      local steepest = clustering.walktrap(graph, { steps = steps, cut = "eta" }):cut()
      local best_value, steepest_value = clustering.modularity(graph, best), clustering.modularity(graph, steepest)
      result:add { name, steps, best.count, best_value, steepest.count, steepest_value }
    end
  end
  study:table("walktrap_benchmarks", "Walktrap on real graphs, cut by modularity Q and by eta", result)
  local karate = result:filter(function(row) return row.graph == "karate" and row.steps == 4 end).rows[1]
  study:claim(
    "Section 4.2.4: the highest eta marks a partition that fits the communities",
    karate["Q there"] > karate["its Q"] / 2,
    ("the first costs are tiny, so it cuts the karate club in %d, of Q = %.4f against %.4f"):format(
      karate["count by eta"],
      karate["Q there"],
      karate["its Q"]
    )
  )
end

---@param study horo.Study
return function(study)
  study:item "Section 4.2 and Figure 4.3: Walktrap"
  local printed, tree = printed_tree(), clustering.walktrap(G14, { steps = WALK.steps, cut = "eta" })
  local karate = horo.datasets.load "karate"
  study:claim(
    "Figure 4.3: Walktrap cuts the graph of Figure 4.2 into " .. PRINTED_CUT,
    nil,
    "no edge of that graph is printed; its printed merges pass through "
      .. notation.sets(printed:cut(2):communities())
  )
  check_walks(study)
  follow_merges(study, tree)
  benchmarks(study)
  study:figure(
    "walktrap",
    horo.plot.panels {
      horo.plot.dendrogram(printed, { cut = 2, title = "(a) Figure 4.3, from its printed merges" }),
      horo.plot.dendrogram(tree, { cut = true, title = "(b) Figure 2.7, cut by eta" }),
      horo.plot.graph(G14, { color = tree:cut(), labels = true, seed = 1, title = "(c) that cut" }),
      horo.plot.graph(karate, {
        color = clustering.walktrap(karate):cut(),
        labels = true,
        seed = 1,
        title = "(d) the karate club, cut by modularity",
      }),
      title = "Walktrap",
      width = 28,
      height = 20,
    }
  )
end
