-- A seed must give the same graph in every release. Each model is written again here from its
-- definition, on a separate implementation of the random stream, so any drift in the C code shows.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function mix(x)
  x = (x ~ x >> 30) * 0xBF58476D1CE4E5B9
  x = (x ~ x >> 27) * 0x94D049BB133111EB
  return x ~ x >> 31
end

-- Returns a uniform draw from [0, 1), and one from the integers below a small bound.
local function stream(seed)
  local s = {}
  for i = 1, 4 do
    s[i] = mix(mix(seed) + i * 0x9E3779B97F4A7C15)
  end
  local function bits()
    local scaled, shifted = s[2] * 5, s[2] << 17
    s[3], s[4] = s[3] ~ s[1], s[4] ~ s[2]
    s[1], s[2] = s[1] ~ s[4], s[2] ~ s[3]
    s[3], s[4] = s[3] ~ shifted, s[4] << 45 | s[4] >> 19
    return (scaled << 7 | scaled >> 57) * 9
  end
  return function() return (bits() >> 11) * 2.0 ^ -53 end, function(bound)
    local x = bits()
    return ((x >> 32) * bound + ((x & 0xFFFFFFFF) * bound >> 32)) >> 32
  end
end

local function barabasi_albert(model)
  local edges, _, below = graphs.edge_list(horo.generate.complete(model.m + 1)), stream(model.seed)
  for newcomer = model.m + 2, model.n do
    local before, linked = #edges, {}
    while #edges < before + model.m do
      local pick = below(2 * before)
      local old = edges[pick // 2 + 1][pick % 2 + 1]
      if not linked[old] then
        linked[old], edges[#edges + 1] = true, { old, newcomer }
      end
    end
  end
  return edges
end

local function watts_strogatz(model)
  local n, edges, joined, unit, below = model.n, {}, {}, stream(model.seed)
  local function join(u, v, flag)
    joined[u * n + v], joined[v * n + u] = flag, flag
  end
  local function stranger(u)
    local v
    repeat
      v = below(n) + 1
    until v ~= u and not joined[u * n + v]
    join(u, v, true)
    return v
  end
  for step = 1, model.k // 2 do
    for u = 1, n do
      edges[#edges + 1] = { u, (u + step - 1) % n + 1 }
      join(u, edges[#edges][2], true)
    end
  end
  for index = 1, model.mode == "add" and n or #edges do
    if unit() < model.p then
      local u, old = table.unpack(edges[index])
      edges[model.mode == "add" and #edges + 1 or index] = { u, stranger(u) }
      join(u, old, model.mode == "add")
    end
  end
  return edges
end

local function erdos_renyi(model)
  local n, edges, taken, unit, below = model.n, {}, {}, stream(model.seed)
  local all = n * (n - 1) // 2
  local function add(pair)
    local u, v = pair % n + 1, (pair % n + 1 + pair // n) % n + 1
    taken[pair], edges[#edges + 1] = true, { math.min(u, v), math.max(u, v) }
  end
  for newest = all - (model.m or 0), all - 1 do
    local pair = below(newest + 1)
    add(taken[pair] and newest or pair)
  end
  local pair = -1
  while model.p do
    pair = pair + 1 + math.floor(math.log(1 - unit()) / math.log(1 - model.p))
    if pair >= all then break end
    add(pair)
  end
  return edges
end

local function block_model(model)
  local edges, first, n, unit = {}, 0, horo.vector(model.sizes):sum(), stream(model.seed)
  local function fill(rows, left, columns, p)
    local cell = -1
    while cell + 1 < rows * columns do
      cell = cell + 1 + math.floor(math.log(1 - unit()) / math.log(1 - p))
      local u, v = first + cell // columns + 1, left + cell % columns + 1
      edges[#edges + 1] = cell < rows * columns and u < v and { u, v } or nil
    end
  end
  for _, size in ipairs(model.sizes) do
    fill(size, first, size, model.p_in)
    fill(size, first + size, n - first - size, model.p_out)
    first = first + size
  end
  return edges
end

for _, case in ipairs {
  { "barabasi_albert", barabasi_albert, { n = 200, m = 3 } },
  { "watts_strogatz", watts_strogatz, { n = 100, k = 6, p = 0.3, mode = "rewire" } },
  { "watts_strogatz", watts_strogatz, { n = 100, k = 6, p = 0.3, mode = "add" } },
  { "erdos_renyi", erdos_renyi, { n = 50, m = 400 } },
  { "erdos_renyi", erdos_renyi, { n = 100, p = 0.05 } },
  { "block_model", block_model, { sizes = { 30, 1, 20 }, p_in = 0.4, p_out = 0.05 } },
} do
  local name, reference, model = table.unpack(case)
  tap.all({ 1, 0, -7, math.maxinteger }, 0, name .. " gives the graph that its seed defines", function(seed)
    model.seed = seed
    return graphs.edge_list(horo.generate[name](model)), reference(model)
  end)
end

-- These have no short definition to write again, so a graph of each is kept as it was released.
-- Their other tests check that they are right; this one checks only that they never change.
local mixed, truth = horo.generate.lfr { n = 40, mu = 0.3, seed = 1 }
for name, graph in pairs {
  hyperbolic = horo.generate.hyperbolic { n = 30, degree = 4, temperature = 0.5, seed = 1 },
  ["dense-small-world"] = horo.generate.watts_strogatz { n = 10, k = 6, p = 0.5, seed = 1 },
  lfr = mixed,
  ["gaussian-knn"] = horo.generate.gaussian_knn { preset = "Adj4", sizes = { 12, 8 }, k = 3, seed = 1 },
} do
  local kept = horo.graph.read(("%s/tests/samples/seed-%s.txt"):format(sandbox.source, name))
  tap.equal(graphs.contents(graph), graphs.contents(kept), name .. " gives the graph that it was released with")
end
tap.equal(
  truth:communities(),
  horo.clustering.read(mixed, sandbox.source .. "/tests/samples/seed-lfr-truth.txt"):communities(),
  "and lfr the same communities"
)
tap.done()
