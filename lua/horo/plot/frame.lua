-- Axes and their captions on a canvas, for figures that gnuplot's own charts cannot draw.
-- Every length is in centimetres.
local axis = require "horo.plot.axis"
local canvas = require "horo.plot.canvas"
local text = require "horo.text"

local frames = {}

local MARGIN, LINE, TICK, LONGEST_NAME = 0.25, 0.5, 0.1, 24
local LEAST_SCALE, NAME_HEIGHT, SKIPPING_GAP = 0.55, 0.36, 0.7

---@class horo.Frame: horo.Area
---@field page horo.Canvas
local Frame = {}
Frame.__index = Frame

---@param name string|number
---@return string
function frames.caption(name) return (text.printable(text.shorten(tostring(name), LONGEST_NAME))) end

---The room that the labels of ticks need across their axis.
---@param ticks horo.Tick[]
---@param upright? boolean whether they are written along it
---@return number
function frames.room(ticks, upright)
  local room = 0
  for _, tick in ipairs(ticks) do
    room = math.max(
      room,
      (upright and NAME_HEIGHT or canvas.text_width(tick.label)) * (ticks.scale or canvas.SMALL_TEXT)
    )
  end
  return room + 2 * TICK
end

---Ticks for names in equal slots, at 0.5, 1.5 and so on. The text shrinks to fit; past that there is no
---tick, unless `may_skip`. Along the bottom, names are turned if they are wider than their slots.
---@param names (string|number)[]
---@param length number of the axis
---@param may_skip? boolean whether every second name, or fewer, will do
---@return { [integer]: horo.Tick, scale: number, turned: boolean }
function frames.name_ticks(names, length, may_skip)
  local slot = length / #names
  local stride = slot >= LEAST_SCALE * NAME_HEIGHT and 1 or math.floor(axis.round_step(SKIPPING_GAP / slot))
  local ticks = { scale = math.min(canvas.SMALL_TEXT, stride * slot / NAME_HEIGHT) }
  for place = stride, (stride == 1 or may_skip) and #names or 0, stride do
    ticks[#ticks + 1] = { place = place - 0.5, label = frames.caption(names[place]) }
    ticks.turned = ticks.turned or canvas.text_width(ticks[#ticks].label) * ticks.scale > 0.9 * stride * slot
  end
  return ticks
end

---The area that is left for the data, beside the titles and the given room for ticks and a legend.
---@param titles { title: string?, xlabel: string?, ylabel: string? }
---@param width number
---@param height number
---@param room { left: number, bottom: number, right: number? }
---@return horo.Frame
function frames.new(titles, width, height, room)
  local left = MARGIN + room.left + (titles.ylabel and LINE or 0)
  local bottom = MARGIN + room.bottom + (titles.xlabel and LINE or 0)
  return setmetatable({
    page = canvas.new(),
    titles = titles,
    room = room,
    left = left,
    bottom = bottom,
    right = math.max(width - MARGIN - (room.right or MARGIN), left + LINE),
    top = math.max(height - MARGIN - (titles.title and 1.4 * LINE or 0), bottom + LINE),
  }, Frame)
end

---Says which values the sides of the frame stand for.
---@param x horo.Axis
---@param y horo.Axis
function Frame:span(x, y)
  self.x_axis, self.y_axis = x, y
end

---@param value number
---@return number
function Frame:x(value)
  return self.left + (self.right - self.left) * (value - self.x_axis.low) / (self.x_axis.high - self.x_axis.low)
end

---@param value number
---@return number
function Frame:y(value)
  return self.bottom + (self.top - self.bottom) * (value - self.y_axis.low) / (self.y_axis.high - self.y_axis.low)
end

---@param ticks { [integer]: horo.Tick, scale: number?, turned: boolean? }
---@param is_ruled? boolean whether to draw the axis and its ticks too
function Frame:label_bottom(ticks, is_ruled)
  local lines, y = self.page:add { kind = "lines", name = "axis", colour = "#000000", width = 0.02 }, self.bottom
  lines[1] = is_ruled and { self.left, y, self.right, y } or nil
  for _, tick in ipairs(ticks) do
    local x = self:x(tick.place)
    lines[#lines + 1] = is_ruled and { x, y, x, y - TICK } or nil
    self.page:write {
      text = tick.label,
      x = x,
      y = y - 1.5 * TICK - (ticks.turned and 0 or NAME_HEIGHT / 2),
      align = ticks.turned and "right" or "center",
      scale = ticks.scale or canvas.SMALL_TEXT,
      turned = ticks.turned,
    }
  end
end

---@param ticks { [integer]: horo.Tick, scale: number? }
---@param is_ruled? boolean whether to draw the axis and its ticks too
function Frame:label_left(ticks, is_ruled)
  local lines, x = self.page:add { kind = "lines", name = "axis", colour = "#000000", width = 0.02 }, self.left
  lines[1] = is_ruled and { x, self.bottom, x, self.top } or nil
  for _, tick in ipairs(ticks) do
    local y = self:y(tick.place)
    lines[#lines + 1] = is_ruled and { x, y, x - TICK, y } or nil
    self.page:write {
      text = tick.label,
      x = x - 1.5 * TICK,
      y = y,
      align = "right",
      scale = ticks.scale or canvas.SMALL_TEXT,
    }
  end
end

---Writes the titles, and returns the page.
---@return horo.Canvas
function Frame:finish()
  local x, y = (self.left + self.right) / 2, (self.bottom + self.top) / 2
  for _, words in ipairs {
    { text = self.titles.title, x = x, y = self.top + 0.9 * LINE },
    { text = self.titles.xlabel, x = x, y = self.bottom - self.room.bottom - 0.6 * LINE },
    { text = self.titles.ylabel, x = self.left - self.room.left - 0.6 * LINE, y = y, turned = true },
  } do
    words.align = "center"
    if words.text then self.page:write(words) end
  end
  return self.page
end

return frames
