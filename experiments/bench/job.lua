-- Times one job in a process of its own, so that the peak memory is that job's. It prints the best
-- time in seconds, the peak in kilobytes, and then the values.
--
--   horo job.lua JOB FILE [REPEATS]
local horo = require "horo"

local job, path, repeats = arg[1], arg[2], tonumber(arg[3] or 3)
local graph = horo.graph.read(path, { weight = job == "weighted" })
local embedding = job == "HTLC" and horo.embedding.rigel(graph, { seed = 1 })

local JOBS = {
  betweenness = function() return horo.centrality.betweenness(graph) end,
  weighted = function() return horo.centrality.betweenness(graph) end,
  TLC = function() return horo.centrality.traffic_load(graph) end,
  HTLC = function() return horo.centrality.hyperbolic_load(graph, embedding) end,
  Rigel = function() return horo.embedding.rigel(graph, { seed = 1 }):point(graph.n) end,
}

local best, values = math.huge, nil
for _ = 1, repeats do
  local start = horo.clock()
  values = JOBS[job]()
  best = math.min(best, horo.clock() - start)
end

local status <close> = assert(io.open "/proc/self/status")
print(best, status:read "a":match "VmHWM:%s*(%d+)")
for _, value in ipairs(values) do
  print(("%.17g"):format(value))
end
