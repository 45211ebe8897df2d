-- Probing a concave function, and profiles that must keep within epsilon.
local horo, tap, networks = require "horo", require "tap", require "networks"
local timedep, Q, spell = horo.timedep, horo.rational, networks.spell

local function exact(points) return timedep.pwl(table.move(points, 1, #points, 1, { exact = true })) end

-- The first time at which g is not between low f and high f, or false.
local function escape(g, f, low, high, noise)
  for _, points in ipairs { g:points(), f:points() } do
    for _, point in ipairs(points) do
      local t = point[1]
      if g(t) < low * f(t) - noise or g(t) > high * f(t) + noise then return tostring(t) end
    end
  end
  return false
end

local function samples_of(points, options)
  local samples = select(2, timedep.probe(exact(points), options)).samples
  return spell(exact(samples)), #samples
end

local HILL = { { 0, 2 }, { 2, 8 }, { 6, 10 }, { 14, 4 } }
tap.equal({
  samples_of(HILL, { epsilon = 0.5 }),
  spell(timedep.probe(exact(HILL), { epsilon = 0.5 })),
  samples_of({ { 0, 4 }, { 4, 8 }, { 10, 8 }, { 16, 2 } }, { epsilon = 0.2 }),
  (samples_of({ { 0, 4 }, { 1, 6 }, { 5, 10 }, { 45, 10 } }, { epsilon = 0.5 })),
}, {
  "(0,2)(1/2,7/2)(11/8,49/8)(53/12,221/24)(14,4)",
  "(0,2)(11/8,49/8)(53/12,221/24)(14,4)",
  "(0,4)(4,8)(8,8)(12,6)(16,2)",
  "(0,4)(3/2,13/2)(45,10)",
}, "the worked examples, with the point that the thesis drops")

tap.all({ 10, 20, 40 }, 0, "bisecting stores a point for each halving, and the tangents only 3", function(j)
  local cliff = { { 0, 2 }, { (1 << j) - 1, 2 }, { 1 << j, 1 } }
  return {
    select(2, samples_of(cliff, { epsilon = 0.25 })),
    (select(2, samples_of(cliff, { epsilon = 0.25, split = "tangents" }))),
  }, { j + 2, 3 }
end)

horo.seed(2)
local hills = {}
for index = 1, 60 do
  local points, slope = { { 0, math.random(20) } }, Q(math.random(-2, 40), 4)
  for place = 2, math.random(2, 9) do
    local last, length = points[place - 1], math.random(12)
    if last[2] + slope * length <= 0 then break end
    points[place], slope =
      { last[1] + length, last[2] + slope * length }, math.max(Q(-1), slope - Q(math.random(12), 4))
  end
  hills[index] = { points = points, epsilon = Q(math.random(12), 25) }
end

local WAYS = { {}, { split = "tangents" }, { form = "fhs" }, { form = "fhs", split = "tangents" } }
for _, is_exact in ipairs { true, false } do
  tap.all(
    hills,
    0,
    "every form and split keeps the guarantee" .. (is_exact and "" or ", in doubles"),
    function(case)
      local f, faults = timedep.pwl(table.move(case.points, 1, #case.points, 1, { exact = is_exact })), {}
      for index, way in ipairs(WAYS) do
        local found = timedep.probe(f, { epsilon = case.epsilon, form = way.form, split = way.split })
        faults[index] = escape(found, f, 1 - case.epsilon, 1, is_exact and 0 or 1e-9)
      end
      local options = { from = 0, to = case.points[#case.points][1], epsilon = case.epsilon, exact = is_exact }
      faults[5] =
        escape(timedep.probe(function(t) return f(t) end, options), f, 1 - case.epsilon, 1, is_exact and 0 or 1e-9)
      return faults, { false, false, false, false, false }
    end
  )
end

local function root(t) return math.sqrt(t), 0.5 / math.sqrt(t) end
local function unroot(arrival) return (math.sqrt(arrival + 0.25) - 0.5) ^ 2 end
tap.all(
  { { root }, { root, unroot }, { math.sqrt } },
  0,
  "a Lua function, with or without slopes and inverse",
  function(case)
    local found, work = timedep.probe(case[1], { from = 1e-4, to = 1e4, epsilon = 0.01, inverse = case[2] })
    for step = -400, 400 do
      local t = 10 ^ (step / 100)
      local share = found(t) / math.sqrt(t)
      if share < 0.99 or share > 1 + 1e-12 then return t, false end
    end
    -- The climb takes two probes a step, and the value grows fiftyfold by 0.5% a step at least.
    return work.probes < 2 * math.log(50, 1.005) + 200, true
  end
)

for _, case in ipairs {
  { "must be above 0, but is 0 at 0", math.sqrt, { from = 0 } },
  { "not concave between 1 and 9", function(t) return t * t end },
  { "not concave between 1 and 9", function(t) return t * t, 2 * t end },
  { "value at 1 must be a number", function() end },
  { "value at 1 must be a finite number", function() return 0 / 0 end },
  { "epsilon must be above 0 and below 1", math.sqrt, { epsilon = 1 } },
  { "over 50 probes; raise epsilon or max_probes", math.sqrt, { epsilon = 1e-9, max_probes = 50 } },
  { "not concave at 2", exact { { 0, 3 }, { 2, 1 }, { 5, 1 } } },
} do
  local options = { from = 1, to = 9, epsilon = 0.1 }
  for key, value in pairs(case[3] or {}) do
    options[key] = value
  end
  tap.raises(function() timedep.probe(case[2], options) end, case[1], case[1])
end

local cuts = {}
for index, cut in
  ipairs(networks.example(true):profile("s", "d", { to = 12, method = "approximate", by = "probes" }).work.cuts)
do
  cuts[index] = tostring(cut)
end
tap.equal(table.concat(cuts, " "), "0 1 2 5/2 4 6 10 12", "the example's cuts")

local function faults_of(network, target, window, epsilon, ways)
  local truth, faults, noise = network:profile(1, target, window), {}, network.exact and 0 or 1e-9
  local function approximate(by, way)
    local query = { from = window.from, to = window.to, method = "approximate", epsilon = epsilon, by = by }
    query.form, query.split = way.form, way.split
    return network:profile(1, target, query)
  end
  local bounded = approximate(nil, {})
  if not truth then return { bounded, approximate("probes", {}) } end
  faults.bounds = escape(bounded, truth, 1, 1 + epsilon, noise) or not bounded.delay:is_fifo() or nil
  for _, route in ipairs(bounded:routes()) do
    for _, time in ipairs { route.from, (route.from + route.to) / 2, route.to } do
      local stops = network:schedule(route.path, time)
      faults.route = stops[#stops].arrive > time + bounded(time) + noise and tostring(time) or faults.route
    end
  end
  for index, way in ipairs(ways) do
    local probed = approximate("probes", way)
    faults[index] = escape(probed, truth, 1 - epsilon, 1, noise) or not probed.delay:is_fifo() or nil
  end
  return faults
end

for _, is_exact in ipairs { true, false } do
  local label = "with ties, zero delays and zones, every approximation keeps its bound"
    .. (is_exact and "" or ", in doubles")
  tap.all(networks.assorted(60, { exact = is_exact }), 0, label, function(case, index)
    local faults, expected = {}, {}
    for v = 1, case.network.n do
      local epsilon = Q(1, index % 2 == 0 and 4 or 20)
      faults[v], expected[v] =
        faults_of(case.network, v, { from = -2, to = 14 }, epsilon, { WAYS[1 + (index + v) % 4] }), {}
    end
    return faults, expected
  end)
end

local grid = horo.generate.grid { rows = 12, columns = 12 }
tap.all({ 1, 2, 3, 4 }, 0, "and so in rush hours, mild or extreme", function(seed)
  local town = timedep.from_graph(grid, { scale = 120, traffic = seed, seed = seed })
  return faults_of(town, town.n, {}, 0.01, { WAYS[seed] }), {}
end)

local town = timedep.from_graph(grid, { scale = 120, seed = 1 })
local rough = town:profile(1, town.n, { method = "approximate", epsilon = 0.05 })
tap.ok(#rough < #town:profile(1, town.n) / 2, "thinning saves points", #rough)
tap.ok(
  town:profile(1, 3, { method = "approximate", by = "probes" }).work.arcs < 20,
  "a short trip has a small corridor"
)

-- Just after the chain, the arrival rises a thousand times as fast, and so does any error in it.
local arcs = { { 21, 22, { { 0, 1 }, { 250, 1 }, { 251, 1000 } } } }
for v = 1, 20 do
  arcs[v + 1] = { v, v + 1, { { 3 * v, 10 }, { 3 * v + 100, 10.001 }, { 3 * v + 200, 10 } } }
end
local cliff = timedep.network { arcs = arcs }
tap.equal(faults_of(cliff, 22, { from = 0, to = 100 }, 0.01, WAYS), {}, "an error that is magnified is caught")
tap.ok(cliff:profile(1, 22, { to = 100, method = "approximate" }).work.passes > 2, "by tighter passes")

local jumping = timedep.network { arcs = { { 1, 2, { { 1, 1 }, { 1, 2 } } } }, period = 5 }
for _, case in ipairs {
  { "epsilon must be above 0", town, { epsilon = 0 } },
  { 'options of by = "probes"', town, { split = "tangents" } },
  { "raise max_points, shorten the window, or raise epsilon", town, { max_points = 20 } },
  { "raise epsilon or max_points", town, { max_points = 20, by = "probes" } },
  { "arc 1: its delay jumps", jumping, { by = "probes" } },
} do
  case[3].method = "approximate"
  tap.raises(function() case[2]:profile(1, case[2].n, case[3]) end, case[1], case[1])
end
tap.raises(function() rough:breakpoints() end, "only an exact profile", "an approximation has no breakpoints")
tap.done()
