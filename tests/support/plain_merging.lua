-- Greedy modularity, Walktrap, label propagation and the line graphs, straight from their definitions.
local plain = {}

-- The weight between each two different vertices, if positive, whichever way their edges point.
function plain.adjacency(graph)
  local matrix = {}
  for v = 1, graph.n do
    matrix[v] = {}
  end
  for u, v, weight in graph:edges() do
    if u ~= v and weight > 0 then
      matrix[u][v] = (matrix[u][v] or 0) + weight
      matrix[v][u] = matrix[u][v]
    end
  end
  return matrix
end

local function weight_between(matrix, a, b)
  local sum = 0
  for _, u in ipairs(a) do
    for _, v in ipairs(b) do
      sum = sum + (matrix[u][v] or 0)
    end
  end
  return sum
end

-- Merges the cheapest adjacent pair until there is none. `cost` takes two lists and their weight.
local function agglomerate(graph, cost)
  local matrix, groups, known, merges, costs = plain.adjacency(graph), {}, {}, {}, {}
  for v = 1, graph.n do
    groups[v] = { v }
  end
  while true do
    local least, low, high
    for i, a in ipairs(groups) do
      known[a] = known[a] or {}
      for j = i + 1, #groups do
        local b = groups[j]
        if known[a][b] == nil then
          local weight = weight_between(matrix, a, b)
          known[a][b] = weight > 0 and cost(a, b, weight)
        end
        local value = known[a][b]
        if value and (not least or value < least - 1e-9 * math.abs(least)) then
          least, low, high = value, i, j
        end
      end
    end
    if not least then return merges, costs end
    local a, b = groups[low], table.remove(groups, high)
    merges[#merges + 1], costs[#costs + 1] = { a[1], b[1] }, least
    groups[low] = table.move(b, 1, #b, #a + 1, { table.unpack(a) })
  end
end

local function sum_over(members, values)
  local sum = 0
  for _, v in ipairs(members) do
    sum = sum + (values[v] or 0)
  end
  return sum
end

function plain.greedy_modularity(graph, resolution)
  local out, into, total = {}, {}, 0
  local function add_arc(u, v, weight)
    out[u], into[v], total = (out[u] or 0) + weight, (into[v] or 0) + weight, total + weight
  end
  for u, v, weight in graph:edges() do
    add_arc(u, v, graph.directed and weight or weight / 2)
    if not graph.directed then add_arc(v, u, weight / 2) end
  end
  return (
    agglomerate(graph, function(a, b, weight)
      local expected = sum_over(a, out) * sum_over(b, into) + sum_over(a, into) * sum_over(b, out)
      return (resolution * expected - weight * total) / total ^ 2
    end)
  )
end

-- The rows of P^steps, and d.
function plain.walks(graph, steps)
  local matrix, degree, rows = plain.adjacency(graph), {}, {}
  for v, row in ipairs(matrix) do
    local sum, count = 0, 0
    for _, weight in pairs(row) do
      sum, count = sum + weight, count + 1
    end
    row[v] = count > 0 and sum / count or 1
    degree[v] = sum + row[v]
  end
  for start = 1, graph.n do
    local now = { [start] = 1 }
    for _ = 1, steps do
      local after = {}
      for v, probability in pairs(now) do
        for u, weight in pairs(matrix[v]) do
          after[u] = (after[u] or 0) + probability * weight / degree[v]
        end
      end
      now = after
    end
    rows[start] = now
  end
  return rows, degree
end

-- A function of two lists of vertices that gives their r².
function plain.squared_distance(graph, steps)
  local rows, degree = plain.walks(graph, steps)
  local means = setmetatable({}, {
    __index = function(known, members)
      known[members] = {}
      for _, v in ipairs(members) do
        for k, probability in pairs(rows[v]) do
          known[members][k] = (known[members][k] or 0) + probability / #members
        end
      end
      return known[members]
    end,
  })
  return function(a, b)
    local p, q, sum = means[a], means[b], 0
    for k = 1, graph.n do
      sum = sum + ((p[k] or 0) - (q[k] or 0)) ^ 2 / degree[k]
    end
    return sum
  end
end

function plain.walktrap(graph, steps)
  local squared_distance = plain.squared_distance(graph, steps)
  return agglomerate(graph, function(a, b)
    local cost = #a * #b / (#a + #b) * squared_distance(a, b) / graph.n
    return cost < 1e-20 and 0 or cost
  end)
end

-- The ascending labels of most weight in a row of the adjacency matrix.
function plain.commonest(row, labels)
  local votes, most, best = {}, 0, {}
  for u, weight in pairs(row) do
    votes[labels[u]] = (votes[labels[u]] or 0) + weight
    most = math.max(most, votes[labels[u]])
  end
  for label, weight in pairs(votes) do
    if weight >= most * (1 - 1e-9) then best[#best + 1] = label end
  end
  table.sort(best)
  return best
end

function plain.is_stable(graph, labels)
  for v, row in ipairs(plain.adjacency(graph)) do
    local holds_one = next(row) == nil
    for _, label in ipairs(plain.commonest(row, labels)) do
      holds_one = holds_one or label == labels[v]
    end
    if not holds_one then return false end
  end
  return true
end

-- The labels after each sweep, from the options `initial`, `order`, `on_tie`, `mode` and `max_iter`.
function plain.propagate(graph, options)
  local matrix, history = plain.adjacency(graph), {}
  repeat
    local before = history[#history] or options.initial
    local labels = { table.unpack(before) }
    for _, v in ipairs(options.order) do
      local best = plain.commonest(matrix[v], options.mode == "sync" and before or labels)
      labels[v] = #best > 1 and options.on_tie(#history + 1, v, best) or best[1] or labels[v]
    end
    history[#history + 1] = labels
  until #history == options.max_iter or plain.is_stable(graph, labels)
  return history
end

-- The dense matrix of a simple graph's line graph.
function plain.line_matrix(graph, kind)
  local adjacent, matrix = plain.adjacency(graph), {}
  local function entry(i, j, same_edge)
    local k = graph:degree(i)
    if kind == "E1" then return adjacent[i][j] and 1 / (k * graph:degree(j)) or 0 end
    if i ~= j or same_edge and kind ~= "E" then return 0 end
    return kind == "C" and 1 or kind == "D" and 1 / (k - 1) or 1 / k
  end
  for e = 1, graph.m do
    local a, b = graph:edge(e)
    matrix[e] = {}
    for f = 1, graph.m do
      local c, d = graph:edge(f)
      matrix[e][f] = entry(a, c, e == f) + entry(a, d, e == f) + entry(b, c, e == f) + entry(b, d, e == f)
    end
  end
  return matrix
end

function plain.matrix_modularity(matrix, labels)
  local inside, total, strength = 0, 0, {}
  for i, row in ipairs(matrix) do
    local label = labels[i]
    for j, entry in ipairs(row) do
      inside, total = inside + (labels[j] == label and entry or 0), total + entry
      strength[label] = (strength[label] or 0) + entry
    end
  end
  local modularity = inside / total
  for _, sum in pairs(strength) do
    modularity = modularity - (sum / total) ^ 2
  end
  return modularity
end

-- The greatest value that `score` gives to any partition of `count` items, as a list of labels.
function plain.best_of_all(count, score)
  local labels = {}
  local function search(item, used)
    if item > count then return score(labels) end
    local best = -math.huge
    for label = 1, used + 1 do
      labels[item] = label
      best = math.max(best, search(item + 1, math.max(used, label)))
    end
    return best
  end
  return search(1, 0)
end

function plain.is_connected(clustering)
  for _, members in ipairs(clustering:communities()) do
    if #clustering.graph:subgraph(members):components() > 1 then return false end
  end
  return true
end

return plain
