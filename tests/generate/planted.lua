-- Generators with a known truth, against what their models promise.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local generate = horo.generate

local function is_simple(graph) return graph:simplify().m == graph.m end

local function mixing(truth) return #horo.clustering.boundary_edges(truth) / truth.graph.m end

local standard = {}
for _, mu in ipairs { 0, 0.1, 0.3, 0.6, 1 } do
  standard[#standard + 1] = { n = 1000, mu = mu, seed = #standard }
  standard[#standard + 1] = { n = 1000, mu = math.max(mu, 0.1), min_size = 10, max_size = 50, seed = #standard }
end
tap.all(standard, 0.005, "an LFR graph is simple, and has the mixing, degrees and sizes asked for", function(model)
  local graph, truth = generate.lfr(model)
  local degree, sizes = horo.centrality.degree(graph), horo.vector(truth:sizes())
  local in_range = degree:max() <= 50
    and sizes:min() >= (model.min_size or 20)
    and sizes:max() <= (model.max_size or 100)
  return { is_simple(graph), in_range, mixing(truth), degree:mean() }, { true, true, model.mu, 20 }
end)

local large, planted = generate.lfr { n = 10000, mu = 0.3, seed = 1 }
local membership, outer, by_degree, worst, adjacent = planted:membership(), {}, {}, 0, 0
for _, edge in ipairs(horo.clustering.boundary_edges(planted)) do
  outer[edge[1]], outer[edge[2]] = (outer[edge[1]] or 0) + 1, (outer[edge[2]] or 0) + 1
end
for v, degree in ipairs(horo.centrality.degree(large)) do
  worst, by_degree[degree] = math.max(worst, math.abs(outer[v] - 0.3 * degree)), (by_degree[degree] or 0) + 1
  adjacent = adjacent + (membership[v] == membership[v + 1] and 1 or 0)
end
tap.ok(worst < 2, "every vertex has that mixing, up to rounding", worst)
tap.near(by_degree[15] / by_degree[30], 4, 0.05, "twice the degree is a quarter as common")
tap.near(large.n / planted.count, 80 / math.log(5), 0.1, "sizes have the mean of their power law")
tap.ok(adjacent < 150, "the vertices' numbers do not give the communities away", adjacent)

-- Havel and Hakimi's construction alone would give cliques.
local regular =
  generate.lfr { n = 400, mu = 0, degree = 10, max_degree = 10, min_size = 200, max_size = 200, seed = 1 }
tap.near(horo.metrics.clustering(regular), 9 * 9 / 10 / 200, 0.01, "a community is wired at random")
local halves, two =
  generate.lfr { n = 64, mu = 0.5, degree = 16, max_degree = 16, min_size = 32, max_size = 32, seed = 1 }
tap.near({ halves.m, mixing(two) }, { 512, 0.5 }, 0.01, "two communities are enough")
tap.equal(
  generate.lfr({ n = 30, mu = 0, degree = 9, max_degree = 9, min_size = 10, max_size = 10 }).m,
  135,
  "full ones are cliques"
)

horo.seed(3)
local models, made = {}, 0
for index = 1, 400 do
  local model = { n = math.random(2, 80), mu = math.random(0, 4) / 4, gamma = math.random(0, 4) }
  model.degree, model.min_size = math.random(8), math.random(20)
  model.max_degree, model.max_size = model.degree + math.random(0, 6), model.min_size + math.random(0, 20)
  models[index] = model
end
tap.all(models, 0, "any parameters give a graph or a refusal", function(model)
  local succeeded, graph, truth = pcall(generate.lfr, model)
  if not succeeded then return graph:match "generate.lfr: ", "generate.lfr: " end
  local sizes = horo.vector(truth:sizes())
  made = made + 1
  return {
    is_simple(graph),
    horo.centrality.degree(graph):max() <= model.max_degree,
    sizes:min() >= model.min_size,
    sizes:max() <= model.max_size,
  }, { true, true, true, true }
end)
tap.ok(made > 100, "and many give a graph", made)
tap.contains(
  sandbox.lua "horo.generate.lfr { n = 20, mu = 1, degree = 15, max_degree = 15, min_size = 10, max_size = 10 }".errors,
  "room for only",
  "edges that cannot be placed get a notice"
)

local function counts_by_blocks(graph, truth)
  local block, counts = truth:membership(), { { 0, 0 }, { 0, 0 } }
  for u, v in graph:edges() do
    counts[block[u]][block[v]] = counts[block[u]][block[v]] + 1
  end
  return counts
end
tap.all(
  {
    { { p_in = 1, p_out = 0 }, { { 3, 0 }, { 0, 6 } } },
    { { p_in = 0, p_out = 1 }, { { 0, 12 }, { 0, 0 } } },
    { { p_in = 1, p_out = 1, directed = true }, { { 6, 12 }, { 12, 12 } } },
    { { p = { { 0, 1 }, { 1, 1 } } }, { { 0, 12 }, { 0, 6 } } },
    { { p = { { 1, 0 }, { 1, 0 } }, directed = true }, { { 6, 0 }, { 12, 0 } } },
  },
  0,
  "a block model of certainties has just those edges",
  function(case)
    case[1].sizes = { 3, 4 }
    local graph, truth = generate.block_model(case[1])
    return { is_simple(graph), truth:communities(), counts_by_blocks(graph, truth) }, {
      true,
      { { 1, 2, 3 }, { 4, 5, 6, 7 } },
      case[2],
    }
  end
)
tap.near(
  counts_by_blocks(generate.block_model { sizes = { 400, 600 }, p = { { 0.2, 0.05 }, { 0.05, 0.1 } }, seed = 1 }),
  { { 0.2 * 400 * 399 / 2, 0.05 * 400 * 600 }, { 0, 0.1 * 600 * 599 / 2 } },
  0.03,
  "and otherwise their expected number"
)
tap.equal(generate.block_model({ sizes = {}, p_in = 1, p_out = 1 }).n, 0, "no blocks make the empty graph")

local function nearest_neighbour_edges(graph, k)
  local x, y, edges = horo.vector(graph:attribute "x"), horo.vector(graph:attribute "y"), {}
  local joined = {}
  for u = 1, graph.n do
    for _, v in ipairs((-(x - x[u]) ^ 2 - (y - y[u]) ^ 2):top(k + 1)) do
      joined[math.min(u, v) * graph.n + math.max(u, v)] = true
    end
  end
  for u = 1, graph.n do
    for v = u + 1, graph.n do
      edges[#edges + 1] = joined[u * graph.n + v] and { u, v } or nil
    end
  end
  return edges
end
tap.all(
  {
    { preset = "Adj1" },
    { preset = "Adj6", k = 1 },
    { preset = "Adj3", k = 69 },
    { sizes = { 2 }, centers = { { 0, 0 } }, k = 1 },
    { sizes = { 200, 1, 99 }, centers = { { 0, 0 }, { -1e6, 3 }, { 1, 1 } }, k = 4, squared = true },
  },
  0,
  "points are joined if either is among the other's nearest",
  function(model)
    local graph = generate.gaussian_knn(model)
    return graphs.edge_list(graph), nearest_neighbour_edges(graph, model.k or 15)
  end
)
local cloud = generate.gaussian_knn { sizes = { 5000 }, centers = { { 3, -1 } }, k = 1, seed = 1 }
local x, y = horo.vector(cloud:attribute "x") - 3, horo.vector(cloud:attribute "y") + 1
tap.near(
  { x:mean(), y:mean(), (x * x):mean(), (y * y):mean(), (x * y):mean(), (x ^ 4):mean() / 3 },
  { 0, 0, 1, 1, 0, 1 },
  0.08,
  "points are standard normal about their centre"
)
-- The means over 100 draws of an independent implementation; ours over 20 vary by about 4.
tap.all(
  { 1211, 1264, 652, 708, 671, 666 },
  0.015,
  "the six presets have their mean numbers of edges",
  function(mean, index)
    local total = 0
    for seed = 1, 20 do
      total = total + generate.gaussian_knn({ preset = "Adj" .. index, seed = seed }).m
    end
    return total / 20, mean
  end
)
tap.equal(select(2, generate.gaussian_knn { preset = "Adj2" }):sizes(), { 40, 30, 60 }, "and their classes")

for name, model in pairs { lfr = { n = 600, mu = 0.3, seed = 4 }, gaussian_knn = { preset = "Adj1", seed = 4 } } do
  horo.threads(1)
  local serial = graphs.edge_list((generate[name](model)))
  tap.all({ 2, 7 }, 0, name .. " gives the same graph on any threads", function(threads)
    horo.threads(threads)
    return graphs.edge_list((generate[name](model))), serial
  end)
end

for _, case in ipairs {
  { "lfr", { n = 1000 }, "option 'mu' is missing" },
  { "lfr", { n = 40, mu = 0.1, max_degree = 40 }, "must be below n" },
  { "lfr", { n = 1000, mu = 0.1, degree = 30, max_degree = 20 }, "above max_degree" },
  { "lfr", { n = 1000, mu = 0.1, degree = 2, max_degree = 50 }, "raise degree or gamma" },
  { "lfr", { n = 1000, mu = 0.1, max_size = 30 }, "45 neighbours in its community" },
  { "lfr", { n = 1000, mu = 0.1, min_size = 60, max_size = 50 }, "cannot make up 1000 vertices" },
  { "lfr", { n = 250, mu = 0.1, min_size = 90, max_size = 100 }, "cannot make up 250 vertices" },
  { "lfr", { n = 1000, mu = 0.1, min_size = 600 }, "needs two communities" },
  { "lfr", { n = 1000, mu = 0.1, min_size = 2, beta = 5 }, "too small for vertices" },
  { "lfr", { n = 2e9, mu = 0.1 }, "exceed the limit" },
  { "block_model", { sizes = { 2 }, p_in = 1 }, "either p_in and p_out" },
  { "block_model", { sizes = { 2, 0 }, p_in = 1, p_out = 0 }, "sizes[2] must be" },
  { "block_model", { sizes = { 2, 2 }, p = { { 1, 0 }, { 1, 1 } } }, "p[1][2] differs from p[2][1]" },
  { "block_model", { sizes = { 2, 2 }, p = { { 1, 0 }, { 0, 2 } } }, "p[2][2] must be a number from 0 to 1" },
  { "block_model", { sizes = { 2, 2 }, p = { { 1, 0 }, { 0 } } }, "p[2] must be a list of 2 numbers" },
  { "block_model", { sizes = { 2e9, 2e9 }, p_in = 0, p_out = 0 }, "exceed the limit" },
  { "block_model", { sizes = { 1e6 }, p_in = 1, p_out = 0 }, "exceed the limit" },
  { "gaussian_knn", { k = 3 }, "give sizes and centers, or a preset" },
  { "gaussian_knn", { preset = "Adj3", k = 70 }, "below the number of points" },
  { "gaussian_knn", { preset = "Adj1", sizes = { 9, 9 } }, "there are 2 sizes, but centers lists 3" },
} do
  tap.raises(function() generate[case[1]](case[2]) end, case[3], case[1] .. " refuses: " .. case[3])
end
tap.done()
