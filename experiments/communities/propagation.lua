-- Figures 3.1 to 3.11: do labels spread as the survey shows, and do synchronous sweeps oscillate for ever?
local examples = require "experiments.communities.examples"
local horo = require "horo"
local notation = require "experiments.communities.notation"

local clustering, LP15 = horo.clustering, examples.LP15

local START, CLIQUES = "DFEDDF FFDEF EEDF", "{1..6} {7..11} {12..15}"
local RUNS, MOST_SWEEPS = 500, 100

-- The survey's three runs. `ties` has its choices, by sweep and then by vertex.
local SETTLING = {
  name = "asynchronous, Figures 3.3 to 3.5",
  order = { 1, 2, 3, 5, 4, 6, 7, 9, 8, 10, 11, 14, 15, 12, 13 },
  ties = { { [1] = "D", [7] = "D", [9] = "F" } },
  printed = { "DDDDDD DFFFF EEEE", "DDDDDD FFFFF EEEE" },
}
local FLOODING = {
  name = "asynchronous, Figures 3.6 and 3.7",
  order = { 1, 2, 3, 5, 4, 6, 7, 9, 8, 10, 11, 12, 15, 14, 13 },
  ties = SETTLING.ties,
  printed = { "DDDDDD DFFFF DDDD", "DDDDDD FFFFF DDDD" },
}
local SYNCHRONOUS = {
  name = "synchronous, Figures 3.9 to 3.11",
  mode = "sync",
  ties = {
    { [1] = "F", [5] = "F", [7] = "D" },
    { [12] = "E", [13] = "E", [14] = "E", [15] = "E" },
    {},
    { [4] = "F" }, -- a tie that the survey overlooks
  },
  printed = { "FDDFFD DFFFF FDEE", "DFFDDF FFFFF EEEE", "FDDFFD FFFFF EEEE", "DFFDDF FFFFF EEEE", "and so on" },
}

---@param letters string
---@return string[]
local function labels_of(letters)
  local labels = {}
  for letter in letters:gmatch "%a" do
    labels[#labels + 1] = letter
  end
  return labels
end

---@param labels string[]
---@return string
local function letters_of(labels) return (table.concat(labels):gsub("(......)(.....)", "%1 %2 ")) end

---Runs from the survey's first labels. A tie that `run.ties` leaves open is broken at random.
---@param run { mode: string?, order: integer[]?, ties: table<integer, string>[] }
---@param seed? integer
---@return horo.Clustering
local function replay(run, seed)
  return clustering.label_propagation(LP15, {
    mode = run.mode,
    order = run.order,
    initial = labels_of(START),
    on_tie = function(sweep, v) return run.ties[sweep] and run.ties[sweep][v] end,
    history = true,
    seed = seed or 1,
  })
end

---@param run table
---@param sweeps horo.Table gains a row for each sweep
---@return horo.Clustering
---@return integer agreeing how many of the first sweeps are as printed
local function follow(run, sweeps)
  local found, agreeing = replay(run), 0
  for sweep, labels in ipairs(found.history) do
    local letters = letters_of(labels)
    sweeps:add { run.name, sweep, letters, run.printed[sweep] }
    if agreeing == sweep - 1 and letters == run.printed[sweep] then agreeing = sweep end
  end
  return found, agreeing
end

---@param labels string[]
---@param title string
---@return horo.Figure
local function draw(labels, title)
  return horo.plot.graph(LP15, { color = labels, labels = true, seed = 1, title = title })
end

---@param study horo.Study
local function worked_runs(study)
  local sweeps = horo.table.new { columns = { "run", "sweep", "labels", "printed" } }
  local settled, settled_sweeps = follow(SETTLING, sweeps)
  local flooded, flooded_sweeps = follow(FLOODING, sweeps)
  local swinging, swinging_sweeps = follow(SYNCHRONOUS, sweeps)
  study:table("propagation_sweeps", "The labels of vertices 1 to 15 of Figure 3.2, from " .. START, sweeps)
  study:figure(
    "propagation",
    horo.plot.panels {
      draw(labels_of(START), "(a) the start: Figure 3.2"),
      draw(settled.history[1], "(b) one sweep: Figure 3.4"),
      draw(settled.history[2], "(c) two sweeps: Figure 3.5"),
      draw(flooded.history[2], "(d) in another order, E dies out: Figure 3.7"),
      draw(swinging.history[1], "(e) one synchronous sweep: Figure 3.10"),
      draw(swinging.history[2], "(f) two of them: Figure 3.11"),
      title = "Label propagation",
      columns = 3,
      width = 33,
      height = 19,
    }
  )
  study:compare("Figures 3.3 to 3.5: two asynchronous sweeps find the three cliques", {
    published = SETTLING.printed[2],
    ours = letters_of(settled.history[settled.sweeps]),
    matches = settled_sweeps == 2 and settled.sweeps == 2,
    evidence = ("they give %s, of Q = %.4f"):format(
      notation.sets(settled:communities()),
      clustering.modularity(LP15, settled)
    ),
  })
  study:compare("Figures 3.6 and 3.7: in another order, one label floods two cliques", {
    published = FLOODING.printed[2],
    ours = letters_of(flooded.history[flooded.sweeps]),
    matches = flooded_sweeps == 2 and flooded.sweeps == 2,
    evidence = "it gives " .. notation.sets(flooded:communities()),
  })
  study:compare("Figures 3.9 to 3.11: three synchronous sweeps swap the labels of vertices 1 to 6 and back", {
    published = SYNCHRONOUS.printed[3],
    ours = letters_of(swinging.history[3]),
    matches = swinging_sweeps >= 3,
    evidence = ("the first %d sweeps are as printed"):format(swinging_sweeps),
  })
end

---@param study horo.Study
local function other_choices(study)
  local first, second = table.unpack(SYNCHRONOUS.ties)
  local ended, longest = 0, 0
  for seed = 1, RUNS do
    local found = replay({ mode = "sync", ties = { first, second } }, seed)
    ended, longest = ended + (found.converged and 1 or 0), math.max(longest, found.sweeps)
  end
  study:claim(
    "Figure 3.11: that oscillation goes on for ever",
    ended == 0,
    ("vertex 4 has a tie in every second sweep, and %d of %d runs end, within %d sweeps"):format(
      ended,
      RUNS,
      longest
    )
  )
  local reached = 0
  for _, choice in ipairs { { "D", "F" }, { "F", "D" }, { "D", "D" } } do
    local found = replay { mode = "sync", ties = { { [1] = choice[1], [5] = choice[2], [7] = first[7] }, second } }
    reached = reached + (notation.sets(found:communities()) == CLIQUES and 1 or 0)
  end
  study:claim(
    "Had vertex 1, vertex 5 or both taken D in the first synchronous sweep, it would end at Figure 3.5",
    reached == 3,
    ("%d of those 3 choices end at %s"):format(reached, CLIQUES)
  )
end

---@param graph horo.Graph
---@param mode string
---@param runs integer
---@return integer united the runs that end as one community
local function count_united(graph, mode, runs)
  local united = 0
  for seed = 1, runs do
    local found = clustering.label_propagation(graph, { mode = mode, max_iter = MOST_SWEEPS, seed = seed })
    united = united + (found.count == 1 and 1 or 0)
  end
  return united
end

---The survey's Figures 3.1 and 3.8 are lost, so small graphs of their kinds stand in.
---@param study horo.Study
local function extremes(study)
  local united = count_united(horo.generate.complete(5), "async", RUNS)
  study:claim(
    "Figure 3.1: all vertices of a clique take the same label",
    united == RUNS,
    ("they do in %d of %d runs on 5 vertices"):format(united, RUNS)
  )
  local hexagon, sides = horo.generate.cycle(6), labels_of "ababab"
  local swinging = clustering.label_propagation(
    hexagon,
    { mode = "sync", initial = sides, max_iter = MOST_SWEEPS, history = true }
  )
  local last, before = swinging.history[swinging.sweeps], swinging.history[swinging.sweeps - 1]
  study:claim(
    "Figure 3.8: under synchronous sweeps, the sides of a bipartite graph keep swapping their labels",
    not swinging.converged,
    ("after %d sweeps a hexagon still goes from %s to %s"):format(
      swinging.sweeps,
      table.concat(before),
      table.concat(last)
    )
  )
end

---@param graph horo.Graph
---@param mode string
---@return any[] row
local function many_runs(graph, mode)
  local values, longest, unsettled = {}, 0, 0
  for seed = 1, RUNS do
    local found = clustering.label_propagation(graph, { mode = mode, max_iter = MOST_SWEEPS, seed = seed })
    values[seed], longest = clustering.modularity(graph, found), math.max(longest, found.sweeps)
    unsettled = unsettled + (found.converged and 0 or 1)
  end
  local scores = horo.vector(values)
  return { mode, scores:mean(), ((scores - scores:mean()) ^ 2):mean() ^ 0.5, longest, unsettled }
end

---@param study horo.Study
local function benchmarks(study)
  local result = horo.table.new {
    columns = { "graph", "mode", "mean Q", "deviation", "most sweeps", "not converged" },
    formats = { ["mean Q"] = "%.3f", deviation = "%.3f" },
  }
  for _, name in ipairs { "karate", "dolphins", "football" } do
    local graph = study:dataset(name)
    for _, mode in ipairs(graph and { "async", "sync" } or {}) do
      result:add { name, table.unpack(many_runs(graph, mode)) }
    end
  end
  study:table("propagation_benchmarks", ("Label propagation on real graphs, over %d seeds"):format(RUNS), result)
end

---Floods are rare, so it takes many runs, and a gap of two standard errors, to tell the modes apart.
---@param study horo.Study
local function compare_floods(study)
  local karate, runs, floods = horo.datasets.load "karate", 10 * RUNS, {}
  for _, mode in ipairs { "async", "sync" } do
    floods[mode] = count_united(karate, mode, runs)
  end
  study:claim(
    "Section 3.2.1: synchronous sweeps make one giant community less likely",
    floods.async - floods.sync > 2 * math.sqrt(floods.async + floods.sync),
    ("of %d runs on the karate club, %d synchronous ones end as one community, and %d asynchronous"):format(
      runs,
      floods.sync,
      floods.async
    )
  )
end

---@param study horo.Study
return function(study)
  study:item "Figures 3.1 to 3.11: label propagation"
  worked_runs(study)
  other_choices(study)
  extremes(study)
  benchmarks(study)
  compare_floods(study)
end
