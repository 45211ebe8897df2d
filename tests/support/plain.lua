-- Plain versions of the tuned kernels, written from the definitions and sharing no step with them:
-- all-pairs distances, sums over pairs, and no folding, lanes or threads. Weights must add exactly.
local plain = {}

local function filled(n, value)
  local list = {}
  for index = 1, n do
    list[index] = value
  end
  return list
end

local function arcs_of(graph)
  local arcs, edge = {}, 0
  for u, v, weight in graph:edges() do
    edge = edge + 1
    if u ~= v then arcs[#arcs + 1] = { u, v, weight, edge } end
    if u ~= v and not graph.directed then arcs[#arcs + 1] = { v, u, weight, edge } end
  end
  return arcs
end

-- Floyd and Warshall.
function plain.distances(graph)
  local n, distance = graph.n, {}
  for v = 1, n do
    distance[v] = filled(n, math.huge)
    distance[v][v] = 0
  end
  for _, arc in ipairs(arcs_of(graph)) do
    distance[arc[1]][arc[2]] = math.min(distance[arc[1]][arc[2]], arc[3])
  end
  for via = 1, n do
    for _, from in ipairs(distance) do
      local first, onward = from[via], distance[via]
      for t = 1, first < math.huge and n or 0 do
        if first + onward[t] < from[t] then from[t] = first + onward[t] end
      end
    end
  end
  return distance
end

local function count_paths(graph, distance)
  local paths, arcs = {}, arcs_of(graph)
  for s, from in ipairs(distance) do
    paths[s] = filled(graph.n, 0)
    paths[s][s] = 1.0
    table.sort(arcs, function(a, b) return from[a[1]] < from[b[1]] end)
    for _, arc in ipairs(arcs) do
      if from[arc[1]] + arc[3] == from[arc[2]] then paths[s][arc[2]] = paths[s][arc[2]] + paths[s][arc[1]] end
    end
  end
  return paths
end

-- Returns the scores of the vertices, and of the edges.
function plain.betweenness(graph, cutoff)
  local distance, arcs = plain.distances(graph), arcs_of(graph)
  local paths, vertices, edges = count_paths(graph, distance), filled(graph.n, 0), filled(graph.m, 0)
  for s, from in ipairs(distance) do
    for t, length in ipairs(from) do
      local share = s ~= t
        and length < math.huge
        and length <= (cutoff or length)
        and (graph.directed and 1 or 0.5) / paths[s][t]
      for _, arc in ipairs(share and arcs or {}) do
        local u, v = arc[1], arc[2]
        if from[u] + arc[3] + distance[v][t] == length then
          local through = share * paths[s][u] * paths[v][t]
          edges[arc[4]] = edges[arc[4]] + through
          if v ~= t then vertices[v] = vertices[v] + through end
        end
      end
    end
  end
  return vertices, edges
end

-- The thesis's procedure. `keys(t)` gives each vertex's distance to t, and `next_hops(v, key, t)` the
-- set that v forwards to. Returns the scores, and the delivered fraction.
function plain.forward(n, keys, next_hops)
  local score, arrived = filled(n, 0), 0
  for t = 1, n do
    local key, order, load = keys(t), {}, filled(n, 1)
    for v = 1, n do
      order[#order + 1] = key[v] < math.huge and v ~= t and v or nil
    end
    table.sort(order, function(u, v) return key[u] > key[v] end)
    for _, v in ipairs(order) do
      local hops, count = next_hops(v, key, t), 0
      for _ in pairs(hops) do
        count = count + 1
      end
      for u in pairs(hops) do
        load[u] = load[u] + load[v] / count
      end
      score[v] = score[v] + load[v]
    end
    score[t], arrived = score[t] + load[t], arrived + load[t] - 1
  end
  return score, n < 2 and 1 or arrived / (n * (n - 1))
end

function plain.traffic_load(graph)
  local distance, out = plain.distances(graph), {}
  for v = 1, graph.n do
    out[v] = {}
  end
  for _, arc in ipairs(arcs_of(graph)) do
    table.insert(out[arc[1]], arc)
  end
  return (
    plain.forward(graph.n, function(t)
      local key = {}
      for v = 1, graph.n do
        key[v] = distance[v][t]
      end
      return key
    end, function(v, key)
      local hops = {}
      for _, arc in ipairs(out[v]) do
        hops[arc[2]] = hops[arc[2]] or key[arc[2]] + arc[3] == key[v] or nil
      end
      return hops
    end)
  )
end

-- By the cosine law, equation 4.1 of the thesis.
function plain.distance(x, y)
  local xx, yy, xy, same = 1, 1, 0, true
  for axis = 1, #x do
    xx, yy, xy, same = xx + x[axis] ^ 2, yy + y[axis] ^ 2, xy + x[axis] * y[axis], same and x[axis] == y[axis]
  end
  local cosh = same and 1 or math.max(1, math.sqrt(xx * yy) - xy)
  return math.log(cosh + math.sqrt(cosh * cosh - 1))
end

function plain.hyperbolic_load(graph, points, options)
  local threshold = options.threshold or 0
  return plain.forward(graph.n, function(t)
    local key = {}
    for v, point in ipairs(points) do
      key[v] = plain.distance(point, points[t])
    end
    key[t] = -1
    return key
  end, function(v, key)
    local hops, nearest = {}, math.huge
    for _, u in ipairs(graph:neighbors(v)) do
      nearest = math.min(nearest, key[u])
    end
    for _, u in ipairs(graph:neighbors(v)) do
      local closer = key[u] < key[v] and (threshold == 0 or key[v] - math.max(key[u], 0) > threshold)
      hops[u] = closer and (options.rule ~= "closest" or key[u] == nearest) or nil
    end
    return hops
  end)
end

return plain
