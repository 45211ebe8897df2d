-- How large a graph can each method take?
local horo = require "horo"
local methods = require "experiments.communities.methods"

local QUICK = { sizes = { 100, 200, 500, 1000, 2000, 5000, 10000 }, patience = 0.05 }
local FULL = { sizes = { 100, 200, 500, 1000, 2000, 5000, 10000, 20000, 50000, 100000, 200000 }, patience = 3 }

local GROUPS = {
  { title = "(a) the survey's partitions", methods = methods.survey },
  { title = "(b) k-means, and modularity", methods = methods.others },
  { title = "(c) the survey's covers", methods = methods.covers },
}

---A method goes on to the next size until a run has taken longer than the plan's patience.
---@param method communities.Method
---@param truths horo.Clustering[] of ever larger graphs
---@param patience number
---@return { x: integer[], y: number[], label: string }
local function timings(method, truths, patience)
  local series = { x = {}, y = {}, label = method.name, style = "both" }
  for index, truth in ipairs(truths) do
    local start = horo.clock()
    method.run(truth.graph, truth.count)
    series.x[index], series.y[index] = truth.graph.n, horo.clock() - start
    if index > 1 and series.y[index] > patience then break end
  end
  return series
end

---@param series { x: integer[], y: number[] }
---@return number exponent of the time's growth, over the last three sizes
local function exponent(series)
  local last = #series.x
  local first = math.max(1, last - 2)
  return math.log(series.y[last] / series.y[first], series.x[last] / series.x[first])
end

---@param study horo.Study
return function(study)
  study:item "Beyond the survey: time by size"
  local plan, truths = study.full and FULL or QUICK, {}
  for index, n in ipairs(plan.sizes) do
    truths[index] =
      select(2, horo.generate.lfr { n = n, mu = 0.2, degree = 8, min_size = 15, max_size = 40, seed = 1 })
  end
  local figure = { title = "Time on LFR graphs of mean degree 8 and mixing 0.2", width = 26, height = 22 }
  local reach = horo.table.new {
    columns = { "method", "largest n", "seconds", "exponent" },
    formats = { seconds = "%.2g", exponent = "%.1f" },
  }
  for index, group in ipairs(GROUPS) do
    local panel = { title = group.title, xlabel = "vertices", ylabel = "seconds", logx = true, logy = true }
    panel.xrange, panel.yrange = { 80, 1.25 * plan.sizes[#plan.sizes] }, { 1e-5, 100 * plan.patience }
    for place, method in ipairs(group.methods) do
      local series = timings(method, truths, plan.patience)
      panel[place] = series
      reach:add { method.name, series.x[#series.x], series.y[#series.y], exponent(series) }
    end
    figure[index] = horo.plot.lines(panel)
  end
  study:table(
    "time_by_size",
    ("Each method ran on larger graphs until it took %g s. Its time then grew as n^exponent."):format(plan.patience),
    reach
  )
  study:figure("time_by_size", horo.plot.panels(figure))
end
