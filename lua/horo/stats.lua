-- horo.stats: comparing and summarising scores. Each function takes lists or vectors of finite numbers, and
-- a correlation with a constant is NaN.
local check = require "horo.check"
local errors = require "horo.errors"
local kendall_tau = require "horo.stats.kendall"
local least_squares = require "horo.stats.least_squares"
local metrics = require "horo.metrics"
local native = require("horo.native").vector
local record = require "horo.record"
local student_quantile = require "horo.stats.student"
local vector = require "horo.vector"

local stats = {}

---@alias horo.Numbers number[]|horo.Vector

---As floats, since a product of integers would wrap round.
---@param name string
---@param values horo.Numbers
---@return number[]
local function finite_numbers(name, values)
  local numbers = check.numbers(name, values)
  for index, value in ipairs(numbers) do
    if not check.is_finite(value) then
      errors.raise("%s[%d] must be finite, not %s", name, index, errors.describe(value))
    end
    numbers[index] = value + 0.0
  end
  return numbers
end

---@param a horo.Numbers
---@param b horo.Numbers
---@param least integer how many pairs are needed
---@return number[], number[]
local function paired(a, b, least)
  if errors.kind(a) == "vector" and errors.kind(b) == "vector" then native.check_aligned(a, b) end
  a, b = finite_numbers("first", a), finite_numbers("second", b)
  if #a ~= #b then errors.raise("the two differ in length: %d and %d", #a, #b) end
  if #a < least then errors.raise("this needs at least %d pairs of values, not %d", least, #a) end
  return a, b
end

---Top-k precision: the share of the k highest by `a` that are among the k highest by `b`, with ties going to
---the lowest index.
---Cost: O(n).
---@param a horo.Numbers
---@param b horo.Numbers
---@param k integer from 1 to n
---@return number
---@usage print(horo.stats.precision_at(scores, horo.centrality.degree(graph), 5))
function stats.precision_at(a, b, k)
  a, b = paired(a, b, 1)
  k = check.argument("k", k, check.integer(1, #a))
  local ranks, shared = vector.new(b):ranks(), 0
  for _, index in ipairs(vector.new(a):top(k)) do
    if ranks[index] <= k then shared = shared + 1 end
  end
  return shared / k
end

---Pearson's correlation; NaN if either side is constant.
---Cost: O(n).
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
---@usage print(horo.stats.pearson(scores, horo.centrality.degree(graph)))
function stats.pearson(a, b) return least_squares.line(paired(a, b, 2)).correlation end

---Equal values share the mean of their ranks.
---@param values number[]
---@return number[]
local function mean_ranks(values)
  local order, ranks, first = vector.new(values):top(#values), {}, 1
  for last = 1, #order do
    if values[order[last + 1]] ~= values[order[last]] then
      for place = first, last do
        ranks[order[place]] = (first + last) / 2
      end
      first = last + 1
    end
  end
  return ranks
end

---Spearman's rank correlation, with tied values at their mean rank; NaN if either side is constant.
---Cost: O(n).
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
---@usage print(horo.stats.spearman(scores, horo.centrality.degree(graph)))
function stats.spearman(a, b)
  a, b = paired(a, b, 2)
  return least_squares.line(mean_ranks(a), mean_ranks(b)).correlation
end

---Kendall's tau-b, which allows for ties; NaN if either side is constant.
---Cost: O(n log n).
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
---@usage print(horo.stats.kendall_tau(scores, horo.centrality.degree(graph)))
function stats.kendall_tau(a, b) return kendall_tau(paired(a, b, 2)) end

---The least-squares line y = slope * x + intercept.
---Cost: O(n).
---@param x horo.Numbers
---@param y horo.Numbers
---@return { slope: number, intercept: number, r_squared: number }
---@usage print(horo.stats.linear_fit({ 1, 2, 3 }, { 2.1, 3.9, 6 }))
function stats.linear_fit(x, y)
  local line = least_squares.line(paired(x, y, 2))
  if line.slope ~= line.slope then errors.raise "x has only one value, so no line fits" end
  return record { slope = line.slope, intercept = line.intercept, r_squared = line.correlation ^ 2 }
end

---Fits P(k) = A * k^B + C by least squares, in linear scale, over every k from 1 to the greatest degree K,
---and gives rmse = sqrt(SSE / (K - 3)). A large K alone makes that small, so it is a weak test of a power
---law. See docs/methods.md#the-power-law-fit.
---Source: The NTUA thesis on load in hyperbolic space.
---Cost: O(K).
---@param distribution horo.Graph|horo.Numbers a graph, or P(k) for k = 1, 2, ...
---@return { A: number, B: number, C: number, rmse: number }
---@usage print(horo.stats.power_law_fit(horo.generate.barabasi_albert { n = 500, m = 1 }))
function stats.power_law_fit(distribution)
  if errors.kind(distribution) == "graph" then distribution = metrics.degree_distribution(distribution) end
  if type(distribution) == "table" and distribution[0] then
    distribution = table.move(distribution, 1, #distribution, 1, {})
  end
  local shares = finite_numbers("distribution", distribution)
  if #shares < 4 then errors.raise("a fit of three numbers needs degrees up to 4 at least, not %d", #shares) end
  return record(least_squares.power_law(shares))
end

---@param ascending number[]
---@param share number
---@return number
local function quantile(ascending, share)
  local place = 1 + share * (#ascending - 1)
  local below, above = ascending[math.floor(place)], ascending[math.ceil(place)]
  return below + (above - below) * (place % 1)
end

---@class horo.Summary
---@field count integer
---@field mean number
---@field sd number the sample form, which divides by count - 1; NaN for one value
---@field min number
---@field q1 number quartiles interpolate between neighbouring values
---@field median number
---@field q3 number
---@field max number

---Location and spread of one or more values.
---Cost: O(n log n).
---@param values horo.Numbers
---@return horo.Summary
---@usage print(horo.stats.summary(scores))
function stats.summary(values)
  values = finite_numbers("values", values)
  if #values == 0 then errors.raise "there are no values to summarise" end
  table.sort(values)
  local numbers = vector.new(values)
  local mean = numbers:mean()
  return record {
    count = #values,
    mean = mean,
    sd = math.sqrt(((numbers - mean) ^ 2):sum() / (#values - 1)),
    min = values[1],
    q1 = quantile(values, 0.25),
    median = quantile(values, 0.5),
    q3 = quantile(values, 0.75),
    max = values[#values],
  }
end

---The confidence interval of the mean, by Student's t. It reaches `margin` either way, which is NaN for one
---value.
---Source: Student, The Probable Error of a Mean, 1908.
---Cost: O(n log n).
---@param values horo.Numbers
---@param options? { confidence: number }
---@option confidence above 0 and below 1 (default 0.95)
---@return { mean: number, margin: number, low: number, high: number }
---@usage print(horo.stats.confidence_interval({ 4.1, 3.9, 4.4, 4.0 }, { confidence = 0.99 }))
function stats.confidence_interval(values, options)
  local confidence = check.options(options, { confidence = check.confidence }).confidence
  local summary = stats.summary(values)
  local standard_error = summary.sd / math.sqrt(summary.count)
  local margin = student_quantile(confidence, math.max(summary.count - 1, 1)) * standard_error
  return record(
    { mean = summary.mean, margin = margin, low = summary.mean - margin, high = summary.mean + margin },
    { "mean", "margin", "low", "high" }
  )
end

return stats
