-- `horo tweets` on the karate club, in which each edge is a tweet. The thesis gives its communities.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local rows = { "Who;Text;Date", "spam;flood @m1;13/01/2018", "m1;sun @stranger;13/01/2018" }
for u, v in horo.datasets.load("karate"):edges() do
  rows[#rows + 1] = ("m%d;@M%d #Flood in Città `x` $y;%02d/02/2018"):format(u, v, 1 + (u + v) % 12)
end
sandbox.write("my tweets.csv", table.concat(rows, "\r\n"))
sandbox.write("places.txt", "città\r\n\r\n")

local function run(...) return sandbox.run { sandbox.horo, "tweets", ... } end
local result = run(
  "my tweets.csv",
  "--column=author=Who",
  "--keywords=rain, flood",
  "--from=2018-02-01",
  "--places=places.txt",
  "--k=2",
  "--out=out"
)
tap.ok(result.status == 0 and not result.output:find "synthetic", "the study runs on a user's file", result.errors)

local function saved(name) return (sandbox.read("out/tweets/" .. name) or ""):gsub("\r", "") end
tap.contains(saved "steps.csv", { "in the file,80,36,80", "simple and undirected,,34,78,1" }, "it counts each step")
tap.contains(saved "terms.csv" .. saved "places.csv", { "flood,78,78", "città,78,78" }, "and terms and places")
tap.contains(saved "giant.csv", ",3,5\n", "karate has radius 3 and diameter 5")
tap.contains(saved "betweenness_top.csv":lower(), "1,m1,231.07", "member 1 is the most between")
tap.contains(saved "closeness_top.csv":lower(), "1,m1,1724.1", "and the closest, at 58 hops in all")
tap.contains(saved "seeds.csv":lower(), { ",m1,16,", ",m34,18," }, "the communities are those of Table 4.1")
tap.contains(saved "methods.csv", { ",2,0.7771", "greedy modularity,3," }, "and so is the silhouette")
tap.contains(saved "key_nodes.csv":lower(), { "m34,160.55", ",17,0.1009" }, "key nodes have their PageRank")
tap.contains(saved "index.html", { "The top 20 by betweenness", "key_nodes.csv" }, "one page has it all")
tap.equal(horo.graph.read(sandbox.path "out/tweets/accounts.gml").m, 78, "the network is saved")
tap.all(
  { "frequency", "network", "centralities", "decision", "gaps", "communities" },
  0,
  "each figure is drawn",
  function(name) return saved(name .. ".png"):sub(2, 4), "PNG" end
)

sandbox.write("few.csv", "user,text\na,@b\n")
tap.contains(run("--help").output, { "--keywords", "--date-order" }, "--help lists the options")
for _, case in ipairs {
  { {}, 2, "needs a file" },
  { { "a.csv", "b.csv" }, 2, "takes one file" },
  { { "few.csv", "--keyword", "x" }, 2, "did you mean '--keywords'?" },
  { { "few.csv", "--k", "many" }, 2, "--k must be a number" },
  { { "few.csv", "--keywords", "snow" }, 1, "no tweet passes the filters" },
  { { "my tweets.csv" }, 1, "horo: my tweets.csv:1: none of the headings" },
  { { "few.csv" }, 1, "too few accounts" },
} do
  local refused = run(table.unpack(case[1]))
  tap.ok(refused.status == case[2] and refused.errors:find(case[3], 1, true), case[3], refused.errors)
end
tap.done()
