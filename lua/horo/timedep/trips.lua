-- A closer look at one trip: the slopes of its delay, and its stops.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").timedep
local record = require "horo.record"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.network.methods

---How fast the trip's delay grows with its departure time, just before and just after `time`.
---Cost: Two searches.
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time
---@return horo.Number? left nil if the target cannot be reached
---@return horo.Number? right
---@usage print(network:slopes("home", "work", "7:00"))
function Network:slopes(source, target, time)
  local graph = native.kept(self).graph
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  time = times.read(self, "time", time)
  local search = times.kernels(self, "trips").search
  local left = select(4, search(self, source, target, time, false, "left"))
  if not left then return nil end
  return left - 1, select(4, search(self, source, target, time, false, "right")) - 1
end

---Follows a path from a departure time, by the quickest of parallel arcs.
---Cost: O(length of the path).
---@param path horo.Vertex[]
---@param time horo.Time
---@return table[] stops each with `vertex` and `arrive`; all but the last have `wait`, `leave` and `arc`
---@usage for _, stop in ipairs(network:schedule({ "home", "bridge", "work" }, "7:00")) do
---@usage   print(network:name(stop.vertex), network:clock(stop.arrive))
---@usage end
function Network:schedule(path, time)
  local graph = native.kept(self).graph
  time = times.read(self, "time", time)
  local cross, rows = times.kernels(self, "network").cross, {}
  for index, v in ipairs(check.argument("path", path, check.list)) do
    local row = { vertex = graph:name(v), arrive = self.exact and time or math.tointeger(time) or time }
    if index < #path then
      row.arc, time, row.leave = cross(self, v, path[index + 1], time)
      if not row.arc then errors.raise("no arc leads from %s to %s", row.vertex, graph:name(path[index + 1])) end
      row.wait = row.leave - row.arrive
    end
    rows[index] = record(row, { "vertex", "arrive", "wait", "leave", "arc" })
  end
  return rows
end

return {}
