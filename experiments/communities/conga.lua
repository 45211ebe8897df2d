-- Figures 2.12 to 2.19: when does splitting a vertex beat deleting an edge?
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering = horo.clustering

-- The bowtie, as chapter 2 names it. The survey's second round keeps an edge between the copies of a.
local BOWTIE = horo.graph.new {
  names = { "a", "b", "c", "d", "e" },
  edges = { { "b", "c" }, { "a", "b" }, { "a", "c" }, { "a", "d" }, { "a", "e" }, { "d", "e" } },
}
local JOINED = BOWTIE:without_edges({ { "a", "d" }, { "a", "e" } })
  :with_edges { { "copy", "d" }, { "copy", "e" }, { "a", "copy" } }

---CONGA counts ordered pairs, so its values are twice the usual ones.
---@param graph horo.Graph
---@param u string
---@param v string
---@return number?
local function edge_value(graph, u, v)
  for edge, score in ipairs(horo.centrality.edge_betweenness(graph)) do
    local tail, head = graph:edge(edge)
    if graph:name(tail) == u and graph:name(head) == v then return 2 * score end
  end
end

---The divisions of a vertex's four neighbours into two pairs, by the partner of the first.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@return number[] betweenness
local function even_splits(graph, vertex)
  local pair, scores = clustering.pair_betweenness(graph, vertex), {}
  for partner = 2, #pair do
    local leaving = horo.vector(pair[1]):sum() + horo.vector(pair[partner]):sum()
    scores[partner - 1] = leaving - 2 * pair[1][partner]
  end
  return scores
end

---@return horo.Table
local function worked_example()
  local splits, star = even_splits(BOWTIE, "a"), horo.generate.star(5)
  return horo.table.new {
    columns = { "value", "computed", "printed" },
    formats = { computed = "%g" },
    rows = {
      { "edge b-c", edge_value(BOWTIE, "b", "c"), 2 },
      { "edge a-b", edge_value(BOWTIE, "a", "b"), 6 },
      { "vertex a", 2 * horo.centrality.betweenness(BOWTIE).a, 8 },
      { "split bc|de", splits[1], 8 },
      { "split bd|ce", splits[2], 4 },
      { "split be|cd", splits[3], 4 },
      { "with the copies joined: edge b-c", edge_value(JOINED, "b", "c"), 2 },
      { "with the copies joined: edge a-b", edge_value(JOINED, "a", "b"), 8 },
      { "with the copies joined: their edge", edge_value(JOINED, "a", "copy"), 18 },
      { "with the copies joined: each copy", 2 * horo.centrality.betweenness(JOINED).copy, 10 },
      { "Figure 2.13, a star: best split", (clustering.split_betweenness(star, 1)), 8 },
      { "Figure 2.13, a star: even splits", #even_splits(star, 1), 4 },
    },
  }
end

---@param study horo.Study
---@return horo.Table
local function benchmarks(study)
  local result = horo.table.new { columns = { "graph", "method", "steps", "sizes", "shared" } }
  for _, name in ipairs { "karate", "dolphins" } do
    local graph = study:dataset(name)
    for _, variant in ipairs(graph and { { "CONGA" }, { "CONGO, horizon 3", 3 }, { "CONGO, horizon 2", 2 } } or {}) do
      local cover = clustering.conga(graph, { clusters = 2, horizon = variant[2] })
      result:add {
        name,
        variant[1],
        #cover.steps,
        table.concat(cover:sizes(), " + "),
        notation.set(notation.shared(cover)),
      }
    end
  end
  return result
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.12 to 2.19: CONGA"
  local karate, example = horo.datasets.load "karate", worked_example()
  local wings, halves = clustering.conga(BOWTIE, { clusters = 2 }), clustering.conga(karate, { clusters = 2 })
  study:table("conga_example", "CONGA on the bowtie of Figure 2.16: betweenness over ordered pairs", example)
  study:table("conga_karate", "CONGA's steps on the karate club", halves.steps)
  study:table("conga_benchmarks", "Two overlapping communities in real graphs", benchmarks(study))
  local pair, names = clustering.pair_betweenness(BOWTIE, "a"), { "b", "c", "d", "e" }
  study:figure(
    "conga",
    horo.plot.panels {
      horo.plot.heatmap(pair, {
        rows = names,
        columns = names,
        color_label = "pair betweenness",
        title = "(a) the neighbours of a in the bowtie",
      }),
      horo.plot.graph(BOWTIE, { color = wings, labels = true, seed = 1, title = "(b) its two communities" }),
      horo.plot.graph(karate, { color = halves, labels = true, seed = 1, title = "(c) the karate club in two" }),
      horo.plot.graph(karate, {
        color = clustering.conga(karate, { clusters = 4 }),
        labels = true,
        seed = 1,
        title = "(d) and in four",
      }),
      title = "CONGA",
      width = 26,
      height = 20,
    }
  )

  local found, slips = notation.sets(wings:communities()), {}
  local split = wings.steps.rows[1]
  study:compare("Figure 2.19: CONGA splits the middle of the bowtie between its wings", {
    published = "{1 2 3} {1 4 5}",
    ours = found,
    evidence = ("a splits with %g, and its copy takes %s"):format(split.betweenness, split.moved),
  })
  for _, row in ipairs(example:filter(function(row) return row.computed ~= row.printed end).rows) do
    slips[#slips + 1] = ("%s is %g, not %g"):format(row.value, row.computed, row.printed)
  end
  study:compare("The values in the CONGA example are right", {
    published = ("%g "):rep(#example):format(table.unpack(example:column "printed")):sub(1, -2),
    ours = ("%g "):rep(#example):format(table.unpack(example:column "computed")):sub(1, -2),
    matches = #slips == 0,
    evidence = table.concat(slips, "; "),
  })
  local greedy, exact =
    clustering.split_betweenness(karate, 2), clustering.split_betweenness(karate, 2, { split = "exact" })
  study:claim(
    "Fusing neighbours greedily finds a vertex's best split",
    greedy > exact - 1e-9,
    ("on vertex 2 of the karate club it finds %.4f, and the best is %.4f"):format(greedy, exact)
  )
end
