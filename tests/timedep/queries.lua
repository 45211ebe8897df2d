-- TD-Dijkstra, TD-A* and TD-ALT, forward and backward, in both arithmetics.
local horo, tap, networks = require "horo", require "tap", require "networks"
local plain_search = require("horo.native").trips.search

local METHODS = {
  { method = "dijkstra" },
  { method = "astar" },
  { method = "alt" },
  { method = "alt", landmarks = 2 },
}

local function with_places(description, exact)
  local x, y = {}, {}
  for v = 1, description.n do
    x[v], y[v] = math.random(0, 3), math.random()
  end
  description.attributes, description.exact = { x = x, y = y }, exact
  return horo.timedep.network(description)
end

local function arrival_along(network, path, time)
  local rows = network:schedule(path, time)
  return rows[#rows].arrive
end

horo.seed(3)
for _, exact in ipairs { true, false } do
  local label = exact and " in rationals" or " in doubles"
  local function number(value) return value and (exact and value or value:tonumber()) end

  tap.all(networks.assorted(60), 1e-12, "every method arrives as Bellman and Ford do" .. label, function(case)
    local network, got, expected = with_places(case.description, exact), {}, {}
    local source, time = math.random(network.n), horo.rational(math.random(-20, 90)) / 7
    local arrivals = networks.plain_arrivals(case.description, source, time)
    for target = 1, network.n do
      for _, options in ipairs(METHODS) do
        local arrival, path = network:earliest_arrival(source, target, time, options)
        local earliest = number(arrivals[target])
        got[#got + 1] = { arrival, path and { path[1], path[#path], arrival_along(network, path, time) } }
        expected[#got] = { earliest, earliest and { source, target, earliest } }
      end
    end
    return got, expected
  end)

  tap.all(networks.assorted(60), 1e-9, "the latest departure inverts the earliest arrival" .. label, function(case)
    local network, got, expected = with_places(case.description, exact), {}, {}
    -- Sevenths and thirteenths keep clear of the pieces of constant arrival, which doubles could miss.
    local target, deadline = math.random(network.n), horo.rational(math.random(-20, 90)) / 7 + horo.rational "1/13"
    for source = 1, network.n do
      local reaches = networks.plain_arrivals(case.description, source, 0)[target] ~= nil
      for _, options in ipairs(METHODS) do
        local departure, path = network:latest_departure(source, target, deadline, options)
        got[#got + 1] = departure and { path[1], path[#path], arrival_along(network, path, departure) } or {}
        got[#got].is_late = departure and network:earliest_arrival(source, target, departure + 0.125) > deadline
        expected[#got] = reaches and { source, target, number(deadline), is_late = true } or {}
      end
    end
    return got, expected
  end)
end

-- A town with rush hours, whose corners are zones with free connectors to the middle.
local SIDE = 20
local function town_description(exact)
  horo.seed(5)
  local n, arcs, x, y = SIDE * SIDE, {}, {}, {}
  local function add(u, v)
    local free = math.random(1000, 1500)
    arcs[#arcs + 1] = { u, v, { { 0, free }, { 30000, free + math.random(900) }, { 50000, free + 1 } } }
  end
  for u, v in horo.generate.grid({ rows = SIDE, columns = SIDE }):edges() do
    add(u, v)
    add(v, u)
  end
  for v = 1, n do
    x[v], y[v] = (v - 1) % SIDE, (v - 1) // SIDE
  end
  for _, zone in ipairs { 1, n } do
    arcs[#arcs + 1], arcs[#arcs + 2] = { zone, 210, 0 }, { 210, zone, 0 }
  end
  return { arcs = arcs, period = 86400, exact = exact, zones = { 1, n }, attributes = { x = x, y = y } }
end
local town, exact_town = horo.timedep.network(town_description()), horo.timedep.network(town_description(true))
local trips = { { 1, 45, 0 }, { 45, 400, 20000 }, { 1, 400, 5 } }
for index = 4, 60 do
  trips[index] = { math.random(town.n), math.random(town.n), math.random(-86400, 2 * 86400) }
end

tap.all(
  trips,
  0,
  "the tuned search has the bits, the path and the count of the plain one",
  function(trip)
    return { town:earliest_arrival(table.unpack(trip)) }, { plain_search(town, trip[1], trip[2], trip[3], false) }
  end
)

local settled = {}
tap.all(METHODS, 0, "a batch is its queries one by one, and all methods agree to the bit", function(options, number)
  local singly = {}
  for index, trip in ipairs(trips) do
    local _, path, count = town:earliest_arrival(trip[1], trip[2], trip[3], options)
    singly[index] = { arrival = town:earliest_arrival(table.unpack(trip)), path = path, settled = count }
    settled[number] = (settled[number] or 0) + count
  end
  horo.threads(3)
  return town:earliest_arrivals(trips, options), singly
end)
tap.ok(settled[2] < 0.7 * settled[1] and settled[3] < 0.3 * settled[1], "both guides save work, zones and all")

local exact_trips, exact_settled = { table.unpack(trips, 1, 12) }, {}
tap.all(METHODS, 0, "in rationals all methods agree exactly", function(options, number)
  local got, expected = {}, {}
  for index, trip in ipairs(exact_town:earliest_arrivals(exact_trips, options)) do
    got[index], expected[index] = trip.arrival, exact_town:earliest_arrival(table.unpack(trips[index]))
    exact_settled[number] = (exact_settled[number] or 0) + trip.settled
  end
  return got, expected
end)
tap.ok(exact_settled[3] < 0.8 * exact_settled[1], "and landmarks save work there too")

local hair = horo.rational(1) / horo.rational(10) ^ 40
local close = horo.timedep.network {
  exact = true,
  arcs = { { 1, 4, 3 }, { 1, 2, 1 }, { 2, 3, 1 }, { 3, 4, 1 - hair }, { 1, 3, 2 + hair } },
}
tap.equal(
  { close:earliest_arrival(1, 4, 0, { method = "astar", potential = { 3, 2, 1, 0 } }) },
  { 3 - hair, { 1, 2, 3, 4 }, 4 },
  "a rounded potential does not hide a route that is better by less than its rounding"
)

for _, network in ipairs { town, exact_town } do
  local space = network:search_space(45, 333, 28000, { method = "alt", landmarks = 4 })
  local arrival, path, count = network:earliest_arrival(45, 333, 28000, { method = "alt", landmarks = 4 })
  tap.equal(
    { space.arrival, space.path, #space.forward, space.forward[1], space.forward[count], #space.landmarks },
    { arrival, path, count, 45, 333, 4 },
    "a search space is that of the query"
  )
end

local example = networks.example(false)
tap.equal({ example:earliest_arrival("d", "s", 0, { method = "alt" }) }, { nil, nil, 1 }, "no route is nil")
tap.equal(
  example:earliest_arrivals({ { "s", "d", 3 }, { "d", "s", 3 } }, { paths = false }),
  { { arrival = 8, settled = 4 }, { settled = 1 } },
  "paths may be left out"
)
tap.equal(example:travel_times("s", 3), { 0, 4, 2, 5 }, "travel times")
tap.equal(networks.example(true):travel_times("d", 10, { mode = "in" }), { 6, 1, 4, 0 }, "and those to a deadline")
tap.equal(
  example:travel_times("d", 0),
  { math.huge, math.huge, math.huge, 0 },
  "which are infinite without a route"
)

for _, network in ipairs { example, networks.example(true) } do
  tap.raises(
    function() network:earliest_arrival("s", "d", 0, { method = "astar", potential = { 2, 2, 2, 0 } }) end,
    "falls from 2 at u to 0 at d, though that step can take as little as 1",
    "a potential must hold at the least delays"
  )
  tap.raises(
    function() network:latest_departure("s", "d", 0, { landmarks = 3 }) end,
    "network:latest_departure: landmarks is an option of ALT",
    "an option of another method"
  )
  tap.raises(function() network:search_space("s", "z", 0) end, 'no vertex is named "z"', "an unknown vertex")
end
tap.raises(
  function() example:earliest_arrivals { { 1, 2, 0 }, { 1, 2, 0 / 0 } } end,
  "queries[2]: the time must be a finite number",
  "a bad time is named"
)
tap.raises(
  function() example:earliest_arrivals { { 1, 2 } } end,
  "must be { source, target, time }",
  "a missing time"
)
local fenced = {}
for v = 1, 20 do
  local other = v < 12 and v + 1 or 21
  fenced[2 * v - 1], fenced[2 * v] = { v, other, 1 }, { other, v, 1 }
end
tap.equal(
  horo.timedep
    .network({ arcs = fenced, zones = { 21 } })
    :search_space(3, 9, 0, { method = "alt", landmarks = 2 }).landmarks,
  { 12, 1 },
  "no landmark is wasted on the vertices behind a zone"
)
tap.raises(function() example.earliest_arrivals({}, {}) end, "expected a network", "a dot for a colon")
tap.done()
