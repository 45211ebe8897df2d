local tap, sandbox = require "tap", require "sandbox"

local dolphins = sandbox.data "dolphins.gml"
local result = sandbox.run { sandbox.horo, "reproduce", "kmeans", "--out", "out", "--quiet", "--threads", "1" }
tap.equal({ result.status, result.errors }, { 0, "" }, "the study runs")

local function verdict(claim) return result.output:match("%[([%a ]+)%] +" .. claim:gsub("%p", "%%%0")) end

tap.contains(result.output, { "silhouette*", "0.7771", "k-means*", "62.14" }, "published values stand beside ours")
tap.all(
  { "karate", "elbow", "adj1_seeds", "adj1_to_adj3", "adj4_to_adj6", dolphins and "dolphins" or nil },
  0,
  "each figure is drawn",
  function(name) return sandbox.read("out/kmeans/" .. name .. ".png"):sub(2, 4), "PNG" end
)
tap.equal(verdict "Table 4.1 and Figure 4.7", "holds", "karate is as published")
tap.equal(
  { verdict "Table 5.13", verdict "The two methods correlate", verdict "Table 5.14", verdict "Formula 4.6" },
  dolphins and { "holds", "holds", "does not hold", "does not hold" }
    or { "not checked", "not checked", "not checked", "not checked" },
  "the dolphins are checked if they are there"
)
tap.equal(
  { verdict "Table 5.15", verdict "The widest gap gives", verdict "Assumed: a silhouette" },
  { "holds", "does not hold", "does not hold" },
  "k-means has the better silhouette, but that finds neither the published K nor real classes"
)
tap.ok(
  result.output:find "\n5%.5 +Adj3 +k%-means +94%.37 +94%.37 +89%.33 +89%.33 +68 +68\n",
  "the scores of Table 5.5 follow from its communities"
)
tap.done()
