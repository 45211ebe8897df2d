-- Do long numbers stay usable, and does the likelihood embedding route? Each line is beside its target.
local horo = require "horo"

local REPEATS, PAIRS = 3, 100000

local verdicts =
  horo.table.new { columns = { "measure", "measured", "target", "verdict" }, formats = { measured = "%.4g" } }

---@param measure string
---@param value number
---@param side "at least"|"at most"
---@param bound number
local function judge(measure, value, side, bound)
  local met = side == "at least" and value >= bound or side == "at most" and value <= bound
  verdicts:add { measure, value, ("%s %g"):format(side, bound), met and "met" or "MISSED" }
end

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

---@param name string
---@return horo.Graph?
local function dataset(name)
  local present, advice = horo.datasets.available(name)
  if not present then io.stderr:write(("leaving out %s: %s\n"):format(name, advice)) end
  return present and horo.datasets.load(name):simplify():giant() or nil
end

---@param graph horo.Graph
---@param bounds? boolean
---@return horo.Embedding
local function greedy_from_hub(graph, bounds)
  return (horo.embedding.greedy(graph, { root = horo.centrality.degree(graph):top(1)[1], bounds = bounds }))
end

-- This comes first, so that the process's peak is its own.
local caida = dataset "as-caida"
if caida then
  judge(
    "as-caida, greedy: success",
    horo.routing.evaluate(caida, greedy_from_hub(caida), { pairs = PAIRS }).success,
    "at least",
    1
  )
  local status <close> = assert(io.open "/proc/self/status")
  judge("as-caida, greedy: peak MB", status:read("a"):match "VmHWM:%s*(%d+)" / 1024, "at most", 1000)
end

local graph, seconds, scores = horo.generate.barabasi_albert { n = 5000, m = 6, seed = 1 }, {}, {}
for index, embedding in ipairs { greedy_from_hub(graph), greedy_from_hub(graph, false), horo.embedding.rigel(graph) } do
  seconds[index], scores[index] = timed(
    REPEATS,
    function() return horo.centrality.hyperbolic_load(graph, embedding) end
  )
end
assert(((scores[1] - scores[2]) ^ 2):max() == 0, "HTLC differs from the plain MPFR version")
print(("HTLC on BA(5000, 6): greedy %.2f s, in plain MPFR %.2f s, on Rigel %.2f s\n"):format(table.unpack(seconds)))
judge("greedy HTLC: times faster than plain MPFR", seconds[2] / seconds[1], "at least", 5)
judge("greedy HTLC: times the time on Rigel", seconds[1] / seconds[3], "at most", 10)

for _, name in ipairs { "as20000102", "oregon2" } do
  local network = dataset(name)
  if network then
    local time, embedding = timed(1, function() return horo.embedding.likelihood(network, { seed = 1 }) end)
    local routing = horo.routing.evaluate(network, embedding, { pairs = PAIRS, seed = 1 })
    judge(name .. ", likelihood: seconds", time, "at most", 60)
    judge(name .. ", likelihood: success", routing.success, "at least", 0.85)
    judge(name .. ", likelihood: stretch", routing.stretch, "at most", 1.2)
  end
end
print(verdicts)
