-- Every method of routing.shortest_path, and what each settles.
local horo, tap, graphs, plain = require "horo", require "tap", require "graphs", require "plain"
local routing, parse = horo.routing, graphs.parse

local METHODS = {
  { method = "dijkstra" },
  { method = "bidirectional" },
  { method = "bidirectional", stop = "meeting" },
  { method = "astar" },
  { method = "alt", landmarks = 3 },
  { method = "alt" },
  { method = "bidirectional_alt", landmarks = 1 },
  { method = "bidirectional_alt", stop = "meeting" },
}

local function with_places(graph, place)
  local x, y = {}, {}
  for v = 1, graph.n do
    x[v], y[v] = place(v)
  end
  return graph:with_attribute("x", x):with_attribute("y", y)
end

local function least_weights(graph)
  local least = {}
  for u, v, weight in graph:edges() do
    for _, key in ipairs { u .. ">" .. v, not graph.directed and v .. ">" .. u or nil } do
      least[key] = math.min(least[key] or math.huge, weight)
    end
  end
  return least
end

-- The ends and the length of a path, which must be simple.
local function summary(path, least)
  local total, seen = 0, { [path[1]] = true }
  for step = 2, #path do
    assert(not seen[path[step]], "the path has a cycle")
    total, seen[path[step]] = total + least[path[step - 1] .. ">" .. path[step]], true
  end
  return { path[1], path[#path], total }
end

for _, weighting in ipairs {
  { "hops", 0 },
  { "ties and zeros", 0, function() return math.random(0, 3) end },
  { "fractions", 1e-14, math.random },
  { "weights of every scale", 1e-14, function() return 10 ^ math.random(-30, 30) end },
} do
  local label, tolerance, draw = table.unpack(weighting)
  local cases = { table.unpack(graphs.assorted(draw), 2) }
  tap.all(cases, tolerance, "every method agrees with Floyd and Warshall: " .. label, function(case)
    local graph = with_places(case.graph, function() return math.random(0, 5), math.random() end)
    local distance, least, list, got, expected = plain.distances(graph), least_weights(graph), {}, {}, {}
    for index = 1, 12 do
      list[index] = { math.random(graph.n), math.random(graph.n) }
    end
    for _, options in ipairs(METHODS) do
      for index, result in ipairs(routing.shortest_paths(graph, list, options)) do
        local source, target = table.unpack(list[index])
        local length = distance[source][target]
        got[#got + 1] = { result.length, result.path and summary(result.path, least) }
        expected[#got] = { length, length < math.huge and { source, target, length } or nil }
      end
    end
    return got, expected
  end)
end

horo.seed(6)
local SIDE = 30
local town = with_places(
  graphs.with_random_weights(
    horo.generate.grid { rows = SIDE, columns = SIDE },
    function() return 1 + math.random() end
  ),
  function(v) return (v - 1) % SIDE, (v - 1) // SIDE end
)
local trips = {}
for index = 1, 40 do
  trips[index] = { math.random(town.n), math.random(town.n) }
end

local function space_of(trip, options) return routing.search_space(town, trip[1], trip[2], options) end

local function is_subset(part, whole)
  local has = {}
  for _, v in ipairs(whole) do
    has[v] = true
  end
  for _, v in ipairs(part) do
    if not has[v] then return false end
  end
  return true
end

tap.all(
  trips,
  0,
  "Dijkstra's algorithm settles the vertices no farther than the target, nearest first",
  function(trip)
    local distances, nearer = routing.distances(town, trip[1]), {}
    for v, distance in ipairs(distances) do
      nearer[#nearer + 1] = distance <= distances[trip[2]] and v or nil
    end
    table.sort(nearer, function(u, v) return distances[u] < distances[v] end)
    return { space_of(trip).forward, space_of(trip).settled }, { nearer, #nearer }
  end
)
tap.all(trips, 0, "a potential of zero settles the same", function(trip)
  local zero = horo.centrality.degree(town) * 0
  return space_of(trip, { method = "astar", potential = zero }), space_of(trip)
end)
tap.all(trips, 0, "the exact potential settles only the path", function(trip)
  local space = space_of(trip, { method = "astar", potential = routing.distances(town, trip[2]) })
  return space.forward, space_of(trip).path
end)
tap.all(trips, 0, "A* settles a subset, and more landmarks a subset of that of fewer", function(trip)
  local all, few = space_of(trip).forward, space_of(trip, { method = "alt", landmarks = 2 }).forward
  return {
    is_subset(space_of(trip, { method = "astar" }).forward, all),
    is_subset(few, all),
    is_subset(space_of(trip, { method = "alt" }).forward, few),
  }, { true, true, true }
end)
tap.all(trips, 0, "the rule of sums never stops later, and the sides take turns", function(trip)
  local sum = space_of(trip, { method = "bidirectional" })
  local meeting = space_of(trip, { method = "bidirectional", stop = "meeting" })
  local turns = #sum.forward - #sum.backward
  return { sum.settled <= meeting.settled, turns == 0 or turns == 1, #sum.forward + #sum.backward }, {
    true,
    true,
    sum.settled,
  }
end)

local totals = {}
for index, options in ipairs(METHODS) do
  totals[index] = 0
  for _, result in ipairs(routing.shortest_paths(town, trips, options)) do
    totals[index] = totals[index] + result.settled
  end
end
tap.ok(totals[2] < totals[3] and totals[3] < totals[1], "two discs are smaller than one")
tap.ok(totals[4] < 0.7 * totals[1] and totals[6] < 0.2 * totals[1], "both guides save work")

local landmarks = routing.search_space(horo.generate.path(9), 4, 5, { method = "alt", landmarks = 3 }).landmarks
tap.equal(landmarks, { 9, 1, 5 }, "each landmark is the vertex farthest from those before it")
tap.equal(
  routing.search_space(parse("2-3 3-4", 5), 1, 5, { method = "alt" }).landmarks,
  { 2, 4, 3 },
  "landmarks are spent on the largest component"
)

local free_step = with_places(parse "1-2:1 2-3:1 3-4:1 4-5:1 5-6:0", function(v) return v, 0 end)
tap.equal(
  routing.search_space(free_step, 3, 5, { method = "astar" }).forward,
  { 3, 4, 5 },
  "an edge of length 0 does not blind the straight line"
)

tap.all(METHODS, 0, "a batch is its queries one by one, on any number of threads", function(options)
  local singly = {}
  for index, trip in ipairs(trips) do
    local path, length, settled = routing.shortest_path(town, trip[1], trip[2], options)
    singly[index] = { path = path, length = length, settled = settled }
  end
  horo.threads(3)
  return routing.shortest_paths(town, trips, options), singly
end)
tap.equal(routing.shortest_paths(town, {}, { method = "alt" }), {}, "no queries")
tap.equal(routing.shortest_paths(horo.graph.new { n = 0 }, {}, { method = "alt" }), {}, "no vertices")
tap.equal(
  routing.shortest_paths(parse "a>b", { { "a", "b" }, { "b", "a" } }, { paths = false }),
  { { length = 1, settled = 2 }, { length = math.huge, settled = 1 } },
  "paths may be left out"
)

local kept = setmetatable({}, { __mode = "k" })
kept[horo.generate.path(5)] = true
routing.shortest_path(next(kept) or horo.generate.path(5), 1, 5, { method = "alt" })
collectgarbage()
collectgarbage()
tap.equal(next(kept), nil, "landmarks do not keep their graph alive")

local line = parse "a-b:1 b-c:2"
for _, refusal in ipairs {
  {
    { method = "astar", potential = { 4, 2, 0 } },
    "falls from 4 at a to 2 at b, though that step can take as little as 1",
  },
  { { method = "astar", potential = { 1, 1, 1 } }, "must be 0 where the search ends" },
  { { method = "astar", potential = { 0 / 0, 0, 0 } }, "potential[1] must be a number of at least 0" },
  { { method = "astar", potential = { 0, "x", 0 } }, "potential[2] must be a number" },
  { { method = "astar", potential = { 0 } }, "a value for each of the 3 vertices" },
  { { potential = { 0, 0, 0 } }, 'potential is an option of A*, but the method is "dijkstra"' },
  { { method = "alt", stop = "sum" }, "stop is an option of bidirectional searches" },
  { { method = "astar", landmarks = 2 }, "landmarks is an option of ALT" },
  { { method = "alt", landmarks = 65 }, "an integer from 1 to 64" },
} do
  tap.raises(function() routing.shortest_path(line, "a", "c", refusal[1]) end, refusal[2], refusal[2])
end
tap.raises(
  function() routing.shortest_paths(line, { { 1, 2 }, { 1, "z" } }) end,
  'routing.shortest_paths: queries[2]: there is no vertex "z"',
  "a bad query is named"
)
tap.raises(
  function() routing.shortest_paths(line, { 1, 2 }) end,
  "queries[1] must be { source, target }",
  "a flat list"
)
tap.done()
