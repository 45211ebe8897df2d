-- Least-squares fits, on lists of finite numbers that the caller has checked.
local vector = require "horo.vector"

local least_squares = {}

local GOLDEN = (math.sqrt(5) - 1) / 2
local EXPONENT_LIMIT, EXPONENT_STEP = 12, 0.25

---The mean is taken about the first value, so that a constant list has deviations of exactly 0.
---@param values number[]
---@return horo.Vector deviations
---@return number mean
local function centred(values)
  local shifted = vector.new(values) - values[1]
  local mean = shifted:mean()
  return shifted - mean, mean + values[1]
end

---@param x number[]
---@param y number[]
---@return { slope: number, intercept: number, correlation: number, squared_error: number }
function least_squares.line(x, y)
  local dx, x_mean = centred(x)
  local dy, y_mean = centred(y)
  local xx, xy, yy = (dx * dx):sum(), (dx * dy):sum(), (dy * dy):sum()
  local slope, correlation = xy / xx, xy / (math.sqrt(xx) * math.sqrt(yy))
  local residuals = dy - dx * slope
  return {
    slope = slope,
    intercept = y_mean - slope * x_mean,
    correlation = math.abs(correlation) > 1 and correlation / math.abs(correlation) or correlation,
    squared_error = (residuals * residuals):sum(),
  }
end

---@param cost fun(x: number): number
---@param low number
---@param high number
---@return number
local function golden_section(cost, low, high)
  local left, right = high - GOLDEN * (high - low), low + GOLDEN * (high - low)
  local left_cost, right_cost = cost(left), cost(right)
  while high - low > 1e-9 do
    if left_cost < right_cost then
      high, right, right_cost = right, left, left_cost
      left = high - GOLDEN * (high - low)
      left_cost = cost(left)
    else
      low, left, left_cost = left, right, right_cost
      right = low + GOLDEN * (high - low)
      right_cost = cost(right)
    end
  end
  return (low + high) / 2
end

---For a fixed B the fit is a line in k^B, so only B is searched: on a grid, and then closely.
---@param shares number[]
---@return { A: number, B: number, C: number, rmse: number }
function least_squares.power_law(shares)
  ---@param exponent number
  ---@return table line
  local function fit(exponent)
    local powers = {}
    for k = 1, #shares do
      powers[k] = k ^ exponent
    end
    return least_squares.line(powers, shares)
  end
  local best, least = -1, math.huge
  -- The grid steps over 0, where every power is 1.
  for exponent = EXPONENT_STEP / 2 - EXPONENT_LIMIT, EXPONENT_LIMIT, EXPONENT_STEP do
    local cost = fit(exponent).squared_error
    if cost < least then
      best, least = exponent, cost
    end
  end
  local exponent = golden_section(
    function(b) return fit(b).squared_error end,
    best - EXPONENT_STEP,
    best + EXPONENT_STEP
  )
  local line = fit(exponent)
  return { A = line.slope, B = exponent, C = line.intercept, rmse = math.sqrt(line.squared_error / (#shares - 3)) }
end

return least_squares
