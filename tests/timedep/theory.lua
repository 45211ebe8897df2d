-- Layered graphs, the hard graphs G(w, h) and their conversion, and the prime-slope graph. The figures for
-- G(w, h) come from an independent construction in exact arithmetic.
local horo, tap, graphs, networks = require "horo", require "tap", require "graphs", require "networks"
local timedep, parametric, Q = horo.timedep, horo.routing.parametric, horo.rational

local function spell(values)
  local words = {}
  for index, value in ipairs(values) do
    words[index] = tostring(value)
  end
  return table.concat(words, " ")
end

local function count_distinct(values, key)
  local seen, count = {}, 0
  for _, value in ipairs(values) do
    local text = key(value)
    count = count + (seen[text] and 0 or 1)
    seen[text] = true
  end
  return count
end

local function path_at(network, time)
  return spell((select(2, network:earliest_arrival(1, network.n, network.exact and time or time:tonumber()))))
end

do
  local graph, costs, centers = timedep.hard_graph { w = 2, h = 2 }
  local layer, row, stages = graph:attribute "layer", graph:attribute "row", {}
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    local arc = ("%d>%d (%s, %s)"):format(row[u] - 1, row[v] - 1, costs.slopes[edge], costs.intercepts[edge])
    stages[layer[u]] = (stages[layer[u]] and stages[layer[u]] .. " " or "") .. arc
  end
  tap.equal(stages, {
    "0>0 (904, 113/2) 0>1 (-904, 113/2)",
    "0>0 (904, 113/2) 1>0 (-904, 113/2)",
    "0>0 (32, 1/2) 0>1 (-32, 1/2)",
    "0>0 (520, 65/2) 0>1 (-520, 65/2) 1>1 (520, 49/2) 1>2 (-520, 81/2)",
    "0>0 (0, 0) 1>0 (0, 0) 2>0 (0, 0)",
  }, "the arcs of G(2, 2)")
  tap.equal(spell(centers), "-5/32 -3/32 3/32 5/32", "its centres")
  local ends = {}
  for index, piece in ipairs(parametric(graph, 1, graph.n, costs).pieces) do
    ends[index] = piece.to
  end
  tap.equal(spell(ends), "-1/8 0 1/122 1/8 1/4", "its breakpoints")
  local _, scale = timedep.hard_network { w = 2, h = 2 }
  tap.equal(
    spell { scale.shift, scale.epsilon, scale.highest, scale.kappa },
    "339/2 1/10848 1971/2 1/21403104",
    "its constants"
  )
end

-- w, h, vertices, arcs, parametric pieces, time-dependent pieces, kappa, whether doubles find every path
local TABLE = {
  { 2, 1, 4, 4, 2, 2, "2.3e-03", true },
  { 2, 2, 10, 13, 5, 5, "4.7e-08", true },
  { 3, 2, 14, 23, 11, 11, "1.4e-09", true },
  { 2, 3, 30, 44, 13, 15, "4.2e-14", true },
  { 3, 3, 45, 88, 40, 42, "1.1e-16", true },
  { 4, 3, 60, 146, 86, 89, "1.2e-18", false },
  { 6, 3, 90, 304, 264, false, "1.7e-21", false },
  { 2, 4, 98, 153, 35, 48, "2.2e-21", false },
  { 3, 4, 154, 333, 140, 158, "2.2e-25", false },
}

-- Both of the two cheapest paths, tied or not. The edges are listed layer by layer.
local function lead_at(graph, costs, x)
  local two = { { Q(0) } }
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    two[v] = two[v] or {}
    for _, label in ipairs(two[u]) do
      table.insert(two[v], label + costs.slopes[edge] * x + costs.intercepts[edge])
    end
    table.sort(two[v])
    two[v] = { two[v][1], two[v][2] }
  end
  return two[graph.n][2] - two[graph.n][1]
end

for _, row in ipairs(TABLE) do
  local w, h = row[1], row[2]
  local name = ("G(%d, %d)"):format(w, h)
  local graph, costs, centers = timedep.hard_graph { w = w, h = h }
  local envelope, network, scale = parametric(graph, 1, graph.n, costs), timedep.hard_network { w = w, h = h }
  local query = { from = costs.from, to = centers[#centers], method = graph.n < 50 and "label" or "kinetic" }
  local profile = row[6] and network:profile(1, graph.n, query)
  local rounded = timedep.hard_network { w = w, h = h, exact = false }
  tap.equal({
    w,
    h,
    graph.n,
    graph.m,
    #envelope.pieces,
    profile and #profile - 1,
    ("%.1e"):format(scale.kappa:tonumber()),
    count_distinct(centers, function(x) return path_at(rounded, x) end) == w ^ h,
  }, row, name .. " has its known size, pieces and scale")
  local sound = count_distinct(centers, function(x) return spell((envelope:path(x))) end) == w ^ h
  for index, x in ipairs(centers) do
    sound = sound and path_at(network, x) == spell((envelope:path(x)))
    sound = sound and (index % (1 + #centers // 20) > 0 or lead_at(graph, costs, x) >= 1)
  end
  tap.ok(sound, name .. ": each centre has a path of its own, which leads by 1 and survives the conversion")
  local width = math.max(table.unpack(graph:attribute "row"))
  tap.ok(
    #envelope.pieces <= (2 * width + 1) ^ (1 + math.log(scale.layers - 2, 2)),
    name .. " obeys Gusfield's bound"
  )
end

for _, row in ipairs { { 3, 240, 1934, 4096 }, { 4, 882, 8861, 65536 } } do
  local graph, _, centers = timedep.hard_graph { w = 16, h = row[1], max_arcs = row[3] }
  tap.equal({ row[1], graph.n, graph.m, #centers }, row, ("the size of G(16, %d)"):format(row[1]))
end

horo.seed(6)
local cases = {}
for index = 1, 40 do
  local n, edges, costs = math.random(5), {}, { slopes = {}, intercepts = {}, from = -1, to = 1, exact = true }
  for edge = 1, math.random(n, 14) do
    edges[edge], costs.slopes[edge] = { math.random(n), math.random(n) }, math.random(-5, 5)
    costs.intercepts[edge] = math.abs(costs.slopes[edge]) + math.random(0, 2)
  end
  cases[index] = { graph = horo.graph.new { n = n, edges = edges, directed = index % 2 == 0 }, costs = costs }
end

local function points_of(graph, costs)
  local envelope = parametric(graph, 1, graph.n, costs)
  return envelope and envelope:points() or false
end

tap.all(
  cases,
  0,
  "layering keeps the envelope, and a constant added to every arc moves no breakpoint",
  function(case)
    local graph, costs = timedep.layered_graph(case.graph, 1, case.graph.n, case.costs)
    for edge = 1, graph.m do
      costs.intercepts[edge] = costs.intercepts[edge] - 7
    end
    local expected = points_of(case.graph, case.costs)
    for _, point in ipairs(expected or {}) do
      point[2] = point[2] - 7 * math.max(1, case.graph.n - 1)
    end
    return points_of(graph, costs), expected
  end
)

tap.all(cases, 0, "after conversion, each piece's middle takes a path of that piece, tied or not", function(case)
  local graph, costs = timedep.layered_graph(case.graph, 1, case.graph.n, case.costs)
  local envelope, got, expected = parametric(graph, 1, graph.n, costs), {}, {}
  if not envelope then return pcall(timedep.from_parametric, graph, 1, graph.n, costs), false end
  local network, scale = timedep.from_parametric(graph, 1, graph.n, costs)
  for index, piece in ipairs(envelope.pieces) do
    local time, slope, intercept = scale.samples[index], Q(0), Q(0)
    local arrival, path = network:earliest_arrival(1, graph.n, time)
    for _, stop in ipairs { table.unpack(network:schedule(path, time), 1, #path - 1) } do
      slope, intercept = slope + costs.slopes[stop.arc], intercept + costs.intercepts[stop.arc]
    end
    got[index] = { 2 * time, slope, intercept, arrival - time < scale.epsilon }
    expected[index] = { piece.from + piece.to, piece.slope, piece.intercept, true }
  end
  return got, expected
end)

local function profile_of(network, source, target)
  local profile = network:profile(source, target, { from = 0, to = 12 })
  return profile and networks.spell(profile) or "unreachable"
end

tap.all(networks.assorted(30, { exact = true }), 0, "layering keeps a network's profile", function(case)
  local layered = timedep.layered_network(case.network, 1, 3)
  return profile_of(layered, 1, layered.n), profile_of(case.network, 1, 3)
end)

local districts = timedep.network {
  arcs = { { 1, 2, 1 }, { 2, 4, 1 }, { 1, 3, 2 }, { 3, 4, 2 }, { 1, 4, 9 } },
  attributes = { zone = { 1, 1, 2, 0 } },
}
local unfolded = timedep.layered_network(districts, 1, 4)
tap.equal(
  { districts:earliest_arrival(1, 4, 0), (unfolded:earliest_arrival(1, unfolded.n, 0)) },
  { 4, 4 },
  "only a zone of 1 bars the way, in layers too"
)

local direct = timedep.network {
  arcs = { { 1, 2, { { 0, 9 }, { 2, 1 } } }, { 1, 3, 9 }, { 3, 2, 9 } },
  exact = true,
  waiting = true,
}
local layered = timedep.layered_network(direct, 1, 2)
tap.equal(profile_of(layered, 1, 5), "(0,3)(2,1)(12,1)", "an arc from source to target is kept, and so is waiting")
tap.equal(
  { layered.graph:attribute "layer", layered.graph:attribute "origin" },
  { { 1, 2, 2, 2, 3 }, { 1, 1, 2, 3, 2 } },
  "each copy knows its layer and its original"
)

local primes, slopes = timedep.prime_network { j = 3, bypass = 2, to = 5 }, {}
for subset = 0, 7 do
  local path = { 1 }
  for i = 1, 3 do
    if subset >> (i - 1) & 1 == 0 then path[#path + 1] = 2 * i end
    path[#path + 1] = 2 * i + 1
  end
  slopes[subset + 1] = (primes:schedule(path, 5)[#path].arrive - primes:schedule(path, 0)[#path].arrive) / 5
end
table.sort(slopes)
tap.equal(spell(slopes), "1 2 3 5 6 10 15 30", "the slopes of three choices are the products of subsets of 2, 3, 5")
-- The three arcs stop paying when they are entered at 2, 1 and 1/2.
tap.equal(
  networks.spell(primes:profile(1, 7, { to = 5 })),
  "(0,0)(1/12,29/12)(1/2,9/2)(2,6)(5,6)",
  "four of the eight are ever best"
)
tap.equal(#timedep.prime_network({ j = 30 }):profile(1, 61, { to = 1 }), 2, "a free bypass is always best")

local function refuses(wanted, label, call, ...)
  local arguments = table.pack(...)
  tap.raises(function() call(table.unpack(arguments, 1, arguments.n)) end, wanted, label)
end
local costs, chain = { slopes = 1, from = 0, to = 1 }, graphs.parse "a>b b>c"
refuses("w must be an integer from 2", "no branching", timedep.hard_graph, { w = 1, h = 2 })
refuses("max_arcs, which is 8860", "one arc too many", timedep.hard_graph, { w = 16, h = 4, max_arcs = 8860 })
refuses("raise it", "a vast graph, at once", timedep.hard_network, { w = 1000000, h = 30 })
refuses("40^5 centres are more than max_centers", "too many centres", timedep.hard_graph, { w = 40, h = 5 })
refuses("max_arcs", "a vast layering", timedep.layered_graph, horo.generate.path(5000), 1, 2, costs)
refuses(
  "edge 2 (b>c) does not lead to the next layer",
  "no layers",
  timedep.from_parametric,
  graphs.parse "a>b b>c a>c",
  1,
  3,
  costs
)
refuses("must be directed", "nor without directions", timedep.from_parametric, graphs.parse "a-b", 1, 2, costs)
refuses("no path leads", "no path", timedep.from_parametric, chain, 3, 1, costs)
refuses("from must be below to", "no range", timedep.from_parametric, chain, 1, 3, { slopes = 1, from = 1, to = 1 })
costs.samples = { "1/2", 2 }
refuses("samples[2] is 2, which is outside", "a stray sample", timedep.from_parametric, chain, 1, 3, costs)
refuses("bypass must not be negative", "a negative bypass", timedep.prime_network, { j = 2, bypass = -1 })
tap.done()
