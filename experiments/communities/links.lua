-- Section 6.2.2: are the bowtie's line graphs as printed, and do they cut it into its two triangles?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, bowtie = horo.clustering, examples.bowtie

local TOLERANCE = 1e-12

-- The printed rows are given `times` over, which makes each entry a digit. The survey prints no E1.
local KINDS = {
  { kind = "C", times = 1, rows = "011000 101101 110101 011011 000101 011110", modularity = 0.1 },
  { kind = "D", times = 3, rows = "033000 301101 310101 011031 000303 011130", modularity = 0.278 },
  { kind = "E", times = 4, rows = "422000 231101 213101 011321 000242 011123" },
  { kind = "E1", times = 4, modularity = 0.167 },
}
local PRINTED_ADJACENCY, PRINTED_INCIDENCE = "01100 10100 11011 00101 00110", "110000 101000 011101 000011 000110"

---@param rows integer
---@param columns integer
---@param entry fun(row: integer, column: integer): number
---@return number[][]
local function tabulate(rows, columns, entry)
  local matrix = {}
  for row = 1, rows do
    matrix[row] = {}
    for column = 1, columns do
      matrix[row][column] = entry(row, column)
    end
  end
  return matrix
end

---A loop counts twice on the diagonal.
---@param graph horo.Graph
---@return number[][]
local function matrix_of(graph)
  local matrix = tabulate(graph.n, graph.n, function() return 0 end)
  for u, v, weight in graph:edges() do
    matrix[u][v] = matrix[u][v] + weight
    matrix[v][u] = matrix[v][u] + weight
  end
  return matrix
end

---@param matrix number[][]
---@param times integer
---@return string
local function digits(matrix, times)
  local rows = {}
  for index, row in ipairs(matrix) do
    rows[index] = ("%g"):rep(#row):format(table.unpack((horo.vector(row) * times):totable()))
  end
  return table.concat(rows, " ")
end

---@param study horo.Study
local function compare_matrices(study)
  local incidence = tabulate(bowtie.n, bowtie.m, function(v, edge)
    local tail, head = bowtie:edge(edge)
    return (v == tail or v == head) and 1 or 0
  end)
  local matrices = horo.table.new { columns = { "matrix", "times", "rows", "printed" } }
  matrices:add { "A", 1, digits(matrix_of(bowtie), 1), PRINTED_ADJACENCY }
  matrices:add { "B", 1, digits(incidence, 1), PRINTED_INCIDENCE }
  for _, case in ipairs(KINDS) do
    local matrix = matrix_of(clustering.line_graph(bowtie, { kind = case.kind }))
    matrices:add { case.kind, case.times, digits(matrix, case.times), case.rows }
  end
  study:table("links_matrices", "Figure 6.3: the bowtie's matrices, with a digit for each entry", matrices)
  local agreeing = matrices:filter(function(row) return row.rows == row.printed end)
  study:compare("Figure 6.3: the bowtie has the printed matrices A, B, C, D and E", {
    published = "A, B, C, D, E, as in the table below",
    ours = table.concat(agreeing:column "matrix", ", ") .. " agree in every entry",
    matches = #agreeing == 5,
  })
end

---@param study horo.Study
---@return horo.Clustering triangles
local function optimise_bowtie(study)
  local optima = horo.table.new { columns = { "line graph", "Q", "printed", "communities", "boundary" } }
  local as_printed, values = true, {}
  for index, case in ipairs(KINDS) do
    local found = clustering.link_communities(bowtie, { kind = case.kind })
    local communities = notation.sets(found:communities())
    local boundary = notation.set(clustering.boundary_vertices(found))
    optima:add { case.kind, found.modularity, case.modularity, communities, boundary }
    local gap = math.abs(found.modularity - (case.modularity or found.modularity))
    as_printed = as_printed and found.exhaustive and gap < 5e-4 and communities == "{1 2 3} {3 4 5}"
    values[index] = ("Q(%s) = %.4f"):format(case.kind, found.modularity)
  end
  study:table("links_bowtie", "The best of all partitions of the bowtie's edges", optima)
  study:compare("Figure 6.1: the two triangles are best on each line graph", {
    published = "Q(C) = 0.1, Q(D) = 0.278, Q(E1) = 0.167",
    ours = table.concat(values, ", "),
    matches = as_printed,
  })
  local triangles = clustering.link_communities(bowtie)
  local shares = clustering.fractions(triangles)[3]
  study:compare(
    "Figure 6.1: the central vertex is a boundary vertex, equally in both communities",
    { published = "0.5 and 0.5", ours = table.concat(shares, " and ") }
  )
  return triangles
end

---The modularity of the graph itself, with each vertex in its communities by its share of edges.
---@param found horo.Clustering
---@return number
local function soft_modularity(found)
  local graph, shares, sum = found.graph, clustering.fractions(found), 0
  for i, row in ipairs(matrix_of(graph)) do
    for j, entry in ipairs(row) do
      local excess = entry - graph:degree(i) * graph:degree(j) / (2 * graph.m)
      for community = 1, found.count do
        sum = sum + (shares[i][community] or 0) * (shares[j][community] or 0) * excess
      end
    end
  end
  return sum / (2 * graph.m)
end

---@param study horo.Study
---@param found horo.Clustering by line graph E1
local function check_identities(study, found)
  local walk, gap = matrix_of(clustering.line_graph(found.graph, { kind = "E" })), 0
  for e, row in ipairs(matrix_of(clustering.line_graph(found.graph, { kind = "E1" }))) do
    for f, entry in ipairs(row) do
      local squared = (horo.vector(walk[e]) * horo.vector(walk[f])):sum()
      gap = math.max(gap, math.abs(squared - walk[e][f] - entry))
    end
  end
  study:claim(
    "Equation 15: E1 = E E - E",
    gap < TOLERANCE,
    ("on the karate club, entries differ by at most %.2g"):format(gap)
  )
  local soft = soft_modularity(found)
  study:claim(
    "Equation 17: Q(E1) is the graph's own modularity, with each vertex shared out by its edges",
    math.abs(soft - found.modularity) < TOLERANCE,
    ("on the karate club they are %.6f and %.6f"):format(found.modularity, soft)
  )
end

---@param found horo.Clustering
---@return string sizes in edges, from the largest down
local function edge_counts(found)
  local counts = {}
  for _, community in ipairs(found:membership()) do
    counts[community] = (counts[community] or 0) + 1
  end
  table.sort(counts, function(a, b) return a > b end)
  return table.concat(counts, " ")
end

---@param study horo.Study
---@return table<string, horo.Clustering> best by kind
local function optimise_karate(study)
  local karate, best, totals = horo.datasets.load "karate", {}, {}
  local result = horo.table.new {
    columns = { "line graph", "W", "Q", "edges by community", "boundary" },
    formats = { W = "%g", Q = "%.6f" },
  }
  for _, kind in ipairs { "C", "D", "E1" } do
    local found = clustering.link_communities(karate, { kind = kind, restarts = 100, seed = 1 })
    best[kind], totals[kind] = found, 0
    for _, _, weight in clustering.line_graph(karate, { kind = kind }):edges() do
      totals[kind] = totals[kind] + 2 * weight
    end
    local boundary = notation.set(clustering.boundary_vertices(found))
    result:add { kind, totals[kind], found.modularity, edge_counts(found), boundary }
  end
  study:table("links_karate", "The best partitions found of the karate club's edges; W is a matrix's sum", result)
  local leaves = 0
  for v = 1, karate.n do
    leaves = leaves + (karate:degree(v) == 1 and 1 or 0)
  end
  study:compare("Equation 13: the entries of C add up to twice the edges, less the leaves", {
    published = 2 * karate.m - leaves,
    ours = totals.C,
    evidence = ("that is on the karate club, where D has %g"):format(totals.D),
  })
  return best
end

---@param found horo.Clustering
---@param title string
---@return horo.Figure
local function draw(found, title)
  return horo.plot.graph(found.graph, { color = found, labels = true, legend = false, seed = 1, title = title })
end

---@param study horo.Study
return function(study)
  study:item "Section 6.2.2, and Figures 6.1 and 6.3: link communities"
  compare_matrices(study)
  local triangles, best = optimise_bowtie(study), optimise_karate(study)
  check_identities(study, best.E1)
  local line = clustering.line_graph(bowtie)
  local names = {}
  for link = 1, line.n do
    names[link] = line:name(link)
  end
  study:figure(
    "links",
    horo.plot.panels {
      draw(triangles, "(a) the bowtie's edges: Figure 6.1"),
      draw(clustering.new(line, triangles:membership():totable()), "(b) its line graph: Figure 6.3"),
      horo.plot.heatmap(
        matrix_of(line),
        { rows = names, columns = names, legend = false, title = "(c) its matrix D" }
      ),
      draw(best.C, "(d) the karate club, by C"),
      draw(best.D, "(e) by D"),
      draw(best.E1, "(f) by E1"),
      title = "Link communities",
      columns = 3,
      width = 36,
      height = 18,
    }
  )
end
