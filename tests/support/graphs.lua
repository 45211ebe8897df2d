-- Graphs for tests: the worked examples, and seeded ones of every awkward kind.
local horo = require "horo"

local graphs = {}

-- parse "a-b:2 b-c" is undirected, and parse "1>2" directed. Digits alone are vertices.
function graphs.parse(description, n)
  local edges = {}
  for u, v, weight in description:gmatch "(%w+)[->](%w+):?(%S*)" do
    edges[#edges + 1] = { math.tointeger(tonumber(u)) or u, math.tointeger(tonumber(v)) or v, tonumber(weight) }
  end
  return horo.graph.new { n = n, edges = edges, directed = description:find ">" ~= nil }
end

-- The thesis's worked examples, as docs/methods.md gives them.
graphs.example_a = graphs.parse "1-2 1-3 2-4 2-5 3-6 4-5 5-6"
graphs.example_b = graphs.parse "1-2 2-3 3-4 4-5 5-6 6-1 1-4"

function graphs.edge_list(graph)
  local edges = {}
  for u, v, weight in graph:edges() do
    edges[#edges + 1] = { u, v, graph.weighted and weight or nil }
  end
  return edges
end

-- All that a graph holds but its attributes, for comparing two.
function graphs.contents(graph)
  local names = {}
  for v = 1, graph.n do
    names[v] = graph:name(v)
  end
  return { names = names, edges = graphs.edge_list(graph), directed = graph.directed, weighted = graph.weighted }
end

-- "a-b:2 b-c", with names.
function graphs.spell(graph)
  local words = {}
  for u, v, weight in graph:edges() do
    words[#words + 1] = graph:name(u)
      .. (graph.directed and ">" or "-")
      .. graph:name(v)
      .. (graph.weighted and (":%g"):format(weight) or "")
  end
  return table.concat(words, " ")
end

-- Ends are drawn freely, so there are loops, parallel edges and, if it is sparse, many components.
local function random_multigraph(n, m, directed)
  local edges = {}
  for index = 1, m do
    edges[index] = { math.random(n), math.random(n) }
  end
  return horo.graph.new { n = n, edges = edges, directed = directed }
end

function graphs.with_random_weights(graph, draw)
  local weights = {}
  for edge = 1, graph.m do
    weights[edge] = draw()
  end
  return graph:with_weights(weights)
end

-- Cases of { name, graph }. `draw`, if given, makes each edge's weight.
function graphs.assorted(draw)
  horo.seed(2026)
  local generate, cases = horo.generate, {}
  local function add(name, graph)
    cases[#cases + 1] = { name = name, graph = draw and graphs.with_random_weights(graph, draw) or graph }
  end
  for n = 0, 3 do
    add("edgeless " .. n, horo.graph.new { n = n })
  end
  add("one edge", generate.path(2))
  add("one loop", graphs.parse "1-1")
  add("doubled path", graphs.parse "1-2 1-2 2-3 3-3 3-4")
  add("path", generate.path(40))
  add("cycle", generate.cycle(35))
  add("star", generate.star(20))
  add("complete", generate.complete(17))
  add("tree", generate.tree { n = 50, children = 3 })
  add("grid", generate.grid { rows = 7, columns = 9 })
  add("karate", horo.datasets.load "karate")
  for seed = 1, 3 do
    local n = 15 + 16 * seed
    add("BA " .. seed, generate.barabasi_albert { n = n, m = seed })
    add("WS " .. seed, generate.watts_strogatz { n = n, k = 4, p = 0.1 })
    for _, density in ipairs { 0.6, 1.3, 4 } do
      local m, label = math.floor(density * n), (" %d %g"):format(seed, density)
      add("ER" .. label, generate.erdos_renyi { n = n, m = m })
      add("digraph" .. label, generate.erdos_renyi { n = n, m = 2 * m, directed = true })
      add("multigraph" .. label, random_multigraph(n // 2, m, false))
      add("multidigraph" .. label, random_multigraph(n // 2, m, true))
    end
  end
  return cases
end

-- For a slow reference with several variants: all the small cases, and one in `turns` of the others.
function graphs.in_turn(cases, turn, turns)
  local chosen = {}
  for index, case in ipairs(cases) do
    if case.graph.n <= 20 or index % turns == turn % turns then chosen[#chosen + 1] = case end
  end
  return chosen
end

function graphs.random_points(n, dimension, draw)
  local points = {}
  for v = 1, n do
    points[v] = {}
    for axis = 1, dimension do
      points[v][axis] = draw()
    end
  end
  return points
end

return graphs
