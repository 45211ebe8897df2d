-- DIMACS and TNTP road networks.
local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"

local function read(name, content, options) return horo.graph.read(sandbox.write(name, content), options) end

local ARCS = "c a town\np sp 4 3\nc its arcs\na 1 2 7\n\na\t1 2  7\na 3 1 2.5\n"
local PLACES = "c\np aux sp co 4\nv 2 -5 6\nv 1 3 4\nv 3 0 0\nv 4 1.5 2\n"
local TOWN = {
  names = { "1", "2", "3", "4" },
  edges = { { 1, 2, 7 }, { 1, 2, 7 }, { 3, 1, 2.5 } },
  directed = true,
  weighted = true,
}
tap.equal(graphs.contents(read("bare.gr", ARCS)), TOWN, "DIMACS is read as stored, with a vertex that has no arc")
tap.equal(graphs.contents(read("town.txt", ARCS)), TOWN, "its content tells it from an edge list")
tap.equal(read("town.txt", "c d\np sp 3\nd p 1\n", { weight = false }).m, 3, "an edge list may have a vertex p")
tap.equal(read("bare.gr", ARCS, { weight = false }).weighted, false, "the weights can be left out")
tap.equal(read("none.gr", "p sp 0 0").n, 0, "it may be empty")

local places = sandbox.write("town.co.gz", sandbox.gzip(PLACES))
local town = read("town.gr", ARCS)
tap.equal(
  { town:attribute "x", town:attribute "y" },
  { { 3, -5, 0, 1.5 }, { 4, 6, 0, 2 } },
  "coordinates are found beside it"
)
tap.equal(read("bare.gr", ARCS, { coordinates = places }):attribute("x")[2], -5, "or are named")
tap.equal(read("town.gr", ARCS, { coordinates = false }):attributes(), {}, "or left out")
sandbox.write("USA-road-d.X.co", PLACES)
tap.equal(read("USA-road-t.X.gr.gz", sandbox.gzip(ARCS)):attribute("y")[2], 6, "times share those of distances")

local function placed(content, name) return { coordinates = sandbox.write(name, content) } end
for _, case in ipairs {
  { "p sp 2 2\na 1 2 3\n", "bad.gr:2: the file declares 2 arcs but ends after 1; it may be cut short" },
  { "p sp 2 0\na 1 2 3\n", "declares 0 arcs but ends after 1" },
  { "p sp 2 1\na 0 1 3\n", ":2: the arc's tail must be an integer from 1 to 2, not '0'" },
  { "p sp 2 1\na 1 3 3\n", "the arc's head must be an integer from 1 to 2" },
  { "p sp 2 1\na 1 2\n", "the line ends before the arc's weight" },
  { "p sp 2 1\na 1 2 nan\n", "must be a number, not 'nan'" },
  { "p sp 2 1\na 1 2 1,5\n", "write a decimal point" },
  { "p sp 2 1\na 1 2 1 500\n", "but '500' follows" },
  { "p sp 2 1\np sp 2 1\n", "must start with 'a'" },
  { "p sp 99999999999999999999 1\n", "the number of vertices must be" },
  { "a 1 2 3\n", "has 'p' here, not 'a 1 2 3'" },
  { "c\np cnf 2 1\n", "must be sp, max, min, edge or col, not 'cnf'" },
  { "c nothing\n", "there is no line 'p'" },
  { ARCS, "one weight", { weight = 3 } },
  { ARCS, "only a TNTP network", { flows = places } },
  { ARCS, "cannot open absent.co", { coordinates = "absent.co" } },
  { ARCS, "coordinates of 5 vertices, and the graph has 4", placed("p aux sp co 5\n", "1.co") },
  { ARCS, "declares 4 vertices but ends after 1", placed("p aux sp co 4\nv 1 2 3\n", "2.co") },
  { ARCS, "3.co:3: vertex 1 has coordinates already", placed("p aux sp co 4\nv 1 2 3\nv 1 2 3\n", "3.co") },
} do
  tap.raises(function() read("bad.gr", case[1], case[3]) end, case[2], "refused: " .. case[2])
end
tap.raises(function() read("list.txt", "a b", { coordinates = places }) end, "only DIMACS and TNTP", "as elsewhere")
tap.raises(function() town:write(sandbox.path "out.gr") end, "names DIMACS", "DIMACS is not written")

local METADATA = "<NUMBER OF ZONES> 2\t\t\n<NUMBER OF NODES> 4\n<FIRST THRU NODE> 3\n<NUMBER OF LINKS> 3\n"
  .. "<END OF METADATA>\n\n"
local HEADINGS = "~\tinit_node\tterm_node\tcapacity\tlength\tfree_flow_time\tb\tpower\tspeed\t;\n"
local LINKS = "\t1\t3\t900\t0.5\t0\t0.15\t4\t0\t;\n\t3\t2\t100\t2\t6\t0.15\t4\t0;\n 3 2 200 3 7.5 1 2 0\n"
local NET = METADATA .. HEADINGS .. LINKS
sandbox.write("city_node.tntp", "Node\tX\tY\t;\n1\t10\t20\t;\n2 11 21\n3 12 22\n4 13 23\n")
sandbox.write("city_flow.tntp", "<NUMBER OF NODES> -1\nFrom To Volume Cost\n3 2 50 1\n1 3 60 1\n3 2 70 1\n")
local city = read("city_net.tntp", NET)
tap.equal(graphs.contents(city).edges, { { 1, 3, 0 }, { 3, 2, 6 }, { 3, 2, 7.5 } }, "TNTP weighs by free-flow time")
tap.equal(
  { city.n, city:attribute "zone", city:attribute "y", city:edge_attribute "capacity", city:edge_attribute "b" },
  { 4, { 1, 1 }, { 20, 21, 22, 23 }, { 900, 100, 200 }, { 0.15, 0.15, 1 } },
  "zones, coordinates and the congestion formula are attributes"
)
tap.equal(city:edge_attribute "flow", { 60, 50, 70 }, "flows go to links by their ends, and parallel ones in order")
tap.equal({ read("city_net.tntp", NET, { weight = "length" }):edge(2) }, { 3, 2, 2 }, "lengths can be the weights")
tap.equal(read("city_net.tntp", NET, { flows = false }):edge_attribute "flow", nil, "flows can be left out")

local function flowing(content, name) return { flows = sandbox.write(name, content) } end
local OLD_FLOWS = flowing("~ Tail Head : Volume Cost ;\n1 3 : 5 1 ;\n3 2 : 6 1 ;\n3 2 : 7 1 ;\n", "0.tntp")
tap.equal(read("old.txt", NET, OLD_FLOWS):edge_attribute "flow", { 5, 6, 7 }, "older files have a colon")
for _, case in ipairs {
  { METADATA .. LINKS:match ".-\n", "declares 3 links but ends after 1" },
  { NET:gsub("\t900", "\t"), ":9: the row has 8 fields, but the first has 7" },
  { NET:gsub("7.5", "-7.5"), ":10: free_flow_time must not be negative" },
  { NET:gsub(" 3 2 ", " 3 5 "), "term_node must be an integer from 1 to 4" },
  { NET:gsub("capacity\tlength", "length\tcapacity"), "in this order" },
  { NET:gsub("NODE> 3", "NODE> 6"), "is past the 4 nodes" },
  { NET:gsub("<FIRST.-\n", ""), "the metadata lack" },
  { "Node X Y\n1 2 3\n", "give the one named *_net.tntp" },
  { "", "bad_net.tntp: expected a tag" },
  { NET, "weight must be", { weight = "toll" } },
  { NET, "without a flow for the link from 3 to 2", flowing("1 3 5\n3 2 6\n", "1.tntp") },
  { NET, "2.tntp:1: the network has no link, or no more, from 2 to 3", flowing("2 3 5\n", "2.tntp") },
  { NET, "must be headed Volume, not 'Cost'", flowing("From To Cost Volume\n", "3.tntp") },
  { NET, "must be headed Y, not 'X'", placed("Node Y X\n", "4.tntp") },
} do
  local wanted, options = case[2], case[3]
  tap.raises(function() read("bad_net.tntp", case[1], options) end, wanted, "refused: " .. wanted)
end

-- The published equilibria list each link's cost, which the formula must give from what was read.
for _, name in ipairs { "SiouxFalls", "Anaheim" } do
  local path = sandbox.data(name .. "_flow.tntp")
  if path then
    local graph, published, computed = horo.datasets.load(name), {}, {}
    local flow, capacity = graph:edge_attribute "flow", graph:edge_attribute "capacity"
    local b, power = graph:edge_attribute "b", graph:edge_attribute "power"
    for cost in sandbox.read(path):gmatch "([%d.]+) *\r?\n" do
      local link = #published + 1
      published[link] = tonumber(cost)
      computed[link] = select(3, graph:edge(link)) * (1 + b[link] * (flow[link] / capacity[link]) ^ power[link])
    end
    tap.near({ graph.m, computed }, { #published, published }, 1e-9, name .. " has its published costs")
  end
end
tap.done()
