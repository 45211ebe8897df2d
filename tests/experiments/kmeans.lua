-- The study reports to a stand-in, which draws each figure in one format and not in all.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local verdicts = require "horo.report.verdicts"

local study, tables, drawn, claims = {}, {}, {}, {}
local captions = {}
function study.path(_, name) return sandbox.path(name) end
function study.table(_, name, caption, result)
  tables[name], captions[name] = result, caption
end
function study.claim(_, claim, holds) claims[#claims + 1] = { claim, verdicts.of_statement(holds) } end
function study.compare(_, claim, values) claims[#claims + 1] = { claim, verdicts.of_comparison(values) } end
for _, name in ipairs { "paper", "item", "text" } do
  study[name] = function() end
end
function study.dataset(_, name) return horo.datasets.available(name) and horo.datasets.load(name) or nil end
function study.figure(_, name, figure)
  figure:save(sandbox.path(name .. ".svg"))
  drawn[name] = sandbox.read(name .. ".svg"):find "</svg>" ~= nil
end

local SAME, IN_KIND, FAILS, UNCHECKED = table.unpack(verdicts.NAMES)

local function verdict(start)
  for _, entry in ipairs(claims) do
    if entry[1]:sub(1, #start) == start then return entry[2] end
  end
end

horo.threads(1)
require "experiments.kmeans"(study)
local dolphins = tables.real.rows[2] ~= nil

tap.equal(
  drawn,
  {
    karate = true,
    dolphins = dolphins or nil,
    elbow = true,
    adj1_seeds = true,
    adj1_to_adj3 = true,
    adj4_to_adj6 = true,
    synthetic_frequency = true,
    synthetic_network = true,
    synthetic_centralities = true,
    synthetic_decision = true,
    synthetic_gaps = true,
    synthetic_communities = true,
  },
  "each figure is drawn"
)
tap.equal(verdict "Table 4.1 and Figure 4.7", SAME, "karate is as published")
tap.equal(
  { verdict "Table 5.13", verdict "The two methods correlate", verdict "Table 5.14", verdict "Formula 4.6" },
  dolphins and { SAME, SAME, FAILS, FAILS } or { UNCHECKED, UNCHECKED, UNCHECKED, UNCHECKED },
  "the dolphins are checked if they are there"
)
tap.all(
  tables.networks.rows,
  0,
  "the published numbers of edges are within 10% of ours",
  function(row) return math.abs(row.edges / row["edges*"] - 1) < 0.1, true end
)
tap.equal(
  { verdict "Table 5.15", verdict "The widest gap gives", verdict "Assumed: a silhouette" },
  { IN_KIND, FAILS, FAILS },
  "k-means has the better silhouette, but finds neither the published K nor classes that are not there"
)
local adj3 = tables.memberships:filter(function(row) return row.network == "Adj3" end)
tap.near(
  { adj3:column "pearson", adj3:column "jaccard", adj3:column "correct" },
  { { 94.37, 89.11 }, { 89.33, 80.22 }, { 68, 66 } },
  0.005,
  "the scores of Tables 5.5 and 5.6 follow from their communities"
)

local unlabelled = {}
for name in pairs(drawn) do
  captions[name] = sandbox.read(name .. ".svg")
end
for name, caption in pairs(captions) do
  if name:find "^synthetic" and not caption:find "%(synthetic tweets%)" then table.insert(unlabelled, name) end
end
tap.equal({ unlabelled, verdict "Chapter 6" }, { {}, UNCHECKED }, "made-up tweets say so, and prove no claim")
local _, written = sandbox.read("synthetic_tweets.jsonl"):gsub("\n", "")
tap.equal(tables.synthetic_steps.rows[1].tweets, written, "they go through the reader")
tap.done()
