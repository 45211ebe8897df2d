-- Section 4.2: how much do the boost, the rule for K and the seeds matter, on graphs with a known truth?
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local published = require "experiments.kmeans.published"
local clustering = horo.clustering

-- The usual split of the dolphins is Table 5.13's, with vertex 40 in the larger group.
local DOLPHINS_SPLIT = "2 6-8 10 14 18 20 23 26-28 32 33 42 49 55 57 58 61"

local VARIANTS = {
  { "defaults", {} },
  { "formula 4.6 as printed", { boost = "literal", damping = 0.75 } },
  { "formula 4.6, scaled", { boost = "scaled", damping = 0.75 } },
  { "K by silhouette", { k = "silhouette" } },
  { "medoids", { medoids = true } },
  { "random seeds", { seeds = "random", seed = 1 } },
}

---@param study horo.Study
---@param dolphins? horo.Graph
---@return { name: string, truth: horo.Clustering }[]
local function networks(study, dolphins)
  local found = { { name = "karate", truth = clustering.new(horo.datasets.load "karate", "club") } }
  if dolphins then found[2] = { name = "dolphins", truth = measure.partition(dolphins, DOLPHINS_SPLIT) } end
  for _, name in ipairs { "football", "polbooks" } do
    local graph = study:dataset(name)
    if graph then found[#found + 1] = { name = name, truth = clustering.new(graph, "value") } end
  end
  return found
end

---@param study horo.Study
---@param runs table<string, table<string, horo.Clustering>> by network and variant
local function claims(study, runs)
  local literal = runs.dolphins and table.concat(runs.dolphins["formula 4.6 as printed"].seeds, " and ")
  study:compare("Formula 4.6, as printed, gives the published seeds of the dolphins", {
    published = table.concat(published.dolphins.seeds, " and "),
    ours = literal,
    evidence = not literal and "the dataset is missing" or nil,
  })
  local football = runs.football
  study:claim(
    "Assumed: the widest gap tells K (football, within 2 of its 12 conferences)",
    football and math.abs(football.defaults.count - 12) <= 2,
    football
        and ("it says %d, and the best silhouette %d"):format(
          football.defaults.count,
          football["K by silhouette"].count
        )
      or "the dataset is missing"
  )
end

---@param study horo.Study
---@param dolphins? horo.Graph
return function(study, dolphins)
  study:item "Section 4.2: the boost, the seeds and the choice of K"
  local rows = horo.table.new {
    columns = { "network", "variant", "K", "NMI", "silhouette", "modularity" },
    formats = { NMI = "%.3f" },
  }
  local elbows = { title = "elbow", xlabel = "K", ylabel = "mean squared distance to the centre" }
  local silhouettes, runs = { title = "silhouette", xlabel = "K", ylabel = "mean silhouette" }, {}
  for index, network in ipairs(networks(study, dolphins)) do
    local graph = network.truth.graph
    ---@param variant string
    ---@param found horo.Clustering
    local function add(variant, found)
      local nmi, silhouette = clustering.nmi(found, network.truth), clustering.silhouette(graph, found)
      rows:add { network.name, variant, found.count, nmi, silhouette, clustering.modularity(graph, found) }
      runs[network.name][variant] = found
    end
    runs[network.name] = {}
    for _, variant in ipairs(VARIANTS) do
      add(variant[1], clustering.kmeans(graph, variant[2]))
    end
    add("greedy modularity", clustering.greedy_modularity(graph):cut())
    local curve = clustering.elbow(graph)
    elbows[index] = { y = curve:column "distortion", label = network.name }
    silhouettes[index] = { y = curve:column "silhouette", label = network.name }
  end
  study:table("choices", "Section 4.2: variants of the method, against known communities", rows)
  study:figure(
    "elbow",
    horo.plot.panels {
      horo.plot.lines(elbows),
      horo.plot.lines(silhouettes),
      title = "Section 4.2: choosing K",
      width = 24,
      height = 11,
    }
  )
  claims(study, runs)
end
