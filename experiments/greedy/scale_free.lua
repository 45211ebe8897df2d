-- Figures 17 to 21: can the choice of root take the load off a scale-free graph's hub?
local horo = require "horo"
local published = require "experiments.greedy.published"
local roots = require "experiments.greedy.roots"

---@param rooting greedy.Rooting
---@return horo.Vector
local function load_of(rooting) return rooting.load end

---@param study horo.Study
---@param network greedy.Network
---@param hub integer
local function hub_by_level(study, network, hub)
  local loads = roots.by_level(network, hub, load_of)
  local degrees = roots.by_level(network, hub, function(rooting) return rooting.tree.degrees end)
  local result = horo.table.new { columns = { "level", "roots", "HTLC/n", "sd", "tree degree", "tree degree*" } }
  local falls = true
  for level, load in ipairs(loads) do
    result:add {
      level,
      load.count,
      load.mean,
      load.count > 1 and load.sd or 0,
      degrees[level].mean,
      published.hub_tree_degrees[level],
    }
    falls = falls
      and (level == 1 or load.mean < loads[level - 1].mean and degrees[level].mean < degrees[level - 1].mean)
  end
  study:table("figure_21", "Figure 21: the hub of SF at each level", result)
  study:figure(
    "figure_21",
    horo.plot.bars {
      { y = result:column "HTLC/n", error = result:column "sd", label = "HTLC / n" },
      { y = result:column "tree degree", label = "tree degree" },
      title = "Figure 21: the hub's load and tree degree",
      xlabel = "the hub's level",
      ylabel = "mean over roots",
    }
  )
  study:claim(
    "Figure 21: the hub's load falls with its level, as its tree degree does",
    falls,
    ("from %.1f as the root to %.1f at level %d"):format(loads[1].mean, loads[#loads].mean, #loads)
  )
end

---@param study horo.Study
---@param network greedy.Network
---@param hub integer
---@param root integer
local function draw_relief(study, network, hub, root)
  local graph, before, after = network.graph, network.rootings[hub].load, network.rootings[root].load
  local at_hub = { y = before, label = "root = hub " .. hub, style = "lines" }
  local at_far = { y = after, label = "root = " .. root, style = "lines" }
  study:figure("figure_17", roots.load_figure("Figure 17: TLC on SF", { y = network.load, style = "lines" }))
  study:figure("figure_18", roots.load_figure("Figure 18: HTLC on SF, rooted at its hub", at_hub))
  study:figure(
    "figure_19",
    roots.load_figure(
      "Figure 19: HTLC on SF, rooted far from its hub",
      at_far,
      roots.marked(after, graph:neighbors(root), "the root's neighbours"),
      roots.marked(after, { hub }, "the hub")
    )
  )
  study:figure("figure_20", roots.load_figure("Figure 20: the root decides where congestion sits", at_hub, at_far))
end

---@param study horo.Study
---@param network greedy.Network
return function(study, network)
  study:item "Figures 17 to 20: moving the root away from the hub"
  local hub = horo.centrality.degree(network.graph):top(1)[1]
  local root = horo.routing.relieve(network.graph, hub)
  local before, after = network.rootings[hub].load, network.rootings[root].load
  draw_relief(study, network, hub, root)

  local relief, kept, kept_after =
    100 * (1 - after[hub] / before[hub]), roots.overlap(network.load, before), roots.overlap(network.load, after)
  study:table(
    "figure_19",
    "Figures 18 and 19: moving the root of SF away from its hub",
    horo.table.new {
      columns = { "measure", "ours", "thesis*" },
      formats = { ours = "%.4g", ["thesis*"] = "%.4g" },
      rows = {
        { "edges", network.graph.m, published.edges.SF },
        { "the hub's degree", network.graph:degree(hub), published.hub_tree_degrees[1] },
        { "TLC's top 10 kept, root = hub", kept, published.kept_at_hub },
        { "TLC's top 10 kept, root far away", kept_after, published.kept_when_relieved },
        { "load that the hub loses, per cent", relief, published.relief },
        { "the hub's rank then", after:ranks()[hub], published.relieved_rank },
      },
    }
  )
  local relayed, top = network.load - (2 - 1 / network.graph.n), 0
  for _, v in ipairs(relayed:top(10)) do
    top = top + relayed[v] / relayed:sum()
  end
  study:claim(
    "Figure 17: a few vertices of SF relay most of the load",
    top > 0.5,
    ("the top 10 relay %.0f%%"):format(100 * top)
  )
  study:compare("Figure 18: rooted at the hub, HTLC ranks much as TLC does", {
    published = published.kept_at_hub,
    ours = kept,
    holds = kept >= published.kept_at_hub,
    evidence = "so many of TLC's top 10 remain",
  })
  study:compare("Figures 19 and 20: a far root takes most of the load off the hub", {
    published = published.relief,
    ours = relief,
    tolerance = 0.005,
    holds = relief > 50,
    evidence = "the hub loses so many per cent",
  })
  study:item "Figure 21: the hub at each level"
  hub_by_level(study, network, hub)
end
