-- Fitting a drawing to a panel of a known size. Every length is in centimetres.
local canvas = require "horo.plot.canvas"
local drawing = require "horo.plot.drawing"
local edges = require "horo.plot.edges"
local labels = require "horo.plot.labels"
local legend = require "horo.plot.legend"
local overlap = require "horo.plot.overlap"
local style = require "horo.plot.style"

local scene = {}

local MARGIN, TITLE_HEIGHT, RULER_HEIGHT, TICK = 0.15, 0.7, 0.8, 0.08
local LEAST_HEIGHT, LEGEND_HEIGHT = 3, 7.5
local PIE_SCALE = 1.3
local CIRCLE = { corners = 240 }

---@param value number
---@param low number
---@param high number
---@return number
local function clamp(value, low, high) return math.max(low, math.min(value, high)) end

---Vertices shrink as they crowd. A few with short names are made large enough to hold them.
---@param subject horo.Drawing
---@param side number of the panel
---@return fun(size: number?): number radius_of
---@return number largest
local function choose_radii(subject, side)
  local spacing = side / math.sqrt(subject.graph.n * (subject.plane.crowding or 1))
  local plain = clamp(0.1 * spacing, 0.028, 0.16)
  if not subject.size then
    local holding = labels.radius_for(labels.widest(subject))
    if subject.options.labels == true and holding <= math.min(0.14 * spacing, 0.3) then
      plain = math.max(plain, holding)
    end
    return function() return plain end, plain
  end
  local largest, least, high =
    clamp(0.22 * spacing, 0.014 * side, 0.4), math.max(0.02, 0.4 * plain), subject.size.high
  return function(size) return size and high > 0 and math.max(largest * math.sqrt(size / high), least) or least end,
    largest
end

---The room on each side of the plane.
---@param subject horo.Drawing
---@param largest number
---@return { side: number, top: number, bottom: number, legend: number }
local function margins(subject, largest)
  local around, widest = MARGIN + 1.6 * largest, labels.widest(subject)
  local above = around + (widest > 0 and 0.2 or 0)
  return {
    side = around + math.min(widest / 2, 1),
    top = above + (subject.options.title and TITLE_HEIGHT or 0),
    bottom = above + (subject.plane.ruler and RULER_HEIGHT or 0),
    legend = legend.width(subject, largest),
  }
end

---The height at which a drawing fills the width, within reason.
---@param subject horo.Drawing
---@param width number
---@return number
function scene.natural_height(subject, width)
  local room, plane = margins(subject, select(2, choose_radii(subject, width))), subject.plane
  local shape = plane.height > 0 and math.min(plane.height / plane.width, 1) or 0
  local height = (width - room.legend - 2 * room.side) * shape + room.top + room.bottom
  return math.ceil(10 * math.max(height, room.legend > 0 and LEGEND_HEIGHT or LEAST_HEIGHT)) / 10
end

---The place of the plane's origin on the page, and the length of its unit.
---@alias horo.Placement { x: number, y: number, unit: number }

---@param plane horo.Plane
---@param room { side: number, top: number, bottom: number, legend: number }
---@param width number
---@param height number
---@return horo.Placement
local function place_plane(plane, room, width, height)
  local across, up =
    math.max(width - room.legend - 2 * room.side, 0.5), math.max(height - room.top - room.bottom, 0.5)
  local unit = math.min(across / math.max(plane.width, 1e-3), up / math.max(plane.height, 1e-3))
  return { x = room.side + across / 2, y = room.bottom + up / 2, unit = unit }
end

---@param scale? horo.Scale
---@param v integer
---@return horo.Look
local function look_of(scale, v)
  if not scale then return { colour = style.PLAIN_VERTEX } end
  if scale.looks then return scale.looks[v] or { colour = style.NO_VALUE } end
  return { colour = scale.values[v] and style.ramp(drawing.fraction(scale, scale.values[v])) or style.NO_VALUE }
end

---@param subject horo.Drawing
---@param origin horo.Placement
---@param radius_of fun(size: number?): number
---@return horo.Marker[]
local function make_markers(subject, origin, radius_of)
  local markers, plane = {}, subject.plane
  for v = 1, subject.graph.n do
    local look = look_of(subject.colour, v)
    markers[v] = {
      x = origin.x + origin.unit * plane.x[v],
      y = origin.y + origin.unit * plane.y[v],
      radius = radius_of(subject.size and subject.size.values[v])
        * (look.slices and not subject.size and PIE_SCALE or 1),
      colour = look.colour,
      shape = look.shape,
      slices = look.slices,
    }
  end
  return markers
end

---The vertices in the order of drawing, so that large and high values end on top.
---@param subject horo.Drawing
---@param markers horo.Marker[]
---@return integer[]
local function pile_order(subject, markers)
  local order, heights = {}, subject.colour and not subject.colour.looks and subject.colour.values or {}
  for v = 1, #markers do
    order[v] = v
  end
  table.sort(order, function(u, v)
    if markers[u].radius ~= markers[v].radius then return markers[u].radius < markers[v].radius end
    if heights[u] ~= heights[v] then return (heights[u] or -math.huge) < (heights[v] or -math.huge) end
    return u > v
  end)
  return order
end

---@param list any[]
---@param indices integer[]
---@return any[]
local function picked(list, indices)
  local items = {}
  for place, index in ipairs(indices) do
    items[place] = list[index]
  end
  return items
end

---@param page horo.Canvas
---@param plane horo.Plane
---@param origin horo.Placement
local function add_rings(page, plane, origin)
  for _, ring in ipairs(plane.rings or {}) do
    local path = canvas.polygon(origin.x, origin.y, origin.unit * ring.radius, CIRCLE)
    page:add { kind = "lines", name = "ring", colour = ring.label and "#C4D8E8" or canvas.DARK, width = 0.02, path }
  end
end

---The radii of the rings, along a line below them, where no vertex can hide the numbers.
---@param page horo.Canvas
---@param plane horo.Plane
---@param origin horo.Placement
---@param y number
local function add_ruler(page, plane, origin, y)
  local lines = page:add { kind = "lines", name = "ruler", colour = canvas.DARK, width = canvas.THIN }
  lines[1] = { origin.x, y, origin.x + origin.unit, y }
  local free_from = -math.huge
  for _, ring in ipairs(plane.rings) do
    local x, half_width = origin.x + origin.unit * ring.radius, canvas.text_width(ring.label) / 2
    lines[#lines + 1] = { x, y, x, y - TICK }
    if x - half_width >= free_from then
      page:write { text = ring.label, x = x, y = y - 0.3, align = "center", scale = canvas.SMALL_TEXT }
      free_from = x + half_width
    end
  end
  page:write { text = plane.ruler, x = origin.x - 0.3, y = y - 0.1, align = "right", scale = canvas.SMALL_TEXT }
end

---@param plane horo.Plane
---@param origin horo.Placement
---@param markers horo.Marker[]
---@return horo.PathFunction
local function paths_on_page(plane, origin, markers)
  return function(u, v)
    if not plane.path then return { markers[u].x, markers[u].y, markers[v].x, markers[v].y } end
    local path = plane.path(u, v)
    for index = 1, #path, 2 do
      path[index], path[index + 1] = origin.x + origin.unit * path[index], origin.y + origin.unit * path[index + 1]
    end
    return path
  end
end

---@param subject horo.Drawing
---@param width number
---@param height number
---@return horo.Canvas
function scene.compose(subject, width, height)
  local page, plane, title = canvas.new(), subject.plane, subject.options.title
  local radius_of, largest = choose_radii(subject, math.min(width, math.sqrt(width * height)))
  local room = margins(subject, largest)
  local origin = place_plane(plane, room, width, height)
  local markers = make_markers(subject, origin, radius_of)
  local order, path_of = pile_order(subject, markers), paths_on_page(plane, origin, markers)
  local frame = {
    left = 0,
    right = width - room.legend,
    bottom = plane.ruler and RULER_HEIGHT or 0,
    top = height - (title and TITLE_HEIGHT or 0),
  }
  if plane.adjustable then overlap.remove(markers, frame) end

  add_rings(page, plane, origin)
  edges.add(page, subject, markers, path_of)
  page:add_markers("vertices", picked(markers, order))
  edges.add_route(page, subject, markers, path_of)
  labels.add(page, subject, markers, order, frame)
  if plane.ruler then
    add_ruler(page, plane, origin, origin.y - origin.unit - room.bottom + RULER_HEIGHT - MARGIN)
  end
  if title then page:write { text = title, x = origin.x, y = height - 0.6 * TITLE_HEIGHT, align = "center" } end
  legend.add(
    { page = page, x = frame.right + MARGIN, y = frame.top - MARGIN, bottom = 2 * MARGIN },
    subject,
    radius_of
  )
  return page
end

return scene
