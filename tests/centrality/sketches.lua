local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local centrality, generate = horo.centrality, horo.generate

local function mean_error(estimate, exact) return (((estimate / exact - 1) ^ 2) ^ 0.5):mean() end

local replayed, report = centrality.decay(generate.path(4), { initial = { 1, 2, 1, 4 } })
tap.near(replayed, { 4.7162, 6.4123, 6.2055, 5.9986 }, 1e-5, "the worked example of one bitmap")
tap.equal(report, { method = "fm", error = 0.78, rounds = 3 }, "and its report")

-- The paper's rounds in full, with every vertex and every neighbour in each.
local function plain_bitmaps(graph, bitmaps)
  local function estimate(bitmap) return (~bitmap & bitmap + 1) / 0.77351 end
  local scores = (horo.vector(bitmaps) * 0):totable()
  for round = 1, graph.n do
    local merged = {}
    for v, bitmap in ipairs(bitmaps) do
      for _, u in ipairs(graph:neighbors(v)) do
        bitmap = bitmap | bitmaps[u]
      end
      merged[v], scores[v] = bitmap, scores[v] + 0.8 ^ round * (estimate(bitmap) - estimate(bitmaps[v]))
    end
    bitmaps = merged
  end
  return scores
end

local cases = graphs.assorted()
tap.all(cases, 1e-12, "skipping what did not change alters nothing", function(case)
  local bitmaps = {}
  for v = 1, case.graph.n do
    bitmaps[v] = 1 << math.floor(-math.log(1 - math.random(), 2))
  end
  return centrality.decay(case.graph, { initial = bitmaps }), plain_bitmaps(case.graph, bitmaps)
end)
tap.all(
  cases,
  0,
  "a calibrated first shell is exact",
  function(case)
    return centrality.shell_sum(case.graph, { 1 }, { registers = 16 }), centrality.shell_sum(case.graph, { 1 })
  end
)
for _, options in ipairs { { registers = 16 }, { bitmaps = 1, calibrate = true } } do
  options.mode = "all"
  tap.all(
    cases,
    1e-12,
    "and so is the size of each component",
    function(case)
      return centrality.shells(case.graph, options).reach, centrality.shells(case.graph, { mode = "all" }).reach
    end
  )
end
tap.all(cases, 0.02, "with many registers a sketch is nearly exact", function(case)
  local sketch, exact =
    centrality.shells(case.graph, { registers = 65536, seed = 1 }), centrality.shells(case.graph)
  return {
    sketch.harmonic / math.max(1, exact.harmonic:max() or 0),
    sketch.eccentricity:mean() > exact.eccentricity:mean(),
  }, { exact.harmonic / math.max(1, exact.harmonic:max() or 0), false }
end)

-- Each counter of a star ends up counting all of it, so its spread over seeds is the counter's error.
for _, options in ipairs { { registers = 64 }, { bitmaps = 16 } } do
  local star, ratios, promised = generate.star(2000), {}, nil
  for seed = 1, 100 do
    options.seed, options.calibrate = seed, false
    local reach, sketch = centrality.shell_sum(star, { 1 }, options)
    ratios[seed], promised = reach[1] / 1999, sketch.error
  end
  local spread = horo.stats.summary(ratios)
  tap.near(spread.mean, 1, 0.07, "a counter is nearly unbiased")
  tap.near(spread.sd / promised, 1, 0.25, "and errs as it reports")
end

local graph = generate.barabasi_albert { n = 3000, m = 3, seed = 1 }
local exact = centrality.shells(graph, { delta = { 0.2, 0.8 } })
local sketch = centrality.shells(graph, { method = "hll", seed = 1 })
tap.ok(mean_error(sketch.decay, exact.decay[2]) < 0.02, "HyperLogLog's decay is within 2%")
tap.ok(mean_error(sketch.closeness, exact.closeness) < 0.02, "and its closeness")
tap.near(
  { sketch.effective_diameter, sketch.average_path_length },
  { exact.effective_diameter, exact.average_path_length },
  0.03,
  "and its distances"
)
tap.near(sketch.distribution[4], exact.distribution[4], 0.05, "and their distribution")
tap.ok(
  mean_error(centrality.decay(graph, { method = "fm", seed = 1 }), exact.decay[2]) < 0.3,
  "64 bitmaps are within 3 errors"
)
tap.equal(centrality.decay(graphs.parse("1-2", 3), { method = "fm" })[3], 0, "an isolated vertex scores 0")

local reranked = centrality.decay(graph, { delta = { 0.2, 0.8 }, bitmaps = 4, rerank = 20, seed = 2 })
tap.all(reranked, 0, "re-ranking makes the top k exact", function(scores, index)
  local got, expected = {}, {}
  for place, v in ipairs(exact.decay[index]:top(20)) do
    got[place], expected[place] = { scores:top(20)[place], scores[v] }, { v, exact.decay[index][v] }
  end
  return got, expected
end)
tap.equal(select("#", centrality.decay(graph)), 1, "an exact result has no report")

local large = "print(select(2, horo.centrality.harmonic(horo.generate.star(100001), { %s })))"
local chosen, asked = sandbox.lua(large:format ""), sandbox.lua(large:format "registers = 16")
tap.contains(
  chosen.errors .. chosen.output,
  { "estimate by HyperLogLog", "error = 0.065" },
  "a sketch that horo picks says so"
)
tap.equal(asked.errors, "", "one that the user picks does not")

for _, refusal in ipairs {
  { "a power of two from 16", { registers = 100 } },
  { 'bitmaps is an option of method = "fm", not of "hll"', { method = "hll", bitmaps = 4 } },
  { "leave out either vertices or the method", { method = "fm", vertices = { 1 } } },
  { "initial needs a value for each of the 3000 vertices", { initial = { 1 } } },
} do
  tap.raises(function() centrality.decay(graph, refusal[2]) end, refusal[1], refusal[1])
end

if sandbox.data "facebook_combined.txt.gz" then
  local facebook = horo.datasets.load "facebook"
  local shells = centrality.shells(facebook)
  local decay = shells.decay / (0.8 * 4038)
  local top = decay:top(1)[1]
  tap.near(
    horo.stats.linear_fit(decay, shells.closeness),
    { slope = 0.57, intercept = -0.0474, r_squared = 0.9799 },
    5e-5,
    "Facebook's exact line"
  )
  tap.equal(
    { facebook:name(top), horo.metrics.shell_sizes(facebook, top) },
    { "107", { 1045, 1641, 1093, 117, 142 } },
    "its top vertex"
  )
  tap.near({ decay[top], shells.closeness[top] }, { 0.786376, 0.459699 }, 5e-7, "and that one's scores")
  local summary = horo.metrics.summary(facebook)
  tap.near(
    { summary.clustering, summary.transitivity, summary.density, summary.average_path_length, summary.diameter },
    { 0.606, 0.519, 0.0108, 3.69, 8 },
    1e-3,
    "its statistics"
  )
end
tap.done()
