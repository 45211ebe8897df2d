-- Chapters 4 and 5: does the method find the published communities of karate and dolphins?
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local published = require "experiments.kmeans.published"
local clustering, plot = horo.clustering, horo.plot

---@param rows horo.Table
---@param label string
---@param found horo.Clustering
---@param printed { seeds: integer[]?, silhouette: number, communities: string? }
---@return table row
local function add_row(rows, label, found, printed)
  local graph = found.graph
  local row = {
    run = label,
    K = found.count,
    seeds = found.seeds and table.concat(found.seeds, " "),
    ["seeds*"] = printed.seeds and table.concat(printed.seeds, " "),
    silhouette = clustering.silhouette(graph, found),
    ["silhouette*"] = printed.silhouette,
    modularity = clustering.modularity(graph, found),
    ["placed otherwise"] = printed.communities
      and graph.n - clustering.correctly_placed(found, measure.partition(graph, printed.communities)),
  }
  rows:add(row)
  return row
end

---@param seeds? string
---@param silhouette number
---@return string
local function spell(seeds, silhouette)
  return ("%ssilhouette %.4f"):format(seeds and ("seeds %s, "):format(seeds) or "", silhouette)
end

---@param study horo.Study
---@param claim string
---@param row? table nil without the data
local function claim_match(study, claim, row)
  if not row then
    study:claim(claim, nil, "the dataset is missing")
    return
  end
  local seeds_match = not row["seeds*"] or row.seeds == row["seeds*"]
  local moved = row["placed otherwise"]
  study:compare(claim, {
    published = spell(row["seeds*"], row["silhouette*"]),
    ours = spell(row.seeds, row.silhouette),
    matches = seeds_match and (moved or 0) == 0 and measure.rounds_to(row.silhouette, row["silhouette*"], 4),
    evidence = moved and ("%d vertices are placed otherwise"):format(moved),
  })
end

---@param found horo.Clustering
---@return horo.Figure
local function distance_panel(found)
  local order, rows = {}, {}
  for _, members in ipairs(found:communities()) do
    table.move(members, 1, #members, #order + 1, order)
  end
  for i, u in ipairs(order) do
    rows[i] = {}
    for j, v in ipairs(order) do
      rows[i][j] = j < i and rows[j][i] or clustering.signal_distance(found.graph, u, v)
    end
  end
  return plot.heatmap(rows, { rows = order, columns = order, title = "signal distances, by community" })
end

---@param study horo.Study
---@param rows horo.Table
local function karate(study, rows)
  local graph = horo.datasets.load "karate"
  local found = clustering.kmeans(graph)
  local row = add_row(rows, "karate", found, published.karate)
  claim_match(study, "Table 4.1 and Figure 4.7: karate has seeds 1 and 34, and silhouette 0.7771", row)
  local decision, scores, gaps = measure.decision_panels(found.decision)
  study:figure(
    "karate",
    plot.panels {
      decision,
      scores,
      gaps,
      plot.graph(graph, {
        color = found,
        size = found.decision.rank,
        labels = found.seeds,
        legend = false,
        seed = 1,
        title = "communities, sized by PageRank",
      }),
      measure.silhouette_panel(found, "silhouette"),
      distance_panel(found),
      title = "Figures 4.1 to 4.7: the karate club",
      columns = 3,
      width = 30,
      height = 19,
    }
  )
end

---@param study horo.Study
---@param graph horo.Graph
---@param rows horo.Table
---@return table added the rows, and the correlation `between` the methods
local function dolphins(study, graph, rows)
  local printed = published.dolphins
  local found, greedy = measure.both(graph)
  local of_four = { silhouette = printed.silhouette_of_four }
  -- The thesis does not name its four seeds. These give its silhouette.
  local four = clustering.kmeans(graph, { seeds = { 15, 18, 21, 52 } })
  local added = {
    two = add_row(rows, "dolphins", found, printed),
    best_four = add_row(rows, "dolphins, K = 4", clustering.kmeans(graph, { k = 4 }), of_four),
    other_four = add_row(rows, "dolphins, other seeds", four, of_four),
    greedy = add_row(rows, "dolphins, greedy", greedy, printed.greedy),
  }
  study:figure(
    "dolphins",
    plot.panels {
      plot.graph(graph, { color = found, labels = found.seeds, legend = false, seed = 1, title = "k-means" }),
      plot.graph(graph, { color = greedy, legend = false, seed = 1, title = "greedy modularity" }),
      plot.decision_graph(found.decision, { title = "decision graph" }),
      measure.silhouette_panel(found, "k-means"),
      measure.silhouette_panel(greedy, "greedy modularity"),
      measure.silhouette_panel(four, "k-means from four seeds"),
      title = "Figures 5.22 to 5.25: the dolphins",
      columns = 3,
      width = 30,
      height = 19,
    }
  )
  added.between = measure.nearest_pearson(greedy, found, printed.between)
  return added
end

---@param study horo.Study
---@param graph? horo.Graph the dolphins
return function(study, graph)
  study:item "Figures 4.1 to 4.7 and Table 4.1: the karate club"
  local rows = horo.table.new {
    columns = { "run", "K", "seeds", "seeds*", "silhouette", "silhouette*", "placed otherwise", "modularity" },
  }
  karate(study, rows)
  study:item "Figures 5.22 to 5.25, and Tables 5.13 and 5.14: the dolphins"
  local added = graph and dolphins(study, graph, rows) or {}
  study:table("real", "Tables 4.1, 5.13 and 5.14, with the vertices that we place otherwise than they do", rows)
  claim_match(
    study,
    "Table 5.13 and Figure 5.23: the dolphins have seeds 15 and 18, and silhouette 0.6731",
    added.two
  )
  claim_match(study, "Figure 5.24: the four best seeds give the dolphins silhouette 0.6615", added.best_four)
  claim_match(study, "Figure 5.24: some four seeds do", added.other_four)
  claim_match(study, "Table 5.14 and Figure 5.25: greedy modularity gives them silhouette 0.4472", added.greedy)
  study:compare("The two methods correlate by 68.05% on the dolphins", {
    published = published.dolphins.between,
    ours = added.between,
    tolerance = 0.005,
    evidence = graph and "ours is of the numbering that comes nearest" or "the dataset is missing",
  })
end
