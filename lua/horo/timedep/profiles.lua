-- Finding profiles.
local check = require "horo.check"
local errors = require "horo.errors"
local methods = require "horo.timedep.methods"
local native = require("horo.native").timedep
local profile = require "horo.timedep.profile"
local times = require "horo.timedep.times"

---@class horo.Network
local Network = native.network.methods

local QUERY = { from = times.rule, to = times.rule, max_points = check.positive_count:default(10000000) }

methods.profile.discrete = {
  options = { step = times.rule:required() },
  run = function(network, source, target, options)
    local step, points = times.read(network, "step", options.step), {}
    if step <= 0 then errors.raise("step must be above 0, not %s", times.show(step)) end
    if (options.to - options.from) / step >= options.max_points then
      errors.raise(
        "the profile would have over %d points; take a longer step, or raise max_points",
        options.max_points
      )
    end
    repeat
      local time = math.min(options.from + #points // 2 * step, options.to)
      local arrival = times.kernels(network, "trips").search(network, source, target, time, false)
      if not arrival then return nil end
      table.move({ time, arrival - time }, 1, 2, #points + 1, points)
    until time >= options.to
    return times.kernels(network, "pwl").new(points), {}
  end,
}

---The delay from source to target for every departure time in a window.
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? { from: horo.Time?, to: horo.Time?, method: string?, max_points: integer? }
---@return horo.Profile? profile nil if the target cannot be reached
function Network:profile(source, target, options)
  local graph = native.kept(self).graph
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  local method, chosen = methods.choose(methods.profile, "label", options, QUERY)
  chosen.from, chosen.to = times.window(self, chosen)
  local delay, fields = method.run(self, source, target, chosen)
  if not delay then return nil end
  return profile.new(self, source, target, delay, check.join({ method = chosen.method }, fields or {}))
end

return {}
