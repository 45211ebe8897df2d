-- Files as their publishers wrote them, against their published sizes.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

-- Vertices, edges of the simple undirected graph, direction, and the giant component's size.
for _, row in ipairs {
  { "facebook_combined.txt.gz", 4039, 88234, false, 4039, 88234 },
  { "as20000102.txt.gz", 6474, 12572, false, 6474, 12572 },
  { "oregon2_010526.txt.gz", 11461, 32730, false, 11461, 32730 },
  { "as-caida20071105.txt.gz", 26475, 53381, false, 26475, 53381 },
  { "email-Enron.txt.gz", 36692, 183831, false, 33696, 180811 },
  { "loc-brightkite_edges.txt.gz", 58228, 214078, false, 56739, 212945 },
  { "ca-HepTh.txt.gz", 9877, 25973, false, 8638, 24806 },
  { "wiki-Vote.txt.gz", 7115, 100762, true, 7066, 100736 },
} do
  local path = sandbox.data(row[1])
  if path then
    local graph = horo.graph.read(path)
    local simple = graph:undirected():simplify()
    tap.equal(
      { row[1], graph.n, simple.m, graph.directed, simple:giant().n, simple:giant().m, graph.weighted or nil },
      row,
      row[1]
    )
  end
end

local caida = sandbox.data "as-caida20071105.txt.gz"
if caida then
  tap.contains(
    sandbox.lua(("horo.graph.read %q"):format(caida)).errors,
    { "column 3 holds -1", "weight = false" },
    "as-caida's third column gets a notice"
  )
end
local lesmis = sandbox.data "lesmis.gml"
if lesmis then
  local graph = horo.graph.read(lesmis)
  tap.equal({ graph.weighted, graph:degree "Valjean" }, { true, 36 }, "Newman's files have names and weights")
end

-- Every sample of every format has the size that its manifest gives.
local manifest = sandbox.data "expected.tsv"
local folder = manifest and manifest:gsub("[^/]*$", "")
local BARE = { csv = true, ncol = true, edgelist = true }
for _, row in ipairs(manifest and horo.table.read(manifest).rows or {}) do
  local graph = horo.graph.read(folder .. row.file, BARE[row.file:match "^%a+"] and { repeats = "keep" } or nil)
  tap.equal(
    { graph.n, graph.m, graph.directed, graph.weighted },
    { row.nodes, row.edges, row.directed == "yes" or row.directed == "mixed", row.weighted == "yes" },
    row.file
  )
end

if manifest then
  local function degrees(path, options)
    local graph, found = horo.graph.read(folder .. path, options), {}
    for v = 1, graph.n do
      found[graph:name(v)] = graph:degree(v)
    end
    return found
  end
  for _, pair in ipairs {
    { "gexf/gephi-LesMiserables.gexf", "../classic/lesmis.gml" },
    { "graphml/quakers-network.graphml", "csv/quaker-edges.csv" },
    { "metis/karate.graph", "../classic/karate.gml" },
  } do
    tap.equal(degrees(pair[1]), degrees(pair[2]), pair[1] .. " has the names and degrees of " .. pair[2])
  end
  local quakers = horo.graph.read(folder .. "csv/quaker-edges.csv", { nodes = folder .. "csv/quaker-nodes.csv" })
  tap.equal(quakers:attribute("birthdate")[quakers:vertex "George Keith"], 1638, "a real table of nodes")
  local davis = horo.graph.read(folder .. "../classic/Davis.paj")
  tap.equal({ davis.m, davis.directed, davis:attribute("mode")[19] }, { 89, false, 2 }, "a real Pajek project")
end
tap.done()
