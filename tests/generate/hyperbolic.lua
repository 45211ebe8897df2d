-- Random hyperbolic graphs, against the model's definition applied to every pair.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local hyperbolic = horo.generate.hyperbolic

local function polar(embedding, v)
  local x, y = table.unpack(embedding:point(v))
  local sinh = math.sqrt(x * x + y * y)
  return math.log(sinh + math.sqrt(1 + sinh * sinh)), math.atan(y, x)
end

-- Calls visit(distance, joined) for every pair.
local function each_pair(graph, embedding, visit)
  for u = 1, graph.n do
    local joined = {}
    for _, v in ipairs(graph:neighbors(u)) do
      joined[v] = true
    end
    for v = 1, u - 1 do
      visit(embedding:distance(u, v), joined[v])
    end
  end
end

-- The disk's radius R does not depend on the seed, and points crowd its rim.
local function disk_radius(model)
  local radius = 0
  for seed = 1, 3 do
    model.seed = seed
    local _, embedding = hyperbolic(model)
    for v = 1, model.n do
      radius = math.max(radius, (polar(embedding, v)))
    end
  end
  return radius
end

for _, model in ipairs {
  { n = 700, degree = 8 },
  { n = 400, degree = 3, gamma = 2 },
  { n = 400, degree = 150, gamma = 7 },
} do
  local radius, graph, embedding = disk_radius(model), hyperbolic(model)
  local longest_edge, shortest_gap = 0, math.huge
  each_pair(graph, embedding, function(distance, joined)
    if joined then longest_edge = math.max(longest_edge, distance) end
    if not joined then shortest_gap = math.min(shortest_gap, distance) end
  end)
  tap.ok(
    longest_edge < shortest_gap and math.abs(longest_edge - radius) < 0.02 and graph:simplify().m == graph.m,
    ("at temperature 0 and degree %d, the edges are the pairs within R, each once"):format(model.degree)
  )
end

for _, temperature in ipairs { 0.1, 0.5, 0.9 } do
  local model = { n = 900, degree = 20, temperature = temperature }
  local radius, graph, embedding = disk_radius(model), hyperbolic(model)
  local excess, variance = {}, {}
  each_pair(graph, embedding, function(distance, joined)
    local p, bin = 1 / (1 + math.exp((distance - radius) / (2 * temperature))), math.floor(distance)
    excess[bin] = (excess[bin] or 0) + (joined and 1 or 0) - p
    variance[bin] = (variance[bin] or 0) + p * (1 - p)
  end)
  local agrees = graph:simplify().m == graph.m
  for bin in pairs(excess) do
    agrees = agrees and math.abs(excess[bin]) < 1 + 4 * math.sqrt(variance[bin])
  end
  tap.ok(agrees, ("at temperature %g, edges have the model's frequency at every distance"):format(temperature))
end

do
  local model = { n = 5000, gamma = 2.6 }
  local radius, _, embedding = disk_radius(model), hyperbolic(model)
  local function mass(r) return math.exp(0.8 * r) + math.exp(-0.8 * r) - 2 end
  local shares, turns, worst = {}, {}, 0
  for v = 1, model.n do
    local r, angle = polar(embedding, v)
    shares[v], turns[v] = mass(r) / mass(radius), angle / (2 * math.pi) % 1
  end
  table.sort(shares)
  table.sort(turns)
  for rank = 1, model.n do
    worst = math.max(worst, math.abs(shares[rank] - rank / model.n), math.abs(turns[rank] - rank / model.n))
  end
  tap.ok(worst < 2 / math.sqrt(model.n), "radii and angles pass Kolmogorov's test against the model")
end

tap.all(
  {
    { n = 20000, degree = 10, gamma = 2.7, seed = 1 },
    { n = 20000, degree = 4, gamma = 3, temperature = 0.5, seed = 1 },
    { n = 5000, degree = 20, gamma = 10, temperature = 0.95, seed = 1 },
    { n = 600, degree = 200, gamma = 2, temperature = 0.2, seed = 1 },
  },
  0.07,
  "the mean degree is near the request",
  function(model) return 2 * hyperbolic(model).m / model.n, model.degree end
)

local function edges(seed) return graphs.edge_list((hyperbolic { n = 100, temperature = 0.3, seed = seed })) end
tap.equal(edges(1), edges(1), "a seed gives one graph")
tap.ok(tap.difference(edges(1), edges(2), 0), "and another seed another")
tap.all({ 0, 1, 2, 3 }, 0, "the default degree suits the smallest graphs", function(n)
  local graph, embedding = hyperbolic { n = n }
  return { graph.n, embedding.n, embedding.dimension }, { n, n, 2 }
end)
tap.equal(hyperbolic({ n = 50, degree = 0 }).m, 0, "degree 0 gives no edges")

tap.raises(
  function() hyperbolic { n = 11, degree = 6 } end,
  "(n - 1) / 2, which is 5",
  "too high a degree is refused"
)
tap.raises(function() hyperbolic { n = 50, gamma = 1.5 } end, "gamma must be", "so is too low an exponent")
tap.raises(function() hyperbolic { n = 50, temperature = 1 } end, "below 1", "and temperature 1")
tap.raises(function() hyperbolic { n = 1e9, degree = 100 } end, "edges", "and too many edges")
tap.done()
