-- The example graphs of the survey, rebuilt from its text, as its figures are lost.
local horo = require "horo"

local examples = {}

---@param description string such as "1-2 2-3"
---@return horo.Edge[]
local function edges_of(description)
  local edges = {}
  for u, v in description:gmatch "(%w+)-(%w+)" do
    edges[#edges + 1] = { math.tointeger(tonumber(u)) or u, math.tointeger(tonumber(v)) or v }
  end
  return edges
end

---@param cliques horo.Vertex[][]
---@return horo.Edge[]
local function union_of(cliques)
  local edges = {}
  for _, clique in ipairs(cliques) do
    for i = 1, #clique do
      for j = i + 1, #clique do
        edges[#edges + 1] = { clique[i], clique[j] }
      end
    end
  end
  return edges
end

-- Figures 2.7, 2.20 and 2.27: four triangles, in two pairs.
examples.G14 = horo.graph.new {
  edges = edges_of "1-2 1-3 2-3 4-5 4-6 5-6 9-10 9-11 10-11 12-13 12-14 13-14 3-7 6-7 7-8 8-9 8-12",
}
examples.T1, examples.T2, examples.T3, examples.T4 = { 1, 2, 3 }, { 4, 5, 6 }, { 9, 10, 11 }, { 12, 13, 14 }

-- Figures 2.12, 2.16, 6.1 and 6.3, with the edges in the order of chapter 6.
examples.bowtie = horo.graph.new { edges = edges_of "1-2 1-3 2-3 3-5 4-5 3-4" }

-- Figures 3.2 to 3.11: three cliques, joined in a ring.
examples.LP15 = horo.graph
  .new({ edges = union_of { { 1, 2, 3, 4, 5, 6 }, { 7, 8, 9, 10, 11 }, { 12, 13, 14, 15 } } })
  :with_edges(edges_of "4-7 6-12 9-13")

-- Figure 3.14.
examples.V9 = horo.graph.new { edges = edges_of "1-2 1-3 1-4 2-3 3-4 4-5 4-6 5-6 5-7 5-8 6-7 6-8 7-8 7-9" }

-- Figure 5.1: nine cliques on vertices named "0" to "16". The edges of "7" cannot be recovered.
examples.CPM17_CLIQUES = {
  { "0", "1", "2", "3" },
  { "1", "2", "3", "4" },
  { "2", "3", "4", "6" },
  { "2", "4", "5", "6" },
  { "9", "13", "14", "16" },
  { "13", "14", "15", "16" },
  { "5", "13", "15", "16" },
  { "8", "10", "11", "12" },
  { "8", "9", "10", "11" },
}
examples.CPM17 = horo.graph
  .new({
    names = { "0", "1", "2", "3", "4", "5", "6", "7", "8", "9", "10", "11", "12", "13", "14", "15", "16" },
    edges = union_of(examples.CPM17_CLIQUES),
  })
  :simplify()

-- Figure 5.8: a bipartite graph, whose classes are in the attribute "side".
examples.BIP14 = horo.graph.new {
  names = { "x1", "x2", "x3", "x4", "x5", "x6", "x7", "x8", "y1", "y2", "y3", "y4", "y5", "y6" },
  edges = edges_of [[x1-y1 x2-y1 x4-y1 x1-y2 x2-y2 x3-y3 x5-y3 x6-y3
                     x2-y4 x4-y4 x3-y5 x5-y5 x7-y5 x8-y5 x6-y6 x7-y6]],
  attributes = { side = { "x", "x", "x", "x", "x", "x", "x", "x", "y", "y", "y", "y", "y", "y" } },
}

-- The instructor's faction in the karate club.
examples.H16 = { 1, 2, 3, 4, 5, 6, 7, 8, 11, 12, 13, 14, 17, 18, 20, 22 }

return examples
