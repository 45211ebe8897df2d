-- Figures 3.3 to 3.5, and Algorithms 7 and 8: approximating a concave function that can only be probed.
local curves = require "experiments.timedep.curves"
local horo = require "horo"

local timedep = horo.timedep
local HILL = timedep.pwl { { 0, 2 }, { 2, 8 }, { 6, 10 }, { 14, 4 }, exact = true }

---@param title string
---@param ... horo.Series
---@return horo.Figure
local function over_hill(title, ...)
  local hill = curves.of(HILL:points(), { label = "f", look = 4 })
  return horo.plot.lines { title = title, xlabel = "time", ylabel = "delay", hill, ... }
end

---@return horo.Figure
local function draw_slices()
  local lower, upper = HILL:slices { epsilon = 0.4 }
  return over_hill(
    "(a) level slices, ε = 0.4",
    curves.of(lower:points(), { label = "lower bound", style = "both", look = 1 }),
    curves.of(upper:points(), { label = "upper bound", look = 2 })
  )
end

---A step goes up to the next height, and from there back along the departures that arrive together.
---@return horo.Figure
local function draw_steps()
  local _, work = timedep.probe(HILL, { epsilon = 0.5 })
  local steps = {}
  for index, here in ipairs(work.samples) do
    if HILL:slope(here[1]) > 1 then steps[index] = { here, { here[1], 2 * here[2] }, work.samples[index + 1] } end
  end
  return over_hill(
    "(b) the first phase, ε = 0.5",
    curves.of(work.samples, { label = "result", style = "both", look = 1 }),
    curves.apart(steps, { label = "backward probes", look = 2 })
  )
end

---Lemma 3.3: the tangents at two times, up to where they meet, and that point's height above the chord.
---@param f horo.Pwl
---@param c horo.Number
---@param d horo.Number
---@return horo.Number[][] triangle
---@return horo.Number height
local function triangle(f, c, d)
  local p, q = f:slope(c), f:slope(d, { side = "left" })
  local x = p > q and (f(d) - f(c) + c * p - d * q) / (p - q) or c
  return { { c, f(c) }, { x, f(c) + p * (x - c) }, { d, f(d) } }, (p - q) * (x - c) * (d - x) / (d - c)
end

---@return horo.Figure
local function draw_triangles()
  local whole, left, right = triangle(HILL, 1, 14), triangle(HILL, 1, 7.5), triangle(HILL, 7.5, 14)
  return over_hill(
    "(c) the second phase: one bisection",
    curves.of({ whole[1], whole[2], whole[3], whole[1] }, { label = "tangents and chord", look = 2 }),
    curves.of({ left[1], left[3], right[3] }, { label = "chords of the halves", style = "both", look = 1 })
  )
end

---@param study horo.Study
local function judge_triangles(study)
  local trials, nearest = 300, 0
  for _ = 1, trials do
    local c = horo.rational(math.random(0, 130), 10)
    local d = math.min(14, c + horo.rational(math.random(1, 140), 10))
    local _, height = triangle(HILL, c, d)
    for _, point in ipairs(HILL:window({ from = c, to = d }):points()) do
      local gap = point[2] - HILL(c) - (HILL(d) - HILL(c)) * (point[1] - c) / (d - c)
      if gap > 0 then nearest = math.max(nearest, gap / height) end
    end
  end
  study:compare("Lemma 3.3: a chord's error is at most the height of the tangents' triangle", {
    published = "at most the height",
    ours = ("at most %.0f%% of it"):format(100 * curves.float(nearest)),
    matches = nearest <= 1,
    evidence = ("on %d random chords"):format(trials),
  })
end

---@param study horo.Study
local function judge_printed_rule(study)
  local f = timedep.pwl { { 0, 4 }, { 1, 6 }, { 5, 10 }, { 45, 10 }, exact = true }
  local ours, work = timedep.probe(f, { epsilon = 0.5 })
  local printed = { exact = true }
  for index, point in ipairs(work.samples) do
    local is_dropped = index > 1
      and f:slope(work.samples[index - 1][1]) > 1
      and f:slope(point[1], { side = "left" }) <= 1
    printed[#printed + 1] = not is_dropped and point or nil
  end
  local strayed = curves.error(timedep.pwl(printed), f)
  study:compare("Algorithm 7, as printed, keeps within ε", {
    published = "at most ε = 1/2",
    ours = tostring(strayed),
    matches = strayed <= 0.5,
    evidence = ("it drops the first phase's last point; with it, the error is %s"):format(curves.error(ours, f)),
  })
end

---@param study horo.Study
---@return horo.Figure
local function judge_size(study)
  local result =
    horo.table.new { columns = { "j", "midpoint", "tangents", "claimed" }, formats = { claimed = "%.1f" } }
  for _, j in ipairs { 5, 10, 20, 30, 40, 50, 60 } do
    local f, row = timedep.pwl { { 0, 2 }, { (1 << j) - 1, 2 }, { 1 << j, 1 }, exact = true }, { j = j }
    row.claimed = 4 * math.log(curves.float(2 * f(1 << j - 1) / f:min()), 1.25)
    for _, split in ipairs { "midpoint", "tangents" } do
      row[split] = #select(2, timedep.probe(f, { epsilon = 0.25, split = split })).samples
    end
    result:add(row)
  end
  study:table(
    "probe_points",
    "Points stored at ε = 1/4 for a function that is 2 until it falls to 1 at 2^j",
    result
  )
  local last = result.rows[#result]
  study:compare("Algorithm 8 stores at most 4 log(2 f(middle) / min f) / log(1 + ε) points, on any range", {
    published = ("at most %.1f"):format(last.claimed),
    ours = last.midpoint,
    matches = last.midpoint <= last.claimed,
    evidence = ("it stores one more for each doubling; splitting at the tangents, %d"):format(last.tangents),
  })
  local figure =
    { title = "(d) a range of 2^j, by the place of each split", xlabel = "j", ylabel = "points stored" }
  return horo.plot.lines(curves.columns(result, "j", { "midpoint", "tangents", "claimed" }, figure))
end

---@param study horo.Study
return function(study)
  study:item "Figures 3.3 to 3.5, and Algorithms 7 and 8: probes"
  horo.seed(1)
  judge_triangles(study)
  judge_printed_rule(study)
  study:figure(
    "probes",
    horo.plot.panels {
      draw_slices(),
      draw_steps(),
      draw_triangles(),
      judge_size(study),
      title = "Figures 3.3 to 3.5: approximating a concave function",
      width = 26,
      height = 20,
    }
  )
end
