-- Help in each of its forms, and what is suggested for a misspelt name.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local help_on = require "horo.help.topics"

local decay = help_on(horo.centrality.decay)
tap.contains(decay, {
  "horo.centrality.decay(graph, options?)\n",
  "delta = 0.8",
  'mode = "out"',
  "Source: Jackson, Social and Economic Networks, 2008.",
  "Cost: O(n (n + m))",
  'Example:\n  graph = horo.datasets.load "karate"\n  print(horo.centrality.decay(graph',
}, "a function has its signature, options of its own and inherited, source, cost and a whole example")
for _, name in ipairs { "decay", "centrality.decay", "horo.centrality.decay" } do
  tap.equal(help_on(name), decay, "it is found as " .. name)
end
tap.contains(help_on "maximal_cliques", "k = 1", "a function's own default overrules its class's")
tap.contains(help_on "barabasi_albert", "vertices; required", "a required option says so")
tap.contains(help_on "stats.summary", { "Fields of Summary:", "median" }, "a result has its fields")
tap.contains(help_on(), { "horo.centrality", "horo.timedep", "Dendrogram", 'help "overlap"' }, "the overview")
tap.contains(help_on(horo), { "Vertices are 1 to n", "version", "seed" }, "horo has the conventions")
tap.contains(
  help_on(horo.metrics),
  { "horo.metrics\n", "diameter", "transitivity" },
  "a module lists its functions"
)
local path = horo.generate.path(3)
tap.contains(help_on(path), { "horo.Graph\n", "directed", "neighbors" }, "an object lists its fields and methods")
tap.equal(help_on "g:degree", help_on(path.degree), "a method is found after any variable")
tap.contains(help_on "degree", { "horo.centrality.degree(", "See also:\n  graph:degree" }, "a shared name")
tap.contains(help_on "Vertex", "integer|string", "the name of a type")
tap.contains(help_on "overlap", { "overlapping_nmi", "clique_percolation", "conga" }, "other text is searched for")
tap.contains(
  help_on "LATAPY distance",
  '1 match for "LATAPY distance":\n  clustering.walk_distance',
  "every word counts"
)
tap.raises(function() help_on "pagernak" end, "did you mean 'horo.centrality.pagerank'?", "a misspelt topic")
for _, topic in ipairs { "%(", "\255\0", 3, {}, print, io.stdout } do
  tap.raises(function() help_on(topic) end, "there is no help on", "a topic that is not ours is refused")
end

local function run(...) return sandbox.run { sandbox.horo, ... } end
tap.equal(run("help", "decay"), { status = 0, output = decay .. "\n", errors = "" }, "horo help NAME")
tap.equal(run("help").output, run("-e", "help()").output, "horo help is help()")
tap.equal(run("help", "qqqq").status, 1, "it fails if it finds nothing")
tap.equal(run(sandbox.write("own.lua", "print(help)")).output, "nil\n", "a script's file has no global help")

local SUGGESTIONS = {
  { "horo.centrality.betweeness(g)", "horo.centrality.betweenness" },
  { "horo.centralty.degree(g)", "horo.centrality" },
  { "horo.metrics.pagerank(g)", "horo.centrality.pagerank" },
  { "g:neighbours(nil, 1)", "neighbors" },
  { "horo.clustering.louvain(g):comunities()", "communities" },
  { "g:walktrap()", "horo.clustering.walktrap" },
  { "leiden(g)", "horo.clustering.leiden" },
  { "pirnt(g)", "print" },
  { "horo.centrality.decai", "horo.centrality.decay" },
  { "help(horo.centrality.decai)", "horo.centrality.decay" },
  { "horo.centrality.decay(g, { detla = 0.5 })", "delta" },
  { "({}).betweeness()", false },
}
local lines, expected, got = { "g = horo.generate.path(3)" }, {}, {}
for index, case in ipairs(SUGGESTIONS) do
  lines[index + 1], expected[index] = case[1], case[2]
end
for line in sandbox.run({ sandbox.horo, "-i", input = table.concat(lines, "\n") }).errors:gmatch "[^\n]+" do
  got[#got + 1] = line:match "did you mean '(.*)'%?$" or false
end
tap.equal(got, expected, "a misspelt name of ours gets the right one, and a user's own table gets none")
tap.contains(
  sandbox.lua("horo.experiment.sweep { run = function() horo.generate.cycel(3) end }").errors,
  "did you mean 'horo.generate.cycle'?",
  "so it does in a sweep's cell"
)
tap.contains(sandbox.lua("io.lines = nil missing()").errors, "(global 'missing')", "an error survives broken help")
tap.done()
