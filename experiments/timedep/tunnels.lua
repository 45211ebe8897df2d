-- Figures 3.1 and 3.2: how few segments fit in a tunnel, and is the time linear?
local curves = require "experiments.timedep.curves"
local horo = require "horo"

local pwl = horo.timedep.pwl

---A FIFO delay that wanders about 100, often falling as fast as it may.
---@param count integer
---@return horo.Pwl
local function random_walk(count)
  local points, value = {}, 100
  for index = 1, count do
    value = value + math.max(-1, 3 * math.random() - 1.55 - (value - 100) / 200)
    points[index] = { index, value }
  end
  return pwl(points)
end

---@param epsilon number
---@param letter string
---@return horo.Figure
local function draw_tunnel(epsilon, letter)
  local f = pwl { { 0, 10 }, { 2, 12 }, { 4, 11 }, { 6, 14 }, { 8, 13 }, { 10, 11 }, { 12, 12 } }
  local simple, windows = f:simplify { epsilon = epsilon }
  local ceiling = f:points()
  for _, point in ipairs(ceiling) do
    point[2] = (1 + epsilon) * point[2]
  end
  return horo.plot.lines {
    curves.apart({ f:points(), ceiling }, { label = "f and (1 + ε) f", look = 4 }),
    curves.of(simple:points(), { label = "fewest segments", style = "both", look = 1 }),
    curves.apart(windows, { label = "windows", look = 2 }),
    title = ("(%s) ε = %g: %d segments"):format(letter, epsilon, #simple - 1),
    xlabel = "time",
    ylabel = "delay",
  }
end

---@param study horo.Study
---@return horo.Figure
local function vary_epsilon(study)
  local f, result =
    random_walk(2000), horo.table.new { columns = { "epsilon", "above", "both", "above, and FIFO" } }
  local overtaking = 0
  for _, epsilon in ipairs { 0.0005, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1 } do
    local above = f:simplify { epsilon = epsilon }
    overtaking = overtaking + (above:is_fifo() and 0 or 1)
    result:add {
      epsilon,
      #above - 1,
      #f:simplify { epsilon = epsilon, side = "both" } - 1,
      #f:simplify { epsilon = epsilon, fifo = true } - 1,
    }
  end
  study:table(
    "tunnel_segments",
    "Fewest segments for a function of 2,000 points, by the side of the tunnel",
    result
  )
  study:claim(
    "Assumed: the simplified delay of a FIFO arc is FIFO",
    overtaking == 0,
    ("%d of these %d are not; fifo = true repairs that inside the tunnel"):format(overtaking, #result)
  )
  local figure =
    { title = "(c) a function of 2,000 points", xlabel = "ε", ylabel = "segments", logx = true, logy = true }
  return horo.plot.lines(curves.columns(result, "epsilon", { "above", "both" }, figure))
end

---@param study horo.Study
---@return horo.Figure
local function vary_size(study)
  local result = horo.table.new { columns = { "points", "segments", "seconds" }, formats = { seconds = "%.2g" } }
  for power = 0, study.full and 9 or 5 do
    local f, start = random_walk(1000 << power), os.clock()
    result:add { #f, #f:simplify { epsilon = 0.01 } - 1, os.clock() - start }
  end
  study:table("tunnel_seconds", "Simplifying to within 1%", result)
  local growth = curves.exponent(result, "points", "seconds")
  study:claim(
    "Algorithm 6 takes linear time",
    growth < 1.3,
    ("the time grows as the points to the power %.2f"):format(growth)
  )
  local figure =
    { title = "(d) time at ε = 0.01", xlabel = "points", ylabel = "seconds", logx = true, logy = true }
  figure.legend = false
  return horo.plot.lines(curves.columns(result, "points", { "seconds" }, figure))
end

---@param study horo.Study
return function(study)
  study:item "Figures 3.1 and 3.2, and Algorithm 6: tunnels"
  horo.seed(1)
  study:figure(
    "tunnels",
    horo.plot.panels {
      draw_tunnel(0.1, "a"),
      draw_tunnel(0.2, "b"),
      vary_epsilon(study),
      vary_size(study),
      title = "Figures 3.1 and 3.2: the fewest segments in a tunnel",
      width = 26,
      height = 20,
    }
  )
end
