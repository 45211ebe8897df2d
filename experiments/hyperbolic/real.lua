-- Table 6.2 and Figure 16: the same question on real networks, each cut to its giant component.
local horo = require "horo"
local measure = require "experiments.hyperbolic.measure"
local published = require "experiments.hyperbolic.published"

local SPEED_CLAIM = "Table 6.2: with Rigel, HTLC is at least 1.2 times faster than TLC"
local FIT_CLAIM = "Table 6.2: the RMSE of each graph's power-law fit"
local PRECISION_CLAIM = "Figure 16: HTLC's precision is above 57% on the scale-free networks, for every k from 7"
local OUTLIER_CLAIM = "ca-HepTh, which fits a power law worst, has the worst precision"

---@param runs hyperbolic.Run[]
---@param ranking "by_htlc"|"by_degree"
---@param title string
---@return horo.Figure
local function precision_panel(runs, ranking, title)
  local panel = {
    title = title,
    categories = published.ks,
    xlabel = "k",
    ylabel = "top-k precision against TLC (%)",
    yrange = { 0, 100 },
  }
  for index, run in ipairs(runs) do
    panel[index] = { y = run[ranking], label = run.row.name }
  end
  return horo.plot.bars(panel)
end

---@param study horo.Study
---@param sizes horo.Table
local function check_fits(study, sizes)
  local differing = sizes:filter(function(row) return math.abs(row.RMSE / row["RMSE*"] - 1) > 0.001 end)
  local digits = ("%.6f, "):rep(#sizes):sub(1, -3)
  study:compare(FIT_CLAIM, {
    published = digits:format(table.unpack(sizes:column "RMSE*")),
    ours = digits:format(table.unpack(sizes:column "RMSE")),
    matches = #differing == 0,
    evidence = ("%d of %d agree to 0.1%%%s"):format(
      #sizes - #differing,
      #sizes,
      #differing > 0 and "; not " .. table.concat(differing:column "graph", ", ") or ""
    ),
  })
end

---Compares the mean precision over the k that the thesis reports for ca-HepTh.
---@param study horo.Study
---@param outlier? hyperbolic.Run
---@param others hyperbolic.Run[]
local function check_outlier(study, outlier, others)
  if not outlier or #others == 0 then
    study:claim(OUTLIER_CLAIM, nil, "it needs ca-HepTh and another network")
    return
  end
  local means = {}
  for index, run in ipairs { outlier, table.unpack(others) } do
    means[index] = horo.stats.summary({ table.unpack(run.by_htlc, 1, 7) }).mean
  end
  local next_worst = math.min(table.unpack(means, 2))
  study:claim(
    OUTLIER_CLAIM,
    means[1] < next_worst,
    ("up to k = 100 it averages %.0f%%, and the worst of the others %.0f%%"):format(means[1], next_worst)
  )
end

---@param study horo.Study
---@param scale_free hyperbolic.Run[]
local function draw_precision(study, scale_free)
  if #scale_free == 0 then
    study:claim(PRECISION_CLAIM, nil, "no data")
    return
  end
  study:figure(
    "figure_16",
    horo.plot.panels {
      precision_panel(scale_free, "by_htlc", "(a) HTLC on Rigel coordinates"),
      precision_panel(scale_free, "by_degree", "(b) degree, a baseline that the thesis lacks"),
      title = "Figure 16: real networks",
      columns = 1,
      width = 18,
      height = 18,
    }
  )
  local lowest, evidence = measure.lowest_precision(scale_free, 7)
  study:compare(
    PRECISION_CLAIM,
    {
      published = "above 57%",
      ours = ("at least %.0f%%"):format(lowest),
      matches = lowest > 57,
      evidence = evidence,
    }
  )
end

---@param study horo.Study
return function(study)
  study:item "Table 6.2: real networks, and time on them"
  local runs, scale_free, outlier = {}, {}, nil
  local sizes = horo.table.new {
    columns = { "graph", "n", "n*", "edges", "edges*", "RMSE", "RMSE*" },
    formats = { RMSE = "%.6f", ["RMSE*"] = "%.6f" },
  }
  for _, row in ipairs(published.real) do
    local graph = study:dataset(row.name)
    if graph then
      graph = graph:simplify():giant()
      sizes:add { row.name, graph.n, row.n, graph.m, row.edges, horo.stats.power_law_fit(graph).rmse, row.rmse }
    end
    if graph and (study.full or not row.large) then
      runs[#runs + 1] = measure.run(graph, row)
      if row.found then
        outlier = runs[#runs]
      else
        scale_free[#scale_free + 1] = runs[#runs]
      end
    end
  end

  if #sizes > 0 then
    study:table(
      "table_6_2_graphs",
      "Table 6.2: real networks (* counts some edges twice, and ca-HepTh's loops)",
      sizes
    )
    check_fits(study, sizes)
  else
    study:claim(FIT_CLAIM, nil, "no data")
  end
  if #runs > 0 then
    study:table(
      "table_6_2",
      "Table 6.2: seconds (* in MATLAB), and the speed-up of Rigel plus HTLC over TLC",
      measure.times(runs)
    )
    measure.speed_claim(study, runs, SPEED_CLAIM, function() return 1.2 end)
  else
    study:claim(SPEED_CLAIM, nil, "no data")
  end

  study:item "Figure 16: precision on real networks"
  if #runs > 0 then
    study:table("figure_16", "Figure 16: top-k precision against TLC, in per cent", measure.precisions(runs))
  end
  draw_precision(study, scale_free)
  check_outlier(study, outlier, scale_free)
  if #runs > 0 then measure.premises(study, runs, "real networks") end
end
