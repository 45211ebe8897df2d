local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local hyperboloid = horo.embedding.hyperboloid

local line = hyperboloid { { 0 }, { 3 }, { 1 }, { 7 } }
tap.near(line:distance(1, 2), 1.818446, 1e-6, "example C: the distance from 1 to 2")
tap.equal({ line.n, line.dimension, line:point(4), line:distance(3, 3) }, { 4, 1, { 7 }, 0 }, "it keeps its points")
tap.equal(tostring(line), "hyperboloid embedding: 4 points in 1 dimension", "it prints a summary")

local points = graphs.random_points(40, 5, function() return 8 * math.random() - 4 end)
local cloud = hyperboloid(points)
tap.all(points, 1e-12, "distances follow the cosine law, both ways", function(point, v)
  local expected = plain.distance(point, points[1])
  return { cloud:distance(v, 1), cloud:distance(1, v) }, { expected, expected }
end)

local rim = (math.exp(40) - math.exp(-40)) / 2
tap.near(
  hyperboloid { { rim, 0 }, { rim, rim * 1e-17 } }:distance(1, 2),
  1.117814008851395,
  1e-14,
  "two points at radius 40, 1e-17 radians apart, keep their distance"
)
tap.near(
  hyperboloid { { 1e150 }, { -1e150 } }:distance(1, 2),
  2 * math.log(2e150),
  1e-14,
  "the farthest points do too"
)

local pair = graphs.parse "a-b"
tap.near(
  hyperboloid({ { 0 }, { 3 } }, { graph = pair }):distance("a", "b"),
  1.818446,
  1e-6,
  "a graph lends its names"
)

for _, case in ipairs {
  { { { 1, 2 }, { 1 } }, "point 2 has 1 coordinates, but point 1 has 2" },
  { { { 1 }, { "2" } }, 'point 2: expected a number, got "2"' },
  { { { 1 }, 2 }, "point 2: expected a list of coordinates" },
  { { { 1 }, { 0 / 0 } }, "coordinate 1 of point 2" },
  { { { 1e200 } }, "must be within 1e+150" },
  { { {} }, "a point needs 1 to 1000 coordinates" },
  { "points", "points must be a list" },
} do
  tap.raises(function() hyperboloid(case[1]) end, case[2], "refused: " .. case[2])
end
tap.raises(
  function() hyperboloid({ { 0 } }, { graph = pair }) end,
  "2 vertices, but there are 1",
  "a wrong graph is refused"
)
tap.raises(function() line:distance(1, 5) end, "there is no vertex 5", "so is a vertex out of range")
tap.done()
