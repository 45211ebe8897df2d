-- A panel with axes, as lines of a gnuplot script. Lengths are in centimetres.
local axis = require "horo.plot.axis"
local number_text = require("horo.native").system.number_text
local quote = require("horo.plot.script").quote
local style = require "horo.plot.style"
local text = require "horo.text"

local MOST_MARKERS = 30
local MOST_BELOW = 8 -- entries in a legend
local LONGEST_SLANTED = 20 -- characters in a category
local CHARACTER_WIDTH, FRAME, WIDE_PANEL = 0.2, 2, 14 -- a frame is the room that an axis's labels take

-- In characters, a grid would hide the data, and parts of a character would put labels on the axes.
local IN_CHARACTERS = "unset grid; set tics scale 0.5 offset 0,0; set xlabel offset 0,0; set title offset 0,0"
local TEXT_MARKERS = { "o", "x", "*", "#", "%", "=" }

-- gnuplot's own error bars paint a white disc over their points.
local ERROR_BARS = "using 1:3:(0):($4-$3) with vectors heads size character 0.4,90 fixed nofilled linewidth 1.2"

---@param script horo.Script
---@param name string
---@param layer horo.Layer
---@param floor number where bars start, and error bars end at the lowest
local function add_data(script, name, layer, floor)
  script:add("%s << END", name)
  script:add(
    layer.style == "bars" and "# x y low high left right" or layer.has_errors and "# x y low high" or "# x y"
  )
  for _, mark in ipairs(layer) do
    if mark.starts then script:add "" end
    if layer.style == "bars" then
      script:add("%s %s %s %s %s %s", mark.x, mark.y, math.max(mark.low, floor), mark.high, mark.left, mark.right)
    elseif layer.has_errors then
      script:add("%s %s %s %s", mark.x, mark.y, math.max(mark.low, floor), mark.high)
    else
      script:add("%s %s", mark.x, mark.y)
    end
  end
  script:add "END"
end

---@param script horo.Script
---@param name "x"|"y"
---@param fitted horo.Axis
---@param ticks horo.Tick[]
local function add_axis(script, name, fitted, ticks)
  script:add("set %srange [%s:%s]", name, fitted.low + 0.0, fitted.high + 0.0)
  if fitted.logarithmic then script:add("set logscale %s", name) end
  local entries = {}
  for index, tick in ipairs(ticks) do
    -- gnuplot takes a tick's label as a format.
    local label = quote((tick.label or ""):gsub("%%", "%%%%"))
    entries[index] = ("%s %s %d"):format(label, number_text(tick.place), tick.label and 0 or 1)
  end
  script:add("set %stics (%s)", name, table.concat(entries, ", "))
end

---Names are wrapped to their slots if their words fit, and otherwise slanted.
---@param script horo.Script
---@param panel horo.Panel
---@param length number of the axis
local function add_categories(script, panel, length)
  local room, fits, ticks = math.floor(length / #panel.options.categories / CHARACTER_WIDTH) - 1, true, {}
  for _, category in ipairs(panel.options.categories) do
    for word in category:gmatch "%S+" do
      fits = fits and text.width(word) <= room
    end
    fits = fits and text.width(category) <= 5 * room
  end
  for place, category in ipairs(panel.options.categories) do
    ticks[place] =
      { place = place, label = fits and text.wrap(category, room) or text.shorten(category, LONGEST_SLANTED) }
  end
  add_axis(script, "x", panel.x, ticks)
  script:add(fits and "set xtics scale 0" or "set xtics scale 0 rotate by 45 right")
  -- gnuplot leaves no room on the left for the first slanted name.
  if not fits and text.width(ticks[1].label) > 12 then script:add "set lmargin 12" end
end

---@param script horo.Script
---@param panel horo.Panel
---@param width number
---@param height number
local function add_frame(script, panel, width, height)
  local options = panel.options
  script:add "set border 3 linewidth 0.8; set tics nomirror out scale 0.7,0.35"
  script:add "set xtics offset 0,0.3; set ytics offset 0.5,0"
  script:add(
    'set grid %s ytics back linetype 1 linewidth 0.5 linecolor "#DDDDDD"',
    panel.layers[1].style == "bars" and "" or "xtics"
  )
  local across = width - (options.axes == false and 0 or FRAME)
  local labels = { { "title", "0,-0.3", across }, { "xlabel", "0,0.6", across }, { "ylabel", "0,0", height } }
  for _, label in ipairs(labels) do
    local name, offset, length = table.unpack(label)
    if options[name] then
      local wrapped = text.wrap(tostring(options[name]), math.floor((length + 1) / CHARACTER_WIDTH))
      script:add("set %s %s offset %s", name, quote(wrapped), offset)
    end
  end
  if options.categories then
    add_categories(script, panel, across)
  else
    add_axis(script, "x", panel.x, axis.ticks(panel.x, across, CHARACTER_WIDTH))
  end
  add_axis(script, "y", panel.y, axis.ticks(panel.y, height - FRAME, 0))
  if options.axes == false then script:add "unset border; unset tics; unset grid; set size ratio -1" end
end

---@param script horo.Script
---@param panel horo.Panel
---@param width number
local function add_legend(script, panel, width)
  local place, entries = panel.options.legend, 0
  for _, layer in ipairs(panel.layers) do
    entries = entries + (layer.label and 1 or 0)
  end
  if place == false or entries == 0 then
    script:add "unset key"
    return
  end
  local beside = place == "right" or place == nil and entries > MOST_BELOW and width >= WIDE_PANEL
  script:add(
    "set key %s Left reverse samplen %d width 1 spacing 1.1",
    beside and "rmargin top vertical" or "bmargin center horizontal height 0.7",
    panel.layers[1].style == "bars" and 1 or 3
  )
end

---@param layer horo.Layer
---@param base number where bars start
---@param is_text? boolean
---@return string
local function appearance(layer, base, is_text)
  if layer.style == "bars" then
    local fill = ('fillcolor "%s" fillstyle solid border linecolor "#333333"'):format(layer.fill)
    return ("using 1:2:5:6:(%s):2 with boxxyerror %s linewidth 0.5"):format(number_text(base), fill)
  end
  local colour, dashes, marker = style.stroke(layer.look)
  local line = (' linecolor "%s" linewidth 1.5 dashtype %s'):format(colour, dashes)
  local point = (" pointtype %s pointsize %s"):format(
    is_text and quote(TEXT_MARKERS[(layer.look - 1) % #TEXT_MARKERS + 1]) or marker,
    #layer > 10 * MOST_MARKERS and layer.style == "points" and "0.3" or "0.5"
  )
  if layer.style == "lines" then return "using 1:2 with lines" .. line end
  if layer.style == "points" then return ('using 1:2 with points linecolor "%s"'):format(colour) .. point end
  return "using 1:2 with linespoints"
    .. line
    .. point
    .. " pointinterval "
    .. (#layer > MOST_MARKERS and #layer // 12 or 0)
end

---@param script horo.Script
---@param panel horo.Panel
---@param number integer
---@param width number
---@param height number
return function(script, panel, number, width, height)
  local floor = panel.y.logarithmic and panel.y.low or -math.huge
  local clauses = {}
  for index, layer in ipairs(panel.layers) do
    local name = ("$panel%d_series%d"):format(number, index)
    if #layer > 0 then
      add_data(script, name, layer, floor)
      clauses[#clauses + 1] = ("%s %s %s"):format(
        name,
        appearance(layer, panel.y.logarithmic and floor or 0, script.is_text),
        layer.label and "title " .. quote(layer.label) or "notitle"
      )
    end
    if layer.has_errors then
      clauses[#clauses + 1] = ('%s %s linecolor "%s" notitle'):format(
        name,
        ERROR_BARS,
        layer.style == "bars" and "black" or style.stroke(layer.look)
      )
    end
  end
  add_frame(script, panel, width, height)
  add_legend(script, panel, width)
  if script.is_text then script:add(IN_CHARACTERS) end
  script:add("plot %s", table.concat(clauses, ", \\\n     "))
end
