-- The default look. Colour never carries a difference alone, so figures survive grey printing and
-- colour blindness: curves differ in dashes and markers too, and bars in lightness.
local style = {}

-- From Okabe and Ito's Color Universal Design palette, less its yellow, which is faint on white.
local COLOURS = { "#0072B2", "#D55E00", "#009E73", "#000000", "#E69F00", "#CC79A7", "#56B4E9" }
local DASHES = { "solid", "(8,4)", "(2,3)", "(10,3,2,3)", "(5,6)", "(14,4)" }
-- gnuplot's filled circle, square, triangle, diamond and inverted triangle, then three open ones.
local MARKERS = { 7, 5, 9, 13, 11, 6, 4, 8 }
-- From dark blue to pale yellow, steadily lighter.
local RAMP = { { 20, 50, 110 }, { 30, 125, 170 }, { 110, 190, 170 }, { 245, 225, 140 } }
-- Okabe and Ito's again, dark and light by turns. With the shapes, that gives 35 different looks.
local CATEGORY_COLOURS = { "#0072B2", "#E69F00", "#009E73", "#F0E442", "#CC79A7", "#56B4E9", "#D55E00" }

---A regular polygon, or a circle if it has no corners.
---@class horo.Shape
---@field corners? integer
---@field turn? number the angle of its first corner, in whole turns
local SHAPES = {
  {},
  { corners = 4, turn = 1 / 8 },
  { corners = 3, turn = 1 / 4 },
  { corners = 4, turn = 0 },
  { corners = 3, turn = 3 / 4 },
}

---@param list any[]
---@param look integer
---@return any
local function cycle(list, look) return list[(look - 1) % #list + 1] end

---@param look integer
---@return string colour
---@return string dashes
---@return integer marker
function style.stroke(look) return cycle(COLOURS, look), cycle(DASHES, look), cycle(MARKERS, look) end

---The colour that lies `fraction` of the way up the ramp.
---@param fraction number
---@return string
function style.ramp(fraction)
  local place = 1 + (#RAMP - 1) * fraction
  local below, above, channels = RAMP[math.floor(place)], RAMP[math.ceil(place)], {}
  for channel = 1, 3 do
    channels[channel] = math.floor(below[channel] + (above[channel] - below[channel]) * (place % 1))
  end
  return ("#%02X%02X%02X"):format(table.unpack(channels))
end

---The colour of bars of series `index` of `count`.
---@param index integer
---@param count integer
---@return string
function style.fill(index, count) return style.ramp(count == 1 and 0.43 or (index - 1) / (count - 1)) end

style.PLAIN_VERTEX = "#9CCBE8"
style.NO_VALUE = "#FFFFFF"
style.MOST_CATEGORIES = #CATEGORY_COLOURS * #SHAPES

---@param index integer
---@return string colour
---@return horo.Shape
function style.category(index) return cycle(CATEGORY_COLOURS, index), cycle(SHAPES, index) end

-- After those seven come colours from Paul Tol's muted and light schemes.
local MORE_COLOURS = {
  "#332288",
  "#999933",
  "#882255",
  "#BBBBBB",
  "#44BB99",
  "#FFAABB",
  "#117733",
  "#AA4499",
  "#DDCC77",
  "#555555",
  "#BBCC33",
}
local WHEEL = 60

style.CLEAR_COLOURS = #CATEGORY_COLOURS + #MORE_COLOURS

---Edges and slices have no shape to help, so each community gets a colour of its own. Past the clear
---ones they are pale, and go round a wheel of hues.
---@param index integer
---@return string colour
---@return horo.Shape
function style.community(index)
  local colour = CATEGORY_COLOURS[index] or MORE_COLOURS[index - #CATEGORY_COLOURS]
  if not colour then
    local channels = {}
    for channel = 1, 3 do
      channels[channel] = math.floor(190 + 55 * math.cos(2 * math.pi * (23 * index % WHEEL / WHEEL + channel / 3)))
    end
    colour = ("#%02X%02X%02X"):format(table.unpack(channels))
  end
  return colour, cycle(SHAPES, index)
end

---Black or white, whichever reads better on `background`.
---@param background string
---@return string
function style.ink(background)
  local rgb = tonumber(background:sub(2), 16)
  return 0.3 * (rgb >> 16) + 0.59 * (rgb >> 8 & 255) + 0.11 * (rgb & 255) > 135 and "#000000" or "#FFFFFF"
end

return style
