-- The polyline of fewest segments through a tunnel (Imai and Iri, An Optimal Algorithm for Approximating a
-- Piecewise Linear Function, 1986). Lua's operators serve floats and rationals alike.
--
-- Light shines from a window across the tunnel. The rays that get through all the gates so far lie between
-- the steepest, which a point of the ceiling holds down, and the flattest, which one of the floor holds up.
-- When a gate is out of sight, the edge of the light is the next window. The two walls are mirror images,
-- so each is known by its sign.
local CEILING, FLOOR = 1, -1

---@alias horo.Gate horo.Number[] { time, floor, ceiling }
---@alias horo.WallPoint { [1]: horo.Number, [2]: horo.Number, gate: integer } `gate` is the last one not after it
---@alias horo.Ray horo.WallPoint[] through two points; the second is its pivot

---@class horo.Light
---@field hulls table<integer, { first: integer, [integer]: horo.WallPoint }> by wall
---@field rays table<integer, horo.Ray> by the wall of the pivot

---@param a horo.Number[]
---@param b horo.Number[]
---@param time horo.Number
---@return horo.Number
local function height(a, b, time) return a[2] + (b[2] - a[2]) * (time - a[1]) / (b[1] - a[1]) end

---How far a point lies from the line through a and b, towards a wall.
---@param wall integer
---@param point horo.Number[]
---@param a horo.Number[]
---@param b horo.Number[]
---@return horo.Number
local function beyond(wall, point, a, b) return wall * (point[2] - height(a, b, point[1])) end

---@param a horo.Number[]
---@param b horo.Number[]
---@param share horo.Number
---@return horo.Number[]
local function between(a, b, share) return { a[1] + share * (b[1] - a[1]), a[2] + share * (b[2] - a[2]) } end

---@param gates horo.Gate[]
---@param index integer
---@param wall integer
---@return horo.WallPoint
local function wall_point(gates, index, wall)
  return { gates[index][1], gates[index][wall == FLOOR and 2 or 3], gate = index }
end

---Turns the wall's ray if the point blocks it. The tangent to the other hull only moves forward.
---@param light horo.Light
---@param wall integer
---@param point horo.WallPoint
local function turn_ray(light, wall, point)
  local ray, hull = light.rays[wall], light.hulls[-wall]
  if ray and beyond(wall, point, ray[1], ray[2]) > 0 or not hull[1] or hull[hull.first][1] >= point[1] then
    return
  end
  for next = hull.first + 1, #hull do
    if hull[next][1] >= point[1] or beyond(wall, hull[next], hull[next - 1], point) < 0 then break end
    hull.first = next
  end
  light.rays[wall] = { hull[hull.first], point }
end

---@param light horo.Light
---@param wall integer
---@param point horo.WallPoint
local function add_point(light, wall, point)
  turn_ray(light, wall, point)
  local hull = light.hulls[wall]
  while #hull > hull.first and beyond(wall, hull[#hull], hull[#hull - 1], point) >= 0 do
    hull[#hull] = nil
  end
  hull[#hull + 1] = point
end

---@return horo.Light
local function new_light() return { hulls = { [CEILING] = { first = 1 }, [FLOOR] = { first = 1 } }, rays = {} } end

---Where a wall's ray hits the other wall just before a gate; nil if it gets that far.
---@param light horo.Light
---@param wall integer
---@param gates horo.Gate[]
---@param index integer
---@return horo.WallPoint?
local function impact(light, wall, gates, index)
  local ray, last = light.rays[wall], wall_point(gates, index, -wall)
  local excess = ray and beyond(wall, last, ray[1], ray[2]) or 0
  if excess <= 0 then return nil end
  local before = wall_point(gates, index - 1, -wall)
  local room = beyond(-wall, before, ray[1], ray[2])
  local hit = room > 0 and between(before, last, room / (room + excess)) or before
  hit.gate = index - 1
  return hit[1] < last[1] and hit or nil
end

---@param gates horo.Gate[]
---@param wall integer of the pivot
---@param pivot horo.WallPoint
---@param hit horo.WallPoint
---@return horo.Light
local function light_from(gates, wall, pivot, hit)
  local light = new_light()
  add_point(light, wall, pivot)
  for index = pivot.gate + 1, hit.gate do
    add_point(light, wall, wall_point(gates, index, wall))
  end
  add_point(light, -wall, hit)
  return light
end

---Where a line crosses a window. Rounding cannot put that outside it.
---@param line horo.Number[][]
---@param window horo.Number[][]
---@return horo.Number[]
local function crossing(line, window)
  local near, far = beyond(1, window[1], line[1], line[2]), beyond(1, window[2], line[1], line[2])
  if near * far < 0 then return (between(window[1], window[2], near / (near - far))) end
  return window[near * near < far * far and 1 or 2]
end

---The mean of the two rays, from the first gate's time to the last's.
---@param light horo.Light
---@param gates horo.Gate[]
---@return horo.Number[][]
local function middle_line(light, gates)
  local line, steepest, flattest = {}, light.rays[CEILING], light.rays[FLOOR]
  for index, time in ipairs { flattest[1][1], gates[#gates][1] } do
    line[index] = { time, (height(steepest[1], steepest[2], time) + height(flattest[1], flattest[2], time)) / 2 }
  end
  return line
end

---@param lines horo.Number[][][]
---@param windows horo.Number[][][] between them
---@param gates horo.Gate[]
---@return horo.Number[][]
local function join_lines(lines, windows, gates)
  local first, last = gates[1], gates[#gates]
  ---@param gate horo.Gate
  ---@param line horo.Number[][]
  ---@return horo.Number[]
  local function at(gate, line)
    return { gate[1], math.max(gate[2], math.min(gate[3], height(line[1], line[2], gate[1]))) }
  end
  local corners = { at(first, lines[1]) }
  for index, window in ipairs(windows) do
    local corner = crossing(lines[index + 1], window)
    if corner[1] > corners[#corners][1] then corners[#corners + 1] = { corner[1], corner[2] } end
  end
  corners[#corners + 1] = at(last, lines[#lines])
  return corners
end

---O(gates): a point joins a hull once, and once more if a window starts before it.
---@param gates horo.Gate[] at least one, by ascending time
---@return horo.Number[][] corners
---@return horo.Number[][][] windows
return function(gates)
  if #gates == 1 then return { { gates[1][1], (gates[1][2] + gates[1][3]) / 2 } }, {} end
  local light, lines, windows = new_light(), {}, {}
  for index = 1, #gates do
    for wall = FLOOR, CEILING, 2 do
      local hit = index > 2 and impact(light, wall, gates, index)
      if hit then
        local pivot = light.rays[wall][2]
        lines[#lines + 1], windows[#windows + 1] = light.rays[wall], { { pivot[1], pivot[2] }, { hit[1], hit[2] } }
        light = light_from(gates, wall, pivot, hit)
        break
      end
    end
    add_point(light, CEILING, wall_point(gates, index, CEILING))
    add_point(light, FLOOR, wall_point(gates, index, FLOOR))
  end
  lines[#lines + 1] = middle_line(light, gates)
  return join_lines(lines, windows, gates), windows
end
