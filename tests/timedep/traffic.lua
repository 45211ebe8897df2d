-- Modelled traffic, and clock times.
local horo, tap, sandbox, networks = require "horo", require "tap", require "sandbox", require "networks"
local timedep = horo.timedep

local function delays(network)
  local all = {}
  for u, v, f in network:arcs() do
    all[#all + 1] = { u, v, f:points() }
  end
  return all
end

local town = horo.generate.grid { rows = 6, columns = 6 }
local day = timedep.from_graph(town, { scale = 60, seed = 1 })
tap.equal({ day.n, day.m, day.period, day.unit, day.points }, { 36, 120, 86400, 1, 1200 }, "ten points each way")
tap.equal({ day.graph:edge(town.m + 1) }, { 2, 1, 1 }, "the reverse of edge e is arc m + e")
tap.all(delays(day), 0, "a delay is the weight at night, and up to twice that near 8:00 or 17:30", function(_, arc)
  local f, peak = day:delay(arc), nil
  for _, point in ipairs(f:points()) do
    peak = point[2] == f:max() and point[1] or peak
  end
  local offset = math.min(math.abs(peak - 8 * 3600), math.abs(peak - 17.5 * 3600))
  return { f "2:00", f:min(), f:max() > 60 and f:max() <= 120, offset <= 1800 }, { 60, 60, true, true }
end)
tap.equal(delays(timedep.from_graph(town, { scale = 60, seed = 1 })), delays(day), "a seed gives one network")
tap.ok(tap.difference(delays(timedep.from_graph(town, { scale = 60, seed = 2 })), delays(day), 0), "and its own")
tap.equal(
  timedep.from_graph(town:without_edges { { 1, 2 } }, { scale = 60, seed = 1 }):delay(9):points(),
  day:delay(10):points(),
  "closing a road leaves the traffic on the others"
)
tap.equal(
  delays(timedep.from_graph(horo.generate.path(3), { scale = 60, seed = 1 })),
  delays(timedep.read(sandbox.source .. "/tests/samples/seed-traffic.csv")),
  "a seed gives the traffic that it gave in the first release"
)
local exact = timedep.from_graph(town, { scale = 60, seed = 1, exact = true })
tap.near(exact:earliest_arrival(1, 36, "8:10"):tonumber(), day:earliest_arrival(1, 36, "8:10"), 1e-14, "exact too")
tap.equal(timedep.from_graph(town, { traffic = 0 }).points, 120, "without traffic, delays are constant")
tap.equal(timedep.from_graph(horo.graph.new {}).m, 0, "the graph may be empty")

local long = horo.graph.new { directed = true, edges = { { 1, 2, 1e7 }, { 1, 2, 0 }, { 2, 2, 5e4 } } }
tap.all({ 1, 2, 3, 4, 5, 6 }, 0, "arcs that take days stay FIFO, also where the peak is at midnight", function(seed)
  local pattern = seed > 3 and { { "0:05", 1 }, { "0:06", 0 }, { "23:55", 1 } } or nil
  local network = timedep.from_graph(long, { seed = seed, pattern = pattern, exact = true })
  return { network:delay(1):is_fifo(), network:delay(3):is_fifo(), #network:delay(2) }, { true, true, 1 }
end)
tap.equal(timedep.from_graph(long, { weights = false }):delay(1):min(), 1, "weights can be left out")

local path = sandbox.write(
  "city_net.tntp",
  [[
<NUMBER OF NODES> 4
<FIRST THRU NODE> 2
<NUMBER OF LINKS> 5
<END OF METADATA>
2 1 900 1 0 0.15 4 ;
1 3 900 1 0 0.15 4 ;
2 3 100 1 10 0.5 2 ;
3 2 200 1 10 0.5 2 ;
3 4 100 1 2 1 0.5 ;
]]
)
sandbox.write("city_flow.tntp", "2 1 50\n1 3 50\n2 3 200\n3 2 200\n3 4 400\n")
local city = timedep.read(path, { period = 1440 })
local there, back = city:delay(3), city:delay(4)
tap.equal({ there "3:00", there "8:00", back "8:00" }, { 10, 30, 15 }, "TNTP flows are the morning's peak")
tap.equal({ there "17:30", back "17:30" }, { 15, 30 }, "and in the evening go the other way")
tap.near({ city:delay(5) "8:00", city:delay(5) "17:30" }, { 6, 6 }, 1e-14, "unless there is none; powers are any")
local arrival, route = city:earliest_arrival(2, 3, "8:00")
tap.equal({ arrival, route }, { 510, { 2, 3 } }, "no route passes through a zone")
tap.equal(city:earliest_arrival(1, 3, 7), 7, "but one may start there, on a link of no time")
tap.equal(timedep.read(path):delay(3) "8:00", 1800, "its minutes become seconds")
tap.equal(timedep.read(path, { period = 1440, traffic = 2 }):delay(3) "8:00", 90, "traffic multiplies the flows")
tap.equal(
  timedep.read(path, { period = 24, scale = 0.25, pattern = { { 1, 0.5 }, { "11:30", 0.75 } } }):delay(3):points(),
  { { 1, 15 / 4 }, { 11.5, 21.25 / 4 } },
  "a pattern gives the shares of the peak"
)
local drawn = timedep.read(path, { flows = false }):delay(3)
tap.ok(drawn:max() > 600 and drawn:max() <= 1200, "flows that are missing are drawn")

for _, name in ipairs { "SiouxFalls", "Anaheim" } do
  local flows = sandbox.data(name .. "_flow.tntp")
  if flows then
    local network, published, modelled = timedep.from_graph(horo.datasets.load(name), { period = 1440 }), {}, {}
    for cost in sandbox.read(flows):gmatch "([%d.]+) *\r?\n" do
      published[#published + 1] = tonumber(cost)
      modelled[#published] = network:delay(#published) "8:00"
    end
    tap.near({ network.m, modelled }, { #published, published }, 1e-9, name .. " has its published costs at 8:00")
  end
end

for _, case in ipairs {
  { horo.graph.new { edges = { { "a", "b", -1 } } }, nil, "arc 1 (a > b): the weight is negative" },
  { long, { scale = 1e305 }, "arc 1 (1 > 2): the delay overflows" },
  { town, { pattern = {} }, "at least one" },
  { town, { pattern = { { "9:00", 1 }, { "8:00", 1 } } }, "point 2: times must ascend" },
  { town, { pattern = { { "24:00", 1 } } }, "end before 24:00" },
  { town, { pattern = { { 0, -1 } } }, "must not be negative" },
  { town, { period = 0 }, "period must be" },
  { town, { traffic = 0 / 0 }, "traffic must be" },
} do
  tap.raises(function() timedep.from_graph(case[1], case[2]) end, case[3], "refused: " .. case[3])
end
local LONG_EDGES = [[
  local weights = {}
  for edge = 1, 1000 do weights[edge] = 3000 end
  horo.timedep.from_graph(horo.generate.cycle(1000):with_weights(weights))
]]
tap.contains(
  sandbox.lua(LONG_EDGES).errors,
  "an edge takes about 0:50",
  "weights that cannot be seconds get a notice"
)

local READINGS = {
  { "8:10", 29400 },
  { "08:10:30", 29430 },
  { " 8:10:30.25 ", 29430.25 },
  { "8:10 pm", 72600 },
  { "12:05AM", 300 },
  { "12:05 PM", 43500 },
  { "25:00", 90000 },
  { "-0:20", -1200 },
}
tap.all(READINGS, 0, "clock times are read", function(case) return day:time(case[1]), case[2] end)
for _, wrong in ipairs { "8:1", "8:60", "8:10:", ":10", "8:100", "13:00 pm", "0:30 am", "8:10:30.1234", "8:10 h" } do
  tap.raises(function() day:time(wrong) end, 'a clock time such as "8:10"', wrong .. " is refused")
end
tap.equal(
  { day:clock(29400), day:clock(29429.6), day:clock(3599.5), day:clock(90000), day:clock(-1200), day:clock(-0.1) },
  { "8:10", "8:10:30", "1:00", "25:00", "-0:20", "0:00" },
  "and shown, to the nearest second"
)
tap.equal({ city:clock(490.5), city:clock(490.5, { seconds = false }) }, { "8:10:30", "8:11" }, "in any unit")
local tenths =
  timedep.network { exact = true, unit = 0.1, period = "24:00", arcs = { { 1, 2, { { "8:00", "0:00:01.25" } } } } }
tap.equal({ tostring(tenths.period), networks.spell(tenths:delay(1)) }, { "864000", "(288000,25/2)" }, "exactly")
tap.equal(day:clock((day:latest_departure(1, 2, "3:00"))), "2:59", "a deadline may be one")
local night = day:profile(1, 2, { from = "2:00", to = "3:00", method = "discrete", step = "0:30" })
tap.equal({ night.to, night "2:15", night.delay "2:15" }, { 10800, 60, 60 }, "and so may a window")
tap.contains(tostring(night), { "leaving from 2:00 to 3:00", "delay from 0:01 to 0:01" }, "a profile shows them")
local bare = networks.example(false)
tap.raises(function() bare:earliest_arrival(1, 4, "8:10") end, "there is no unit of time", "they need a unit")
tap.raises(function() bare:clock(3) end, "there is no unit of time", "both ways")
tap.done()
