local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local geometry = horo.geometry

tap.near(geometry.hyperboloid_distance({ 0 }, { 3 }), 1.818446, 1e-6, "example C's distance")
tap.near(geometry.disk_distance({ -0.25, -0.125 }, { 0.3197815182, -0.8756001934 }), 3.445782, 1e-6, "example A's")
tap.near(
  { geometry.to_disk { 0.75, 0 }, geometry.to_hyperboloid { 1 / 3, 0 } },
  { { 1 / 3, 0 }, { 0.75, 0 } },
  1e-15,
  "z = x / (1 + x0), and back"
)
tap.near(
  { geometry.circle_length(math.log(2)), geometry.circle_area(math.log(2)) },
  { 1.5 * math.pi, 0.5 * math.pi },
  1e-15,
  "a circle's length is 2 pi sinh r, and its area 2 pi (cosh r - 1)"
)
tap.near(
  { geometry.circle_length(1e-9) * 1e9, geometry.circle_area(1e-9) * 1e18 },
  { 2 * math.pi, math.pi },
  1e-15,
  "a tiny circle is Euclid's"
)
tap.raises(
  function() geometry.disk_distance({ 1, 0 }, { 0, 0 }) end,
  "z must lie inside the unit disk",
  "the rim is refused"
)
tap.raises(
  function() geometry.circle_area(-1) end,
  "radius must be a number of at least 0",
  "and a negative radius"
)

local graph = horo.generate.tree { n = 7 }
for _, embedding in ipairs {
  horo.embedding.hyperboloid(graphs.random_points(7, 2, function() return 8 * math.random() - 4 end)),
  horo.embedding.greedy(graph),
  horo.embedding.greedy(graph, { model = "half_plane" }),
} do
  tap.all(
    { {}, { center = 1 }, { center = 5 } },
    1e-5,
    embedding.model .. ": polar coordinates keep all distances, about any centre",
    function(options)
      local radii, angles = embedding:polar(options)
      local points, got, expected = {}, { options.center and radii[options.center] or 0 }, { 0 }
      for v = 1, 7 do
        local sinh = geometry.circle_length(radii[v]) / (2 * math.pi)
        points[v] = { sinh * math.cos(angles[v]), sinh * math.sin(angles[v]) }
        for u = 1, v - 1 do
          got[#got + 1], expected[#got + 1] = plain.distance(points[u], points[v]), embedding:distance(u, v)
        end
      end
      return got, expected
    end
  )
end
local long = horo.embedding.greedy(horo.generate.star(2000))
tap.near(
  long:distance(1, 2000) - long:distance(1, 1999),
  math.log(4),
  1e-9,
  "far past a double's range, each further leaf is log 4 farther"
)
tap.raises(
  function() horo.embedding.rigel(graph):polar() end,
  "dimension = 2",
  "only a plane has polar coordinates"
)
tap.done()
