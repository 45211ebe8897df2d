local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function round_trip(graph, name)
  graph:write(sandbox.path(name))
  return horo.graph.read(sandbox.path(name))
end

round_trip(graphs.parse "source-target", "out.txt.gz")
tap.equal(
  sandbox.run({ "gzip", "-dc", "out.txt.gz" }).output,
  "# horo edge list 1: undirected\nsource\ttarget\n",
  "gzip reads what is compressed, and a plain graph needs no vertex lines"
)

local tagged = horo.graph.new {
  names = { "a\nb", "c" },
  edges = { { 1, 2, 1e-7 }, { 1, 2, 3 } },
  attributes = { size = { 1, 1e300 }, town = { nil, "7" }, ["top k"] = { 0.5 }, label = { "x", "x" } },
}
local back = round_trip(tagged, "tagged.gml")
tap.equal(
  { back:name(1), back:attribute "size", back:attribute "town", back:attribute "top_k", back:attribute "label_" },
  { "a\nb", { 1, 1e300 }, { nil, "7" }, { 0.5 }, { "x", "x" } },
  "GML keeps attributes, under legal keys"
)
back:write(sandbox.path "again.gml")
tap.equal(sandbox.read "again.gml", sandbox.read "tagged.gml", "and a second round changes nothing")

local function notices(graph, name) return sandbox.lua(("(%s):write %q"):format(graph, name)).errors end
local KARATE, MULTIGRAPH =
  'horo.datasets.load "karate"', "horo.graph.new { n = 3, edges = { {1, 2}, {1, 2} }, directed = true }"
for _, case in ipairs {
  { KARATE, "k.txt", "holds no attributes" },
  { KARATE, "k.csv", { "no attributes of vertices", 'nodes = "nodes.csv"' } },
  { KARATE, "k.net", "1 of the attributes are left out" },
  { 'horo.datasets.load "davis"', "k.mtx", { "holds no names", "holds no attributes" } },
  { MULTIGRAPH, "m.mtx", "other programs add up" },
  { MULTIGRAPH, "m.ncol", { "directed = true", "leave out 1 of the 3 vertices", 'repeats = "keep"' } },
  { 'horo.graph.new { n = 2, attributes = { a = { 1, "x" } } }', "a.graphml", "is written as text" },
  { 'horo.graph.new { n = 1, attributes = { a = { "7" } } }', "a.dot", "will be read as a number" },
  { 'horo.graph.new { n = 1, attributes = { id = { "x" } } }', "a.json", "'id' is written as 'id_'" },
} do
  tap.contains(notices(case[1], case[2]), case[3], case[2] .. " says what it cannot hold")
end
for _, name in ipairs { "k.graphml", "k.gexf", "k.gml", "k.dot", "k.json" } do
  tap.equal(notices(KARATE, name), "", name .. " holds all of the karate club")
end

local bridged = graphs.parse "a-b b-c c-a c-d d-e e-f f-d"
local halves = horo.clustering.new(bridged, { { "a", "b", "c" }, { "d", "e", "f" } })
for _, name in ipairs { "r.gexf", "r.graphml", "r.paj" } do
  bridged:write(sandbox.path(name), {
    attributes = { between = horo.centrality.betweenness(bridged), community = halves },
    edge_attributes = { load = horo.centrality.edge_betweenness(bridged) },
  })
  local result = horo.graph.read(sandbox.path(name))
  tap.equal(
    { result:attribute "between", result:attribute "community", result:edge_attribute "load" },
    { { 0, 0, 6, 6, 0, 0 }, { 1, 1, 1, 2, 2, 2 }, name ~= "r.paj" and { 1, 4, 4, 9, 4, 1, 4 } or nil },
    "scores and communities go into " .. name
  )
end
for _, case in ipairs {
  { { attributes = { x = horo.centrality.edge_betweenness(bridged) } }, "is not by the vertices of this graph" },
  { { edge_attributes = { x = halves } }, "is not a clustering of this graph's edges" },
  { { edge_attributes = { x = { [8] = 1 } } }, "the edges are 1 to 7" },
  { { nodes = "nodes.csv" }, "goes beside a .csv file" },
  { { format = "metis" }, "format must be" },
} do
  tap.raises(function() bridged:write(sandbox.path "r.gexf", case[1]) end, case[2], "refused: " .. case[2])
end
for name, text in pairs { ["x.graphml"] = "a\1", ["x.csv"] = "a\rb", ["x.dot"] = "a\rb", ["x.ncol"] = "a b" } do
  local graph = horo.graph.new { edges = { { text, "z" } } }
  tap.raises(function() graph:write(sandbox.path(name)) end, "cannot hold", name .. " refuses to change a name")
end
horo.graph.new({ edges = { { "=1+1", "@x", -2 } } }):write(sandbox.path "guard.csv")
tap.equal(
  sandbox.read "guard.csv",
  'Source,Target,Type,Weight\n"\'=1+1","\'@x",Undirected,-2\n',
  "a spreadsheet finds no formula in CSV"
)

tap.equal(graphs.contents(horo.graph.read(sandbox.source .. "/tests/samples/edge-list-1.txt")), {
  names = { "Ann Lee", "lone", "#2", 'say "hi"' },
  edges = { { 1, 3, 0.1 }, { 3, 1, 0.1 }, { 3, 1, 0.1 }, { 4, 4, -2e-30 } },
  directed = true,
  weighted = true,
}, "an edge list of version 1 opens whole")
tap.raises(
  function() horo.graph.read(sandbox.write("new.txt", "# horo edge list 12: x\n")) end,
  "a newer horo",
  "a later one is refused"
)

horo.make_directory(sandbox.path "safe")
local earlier = sandbox.write("safe/kept.txt", "earlier")
tap.raises(function() tagged:write(earlier) end, "has a line break", "a name that a format cannot hold is refused")
local limited = sandbox.run {
  "sh",
  "-c",
  'trap "" XFSZ; ulimit -f 8; exec "$0" -e "$1"',
  sandbox.horo,
  'horo.generate.path(1e5):write "safe/kept.txt"',
}
tap.contains(limited.errors, "cannot write safe/kept.txt: File too large", "running out of room is reported")
tap.equal(
  { sandbox.read(earlier), sandbox.list(sandbox.path "safe") },
  { "earlier", { "kept.txt" } },
  "either leaves the earlier file whole, and no other"
)
sandbox.run { "sh", "-c", "chmod 640 safe/kept.txt && ln -s safe/kept.txt link.txt" }
round_trip(graphs.parse "x-y", "link.txt")
tap.equal(
  { sandbox.read(earlier):match "x\ty", sandbox.run({ "stat", "-c", "%a", earlier }).output },
  { "x\ty", "640\n" },
  "a link is written through, and permissions stay"
)
tap.contains(
  sandbox.lua('horo.generate.path(2):write "/dev/stdout"').output,
  "1\t2\n",
  "a device is written directly"
)
tap.raises(
  function() tagged:write(sandbox.path "x.metis") end,
  "names METIS",
  "another format's extension is refused"
)
tap.raises(
  function() tagged:write(sandbox.path "none/x.gml") end,
  "its folder does not exist",
  "and so is a missing folder"
)
tap.done()
