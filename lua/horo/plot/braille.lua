-- A sketch as text. Lines are Braille patterns, with 2 by 4 dots in a character, and markers are symbols.
local text = require "horo.text"

local CELL_WIDTH, CELL_HEIGHT = 0.17, 0.34 -- in centimetres, so that small text takes the room it expects
local DOT = CELL_WIDTH / 2
local LARGEST_SYMBOL = 0.6 -- a wider polygon is shaded
local BLANK_PATTERN = 0x2800

-- Both go by a dot's row and column in its character. Shading sets a dot if its ink exceeds the threshold.
local BITS = { [0] = { [0] = 0x01, 0x08 }, { [0] = 0x02, 0x10 }, { [0] = 0x04, 0x20 }, { [0] = 0x40, 0x80 } }
local THRESHOLDS = { [0] = { [0] = 0.04, 0.44 }, { [0] = 0.64, 0.24 }, { [0] = 0.14, 0.54 }, { [0] = 0.74, 0.34 } }
local SYMBOL_BY_CORNERS = { [3] = "▲", [4] = "■", [5] = "◆", [6] = "★" }

---@class horo.Screen
---@field columns integer
---@field rows integer
---@field [integer] { dots: integer?, symbol: string?, colour: string?, is_letter: boolean? } row by row, from 0

---@param screen horo.Screen
---@param column integer
---@param row integer
---@return table cell one that is never shown, if the place is off the screen
local function cell_at(screen, column, row)
  if column < 0 or column >= screen.columns or row < 0 or row >= screen.rows then return {} end
  local place = row * screen.columns + column
  screen[place] = screen[place] or {}
  return screen[place]
end

---@param screen horo.Screen
---@param x number
---@param y number
---@return integer across in dots
---@return integer down
local function dot_of(screen, x, y) return math.floor(x / DOT), 4 * screen.rows - 1 - math.floor(y / DOT) end

---@param screen horo.Screen
---@param across integer
---@param down integer
---@param colour? string nil clears the dot
local function set_dot(screen, across, down, colour)
  local cell, bit = cell_at(screen, across // 2, down // 4), BITS[down % 4][across % 2]
  cell.dots = colour and (cell.dots or 0) | bit or (cell.dots or 0) & ~bit
  if not cell.symbol then cell.colour = colour or cell.colour end
end

---@param screen horo.Screen
---@param x number
---@param y number
---@param symbol string
---@param colour string
local function set_symbol(screen, x, y, symbol, colour)
  local across, down = dot_of(screen, x, y)
  local cell = cell_at(screen, across // 2, down // 4)
  cell.symbol, cell.colour = symbol, colour
end

---@param screen horo.Screen
---@param path number[]
---@param colour string
local function draw_path(screen, path, colour)
  for index = 1, #path - 3, 2 do
    local x, y, next_x, next_y = table.unpack(path, index, index + 3)
    local steps = math.max(1, math.ceil(math.max(math.abs(next_x - x), math.abs(next_y - y)) / DOT))
    for step = 0, steps do
      local across, down = dot_of(screen, x + (next_x - x) * step / steps, y + (next_y - y) * step / steps)
      set_dot(screen, across, down, colour)
    end
  end
end

---@param colour string such as "#0072B2"
---@return integer red
---@return integer green
---@return integer blue
local function channels(colour)
  local bits = tonumber(colour:sub(2), 16) or 0
  return bits >> 16 & 255, bits >> 8 & 255, bits & 255
end

---@param path number[] closed
---@param y number
---@return number[] xs at which it crosses that height, ascending
local function crossings(path, y)
  local xs = {}
  for index = 1, #path - 3, 2 do
    local from_x, from_y, to_x, to_y = table.unpack(path, index, index + 3)
    if (from_y <= y) ~= (to_y <= y) then xs[#xs + 1] = from_x + (to_x - from_x) * (y - from_y) / (to_y - from_y) end
  end
  table.sort(xs)
  return xs
end

---@param path number[]
---@param first integer 1 for x, 2 for y
---@return number least
---@return number greatest
local function extent(path, first)
  local least, greatest = math.huge, -math.huge
  for index = first, #path, 2 do
    least, greatest = math.min(least, path[index]), math.max(greatest, path[index])
  end
  return least, greatest
end

---The darker the colour, the more dots are set.
---@param screen horo.Screen
---@param path number[]
---@param colour string
local function shade(screen, path, colour)
  local red, green, blue = channels(colour)
  local ink, bottom, top = 1 - (0.3 * red + 0.59 * green + 0.11 * blue) / 255, extent(path, 2)
  for up = math.floor(bottom / DOT), math.floor(top / DOT) do
    local xs, down = crossings(path, (up + 0.5) * DOT), 4 * screen.rows - 1 - up
    for index = 1, #xs - 1, 2 do
      for across = math.ceil(xs[index] / DOT - 0.5), math.floor(xs[index + 1] / DOT - 0.5) do
        set_dot(screen, across, down, ink > THRESHOLDS[down % 4][across % 2] and colour or nil)
      end
    end
  end
end

---@param screen horo.Screen
---@param path number[]
---@param stratum horo.Stratum
local function draw_polygon(screen, path, stratum)
  local left, right = extent(path, 1)
  local bottom, top = extent(path, 2)
  if stratum.border and math.max(right - left, top - bottom) <= LARGEST_SYMBOL then
    local symbol = SYMBOL_BY_CORNERS[#path // 2 - 1] or "●"
    set_symbol(screen, (left + right) / 2, (bottom + top) / 2, symbol, stratum.colour)
  else
    shade(screen, path, stratum.colour)
  end
end

---@type table<string, fun(screen: horo.Screen, item: table, stratum: horo.Stratum)>
local DRAW = {
  lines = function(screen, path, stratum) draw_path(screen, path, stratum.colour) end,
  polygons = draw_polygon,
  dots = function(screen, dot) set_symbol(screen, dot.x, dot.y, "●", dot.colour) end,
}

---Each takes one cell, since a wide or a combining letter would shift its row.
---@param words string|number
---@return string[]
local function letters_of(words)
  local letters = {}
  for letter in text.printable(tostring(words)):gmatch(utf8.charpattern) do
    letters[#letters + 1] = text.width(letter) == 1 and letter or text.width(letter) == 2 and "?" or nil
  end
  return letters
end

---@param screen horo.Screen
---@param words horo.Words
---@param count integer of letters
---@return table[] cells for them, with one more at 0 and at the end
local function cells_for(screen, words, count)
  local across, down = dot_of(screen, words.x, words.y)
  local before, cells = ({ left = 0, center = count // 2, right = count - 1 })[words.align], {}
  local first = math.max(0, math.min(across // 2 - before, screen.columns - count))
  for place = 0, count + 1 do
    cells[place] = words.turned and cell_at(screen, across // 2, down // 4 - count + before + place)
      or cell_at(screen, first + place - 1, down // 4)
  end
  return cells
end

---Words that would run into others are left out. Those that cover a marker take its colour.
---@param screen horo.Screen
---@param words horo.Words
local function write(screen, words)
  local letters, colour = letters_of(words.text), nil
  local cells = cells_for(screen, words, #letters)
  for place = 0, #letters + 1 do
    if cells[place].is_letter then return end
    colour = letters[place] and cells[place].symbol and cells[place].colour or colour
  end
  for place, letter in ipairs(letters) do
    cells[place].symbol, cells[place].colour, cells[place].is_letter = letter, colour, true
  end
end

---Greys take the terminal's own colour, which suits a dark background as well as a light one.
---@param colour? string
---@return string
local function escape_code(colour)
  local red, green, blue = channels(colour or "#000000")
  if math.max(red, green, blue) - math.min(red, green, blue) < 24 then
    return red > 127 and "\27[0;2m" or "\27[0m"
  end
  return ("\27[0;38;5;%dm"):format(16 + 36 * ((red + 25) // 51) + 6 * ((green + 25) // 51) + (blue + 25) // 51)
end

---@param screen horo.Screen
---@param row integer
---@param is_coloured boolean
---@return string
local function row_text(screen, row, is_coloured)
  local parts, plain = {}, escape_code()
  local current = plain
  for column = 0, screen.columns - 1 do
    local cell = cell_at(screen, column, row)
    local symbol = cell.symbol or (cell.dots or 0) > 0 and utf8.char(BLANK_PATTERN + cell.dots) or " "
    local code = is_coloured and symbol ~= " " and escape_code(cell.colour) or current
    parts[#parts + 1], current = (code ~= current and code or "") .. symbol, code
  end
  return table.concat(parts):gsub(" +$", "") .. (current ~= plain and plain or "")
end

---O(the characters, and the lengths and areas that are drawn).
---@param sketch horo.Sketch
---@param size horo.TextSize
---@return string
return function(sketch, size)
  local screen, lines = { columns = size.columns, rows = size.rows }, {}
  local canvas = sketch.compose(size.columns * CELL_WIDTH, size.rows * CELL_HEIGHT)
  for _, stratum in ipairs(canvas.strata) do
    for _, item in ipairs(stratum) do
      DRAW[stratum.kind](screen, item, stratum)
    end
  end
  for _, words in ipairs(canvas.texts) do
    write(screen, words)
  end
  for row = 0, size.rows - 1 do
    lines[row + 1] = row_text(screen, row, size.is_coloured)
  end
  return table.concat(lines, "\n") .. "\n"
end
