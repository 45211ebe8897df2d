local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local hyperbolic_load, hyperboloid = horo.centrality.hyperbolic_load, horo.embedding.hyperboloid

local path = horo.generate.path(4)
tap.near(
  { hyperbolic_load(path, hyperboloid { { 0 }, { 3 }, { 1 }, { 7 } }) },
  { { 5, 7, 7, 5 }, { delivered = 1 / 3 } },
  1e-15,
  "example C: load that sticks counts where it does"
)
tap.equal(
  { hyperbolic_load(path, hyperboloid { { 0 }, { 1 }, { 2 }, { 3 } }) },
  { { 7, 11, 11, 7 }, { delivered = 1 } },
  "on points in the path's order it is TLC"
)

-- Example A's greedy embedding, moved from the Poincaré disk to the hyperboloid.
local disk = {
  { -0.25, -0.125 },
  { -0.4352941176, -0.3411764706 },
  { 0.3197815182, -0.8756001934 },
  { -0.5475028553, -0.7745618693 },
  { -0.2951245275, -0.9467296190 },
  { 0.4109414452, -0.8818721496 },
}
for _, z in ipairs(disk) do
  local scale = 2 / (1 - z[1] ^ 2 - z[2] ^ 2)
  z[1], z[2] = scale * z[1], scale * z[2]
end
tap.near(
  hyperbolic_load(graphs.example_a, hyperboloid(disk)),
  { 65 / 3, 89 / 4, 55 / 3, 37 / 3, 23 / 2, 12 },
  1e-14,
  "example A"
)
tap.near(
  hyperbolic_load(graphs.example_a, hyperboloid(disk), { rule = "closest" }),
  { 19, 19, 16, 11, 12, 12 },
  1e-14,
  "example A, to the closest only"
)

local SITES = { 0.3, 1.7, -2.9, 5.3 }
local LAYOUTS = {
  { name = "spread out", dimension = 3, draw = function() return 6 * math.random() - 3 end },
  { name = "shared by many vertices", dimension = 1, draw = function() return SITES[math.random(4)] end },
  { name = "all the same", dimension = 2, draw = function() return 1 end },
}
for _, layout in ipairs(LAYOUTS) do
  for _, options in ipairs { {}, { rule = "closest" }, { threshold = 0.4 }, { rule = "closest", threshold = 0.4 } } do
    local label = ("it matches the thesis's procedure: points %s, rule %s, threshold %g"):format(
      layout.name,
      options.rule or "all",
      options.threshold or 0
    )
    tap.all(graphs.assorted(), 1e-11, label, function(case)
      local points = graphs.random_points(case.graph.n, layout.dimension, layout.draw)
      local scores, traffic = hyperbolic_load(case.graph, hyperboloid(points), options)
      return { scores, traffic.delivered }, { plain.hyperbolic_load(case.graph, points, options) }
    end)
  end
end

-- Seen from the far end, these keys agree in all the bits that the radix sort looks at.
local huddle, long_path = { { -1e30 } }, horo.generate.path(300)
for v = 2, 300 do
  huddle[v] = { 1 + v * 1e-9 }
end
tap.near(
  hyperbolic_load(long_path, hyperboloid(huddle)),
  horo.centrality.traffic_load(long_path),
  1e-13,
  "distances that differ only in their last digits are still put in order"
)

local named = graphs.parse "a-b b-c"
local embedding = horo.embedding.rigel(named)
tap.equal(
  #hyperbolic_load(named:with_edges { { "a", "c" } }, embedding),
  3,
  "an embedding serves after edges change"
)
tap.raises(
  function() hyperbolic_load(graphs.parse "x-y y-z", embedding) end,
  "of another graph",
  "but not for other vertices"
)
tap.raises(
  function() hyperbolic_load(path, hyperboloid { { 0 } }) end,
  "1 points but the graph has 4",
  "nor for more of them"
)
tap.raises(
  function() hyperbolic_load(named, named) end,
  "expected an embedding, got a graph",
  "a graph is no embedding"
)
tap.raises(
  function() hyperbolic_load(named, embedding, { rule = "nearest" }) end,
  '"all" or "closest"',
  "rules are listed"
)
tap.raises(
  function() hyperbolic_load(named, embedding, { threshold = -1 }) end,
  "at least 0",
  "a threshold is not negative"
)
tap.done()
