-- Figures 5.7 and 5.8: what do bicliques see in a bipartite graph that its projection hides?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local matrices = require "experiments.communities.matrices"

local clustering, BIP14 = horo.clustering, examples.BIP14

local PRINTED = {
  -- The indices of each biclique's vertices, in X and in Y. They number the matrices' rows.
  bicliques = { "124|1", "12|12", "356|3", "24|14", "3578|5", "67|6", "2|124", "35|35", "6|36", "7|56" },
  overlaps = {
    x = matrices.parse [[3202001000 2201001000 0030210210 2102001000 0020410201
                         0010120011 1101001000 0020200200 0010010010 0000110001]],
    y = matrices.parse [[1101001000 1201002000 0010000110 1102002000 0000100101
                         0000010011 1202003000 0010100211 0010010121 0000110112]],
  },
  thresholded = {
    x = matrices.parse [[1202001000 2101001000 0010210210 2101001000 0020110201
                         0010110011 0000000000 0020200100 0000000000 0000000000]],
    y = matrices.parse [[0000000000 1101002000 0000000000 1101002000 0000000000
                         0000000000 1202001000 0010100111 0010010111 0000110111]],
  },
  communities = "124|124 35|35",
}

-- Figure 5.7: for each vertex of Y, its neighbours in X.
local PROJECTED = {
  { "(a)", { "abcd" } },
  { "(b)", { "ab", "ac", "ad", "bc", "bd", "cd" } },
  { "(c)", { "abd", "ac", "bc", "cd" } },
}

---"124|1" for each { x, y }, by the last character of each name.
---@param graph horo.Graph
---@param sides { x: integer[], y: integer[] }[]
---@return string[]
local function spell(graph, sides)
  ---@param members integer[]
  ---@return string
  local function letters(members)
    local word = ""
    for _, v in ipairs(members) do
      word = word .. graph:name(v):sub(-1)
    end
    return word
  end
  local words = {}
  for index, pair in ipairs(sides) do
    words[index] = letters(pair.x) .. "|" .. letters(pair.y)
  end
  return words
end

---@param graph horo.Graph
---@param a integer
---@param b integer
---@param side horo.Side
---@return string
local function communities_of(graph, a, b, side)
  local words = spell(graph, clustering.bicliques(graph, { a = a, b = b, side = side }).sides)
  return words[1] and table.concat(words, " ") or "none"
end

---The maximal bicliques of BIP14, numbered as the survey has them.
---@param study horo.Study
---@return { x: integer[], y: integer[] }[]
local function numbered_bicliques(study)
  local found, by_word, numbered = clustering.maximal_bicliques(BIP14, { side = "side" }), {}, {}
  local words = spell(BIP14, found)
  for index, word in ipairs(words) do
    by_word[word] = found[index]
  end
  for _, word in ipairs(PRINTED.bicliques) do
    numbered[#numbered + 1] = by_word[word]
  end
  study:compare("Figure 5.8 has the ten maximal bicliques that are listed", {
    published = table.concat(PRINTED.bicliques, " "),
    ours = table.concat(words, " "),
    matches = #found == #PRINTED.bicliques and #numbered == #found,
  })
  return numbered
end

---Clears the rows and columns of sets smaller than `least`, and the overlaps under `least` - 1.
---@param overlaps integer[][]
---@param least integer
---@return integer[][]
local function thresholded(overlaps, least)
  local rows = {}
  for i, row in ipairs(overlaps) do
    rows[i] = {}
    for j, shared in ipairs(row) do
      local kept = row[i] >= least and overlaps[j][j] >= least and shared >= least - 1
      rows[i][j] = not kept and 0 or i == j and 1 or shared
    end
  end
  return rows
end

---@param study horo.Study
---@param name string
---@param subject string
---@param right { x: integer[][], y: integer[][] }
local function compare(study, name, subject, right)
  local printed = PRINTED[name]
  study:table(
    "bicliques_" .. name,
    "Figure 5.8: " .. subject,
    matrices.beside("biclique", { { "X", right.x, printed.x }, { "Y", right.y, printed.y } })
  )
  local in_x, in_y = #matrices.slips(right.x, printed.x), #matrices.slips(right.y, printed.y)
  study:compare(("Figure 5.8: %s are right"):format(subject), {
    published = "two matrices, as in the table below",
    ours = ("%d entries differ for X, and %d for Y"):format(in_x, in_y),
    matches = in_x + in_y == 0,
  })
end

---@param study horo.Study
---@return integer[][] linked 1 where both classes' thresholded matrices have an entry
local function matrix_method(study)
  local bicliques, overlaps, kept, linked = numbered_bicliques(study), {}, {}, {}
  for _, class in ipairs { "x", "y" } do
    local sets = {}
    for index, pair in ipairs(bicliques) do
      sets[index] = pair[class]
    end
    overlaps[class] = clustering.overlap_matrix(sets)
    kept[class] = thresholded(overlaps[class], 2)
  end
  compare(study, "overlaps", "the overlap matrices", overlaps)
  compare(study, "thresholded", "the matrices thresholded for a = b = 2", kept)
  for i, row in ipairs(kept.x) do
    linked[i] = {}
    for j, shared in ipairs(row) do
      linked[i][j] = shared > 0 and kept.y[i][j] > 0 and 1 or 0
    end
  end
  return linked
end

---@param study horo.Study
local function projections(study)
  local result, side = horo.table.new { columns = { "graph", "K(2,1)", "K(3,1)" } }, { "a", "b", "c", "d" }
  for _, case in ipairs(PROJECTED) do
    local edges, names = {}, { table.unpack(side) }
    for y, neighbors in ipairs(case[2]) do
      names[#names + 1] = "y" .. y
      for x in neighbors:gmatch "." do
        edges[#edges + 1] = { x, "y" .. y }
      end
    end
    local graph = horo.graph.new { names = names, edges = edges }
    result:add { case[1], communities_of(graph, 2, 1, side), communities_of(graph, 3, 1, side) }
  end
  study:table(
    "bicliques_projections",
    "Figure 5.7: communities, as X|Y, of three graphs that project to K4",
    result
  )
  local last = result.rows[#result]
  study:compare(
    "Figure 5.7(c): K(2,1) takes in every vertex, and K(3,1) only a, b, d and 1",
    { published = "abcd|1234 and abd|1", ours = last["K(2,1)"] .. " and " .. last["K(3,1)"] }
  )
end

---@param davis horo.Graph
---@return horo.Table
local function shapes(davis)
  local result = horo.table.new { columns = { "a", "b", "Figure 5.8", "Southern women: women + events" } }
  for _, shape in ipairs { { 1, 2 }, { 2, 1 }, { 2, 2 }, { 3, 1 }, { 3, 3 }, { 3, 4 }, { 4, 3 }, { 4, 4 } } do
    local a, b, sizes = shape[1], shape[2], {}
    for index, pair in ipairs(clustering.bicliques(davis, { a = a, b = b, side = { kind = "woman" } }).sides) do
      sizes[index] = ("%d + %d"):format(#pair.x, #pair.y)
    end
    result:add { a, b, communities_of(BIP14, a, b, "side"), table.concat(sizes, ", ") }
  end
  return result
end

---@param study horo.Study
return function(study)
  study:item "Figures 5.7 and 5.8: bicliques"
  local davis, linked = horo.datasets.load "davis", matrix_method(study)
  local found = communities_of(BIP14, 2, 2, "side")
  study:compare("Figure 5.8 has two K(2,2) communities", { published = PRINTED.communities, ours = found })
  projections(study)
  study:table("bicliques_shapes", "Biclique communities of other shapes K(a,b)", shapes(davis))
  study:figure(
    "bicliques",
    horo.plot.panels {
      horo.plot.graph(BIP14, {
        color = clustering.bicliques(BIP14, { side = "side" }),
        labels = true,
        seed = 1,
        title = "(a) Figure 5.8, K(2,2)",
      }),
      horo.plot.heatmap(linked, {
        xlabel = "biclique",
        ylabel = "biclique",
        legend = false,
        title = "(b) its bicliques that are linked in both classes",
      }),
      horo.plot.graph(davis, { color = "kind", seed = 1, title = "(c) the Southern women" }),
      horo.plot.graph(davis, {
        color = clustering.bicliques(davis, { a = 4, b = 3, side = { kind = "woman" } }),
        seed = 1,
        title = "(d) chains of 4 women at 3 events",
      }),
      title = "Biclique communities",
      width = 26,
      height = 20,
    }
  )
end
