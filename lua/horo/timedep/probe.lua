-- Approximating a concave function from a few of its values.
local check = require "horo.check"
local concave = require "horo.timedep.concave"
local errors = require "horo.errors"
local record = require "horo.record"
local stretch = require "horo.timedep.stretch"
local times = require "horo.timedep.times"

local family = {}

---Returns the value, and perhaps the slopes before and after t.
---@alias horo.Probed fun(t: horo.Number): horo.Number, horo.Number?, horo.Number?

---@class horo.ProbeOptions
---@field epsilon horo.Time the error that is allowed, as a share above 0 and below 1
---@field from? horo.Time the start of the window, which a Lua function needs
---@field to? horo.Time its end, likewise
---@field exact? boolean whether a Lua function takes and returns rationals
---@field inverse? fun(arrival: horo.Number): horo.Number the latest t with t + f(t) <= arrival
---@field form? "thesis"|"fhs" "fhs" has the shorter steps of Foschini, Hershberger and Suri (default "thesis")
---@field split? "midpoint"|"tangents" where to probe a stretch; "tangents" often needs fewer (default "midpoint")
---@field max_probes? integer more are refused (default 1000000)
local PROBE = check.join(stretch.WINDOW, concave.OPTIONS, {
  epsilon = times.rule:required(),
  exact = check.boolean,
  inverse = check.callback,
  max_probes = check.positive_count:default(1000000),
})

---@param window horo.Pwl
---@return horo.Probed
---@return function? inverse
local function probes_of(window)
  local departure = times.kernels(window, "pwl").departure
  return function(t) return window(t), window:slope(t, { side = "left" }), window:slope(t) end,
    window:is_fifo() and function(arrival) return departure(window, arrival) end or nil
end

---@param owner horo.Timed
---@param f horo.Probed
---@param t horo.Number
---@return horo.Sample
local function sample_of(owner, f, t)
  local value, left, right = f(t)
  local place = (" at %s"):format(times.show(t))
  value = times.number(owner, "the function's value" .. place, value)
  if value <= 0 then errors.raise("the function must be above 0, but is %s%s", times.show(value), place) end
  left = left and times.number(owner, "the function's slope" .. place, left)
  right = right and times.number(owner, "the function's slope" .. place, right)
  return { t = t, value = value, left = left, right = right or left }
end

---@param f horo.Probed|horo.Pwl|horo.Profile
---@param options horo.ProbeOptions is given the window, and the inverse of a known function
---@return horo.Timed owner
---@return horo.Probed
local function read_function(f, options)
  if type(f) == "function" then
    if not options.from or not options.to then errors.raise "a Lua function needs the options from and to" end
    return { exact = options.exact }, f
  end
  if not stretch.FUNCTION.accepts(f) then
    errors.raise("expected a Lua function, %s, got %s", stretch.FUNCTION.wants, errors.describe(f))
  elseif options.exact ~= nil or options.inverse then
    errors.raise "exact and inverse are only for a Lua function"
  end
  local window = stretch.concave(f, options)
  options.from, options.to = stretch.ends(window)
  f, options.inverse = probes_of(window)
  return window, f
end

---A function between (1 - epsilon) f and f, for an f that is concave and positive.
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---Cost: O(log R / epsilon * log(length / (epsilon min f))) probes, where R is its greatest value over its
---least.
---@param f horo.Probed|horo.Pwl|horo.Profile
---@param options horo.ProbeOptions
---@return horo.Pwl
---@return { probes: integer, samples: horo.Number[][] } work the points that were stored, straight runs included
---@usage chords, work = horo.timedep.probe(math.sqrt, { from = 1, to = 100, epsilon = 0.05 })
---@usage print(chords(50), work.probes)
function family.probe(f, options)
  options = check.options(options, PROBE)
  local owner, probed = read_function(f, options)
  local from, to = times.window({ exact = owner.exact }, options)
  local sampler = concave.sampler(owner, options, options.max_probes, "max_probes")
  sampler.sample = function(t) return sample_of(owner, probed, t) end
  if options.inverse then
    sampler.inverse = function(arrival)
      return times.number(owner, "the result of inverse", options.inverse(arrival))
    end
  end
  local samples = { concave.forward(sampler, from) }
  if from < to then concave.extend(sampler, samples, concave.forward(sampler, to)) end
  local result, points = concave.join(owner, samples)
  return result, record { probes = sampler.probes, samples = points }
end

return family
