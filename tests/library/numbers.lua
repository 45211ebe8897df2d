-- Rationals and bigfloats.
local horo, tap = require "horo", require "tap"
local rational, bigfloat = horo.rational, horo.bigfloat

local function printed(values)
  for index, value in ipairs(values) do
    values[index] = tostring(value)
  end
  return table.concat(values, " ")
end

tap.equal(
  printed { rational "10/4", rational(6, -4), rational(7), rational(0.375), rational "-1.25e-1", rational "+.5E+2" },
  "5/2 -3/2 7 3/8 -1/8 50",
  "rationals are made from text, pairs, integers and floats, in lowest terms"
)
tap.equal(
  printed { rational(0.1), rational(math.mininteger), rational(bigfloat "0x1.8p-3") },
  "3602879701896397/36028797018963968 -9223372036854775808 3/16",
  "with no rounding"
)
local x = rational "5/2"
tap.equal(
  printed {
    x + 1,
    1 - x,
    x * x,
    x / 0.5,
    -x,
    x ^ -2,
    -x // 2,
    -x % 2,
    2 ^ rational(70),
    rational(-1) ^ 1e300,
    x .. "!",
  },
  "7/2 -3/2 25/4 5 -5/2 4/25 -2 3/2 1180591620717411303424 1 5/2!",
  "arithmetic is exact"
)
tap.equal(
  { x:numerator(), x:denominator(), (-x):floor(), (-x):ceil(), (-x):abs():tonumber(), rational "1/10":tonumber() },
  { 5, 2, -3, -2, 2.5, 0.1 },
  "the methods of a rational"
)
tap.equal(printed { rational "1e20/3":numerator() }, "100000000000000000000", "a long part stays a rational")

local OPERATORS, cases = { "+", "-", "*", "/", "//", "%", "<", "<=", ">" }, {}
for _, operator in ipairs(OPERATORS) do
  for _, pair in ipairs { { 7.5, 2 }, { -7.5, 2 }, { 7.5, -2 }, { -6, -2 }, { 0, 4 }, { 0.25, 0.25 } } do
    for _, left in ipairs { rational, bigfloat, tonumber } do
      for _, right in ipairs { rational, bigfloat, tonumber } do
        cases[#cases + 1] = { load("local a, b = ... return a " .. operator .. " b"), pair, left, right }
      end
    end
  end
end
tap.all(cases, 0, "every mix of kinds agrees with Lua's floats where those are exact", function(case)
  local apply, pair, left, right = table.unpack(case)
  local result = apply(left(pair[1]), right(pair[2]))
  return type(result) == "userdata" and result:tonumber() or result, apply(pair[1], pair[2])
end)
tap.equal(
  { x == rational(5, 2), x == bigfloat(2.5), x:equals(2.5), rational "0.1" < 0.1, x < math.huge },
  { true, true, true, true, true },
  "comparison is exact"
)
tap.equal(
  { x == io.stdout, x <= 0 / 0, x > bigfloat "nan", bigfloat "nan":equals(0 / 0), bigfloat "1/3" == rational "1/3" },
  { false, false, false, false, false },
  "and nothing equals NaN, or its own rounding"
)

tap.equal(
  { bigfloat(2):sqrt():format(40), bigfloat(1):exp():format(30), bigfloat(2):log():format(25) },
  { "1.41421356237309504880168872420969807857", "2.71828182845904523536028747135", "0.6931471805599453094172321" },
  "known constants"
)
local angle = bigfloat(1.25):acosh()
tap.ok(
  (angle - bigfloat(2):log()):abs() < 1e-75 and (angle:sinh() / angle:cosh() - rational "3/5"):abs() < 1e-75,
  "acosh 5/4 is log 2, whose tanh is 3/5"
)
tap.equal(
  { bigfloat(1).bits, (bigfloat(1, 9) + bigfloat(1, 70)).bits, (x * bigfloat(1, 9)).bits, bigfloat(7, 2):floor() },
  { 256, 70, 9, 8 },
  "a result is as long as the longer bigfloat, and rounds to nearest"
)
tap.equal(
  printed { bigfloat "0.1", bigfloat "-0x1.8p-3", bigfloat "nan", bigfloat "-inf", bigfloat(0), bigfloat "1e-400" },
  "0.1 -0.1875 nan -inf 0 1e-400",
  "bigfloats print as they were written"
)
tap.all(
  { 1, -100, 0.5, 1234.5678, 999999.7, 1e-4, 1.5e-5, 123456, 1e100 },
  0,
  "format is %g",
  function(value)
    return { bigfloat(value):format(6), bigfloat(value):format(1) }, {
      ("%.6g"):format(value),
      ("%.1g"):format(value),
    }
  end
)
local third = bigfloat("1/3", 999)
tap.ok(bigfloat(third:format(), 999) == third, "by default it loses nothing")
local longest = bigfloat("0x1." .. ("0"):rep((1 << 22) - 1) .. "2p+0", 1 << 24)
tap.ok(longest - 1 == bigfloat(2) ^ (1 - (1 << 24)), "hexadecimal text is read to the last of 2^24 bits")

local function square_forever(value)
  while true do
    value = value * value
  end
end
for _, case in ipairs {
  { function() return x / 0 end, "division of a rational by zero" },
  { function() return x % 0 end, "by zero" },
  { function() return rational(0) ^ -1 end, "by zero" },
  { function() rational "1/0" end, "horo.rational: division" },
  { function() return x ^ 0.5 end, "exponent must be an integer" },
  { function() return x + "1" end, 'got "1"' },
  { function() return x < {} end, "got a table" },
  { function() rational(0 / 0) end, "cannot be NaN" },
  { function() rational "1/2/3" end, "is not a rational" },
  { function() rational "1.2.3" end, "is not a rational" },
  { function() bigfloat "1\0" end, "is not a number" },
  { function() bigfloat(1, 1 << 40) end, "bits must be an integer from 2 to 16777216" },
  { function() bigfloat(1):format(1 << 40) end, "digits must be" },
  { function() return rational(2) ^ (1 << 62) end, "rational is too large" },
  { function() rational "1e999999999999" end, "rational is too large" },
  { function() rational(bigfloat "1e-99999999") end, "rational is too large" },
  { function() square_forever(x) end, "rational is too large" },
  { function() bigfloat "1e999999999999" end, "bigfloat is too large" },
  { function() square_forever(bigfloat(3)) end, "bigfloat is too large" },
  { function() third.bits = 2 end, "cannot be changed" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
