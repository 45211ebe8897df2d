-- Profiles within a factor of the truth: between two bounds, or by the thesis's probes.
local check = require "horo.check"
local concave = require "horo.timedep.concave"
local corridor = require "horo.timedep.corridor"
local errors = require "horo.errors"
local methods = require "horo.timedep.methods"
local native = require("horo.native").timedep
local record = require "horo.record"
local searches = require "horo.timedep.searches"
local stretch = require "horo.timedep.stretch"
local times = require "horo.timedep.times"

-- The shares of epsilon by which each arc may move a label down, and up. A rush hour can magnify that, so
-- smaller ones are in reserve, and the last are exact.
local SLACKS = { { 0.65, 0.1 }, { 0.05, 0.01 }, { 0, 0 } }

-- How far rounding may have moved a cut, relative to its size.
local DRIFT = 2 ^ -36

---@param upper horo.Pwl
---@param lower horo.Pwl
---@param epsilon horo.Number
---@return boolean
local function is_close(upper, lower, epsilon)
  local at = times.kernels(upper, "pwl").at
  for _, f in ipairs { upper, lower } do
    for _, point in ipairs(f:points()) do
      if at(upper, point[1]) > (1 + epsilon) * at(lower, point[1]) then return false end
    end
  end
  return true
end

---Label correction on thinned labels: rounding down in the corridor, and then up along the routes that that
---found. FIFO keeps the truth between the two.
---@param network horo.Network
---@param source integer
---@param target integer
---@param options table
---@return horo.Pwl? delay
---@return table? fields
local function by_bounds(network, source, target, options)
  local epsilon, work = times.share(network, options.epsilon), record { passes = 0, scans = 0, links = 0 }
  ---@param share number
  ---@param earlier? userdata
  ---@return horo.Pwl? delay
  ---@return function? find_routes
  ---@return userdata? search
  local function correct(share, earlier)
    local lookup, search =
      searches.label.search(network, source, target, options, share * times.float(epsilon), earlier)
    local delay, fields = lookup(target)
    if not delay then return nil end
    work.passes, work.scans, work.links =
      work.passes + 1, work.scans + fields.work.scans, work.links + fields.work.links
    return delay, fields.find_routes, search
  end
  for _, shares in ipairs(SLACKS) do
    local lower, _, search = correct(-shares[1])
    if not lower then return nil end
    local upper, find_routes = correct(shares[2], search)
    if shares[1] == 0 or is_close(upper, lower, epsilon) then
      return upper, { find_routes = find_routes, epsilon = epsilon, work = work }
    end
  end
end

---@param network horo.Network
---@param source integer
---@param time horo.Number
---@return table<integer, horo.Number>
local function arrivals_from(network, source, time)
  local arrival, vertices, moments = {}, times.kernels(network, "trips").settled(network, source, nil, time, false)
  for index, v in ipairs(vertices) do
    arrival[v] = moments[index]
  end
  return arrival
end

---The departures that reach some arc at one of its breakpoints. The profile is concave between neighbours.
---@param network horo.Network
---@param source integer
---@param options table
---@return horo.Number[] cuts ascending, with both ends of the window
---@return integer searches
local function find_cuts(network, source, options)
  local first, last = arrivals_from(network, source, options.from), arrivals_from(network, source, options.to)
  local search, found, cuts = times.kernels(network, "trips").search, {}, { options.from }
  for u, _, delay in network:arcs() do
    local points = first[u] and first[u] < last[u] and delay:window({ from = first[u], to = last[u] }):points()
      or {}
    if #found + #points > options.max_points then
      errors.raise(concave.TOO_MANY, options.max_points, "max_points")
    end
    for index = 2, #points - 1 do
      found[#found + 1] = times.number(network, "a cut", (search(network, u, source, points[index][1], true)))
    end
  end
  table.sort(found)
  for _, cut in ipairs(found) do
    if cut > cuts[#cuts] and cut < options.to then cuts[#cuts + 1] = cut end
  end
  cuts[#cuts + 1] = options.from < options.to and options.to or nil
  return cuts, 2 + #found
end

---In doubles a cut may lie on either side of its corner, so slopes are taken a little way off.
---@param network horo.Network
---@param source integer
---@param target integer
---@param t horo.Number
---@return horo.Sample
local function sample_trip(network, source, target, t)
  local search = times.kernels(network, "trips").search
  local value = search(network, source, target, t, false) - t
  local margin = network.exact and 0 or DRIFT * (math.abs(t) + value)
  local left = select(4, search(network, source, target, t - margin, false, "left"))
  local right = select(4, search(network, source, target, t + margin, false, "right"))
  return { t = t, value = value, left = left - 1, right = right - 1 }
end

---Theorem 3.1 of Tsironi, Shortest Paths in Time-Dependent Networks, 2013, inside the corridor.
---@param network horo.Network
---@param source integer
---@param target integer
---@param options table
---@return horo.Pwl? delay
---@return table? fields
local function by_probes(network, source, target, options)
  local search = times.kernels(network, "trips").search
  local sampler = concave.sampler(network, options, options.max_points, "max_points")
  if not search(network, source, target, options.from, false) then return nil end
  local inner = corridor(network, source, target)
  sampler.is_trusted = true
  sampler.sample = function(t) return sample_trip(inner, source, target, t) end
  sampler.inverse = function(arrival) return (search(inner, target, source, arrival, true)) end
  local cuts, cut_searches = find_cuts(inner, source, options)
  local samples = { concave.forward(sampler, cuts[1]) }
  for index = 2, #cuts do
    concave.extend(sampler, samples, concave.forward(sampler, cuts[index]))
  end
  local work = record { arcs = inner.m, cuts = cuts, cut_searches = cut_searches, probes = sampler.probes }
  return (concave.join(network, samples)), { epsilon = sampler.epsilon, work = work }
end

methods.profile.approximate = {
  options = check.join(
    concave.OPTIONS,
    { epsilon = times.rule:default(0.01), by = check.one_of("bounds", "probes") }
  ),
  run = function(network, source, target, options)
    local jumping = select(5, native.describe(network))
    if jumping > 0 then errors.raise('arc %d: its delay jumps, which only method = "discrete" allows', jumping) end
    if options.by ~= "probes" and (options.form or options.split) then
      errors.raise 'form and split are options of by = "probes"'
    end
    local delay, fields = (options.by == "probes" and by_probes or by_bounds)(network, source, target, options)
    return delay and stretch.of(delay, {}), fields
  end,
}

return {}
