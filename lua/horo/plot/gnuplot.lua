-- Writing a figure as a gnuplot script, and running it.
local errors = require "horo.errors"
local files = require "horo.files"
local number_text = require("horo.native").system.number_text
local scene = require "horo.plot.scene"
local style = require "horo.plot.style"
local text = require "horo.text"

local gnuplot = {}

local MOST_MARKERS = 30
local MOST_BELOW = 8 -- entries in a legend
local CHARACTER_WIDTH = 0.2 -- in centimetres, roughly
local LINE_UNIT, POINT_UNIT = 0.025, 0.1125 -- linewidth 1, and the radius of pointsize 1, in centimetres
local PAGE_TITLE_HEIGHT = 0.7

---Each is set up so that text, lines and markers have the same size on the page.
---@type table<string, fun(width: number, height: number): string>
local TERMINALS = {
  pdf = function(width, height)
    return ("pdfcairo size %scm,%scm "):format(number_text(width), number_text(height))
      .. 'font "sans,10" fontscale 0.62 linewidth 1.42 pointscale 1.06 dashlength 1.9'
  end,
  png = function(width, height)
    return ("pngcairo size %.0f,%.0f "):format(100 * width, 100 * height)
      .. 'font "sans,10" fontscale 2.2 linewidth 2.5 pointscale 3.75 dashlength 1.9'
  end,
  svg = function(width, height)
    return ('svg size %.0f,%.0f font "sans-serif,12" background "white"'):format(40 * width, 40 * height)
  end,
  text = function(_, height) return ("dumb size 79,%.0f"):format(2.4 * height) end,
}

-- Backquotes would run a command and @ would expand a macro. Their octal codes are decoded later.
local ESCAPES = { ["\\"] = "\\\\", ['"'] = '\\"', ["`"] = "\\140", ["@"] = "\\100", ["\n"] = "\\n" }

---@param value string|number
---@return string
local function quote(value)
  return '"' .. tostring(value):gsub('[\0-\31\127\\"`@]', function(c) return ESCAPES[c] or " " end) .. '"'
end

---@class horo.Script
---@field [integer] string its lines
---@field font_size number the terminal's
local Script = {}
Script.__index = Script

---@param format string
---@param ... any floats are written with every digit
function Script:add(format, ...)
  local values = table.pack(...)
  for index = 1, values.n do
    if math.type(values[index]) == "float" then values[index] = number_text(values[index]) end
  end
  self[#self + 1] = format:format(table.unpack(values, 1, values.n))
end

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
---@param axis horo.Axis
local function add_axis(script, name, axis)
  script:add("set %srange [%s:%s]", name, axis.low + 0.0, axis.high + 0.0)
  if axis.logarithmic then script:add("set logscale %s", name) end
  if not axis.ticks then
    if axis.logarithmic then script:add("set %stics autofreq nologscale", name) end
    return
  end
  local ticks = {}
  for index, tick in ipairs(axis.ticks) do
    -- gnuplot takes a tick's label as a format.
    local label = quote((tick.label or ""):gsub("%%", "%%%%"))
    ticks[index] = ("%s %s %d"):format(label, number_text(tick.place), tick.label and 0 or 1)
  end
  script:add("set %stics (%s)", name, table.concat(ticks, ", "))
end

---@param categories string[]
---@param width number of the panel
---@return boolean
local function are_crowded(categories, width)
  local widest = 0
  for _, category in ipairs(categories) do
    widest = math.max(widest, text.width(category))
  end
  return (widest + 1) * CHARACTER_WIDTH * #categories > width - 2
end

---@param script horo.Script
---@param panel horo.Panel
---@param width number
local function add_frame(script, panel, width)
  local options = panel.options
  script:add 'set border 3 linewidth 0.8; set tics nomirror out scale 0.7,0.35; set format "%%.7g"'
  script:add "set xtics offset 0,0.3; set ytics offset 0.5,0"
  script:add(
    'set grid %s ytics back linetype 1 linewidth 0.5 linecolor "#DDDDDD"',
    panel.layers[1].style == "bars" and "" or "xtics"
  )
  for _, label in ipairs { { "title", "0,-0.3" }, { "xlabel", "0,0.6" }, { "ylabel", "0,0" } } do
    if options[label[1]] then script:add("set %s %s offset %s", label[1], quote(options[label[1]]), label[2]) end
  end
  add_axis(script, "x", panel.x)
  add_axis(script, "y", panel.y)
  if options.categories then
    script:add(
      are_crowded(options.categories, width) and "set xtics scale 0 rotate by 45 right" or "set xtics scale 0"
    )
  end
  if options.axes == false then script:add "unset border; unset tics; unset grid; set size ratio -1" end
end

---@param script horo.Script
---@param panel horo.Panel
local function add_legend(script, panel)
  local place, entries = panel.options.legend, 0
  for _, layer in ipairs(panel.layers) do
    entries = entries + (layer.label and 1 or 0)
  end
  if place == false or entries == 0 then
    script:add "unset key"
    return
  end
  local beside = place == "right" or place == nil and entries > MOST_BELOW
  script:add(
    "set key %s Left reverse samplen %d width 1 spacing 1.2",
    beside and "rmargin top vertical" or "bmargin center horizontal",
    panel.layers[1].style == "bars" and 1 or 3
  )
end

---@param layer horo.Layer
---@param base number where bars start
---@return string
local function appearance(layer, base)
  if layer.style == "bars" then
    local fill = ('fillcolor "%s" fillstyle solid border linecolor "#333333"'):format(layer.fill)
    return ("using 1:2:5:6:(%s):2 with boxxyerror %s linewidth 0.5"):format(number_text(base), fill)
  end
  local colour, dashes, marker = style.stroke(layer.look)
  local line = (' linecolor "%s" linewidth 1.5 dashtype %s'):format(colour, dashes)
  local point = (" pointtype %d pointsize %s"):format(
    marker,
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
local function add_panel(script, panel, number, width)
  local floor = panel.y.logarithmic and panel.y.low or -math.huge
  local clauses = {}
  for index, layer in ipairs(panel.layers) do
    local name = ("$panel%d_series%d"):format(number, index)
    if #layer > 0 then
      add_data(script, name, layer, floor)
      clauses[#clauses + 1] = ("%s %s %s"):format(
        name,
        appearance(layer, panel.y.logarithmic and floor or 0),
        layer.label and "title " .. quote(layer.label) or "notitle"
      )
    end
    if layer.has_errors then
      clauses[#clauses + 1] = ('%s using 1:2:3:4 with yerrorbars linecolor "%s" pointtype 0 notitle'):format(
        name,
        layer.style == "bars" and "black" or style.stroke(layer.look)
      )
    end
  end
  add_frame(script, panel, width)
  add_legend(script, panel)
  script:add("plot %s", table.concat(clauses, ", \\\n     "))
end

local CLAUSES = {
  lines = 'with lines linecolor "%s" linewidth %s',
  polygons = 'with filledcurves closed fillcolor "%s" fillstyle solid %s',
  dots = "using 1:2:3:4 with points pointtype 7 pointsize variable linecolor rgb variable linewidth 0.01",
}

---@param length number in centimetres
---@return string
local function brief(length) return number_text((length * 1e4 + 0.5) // 1 / 1e4) end

---@param stratum horo.Stratum
---@return string
local function stratum_appearance(stratum)
  if stratum.kind == "dots" then return CLAUSES.dots end
  local width = brief((stratum.width or 0) / LINE_UNIT)
  if stratum.kind == "lines" then return CLAUSES.lines:format(stratum.colour, width) end
  local border = stratum.border and ('border linecolor "%s" linewidth %s'):format(stratum.border, width)
  return CLAUSES.polygons:format(stratum.colour, border or "noborder")
end

---@param script horo.Script
---@param name string
---@param stratum horo.Stratum
local function add_stratum(script, name, stratum)
  script:add("%s << END", name)
  script:add(stratum.kind == "dots" and "# x y pointsize colour" or "# x y")
  for _, item in ipairs(stratum) do
    if stratum.kind == "dots" then
      script:add("%s %s %s 0x%s", brief(item.x), brief(item.y), brief(item.radius / POINT_UNIT), item.colour:sub(2))
    else
      for index = 1, #item, 2 do
        script[#script + 1] = brief(item[index]) .. " " .. brief(item[index + 1])
      end
      script:add ""
    end
  end
  script:add "END"
end

---A drawing of a graph fills its panel, legend and all, and its coordinates are centimetres.
---@param script horo.Script
---@param drawing horo.Drawing
---@param number integer
---@param width number
---@param height number
local function add_drawing(script, drawing, number, width, height)
  local canvas, clauses = scene.compose(drawing, width, height), {}
  for _, stratum in ipairs(canvas.strata) do
    if #stratum > 0 then
      local name = ("$panel%d_%s%d"):format(number, stratum.name, #clauses + 1)
      add_stratum(script, name, stratum)
      clauses[#clauses + 1] = name .. " " .. stratum_appearance(stratum)
    end
  end
  for _, words in ipairs(canvas.texts) do
    script:add(
      'set label %s at %s,%s %s front textcolor "%s" font ",%s"',
      quote(words.text),
      brief(words.x),
      brief(words.y),
      words.align,
      words.colour,
      brief(words.scale * script.font_size)
    )
  end
  script:add "unset border; unset tics; unset key; set margins 0,0,0,0; set size ratio -1"
  script:add("set xrange [0:%s]; set yrange [0:%s]", width, height)
  script:add("plot %s", table.concat(clauses, ", \\\n     "))
  script:add "unset label; unset lmargin; unset rmargin; unset tmargin; unset bmargin"
end

-- `reset` would also undo the layout of a multiplot.
local CLEAR_PANEL = "unset title; unset xlabel; unset ylabel; unset logscale; unset grid; set size noratio; "
  .. "set xtics autofreq norotate center; set ytics autofreq; set key default"

---The script for a figure, with its data inside.
---@param figure horo.Figure
---@param format "svg"|"png"|"pdf"|"text"
---@param output? string a file in gnuplot's working directory; by default, standard output
---@return string
function gnuplot.script(figure, format, output)
  local script, panels = setmetatable({ font_size = format == "svg" and 12 or 10 }, Script), figure.panels
  local rows = math.ceil(#panels / figure.columns)
  local width, height =
    figure.width / figure.columns, (figure.height - (figure.title and PAGE_TITLE_HEIGHT or 0)) / rows
  script:add "set encoding utf8"
  script:add("set terminal %s noenhanced", TERMINALS[format](figure.width, figure.height))
  -- Without ./ a name that starts with | would be run as a command.
  if output then script:add("set output %s", quote("./" .. output)) end
  local is_page = #panels > 1 or figure.title
  if is_page then
    script:add(
      "set multiplot layout %d,%d%s",
      rows,
      figure.columns,
      figure.title and " title " .. quote(figure.title) or ""
    )
  end
  for number, panel in ipairs(panels) do
    script:add ""
    if number > 1 then script:add(CLEAR_PANEL) end
    if panel.drawing then
      add_drawing(script, panel.drawing, number, width, height)
    else
      add_panel(script, panel, number, width)
    end
  end
  if is_page then script:add "unset multiplot" end
  return table.concat(script, "\n") .. "\n"
end

---The bytes of the picture.
---@param figure horo.Figure
---@param format "svg"|"png"|"pdf"|"text"
---@return string
function gnuplot.draw(figure, format)
  local picture, warnings =
    files.run({ "gnuplot", "--default-settings" }, "gnuplot-nox", gnuplot.script(figure, format))
  if picture == "" then
    errors.raise("gnuplot drew nothing: %s", warnings:match "([^\n]*%S)%s*$" or "no message")
  end
  for warning in warnings:gmatch "[wW]arning[: -]+([^\n]+)" do
    errors.notice("gnuplot warns: %s", warning)
  end
  return picture
end

return gnuplot
