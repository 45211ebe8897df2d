-- How central a vertex is to those who leave at one time. Scores are doubles, even on an exact network.
local check = require "horo.check"
local finders = require "horo.timedep.finders"
local native = require "horo.native"
local session = require "horo.session"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.timedep.network.methods

local MODE = check.one_of("out", "in")
local BETWEENNESS = { samples = check.positive_count, seed = check.seed, normalized = check.boolean }

---@param network horo.Network
---@param time horo.Time
---@return number
local function moment(network, time) return times.read({ unit = network.unit }, "time", time) end

---How long the quickest trip to each vertex takes from `vertex`, leaving at `time`; math.huge where there is
---none. With `mode = "in"`, how long before `time` each must leave to be there by then.
---Cost: One search.
---@param vertex horo.Vertex
---@param time horo.Time
---@param options? { mode: "out"|"in" }
---@option mode trips from the vertex, or to it (default "out")
---@return horo.Vector
---@usage print(network:travel_times("home", "8:00"))
function Network:travel_times(vertex, time, options)
  local finder, against = finders.timed(self), check.options(options, { mode = MODE }).mode == "in"
  local start = against and -moment(self, time) or moment(self, time)
  return native.finder.labels(finder.native, vertex, start, against) - start
end

---The number of vertices that each one reaches, over the sum of its `travel_times` to them; 0 if it reaches
---none.
---Cost: One search for each vertex, on all threads.
---@param time horo.Time
---@param options? { mode: "out"|"in", vertices: horo.Vertex[] }
---@option mode trips from each vertex, or to it (default "out")
---@option vertices compute these alone; the others get NaN (default: all)
---@return horo.Vector
---@usage print(network:closeness "8:00")
function Network:closeness(time, options)
  local finder = finders.timed(self)
  options = check.options(options, { mode = MODE, vertices = check.sequence })
  local vertices = options.vertices and check.vertex_set(finder.graph, options.vertices)
  return native.timed_queries.closeness(finder.native, moment(self, time), options.mode == "in", vertices)
end

---The share of quickest routes that pass through each vertex, summed over the ordered pairs of others, when
---every trip begins at `time`.
---Source: Brandes, A Faster Algorithm for Betweenness Centrality, 2001.
---Cost: One search for each vertex, or for each of `samples`, on all threads.
---@param time horo.Time
---@param options? { samples: integer, seed: integer, normalized: boolean }
---@option samples estimate from this many random sources (default: all, exactly)
---@option seed of the sample (default: the next from horo.seed)
---@option normalized divide by the number of pairs that could count (default false)
---@return horo.Vector
---@usage print(network:betweenness "6:00")
function Network:betweenness(time, options)
  local finder = finders.timed(self)
  options = check.options(options, BETWEENNESS)
  local seed = options.samples and session.seed_from(options) or 0
  local score = native.timed_queries.betweenness(finder.native, moment(self, time), options.samples or 0, seed)
  return options.normalized and score / math.max((self.n - 1) * (self.n - 2), 1) or score
end

return {}
