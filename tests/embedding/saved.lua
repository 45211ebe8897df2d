local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local embedding = horo.embedding

local graph = horo.graph.new {
  names = { "a\tb", "line\nbreak", "100%41", "# crc32 0", "\u{FEFF}é", " " },
  edges = graphs.edge_list(graphs.example_a),
}
local grown = graph:with_edges { { 1, "late" } }

local function contents(of, owner)
  local points = { of.model, of.bits or "exact" }
  for v = 1, of.n do
    points[v + 2] = of:point(owner and owner:name(v) or v)
  end
  return points
end

local function round_trip(original, name)
  original:write(sandbox.path(name or "saved.txt"))
  return embedding.read(sandbox.path(name or "saved.txt"))
end

tap.all(
  {
    { embedding.rigel(graph), graph },
    { embedding.hyperboloid { { 1e150, 5e-324 }, { 1 / 3, 1e15 } } },
    { embedding.hyperboloid {} },
    { embedding.greedy(graph, { tree = "max_weight", root = 4 }), graph },
    { embedding.greedy(graph, { bits = 10 }), graph },
    { embedding.greedy(graph, { model = "half_plane" }), graph },
    { embedding.greedy(graph):extend(grown), grown },
  },
  0,
  "every kind comes back with every bit, and its names",
  function(case) return contents(round_trip(case[1], "saved.txt.gz"), case[2]), contents(case[1], case[2]) end
)
tap.equal(1 / round_trip(embedding.hyperboloid { { -0.0 } }):point(1)[1], -math.huge, "even the sign of zero")
local back = round_trip(embedding.greedy(graph, { bits = 53 }))
tap.equal(
  { horo.routing.evaluate(graph, back).success, back:extend(grown).bits },
  { 1, 53 },
  "it routes and grows as the original"
)
tap.raises(
  function() horo.routing.route(graphs.example_a, back, 1, 2) end,
  "of another graph",
  "but not on other vertices"
)

local samples = sandbox.source .. "/tests/samples/embedding-1-"
tap.equal(
  embedding.read(samples .. "hyperboloid.txt"):point "b\tc",
  { 0.1, -3e20 },
  "version 1 opens: on the hyperboloid"
)
local disk = embedding.read(samples .. "disk.txt"):point "6"
tap.near(
  { disk[1]:tonumber(), disk[2]:tonumber(), disk[1].bits },
  { 0.4109414452, -0.8818721496, 76 },
  1e-10,
  "in the disk, as example A"
)
tap.equal(tostring(embedding.read(samples .. "half-plane.txt"):point "b"[1]), "9/40", "and in the half-plane")

local whole = sandbox.read(samples .. "disk.txt")
local function read(content) return embedding.read(sandbox.write("damaged.txt", content)) end
tap.equal(read("\u{FEFF}" .. whole:gsub("\n", "\r\n") .. "\r\n").n, 6, "a mark and Windows line ends do no harm")
local places = {}
for place = 1, #whole - 1 do
  places[place] = place
end
tap.all(places, 0, "a file cut or changed at any byte is refused", function(place)
  local changed = whole:sub(1, place - 1) .. (whole:sub(place, place) == "3" and "4" or "3") .. whole:sub(place + 1)
  return { (pcall(read, whole:sub(1, place - 1))), (pcall(read, changed)) }, { false, false }
end)

local function sealed(body)
  body = "# horo embedding 1\n" .. body
  return body .. ("# crc32 %08x\n"):format(require("horo.native").system.checksum(body))
end
for _, case in ipairs {
  { whole:sub(1, 60), "truncated" },
  { whole:gsub("\t3\t", "\t2\t"), "the checksum does not match" },
  { "# horo embedding 2\n", "a newer horo" },
  { "1 2\n", "not a file that embedding:write made" },
  { sealed "# model cone\n", "damaged.txt:2: the model must be" },
  { sealed "# model disk\n", "damaged.txt: a greedy embedding needs" },
  { sealed "# model hyperboloid\na\tx\n", "damaged.txt:3: 'x' is not a number" },
  { sealed "# model disk\na\t0\t1\nb\t9\t2\n", "damaged.txt:4: the parent must be" },
  { sealed "# model disk\na\t2\t1\nb\t1\t2\n", "does not extend a tree" },
  { sealed "# model disk\na\t0\t1\nb\t1\t1\n", "does not extend a tree" },
} do
  tap.raises(function() read(case[1]) end, case[#case], "refused: " .. case[#case])
end
tap.done()
