-- The thesis's open questions: are planar graphs as hard, and do the hard graphs survive noise? These runs
-- show typical cases and prove nothing. Gajjar and Radhakrishnan (Parametric Shortest Paths in Planar Graphs,
-- 2019) have since found planar graphs with n^Ω(log n) pieces.
local horo = require "horo"

local parametric, sweep = horo.routing.parametric, horo.experiment.sweep
local NOISY = { { w = 4, h = 2 }, { w = 3, h = 3 }, { w = 5, h = 3 }, { w = 3, h = 4 } }

---Pieces between opposite corners, with a random cost and a random delay at each end of the range.
---@param cell { vertices: integer } a square number
---@return table<string, integer>
local function grid_pieces(cell)
  local side = math.floor(math.sqrt(cell.vertices))
  local grid, costs, arcs = horo.generate.grid { rows = side, columns = side }, { slopes = {}, intercepts = {} }, {}
  local horizon = 1000 * side
  for edge = 1, grid.m do
    local u, v = grid:edge(edge)
    local first, last = math.random(100), math.random(100)
    costs.slopes[edge], costs.intercepts[edge] = last - first, first
    local delay = { { 0, first }, { horizon, last } }
    arcs[2 * edge - 1], arcs[2 * edge] = { u, v, delay }, { v, u, delay }
  end
  costs.from, costs.to = 0, 1
  local network = horo.timedep.network { arcs = arcs, exact = true }
  local last_start = network:latest_departure(1, grid.n, horizon)
  local profile = network:profile(1, grid.n, { to = last_start })
  return { parametric = #parametric(grid, 1, grid.n, costs).pieces, ["time-dependent"] = #profile - 1 }
end

---@param study horo.Study
---@return horo.Figure
local function planar_grids(study)
  local grid = { vertices = { 9, 25, 64, 144, 256, study.full and 576 or nil, study.full and 1024 or nil } }
  local runs = sweep { grid = grid, repeats = study.full and 10 or 4, run = grid_pieces, strict = true }
  local caption = "Mean pieces between the corners of a grid with random linear arcs"
  study:table("planar_pieces", caption, runs:group "vertices")
  return runs:plot {
    x = "vertices",
    y = { "parametric", "time-dependent" },
    title = "(a) planar grids with random linear arcs",
    ylabel = "mean pieces, with 95% intervals",
    logx = true,
    logy = true,
  }
end

---Each value times its own random factor between 1 - size and 1 + size.
---@param values horo.Rational[]
---@param size horo.Rational
---@return horo.Rational[]
local function shaken(values, size)
  local noisy = {}
  for edge, value in ipairs(values) do
    noisy[edge] = value * (1 + size * math.random(-1000000, 1000000) / 1000000)
  end
  return noisy
end

---@param study horo.Study
---@return horo.Figure
local function noise(study)
  local grid, hard = { graph = {}, noise = {} }, {}
  for index, size in ipairs(NOISY) do
    grid.graph[index] = ("G(%d, %d)"):format(size.w, size.h)
    hard[grid.graph[index]] = { horo.timedep.hard_graph(size) }
  end
  for exponent = -12, 0, study.full and 1 or 2 do
    table.insert(grid.noise, tonumber("1e" .. exponent))
  end
  local run = function(cell)
    local graph, costs = table.unpack(hard[cell.graph])
    local amount, noisy = horo.rational(("%.0e"):format(cell.noise)), { from = costs.from, to = costs.to }
    noisy.slopes, noisy.intercepts = shaken(costs.slopes, amount), shaken(costs.intercepts, amount)
    return { pieces = #parametric(graph, 1, graph.n, noisy).pieces }
  end
  local runs = sweep { grid = grid, repeats = study.full and 20 or 3, run = run, strict = true }
  local means = runs:group { "graph", "noise" }
  means.formats.noise = "%.0e"
  study:table("noise", "Mean parametric pieces of the hard graphs under relative noise", means)
  return runs:plot {
    x = "noise",
    y = "pieces",
    title = "(b) hard graphs under noise",
    xlabel = "relative noise in each cost",
    ylabel = "mean parametric pieces, with 95% intervals",
    logx = true,
    logy = true,
  }
end

---@param study horo.Study
return function(study)
  study:item "Beyond the thesis: its open questions"
  horo.seed(1)
  local figure = horo.plot.panels { planar_grids(study), noise(study), width = 28, height = 11 }
  study:figure("open_questions", figure, "Pieces on planar grids, and under noise")
end
