-- Showing a figure at once: in a window if one can be opened, and otherwise as text.
local braille = require "horo.plot.braille"
local errors = require "horo.errors"
local gnuplot = require "horo.plot.gnuplot"
local system = require("horo.native").system
local text = require "horo.text"
local window = require "horo.plot.window"

local USUAL_COLUMNS, USUAL_ROWS = 80, 26
local LEAST_COLUMNS, MOST_COLUMNS, LEAST_ROWS, MOST_ROWS = 40, 160, 12, 48

---@class horo.TextSize
---@field columns integer
---@field rows integer
---@field is_coloured boolean

---It leaves room for the line that was typed, and for the next prompt.
---@return horo.TextSize
local function text_size()
  local columns, rows = system.terminal_size()
  return {
    columns = math.max(LEAST_COLUMNS, math.min((columns or USUAL_COLUMNS) - 1, MOST_COLUMNS)),
    rows = math.max(LEAST_ROWS, math.min((rows or USUAL_ROWS) - 2, MOST_ROWS)),
    is_coloured = columns ~= nil and (os.getenv "NO_COLOR" or "") == "" and os.getenv "TERM" ~= "dumb",
  }
end

---Panels come one under another, since a terminal has too few characters to share.
---@param figure horo.Figure
return function(figure)
  if window.has_display() then
    if window.open(figure) then return end
    errors.notice "no window could be opened; that takes a working display, and gnuplot-qt or a picture viewer"
  end
  local size = text_size()
  if figure.title then print(text.printable(tostring(figure.title))) end
  for _, panel in ipairs(figure.panels) do
    io.stdout:write(panel.sketch and braille(panel.sketch, size) or gnuplot.draw_text(panel, size))
  end
end
