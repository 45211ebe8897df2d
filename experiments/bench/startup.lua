-- How long a whole process takes, from its start to its first result and out again.
local files = require "horo.files"
local horo = require "horo"

local RUNS, MOST_MILLISECONDS = 41, 30

local FIRST_RESULTS = {
  { "betweenness of karate", 'print(horo.centrality.betweenness(horo.datasets.load "karate"))' },
  { "Louvain on karate", 'print(horo.clustering.louvain(horo.datasets.load "karate"))' },
}

---@param program string
---@param code string
---@return number
local function median_milliseconds(program, code)
  local times = {}
  for run = 1, RUNS do
    local start = horo.clock()
    files.run({ program, "-e", code }, "horo")
    times[run] = 1000 * (horo.clock() - start)
  end
  return horo.stats.summary(times).median
end

---@param bench bench.Harness
return function(bench)
  if bench:names_graphs() then return end
  io.stderr:write "timing start-up\n"
  for _, first in ipairs(FIRST_RESULTS) do
    local label = ("start-up to %s: milliseconds"):format(first[1])
    bench:judge(label, median_milliseconds(bench.PROGRAM, first[2]), "at most", MOST_MILLISECONDS)
  end
end
