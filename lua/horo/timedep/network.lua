-- Time-dependent networks: making one, and looking at its arcs.
local check = require "horo.check"
local errors = require "horo.errors"
local graphs = require "horo.graph"
local native = require("horo.native").timedep
local text = require "horo.text"
local times = require "horo.timedep.times"

local family = {}

---A directed graph with a delay function on each arc. It never changes.
---@class horo.Network
---@field n integer
---@field m integer arcs, numbered as the edges of `graph`
---@field graph horo.Graph with the names, and the vertex attributes `x`, `y` and `zone`
---@field points integer of all delay functions
---@field period? horo.Number
---@field exact boolean
---@field waiting boolean
---@field unit? number the seconds in one unit of time
---@usage network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---@usage   { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---@usage   { "home", "work", 30 },
---@usage } }
local Network = native.network.methods

---@alias horo.Arc { [1]: horo.Vertex, [2]: horo.Vertex, [3]: horo.Time[][]|horo.Time|horo.Pwl }

local NEW = {
  n = check.count,
  arcs = check.list:default {},
  names = check.list,
  attributes = check.table,
  zones = check.list,
  period = times.rule,
  exact = check.boolean,
  waiting = check.boolean,
  unit = times.unit_rule,
}

---@param options horo.NewNetwork
---@return horo.Graph
local function graph_of(options)
  local edges = {}
  for index, arc in ipairs(options.arcs) do
    if type(arc) ~= "table" or #arc ~= 3 then
      errors.raise("arc %d must be { from, to, { { time, delay }, ... } }, not %s", index, errors.describe(arc))
    end
    edges[index] = { arc[1], arc[2] }
  end
  local graph = graphs.new {
    n = options.n,
    names = options.names,
    attributes = options.attributes,
    edges = edges,
    directed = true,
  }
  if not options.zones then return graph end
  local is_zone = {}
  for _, v in ipairs(check.vertex_set(graph, options.zones)) do
    is_zone[v] = 1
  end
  return graph:with_attribute("zone", is_zone)
end

---@class horo.NewNetwork
---@field n? integer vertices (default: as many as `names` or `arcs` need)
---@field arcs? horo.Arc[] each with its points `{ time, delay }`, or a constant delay
---@field names? string[] by vertex (default: the names in `arcs` as they first appear)
---@field attributes? table<string, (string|number)[]> by key, then by vertex; maps use `x` and `y`
---@field zones? horo.Vertex[] where a route may start or end, but not pass through
---@field period? horo.Time after which all delays repeat
---@field exact? boolean whether to compute in rationals (default false)
---@field waiting? boolean whether travellers may wait at a vertex, so that arcs need not be FIFO (default false)
---@field unit? number the seconds in one unit of time

---A network from a list of arcs.
---Cost: O(n + m + points).
---@param description horo.NewNetwork
---@return horo.Network
---@usage print(horo.timedep.network { arcs = { { "a", "b", { { 0, 1 }, { 4, 5 } } }, { "b", "c", 2 } } })
function family.network(description)
  local options = check.options(description, NEW)
  local graph, period, delays = graph_of(options), times.period(options, options.period), {}
  for index, arc in ipairs(options.arcs) do
    local u, v = graph:edge(index)
    local place, delay = ("arc %d (%s > %s): "):format(index, graph:name(u), graph:name(v)), arc[3]
    if errors.kind(delay) == "pwl" then
      if #delay > 1 and (delay.period and times.read(options, "period", delay.period)) ~= period then
        errors.raise("%sthe function and the network differ in their period", place)
      end
      delay = delay:points()
    end
    delays[index] = times.flatten(options, place, delay, "delay")
  end
  return times.kernels(options, "network").new(graph, delays, period, options.waiting, options.unit)
end

---The fields of a network, found when one is first asked for. Raises unless it is a network.
---@param network horo.Network
---@return table
local function fields_of(network)
  local kept = native.kept(network)
  if not kept.fields then
    local exact, waiting, unit, points = native.describe(network)
    local fields = { n = kept.graph.n, m = kept.graph.m, graph = kept.graph, exact = exact, waiting = waiting }
    fields.points, fields.unit = points, unit > 0 and (math.tointeger(unit) or unit) or nil
    fields.period = times.kernels(fields, "network").period(network)
    kept.fields = fields
  end
  return kept.fields
end

---The name of `v`.
---Cost: O(1).
---@param v horo.Vertex
---@return string
---@usage print(network:name(1))
function Network:name(v) return (fields_of(self).graph:name(v)) end

---The vertex of this name, or nil.
---Cost: O(1).
---@param name horo.Vertex
---@return integer?
---@usage print(network:vertex "work")
function Network:vertex(name) return (fields_of(self).graph:vertex(name)) end

---The delay of an arc, with the best wait included unless `waiting = false`.
---Cost: O(its points).
---@param arc integer
---@param options? { waiting: boolean }
---@option waiting false leaves the best wait out (default true)
---@return horo.Pwl
---@usage print(network:delay(2))
function Network:delay(arc, options)
  local as_given = check.options(options, { waiting = check.boolean }).waiting == false
  return (times.share_unit(self, times.kernels(fields_of(self), "network").delay(self, arc, as_given)))
end

---Iterates over `u, v, delay`, with each delay as `delay` gives it.
---Cost: O(points).
---@param options? { waiting: boolean }
---@option waiting false leaves the best wait out of each delay (default true)
---@return fun(): integer?, integer?, horo.Pwl?
---@usage for u, v, delay in network:arcs() do print(network:name(u), network:name(v), delay:max()) end
function Network:arcs(options)
  local graph, arc = fields_of(self).graph, 0
  options = check.options(options, { waiting = check.boolean })
  return function()
    if arc == graph.m then return nil end
    arc = arc + 1
    local u, v = graph:edge(arc)
    return u, v, self:delay(arc, options)
  end
end

local metatable = native.network.metatable

---@param self horo.Network
---@param key any
---@return any
function metatable.__index(self, key) return Network[key] or fields_of(self)[key] end

---@param self horo.Network
---@return string
function metatable.__tostring(self)
  return ("%snetwork: %s, %s, %s%s%s"):format(
    self.exact and "exact " or "",
    text.count(self.n, "vertex", "vertices"),
    text.count(self.m, "arc"),
    text.count(self.points, "point"),
    self.period and "; period " .. times.show(self.period) or "",
    self.waiting and "; waiting allowed" or ""
  )
end

function metatable.__newindex() errors.raise "a network cannot be changed" end

return family
