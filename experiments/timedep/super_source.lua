-- Figure 4.3: does one sweep from an added vertex give the profiles of q sources, for the work of one?
local curves = require "experiments.timedep.curves"
local horo = require "horo"
local networks = require "experiments.timedep.networks"

local HORIZON, SOURCES, TARGET = 400, { 1, 2, 3 }, 7

---@param seed integer
---@param changes? horo.RandomNetwork
---@return horo.Network
local function random(seed, changes)
  local options =
    { seed = seed, n = 10, points = 24, horizon = HORIZON, low = 2, high = 9, connected = true, exact = true }
  for key, value in pairs(changes or {}) do
    options[key] = value
  end
  return (networks.random(options))
end

---@param result { length: horo.Number, spacing: horo.Number }
---@return horo.Figure
local function draw_steps(result)
  local figure = { title = "(a) the arcs from the added vertex", xlabel = "time", ylabel = "delay" }
  for i = 1, #SOURCES do
    local jump, early, late = i * result.length, i * result.spacing, (#SOURCES + 1) * result.spacing
    figure[i] = curves.of(
      { { 0, early }, { jump, early }, { jump, late }, { HORIZON, late } },
      { label = "to source " .. i }
    )
  end
  return horo.plot.lines(figure)
end

---@param network horo.Network
---@param result { windows: horo.SourceWindow[] }
---@return horo.Figure
local function draw_windows(network, result)
  local figure, whole = { title = "(b) what it learns of each source", xlabel = "departure", ylabel = "delay" }, {}
  for i, profiles in ipairs(network:multi_source_profiles(SOURCES, { to = HORIZON })) do
    whole[i] = profiles[TARGET]:points()
    local seen = result.windows[i].profiles[TARGET]:points()
    figure[i + 1] = curves.of(seen, { label = "source " .. i, style = "both", look = i })
  end
  figure[1] = curves.apart(whole, { label = "true profiles", look = 4 })
  return horo.plot.lines(figure)
end

---Counts the samples at which a window has its source's delay: at the shifted time, and as the thesis reads it.
---@param network horo.Network
---@param counts { samples: integer, shifted: integer, unshifted: integer }
local function sample_windows(network, counts)
  local result = network:super_source(SOURCES, { to = HORIZON })
  for i, source in ipairs(SOURCES) do
    local shift = i * result.spacing
    for step = 1, 9 do
      local time = (i - 1 + horo.rational(step, 10)) * result.length
      local delay = result.windows[i].delays[TARGET](time) - shift
      counts.samples = counts.samples + 1
      for key, start in pairs { shifted = time + shift, unshifted = time } do
        counts[key] = counts[key] + (start + delay == network:earliest_arrival(source, TARGET, start) and 1 or 0)
      end
    end
  end
end

---@param study horo.Study
local function judge_windows(study)
  local counts = { samples = 0, shifted = 0, unshifted = 0 }
  for seed = 1, study.full and 100 or 10 do
    sample_windows(random(seed), counts)
  end
  study:claim(
    "Lemma 4.1: in window i, best paths from the added vertex go through source i",
    counts.shifted == counts.samples,
    ("at %d of %d samples, but they leave that source i M later"):format(counts.shifted, counts.samples)
  )
  study:claim(
    "Chapter 4: that gives every source's profiles over the whole horizon",
    counts.unshifted == counts.samples,
    ("each source is seen for 1/(q + 1) of it; read without the shift, %d of %d samples are wrong"):format(
      counts.samples - counts.unshifted,
      counts.samples
    )
  )
end

---With constant delays there are no breakpoints, so the claimed work does not depend on the arcs.
---@param study horo.Study
---@return horo.Figure
local function judge_work(study)
  local network = random(1, { n = 100, points = 1 })
  local result = horo.table.new { columns = { "q", "arc updates", "(q + 1) m", "q log² n" } }
  for power = 0, 6 do
    local sources, updates = {}, 0
    for source = 1, 1 << power do
      sources[source] = source
    end
    for _, window in ipairs(network:super_source(sources, { to = HORIZON }).windows) do
      updates = updates + window.work.arc_updates
    end
    result:add { #sources, updates, (#sources + 1) * network.m, math.floor(#sources * math.log(network.n, 2) ^ 2) }
  end
  study:table("super_source_work", "Work for q sources on 100 vertices and 300 arcs of constant delay", result)
  local last = result.rows[#result]
  local share = last["arc updates"] / last["(q + 1) m"]
  study:claim(
    "Chapter 4: q sources take O((q + B) log² n) for B breakpoints",
    share < 0.5,
    ("with B = 0, each jump still changes every label: %d updates for q = %d, which is %.2f (q + 1) m"):format(
      last["arc updates"],
      last.q,
      share
    )
  )
  local figure =
    { title = "(c) work without any breakpoints", xlabel = "sources q", ylabel = "count", logx = true, logy = true }
  return horo.plot.lines(curves.columns(result, "q", { "arc updates", "(q + 1) m", "q log² n" }, figure))
end

---@param study horo.Study
return function(study)
  study:item "Figure 4.3: the super-source"
  local network = random(4, { points = 8 })
  local result = network:super_source(SOURCES, { to = HORIZON })
  judge_windows(study)
  study:figure(
    "super_source",
    horo.plot.panels {
      draw_steps(result),
      draw_windows(network, result),
      judge_work(study),
      title = "Figure 4.3: three sources through one added vertex",
      width = 26,
      height = 20,
    }
  )
end
