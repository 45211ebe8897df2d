-- Means with confidence intervals, as tables and as figures.
local horo, tap, sandbox, sweeps = require "horo", require "tap", require "sandbox", require "sweeps"

-- Confidence, degrees of freedom and t: in closed form for 1 and 2, and otherwise by SciPy.
local QUANTILES = {
  { 0.95, 1, math.tan(0.475 * math.pi) },
  { 0.8, 2, 0.8 * math.sqrt(2 / (1 - 0.8 ^ 2)) },
  { 0.95, 3, 3.1824463 },
  { 0.95, 4, 2.7764451 },
  { 0.99, 9, 3.2498355 },
  { 0.9, 30, 1.6972609 },
  { 0.95, 999, 1.9623415 },
}
tap.all(QUANTILES, 1e-7, "an interval reaches t standard errors either way", function(case)
  local confidence, count, values = case[1], case[2] + 1, {}
  for index = 1, count do
    values[index] = index
  end
  local mean, margin = (count + 1) / 2, case[3] * math.sqrt((count + 1) / 12)
  return horo.stats.confidence_interval(values, { confidence = confidence }),
    { mean = mean, margin = margin, low = mean - margin, high = mean + margin }
end)
local lone = horo.stats.confidence_interval { 4 }
tap.ok(lone.mean == 4 and lone.margin ~= lone.margin, "one value has no interval")
tap.raises(
  function() horo.stats.confidence_interval({ 1, 2 }, { confidence = 95 }) end,
  "confidence must be above 0 and below 1",
  "a percentage is refused"
)

-- The two repeats that finish lie 2x apart, so their standard error is x.
local _, runs = sweeps.reports(horo.experiment.sweep, {
  grid = { x = { 3, 1 }, kind = { "low", "high" }, fixed = { 5 } },
  repeats = 3,
  run = function(p) return { y = ({ p.x, -p.x })[p["repeat"]] + (p.kind == "high" and 100 or 0), note = "a" } end,
})
local T = QUANTILES[1][3]
local means = runs:intervals()
tap.equal(means.columns, { "fixed", "kind", "x", "count", "y", "y_ci" }, "a sweep groups by its parameters")
tap.near(
  { means:column "count", means:column "y", means:column "y_ci" },
  { { 2, 2, 2, 2 }, { 0, 0, 100, 100 }, { 3 * T, T, 3 * T, T } },
  1e-12,
  "into means and intervals of the cells that finished"
)
local low = runs:filter(function(row) return row.kind == "low" end)
tap.near(low:intervals("x", { confidence = 0.5 }):column "y_ci", { 3, 1 }, 1e-12, "at any confidence")
tap.near(low:group("x", { y = { "mean", "ci" } }):column "y_ci", { 3 * T, T }, 1e-12, "group has intervals too")
tap.equal(low:group("x").columns, { "x", "count", "y" }, "and takes no mean of seeds or parameters")

local function script_of(figure)
  figure:save(sandbox.path "figure.svg", { script = true })
  return sandbox.read "figure.gp"
end
local function same_figure(got, expected, label)
  local function rounded(number) return ("%.6g"):format(tonumber(number)) end
  tap.equal((script_of(got):gsub("%d+%.%d+", rounded)), (script_of(expected):gsub("%d+%.%d+", rounded)), label)
end
same_figure(
  runs:plot { x = "x", y = "y", title = "curves" },
  horo.plot.lines {
    { x = { 1, 3 }, y = { 0, 0 }, error = { T, 3 * T }, label = "low" },
    { x = { 1, 3 }, y = { 100, 100 }, error = { T, 3 * T }, label = "high" },
    xlabel = "x",
    ylabel = "y",
    title = "curves",
  },
  "numbers give a curve for each value of the other parameters"
)
same_figure(
  runs:plot { x = "kind", y = "y" },
  horo.plot.bars {
    { x = { "low", "high" }, y = { 0, 100 }, error = { 3 * T, 3 * T }, label = "x = 3" },
    { x = { "low", "high" }, y = { 0, 100 }, error = { T, T }, label = "x = 1" },
    xlabel = "kind",
    ylabel = "y",
  },
  "and text gives bars"
)
tap.raises(function() runs:plot { x = "knid", y = "y" } end, "did you mean 'kind'", "a misspelt column is refused")
tap.raises(function() runs:plot { x = "x", y = "note" } end, "must be a number", "and so is the mean of text")
tap.done()
