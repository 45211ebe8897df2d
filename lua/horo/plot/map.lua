-- A road map: edges coloured by the class of their ends, with a route and a few marked vertices on top.
local canvas = require "horo.plot.canvas"
local errors = require "horo.errors"
local flat = require "horo.plot.flat"
local legend = require "horo.plot.legend"
local queries = require "horo.routing.queries"
local text = require "horo.text"

local MARGIN, TITLE_HEIGHT, WIDTH, LEAST_HEIGHT = 0.3, 0.7, 16, 5
local BACKGROUND, ROUTE_WIDTH, MARK_RADIUS = "#CCCCCC", 0.05, 0.12
-- Edges shorter than this cannot be told apart, and a city has several for each such cell.
local CELL = 0.02
local MOST_DOTS = 5000

---@class horo.MapOptions: horo.PageOptions
---@field layout? number[][] { x, y } for each vertex (default: the attributes x and y, or else force-directed)
---@field latitude? number in degrees, if x and y are longitude and latitude
---@field crop? boolean show only the coloured part (default false)
---@field legend? boolean whether to draw one (default true)

---@class horo.Map
---@field graph horo.Graph
---@field options horo.MapOptions
---@field classes { name: string, look: horo.Look }[] an edge takes the later class of its two ends
---@field class_of table<integer, integer> by vertex
---@field caption? string of the legend
---@field route? integer[]
---@field marks { name: string, look: horo.Look, vertices: integer[] }[]

---@param map horo.Map
---@return number[] x
---@return number[] y
local function positions(map)
  local x, y = queries.coordinates(map.graph)
  if map.options.layout or not x then
    local plane = flat.plane(map.graph, { layout = map.options.layout, seed = 1 })
    x, y = plane.x, plane.y
  end
  -- Quartered, so that no extent overflows.
  return (x * (math.cos(math.rad(map.options.latitude or 0)) / 4)):totable(), (y / 4):totable()
end

---@alias horo.Box { left: number, bottom: number, width: number, height: number }

---@param map horo.Map
---@param x number[]
---@param y number[]
---@return horo.Box
local function box_of(map, x, y)
  local left, right, bottom, top = math.huge, -math.huge, math.huge, -math.huge
  for v = 1, map.graph.n do
    if map.class_of[v] or not map.options.crop or not next(map.class_of) then
      left, right = math.min(left, x[v]), math.max(right, x[v])
      bottom, top = math.min(bottom, y[v]), math.max(top, y[v])
    end
  end
  local pad = math.max(right - left, top - bottom) * (map.options.crop and 0.05 or 0.001)
  pad = pad > 1e-300 and pad or 1
  return {
    left = left - pad,
    bottom = bottom - pad,
    width = right - left + 2 * pad,
    height = top - bottom + 2 * pad,
  }
end

---The map as the legend takes it.
---@param map horo.Map
---@return horo.Drawing
local function legend_of(map)
  local keys = table.move(map.classes, 1, #map.classes, 1, {})
  for _, mark in ipairs(map.marks) do
    keys[#keys + 1] = #mark.vertices > 0 and mark or nil
  end
  return { options = map.options, colour = { keys = keys, unlisted = 0, title = map.caption } }
end

---@param page horo.Canvas
---@param map horo.Map
---@param x table<integer, number> on the page, for the vertices in view
---@param y table<integer, number>
---@param spacing number between vertices, if they were evenly spread
local function add_edges(page, map, x, y, spacing)
  local width = math.max(0.012, math.min(spacing / 7, 0.04))
  local strata = { [0] = page:add { kind = "lines", name = "roads", colour = BACKGROUND, width = 0.7 * width } }
  for class = #map.classes, 1, -1 do
    strata[class] =
      page:add { kind = "lines", name = "reached", colour = map.classes[class].look.colour, width = width }
  end
  local drawn, class_of, ending_at = {}, map.class_of, {}
  ---gnuplot pays by the line, so an edge prolongs one where it can.
  ---@param stratum number[][]
  ---@param from integer the key of u's place
  ---@param to integer
  ---@param u integer
  ---@param v integer
  local function join(stratum, from, to, u, v)
    if not ending_at[from] and ending_at[to] then
      from, to, u, v = to, from, v, u
    end
    local line = ending_at[from] or { x[u], y[u] }
    if #line == 2 then stratum[#stratum + 1] = line end
    line[#line + 1], line[#line + 2] = x[v], y[v]
    ending_at[from], ending_at[to] = nil, line
  end
  for u, v in map.graph:edges() do
    if x[u] and x[v] then
      local class = class_of[u] and class_of[v] and math.max(class_of[u], class_of[v]) or 0
      local from, to = x[u] // CELL << 13 | y[u] // CELL, x[v] // CELL << 13 | y[v] // CELL
      local key = class << 52 | math.min(from, to) << 26 | math.max(from, to)
      if from ~= to and not drawn[key] then
        drawn[key] = true
        join(strata[class], class << 26 | from, class << 26 | to, u, v)
      end
    end
  end
end

---@param page horo.Canvas
---@param map horo.Map
---@param x table<integer, number>
---@param y table<integer, number>
---@param spacing number
local function add_dots(page, map, x, y, spacing)
  local dots = page:add { kind = "dots", name = "vertices" }
  for v = 1, map.graph.n do
    local class = map.classes[map.class_of[v]]
    dots[#dots + 1] = class
      and x[v]
      and { x = x[v], y = y[v], radius = math.min(spacing / 4, 0.08), colour = class.look.colour }
  end
end

---@param page horo.Canvas
---@param map horo.Map
---@param x table<integer, number>
---@param y table<integer, number>
local function add_route_and_marks(page, map, x, y)
  local line, markers = {}, {}
  for _, v in ipairs(map.route or {}) do
    line[#line + 1], line[#line + 2] = x[v], y[v]
  end
  if #line > 2 then
    page:add { kind = "lines", name = "casing", colour = "#FFFFFF", width = 1.8 * ROUTE_WIDTH, line }
    page:add { kind = "lines", name = "route", colour = "#000000", width = ROUTE_WIDTH, line }
  end
  for _, mark in ipairs(map.marks) do
    for _, v in ipairs(mark.vertices) do
      markers[#markers + 1] = x[v]
        and { x = x[v], y = y[v], radius = MARK_RADIUS, colour = mark.look.colour, shape = mark.look.shape }
    end
  end
  page:add_markers("marks", markers)
end

---@param map horo.Map
---@return horo.Sketch
return function(map)
  if map.graph.n == 0 then errors.raise "there is nothing to draw: the graph has no vertices" end
  local x, y = positions(map)
  local box, key, title = box_of(map, x, y), legend_of(map), map.options.title
  local beside, above = legend.width(key, 0) + 2 * MARGIN, (title and TITLE_HEIGHT or 0) + 2 * MARGIN

  ---@param width number
  ---@param height number
  ---@return horo.Canvas
  local function compose(width, height)
    local across, up = math.max(width - beside, 0.5), math.max(height - above, 0.5)
    local unit = math.min(across / box.width, up / box.height)
    local left, bottom = MARGIN + (across - unit * box.width) / 2, MARGIN + (up - unit * box.height) / 2
    local page, page_x, page_y, count = canvas.new(), {}, {}, 0
    for v = 1, map.graph.n do
      local right, high = x[v] - box.left, y[v] - box.bottom
      if right >= 0 and right <= box.width and high >= 0 and high <= box.height then
        page_x[v], page_y[v], count = left + unit * right, bottom + unit * high, count + 1
      end
    end
    local spacing = unit * math.max(box.width, box.height) / math.sqrt(count)
    add_edges(page, map, page_x, page_y, spacing)
    if count <= MOST_DOTS then add_dots(page, map, page_x, page_y, spacing) end
    add_route_and_marks(page, map, page_x, page_y)
    local middle = map.options.legend and width / 2 or MARGIN + across / 2
    if title then page:write { text = title, x = middle, y = height - 0.6 * TITLE_HEIGHT, align = "center" } end
    legend.add({ page = page, x = across + 2 * MARGIN, y = MARGIN + up, bottom = MARGIN }, key)
    return page
  end

  local natural = ((map.options.width or WIDTH) - beside) * math.min(box.height / box.width, 1.25) + above
  return {
    compose = compose,
    content = "a map of " .. text.count(map.graph.n, "vertex", "vertices"),
    height = math.ceil(10 * math.max(natural, LEAST_HEIGHT)) / 10,
  }
end
