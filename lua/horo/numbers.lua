-- Exact and long numbers: rationals from GMP, and bigfloats from MPFR. See docs/numbers.md.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").numbers

local numbers = {}

---An exact fraction. It takes `+ - * / // % ^ < <=` and `..` with numbers of any kind, and never rounds. See
---docs/numbers.md.
---@class horo.Rational
---@operator add: horo.Rational
---@operator sub: horo.Rational
---@operator mul: horo.Rational
---@operator div: horo.Rational
---@operator pow: horo.Rational
---@operator unm: horo.Rational
---@usage fraction = horo.rational "5/2"
local Rational = native.rational.methods

---A binary float of any length. It takes the operators of a rational, and rounds to nearest at the length of
---the longer bigfloat. See docs/numbers.md.
---@class horo.BigFloat
---@field bits integer
---@operator add: horo.BigFloat
---@operator sub: horo.BigFloat
---@operator mul: horo.BigFloat
---@operator div: horo.BigFloat
---@operator pow: horo.BigFloat
---@operator unm: horo.BigFloat
---@usage long = horo.bigfloat("2.5", 100)
local Bigfloat = native.bigfloat.methods

---@alias horo.Real number|horo.Rational|horo.BigFloat

local DEFAULT_BITS = 256
local DIGITS_PER_BIT = math.log(2, 10)

local BITS = check.integer(2, native.MOST_BITS)
local DIGITS = check.integer(1, math.ceil(native.MOST_BITS * DIGITS_PER_BIT) + 1)
local KINDS = { number = true, string = true, rational = true, bigfloat = true }
local SOURCE = check.rule("a number or a string", function(value) return KINDS[errors.kind(value)] == true end)
local A_RATIONAL = check.rule("a rational", function(value) return errors.kind(value) == "rational" end)
local A_BIGFLOAT = check.rule("a bigfloat", function(value) return errors.kind(value) == "bigfloat" end)

---@param written string such as "-12", "2.5" or "1e-3"
---@return horo.Rational? value nil if it is no decimal number
local function read_decimal(written)
  local sign, whole, after_whole = written:match "^%s*([+-]?)(%d*)()"
  local fraction, after_fraction = written:match("^%.?(%d*)()", after_whole)
  local exponent, after_exponent = written:match("^[eE]([+-]?%d+)()", after_fraction)
  if whole .. fraction == "" or written:find("%S", after_exponent or after_fraction) then return nil end
  local power = native.rational.new((exponent or "0"):match "[^+]+") - #fraction
  local value = native.rational.new(whole .. fraction) * native.rational.new(10) ^ power
  return sign == "-" and -value or value
end

---@param value horo.Real|string
---@return horo.Rational
local function to_rational(value)
  if type(value) ~= "string" then return native.rational.new(value) end
  local slash = value:find("/", 1, true)
  local above = read_decimal(slash and value:sub(1, slash - 1) or value)
  local below = slash and read_decimal(value:sub(slash + 1))
  if not above or slash and not below then
    errors.raise('%s is not a rational, such as "5/2" or "2.5"', errors.describe(value))
  end
  return below and above / below or above
end

---An exact fraction. A float gives the value that it holds, so write one tenth as "0.1".
---Cost: A greatest common divisor of its digits.
---@param value horo.Real|string such as "5/2", "2.5" or "1e-3"
---@param denominator? horo.Real|string
---@return horo.Rational
---@usage print(horo.rational "5/2" + horo.rational(1, 3))
function numbers.rational(value, denominator)
  local result = to_rational(check.argument("value", value, SOURCE))
  if denominator == nil then return result end
  return result / to_rational(check.argument("denominator", denominator, SOURCE))
end

---The binary float of `bits` significant bits that is nearest to a value.
---Cost: O(bits) memory.
---@param value horo.Real|string such as "0.1", "1/3", "-0x1.8p-3", "inf" or "nan"
---@param bits? integer 256 by default, or as many as `value` has if it is a bigfloat
---@return horo.BigFloat
---@usage print(horo.bigfloat("0.1", 100) * 3)
function numbers.bigfloat(value, bits)
  check.argument("value", value, SOURCE)
  bits = check.argument("bits", bits, BITS:default(A_BIGFLOAT.accepts(value) and value.bits or DEFAULT_BITS))
  if type(value) == "string" and value:find("/", 1, true) then value = to_rational(value) end
  return (native.bigfloat.new(value, bits))
end

---As with `math.floor`, a whole number is a Lua integer if one can hold it.
---@param whole horo.Rational|horo.BigFloat
---@return integer|horo.Rational|horo.BigFloat
local function narrowed(whole) return native[errors.kind(whole)].tointeger(whole) or whole end

---The numerator in lowest terms, with the sign: an integer, or a rational if it is too large for one.
---Cost: O(digits).
---@return integer|horo.Rational
---@usage print(fraction:numerator())
function Rational:numerator() return (narrowed(native.rational.part(self, false))) end

---The denominator in lowest terms, which is positive: an integer, or a rational if it is too large.
---Cost: O(digits).
---@return integer|horo.Rational
---@usage print(fraction:denominator())
function Rational:denominator() return (narrowed(native.rational.part(self, true))) end

---The greatest whole number that is not above it: an integer, or a rational if it is too large.
---Cost: One long division.
---@return integer|horo.Rational
---@usage print(fraction:floor())
function Rational:floor() return (narrowed(native.rational.floor(self))) end

---The least whole number that is not below it: an integer, or a rational if it is too large.
---Cost: One long division.
---@return integer|horo.Rational
---@usage print(fraction:ceil())
function Rational:ceil() return (narrowed(-native.rational.floor(-check.argument("self", self, A_RATIONAL)))) end

---The absolute value.
---Cost: O(digits).
---@return horo.Rational
---@usage print((-fraction):abs())
function Rational:abs() return check.argument("self", self, A_RATIONAL) < 0 and -self or self end

---Whether it is exactly `other`. Lua's == is always false against a plain number.
---Cost: That of comparing two long numbers.
---@param other horo.Real
---@return boolean
---@usage print(fraction:equals(2.5))
function Rational:equals(other) return check.argument("self", self, A_RATIONAL) <= other and self >= other end

---The nearest float.
---Cost: One long division.
---@return number
---@usage print(fraction:tonumber())
function Rational:tonumber() return native.rational.tonumber(self) end

---The greatest whole number that is not above it: an integer, or a bigfloat if it is too large.
---Cost: O(bits).
---@return integer|horo.BigFloat
---@usage print(long:floor())
function Bigfloat:floor() return (narrowed(native.bigfloat.apply(self, "floor"))) end

---The least whole number that is not below it: an integer, or a bigfloat if it is too large.
---Cost: O(bits).
---@return integer|horo.BigFloat
---@usage print(long:ceil())
function Bigfloat:ceil()
  return (narrowed(-native.bigfloat.apply(-check.argument("self", self, A_BIGFLOAT), "floor")))
end

---The absolute value.
---Cost: O(bits).
---@return horo.BigFloat
---@usage print((-long):abs())
function Bigfloat:abs() return native.bigfloat.apply(self, "abs") end

---The square root, correctly rounded; NaN below 0.
---Cost: A few multiplications of its length.
---@return horo.BigFloat
---@usage print(long:sqrt())
function Bigfloat:sqrt() return native.bigfloat.apply(self, "sqrt") end

---The exponential, correctly rounded.
---Cost: Many multiplications of its length, in MPFR.
---@return horo.BigFloat
---@usage print(long:exp())
function Bigfloat:exp() return native.bigfloat.apply(self, "exp") end

---The natural logarithm, correctly rounded; NaN below 0.
---Cost: Many multiplications of its length, in MPFR.
---@return horo.BigFloat
---@usage print(long:log())
function Bigfloat:log() return native.bigfloat.apply(self, "log") end

---The hyperbolic cosine, correctly rounded.
---Cost: Many multiplications of its length, in MPFR.
---@return horo.BigFloat
---@usage print(long:cosh())
function Bigfloat:cosh() return native.bigfloat.apply(self, "cosh") end

---The hyperbolic sine, correctly rounded.
---Cost: Many multiplications of its length, in MPFR.
---@return horo.BigFloat
---@usage print(long:sinh())
function Bigfloat:sinh() return native.bigfloat.apply(self, "sinh") end

---The inverse hyperbolic cosine, correctly rounded; NaN below 1.
---Cost: Many multiplications of its length, in MPFR.
---@return horo.BigFloat
---@usage print(long:acosh())
function Bigfloat:acosh() return native.bigfloat.apply(self, "acosh") end

---Whether it is exactly `other`. Lua's == is always false against a plain number.
---Cost: That of comparing two long numbers.
---@param other horo.Real
---@return boolean
---@usage print(long:equals(2.5))
function Bigfloat:equals(other) return check.argument("self", self, A_BIGFLOAT) <= other and self >= other end

---The nearest float.
---Cost: O(bits).
---@return number
---@usage print(long:tonumber())
function Bigfloat:tonumber() return native.bigfloat.tonumber(self) end

---@param digits string
---@param whole integer how many of them stand before the point
---@return string
local function with_point(digits, whole)
  local last = digits:match "^.*()[1-9]"
  return digits:sub(1, whole) .. (last > whole and "." .. digits:sub(whole + 1, last) or "")
end

---Decimal text, rounded to `digits` significant digits and laid out as by "%g".
---Cost: That of converting its bits to decimal.
---@param digits? integer by default, enough for `horo.bigfloat` to read back the same value
---@return string
---@usage print(long:sqrt():format(20))
function Bigfloat:format(digits)
  check.argument("self", self, A_BIGFLOAT)
  digits = check.argument("digits", digits, DIGITS:default(math.ceil(self.bits * DIGITS_PER_BIT) + 1))
  local written, exponent = native.bigfloat.digits(self, digits)
  if not written then return self:equals(self) and ("%g"):format(self:tonumber()) or "nan" end
  local sign, figures = written:match "(%-?)(%d+)"
  if exponent < -3 or exponent > digits then
    return ("%s%se%+03d"):format(sign, with_point(figures, 1), exponent - 1)
  end
  return sign .. with_point(("0"):rep(1 - exponent) .. figures, math.max(exponent, 1))
end

---Only the digits that its bits vouch for, so that "0.1" prints as it was written.
---@param self horo.BigFloat
---@return string
function native.bigfloat.metatable.__tostring(self)
  return self:format(math.max(1, math.floor((self.bits - 1) * DIGITS_PER_BIT)))
end

---@param left horo.Real|string
---@param right horo.Real|string
---@return string
local function join(left, right)
  return tostring(check.argument("each side of ..", left, SOURCE))
    .. tostring(check.argument("each side of ..", right, SOURCE))
end

for _, kind in ipairs { "rational", "bigfloat" } do
  native[kind].metatable.__concat = join
  native[kind].metatable.__newindex = function() errors.raise("a %s cannot be changed", kind) end
  errors.name_functions(kind .. ":", native[kind].methods)
end

return numbers
