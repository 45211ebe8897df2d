-- The dendrogram: cuts, levels and their modularity.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local dendrogram = require "horo.clustering.dendrogram"
local modularity = horo.clustering.modularity

local function grown(graph, merges, fields)
  fields = fields or {}
  fields.method, fields.merges, fields.heights = "trial", merges, {}
  for merge = 1, #merges do
    fields.heights[merge] = 10 * merge
  end
  return dendrogram.new(graph, fields)
end

-- A triangle, a clique of four and an isolated vertex.
local apart = graphs.parse("1-2 1-3 2-3 4-5 4-6 4-7 5-6 5-7 6-7", 8)
local merges = { { 2, 3 }, { 7, 6 }, { 4, 5 }, { 3, 1 }, { 5, 7 } }
local forest = grown(apart, merges)
tap.equal(
  forest:cut():communities(),
  { { 1, 2, 3 }, { 4, 5, 6, 7 }, { 8 } },
  "a forest is best cut into components"
)
tap.equal(forest:cut(5):membership(), { 1, 2, 2, 3, 3, 4, 4, 5 }, "a cut has the count asked for")
tap.equal(forest:cut(8).method, "trial", "and the method's name")
tap.near(
  forest:levels()[6],
  { count = 3, height = 50, modularity = 4 / 9 },
  1e-15,
  "a level has its height and score"
)
tap.equal(
  tostring(forest),
  "dendrogram by trial of 8 vertices: 6 levels, from 8 to 3 communities; :cut() gives 3, of modularity 0.4444",
  "it prints a summary"
)
tap.raises(function() forest:cut(2) end, { "from 3 to 8", "3 components" }, "components are never joined")
tap.raises(function() forest:cut(9) end, "no level has 9 communities", "nor vertices split")
tap.raises(function() forest:cut(2.5) end, "count must be an integer", "a count is an integer")
tap.raises(function() modularity(apart, forest) end, "its :cut() is one", "a dendrogram is no clustering")

local multiway = grown(apart, merges, { joint = { true, true } })
tap.equal(
  horo.table.new({ rows = multiway:levels() }):column "count",
  { 8, 5, 4, 3 },
  "a multiway step is one level"
)
tap.raises(function() multiway:cut(7) end, "one step leads from 8 to 5", "which cannot be cut within")
local path = horo.generate.path(4)
local pairs_first = { { 1, 2 }, { 3, 4 }, { 2, 3 } }
tap.equal(grown(path, pairs_first):cut().count, 2, "the best cut has the highest modularity")
tap.equal(grown(path, pairs_first, { joint = { false, true } }):cut().count, 1, "among the levels")
tap.equal(grown(path, pairs_first, { best = 3 }):cut().count, 3, "unless the method chose")
tap.equal(grown(horo.generate.cycle(4), pairs_first):cut().count, 1, "a tie goes to the fewest communities")

local stopped = grown(apart, merges, { least = 4, most = 6 })
tap.equal({ stopped:cut().count, #stopped:levels() }, { 4, 3 }, "a run that stopped early has only its own levels")
tap.raises(function() stopped:cut(7) end, "from 4 to 6", "and says which")

local split = grown(path, { { 1, 2 }, { 3, 4 }, { 5, 3 } }, { leaves = { 1, 2, 3, 4, 2 } })
tap.equal(split:cut(2):communities(), { { 1, 2 }, { 2, 3, 4 } }, "copies of a vertex give a cover")
tap.raises(function() split:cut() end, "give a count from 2 to 5", "which modularity cannot choose")

tap.all({ 0, 1, 3 }, 0, "without edges, the only cut is the vertices", function(n)
  local bare = grown(horo.graph.new { n = n }, {})
  return { bare:cut().count, bare:levels(), tostring(bare):match "1 level" }, { n, { { count = n } }, "1 level" }
end)

local cases = {}
for _, case in ipairs(graphs.assorted(function() return math.random(4) end)) do
  if case.graph.m > 0 then cases[#cases + 1] = case end
end
tap.all(cases, 1e-12, "each level's modularity is that of its cut, and the best is taken", function(case, index)
  local graph, options = case.graph, { weights = index % 2 == 0, directed = index % 3 > 0 }
  local order, random_merges, got, expected = {}, {}, {}, {}
  for v = 2, graph.n do
    table.insert(order, math.random(#order + 1), v)
  end
  for merge, v in ipairs(order) do
    random_merges[merge] = { v, math.random(v - 1) }
  end
  local tree = grown(graph, random_merges, { weights = options.weights, directed = options.directed })
  for place, level in ipairs(tree:levels()) do
    got[place], expected[place] = level.modularity, modularity(graph, tree:cut(level.count), options)
  end
  got.best, expected.best = modularity(graph, tree:cut(), options), horo.vector(expected):max()
  return got, expected
end)
tap.done()
