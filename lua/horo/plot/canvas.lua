-- Lines, polygons, dots and text at places on a page. Every length is in centimetres.
local text = require "horo.text"

local canvas = {}

---Things that are drawn alike. Later strata cover earlier ones, and text covers all.
---@class horo.Stratum
---@field kind "lines"|"polygons"|"dots"
---@field name string for the script
---@field colour? string
---@field border? string of polygons
---@field width? number of lines and borders
---@field dashed? boolean of lines
---@field [integer] number[]|horo.Marker x, y, x, y, ...; or a dot

---@class horo.Marker
---@field x number
---@field y number
---@field radius number of a circle of the same area
---@field colour string
---@field shape? horo.Shape
---@field slices? horo.Slice[] in place of the colour, a pie

---@alias horo.Slice { colour: string, share: number }

---@class horo.Words
---@field text string|number
---@field x number
---@field y number of the middle of the line
---@field align? "left"|"center"|"right"
---@field colour? string
---@field scale? number against the figure's other text
---@field turned? boolean written upwards

---@class horo.Canvas
---@field strata horo.Stratum[]
---@field texts horo.Words[]
local Canvas = {}
Canvas.__index = Canvas

canvas.DARK = "#333333"
canvas.THIN = 0.015
canvas.SMALL_TEXT = 0.85

local CHARACTER_WIDTH = 0.19

---@return horo.Canvas
function canvas.new() return setmetatable({ strata = {}, texts = {} }, Canvas) end

---A guess, since the fonts are gnuplot's.
---@param words string|number
---@return number
function canvas.text_width(words) return text.width(tostring(words)) * CHARACTER_WIDTH end

---A closed path round a regular polygon.
---@param x number
---@param y number
---@param radius number to its corners
---@param shape horo.Shape
---@return number[]
function canvas.polygon(x, y, radius, shape)
  local path = {}
  for corner = 0, shape.corners do
    local angle = 2 * math.pi * ((shape.turn or 0) + corner / shape.corners)
    path[#path + 1], path[#path + 2] = x + radius * math.cos(angle), y + radius * math.sin(angle)
  end
  return path
end

---A closed path round a rectangle.
---@param left number
---@param bottom number
---@param right number
---@param top number
---@return number[]
function canvas.rectangle(left, bottom, right, top)
  return { left, bottom, right, bottom, right, top, left, top, left, bottom }
end

---The distance from a marker's middle to its farthest point.
---@param marker horo.Marker
---@return number
function canvas.reach(marker)
  local corners = marker.shape and marker.shape.corners
  if not corners then return marker.radius end
  return marker.radius * math.sqrt(2 * math.pi / (corners * math.sin(2 * math.pi / corners)))
end

---Puts a stratum on top, and returns it.
---@param stratum horo.Stratum
---@return horo.Stratum
function Canvas:add(stratum)
  self.strata[#self.strata + 1] = stratum
  return stratum
end

---@param words horo.Words
function Canvas:write(words)
  words.align, words.colour, words.scale = words.align or "left", words.colour or "#000000", words.scale or 1
  self.texts[#self.texts + 1] = words
end

local PIE_CORNERS = 32

---Closed paths round the slices of a pie, anticlockwise from the top.
---@param marker horo.Marker
---@return number[][]
local function wedges(marker)
  local paths, start = {}, 1 / 4
  for place, slice in ipairs(marker.slices) do
    local path, steps = { marker.x, marker.y }, math.ceil(PIE_CORNERS * slice.share)
    for step = 0, steps do
      local angle = 2 * math.pi * (start + slice.share * step / steps)
      path[#path + 1], path[#path + 2] =
        marker.x + marker.radius * math.cos(angle), marker.y + marker.radius * math.sin(angle)
    end
    paths[place], start = table.move(path, 1, 2, #path + 1, path), start + slice.share
  end
  return paths
end

---Outlined markers. Only circles are gnuplot's own, since its other shapes differ between formats.
---@param name string
---@param markers horo.Marker[]
---@param border? string dark by default
function Canvas:add_markers(name, markers, border)
  border = border or canvas.DARK
  local dots, alike = self:add { kind = "dots", name = name }, {}
  ---@param path table
  ---@param colour string
  ---@param shape? horo.Shape
  ---@param outline number
  local function add_polygon(path, colour, shape, outline)
    local look = ("%s %s"):format(colour, shape)
    alike[look] = alike[look]
      or self:add { kind = "polygons", name = name, colour = colour, border = border, width = outline }
    table.insert(alike[look], path)
  end
  for _, marker in ipairs(markers) do
    local outline = math.min(canvas.THIN, marker.radius / 5)
    if marker.slices then
      for place, path in ipairs(wedges(marker)) do
        add_polygon(path, marker.slices[place].colour, nil, outline)
      end
    elseif marker.shape and marker.shape.corners then
      add_polygon(
        canvas.polygon(marker.x, marker.y, canvas.reach(marker), marker.shape),
        marker.colour,
        marker.shape,
        outline
      )
    else
      dots[#dots + 1] = { x = marker.x, y = marker.y, radius = marker.radius, colour = border }
      dots[#dots + 1] = { x = marker.x, y = marker.y, radius = marker.radius - outline, colour = marker.colour }
    end
  end
end

return canvas
