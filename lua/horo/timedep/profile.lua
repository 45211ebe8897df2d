-- Profiles: the delay from a source to a target as a function of the departure time.
local errors = require "horo.errors"
local record = require "horo.record"
local stretch = require "horo.timedep.stretch"
local text = require "horo.text"
local times = require "horo.timedep.times"

local profile = {}

---The delay of one trip for every departure time. `f(t)` is the delay of leaving at t, and `#f` counts the
---points.
---@class horo.Profile
---@field network horo.Network
---@field source integer
---@field target integer
---@field from horo.Number
---@field to horo.Number
---@field method string
---@field delay horo.Pwl
---@field epsilon? horo.Number the relative error of an approximate one, at most
---@field work? table what the search did, in counts
---@field private find_routes? fun(): { from: horo.Number, arcs: integer[] }[] unless the method keeps no routes
---@usage profile = network:profile("home", "work")
local Profile = {}
profile.methods = Profile

local metatable = { __name = "horo.profile", __index = Profile }

---@alias horo.Route { from: horo.Number, to: horo.Number, path: integer[], arcs: integer[] }

local BREAKPOINT = { "time", "delay", "primitive", "minimisation" }

-- How far rounding may have moved a time, relative to its size.
local DRIFT = 2 ^ -36

---@param network horo.Network
---@param source integer
---@param target integer
---@param delay horo.Pwl whose first and last points are the ends of the window
---@param fields table `method`, and whatever that reports
---@return horo.Profile
function profile.new(network, source, target, delay, fields)
  fields.network, fields.source, fields.target = network, source, target
  fields.delay = times.share_unit(network, delay)
  fields.from, fields.to = stretch.ends(delay)
  return setmetatable(fields, metatable)
end

---@param self any
---@return horo.Profile
local function checked(self)
  if getmetatable(self) ~= metatable then errors.raise("expected a profile, got %s", errors.describe(self)) end
  return self
end

---@param self horo.Profile
---@param time horo.Time
---@return horo.Number
local function departure(self, time)
  time = times.read(checked(self).network, "the time", time)
  if time >= self.from and time <= self.to then return time end
  local period = self.network.period
  if period and self.to >= self.from + period then return self.from + (time - self.from) % period end
  errors.raise(
    "the profile covers departures from %s to %s, and not %s",
    times.show_clock(self.network, self.from),
    times.show_clock(self.network, self.to),
    times.show_clock(self.network, time)
  )
end

---The points, each `{ time, delay }`.
---Cost: O(points).
---@return horo.Number[][]
---@usage for _, point in ipairs(profile:points()) do print(network:clock(point[1]), point[2]) end
function Profile:points() return checked(self).delay:points() end

---A best path for one departure time.
---Cost: One search.
---@param time horo.Time
---@return integer[]
---@usage print(table.unpack(profile:path "8:00"))
function Profile:path(time)
  time = departure(self, time)
  return (select(2, self.network:earliest_arrival(self.source, self.target, time)))
end

---For a method that kept no routes: the best in the middle of each piece.
---@param self horo.Profile
---@return { from: horo.Number, arcs: integer[] }[]
local function sampled_routes(self)
  local points, routes, last = self:points(), {}, nil
  for index = 1, math.max(1, #points - 1) do
    local from = points[index][1]
    local middle, arcs = (from + (points[index + 1] or points[index])[1]) / 2, {}
    for step, stop in ipairs(self.network:schedule(self:path(middle), middle)) do
      arcs[step] = stop.arc
    end
    if table.concat(arcs, " ") ~= last then
      routes[#routes + 1], last = { from = from, arcs = arcs }, table.concat(arcs, " ")
    end
  end
  return routes
end

---The best route over each stretch of departure times, in order. Those of an approximate profile are within
---its epsilon. One by probes or in discrete time takes the best in the middle of each piece.
---Cost: O(pieces times the length of a path), or a search for each piece if the method keeps no routes.
---@return horo.Route[]
---@usage for _, route in ipairs(profile:routes()) do print(network:clock(route.from), table.unpack(route.path)) end
function Profile:routes()
  local found, routes = (checked(self).find_routes or sampled_routes)(self), {}
  for index, route in ipairs(found) do
    local path, arcs = { self.source }, table.move(route.arcs, 1, #route.arcs, 1, {})
    for step, arc in ipairs(arcs) do
      path[step + 1] = select(2, self.network.graph:edge(arc))
    end
    local to = found[index + 1] and found[index + 1].from or self.to
    routes[index] = record({ from = route.from, to = to, path = path, arcs = arcs }, { "from", "to", "path" })
  end
  return routes
end

---The points where the slope changes, each `{ time, delay, primitive, minimisation }`. At a primitive image
---the best path enters an arc at one of that arc's breakpoints, and at a minimisation breakpoint the best
---path changes. A point can be both.
---Cost: O(points times the length of a path).
---@return table[]
---@usage print(profile:breakpoints()[1])
function Profile:breakpoints()
  if checked(self).epsilon or not self.find_routes then
    errors.raise('only an exact profile has breakpoints, and this one is by method "%s"', self.method)
  end
  local network, points, routes, place = self.network, self:points(), self:find_routes(), 1
  local meets, breakpoints = times.kernels(network, "profiles").meets_breakpoint, {}
  for index = 2, #points - 1 do
    local time, delay = table.unpack(points[index])
    local margin = network.exact and 0 or DRIFT * (math.abs(time) + delay)
    while routes[place + 1] and routes[place + 1].from < time - margin do
      place = place + 1
    end
    local after = routes[place + 1] and routes[place + 1].from <= time + margin and routes[place + 1]
    local primitive = not after or meets(network, routes[place].arcs, time) or meets(network, after.arcs, time)
    breakpoints[index - 1] = record(
      { time = time, delay = delay, primitive = primitive, minimisation = after and true or false },
      BREAKPOINT
    )
  end
  return breakpoints
end

---@param self horo.Profile
---@param time horo.Time
---@return horo.Number
function metatable.__call(self, time) return self.delay(departure(self, time)) end

---@param self horo.Profile
---@return integer
function metatable.__len(self) return #self.delay end

---@param self horo.Profile
---@return string
function metatable.__tostring(self)
  return ("profile from %s to %s, leaving from %s to %s: %s, delay from %s to %s"):format(
    text.printable(self.network:name(self.source)),
    text.printable(self.network:name(self.target)),
    times.show_clock(self.network, self.from),
    times.show_clock(self.network, self.to),
    text.count(#self, "point"),
    times.show_clock(self.network, self.delay:min()),
    times.show_clock(self.network, self.delay:max())
  )
end

return profile
