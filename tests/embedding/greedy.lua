local horo, tap, graphs, plain, sandbox =
  require "horo", require "tap", require "graphs", require "plain", require "sandbox"
local greedy, evaluate, hyperbolic_load =
  horo.embedding.greedy, horo.routing.evaluate, horo.centrality.hyperbolic_load

local function digits(embedding, v)
  local x, y = table.unpack(embedding:point(v))
  return ("%.10f %.10f"):format(x:tonumber(), y:tonumber())
end

local example = greedy(graphs.example_a, { root = 1 })
tap.all(
  {
    { "-0.2500000000 -0.1250000000", "0.000000" },
    { "-0.4352941176 -0.3411764706", "0.697631" },
    { "0.3197815182 -0.8756001934", "3.445782" },
    { "-0.5475028553 -0.7745618693", "3.179769" },
    { "-0.2951245275 -0.9467296190", "5.187248" },
    { "0.4109414452 -0.8818721496", "4.430657" },
  },
  0,
  "example A: points and distances, digit for digit",
  function(row, v) return { digits(example, v), ("%.6f"):format(example:distance(v, 1)) }, row end
)
tap.equal(
  { example.bits, example:tree().parents },
  { 3 * 4 + 64, { 0, 1, 1, 2, 2, 3 } },
  "its tree, and 3E + 64 bits"
)
tap.near(
  { hyperbolic_load(graphs.example_a, example) },
  { { 65 / 3, 89 / 4, 55 / 3, 37 / 3, 23 / 2, 12 }, { delivered = 1 } },
  1e-14,
  "its HTLC"
)
tap.near(
  hyperbolic_load(graphs.example_a, example, { rule = "closest" }),
  { 19, 19, 16, 11, 12, 12 },
  1e-14,
  "and to the closest only"
)
tap.equal(
  digits(example:extend(graphs.example_a:with_edges { { 3, "7" } }), 7),
  "0.5882386725 -0.8062879233",
  "and vertex 7, inserted under 3"
)
tap.equal(tostring(example), "greedy embedding: 6 points in the disk, with 76 bits", "it prints a summary")

-- -1/4 + i, mirrored by hand in the circle of centre 1/4 and radius 1/4.
local exact = greedy(horo.generate.path(2), { model = "half_plane" })
tap.equal(
  { tostring(exact:point(2)[1]), tostring(exact:point(2)[2]), exact.bits },
  { "9/40", "1/20" },
  "the half-plane is exact"
)
tap.near(
  exact:distance(1, 2),
  math.log(12.28125 + math.sqrt(12.28125 ^ 2 - 1)),
  1e-14,
  "and has its own distance formula"
)

-- A tree that wanders at random, which is far deeper than the shallowest.
local function wandering_tree(graph)
  local parents, stack = { [1] = 0 }, { 1 }
  while #stack > 0 do
    local v, fresh = stack[#stack], {}
    for _, u in ipairs(graph:neighbors(v)) do
      fresh[#fresh + 1] = not parents[u] and u or nil
    end
    local child = #fresh > 0 and fresh[math.random(#fresh)]
    if child then
      parents[child], stack[#stack + 1] = v, child
    else
      stack[#stack] = nil
    end
  end
  return parents
end

local cases = {}
for seed = 1, 60 do
  local n = 6 + seed % 30
  for _, graph in ipairs {
    horo.generate.barabasi_albert { n = n, m = 1, seed = seed },
    horo.generate.barabasi_albert { n = n, m = 3, seed = seed },
    horo.generate.erdos_renyi { n = n, m = 2 * n, seed = seed }:giant(),
    horo.generate
      .watts_strogatz { n = n, k = 4, p = 0.2, seed = seed }
      :giant()
      :with_edges { { 1, 1 }, { 1, 2 }, { 1, 2 } },
  } do
    local options = ({
      { root = math.random(graph.n) },
      { tree = "max_weight", root = 2 },
      { tree = wandering_tree(graph) },
    })[seed % 3 + 1]
    cases[#cases + 1] = { graph = graph, options = options }
  end
end
for _, model in ipairs { "disk", "half_plane" } do
  tap.all(
    cases,
    1e-13,
    ("%s: all pairs are routed, and all load arrives, on %d graphs and trees"):format(model, #cases),
    function(case)
      case.options.model = model
      local embedding = greedy(case.graph, case.options)
      return { evaluate(case.graph, embedding).success, select(2, hyperbolic_load(case.graph, embedding)).delivered }, {
        1,
        1,
      }
    end
  )
end
for name, graph in pairs {
  ["a path of 300"] = horo.generate.path(300),
  ["a star of 500 leaves"] = horo.generate.star(501),
} do
  local routing = evaluate(graph, greedy(graph))
  tap.equal({ routing.success, routing.stretch, routing.off_tree }, { 1, 1, 0 }, "all pairs are routed on " .. name)
end
for _, file in ipairs { "as20000102.txt.gz", "oregon2_010526.txt.gz" } do
  local path = sandbox.data(file)
  local graph = path and horo.graph.read(path)
  if graph then
    tap.equal(evaluate(graph, greedy(graph), { pairs = 100000 }).success, 1, "100,000 pairs are routed on " .. file)
  end
end

local path, star = horo.generate.path(40), horo.generate.star(41)
tap.ok(
  evaluate(path, greedy(path, { bits = 53 })).success < 1
    and evaluate(star, greedy(star, { bits = 53 })).success < 1,
  "doubles fail on a path of 40 and on a star of 40"
)
tap.all({ 2, 3, 8, 20 }, 0, "with hardly any bits, load is lost but none is invented", function(bits)
  local delivered = select(2, hyperbolic_load(path, greedy(path, { bits = bits }))).delivered
  return delivered > 0 and delivered < 1, true
end)

-- Hubs give distances that agree in hundreds of bits.
local hubs = horo.generate.barabasi_albert { n = 300, m = 2, seed = 1 }
for _, graph in ipairs {
  hubs,
  hubs:with_edges(graphs.edge_list(horo.generate.star(220))),
  horo.generate.complete(70),
} do
  tap.all(
    { {}, { model = "half_plane" }, { bits = 53 }, { bits = 90 } },
    0,
    "cheap bounds give the bits of the plain long-number version: " .. tostring(graph),
    function(options)
      local results = {}
      for index, bounds in ipairs { true, false } do
        options.bounds = bounds
        local embedding = greedy(graph, options)
        results[index] = { evaluate(graph, embedding, { pairs = 100, seed = 1 }) }
        for _, rule in ipairs { "all", "closest" } do
          table.insert(
            results[index],
            { hyperbolic_load(graph, embedding, { rule = rule, samples = 25, seed = 1 }) }
          )
        end
      end
      return results[1], results[2]
    end
  )
end

local karate = horo.datasets.load "karate"
tap.all(
  { {}, { rule = "closest" }, { threshold = 1.5 } },
  1e-12,
  "HTLC is that of exact rational distances, taken in Lua",
  function(options)
    local embedding, points = greedy(karate, { model = "half_plane" }), {}
    for v = 1, karate.n do
      points[v] = embedding:point(v)
    end
    local function cosh(u, v)
      local a, b = points[u], points[v]
      return 1 + ((a[1] - b[1]) ^ 2 + (a[2] - b[2]) ^ 2) / (2 * a[2] * b[2])
    end
    local expected = plain.forward(karate.n, function(t)
      local key = {}
      for v = 1, karate.n do
        key[v] = cosh(v, t)
      end
      return key
    end, function(v, key, t)
      local hops, nearest = {}, key[v]
      for _, u in ipairs(karate:neighbors(v)) do
        nearest = key[u] < nearest and key[u] or nearest
      end
      for _, u in ipairs(karate:neighbors(v)) do
        local gain = embedding:distance(v, t) - embedding:distance(u, t)
        hops[u] = key[u] < key[v] and (not options.rule or key[u] == nearest) and gain > (options.threshold or -1)
          or nil
      end
      return hops
    end)
    return hyperbolic_load(karate, embedding, options), expected
  end
)

tap.raises(
  function() greedy(horo.generate.path(400000)) end,
  { "bits for each coordinate", "another root" },
  "a tree too deep for memory is refused"
)
tap.raises(
  function() greedy(path, { model = "half_plane", bits = 53 }) end,
  "takes no bits",
  "the half-plane has no precision"
)
tap.raises(function() greedy(path, { bits = 1 }) end, "bits must be an integer from 2", "and the disk a least one")
tap.done()
