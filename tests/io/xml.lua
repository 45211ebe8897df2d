-- GraphML and GEXF.
local tap, graphs, sandbox, samples = require "tap", require "graphs", require "sandbox", require "samples"

local function graphml(body, keys, attributes)
  return ("<graphml>%s\n<graph %s>\n%s</graph></graphml>"):format(keys or "", attributes or "", body)
end
local function gexf(body, attributes)
  return ("<gexf>\n<graph %s>\n%s</graph></gexf>"):format(attributes or "", body)
end
local NODES, EDGE = '<node id="a"/><node id="b"/>', '<edge source="a" target="b"/>'
local WEIGHT = '<key id="w" for="edge" attr.name="Weight" attr.type="double"><default>5</default></key>'
local SERIAL = '<node id="n0"><data key="name">Ann</data></node><node id="n1"><data key="name">Bo</data></node>'
  .. '<edge source="n0" target="n1"/>'
local LABELLED = '<node id="0" label="Ann"/><node id="1" label="Bo"/><edge source="0" target="1"/>'

samples.accepted {
  { "edges before their nodes", graphml(EDGE .. NODES), "a-b" },
  { "edgedefault", graphml(NODES .. EDGE, "", 'edgedefault="directed"'), "a>b" },
  { "an edge's own direction", graphml(NODES .. '<edge source="a" target="b" directed="true"/>'), "a>b" },
  {
    "a weight and its default",
    graphml(NODES .. EDGE .. '<edge source="b" target="a"><data key="w"> 2 </data></edge>', WEIGHT),
    "a-b:5 b-a:2",
  },
  { "weight = false", graphml(NODES .. EDGE, WEIGHT), "a-b", { weight = false } },
  {
    "weight by name",
    graphml(NODES .. '<edge source="a" target="b"><data key="km">7</data></edge>', WEIGHT),
    "a-b:7",
    { weight = "km" },
  },
  { "igraph's names beside serial ids", graphml(SERIAL), "Ann-Bo" },
  { 'names = "id"', graphml(SERIAL), "n0-n1", { names = "id" } },
  {
    "yEd's labels",
    graphml '<node id="n0"><data key="d"><y:Shape><y:NodeLabel>Ann<y:Model/></y:NodeLabel></y:Shape></data></node>\z
      <node id="n1"><data key="d"><y:NodeLabel>Bo</y:NodeLabel></data></node><edge source="n0" target="n1"/>',
    "Ann-Bo",
  },
  { "a nested graph", graphml('<node id="a"><graph><node id="b"/></graph></node>' .. EDGE), "a-b" },
  { "blank lines and a comment first", '\n\n<?xml version="1.0"?><!-- <x> -->' .. graphml(NODES .. EDGE), "a-b" },
  { "prefixes", '<g:graphml xmlns:g="x"><g:graph>' .. NODES .. EDGE .. "</g:graph></g:graphml>", "a-b" },
  {
    "an entity of the file's own",
    '<!DOCTYPE graphml [<!ENTITY x "b">]>' .. graphml(NODES .. EDGE:gsub('"b"', '"&x;"')),
    "a-b",
  },
  {
    "a declared encoding",
    '<?xml version="1.0" encoding="windows-1251"?>' .. graphml((NODES .. EDGE):gsub('"b"', '"\xE1"') .. ""),
    "a-б",
  },
  { "one very long line", graphml(("<!-- é -->"):rep(30000) .. NODES .. EDGE), "a-b" },
  { "GEXF is undirected unless it says", gexf(NODES .. EDGE), "a-b" },
  { "defaultedgetype", gexf(NODES .. EDGE, 'defaultedgetype="directed"'), "a>b" },
  { "labels over serial ids", gexf(LABELLED), "Ann-Bo" },
  { "but not over others", gexf('<node id="a" label="Ann"/><node id="b" label="Bo"/>' .. EDGE), "a-b" },
  {
    "unless asked",
    gexf('<node id="a" label="Ann"/><node id="b" label="Bo"/>' .. EDGE),
    "Ann-Bo",
    { names = "label" },
  },
  { "a missing weight is 1", gexf(NODES .. EDGE .. '<edge source="b" target="a" weight="2.5"/>'), "a-b:1 b-a:2.5" },
  {
    "a mutual edge among arcs",
    gexf(NODES .. EDGE .. '<edge source="a" target="b" type="mutual"/>', 'defaultedgetype="directed"'),
    "a>b a>b b>a",
    { mixed = "both" },
  },
}

local typed = samples.read(
  graphml(
    '<node id="a"><data key="s">7</data><data key="i">7</data><data key="b">1</data></node>\z
    <node id="b"><data key="i">NaN</data></node>',
    '<key id="s" attr.name="text" attr.type="string"><default>none</default></key>\z
    <key id="i" for="node" attr.name="number" attr.type="int"/><key id="b" attr.name="flag" attr.type="boolean"/>'
  )
)
tap.equal(
  { typed:attribute "text", typed:attribute "number", typed:attribute "flag" },
  { { "7", "none" }, { 7 }, { "true" } },
  "GraphML's keys give types and defaults"
)
local drawn =
  samples.read(gexf '<attributes class="node"><attribute id="0" title="age" type="integer"><default>9</default>\z
  </attribute></attributes><node id="4" label="Ann"><attvalues><attvalue for="0" value="30"/></attvalues>\z
  <viz:position x="1.5" y="-2"/><viz:color r="255" g="0" b="16"/></node><node id="2" label="Bo"/>')
tap.equal(
  {
    graphs.contents(drawn).names,
    drawn:attribute "id",
    drawn:attribute "age",
    drawn:attribute "y",
    drawn:attribute "color",
  },
  { { "Ann", "Bo" }, { 4, 2 }, { 30, 9 }, { -2 }, { "#ff0010" } },
  "GEXF keeps its order, ids, values and drawing"
)
tap.contains(
  samples.notices(gexf(LABELLED:gsub("Bo", "Ann") .. "")),
  "in:3: the label of node '1' is a repeat",
  "a repeated label is said"
)

local secret = sandbox.write("secret.txt", "b")
samples.refused {
  { graphml(NODES .. '\n<edge source="a" target="c"/>'), "in:4: the edge names 'c', but no node has that id" },
  { graphml(NODES .. '\n<node id="a"/>'), "in:4: the node on line 3 already has the id 'a'" },
  { graphml "<node/>", "in:3: the node has no 'id'" },
  { gexf(NODES .. '<edge source="a"/>'), "in:3: the edge has no 'target'" },
  { gexf(NODES .. '<edge source="a" target="b" weight="1,5"/>'), "write a decimal point" },
  { gexf(NODES .. '<edge source="a" target="b" type="both"/>'), "type must be directed, undirected or mutual" },
  { graphml("", "", 'edgedefault="yes"'), "edgedefault must be directed or undirected" },
  { graphml "<hyperedge/>", "cannot hold a hyperedge" },
  { graphml "</graph><graph>", "in:3: a second graph starts here" },
  { "<graphml/>", "there is no <graph> in it" },
  {
    graphml '<node id="R&D"/>',
    "in:3: the XML is faulty: not well-formed (invalid token); in text, write & as &amp;",
  },
  { graphml '<node id="a">', "in:3: the XML is faulty: mismatched tag" },
  { gexf(NODES), "starts with <gexf>, not <graphml>", { format = "graphml" } },
  { graphml(NODES .. EDGE), "no edge has the key 'km'", { weight = "km" } },
  { graphml(NODES), "no node has a 'town'", { names = "town" } },
  { graphml(NODES), "GraphML has no columns", { weight = 3 } },
  { graphml(NODES), "lists its own nodes", { nodes = secret } },
  {
    ('<!DOCTYPE graphml [<!ENTITY x SYSTEM "%s">]>'):format(secret)
      .. graphml '<node id="a"><data key="k">&x;</data></node>',
    "the entity 'x' lies outside the file",
  },
  {
    ('<!DOCTYPE graphml SYSTEM "%s">'):format(secret) .. graphml '<node id="a"><data key="k">&y;</data></node>',
    "the entity 'y' lies outside the file",
  },
}
tap.done()
