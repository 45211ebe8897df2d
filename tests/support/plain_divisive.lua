-- Girvan-Newman and CONGA from their definitions: every step starts afresh, and CONGA's values are
-- sums over all pairs of vertices. Weights must add exactly.
local horo = require "horo"

local plain = {}

local function clearly_above(high, low) return low < high * (1 - 1e-9) end

local function by_ends(a, b)
  if a[1] ~= b[1] then return a[1] < b[1] end
  if a[2] ~= b[2] then return a[2] < b[2] end
  return a.number < b.number
end

-- Edges as { low, high, weight, number }, in order and without loops.
local function sorted_edges(graph)
  local edges = {}
  for number = 1, graph.m do
    local u, v, weight = graph:edge(number)
    if u ~= v then
      edges[#edges + 1] = { math.min(u, v), math.max(u, v), graph.weighted and weight or nil, number = number }
    end
  end
  table.sort(edges, by_ends)
  return edges
end

local function graph_of(n, edges)
  local bare = {}
  for index, edge in ipairs(edges) do
    bare[index] = { edge[1], edge[2], edge[3] }
  end
  return horo.graph.new { n = n, edges = bare }
end

-- The deletions as { round, edge, betweenness }, and the components at each count that a round ends in.
function plain.girvan_newman(graph, all_ties)
  local edges, deletions, levels = sorted_edges(graph), {}, {}
  for round = 1, math.maxinteger do
    local rest, kept = graph_of(graph.n, edges), {}
    levels[#rest:components()] = rest:components()
    if #edges == 0 then return deletions, levels end
    local score, before = horo.centrality.edge_betweenness(rest), #deletions
    local top = score:max()
    for index, edge in ipairs(edges) do
      if clearly_above(top, score[index]) or not all_ties and #deletions > before then
        kept[#kept + 1] = edge
      else
        deletions[#deletions + 1] = { round, edge.number, score[index] }
      end
    end
    edges = kept
  end
end

local function count_paths(graph, distance)
  local paths = {}
  for s, from in ipairs(distance) do
    local order = {}
    for v = 1, graph.n do
      order[#order + 1] = from[v] < math.huge and v or nil
    end
    table.sort(order, function(a, b) return from[a] < from[b] end)
    paths[s] = { [s] = 1 }
    for _, u in ipairs(order) do
      for _, v in ipairs(graph:neighbors(u)) do
        if from[u] + distance.of_edge[u][v] == from[v] then paths[s][v] = (paths[s][v] or 0) + paths[s][u] end
      end
    end
  end
  return paths
end

-- pairs[v][u][w] of a simple graph, where a missing value is 0.
function plain.pairs(graph, horizon)
  local distance, length, pair = require("plain").distances(graph), {}, {}
  for v = 1, graph.n do
    length[v], pair[v] = {}, {}
  end
  for u, v, weight in graph:edges() do
    length[u][v], length[v][u], pair[u][v], pair[v][u] = weight, weight, {}, {}
  end
  distance.of_edge = length
  local paths = count_paths(graph, distance)
  for s, from in ipairs(distance) do
    for t in pairs(paths[s]) do
      for v = 1, from[t] <= (horizon or math.huge) and graph.n or 0 do
        for u, row in pairs(from[v] + distance[v][t] == from[t] and pair[v] or {}) do
          for w, onward in pairs(from[u] + length[u][v] == from[v] and length[v] or {}) do
            if from[v] + onward + distance[w][t] == from[t] then
              row[w] = (row[w] or 0) + paths[s][u] * paths[w][t] / paths[s][t]
              pair[v][w][u] = row[w]
            end
          end
        end
      end
    end
  end
  return pair
end

local function between(pair, these, those)
  local sum = 0
  for _, u in ipairs(these) do
    for _, w in ipairs(those) do
      sum = sum + (pair[u][w] or 0)
    end
  end
  return sum
end

-- Each way to split returns the score and the two sides, given pairs[v] and two or more neighbours.
plain.split = {}

function plain.split.greedy(pair, neighbors)
  local groups = {}
  for index, u in ipairs(neighbors) do
    groups[index] = { u }
  end
  while #groups > 2 do
    local least, first, second = math.huge, nil, nil
    for i = 1, #groups do
      for j = i + 1, #groups do
        local weight = between(pair, groups[i], groups[j])
        if clearly_above(least, weight) then
          least, first, second = weight, i, j
        end
      end
    end
    local gone = table.remove(groups, second)
    table.sort(table.move(gone, 1, #gone, #groups[first] + 1, groups[first]))
  end
  return between(pair, groups[1], groups[2]), groups[1], groups[2]
end

function plain.split.exact(pair, neighbors)
  local best
  for division = 1, (1 << #neighbors - 1) - 1 do
    local sides = { {}, {} }
    for index, u in ipairs(neighbors) do
      table.insert(sides[(division >> #neighbors - index & 1) + 1], u)
    end
    local score = between(pair, sides[1], sides[2])
    if not best or clearly_above(score, best[1]) then best = { score, sides[1], sides[2] } end
  end
  return table.unpack(best)
end

local function best_split(graph, options, to_beat)
  local pair, best = plain.pairs(graph, options.horizon), { score = to_beat }
  for v = 1, graph.n do
    if graph:degree(v) >= 4 then
      local score, _, moved = plain.split[options.split or "greedy"](pair[v], graph:neighbors(v))
      if clearly_above(score, best.score) then best = { score = score, vertex = v, moved = moved } end
    end
  end
  return best
end

local function move_edges(edges, split, copy)
  for _, edge in ipairs(edges) do
    for _, u in ipairs(split.moved) do
      if edge[1] == math.min(u, split.vertex) and edge[2] == math.max(u, split.vertex) then
        edge[1], edge[2] = u, copy
      end
    end
  end
  table.sort(edges, by_ends)
end

-- The steps as { action, vertex or low end, betweenness }, and the components at each count.
function plain.conga(graph, options)
  local edges, original, steps, levels = sorted_edges(graph:undirected():simplify()), {}, {}, {}
  for v = 1, graph.n do
    original[v] = v
  end
  while true do
    local rest = graph_of(#original, edges)
    local components = rest:components()
    for _, members in ipairs(components) do
      for index, v in ipairs(members) do
        members[index] = original[v]
      end
    end
    levels[#components] = components
    if #edges == 0 or #components >= options.clusters then return steps, levels end
    local score, top = 2 * horo.centrality.edge_betweenness(rest, { cutoff = options.horizon }), 1
    local split = best_split(rest, options, score:max())
    if split.vertex then
      steps[#steps + 1] = { "split", graph:name(original[split.vertex]), split.score }
      original[#original + 1] = original[split.vertex]
      move_edges(edges, split, #original)
    else
      while clearly_above(score:max(), score[top]) do
        top = top + 1
      end
      steps[#steps + 1] = { "delete", graph:name(original[table.remove(edges, top)[1]]), score[top] }
    end
  end
end

return plain
