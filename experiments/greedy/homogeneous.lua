-- Figures 22 to 26: on graphs without hubs, does the root create congestion of its own?
local horo = require "horo"
local roots = require "experiments.greedy.roots"

local RING_DEGREE = 10

---@param load horo.Vector
---@return horo.Series
local function mean_line(load)
  return { x = { 1, #load }, y = { load:mean(), load:mean() }, label = "mean", style = "lines" }
end

---@param load horo.Vector
---@param vertices integer[]
---@return number ratio of their mean to that of all vertices
local function against_all(load, vertices)
  return horo.vector(roots.marked(load, vertices, "").y):mean() / load:mean()
end

---The share of vertices above each x, where the greatest load is 1.
---@param load horo.Vector
---@return number[] xs
---@return horo.Vector shares
local function survival(load)
  local xs, shares = {}, {}
  for step = 0, 50 do
    xs[step + 1], shares[step + 1] = step / 50, 0
    for _, value in ipairs(load / load:max()) do
      shares[step + 1] = shares[step + 1] + (value > step / 50 and 1 / #load or 0)
    end
  end
  return xs, horo.vector(shares)
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
---@param hyperbolic horo.Vector
local function compare_distributions(study, networks, hyperbolic)
  local xs, scale_free = survival(networks.SF.load)
  local _, random = survival(networks.ER.load)
  local _, embedded = survival(hyperbolic)
  study:figure(
    "figure_24",
    horo.plot.lines {
      { x = xs, y = scale_free, label = "SF, TLC" },
      { x = xs, y = random, label = "ER, TLC" },
      { x = xs, y = embedded, label = "ER, HTLC" },
      title = "Figure 24: how unequal the load is",
      xlabel = "x, as a share of the greatest load",
      ylabel = "share of vertices above x",
    }
  )
  local to_scale_free, to_random =
    (((embedded - scale_free) ^ 2) ^ 0.5):mean(), (((embedded - random) ^ 2) ^ 0.5):mean()
  study:claim(
    "Figure 24: HTLC on ER is distributed like TLC on SF",
    to_scale_free < to_random,
    ("its curve is %.2f from that one on average, and %.2f from ER's own TLC"):format(to_scale_free, to_random)
  )
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
local function random_graph(study, networks)
  local graph, load = networks.ER.graph, networks.ER.load
  local root = math.random(graph.n)
  local hyperbolic = networks.ER.rootings[root].load
  study:figure(
    "figure_22",
    roots.load_figure("Figure 22: TLC on ER", { y = load, label = "TLC", style = "lines" }, mean_line(load))
  )
  study:figure(
    "figure_23",
    roots.load_figure(
      "Figure 23: HTLC on ER, from the random root " .. root,
      { y = hyperbolic, label = "HTLC", style = "lines" },
      mean_line(hyperbolic),
      roots.marked(hyperbolic, graph:neighbors(root), "the root's neighbours")
    )
  )
  study:claim(
    "Figure 22: on ER every vertex is near the mean load",
    load:max() < 2 * load:mean(),
    ("the greatest is %.1f times the mean"):format(load:max() / load:mean())
  )
  local near = against_all(hyperbolic, graph:neighbors(root))
  study:claim(
    "Figure 23: the root and its neighbours peak",
    hyperbolic:top(1)[1] == root and near > 2,
    ("the root ranks %d, and its neighbours carry %.1f times the mean"):format(hyperbolic:ranks()[root], near)
  )
  local by_number =
    horo.stats.spearman(graph:neighbors(root), roots.marked(hyperbolic, graph:neighbors(root), "").y)
  study:claim(
    "Figure 23: of those neighbours, low numbers carry more, through the rule for ties",
    by_number < 0,
    ("Spearman's correlation of number and load is %.2f"):format(by_number)
  )
  compare_distributions(study, networks, hyperbolic)
end

---@param study horo.Study
---@param network greedy.Network
local function small_world(study, network)
  local graph, ends, plain = network.graph, {}, {}
  for v = 1, graph.n do
    table.insert(graph:degree(v) > RING_DEGREE and ends or plain, v)
  end
  study:figure(
    "figure_25",
    roots.load_figure(
      "Figure 25: TLC on SW",
      { y = network.load, label = "TLC", style = "lines" },
      roots.marked(network.load, ends, "ends of shortcuts")
    )
  )
  local ratio = against_all(network.load, ends) / against_all(network.load, plain)
  study:claim(
    "Figure 25: on SW the ends of shortcuts peak",
    ratio > 1.5,
    ("they carry %.1f times the load of the others"):format(ratio)
  )

  local panels, ranks, peak = { columns = 1, title = "Figure 26: HTLC on SW" }, {}, true
  for index, root in ipairs { horo.centrality.degree(graph):top(1)[1], plain[#plain // 2] } do
    local load = network.rootings[root].load
    panels[index] = roots.load_figure(
      ("root %d, with %d shortcuts"):format(root, graph:degree(root) - RING_DEGREE),
      { y = load, label = "HTLC", style = "lines" },
      roots.marked(load, ends, "ends of shortcuts"),
      roots.marked(load, { root }, "the root")
    )
    ranks[index] = load:ranks()[root]
    peak = peak
      and ranks[index] <= 3
      and against_all(load, graph:neighbors(root)) > 1
      and against_all(load, ends) > 1
  end
  study:figure("figure_26", horo.plot.panels(panels))
  study:claim(
    "Figure 26: the root and its neighbours peak, and the ends of shortcuts stay above the mean",
    peak,
    ("the two roots rank %d and %d"):format(ranks[1], ranks[2])
  )
end

---@param study horo.Study
---@param networks table<string, greedy.Network>
return function(study, networks)
  study:item "Figures 22 to 24: load on a random graph"
  random_graph(study, networks)
  study:item "Figures 25 and 26: load on a small world"
  small_world(study, networks.SW)
end
