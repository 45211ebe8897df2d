local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local routing, parse = horo.routing, graphs.parse

local function length_of(graph, path)
  local total = 0
  for step = 2, #path do
    local shortest = math.huge
    for u, v, weight in graph:edges() do
      local forward = u == path[step - 1] and v == path[step]
      if forward or not graph.directed and v == path[step - 1] and u == path[step] then
        shortest = math.min(shortest, weight)
      end
    end
    total = total + shortest
  end
  return total
end

for _, cases in ipairs { graphs.assorted(), graphs.assorted(function() return math.random(0, 9) end) } do
  tap.all(cases, 0, "distances and paths are those of Floyd and Warshall", function(case)
    local graph, distance, got, expected = case.graph, plain.distances(case.graph), {}, {}
    for source = 1, graph.n, 5 do
      local target = math.random(graph.n)
      local path, length = routing.shortest_path(graph, source, target)
      local shortest = distance[source][target]
      got[source] = {
        routing.distances(graph, source),
        routing.distances(graph, target, { mode = "in" })[source],
        length,
        path and { path[1], path[#path], length_of(graph, path) },
      }
      expected[source] =
        { distance[source], shortest, shortest, shortest < math.huge and { source, target, shortest } or nil }
    end
    return got, expected
  end)
end

local graph = parse "a-b:1 b-c:0 c-d:1 a-c:1"
tap.equal(routing.distances(graph, "a").d, 2, "a length may be zero")
tap.equal(
  { routing.shortest_path(graph, "a", "d", { weights = false, method = "dijkstra" }) },
  { { 1, 3, 4 }, 2, 4 },
  "in hops"
)
tap.equal({ routing.shortest_path(graph, "b", "b") }, { { 2 }, 0, 1 }, "a vertex is its own path")
tap.equal(
  { routing.shortest_path(parse "1>2 3>2", 1, 3, { mode = "all" }) },
  { { 1, 2, 3 }, 2, 3 },
  "ignoring directions"
)
tap.raises(function() routing.distances(parse "a-b:-1", 1) end, "edge 1 (a-b) has weight -1", "a negative length")
tap.raises(function() routing.shortest_path(graph, "a", "z") end, 'no vertex is named "z"', "an unknown target")
tap.done()
