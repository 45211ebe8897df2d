-- How much of the top 10 follows the tree's degrees, and how much survives a change of root?
local horo = require "horo"
local published = require "experiments.greedy.published"
local roots = require "experiments.greedy.roots"

local BY_GRAPH = "%.2f on SF, %.2f on ER and %.2f on SW"

---@param printed table<string, number[]> each graph's mean, and then its deviation
---@param means number[]
---@param holds boolean
---@return horo.Comparison
local function beside(printed, means, holds)
  local theirs = BY_GRAPH:format(printed.SF[1], printed.ER[1], printed.SW[1])
  return { published = theirs, ours = BY_GRAPH:format(table.unpack(means)), holds = holds }
end

---@param rootings greedy.Rooting[]
---@return horo.Summary
local function between_roots(rootings)
  local overlaps = {}
  for first = 1, #rootings do
    for second = 1, first - 1 do
      overlaps[#overlaps + 1] = roots.overlap(rootings[first].load, rootings[second].load)
    end
  end
  return horo.stats.summary(overlaps)
end

---@param rootings greedy.Rooting[]
---@return horo.Summary
local function with_tree_degree(rootings)
  local overlaps = {}
  for root, rooting in ipairs(rootings) do
    overlaps[root] = roots.overlap(rooting.load, rooting.tree.degrees)
  end
  return horo.stats.summary(overlaps)
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
local function shortcuts(study, networks)
  local shares = {}
  for index, name in ipairs(roots.NAMES) do
    local graph = networks[name].graph
    local embedding = horo.embedding.greedy(graph, { root = horo.centrality.degree(graph):top(1)[1] })
    shares[index] = 100 * horo.routing.evaluate(graph, embedding).off_tree
  end
  local least, most = horo.vector(shares):min(), horo.vector(shares):max()
  study:compare("15% to 30% of the hops of greedy routes leave the tree", {
    published = "15% to 30%",
    ours = ("%.0f%% to %.0f%%"):format(least, most),
    matches = least >= 15 and most <= 30,
    evidence = ("rooted at the hub: %.0f%% on SF, %.0f%% on ER and %.0f%% on SW"):format(table.unpack(shares)),
  })
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
return function(study, networks)
  study:item "The overlap statistics, and shortcuts"
  local result = horo.table.new {
    columns = { "overlap of the top 10", "graph", "mean", "sd", "mean*", "sd*" },
    formats = { mean = "%.2f", sd = "%.2f", ["mean*"] = "%.2f", ["sd*"] = "%.2f" },
  }
  local means = {}
  for index, kind in ipairs {
    {
      "by load and by tree degree",
      function(network) return with_tree_degree(network.rootings) end,
      published.degree_overlap,
    },
    { "between two roots", function(network) return between_roots(network.rootings) end, published.root_overlap },
    {
      "the same, maximum-weight tree",
      function(network) return between_roots(roots.embed_from_each(network.graph, "max_weight")) end,
      {},
    },
  } do
    means[index] = {}
    for place, name in ipairs(roots.NAMES) do
      local summary = kind[2](networks[name])
      means[index][place] = summary.mean
      result:add { kind[1], name, summary.mean, summary.sd, table.unpack(kind[3][name] or {}) }
    end
  end
  study:table("overlaps", "Overlaps, over all 100 roots", result)

  local degree, shallow, heavy = table.unpack(means)
  study:compare(
    "The top 10 by load are mostly the top 10 by tree degree",
    beside(published.degree_overlap, degree, horo.vector(degree):min() > 5)
  )
  local others = math.max(shallow[2], shallow[3])
  study:compare(
    "A new root reshuffles the top 10, least on SF",
    beside(published.root_overlap, shallow, shallow[1] > others and others < 5)
  )
  study:claim(
    "With a maximum-weight tree the root hardly matters",
    horo.vector(heavy):min() > 7,
    BY_GRAPH:format(table.unpack(heavy))
  )
  shortcuts(study, networks)
end
