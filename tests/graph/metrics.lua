local horo, tap, graphs = require "horo", require "tap", require "graphs"
local metrics, parse = horo.metrics, graphs.parse

tap.near(
  { metrics.average_path_length(graphs.example_a), metrics.clustering(graphs.example_a) },
  { 1.6, 5 / 18 },
  1e-15,
  "example A"
)
local ring = horo.generate.watts_strogatz { n = 24, k = 4, p = 0 }
tap.near(
  { metrics.average_path_length(ring), metrics.clustering(ring) },
  { 78 / 23, 0.5 },
  1e-15,
  "the ring of Figure 5"
)
tap.equal(metrics.average_path_length(parse "1-2 2-3 4-5"), 5 / 4, "pairs without a path are left out")
tap.equal(metrics.average_path_length(parse "a-b:1 b-c:0 c-d:1 a-c:1"), 6 / 6, "a length may be zero")
tap.equal(metrics.average_path_length(parse "1-2:9", { weights = false }), 1, "weights = false counts hops")
tap.equal(
  tostring(metrics.average_path_length(horo.graph.new { n = 3 })):match "nan",
  "nan",
  "with no paths it is NaN"
)
tap.raises(
  function() metrics.average_path_length(parse "a-b:-1") end,
  "edge 1 (a-b) has weight -1",
  "a negative length is refused"
)
tap.equal(metrics.clustering(parse "1>2 2>1 2>3 3>1 1>1"), 1, "clustering is of the simple, undirected graph")
tap.equal(
  metrics.degree_distribution(parse("1-2 1-3 1-4", 5)),
  { [0] = 0.2, 0.6, 0, 0.2 },
  "shares go by degree, from 0"
)
tap.equal(
  metrics.degree_distribution(parse "1>2 1>3 1>4", { mode = "in" }),
  { [0] = 0.25, 0.75 },
  "or by in-degree"
)
tap.equal(metrics.degree_distribution(horo.graph.new {}), {}, "the empty graph has none")
tap.done()
