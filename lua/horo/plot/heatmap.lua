-- A matrix as coloured cells, with its first row on top.
local canvas = require "horo.plot.canvas"
local check = require "horo.check"
local drawing = require "horo.plot.drawing"
local errors = require "horo.errors"
local frames = require "horo.plot.frame"
local legend = require "horo.plot.legend"
local style = require "horo.plot.style"
local text = require "horo.text"

local MOST_CELLS, SHADES, SEAM = 250, 63, 0.01
local VALUE_SCALE, VALUE_HEIGHT, MOST_VALUES = 0.75, 0.32, 900

---@param matrix horo.Numbers[]
---@return number[][] rows
---@return number low
---@return number high
local function check_matrix(matrix)
  local rows, low, high = {}, math.huge, -math.huge
  for i, row in ipairs(matrix) do
    rows[i] = check.numbers("row " .. i, row)
    if #rows[i] ~= #rows[1] then
      errors.raise("row %d has %s, but row 1 has %d", i, text.count(#rows[i], "value"), #rows[1])
    end
    for _, value in ipairs(rows[i]) do
      if check.is_finite(value) then
        low, high = math.min(low, value + 0.0), math.max(high, value + 0.0)
      end
    end
  end
  if low > high then errors.raise "there is nothing to draw: the matrix has no finite number" end
  return rows, low, high
end

---@param given? (string|number)[]
---@param count integer
---@param noun "rows"|"columns"
---@return (string|number)[]
local function check_names(given, count, noun)
  if given and #given ~= count then
    errors.raise("the matrix has %s, but %d are named", text.count(count, noun:sub(1, -2)), #given)
  end
  local names = {}
  for place = 1, count do
    names[place] = given and check.argument(("%s[%d]"):format(noun, place), given[place], check.label) or place
  end
  return names
end

---The colour of the mean of the finite values in a block of cells.
---@param rows number[][]
---@param block { top: integer, bottom: integer, left: integer, right: integer } the entries after the first of each
---@param scale horo.Scale
---@return string
local function block_colour(rows, block, scale)
  local sum, count = 0, 0
  for i = block.top + 1, block.bottom do
    for j = block.left + 1, block.right do
      if check.is_finite(rows[i][j]) then
        sum, count = sum + drawing.fraction(scale, rows[i][j]), count + 1
      end
    end
  end
  return count > 0 and style.ramp((SHADES * sum / count + 0.5) // 1 / SHADES) or style.NO_VALUE
end

---Cells of one colour in a row are drawn as one. Each has a border, or a seam would show.
---@param frame horo.Frame
---@param rows number[][]
---@param scale horo.Scale
local function add_cells(frame, rows, scale)
  local strata, down, across = {}, math.ceil(#rows / MOST_CELLS), math.ceil(#rows[1] / MOST_CELLS)
  for top = 0, #rows - 1, down do
    local bottom, start, previous = math.min(top + down, #rows), 0, nil
    for left = 0, #rows[1] - 1, across do
      local right = math.min(left + across, #rows[1])
      local colour = block_colour(rows, { top = top, bottom = bottom, left = left, right = right }, scale)
      strata[colour] = strata[colour]
        or frame.page:add { kind = "polygons", name = "cells", colour = colour, border = colour, width = SEAM }
      start = colour == previous and start or left
      strata[colour][#strata[colour] + (colour == previous and 0 or 1)] =
        canvas.rectangle(frame:x(start), frame:y(bottom), frame:x(right), frame:y(top))
      previous = colour
    end
  end
end

---@param frame horo.Frame
---@param rows number[][]
---@param scale horo.Scale
---@param always? boolean whether to write them even if they do not fit
local function add_values(frame, rows, scale, always)
  local texts, widest = {}, 0
  for i, row in ipairs(rows) do
    for j, value in ipairs(row) do
      if value == value then
        local words = text.number(value % 1 == 0 and "%.7g" or "%.3g", value)
        local colour = check.is_finite(value) and style.ink(style.ramp(drawing.fraction(scale, value))) or nil
        texts[#texts + 1] =
          { text = words, x = frame:x(j - 0.5), y = frame:y(i - 0.5), align = "center", colour = colour }
        widest = math.max(widest, canvas.text_width(words) + SEAM)
      end
    end
  end
  local fit = math.min((frame:x(1) - frame:x(0)) / widest, (frame:y(0) - frame:y(1)) / VALUE_HEIGHT)
  for _, words in ipairs((always or fit >= VALUE_SCALE) and texts or {}) do
    words.scale = math.max(math.min(VALUE_SCALE, 0.9 * fit), 0.1)
    frame.page:write(words)
  end
end

---A square matrix is drawn square, in the middle of the room.
---@param frame horo.Frame
local function make_square(frame)
  local spare = (frame.right - frame.left - (frame.top - frame.bottom)) / 2
  if spare > 0 then
    frame.left, frame.right = frame.left + spare, frame.right - spare
  else
    frame.bottom, frame.top = frame.bottom - spare, frame.top + spare
  end
end

---@param matrix horo.Numbers[]
---@param options horo.HeatmapOptions
---@return horo.Sketch
return function(matrix, options)
  local rows, low, high = check_matrix(matrix)
  local row_names, column_names =
    check_names(options.rows, #rows, "rows"), check_names(options.columns, #rows[1], "columns")
  local range = options.range or { low, high }
  local scale = { low = range[1], high = range[2], title = options.color_label }
  local subject = { options = options, colour = scale }

  ---@param width number
  ---@param height number
  ---@return horo.Canvas
  local function compose(width, height)
    local frame, left, bottom = nil, {}, {}
    -- The room for names depends on their size, and that on the room.
    for _ = 1, 2 do
      local room = {
        left = frames.room(left),
        bottom = frames.room(bottom, not bottom.turned),
        right = legend.width(subject, 0),
      }
      frame = frames.new(options, width, height, room)
      if #rows == #rows[1] then make_square(frame) end
      if not left.scale then
        left = frames.name_ticks(row_names, frame.top - frame.bottom, true)
        bottom = frames.name_ticks(column_names, frame.right - frame.left, true)
      end
    end
    frame:span({ low = 0, high = #rows[1] }, { low = #rows, high = 0 })
    add_cells(frame, rows, scale)
    if options.values or options.values == nil and #rows * #rows[1] <= MOST_VALUES then
      add_values(frame, rows, scale, options.values)
    end
    frame:label_left(left)
    frame:label_bottom(bottom)
    legend.add({ page = frame.page, x = frame.right + 0.3, y = frame.top, bottom = frame.bottom }, subject)
    return frame:finish()
  end
  return { compose = compose, content = ("%d by %d cells"):format(#rows, #rows[1]), height = 12 }
end
