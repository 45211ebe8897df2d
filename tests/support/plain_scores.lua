-- Scores of clusterings, written from their definitions with no regard for time.
local horo = require "horo"

local plain = {}

function plain.random_partition(graph, most)
  local lists = {}
  for index = 1, most do
    lists[index] = {}
  end
  for v = 1, graph.n do
    table.insert(lists[math.random(most)], v)
  end
  return require("horo.clustering.result").partition(graph, plain.labels(lists))
end

-- Sets of any density, so that some are nearly everything and some vertices are in none.
function plain.random_cover(graph, count)
  local lists = {}
  for index = 1, count do
    local share = math.random() ^ 2
    lists[index] = {}
    for v = 1, graph.n do
      if math.random() < share then table.insert(lists[index], v) end
    end
  end
  return require("horo.clustering.result").cover(graph, lists)
end

function plain.labels(lists)
  local labels = {}
  for index, list in ipairs(lists) do
    for _, v in ipairs(list) do
      labels[v] = index
    end
  end
  return labels
end

local function as_sets(clustering)
  local sets = {}
  for index, list in ipairs(clustering:communities()) do
    sets[index] = plain.labels { list }
  end
  return sets
end

local function shared(list, set)
  local count = 0
  for _, v in ipairs(list) do
    count = count + (set[v] or 0)
  end
  return count
end

-- Q of the matrix X = T^steps diag(k), where T = A diag(k)^-1.
function plain.stability(graph, clustering, steps)
  local labels, degree, total, sum = clustering:membership(), {}, 0, 0
  for u, v, weight in graph:edges() do
    degree[u] = (degree[u] or 0) + weight
    degree[v], total = (degree[v] or 0) + weight, total + 2 * weight
  end
  for j, strength in pairs(degree) do
    local column = { [j] = strength }
    for _ = 1, steps do
      local later = {}
      for u, v, weight in graph:edges() do
        later[u] = (later[u] or 0) + weight / degree[v] * (column[v] or 0)
        later[v] = (later[v] or 0) + weight / degree[u] * (column[u] or 0)
      end
      column = later
    end
    for i in pairs(degree) do
      if labels[i] == labels[j] then sum = sum + column[i] - degree[i] * strength / total end
    end
  end
  return sum / total
end

-- The best sum for each set of the communities of b that are taken.
function plain.correctly_placed(a, b)
  local best, sets = { [0] = 0 }, as_sets(b)
  for _, list in ipairs(a:communities()) do
    for taken = (1 << #sets) - 1, 0, -1 do
      for index, set in ipairs(best[taken] and sets or {}) do
        local more = taken | 1 << index - 1
        if more ~= taken then best[more] = math.max(best[more] or 0, best[taken] + shared(list, set)) end
      end
    end
  end
  local most = 0
  for _, sum in pairs(best) do
    most = math.max(most, sum)
  end
  return most
end

-- Calls `visit` with the number of communities that each pair shares in a, and in b.
local function each_pair(a, b, visit)
  local function together(sets, u, v)
    local count = 0
    for _, set in ipairs(sets) do
      count = count + (set[u] and set[v] or 0)
    end
    return count
  end
  local in_a, in_b = as_sets(a), as_sets(b)
  for u = 1, a.graph.n do
    for v = 1, u - 1 do
      visit(together(in_a, u, v), together(in_b, u, v))
    end
  end
end

function plain.jaccard(a, b)
  local both, either = 0, 0
  each_pair(a, b, function(x, y)
    both, either = both + x * y, either + math.max(x, y)
  end)
  return either > 0 and both / either or 1
end

function plain.omega(a, b)
  local in_a, in_b, agreeing, all, expected = {}, {}, 0, 0, 0
  each_pair(a, b, function(x, y)
    in_a[x], in_b[y] = (in_a[x] or 0) + 1, (in_b[y] or 0) + 1
    agreeing, all = agreeing + (x == y and 1 or 0), all + 1
  end)
  for count, pairs_with_it in pairs(in_a) do
    expected = expected + pairs_with_it * (in_b[count] or 0) / all ^ 2
  end
  return agreeing == all and 1 or (agreeing / all - expected) / (1 - expected)
end

-- The entropy of each community of a, and what is left of it given b.
local function entropies(a, b)
  local n, whole, left, sets, sizes = a.graph.n, {}, {}, as_sets(b), b:sizes()
  local function h(count) return count > 0 and -count / n * math.log(count / n) or 0 end
  for index, list in ipairs(a:communities()) do
    whole[index] = h(#list) + h(n - #list)
    left[index] = whole[index]
    for other, set in ipairs(sets) do
      local both, size = shared(list, set), sizes[other]
      local alike, unlike = h(both) + h(n - #list - size + both), h(#list - both) + h(size - both)
      if alike >= unlike then left[index] = math.min(left[index], alike + unlike - h(size) - h(n - size)) end
    end
  end
  return horo.vector(whole), horo.vector(left)
end

-- McDaid's, and Lancichinetti's, which is NaN if a community holds every vertex.
function plain.overlapping_nmi(a, b)
  local of_a, a_given_b = entropies(a, b)
  local of_b, b_given_a = entropies(b, a)
  local information = (of_a:sum() - a_given_b:sum() + of_b:sum() - b_given_a:sum()) / 2
  return information / math.max(of_a:sum(), of_b:sum()),
    1 - ((a_given_b / of_a):mean() + (b_given_a / of_b):mean()) / 2
end

return plain
