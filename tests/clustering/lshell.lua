local horo, tap, graphs = require "horo", require "tap", require "graphs"
local examples = require "experiments.communities.examples"
local plain = require "plain_growth"
local lshell, community, matrix_of =
  horo.clustering.lshell, horo.clustering.lshell_community, horo.clustering.lshell_matrix
local G14, T1, T2, T3, T4 = examples.G14, examples.T1, examples.T2, examples.T3, examples.T4

tap.all(
  {
    { 1, T1, { 2, 1 } },
    { 14, T4, { 2, 1 } },
    { 3, { 1, 2, 3, 7 }, { 3, 2 } },
    { 9, { 8, 9, 10, 11 }, { 3, 2 } },
    { 7, { 1, 2, 3, 4, 5, 6, 7, 8, 9, 12 }, { 3, 6, 4 } },
    { "8", { 3, 6, 7, 8, 9, 10, 11, 12, 13, 14 }, { 3, 6, 4 } },
  },
  0,
  "G14: communities and emerging degrees",
  function(case) return { community(G14, case[1]) }, { case[2], case[3] } end
)
tap.equal(#community(G14, 1, { alpha = 0 }), 14, "alpha = 0 gives the component")
tap.equal(community(G14, 1, { alpha = 9 }), T1, "any alpha takes in the neighbours")
tap.equal({ community(G14, 1, { alpha = 9, test_depth0 = true }) }, { { 1 }, { 2 } }, "unless depth 0 is tested")
tap.equal({ community(horo.graph.new { n = 2 }, 2) }, { { 2 }, { 0 } }, "an isolated vertex is alone")

-- The emerging degrees from vertex 1 are 10, 11 and 0. The float 1.1 is a little over 11/10.
local edges = { { 2, 22 } }
for spoke = 2, 11 do
  table.move({ { 1, spoke }, { spoke, spoke + 10 } }, 1, 2, #edges + 1, edges)
end
local spider = horo.graph.new { edges = edges }
tap.all(
  { { 1.1, 22 }, { "11/10", 22 }, { "1.1", 22 }, { horo.rational(11, 10), 22 }, { horo.rational(1.1), 11 } },
  0,
  "alpha is a decimal, and a ratio equal to it goes on",
  function(case) return #community(spider, 1, { alpha = case[1] }), case[2] end
)

local sorted = lshell(G14)
tap.equal({ sorted.order, sorted.gaps, sorted.cumulative }, {
  { 1, 2, 3, 6, 5, 4, 10, 11, 9, 8, 12, 13, 14, 7 },
  { 0, 1, 6, 1, 0, 6, 0, 1, 6, 6, 1, 0, 11 },
  { 0, 0, 1, 7, 8, 8, 14, 14, 15, 21, 27, 28, 28, 39 },
}, "G14: the order, gaps and cumulative distance")
local given = lshell(G14, { order = { 1, 2, 3, 7, 6, 5, 4, 11, 10, 9, 8, 12, 13, "14" } })
tap.equal(given.cumulative, { 0, 0, 1, 7, 13, 14, 14, 20, 20, 21, 27, 33, 34, 34 }, "and in the survey's order")
tap.all({ { sorted, { 0, 1, 6, 11 } }, { given, { 0, 1, 6 } } }, 0, "each different gap is a level", function(case)
  local heights = {}
  for _, level in ipairs(case[1]:levels()) do
    heights[#heights + 1] = level.height
  end
  return { heights, case[1]:cut(10):communities(), case[1]:cut(6):communities() }, {
    case[2],
    { { 1, 2 }, { 3 }, { 4, 5 }, { 6 }, { 7 }, { 8 }, { 9 }, { 10, 11 }, { 12 }, { 13, 14 } },
    { T1, T2, { 7 }, { 8 }, T3, T4 },
  }
end)

local karate = horo.datasets.load "karate"
tap.all(
  { { 24, 1.2, 21, { 5, 27, 12 } }, { 17, 1.2, 26, { 2, 4, 12, 15, 17 } }, { 17, 1.9, 18, { 2, 4, 12, 15 } } },
  0,
  "karate: sizes and emerging degrees",
  function(case)
    local members, emerging = community(karate, case[1], { alpha = case[2] })
    return { #members, emerging }, { case[3], case[4] }
  end
)
local tree = lshell(karate)
tap.equal(
  { tree.cumulative[34], tree.heights[33], tree:cut(2):communities()[1] },
  { 46, 9, { 1, 2, 4, 5, 6, 7, 8, 11, 12, 13, 17, 18, 22 } },
  "the widest gap misplaces 3, 14 and 20"
)

local cases = graphs.assorted()
cases[#cases + 1] =
  { name = "rows of three words", graph = horo.generate.watts_strogatz { n = 130, k = 4, p = 0.2 } }
for _, alpha in ipairs { { 1, 1 }, { 3, 2 } } do
  local p, q = table.unpack(alpha)
  tap.all(cases, 0, ("alpha = %d/%d: the shells are the plain ones"):format(p, q), function(case)
    local adjacent, got, expected = plain.adjacency(case.graph), {}, {}
    for v = 1, case.graph.n do
      got[v] = { community(case.graph, v, { alpha = p / q, test_depth0 = v % 2 == 0 }) }
      expected[v] = { plain.shells(adjacent, v, p, q, v % 2 == 0) }
    end
    return got, expected
  end)
  tap.all(cases, 0, "and so are the order, the gaps and the matrix", function(case)
    local order, gaps, rows = plain.lshell(plain.adjacency(case.graph), p, q)
    local got, matrix = lshell(case.graph, { alpha = p / q }), {}
    for i, v in ipairs(order) do
      matrix[i] = {}
      for j, u in ipairs(order) do
        matrix[i][j] = rows[v][u]
      end
    end
    return { got.order, got.gaps, matrix_of(case.graph, { alpha = p / q }) }, { order, gaps, matrix, order }
  end)
end

local path = horo.generate.path(3)
tap.raises(
  function() lshell(horo.graph.new { n = 100000 }) end,
  { "100,000 vertices would take 1,250 MB", "max_vertices" },
  "a vast matrix is refused"
)
tap.raises(function() matrix_of(horo.graph.new { n = 5001 }) end, "max_vertices from 5000", "sooner, as Lua lists")
tap.raises(function() lshell(path, { max_vertices = 2 }) end, "max_vertices from 2", "the cap is an option")
tap.raises(function() lshell(path, { order = { 1, 2 } }) end, "each of the 3 vertices", "an order must be whole")
tap.raises(function() lshell(path, { order = { 1, 2, 2 } }) end, "vertex 2 twice", "without repeats")
tap.raises(function() lshell(path, { order = { 1, 2, 4 } }) end, "order: ", "and of vertices")
tap.raises(function() community(path, 1, { alpha = -1 }) end, "alpha must be", "alpha cannot be negative")
tap.raises(function() community(path, 1, { alpha = 0 / 0 }) end, "alpha must be", "or NaN")
tap.raises(function() community(path, 1, { alpha = "much" }) end, "alpha must be", "or a word")
tap.done()
