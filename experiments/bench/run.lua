-- How fast is horo beside igraph, graph-tool and NetworkX? docs/benchmarks.md gives the method.
--
--   make bench                                  everything, on each SIMD path that has targets
--   make bench BENCH="measures avx2 facebook"   only these suites, paths and graphs
local Harness = require "experiments.bench.harness"
local files = require "horo.files"
local horo = require "horo"

local SUITES = { "embeddings", "centrality", "measures", "communities", "timedep", "loading", "sweeps", "startup" }

local options = horo.experiment.options(
  { only = { default = {}, help = "SIMD paths, graphs and suites: " .. table.concat(SUITES, ", ") } },
  { about = "Times horo beside its peers, and judges each target.", positional = { "only" } }
)

local words = {}
for _, word in ipairs(options.only) do
  words[word] = true
end

---Takes the choices that the command line names out of `words`.
---@param choices string[]
---@param default string[] if it names none
---@return string[]
local function chosen(choices, default)
  local named = {}
  for _, choice in ipairs(choices) do
    named[#named + 1], words[choice] = words[choice] and choice, nil
  end
  return #named > 0 and named or default
end

local _, available = horo.simd()
local paths = chosen(available, { table.unpack(available, 1, math.max(1, #available - 1)) })
local suites = chosen(SUITES, SUITES)
local bench <close> = Harness.new(paths, words)

local cpu = files.run({ "cat", "/proc/cpuinfo" }, "coreutils"):match "model name%s*: ([^\n]*)"
print(("horo %s, %s, %d threads\n"):format(horo.version, cpu or "unknown processor", horo.threads()))
for _, suite in ipairs(suites) do
  require("experiments.bench." .. suite)(bench)
end
assert(#bench.results + #bench.verdicts > 0, "nothing was timed; name suites, SIMD paths or graphs")

local printed = {}
for _, job in ipairs(bench.results:column "job") do
  if not printed[job] then print(bench.results:filter(function(row) return row.job == job end), "\n") end
  printed[job] = true
end
for _, row in ipairs(bench.verdicts.rows) do
  print(("%-7s %10.4g  %-15s %s"):format(row.verdict, row.measured, row.target, row.measure))
end
assert(
  #bench.results:filter(function(row) return row.values == "DIFFER" end) == 0,
  "horo's values differ from a peer's"
)
