-- Figures 2.1 and 2.2, and Lemma 2.1: where do a profile's breakpoints come from, and how many are of each kind?
local curves = require "experiments.timedep.curves"
local horo = require "horo"
local networks = require "experiments.timedep.networks"

local WINDOW, HORIZON = { from = 0, to = 12 }, 1000

---@param network horo.Network
---@return horo.Figure
local function draw_arcs(network)
  local figure = { title = "(a) the arcs", xlabel = "time of entry", ylabel = "delay" }
  for u, v, delay in network:arcs() do
    local label = network:name(u) .. " → " .. network:name(v)
    figure[#figure + 1] = curves.of(delay:window(WINDOW):points(), { label = label })
  end
  return horo.plot.lines(figure)
end

---@param network horo.Network
---@return horo.Figure
local function draw_paths(network)
  local figure = { title = "(b) the two paths", xlabel = "departure", ylabel = "delay", yrange = { 3.5, 8.5 } }
  for index, via in ipairs { "u", "v" } do
    local path = network:delay(2 * index - 1):link(network:delay(2 * index), WINDOW)
    figure[index] = curves.of(path:points(), { label = "via " .. via })
  end
  return horo.plot.lines(figure)
end

---@param profile horo.Profile
---@return horo.Figure
local function draw_envelope(profile)
  local images, switches = {}, {}
  for _, point in ipairs(profile:breakpoints()) do
    -- A point of both kinds gets both marks, one above the other.
    local apart = point.primitive and point.minimisation and 0.08 or 0
    images[#images + 1] = point.primitive and { point.time, point.delay - apart } or nil
    switches[#switches + 1] = point.minimisation and { point.time, point.delay + apart } or nil
  end
  return horo.plot.lines {
    curves.of(images, { label = "primitive image", style = "points" }),
    curves.of(switches, { label = "minimisation", style = "points" }),
    curves.of(profile:points(), { label = "profile", look = 4 }),
    title = "(c) their minimum",
    xlabel = "departure",
    ylabel = "delay",
    yrange = { 3.5, 8.5 },
  }
end

---@param cell { points: integer } the most on an arc
---@return table
local function count_kinds(cell)
  local options = { seed = cell["repeat"], n = 30, m = 120, horizon = HORIZON, low = 1, high = 60 }
  options.points, options.connected, options.exact = cell.points, true, true
  local network = networks.random(options)
  local row = { K = network.points + network.m, images = 0, minimisation = 0 }
  for _, point in ipairs(network:profile(1, 16, { to = HORIZON }):breakpoints()) do
    row.images = row.images + (point.primitive and 1 or 0)
    row.minimisation = row.minimisation + (point.minimisation and 1 or 0)
  end
  return row
end

---@param study horo.Study
---@return horo.Figure
local function judge_lemma(study)
  local grid, repeats = { points = { 2, 4, 8, 16, 32, 64 } }, study.full and 50 or 5
  local runs = horo.experiment.sweep { grid = grid, repeats = repeats, run = count_kinds, strict = true }
  local means = runs:group "points"
  study:table("breakpoint_kinds", "Mean breakpoints of each kind, by the most points on each of 120 arcs", means)
  local nearest = (horo.vector(runs:column "images") / horo.vector(runs:column "K")):max()
  study:compare("Lemma 2.1: a profile has at most K primitive images, for K pieces on all arcs", {
    published = "at most K",
    ours = ("at most %.2f K"):format(nearest),
    matches = nearest <= 1,
    evidence = ("on %d random networks"):format(#runs),
  })
  local figure = { title = "(d) on random networks", xlabel = "pieces of all arcs, K", ylabel = "mean breakpoints" }
  figure.logx, figure.logy = true, true
  return horo.plot.lines(curves.columns(means, "K", { "images", "minimisation", "K" }, figure))
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.1 and 2.2, and Lemma 2.1: breakpoints"
  local network = networks.example(true)
  local profile = network:profile("s", "d", WINDOW)
  local listed = horo.table.new { columns = { "time", "delay", "primitive", "minimisation" } }
  for _, point in ipairs(profile:breakpoints()) do
    listed:add { tostring(point.time), tostring(point.delay), point.primitive, point.minimisation }
  end
  study:table("example", "Figures 2.1 and 2.2: the breakpoints of a profile over two paths", listed)
  study:figure(
    "breakpoints",
    horo.plot.panels {
      draw_arcs(network),
      draw_paths(network),
      draw_envelope(profile),
      judge_lemma(study),
      title = "Figures 2.1 and 2.2: the two kinds of breakpoint",
      width = 26,
      height = 20,
    }
  )
end
