-- Table 6.1 and Figure 15: on scale-free model graphs, is HTLC a fast stand-in for TLC?
local horo = require "horo"
local measure = require "experiments.hyperbolic.measure"
local published = require "experiments.hyperbolic.published"

---@param runs hyperbolic.Run[]
---@param ranking "by_htlc"|"by_degree"
---@param title string
---@return horo.Figure
local function precision_panel(runs, ranking, title)
  local panel =
    { title = title, xlabel = "k", ylabel = "top-k precision against TLC (%)", logx = true, yrange = { 0, 104 } }
  for index, run in ipairs(runs) do
    panel[index] = { x = published.ks, y = run[ranking], label = run.row.name }
  end
  return horo.plot.lines(panel)
end

---@param study horo.Study
return function(study)
  study:item "Table 6.1: time on model graphs"
  local runs, sizes = {}, horo.table.new { columns = { "graph", "n", "links", "edges", "edges*" } }
  for seed, row in ipairs(published.synthetic) do
    if study.full or not row.large then
      local graph = horo.generate.barabasi_albert { n = row.n, m = row.links, seed = seed }
      runs[#runs + 1] = measure.run(graph, row)
      sizes:add { row.name, graph.n, row.links, graph.m, row.edges }
    end
  end
  study:table("table_6_1_graphs", "Table 6.1: Barabási-Albert graphs", sizes)
  study:table(
    "table_6_1",
    "Table 6.1: seconds (* in MATLAB), and the speed-up of Rigel plus HTLC over TLC",
    measure.times(runs)
  )
  measure.speed_claim(
    study,
    runs,
    "Table 6.1: with Rigel, HTLC is 2.5 times faster than TLC if sparse, and 1.5 times if dense",
    function(run) return run.row.links == 6 and 2.5 or 1.5 end
  )

  study:item "Figure 15: precision on model graphs"
  study:table("figure_15", "Figure 15: top-k precision against TLC, in per cent", measure.precisions(runs))
  study:figure(
    "figure_15",
    horo.plot.panels {
      precision_panel(runs, "by_htlc", "(a) HTLC on Rigel coordinates"),
      precision_panel(runs, "by_degree", "(b) degree, a baseline that the thesis lacks"),
      title = "Figure 15: scale-free model graphs",
      width = 22,
      height = 10,
    }
  )

  for _, least_k in ipairs { 3, 50 } do
    local lowest, evidence = measure.lowest_precision(runs, least_k)
    study:compare(("Figure 15: HTLC's precision is at least 65%%, for every k from %d"):format(least_k), {
      published = "at least 65%",
      ours = ("at least %.0f%%"):format(lowest),
      matches = lowest >= 65,
      evidence = evidence,
    })
  end
  measure.premises(study, runs, "model graphs")
end
