-- Showing a figure in a window, which stays open while the prompt or the script goes on.
local files = require "horo.files"
local gnuplot = require "horo.plot.gnuplot"
local system = require("horo.native").system

local window = {}

-- The third kind, wxt, leaves parts of a drawing out.
local TERMINALS = { "qt", "x11" }
local VIEWERS = { "xdg-open", "display" }

-- A window's process would hold our pipes open, so it gets none. Arguments are never read as code.
-- Without a display, gnuplot complains but need not fail, and with Qt it keeps trying for minutes.
local PERSISTENT_GNUPLOT = [[: >"$0"; complained() { grep -qi 'display\|failed to start' "$0"; }
gnuplot --default-settings --persist /dev/stdin <&0 >/dev/null 2>"$0" &
while kill -0 $! && ! complained; do sleep 0.05; done
if complained; then kill $!; exit 1; fi
wait $!]]

-- A viewer may stay until its window closes. One that is still there after a moment has not failed.
local VIEWER = [["$0" "$1" >/dev/null 2>&1 &
for _ in 1 2 3 4 5; do sleep 0.1; kill -0 $! || { wait $!; exit; }; done]]

local shown = 0

---Whether the environment names a display. It may still be out of reach.
---@return boolean
function window.has_display() return (os.getenv "DISPLAY" or "") .. (os.getenv "WAYLAND_DISPLAY" or "") ~= "" end

---@param figure horo.Figure
---@param folder string
---@return boolean opened
local function open_with_gnuplot(figure, folder)
  local command = { "gnuplot", "--default-settings", "-e", 'set print "-"; print GPVAL_TERMINALS' }
  local available = files.run(command, "gnuplot-qt")
  for _, terminal in ipairs(TERMINALS) do
    if available:find("%f[%w]" .. terminal .. "%f[%W]") then
      local script = gnuplot.script(figure, terminal)
      if system.run(script, "bash", "-c", PERSISTENT_GNUPLOT, folder .. "/gnuplot.log") == 0 then return true end
    end
  end
  return false
end

---The picture must outlive us, so it is kept in the cache, where the next run overwrites it.
---@param figure horo.Figure
---@param folder string
---@return boolean opened
local function open_with_viewer(figure, folder)
  shown = shown + 1
  local path = ("%s/figure-%d.png"):format(folder, shown)
  files.write(path, gnuplot.draw(figure, "screen"))
  for _, viewer in ipairs(VIEWERS) do
    if system.run("", "bash", "-c", VIEWER, viewer, path) == 0 then return true end
  end
  return false
end

---Uses gnuplot's own window if it was built with one, and otherwise the desktop's picture viewer.
---@param figure horo.Figure
---@return boolean opened
function window.open(figure)
  local cache = files.user_folder("XDG_CACHE_HOME", ".cache")
  if not cache or not pcall(files.make_directory, cache .. "/shown") then return false end
  return open_with_gnuplot(figure, cache .. "/shown") or open_with_viewer(figure, cache .. "/shown")
end

return window
