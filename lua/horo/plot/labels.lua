-- Placing vertices' names: inside the marker if they fit, and otherwise on its clearest side.
local canvas = require "horo.plot.canvas"
local errors = require "horo.errors"
local style = require "horo.plot.style"
local text = require "horo.text"

local labels = {}

local LONGEST_NAME = 30
local SCALE, HEIGHT, GAP = 0.8, 0.27, 0.05
local SIDES = { { 1, 0 }, { -1, 0 }, { 0, 1 }, { 0, -1 }, { 1, 1 }, { -1, 1 }, { 1, -1 }, { -1, -1 } }

-- What is on the page is noted in a grid of small cells, each with the cost of covering it.
local CELL, CELLS_PER_ROW = 0.06, 1 << 16
local VERTEX_COST, LABEL_COST = 1, math.huge

---@class horo.Area
---@field left number
---@field bottom number
---@field right number
---@field top number

---@param x number
---@param y number
---@param width number
---@param height number
---@return horo.Area
local function area_about(x, y, width, height)
  return { left = x - width / 2, bottom = y - height / 2, right = x + width / 2, top = y + height / 2 }
end

---The cost of covering an area. With `cost`, its cells then cost that much.
---@param grid table<number, number>
---@param area horo.Area
---@param cost? number
---@return number
local function cover(grid, area, cost)
  local total = 0
  for row = area.bottom // CELL, area.top // CELL do
    for cell = row * CELLS_PER_ROW + area.left // CELL, row * CELLS_PER_ROW + area.right // CELL do
      total = total + (grid[cell] or 0)
      grid[cell] = cost or grid[cell]
    end
  end
  return total
end

---How much the edges of `v` point to one side of it, from 0 to 1.
---@param graph horo.Graph
---@param markers horo.Marker[]
---@param v integer
---@param angle number
---@return number
local function crowding(graph, markers, v, angle)
  local most = -1
  for _, u in ipairs(graph:neighbors(v, { mode = "all" })) do
    most = math.max(most, math.cos(math.atan(markers[u].y - markers[v].y, markers[u].x - markers[v].x) - angle))
  end
  return (most + 1) / 2
end

---@param grid table<number, number>
---@param marker horo.Marker
---@param width number
---@param frame horo.Area
---@param penalty fun(angle: number): number
---@return horo.Area? area nil if every side has another label, or is off the page
---@return integer? side -1, 0 or 1: to the left, in line, or to the right
local function clearest_side(grid, marker, width, frame, penalty)
  local least, best, best_side = math.huge, nil, nil
  for _, side in ipairs(SIDES) do
    local away = (canvas.reach(marker) + GAP) / math.sqrt(side[1] ^ 2 + side[2] ^ 2)
    local area =
      area_about(marker.x + side[1] * (away + width / 2), marker.y + side[2] * (away + HEIGHT / 2), width, HEIGHT)
    local fits = area.left >= frame.left
      and area.right <= frame.right
      and area.bottom >= frame.bottom
      and area.top <= frame.top
    local cost = fits and cover(grid, area) or math.huge
    if cost < least then cost = cost + penalty(math.atan(side[2], side[1])) end
    if cost < least then
      least, best, best_side = cost, area, side[1]
    end
  end
  return best, best_side
end

---@param graph horo.Graph
---@param v integer
---@return string name
---@return number width
local function name_of(graph, v)
  local name = text.printable(text.shorten(graph:name(v), LONGEST_NAME))
  return name, canvas.text_width(name) * SCALE
end

---The width of the widest name that is to be shown; 0 if there is none.
---@param subject horo.Drawing
---@return number
function labels.widest(subject)
  local widest = 0
  for _, v in ipairs(subject.labelled) do
    widest = math.max(widest, (select(2, name_of(subject.graph, v))))
  end
  return widest
end

---The radius of a marker that has room for a name of this width.
---@param width number
---@return number
function labels.radius_for(width) return math.max(width / 2 + GAP, 0.15) end

---Larger vertices choose first. A name that would cover another is left out, with a notice.
---@param page horo.Canvas
---@param subject horo.Drawing
---@param markers horo.Marker[] by vertex
---@param order integer[] the vertices, from the bottom of the pile to the top
---@param frame horo.Area
function labels.add(page, subject, markers, order, frame)
  if #subject.labelled == 0 then return end
  local grid, wanted, lost = {}, {}, 0
  for _, marker in ipairs(markers) do
    cover(grid, area_about(marker.x, marker.y, 1.9 * marker.radius, 1.9 * marker.radius), VERTEX_COST)
  end
  for _, v in ipairs(subject.labelled) do
    wanted[v] = true
  end
  local backing = page:add { kind = "polygons", name = "backing", colour = "#30FFFFFF" }
  for rank = #order, 1, -1 do
    local v = order[rank]
    if wanted[v] then
      local marker, name, width = markers[v], name_of(subject.graph, v)
      local area, side = area_about(marker.x, marker.y, width, 0.7 * HEIGHT), 0
      local inside = not marker.slices
        and marker.radius >= labels.radius_for(width)
        and cover(grid, area) < LABEL_COST
      if not inside then
        area, side = clearest_side(
          grid,
          marker,
          width,
          frame,
          function(angle) return 4 * crowding(subject.graph, markers, v, angle) end
        )
      end
      if area then
        cover(grid, area, LABEL_COST)
        if not inside then
          backing[#backing + 1] = canvas.rectangle(area.left, area.bottom, area.right, area.top)
        end
        page:write {
          text = name,
          x = (area.left + area.right - side * width) / 2,
          y = (area.bottom + area.top) / 2,
          align = ({ "right", "center", "left" })[side + 2],
          colour = inside and style.ink(marker.colour) or nil,
          scale = SCALE,
        }
      else
        lost = lost + 1
      end
    end
  end
  if lost > 0 then
    errors.notice("%s left out for lack of room; a larger figure has more", text.count(lost, "label"))
  end
end

return labels
