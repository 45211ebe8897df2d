-- The k-means kernels never hold the matrix of points. They must agree with a version that does.
local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain_kmeans"
local result = require "horo.clustering.result"
local clustering = horo.clustering

local cases = {}
local function add(name, graph, tau)
  cases[#cases + 1] = { name = name, graph = graph, tau = tau, space = plain.space(graph, tau) }
end
for index, case in ipairs(graphs.assorted()) do
  if case.graph.n <= 40 then add(case.name, case.graph, index % 4 + 1) end
end
for index, case in ipairs(graphs.assorted(function() return math.random(8) / 4 end)) do
  if index % 3 == 0 and case.graph.n <= 40 then add("weighted " .. case.name, case.graph, 3) end
end
-- Here a wave stays sparse to the end.
add("long ring", horo.generate.watts_strogatz { n = 100, k = 2, p = 0.02 }, 1)

local function options_of(case, options)
  options.tau, options.weights = case.tau, true
  return options
end

tap.all(cases, 1e-12, "points", function(case)
  local n = case.graph.n
  return n > 0 and clustering.signal_similarity(case.graph, n, options_of(case, {})), case.space.points[n] or false
end)

for _, boost in ipairs { "none", "literal", "scaled" } do
  tap.all(cases, 1e-8, "the decision graph, with the boost " .. boost, function(case)
    local got = clustering.decision_graph(case.graph, options_of(case, { boost = boost }))
    return { rank = got.rank, separation = got.separation, score = got.score, k = got.k, seeds = got.seeds },
      plain.decision(case.space, boost)
  end)
end

for _, medoids in ipairs { false, true } do
  for _, k in ipairs { 3, 19 } do
    tap.all(cases, 1e-9, ("%s for k = %d"):format(medoids and "medoids" or "means", k), function(case)
      local options = { k = case.graph.n >= k and k or nil, seeds = "random", restarts = 1, medoids = medoids }
      local got = clustering.kmeans(case.graph, options_of(case, options))
      local labels, distortion = plain.kmeans(case.space, got.seeds, medoids)
      return { got:membership(), got.distortion }, { result.partition(case.graph, labels):membership(), distortion }
    end)
  end
end

for _, squared in ipairs { true, false } do
  tap.all(
    cases,
    1e-8,
    ("the silhouette, by %s distances"):format(squared and "squared" or "plain"),
    function(case, index)
      local labels = {}
      for v = 1, case.graph.n do
        labels[v] = math.random(index % 2 == 0 and 3 or 25)
      end
      local partition = result.partition(case.graph, labels)
      local _, values = clustering.silhouette(case.graph, partition, options_of(case, { squared = squared }))
      return values, plain.silhouette(case.space, labels, squared)
    end
  )
end

local graph = graphs.with_random_weights(horo.generate.barabasi_albert { n = 300, m = 2 }, math.random)
local function everything()
  local means = clustering.kmeans(graph, { k = 40, boost = "scaled", weights = true })
  local medoids = clustering.kmeans(graph, { k = 20, medoids = true, weights = false })
  return {
    { means.decision.rank, means.decision.score, means:membership(), means.silhouette, means.distortion },
    { medoids.decision.score, medoids.medoids, clustering.silhouette(graph, medoids, { squared = false }) },
  }
end
horo.threads(1)
local path, available = horo.simd()
local expected, settings = everything(), { { 2, path }, { 7, path } }
for _, simd in ipairs(available) do
  settings[#settings + 1] = simd ~= path and { 2, simd } or nil
end
tap.all(settings, 0, "the same bits on 1, 2 and 7 threads; " .. table.concat(available, ", "), function(setting)
  horo.threads(setting[1])
  horo.simd(setting[2])
  return everything(), expected
end)

require "interrupt" { { "kmeans(g, { tau = 60 })", "separating" } }
tap.done()
