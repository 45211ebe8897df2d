local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local spell = graphs.spell

local function read(content, options) return horo.graph.read(sandbox.write("net.gml", content), options) end

local function with_edge(edge, options)
  return read("graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 " .. edge .. " ] ]", options)
end

local graph = read [[
Creator "someone" # a comment
graph
[
  edge [ source 9 target B value 2.5 kind "road" ]
  directed 1 layout [ zoom [ level 2 ] ]
  node [ id B label "R&amp;D &quot;x&quot;" graphics [ x 1.5 fill "#ff0000" line [ point [ x 0 ] ] ] ]
  node[id 9 label"caf&#233;"size 3]
  node [ id 4 label "A&M &eacute;&#x41;&nosuch;&#0;
two" ]
  edge [ source 9 target B value 2.5 ]
]
]]
tap.equal(graphs.contents(graph), {
  names = { 'R&D "x"', "café", "A&M éA&nosuch;&#0;\ntwo" },
  edges = { { 2, 1, 2.5 }, { 2, 1, 2.5 } },
  directed = true,
  weighted = true,
}, "nodes keep their order, labels are decoded names, and edges are as stored")
tap.equal(
  { graph:attribute "id", graph:attribute "size", graph:attribute "graphics_x", graph:edge_attribute "kind" },
  { { "B", 9, 4 }, { nil, 3 }, { 1.5 }, { "road" } },
  "other keys become attributes"
)
tap.equal(
  spell(read 'graph [ node [ id 7 label "x" ] node [ id 3 label "x" ] edge [ source 7 target 3 ] ]'),
  "7-3",
  "ids are the names when labels repeat"
)
tap.equal(read "graph [ ]".n, 0, "a graph may be empty")
tap.equal(
  horo.graph.read(sandbox.write("net.txt", 'Creator "x"\ngraph\n[ node [ id 1 ] ]')).n,
  1,
  "the content tells the format"
)

tap.equal(spell(with_edge "value 2 weight -3e+1"), "1-2:-30", "weight comes before value")
tap.equal(spell(with_edge 'value "far"'), "1-2", "a value in words is no weight")
tap.equal(spell(with_edge("weight 2 Cost 5", { weight = "Cost" })), "1-2:5", "another key can be named")
tap.equal(
  with_edge("weight 2", { weight = false }):edge_attribute "weight",
  { 2 },
  "weight = false leaves an attribute"
)
tap.equal(
  spell(with_edge("] edge [ source 2 target 1", { repeats = "sum", directed = false })),
  "1-2:2",
  "repeats can be merged"
)
with_edge "weight 2 ] edge [ source 2 target 2"
tap.contains(
  sandbox.lua 'horo.graph.read "net.gml"'.errors,
  "1 of 2 edges have no 'weight' and weigh 1",
  "missing weights are said"
)

for _, case in ipairs {
  { "graph [\n node [ id 1 ]\n node [ id 1 ] ]", "net.gml:3: the node on line 2 already has the id '1'" },
  {
    "graph [\n node [ id 1 ]\n edge [ source 1 target 2 ] ]",
    "net.gml:3: the edge names '2', but no node has that id",
  },
  { 'graph [\n node [ label "x" ] ]', "net.gml:2: the node has no 'id'" },
  { "graph [ node [ id 1 ] edge [ source 1 source 1 target 1 ] ]", "has 'source' twice" },
  { "graph [\n node [ id 1 ]\n", "before the '[' of line 1 is closed" },
  { 'graph [\n node [ label "x ]\n]\n', "net.gml:2: a string opens here and never closes" },
  { "graph [ node [ id ] ]", "the key 'id' has no value" },
  { "graph [ node [ id 1 2 ] ]", "expected a GML key, but found '2'" },
  { [[graph [ node [ id 1 label "a \"q\" b" ] ] ]], "written &quot;" },
  {
    "graph [ node [ id 1 ] edge [ source 1 target 1 value 7 ] edge [ source 1 target 1 weight 2 ] ]",
    "earlier ones only a 'value'",
  },
  { "graph [ ] ]", "expected a GML key, but found ']'" },
  { "graph [ node 1 ]", "expected '[' after 'node'" },
  { "graph [ directed maybe ]", "'directed' must be 0 or 1" },
  { "graph [ ] graph [ ]", "a second graph starts here" },
  { "graph [ " .. ("a [ "):rep(100000), "deeper than the limit of 100" },
  { "graph [ node [ " .. ("a 1 "):rep(300), "limit of 256 keys" },
  { "a b\n", "there is no 'graph [' in it" },
  { "graph [ node [ id 1 ] edge [ source 1 target 1 weight INF ] ]", "weight 'INF' is not a finite number" },
  { "graph [ node [ id 1 ] edge [ source 1 target 1 ] ]", "no edge has the key 'km'", { weight = "km" } },
} do
  tap.raises(function() read(case[1], case[3]) end, case[2], "refused: " .. case[2])
end

local whole = 'graph [ directed 1 node [ id 1 label "a" g [ x 1 y [ z 2 ] ] ] edge [ source 1 target 1 weight 2 ] ]'
local cuts = {}
for length = 0, #whole - 1 do
  cuts[#cuts + 1] = length
end
tap.all(
  cuts,
  0,
  "a file cut at any byte is refused",
  function(length) return pcall(read, whole:sub(1, length)), false end
)
tap.done()
