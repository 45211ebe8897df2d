-- Comparing two clusterings.
local horo, tap, graphs = require "horo", require "tap", require "graphs"
local plain = require "plain_scores"
local result = require "horo.clustering.result"
local clustering = horo.clustering

-- "1-3 7 / 4": vertices that are not listed make one more community.
local function published(n, description)
  local labels, index = {}, 0
  for v = 1, n do
    labels[v] = 0
  end
  for group in description:gmatch "[^/]+" do
    index = index + 1
    for first, last in group:gmatch "(%d+)%-?(%d*)" do
      for v = tonumber(first), tonumber(last) or tonumber(first) do
        labels[v] = index
      end
    end
  end
  return result.partition(horo.graph.new { n = n }, labels)
end

-- Tables of Katanos's thesis, with its per cents. Where its count of correct vertices does not follow
-- from the table, the right one is here.
local two, three = published(70, "1-40"), published(130, "1-40 / 41-70")
for _, case in ipairs {
  {
    table = "5.1",
    truth = three,
    correct = 97,
    groups = [[1-35 38-40 / 36 37 41-62 64-71 91 98 110 111 128 130
      / 74 76 78-81 84 85 88-90 92 95 101 108 115 116 118 121 123 125 127 129]],
  },
  {
    table = "5.2",
    truth = three,
    jaccard = 52.23,
    correct = 91,
    groups = [[1-20 22-31 33-35 38-40 / 21 32 36 37 41-48 51 52 55-62 64-70 110 111 113
      / 72 73 75 77 82 83 86 88 93 94 96 97 99 100 102 103 106 107 109 112 114 119 120 122 124 126 129]],
  },
  { table = "5.5", truth = two, jaccard = 89.33, pearson = 94.37, correct = 68, groups = "1-35 38-40" },
  { table = "5.6", truth = two, jaccard = 80.22, pearson = 89.11, correct = 66, groups = "1-20 22-31 33-35 38-40" },
  {
    table = "5.7",
    truth = two,
    jaccard = 56.63,
    correct = 52,
    groups = "4 6 8 10 16-18 22 25-29 31 / 12 23 41-45 47-68 70",
  },
  {
    table = "5.9",
    truth = two,
    correct = 28,
    groups = [[2 4 8 25 26 28 29 31 38 44 50-53 59 61 64 65 67
      / 5 6 11-13 16 18-20 22 24 30 34 35 42 43 45 46 48 54 55 60 62 66 69]],
  },
  {
    table = "5.10",
    truth = two,
    correct = 28,
    groups = [[3 9 10 14 17 21 27 32 33 36 37 41 47 49 56 57 62 64 68 70
      / 1 2 4 8 15 25 26 28 29 31 38 44 50-53 59 61 63 65 67]],
  },
  {
    table = "5.11",
    truth = two,
    jaccard = 24.60,
    correct = 29,
    groups = [[1 2 4 8 15 25 26 28 29 31 38 44 50-53 59 61 64-69
      / 5-7 12 13 16 18 19 22 24 30 34 35 42 43 45 46 54 55 60 62]],
  },
  {
    table = "5.12",
    truth = two,
    correct = 28,
    groups = [[1 2 4 8 15 18 25 26 28 29 31 38 43 44 51-53 59 61 64 68
      / 5-7 11-13 19 22 24 30 35 42 45 46 54 55 60 62 65-67 69]],
  },
} do
  local found = published(case.truth.graph.n, case.groups)
  tap.near(
    {
      clustering.correctly_placed(found, case.truth),
      case.jaccard and clustering.jaccard(found, case.truth),
      case.pearson and clustering.pearson(found, case.truth),
    },
    { case.correct, case.jaccard and case.jaccard / 100, case.pearson and case.pearson / 100 },
    1e-4,
    "Table " .. case.table
  )
end

tap.near(
  clustering.pearson(published(8, "1 6-8"), published(8, "1-4")),
  horo.stats.pearson({ 2, 1, 1, 1, 1, 2, 2, 2 }, { 1, 1, 1, 1, 2, 2, 2, 2 }),
  1e-15,
  "Pearson's numbers are those of the matched communities"
)
tap.near(
  clustering.pearson(published(8, "1 / 2-4 / 5-7"), published(8, "1-4")),
  horo.stats.pearson({ 3, 1, 1, 1, 2, 2, 2, 4 }, { 1, 1, 1, 1, 2, 2, 2, 2 }),
  1e-15,
  "and the others follow them"
)
local undefined = clustering.pearson(published(8, ""), published(8, "1-4"))
tap.ok(undefined ~= undefined, "one community has no correlation")
tap.equal(
  clustering.correctly_placed(published(7, "1-5"), published(7, "1-3 6 7")),
  4,
  "the best matching can leave out the largest overlap"
)

horo.seed(5)
local partitions, covers = {}, {}
for index = 1, 300 do
  local graph = horo.graph.new { n = math.random(40) }
  partitions[index] =
    { plain.random_partition(graph, math.random(9)), plain.random_partition(graph, math.random(7)) }
  covers[index] = { plain.random_cover(graph, math.random(6)), plain.random_cover(graph, math.random(6)) }
end
for _, name in ipairs { "correctly_placed", "jaccard" } do
  tap.all(partitions, 1e-12, name .. " follows its definition, either way round", function(pair)
    local expected = plain[name](pair[1], pair[2])
    return { clustering[name](pair[1], pair[2]), clustering[name](pair[2], pair[1]) }, { expected, expected }
  end)
end
tap.all(
  covers,
  1e-10,
  "omega follows its definition",
  function(pair) return clustering.omega(pair[1], pair[2]), plain.omega(pair[1], pair[2]) end
)
tap.all(
  partitions,
  1e-10,
  "and is ARI on partitions",
  function(pair) return clustering.omega(pair[1], pair[2]), clustering.ari(pair[1], pair[2]) end
)

local defined = {}
for _, pair in ipairs(covers) do
  local by_max, by_lfk = plain.overlapping_nmi(pair[1], pair[2])
  if by_lfk == by_lfk then defined[#defined + 1] = { pair[1], pair[2], { by_max, by_lfk } } end
end
local sixty = horo.graph.new { n = 60 }
local speck, bulk = result.cover(sixty, { { 60 } }), result.cover(sixty, { published(60, "1-40"):communities()[1] })
defined[#defined + 1] = { speck, bulk, { plain.overlapping_nmi(speck, bulk) }, name = "disjoint, yet alike" }
tap.all(
  defined,
  1e-10,
  "both overlapping NMIs follow their definitions",
  function(case)
    return {
      clustering.overlapping_nmi(case[1], case[2]),
      clustering.overlapping_nmi(case[1], case[2], { variant = "lfk" }),
    },
      case[3]
  end
)

local trivial = { published(0, ""), published(1, ""), published(3, ""), published(3, "1 / 2"), three }
for _, name in ipairs { "nmi", "ari", "jaccard", "omega", "overlapping_nmi", "variation_of_information" } do
  tap.all(
    trivial,
    1e-15,
    name .. " finds a partition equal to itself, however trivial",
    function(partition) return clustering[name](partition, partition), name == "variation_of_information" and 0 or 1 end
  )
end
tap.all(covers, 1e-12, "and so do the scores of covers", function(pair)
  local cover = pair[1]
  return { clustering.omega(cover, cover), clustering.overlapping_nmi(cover, cover, { variant = "lfk" }) }, { 1, 1 }
end)

-- Pairs 1-2, 3-4 ... against 2-3, 4-5 ...: a table of all overlaps would have 400 million cells.
local many, even, odd = horo.graph.new { n = 40000 }, {}, {}
for v = 1, many.n do
  even[v], odd[v] = (v + 1) // 2, v // 2
end
even, odd = result.partition(many, even), result.partition(many, odd)
tap.equal(clustering.correctly_placed(even, odd), 20000, "many communities are matched")
tap.near(clustering.omega(even, odd), clustering.ari(even, odd), 1e-12, "and their pairs counted")

local forward, backward = graphs.parse "a-b c-d", graphs.parse "d-a c-b"
local ours = clustering.new(forward, { { "a", "b" }, { "c", "d" } })
local theirs = clustering.new(backward, { { "a", "b" }, { "c", "d" } })
for _, name in ipairs { "nmi", "ari", "jaccard", "pearson", "omega", "overlapping_nmi" } do
  tap.near(clustering[name](ours, theirs), 1, 1e-15, name .. " matches vertices by name")
  tap.raises(function() clustering[name](ours, two) end, "different graphs", "and refuses another graph")
end
tap.raises(
  function() clustering.nmi(speck, bulk) end,
  { "needs a partition", "overlapping_nmi" },
  "covers have their own"
)
tap.raises(function() clustering.nmi({ 1, 2 }, two) end, "clustering.new", "a list is no clustering")
tap.done()
