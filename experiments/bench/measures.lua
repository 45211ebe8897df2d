-- The everyday measures, and HyperLogLog at a million vertices.
local horo = require "horo"

local SOCIAL = { "BA", "facebook", "oregon2", "ca-HepTh" }
local GRAPHS = { "BA", "facebook", "oregon2", "ca-HepTh", "power" }
local THIN = { "path", "grid" }
local LOCAL = { "enron", "facebook" }

---Both stop at a change of 1e-10, which leaves each under 1e-9 from the truth in all.
---@param ours number[]
---@param theirs number[]
---@return boolean
local function same_ranks(ours, theirs) return (((horo.vector(ours) - horo.vector(theirs)) ^ 2) ^ 0.5):sum() < 2e-9 end

---@param bench bench.Harness
local function shells(bench)
  ---No peer has decay. It is timed against their harmonic centrality, and checked against igraph's distances.
  ---@type bench.Check
  local same_decay = function(ours, _, name)
    local expected = bench:peer("igraph", "decay", name).values
    return bench.same_values({ table.unpack(ours, 1, #expected) }, expected)
  end

  for _, comparison in ipairs {
    { job = "harmonic", graphs = GRAPHS },
    { job = "closeness", graphs = GRAPHS },
    { job = "decay", graphs = GRAPHS, against = "harmonic", check = same_decay },
  } do
    bench:compare(comparison)
    bench:expect { job = comparison.job, graphs = SOCIAL, avx512 = 150, avx2 = 100 }
    bench:expect { job = comparison.job, graphs = { "power" }, avx512 = 40, avx2 = 30 }
  end
  bench:compare { job = "diameter", graphs = GRAPHS }
  bench:expect { job = "diameter", graphs = GRAPHS, avx512 = 100 }
  -- graph-tool takes many minutes on these.
  for _, job in ipairs { "closeness", "diameter" } do
    bench:compare { job = job, graphs = THIN, peers = { "igraph" } }
    bench:expect { job = job, graphs = THIN, worst = true, avx512 = 1 }
  end
end

---@param bench bench.Harness
local function sketch(bench)
  local runs = {}
  for index, n in ipairs { 100000, 300000, 1000000 } do
    runs[index] = bench:ours("HyperLogLog " .. n, "million")
    if not runs[index] then return end
    local edges, mean_error = table.unpack(runs[index].values)
    local label = ("HyperLogLog decay, BA(%d, 5), in %.2f s"):format(n, runs[index].seconds)
    runs[index].seconds, runs[index].bytes = runs[index].seconds / edges, runs[index].megabytes / edges
    bench:judge(label .. ": peak MB", runs[index].megabytes, "at most", 1000)
    bench:judge(label .. ": mean error", mean_error, "at most", 0.05)
  end
  bench:judge(
    "HyperLogLog: time per edge, 1,000,000 over 100,000",
    runs[3].seconds / runs[1].seconds,
    "at most",
    1.5
  )
  bench:judge("HyperLogLog: memory per edge, the same", runs[3].bytes / runs[1].bytes, "at most", 1.5)
end

---@param bench bench.Harness
return function(bench)
  shells(bench)
  for _, comparison in ipairs {
    { job = "PageRank", graphs = LOCAL, check = same_ranks },
    { job = "clustering", graphs = LOCAL },
    { job = "weighted closeness", graphs = { "facebook" } },
    -- Each library starts the graph in its own way.
    {
      job = "generating BA",
      graphs = { "million" },
      check = function(a, b) return math.abs(a[1] - b[1]) < 100 end,
    },
  } do
    bench:compare(comparison)
    local times = comparison.job == "generating BA" and 4 or 2
    bench:expect { job = comparison.job, graphs = comparison.graphs, worst = true, avx512 = times }
  end
  sketch(bench)
end
