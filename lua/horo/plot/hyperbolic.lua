-- The hyperbolic plane of a drawing, inside the unit circle.
local axis = require "horo.plot.axis"
local native = require("horo.native").layout
local text = require "horo.text"

local hyperbolic = {}

local MOST_RINGS = 6

---@param view "disk"|"polar"
---@param radii horo.Vector
---@param angles horo.Vector
---@return horo.Plane
function hyperbolic.plane(view, radii, angles)
  local reach = view == "disk" and 0 or radii:max() > 0 and radii:max() or 1
  local plane = { x = {}, y = {}, width = 2, height = 2, rings = {}, crowding = 2 }
  for v, radius in ipairs(radii) do
    plane.x[v], plane.y[v] = native.project(reach, radius, angles[v])
  end
  plane.path = function(u, v) return native.geodesic(reach, radii[u], angles[u], radii[v], angles[v]) end
  if view == "disk" then
    plane.rings[1] = { radius = 1 }
    return plane
  end
  plane.ruler = "hyperbolic radius"
  for index, radius in ipairs(axis.round_values(0, reach, MOST_RINGS)) do
    plane.rings[index] = { radius = radius / reach, label = text.number("%g", radius) }
  end
  return plane
end

return hyperbolic
