-- The look of each community, which is the same in every figure of a clustering.
local align = require "horo.clustering.align"
local boundaries = require "horo.clustering.boundaries"
local native = require "horo.native"
local style = require "horo.plot.style"
local vector = require "horo.vector"

local communities = {}

---@alias horo.Look { colour: string, shape: horo.Shape?, slices: horo.Slice[]? }

local MOST_PLAIN = 300 -- vertices, for all edges to be grey

local SEVERAL = { { colour = "#666666", share = 0.5 }, { colour = "#CCCCCC", share = 0.5 } }

---If there are too many for the colours that differ well, the largest get those, and all are round.
---@param clustering horo.Clustering
---@return horo.Look[] looks by community
---@return integer[] chosen those with such a colour, ascending
function communities.looks(clustering)
  local looks, is_few = {}, clustering.count <= style.CLEAR_COLOURS
  local order = vector.new(clustering:sizes()):top(clustering.count)
  local chosen = table.move(order, 1, math.min(#order, style.CLEAR_COLOURS), 1, {})
  table.sort(chosen)
  for rank, index in ipairs(order) do
    local colour, shape = style.community(is_few and index or rank)
    looks[index] = { colour = colour, shape = is_few and clustering.kind ~= "edges" and shape or nil }
  end
  return looks, chosen
end

---@param clustering horo.Clustering
---@param index integer
---@return string
function communities.name(clustering, index) return tostring(clustering.names and clustering.names[index] or index) end

---@param held integer[] a vertex's communities
---@param shares? table<integer, number> by community; equal by default
---@param looks horo.Look[]
---@return horo.Look
local function vertex_look(held, shares, looks)
  if #held < 2 then return looks[held[1]] or { colour = style.NO_VALUE } end
  local slices = {}
  for place, index in ipairs(held) do
    slices[place] = { colour = looks[index].colour, share = shares and shares[index] or 1 / #held }
  end
  return { colour = slices[1].colour, slices = slices }
end

---@param a horo.Graph
---@param b horo.Graph
---@return boolean
local function have_same_edges(a, b)
  if a.m ~= b.m or not native.graph.same_vertices(a, b) then return false end
  for edge = 1, a == b and 0 or a.m do
    local tail, head = a:edge(edge)
    local u, v = b:edge(edge)
    if u ~= tail or v ~= head then return false end
  end
  return true
end

---Where vertices are mere dots, the edges inside a community show it better.
---@param graph horo.Graph
---@param looks horo.Look[] by vertex
---@return table<integer, string>
local function inner_edge_colours(graph, looks)
  local colours = {}
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    colours[edge] = u ~= v and looks[u] == looks[v] and looks[u].colour or nil
  end
  return colours
end

---The colours of a drawing. An edge partition of a graph with other edges shows only as its cover.
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param title? string
---@return horo.Scale
function communities.scale(graph, clustering, title)
  local looks, chosen = communities.looks(clustering)
  local scale = { title = title or "community", looks = {}, keys = {}, unlisted = clustering.count - #chosen }
  local fractions, has_shared, has_uncovered = {}, false, false
  if clustering.kind == "edges" and have_same_edges(graph, clustering.graph) then
    fractions, scale.edge_colours, scale.has_bold_edges = boundaries.fractions(clustering), {}, true
    for edge, index in ipairs(clustering:membership()) do
      scale.edge_colours[edge] = looks[index] and looks[index].colour
    end
  end
  for v, held in ipairs(align.holders(graph, clustering)) do
    scale.looks[v] = vertex_look(held, fractions[v], looks)
    has_shared, has_uncovered = has_shared or #held > 1, has_uncovered or #held == 0
  end
  if graph.n > MOST_PLAIN and not scale.edge_colours then
    scale.edge_colours = inner_edge_colours(graph, scale.looks)
  end
  if has_shared then table.insert(scale.keys, { name = "several", look = { slices = SEVERAL } }) end
  if has_uncovered then table.insert(scale.keys, { name = "none", look = { colour = style.NO_VALUE } }) end
  for _, index in ipairs(chosen) do
    table.insert(scale.keys, { name = communities.name(clustering, index), look = looks[index] })
  end
  return scale
end

return communities
