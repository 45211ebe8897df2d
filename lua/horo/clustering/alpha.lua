-- The option `alpha` of the local methods. Their thresholds are often hit exactly, so it is exact.
local check = require "horo.check"
local errors = require "horo.errors"
local numbers = require "horo.numbers"
local text = require "horo.text"

local alpha = {}

---A float is read as the decimal that it prints as, so 1.2 is 6/5, and 0.1 * 3 is 3/10.
---@param value number|string|horo.Rational
---@return horo.Rational
function alpha.exact(value)
  return numbers.rational(math.type(value) == "float" and text.number("%.15g", value) or value)
end

---The rule for a finite number, a rational, or a string such as "4/3", from 0 up.
---@param most? integer
---@return horo.Rule
function alpha.rule(most)
  return check.rule(check.number(0, most).wants, function(value)
    local readable = check.is_finite(value) or type(value) == "string" or errors.kind(value) == "rational"
    local is_number, exact = pcall(alpha.exact, value)
    return readable and is_number and exact >= 0 and exact <= (most or exact)
  end)
end

return alpha
