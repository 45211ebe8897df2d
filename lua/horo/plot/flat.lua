-- The Euclidean plane of a drawing: a force-directed layout, or the user's.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").layout
local session = require "horo.session"
local text = require "horo.text"
local vector = require "horo.vector"

local flat = {}

local POINT = check.rule(
  "{ x, y } with both finite",
  function(point)
    return check.is_list(point) and #point == 2 and check.is_finite(point[1]) and check.is_finite(point[2])
  end
)

---@param graph horo.Graph
---@param layout number[][]
---@return horo.Vector x
---@return horo.Vector y
function flat.coordinates(graph, layout)
  if #layout ~= graph.n then
    errors.raise("the graph has %d vertices, but layout has %s", graph.n, text.count(#layout, "point"))
  end
  local x, y = {}, {}
  for v, point in ipairs(layout) do
    x[v], y[v] = table.unpack(check.argument(("layout[%d]"):format(v), point, POINT))
  end
  return vector.new(x), vector.new(y)
end

---Halved first, so that no difference overflows.
---@param values horo.Vector
---@return horo.Vector
local function centred(values) return values / 2 - (values:min() / 4 + values:max() / 4) end

---@param graph horo.Graph
---@param options horo.GraphPlotOptions
---@return horo.Plane
function flat.plane(graph, options)
  local x, y
  if options.layout then
    x, y = flat.coordinates(graph, options.layout)
  else
    x, y = native.force(graph, session.seed_from(options))
  end
  x, y = centred(x), centred(y)
  local unit = math.max(x:max(), y:max(), 1e-300)
  x, y = x / unit, y / unit
  return {
    x = x,
    y = y,
    width = 2 * x:max(),
    height = 2 * y:max(),
    adjustable = not options.layout,
  }
end

return flat
