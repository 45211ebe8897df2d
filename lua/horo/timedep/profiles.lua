-- Finding profiles: to one target, to every vertex, and from several sources.
local check = require "horo.check"
local errors = require "horo.errors"
local methods = require "horo.timedep.methods"
local native = require("horo.native").timedep
local profile = require "horo.timedep.profile"
local searches = require "horo.timedep.searches"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.network.methods

---@class horo.ProfileOptions
---@field from? horo.Time the first departure (default 0)
---@field to? horo.Time the last (default: with a period, one period later)
---@field method? string "label" or "kinetic"; to one target, also "approximate" or "discrete" (default "label")
---@field max_points? integer the most to hold at once (default: 20,000,000, or 2,000,000 in rationals)
---@field trace? boolean of "kinetic": list its `events` (default false)

---@class horo.OneProfileOptions: horo.ProfileOptions
---@field epsilon? horo.Time of "approximate": the error that is allowed, as a share (default 0.01)
---@field by? "bounds"|"probes" of "approximate": lie above the delay, or below it (default "bounds")
---@field form? "thesis"|"fhs" of "probes", as for timedep.probe (default "thesis")
---@field split? "midpoint"|"tangents" of "probes", as for timedep.probe (default "midpoint")
---@field step? horo.Time of "discrete": the time between departures
---@field times? horo.Time[] of "discrete": the departures, in place of a window and a step

local QUERY = { from = times.rule, to = times.rule, max_points = check.positive_count }

-- Either takes about 500 MB, with the room that lists grow by.
local MOST_DOUBLE_POINTS, MOST_EXACT_POINTS = 20000000, 2000000

for name, method in pairs(searches) do
  methods.profile[name] = {
    options = method.options,
    run = function(network, source, target, options) return method.search(network, source, target, options)(target) end,
  }
end

---@param network horo.Network
---@param options { from: horo.Number, to: horo.Number, step: horo.Time?, times: horo.Number[]?, max_points: integer }
---@return horo.Number[]
local function departures_of(network, options)
  if (options.step == nil) == (options.times == nil) then
    errors.raise 'method "discrete" takes either step or times'
  end
  if options.times then return options.times end
  local step, departures = times.read(network, "step", options.step), {}
  if step <= 0 then errors.raise("step must be above 0, not %s", times.show(step)) end
  local steps = (options.to - options.from) / step
  if steps >= options.max_points then
    errors.raise(
      "the profile would have over %d points; take a longer step, or raise max_points",
      options.max_points
    )
  end
  -- A step such as 0.1 must not leave a point within rounding of the end.
  for index = 0, network.exact and steps:ceil() - 1 or math.ceil(steps * (1 - 2 ^ -40)) - 1 do
    local time = options.from + index * step
    if time ~= departures[#departures] and time < options.to then departures[#departures + 1] = time end
  end
  departures[#departures + 1] = options.to
  return departures
end

methods.profile.discrete = {
  options = { step = times.rule, times = check.sequence },
  run = function(network, source, target, options)
    local search, flat = times.kernels(network, "trips").search, {}
    for index, time in ipairs(departures_of(network, options)) do
      local arrival = search(network, source, target, time, false)
      if not arrival then return nil end
      flat[2 * index - 1], flat[2 * index] = time, arrival - time
    end
    return times.kernels(network, "pwl").new(flat), {}
  end,
}

---Reads a list of departure times, which gives the window too.
---@param network horo.Network
---@param options table
local function read_departures(network, options)
  if options.from or options.to then errors.raise "give either times, or from and to" end
  local departures = {}
  for index, time in ipairs(options.times) do
    departures[index] = times.read(network, ("times[%d]"):format(index), time)
    if index > 1 and departures[index] <= departures[index - 1] then
      errors.raise("times must ascend, but times[%d] does not", index)
    end
  end
  if #departures == 0 then errors.raise "times must list at least one departure" end
  options.times, options.from, options.to = departures, departures[1], departures[#departures]
end

---@param network horo.Network
---@param choices table
---@param given? horo.ProfileOptions
---@return table method
---@return table options
local function read_query(network, choices, given)
  local method, options = methods.choose(choices, "label", given, QUERY)
  if options.times then
    read_departures(network, options)
  else
    options.from, options.to = times.window(network, options)
  end
  local is_exact = network.exact or options.method == "kinetic"
  options.max_points = options.max_points or is_exact and MOST_EXACT_POINTS or MOST_DOUBLE_POINTS
  return method, options
end

---@param network horo.Network
---@param source integer
---@param target integer
---@param method string
---@param delay? horo.Pwl
---@param fields? table
---@return horo.Profile?
local function wrap(network, source, target, method, delay, fields)
  return delay and profile.new(network, source, target, delay, check.join({ method = method }, fields or {})) or nil
end

---The delay from source to target for every departure time in a window. See docs/timedep/profiles.md.
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent
---Edge-Length, 1990; Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths,
---2011.
---Cost: It grows with the points of the profiles that it holds, which at worst are more than any power of n.
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.OneProfileOptions
---@return horo.Profile? profile nil if the target cannot be reached
---@usage day = network:profile("home", "work", { from = "6:00", to = "10:00" })
---@usage print(day "7:00", #day)
function Network:profile(source, target, options)
  local graph = native.kept(self).graph
  source, target = check.vertex_of(graph, source), check.vertex_of(graph, target)
  local method, chosen = read_query(self, methods.profile, options)
  return (wrap(self, source, target, chosen.method, method.run(self, source, target, chosen)))
end

---The profiles from a source to every vertex, from one search by the method "label" or "kinetic".
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent
---Edge-Length, 1990; Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths,
---2011.
---Cost: That of network:profile, without a target to bound the search.
---@param source horo.Vertex
---@param options? horo.ProfileOptions
---@return table<integer, horo.Profile> profiles by vertex, with nil where it cannot be reached
---@usage print(network:profiles("home")[network:vertex "work"])
function Network:profiles(source, options)
  source = check.vertex_of(native.kept(self).graph, source)
  local method, chosen = read_query(self, searches, options)
  local lookup, profiles = method.search(self, source, nil, chosen), {}
  for v = 1, self.n do
    profiles[v] = wrap(self, source, v, chosen.method, lookup(v))
  end
  return profiles
end

---The profiles from each of several sources to every vertex over the whole window.
---Cost: That of network:profiles for each source.
---@param sources horo.Vertex[]
---@param options? horo.ProfileOptions
---@return table<integer, horo.Profile>[] profiles by place in `sources`, then by vertex
---@usage profiles = network:multi_source_profiles { "home", "bridge" }
---@usage print(profiles[2][network:vertex "work"])
function Network:multi_source_profiles(sources, options)
  native.kept(self)
  read_query(self, searches, options)
  local results = {}
  for index, source in ipairs(check.argument("sources", sources, check.list)) do
    results[index] = self:profiles(source, options)
  end
  return results
end

return {}
