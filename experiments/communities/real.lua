-- Every method on five real networks whose groups are known, each as its simple, undirected giant component.
local horo = require "horo"
local methods = require "experiments.communities.methods"

local clustering = horo.clustering

local NETWORKS = { "karate", "dolphins", "football", "polbooks", "email-Eu-core" }
local MOST_EDGES_FOR_SLOW = 1000

-- The dolphins' file has no groups. This is the smaller side of the usual split into 42 and 20.
local FEWER_DOLPHINS = { 2, 6, 7, 8, 10, 14, 18, 20, 23, 26, 27, 28, 32, 33, 42, 49, 55, 57, 58, 61 }

---@param dolphins? horo.Graph
---@return horo.Clustering?
local function dolphin_groups(dolphins)
  if not dolphins then return nil end
  local labels = {}
  for v = 1, dolphins.n do
    labels[v] = 1
  end
  for _, v in ipairs(FEWER_DOLPHINS) do
    labels[v] = 2
  end
  return clustering.new(dolphins, labels)
end

---@param study horo.Study
---@return table<string, horo.Clustering>
local function known_groups(study)
  local truths = {}
  for _, name in ipairs(NETWORKS) do
    local truth
    if name == "dolphins" then
      truth = dolphin_groups(study:dataset(name))
    else
      truth = study:communities(name)
    end
    truths[name] = truth and clustering.new(truth.graph:undirected():simplify():giant(), truth)
  end
  return truths
end

---A table with a row for each method and a column for each network.
---@return horo.Table
local function new_table()
  local formats = {}
  for _, name in ipairs(NETWORKS) do
    formats[name] = "%.3f"
  end
  return horo.table.new { columns = { "method", table.unpack(NETWORKS) }, formats = formats }
end

---@param result horo.Table
---@param name string
---@param found table<string, horo.Clustering>
---@param score fun(found: horo.Clustering, network: string): number
local function add_row(result, name, found, score)
  local row = { method = name }
  for network, communities in pairs(found) do
    row[network] = score(communities, network)
  end
  result:add(row)
end

---@param method communities.Method
---@param truths table<string, horo.Clustering>
---@param full boolean
---@return table<string, horo.Clustering>
local function run_on_all(method, truths, full)
  local found = {}
  for _, name in ipairs(NETWORKS) do
    local truth = truths[name]
    if truth and (not method.slow or full or truth.graph.m <= MOST_EDGES_FOR_SLOW) then
      horo.seed(1)
      found[name] = method.run(truth.graph, truth.count)
    end
  end
  return found
end

---@param study horo.Study
return function(study)
  study:item "Beyond the survey: real networks"
  local truths = known_groups(study)
  local nmi, modularity, overlapping = new_table(), new_table(), new_table()
  local counts = horo.table.new { columns = nmi.columns }
  ---@param name string
  ---@param found table<string, horo.Clustering>
  ---@param partitions boolean
  local function add_rows(name, found, partitions)
    add_row(counts, name, found, function(communities) return communities.count end)
    if partitions then
      add_row(modularity, name, found, function(c) return clustering.modularity(c.graph, c) end)
    end
    if found == truths then return end
    add_row(
      overlapping,
      name,
      found,
      function(c, network) return clustering.overlapping_nmi(c, truths[network]) end
    )
    if partitions then
      add_row(nmi, name, found, function(c, network) return clustering.nmi(c, truths[network]) end)
    end
  end

  add_rows("the known groups", truths, true)
  for _, group in ipairs { methods.partitions, methods.covers } do
    for _, method in ipairs(group) do
      add_rows(method.name, run_on_all(method, truths, study.full), group == methods.partitions)
    end
  end
  study:table("real_nmi", "NMI with the known groups of real networks; a blank needs --full, or the data", nmi)
  study:table("real_modularity", "Modularity", modularity)
  study:table("real_counts", "The number of communities", counts)
  study:table(
    "real_overlapping_nmi",
    "Overlapping NMI, by which partitions and covers can be compared",
    overlapping
  )
end
