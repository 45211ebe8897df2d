-- The L-shell and fitness methods from their definitions, on sets. Alpha is p / q.
local plain = {}

-- For each vertex, the set of the others that an edge or arc joins it to.
function plain.adjacency(graph)
  local adjacent = {}
  for v = 1, graph.n do
    adjacent[v] = {}
  end
  for u, v in graph:edges() do
    if u ~= v then
      adjacent[u][v], adjacent[v][u] = true, true
    end
  end
  return adjacent
end

local function ascending(set)
  local list = {}
  for v in pairs(set) do
    list[#list + 1] = v
  end
  table.sort(list)
  return list
end

-- The members, and the emerging degrees.
function plain.shells(adjacent, start, p, q, test_depth0)
  local depth, emerging = { [start] = 0 }, {}
  for level = 0, math.maxinteger do
    local count, outer = 0, {}
    for u, at in pairs(depth) do
      for v in pairs(at == level and adjacent[u] or {}) do
        if not depth[v] then
          count, outer[v] = count + 1, true
        end
      end
    end
    local before = emerging[level] or test_depth0 and 1 or 0
    emerging[level + 1] = count
    if count == 0 or count * q < before * p then return ascending(depth), emerging end
    for v in pairs(outer) do
      depth[v] = level + 1
    end
  end
end

local function hamming(a, b)
  local distance = 0
  for column = 1, #a do
    distance = distance + (a[column] ~ b[column])
  end
  return distance
end

-- The order, the gaps, and the unsorted membership matrix.
function plain.lshell(adjacent, p, q)
  local rows, order, gaps = {}, {}, {}
  for v = 1, #adjacent do
    rows[v], order[v] = {}, v
    for u = 1, #adjacent do
      rows[v][u] = 0
    end
    for _, u in ipairs((plain.shells(adjacent, v, p, q))) do
      rows[v][u] = 1
    end
  end
  for i = 1, #order - 1 do
    local nearest
    for j = i + 1, #order do
      local distance = hamming(rows[order[i]], rows[order[j]])
      if distance < (gaps[i] or math.huge) then
        nearest, gaps[i] = j, distance
      end
    end
    order[i + 1], order[nearest] = order[nearest], order[i + 1]
  end
  return order, gaps, rows
end

-- The fitness of the set, and for each member or neighbour the change if it left or joined.
local function changes(adjacent, set, alpha)
  local inside, total, links, degree = 0, 0, {}, {}
  for u in pairs(set) do
    links[u] = links[u] or 0
    for v in pairs(adjacent[u]) do
      inside, total, links[v] = inside + (set[v] and 1 or 0), total + 1, (links[v] or 0) + 1
    end
  end
  local function fitness(k, sum) return k == 0 and 0 or k / sum ^ alpha end
  local now, change = fitness(inside, total), {}
  for v, count in pairs(links) do
    local sign = set[v] and -1 or 1
    degree[v] = #ascending(adjacent[v])
    change[v] = fitness(inside + 2 * sign * count, total + sign * degree[v]) - now
  end
  return now, change
end

-- The vertices that go in, or out, in one move.
local function movers(adjacent, set, rule, seed, leaving)
  local _, change = changes(adjacent, set, rule.alpha)
  local helpful, best, chosen = {}, 0, {}
  for _, v in ipairs(ascending(change)) do
    if (set[v] or false) == leaving and change[v] > 1e-13 and not (rule.keep_seed and v == seed) then
      helpful[#helpful + 1], best = v, math.max(best, change[v])
    end
  end
  for _, v in ipairs(helpful) do
    if change[v] > best - 1e-13 or leaving and rule.ties == "all" then chosen[#chosen + 1] = v end
  end
  return rule.ties == "all" and chosen or { chosen[1] }
end

-- The members, and their fitness.
function plain.natural_community(adjacent, seed, rule)
  local set, seen = { [seed] = true }, {}
  local function move(leaving)
    local vertices = movers(adjacent, set, rule, seed, leaving)
    for _, v in ipairs(vertices) do
      set[v] = not leaving or nil
    end
    return #vertices > 0
  end
  repeat
    seen[table.concat(ascending(set), " ")] = true
    if not move(false) then break end
    repeat
    until not move(true)
  until seen[table.concat(ascending(set), " ")]
  return ascending(set), (changes(adjacent, set, rule.alpha))
end

-- The communities, in no order.
function plain.fitness(adjacent, rule)
  local cover, covered, found = {}, {}, { [""] = true }
  for seed = 1, #adjacent do
    local members = covered[seed] and {} or plain.natural_community(adjacent, seed, rule)
    if not found[table.concat(members, " ")] then cover[#cover + 1] = members end
    found[table.concat(members, " ")] = true
    for _, v in ipairs(members) do
      covered[v] = true
    end
  end
  for v = 1, #adjacent do
    if not covered[v] then cover[#cover + 1] = { v } end
  end
  return cover
end

return plain
