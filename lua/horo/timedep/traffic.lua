-- Rush hours on a static graph. The traffic is a model: see docs/timedep/roads.md.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").roads
local session = require "horo.session"
local text = require "horo.text"
local times = require "horo.timedep.times"

local family = {}

local DAY, MINUTE = 86400, 60
local SAMPLED_EDGES = 1000

-- The share of its peak flow that an arc carries at each time of day.
local WORKDAY = {
  { "5:00", 0 },
  { "7:00", 0.85 },
  { "8:00", 1 },
  { "9:00", 0.85 },
  { "10:30", 0.65 },
  { "15:00", 0.7 },
  { "16:30", 0.9 },
  { "17:30", 1 },
  { "19:00", 0.75 },
  { "22:00", 0 },
}

---@class horo.TrafficOptions
---@field period? number the units of time in a day; 86,400 makes them seconds (default 86400)
---@field scale? number the time that a weight of 1 takes (default: 1, and a minute on a TNTP network)
---@field traffic? number multiplies every flow (default 1)
---@field pattern? horo.Time[][] `{ time of day, share of the peak flow }`, ascending (default: two rush hours)
---@field weights? boolean false gives every edge a weight of 1 (default true)
---@field exact? boolean whether to compute in rationals, on the same delays (default false)
---@field seed? integer of the flows that are drawn (default: the next from horo.seed)
local TRAFFIC = {
  period = check.number(1e-9, 1e15):default(DAY),
  scale = check.rule("a number above 0", function(value) return check.is_finite(value) and value > 0 end),
  traffic = check.number(0, 1e6):default(1),
  pattern = check.list:default(WORKDAY),
  weights = check.boolean:default(true),
  exact = check.boolean,
  seed = check.seed,
}

---@param options horo.TrafficOptions
---@return number[] pattern time, share, time, share, ...
local function flat_pattern(options)
  local flat = times.flatten({ unit = DAY / options.period }, "pattern: ", options.pattern, "share")
  if #flat == 0 then errors.raise "pattern needs at least one { time, share }" end
  for place = 1, #flat, 2 do
    local time, point = flat[place], place // 2 + 1
    if time < 0 or time >= options.period or place > 1 and time <= flat[place - 2] then
      errors.raise("pattern: point %d: times must ascend from 0:00, and end before 24:00", point)
    end
    if flat[place + 1] < 0 then errors.raise("pattern: point %d: the share must not be negative", point) end
  end
  return flat
end

---@param graph horo.Graph
---@return boolean
local function is_tntp(graph)
  for _, key in ipairs((select(2, graph:attributes()))) do
    if key == "free_flow_time" then return true end
  end
  return false
end

---Weights in metres or in a file's own unit would make a trip across town take weeks.
---@param graph horo.Graph
---@param period number
local function notice_long_edges(graph, period)
  local count, total = math.min(graph.m, SAMPLED_EDGES), 0
  for sample = 1, count do
    total = total + select(3, graph:edge(sample * graph.m // count))
  end
  if count == SAMPLED_EDGES and total / count > period / 100 and total < math.huge then
    errors.notice(
      "an edge takes about %s (hours:minutes) without traffic; scale gives the time of a weight of 1",
      text.clock(total / count * DAY / period // MINUTE * MINUTE)
    )
  end
end

---A network whose arcs are the graph's edges, slower in a morning and an evening rush hour, by the formula of
---the Bureau of Public Roads. Weights are the delays without traffic. A TNTP network brings its own flows and
---coefficients; other flows are drawn. Edge e of an undirected graph gives arcs e and m + e.
---Source: Bureau of Public Roads, Traffic Assignment Manual, 1964.
---Cost: O(n + m log n).
---@param graph horo.Graph
---@param options? horo.TrafficOptions
---@return horo.Network
---@usage town = horo.timedep.from_graph(horo.generate.grid { rows = 5, columns = 5 }, { scale = 60 })
---@usage print(town:clock((town:earliest_arrival(1, 25, "8:10"))))
function family.from_graph(graph, options)
  check.graph(graph)
  options = check.options(options, TRAFFIC)
  local has_formula = is_tntp(graph)
  if graph.weighted and options.weights and not options.scale and not has_formula then
    notice_long_edges(graph, options.period)
  end
  return times.kernels(options, "traffic").model(
    graph.directed and graph or native.both_ways(graph),
    options.period,
    flat_pattern(options),
    options.scale or has_formula and MINUTE * options.period / DAY or 1,
    options.traffic,
    options.weights,
    has_formula,
    session.seed_from(options)
  )
end

return family
