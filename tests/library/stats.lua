local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local stats = horo.stats

local load = horo.centrality.traffic_load(graphs.example_a)
tap.equal(
  stats.precision_at(load, { 65 / 3, 89 / 4, 55 / 3, 37 / 3, 23 / 2, 12 }, 3),
  2 / 3,
  "example A's top-3 precision"
)
tap.equal(stats.precision_at({ 1, 1, 1 }, { 0, 0, 5 }, 2), 0.5, "ties go to the lowest index")
tap.raises(
  function() stats.precision_at(load, load, 7) end,
  "k must be an integer from 1 to 6",
  "k above n is refused"
)

-- The first set of Anscombe's quartet, with its published line and correlation.
local x = { 10, 8, 13, 9, 11, 14, 6, 4, 12, 7, 5 }
local y = { 8.04, 6.95, 7.58, 8.81, 8.33, 9.96, 7.24, 4.26, 10.84, 4.82, 5.68 }
tap.near(stats.linear_fit(x, y), { slope = 0.5, intercept = 3, r_squared = 0.667 }, 0.001, "linear_fit")
tap.near(stats.pearson(x, y), 0.816, 0.001, "pearson")
tap.near(stats.pearson(horo.vector(x) + 1e12, y), stats.pearson(x, y), 1e-12, "a large offset changes nothing")
tap.near(stats.pearson({ 1 << 40, 2 << 40, 3 << 40 }, { 3, 2, 1 }), -1, 1e-15, "large integers do not wrap round")
tap.near(
  stats.spearman({ 1, 2, 3, 4, 5 }, { 10, 30, 20, 50, 40 }),
  1 - 6 * 4 / (5 * 24),
  1e-15,
  "spearman, by its formula"
)
tap.near(
  stats.spearman({ 1, 1, 2, 9 }, { 4, 5, 5, 5 }),
  stats.pearson({ 1.5, 1.5, 3, 4 }, { 1, 3, 3, 3 }),
  1e-15,
  "tied values share their mean rank"
)
tap.all(
  { stats.pearson, stats.spearman, stats.kendall_tau },
  0,
  "a constant has no correlation",
  function(correlate)
    local value = correlate({ 0.1, 0.1, 0.1 }, { 1, 2, 3 })
    return value ~= value, true
  end
)

tap.all({ 5, 16, 17, 100 }, 1e-14, "kendall_tau is tau-b, as counted pair by pair", function(n)
  local a, b, net, untied_a, untied_b = { 0 }, { 0 }, 0, 0, 0
  for i = 2, n do
    a[i], b[i] = math.random(5), math.random(7)
    for j = 1, i - 1 do
      local da, db = math.max(-1, math.min(1, a[i] - a[j])), math.max(-1, math.min(1, b[i] - b[j]))
      net, untied_a, untied_b = net + da * db, untied_a + da * da, untied_b + db * db
    end
  end
  return stats.kendall_tau(a, b), net / math.sqrt(untied_a * untied_b)
end)

tap.near(
  stats.summary { 4, 1, 3, 2 },
  { count = 4, mean = 2.5, sd = math.sqrt(5 / 3), min = 1, q1 = 1.75, median = 2.5, q3 = 3.25, max = 4 },
  1e-15,
  "summary"
)
tap.near(stats.summary { 2, 3 }.sd, 0.7071, 1e-4, "the deviation is the sample form, as in the thesis's tables")

tap.all({ -2.3, -0.05, 1.5 }, 1e-6, "power_law_fit recovers an exact law", function(exponent)
  local shares = {}
  for k = 1, 30 do
    shares[k] = 0.6 * k ^ exponent - 0.01
  end
  return stats.power_law_fit(shares), { A = 0.6, B = exponent, C = -0.01, rmse = 0 }
end)
local karate = horo.datasets.load "karate"
tap.equal(
  stats.power_law_fit(karate),
  stats.power_law_fit(horo.metrics.degree_distribution(karate)),
  "it takes a graph too"
)

for _, row in ipairs {
  { "as20000102.txt.gz", 0.005859, { 0.4241, -1.2337, -0.000505 } },
  { "facebook_combined.txt.gz", 0.001594, { 0.0441, -0.3714, -0.004304 } },
  { "as-caida20071105.txt.gz", 0.004704, { 0.4329, -1.2522, -0.000281 } },
  { "ca-HepTh.txt.gz", 0.013545, { 0.2426, -0.5784, -0.029426 } },
} do
  local path = sandbox.data(row[1])
  if path then
    local fit = stats.power_law_fit(horo.graph.read(path):simplify():giant())
    tap.near(fit.rmse, row[2], 5e-7, row[1] .. " has the thesis's RMSE")
    tap.near({ fit.A, fit.B, fit.C }, row[3], 1e-4, "and the expected law")
  end
end

tap.raises(function() stats.pearson({ 1, 2 }, { 1 }) end, "differ in length: 2 and 1", "lengths must agree")
tap.raises(function() stats.summary { 1, 0 / 0 } end, "values[2] must be finite, not NaN", "NaN is refused")
tap.raises(function() stats.summary {} end, "no values", "so is nothing")
tap.raises(function() stats.linear_fit({ 1, 1 }, { 1, 2 }) end, "only one value", "and a vertical line")
tap.raises(function() stats.power_law_fit(horo.generate.path(9)) end, "degrees up to 4", "and too few degrees")
tap.done()
