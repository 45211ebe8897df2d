-- Between a network's numbers and clock times.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").timedep
local text = require "horo.text"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.network.methods

local MINUTE = 60

---A time as the network counts it: "8:10" is 29400 if the unit is a second.
---Cost: O(1).
---@param time horo.Time
---@return horo.Number
---@usage print(network:time "8:10")
function Network:time(time)
  native.kept(self)
  time = times.read(self, "time", time)
  return self.exact and time or math.tointeger(time) or time
end

---A moment or a delay as a clock shows it, such as "8:10" or "8:43:17", to the nearest second; or with
---`seconds = false`, to the nearest minute. The next day starts at "24:00".
---Cost: O(1).
---@param time horo.Time
---@param options? { seconds: boolean }
---@option seconds false rounds to the minute (default true)
---@return string
---@usage print(network:clock(490.5), network:clock(490.25, { seconds = false }))
function Network:clock(time, options)
  time = times.float(Network.time(self, time))
  options = check.options(options, { seconds = check.boolean:default(true) })
  if not self.unit then
    errors.raise "there is no unit of time; make the network with the seconds in a unit, such as unit = 60 for minutes"
  end
  local seconds = (time + 0.0) * self.unit
  if math.abs(seconds) >= 2 ^ 53 then errors.raise("%s is past what a clock can show", times.show(time)) end
  return (text.clock(options.seconds and seconds or (seconds / MINUTE + 0.5) // 1 * MINUTE))
end

return {}
