-- Figures 3, 4 and 5: how well does a sketch of decay predict closeness, and what is the scatter made of?
local horo = require "horo"
local published = require "experiments.decay.published"
local trials = require "experiments.decay.trials"

local DESCRIBED, MATCHING = "FM, k = 1", "FM, k = 4"
local SIZES_CLAIM = "Figure 4: facebook has clustering 0.606, mean distance 3.69 and diameter 8"
local DENSITY_CLAIM = "Figure 4: facebook has a density of 0.015"

---@alias decay.Case { row: decay.Published, runs: decay.Trial[] }

---@param cases decay.Case[]
---@return horo.Table
local function graph_table(cases)
  local graphs = horo.table.new {
    columns = {
      "figure",
      "graph",
      "n",
      "n*",
      "clustering",
      "clustering*",
      "distance",
      "distance*",
      "diameter",
      "diameter*",
    },
    formats = { clustering = "%.3f", distance = "%.2f", diameter = "%.0f" },
  }
  for _, case in ipairs(cases) do
    local cells = { case.row.figure, case.row.name }
    for _, key in ipairs { "n", "clustering", "distance", "diameter" } do
      local ours = key == "distance" and "average_path_length" or key
      cells[#cells + 1] = trials.spread(case.runs, function(trial) return trial.summary[ours] end).median
      cells[#cells + 1] = case.row[key]
    end
    graphs:add(cells)
  end
  return graphs
end

---@param cases decay.Case[]
---@return horo.Table
local function fit_table(cases)
  local fits = horo.table.new {
    columns = { "figure", "decay from", "R²", "5%", "95%", "slope", "intercept" },
    formats = { ["R²"] = "%.4f", ["5%"] = "%.2f", ["95%"] = "%.2f", slope = "%.4f", intercept = "%.4f" },
  }
  for _, case in ipairs(cases) do
    local row = case.row
    fits:add { row.figure, "the paper*", row.r_squared, nil, nil, row.slope, row.intercept }
    for _, source in ipairs(trials.SOURCES) do
      local fit = trials.fit(case.runs, source.name, "r_squared")
      local slope, intercept =
        trials.fit(case.runs, source.name, "slope"), trials.fit(case.runs, source.name, "intercept")
      fits:add { row.figure, source.name, fit.median, fit.low, fit.high, slope.median, intercept.median }
    end
  end
  return fits
end

---The trial whose fit is the median one, with its line and the paper's.
---@param case decay.Case
---@param source string
---@param title string
---@return horo.Figure
local function scatter(case, source, title)
  local trial = trials.fit(case.runs, source, "r_squared").typical
  local decay, fit = trial.decay[source], trial.fit[source]
  local ends = horo.vector { decay:min(), decay:max() }
  return horo.plot.scatter {
    { x = decay, y = trial.closeness, label = "vertices" },
    { x = ends, y = fit.slope * ends + fit.intercept, label = "our line", style = "lines" },
    { x = ends, y = case.row.slope * ends + case.row.intercept, label = "the paper's", style = "lines" },
    title = ("%s: R² %.2f"):format(title, fit.r_squared),
    xlabel = "normalised decay",
    ylabel = "closeness",
  }
end

---@param study horo.Study
---@param cases decay.Case[]
local function draw_random_graphs(study, cases)
  for _, version in ipairs {
    { "figure_3", MATCHING, "four bitmaps, which match the paper's scatter" },
    { "figure_3_one_bitmap", DESCRIBED, "one bitmap, as the paper describes" },
    { "figure_3_exact", "exact", "exact decay" },
  } do
    local name, source, caption = table.unpack(version)
    local panels = { title = "Figure 3 with " .. caption, width = 22, height = 18 }
    for index = 1, 4 do
      local row = cases[index].row
      panels[index] = scatter(cases[index], source, ("(%s) %s"):format(row.figure:sub(2), row.name))
    end
    study:figure(name, horo.plot.panels(panels))
  end
end

---@param study horo.Study
---@param case decay.Case
local function draw_facebook_fits(study, case)
  study:figure(
    "figure_5",
    horo.plot.panels {
      scatter(case, DESCRIBED, "one bitmap"),
      scatter(case, MATCHING, "four bitmaps"),
      scatter(case, "FM, k = 64", "64 bitmaps"),
      scatter(case, "exact", "exact"),
      title = ("Figure 5: facebook, where the paper has R² %.2f"):format(case.row.r_squared),
      width = 22,
      height = 18,
    }
  )
end

---@param study horo.Study
---@param case? decay.Case
local function show_facebook(study, case)
  if not case then
    study:claim(SIZES_CLAIM, nil, "no data")
    study:claim(DENSITY_CLAIM, nil, "no data")
    return
  end
  local trial = case.runs[1]
  study:figure(
    "figure_4",
    horo.plot.graph(
      trial.graph,
      { color = trial.decay.exact, color_label = "normalised decay", title = "Figure 4: facebook", seed = 1 }
    )
  )
  local summary, layout = trial.summary, "%.3f, %.2f and %.0f"
  local ours = layout:format(summary.clustering, summary.average_path_length, summary.diameter)
  local printed = layout:format(case.row.clustering, case.row.distance, case.row.diameter)
  study:compare(SIZES_CLAIM, { published = printed, ours = ours })
  study:compare(DENSITY_CLAIM, { published = 0.015, ours = summary.density, tolerance = 5e-4 })
end

---@param cases decay.Case[]
---@param source string
---@return integer count of the published R² that are at most our 95th percentile
---@return string medians
local function within_reach(cases, source)
  local count, medians = 0, {}
  for index, case in ipairs(cases) do
    local fit = trials.fit(case.runs, source, "r_squared")
    count, medians[index] = count + (case.row.r_squared <= fit.high and 1 or 0), ("%.2f"):format(fit.median)
  end
  return count, table.concat(medians, ", ")
end

---@param study horo.Study
---@param cases decay.Case[]
local function judge(study, cases)
  local lowest, printed = math.huge, {}
  for index, case in ipairs(cases) do
    printed[index] = ("%.2f"):format(case.row.r_squared)
    lowest = math.min(lowest, trials.fit(case.runs, "exact", "r_squared").median)
  end
  study:claim(
    "Figures 3 and 5: decay at δ = 0.8 and closeness measure much the same thing",
    lowest >= 0.9,
    ("with exact decay the median R² is %.2f or more, so the published scatter is the sketch's noise"):format(
      lowest
    )
  )
  local reached, medians = within_reach(cases, DESCRIBED)
  local reached_by_four, medians_of_four = within_reach(cases, MATCHING)
  study:compare("Figures 3 and 5: one bitmap gives the published R²", {
    published = table.concat(printed, ", "),
    ours = medians,
    matches = reached == #cases,
    evidence = ("ours are medians; the 95th percentile reaches %d of %d, and with four bitmaps %d (%s)"):format(
      reached,
      #cases,
      reached_by_four,
      medians_of_four
    ),
  })
end

---@param study horo.Study
---@param facebook? horo.Graph
return function(study, facebook)
  study:item "Figures 3 and 5: closeness against decay"
  local cases, seeds = {}, study.full and 200 or 40
  for index, row in ipairs(published) do
    if row.p or facebook then
      cases[index] = { row = row, runs = trials.run(row, seeds, not row.p and facebook or nil) }
    end
  end
  study:table(
    "graphs",
    ("Figures 3 to 5: the giant components; medians over %d seeds"):format(seeds),
    graph_table(cases)
  )
  study:table(
    "fits",
    ("Figures 3 and 5: closeness against normalised decay; medians and percentiles over %d seeds"):format(seeds),
    fit_table(cases)
  )
  draw_random_graphs(study, cases)
  if cases[5] then draw_facebook_fits(study, cases[5]) end
  judge(study, cases)
  study:item "Figure 4: facebook"
  show_facebook(study, cases[5])
end
