-- Do long numbers stay usable, and does the likelihood embedding route?
local horo = require "horo"

local REPEATS, PAIRS = 3, 100000

---@generic T
---@param repeats integer
---@param job fun(): T
---@return number seconds the best
---@return T result
local function timed(repeats, job)
  local best, result = math.huge, nil
  for _ = 1, repeats do
    local start = horo.clock()
    result = job()
    best = math.min(best, horo.clock() - start)
  end
  return best, result
end

---@param graph horo.Graph
---@param bounds? boolean
---@return horo.Embedding
local function greedy_from_hub(graph, bounds)
  return (horo.embedding.greedy(graph, { root = horo.centrality.degree(graph):top(1)[1], bounds = bounds }))
end

---@param bench bench.Harness
---@param caida horo.Graph
local function greedy_memory(bench, caida)
  local routing = horo.routing.evaluate(caida, greedy_from_hub(caida), { pairs = PAIRS })
  bench:judge("as-caida, greedy: success", routing.success, "at least", 1)
  local status <close> = assert(io.open "/proc/self/status")
  bench:judge("as-caida, greedy: peak MB", status:read("a"):match "VmHWM:%s*(%d+)" / 1024, "at most", 1000)
end

---@param bench bench.Harness
---@param graph horo.Graph
local function greedy_load(bench, graph)
  local seconds, scores = {}, {}
  for index, embedding in ipairs {
    greedy_from_hub(graph),
    greedy_from_hub(graph, false),
    horo.embedding.rigel(graph),
  } do
    seconds[index], scores[index] = timed(
      REPEATS,
      function() return horo.centrality.hyperbolic_load(graph, embedding) end
    )
  end
  assert(((scores[1] - scores[2]) ^ 2):max() == 0, "HTLC differs from the plain MPFR version")
  bench:judge("greedy HTLC: times faster than plain MPFR", seconds[2] / seconds[1], "at least", 5)
  bench:judge("greedy HTLC: times the time on Rigel", seconds[1] / seconds[3], "at most", 10)
end

---@param bench bench.Harness
---@param network horo.Graph
---@param name string
local function likelihood(bench, network, name)
  local time, embedding = timed(1, function() return horo.embedding.likelihood(network, { seed = 1 }) end)
  local routing = horo.routing.evaluate(network, embedding, { pairs = PAIRS, seed = 1 })
  bench:judge(name .. ", likelihood: seconds", time, "at most", 60)
  bench:judge(name .. ", likelihood: success", routing.success, "at least", 0.85)
  bench:judge(name .. ", likelihood: stretch", routing.stretch, "at most", 1.2)
end

---This suite runs first, and as-caida first in it, so that the process's peak memory is as-caida's.
---@param bench bench.Harness
return function(bench)
  for _, part in ipairs {
    { "as-caida", greedy_memory },
    { "BA", greedy_load },
    { "as20000102", likelihood },
    { "oregon2", likelihood },
  } do
    local graph = bench:graph(part[1])
    if graph then part[2](bench, graph, part[1]) end
  end
end
