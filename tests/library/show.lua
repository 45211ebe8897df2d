-- figure:show(), as text and in a window. Programs that note what they are given stand in for windows.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local braille = require "horo.plot.braille"
local canvas = require "horo.plot.canvas"
local text = require "horo.text"

local page = canvas.new()
page:add { kind = "lines", colour = "#000000", { 0.01, 0.3, 0.67, 0.3 } }
page:add { kind = "dots", { x = 0.6, y = 0.5, colour = "#FF0000" } }
page:write { text = "ab", x = 0, y = 0.5 }
page:write { text = "c", x = 0.4, y = 0.5 }
local sketch = { compose = function() return page end }
tap.equal(
  braille(sketch, { columns = 4, rows = 2 }),
  "ab ●\n⠉⠉⠉⠉\n",
  "lines are dots, markers are symbols, and a label that would run into another is left out"
)
tap.contains(
  braille(sketch, { columns = 4, rows = 2, is_coloured = true }),
  "\27[0;38;5;196m●\27[0m\n",
  "in colour"
)

local shown = sandbox.lua [[
  local graph = horo.datasets.load "karate"
  local tree, degree = horo.clustering.walktrap(graph), horo.centrality.degree(graph)
  horo.plot.panels {
    horo.plot.graph(graph, { color = "club", labels = { 34 } }),
    horo.plot.disk(graph, horo.embedding.greedy(graph), { color = degree }),
    horo.plot.dendrogram(tree, { cut = true }),
    horo.plot.heatmap { { 1, 2 }, { 3, 0 / 0 } },
    horo.plot.scatter { { y = degree, label = "degree" } },
    title = "all kinds",
  }:show()]]
local widest = 0
for line in shown.output:gmatch "[^\n]+" do
  widest = math.max(widest, text.width(line))
end
tap.contains(shown.output, { "all kinds\n", "● Mr. Hi", "■ Officer", "34", "degree" }, "each panel")
tap.ok(widest <= 80 and not shown.output:find "\27", "off a terminal, 80 columns and no colour", shown.errors)

local gnuplot = sandbox.run({ "sh", "-c", "command -v gnuplot" }).output:match "[^\n]*"
horo.make_directory(sandbox.path "bin")

local function stand_in(name, script)
  sandbox.run { "chmod", "+x", sandbox.write("bin/" .. name, "#!/bin/sh\n" .. script .. "\n") }
end

local function show_with(terminals, window)
  stand_in(
    "gnuplot",
    ('case "$*" in *GPVAL*) echo %s;; *persist*) %s;; *) exec %s "$@";; esac'):format(terminals, window, gnuplot)
  )
  local environment = { "DISPLAY=test", "PATH=" .. sandbox.path "bin:" .. os.getenv "PATH" }
  return sandbox.lua('horo.plot.lines { { 1, 2 }, title = "rising" }:show()', environment)
end

stand_in("xdg-open", 'cp "$1" viewed')
stand_in("display", "exit 1")
tap.equal(show_with("png qt", "cat >script").output, "", "with a display, nothing is drawn in the terminal")
tap.contains(sandbox.read "script", { "set terminal qt", "rising" }, "gnuplot's own window comes first")
tap.equal(
  { show_with("png", "exit 1").output, (sandbox.read "viewed" or ""):sub(2, 4) },
  { "", "PNG" },
  "without one, a viewer gets a picture"
)
stand_in("xdg-open", "exit 3")
local unreachable = show_with("x11", "echo unable to open display >&2")
tap.contains(unreachable.output, "rising", "if no window opens, the terminal has the figure")
tap.contains(unreachable.errors, "figure:show: no window could be opened", "with a notice")
tap.done()
