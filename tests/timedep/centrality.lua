-- Closeness and betweenness at a departure time.
local horo, tap, graphs, networks = require "horo", require "tap", require "graphs", require "networks"

-- Every simple route from the source that reaches each vertex at the earliest, by target.
local function quickest_routes(description, source, time)
  local arrival, routes, is_zone = networks.plain_arrivals(description, source, time), {}, {}
  for _, zone in ipairs(description.zones or {}) do
    is_zone[zone] = zone ~= source
  end
  local function extend(u, visited, instant)
    routes[u] = routes[u] or {}
    table.insert(routes[u], { visited = visited, instant = instant })
    for _, arc in ipairs(is_zone[u] and {} or description.arcs) do
      local v = arc[2]
      local delay = arc[1] == u and not visited[v] and networks.plain_value(arc[3], description.period, arrival[u])
      if delay and arrival[u] + delay == arrival[v] then
        extend(v, setmetatable({ [v] = true }, { __index = visited }), instant + (delay > 0 and 0 or 1))
      end
    end
  end
  extend(source, { [source] = true }, 0)
  return routes
end

local function plain_betweenness(description, time)
  local score = {}
  for v = 1, description.n do
    score[v] = 0
  end
  for source = 1, description.n do
    for target, routes in pairs(quickest_routes(description, source, time)) do
      table.sort(routes, function(a, b) return a.instant < b.instant end)
      while routes[#routes].instant > routes[1].instant do
        routes[#routes] = nil
      end
      for _, route in ipairs(routes) do
        for v = 1, description.n do
          score[v] = score[v] + (route.visited[v] and v ~= source and v ~= target and 1 / #routes or 0)
        end
      end
    end
  end
  return score
end

local cases = networks.assorted(80)
tap.all(
  cases,
  1e-12,
  "betweenness counts the quickest routes, with ties, zones and zero delays",
  function(case, seed) return case.network:betweenness(seed % 12), plain_betweenness(case.description, seed % 12) end
)

tap.all(networks.assorted(40, { low = 1, exact = true }), 1e-12, "closeness is by definition", function(case, seed)
  local expected = {}
  for source = 1, case.network.n do
    local others, total = -1, 0
    for _, arrival in pairs(networks.plain_arrivals(case.description, source, seed)) do
      others, total = others + 1, total + (arrival - seed):tonumber()
    end
    expected[source] = others > 0 and others / total or 0
  end
  return case.network:closeness(seed), expected
end)

local function with_constant_delays(graph)
  local arcs = {}
  for u, v, weight in graph:edges() do
    arcs[#arcs + 1] = { u, v, weight }
    arcs[#arcs + 1] = not graph.directed and { v, u, weight } or nil
  end
  return horo.timedep.network { n = graph.n, arcs = arcs }
end

local tenths = graphs.assorted(function() return math.random(4) / 10 end)
tap.all(
  tenths,
  1e-9,
  "with constant delays both are the static measures, where 0.1 + 0.2 ties with 0.3",
  function(case)
    local graph, network = case.graph, with_constant_delays(case.graph)
    return { network:betweenness(1000), network:closeness(-7, { mode = "in" }) }, {
      horo.centrality.betweenness(graph) * (graph.directed and 1 or 2),
      horo.centrality.closeness(graph, { mode = "in" }),
    }
  end
)

local example = networks.example(true)
tap.equal(
  { example:betweenness(1), example:betweenness(4), example:betweenness(6) },
  { { 0, 0, 1, 0 }, { 0, 0.5, 0.5, 0 }, { 0, 1, 0, 0 } },
  "importance moves from one junction to the other over the day"
)
tap.equal(example:betweenness(6, { normalized = true }).u, 1 / 6, "normalised by the ordered pairs of others")
local some = example:closeness(3, { vertices = { "s" } })
tap.ok(some.s == 3 / (4 + 2 + 5) and some.u ~= some.u, "closeness of chosen vertices")

local squares = {}
for joint = 1, 3 * 1100, 3 do
  for side = joint + 1, joint + 2 do
    squares[#squares + 1], squares[#squares + 2] = { joint, side, 1 }, { side, joint + 3, 1 }
  end
end
local sampled = horo.timedep.network({ arcs = squares }):betweenness(0, { samples = 300, seed = 1 })
tap.near(sampled[3299] / 1649, 1, 1e-2, "more routes than a double can count")

local large = networks.random { seed = 1, n = 200, connected = true, low = 1 }
local function scores()
  return { large:betweenness(2), large:betweenness(2, { samples = 50, seed = 1 }), large:closeness(2) }
end
horo.threads(1)
local serial = scores()
horo.threads(3)
tap.equal(scores(), serial, "the same bits on any number of threads")
tap.near(serial[2]:sum() / serial[1]:sum(), 1, 0.1, "a sample is on the exact scale")
tap.equal(large:betweenness(2, { samples = 200 }), serial[1], "and is exact if it takes every vertex")
tap.raises(function() large:closeness() end, "network:closeness: time must be", "the time is needed")
tap.done()
