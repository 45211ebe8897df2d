-- Profiles: the delay from a source to a target as a function of the departure time.
local errors = require "horo.errors"
local text = require "horo.text"
local times = require "horo.timedep.times"

local profile = {}

---`f(t)` is the delay of leaving at t, and `#f` counts the points.
---@class horo.Profile
---@field network horo.Network
---@field source integer
---@field target integer
---@field from horo.Number
---@field to horo.Number
---@field method string
---@field delay horo.Pwl
local Profile = {}
profile.methods = Profile

local metatable = { __name = "horo.profile", __index = Profile }

---@alias horo.Route { from: horo.Number, to: horo.Number, path: integer[] }

---@param network horo.Network
---@param source integer
---@param target integer
---@param delay horo.Pwl whose first and last points are the ends of the window
---@param fields table `method`, and whatever that reports
---@return horo.Profile
function profile.new(network, source, target, delay, fields)
  local point = times.kernels(delay, "pwl").point
  fields.network, fields.source, fields.target, fields.delay =
    network, source, target, times.share_unit(network, delay)
  fields.from, fields.to = point(delay, 1), (point(delay, #delay))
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

---The points, each `{ time, delay }`. O(points).
---@return horo.Number[][]
function Profile:points() return checked(self).delay:points() end

---A best path for one departure time, by one search.
---@param time horo.Time
---@return integer[]
function Profile:path(time)
  time = departure(self, time)
  return (select(2, self.network:earliest_arrival(self.source, self.target, time)))
end

---The best path over each stretch of departure times, in order.
---@return horo.Route[]
function Profile:routes()
  local points, routes = checked(self):points(), {}
  for index = 1, math.max(1, #points - 1) do
    local from, to = points[index][1], (points[index + 1] or points[index])[1]
    local path, last = self:path((from + to) / 2), routes[#routes]
    if last and table.concat(last.path, " ") == table.concat(path, " ") then
      last.to = to
    else
      routes[#routes + 1] = { from = from, to = to, path = path }
    end
  end
  return routes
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
