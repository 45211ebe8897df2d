-- Exact profiles: label correction and the kinetic algorithm, against each other and the definition.
local horo, tap, networks = require "horo", require "tap", require "networks"
local timedep, rational, spell = horo.timedep, horo.rational, networks.spell

local function words(list, describe)
  local described = {}
  for index, item in ipairs(list) do
    described[index] = describe(item)
  end
  return table.concat(described, "; ")
end

for _, exact in ipairs { true, false } do
  for _, method in ipairs { "label", "kinetic" } do
    local f = networks.example(exact):profile("s", "d", { to = 12, method = method })
    tap.equal({
      spell(f),
      words(
        f:routes(),
        function(route) return route.from .. "-" .. route.to .. " " .. table.concat(route.path) end
      ),
      words(
        f:breakpoints(),
        function(point) return point.time .. (point.primitive and "p" or "") .. (point.minimisation and "m" or "") end
      ),
      { tostring(f(3)), f:path(3), f:path(5) },
    }, {
      "(0,4)(2,4)(4,6)(8,6)(10,4)(12,4)",
      "0-4 134; 4-8 124; 8-12 134",
      "2p; 4pm; 8m; 10p",
      { "5", { 1, 3, 4 }, { 1, 2, 4 } },
    }, ("the example by %s, %s"):format(method, exact and "exact" or "in doubles"))
  end
end

local example = networks.example(true)
tap.equal(
  words(
    example:profile("s", "d", { to = 12, method = "kinetic", trace = true }).events,
    function(event) return event.time .. (event.arc and " arc " .. event.arc or " vertex " .. event.vertex) end
  ),
  "1 arc 2; 2 arc 4; 5/2 arc 2; 4 arc 1; 4 vertex 4; 6 arc 4; 8 vertex 4; 10 arc 4",
  "the example's events"
)

local trap = timedep.network { exact = true, arcs = { { 1, 2, 1 }, { 2, 3, { { 0, 2 }, { 2, 0 } } }, { 3, 2, 0 } } }
tap.equal(
  spell(trap:profile(1, 3, { to = 3, method = "kinetic" })),
  "(0,2)(1,1)(3,1)",
  "an arc event goes before a vertex event that would close a cycle"
)

-- The first fault of a profile, or false.
local function fault_of(f, arrivals_at)
  local points = f:points()
  for index, point in ipairs(points) do
    local before, after = points[index - 1], points[index + 1]
    for _, time in ipairs { point[1], after and (point[1] + after[1]) / 2 } do
      if time + f(time) ~= arrivals_at(time)[f.target] then return "wrong at " .. time end
    end
    if before and after and f.delay:slope(point[1]) == f.delay:slope(before[1]) then return "not minimal" end
  end
  for _, route in ipairs(f:routes()) do
    for _, time in ipairs { route.from, (2 * route.from + route.to) / 3, route.to } do
      local arrival = time
      for _, arc in ipairs(route.arcs) do
        arrival = arrival + f.network:delay(arc)(arrival)
      end
      if arrival ~= time + f(time) then return "a route is not the best at " .. time end
    end
  end
  return false
end

local WINDOW = { from = -2, to = 14 }
local function window(method) return { from = WINDOW.from, to = WINDOW.to, method = method } end
local cases = networks.assorted(150, { exact = true })
for _, case in ipairs(cases) do
  case.label, case.kinetic = case.network:profiles(1, WINDOW), case.network:profiles(1, window "kinetic")
end

local function spell_all(count, profile_of)
  local spelt = {}
  for v = 1, count do
    local f = profile_of(v)
    spelt[v] = f and spell(f) or "unreachable"
  end
  return spelt
end

tap.all(cases, 0, "both methods list the same points, for one target or all", function(case)
  local network = case.network
  local expected = spell_all(network.n, function(v) return case.label[v] end)
  return {
    spell_all(network.n, function(v) return case.kinetic[v] end),
    spell_all(network.n, function(v) return network:profile(1, v, WINDOW) end),
    spell_all(network.n, function(v) return network:profile(1, v, window "kinetic") end),
  }, { expected, expected, expected }
end)

tap.all(cases, 0, "they are minimal, and they and their routes match single searches", function(case, index)
  local network, known, faults, expected = case.network, {}, {}, {}
  local function arrivals_at(time)
    local key = tostring(time)
    if not known[key] then
      known[key] = index <= 15 and networks.plain_arrivals(case.description, 1, time)
        or setmetatable({}, { __index = function(_, v) return (network:earliest_arrival(1, v, time)) end })
    end
    return known[key]
  end
  for v = 1, network.n do
    local pruned = network:profile(1, v, WINDOW)
    faults[v] = pruned and (fault_of(pruned, arrivals_at) or fault_of(case.kinetic[v], arrivals_at))
    expected[v] = arrivals_at(rational(0))[v] and false
  end
  return faults, expected
end)

tap.all(cases, 0, "one search gives the slope on each side of every breakpoint", function(case)
  local got, expected = {}, {}
  for v, f in pairs(case.label) do
    for _, point in ipairs(f:breakpoints()) do
      got[#got + 1] = { case.network:slopes(1, v, point.time) }
      expected[#got] = { f.delay:slope(point.time, { side = "left" }), f.delay:slope(point.time) }
    end
  end
  return got, expected
end)

tap.all(cases, 0, "a convex corner is a primitive image", function(case)
  local others = {}
  for _, f in pairs(case.kinetic) do
    for _, point in ipairs(f:breakpoints()) do
      local is_convex = f.delay:slope(point.time, { side = "left" }) < f.delay:slope(point.time)
      others[#others + 1] = is_convex and not point.primitive and tostring(point) or nil
    end
  end
  return others, {}
end)

-- Scaling by a tenth makes every number inexact in doubles, and breaks the ties at random.
local function scaled(description)
  local arcs = {}
  for index, arc in ipairs(description.arcs) do
    arcs[index] = { arc[1], arc[2], {} }
    for place, point in ipairs(arc[3]) do
      arcs[index][3][place] = { point[1] / 10, point[2] / 10 }
    end
  end
  local period = description.period and description.period / 10
  return timedep.network { n = description.n, arcs = arcs, period = period, zones = description.zones }
end

tap.all(cases, 1e-9, "in doubles they have the same values, and routes that arrive then", function(case, index)
  local network, got, expected = scaled(case.description), {}, {}
  local query = { from = -0.2, to = 1.4, method = index % 5 == 0 and "kinetic" or "label" }
  for v, truth in pairs(case.label) do
    local f = network:profile(1, v, query)
    for _, points in ipairs { truth:points(), f:points() } do
      for _, point in ipairs(points) do
        local time = type(point[1]) == "number" and point[1] or point[1]:tonumber() / 10
        got[#got + 1], expected[#got + 1] = f(time), truth.delay(rational(time) * 10):tonumber() / 10
      end
    end
    for _, route in ipairs(f:routes()) do
      local time = (route.from + route.to) / 2
      got[#got + 1], expected[#got + 1] = network:schedule(route.path, time)[#route.path].arrive, time + f(time)
    end
  end
  return got, expected
end)

local daily = networks.random { seed = 3, periodic = true, connected = true, exact = true }
local day, days = daily:profile(1, 5), daily:profile(1, 5, { from = -24, to = 36 })
tap.all(
  days:points(),
  0,
  "a period is the default window, and repeats",
  function(point) return day(point[1]), point[2] end
)

local spokes = {}
for i = 1, 256 do
  spokes[i] = { 1, 2, { { 0, i * i }, { 512, i * i + 512 * (256 - i) } } }
end
local fan = timedep.network({ exact = true, arcs = spokes }):profile(1, 2, { to = 512, method = "kinetic" })
tap.equal(#fan:routes(), 256, "each of 256 parallel arcs is best in its turn")
tap.ok(fan.work.heap_operations < 256 * 20, "and a change of parent costs the logarithm of the in-degree", fan.work)

for _, method in ipairs { "label", "kinetic" } do
  local instant = example:profile("s", "d", { from = 3, to = 3, method = method })
  local still = example:profile("u", "u", { to = 5, method = method })
  tap.equal(
    {
      spell(instant),
      instant:routes()[1].path,
      spell(still),
      still:routes()[1].path,
      example:profile("d", "s", window(method)),
    },
    { "(3,5)", { 1, 3, 4 }, "(0,0)(5,0)", { 2 } },
    method .. ": a window of one moment, a trip to the source, and nil where there is no way"
  )
  tap.raises(
    function() example:profile("s", "d", { to = 12, method = method, max_points = 5 }) end,
    "needs over 5 points; raise max_points",
    method .. ": the size cap"
  )
  tap.raises(
    function() daily:profile(1, 5, { to = 1e15, method = method }) end,
    "max_points",
    method .. ": too many periods"
  )
  tap.raises(
    function() timedep.network({ arcs = { { 1, 2, { { 1, 1 }, { 1, 2 } } } } }):profile(1, 2, window(method)) end,
    "arc 1 (1 > 2): its delay jumps",
    method .. ": a jump is refused"
  )
end

tap.equal({
  spell(example:profile("s", "d", { to = 12, method = "discrete", step = 5 })),
  spell(example:profile("s", "d", { method = "discrete", times = { 3, "17/2" } })),
  #networks.example(false):profile("s", "d", { to = 2.1, method = "discrete", step = 0.7 }),
}, { "(0,4)(5,6)(10,4)(12,4)", "(3,5)(17/2,11/2)", 4 }, "discrete time, by a step or a list")

local f = example:profile("s", "d", { to = 12 })
for _, case in ipairs {
  { "covers departures from 0 to 12, and not 13", function() f(13) end },
  { "option 'to' is missing", function() example:profile("s", "d") end },
  { "to, 1, is before from, 2", function() example:profile("s", "d", { from = 2, to = 1 }) end },
  { "method must be", function() example:profile("s", "d", { to = 1, method = "magic" }) end },
  { "either step or times", function() example:profile("s", "d", { to = 1, method = "discrete" }) end },
  { "times must ascend", function() example:profile("s", "d", { method = "discrete", times = { 2, 1 } }) end },
  {
    "only an exact",
    function() example:profile("s", "d", { method = "discrete", times = { 1 } }):breakpoints() end,
  },
} do
  tap.raises(case[2], case[1], case[1])
end
tap.done()
