-- Figures 2.27 to 2.33: which communities grow from single vertices, and how does alpha size them?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, G14 = horo.clustering, examples.G14

local SEEDS = { 1, 4, 10, 13, 7, 8 }
local PRINTED = {
  { alpha = 1, figure = "2.29", cover = "{1 2 3} {1..7} {4 5 6} {8..14} {9 10 11} {12 13 14}" },
  { alpha = 1.5, figure = "2.32", cover = "{1 2 3} {4 5 6} {7} {8} {9 10 11} {12 13 14}" },
}

-- A set, a vertex, and the fitness that it adds at alpha = 1, where the printed value survives.
local STEPS = {
  { { 1 }, 2, "1/2" },
  { { 1 }, 3, "2/5" },
  { { 1, 2 }, 3, "5/14" },
  { { 2, 3 }, 1, "16/35" },
  { { 1, 2, 3 }, 7, "-4/70" },
  { { 7 }, 3, "1/3" },
  { { 3, 6, 7, 8 }, 1 },
  { { 3, 6, 7, 8 }, 9 },
  { { 1, 2, 3, 4, 5, 6, 7 }, 8 },
  { { 1, 2, 4, 5, 6, 7 }, 3, "54/238" },
  { { 1, 2, 3, 4, 5, 6 }, 7, "20/238" },
}

---@param members integer[]
---@return horo.Rational fitness at alpha = 1
local function fitness_of(members)
  local degrees = 0
  for _, v in ipairs(members) do
    degrees = degrees + G14:degree(v)
  end
  return horo.rational(2 * G14:subgraph(members).m, degrees)
end

---@return horo.Table
local function vertex_fitness()
  local result = horo.table.new { columns = { "set", "vertex", "fitness it adds", "printed", "equal" } }
  for _, step in ipairs(STEPS) do
    local members, v, printed = table.unpack(step)
    local gain = fitness_of { v, table.unpack(members) } - fitness_of(members)
    result:add { notation.set(members), v, tostring(gain), printed, printed and gain == horo.rational(printed) }
  end
  return result
end

---@return horo.Table
local function from_vertex_7()
  local result = horo.table.new {
    columns = { "alpha", "ties", "keep_seed", "community", "fitness" },
    formats = { alpha = "%g", fitness = "%.4f" },
  }
  for _, printed in ipairs(PRINTED) do
    for _, rule in ipairs { { "all", false }, { "one", false }, { "one", true } } do
      local members, fitness =
        clustering.natural_community(G14, 7, { alpha = printed.alpha, ties = rule[1], keep_seed = rule[2] })
      result:add { printed.alpha, rule[1], rule[2], notation.set(members), fitness }
    end
  end
  return result
end

---The covers of a graph for alpha from 0.5 to 2, with a row for each range that gives the same one.
---@param graph horo.Graph
---@return horo.Table ranges
---@return horo.Figure counts
local function sweep(graph)
  local columns = { "from", "to", "communities", "shared" }
  local ranges = horo.table.new { columns = columns, formats = { from = "%.2f", to = "%.2f" } }
  local alphas, counts, previous = {}, {}, nil
  for hundredths = 50, 200 do
    local alpha = hundredths / 100
    local cover = clustering.fitness(graph, { alpha = alpha })
    local spelled = notation.sets(cover:communities())
    if spelled ~= previous then ranges:add { alpha, alpha, cover.count, notation.set(notation.shared(cover)) } end
    ranges.rows[#ranges].to, previous = alpha, spelled
    alphas[#alphas + 1], counts[#counts + 1] = alpha, cover.count
  end
  return ranges:filter(function(row) return row.to - row.from > 0.045 end),
    horo.plot.lines {
      { x = alphas, y = counts, style = "lines" },
      xlabel = "alpha",
      ylabel = "communities",
      title = "(c) the karate club over alpha",
    }
end

---@param alpha number
---@param ties "one"|"all"
---@return horo.Clustering
local function cover_of(alpha, ties) return clustering.fitness(G14, { alpha = alpha, ties = ties, seeds = SEEDS }) end

---@param study horo.Study
return function(study)
  study:item "Figures 2.27 to 2.33: natural communities"
  local karate, steps = horo.datasets.load "karate", vertex_fitness()
  local ranges, counts = sweep(karate)
  local halves = clustering.fitness(karate, { alpha = 0.8 })
  study:table("fitness_steps", "Fitness on Figure 2.27 with alpha = 1", steps)
  study:table("fitness_ties", "The natural community of vertex 7 depends on the rule for ties", from_vertex_7())
  study:table("fitness_sweep", "The covers of the karate club that last for 0.05 of alpha or more", ranges)
  study:figure(
    "fitness",
    horo.plot.panels {
      horo.plot.graph(
        G14,
        { color = cover_of(1, "all"), labels = true, seed = 1, title = "(a) alpha = 1: Figure 2.29" }
      ),
      horo.plot.graph(
        G14,
        { color = cover_of(1.5, "all"), labels = true, seed = 1, title = "(b) alpha = 1.5: Figure 2.32" }
      ),
      counts,
      horo.plot.graph(karate, { color = halves, labels = true, seed = 1, title = "(d) the karate club at 0.8" }),
      title = "Natural communities",
      width = 26,
      height = 20,
    }
  )

  local legible = steps:filter(function(row) return row.printed ~= nil end)
  local equal = #legible:filter(function(row) return row.equal end)
  study:compare("The printed values of fitness are right", {
    published = table.concat(legible:column "printed", ", "),
    ours = table.concat(legible:column "fitness it adds", ", "),
    matches = equal == #legible,
    evidence = ("%d of the %d that survive are equal"):format(equal, #legible),
  })
  for _, printed in ipairs(PRINTED) do
    for _, rule in ipairs { { "all", "with tied vertices moving together" }, { "one", "as it is stated" } } do
      local found = notation.sets(cover_of(printed.alpha, rule[1]):communities())
      local claim = ("Figure %s: the fitness method gives this cover %s"):format(printed.figure, rule[2])
      study:compare(claim, { published = printed.cover, ours = found })
    end
  end
  local shared = notation.set(notation.shared(halves))
  study:compare(
    "Lancichinetti, Fortunato and Kertész: the karate club has two communities that share 3, 9, 10, 14 and 31",
    {
      published = "2, which share {3 9 10 14 31}",
      ours = ("%d, which share %s"):format(halves.count, shared),
      evidence = "at alpha = 0.8",
    }
  )
end
