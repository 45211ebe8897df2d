-- Sampling a concave function that can only be probed (Tsironi, Shortest Paths in Time-Dependent
-- Networks, 2013, Algorithms 7 and 8). Lua's operators serve floats and rationals alike.
local check = require "horo.check"
local errors = require "horo.errors"
local numbers = require "horo.numbers"
local stretch = require "horo.timedep.stretch"
local times = require "horo.timedep.times"

local concave = {}

---Of the magnitudes involved: how far floats may stray from concavity unremarked.
local ROUNDING = 1e-9

---@class horo.Sample
---@field t horo.Number
---@field value horo.Number
---@field left? horo.Number the slope just before t
---@field right? horo.Number the slope just after t

---@class horo.Sampler
---@field sample fun(t: horo.Number): horo.Sample
---@field inverse? fun(arrival: horo.Number): horo.Number the latest t with t + f(t) <= arrival
---@field is_trusted? boolean f is known to be concave, so that signs to the contrary come from rounding
---@field epsilon horo.Number
---@field form? "thesis"|"fhs"
---@field split? "midpoint"|"tangents"
---@field probes integer so far
---@field cap { [1]: integer, [2]: string } on the probes, and the option that sets it

concave.OPTIONS = { form = check.one_of("thesis", "fhs"), split = check.one_of("midpoint", "tangents") }
concave.TOO_MANY = "this takes over %d probes; raise epsilon or %s, or shorten the window"

---A sampler that still needs its `sample` and any `inverse`.
---@param owner horo.Timed
---@param options { epsilon: horo.Time, form: string?, split: string? }
---@param most integer
---@param option string
---@return horo.Sampler
function concave.sampler(owner, options, most, option)
  local epsilon = times.share(owner, options.epsilon)
  return { epsilon = epsilon, form = options.form, split = options.split, probes = 0, cap = { most, option } }
end

---@param sampler horo.Sampler
local function count_probe(sampler)
  sampler.probes = sampler.probes + 1
  if sampler.probes > sampler.cap[1] then errors.raise(concave.TOO_MANY, table.unpack(sampler.cap)) end
end

---@param sampler horo.Sampler
---@param t horo.Number
---@return horo.Sample
function concave.forward(sampler, t)
  count_probe(sampler)
  return sampler.sample(t)
end

---@param sample horo.Sample
---@return horo.Number
local function magnitude(sample) return math.max(sample.t, -sample.t) + sample.value end

---Raises if `excess`, which concavity makes at least 0 between two samples, is not.
---@param sampler horo.Sampler
---@param excess horo.Number
---@param c horo.Sample
---@param d horo.Sample
local function check_concave(sampler, excess, c, d)
  if sampler.is_trusted then return end
  if excess < (type(excess) == "number" and -ROUNDING * (magnitude(c) + magnitude(d)) or 0) then
    errors.raise("the function is not concave between %s and %s", times.show(c.t), times.show(d.t))
  end
end

---Lemma 3.3: where the tangents at two samples meet, and how far above the chord that is.
---@param sampler horo.Sampler
---@param c horo.Sample
---@param d horo.Sample
---@return horo.Number time
---@return horo.Number height
local function apex_of(sampler, c, d)
  local length, rise = d.t - c.t, d.value - c.value
  local above_d, above_c = c.right * length - rise, rise - d.left * length
  check_concave(sampler, math.min(above_c, above_d), c, d)
  if above_c <= 0 or above_d <= 0 then return c.t, 0 * length end
  local share = above_c / (above_c + above_d)
  return c.t + share * length, share * above_d
end

---@param c horo.Sample
---@param d horo.Sample
---@return boolean
local function has_tangents(c, d) return c.right ~= nil and d.left ~= nil end

---A sample between two others, unless the chord between them is close enough.
---@param sampler horo.Sampler
---@param c horo.Sample
---@param d horo.Sample
---@return horo.Sample?
local function refine(sampler, c, d)
  local allowed, t = sampler.epsilon * math.min(c.value, d.value), c.t + (d.t - c.t) / 2
  if t <= c.t or t >= d.t then return nil end
  if not has_tangents(c, d) then
    -- By Lemma 3.2, f less its chord is nowhere more than twice what it is in the middle.
    local middle = concave.forward(sampler, t)
    local gap = middle.value - (c.value + d.value) / 2
    check_concave(sampler, gap, c, d)
    return 2 * gap > allowed and middle or nil
  end
  local apex, height = apex_of(sampler, c, d)
  if sampler.form == "fhs" then height = (d.t - c.t) * (c.right - d.left) end
  if height <= allowed then return nil end
  return concave.forward(sampler, sampler.split == "tangents" and apex > c.t and apex < d.t and apex or t)
end

---The factor by which one step of the first phase lets the value grow.
---@param sampler horo.Sampler
---@return horo.Number
local function growth(sampler)
  local epsilon = sampler.epsilon
  if sampler.form ~= "fhs" then return 1 / (1 - epsilon) end
  if type(epsilon) == "number" then return math.sqrt(1 + epsilon) end
  return numbers.rational(numbers.bigfloat(1 + epsilon, 64):sqrt())
end

---The first phase: backward probes climb the part that is steeper than 1. The thesis drops the last
---of these samples if it lies past that part, which breaks its guarantee; we keep it.
---@param sampler horo.Sampler
---@param samples horo.Sample[] to extend
---@param last horo.Sample
local function climb(sampler, samples, last)
  local here, factor = samples[#samples], growth(sampler)
  while here ~= last and here.right and here.right > 1 do
    local deadline, t = here.t + factor * here.value, last.t
    if deadline < last.t + last.value then
      count_probe(sampler)
      t = sampler.inverse(deadline)
    end
    if t <= here.t then return end
    local reached = t < last.t and concave.forward(sampler, t) or last
    if has_tangents(here, reached) then apex_of(sampler, here, reached) end
    here, samples[#samples + 1] = reached, reached
  end
end

---Extends `samples` up to `last`, so that the chords lie between (1 - epsilon) f and f, for an f that
---is concave and positive there. With R its greatest value over its least, that takes
---O(log R / epsilon * log(length / (epsilon min f))) probes.
---@param sampler horo.Sampler
---@param samples horo.Sample[] its last one starts the stretch
---@param last horo.Sample
function concave.extend(sampler, samples, last)
  if sampler.inverse then climb(sampler, samples, last) end
  local waiting = { samples[#samples] ~= last and last or nil }
  while #waiting > 0 do
    local between = refine(sampler, samples[#samples], waiting[#waiting])
    if between then
      waiting[#waiting + 1] = between
    else
      samples[#samples + 1] = table.remove(waiting)
    end
  end
end

---The function through the samples in minimal form, and all of them as points.
---@param owner horo.Timed
---@param samples horo.Sample[]
---@return horo.Pwl
---@return horo.Number[][]
function concave.join(owner, samples)
  local points = {}
  for index, sample in ipairs(samples) do
    points[index] = { sample.t, sample.value }
  end
  return stretch.of(stretch.through(owner, points), {}), points
end

return concave
