-- Figures 2.5 to 2.7: does layering keep a profile, and can counting slopes bound its pieces?
local horo = require "horo"
local networks = require "experiments.timedep.networks"

local timedep = horo.timedep
local BYPASS = 10

---@param network horo.Network
---@param source integer
---@param target integer
---@return string
local function spelled_profile(network, source, target)
  local profile, words = network:profile(source, target, { to = 12 }), {}
  for index, point in ipairs(profile and profile:points() or {}) do
    words[index] = point[1] .. "," .. point[2]
  end
  return table.concat(words, " ")
end

---@param study horo.Study
local function judge_layering(study)
  local trials, kept = study.full and 400 or 40, 0
  for seed = 1, trials do
    local network = networks.random { seed = seed, n = 6, connected = true, exact = true }
    local layered = timedep.layered_network(network, 1, 4)
    kept = kept + (spelled_profile(layered, 1, layered.n) == spelled_profile(network, 1, 4) and 1 or 0)
  end
  study:claim(
    "Figure 2.5: a network and its layered form have the same profile",
    kept == trials,
    ("in %d of %d random networks, once the source and the target have copies in every layer"):format(kept, trials)
  )
end

---@return horo.Figure plain
---@return horo.Figure layered
local function draw_layering()
  local network = networks.example(true)
  local layered, layout, names = timedep.layered_network(network, "s", "d").graph, {}, {}
  local layer, origin = layered:attribute "layer", layered:attribute "origin"
  for v = 1, layered.n do
    layout[v], names[v] = { 1.6 * layer[v], -origin[v] }, network:name(origin[v])
  end
  local diamond = { { 0, 0 }, { 1.6, 1 }, { 1.6, -1 }, { 3.2, 0 } }
  return horo.plot.graph(network.graph, { layout = diamond, labels = true, title = "(a) a network" }),
    horo.plot.graph(
      layered,
      { layout = layout, color = names, color_label = "copy of", title = "(b) its layered form" }
    )
end

---The arrival slopes of all paths, each found by following it at two departure times.
---@param network horo.Network
---@return integer how many differ
local function count_slopes(network)
  local trips = { [1] = { { horo.rational(0), horo.rational(1) } } }
  for u, v, delay in network:arcs() do
    trips[v] = trips[v] or {}
    for _, trip in ipairs(trips[u]) do
      table.insert(trips[v], { trip[1] + delay(trip[1]), trip[2] + delay(trip[2]) })
    end
  end
  local seen, count = {}, 0
  for _, trip in ipairs(trips[network.n]) do
    local slope = tostring(trip[2] - trip[1])
    count = count + (seen[slope] and 0 or 1)
    seen[slope] = true
  end
  return count
end

---@param study horo.Study
---@return horo.Figure
local function compare_slopes(study)
  local paid = ("pieces, bypass %d"):format(BYPASS)
  local result = horo.table.new { columns = { "j", "slopes", "pieces, free bypass", paid } }
  for j = 1, study.full and 16 or 11 do
    local free = timedep.prime_network { j = j }
    local slow = timedep.prime_network { j = j, bypass = BYPASS, to = 2 * BYPASS }
    result:add {
      j,
      count_slopes(free),
      #free:profile(1, free.n, { to = 1 }) - 1,
      #slow:profile(1, slow.n, { to = 2 * BYPASS }) - 1,
    }
  end
  study:table("prime_slopes", "The prime-slope graph with j choices", result)
  local last = result.rows[#result]
  study:compare("Figure 2.6: j choices give 2^j path slopes, so counting slopes gives no useful bound", {
    published = 1 << last.j,
    ours = last.slopes,
    matches = #result:filter(function(row) return row.slopes ~= 1 << row.j or row[paid] > row.j + 1 end) == 0,
    evidence = ("that is at j = %d; the profile has %d piece as drawn, and %d if a bypass takes time"):format(
      last.j,
      last["pieces, free bypass"],
      last[paid]
    ),
  })
  local figure = { title = "(d) slopes and pieces", xlabel = "choices j", ylabel = "count", logy = true }
  for index, column in ipairs { "slopes", paid, "pieces, free bypass" } do
    figure[index] = { x = result:column "j", y = result:column(column), label = column, style = "both" }
  end
  return horo.plot.lines(figure)
end

---@return horo.Figure
local function draw_primes()
  local graph, layout = timedep.prime_network({ j = 4 }).graph, {}
  for v = 1, graph.n do
    layout[v] = { v, v % 2 == 0 and -1.5 or 0 }
  end
  return horo.plot.graph(graph, { layout = layout, title = "(c) slopes 2, 3, 5 and 7 above; bypasses below" })
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.5 to 2.7: layers and slopes"
  judge_layering(study)
  local plain, layered = draw_layering()
  study:figure(
    "layers",
    horo.plot.panels {
      plain,
      layered,
      draw_primes(),
      compare_slopes(study),
      title = "Layered graphs, and the prime-slope graph",
      width = 28,
      height = 19,
    }
  )
end
