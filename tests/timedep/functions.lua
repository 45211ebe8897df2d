-- Piecewise-linear functions, FIFO and waiting, and what a network refuses.
local horo, tap, networks = require "horo", require "tap", require "networks"
local timedep, Q, spell, plain = horo.timedep, horo.rational, networks.spell, networks.plain_value

local function pwl(exact, points, period)
  return timedep.pwl(table.move(points, 1, #points, 1, { exact = exact, period = period }))
end

local DAY = { from = 0, to = 12 }
for _, exact in ipairs { true, false } do
  local example, half = networks.example(exact), exact and "5/2,9/2" or "2.5,4.5"
  local via_u, via_v =
    example:delay(1):link(example:delay(2), DAY), timedep.link(example:delay(3), example:delay(4), DAY)
  local best = timedep.minimum(via_u, via_v)
  tap.equal(
    {
      spell(via_u),
      spell(via_v),
      spell(best),
      tostring(best:latest_departure(10)),
      tostring(2 * best:latest_departure(7)),
    },
    {
      "(0,5)(1,6)(" .. half .. ")(4,6)(12,6)",
      "(0,4)(2,4)(6,8)(10,4)(12,4)",
      "(0,4)(2,4)(4,6)(8,6)(10,4)(12,4)",
      "4",
      exact and "5" or "5.0",
    },
    "two paths, their minimum and its inverse" .. (exact and "" or ", in doubles")
  )
  local jam = pwl(exact, { { 0, 2 }, { 4, 8 }, { 6, 1 }, { 10, 1 } })
  tap.equal(
    { jam:is_fifo(), spell(jam:with_waiting()) },
    { false, "(0,2)(2,5)(6,1)(10,1)" },
    "waiting makes it FIFO"
  )
end
tap.equal(
  spell(pwl(true, { { 0, 9 }, { 2, 1 } }):with_waiting()),
  "(-6,9)(2,1)",
  "a wait can start before the first point"
)

local couples, TIMES = {}, {}
for seed = 1, 120 do
  local _, description =
    networks.random { seed = seed, n = 1, m = 2, points = 6, high = 7, periodic = seed % 3 == 0 }
  couples[seed] = { description.arcs[1][3], description.arcs[2][3], period = description.period }
end
for step = -60, 110, 3 do
  TIMES[#TIMES + 1] = Q(step, 4)
end

local function float(value) return type(value) == "number" and value or value:tonumber() end

for _, exact in ipairs { true, false } do
  local label = exact and "" or ", in doubles"
  tap.all(couples, exact and 0 or 1e-12, "link and minimum are their definitions" .. label, function(case)
    local f, g, got, expected = pwl(exact, case[1], case.period), pwl(exact, case[2], case.period), {}, {}
    local linked, least = f:link(g), f:minimum(g)
    for index, t in ipairs(TIMES) do
      local first = plain(case[1], case.period, t)
      got[index] = { float(f(t)), float(linked(t)), float(least(t)) }
      expected[index] = {
        float(first),
        float(first + plain(case[2], case.period, t + first)),
        float(math.min(first, plain(case[2], case.period, t))),
      }
    end
    return got, expected
  end)
end

tap.all(couples, 0, "the inverse arrives on time, and any later start is late", function(case)
  local f, faults = pwl(true, case[1], case.period), {}
  for _, deadline in ipairs(TIMES) do
    local t = f:latest_departure(deadline)
    local later = t + Q(1, 1000)
    faults[#faults + 1] = (t + f(t) ~= deadline or later + f(later) <= deadline) and tostring(deadline) or nil
  end
  return faults, {}
end)

horo.seed(1)
tap.all(couples, 0, "with waiting, one arrives as soon as by any later start", function(case)
  local points, got, expected = {}, {}, {}
  for index, point in ipairs(case[1]) do
    points[index] = { point[1], math.random(0, 15) }
  end
  local network =
    timedep.network { arcs = { { 1, 2, points } }, period = case.period, exact = true, waiting = true }
  for index, t in ipairs(TIMES) do
    expected[index] = t + plain(points, case.period, t)
    for start = t:ceil(), t:ceil() + 30 do
      expected[index] = math.min(expected[index], start + plain(points, case.period, start))
    end
    local leave = network:schedule({ 1, 2 }, t)[1].leave
    got[index] = { network:earliest_arrival(1, 2, t), leave + plain(points, case.period, leave) }
    expected[index] = { expected[index], expected[index] }
  end
  return got, expected
end)

local step = timedep.network { arcs = { { 1, 2, { { 5, 1 }, { 5, 4 } } } } }
tap.equal(
  { step:earliest_arrival(1, 2, 5), step:earliest_arrival(1, 2, 5.5), (step:latest_departure(1, 2, 8)) },
  { 6, 9.5, 5 },
  "at a jump the lower value holds, so that a latest departure exists"
)

for _, case in ipairs {
  { { { 0, 9 }, { 2, 1 } }, "the piece from (0, 9) to (2, 1) is not FIFO" },
  { { { 5, 4 }, { 5, 1 } }, "is not FIFO" },
  { { { 0, 1 }, { 9, 8 } }, "in the next period is not FIFO", period = 10 },
  { { { 3, 1 }, { 2, 1 } }, "point 2: times must ascend, but 2 follows 3" },
  { { { 0, 1 }, { 2, -1 } }, "point 2: the delay -1 is negative" },
  { { { 0, 0 / 0 } }, "point 1: the delay must be a finite number" },
  { { { math.huge, 1 } }, "point 1: the time must be a finite number" },
  { { { 1, 1 }, { 1, 2 }, { 1, 3 } }, "point 3 is the third at time 1" },
  { { { 11, 1 } }, "outside the period", period = 10 },
  { {}, "at least one point" },
  { { { "8:10", 1 } }, "there is no unit of time" },
} do
  for _, exact in ipairs { true, false } do
    tap.raises(
      function()
        timedep.network { arcs = { { "a", "b", 1 }, { "b", "c", case[1] } }, period = case.period, exact = exact }
      end,
      { "arc 2 (b > c): ", case[2] },
      case[2]
    )
  end
end
tap.raises(function() pwl(true, { { 0, 0.1 } }) end, "which is rounded", "an exact function takes no rounded float")
tap.raises(
  function() pwl(true, { { 0, 1 } }):link(pwl(false, { { 0, 1 } })) end,
  "one function is exact",
  "nor a mix"
)
tap.done()
