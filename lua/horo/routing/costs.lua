-- Edge costs that are lines in a parameter: the options that give them, and their exact values.
local check = require "horo.check"
local errors = require "horo.errors"
local rational = require("horo.numbers").rational
local vectors = require("horo.native").vector

local costs = {}

---@alias horo.Exact horo.Real|string

costs.NUMBER = check.rule('a finite number, a rational, or text such as "5/2"', function(value)
  if type(value) == "number" then return check.is_finite(value) end
  local valid, message = pcall(rational, value)
  if not valid and message:match "interrupted$" then error(message, 0) end
  return valid
end)

local BY_EDGE = check.rule(
  "a number, or a list or a vector with one for each edge",
  function(value) return check.sequence.accepts(value) or costs.NUMBER.accepts(value) end
)

---@class horo.Costs
---@field slopes horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all
---@field intercepts? horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all (default: the weights)
---@field from horo.Exact the least value of the parameter
---@field to horo.Exact the greatest
---@field exact? boolean answer in rationals (default false)
costs.OPTIONS = {
  slopes = BY_EDGE:required(),
  intercepts = BY_EDGE,
  from = costs.NUMBER:required(),
  to = costs.NUMBER:required(),
  exact = check.boolean,
}

---@param graph horo.Graph
---@param name string
---@param given horo.Exact|horo.Exact[]|horo.Vector
---@return horo.Rational[]
local function by_edge(graph, name, given)
  local values, common = {}, not check.sequence.accepts(given) and rational(given)
  if not common and #given ~= graph.m then
    errors.raise("%s needs a value for each of the %d edges, but has %d", name, graph.m, #given)
  end
  if errors.kind(given) == "vector" then
    local owner, is_by_edge = vectors.owner(given)
    if owner and not is_by_edge then errors.raise("%s must be by edge, but this vector is by vertex", name) end
  end
  for edge = 1, graph.m do
    local value = common or given[edge]
    if not costs.NUMBER.accepts(value) then check.argument(("%s[%d]"):format(name, edge), value, costs.NUMBER) end
    values[edge] = common or rational(value)
  end
  return values
end

---@param graph horo.Graph
---@return number[]
local function weights_of(graph)
  local weights = {}
  for _, _, weight in graph:edges() do
    weights[#weights + 1] = weight
  end
  return weights
end

---The same costs in rationals, with a slope and an intercept for each edge.
---@param graph horo.Graph
---@param options horo.Costs checked by costs.OPTIONS
---@return horo.Costs
function costs.read(graph, options)
  local from, to = rational(options.from), rational(options.to)
  if from > to then errors.raise("from must not be above to, but they are %s and %s", options.from, options.to) end
  return {
    slopes = by_edge(graph, "slopes", options.slopes),
    intercepts = by_edge(graph, "intercepts", options.intercepts or weights_of(graph)),
    from = from,
    to = to,
    exact = options.exact,
  }
end

return costs
