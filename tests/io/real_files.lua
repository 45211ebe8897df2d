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

-- Every sample of every format is read as other libraries read it, or refused: none is misread.
local manifest = sandbox.data "expected.tsv"
local rows = manifest and sandbox.read(manifest):match "\n(.*)" or ""
for file, n, m, directed, weighted in rows:gmatch "([^\t\n]+)\t(%d+)\t(%d+)\t([^\t]+)\t([^\t]+)[^\n]*" do
  local kind = file:match "^%a+"
  local read, graph = pcall(horo.graph.read, manifest:gsub("[^/]*$", "") .. file, { repeats = "keep" })
  local handled = ({ gml = true, ncol = true, edgelist = true, konect = true, csv = true })[kind]
    and directed ~= "mixed"
    and m ~= "0"
  if handled then
    tap.equal(
      read and { graph.n, graph.m, graph.directed, graph.weighted } or graph,
      { tonumber(n), tonumber(m), directed == "yes", weighted == "yes" },
      file
    )
  else
    tap.ok(not read, file .. " is refused", graph)
  end
end
tap.done()
