-- Figures of profiles and maps: what reaches the page, and that gnuplot draws it.
local horo, tap, networks, sandbox = require "horo", require "tap", require "networks", require "sandbox"
local plot, timedep = horo.plot, horo.timedep

local function layers(figure)
  local described = {}
  for index, layer in ipairs(figure.panels[1].layers) do
    local marks = {}
    for place, mark in ipairs(layer) do
      marks[place] = ("%s(%g,%g)"):format(mark.starts and " " or "", mark.x, mark.y)
    end
    described[index] = ("%s: %s"):format(layer.label, table.concat(marks))
  end
  return described
end

local function words(figure)
  local all = {}
  for place, written in ipairs(figure.panels[1].sketch.compose(figure.width, figure.height).texts) do
    all[place] = written.text
  end
  return table.concat(all, "|")
end

local example = networks.example(true)
local profile = example:profile("s", "d", { to = 12 })
tap.equal(
  layers(plot.profile(profile)),
  { "s → v → d: (0,4)(2,4)(4,6) (8,6)(10,4)(12,4)", "s → u → d: (4,6)(8,6)" },
  "each route is drawn where it is best"
)
tap.equal(
  layers(plot.profile { { profile, label = "to d" }, { example:profile("s", "v", { to = 12 }), label = "to v" } }),
  { "to d: (0,4)(2,4)(4,6)(8,6)(10,4)(12,4)", "to v: (0,2)(12,2)" },
  "several profiles are plain curves"
)

local x, y = {}, {}
for v = 1, 25 do
  x[v], y[v] = (v - 1) % 5, (v - 1) // 5
end
local grid = horo.generate.grid({ rows = 5, columns = 5 }):with_attribute("x", x):with_attribute("y", y)
local town = timedep.from_graph(grid, { scale = 300, seed = 1 })
local day = plot.profile(town:profile(1, 25))
day:save(sandbox.path "day.svg")
tap.contains(
  sandbox.read "day.svg",
  { "12:00", "travel time, minutes" },
  "a network with a unit gets a clock and minutes"
)

local rings = plot.isochrones(town, 1, "3:00", { levels = { "0:10", "0:20" } })
tap.contains(words(rings), { "minutes", "up to 10", "up to 20" }, "isochrones name their levels")
local search = plot.search_space(town, town:search_space(1, 2, "3:00"))
tap.contains(words(search), { "settled", "source", "target" }, "a search space names its marks")
plot.panels({ rings, search, plot.profile(example:profile("s", "s", { to = 0 })) }):save(sandbox.path "maps.png")
tap.equal(sandbox.read("maps.png"):sub(2, 4), "PNG", "they can be panels, even for a profile of one point")

tap.raises(
  function() plot.profile(example:profile("d", "s", { to = 1 })) end,
  "expected a profile",
  "nil is no profile"
)
tap.raises(
  function() plot.isochrones(town, 1, 0, { levels = { 2, 1 } }) end,
  "levels must ascend",
  "levels have an order"
)
tap.done()
