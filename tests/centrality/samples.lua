local horo, tap, graphs = require "horo", require "tap", require "graphs"
local centrality = horo.centrality

local graph = graphs.parse "1-2 1-3 2-4 2-5 3-6 4-5 5-6 6-7 7-8"
local weighted_digraph = graphs.parse "1>2:1 1>3:2 2>3:1 3>4:1 4>1:3 4>5:1 6>4:1"
local embedding = horo.embedding.rigel(graph, { seed = 1 })

local MEASURES = {
  { name = "betweenness", run = function(options) return centrality.betweenness(graph, options) end },
  {
    name = "weighted betweenness",
    run = function(options) return centrality.betweenness(weighted_digraph, options) end,
  },
  { name = "edge betweenness", run = function(options) return centrality.edge_betweenness(graph, options) end },
  { name = "load", run = function(options) return centrality.traffic_load(graph, options) end },
  { name = "weighted load", run = function(options) return centrality.traffic_load(weighted_digraph, options) end },
  { name = "HTLC", run = function(options) return (centrality.hyperbolic_load(graph, embedding, options)) end },
}

tap.all(
  MEASURES,
  0,
  "a sample of all the vertices, or more, is exact",
  function(measure) return measure.run { samples = 100 }, measure.run() end
)
tap.all(MEASURES, 0.05, "estimates average to the exact scores", function(measure)
  local sum = 0
  for seed = 1, 3000 do
    sum = sum + measure.run { samples = 3, seed = seed }
  end
  return sum / 3000, measure.run()
end)
tap.all(MEASURES, 0, "a seed fixes the estimate, which is not the exact one", function(measure)
  local estimate = measure.run { samples = 3, seed = 5 }
  return { estimate, tap.difference(estimate, measure.run(), 1e-9) ~= nil }, {
    measure.run { samples = 3, seed = 5 },
    true,
  }
end)

-- On a cycle every endpoint adds the same total, so the sum of any estimate is exact.
local cycle = horo.generate.cycle(41)
tap.near(
  centrality.betweenness(cycle, { samples = 19 }):sum(),
  41 * 20 * 19 / 2,
  1e-13,
  "betweenness is on the exact scale"
)
tap.near(centrality.traffic_load(cycle, { samples = 19 }):sum(), 41 * (20 * 21 + 41), 1e-13, "and so is load")
local _, traffic = centrality.hyperbolic_load(horo.generate.complete(8), embedding, { samples = 2 })
tap.near(traffic.delivered, 1, 1e-14, "the delivered fraction is of the sampled load")
tap.raises(
  function() centrality.betweenness(graph, { samples = 0 }) end,
  "samples must be an integer from 1",
  "none is refused"
)
tap.done()
