-- Figures of communities: what reaches the page, and that gnuplot draws it.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local branches = require "horo.plot.branches"
local dendrogram = require "horo.clustering.dendrogram"
local examples = require "experiments.communities.examples"
local result = require "horo.clustering.result"
local style = require "horo.plot.style"
local clustering, plot = horo.clustering, horo.plot

local BLUE, ORANGE = style.community(1), (style.community(2))

local function page(figure) return figure.panels[1].sketch.compose(figure.width, figure.height) end

-- The paths or dots of one name, and optionally of one colour.
local function marks(figure, name, colour)
  local found = {}
  for _, stratum in ipairs(page(figure).strata) do
    for _, mark in ipairs(stratum.name == name and stratum or {}) do
      if not colour or colour == (mark.colour or stratum.colour) then found[#found + 1] = mark end
    end
  end
  return found
end

local function words(figure)
  local all = {}
  for place, written in ipairs(page(figure).texts) do
    all[place] = written.text
  end
  return "|" .. table.concat(all, "|") .. "|"
end

local bowtie = examples.bowtie
local halves = clustering.new(bowtie, { left = { 1, 2, 3 }, right = { 4, 5 } })
local by_halves = plot.graph(bowtie, { color = halves })
tap.equal({ #marks(by_halves, "vertices", BLUE), #marks(by_halves, "vertices", ORANGE) }, { 3, 2 }, "a colour each")
tap.equal(words(by_halves), "|community|left|right|", "and the legend names the communities")

local by_cover = plot.graph(bowtie, { color = clustering.new(bowtie, { { 1, 3 }, { 3, 4 } }), labels = true })
tap.equal(
  {
    #marks(by_cover, "vertices", BLUE),
    #marks(by_cover, "vertices", ORANGE),
    #marks(by_cover, "vertices", "#FFFFFF"),
  },
  { 2, 2, 2 },
  "a shared vertex has a slice of each colour, and an uncovered one is white"
)
tap.contains(words(by_cover), "|several|none|1|2|", "which the legend explains")

local wings = result.edge_partition(bowtie, { 1, 1, 1, 2, 0, 2 })
local by_edges = plot.disk(bowtie:with_weights(false), horo.embedding.greedy(bowtie), { color = wings })
tap.equal(
  { #marks(by_edges, "edges", BLUE), #marks(by_edges, "edges", ORANGE), #marks(by_edges, "edges") },
  { 3, 2, 6 },
  "an edge partition colours the edges"
)
tap.equal(
  marks(plot.graph(bowtie:without_edges { { 1, 2 } }, { color = wings }), "edges", BLUE),
  {},
  "but not those of another graph"
)

local ring, arcs = horo.generate.cycle(400), {}
for v = 1, ring.n do
  arcs[v] = v > 380 and 0 or (v + 3) // 4
end
local by_many = plot.graph(ring, { color = result.partition(ring, arcs) })
tap.contains(words(by_many), { "|96|", "|78 more|" }, "of many communities, the legend lists the largest")
tap.equal(#marks(by_many, "edges", BLUE), 19, "and a large graph shows them in its edges too")

-- A forest: the triangles of G14 in one step each, and then its halves, at a lower height.
local forest = dendrogram.new(examples.G14, {
  method = "trial",
  merges = {
    { 1, 2 },
    { 1, 3 },
    { 4, 5 },
    { 4, 6 },
    { 9, 10 },
    { 9, 11 },
    { 12, 13 },
    { 12, 14 },
    { 7, 3 },
    { 6, 7 },
  },
  heights = { 5, 5, 5, 5, 5, 5, 5, 5, 2, 2 },
  joint = { true, true, true, true, true, true, true, false, true },
})
local nodes, tips = branches.lay_out(forest, 14, 100)
local forks = {}
for _, node in ipairs(nodes) do
  forks[#forks + 1] = node.children and { node.leaf, #node.children, node.x }
end
tap.equal(
  { forks, #tips },
  { { { 1, 3, 4 }, { 1, 3, 1.5 }, { 4, 3, 4.5 }, { 9, 3, 9.5 }, { 12, 3, 12.5 } }, 14 },
  "a multiway step is one fork, above the middle of its branches"
)
local by_level, by_height =
  plot.dendrogram(forest, { cut = 6 }), plot.dendrogram(forest, { cut = 6, heights = true })
tap.contains(
  words(by_level),
  "|4|6|14|1|2|3|4|5|6|7|8|9|10|11|12|13|14|communities|",
  "falling heights give way to levels"
)
tap.equal(
  { #marks(by_level, "cut"), #marks(by_level, "branches", ORANGE) },
  { 1, 3 },
  "a cut is ruled and coloured"
)
tap.equal({ #marks(by_height, "cut"), words(by_height):match "height" }, { 0, "height" }, "if a line can part it")
local top = plot.dendrogram(forest, { leaves = 3 })
tap.contains(words(top), { "|1 +2|4 +2|7|8|", "from the level of 6 communities" }, "a large tree shows its top")
local bare =
  plot.dendrogram(dendrogram.new(horo.graph.new { n = 500 }, { method = "trial", merges = {}, heights = {} }))
tap.contains(words(bare), "480 that never merge", "and few of its isolated vertices")
local copied = dendrogram.new(
  graphs.parse "a-b b-c",
  { method = "trial", leaves = { 1, 2, 3, 2 }, merges = { { 3, 4 }, { 1, 2 } }, heights = { 0.5, 1 } }
)
local of_copies = plot.dendrogram(copied, { cut = 2 })
tap.contains(words(of_copies), "|a|b|c|b|height|", "a vertex's copies all have its name")

local heat = plot.heatmap({ { 0, 0, 1 }, { 0.25, 0 / 0, 1 } }, { rows = { "p", "q" }, color_label = "share" })
tap.contains(words(heat), "|0|0|1|0.25|1|p|q|1|2|3|share|", "a small heatmap has its values and names")
local lowest, highest = marks(heat, "cells", style.ramp(0)), marks(heat, "cells", style.ramp(1))
tap.ok(#lowest == 1 and #highest == 2 and lowest[1][2] > highest[2][2], "its first row is on top")
tap.equal(#marks(heat, "cells", "#FFFFFF"), 1, "and NaN is white")
local stripes = {}
for column = 1, 500 do
  stripes[column] = column % 2
end
local striped = plot.heatmap { stripes, title = "stripes" }
tap.equal(#marks(striped, "cells"), 1, "cells too small to see show their mean")

local outline = plot.silhouette(halves, { 0.5, 1, -0.5, 0.25, 0.25 })
local bar, zero = marks(outline, "bars", BLUE)[1], marks(outline, "zero")[1][1]
local unit = bar[3] - zero
tap.near(
  { (bar[7] - zero) / unit, (bar[11] - zero) / unit, (marks(outline, "mean")[1][1] - zero) / unit },
  { 0.5, -0.5, 0.3 },
  1e-12,
  "silhouettes fall within a community, beside a line at their mean"
)

local named = graphs.parse "ann-bob bob-cy"
local decision = { x = horo.vector({ 1, 0, 0.9 }, named), y = horo.vector({ 1, 0, 1 }, named), seeds = { 1, 3 } }
local decided = plot.decision_graph(decision)
tap.ok(words(decided):find "|cy|ann|0|" and not words(decided):find "bob", "a decision graph names just the seeds")

local sheet = plot.panels {
  by_cover,
  by_edges,
  by_level,
  by_height,
  bare,
  of_copies,
  heat,
  striped,
  outline,
  decided,
  plot.lines { { 1, 2 } },
  columns = 3,
}
for extension, signature in pairs { svg = "</svg>", png = "\137PNG", pdf = "%PDF" } do
  sheet:save(sandbox.path("sheet." .. extension))
  tap.contains(sandbox.read("sheet." .. extension), signature, "all are drawn in panels as " .. extension)
end
local odd = [["`touch ran` a_b @z %s]]
plot.heatmap({ { 1 } }, { rows = { odd }, xlabel = odd .. "!" }):save(sandbox.path "odd.svg")
tap.contains(sandbox.read "odd.svg", { odd .. "<", odd .. "!" }, "users' text stays text")

for _, case in ipairs {
  { function() plot.graph(named, { color = halves }) end, "different graphs" },
  { function() plot.graph(bowtie, { size = halves }) end, "not a clustering" },
  { function() plot.graph(examples.G14, { color = forest }) end, "not a dendrogram" },
  { function() plot.dendrogram(halves) end, "expected a dendrogram" },
  { function() plot.dendrogram(forest, { cut = 5 }) end, "no level has 5" },
  { function() plot.heatmap { { 1, 2 }, { 3 } } end, "row 2 has 1 value, but row 1 has 2" },
  { function() plot.heatmap { { 0 / 0 } } end, "no finite number" },
  { function() plot.heatmap { { 1 }, rows = { "a", "b" } } end, "1 row, but 2 are named" },
  { function() plot.silhouette(halves, { 1 }) end, "each of the 5 vertices" },
  { function() plot.silhouette(halves, { 1, 1, 1, 1, 2 }) end, "from -1 to 1" },
  { function() plot.silhouette(wings, { 1, 1, 1, 1, 1 }) end, "needs a partition" },
  { function() plot.decision_graph(named) end, "what clustering.decision_graph returns" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
