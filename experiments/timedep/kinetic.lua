-- Chapter 3: does the kinetic algorithm's work follow the breakpoints of the arrivals through all arcs?
local curves = require "experiments.timedep.curves"
local horo = require "horo"
local networks = require "experiments.timedep.networks"

local HORIZON = 1000

---@param network horo.Network
---@param method string
---@return table<integer, horo.Profile>
---@return number seconds
local function timed(network, method)
  local start = os.clock()
  local profiles = network:profiles(1, { to = HORIZON, method = method })
  return profiles, os.clock() - start
end

---@param n integer
---@return table
local function measure(n)
  local network = networks.random {
    seed = 1,
    n = n,
    points = 8,
    horizon = HORIZON,
    low = 1,
    high = 60,
    connected = true,
    exact = true,
  }
  local swept, kinetic = timed(network, "kinetic")
  local corrected, label = timed(network, "label")
  local row = { vertices = n, breakpoints = 0, kinetic = kinetic, ["label correction"] = label, agree = true }
  row["heap operations"] = swept[1].work.heap_operations
  for u, _, delay in network:arcs() do
    row.breakpoints = row.breakpoints + #swept[u].delay:link(delay, { from = 0, to = HORIZON }) - 1
  end
  for v = 1, n do
    row.agree = row.agree and #swept[v] == #corrected[v] and (v == 1 or curves.error(swept[v], corrected[v]) <= 0)
  end
  return row
end

---@param study horo.Study
return function(study)
  study:item "Chapter 3: the kinetic algorithm"
  local result = horo.table.new {
    columns = { "vertices", "breakpoints", "heap operations", "kinetic", "label correction", "agree" },
    formats = { kinetic = "%.2g", ["label correction"] = "%.2g" },
  }
  for power = 0, study.full and 8 or 4 do
    result:add(measure(20 << power))
  end
  study:table("kinetic", "Exact profiles to all vertices: breakpoints through all arcs, work, and seconds", result)
  local each = horo.vector(result:column "heap operations") / horo.vector(result:column "breakpoints")
  local growth, last = curves.exponent(result, "breakpoints", "heap operations"), result.rows[#result]
  study:claim(
    "Chapter 3: the kinetic algorithm's work is nearly linear in the breakpoints through all arcs",
    growth < 1.15 and #result:filter(function(row) return not row.agree end) == 0,
    ("%.1f to %.1f heap operations for each; label correction finds the same points in %.1f times the time"):format(
      each:min(),
      each:max(),
      last["label correction"] / last.kinetic
    )
  )
  ---@param title string
  ---@param ylabel string
  ---@param columns string[]
  ---@return horo.Figure
  local function panel(title, ylabel, columns)
    local figure =
      { title = title, xlabel = "breakpoints through all arcs", ylabel = ylabel, logx = true, logy = true }
    return horo.plot.lines(curves.columns(result, "breakpoints", columns, figure))
  end
  study:figure(
    "kinetic",
    horo.plot.panels {
      panel("(a) work", "count", { "heap operations", "breakpoints" }),
      panel("(b) time", "seconds", { "kinetic", "label correction" }),
      title = "The kinetic algorithm on random networks",
      width = 26,
      height = 11,
    }
  )
end
