-- Clusterings in files: our own, and the ground truths that users bring.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local result = require "horo.clustering.result"
local clustering = horo.clustering

local function contents(c) return { c.kind, c:communities(), c:membership(), c.names } end

local function reread(c, name)
  c:write(sandbox.path(name))
  return clustering.read(c.graph, sandbox.path(name))
end

local AWKWARD =
  { "a b", "#c", "%d", 'say "e"', "f,g;h", "i\tj", " k ", "007", "Ω", "\u{FEFF}l", "\u{A0}m", "id", "1 2 3" }
local awkward, labels =
  horo.graph.new { names = AWKWARD, edges = { { 1, 2 }, { 4, 4 }, { 2, 1 }, { 6, 5 }, { 4, 4 } } }, {}
for v = 1, #AWKWARD do
  labels[v] = AWKWARD[#AWKWARD + 1 - v]
end
local digraph, nothing = graphs.parse "a>b b>a a>b", horo.graph.new {}
tap.all(
  {
    clustering.new(awkward, labels),
    result.cover(awkward, { { 1, 2 }, { 2, 4 }, { 2, 4 } }),
    result.cover(digraph, { { 1 }, { 2 } }),
    result.cover(digraph, {}),
    result.edge_partition(awkward, { 0, 3, 1, 1, 2 }),
    result.edge_partition(digraph, { 1, 2, 3 }),
    result.partition(nothing, {}),
    (select(2, horo.generate.lfr { n = 500, mu = 0.2, seed = 1 })),
  },
  0,
  "every kind is read back as it was written, whatever the names",
  function(c, index) return contents(reread(c, index % 2 == 0 and "saved.txt" or "saved.tsv.gz")), contents(c) end
)
tap.raises(
  function() clustering.new(horo.graph.new { names = { "a\nb" } }, { 1 }):write(sandbox.path "saved.txt") end,
  "line break",
  "a name with a line break is refused"
)
tap.contains(sandbox.read "saved.txt", "# horo communities 1: partition", "and the earlier file stays")

local graph = horo.graph.new { edges = { { "Ann Lee", "bob" }, { "bob", "cy" }, { "cy", "dee" } } }
tap.all(
  {
    { "partition", { { 1, 2 }, { 3, 4 } } },
    { "cover", { { 1, 2 }, { 2, 3 } } },
    { "edges", { { 1, 2, 3 }, { 3, 4 } } },
  },
  0,
  "files of version 1 stay readable",
  function(case)
    local read = clustering.read(graph, ("%s/tests/samples/communities-1-%s.txt"):format(sandbox.source, case[1]))
    return { read.kind, read:communities() }, case
  end
)

local function read(content, options) return clustering.read(graph, sandbox.write("truth.txt", content), options) end

for _, case in ipairs {
  { "tabs", "Ann Lee\tx\nbob\tx\ncy\ty\ndee\ty" },
  { "spaces, comments and any order", '# truth\ndee y\n\n"Ann Lee"  x\ncy y\nbob x\nbob x\n' },
  { "a spreadsheet's file", "\u{FEFF}name;group\r\nAnn Lee;x\r\nbob;x\r\n;\r\ncy;y\r\ndee;y\r\n" },
  { "a header without a first name", ",x\nAnn Lee,x\nbob,x\ncy,y\ndee,y\n" },
  { "a header that names a vertex", "bob,y\nAnn Lee,x\nbob,x\ncy,y\ndee,y\n", { header = true } },
  { "a column by name", "id\tage\tside\nAnn Lee\t\tx\nbob\t3\tx\ncy\t3\ty\ndee\t4\ty\n", { column = "side" } },
  { "a column by number", "Ann Lee,1,x\nbob,2,x,note\ncy,3,y\ndee,4,y\n", { column = 3 } },
  { "further vertices", "zed,x\nAnn Lee,x\nbob,x\ncy,y\n7,z\ndee,y\n", { skip_unknown = true } },
} do
  tap.equal(
    contents(read(case[2], case[3])),
    { "partition", { { 1, 2 }, { 3, 4 } }, { 1, 1, 2, 2 }, { "x", "y" } },
    "a ground truth with " .. case[1]
  )
end
tap.equal(read("bob 1\nbob 2\ncy 2"):membership(), { {}, { 1, 2 }, { 2 }, {} }, "a repeated vertex makes a cover")
sandbox.write("short.txt", "1 NA\n3 2\n4 2.0\n")
tap.contains(sandbox.lua 'horo.clustering.read(horo.generate.path(4), "short.txt")'.errors, {
  'short.txt gives no community to 1 vertex, such as "2"',
  '"NA" is read as a community',
  '"2" and "2.0" are read as two',
}, "a missing vertex and doubtful labels get notices")
sandbox.write("slip.txt", "1 west\n2 west.\n3 west\n4 east\n5 east\n")
tap.contains(
  sandbox.lua 'horo.clustering.read(horo.generate.path(5), "slip.txt")'.errors,
  'only one vertex has the label "west."',
  "and so does the one label that is used once"
)

for _, case in ipairs {
  { "bob x\nzed x\n", "truth.txt:2: the graph has no vertex named 'zed'" },
  { "zed x\nbob x\n", "truth.txt:1: the graph has no vertex named 'zed'" },
  { "17 x\nbob y\n", "truth.txt:1: the graph has no vertex named '17'" },
  { "id side\nbob x\n", "no vertex named 'id'", { header = false } },
  { "bob x\ncy\n", "truth.txt:2: 'cy' has no community" },
  { "bob cy dee\n", "truth.txt:1: the row has 3 fields" },
  { "bob x\ncy x y\n", "truth.txt:2: the row has 3 fields but the first has 2" },
  { "id,side\nbob,x\n", "no column after the first is headed 'club'", { column = "club" } },
  { "id,side\n", "no row names a vertex" },
  { "", "no row names a vertex" },
  { "# horo communities 2: partition\n", "a newer horo" },
  { "# horo communities 1: edges\nbob\tdee\t1\n", "no edge, or no more, from 'bob' to 'dee'" },
  { "# horo communities 1: edges\nbob\tcy\t1\ncy\tbob\t2\n", "truth.txt:3: the graph has no edge, or no more" },
} do
  tap.raises(function() read(case[1], case[3]) end, case[2], "refused: " .. case[2])
end

local factions = sandbox.data "karate-factions.tsv"
if factions then
  local karate = horo.datasets.load "karate"
  tap.equal(
    contents(clustering.read(karate, factions)),
    contents(clustering.new(karate, "club")),
    "karate's factions"
  )
end
local departments = sandbox.data "email-Eu-core-department-labels.txt.gz"
if departments then
  local truth = clustering.read(horo.datasets.load "email-Eu-core", departments)
  tap.equal({ truth.kind, truth.count }, { "partition", 42 }, "the 42 departments of email-Eu-core")
end

local backwards = horo.graph.new { names = { "2", "1" } }
tap.all({
  "Groups in May\n\nname,group\n2,a\n1,b\n",
  '"","name","group"\n"1","2","a"\n"2","1","b"\n',
  '"name" "group"\n"1" 2 "a"\n"2" 1 "b"\n',
}, 0, "a title and R's row names are passed over", function(content)
  local found = clustering.read(backwards, sandbox.write("from_r.csv", content))
  return found.names[found:membership()[1]], "a"
end)
tap.done()
