-- Klein's trees against one search per source, on planar graphs of every awkward kind.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local multi_source = horo.routing.planar_multi_source

local DRAWS = {
  { "unit", function() return 1 end },
  { "small", function() return math.random(3) end },
  { "large", function() return math.random(1 << 40) end },
  { "some zero", function() return math.random(0, 2) end },
  { "all zero", function() return 0 end },
  { "real", function() return math.random() * 1e-9 end },
}

-- A grid with some diagonals, of which each edge is kept by chance, or doubled, or made a loop.
local function drawn_graph(rows, columns, keep, directed, draw)
  local edges, layout = {}, {}
  local function join(u, v)
    for _, ends in ipairs { { u, v }, directed and { v, u } or nil } do
      if math.random() < keep then edges[#edges + 1] = { ends[1], ends[2], draw() } end
      if math.random() < 0.05 then edges[#edges + 1] = { ends[2], ends[math.random(2)], draw() } end
    end
  end
  for v = 1, rows * columns do
    local column, has_below = (v - 1) % columns + 1, v + columns <= rows * columns
    layout[v] = { column + math.random() / 4, (v - 1) // columns + math.random() / 4 }
    if column < columns then join(v, v + 1) end
    if has_below then join(v, v + columns) end
    if has_below and column < columns and math.random() < 0.4 then join(v + 1, v + columns) end
  end
  return horo.graph.new { n = rows * columns, edges = edges, directed = directed }, layout
end

local function rotation_of(graph, layout)
  local rotation = {}
  for u = 1, graph.n do
    local function angle(v) return math.atan(layout[v][2] - layout[u][2], layout[v][1] - layout[u][1]) end
    rotation[u] = graph:neighbors(u, { mode = "all" })
    table.sort(rotation[u], function(v, w) return angle(v) > angle(w) end)
  end
  return rotation
end

local cases = {}
horo.seed(12)
for _, kind in ipairs(DRAWS) do
  for index = 1, 12 do
    local keep, directed = ({ 1, 0.8, 0.5 })[index % 3 + 1], index % 2 == 0
    local graph, layout = drawn_graph(math.random(7), math.random(2, 7), keep, directed, kind[2])
    cases[#cases + 1] = { name = kind[1] .. " " .. index, graph = graph, layout = layout }
  end
end

local function lightest_arcs(graph)
  local lightest = {}
  for u, v, weight in graph:edges() do
    for _, key in ipairs { u .. ">" .. v, not graph.directed and v .. ">" .. u or nil } do
      lightest[key] = math.min(lightest[key] or math.huge, weight)
    end
  end
  return lightest
end

local function all_distances(trees)
  local got, expected = {}, {}
  for _, source in ipairs(trees.sources) do
    got[source], expected[source] = trees:distances(source), horo.routing.distances(trees.graph, source)
  end
  return got, expected
end

local function most_entries(trees)
  local along, against = trees:pivot_counts()
  return math.max(along:max() or 0, against:max() or 0)
end

for _, rule in ipairs { "least_slack", "leafmost", "rootmost" } do
  local results = {}
  tap.all(cases, 0, rule .. ": every tree has Dijkstra's distances", function(case, index)
    results[index] = multi_source(case.graph, { layout = case.layout, rule = rule })
    return all_distances(results[index])
  end)
  if rule ~= "rootmost" then
    tap.all(
      cases,
      0,
      rule .. ": no arc enters twice",
      function(_, index) return most_entries(results[index]) <= 1, true end
    )
  end
end

tap.all(cases, 0, "so it is from a rotation system, about any face", function(case)
  local options = { rotation = rotation_of(case.graph, case.layout) }
  local u, v = 1, 1
  if case.graph.m > 0 then
    u, v = case.graph:edge(math.random(case.graph.m))
  end
  options.outer = u ~= v and { u, v } or nil
  local trees = multi_source(case.graph, options)
  local got, expected = all_distances(trees)
  return { got, most_entries(trees) <= 1 }, { expected, true }
end)

tap.all(cases, 0, "paths follow arcs and parents, and are as long as the distance", function(case)
  local trees, lightest = multi_source(case.graph, { layout = case.layout }), lightest_arcs(case.graph)
  local source = trees.sources[math.random(#trees.sources)]
  local distances, parents = horo.routing.distances(case.graph, source), trees:parents(source)
  local got, expected = {}, {}
  for target, distance in ipairs(distances) do
    local path, length = trees:path(source, target)
    local sum = path and 0 or math.huge
    for index = 2, path and #path or 0 do
      sum = sum + lightest[path[index - 1] .. ">" .. path[index]]
    end
    path = path or { source, [0] = target }
    got[target] = { path[1], path[0] or path[#path], sum, length, trees:distance(source, target), parents[target] }
    expected[target] = { source, target, distance, distance, distance, #path > 1 and path[#path - 1] or 0 }
  end
  return got, expected
end)

local grid = horo.generate.grid { rows = 8, columns = 8 }
local trees = multi_source(grid, { columns = 8 })
tap.equal({ #trees.sources, trees.pivots }, { 28, 216 }, "the 8 by 8 unit grid takes 216 pivots")
tap.equal(multi_source(grid, { columns = 8, rule = "leafmost" }).pivots, 216, "and by the printed rule too")
tap.ok(most_entries(multi_source(grid, { columns = 8, rule = "rootmost" })) > 1, "the rootmost rule repeats arcs")
tap.equal(tostring(trees), "shortest-path trees from 28 sources to 64 vertices, after 216 pivots", "summary")
tap.equal(math.type(trees:distance(1, 64)), "integer", "hops are integers")

local large = graphs.with_random_weights(horo.generate.grid { rows = 30, columns = 40 }, math.random)
local got, expected = all_distances(multi_source(large, { columns = 40 }))
tap.equal(got, expected, "a grid with long paths and real weights agrees to the bit")
tap.equal(
  multi_source(large, { columns = 40, weights = false }):distance(1, 1200),
  68,
  "weights = false counts hops"
)

local small = horo.generate.grid { rows = 3, columns = 3 }
tap.equal(multi_source(small, { columns = 3 }).sources, { 1, 2, 3, 6, 9, 8, 7, 4 }, "sources go clockwise")
tap.equal(multi_source(small, { columns = 3, outer = { 2, 1 } }).sources, { 2, 1, 4, 5 }, "outer picks a face")

local bow = graphs.parse "a-b:1 b-c:2 c-a:4 c-d:1 d-e:1 e-c:5"
local by_attributes = bow:with_attribute("x", { 0, 0, 1, 2, 2 }):with_attribute("y", { 0, 2, 1, 2, 0 })
trees = multi_source(by_attributes)
tap.equal(trees.sources, { 2, 3, 4, 5, 1 }, "attributes give the drawing, and a cut vertex is listed once")
tap.equal({ trees:path("a", "e") }, { { 1, 2, 3, 4, 5 }, 5 }, "vertices go by name")
local rotation = { { "b", "c" }, { "c", "a" }, { "a", "b", "d", "e" }, { "e", "c" }, { "c", "d" } }
tap.equal(#multi_source(bow, { rotation = rotation }).sources, 5, "a rotation system's outer face is its longest")

tap.equal(multi_source(horo.graph.new {}).sources, {}, "the null graph has no sources")
trees = multi_source(graphs.parse("1-1 2>3", 4), { columns = 4 })
tap.equal(trees.sources, { 1, 2, 3, 4 }, "every component has an outer face")
tap.equal({ trees:path(1, 1) }, { { 1 }, 0 }, "a lone vertex reaches itself")
tap.equal({ trees:path(2, 4) }, { nil, math.huge }, "no path leads to another component")
tap.equal({ trees:path(3, 2) }, { nil, math.huge }, "nor against an arc")

local function refuses(graph, options, wanted, label)
  tap.raises(function() multi_source(graph, options) end, wanted, label)
end
local function ascending(graph)
  local lists = {}
  for v = 1, graph.n do
    lists[v] = graph:neighbors(v)
  end
  return { rotation = lists }
end
local k4, k5, path = horo.generate.complete(4), horo.generate.complete(5), horo.generate.path(3)
refuses(k5, ascending(k5), { "rotation system is not planar", "wants 7 faces" }, "K5 has no planar rotation")
refuses(k4, ascending(k4), { "not planar", "wants 4 faces, but there are 2" }, "K4 on a torus is refused")
refuses(k4, { columns = 2 }, "edges cross", "and so is a square with both diagonals")
refuses(path, { rotation = { { 2 }, { 1 }, { 2 } } }, "vertex 2 lacks its neighbour 3", "a missing neighbour")
refuses(path, { rotation = { { 2, 3 }, { 1, 3 }, { 2 } } }, "lists 3, which is not", "a stranger")
refuses(path, { rotation = { { 2 }, { 1, 7 }, { 2 } } }, "rotation[2]: ", "no vertex")
refuses(path, { rotation = { { 2 }, 1, { 2 } } }, "rotation[2] must be a list", "no list")
refuses(path, { rotation = { { 2 } } }, "each of the 3 vertices", "too few lists")
refuses(
  horo.generate.star(4),
  { rotation = { { 2, 3, 2, 4 }, { 1 }, { 1 }, { 1 } } },
  "lists 2 in two places",
  "a neighbour in two places"
)
refuses(path, { layout = { { 0, 0 }, { 1, 0 / 0 }, { 2, 0 } } }, "layout[2]", "a coordinate that is NaN")
refuses(path, nil, "give layout, rotation", "no embedding")
refuses(path, { columns = 3, layout = {} }, "only one of", "two embeddings")
refuses(path, { columns = 2 }, "do not fill rows", "a ragged grid")
refuses(path, { columns = 3, outer = { 1, 3 } }, "an edge joins", "an outer edge that is none")
refuses(path:with_weights { 1, -1 }, { columns = 3 }, "edge 2 (2-3) has weight -1", "a negative weight")
refuses(path:with_weights { 1e300, 1 }, { columns = 3 }, "edge 2 has weight 1, which is too small", "a vast range")
tap.raises(
  function() multi_source(small, { columns = 3 }):distance(5, 1) end,
  "trees:distance: vertex 5 is not on the outer face",
  "an inner vertex is no source"
)
tap.done()
