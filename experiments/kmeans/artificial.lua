-- Tables 5.15 to 5.17: does k-means beat greedy modularity on the six artificial networks? The thesis
-- has one draw of each. We make many, and run each with the K that the methods choose, and with its K.
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local published = require "experiments.kmeans.published"
local clustering = horo.clustering

local MEASURES = { "silhouette", "pearson", "jaccard", "correct" }
local SETTINGS = { { name = "automatic", label = "automatic K" }, { name = "published", label = "published K" } }

---@class kmeans.Trial
---@field [1] table<string, number> the scores of k-means
---@field [2] table<string, number> and of greedy modularity
---@field k integer of k-means
---@field between number

---@param graph horo.Graph
---@param truth horo.Clustering
---@param k? integer
---@return kmeans.Trial
local function trial(graph, truth, k)
  local by_kmeans, by_greedy = measure.both(graph, k)
  local scores = { k = by_kmeans.count, between = 100 * clustering.pearson(by_greedy, by_kmeans) }
  for method, found in ipairs { by_kmeans, by_greedy } do
    scores[method] = measure.agreement(found, truth)
    scores[method].silhouette = 100 * (found.silhouette or clustering.silhouette(graph, found))
  end
  return scores
end

---@class kmeans.Sample
---@field row table of published.lua
---@field edges integer[]
---@field automatic kmeans.Trial[]
---@field published kmeans.Trial[]

---@param row table
---@param draws integer
---@return kmeans.Sample
local function sample_of(row, draws)
  local sample = { row = row, edges = {}, automatic = {}, published = {} }
  for draw = 1, draws do
    local graph, truth = horo.generate.gaussian_knn { preset = row.name, seed = draw }
    sample.edges[draw] = graph.m
    sample.automatic[draw], sample.published[draw] = trial(graph, truth), trial(graph, truth, row.k)
  end
  return sample
end

---@param trials kmeans.Trial[]
---@param value_of fun(trial: kmeans.Trial): number
---@return { mean: number, sd: number }
local function summary(trials, value_of)
  local values = {}
  for draw, scores in ipairs(trials) do
    values[draw] = value_of(scores)
  end
  return horo.stats.summary(values)
end

---@param trials kmeans.Trial[]
---@param test fun(trial: kmeans.Trial): boolean
---@return number
local function per_cent(trials, test)
  return summary(trials, function(scores) return test(scores) and 100 or 0 end).mean
end

---@param samples kmeans.Sample[]
---@return horo.Table
local function networks_table(samples)
  local rows = horo.table.new {
    columns = {
      "network",
      "edges",
      "sd",
      "edges*",
      "commonest K",
      "% of draws",
      "K*",
      "% with K*",
      "between",
      "between*",
    },
    formats = { edges = "%.0f", sd = "%.0f", between = "%.2f" },
  }
  for _, sample in ipairs(samples) do
    local row, edges, shares = sample.row, horo.stats.summary(sample.edges), {}
    for k = 1, 12 do
      shares[k] = per_cent(sample.automatic, function(scores) return scores.k == k end)
    end
    local commonest = horo.vector(shares):top(1)[1]
    local between = summary(sample.published, function(scores) return scores.between end).mean
    rows:add {
      row.name,
      edges.mean,
      edges.sd,
      row.edges,
      commonest,
      shares[commonest],
      row.k,
      shares[row.k],
      between,
      row.between,
    }
  end
  return rows
end

---@param samples kmeans.Sample[]
---@param setting string
---@return horo.Table
local function scores_table(samples, setting)
  local rows = horo.table.new {
    columns = { "measure", "network", "k-means", "sd", "k-means*", "greedy", "greedy*", "% of draws won" },
    formats = { ["k-means"] = "%.2f", sd = "%.2f", greedy = "%.2f", ["% of draws won"] = "%.0f" },
  }
  for _, name in ipairs { "nmi", table.unpack(MEASURES) } do
    for _, sample in ipairs(samples) do
      local trials, printed = sample[setting], sample.row[name] or {}
      local ours = summary(trials, function(scores) return scores[1][name] end)
      local greedy = summary(trials, function(scores) return scores[2][name] end)
      local won = per_cent(trials, function(scores) return scores[1][name] > scores[2][name] + 1e-9 end)
      rows:add { name, sample.row.name, ours.mean, ours.sd, printed[1], greedy.mean, printed[2], won }
    end
  end
  return rows
end

---@param study horo.Study
---@param label string
---@param rows horo.Table
local function claim_wins(study, label, rows)
  local silhouettes = rows:filter(function(row) return row.measure == "silhouette" end)
  -- The classes of Adj5 and Adj6 are one cloud, so chance decides which method agrees with them more.
  local agreements = rows:filter(
    function(row) return row["k-means*"] and row.measure ~= "silhouette" and row.network < "Adj5" end
  )
  for _, part in ipairs {
    { "Table 5.15", "silhouette on every network", silhouettes },
    { "Tables 5.16 and 5.17", "agreement on Adj1 to Adj4", agreements },
  } do
    local ahead = part[3]:filter(function(row) return row["k-means"] > row.greedy end)
    local won = horo.stats.summary(part[3]:column "% of draws won")
    study:claim(
      ("%s: k-means has the better mean %s (%s)"):format(part[1], part[2], label),
      #ahead == #part[3],
      ("ahead in %d of %d comparisons; it wins %.0f%% to %.0f%% of single draws"):format(
        #ahead,
        #part[3],
        won.min,
        won.max
      )
    )
  end
end

---@param study horo.Study
---@param networks horo.Table
---@param scores horo.Table with the published K
local function claim_likeness(study, networks, scores)
  local shares = networks:column "% with K*"
  study:compare("The widest gap gives the published K in most draws of every network", {
    published = table.concat(networks:column "K*", ", "),
    ours = table.concat(networks:column "commonest K", ", "),
    matches = math.min(table.unpack(shares)) > 50,
    evidence = ("ours is the commonest K; theirs comes in %s per cent of the draws"):format(
      ("%.0f, "):rep(#shares):format(table.unpack(shares)):sub(1, -3)
    ),
  })
  local printed = scores:filter(function(row) return row["k-means*"] end)
  local typical = printed:filter(function(row) return math.abs(row["k-means*"] - row["k-means"]) <= 3 * row.sd end)
  study:claim(
    "The published scores of k-means lie within 3 standard deviations of our draws (published K)",
    #typical == #printed,
    ("%d of %d do"):format(#typical, #printed)
  )
  local mixed = scores:filter(function(row) return row.network == "Adj5" end).rows
  study:claim(
    "Assumed: a silhouette over 50% shows real classes (Adj5, whose classes are one cloud)",
    mixed[2]["k-means"] <= 50 or mixed[1]["k-means"] > 50,
    ("its silhouette is %.0f%%, and its NMI %.0f%%"):format(mixed[2]["k-means"], mixed[1]["k-means"])
  )
end

---@param study horo.Study
return function(study)
  study:item "Tables 5.15 to 5.17: the artificial networks"
  local draws, samples, scores = study.full and 500 or 25, {}, {}
  for index, row in ipairs(published.artificial) do
    samples[index] = sample_of(row, draws)
  end
  local networks = networks_table(samples)
  study:table(
    "networks",
    ("The artificial networks over %d draws, and the correlation between the methods"):format(draws),
    networks
  )
  for _, setting in ipairs(SETTINGS) do
    scores[setting.name] = scores_table(samples, setting.name)
    study:table(
      "scores_" .. setting.name,
      ("Tables 5.15 to 5.17 with the %s: means in per cent, or correctly placed vertices"):format(setting.label),
      scores[setting.name]
    )
    claim_wins(study, setting.label, scores[setting.name])
  end
  study:text "\nPast its best K, greedy modularity mostly keeps a few vertices apart, which lowers its silhouette."
  claim_likeness(study, networks, scores.published)
end
