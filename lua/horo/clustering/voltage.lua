-- Communities from Kirchhoff's voltages (Wu and Huberman, Finding Communities in Linear Time: A
-- Physics Approach, 2004). docs/communities/voltage.md explains the method.
local check = require "horo.check"
local errors = require "horo.errors"
local exact_voltages = require "horo.clustering.exact_voltages"
local native = require("horo.native").voltage
local result = require "horo.clustering.result"
local session = require "horo.session"
local text = require "horo.text"

local voltage = {}

---@class horo.CircuitOptions
---@field weights? boolean weights are conductances and must be positive, unless this is false (default true)
---@field rounds? integer sweep this often from 0, as the survey does, in place of solving
local CIRCUIT = { weights = check.boolean:default(true), rounds = check.positive_count }

---@class horo.VoltagesOptions: horo.CircuitOptions
---@field exact? boolean answer with a list of rationals (default false)
---@field limit? integer the most vertices for `exact` (default 200)
local VOLTAGES = check.join(CIRCUIT, { exact = check.boolean, limit = check.positive_count:default(200) })

---@class horo.VoltageOptions: horo.CircuitOptions
---@field poles? horo.Vertex[]|horo.Vertex[][]|"distant"|"random" { high, low }, or pairs to vote (default "random")
---@field runs? integer how many random pairs vote (default 50)
---@field k? integer how many communities to look for (default 2)
---@field tolerance? number by what share a side may differ from n / k (default: 0.2, or 0.5 if k is over 2)
---@field threshold? number cut at this voltage, and not at the widest gap
---@field seed? integer of random poles (default: the next from horo.seed)
local VOLTAGE = check.join(CIRCUIT, {
  poles = check
    .rule(
      '{ high, low }, a list of such pairs, "distant" or "random"',
      function(value) return value == "distant" or value == "random" or check.is_list(value) and #value > 0 end
    )
    :default "random",
  runs = check.integer(1, 1000000),
  k = check.integer(2, check.LARGEST_COUNT):default(2),
  tolerance = check.number(0, 1),
  threshold = check.rule(
    "at least 0 and below 1",
    function(value) return check.is_finite(value) and value >= 0 and value < 1 end
  ),
  seed = check.seed,
})

local PAIR = check.rule("{ high, low }", function(value) return check.is_list(value) and #value == 2 end)

---@param graph horo.Graph
---@param high horo.Vertex
---@param low horo.Vertex
---@return integer high
---@return integer low
local function checked_poles(graph, high, low)
  high, low = check.vertex_of(graph, high), check.vertex_of(graph, low)
  if high == low then errors.raise("the poles must differ, but both are %s", errors.describe(graph:name(high))) end
  return high, low
end

---The voltage of each vertex of a connected graph, when `high` is held at 1 and `low` at 0: the weighted mean
---of its neighbours' voltages.
---Source: Wu and Huberman, Finding Communities in Linear Time: A Physics Approach, 2004.
---Cost: By conjugate gradients, of O(n + m) for each round.
---@param graph horo.Graph
---@param high horo.Vertex
---@param low horo.Vertex
---@param options? horo.VoltagesOptions
---@return horo.Vector|horo.Rational[]
---@usage print(horo.clustering.voltages(graph, 1, 34))
function voltage.voltages(graph, high, low, options)
  check.graph(graph)
  high, low = checked_poles(graph, high, low)
  options = check.options(options, VOLTAGES)
  check.unused_directions(graph)
  if not options.exact then return (native.solve(graph, options.weights, options.rounds or 0, high, low)) end
  if options.rounds then errors.raise "give exact or rounds, not both" end
  if graph.n > options.limit then
    errors.raise(
      "exact voltages of %d vertices are past the limit of %d; raise the option limit",
      graph.n,
      options.limit
    )
  end
  native.check(graph, options.weights)
  return (exact_voltages(graph, high, low, options.weights))
end

---@param options? horo.VoltageOptions
---@return horo.VoltageOptions
local function checked_options(options)
  options = check.options(options, VOLTAGE)
  if options.threshold and (options.tolerance or options.k > 2) then
    errors.raise "a threshold cuts in two sides of any size, so it takes neither tolerance nor k"
  end
  if options.runs and options.poles ~= "random" then errors.raise "runs counts random poles; give runs or poles" end
  options.tolerance = options.tolerance or options.k > 2 and 0.5 or 0.2
  return options
end

---@param graph horo.Graph
---@param poles horo.Vertex[]|horo.Vertex[][]
---@return integer[][]
local function given_pairs(graph, poles)
  local given = {}
  for index, pair in ipairs(type(poles[1]) == "table" and poles or { poles }) do
    given[index] = { checked_poles(graph, table.unpack(check.argument("poles", pair, PAIR))) }
  end
  return given
end

---The component that is to be divided: that of the first pole, or else the largest.
---@param components integer[][]
---@param pole? integer
---@return integer[]
local function component_to_divide(components, pole)
  local largest = components[1] or {}
  for _, component in ipairs(components) do
    for _, v in ipairs(pole and component or {}) do
      if v == pole then return component end
    end
    if #component > #largest then largest = component end
  end
  return largest
end

---@param from horo.Graph
---@param to horo.Graph
---@param poles integer[][] vertices of `from`
---@return integer[][] poles the vertices of `to` that have their names
local function translated(from, to, poles)
  local moved = {}
  for index, pair in ipairs(poles) do
    moved[index] = { to:vertex(from:name(pair[1])), to:vertex(from:name(pair[2])) }
    if not (moved[index][1] and moved[index][2]) then
      errors.raise(
        "all poles must lie in one component, and %s and %s do not",
        from:name(pair[1]),
        from:name(pair[2])
      )
    end
  end
  return moved
end

---@param circuit horo.Graph connected
---@param poles? integer[][]
---@param options horo.VoltageOptions
---@return horo.Vector labels
---@return table fields
local function divide(circuit, poles, options)
  if options.k > circuit.n then
    errors.raise("k is %d, but there are only %s to divide", options.k, text.count(circuit.n, "vertex", "vertices"))
  end
  poles = poles
    or native.poles(circuit, session.seed_from(options), options.poles == "random" and (options.runs or 50) or nil)
  local rounds, weights = options.rounds or 0, options.weights
  if #poles > 1 or options.k > 2 then
    local labels = native.vote(circuit, weights, rounds, poles, options.k, options.tolerance, options.threshold)
    return labels, { poles = poles }
  end
  local voltages = native.solve(circuit, weights, rounds, table.unpack(poles[1]))
  local labels, gap, threshold = native.cut(voltages, 2, options.tolerance, options.threshold)
  return labels, { poles = poles, voltages = voltages, gap = gap, threshold = threshold }
end

---@param graph horo.Graph
---@return boolean
local function is_complete(graph) return graph:undirected():simplify().m == graph.n * (graph.n - 1) // 2 end

---Divides one component, unless it is a clique that the caller has put no poles in. The others stay whole.
---@param graph horo.Graph
---@param components integer[][]
---@param poles? integer[][]
---@param options horo.VoltageOptions
---@return integer[] labels
---@return table fields
local function divide_one(graph, components, poles, options)
  local labels, members = {}, component_to_divide(components, poles and poles[1][1])
  for number, component in ipairs(components) do
    for _, v in ipairs(component) do
      labels[v] = -number
    end
  end
  local circuit = graph:subgraph(members)
  if not poles and is_complete(circuit) then return labels, { poles = {} } end
  errors.notice "the graph is not connected, so one component is divided and the others stay whole"
  local inner, fields = divide(circuit, poles and translated(graph, circuit, poles), options)
  fields.poles = translated(circuit, graph, fields.poles)
  for place, v in ipairs(members) do
    labels[v] = inner[place]
  end
  return labels, fields
end

---A partition into the two sides of the widest gap in the voltages, near the middle. By default `runs` random
---pairs of poles vote on it, and with `k` on that many communities. Of several components, one is divided and
---the others stay whole. The field `poles` lists the pairs, and one pair also gives `voltages`, `gap` and
---`threshold`.
---Source: Wu and Huberman, Finding Communities in Linear Time: A Physics Approach, 2004.
---Cost: That of `voltages`, for each pair.
---@param graph horo.Graph
---@param options? horo.VoltageOptions
---@return horo.Clustering
---@usage print(horo.clustering.voltage(graph, { poles = { 1, 34 } }))
function voltage.voltage(graph, options)
  check.graph(graph)
  options = checked_options(options)
  check.unused_directions(graph)
  local given = type(options.poles) == "table" and given_pairs(graph, options.poles) or nil
  local components = graph:components()
  local labels, fields
  if #components == 1 and graph.n > 1 then
    labels, fields = divide(graph, given, options)
  else
    labels, fields = divide_one(graph, components, given, options)
  end
  fields.method = "voltages"
  return result.partition(graph, labels, fields)
end

return voltage
