-- The measures of distance, against sums over all pairs.
local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local centrality, metrics, parse = horo.centrality, horo.metrics, graphs.parse

local function weight(distance) return distance < 4 and 10 - distance * distance or nil end

local function by_definition(graph, mode)
  local distance = plain.distances(mode == "all" and graph:undirected { repeats = "keep" } or graph)
  local sums =
    { reach = {}, farness = {}, harmonic = {}, decay = {}, shell_sum = {}, eccentricity = {}, closeness = {} }
  for v = 1, graph.n do
    for _, values in pairs(sums) do
      values[v] = 0
    end
    for u = 1, graph.n do
      local d = mode == "in" and distance[u][v] or distance[v][u]
      if u ~= v and d < math.huge then
        for name, term in pairs { reach = 1, farness = d, harmonic = 1 / d, decay = 0.3 ^ d, shell_sum = weight(d) } do
          sums[name][v] = sums[name][v] + term
        end
        sums.eccentricity[v] = math.max(sums.eccentricity[v], d)
      end
    end
    sums.closeness[v] = sums.reach[v] > 0 and sums.reach[v] / sums.farness[v] or 0
  end
  return sums
end

local cases = graphs.assorted()
for _, case in ipairs(graphs.assorted(function() return math.random(0, 6) / 2 end)) do
  cases[#cases + 1] = { name = "weighted " .. case.name, graph = case.graph }
end
for index = 1, #cases do
  local case = cases[index]
  for _, mode in ipairs(case.graph.directed and case.graph.n < 40 and { "in", "all" } or {}) do
    cases[#cases + 1] = { name = case.name .. " " .. mode, graph = case.graph, mode = mode }
  end
end
for _, case in ipairs(cases) do
  case.sums = by_definition(case.graph, case.mode)
end

tap.all(cases, 1e-12, "one pass gives every sum", function(case)
  local shells, got = centrality.shells(case.graph, { mode = case.mode, delta = 0.3, weight = weight }), {}
  for name in pairs(case.sums) do
    got[name] = shells[name]
  end
  return got, case.sums
end)
tap.all(cases, 1e-12, "so does each measure's own function", function(case)
  local graph, options, sums = case.graph, { mode = case.mode }, case.sums
  return {
    centrality.closeness(graph, options),
    centrality.harmonic(graph, options),
    centrality.decay(graph, { mode = case.mode, delta = 0.3 }),
    centrality.shell_sum(graph, weight, options),
    centrality.eccentricity(graph, options),
  }, { sums.closeness, sums.harmonic, sums.decay, sums.shell_sum, sums.eccentricity }
end)
tap.all(cases, 0, "bounds give the diameter and the radius", function(case)
  local options, eccentricity = { mode = case.mode }, horo.vector(case.sums.eccentricity)
  return { metrics.diameter(case.graph, options), metrics.radius(case.graph, options) }, {
    eccentricity:max() or 0,
    eccentricity:min() or 0,
  }
end)

-- Several batches of sources, against one search at a time.
local large = {
  horo.generate.barabasi_albert { n = 1300, m = 3 },
  horo.generate.erdos_renyi { n = 1500, m = 1100 },
  horo.generate.erdos_renyi { n = 1025, m = 2500, directed = true },
  horo.generate.grid { rows = 25, columns = 45 },
  horo.generate.cycle(700),
}
tap.all(large, 0, "more than 512 sources", function(graph)
  local shells, got, expected = centrality.shells(graph), {}, {}
  for v = 1, graph.n, 7 do
    local sizes, farness = metrics.shell_sizes(graph, v), 0
    for hops, size in ipairs(sizes) do
      farness = farness + hops * size
    end
    got[v], expected[v] = { shells.farness[v], shells.eccentricity[v] }, { farness, #sizes }
  end
  got.extremes, expected.extremes =
    { metrics.diameter(graph), metrics.radius(graph) }, { shells.diameter, shells.radius }
  return got, expected
end)
tap.equal(
  centrality.harmonic(horo.generate.star(70000), { vertices = { 1 } })[1],
  69999,
  "a shell of over 2^16 vertices"
)

local karate = horo.datasets.load "karate"
tap.near(centrality.decay(horo.generate.path(4)), { 1.952, 2.24, 2.24, 1.952 }, 1e-15, "the path of four, at 0.8")
tap.equal(
  { metrics.shell_sizes(karate, 1), metrics.shell_sizes(karate, 34) },
  { { 16, 9, 8 }, { 17, 6, 9, 1 } },
  "karate's shells"
)
local raw, share, closeness =
  centrality.decay(karate), centrality.decay(karate, { normalized = true }), centrality.closeness(karate)
tap.near(
  { raw[1], share[1], closeness[1], raw[34], share[34], closeness[34] },
  { 22.656, 0.858182, 0.568966, 22.4576, 0.850667, 0.55 },
  5e-7,
  "karate's leaders"
)
tap.near(horo.stats.linear_fit(share, closeness).r_squared, 0.9817, 5e-5, "karate's R²")
tap.equal(
  centrality.decay(karate, { delta = { 0.1, 0.8 } }),
  { centrality.decay(karate, { delta = 0.1 }), raw },
  "several deltas at once"
)
tap.equal(centrality.shell_sum(karate, { 1 }), centrality.degree(karate), "the first shell alone is the degree")
tap.near(
  centrality.harmonic(horo.generate.star(5), { normalized = true }),
  { 1, 0.625, 0.625, 0.625, 0.625 },
  1e-15,
  "normalized harmonic"
)

local apart = parse("1-2 2-3 4-5", 6)
tap.near(centrality.closeness(apart), { 2 / 3, 1, 2 / 3, 1, 1, 0 }, 1e-15, "closeness is by component")
tap.near(
  centrality.closeness(apart, { convention = "scaled" }),
  { 4 / 15, 0.4, 4 / 15, 0.2, 0.2, 0 },
  1e-15,
  "or scaled by size"
)
tap.near(centrality.closeness(apart, { convention = "raw" }), { 1 / 3, 1 / 2, 1 / 3, 1, 1, 0 }, 1e-15, "or raw")
tap.equal(centrality.harmonic(apart), { 1.5, 2, 1.5, 1, 1, 0 }, "harmonic makes up no distance")
tap.equal(centrality.decay(apart, { delta = 0.5 }), { 0.75, 1, 0.75, 0.5, 0.5, 0 }, "nor does decay")
tap.equal(centrality.shells(horo.generate.path(7)).farness, { 21, 16, 13, 12, 13, 16, 21 }, "the survey's line")

local chosen = centrality.decay(karate, { vertices = { "34", 1, 34 } })
tap.equal(
  { chosen[1], chosen[34], chosen[2] ~= chosen[2] },
  { raw[1], raw[34], true },
  "chosen vertices alone are scored"
)
local lengths = parse "a-b:1 b-c:2.5"
tap.equal(
  centrality.shell_sum(lengths, math.floor, { vertices = { "c" } }).c,
  5,
  "also under a user's weight of lengths"
)
tap.equal(centrality.harmonic(lengths, { weights = false }), { 1.5, 2, 1.5 }, "weights = false counts hops")

local function fragile(distance) return assert(distance <= 5, "too far") and 1 end
tap.equal(centrality.shell_sum(karate, fragile):min(), 33, "a weight need not work past the diameter")
for _, refusal in ipairs {
  { "too far", centrality.shell_sum, horo.generate.path(7), fragile },
  { "weight at distance 2 must be a finite number, not inf", centrality.shell_sum, karate, { 1, math.huge } },
  { "a list weighs hops", centrality.shell_sum, lengths, { 1 } },
  { "delta must be a number above 0 and below 1", centrality.decay, karate, { delta = 0 } },
  { "not 1", centrality.decay, karate, { delta = 1 } },
  { "not NaN", centrality.decay, karate, { delta = 0 / 0 } },
  { "delta[2] must be", centrality.decay, karate, { delta = { 0.5, -1 } } },
  { "edge 2 (b-c) has weight -1", centrality.closeness, parse "a-b:1 b-c:-1" },
  { "edge 1 (a>b) has weight -2", metrics.diameter, parse "a>b:-2" },
  { 'no vertex is named "x"', centrality.harmonic, karate, { vertices = { "x" } } },
} do
  tap.raises(function() refusal[2](refusal[3], refusal[4]) end, refusal[1], refusal[1])
end
tap.done()
