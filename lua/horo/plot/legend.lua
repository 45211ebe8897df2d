-- The column beside a drawing that explains its colours and sizes.
local axis = require "horo.plot.axis"
local canvas = require "horo.plot.canvas"
local drawing = require "horo.plot.drawing"
local style = require "horo.plot.style"
local text = require "horo.text"

local legend = {}

local LONGEST_TEXT, MOST_TICKS = 24, 8
local ROW, GAP, SWATCH_RADIUS = 0.45, 0.2, 0.13
local BAR_WIDTH, BAR_HEIGHT, BAR_SLICES, TICK = 0.35, 4, 64, 0.08

---@param value string|number
---@return string
local function caption(value)
  return type(value) == "number" and text.number("%.8g", value) or text.printable(text.shorten(value, LONGEST_TEXT))
end

---@param scale horo.Scale
---@return (string|number)[]
local function colour_entries(scale)
  if not scale.keys then return axis.round_values(scale.low, scale.high, MOST_TICKS) end
  local names = {}
  for place, key in ipairs(scale.keys) do
    names[place] = key.name
  end
  return names
end

---Up to three round values, largest first, each with about half the radius of the last.
---@param scale horo.Scale
---@return number[]
local function size_entries(scale)
  local entries = {}
  for _, share in ipairs { 1, 1 / 4, 1 / 16 } do
    local round = scale.high > 1e-300 and axis.round_step(scale.high * share / 2.49) or 0
    if round >= scale.low and round <= scale.high then entries[#entries + 1] = round end
  end
  return entries[1] and entries or { scale.high }
end

---@param scale? horo.Scale
---@param entries_of fun(scale: horo.Scale): (string|number)[]
---@param indent number
---@return number
local function part_width(scale, entries_of, indent)
  if not scale then return 0 end
  local width = canvas.text_width(caption(scale.title or ""))
  for _, entry in ipairs(entries_of(scale)) do
    width = math.max(width, indent + GAP + canvas.text_width(caption(entry)) * canvas.SMALL_TEXT)
  end
  return width + 2 * GAP
end

---The room that the legend takes; 0 if there is none.
---@param subject horo.Drawing
---@param largest number the radius of the largest vertex
---@return number
function legend.width(subject, largest)
  if not subject.options.legend then return 0 end
  return math.max(
    part_width(subject.colour, colour_entries, BAR_WIDTH),
    part_width(subject.size, size_entries, 2 * largest)
  )
end

---Where the next thing goes.
---@class horo.Pen
---@field page horo.Canvas
---@field x number
---@field y number
---@field bottom number

---@param pen horo.Pen
---@param scale horo.Scale
local function add_title(pen, scale)
  if not scale.title then return end
  pen.page:write { text = caption(scale.title), x = pen.x, y = pen.y - ROW / 2 }
  pen.y = pen.y - ROW - GAP / 2
end

---@param pen horo.Pen
---@param marker horo.Marker still without its place
---@param entry string|number
---@param width number of the column of markers
---@param height number
local function add_row(pen, marker, entry, width, height)
  marker.x, marker.y = pen.x + width / 2, pen.y - height / 2
  pen.page:add_markers("legend", { marker })
  pen.page:write { text = caption(entry), x = pen.x + width + GAP, y = marker.y, scale = canvas.SMALL_TEXT }
  pen.y = pen.y - height
end

---@param pen horo.Pen
---@param scale horo.Scale
local function add_keys(pen, scale)
  local room, count = math.floor((pen.y - pen.bottom) / (0.75 * ROW)), #scale.keys + scale.unlisted
  local shown = count <= room and #scale.keys or math.max(math.min(room - 1, #scale.keys), 0)
  local height = math.min(ROW, (pen.y - pen.bottom) / math.min(shown + 1, count))
  for place = 1, shown do
    local look = scale.keys[place].look
    local marker =
      { radius = SWATCH_RADIUS * height / ROW, colour = look.colour, shape = look.shape, slices = look.slices }
    add_row(pen, marker, scale.keys[place].name, BAR_WIDTH, height)
  end
  if shown == count then return end
  pen.page:write {
    text = ("%d more"):format(count - shown),
    x = pen.x,
    y = pen.y - height / 2,
    scale = canvas.SMALL_TEXT,
  }
  pen.y = pen.y - height
end

---@param pen horo.Pen
---@param scale horo.Scale
local function add_bar(pen, scale)
  local left, right, top = pen.x, pen.x + BAR_WIDTH, pen.y - GAP / 2
  local height = math.max(1, math.min(BAR_HEIGHT, top - pen.bottom))
  local bottom = top - height
  for slice = 0, BAR_SLICES - 1 do
    -- Each reaches to the top, under the next, so that no seam shows.
    local path = canvas.rectangle(left, bottom + height * slice / BAR_SLICES, right, top)
    pen.page:add { kind = "polygons", name = "bar", colour = style.ramp(slice / (BAR_SLICES - 1)), path }
  end
  local frame = pen.page:add { kind = "lines", name = "frame", colour = canvas.DARK, width = canvas.THIN }
  frame[1] = canvas.rectangle(left, bottom, right, top)
  for _, value in ipairs(colour_entries(scale)) do
    local y = bottom + height * drawing.fraction(scale, value)
    frame[#frame + 1] = { right, y, right + TICK, y }
    pen.page:write { text = caption(value), x = right + GAP, y = y, scale = canvas.SMALL_TEXT }
  end
  pen.y = bottom
end

---@param pen horo.Pen
---@param subject horo.Drawing
---@param radius_of? fun(size: number): number
function legend.add(pen, subject, radius_of)
  if not subject.options.legend then return end
  if subject.size then
    add_title(pen, subject.size)
    for _, value in ipairs(size_entries(subject.size)) do
      local marker = { radius = radius_of(value), colour = subject.colour and "#DDDDDD" or style.PLAIN_VERTEX }
      add_row(pen, marker, value, 2 * radius_of(subject.size.high), math.max(ROW, 2 * marker.radius + GAP / 2))
    end
    pen.y = pen.y - 2 * GAP
  end
  if not subject.colour then return end
  add_title(pen, subject.colour)
  if subject.colour.keys then
    add_keys(pen, subject.colour)
  else
    add_bar(pen, subject.colour)
  end
end

return legend
