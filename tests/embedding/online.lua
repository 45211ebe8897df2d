local horo, tap, graphs = require "horo", require "tap", require "graphs"
local greedy, evaluate = horo.embedding.greedy, horo.routing.evaluate

for _, model in ipairs { "disk", "half_plane" } do
  local graph = graphs.parse "v1-v2"
  local embedding, successes, moved = greedy(graph, { model = model }), {}, 0
  for v = 3, 70 do
    local edges = { { "v" .. v, math.random() < 0.5 and v - 1 or math.random(v - 1) } }
    edges[2] = v % 5 == 0 and { math.random(v - 1), math.random(v - 1) } or nil
    graph = graph:with_edges(edges)
    local grown = embedding:extend(graph)
    moved = math.max(moved, math.abs(grown:distance(1, v - 1) - embedding:distance(1, v - 1)))
    embedding, successes[v - 2] = grown, evaluate(graph, grown).success
  end
  tap.equal(horo.vector(successes):min(), 1, model .. ": all pairs are routed after every insertion")
  tap.near(moved, 0, 1e-12, "and no point moves")
end

local path = horo.generate.path(30)
local embedding = greedy(path)
local leaf = embedding:extend(path:with_edges { { 1, "leaf" } })
tap.ok(
  leaf.bits == embedding.bits and leaf:point(30)[1] == embedding:point(30)[1],
  "while the bits suffice, points keep every one"
)
local deeper = embedding:extend(horo.generate.path(200))
tap.equal(
  { deeper.bits, evaluate(horo.generate.path(200), deeper).success },
  { 3 * 397 + 64, 1 },
  "they rise to 3E + 64 when needed"
)
tap.equal(greedy(path, { bits = 53 }):extend(horo.generate.path(200)).bits, 53, "but not if the user fixed them")
tap.equal(embedding.n, 30, "the original stays as it was")

local tree = greedy(graphs.parse "a-b b-c"):extend(graphs.parse "a-b b-c x-y y-z z-c z-b w-c w-x"):tree()
tap.equal(
  tree.parents,
  { 0, 1, 2, 5, 6, 2, 3 },
  "a newcomer joins its neighbour of lowest level, and waits if it has none yet"
)

tap.raises(
  function() embedding:extend(horo.generate.path(29)) end,
  "its vertex 30 is not 30",
  "vertices cannot leave"
)
tap.raises(
  function() embedding:extend(horo.generate.cycle(30):without_edges { { 4, 5 } }) end,
  "no edge joins 5 to its parent 4",
  "nor can tree edges"
)
tap.raises(
  function() embedding:extend(path:with_edges { { "x", "y" } }) end,
  "not connected",
  "newcomers must connect"
)
tap.raises(
  function() horo.embedding.rigel(path):extend(path) end,
  "only a greedy embedding",
  "and other embeddings do not grow"
)
tap.done()
