-- Layered graphs, in which every path from the first vertex to the last has as many arcs.
local check = require "horo.check"
local costs = require "horo.routing.costs"
local errors = require "horo.errors"
local graphs = require "horo.graph"
local native = require("horo.native").timedep
local new_network = require("horo.timedep.network").network
local passable = require "horo.timedep.zones"
local rational = require("horo.numbers").rational

local layered = {}

layered.MAX_ARCS = check.positive_count:default(2000000)

---@param count number
---@param max_arcs integer
function layered.check_size(count, max_arcs)
  if count > max_arcs then
    errors.raise("this would take more arcs than max_arcs, which is %d; raise it", max_arcs)
  end
end

---@class horo.Layering
---@field n integer
---@field arcs integer[][] { tail, head, the number of the arc that it copies }; no number for a stay
---@field layer integer[] by vertex
---@field origin integer[] by vertex: the one that it copies

---@param n integer
---@param arcs integer[][] { tail, head, number }
---@param source integer
---@param target integer
---@param max_arcs integer
---@return horo.Layering
local function unfold(n, arcs, source, target, max_arcs)
  local layers = math.max(n, 2)
  layered.check_size((layers - 3.0) * (n + #arcs), max_arcs)
  local result = { n = (layers - 2) * n + 2, arcs = {}, layer = {}, origin = {} }
  ---@param layer integer
  ---@param v integer
  ---@return integer|false
  local function copy(layer, v)
    if layer == 1 then return v == source and 1 end
    if layer == layers then return v == target and result.n end
    return 1 + (layer - 2) * n + v
  end
  local moves = table.move(arcs, 1, #arcs, 1, {})
  for v = 1, n do
    moves[#moves + 1] = { v, v }
  end
  for layer = 1, layers do
    for v = 1, n do
      local u = copy(layer, v)
      if u then
        result.layer[u], result.origin[u] = layer, v
      end
    end
    for _, arc in ipairs(layer < layers and moves or {}) do
      local tail, head = copy(layer, arc[1]), copy(layer + 1, arc[2])
      if tail and head then result.arcs[#result.arcs + 1] = { tail, head, arc[3] } end
    end
  end
  layered.check_size(#result.arcs, max_arcs)
  return result
end

---The layered form of a graph with parametric costs. Vertex 1 is the source and the last is the target.
---Between them lie n - 2 copies of the vertices, joined by the arcs and by stays that cost nothing.
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---Cost: Time and space O(n (n + m)).
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.Costs|{ max_arcs: integer? }
---@option max_arcs a larger result is refused (default 2000000)
---@return horo.Graph with the attributes layer and origin
---@return horo.Costs
---@usage print((horo.timedep.layered_graph(horo.generate.cycle(4), 1, 3, { slopes = 1, from = 0, to = 1 })))
function layered.layered_graph(graph, source, target, options)
  check.graph(graph)
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  options = check.options(options, check.join(costs.OPTIONS, { max_arcs = layered.MAX_ARCS }))
  local lines, arcs = costs.read(graph, options), {}
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    arcs[#arcs + 1] = { u, v, edge }
    if not graph.directed and u ~= v then arcs[#arcs + 1] = { v, u, edge } end
  end
  local layering, zero = unfold(graph.n, arcs, source, target, options.max_arcs), rational(0)
  local edges, slopes, intercepts = {}, {}, {}
  for index, arc in ipairs(layering.arcs) do
    edges[index] = { arc[1], arc[2] }
    slopes[index], intercepts[index] = lines.slopes[arc[3]] or zero, lines.intercepts[arc[3]] or zero
  end
  lines.slopes, lines.intercepts = slopes, intercepts
  local attributes = { layer = layering.layer, origin = layering.origin }
  return graphs.new { n = layering.n, edges = edges, directed = true, attributes = attributes }, lines
end

---The layered form of a network, numbered as by `layered_graph`. Its profile from vertex 1 to the last is
---that from the source to the target.
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---Cost: Time and space O(n (n + points)).
---@param network horo.Network
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? { max_arcs: integer }
---@option max_arcs a larger result is refused (default 2000000)
---@return horo.Network with the attributes layer and origin
---@usage print(horo.timedep.layered_network(network, "home", "work"))
function layered.layered_network(network, source, target, options)
  local graph = native.kept(network).graph
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  options = check.options(options, { max_arcs = layered.MAX_ARCS })
  local may_pass, arcs, delays = passable(network, source), {}, {}
  for u, v, delay in network:arcs { waiting = false } do
    delays[#delays + 1] = delay:points()
    if may_pass(u) then arcs[#arcs + 1] = { u, v, #delays } end
  end
  local layering = unfold(graph.n, arcs, source, target, options.max_arcs)
  for _, arc in ipairs(layering.arcs) do
    arc[3] = delays[arc[3]] or 0
  end
  return new_network {
    n = layering.n,
    arcs = layering.arcs,
    attributes = { layer = layering.layer, origin = layering.origin },
    period = network.period,
    exact = network.exact,
    waiting = network.waiting,
    unit = network.unit,
  }
end

return layered
