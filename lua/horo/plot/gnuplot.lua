-- Writing a figure as a gnuplot script, and running it.
local add_chart = require "horo.plot.chart"
local add_sketch = require "horo.plot.strata"
local errors = require "horo.errors"
local files = require "horo.files"
local number_text = require("horo.native").system.number_text
local scripts = require "horo.plot.script"

local gnuplot = {}

local PAGE_TITLE_HEIGHT, CHARACTER_WIDTH = 0.7, 0.2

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
  screen = function(width, height)
    return ("pngcairo size %.0f,%.0f "):format(50 * width, 50 * height)
      .. 'font "sans,10" fontscale 1.1 linewidth 1.25 pointscale 1.875 dashlength 1.9'
  end,
  svg = function(width, height)
    return ('svg size %.0f,%.0f font "sans-serif,12" background "white"'):format(40 * width, 40 * height)
  end,
}

-- What makes a window's round markers as large as those in a file.
local WINDOW_POINT_SIZES = { qt = 1.65, x11 = 1.9 }
for name in pairs(WINDOW_POINT_SIZES) do
  TERMINALS[name] = function(width, height)
    return ('%s size %.0f,%.0f font "sans,11" title "horo"'):format(name, 50 * width, 50 * height)
  end
end

-- `reset` would also undo the layout of a multiplot.
local CLEAR_PANEL = "unset title; unset xlabel; unset ylabel; unset logscale; unset grid; unset lmargin; "
  .. "set size noratio; set xtics autofreq norotate center; set ytics autofreq; set key default"

---The script for a figure, with its data inside.
---@param figure horo.Figure
---@param format "svg"|"png"|"pdf"|"screen"|"qt"|"x11" the last two are windows
---@param output? string a file in gnuplot's working directory; by default, standard output
---@return string
function gnuplot.script(figure, format, output)
  local script, panels = scripts.new(format == "svg" and 12 or 10), figure.panels
  local rows = math.ceil(#panels / figure.columns)
  local width, height =
    figure.width / figure.columns, (figure.height - (figure.title and PAGE_TITLE_HEIGHT or 0)) / rows
  script:add "set encoding utf8"
  script:add("set terminal %s noenhanced", TERMINALS[format](figure.width, figure.height))
  if WINDOW_POINT_SIZES[format] then script:add("set pointsize %s", WINDOW_POINT_SIZES[format]) end
  -- Without ./ a name that starts with | would be run as a command.
  if output then script:add("set output %s", scripts.quote("./" .. output)) end
  local is_page = #panels > 1 or figure.title
  if is_page then
    script:add(
      "set multiplot layout %d,%d%s",
      rows,
      figure.columns,
      figure.title and " title " .. scripts.quote(figure.title) or ""
    )
  end
  for number, panel in ipairs(panels) do
    script:add ""
    if number > 1 then script:add(CLEAR_PANEL) end
    if panel.sketch then
      add_sketch(script, panel.sketch, number, width, height)
    else
      add_chart(script, panel, number, width, height)
    end
  end
  if is_page then script:add "unset multiplot" end
  return table.concat(script, "\n") .. "\n"
end

---@param script string
---@return string
local function run(script)
  -- gnuplot reads a named file in blocks, but its standard input a byte at a time.
  local picture, warnings = files.run({ "gnuplot", "--default-settings", "/dev/stdin" }, "gnuplot-nox", script)
  if picture == "" then
    errors.raise("gnuplot drew nothing: %s", warnings:match "([^\n]*%S)%s*$" or "no message")
  end
  for warning in warnings:gmatch "[wW]arning[: -]+([^\n]+)" do
    errors.notice("gnuplot warns: %s", warning)
  end
  return picture
end

---The bytes of the picture.
---@param figure horo.Figure
---@param format "svg"|"png"|"pdf"|"screen" the last is a PNG of half the size
---@return string
function gnuplot.draw(figure, format) return (run(gnuplot.script(figure, format))) end

---A panel with axes, in characters.
---@param panel horo.Panel
---@param size horo.TextSize
---@return string
function gnuplot.draw_text(panel, size)
  local script = scripts.new(10)
  script.is_text = true
  script:add "set encoding utf8"
  script:add(
    "set terminal dumb size %d,%d nofeed noenhanced %s",
    size.columns,
    size.rows,
    size.is_coloured and "ansi256" or "mono"
  )
  add_chart(script, panel, 1, CHARACTER_WIDTH * size.columns, 2 * CHARACTER_WIDTH * size.rows)
  local picture = run(table.concat(script, "\n") .. "\n") .. "\n"
  return (picture:gsub(" +\n", "\n"):gsub("^\n+", ""):gsub("\n+$", "\n"))
end

return gnuplot
