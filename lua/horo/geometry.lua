-- horo.geometry: hyperbolic space of curvature -1, in doubles. A point is a list of coordinates, in
-- the Poincaré disk (or ball) or on the hyperboloid with x0 left out. Each function is O(dimension).
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").embedding
local vector = require "horo.vector"

local geometry = {}

---@param name string
---@param point number[]
---@return horo.Vector point
---@return number square of its length
local function check_point(name, point)
  local coordinates = vector.new(check.numbers(name, point)) * 1.0
  local square = (coordinates * coordinates):sum()
  if #point == 0 or not check.is_finite(square) then
    errors.raise("%s must have one or more finite coordinates", name)
  end
  return coordinates, square
end

---The point of the disk for one on the hyperboloid. Past a radius of about 37 it rounds onto the rim.
---Cost: O(dimension).
---@param x number[]
---@return number[]
---@usage print(table.unpack(horo.geometry.to_disk { 3, 4 }))
function geometry.to_disk(x)
  local point, square = check_point("x", x)
  return (point / (1 + math.sqrt(1 + square))):totable()
end

---@param name string
---@param z number[]
---@return number[]
local function lifted(name, z)
  local point, square = check_point(name, z)
  if square >= 1 then errors.raise("%s must lie inside the unit disk", name) end
  return (point * (2 / (1 - square))):totable()
end

---The point on the hyperboloid for one of the disk.
---Cost: O(dimension).
---@param z number[]
---@return number[]
---@usage print(table.unpack(horo.geometry.to_hyperboloid { 0.5, 0 }))
function geometry.to_hyperboloid(z) return (lifted("z", z)) end

---The distance between two points on the hyperboloid.
---Cost: O(dimension).
---@param x number[]
---@param y number[]
---@return number
---@usage print(horo.geometry.hyperboloid_distance({ 1, 0 }, { 0, 1 }))
function geometry.hyperboloid_distance(x, y)
  return native.distance(native.hyperboloid { check.numbers("x", x), check.numbers("y", y) }, 1, 2)
end

---The distance between two points of the disk.
---Cost: O(dimension).
---@param z number[]
---@param w number[]
---@return number
---@usage print(horo.geometry.disk_distance({ 0, 0 }, { 0.5, 0 }))
function geometry.disk_distance(z, w)
  return native.distance(native.hyperboloid { lifted("z", z), lifted("w", w) }, 1, 2)
end

---By its series near 0, where the difference of exponentials would cancel.
---@param x number
---@return number
local function sinh(x)
  if x < 0.01 then return x * (1 + x * x / 6 * (1 + x * x / 20)) end
  return (math.exp(x) - math.exp(-x)) / 2
end

---The length of a circle: 2 pi sinh r.
---Cost: O(1).
---@param radius number
---@return number
---@usage print(horo.geometry.circle_length(2))
function geometry.circle_length(radius)
  return 2 * math.pi * sinh(check.argument("radius", radius, check.number(0)) + 0.0)
end

---The area of a circle: 4 pi sinh^2(r / 2).
---Cost: O(1).
---@param radius number
---@return number
---@usage print(horo.geometry.circle_area(2))
function geometry.circle_area(radius)
  return 4 * math.pi * sinh(check.argument("radius", radius, check.number(0)) / 2) ^ 2
end

return geometry
