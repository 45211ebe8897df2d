local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples = require "experiments.communities.examples"
local clustering, generate = horo.clustering, horo.generate

local V9, karate = examples.V9, horo.datasets.load "karate"

local function as_text(rationals)
  local words = {}
  for v, value in ipairs(rationals) do
    words[v] = tostring(value)
  end
  return table.concat(words, " ")
end

local function divide(graph, options) return clustering.voltage(graph, options):communities() end

tap.near(
  clustering.voltages(V9, 1, 9),
  { 1, 0.95, 0.9, 0.75, 0.55, 0.55, 0.4, 0.5, 0 },
  1e-12,
  "the survey's example"
)
tap.equal(
  as_text(clustering.voltages(V9, 1, 9, { exact = true })),
  "1 19/20 9/10 3/4 11/20 11/20 2/5 1/2 0",
  "exactly"
)
tap.near(
  clustering.voltages(V9, 1, 9, { rounds = 1 }),
  { 1, 0.5, 0.5, 0.375, 0.0938, 0.1172, 0.0527, 0.0879, 0 },
  6e-5,
  "after one round"
)
local halves = clustering.voltage(V9, { poles = { 1, 9 } })
tap.near(
  { halves:communities(), halves.gap, halves.threshold, halves.poles, halves.voltages[2] },
  { { { 1, 2, 3, 4 }, { 5, 6, 7, 8, 9 } }, 0.2, 0.65, { { 1, 9 } }, 0.95 },
  1e-12,
  "its gap and its communities"
)
tap.equal(
  divide(V9, { poles = { 1, 9 }, threshold = 0.5 }),
  { { 1, 2, 3, 4, 5, 6 }, { 7, 8, 9 } },
  "a vertex at the threshold is on the low side"
)
local path = generate.path(100)
tap.near(
  { clustering.voltages(path, 1, 100, { rounds = 100 })[51], clustering.voltages(path, 1, 100)[51] },
  { 0.0015, 0.4949 },
  5e-5,
  "100 rounds are far too few on a path"
)
tap.equal(
  as_text(clustering.voltages(graphs.parse "a-b:0.1 b-c:0.1 b-c:0.1 b-b:7", "a", "c", { exact = true })),
  "1 1/3 0",
  "decimal weights are exact, parallel edges add up, and loops do nothing"
)

local leaders = clustering.voltage(karate, { poles = { 1, 34 } })
tap.near(
  { leaders.voltages[3], leaders.voltages[9], leaders.threshold, leaders:communities()[1] },
  { 0.507851, 0.403476, 0.455664, examples.H16 },
  6e-7,
  "karate, from its two leaders"
)
tap.equal(divide(karate, { poles = { 16, 17 } })[1], examples.H16, "from 16 and 17")
tap.equal(
  divide(karate, { poles = { 12, 26 } })[1],
  { 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 17, 18, 20, 22, 31 },
  "from 12 and 26"
)
tap.ok(tap.difference(divide(karate, { poles = { 32, 33 } })[1], examples.H16, 0), "32 and 33 fail")

local strangers, adjacent = {}, {}
for u, v in karate:edges() do
  adjacent[u .. " " .. v], adjacent[v .. " " .. u] = true, true
end
for u = 1, karate.n do
  for v = u + 1, karate.n do
    strangers[#strangers + 1] = not adjacent[u .. " " .. v] and { u, v } or nil
  end
end
tap.equal({ #strangers, divide(karate, { poles = strangers })[1] }, { 483, examples.H16 }, "all pairs vote for H16")

local drawn, distinct = {}, 0
for _, pair in ipairs(clustering.voltage(V9, { runs = 1000, rounds = 1, seed = 1 }).poles) do
  local key = pair[1] .. " " .. pair[2]
  distinct, drawn[key] = distinct + (drawn[key] and 0 or 1), true
end
for u, v in V9:edges() do
  distinct = (drawn[u .. " " .. v] or drawn[v .. " " .. u] or drawn[u .. " " .. u]) and -1 or distinct
end
tap.equal(distinct, 9 * 8 - 2 * V9.m, "random poles are all the pairs without an edge, and no others")
tap.all({ 1, 2, 3, 4, 5 }, 0, "distant poles are the ends of a tree's longest path", function(seed)
  local poles =
    clustering.voltage(graphs.parse "1-2 2-3 3-4 4-5 5-6 6-7 4-8", { poles = "distant", seed = seed }).poles
  table.sort(poles[1])
  return poles, { { 1, 7 } }
end)

tap.equal(
  clustering.voltage(generate.path(9), { poles = { 1, 9 }, tolerance = 1 }):sizes(),
  { 5, 4 },
  "equal gaps go to the size nearest the middle, and then to the smaller low side"
)
tap.equal(
  divide(generate.complete(6), { poles = { 6, 1 } }),
  { { 1, 2, 3 }, { 4, 5, 6 } },
  "equal voltages are split by number"
)
local weights = {}
for edge = 1, 99 do
  weights[edge] = edge == 21 and 0.5 or 1
end
tap.equal({
  clustering.voltage(path:with_weights(weights), { poles = { 1, 100 }, tolerance = 0.58 }):sizes(),
  clustering.voltage(path:with_weights(weights), { poles = { 1, 100 }, tolerance = 0.57 }):sizes(),
}, { { 21, 79 }, { 50, 50 } }, "a tolerance of 0.58 allows 58 in 100, though its float is less")

local function connected(draw)
  local cases = {}
  for _, case in ipairs(graphs.assorted(draw)) do
    case.graph = case.graph:giant()
    cases[#cases + 1] = case.graph.n > 1 and case or nil
  end
  return cases
end

local function neighbours_means(graph, voltages)
  local sums, totals = {}, {}
  for u, v, weight in graph:edges() do
    sums[u], totals[u] = (sums[u] or 0) + weight * voltages[v], (totals[u] or 0) + weight
    sums[v], totals[v] = (sums[v] or 0) + weight * voltages[u], (totals[v] or 0) + weight
  end
  for v = 1, graph.n do
    sums[v] = v == 1 and 1 or v == graph.n and 0 or sums[v] / totals[v]
  end
  return sums
end

tap.all(connected(math.random), 1e-11, "each voltage is the weighted mean of its neighbours'", function(case)
  local voltages = clustering.voltages(case.graph, 1, case.graph.n)
  return voltages, neighbours_means(case.graph, voltages)
end)
for _, span in ipairs { 0, 10 } do
  tap.all(
    connected(function() return 10.0 ^ -math.random(0, span) end),
    1e-10,
    ("floats agree with rationals on weights from 1 to 1e-%d"):format(span),
    function(case)
      local graph = case.graph.m > 80 and V9 or case.graph
      local exact = clustering.voltages(graph, 1, graph.n, { exact = true })
      for v, value in ipairs(exact) do
        exact[v] = value:tonumber()
      end
      return clustering.voltages(graph, 1, graph.n), exact
    end
  )
end

-- The rules of the cut and of the vote, as docs/communities/voltage.md words them.
local function plain_group(voltages, k, tolerance, from_top)
  local n, order, best = #voltages, {}, nil
  for v = 1, n do
    order[v] = { v = v, voltage = (voltages[v] * 1e10 + 0.5) // 1 }
  end
  table.sort(order, function(a, b) return a.voltage < b.voltage or a.voltage == b.voltage and a.v < b.v end)
  for size = 1, n - 1 do
    local place, off = from_top and n - size or size, math.abs(k * size - n)
    local gap = voltages[order[place + 1].v] - voltages[order[place].v]
    if off <= math.max(n * tolerance, math.min(n % k, k - n % k)) then
      local wins = not best or gap > best.gap + 1e-11 or gap > best.gap - 1e-11 and off < best.off
      best = wins and { gap = gap, off = off, size = size } or best
    end
  end
  local group = {}
  for place = 1, best.size do
    group[order[from_top and n + 1 - place or place].v] = true
  end
  return group
end

local function plain_vote(graph, poles, k)
  local groups, labels, all = {}, {}, {}
  for _, pair in ipairs(poles) do
    local voltages = clustering.voltages(graph, pair[1], pair[2])
    groups[#groups + 1] = plain_group(voltages, k, k == 2 and 0.2 or 0.5, false)
    groups[#groups + 1] = k > 2 and plain_group(voltages, k, 0.5, true) or nil
  end
  local function count(u, v)
    local together = 0
    for _, group in ipairs(groups) do
      together = together + (group[u] == group[v] and (k == 2 or group[u]) and 1 or 0)
    end
    return together
  end
  for _ = 1, k == 2 and 1 or k do
    local leader, greatest = nil, 0
    for v = 1, graph.n do
      local merit = k == 2 and graph:degree(v) or count(v, v)
      if not labels[v] and merit > greatest then
        leader, greatest = v, merit
      end
    end
    for v = 1, leader and graph.n or 0 do
      labels[v] = labels[v] or 2 * count(leader, v) > count(leader, leader) and leader or nil
    end
  end
  for v = 1, graph.n do
    all[v] = labels[v] or k == 2 and 0 or -v
  end
  return require("horo.clustering.result").partition(graph, all):communities()
end

local sparse = {}
for _, case in ipairs(connected()) do
  case.graph = case.graph:undirected():simplify()
  sparse[#sparse + 1] = case.graph.n > 4 and case.name ~= "complete" and case or nil
end
for _, k in ipairs { 2, 3, 5 } do
  tap.all(sparse, 0, ("the vote follows its rule for k = %d"):format(k), function(case)
    local found = clustering.voltage(case.graph, { k = k, runs = 8 })
    return found:communities(), plain_vote(case.graph, found.poles, k)
  end)
end

if sandbox.data "football.gml" then
  local football = horo.datasets.load "football"
  local found = clustering.voltage(football, { k = 12, runs = 200, seed = 1 })
  tap.near(clustering.nmi(found, clustering.new(football, "value")), 0.9, 0.035, "football's conferences are found")
end

local ring = generate.watts_strogatz { n = 300, k = 6, p = 0.05, seed = 1 }
local function everything()
  return { clustering.voltages(ring, 1, 150), divide(ring, { seed = 3 }), divide(ring, { k = 4, seed = 3 }) }
end
horo.threads(1)
local simd, available = horo.simd()
local expected, settings = everything(), { { 2, simd }, { 7, simd } }
for _, other in ipairs(available) do
  settings[#settings + 1] = other ~= simd and { 2, other } or nil
end
tap.all(settings, 0, "the same bits on 1, 2 and 7 threads; " .. table.concat(available, ", "), function(setting)
  horo.threads(setting[1])
  horo.simd(setting[2])
  return everything(), expected
end)

local apart = graphs.parse("1-2 3-4 4-5 5-6", 7)
tap.equal(
  divide(apart, { poles = "distant" }),
  { { 1, 2 }, { 3, 4 }, { 5, 6 }, { 7 } },
  "the largest component is divided"
)
tap.equal(divide(apart, { poles = { 2, 1 } }), { { 1 }, { 2 }, { 3, 4, 5, 6 }, { 7 } }, "or that of the poles")
tap.equal(clustering.voltage(apart, { poles = { 6, 3 } }).poles, { { 6, 3 } }, "which keep their numbers")
tap.equal(divide(graphs.parse "1-2 1-2 2-3 1-3 3-3 4-5"), { { 1, 2, 3 }, { 4, 5 } }, "separate cliques stay whole")
tap.equal(
  { divide(horo.graph.new {}), divide(horo.graph.new { n = 1 }), divide(horo.graph.new { n = 2 }) },
  { {}, { { 1 } }, { { 1 }, { 2 } } },
  "no edges, no cut"
)

for _, case in ipairs {
  { "the graph is not connected", clustering.voltages, apart, 1, 2 },
  { "the graph is not connected", clustering.voltages, apart, 1, 2, { exact = true } },
  { 'the poles must differ, but both are "3"', clustering.voltages, V9, 3, "3" },
  { "(b-c) has weight 0", clustering.voltages, graphs.parse "a-b:1 b-c:0", 1, 3 },
  { "(b-c) has weight -1", clustering.voltage, graphs.parse "a-b:1 b-c:-1" },
  { "pass exact = true", clustering.voltages, graphs.parse "a-b:1 b-c:1e-20", 1, 3 },
  { "past the limit of 8", clustering.voltages, V9, 1, 9, { exact = true, limit = 8 } },
  { "exact or rounds", clustering.voltages, V9, 1, 9, { exact = true, rounds = 8 } },
  { "all vertices are adjacent", clustering.voltage, generate.complete(5) },
  { "all poles must lie in one component", clustering.voltage, apart, { poles = { 1, 3 } } },
  { "poles must be { high, low }", clustering.voltage, V9, { poles = { 1, 2, 3 } } },
  { "k is 10, but there are only 9 vertices", clustering.voltage, V9, { k = 10 } },
  { "neither tolerance nor k", clustering.voltage, V9, { k = 3, threshold = 0.5 } },
} do
  tap.raises(function() case[2](table.unpack(case, 3)) end, case[1], "refused: " .. case[1])
end

require "interrupt" { { "voltages(g, 1, 2, { rounds = 1e9 })", "voltages" } }
tap.done()
