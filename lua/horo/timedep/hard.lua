-- Small graphs with many best paths, by the recursion of Mulmuley and Shah (A Lower Bound for the Shortest
-- Path Problem, 2001). docs/timedep/theory.md explains it.
local check = require "horo.check"
local conversion = require "horo.timedep.conversion"
local errors = require "horo.errors"
local graphs = require "horo.graph"
local layered = require "horo.timedep.layered"
local rational = require("horo.numbers").rational

local hard = {}

---@class horo.HardOptions
---@field w integer the branching factor
---@field h integer the depth of the recursion
---@field max_arcs? integer a larger graph is refused (default 2000000)
---@field max_centers? integer and so is one with more centres (default 2000000)
local OPTIONS = {
  w = check.integer(2, check.LARGEST_COUNT):required(),
  h = check.integer(1, 30):required(),
  max_arcs = layered.MAX_ARCS,
  max_centers = check.positive_count:default(2000000),
}

---The arcs from one layer to the next, between rows that count from 0.
---@alias horo.Stage { tail: integer, head: integer, slope: horo.Rational, intercept: horo.Rational }[]

---The arcs that `build` makes from one input. The parts at each depth are thrice as many as above, and a
---third of them have w - 1 more inputs.
---@param w integer
---@param h integer
---@return number
local function count_arcs(w, h)
  local count = 0
  for depth = 0, h - 1 do
    count = count + w * (3 ^ depth + 3 ^ depth * depth * (w - 1) / 3)
  end
  return count
end

---Where digit r moves a centre, at depth h.
---@param w integer
---@param h integer
---@param r integer
---@return horo.Rational
local function offset(w, h, r) return rational(2 * r - (w - 1), 2) * rational(2 * w) ^ -h end

---@param stage horo.Stage
---@return horo.Stage
local function mirrored(stage)
  local arcs = {}
  for index, arc in ipairs(stage) do
    arcs[index] = { tail = arc.head, head = arc.tail, slope = arc.slope, intercept = arc.intercept }
  end
  return arcs
end

---Appends stages in which, near each centre x, the best paths from different inputs i share no vertex, win
---by `margin`, and cost a constant plus tilt i x. The left part and its mirror bring each input back to its
---own row, the link picks the centre's last digit, and the right part keeps the choices apart.
---@param stages horo.Stage[]
---@param w integer
---@param h integer
---@param inputs integer
---@param tilt horo.Rational
---@param margin horo.Rational
local function build(stages, w, h, inputs, tilt, margin)
  if h == 0 then return end
  local spacing = rational(2 * w) ^ -h
  local curvature = 4 * (margin + tilt:abs() * inputs * w * spacing) / spacing ^ 2
  local right_tilt = curvature * spacing
  local left_tilt, before = (tilt - right_tilt) / 2, #stages
  build(stages, w, h - 1, inputs, left_tilt, margin + inputs * (left_tilt:abs() + right_tilt + tilt:abs()))
  for index = #stages, before + 1, -1 do
    stages[#stages + 1] = mirrored(stages[index])
  end
  local link = {}
  for i = 0, inputs - 1 do
    for r = 0, w - 1 do
      local x = offset(w, h, r)
      link[#link + 1] =
        { tail = i, head = i + r, slope = -curvature * x, intercept = curvature * x * x / 2 + tilt * i * x }
    end
  end
  stages[#stages + 1] = link
  build(stages, w, h - 1, inputs + w - 1, right_tilt, margin)
end

---@param stage horo.Stage
---@return integer how many rows its heads fill
local function width_after(stage)
  local width = 0
  for _, arc in ipairs(stage) do
    width = math.max(width, arc.head + 1)
  end
  return width
end

---@param stages horo.Stage[]
---@return horo.Graph
---@return horo.Costs
local function join_stages(stages)
  local edges, layer, row, first = {}, { 1 }, { 1 }, 1
  local costs = { slopes = {}, intercepts = {}, from = rational(-1, 4), to = rational(1, 4), exact = true }
  for number, stage in ipairs(stages) do
    local next_first = #layer + 1
    for _, arc in ipairs(stage) do
      edges[#edges + 1] = { first + arc.tail, next_first + arc.head }
      costs.slopes[#edges], costs.intercepts[#edges] = arc.slope, arc.intercept
    end
    for place = 1, width_after(stage) do
      layer[#layer + 1], row[#row + 1] = number + 1, place
    end
    first = next_first
  end
  return graphs.new { n = #layer, edges = edges, directed = true, attributes = { layer = layer, row = row } }, costs
end

---@param w integer
---@param h integer
---@return horo.Rational[] ascending
local function list_centers(w, h)
  local centers = { rational(0) }
  for depth = 1, h do
    local finer = {}
    for r = 0, w - 1 do
      local x = offset(w, depth, r)
      for index, center in ipairs(centers) do
        finer[(index - 1) * w + r + 1] = center + x
      end
    end
    centers = finer
  end
  return centers
end

---The layered graph G(w, h), from vertex 1 to the last. It has O(3^h h w) vertices, yet each of w^h values of
---the parameter, the centres, has a best path of its own that wins by at least 1.
---Source: Mulmuley and Shah, A Lower Bound for the Shortest Path Problem, 2001.
---Cost: O(arcs + centres) operations on rationals.
---@param options horo.HardOptions
---@return horo.Graph with the attributes layer and row
---@return horo.Costs
---@return horo.Rational[] centers
---@usage hard, costs, centers = horo.timedep.hard_graph { w = 2, h = 3 }
---@usage print(#centers, #horo.routing.parametric(hard, 1, hard.n, costs).pieces)
function hard.hard_graph(options)
  options = check.options(options, OPTIONS)
  local w, h, zero = options.w, options.h, rational(0)
  local outputs = h * (w - 1) + 1
  layered.check_size(count_arcs(w, h) + outputs, options.max_arcs)
  if w ^ h > options.max_centers then
    errors.raise("%d^%d centres are more than max_centers, which is %d; raise it", w, h, options.max_centers)
  end
  local stages, last = {}, {}
  build(stages, w, h, 1, zero, rational(1))
  for row = 1, outputs do
    last[row] = { tail = row - 1, head = 0, slope = zero, intercept = zero }
  end
  stages[#stages + 1] = last
  local graph, costs = join_stages(stages)
  return graph, costs, list_centers(w, h)
end

---The graph G(w, h) of `hard_graph` as a network with linear arcs, in which leaving at each centre takes that
---centre's path.
---Source: Mulmuley and Shah, A Lower Bound for the Shortest Path Problem, 2001.
---Cost: That of timedep.hard_graph, and of timedep.from_parametric with w^h samples.
---@param options horo.HardOptions|{ exact: boolean? }
---@option exact whether the network computes in rationals (default true)
---@return horo.Network
---@return horo.Conversion
---@usage print((horo.timedep.hard_network { w = 2, h = 2 }))
function hard.hard_network(options)
  options = check.options(options, check.join(OPTIONS, { exact = check.boolean:default(true) }))
  local exact = options.exact
  options.exact = nil
  local graph, costs, centers = hard.hard_graph(options)
  costs.exact = exact
  return conversion.convert(graph, 1, graph.n, costs, {
    samples = centers,
    gap = rational(1),
    most_epsilon = rational(2 * options.w) ^ -options.h / 8,
  })
end

return hard
