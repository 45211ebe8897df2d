-- igraph and NetworkX read what we write, and we read what they write.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"

local command =
  sandbox.python("igraph, networkx, scipy, pygraphviz", "-B", sandbox.source .. "/tests/support/file_peers.py")
if not command then tap.done() end

local function ask(...)
  local result = sandbox.run { command[1], command[2], command[3], ... }
  assert(result.status == 0, result.errors)
  return load(result.output)()
end

local function arcs_of(graph)
  local arcs = {}
  for u, v, weight in graph:edges() do
    arcs[graph:name(u) .. ">" .. graph:name(v)] = weight
  end
  return arcs
end

local AWKWARD, PLAIN = { 'R<D "x"', "Zoë, 😀", "a b;c", "007" }, { "Ann", "b-c", "007", "x_y" }
local SPACED = { "Ann Lee", "Zoë", "a,b;c", "007" }
local CASES = {
  -- igraph leaves the entities of GML and Pajek undecoded, and NetworkX those of Pajek.
  { "awkward.gml", AWKWARD, scored = true, without_igraph = true },
  { "plain.gml", PLAIN, scored = true },
  { "a.graphml", AWKWARD, scored = true },
  { "a.gexf", AWKWARD, scored = true },
  { "a.json", AWKWARD, scored = true },
  { "a.dot", AWKWARD, scored = true },
  { "a.csv", AWKWARD },
  { "a.net", SPACED },
  { "a.ncol", PLAIN },
  { "a.txt", PLAIN },
  { "a.mtx", { "1", "2", "3", "4" } },
}
local files = {}
for index, case in ipairs(CASES) do
  local edges = { { 1, 2, 1e-7 }, { 2, 1, 1e22 }, { 2, 3, 0.1 }, { 3, 4, -3 }, { 4, 4, 1 } }
  case.graph, files[index] = horo.graph.new { names = case[2], edges = edges, directed = true }, case[1]
  case.graph:write(sandbox.path(case[1]), { attributes = { score = { 0.5, 2, 1e-9, -4 } } })
end
for index, found in ipairs(ask("read", table.unpack(files))) do
  local case = CASES[index]
  local names = case[2]
  local scores = case.scored and { [names[1]] = 0.5, [names[2]] = 2, [names[3]] = 1e-9, [names[4]] = -4 } or {}
  for _, peer in ipairs { "networkx", not case.without_igraph and found.igraph and "igraph" or nil } do
    local expected = { directed = true, edges = arcs_of(case.graph), scores = scores }
    tap.equal(found[peer], expected, ("%s reads our %s"):format(peer, case[1]))
  end
end

for _, file in ipairs(ask "write") do
  local is_bare = file:match "ncol$" or file:match "edgelist$"
  local graph = horo.graph.read(sandbox.path(file), is_bare and { directed = true } or nil)
  tap.equal(
    { graph.directed, arcs_of(graph) },
    { true, { ["Ann>Zoë"] = 0.5, ["Zoë>Cy"] = 2, ["Cy>Ann"] = 3, ["Cy>Di"] = 4 } },
    "we read " .. file
  )
end
tap.done()
