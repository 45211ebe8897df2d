-- Figures, through real gnuplot.
local horo, tap, sandbox = require "horo", require "tap", require "sandbox"
local plot = horo.plot

local function drawn(figure, name)
  figure:save(sandbox.path(name), { script = true })
  return sandbox.read(name), sandbox.read((name:gsub("%a+$", "gp")))
end

-- The pieces of text that an SVG shows.
local function texts(svg)
  local found = {}
  for markup in svg:gmatch "<text.-</text>" do
    found[markup:gsub("<.->", ""):gsub("&(%a+);", { lt = "<", gt = ">", amp = "&", quot = '"', apos = "'" })] = true
  end
  return found
end

local function data(script, name)
  local rows = {}
  for line in script:match("%$" .. name .. " << END\n#[^\n]*\n(.-)END"):gmatch "([^\n]*)\n" do
    rows[#rows + 1] = {}
    for number in line:gmatch "%S+" do
      table.insert(rows[#rows], tonumber(number))
    end
  end
  return rows
end

local curve =
  plot.lines { { x = { 1, 2, 3, 4 }, y = { 0.1, 0 / 0, 9, 4 }, error = { 0.5, 1, 1, 2 }, label = "a" }, { 5, 6 } }
local FIGURES = {
  curve,
  plot.scatter {
    { { 1, 10, 1e9 }, horo.vector { 1e-7, 1, 2 }, "by position" },
    logx = true,
    logy = true,
    legend = "right",
  },
  plot.bars { { x = { "p", "q" }, y = { -1, 2 }, error = { 1, 1 } }, { x = { "r", "q" }, y = { 3, 4 } } },
  plot.bars { { 5, 500 }, logy = true },
  plot.histogram { horo.centrality.degree(horo.datasets.load "karate"), logx = true, density = true },
  plot.lines { { 7, 7 }, logy = true },
  plot.scatter { { x = { 0 }, y = { 0 } }, axes = false },
}
FIGURES[#FIGURES + 1] = plot.panels { title = "all", columns = 3, table.unpack(FIGURES) }
for extension, signature in pairs { svg = "</svg>", png = "\137PNG", pdf = "%PDF" } do
  tap.all(
    FIGURES,
    0,
    "every kind of figure is drawn as " .. extension,
    function(figure) return drawn(figure, "kind." .. extension):find(signature, 1, true) ~= nil, true end
  )
end

local svg, script = drawn(curve, "curve.svg")
tap.near(
  data(script, "panel1_series1"),
  { { 1, 0.1, -0.4, 0.6 }, {}, { 3, 9, 8, 10 }, { 4, 4, 2, 6 } },
  1e-15,
  "the script holds the data, with error bars, and a gap for NaN"
)
os.remove(sandbox.path "curve.svg")
sandbox.run { "gnuplot", "curve.gp" }
tap.equal(sandbox.read "curve.svg", svg, "and draws the same figure by itself")
tap.contains(script, "set key bmargin", "the legend is outside the data")
tap.ok(
  script:match "dashtype solid pointtype 7" and script:match "dashtype %(8,4%) pointtype 5",
  "series differ without colour"
)
tap.ok(texts(drawn(FIGURES[2], "log.svg"))["10⁶"], "log axes have powers of ten")

local function bins(figure)
  local found = {}
  for index, row in ipairs(data(select(2, drawn(figure, "bins.svg")), "panel1_series1")) do
    found[index] = { row[5], row[6], row[2] }
  end
  return found
end
tap.near(
  bins(plot.histogram { { 0, 0.5, 1, 3, 4 }, bins = 4 }),
  { { 0, 1, 2 }, { 1, 2, 1 }, { 3, 4, 2 } },
  1e-15,
  "a bin holds its left edge, and the last its right one too"
)
tap.near(
  bins(plot.histogram { { 1, 1, 2, 3 }, density = true }),
  { { 0.5, 1.5, 0.5 }, { 1.5, 2.5, 0.25 }, { 2.5, 3.5, 0.25 } },
  1e-15,
  "whole numbers get whole bins, and a density has area 1"
)
tap.near(
  bins(plot.histogram { { 1, 5, 20, 100 }, bins = 2, logx = true }),
  { { 1, 10, 2 }, { 10, 100, 2 } },
  1e-14,
  "on a log axis bins grow by a factor"
)

tap.near(
  bins(plot.histogram { { 1, 2, 500 }, bins = 2, xrange = { 0, 4 } }),
  { { 0, 2, 1 }, { 2, 4, 1 } },
  1e-15,
  "xrange is what is binned"
)
tap.equal(
  #bins(plot.histogram { { 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0 }, bins = 9 }),
  9,
  "rounding leaves no false gap"
)
tap.near(
  bins(plot.histogram { { 2, 2, 3, 9 }, logx = true, density = true })[1],
  { 1.5, 2.5, 0.5 },
  1e-15,
  "on a log axis too, whole numbers get whole bins"
)

local function labels(figure)
  local found = {}
  for label in select(2, drawn(figure, "ticks.svg")):match("set xtics %((.-)%)\n"):gmatch '"(..-)" ' do
    found[#found + 1] = label
  end
  return found
end
tap.equal(labels(plot.lines { { 5, 6, 7, 8 } }), { "1", "2", "3", "4" }, "whole numbers get whole ticks")
tap.ok(
  #labels(plot.scatter { { x = { 1200, 3000 }, y = { 1, 2 } }, logx = true }) >= 3,
  "a short log axis has ticks"
)
tap.ok(
  #labels(plot.panels { plot.scatter { { x = { 0, 900000 }, y = { 1, 2 } } }, curve }) <= 4,
  "a narrow panel has fewer"
)
tap.ok(not script:find "errorbars", "error bars are not gnuplot's own, which paint over the points")
tap.equal(
  data(select(2, drawn(plot.lines { { [0] = 0.5, 0.25 } }, "zero.svg")), "panel1_series1"),
  { { 0, 0.5 }, { 1, 0.25 } },
  "a degree distribution is a series"
)

for _, words in ipairs {
  "run_2 a^b {/Bold x}",
  [['x' "y" `touch ran` 50% @z]],
  [[back\slash \n \140 "0 \]],
  "'starts; system 'touch ran' #",
  "<b>&amp; &#65; R&D</b> é",
  "%s %n %%",
  '"`touch ran`',
  "$1 ~x",
} do
  local figure = plot.bars {
    { x = { "4" .. words }, y = { 1 }, label = "5" .. words },
    title = words,
    xlabel = "2" .. words,
    ylabel = "3" .. words,
  }
  local picture = drawn(plot.panels { figure, title = "6" .. words }, "words.svg")
  sandbox.run { "gnuplot", "words.gp" }
  local shown = texts(picture)
  tap.equal({
    shown[words],
    shown["2" .. words],
    shown["3" .. words],
    shown["4" .. words],
    shown["5" .. words],
    shown["6" .. words],
  }, { true, true, true, true, true, true }, "drawn literally in every place: " .. words)
  local parse = sandbox.python("xml", "-c", "import xml.dom.minidom as dom; dom.parse('words.svg')")
  if parse then tap.equal(sandbox.run(parse).errors, "", "in well-formed SVG") end
end
drawn(curve, "|touch ran `touch ran`.svg")
sandbox.run { "gnuplot", "./|touch ran `touch ran`.gp" }
tap.ok(not sandbox.read "ran" and not io.open "ran", "no text or file name runs a command")

tap.contains(
  sandbox.lua "horo.plot.lines { { 1, 0, 2 }, logy = true }".errors,
  "series 1: 1 point left out",
  "a point that a log axis cannot show gets a notice"
)
tap.contains(
  sandbox.lua 'horo.plot.lines { { 1, 2 }, title = "in the terminal" }:show()'.output,
  "in the terminal",
  "show draws text"
)
tap.equal(tostring(curve), "figure: 2 series; :save(path) draws it", "a figure prints a summary")

sandbox.write("kept.svg", "earlier")
local missing = sandbox.lua('horo.plot.lines { { 1, 2 } }:save "kept.svg"', { "PATH=" .. sandbox.folder })
tap.contains(
  missing.errors,
  { "(command line):1: figure:save:", "gnuplot", "apt install gnuplot-nox" },
  "missing gnuplot says what to do"
)
sandbox.write("gnuplot", "#!/bin/sh\necho '<svg'; echo 'out of ink' >&2; exit 3\n")
sandbox.run { "chmod", "+x", "gnuplot" }
local dying = sandbox.lua(
  'local y = {} for i = 1, 1e5 do y[i] = i end horo.plot.lines { y }:save "kept.svg"',
  { "PATH=" .. sandbox.folder }
)
tap.contains(dying.errors, "gnuplot failed with status 3: out of ink", "a dying gnuplot is reported")
tap.equal(
  { missing.status, dying.status, sandbox.read "kept.svg" },
  { 1, 1, "earlier" },
  "and either leaves the earlier file whole"
)

for _, case in ipairs {
  { function() plot.lines { x = { 1 }, y = { 1 } } end, "braces of its own" },
  { function() plot.lines { title = "x" } end, "list one series" },
  { function() plot.lines { { x = { 1 }, y = { 1, 2 } } } end, "series 1: x has 1 value but y has 2" },
  { function() plot.lines { { y = { 1, "a" } } } end, "series 1: y[2] must be a number" },
  { function() plot.lines { { 1 }, xlable = "x" } end, "did you mean 'xlabel'?" },
  { function() plot.lines { { y = { 1 }, low = { 0 } } } end, "both low and high" },
  { function() plot.lines { { -1 }, logy = true } end, "nothing to draw" },
  { function() plot.lines { { 1 }, logy = true, yrange = { 0, 1 } } end, "must be above 0" },
  { function() plot.histogram { { x = {} } } end, "nothing to draw" },
  { function() plot.bars { { 1, 2 }, categories = { "a" } } end, "2 values for 1 categories" },
  { function() plot.panels { curve, "x" } end, "panel 2 must be a figure" },
  { function() curve:save(sandbox.path "x.jpg") end, "must end in .svg, .png or .pdf" },
  { function() curve:save(sandbox.path "none/x.svg") end, "its folder does not exist" },
} do
  tap.raises(case[1], case[2], "refused: " .. case[2])
end
tap.done()
