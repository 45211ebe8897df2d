local horo, tap, graphs = require "horo", require "tap", require "graphs"
local examples = require "experiments.communities.examples"
local clustering = horo.clustering

-- "124|1 12|12": the indices in the survey's names, in alphabetical order.
local function spell(graph, sides)
  local words = {}
  for index, pair in ipairs(sides) do
    local halves = {}
    for half, members in ipairs { pair.x, pair.y } do
      halves[half] = ""
      for _, v in ipairs(members) do
        halves[half] = halves[half] .. graph:name(v):sub(-1)
      end
    end
    words[index] = table.concat(halves, "|")
  end
  table.sort(words)
  return table.concat(words, " ")
end

local function spell_communities(graph, a, b, side)
  return spell(graph, clustering.bicliques(graph, { a = a, b = b, side = side }).sides)
end

local BIP14 = examples.BIP14
tap.equal(
  spell(BIP14, clustering.maximal_bicliques(BIP14, { side = "side" })),
  "124|1 12|12 24|14 2|124 356|3 3578|5 35|35 67|6 6|36 7|56",
  "the survey's ten maximal bicliques"
)
tap.all(
  {
    { 2, 2, "124|124 35|35" },
    { 2, 1, "124|124 35678|356" },
    { 1, 2, "124|124 3567|356" },
    { 3, 1, "124|1 35678|35" },
    { 1, 1, "12345678|123456" },
  },
  0,
  "and its communities",
  function(case) return spell_communities(BIP14, case[1], case[2], { side = "x" }), case[3] end
)
tap.all(
  {
    { "a-1 b-1 c-1 d-1", { "abcd|1", "abcd|1" } },
    { "a-1 b-1 a-2 c-2 a-3 d-3 b-4 c-4 b-5 d-5 c-6 d-6", { "abcd|123456", "" } },
    { "a-1 b-1 d-1 a-2 c-2 b-3 c-3 c-4 d-4", { "abdc|1234", "abd|1" } },
  },
  0,
  "figure 5.7: three graphs with one projection",
  function(case)
    local graph, side = graphs.parse((case[1]:gsub("%d", "y%0"))), { "a", "b", "c", "d" }
    return { spell_communities(graph, 2, 1, side), spell_communities(graph, 3, 1, side) }, case[2]
  end
)

local davis = horo.datasets.load "davis"
local function sizes(a, b, side)
  local found = {}
  for index, pair in ipairs(clustering.bicliques(davis, { a = a, b = b, side = side }).sides) do
    found[index] = { #pair.x, #pair.y }
  end
  table.sort(found, function(one, other) return one[1] > other[1] end)
  return found
end
tap.equal(#clustering.maximal_bicliques(davis), 63, "the Southern women have 63 maximal bicliques")
tap.equal(
  { sizes(2, 2), sizes(3, 3), sizes(4, 4), sizes(3, 4, "kind"), sizes(4, 3, { kind = "woman" }) },
  { { { 18, 14 } }, { { 15, 13 } }, { { 6, 5 } }, { { 7, 8 }, { 4, 6 } }, { { 8, 6 }, { 6, 4 }, { 4, 3 } } },
  "and these communities"
)
tap.equal(sizes(4, 3, { kind = "event" }), { { 8, 7 }, { 6, 4 } }, "the other side swaps a and b")

-- From the definitions, with sets as bits. X is the first `x_count` vertices.
local function size_of(bits) return bits == 0 and 0 or 1 + size_of(bits & (bits - 1)) end

local function as_lists(sets)
  local words = {}
  for index, bits in ipairs(sets) do
    words[index] = ""
    for v = 1, 20 do
      words[index] = words[index] .. (bits >> (v - 1) & 1 == 1 and string.char(v) or "")
    end
  end
  table.sort(words)
  for index, word in ipairs(words) do
    words[index] = { word:byte(1, -1) }
  end
  return words
end

local function all_bicliques(case, keep)
  local linked, found = {}, {}
  for u, v in case.graph:edges() do
    if u ~= v then linked[math.min(u, v)] = (linked[math.min(u, v)] or 0) | 1 << (math.max(u, v) - 1) end
  end
  for x = 1, (1 << case.x_count) - 1 do
    local common = -1
    for v = 1, case.x_count do
      if x >> (v - 1) & 1 == 1 then common = common & (linked[v] or 0) end
    end
    local y = common
    while y > 0 do
      if keep(x, y, common, linked) then found[#found + 1] = { x = x, y = y } end
      y = (y - 1) & common
    end
  end
  return found
end

local function plain_maximal(case, a, b)
  local sets = all_bicliques(case, function(x, y, common, linked)
    for v = 1, case.x_count do
      if x >> (v - 1) & 1 == 0 and (linked[v] or 0) & y == y then return false end
    end
    return y == common and size_of(x) >= a and size_of(y) >= b
  end)
  for index, set in ipairs(sets) do
    sets[index] = set.x | set.y
  end
  return as_lists(sets)
end

local function plain_communities(case, a, b)
  local left, unions = all_bicliques(case, function(x, y) return size_of(x) == a and size_of(y) == b end), {}
  while #left > 0 do
    local chain, union = { table.remove(left) }, 0
    for _, one in ipairs(chain) do
      union = union | one.x | one.y
      for index = #left, 1, -1 do
        if size_of(one.x & left[index].x) >= a - 1 and size_of(one.y & left[index].y) >= b - 1 then
          chain[#chain + 1] = table.remove(left, index)
        end
      end
    end
    unions[#unions + 1] = union
  end
  return as_lists(unions)
end

-- Ends are drawn freely, so there are parallel edges and isolated vertices, and each has a loop.
horo.seed(5)
local cases = { { graph = horo.graph.new {}, x_count = 0, side = {} } }
for index = 2, 60 do
  local x_count, y_count, edges, side = math.random(8), math.random(9), { { 1, 1 } }, {}
  for _ = 1, math.random(0, x_count * y_count + 5) do
    local x, y = math.random(x_count), x_count + math.random(y_count)
    edges[#edges + 1] = math.random(2) == 1 and { x, y } or { y, x }
  end
  for v = 1, x_count do
    side[v] = v
  end
  local graph = horo.graph.new { n = x_count + y_count, edges = edges, directed = index % 2 == 0 }
  cases[index] = { graph = graph, x_count = x_count, side = side }
end
for a = 1, 3 do
  for b = 1, 3 do
    tap.all(cases, 0, ("a = %d and b = %d match the definitions"):format(a, b), function(case)
      local options = { a = a, b = b, side = case.side }
      local maximal = clustering.maximal_bicliques(case.graph, options)
      for index, pair in ipairs(maximal) do
        maximal[index] = table.move(pair.y, 1, #pair.y, #pair.x + 1, pair.x)
      end
      return { maximal, clustering.bicliques(case.graph, options):communities() }, {
        plain_maximal(case, a, b),
        plain_communities(case, a, b),
      }
    end)
  end
  tap.all(
    cases,
    0,
    ("a = b = %d needs no side"):format(a),
    function(case)
      return clustering.bicliques(case.graph, { a = a, b = a }):communities(), plain_communities(case, a, a)
    end
  )
end

local crown = {}
for x = 1, 10 do
  for y = 1, 10 do
    crown[#crown + 1] = x ~= y and { x, 10 + y } or nil
  end
end
crown = horo.graph.new { edges = crown }
tap.equal(#clustering.maximal_bicliques(crown), 1022, "a crown has a maximal biclique for each proper subset")
tap.equal(clustering.maximal_bicliques(horo.generate.star(50000))[1].x, { 1 }, "a hub is one biclique")

local path = graphs.parse "a-b b-c"
for _, case in ipairs {
  { crown, { limit = 100 }, { "too many maximal bicliques: over 100", "raise the option limit" } },
  { graphs.parse "a-b b-c c-d d-b", {}, "not bipartite: edge c - d lies on a cycle of odd length" },
  { path, { side = { "a", "b" } }, "not bipartite: edge a - b has both ends in the given side" },
  { path, { side = { "a" } }, "edge b - c has neither end" },
  { path, { side = { "z" } }, 'no vertex is named "z"' },
  { davis, { a = 3 }, "option 'side' must say which class" },
  { davis, { side = "kimd" }, "did you mean 'kind'?" },
  { davis, { side = { kind = "man" } }, "no vertex has \"man\" as its 'kind'" },
  { davis, { a = 0 }, "a must be an integer from 1" },
} do
  tap.raises(function() clustering.bicliques(case[1], case[2]) end, case[3], "refused: " .. (case[3][1] or case[3]))
end
tap.done()
