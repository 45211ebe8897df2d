-- Figures 3.14 and 3.15: does the widest gap in the voltages lie between two communities?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, V9 = horo.clustering, examples.V9

local PRINTED = {
  voltages = { 1, 0.933, 0.867, 0.667, 0.400, 0.400, 0.267, 0.267, 0 },
  diagonal = { [2] = 2, [3] = 3, [4] = 4, [5] = 4, [6] = 4, [7] = 4, [8] = 4 },
  gap = 0.267,
  threshold = 0.533,
  communities = "{1..4} {5..9}",
}

---@param halves horo.Clustering of V9
---@return horo.Table
local function worked_example(halves)
  local result = horo.table.new {
    columns = { "value", "degree", "printed degree", "exact", "computed", "printed", "after one round" },
    formats = { computed = "%.3f", printed = "%.3f", ["after one round"] = "%.4f" },
  }
  local exact, early =
    clustering.voltages(V9, 1, 9, { exact = true }), clustering.voltages(V9, 1, 9, { rounds = 1 })
  for v = 2, 8 do
    local voltage, printed = halves.voltages[v], PRINTED.voltages[v]
    result:add { "V" .. v, V9:degree(v), PRINTED.diagonal[v], tostring(exact[v]), voltage, printed, early[v] }
  end
  result:add { value = "gap", computed = halves.gap, printed = PRINTED.gap }
  result:add { value = "threshold", computed = halves.threshold, printed = PRINTED.threshold }
  return result
end

---@param graph horo.Graph
---@return integer[][] pairs those without an edge
local function strangers(graph)
  local found = {}
  for u = 1, graph.n do
    local is_neighbor = {}
    for _, v in ipairs(graph:neighbors(u)) do
      is_neighbor[v] = true
    end
    for v = u + 1, graph.n do
      found[#found + 1] = not is_neighbor[v] and { u, v } or nil
    end
  end
  return found
end

---@param halves horo.Clustering of the karate club
---@return string
local function misplaced(halves) return notation.set(notation.difference(halves:communities()[1], examples.H16)) end

---@param study horo.Study
---@param karate horo.Graph
local function choose_poles(study, karate)
  local result = horo.table.new { columns = { "poles", "sizes", "threshold", "misplaced" } }
  ---@param label string
  ---@param poles integer[]|integer[][]|string
  local function add(label, poles)
    local halves = clustering.voltage(karate, { poles = poles, seed = 1 })
    result:add { label, table.concat(halves:sizes(), " + "), halves.threshold, misplaced(halves) }
  end
  for _, pair in ipairs { { 1, 34 }, { 16, 17 }, { 12, 26 }, { 32, 33 } } do
    add(table.concat(pair, " and "), pair)
  end
  local all = strangers(karate)
  add("distant", "distant")
  add("a vote of 50 random pairs", "random")
  add(("a vote of all %d pairs without an edge"):format(#all), all)
  study:table("voltage_karate", "Voltages on the karate club, against the instructor's faction", result)
  study:claim(
    "A vote of poles that are not adjacent finds the two factions of the karate club",
    result.rows[#result].misplaced == "{}",
    ("all %d pairs misplace %s"):format(#all, result.rows[#result].misplaced)
  )
end

---@param study horo.Study
---@return horo.Figure
local function convergence(study)
  local panel = { title = "(d) the error of sweeping", xlabel = "rounds", ylabel = "largest error" }
  local rounds, after_100 = { 1, 3, 10, 30, 100, 300, 1000, 3000 }, {}
  for index, n in ipairs { 10, 30, 100 } do
    local path, errors = horo.generate.path(n), {}
    local right = clustering.voltages(path, 1, n)
    for place, count in ipairs(rounds) do
      errors[place] = (right - clustering.voltages(path, 1, n, { rounds = count })):max()
      if count == 100 then after_100[index] = errors[place] end
    end
    panel[index] = { x = rounds, y = errors, label = ("path of %d"):format(n) }
  end
  study:compare("100 rounds give the voltages to 0.01, however large the graph is", {
    published = "at most 0.01",
    ours = ("%.3f, %.3f and %.3f"):format(table.unpack(after_100)),
    matches = math.max(table.unpack(after_100)) <= 0.01,
    evidence = "these are the largest errors on paths of 10, 30 and 100 vertices",
  })
  panel.logx = true
  return horo.plot.lines(panel)
end

---The voltages in rising order, with the threshold as a level line.
---@param voltages number[]|horo.Vector
---@param threshold number
---@param label string
---@param look integer
---@return table points
---@return table line
local function spectrum(voltages, threshold, label, look)
  local sorted = table.move(voltages, 1, #voltages, 1, {})
  table.sort(sorted)
  return { y = sorted, label = label, look = look }, {
    x = { 1, #sorted },
    y = { threshold, threshold },
    style = "lines",
    look = look,
  }
end

---@param halves horo.Clustering of V9
---@param leaders horo.Clustering of the karate club
---@return horo.Figure
---@return horo.Figure
local function spectra(halves, leaders)
  local right, right_cut = spectrum(halves.voltages, halves.threshold, "right", 1)
  local printed, printed_cut = spectrum(PRINTED.voltages, PRINTED.threshold, "printed", 2)
  local club, club_cut = spectrum(leaders.voltages, leaders.threshold, "poles 1 and 34", 1)
  local title = "(b) its voltages and thresholds"
  return horo.plot.scatter {
    right,
    right_cut,
    printed,
    printed_cut,
    title = title,
    xlabel = "rank",
    ylabel = "voltage",
  },
    horo.plot.scatter { club, club_cut, title = "(c) the karate club", xlabel = "rank", ylabel = "voltage" }
end

---@param study horo.Study
local function conferences(study)
  local claim, football =
    "A vote for 12 groups finds football's conferences (NMI over 0.85)", study:dataset "football"
  if not football then
    study:claim(claim, nil, "the dataset is missing")
    return
  end
  local found = clustering.voltage(football, { k = 12, runs = 200, seed = 1 })
  local nmi = clustering.nmi(found, clustering.new(football, "value"))
  study:claim(
    claim,
    nmi > 0.85,
    ("200 pairs of poles give NMI %.3f, and leave %d teams out"):format(nmi, found.count - 12)
  )
end

---@param study horo.Study
return function(study)
  study:item "Figures 3.14 and 3.15: voltages"
  local karate, halves = horo.datasets.load "karate", clustering.voltage(V9, { poles = { 1, 9 } })
  local example, found = worked_example(halves), notation.sets(halves:communities())
  study:table("voltage_example", "Voltages on Figure 3.14, with vertex 1 at 1 and vertex 9 at 0", example)
  local wrong = example:filter(function(row) return math.abs(row.computed - row.printed) > 5e-4 end)
  local digits = ("%.3f "):rep(#example):sub(1, -2)
  study:compare("The voltages of Figure 3.14 are right", {
    published = digits:format(table.unpack(example:column "printed")),
    ours = digits:format(table.unpack(example:column "computed")),
    matches = #wrong == 0,
    evidence = ("%d of %d values differ, as vertex 8 has degree %d and its matrix has %d"):format(
      #wrong,
      #example,
      V9:degree(8),
      PRINTED.diagonal[8]
    ),
  })
  local at_half = clustering.voltage(V9, { poles = { 1, 9 }, threshold = 0.5 })
  study:compare("Figure 3.15: the widest gap lies between the two communities", {
    published = PRINTED.communities,
    ours = found,
    evidence = "a fixed threshold of 0.5 gives " .. notation.sets(at_half:communities()),
  })
  choose_poles(study, karate)
  conferences(study)
  local small, club = spectra(halves, clustering.voltage(karate, { poles = { 1, 34 } }))
  study:figure(
    "voltage",
    horo.plot.panels {
      horo.plot.graph(V9, { color = halves, labels = true, seed = 1, title = "(a) Figure 3.15" }),
      small,
      club,
      convergence(study),
      title = "Kirchhoff's voltages",
      width = 26,
      height = 20,
    }
  )
end
