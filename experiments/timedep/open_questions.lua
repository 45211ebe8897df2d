-- The thesis's open questions: are planar graphs as hard, and do the hard graphs survive noise? These runs
-- show typical cases and prove nothing. Gajjar and Radhakrishnan (Parametric Shortest Paths in Planar Graphs,
-- 2019) have since found planar graphs with n^Ω(log n) pieces.
local horo = require "horo"

local parametric = horo.routing.parametric
local NOISY = { { w = 4, h = 2 }, { w = 3, h = 3 }, { w = 5, h = 3 }, { w = 3, h = 4 } }

---Pieces between opposite corners, with a random cost and a random delay at each end of the range.
---@param side integer
---@return integer parametric
---@return integer time_dependent
local function grid_pieces(side)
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
  return #parametric(grid, 1, grid.n, costs).pieces, #network:profile(1, grid.n, { to = last_start }) - 1
end

---@param study horo.Study
---@return horo.Figure
local function planar_grids(study)
  local runs = horo.table.new { columns = { "vertices", "parametric", "time-dependent" } }
  for _, side in ipairs { 3, 5, 8, 12, 16, study.full and 24 or nil, study.full and 32 or nil } do
    for _ = 1, study.full and 10 or 4 do
      runs:add { side * side, grid_pieces(side) }
    end
  end
  local means = runs:group("vertices", { parametric = "mean", ["time-dependent"] = "mean" })
  study:table("planar_pieces", "Mean pieces between the corners of a grid with random linear arcs", means)
  local figure = {
    title = "(a) planar grids with random linear arcs",
    xlabel = "vertices",
    ylabel = "mean pieces",
    logx = true,
    logy = true,
  }
  for index, column in ipairs { "parametric", "time-dependent" } do
    figure[index] = { x = means:column "vertices", y = means:column(column), label = column, style = "both" }
  end
  return horo.plot.lines(figure)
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
  local result, repeats =
    horo.table.new { columns = { "graph", "noise", "pieces" }, formats = { noise = "%.0e" } },
    study.full and 20 or 3
  local figure = {
    title = "(b) hard graphs under noise",
    xlabel = "relative noise in each cost",
    ylabel = "mean parametric pieces",
    logx = true,
    logy = true,
  }
  for index, size in ipairs(NOISY) do
    local graph, costs = horo.timedep.hard_graph(size)
    local series = { x = {}, y = {}, label = ("G(%d, %d)"):format(size.w, size.h), style = "both" }
    for exponent = -12, 0, study.full and 1 or 2 do
      local amount, total = horo.rational(10) ^ exponent, 0
      for _ = 1, repeats do
        local noisy = {
          slopes = shaken(costs.slopes, amount),
          intercepts = shaken(costs.intercepts, amount),
          from = costs.from,
          to = costs.to,
        }
        total = total + #parametric(graph, 1, graph.n, noisy).pieces
      end
      result:add { series.label, amount:tonumber(), total / repeats }
      series.x[#series.x + 1], series.y[#series.y + 1] = amount:tonumber(), total / repeats
    end
    figure[index] = series
  end
  study:table("noise", "Mean parametric pieces of the hard graphs under relative noise", result)
  return horo.plot.lines(figure)
end

---@param study horo.Study
return function(study)
  horo.seed(1)
  study:figure("open_questions", horo.plot.panels { planar_grids(study), noise(study), width = 28, height = 11 })
end
