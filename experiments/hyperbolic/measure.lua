-- One row of Table 6.1 or 6.2: TLC, Rigel and HTLC on a graph, and what the two tables share.
local horo = require "horo"
local published = require "experiments.hyperbolic.published"

local measure = {}

---@class hyperbolic.Run
---@field row table the thesis's
---@field tlc number seconds
---@field rigel number
---@field htlc number
---@field speedup number of Rigel and HTLC together over TLC
---@field delivered number per cent
---@field by_htlc number[] precision in per cent, for each of the thesis's k
---@field by_degree number[]

---@param graph horo.Graph
---@param row table
---@return hyperbolic.Run
function measure.run(graph, row)
  local start = horo.clock()
  local load = horo.centrality.traffic_load(graph)
  local after_load = horo.clock()
  local embedding = horo.embedding.rigel(graph, { landmarks = row.landmarks, seed = 1 })
  local after_rigel = horo.clock()
  local hyperbolic, traffic = horo.centrality.hyperbolic_load(graph, embedding)
  local finish = horo.clock()

  local run = {
    row = row,
    tlc = after_load - start,
    rigel = after_rigel - after_load,
    htlc = finish - after_rigel,
    speedup = (after_load - start) / (finish - after_load),
    delivered = 100 * traffic.delivered,
    by_htlc = {},
    by_degree = {},
  }
  local degree = horo.centrality.degree(graph)
  for index, k in ipairs(published.ks) do
    run.by_htlc[index] = 100 * horo.stats.precision_at(load, hyperbolic, k)
    run.by_degree[index] = 100 * horo.stats.precision_at(load, degree, k)
  end
  return run
end

---@param runs hyperbolic.Run[]
---@return horo.Table
function measure.times(runs)
  local times = horo.table.new {
    columns = {
      "graph",
      "landmarks",
      "TLC",
      "TLC*",
      "HTLC",
      "HTLC*",
      "Rigel",
      "Rigel*",
      "speed-up",
      "speed-up*",
      "delivered",
    },
    formats = {
      TLC = "%.2f",
      HTLC = "%.2f",
      Rigel = "%.2f",
      ["TLC*"] = "%.1f",
      ["HTLC*"] = "%.1f",
      ["Rigel*"] = "%.1f",
      ["speed-up"] = "%.2f",
      ["speed-up*"] = "%.2f",
      delivered = "%.1f%%",
    },
  }
  for _, run in ipairs(runs) do
    local row = run.row
    times:add {
      row.name,
      row.landmarks,
      run.tlc,
      row.tlc,
      run.htlc,
      row.htlc,
      run.rigel,
      row.rigel,
      run.speedup,
      row.tlc and row.tlc / (row.htlc + row.rigel),
      run.delivered,
    }
  end
  return times
end

---@param runs hyperbolic.Run[]
---@return horo.Table
function measure.precisions(runs)
  local columns, formats, rows = { "graph", "ranking" }, {}, {}
  for _, k in ipairs(published.ks) do
    columns[#columns + 1], formats["k=" .. k] = "k=" .. k, "%.0f"
  end
  for _, run in ipairs(runs) do
    rows[#rows + 1] = { run.row.name, "HTLC", table.unpack(run.by_htlc) }
    if run.row.found then
      rows[#rows + 1] = { run.row.name, "HTLC*" }
      for k, found in pairs(run.row.found) do
        rows[#rows]["k=" .. k] = 100 * found / k
      end
    end
    rows[#rows + 1] = { run.row.name, "degree", table.unpack(run.by_degree) }
  end
  return horo.table.new { columns = columns, rows = rows, formats = formats }
end

---The lowest precision of HTLC at any k from `least_k` up, and where it is.
---@param runs hyperbolic.Run[]
---@param least_k integer
---@return number precision
---@return string evidence
function measure.lowest_precision(runs, least_k)
  local lowest, evidence = math.huge, "no graphs"
  for _, run in ipairs(runs) do
    for index, k in ipairs(published.ks) do
      if k >= least_k and run.by_htlc[index] < lowest then
        lowest = run.by_htlc[index]
        evidence = ("the lowest is on %s at k = %d"):format(run.row.name, k)
      end
    end
  end
  return lowest, evidence
end

---Checks what the thesis takes for granted: that the load arrives, and that HTLC beats free degree.
---@param study horo.Study
---@param runs hyperbolic.Run[]
---@param kind string of graphs
function measure.premises(study, runs, kind)
  study:item("What the thesis assumes, on " .. kind)
  local delivered, wins = {}, {}
  for index, run in ipairs(runs) do
    delivered[index] = run.delivered
    if horo.vector(run.by_htlc):mean() > horo.vector(run.by_degree):mean() then wins[#wins + 1] = run.row.name end
  end
  delivered = horo.stats.summary(delivered)
  study:claim(
    ("Assumed: greedy routing on Rigel coordinates delivers most of the load (%s)"):format(kind),
    delivered.min > 50,
    ("%.0f%% to %.0f%% is delivered"):format(delivered.min, delivered.max)
  )
  study:claim(
    ("Assumed: HTLC predicts TLC better than plain degree does (%s)"):format(kind),
    #wins == #runs,
    ("by mean precision, HTLC wins on %d of %d graphs%s"):format(
      #wins,
      #runs,
      #wins > 0 and ": " .. table.concat(wins, ", ") or ""
    )
  )
end

---@param study horo.Study
---@param runs hyperbolic.Run[]
---@param claim string
---@param needed fun(run: hyperbolic.Run): number
function measure.speed_claim(study, runs, claim, needed)
  local speedups, printed, matches = {}, {}, true
  for index, run in ipairs(runs) do
    local row = run.row
    speedups[index], matches = run.speedup, matches and run.speedup >= needed(run)
    printed[#printed + 1] = row.tlc and row.tlc / (row.htlc + row.rigel)
  end
  speedups = horo.stats.summary(speedups)
  study:compare(claim, {
    published = #printed > 0 and ("%.2f to %.2f"):format(horo.vector(printed):min(), horo.vector(printed):max())
      or "not legible for this graph",
    ours = ("%.2f to %.2f"):format(speedups.min, speedups.max),
    matches = matches,
    holds = speedups.min > 1,
    evidence = "these are speed-ups, where below 1 is slower",
  })
end

return measure
