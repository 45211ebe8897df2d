-- Trips at one departure time or for one deadline: the methods of search, and many trips at once.
local check = require "horo.check"
local exact = require "horo.timedep.exact"
local finders = require "horo.timedep.finders"
local native = require "horo.native"
local queries = require "horo.routing.queries"
local record = require "horo.record"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.timedep.network.methods

---@class horo.TripOptions: horo.GuideOptions
---@field method? "dijkstra"|"astar"|"alt" of search (default "dijkstra")
local METHOD = { method = check.one_of("dijkstra", "astar", "alt"):default "dijkstra" }
local ONE = check.join(METHOD, queries.GUIDES)
local MANY = check.join(METHOD, queries.LANDMARKS, { paths = check.boolean })

---@class horo.Trip
---@field arrival? horo.Number nil if the target cannot be reached
---@field path? integer[]
---@field settled integer

---@param list any[]
---@return any[]
local function reversed(list)
  local result = {}
  for index, item in ipairs(list) do
    result[#list + 1 - index] = item
  end
  return result
end

---@param network horo.Network
---@param list { [1]: horo.Vertex, [2]: horo.Vertex, [3]: number }[] where each search starts and ends, and when
---@param options horo.TripOptions|{ against: boolean?, space: boolean? }
---@return horo.Trip[] trips against the arcs, their `arrival` is the departure
local function in_doubles(network, list, options)
  local finder, sign = finders.timed(network), options.against and -1 or 1
  local method = queries.method(finder, options)
  for _, query in ipairs(list) do
    query[3] = sign * query[3]
  end
  local trips = native.finder.answer(finder.native, method, list)
  for _, trip in ipairs(trips) do
    trip.arrival = trip.label < math.huge and exact.number_for(network, sign * trip.label) or nil
    trip.path, trip.label = trip.path and options.against and reversed(trip.path) or trip.path, nil
  end
  return trips
end

---The same in rationals, one trip after another.
---@param network horo.Network
---@param list { [1]: horo.Vertex, [2]: horo.Vertex, [3]: horo.Rational }[]
---@param options horo.TripOptions|{ against: boolean?, space: boolean? }
---@return horo.Trip[]
local function in_rationals(network, list, options)
  local finder = options.method ~= "dijkstra" and finders.least(network) or {}
  local method, kernels, trips = queries.method(finder, options), native.trips_exact, {}
  for index, query in ipairs(list) do
    local from, to, time =
      check.vertex_of(network.graph, query[1]), check.vertex_of(network.graph, query[2]), query[3]
    local arrival, path, settled =
      kernels.search(network, from, to, time, options.against, nil, finder.native, method)
    trips[index] = { arrival = arrival, path = method.paths and path or nil, settled = settled }
    if options.space then
      trips[index].forward = kernels.settled(network, from, to, time, false, nil, finder.native, method)
      trips[index].backward = {}
      trips[index].landmarks = method.landmarks and native.finder.landmarks(finder.native, method.landmarks) or {}
    end
  end
  return trips
end

---@param network horo.Network
---@param list table[]
---@param options table
---@return horo.Trip[]
local function answer(network, list, options)
  return ((network.exact and in_rationals or in_doubles)(network, list, options))
end

---When one arrives at the earliest.
---Source: Dreyfus, An Appraisal of Some Shortest-Path Algorithms, 1969; Delling and Wagner, Landmark-Based
---Routing in Dynamic Graphs, 2007.
---Cost: O(log n) for each arc that the search touches.
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time of departure
---@param options? horo.TripOptions
---@return horo.Number? arrival nil if the target cannot be reached
---@return integer[]? path
---@return integer settled how many vertices the search settled
---@usage arrival, path = network:earliest_arrival("home", "work", "8:10")
---@usage print(network:clock(arrival), #path)
function Network:earliest_arrival(source, target, time, options)
  local graph = native.timedep.kept(self).graph
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  options = check.options(options, ONE)
  local trip = answer(self, { { source, target, times.read(self, "time", time) } }, options)[1]
  return trip.arrival, trip.path, trip.settled
end

---When one must leave at the latest, by a search backward from the target.
---Cost: That of `earliest_arrival`.
---@param source horo.Vertex
---@param target horo.Vertex
---@param deadline horo.Time
---@param options? horo.TripOptions a `potential` bounds the time from the source
---@return horo.Number? departure nil if the target cannot be reached
---@return integer[]? path
---@return integer settled how many vertices the search settled
---@usage print(network:clock((network:latest_departure("home", "work", "7:30"))))
function Network:latest_departure(source, target, deadline, options)
  native.timedep.kept(self)
  options = check.options(options, ONE)
  options.against = true
  local trip = answer(self, { { target, source, times.read(self, "deadline", deadline) } }, options)[1]
  return trip.arrival, trip.path, trip.settled
end

---Answers many earliest-arrival queries at once; on all threads, unless the network is exact.
---Cost: That of network:earliest_arrival for each.
---@param list { [1]: horo.Vertex, [2]: horo.Vertex, [3]: horo.Time }[] of { source, target, time }
---@param options? horo.LandmarkOptions|{ method: "dijkstra"|"astar"|"alt", paths: boolean }
---@option method of search (default "dijkstra")
---@option paths false leaves the paths out (default true)
---@return horo.Trip[]
---@usage trips = network:earliest_arrivals { { "home", "work", "6:00" }, { "home", "work", "8:10" } }
---@usage print(network:clock(trips[1].arrival), network:clock(trips[2].arrival))
function Network:earliest_arrivals(list, options)
  queries.check_list(native.timedep.kept(self).graph, list, { "source", "target", "time" })
  local read = {}
  for index, query in ipairs(list) do
    read[index] = { query[1], query[2], times.read(self, ("queries[%d]: the time"):format(index), query[3]) }
  end
  local trips = answer(self, read, check.options(options, MANY))
  for _, trip in ipairs(trips) do
    record(trip)
  end
  return trips
end

---A query with all that it settled, for plot.search_space.
---Cost: That of the query.
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time
---@param options? horo.TripOptions
---@return horo.Trip|horo.SearchSpace
---@usage print(network:search_space("home", "work", "8:10").settled)
function Network:search_space(source, target, time, options)
  local graph = native.timedep.kept(self).graph
  options = check.options(options, ONE)
  options.space = true
  local space = answer(self, { { source, target, times.read(self, "time", time) } }, options)[1]
  space.source, space.target = graph:vertex(source), graph:vertex(target)
  return record(space, { "arrival", "path", "settled", "forward", "landmarks" })
end

return {}
