-- Student's t distribution, for whole degrees of freedom.

local HALVINGS = 60

---The probability that |t| is below sqrt(degrees) tan(angle). For whole degrees it is a finite series in
---the cosine, from integrating its power degrees - 1 by parts. O(degrees).
---@param angle number
---@param degrees integer
---@return number
local function central_probability(angle, degrees)
  local cosine, is_odd = math.cos(angle), degrees % 2 == 1
  local term, sum = is_odd and cosine or 1, 0
  for power = degrees % 2, degrees - 2, 2 do
    sum, term = sum + term, term * cosine * cosine * (power + 1) / (power + 2)
  end
  return is_odd and (angle + math.sin(angle) * sum) * 2 / math.pi or math.sin(angle) * sum
end

---The t such that the distribution has the share `confidence` between -t and t. O(degrees).
---@param confidence number above 0 and below 1
---@param degrees integer at least 1
---@return number
return function(confidence, degrees)
  local low, high = 0, math.pi / 2
  for _ = 1, HALVINGS do
    local middle = (low + high) / 2
    if central_probability(middle, degrees) < confidence then
      low = middle
    else
      high = middle
    end
  end
  return math.sqrt(degrees) * math.tan(high)
end
