local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local traffic_load = horo.centrality.traffic_load

tap.near(traffic_load(graphs.example_a), { 14, 16, 13, 11, 16, 14 }, 1e-14, "example A")
tap.near(
  traffic_load(graphs.example_b),
  { 35 / 2, 51 / 4, 51 / 4, 35 / 2, 51 / 4, 51 / 4 },
  1e-14,
  "example B: load is not betweenness"
)
tap.equal(traffic_load(horo.generate.path(4)), { 7, 11, 11, 7 }, "example C")
tap.equal(
  traffic_load(graphs.parse("1>2 2>3", 4)),
  { 3, 4, 3, 1 },
  "load follows arcs, and a lone vertex holds its own"
)

for _, kind in ipairs { { "unit lengths" }, { "weights with many ties", function() return math.random(3) end } } do
  tap.all(
    graphs.assorted(kind[2]),
    1e-11,
    "it matches the thesis's procedure: " .. kind[1],
    function(case) return traffic_load(case.graph), plain.traffic_load(case.graph) end
  )
end

local graph = horo.generate.barabasi_albert { n = 700, m = 2, seed = 1 }
tap.near(
  traffic_load(graph):sum(),
  horo.metrics.average_path_length(graph) * 700 * 699 + 700 ^ 2,
  1e-12,
  "the scores add up to the hops plus one of all ordered pairs"
)
tap.equal(traffic_load(graphs.parse "1-2:0.1 2-3:0.2 1-3:0.3"), { 5, 6, 5 }, "rounding hides no tie")
tap.raises(
  function() traffic_load(graphs.parse "a-b:0") end,
  "edge 1 (a-b) has weight 0",
  "a zero weight is refused"
)
tap.done()
