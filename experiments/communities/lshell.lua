-- Figures 2.20 to 2.25: do shells around each vertex add up to the survey's dendrogram?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, G14 = horo.clustering, examples.G14

local PRINTED = {
  -- The rows of the membership matrix.
  rows = {
    examples.T1,
    examples.T1,
    { 1, 2, 3, 7 },
    examples.T2,
    examples.T2,
    { 4, 5, 6, 7 },
    { 1, 2, 3, 4, 5, 6, 7, 8, 9, 11 },
    { 7, 8, 9, 10, 11, 12, 13, 14 },
    { 7, 8, 9, 10 },
    examples.T3,
    examples.T3,
    { 8, 11, 12, 13, 14 },
    examples.T4,
    examples.T4,
  },
  last_emerging_of_7 = 2,
  order = { 1, 2, 3, 7, 6, 5, 4, 11, 10, 9, 8, 12, 13, 14 },
  gaps = { 0, 1, 6, 6, 1, 0, 6, 0, 3, 5, 4, 2, 0 },
  cumulative = { 0, 0, 1, 7, 13, 14, 14, 20, 20, 23, 28, 32, 34, 34 },
}

---@return horo.Table
local function local_communities()
  local result = horo.table.new { columns = { "start", "emerging degrees", "community", "printed, if different" } }
  for start = 1, G14.n do
    local members, emerging = clustering.lshell_community(G14, start, { alpha = 1.2 })
    local found, printed = notation.set(members), notation.set(PRINTED.rows[start])
    result:add { start, table.concat(emerging, " "), found, found ~= printed and printed or nil }
  end
  return result
end

---@param study horo.Study
---@param runs { label: string, run: { order: integer[], gaps: integer[], cumulative: integer[] } }[]
---@return horo.Figure cumulative
local function compare_orders(study, runs)
  local result = horo.table.new { columns = { "rows", "order", "gaps", "total" } }
  local panel = { title = "(b) Figure 2.24", xlabel = "position", ylabel = "cumulative distance" }
  for index, entry in ipairs(runs) do
    local run = entry.run
    result:add { entry.label, table.concat(run.order, " "), table.concat(run.gaps, " "), run.cumulative[G14.n] }
    panel[index] = { y = run.cumulative, label = entry.label }
  end
  study:table("lshell_gaps", "The gaps between the sorted rows of the membership matrix", result)
  return horo.plot.lines(panel)
end

---@param study horo.Study
local function local_claims(study)
  local _, emerging = clustering.lshell_community(G14, 7, { alpha = 1.2 })
  study:compare("Figure 2.21: the last shell around vertex 7 has emerging degree 2", {
    published = PRINTED.last_emerging_of_7,
    ours = emerging[#emerging],
    evidence = ("the emerging degrees are %s; the community is the same"):format(table.concat(emerging, ", ")),
  })
  local alpha = horo.centrality.degree(G14):max() + 1
  local stated = clustering.lshell_community(G14, 7, { alpha = alpha })
  study:claim(
    "With alpha above every degree, each L-shell community is a single vertex",
    #stated == 1,
    ("at alpha = %d vertex 7 gets %s, and %s only with test_depth0"):format(
      alpha,
      notation.set(stated),
      notation.set((clustering.lshell_community(G14, 7, { alpha = alpha, test_depth0 = true })))
    )
  )
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.20 to 2.25: L-shell"
  local communities = local_communities()
  study:table(
    "lshell_communities",
    "L-shell on Figure 2.20 with alpha = 1.2, beside the printed matrix",
    communities
  )
  local given = clustering.lshell(G14, { alpha = 1.2, order = PRINTED.order })
  local cumulative = compare_orders(study, {
    { label = "printed", run = PRINTED },
    { label = "right, in that order", run = given },
    { label = "right, ties to the earliest", run = clustering.lshell(G14, { alpha = 1.2 }) },
  })
  local matrix, order = clustering.lshell_matrix(G14, { alpha = 1.2, order = PRINTED.order })
  local karate = clustering.lshell(horo.datasets.load "karate", { alpha = 1.2 })
  study:figure(
    "lshell",
    horo.plot.panels {
      horo.plot.heatmap(matrix, {
        rows = order,
        columns = order,
        legend = false,
        xlabel = "member",
        ylabel = "start",
        title = "(a) the sorted membership matrix",
      }),
      cumulative,
      horo.plot.dendrogram(given, { cut = true, ylabel = "gap", title = "(c) Figure 2.25, from the right matrix" }),
      horo.plot.dendrogram(karate, { cut = 2, ylabel = "gap", title = "(d) the karate club" }),
      title = "L-shell with alpha = 1.2",
      width = 32,
      height = 21,
    }
  )

  local_claims(study)
  local wrong = communities:filter(function(row) return row["printed, if different"] ~= nil end)
  study:compare("The printed membership matrix marks each vertex's L-shell community", {
    published = "gaps " .. table.concat(PRINTED.gaps, " "),
    ours = "gaps " .. table.concat(given.gaps, " "),
    matches = #wrong == 0,
    evidence = ("rows %s differ"):format(table.concat(wrong:column "start", ", ")),
  })
  local misplaced = notation.set(notation.difference(karate:cut(2):communities()[1], examples.H16))
  study:compare(
    "Bagrow and Bollt: the top split of the karate club misplaces vertices 3, 14 and 20",
    { published = "{3 14 20}", ours = misplaced }
  )
end
