local horo, tap, graphs = require "horo", require "tap", require "graphs"
local vector = horo.vector

local x = vector { 3, 1, 3, -2 }
tap.equal({ #x, x[1], x[4.0], x[0], x[5], x[1.5], x[math.mininteger] }, { 4, 3, -2 }, "it indexes as a list does")
tap.equal(x:totable(), { 3, 1, 3, -2 }, "totable")
tap.equal({ x:sum(), x:mean(), x:min(), x:max() }, { 5, 1.25, -2, 3 }, "sum, mean, min and max")
tap.equal(
  { x:top(3), x:top(0), x:top(9) },
  { { 1, 3, 2 }, {}, { 1, 3, 2, 4 } },
  "top gives ties to the lowest index"
)
tap.equal(x:ranks(), { 1, 3, 2, 4 }, "and so do ranks")
tap.equal(
  { vector { 0 / 0, -math.huge, 1 }:top(3), vector { 0 / 0, 2 }:max() },
  { { 3, 2, 1 }, 2 },
  "NaN comes last"
)
tap.equal(vector { 1e16, 1, -1e16 }:sum(), 1, "a sum loses no small term")
tap.equal({ vector {}:sum(), vector {}:min(), vector {}:top(1) }, { 0, nil, {} }, "the empty vector")

tap.equal({ x + x, x - 1, 2 * x, x / 2, -x, x ^ 2, x // 2, x % 2, 6 / vector { 2, 3 } }, {
  { 6, 2, 6, -4 },
  { 2, 0, 2, -3 },
  { 6, 2, 6, -4 },
  { 1.5, 0.5, 1.5, -1 },
  { -3, -1, -3, 2 },
  { 9, 1, 9, 4 },
  { 1, 0, 1, -1 },
  { 1, 1, 1, 0 },
  { 3, 2 },
}, "arithmetic goes entry by entry")
tap.equal(
  { math.type((x * 2)[1]), math.type((x / 1)[1]), math.type(x:sum()) },
  { "integer", "float", "integer" },
  "integers stay integers where they would in Lua"
)

local graph = graphs.parse "ann-bob bob-cy"
local degree = horo.centrality.degree(graph)
tap.equal(
  { degree.bob, (vector { 1, 1, 1 } + degree)["cy"], degree.nobody },
  { 2, 2 },
  "names index it, after arithmetic too"
)
tap.equal(
  tostring(degree),
  "vector of 3 vertices: min 1, mean 1.33333, max 2\n  bob  2\n  ann  1\n  cy   1",
  "it prints its highest entries by name"
)
tap.contains(horo.centrality.edge_betweenness(graph), "ann - bob  2", "and edges by their ends")
tap.equal(vector({ 5, 6, 7 }, graph).cy, 7, "a list can be given a graph's names")

tap.raises(function() return x + degree end, "differ in length: 4 and 3", "lengths must agree")
local reordered = horo.centrality.degree(graphs.parse "bob-ann bob-cy")
tap.raises(function() return degree - reordered end, "differ in name or order", "and so must names")
tap.raises(function() horo.stats.pearson(degree, reordered) end, "differ in name or order", "in statistics too")
tap.raises(function() return x + {} end, "expected a vector or a number, got a table", "a table is no operand")
tap.raises(function() x[1] = 0 end, "cannot be changed", "it is read-only")
tap.raises(function() x:top(-1) end, "k must be an integer of at least 0", "k is checked")
tap.raises(function() vector { 1, "2" } end, 'value 2: expected a number, got "2"', "so are the values")
tap.done()
