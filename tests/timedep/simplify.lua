-- The fewest segments in a tunnel, and level slices.
local horo, tap, networks = require "horo", require "tap", require "networks"
local timedep, Q, spell = horo.timedep, horo.rational, networks.spell

local example =
  timedep.pwl { { 0, 10 }, { 2, 12 }, { 4, 11 }, { 6, 14 }, { 8, 13 }, { 10, 11 }, { 12, 12 }, exact = true }
tap.equal(
  { #example:simplify { epsilon = 0.1 } - 1, #timedep.simplify(example, { epsilon = "1/5" }) - 1 },
  { 5, 2 },
  "the example needs 5 segments at a tenth, and 2 at a fifth"
)

-- The first time at which g leaves the tunnel, or false.
local function escape(g, f, low, high, noise)
  for _, points in ipairs { g:points(), f:points() } do
    for _, point in ipairs(points) do
      local t = point[1]
      if g(t) < low(f(t)) - noise or g(t) > high(f(t)) + noise then return tostring(t) end
    end
  end
  return false
end

horo.seed(3)
local cases = {}
for index = 1, 150 do
  local points, value = {}, math.random(8, 12)
  for place = 1, math.random(1, 14) do
    value = math.max(1, value + math.random(-2, 3))
    points[place] = { 2 * place, value }
  end
  cases[index] = { points = points, epsilon = Q(math.random(0, 4), 20), absolute = Q(math.random(0, 2), 2) }
end

local function pwl(case, exact) return timedep.pwl(table.move(case.points, 1, #case.points, 1, { exact = exact })) end

for _, exact in ipairs { true, false } do
  for _, side in ipairs { "above", "below", "both" } do
    tap.all(
      cases,
      0,
      ("it stays %s, FIFO on request%s"):format(side, exact and "" or ", in doubles"),
      function(case)
        local f, options = pwl(case, exact), { epsilon = case.epsilon, absolute = case.absolute, side = side }
        local function low(value) return side == "above" and value or value * (1 - case.epsilon) - case.absolute end
        local function high(value) return side == "below" and value or value * (1 + case.epsilon) + case.absolute end
        local fewest, noise = f:simplify(options), exact and 0 or 1e-9
        options.fifo = true
        local fifo = f:simplify(options)
        return { escape(fewest, f, low, high, noise), escape(fifo, f, low, high, noise), (fifo:is_fifo()) }, {
          false,
          false,
          true,
        }
      end
    )
  end
end

tap.all(cases, 0, "with no room it is the minimal form", function(case)
  local f = pwl(case, true)
  return spell(f:simplify { epsilon = 0 }), spell(f:window { from = 2, to = 2 * #case.points })
end)

-- The fewest segments among polylines whose corners lie on a grid, by breadth-first search.
local function fewest_on_grid(f, room)
  local last, nodes, hops = f:points()[#f][1], {}, {}
  for t = 2, last, 0.5 do
    for lift = 0, 4 do
      nodes[#nodes + 1] = { t, f(t) + room * lift / 4 }
      hops[#nodes] = t == 2 and 0 or math.huge
    end
  end
  local function sees(a, b)
    for t = a[1] // 2 * 2 + 2, b[1], 2 do
      local lift = a[2] + (b[2] - a[2]) * (t - a[1]) / (b[1] - a[1]) - f(t)
      if lift < 0 or lift > room then return false end
    end
    return true
  end
  for j, b in ipairs(nodes) do
    for i = 1, j - 1 do
      if hops[i] + 1 < hops[j] and nodes[i][1] < b[1] and sees(nodes[i], b) then hops[j] = hops[i] + 1 end
    end
  end
  return math.min(table.unpack(hops, #hops - 4))
end

local matched = 0
tap.all({ table.unpack(cases, 1, 60) }, 0, "no polyline on a grid has fewer segments", function(case)
  local ours, on_grid = #pwl(case, true):simplify { absolute = 1 } - 1, fewest_on_grid(pwl(case, false), 1)
  matched = matched + (ours == on_grid and 1 or 0)
  return math.min(ours, on_grid), ours
end)
tap.ok(matched > 40, "and the grid is fine enough to match most", matched)

local ceiling = timedep.pwl { { 0, 12 }, { 6, 15 }, { 12, 14 }, exact = true }
local between = example:simplify { upper = ceiling }
tap.equal(
  { #between - 1, spell(between:minimum(ceiling)), spell(between:minimum(example)) },
  { 2, spell(between), spell(example) },
  "another function can be the ceiling"
)

local daily = timedep.pwl { { 1, 10 }, { 3, 11 }, { 5, 13 }, { 7, 14 }, { 9, 12 }, period = 12, exact = true }
local simple = daily:simplify { epsilon = 0.1, fifo = true }
tap.equal(
  {
    simple.period,
    simple(0),
    #simple < #daily,
    escape(simple, daily, Q, function(value) return value * Q "1.1" end, 0),
  },
  { Q(12), daily(0), true, false },
  "a periodic function stays so"
)

local hill = timedep.pwl { { 0, 2 }, { 2, 8 }, { 6, 10 }, { 14, 4 }, exact = true }
local lower, upper = hill:slices { epsilon = "1/2" }
tap.equal(
  spell(lower),
  "(0,2)(1/3,3)(5/6,9/2)(19/12,27/4)(31/3,27/4)(40/3,9/2)(14,4)",
  "slices at 2, 3, 9/2 and 27/4"
)
tap.equal(
  { upper(0), upper(1), upper(6), upper(14) },
  { Q(3), Q(27, 4), Q(81, 8), Q(9, 2) },
  "and the next heights"
)
for _, f in ipairs { hill, timedep.pwl { { 0, 9 }, { 3, 9 }, { 11, 1 } }, timedep.pwl { { 0, 4 } } } do
  tap.all({ 0.01, 0.25, 0.5 }, 0, "both bounds hold, within the factor", function(epsilon)
    local below, above = f:slices { epsilon = epsilon }
    local function same(value) return value end
    return {
      escape(below, f, function(value) return value / (1 + epsilon) end, same, 1e-12),
      escape(above, f, same, function(value) return value * (1 + epsilon) end, 1e-12),
      #below - 2 <= 2 * math.ceil(math.log(Q(f:max(), f:min()):tonumber(), 1 + epsilon)),
    }, { false, false, true }
  end)
end

for _, case in ipairs {
  { "give epsilon, absolute or upper", example.simplify, example, {} },
  { "epsilon must not be negative", example.simplify, example, { epsilon = -1 } },
  { "give either upper", example.simplify, example, { epsilon = 1, upper = ceiling } },
  { "upper is below the function at 0", example.simplify, ceiling, { upper = example } },
  { "some values are negative", example.simplify, timedep.pwl { { 0, -1 }, { 1, 1 } }, { epsilon = 0.1 } },
  { "must not jump", example.simplify, timedep.pwl { { 0, 1 }, { 0, 2 } }, { epsilon = 0.1 } },
  { "is not FIFO", example.simplify, timedep.pwl { { 0, 9 }, { 1, 1 } }, { epsilon = 0.1, fifo = true } },
  { "not concave at 4", example.slices, example, { epsilon = 0.1 } },
  { "over 1000000 levels", example.slices, timedep.pwl { { 0, 1 }, { 1, 2 } }, { epsilon = 1e-20 } },
} do
  tap.raises(function() case[2](case[3], case[4]) end, case[1], case[1])
end
tap.done()
