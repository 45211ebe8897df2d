local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local rigel = horo.embedding.rigel

local function mean_relative_error(graph, embedding)
  local hops, errors = plain.distances(graph), {}
  for u = 1, graph.n do
    for v = 1, u - 1 do
      errors[#errors + 1] = math.abs(embedding:distance(u, v) / hops[u][v] - 1)
    end
  end
  return horo.stats.summary(errors).mean
end

local graph = horo.generate.barabasi_albert { n = 150, m = 3, seed = 1 }
tap.ok(mean_relative_error(graph, rigel(graph, { landmarks = 40, seed = 1 })) < 0.25, "distances approximate hops")
local path = horo.generate.path(4)
tap.ok(
  mean_relative_error(path, rigel(path, { dimension = 2, seed = 1 })) < 0.01,
  "a path, which fits exactly, is fitted"
)

for _, model in ipairs { { n = 2000, seed = 1 }, { n = 2000, seed = 2 }, { n = 5000, seed = 3 } } do
  local scale_free = horo.generate.barabasi_albert { n = model.n, m = 6, seed = model.seed }
  local load = horo.centrality.traffic_load(scale_free)
  local hyperbolic = horo.centrality.hyperbolic_load(scale_free, rigel(scale_free, { seed = model.seed }))
  tap.all(
    { 10, 20, 50, 100, 250, 500, 1000 },
    0,
    ("BA(%d, 6): precision is at least 65%% from k = 50, and 55%% from 10"):format(model.n),
    function(k)
      local precision = horo.stats.precision_at(load, hyperbolic, k)
      return precision, math.max(precision, k >= 50 and 0.65 or 0.55)
    end
  )
end

local star = rigel(horo.generate.star(40), { seed = 1 })
tap.ok(star:distance(20, 21) > 0, "vertices with the same hops to every landmark get different points")
tap.equal({ star.n, star.dimension, #star:point(1) }, { 40, 10, 10 }, "the dimension is 10 by default")
tap.equal(rigel(horo.generate.path(1)).n, 1, "a single vertex is embedded")

local function point(of, seed) return rigel(of, { seed = seed }):point(3) end
tap.ok(tap.difference(point(path, 1), point(path, 2), 0), "another seed gives other points")
tap.equal(
  point(graphs.parse "1>2:5 2>1:7 3>2:-1 3>3 3>4", 1),
  point(path, 1),
  "directions, weights, loops and repeats change nothing"
)
tap.equal(rigel(graphs.parse "a-b b-c", { seed = 1 }):point "c", point(horo.generate.path(3), 1), "it takes names")

tap.raises(
  function() rigel(graphs.parse "1-2 3-4") end,
  { "not connected (it has 2 components)", "graph:giant()" },
  "a disconnected graph is refused, with the remedy"
)
tap.raises(function() rigel(horo.graph.new {}) end, "no vertices", "so is the empty graph")
tap.raises(function() rigel(path, { landmarks = 5 }) end, "landmarks must be from 1 to", "and too many landmarks")
tap.raises(
  function() rigel(path, { dimension = 33 }) end,
  "dimension must be from 1 to 32",
  "and too many dimensions"
)
tap.done()
