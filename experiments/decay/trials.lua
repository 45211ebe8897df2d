-- The paper's experiment, over many seeds: closeness against normalised decay, exact and sketched.
local horo = require "horo"

local trials = {}

---@class decay.Source
---@field name string
---@field method "exact"|"fm"|"hll"
---@field bitmaps? integer

---@type decay.Source[]
trials.SOURCES = {
  { name = "FM, k = 1", method = "fm", bitmaps = 1 },
  { name = "FM, k = 4", method = "fm", bitmaps = 4 },
  { name = "FM, k = 16", method = "fm", bitmaps = 16 },
  { name = "FM, k = 64", method = "fm", bitmaps = 64 },
  { name = "HyperLogLog", method = "hll" },
  { name = "exact", method = "exact" },
}

---@class decay.Trial
---@field graph horo.Graph
---@field summary table<string, number>
---@field closeness horo.Vector
---@field decay table<string, horo.Vector> by source
---@field fit table<string, { slope: number, intercept: number, r_squared: number }> by source

---@param graph horo.Graph
---@param seed integer
---@param earlier? decay.Trial on the same graph, whose exact values serve again
---@return decay.Trial
local function run_one(graph, seed, earlier)
  local trial = {
    graph = graph,
    summary = earlier and earlier.summary or horo.metrics.summary(graph),
    closeness = earlier and earlier.closeness or horo.centrality.closeness(graph),
    decay = { exact = earlier and earlier.decay.exact },
    fit = {},
  }
  for _, source in ipairs(trials.SOURCES) do
    trial.decay[source.name] = trial.decay[source.name]
      or horo.centrality.decay(
        graph,
        { normalized = true, method = source.method, bitmaps = source.bitmaps, seed = seed }
      )
    trial.fit[source.name] = horo.stats.linear_fit(trial.decay[source.name], trial.closeness)
  end
  return trial
end

---A trial for each seed: on a new random graph each time, or else on the one that is given.
---@param row decay.Published
---@param count integer
---@param graph? horo.Graph
---@return decay.Trial[]
function trials.run(row, count, graph)
  local runs = {}
  for seed = 1, count do
    local giant = graph or horo.generate.erdos_renyi({ n = 500, p = row.p, seed = seed }):giant()
    runs[seed] = run_one(giant, seed, graph and runs[1])
  end
  return runs
end

---@class decay.Spread
---@field median number
---@field low number the 5th percentile
---@field high number the 95th
---@field typical decay.Trial the trial at the median

---One bitmap can give a small graph the same estimate everywhere. Such a fit explains nothing, so
---its NaN counts as 0.
---@param runs decay.Trial[]
---@param measure fun(trial: decay.Trial): number
---@return decay.Spread
function trials.spread(runs, measure)
  local values = {}
  for index, trial in ipairs(runs) do
    local value = measure(trial)
    values[index] = value == value and value or 0
  end
  local descending, tail = horo.vector(values):top(#values), #values // 20
  local middle = descending[(#values + 1) // 2]
  return {
    median = values[middle],
    low = values[descending[#values - tail]],
    high = values[descending[1 + tail]],
    typical = runs[middle],
  }
end

---@param runs decay.Trial[]
---@param source string
---@param key "slope"|"intercept"|"r_squared"
---@return decay.Spread
function trials.fit(runs, source, key)
  return (trials.spread(runs, function(trial) return trial.fit[source][key] end))
end

return trials
