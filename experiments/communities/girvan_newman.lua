-- Figures 2.7 to 2.11: does deleting the busiest edges give the survey's dendrogram?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, G14 = horo.clustering, examples.G14

local PRINTED_VALUES = { "49 33 12 1", "12 5 1", "1" }
local PRINTED_LEVELS = "{1..7} {8..14}; {1 2 3} {4 5 6} {7} {8} {9 10 11} {12 13 14}"

---The different betweenness values of a graph's edges, highest first.
---@param graph horo.Graph
---@return string
local function edge_values(graph)
  local scores, words = horo.centrality.edge_betweenness(graph), {}
  for _, edge in ipairs(scores:top(graph.m)) do
    local word = ("%g"):format(scores[edge])
    words[#words + 1] = word ~= words[#words] and word or nil
  end
  return table.concat(words, " ")
end

---@param tree horo.Dendrogram of G14, with ties = "all"
---@return horo.Table
local function rounds_of(tree)
  local rounds = horo.table.new {
    columns = { "round", "edge values", "printed", "deleted", "Q", "communities" },
    formats = { Q = "%.4f" },
  }
  local graph = G14
  for round, printed in ipairs(PRINTED_VALUES) do
    local rows, edges = tree.deletions:filter(function(row) return row.round == round end).rows, {}
    for index, row in ipairs(rows) do
      edges[index] = { row.u, row.v }
    end
    local level = tree:cut(rows[#rows].communities)
    local communities = level.count < G14.n and notation.sets(level:communities()) or "every vertex alone"
    rounds:add { round, edge_values(graph), printed, #rows, clustering.modularity(G14, level), communities }
    graph = graph:without_edges(edges)
  end
  return rounds
end

---@param study horo.Study
---@return horo.Table
local function benchmarks(study)
  local result = horo.table.new {
    columns = { "graph", "deletions to split", "halves", "their Q", "best count", "best Q" },
    formats = { ["their Q"] = "%.4f", ["best Q"] = "%.4f" },
  }
  for _, name in ipairs { "karate", "dolphins", "football" } do
    local graph = study:dataset(name)
    if graph then
      local tree = clustering.girvan_newman(graph)
      local halves, best = tree:cut(2), tree:cut()
      result:add {
        name,
        tree.deletions:filter(function(row) return row.communities == 2 end).rows[1].round,
        table.concat(halves:sizes(), " + "),
        clustering.modularity(graph, halves),
        best.count,
        clustering.modularity(graph, best),
      }
    end
  end
  return result
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.7 to 2.11: Girvan-Newman"
  local together, singly = clustering.girvan_newman(G14, { ties = "all" }), clustering.girvan_newman(G14)
  local rounds = rounds_of(together)
  study:table("girvan_newman_rounds", "Girvan-Newman on Figure 2.7, deleting tied edges together", rounds)
  study:table("girvan_newman_singly", "The first deletions, one edge at a time", singly.deletions:head(5))
  study:table("girvan_newman_benchmarks", "Girvan-Newman on real graphs", benchmarks(study))
  study:figure(
    "girvan_newman",
    horo.plot.panels {
      horo.plot.dendrogram(
        together,
        { cut = true, title = "(a) tied edges together: Figure 2.11", ylabel = "rounds left" }
      ),
      horo.plot.dendrogram(singly, { cut = true, title = "(b) one edge at a time", ylabel = "rounds left" }),
      horo.plot.graph(G14, { color = together:cut(), labels = true, seed = 1, title = "(c) the best cut of (a)" }),
      horo.plot.graph(G14, { color = singly:cut(), labels = true, seed = 1, title = "(d) the best cut of (b)" }),
      title = "Girvan-Newman on the graph of Figure 2.7",
      width = 24,
      height = 17,
    }
  )

  local values, levels = table.concat(rounds:column "edge values", "; "), rounds:column "communities"
  study:compare("Figures 2.7 to 2.11: the edge values and levels are as printed, if tied edges go together", {
    published = table.concat(PRINTED_VALUES, "; ") .. ", and " .. PRINTED_LEVELS,
    ours = values .. ", and " .. table.concat(levels, "; ", 1, 2),
  })
  local stated, shown = singly:cut(), together:cut()
  study:compare("Girvan-Newman as stated, one edge at a time, has the same best level as the example", {
    published = notation.sets(shown:communities()),
    ours = notation.sets(stated:communities()),
    evidence = ("ours has Q = %.4f against %.4f"):format(
      clustering.modularity(G14, stated),
      clustering.modularity(G14, shown)
    ),
  })
  local halves = clustering.girvan_newman(horo.datasets.load "karate", { clusters = 2 }):cut(2)
  local misplaced = notation.set(notation.difference(halves:communities()[1], examples.H16))
  study:compare(
    "Girvan and Newman: the first split of the karate club misplaces only vertex 3",
    { published = "{3}", ours = misplaced }
  )
end
