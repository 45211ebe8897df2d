local tap, sandbox = require "tap", require "sandbox"

local function info(...) return sandbox.run { sandbox.horo, "--quiet", "info", ... } end

sandbox.write("friends.txt", "ann bo\nbo cy\nbo ann\ncy cy\ndee eve\n")
tap.equal(
  info "friends.txt".output,
  [[
file            friends.txt
format          an edge list
kind            undirected
vertices        5
edges           4
merged          1 repeated edge
parallel edges  0
loops           1
components      2; the largest has 3 vertices (60.0%)
degrees         min 1, median 1, mean 1.6, max 3 (cy)
]],
  "an edge list, with what was merged"
)

sandbox.write(
  "roads.gml",
  [[graph [ directed 1 node [ id 1 town "a" ] node [ id 2 town "b" ]
    edge [ source 1 target 2 weight 2 ] edge [ source 1 target 2 weight 5 ] ] ]]
)
tap.contains(info("roads.gml").output:gsub("  +", ": "), {
  "kind: directed, weighted\n",
  "merged: nothing\nparallel edges: 1\n",
  "components: 1\nstrong components: 2; the largest has 1 vertex (50.0%)\n",
  "in-degrees: min 0, median 1, mean 1, max 2 (2)\n",
  "weights: min 2, median 3.5, mean 3.5, max 5\n",
  "vertex attributes: id, town\n",
}, "a weighted digraph")

sandbox.write("empty.gml", "graph [ ]")
tap.contains(
  info("empty.gml", "friends.txt").output,
  "components      0\n\nfile ",
  "no vertices; and several files"
)
local piped = sandbox.run { sandbox.horo, "info", "-", input = "1 2\n" }
tap.contains(piped.output, { "standard input", "vertices        2" }, "standard input")

sandbox.write("bad.txt", "1 2\n3\n")
for _, case in ipairs {
  { "bad.txt", 1, "horo: bad.txt:2: " },
  { "none.txt", 1, "none.txt" },
  { nil, 2, "needs a file" },
} do
  local result = info(case[1])
  tap.ok(result.status == case[2] and result.errors:find(case[3], 1, true), "refused: " .. case[3], result.errors)
end
tap.done()
