local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local likelihood, generate = horo.embedding.likelihood, horo.generate

local function routing(graph, embedding) return horo.routing.evaluate(graph, embedding, { pairs = 3000, seed = 1 }) end

local function points(graph, options)
  local embedding, list = likelihood(graph, options), {}
  for v = 1, graph.n do
    list[v] = embedding:point(v)
  end
  return list
end

-- The giant component of a hyperbolic graph, and its true points.
local function planted(model)
  local whole, embedding = generate.hyperbolic(model)
  local giant, list = whole:giant(), {}
  for v = 1, giant.n do
    list[v] = embedding:point(giant:name(v))
  end
  return giant, horo.embedding.hyperboloid(list)
end

for _, model in ipairs {
  { n = 1500, degree = 10, gamma = 2.5, temperature = 0, seed = 1 },
  { n = 1500, degree = 6, gamma = 2.2, temperature = 0.6, seed = 2 },
  { n = 1500, degree = 8, gamma = 2.8, temperature = 0.2, seed = 3 },
} do
  local graph, truth = planted(model)
  local found, true_success = routing(graph, likelihood(graph, { seed = 1 })).success, routing(graph, truth).success
  tap.ok(
    found >= true_success - 0.05,
    ("gamma %g: routing comes within 5 points of the true coordinates"):format(model.gamma),
    ("%g against %g"):format(found, true_success)
  )
end

do
  local graph, truth = planted { n = 600, degree = 12, temperature = 0.3, seed = 4 }
  local fitted, found, expected = likelihood(graph, { repairs = 0, seed = 1 }), {}, {}
  for u = 1, graph.n do
    for v = u % 20 + 1, u - 1, 20 do
      found[#found + 1], expected[#expected + 1] = fitted:distance(u, v), truth:distance(u, v)
    end
  end
  tap.ok(horo.stats.pearson(found, expected) > 0.85, "likelihood alone recovers the true distances")
end

for _, name in ipairs { "as20000102.txt.gz", "oregon2_010526.txt.gz" } do
  local path = sandbox.data(name)
  if path then
    local internet = horo.graph.read(path):simplify():giant()
    local result = routing(internet, likelihood(internet, { seed = 1 }))
    tap.ok(
      result.success >= 0.85 and result.stretch <= 1.2,
      name .. ": at least 85% of packets arrive, with a stretch of at most 1.2",
      ("success %g, stretch %g"):format(result.success, result.stretch)
    )
  end
end

tap.all(
  {
    generate.path(1),
    generate.path(2),
    generate.path(3),
    generate.cycle(3),
    generate.star(300),
    generate.complete(40),
  },
  0.01,
  "at least 99% of packets arrive in the smallest graphs, a star and a clique",
  function(graph) return graph.n == 1 and likelihood(graph).n or routing(graph, likelihood(graph)).success, 1 end
)
tap.all(
  { generate.path(200), generate.grid { rows = 12, columns = 12 }, generate.tree(200) },
  0,
  "graphs without hubs get distinct points in the plane",
  function(graph)
    local embedding, nearest = likelihood(graph, { seed = 1 }), math.huge
    for u, v in graph:edges() do
      nearest = math.min(nearest, embedding:distance(u, v))
    end
    return { embedding.dimension, nearest > 0 }, { 2, true }
  end
)

local graph = generate.barabasi_albert { n = 500, m = 2, seed = 1 }
horo.threads(1)
local expected = points(graph, { seed = 1 })
tap.all({ 2, 7 }, 0, "threads change no bit", function(threads)
  horo.threads(threads)
  return points(graph, { seed = 1 }), expected
end)
horo.threads(1)

local path = generate.path(4)
tap.ok(tap.difference(points(path, { seed = 1 }), points(path, { seed = 2 }), 0), "another seed gives other points")
tap.equal(
  points(graphs.parse "1>2:5 2>1:7 3>2:-1 3>3 3>4", { seed = 1 }),
  points(path, { seed = 1 }),
  "directions, weights, loops and repeats change nothing"
)
tap.equal(
  likelihood(graphs.parse "a-b b-c c-d", { seed = 1 }):point "c",
  points(path, { seed = 1 })[3],
  "it takes names"
)
tap.contains(
  sandbox.lua("horo.embedding.likelihood(horo.graph.new { edges = { { 1, 2, 5 } }, directed = true })").errors,
  { "cannot use weights", "cannot use directions" },
  "it says what it ignores"
)

tap.raises(
  function() likelihood(graphs.parse "1-2 3-4") end,
  { "not connected (it has 2 components)", "graph:giant()" },
  "a disconnected graph is refused, with the remedy"
)
tap.raises(function() likelihood(horo.graph.new {}) end, "no vertices", "so is the empty graph")
tap.raises(function() likelihood(path, { temperature = 1 }) end, "temperature must be", "and temperature 1")
tap.done()
