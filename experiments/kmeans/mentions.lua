-- Chapter 6, on any file of tweets: what do they speak of, which accounts hold their network of
-- mentions together, and do those accounts lead its communities? `horo tweets FILE` runs this.
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local new_report = require "experiments.kmeans.mention_report"
local centrality, clustering = horo.centrality, horo.clustering

local FOLLOWED_TERMS, TOP, MOST_COMMUNITIES = 5, 20, 20

---@class horo.MentionStudy
---@field read horo.TweetOptions
---@field terms horo.TermOptions
---@field network horo.MentionOptions
---@field k? integer by default, the one with the best silhouette
---@field synthetic? boolean whether the tweets stand in for the thesis's

---The thesis states no rule. All of its key nodes are in the top 20 by both betweenness and degree.
---@param scores table<string, horo.Vector>
---@return integer[]
local function key_nodes(scores)
  local degree_rank, keys = scores.degree:ranks(), {}
  for _, v in ipairs(scores.betweenness:top(TOP)) do
    if degree_rank[v] <= TOP then keys[#keys + 1] = v end
  end
  return keys
end

---@param study horo.Study
---@param path string
---@param options horo.MentionStudy
return function(study, path, options)
  local report = new_report(study, options.synthetic)

  -- Keep the tweets on the subject. Join each author to the accounts that they mention, drop
  -- self-mentions, and take the giant component as a simple undirected graph.
  local tweets = horo.tweets.read(path, options.read)
  local graph, steps, whole = horo.tweets.network(tweets, options.network)
  report:steps(steps)
  if #tweets == 0 then error("no tweet passes the filters", 0) end

  -- Count the terms, with places apart, and follow the commonest over time.
  local terms, places = horo.tweets.terms(tweets, options.terms)
  report:terms(terms, places)
  if tweets.dated > 0 then
    report:frequency(horo.tweets.frequency(tweets, { terms = terms:head(FOLLOWED_TERMS):column "term" }))
  end
  if graph.n < 3 then error("too few accounts mention each other: a network needs 3", 0) end

  -- Rank the accounts. The thesis's closeness is 1 over the sum of the distances.
  local scores = {
    betweenness = centrality.betweenness(graph),
    closeness = centrality.closeness(graph, { convention = "raw" }),
    degree = centrality.degree(graph),
    pagerank = centrality.pagerank(graph),
  }
  report:network(whole, graph)
  report:centralities(graph, scores, TOP)

  -- Seed k-means from the decision graph. Its widest gap tends to leave two hubs, so the thesis chose
  -- K by eye; the best silhouette stands in for that. Greedy modularity is the baseline.
  local found = clustering.kmeans(graph, { k = options.k or "silhouette", max_k = MOST_COMMUNITIES })
  local by_gap, greedy = measure.both(graph)
  report:methods {
    { "k-means, widest gap", by_gap },
    { options.k and "k-means, given K" or "k-means, best silhouette up to K = " .. MOST_COMMUNITIES, found },
    { "greedy modularity", greedy },
  }
  report:communities(found, scores)
  report:key_nodes(key_nodes(scores), found, scores)
end
