local horo, tap, graphs, sandbox = require "horo", require "tap", require "graphs", require "sandbox"
local examples, plain = require "experiments.communities.examples", require "plain_merging"
local clustering, generate = horo.clustering, horo.generate
local propagate = clustering.label_propagation

-- The survey's example. `ties` maps "sweep:vertex" to a label, and every tie must be in it.
local function replay(options, ties)
  options.initial, options.history = {}, true
  for label in ("DFEDDF FFDEF EEDF"):gmatch "%a" do
    table.insert(options.initial, label)
  end
  options.on_tie = function(sweep, v) return (assert(ties[sweep .. ":" .. v], "an unforeseen tie")) end
  local found, sweeps = propagate(examples.LP15, options), {}
  for sweep, labels in ipairs(found.history) do
    sweeps[sweep] = table.concat(labels):gsub("(......)(.....)", "%1 %2 ")
  end
  return sweeps, found
end

local TIES = { ["1:1"] = "D", ["1:7"] = "D", ["1:9"] = "F" }
local sweeps, found = replay({ order = { 1, 2, 3, 5, 4, 6, 7, 9, 8, 10, 11, 14, 15, 12, 13 } }, TIES)
tap.equal(sweeps, { "DDDDDD DFFFF EEEE", "DDDDDD FFFFF EEEE" }, "Figure 3.5")
tap.equal({ found.sweeps, found.converged, found:sizes() }, { 2, true, { 6, 5, 4 } }, "ends with the three cliques")
tap.near(clustering.modularity(examples.LP15, found), 157 / 289, 1e-12, "of modularity 157/289")
sweeps, found = replay({ order = { 1, 2, 3, 5, 4, 6, 7, 9, 8, 10, 11, 12, 15, 14, 13 } }, TIES)
tap.equal(
  { sweeps, found:sizes() },
  { { "DDDDDD DFFFF DDDD", "DDDDDD FFFFF DDDD" }, { 10, 5 } },
  "Figure 3.7 floods"
)

local ties = { ["1:1"] = "F", ["1:5"] = "F", ["1:7"] = "D", ["4:4"] = "D", ["6:4"] = "D" }
for v = 12, 15 do
  ties["2:" .. v] = "E"
end
local ODD, EVEN = "FDDFFD FFFFF EEEE", "DFFDDF FFFFF EEEE"
sweeps, found = replay({ mode = "sync", max_iter = 6 }, ties)
tap.equal(sweeps, { "FDDFFD DFFFF FDEE", EVEN, ODD, EVEN, ODD, EVEN }, "Figures 3.10 and 3.11 oscillate")
tap.equal({ found.sweeps, found.converged }, { 6, false }, "until max_iter, which is reported")
ties["4:4"] = "F"
sweeps = replay({ mode = "sync" }, ties)
tap.equal({ #sweeps, sweeps[5] }, { 5, "FFFFFF FFFFF EEEE" }, "but the other choice at vertex 4 ends it")

for turn, mode in ipairs { "async", "sync" } do
  for _, draw in ipairs { false, function() return math.random(0, 3) / 10 end } do
    local cases = graphs.in_turn(graphs.assorted(draw or nil), draw and turn + 1 or turn, 2)
    tap.all(cases, 0, ("%s sweeps are the definition's%s"):format(mode, draw and ", weighted" or ""), function(case)
      local options = { mode = mode, max_iter = 8, history = true, initial = {}, order = {} }
      for v = 1, case.graph.n do
        options.initial[v] = math.random(case.graph.n) * 10
        table.insert(options.order, math.random(v), v)
      end
      options.on_tie = function(sweep, v, tied) return tied[(sweep * v // 2) % #tied + 1] end
      return propagate(case.graph, options).history, plain.propagate(case.graph, options)
    end)
  end
end

tap.all(graphs.assorted(), 0, "a random run stops at its first stable sweep, with connected pieces", function(case)
  local run = propagate(case.graph, { history = true })
  local before = run.history[run.sweeps - 1]
  local is_first = not before or not plain.is_stable(case.graph, before)
  local verdict =
    { run.converged, plain.is_stable(case.graph, run.history[run.sweeps]), is_first, plain.is_connected(run) }
  return verdict, { true, true, true, true }
end)
local twins = propagate(graphs.parse("1-2 3-4", 5), { initial = { 7, 7, 7, 7, 7 } })
tap.equal(twins:communities(), { { 1, 2 }, { 3, 4 }, { 5 } }, "one label in three pieces is three communities")

local function share_of_seeds(count, happens)
  local times = 0
  for seed = 1, count do
    times = times + (happens(seed) and 1 or 0)
  end
  return times / count
end
local star = generate.star(5)
tap.equal(
  share_of_seeds(200, function(seed) return propagate(star, { seed = seed }).count == 1 end),
  1,
  "a star unites"
)
tap.equal(propagate(graphs.parse "1>2 2>3 3>1").converged, true, "a directed cycle ends")
local kept = share_of_seeds(1000, function(seed)
  local options = { initial = { 1, 1, 2, 3, 4 }, order = { 1, 2, 3, 4, 5 }, history = true, seed = seed }
  options.on_tie = seed % 2 == 0 and function() end or nil
  return propagate(star, options).history[1][1] == 1
end)
tap.near(kept, 0.25, 0.05, "a vertex's own label has no advantage in a tie, also if on_tie passes")

local function mean_modularity(graph)
  local sum = 0
  for seed = 1, 500 do
    sum = sum + clustering.modularity(graph, propagate(graph, { seed = seed }))
  end
  return sum / 500
end
local karate = horo.datasets.load "karate"
tap.near(mean_modularity(karate), 0.35, 0.02, "karate's mean modularity")
for _, case in ipairs { { "dolphins", 0.48 }, { "football", 0.59 } } do
  if sandbox.data(case[1] .. ".gml") then
    tap.near(mean_modularity(horo.datasets.load(case[1])), case[2], 0.015, case[1] .. ": the mean modularity")
  end
end

local grid = generate.grid { rows = 20, columns = 20 }
horo.threads(1)
local expected = propagate(grid, { seed = 7 }):membership()
tap.all({ 2, 7 }, 0, "the same on 1, 2 and 7 threads", function(threads)
  horo.threads(threads)
  return propagate(grid, { seed = 7 }):membership(), expected
end)
local heavy = graphs.parse "a-b:1 b-c:9 c-d:1 d-a:9"
tap.equal(
  propagate(heavy, { order = { "d", "c", "b", "a" } }):sizes(),
  { 2, 2 },
  "weights vote; an order takes names"
)
tap.equal(propagate(graphs.parse "1-2:-1", { weights = false }).count, 1, "weights = false ignores them")

local swapping = sandbox.lua 'print(horo.clustering.label_propagation(horo.generate.path(2), { mode = "sync" }))'
tap.contains(
  swapping.errors .. swapping.output,
  { "after 100 sweeps", "not converged" },
  "one edge oscillates, and says so"
)
local limited = sandbox.lua [[
  for _, mode in ipairs { "sync", "async" } do
    horo.clustering.label_propagation(horo.generate.path(99), { mode = mode, max_iter = 1 })
  end]]
tap.ok(
  limited.errors:find "max_iter allows more" and not limited.errors:find "oscillate",
  "a limit of one's own is noticed only if more sweeps would help",
  limited.errors
)

local path, token = generate.path(3), {}
local function on_tie(action) return propagate(path, { order = { 2, 1, 3 }, on_tie = action }) end
tap.ok(select(2, pcall(on_tie, function() error(token) end)) == token, "an error in on_tie comes through as it is")
local resumed, message = coroutine.resume(coroutine.create(on_tie), coroutine.yield)
tap.contains(not resumed and message, "attempt to yield", "yielding there is an error, and leaks nothing")
tap.equal(on_tie(function(_, _, tied) return tied[propagate(star).count] end).count, 1, "it may call horo")
for _, case in ipairs {
  {
    { order = { 2, 1, 3 }, on_tie = function() return 2 end },
    "chose 2 for vertex 2 in sweep 1, but the tied labels are 1, 3",
  },
  { { order = { 1, 2 } }, "order must list each of the 3 vertices, but has 2" },
  { { order = { 1, 2, "2" } }, 'lists vertex "2" twice' },
  { { order = { 1, 2, 4 } }, "vertex 4" },
  { { initial = { 1 } }, "initial needs a value for each of the 3 vertices" },
  { { initial = horo.centrality.edge_betweenness(generate.cycle(3)) }, "initial is not by the vertices" },
  { { initial = { 1, "a", 2 } }, 'entry 2 is "a"' },
  { { initial = { 1, 2, 0 / 0 } }, "entry 3 is NaN" },
  { { max_iter = 0 }, "max_iter must" },
} do
  tap.raises(function() propagate(path, case[1]) end, case[2], "refused: " .. case[2])
end
tap.raises(function() propagate(graphs.parse "a-b:-1") end, { "a - b", "negative" }, "a negative weight is named")
tap.done()
