-- Figures 5.1 to 5.3: which cliques chain into communities, and where do those overlap?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local matrices = require "experiments.communities.matrices"
local notation = require "experiments.communities.notation"

local clustering, CPM17 = horo.clustering, examples.CPM17

local PRINTED = {
  overlaps = matrices.parse "432100000 343200000 234300000 123400000 000043201 000034300 000123400 000000043 000010034",
  communities = "{0..6} {5 9 13..16} {8..12}",
  shared = "{5 9}",
}

---The survey counts this graph's vertices from 0, as their names do.
---@param members horo.Vertex[]
---@return string
local function by_name(members)
  local names = {}
  for index, v in ipairs(members) do
    names[index] = tonumber(CPM17:name(v))
  end
  return notation.set(names)
end

---@param cover horo.Clustering of CPM17
---@return horo.Table
local function statistics(cover)
  local result = horo.table.new { columns = { "community", "members", "size", "degree", "overlaps" } }
  local counted = clustering.cover_statistics(cover)
  for index, members in ipairs(cover:communities()) do
    local overlaps = {}
    for _, overlap in ipairs(counted.overlaps) do
      local other = overlap[1] == index and overlap[2] or overlap[2] == index and overlap[1]
      overlaps[#overlaps + 1] = other and ("%d with community %d"):format(overlap[3], other) or nil
    end
    result:add { index, by_name(members), #members, counted.degrees[index], table.concat(overlaps, ", ") }
  end
  return result
end

---@param study horo.Study
---@return horo.Table
local function benchmarks(study)
  local result = horo.table.new {
    columns = { "graph", "maximal cliques", "k", "communities", "largest", "in several", "in none" },
  }
  for _, name in ipairs { "karate", "dolphins", "football" } do
    local graph = study:dataset(name)
    for _, k in ipairs(graph and { 3, 4, 5 } or {}) do
      local cover, uncovered = clustering.clique_percolation(graph, { k = k }), 0
      for _, holders in ipairs(cover:membership()) do
        uncovered = uncovered + (#holders == 0 and 1 or 0)
      end
      local cliques, largest = #clustering.maximal_cliques(graph), math.max(0, table.unpack(cover:sizes()))
      result:add { name, cliques, k, cover.count, largest, #notation.shared(cover), uncovered }
    end
  end
  return result
end

---The graph whose vertices are cliques, joined where they share at least `least` vertices.
---@param overlaps integer[][]
---@param least integer
---@return horo.Graph
local function graph_of_cliques(overlaps, least)
  local edges = {}
  for i, row in ipairs(overlaps) do
    for j = i + 1, #row do
      edges[#edges + 1] = row[j] >= least and { i, j } or nil
    end
  end
  return horo.graph.new { n = #overlaps, edges = edges }
end

---@param cover horo.Clustering of CPM17
---@param overlaps integer[][]
---@param karate horo.Graph
---@return horo.Figure
local function figure(cover, overlaps, karate)
  local linked = graph_of_cliques(overlaps, 3)
  return horo.plot.panels {
    horo.plot.heatmap(overlaps, {
      xlabel = "clique",
      ylabel = "clique",
      color_label = "vertices shared",
      title = "(a) the overlap matrix",
    }),
    horo.plot.graph(linked, {
      color = clustering.new(linked, linked:components()),
      labels = true,
      seed = 1,
      title = "(b) Figure 5.2: cliques that share 3 vertices",
    }),
    horo.plot.graph(CPM17, { color = cover, labels = true, seed = 1, title = "(c) Figure 5.3: k = 4" }),
    horo.plot.graph(karate, {
      color = clustering.clique_percolation(karate, { k = 3 }),
      labels = true,
      seed = 1,
      title = "(d) the karate club, k = 3",
    }),
    title = "Clique percolation",
    width = 26,
    height = 20,
  }
end

---@param study horo.Study
---@param karate horo.Graph
local function claim_recipe(study, karate)
  local linked = graph_of_cliques(clustering.overlap_matrix(clustering.maximal_cliques(karate)), 3)
  local stated, right = #linked:components(), clustering.clique_percolation(karate, { k = 4 }).count
  study:claim(
    "Clearing the overlaps below k - 1 leaves the k-clique communities",
    stated == right,
    ("on karate at k = 4 that leaves %d groups for %d; cliques smaller than k must go too"):format(stated, right)
  )
end

---@param study horo.Study
return function(study)
  study:item "Figures 5.1 to 5.3: clique percolation"
  local karate, cover = horo.datasets.load "karate", clustering.clique_percolation(CPM17, { k = 4 })
  local overlaps, communities = clustering.overlap_matrix(examples.CPM17_CLIQUES), statistics(cover)
  study:table(
    "cliques_overlaps",
    "The overlap matrix of the nine cliques of Figure 5.1",
    matrices.beside("clique", { { "overlaps", overlaps, PRINTED.overlaps } })
  )
  study:table("cliques_example", "Its communities for k = 4", communities)
  study:table("cliques_benchmarks", "Clique percolation on real graphs", benchmarks(study))
  study:figure("cliques", figure(cover, overlaps, karate))

  local slips = matrices.slips(overlaps, PRINTED.overlaps)
  study:compare("The printed clique overlap matrix is right", {
    published = "the matrix in the table below",
    ours = #slips == 0 and "the same" or table.concat(slips, "; "),
    matches = #slips == 0,
  })
  local found, shared = table.concat(communities:column "members", " "), by_name(notation.shared(cover))
  study:compare("Figure 5.3: there are three communities, which overlap in vertices 5 and 9", {
    published = PRINTED.communities .. ", which share " .. PRINTED.shared,
    ours = found .. ", which share " .. shared,
    evidence = ("they come from %d maximal cliques"):format(#clustering.maximal_cliques(CPM17, { k = 4 })),
  })
  claim_recipe(study, karate)
end
