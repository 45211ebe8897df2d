-- The formats that another library parses whole: DOT and node-link JSON.
local tap, graphs, samples = require "tap", require "graphs", require "samples"

local function node_link(nodes, links, more)
  return ('{%s"nodes": [%s],\n"links": [%s]}'):format(more or "", nodes, links)
end
local AB, LINK = '{"id": "a"}, {"id": "b"}', '{"source": "a", "target": "b"}'

samples.accepted {
  { "DOT keeps the order of its edges", "digraph { a; b; b -> a; a -> b -> c }", "b>a a>b b>c" },
  {
    "comments, a name and a brace on its own line",
    '/* x */ // y\nstrict GRAPH "my graph"\n{ a -- b; b -- a }',
    "a-b",
  },
  { "subgraphs and ports", "graph { subgraph cluster_1 { a:n -- {b c} } }", "a-b a-c" },
  { "weights and their default", "graph { edge [weight=2]; a -- b; b -- c [weight=0.5] }", "a-b:2 b-c:0.5" },
  { "names that cgraph keeps to itself", 'graph { "%1" -- "a\\nb\\\\" }', "%1-a\nb\\" },
  { "labels on request", 'graph { 0 [label="A b"]; 1 [label=c]; 0 -- 1 }', "A b-c", { names = "label" } },
  { "node-link JSON", node_link(AB, LINK), "a-b" },
  { "directed", node_link(AB, LINK .. "," .. LINK, '"directed": true, "graph": {"x": [1]}, '), "a>b a>b" },
  { "edges before nodes", '{"edges": [' .. LINK .. '], "nodes": [' .. AB .. "]}", "a-b" },
  { "numbers as ids", node_link('{"id": 5}, {"id": 1}', '{"source": 1, "target": 5, "weight": 2}'), "1-5:2" },
  {
    "ids past 64 bits",
    '[{"from": 18446744073709551616, "to": 9007199254740993}]',
    "18446744073709551616-9007199254740993",
  },
  { "tuples as ids", node_link('{"id": [0, 1]}', '{"source": [0,1], "target": [0,1]}'), "[0, 1]-[0, 1]" },
  {
    "D3's places in the list",
    node_link('{"name": "a"}, {"name": "b"}', '{"source": 1, "target": 0, "value": 3}'),
    "b-a:3",
    { weight = "value" },
  },
  {
    "Cytoscape's elements",
    '{"elements": {"nodes": [{"data": {"id": "7", "name": "a"}}],\z
      "edges": [{"data": {"source": "7", "target": "7"}}]}, "x": 1}',
    "a-a",
  },
  { "one very long line", node_link(AB, LINK, '"note": "' .. ("é\\\\"):rep(50000) .. '", '), "a-b" },
}

local dot = samples.read 'graph { node [shape=box]; z [size=2]; a; a -- z [label="x\\"y"] }'
tap.equal(
  { graphs.contents(dot).names, dot:attribute "shape", dot:attribute "size", dot:edge_attribute "label" },
  { { "z", "a" }, { "box", "box" }, { 2 }, { 'x"y' } },
  "DOT keeps its nodes' order and attributes"
)
local json =
  samples.read(node_link('{"id": "a", "x": NaN, "y": "7", "z": [1, true]}, {"id": "b", "x": 0.1, "y": false}', ""))
tap.equal(
  { json:attribute "x", json:attribute "y", json:attribute "z" },
  { { nil, 0.1 }, { "7", "false" }, { "[1, true]" } },
  "JSON keeps its types, and Python's NaN is no value"
)

samples.refused {
  { "graph {\na -- b\nb -> c }", "in:3: syntax error" },
  { 'graph {\na -- "b', "in:2: syntax error" },
  { "graph { a } graph { b }", "a second graph" },
  { "graph { a } b", "syntax error" },
  { "graph { a -- b [weight=heavy] }", "the weight 'heavy' of the edge from 'a' to 'b' is not a finite number" },
  { "", "there is no graph in it", { format = "dot" } },
  {
    node_link(AB, LINK .. ',\n{"source": "a", "target": "c"}'),
    "in:3: the edge names 'c', but no node has that id",
  },
  { node_link(AB, LINK .. "\n" .. LINK), "in:3: JSON needs ',' or ']'" },
  { node_link(AB, '{"source": "a",\n"target": b}'), "in:3: the JSON is faulty" },
  { node_link(AB, '{"source": "a", "source": "b"}'), "duplicate object key" },
  {
    node_link(AB, '{"source": "a", "target": "b", "weight": Infinity}'),
    "weight 'Infinity' is not a finite number",
  },
  { node_link('"a"', ""), "each node must be a JSON object" },
  { node_link(AB, LINK, '"directed": 1, '), "must be true or false" },
  { node_link(AB, LINK) .. "{}", "more text follows" },
  { '{"nodes": [], "adjacency": []}', 'no list of "links" or "edges"' },
  { '{"id_str": "1", "text": "hello"}', "see horo.tweets" },
}
tap.equal(graphs.spell(samples.read "graph { a -- b }"), "a-b", "a faulty DOT file does not spoil the next")
tap.done()
