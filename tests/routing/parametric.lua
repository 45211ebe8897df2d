-- Parametric shortest paths against the lower envelope of every simple path's line.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local parametric, Q = horo.routing.parametric, horo.rational

local function lines_of_paths(graph, source, target, costs)
  local lines, on_path = {}, {}
  local function walk(u, slope, intercept)
    if u == target then lines[#lines + 1] = { slope = slope, intercept = intercept } end
    on_path[u] = true
    for edge = 1, u == target and 0 or graph.m do
      local tail, head = graph:edge(edge)
      local v = tail == u and head or not graph.directed and head == u and tail
      if v and not on_path[v] then walk(v, slope + costs.slopes[edge], intercept + costs.intercepts[edge]) end
    end
    on_path[u] = false
  end
  walk(source, Q(0), Q(0))
  return lines
end

-- Follows the lowest line to its first crossing with a flatter one.
local function plain_points(lines, x, to)
  local points = {}
  while #lines > 0 do
    local best, least
    for _, line in ipairs(lines) do
      local cost = line.slope * x + line.intercept
      if not best or cost < least or cost == least and line.slope < best.slope then
        best, least = line, cost
      end
    end
    points[#points + 1] = { x, least }
    if x == to then return points end
    x = to
    for _, line in ipairs(lines) do
      if line.slope < best.slope then
        x = math.min(x, (line.intercept - best.intercept) / (best.slope - line.slope))
      end
    end
  end
  return false
end

local KINDS = {
  { name = "acyclic", directed = true, acyclic = true, least = -4 },
  { name = "undirected", least = 0 },
  { name = "cyclic", directed = true, least = 0 },
  { name = "cyclic and negative", directed = true, least = 0, potentials = true },
}

-- Costs are drawn at both ends of the range from -1 to 2. Potentials change no cycle's cost.
local function draw(kind, most)
  local n, edges, potential = math.random(7), {}, {}
  local costs = { slopes = {}, intercepts = {}, from = -1, to = 2, exact = true }
  for v = 1, n do
    potential[v] = kind.potentials and { math.random(9), math.random(9) } or { 0, 0 }
  end
  for _ = 1, math.random(0, 16) do
    local u, v, ends = math.random(n), math.random(n), {}
    for side = 1, 2 do
      ends[side] = Q(math.random(kind.least, most) + potential[u][side] - potential[v][side])
    end
    if u ~= v or not kind.acyclic then
      edges[#edges + 1] = kind.acyclic and { math.min(u, v), math.max(u, v) } or { u, v }
      costs.slopes[#edges], costs.intercepts[#edges] = (ends[2] - ends[1]) / 3, (2 * ends[1] + ends[2]) / 3
    end
  end
  return { graph = horo.graph.new { n = n, edges = edges, directed = kind.directed }, costs = costs }
end

local function follows_its_edges(graph, costs, piece)
  local slope, intercept = Q(0), Q(0)
  for step, edge in ipairs(piece.edges) do
    local u, v = graph:edge(edge)
    local from, to = piece.path[step], piece.path[step + 1]
    if not (u == from and v == to or not graph.directed and u == to and v == from) then return false end
    slope, intercept = slope + costs.slopes[edge], intercept + costs.intercepts[edge]
  end
  return piece.path[1] == 1
    and piece.path[#piece.path] == graph.n
    and slope == piece.slope
    and intercept == piece.intercept
end

horo.seed(5)
for _, kind in ipairs(KINDS) do
  local cases = {}
  for index = 1, 120 do
    cases[index] = draw(kind, index % 2 == 0 and 3 or 40)
  end
  tap.all(cases, 0, kind.name .. ": the points are the envelope's, and the paths cost that", function(case)
    local graph, costs = case.graph, case.costs
    local envelope, sound = parametric(graph, 1, graph.n, costs), true
    for _, piece in ipairs(envelope and envelope.pieces or {}) do
      sound = sound and follows_its_edges(graph, costs, piece) and envelope.searches <= 3 * #envelope.pieces + 2
    end
    local expected = plain_points(lines_of_paths(graph, 1, graph.n, costs), Q(-1), Q(2))
    return { envelope and envelope:points() or false, sound }, { expected, true }
  end)
end

local grid = graphs.with_random_weights(horo.generate.grid { rows = 12, columns = 12 }, math.random)
local tolls = {}
for edge = 1, grid.m do
  tolls[edge] = math.random()
end
local blend = parametric(grid, 1, grid.n, { slopes = tolls, from = 0, to = 10 })
tap.all(blend:points(), 1e-12, "floats agree with Dijkstra's algorithm at each breakpoint", function(point)
  local weights = {}
  for edge = 1, grid.m do
    weights[edge] = tolls[edge] * point[1] + select(3, grid:edge(edge))
  end
  local distance = horo.routing.distances(grid:with_weights(weights), 1)[grid.n]
  return { point[2], blend(point[1]) }, { distance, distance }
end)
tap.equal(blend.searches, 2 * #blend.pieces - 1, "without ties, B pieces take 2 B - 1 searches")

local arcs = {}
for u = 1, 9 do
  for v = u + 1, 9 do
    arcs[#arcs + 1] = { u, v, u == 1 and (10 - v) ^ 2 or v == u + 1 and 0 or 1000 }
  end
end
local by_hops =
  parametric(horo.graph.new { edges = arcs, directed = true }, 1, 9, { slopes = -1, from = 0, to = 99 })
local slopes = {}
for index, piece in ipairs(by_hops.pieces) do
  slopes[index] = piece.slope
end
tap.equal(
  slopes,
  { -1, -2, -3, -4, -5, -6, -7, -8 },
  "with costs w - x the slopes count hops: at most n - 1 pieces"
)

local roads = graphs.parse "a-b:1 b-d:1 a-c:2 c-d:3"
local options = { slopes = { 2, "2", 0, Q(0) }, from = 0, to = "2", exact = true }
local envelope = parametric(roads, "a", "d", options)
tap.equal(envelope:points(), { { Q(0), Q(2) }, { Q "3/4", Q(5) }, { Q(2), Q(5) } }, "names, text and weights")
tap.equal({ envelope "1/2", envelope(2) }, { Q(4), Q(5) }, "an envelope is a function")
tap.equal({ envelope:path "3/4" }, { { 1, 4, 3 }, { 3, 4 } }, "a breakpoint has the path to its right")
tap.equal(tostring(envelope), "least cost from 0 to 2 in 2 pieces, after 3 searches", "summary")
tap.equal(parametric(roads, 1, 1, options):points(), { { Q(0), Q(0) }, { Q(2), Q(0) } }, "staying costs nothing")
tap.equal(parametric(roads, 1, 3, { slopes = 1, from = 1, to = 1 }):points(), { { 1, 4 } }, "a range of one point")
tap.near(
  parametric(roads, 1, 3, { slopes = 1, from = 0, to = "0.1" })(0.1),
  2.2,
  1e-15,
  "a rounded end is in range"
)
tap.equal(parametric(graphs.parse "1>2", 2, 1, { slopes = 1, from = 0, to = 1 }), nil, "unreachable is nil")

local function refuses(graph, given, wanted, label)
  tap.raises(function() parametric(graph, 1, 2, given) end, wanted, label)
end
local looped = graphs.parse "s>d:1 s>a:1 a>b:1 b>a:1 b>d:1"
refuses(
  looped,
  { slopes = -1, from = 0, to = 2 },
  { "at the end of the range", "negative cost" },
  "a negative cycle"
)
refuses(roads, { slopes = 1, from = -2, to = 0 }, { "the start", "there and back" }, "a negative edge is one")
tap.equal(#parametric(looped, 1, 2, { slopes = -1, from = 0, to = 1 }).pieces, 1, "a cycle of cost 0 is none")
local aside = graphs.parse "s>d:1 s>a:1 a>a:-1 b>b:-1 b>d:1"
tap.equal(parametric(aside, 1, 2, { slopes = 0, from = 0, to = 1 })(0), 1, "nor does one off the way matter")
refuses(roads, { slopes = 1, from = 1, to = 0 }, "from must not be above to", "a range backward")
refuses(roads, { slopes = 1, from = 0, to = math.huge }, "to must be a finite number", "an endless range")
refuses(roads, { from = 0, to = 1 }, "option 'slopes' is missing", "no slopes")
refuses(roads, { slopes = { 1 }, from = 0, to = 1 }, "each of the 4 edges, but has 1", "too few slopes")
refuses(roads, { slopes = { 1, 0 / 0, 1, 1 }, from = 0, to = 1 }, "slopes[2] must be a finite", "NaN")
refuses(roads, { slopes = 1, intercepts = { 1, 1, "x", 1 }, from = 0, to = 1 }, "intercepts[3] must", "a word")
refuses(roads, { slopes = horo.centrality.degree(roads), from = 0, to = 1 }, "is by vertex", "a vector by vertex")
tap.raises(function() envelope(3) end, "envelope: 3 is outside the range from 0 to 2", "a parameter out of range")
options.max_pieces = 1
tap.raises(function() parametric(roads, 1, 3, options) end, "more pieces than max_pieces, which is 1", "the cap")
tap.done()
