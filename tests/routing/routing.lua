local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local routing, hyperboloid = horo.routing, horo.embedding.hyperboloid

local example = horo.embedding.greedy(graphs.example_a)
tap.equal(
  { routing.route(graphs.example_a, example, 4, 6) },
  { { 4, 2, 1, 3, 6 }, true },
  "example A: from 4 to 6 the long way"
)
tap.equal({ routing.route(graphs.example_a, example, "6", 4) }, { { 6, 5, 4 }, true }, "and back the short way")
tap.equal(
  { routing.route(graphs.example_a, example, 2, 2) },
  { { 2 }, true },
  "a packet for its own source has arrived"
)
local path, line = horo.generate.path(4), hyperboloid { { 0 }, { 3 }, { 1 }, { 7 } }
tap.equal({ routing.route(path, line, 1, 3) }, { { 1 }, false }, "example C: from 1 to 3 it sticks at once")
tap.equal({ routing.route(path, line, 1, 3, { rescue = true }) }, { { 1, 2, 3 }, true }, "unless it is rescued")
tap.equal(
  routing.route(graphs.parse "1-3 1-2 2-4 3-4", hyperboloid { { 9 }, { 2 }, { 2 }, { 0 } }, 1, 4),
  { 1, 2, 4 },
  "ties go to the lowest"
)
tap.equal(
  routing.route(graphs.parse "1-2 1-3", hyperboloid { { 1 }, { 1 }, { 1 } }, 1, 3),
  { 1, 3 },
  "the target beats a vertex on its point"
)

-- Gravity-pressure routing, step by step from its description.
local function plain_route(graph, points, source, target, rescue)
  local function distance(v) return v == target and -1 or plain.distance(points[v], points[target]) end
  local route, visits, valley = { source }, {}, nil
  while route[#route] ~= target do
    local v, best = route[#route], nil
    if valley and distance(v) < valley then valley = nil end
    for _, u in ipairs(graph:neighbors(v)) do
      best = distance(u) < distance(best or v) and u or best
    end
    if not best and not rescue then return route end
    valley = valley or not best and distance(v)
    if valley then
      visits[v], best = (visits[v] or 0) + 1, nil
      for _, u in ipairs(graph:neighbors(v)) do
        local lead = best and (visits[best] or 0) - (visits[u] or 0)
        if u ~= v and (not best or lead > 0 or lead == 0 and distance(u) < distance(best)) then best = u end
      end
    end
    route[#route + 1] = best
  end
  return route
end

local small = {}
for _, case in ipairs(graphs.assorted()) do
  small[#small + 1] = case.graph.n > 1 and case.graph.n < 36 and case.graph.m > 1 and case or nil
end
for _, rescue in ipairs { false, true } do
  tap.all(
    small,
    1e-12,
    "evaluate adds up the plain routes of all pairs" .. (rescue and ", rescued" or ""),
    function(case)
      local graph = rescue and case.graph:undirected() or case.graph
      local points, hops =
        graphs.random_points(graph.n, 2, function() return 6 * math.random() - 3 end), plain.distances(graph)
      local stretches, lengths = {}, {}
      for source = 1, graph.n do
        for target = 1, graph.n do
          local route = source ~= target
            and hops[source][target] < math.huge
            and plain_route(graph, points, source, target, rescue)
          if route and route[#route] == target then
            lengths[#lengths + 1], stretches[#stretches + 1] = #route - 1, (#route - 1) / hops[source][target]
          end
        end
      end
      local all = graph.n * (graph.n - 1)
      return routing.evaluate(graph, hyperboloid(points), { rescue = rescue }),
        {
          pairs = all,
          success = #lengths / all,
          hops = horo.vector(lengths):mean(),
          stretch = horo.vector(stretches):mean(),
          max_stretch = horo.vector(stretches):max(),
        }
    end
  )
end

local hubs =
  horo.generate.barabasi_albert { n = 90, m = 2, seed = 1 }:with_edges(graphs.edge_list(horo.generate.star(70)))
local greedy, hops = horo.embedding.greedy(hubs, { root = 90 }), 0
for source = 1, 90 do
  for target = 1, 90 do
    hops = hops + #routing.route(hubs, greedy, source, target) - 1
  end
end
tap.near(
  routing.evaluate(hubs, greedy, {}).hops,
  hops / (90 * 89),
  1e-15,
  "single routes on a greedy embedding are those that evaluate takes"
)

local graph = horo.generate.barabasi_albert { n = 300, m = 2, seed = 1 }
local rigel = horo.embedding.rigel(graph, { seed = 1 })
local all, sample = routing.evaluate(graph, rigel), routing.evaluate(graph, rigel, { pairs = 20000, seed = 1 })
tap.near(
  { sample.pairs, sample.success, sample.stretch },
  { 20000, all.success, all.stretch },
  0.015,
  "a sample of pairs estimates all of them"
)
tap.ok(
  all.success < 1 and routing.evaluate(graph, rigel, { rescue = true }).success == 1,
  "rescue makes delivery certain on Rigel coordinates"
)
tap.all({ 1, 2, 7 }, 0, "threads change no bit", function(threads)
  horo.threads(threads)
  return routing.evaluate(graph, rigel, { pairs = 20000, seed = 1 }), sample
end)
local triangle = horo.generate.complete(3)
tap.near(
  routing.evaluate(triangle, horo.embedding.greedy(triangle)).off_tree,
  1 / 3,
  1e-15,
  "one of a triangle's three edges is off its tree"
)
tap.equal(
  routing.evaluate(horo.generate.path(1), hyperboloid { { 0 } }, { pairs = 5 }).pairs,
  0,
  "one vertex has no pairs"
)
tap.equal(
  { routing.route(graphs.parse "1-2 3-4", line, 1, 3, { rescue = true }) },
  { { 1 }, false },
  "rescue gives up where there is no path"
)

tap.equal(routing.relieve(graphs.example_a, 2), 3, "relieve picks the lowest of the farthest vertices")
local hub = horo.centrality.degree(graph):top(1)[1]
local function hub_load(root)
  return horo.centrality.hyperbolic_load(graph, horo.embedding.greedy(graph, { root = root }))[hub]
end
tap.ok(hub_load(routing.relieve(graph, hub)) < hub_load(hub), "which takes load off the hub")
local model = { tree_degree = 4, mean_degree = 6, levels = 5, level = 4 }
tap.near(routing.shortcut_probability(model), 1 - (8 / 9) ^ 2, 1e-15, "equation 5.8")

model.level = 6
tap.raises(
  function() routing.shortcut_probability(model) end,
  "level must be an integer from 1 to 5",
  "a level past the tree is refused"
)
tap.raises(
  function() routing.evaluate(path, rigel) end,
  { "of another graph", "embed this graph" },
  "so is another graph's embedding"
)
tap.raises(
  function() routing.route(graphs.parse "1>2 3>4", line, 1, 2, { rescue = true }) end,
  "graph:undirected()",
  "and rescue on a digraph"
)
tap.done()
