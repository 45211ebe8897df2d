-- The k-means method from its definitions, with the whole matrix of points. Slow and simple.
local plain = {}

local function rounded(x) return (x * 1e9 + 0.5) // 1 end

local function filled(n, entry)
  local list = {}
  for index = 1, n do
    list[index] = entry(index)
  end
  return list
end

local function sum(n, term)
  local total = 0
  for index = 1, n do
    total = total + term(index)
  end
  return total
end

local function square_between(a, b)
  local total = 0
  for index = 1, #a do
    total = total + (a[index] - b[index]) ^ 2
  end
  return total > 1e-12 and total or 0
end

local function descending(values)
  local order = filled(#values, function(v) return v end)
  table.sort(order, function(u, v)
    if rounded(values[u]) == rounded(values[v]) then return u < v end
    return values[u] > values[v]
  end)
  return order
end

local function pagerank(links, n)
  local rank = filled(n, function() return 1 / n end)
  for _ = 1, 170 do
    local next_rank, kept = filled(n, function() return 0 end), 0
    for u = 1, n do
      local strength = 0
      for _, weight in pairs(links[u]) do
        strength = strength + weight
      end
      for v, weight in pairs(links[u]) do
        next_rank[v] = next_rank[v] + 0.85 * rank[u] * weight / strength
      end
      kept = kept + (strength > 0 and 0.85 * rank[u] or 0)
    end
    rank = filled(n, function(v) return next_rank[v] + (1 - kept) / n end)
  end
  return rank
end

local function point_of(links, source, tau)
  local row = filled(#links, function(v) return v == source and 1.0 or 0.0 end)
  for _ = 1, tau do
    row = filled(#links, function(v)
      local signal = row[v]
      for u, weight in pairs(links[v]) do
        signal = signal + weight * row[u]
      end
      return signal
    end)
  end
  local length = math.sqrt(sum(#row, function(v) return row[v] ^ 2 end))
  return filled(#row, function(v) return row[v] / length end)
end

-- { n, points, squares, pagerank }
function plain.space(graph, tau)
  local n, links = graph.n, filled(graph.n, function() return {} end)
  for u, v, weight in graph:edges() do
    if u ~= v then
      links[u][v] = graph.weighted and (links[u][v] or 0) + weight or 1
      links[v][u] = links[u][v]
    end
  end
  local points = filled(n, function(v) return point_of(links, v, tau) end)
  local squares = filled(n, function(u)
    return filled(n, function(v) return square_between(points[u], points[v]) end)
  end)
  return { n = n, points = points, squares = squares, pagerank = pagerank(links, n) }
end

local function rescaled(values)
  local least, most = math.min(math.huge, table.unpack(values)), math.max(0, table.unpack(values))
  return filled(#values, function(v) return most - least < 1e-9 and 1 or (values[v] - least) / (most - least) end)
end

-- { rank, separation, score, k, seeds }
function plain.decision(space, boost)
  local n, scale = space.n, boost == "scaled" and math.max(0, table.unpack(space.pagerank)) or 1
  local rank = filled(n, function(v)
    local p = space.pagerank[v] / scale
    return p
      + sum(boost == "none" and 0 or n, function(u) return u == v and 0 or math.exp(-space.squares[v][u] / p) end)
  end)
  local x, separation, largest = rescaled(rank), {}, 0
  local order = descending(x)
  for place = n, 1, -1 do
    local least = math.huge
    for earlier = 1, place - 1 do
      least = math.min(least, math.sqrt(space.squares[order[place]][order[earlier]]))
    end
    separation[order[place]] = place > 1 and least or largest
    largest = math.max(largest, separation[order[place]])
  end
  local y = rescaled(separation)
  local score = filled(n, function(v) return math.sqrt(x[v] ^ 2 + y[v] ^ 2) end)
  local best, k = descending(score), math.min(n, 1)
  if n > 2 then
    k = descending(
      filled(
        math.max(2, n // 2),
        function(place) return place > 1 and score[best[place]] - score[best[place + 1]] or -1 end
      )
    )[1]
  end
  local seeds = table.move(best, 1, k, 1, {})
  table.sort(seeds)
  return { rank = rank, separation = separation, score = score, k = k, seeds = seeds }
end

local function members_of(labels, label)
  local members = {}
  for v = 1, #labels do
    members[#members + 1] = labels[v] == label and v or nil
  end
  return members
end

local function centre_of(space, members, medoid)
  if not medoid then
    return filled(space.n, function(axis)
      return sum(#members, function(index) return space.points[members[index]][axis] end) / #members
    end)
  end
  local closeness = filled(#members, function(i)
    return -sum(#members, function(j) return math.sqrt(space.squares[members[i]][members[j]]) end)
  end)
  return space.points[members[descending(closeness)[1]]]
end

-- Returns the labels and the mean squared distance to the own centre.
function plain.kmeans(space, seeds, medoids)
  local centres, labels = filled(#seeds, function(index) return space.points[seeds[index]] end), {}
  while true do
    local changed, total = false, 0
    for v, point in ipairs(space.points) do
      local nearest, least = nil, math.huge
      for index, centre in ipairs(centres) do
        local square = square_between(point, centre)
        if not nearest or rounded(square) < rounded(least) then
          nearest, least = index, square
        end
      end
      changed, labels[v], total = changed or labels[v] ~= nearest, nearest, total + least / space.n
    end
    if not changed then return labels, total end
    for index = 1, #centres do
      local members = members_of(labels, index)
      if #members > 0 then centres[index] = centre_of(space, members, medoids) end
    end
  end
end

function plain.silhouette(space, labels, squared)
  return filled(space.n, function(v)
    local sums, counts, other = {}, {}, math.huge
    for u, square in ipairs(space.squares[v]) do
      if u ~= v then
        sums[labels[u]] = (sums[labels[u]] or 0) + (squared and square or math.sqrt(square))
        counts[labels[u]] = (counts[labels[u]] or 0) + 1
      end
    end
    for label, total in pairs(sums) do
      if label ~= labels[v] then other = math.min(other, total / counts[label]) end
    end
    if not counts[labels[v]] or other == math.huge then return 0 end
    local own = sums[labels[v]] / counts[labels[v]]
    return own == other and 0 or (other - own) / math.max(own, other)
  end)
end

return plain
