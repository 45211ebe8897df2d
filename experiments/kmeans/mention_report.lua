-- The tables of chapter 6, and the captions of its tables and figures.
local horo = require "horo"
local figures = require "experiments.kmeans.mention_figures"
local clustering = horo.clustering

local LISTED_TERMS = 10

---@class horo.MentionReport
---@field private study horo.Study
---@field private synthetic? boolean
local Report = {}
Report.__index = Report

---A stand-in for the thesis's data says so in each caption and file name, beside the thesis's number.
---@param name string
---@param number? string
---@param subject string
---@return string name
---@return string caption
function Report:heading(name, number, subject)
  if not self.synthetic then return name, subject end
  return "synthetic_" .. name, ("%s%s (synthetic tweets)"):format(number and number .. ": " or "", subject)
end

---@param name string
---@param number? string
---@param subject string
---@param rows horo.Table
function Report:table(name, number, subject, rows)
  local file, caption = self:heading(name, number, subject)
  self.study:table(file, caption, rows)
end

---@param steps horo.Table
function Report:steps(steps) self:table("steps", "Figures 6.1 to 6.3", "What each step leaves", steps) end

---@param terms horo.Table
---@param places horo.Table
function Report:terms(terms, places)
  self:table("terms", "Table 6.2", "The commonest terms", terms:head(LISTED_TERMS))
  if #places > 0 then self:table("places", "Table 6.2", "The commonest places", places:head(LISTED_TERMS)) end
end

---@param counts horo.Table
---@param unit string
function Report:frequency(counts, unit)
  local name, title = self:heading("frequency", nil, "The commonest terms over time")
  counts:save(self.study:path(name .. ".csv"))
  self.study:figure(name, figures.frequency(counts, unit, title))
end

---@param whole horo.Graph
---@param giant horo.Graph
function Report:network(whole, giant)
  local metrics = horo.metrics
  local shape = horo.table.new { columns = { "accounts", "% of all", "edges", "density", "radius", "diameter" } }
  local share = 100 * giant.n / whole.n
  shape:add { giant.n, share, giant.m, metrics.density(giant), metrics.radius(giant), metrics.diameter(giant) }
  self:table("giant", "Figure 6.3", "The giant component", shape)
  local name, title = self:heading("network", "Figures 6.1 to 6.3", "The network of mentions")
  self.study:figure(name, figures.network(whole, giant, title))
end

---@param graph horo.Graph
---@param scores table<string, horo.Vector>
---@param top integer
function Report:centralities(graph, scores, top)
  for index, name in ipairs { "betweenness", "closeness", "degree" } do
    local column = name == "closeness" and "closeness × 10⁵" or name
    local values = name == "closeness" and scores[name] * 1e5 or scores[name]
    local summary, spread = horo.stats.summary(values), { "min", "q1", "median", "mean", "q3", "max" }
    local row = { summary.min, summary.q1, summary.median, summary.mean, summary.q3, summary.max }
    local best = horo.table.new { columns = { "place", "account", column } }
    for place, v in ipairs(values:top(top)) do
      best:add { place, graph:name(v), values[v] }
    end
    local summary_table = horo.table.new { columns = spread, rows = { row } }
    self:table(name .. "_summary", "Table 6." .. 2 * index + 1, "The spread of " .. column, summary_table)
    self:table(name .. "_top", "Table 6." .. 2 * index + 2, ("The top %d by %s"):format(#best, name), best)
  end
  local name, title = self:heading("centralities", "Figure 6.4", "The giant component by centrality")
  self.study:figure(name, figures.centralities(graph, scores, title))
end

---@param runs { [1]: string, [2]: horo.Clustering }[]
function Report:methods(runs)
  local rows = horo.table.new { columns = { "method", "K", "silhouette", "modularity" } }
  for _, run in ipairs(runs) do
    local label, found = table.unpack(run)
    local silhouette = clustering.silhouette(found.graph, found)
    rows:add { label, found.count, silhouette, clustering.modularity(found.graph, found) }
  end
  self:table("methods", "Figures 6.3, 6.5 and 6.6", "Communities by each method", rows)
end

---Also saves every account's scores and community, as a table and with the network.
---@param found horo.Clustering
---@param scores table<string, horo.Vector>
function Report:communities(found, scores)
  local graph, membership, sizes = found.graph, found:membership(), found:sizes()
  local seeds = horo.table.new { columns = { "community", "seed", "accounts", "% of all" } }
  for _, v in ipairs(found.seeds) do
    seeds:add { membership[v], graph:name(v), sizes[membership[v]], 100 * sizes[membership[v]] / graph.n }
  end
  self:table("seeds", "Table 6.10", "The seeds of k-means, and their communities", seeds:sort "community")
  local name, title = self:heading("decision", "Figure 6.5", "The decision graph")
  self.study:figure(name, figures.decision(found.decision, title))
  name, title = self:heading("gaps", "Figure 6.5", "The scores behind the decision graph")
  self.study:figure(name, figures.gaps(found.decision, title))
  name, title = self:heading("communities", "Figure 6.6", "The communities of k-means")
  self.study:figure(name, figures.communities(found, scores.degree, title))
  self:save_accounts(found, scores)
end

---@param found horo.Clustering
---@param scores table<string, horo.Vector>
function Report:save_accounts(found, scores)
  local graph = found.graph:with_attribute("community", found:membership())
  local columns = { community = found }
  for _, name in ipairs { "account_id", "tweets" } do
    columns[name] = graph:attribute(name)
  end
  for _, name in ipairs { "betweenness", "closeness", "degree", "pagerank" } do
    graph, columns[name] = graph:with_attribute(name, scores[name]), scores[name]
  end
  local stem = self.study:path((self:heading("accounts", nil, "")))
  horo.table.of(found.graph, columns):save(stem .. ".csv")
  graph:write(stem .. ".gml")
end

---@param keys integer[]
---@param found horo.Clustering
---@param scores table<string, horo.Vector>
function Report:key_nodes(keys, found, scores)
  local membership, is_seed = found:membership(), {}
  for _, v in ipairs(found.seeds) do
    is_seed[v] = true
  end
  local rows = horo.table.new { columns = { "account", "betweenness", "degree", "PageRank", "community", "seed" } }
  for _, v in ipairs(keys) do
    local name, seed = found.graph:name(v), is_seed[v] or false
    rows:add { name, scores.betweenness[v], scores.degree[v], scores.pagerank[v], membership[v], seed }
  end
  self:table("key_nodes", "Tables 6.9 and 6.11", "The key nodes, at the top by both betweenness and degree", rows)
end

---@param study horo.Study
---@param synthetic? boolean
---@return horo.MentionReport
return function(study, synthetic) return setmetatable({ study = study, synthetic = synthetic }, Report) end
