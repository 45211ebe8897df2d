-- Profiles from several sources, and what the super-source construction really computes.
local horo, tap, networks = require "horo", require "tap", require "networks"
local timedep, spell = horo.timedep, networks.spell

local function two_sources(first)
  return timedep.network { exact = true, arcs = { { "s1", "v", first }, { "s2", "v", 2 } } }
end

local bump = two_sources { { 0, 1 }, { 1, 2 }, { 2, 1 } }
for _, network in ipairs { bump, two_sources(1) } do
  local seen = {}
  for index, window in ipairs(network:super_source({ "s1", "s2" }, { to = 6, spacing = 2 }).windows) do
    seen[index] = spell(window.delays[2]) .. (" %s-%s"):format(window.from, window.to)
  end
  tap.equal(
    seen,
    { "(0,3)(2,3) 2-4", "(2,6)(4,6) 6-8", "(4,7)(6,7) 10-12" },
    "the construction misses a bump in s1's arc"
  )
end
local whole = bump:multi_source_profiles({ "s1", "s2" }, { to = 6 })
tap.equal(
  { spell(whole[1][2]), spell(whole[2][2]), whole[1][3] },
  { "(0,1)(1,2)(2,1)(6,1)", "(0,2)(6,2)" },
  "one search per source finds it"
)
tap.equal(
  tostring(bump:super_source({ "s1", "s2" }, { to = 6 }).spacing),
  "3",
  "the spacing exceeds the longest trip by 1"
)

local SOURCES = { 2, 1, 3 }
local cases = networks.assorted(30, { exact = true, horizon = 100, points = 12 })
tap.all(cases, 0, "each window has its source's true profiles, and the last the nearest source's", function(case)
  local network, got, expected = case.network, {}, {}
  local result = network:super_source(SOURCES, { to = 40 })
  for index, source in ipairs(SOURCES) do
    local window = result.windows[index]
    local truth = network:profiles(source, { from = 10 * (index - 1) + index * result.spacing, to = window.to })
    for v = 1, network.n do
      got[#got + 1] = window.profiles[v] and spell(window.profiles[v]) or "unreachable"
      expected[#got] = truth[v] and spell(truth[v]) or "unreachable"
    end
  end
  local last = result.windows[4]
  for v, delay in pairs(last.delays) do
    local soonest = math.huge
    for _, source in ipairs(SOURCES) do
      soonest = math.min(soonest, network:earliest_arrival(source, v, last.from + 3) or soonest)
    end
    got[#got + 1], expected[#got + 1] = 33 + delay(33), soonest
  end
  return got, expected
end)

for _, exact in ipairs { true, false } do
  local daily = networks.random { seed = 5, periodic = true, connected = true, exact = exact }
  local window = daily:super_source(SOURCES).windows[2]
  tap.all(
    daily:profile(1, 6):points(),
    1e-12,
    "with a period, a window covers all of it" .. (exact and "" or ", in doubles"),
    function(point) return window.profiles[6](point[1]), point[2] end
  )
end

tap.raises(function() bump:super_source({ 1, 1 }, { to = 6 }) end, "each only once", "a repeated source is refused")
tap.raises(function() bump:super_source { 1 } end, "option 'to' is missing", "and no horizon")
tap.raises(
  function() bump:super_source({ 1 }, { to = 6, spacing = 0 }) end,
  "spacing must be above 0",
  "and no spacing"
)
tap.done()
