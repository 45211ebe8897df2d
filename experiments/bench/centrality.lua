-- Betweenness and the loads, each against the faster peer's betweenness.
local horo = require "horo"

local SOCIAL = { "BA", "facebook", "oregon2", "ca-HepTh" }
local GRAPHS = { "BA", "facebook", "oregon2", "ca-HepTh", "power" }

---@param bench bench.Harness
return function(bench)
  ---No peer has TLC. Its total is that of betweenness, counted both ways, plus each path's two ends.
  ---@type bench.Check
  local same_total = function(load, betweenness)
    local expected = 2 * horo.vector(betweenness):sum() + #load * (2 * #load - 1)
    return bench.same_values({ horo.vector(load):sum() }, { expected })
  end

  bench:compare { job = "betweenness", graphs = GRAPHS }
  bench:compare { job = "TLC", graphs = GRAPHS, against = "betweenness", check = same_total }
  bench:compare { job = "HTLC", graphs = GRAPHS, against = "betweenness", check = false }
  bench:compare { job = "Rigel", graphs = GRAPHS, against = "betweenness", check = false }
  bench:compare { job = "weighted betweenness", graphs = GRAPHS }

  for _, job in ipairs { "betweenness", "TLC" } do
    bench:expect { job = job, graphs = SOCIAL, avx512 = 20, avx2 = 14 }
    bench:expect { job = job, graphs = { "power" }, avx512 = 4, avx2 = 3 }
  end
  bench:expect { job = "HTLC", graphs = SOCIAL, avx512 = 4, avx2 = 3 }
  bench:expect { job = "weighted betweenness", graphs = SOCIAL, worst = true, avx512 = 2 }
  bench:expect { job = "Rigel", graphs = { "BA" }, avx512 = 10 }

  local large = bench:ours("betweenness", "brightkite")
  if large then
    bench:judge(
      ("betweenness, brightkite, in %.1f s: peak MB"):format(large.seconds),
      large.megabytes,
      "at most",
      500
    )
  end
end
