-- Shortest paths on the roads of New York and Chicago, and on a planar grid.
local horo = require "horo"
local roads = require "experiments.bench.roads"

local REPEATS, STATIC_PAIRS, ALT_PAIRS, PROFILE_PAIRS, GRID_SIDE = 3, 50, 200, 20, 200

---The best time of each job. They take turns, so that a slow spell of the machine hits them alike.
---@param ... fun()
---@return number ...
local function timed(...)
  local best = {}
  for _ = 1, REPEATS do
    for index, job in ipairs { ... } do
      local start = horo.clock()
      job()
      best[index] = math.min(best[index] or math.huge, horo.clock() - start)
    end
  end
  return table.unpack(best)
end

---A job that asks one query at a time, and so uses one thread. Each trip keeps its answer under `method`.
---@param network horo.Network
---@param trips table[]
---@param method string
---@return fun()
local function arrivals(network, trips, method)
  return function()
    for _, trip in ipairs(trips) do
      trip[method] = network:earliest_arrival(trip[1], trip[2], trip[3], { method = method })
    end
  end
end

---@param bench bench.Harness
local function new_york(bench)
  bench:compare { job = "weighted distances", graphs = { "NewYork" } }
  bench:expect { job = "weighted distances", graphs = { "NewYork" }, avx512 = 2 }
  bench:judge("NewYork with 16 landmarks: peak MB", bench:ours("TD-ALT", "NewYork").megabytes, "at most", 400)

  local network = roads.new_york()
  local trips = roads.trips(network, STATIC_PAIRS)
  local varying, fixed = timed(arrivals(network, trips, "dijkstra"), function()
    for _, trip in ipairs(trips) do
      horo.routing.shortest_path(network.graph, trip[1], trip[2])
    end
  end)
  local label = "NewYork, %.1f points an arc: TD-Dijkstra in %.1f ms, times the time of Dijkstra"
  bench:judge(label:format(network.points / network.m, 1000 * varying / #trips), varying / fixed, "at most", 2.5)

  trips = roads.trips(network, ALT_PAIRS)
  local plain, guided = timed(arrivals(network, trips, "dijkstra"), arrivals(network, trips, "alt"))
  for _, trip in ipairs(trips) do
    assert(trip.alt == trip.dijkstra, "TD-ALT and TD-Dijkstra differ")
  end
  label = "NewYork: TD-ALT in %.1f ms, times faster than TD-Dijkstra"
  bench:judge(label:format(1000 * guided / #trips), plain / guided, "at least", 5)
end

---@param bench bench.Harness
local function chicago(bench)
  local network, trips = horo.timedep.from_graph(horo.datasets.load "ChicagoRegional", { seed = 1 }), {}
  for _, trip in ipairs(roads.trips(network, 300)) do
    trips[#trips + 1] = network:earliest_arrival(table.unpack(trip)) and trip or nil
  end
  local profiled, profiles = { table.unpack(trips, 1, PROFILE_PAIRS) }, {}
  local queries, days = timed(arrivals(network, trips, "dijkstra"), function()
    for index, trip in ipairs(profiled) do
      profiles[index] = network:profile(trip[1], trip[2], { method = "approximate", epsilon = 0.01 })
    end
  end)
  local worst = 0
  for index, trip in ipairs(profiled) do
    for time = 0, network.period, 600 do
      local delay = network:earliest_arrival(trip[1], trip[2], time) - time
      worst = math.max(worst, math.abs(profiles[index](time) - delay) / math.max(delay, 1e-9))
    end
  end
  local label = ("ChicagoRegional: a day's profile in %.0f ms"):format(1000 * days / #profiled)
  bench:judge(label .. ", in TD-Dijkstra queries", days / #profiled / (queries / #trips), "at most", 300)
  bench:judge(label .. ", worst error", worst, "at most", 0.01)
end

---Klein's trees are implicit, so each is asked for the distance to the opposite side of the grid.
---@param bench bench.Harness
local function planar(bench)
  local grid, weights = horo.generate.grid { rows = GRID_SIDE, columns = GRID_SIDE }, {}
  horo.seed(1)
  for edge = 1, grid.m do
    weights[edge] = math.random(100)
  end
  grid = grid:with_weights(weights)
  local sources, by_klein, by_dijkstra = nil, {}, {}
  local klein, repeated = timed(function()
    local trees = horo.routing.planar_multi_source(grid, { columns = GRID_SIDE })
    sources = trees.sources
    for index, source in ipairs(sources) do
      by_klein[index] = trees:distance(source, grid.n + 1 - source)
    end
  end, function()
    for index, source in ipairs(sources) do
      by_dijkstra[index] = horo.routing.distances(grid, source)[grid.n + 1 - source]
    end
  end)
  assert(bench.same_values(by_klein, by_dijkstra), "Klein's and Dijkstra's distances differ")
  local label = "%d by %d grid: Klein in %.2f s, times faster than %d runs of Dijkstra"
  bench:judge(label:format(GRID_SIDE, GRID_SIDE, klein, #sources), repeated / klein, "at least", 5)
end

---@param bench bench.Harness
return function(bench)
  if bench:has "NewYork" then new_york(bench) end
  if bench:has "ChicagoRegional" then chicago(bench) end
  if bench:has "grid" then planar(bench) end
end
