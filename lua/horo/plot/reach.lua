-- What a search reaches, as maps: its search space, and isochrones.
local axis = require "horo.plot.axis"
local check = require "horo.check"
local drawing = require "horo.plot.drawing"
local errors = require "horo.errors"
local map_sketch = require "horo.plot.map"
local style = require "horo.plot.style"
local text = require "horo.text"
local timedep_times = require "horo.timedep.times"

local reach = {}

local MOST_LEVELS, USUAL_LEVELS = 12, 7
local SOURCE = { colour = "#FFFFFF" }
local TARGET = { colour = "#D55E00", shape = { corners = 4, turn = 1 / 8 } }
local LANDMARK = { colour = "#F0E442", shape = { corners = 3, turn = 1 / 4 } }
local SIDES = { forward = { colour = "#2A8FCB" }, backward = { colour = "#E69F00" } }

reach.MAP = {
  layout = check.list,
  latitude = check.number(-89, 89),
  crop = check.boolean,
  legend = check.boolean:default(true),
}

---@class horo.IsochroneOptions: horo.MapOptions
---@field levels? horo.Time[] ascending travel times (default: round ones that take in all that is reached)
---@field mode? "out"|"in" trips from the vertex, or to it (default "out")
reach.ISOCHRONES = check.join(reach.MAP, {
  levels = check.rule(
    ("a list of 1 to %d travel times"):format(MOST_LEVELS),
    function(levels) return check.is_list(levels) and #levels >= 1 and #levels <= MOST_LEVELS end
  ),
  mode = check.one_of("out", "in"),
})

local ROADS = check.rule(
  "a graph or a network",
  function(roads) return errors.kind(roads) == "graph" or errors.kind(roads) == "network" end
)
local NETWORK = check.rule("a network", function(network) return errors.kind(network) == "network" end)
local SPACE = check.rule(
  "the result of routing.search_space or network:search_space",
  function(space)
    return type(space) == "table"
      and check.is_list(space.forward)
      and check.is_list(space.backward)
      and check.is_list(space.landmarks)
      and check.is_list(space.path or {})
  end
)

---@param roads horo.Graph|horo.Network
---@param space horo.SearchSpace
---@param options horo.MapOptions
---@return horo.Sketch
function reach.search_space(roads, space, options)
  local graph = errors.kind(check.argument("graph", roads, ROADS)) == "network" and roads.graph or roads
  check.argument("space", space, SPACE)
  local classes, class_of = {}, {}
  for _, side in ipairs { "forward", "backward" } do
    if #space[side] > 0 then
      classes[#classes + 1] =
        { name = #space[side] .. (#space.backward > 0 and " " .. side or " settled"), look = SIDES[side] }
    end
    for _, v in ipairs(drawing.vertices(graph, space[side], side)) do
      class_of[v] = #classes
    end
  end
  return map_sketch {
    graph = graph,
    options = options,
    classes = classes,
    class_of = class_of,
    route = drawing.vertices(graph, space.path or {}, "path"),
    marks = {
      { name = "landmark", look = LANDMARK, vertices = drawing.vertices(graph, space.landmarks, "landmarks") },
      { name = "source", look = SOURCE, vertices = { drawing.vertex(graph, space.source, "source") } },
      { name = "target", look = TARGET, vertices = { drawing.vertex(graph, space.target, "target") } },
    },
  }
end

---Even steps that are round numbers of `unit`, and take in every finite time.
---@param times horo.Vector
---@param unit number
---@return number[]
local function round_levels(times, unit)
  local longest, levels = 0, {}
  for _, time in ipairs(times) do
    longest = time < math.huge and math.max(longest, time) or longest
  end
  local step = unit * (longest > 1e-300 and axis.round_step(longest / unit / USUAL_LEVELS) or 1)
  repeat
    levels[#levels + 1] = (#levels + 1) * step
  until levels[#levels] >= longest
  return levels
end

---@param network horo.Network
---@param given horo.Time[]
---@return number[]
local function read_levels(network, given)
  local levels = {}
  for index, level in ipairs(given) do
    levels[index] = timedep_times.read({ unit = network.unit }, ("levels[%d]"):format(index), level)
    if levels[index] <= (levels[index - 1] or 0) then
      errors.raise("levels must ascend from above 0, but levels[%d] is %s", index, errors.describe(level))
    end
  end
  return levels
end

---@param network horo.Network
---@param vertex horo.Vertex
---@param time horo.Time
---@param options horo.IsochroneOptions
---@return horo.Sketch
function reach.isochrones(network, vertex, time, options)
  local times = check.argument("network", network, NETWORK):travel_times(vertex, time, { mode = options.mode })
  local minute = network.unit and 60 / network.unit or 1
  local levels = options.levels and read_levels(network, options.levels) or round_levels(times, minute)
  local classes, class_of = {}, {}
  for index, level in ipairs(levels) do
    local colour = style.ramp(0.92 * (index - 1) / math.max(#levels - 1, 1))
    classes[index] = { name = "up to " .. text.number("%.6g", level / minute), look = { colour = colour } }
  end
  for v, taken in ipairs(times) do
    for index = #levels, 1, -1 do
      class_of[v] = taken <= levels[index] and index or class_of[v]
    end
  end
  local name = options.mode == "in" and "target" or "source"
  return map_sketch {
    graph = network.graph,
    options = options,
    classes = classes,
    class_of = class_of,
    caption = network.unit and "minutes" or "travel time",
    marks = {
      { name = name, look = options.mode == "in" and TARGET or SOURCE, vertices = { network:vertex(vertex) } },
    },
  }
end

return reach
