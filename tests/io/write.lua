local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function round_trip(graph, name)
  graph:write(sandbox.path(name))
  return horo.graph.read(sandbox.path(name))
end

local NAMES = {
  'R&D "x"',
  "café",
  "source",
  "target",
  "a b",
  " lead",
  "#1",
  "%",
  "a,b;c",
  "tab\there",
  "007",
  "&amp;",
  '"',
  "😀",
  "\u{FEFF}mark",
  "pad\u{A0}",
  "graph",
  "[",
  "=1+1",
  "# vertex\tx",
  "-5",
  "10",
  "2",
  "{",
  "1,5",
}

local function with_awkward_names(graph)
  local pool, names = table.move(NAMES, 1, #NAMES, 1, {}), {}
  for v = 1, graph.n do
    names[v] = #pool > 0 and table.remove(pool, math.random(#pool)) or "v" .. v
  end
  return horo.graph.new { names = names, edges = graphs.edge_list(graph), directed = graph.directed }
end

local cases = graphs.assorted()
for _, case in ipairs(graphs.assorted(function() return (math.random() - 0.3) * 10.0 ^ math.random(-20, 20) end)) do
  cases[#cases + 1] = { name = "named " .. case.name, graph = with_awkward_names(case.graph) }
end
cases[#cases + 1] = { name = "both ways", graph = graphs.parse "1>2 2>1" }
cases[#cases + 1] = { name = "integers out of order", graph = horo.graph.new { edges = { { "10", "2" } } } }
cases[#cases + 1] =
  { name = "named out of order", graph = horo.graph.new { names = { "a", "b" }, edges = { { 2, 1 } } } }
cases[#cases + 1] = { name = "a header's words", graph = graphs.parse "source-target" }
for _, name in ipairs { "out.txt", "out.gml", "out.txt.gz", "out.GML.gz" } do
  tap.all(
    cases,
    0,
    name .. " gives the graph back exactly",
    function(case) return graphs.contents(round_trip(case.graph, name)), graphs.contents(case.graph) end
  )
end
tap.equal(
  sandbox.run { "gzip", "-dc", "out.txt.gz" }.output,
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
tap.contains(
  sandbox.lua 'horo.datasets.load "karate":write "k.txt"'.errors,
  "holds no attributes",
  "an edge list says what it drops"
)

local command =
  sandbox.python("igraph, networkx", sandbox.source .. "/tests/support/references.py", "read", "peers.gml")
if command then
  horo.graph
    .new { names = NAMES, edges = { { 1, 2, 1e-7 }, { 1, 2, 1e22 } }, directed = true }
    :write(sandbox.path "peers.gml")
  tap.equal(
    load(sandbox.run(command).output)(),
    { { names = NAMES, weights = { 1e-7, 1e22 }, total = 1e22, directed = { true, true } } },
    "igraph and NetworkX read our GML"
  )
end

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
  { sandbox.read(earlier):match "x\ty", sandbox.run { "stat", "-c", "%a", earlier }.output },
  { "x\ty", "640\n" },
  "a link is written through, and permissions stay"
)
tap.contains(
  sandbox.lua 'horo.generate.path(2):write "/dev/stdout"'.output,
  "1\t2\n",
  "a device is written directly"
)
tap.raises(
  function() tagged:write(sandbox.path "x.graphml") end,
  "names GraphML",
  "another format's extension is refused"
)
tap.raises(
  function() tagged:write(sandbox.path "none/x.gml") end,
  "its folder does not exist",
  "and so is a missing folder"
)
tap.done()
