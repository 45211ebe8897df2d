-- The edges and the route of a drawing, with their arrowheads.
local canvas = require "horo.plot.canvas"

local edges = {}

local MOST_ARROWS = 500
local ROUTE_WIDTH, BOLD = 0.06, 2.5

---@alias horo.PathFunction fun(u: integer, v: integer): number[] x, y, x, y, ... on the page

---The last place where a path is `distance` from its end, or nil if it is never that far.
---@param path number[]
---@param distance number
---@return number? x
---@return number? y
local function before_end(path, distance)
  local end_x, end_y, nearer = path[#path - 1], path[#path], 0
  for index = #path - 3, 1, -2 do
    local x, y = path[index], path[index + 1]
    local farther = math.sqrt((x - end_x) ^ 2 + (y - end_y) ^ 2)
    if farther >= distance then
      local share = (farther - distance) / (farther - nearer)
      return x + share * (path[index + 2] - x), y + share * (path[index + 3] - y)
    end
    nearer = farther
  end
end

---A triangle that points along a path to the edge of the marker at its end, if there is room.
---@param path number[]
---@param marker horo.Marker
---@param length number
---@return number[]?
local function arrowhead(path, marker, length)
  local tip_x, tip_y = before_end(path, canvas.reach(marker))
  local x, y = before_end(path, canvas.reach(marker) + length)
  if not x then return nil end
  local across_x, across_y = 0.38 * (y - tip_y), 0.38 * (tip_x - x)
  return { tip_x, tip_y, x + across_x, y + across_y, x - across_x, y - across_y, tip_x, tip_y }
end

---@param marker horo.Marker
---@return number[]
local function loop(marker)
  local radius = math.max(0.8 * marker.radius, 0.04)
  return canvas.polygon(marker.x + marker.radius, marker.y + marker.radius, radius, { corners = 24 })
end

---The more edges, the finer and paler they are, so that vertices stay in view.
---@param page horo.Canvas
---@param subject horo.Drawing
---@param markers horo.Marker[]
---@param path_of horo.PathFunction
function edges.add(page, subject, markers, path_of)
  local graph, has_arrows = subject.graph, subject.options.arrows
  if has_arrows == nil then has_arrows = graph.m <= MOST_ARROWS end
  local density = math.max(0, math.min(math.log(graph.m / 100, 10) / 2.5, 1))
  local grey = ("%02X"):format(math.floor(135 + 35 * density))
  local colour, width = "#" .. grey:rep(3), 0.02 - 0.014 * density
  local strata = { [colour] = page:add { kind = "lines", name = "edges", colour = colour, width = width } }
  local heads, own_colours =
    { kind = "polygons", name = "arrows", colour = "#666666" }, subject.colour and subject.colour.edge_colours or {}
  local own_width = subject.colour and subject.colour.has_bold_edges and BOLD * width or width
  for edge = 1, graph.m do
    local ink, u, v = own_colours[edge] or colour, graph:edge(edge)
    strata[ink] = strata[ink] or page:add { kind = "lines", name = "edges", colour = ink, width = own_width }
    local lines = strata[ink]
    lines[#lines + 1] = u == v and loop(markers[v]) or path_of(u, v)
    if graph.directed and has_arrows and u ~= v then
      heads[#heads + 1] = arrowhead(lines[#lines], markers[v], 0.2 - 0.2 * math.min(density, 0.5))
    end
  end
  page:add(heads)
end

---A heavy line on a white one, with an arrowhead in the middle of each hop that has room. Its
---vertices are ringed, to tell them from those that it only passes over.
---@param page horo.Canvas
---@param subject horo.Drawing
---@param markers horo.Marker[]
---@param path_of horo.PathFunction
function edges.add_route(page, subject, markers, path_of)
  local route = subject.route
  local colour = subject.colour and subject.colour.looks and "#000000" or "#D55E00"
  local casing = page:add { kind = "lines", name = "casing", colour = "#FFFFFF", width = 1.8 * ROUTE_WIDTH }
  local lines = page:add { kind = "lines", name = "route", colour = colour, width = ROUTE_WIDTH }
  local heads = page:add { kind = "polygons", name = "route_arrows", colour = colour }
  for hop = 1, #route - 1 do
    local from, to = markers[route[hop]], markers[route[hop + 1]]
    local distance, length = math.sqrt((to.x - from.x) ^ 2 + (to.y - from.y) ^ 2), 5 * ROUTE_WIDTH
    local spare = distance - from.radius - to.radius - length
    lines[hop] = path_of(route[hop], route[hop + 1])
    casing[hop] = lines[hop]
    if spare > 0 then heads[#heads + 1] = arrowhead(lines[hop], { radius = to.radius + spare / 2 }, length) end
  end
  local rings, stops = {}, {}
  for place, v in ipairs(route) do
    local stop = markers[v]
    stops[place], rings[place] =
      stop,
      { x = stop.x, y = stop.y, radius = stop.radius + 0.7 * ROUTE_WIDTH, colour = colour, shape = stop.shape }
  end
  page:add_markers("rings", rings, colour)
  page:add_markers("stops", stops)
end

return edges
