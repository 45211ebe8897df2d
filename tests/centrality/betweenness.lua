local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local betweenness, edge_betweenness = horo.centrality.betweenness, horo.centrality.edge_betweenness
local parse = graphs.parse

tap.near(betweenness(graphs.example_a), { 1.5, 2.5, 1, 0, 2.5, 1.5 }, 1e-14, "example A")
tap.near(betweenness(graphs.example_b), { 10 / 3, 5 / 6, 5 / 6, 10 / 3, 5 / 6, 5 / 6 }, 1e-14, "example B")

for _, kind in ipairs { { "unit lengths" }, { "weights with many ties", function() return math.random(3) / 4 end } } do
  local cases = graphs.assorted(kind[2])
  for _, cutoff in ipairs { math.huge, 1, 2.5 } do
    tap.all(
      cases,
      1e-11,
      ("vertices and edges match the definition: %s, cutoff %g"):format(kind[1], cutoff),
      function(case)
        local options = { cutoff = cutoff }
        return { betweenness(case.graph, options), edge_betweenness(case.graph, options) }, {
          plain.betweenness(case.graph, cutoff),
        }
      end
    )
  end
end

tap.near(
  betweenness(horo.generate.star(6), { normalized = true }),
  { 1, 0, 0, 0, 0, 0 },
  0,
  "normalized, a star's centre is 1"
)
tap.near(betweenness(parse "1>2 2>3", { normalized = true }), { 0, 0.5, 0 }, 0, "a digraph has twice the pairs")
tap.near(
  edge_betweenness(parse "1-2 2-3", { normalized = true }),
  { 2 / 3, 2 / 3 },
  1e-15,
  "edges divide by all pairs"
)
tap.equal(betweenness(parse "1-2", { normalized = true }), { 0, 0 }, "without a pair there is no division by zero")
tap.equal(betweenness(parse "1-2:1 2-3:1 1-3:5", { weights = false }), { 0, 0, 0 }, "weights = false counts hops")

-- Faults that other tools have had.
tap.all(
  { "a-b:0.1 b-c:0.2 a-c:0.3", "a-c:0.3 b-c:0.2 a-b:0.1", "b-c:0.2 c-a:0.3 b-a:0.1" },
  1e-15,
  "0.1 + 0.2 ties with 0.3, in any edge order",
  function(edges)
    local score = betweenness(parse(edges))
    return { score.a, score.b, score.c }, { 0, 0.5, 0 }
  end
)
tap.all(
  { 1e-300, 1e-12, 1, 1e12, 1e300 },
  0,
  "no scale of weights invents a tie",
  function(scale) return betweenness(parse "1-2 2-3 1-3":with_weights { scale, 2 * scale, 4 * scale }), { 0, 1, 0 } end
)
tap.equal(
  betweenness(parse "1-2:1e15 2-3:1 1-3:1000000000000002"),
  { 0, 1, 0 },
  "integer weights are compared exactly"
)
local tenths = graphs.assorted(function() return math.random(5) end)
tap.all(tenths, 1e-11, "weights in tenths give the scores of whole ones", function(case)
  local weights = {}
  for _, _, weight in case.graph:edges() do
    weights[#weights + 1] = weight / 10
  end
  return betweenness(case.graph:with_weights(weights), { cutoff = 0.7 }), betweenness(case.graph, { cutoff = 7 })
end)

local grid = betweenness(horo.generate.grid { rows = 40, columns = 40 })
tap.near({ grid:max(), grid:sum() }, { 45701.730221, 32832800 }, 1e-10, "path counts past 64 bits")

local squares = {}
for joint = 1, 3298, 3 do
  for side = 1, 2 do
    table.move({ { joint, joint + side }, { joint + side, joint + 3 } }, 1, 2, #squares + 1, squares)
  end
end
local chain = horo.graph.new { edges = squares }
tap.near(betweenness(chain)[1651], 1650 ^ 2 + 1, 1e-12, "path counts past a double")
tap.near(
  betweenness(graphs.with_random_weights(chain, function() return 0.3 end))[1651],
  1650 ^ 2 + 1,
  1e-12,
  "and with weights"
)
tap.near(
  edge_betweenness(chain):sum(),
  horo.metrics.average_path_length(chain) * 3301 * 3300 / 2,
  1e-12,
  "and by edge, where the scores add up to the distances"
)

tap.raises(
  function() betweenness(parse "a-b:1 b-c:0 c-d:1 a-c:1") end,
  { "edge 2 (b-c) has weight 0", "weights = false" },
  "a zero weight is refused, naming the edge"
)
tap.raises(function() edge_betweenness(parse "a>b:-1") end, "edge 1 (a>b) has weight -1", "so is a negative one")
tap.raises(
  function() betweenness(parse "a-b:1e308 b-c:1e308") end,
  "too large to add up",
  "and lengths that overflow"
)
local path = horo.generate.path(5)
tap.equal(betweenness(path, { cutoff = 1.5 }), { 0, 0, 0, 0, 0 }, "a cutoff of 1.5 lets in no path of 2")
tap.equal(betweenness(path, { cutoff = 2 }), { 0, 1, 1, 1, 0 }, "a cutoff of 2 lets in those alone")

tap.raises(
  function() betweenness(path, { cutof = 2 }) end,
  "unknown option 'cutof'; did you mean 'cutoff'?",
  "a misspelt option gets a suggestion"
)
tap.raises(
  function() betweenness(path, { cutoff = 0 / 0 }) end,
  "cutoff must be a number of at least 0, not NaN",
  "NaN is refused"
)
tap.done()
