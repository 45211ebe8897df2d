-- From parametric costs to delays (Foschini, Hershberger and Suri, On the Complexity of Time-Dependent
-- Shortest Paths, 2011). Delays are the costs scaled down so far that the clock all but stands still
-- during a trip, and the departure time plays the parameter.
local check = require "horo.check"
local costs = require "horo.routing.costs"
local errors = require "horo.errors"
local new_network = require("horo.timedep.network").network
local rational = require("horo.numbers").rational
local record = require "horo.record"
local routing = require "horo.routing"

local conversion = {}

---The delay of an arc is kappa (slope t + intercept + shift).
---@class horo.Conversion
---@field samples horo.Rational[] departure times at which the best path is the parametric one
---@field layers integer
---@field shift horo.Rational makes every cost positive or zero
---@field gap horo.Rational the least lead, at a sample, of the best cost over the next
---@field epsilon horo.Rational every best trip is shorter
---@field highest horo.Rational the greatest least cost in the range, with the shift
---@field kappa horo.Rational
local FIELDS = { "samples", "layers", "shift", "gap", "epsilon", "highest", "kappa" }

---@param graph horo.Graph
---@param source integer
---@return integer[][] arcs { tail, head, edge } for those that the source reaches, layer by layer
---@return horo.Vector hops
local function arcs_by_layer(graph, source)
  if not graph.directed then
    errors.raise "the graph must be directed and layered; timedep.layered_graph makes it so"
  end
  local hops, arcs = routing.distances(graph, source, { weights = false }), {}
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    if hops[u] < math.huge then
      if hops[v] ~= hops[u] + 1 then
        errors.raise(
          "edge %d (%s>%s) does not lead to the next layer; timedep.layered_graph makes a graph layered",
          edge,
          graph:name(u),
          graph:name(v)
        )
      end
      arcs[#arcs + 1] = { u, v, edge }
    end
  end
  table.sort(arcs, function(first, second) return hops[first[1]] < hops[second[1]] end)
  return arcs, hops
end

---By how much the least cost of a path at x is below the next different one. Tied paths need no gap
---between them, since either is right.
---@param arcs integer[][]
---@param source integer
---@param target integer
---@param lines horo.Costs
---@param x horo.Rational
---@return horo.Rational? nil if all paths cost the same
local function gap_at(arcs, source, target, lines, x)
  local best, second = { [source] = rational(0) }, {}
  for _, arc in ipairs(arcs) do
    local u, v, cost = arc[1], arc[2], lines.slopes[arc[3]] * x + lines.intercepts[arc[3]]
    for _, label in ipairs { best[u], second[u] } do
      local offer = label + cost
      if not best[v] or offer < best[v] then
        best[v], second[v] = offer, best[v]
      elseif offer > best[v] and not (second[v] and second[v] <= offer) then
        second[v] = offer
      end
    end
  end
  return second[target] and second[target] - best[target]
end

---@param lines horo.Costs
---@return horo.Rational shift
---@return horo.Rational steepest
local function extremes(lines)
  local shift, steepest = rational(0), rational(0)
  for edge, slope in ipairs(lines.slopes) do
    local least = slope * (slope > 0 and lines.from or lines.to) + lines.intercepts[edge]
    shift, steepest = math.max(shift, -least), math.max(steepest, slope:abs())
  end
  return shift, steepest
end

---@param graph horo.Graph
---@param lines horo.Costs
---@param scale horo.Conversion
---@return horo.Network
local function scaled_network(graph, lines, scale)
  local arcs = {}
  for edge = 1, graph.m do
    local u, v = graph:edge(edge)
    arcs[edge] = { u, v, {} }
    for index, t in ipairs { lines.from, lines.to } do
      local delay = scale.kappa * (lines.slopes[edge] * t + lines.intercepts[edge] + scale.shift)
      arcs[edge][3][index] = lines.exact and { t, delay } or { t:tonumber(), delay:tonumber() }
    end
  end
  return new_network { n = graph.n, arcs = arcs, exact = lines.exact }
end

---@param envelope horo.Envelope
---@return horo.Rational[]
local function midpoints(envelope)
  local samples = {}
  for index, piece in ipairs(envelope.pieces) do
    samples[index] = (piece.from + piece.to) / 2
  end
  return samples
end

---@param graph horo.Graph
---@param source integer
---@param target integer
---@param lines horo.Costs as costs.read gives them
---@param known { samples: horo.Rational[]?, gap: horo.Rational?, most_epsilon: horo.Rational? }
---@return horo.Network
---@return horo.Conversion
function conversion.convert(graph, source, target, lines, known)
  local arcs, hops = arcs_by_layer(graph, source)
  if hops[target] == math.huge then errors.raise "no path leads from the source to the target" end
  local envelope = routing.parametric(graph, source, target, check.join(lines, { exact = true }))
  local scale = { samples = known.samples or midpoints(envelope), layers = hops[target] + 1, gap = known.gap }
  for _, x in ipairs(known.gap and {} or scale.samples) do
    local gap = gap_at(arcs, source, target, lines, x)
    scale.gap = gap and math.min(gap, scale.gap or gap) or scale.gap
  end
  local shift, steepest = extremes(lines)
  scale.shift, scale.gap = shift, scale.gap or rational(1)
  scale.epsilon = steepest > 0 and scale.gap / (2 * scale.layers * steepest) or rational(1)
  scale.epsilon = math.min(scale.epsilon, known.most_epsilon or scale.epsilon)
  for _, point in ipairs(envelope:points()) do
    local cost = point[2] + shift * hops[target]
    scale.highest = math.max(cost, scale.highest or cost)
  end
  scale.kappa = scale.epsilon / (2 * (scale.highest + scale.gap))
  return scaled_network(graph, lines, scale), record(scale, FIELDS)
end

---A network with linear arcs in which leaving at each sample takes a path that is best for that value of the
---parameter. The graph must be layered.
---Source: Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---Cost: O(m) operations for each sample and each piece.
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.Costs|{ samples: horo.Exact[]? }
---@option samples values of the parameter (default: the middle of each piece)
---@option exact whether the network computes in rationals (default true)
---@return horo.Network
---@return horo.Conversion
---@usage layered, costs = horo.timedep.hard_graph { w = 2, h = 2 }
---@usage print((horo.timedep.from_parametric(layered, 1, layered.n, costs)))
function conversion.from_parametric(graph, source, target, options)
  check.graph(graph)
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  options =
    check.options(options, check.join(costs.OPTIONS, { samples = check.list, exact = check.boolean:default(true) }))
  local lines, samples = costs.read(graph, options), options.samples and {}
  if lines.from == lines.to then errors.raise "from must be below to" end
  for index, given in ipairs(options.samples or {}) do
    samples[index] = rational(check.argument(("samples[%d]"):format(index), given, costs.NUMBER))
    if samples[index] < lines.from or samples[index] > lines.to then
      errors.raise(
        "samples[%d] is %s, which is outside the range from %s to %s",
        index,
        given,
        options.from,
        options.to
      )
    end
  end
  return conversion.convert(graph, source, target, lines, { samples = samples })
end

return conversion
