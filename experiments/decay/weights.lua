-- Figure 1, and what the paper only asserts of it: which centrality does decay follow at each delta?
local horo = require "horo"

local DISTANCES = { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10 }
local DELTAS = { 0.01, 0.03, 0.05, 0.1, 0.15, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.99 }
local CLOSE_FIT = 0.95

---The paper's image is lost. We take its weight for closeness to be 1 / r.
---@return horo.Figure
local function figure_1()
  local r = horo.vector(DISTANCES)
  local figure = {
    { x = r, y = 1 / r, label = "1 / r" },
    title = "Figure 1: what a vertex at distance r counts",
    xlabel = "distance r",
    ylabel = "weight",
    yrange = { 0, 1.05 },
  }
  for _, delta in ipairs { 0.7, 0.8, 0.9 } do
    figure[#figure + 1] = { x = r, y = delta ^ r, label = ("decay, δ = %g"):format(delta) }
  end
  return horo.plot.lines(figure)
end

---@param fits horo.Table
---@param name string
---@param graph horo.Graph
---@return horo.Figure
local function fit_each_delta(fits, name, graph)
  local shells, degree = horo.centrality.shells(graph, { delta = DELTAS }), horo.centrality.degree(graph)
  local with_degree, with_closeness = {}, {}
  for index, decay in ipairs(shells.decay) do
    with_degree[index] = horo.stats.linear_fit(decay, degree).r_squared
    with_closeness[index] = horo.stats.linear_fit(decay, shells.closeness).r_squared
    fits:add { name, DELTAS[index], with_degree[index], with_closeness[index] }
  end
  return horo.plot.lines {
    { x = DELTAS, y = with_degree, label = "with degree" },
    { x = DELTAS, y = with_closeness, label = "with closeness" },
    title = ("%s, mean distance %.1f"):format(name, shells.average_path_length),
    xlabel = "δ",
    ylabel = "R² of exact decay",
    xrange = { 0, 1 },
    yrange = { 0, 1.04 },
  }
end

---@param study horo.Study
---@param claim string
---@param fits horo.Table
---@param column string
local function claim_close_fit(study, claim, fits, column)
  local worst = fits:sort(column).rows[1]
  study:claim(
    claim,
    worst[column] >= CLOSE_FIT,
    ("the lowest R² is %.3f, on %s at δ = %g"):format(worst[column], worst.graph, worst.delta)
  )
end

---@param study horo.Study
---@param facebook? horo.Graph
return function(study, facebook)
  study:item "Figure 1: what decay measures"
  study:figure("figure_1", figure_1())
  local fits = horo.table.new {
    columns = { "graph", "delta", "degree", "closeness" },
    formats = { degree = "%.3f", closeness = "%.3f" },
  }
  local panels = { title = "Which centrality exact decay follows", width = 22, height = 10 }
  panels[1] =
    fit_each_delta(fits, "G(500, 0.01)", horo.generate.erdos_renyi({ n = 500, p = 0.01, seed = 1 }):giant())
  panels[2] = facebook and fit_each_delta(fits, "facebook", facebook)
  study:table("fit_by_delta", "R² of exact decay with degree and with closeness", fits)
  study:figure("fit_by_delta", horo.plot.panels(panels))
  claim_close_fit(
    study,
    "Figure 1: at a small δ, decay follows degree",
    fits:filter(function(row) return row.delta == DELTAS[1] end),
    "degree"
  )
  claim_close_fit(
    study,
    "Figure 1: at δ from 0.7 to 0.9, decay follows closeness where distances are short",
    fits:filter(function(row) return row.delta >= 0.7 and row.delta <= 0.9 end),
    "closeness"
  )
end
