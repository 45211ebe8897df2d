-- Theorem 3.1: what does a profile within 1 + ε cost in points and probes, and how wrong is it really?
local curves = require "experiments.timedep.curves"
local horo = require "horo"

local EPSILONS = { 0.3, 0.1, 0.03, 0.01, 0.003, 0.001, 0.0003 }
local WAYS = {
  { "thesis, midpoint", form = "thesis", split = "midpoint" },
  { "thesis, tangents", form = "thesis", split = "tangents" },
  { "FHS, midpoint", form = "fhs", split = "midpoint" },
  { "FHS, tangents", form = "fhs", split = "tangents" },
}
local OPTIMUM, HORIZON = "fewest possible", 100

---Three stages of parallel arcs, whose lines touch a parabola. Their minimum is concave and first rises steeply,
---so the probes have work to do between the few cuts.
---@return horo.Network
local function arches()
  local arcs, reach = {}, HORIZON
  for stage = 1, 3 do
    for _ = 1, 60 do
      local touch = reach * math.random() ^ 2
      local slope, start = 0.4 - 0.8 * touch / reach, 5 + 0.4 * touch ^ 2 / reach
      arcs[#arcs + 1] = { stage, stage + 1, { { 0, start }, { reach, start + slope * reach } } }
    end
    reach = 2 * reach
  end
  return horo.timedep.network { arcs = arcs }
end

---@param network horo.Network
---@param results table<string, horo.Table> by measure
local function measure(network, results)
  local truth = network:profile(1, network.n, { to = HORIZON })
  for _, epsilon in ipairs(EPSILONS) do
    local rows = { points = {}, probes = {}, error = {} }
    for _, way in ipairs(WAYS) do
      local query = { to = HORIZON, method = "approximate", by = "probes", epsilon = epsilon }
      query.form, query.split = way.form, way.split
      local found = network:profile(1, network.n, query)
      rows.points[way[1]], rows.probes[way[1]] = #found, found.work.probes
      rows.error[way[1]] = curves.error(found, truth) / epsilon
    end
    rows.points[OPTIMUM] = #horo.timedep.simplify(truth, { epsilon = epsilon, side = "below" })
    for name, row in pairs(rows) do
      row["1/ε"] = math.floor(1 / epsilon + 0.5)
      results[name]:add(row)
    end
  end
end

---@param study horo.Study
return function(study)
  study:item "Theorem 3.1: approximate profiles"
  horo.seed(1)
  local names, runs, trials = {}, {}, study.full and 30 or 3
  for index, way in ipairs(WAYS) do
    names[index] = way[1]
  end
  local columns = { points = { table.unpack(names) }, probes = names, error = names }
  table.insert(columns.points, OPTIMUM)
  for name, listed in pairs(columns) do
    runs[name] = horo.table.new { columns = { "1/ε", table.unpack(listed) } }
  end
  for _ = 1, trials do
    measure(arches(), runs)
  end
  local panels, worst = { title = "Theorem 3.1: approximate profiles by probes", width = 26, height = 21 }, 0
  for index, panel in ipairs { { "points", "points" }, { "probes", "probes" }, { "error", "true error, over ε" } } do
    local name, means = panel[1], runs[panel[1]]:group "1/ε"
    study:table(
      "approximation_" .. name,
      ("Approximate profiles of %d networks: mean %s"):format(trials, panel[2]),
      means
    )
    local figure = { title = ("(%s) %s"):format(("abc"):sub(index, index), panel[2]), xlabel = "1/ε", logx = true }
    figure.ylabel, figure.logy = "mean", name ~= "error"
    panels[index] = horo.plot.lines(curves.columns(means, "1/ε", columns[name], figure))
  end
  for _, name in ipairs(names) do
    worst = math.max(worst, horo.vector(runs.error:column(name)):max())
  end
  study:figure("approximation", horo.plot.panels(panels))
  local growth = curves.exponent(runs.probes:group "1/ε", "1/ε", names[1])
  study:compare("Theorem 3.1: probes between the cuts give a profile within ε, with O(1/ε) searches", {
    published = "an error of at most ε, by O(1/ε) searches",
    ours = ("at most %.2f ε, by searches that grow as (1/ε)^%.2f"):format(worst, growth),
    matches = worst <= 1 and growth < 1.1,
  })
end
