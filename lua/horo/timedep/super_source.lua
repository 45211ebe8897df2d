-- Several sources through one added vertex (Tsironi, Shortest Paths in Time-Dependent Networks, 2013).
--
-- The horizon is cut into q + 1 windows. The arc from the added vertex to source i has the delay i M
-- until window i ends, and (q + 1) M afterwards, so that in window i every best path starts with it.
-- A trip that leaves the added vertex at t leaves source i at t + i M, and that shifted window is all
-- that the construction learns about the source.
local check = require "horo.check"
local errors = require "horo.errors"
local exact = require "horo.timedep.exact"
local graphs = require "horo.graph"
local native = require "horo.native"
local numbers = require "horo.numbers"
local profile = require "horo.timedep.profile"
local record = require "horo.record"
local times = require "horo.timedep.times"

---@class (partial) horo.Network
local Network = native.timedep.network.methods

local OPTIONS = { to = times.rule, spacing = times.rule, max_points = check.positive_count }
local ZERO = numbers.rational(0)

---One more than the longest of the best trips from any source, with every arc at its slowest.
---@param network horo.Network exact
---@param sources integer[]
---@return horo.Rational
local function safe_spacing(network, sources)
  local slowest, longest = {}, ZERO
  for arc = 1, network.m do
    slowest[arc] = { ZERO, network:delay(arc):max() }
  end
  local static = native.network_exact.new(network.graph, slowest)
  for _, source in ipairs(sources) do
    local _, distances = native.trips_exact.settled(static, source, nil, ZERO, false)
    longest = math.max(longest, distances[#distances])
  end
  return longest + 1
end

---The network with the added vertex n + 1, by the number of the window. Its arcs come last.
---@param network horo.Network exact
---@param sources integer[]
---@param spacing horo.Rational
---@return fun(window: integer): horo.Network
local function extender(network, sources, spacing)
  local edges, delays = {}, {}
  for u, v, delay in network:arcs() do
    edges[#edges + 1], delays[#edges + 1] = { u, v }, times.flatten(network, "", delay:points(), "delay")
  end
  for index, source in ipairs(sources) do
    edges[network.m + index] = { network.n + 1, source }
  end
  local graph = graphs.new { n = network.n + 1, edges = edges, directed = true }
  return function(window)
    local is_zone = network.graph:attribute "zone" or {}
    for index, source in ipairs(sources) do
      delays[network.m + index] = { ZERO, (window <= index and index or #sources + 1) * spacing }
      if window == index or window > #sources then is_zone[source] = nil end
    end
    return native.network_exact.new(graph:with_attribute("zone", is_zone), delays, network.period)
  end
end

---A profile from the added vertex as one from `source`; nil unless its routes all take `first_arc`.
---@param network horo.Network
---@param source integer
---@param found horo.Profile
---@param first_arc integer
---@param shift horo.Rational
---@return horo.Profile?
local function from_source(network, source, found, first_arc, shift)
  local routes, flat = {}, {}
  for index, route in ipairs(found:routes()) do
    if route.arcs[1] ~= first_arc then return nil end
    local arcs = table.move(route.arcs, 2, #route.arcs, 1, {})
    routes[index] = { from = exact.number_for(network, route.from + shift), arcs = arcs }
  end
  for index, point in ipairs(found:points()) do
    flat[2 * index - 1], flat[2 * index] = point[1] + shift, point[2] - shift
  end
  local fields = { method = "super_source", find_routes = function() return routes end }
  return profile.new(network, source, found.target, exact.window_for(network, native.pwl_exact.new(flat)), fields)
end

---@param network horo.Network
---@param sources integer[]
---@param options { to: horo.Time?, spacing: horo.Time? }
---@return horo.Rational length of a window
---@return horo.Rational spacing
local function read_lengths(network, sources, options)
  local twin = exact.twin(network)
  if not options.to and not twin.period then
    errors.raise "option 'to' is missing: give the end of the horizon, as there is no period"
  end
  local length = options.to and numbers.rational(times.read(network, "to", options.to), #sources + 1) or twin.period
  local spacing = options.spacing and numbers.rational(times.read(network, "spacing", options.spacing))
  if length <= 0 or spacing and spacing <= 0 then
    errors.raise("%s must be above 0", length <= 0 and "to" or "spacing")
  end
  if spacing then return length, spacing end
  spacing = safe_spacing(twin, sources)
  return length, options.to and spacing or (spacing / length):ceil() * length
end

---@class horo.SourceWindow
---@field source? integer nil in the last window, whose delays are from the nearest source
---@field from horo.Number the first departure from the source that the window covers
---@field to horo.Number the last
---@field delays table<integer, horo.Pwl> by vertex: from the added vertex, in its own time
---@field profiles? table<integer, horo.Profile> by vertex: from the source
---@field work table of the kinetic algorithm, which starts again in each window

---Profiles from several sources, through one added vertex. It covers only one window of departures from each
---source; `multi_source_profiles` gives the whole horizon. With a period and no `to`, each window is one
---period, and so complete.
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---Cost: As much as a search from each source.
---@param sources horo.Vertex[]
---@param options? { to: horo.Time?, spacing: horo.Time?, max_points: integer? }
---@option to the end of the horizon, which starts at 0
---@option spacing between the sources' delays (default: 1 more than the longest best trip at the slowest)
---@option max_points the most that a search may hold at once (default 2000000)
---@return { windows: horo.SourceWindow[], length: horo.Number, spacing: horo.Number }
---@usage print(#network:super_source({ "home", "bridge" }).windows)
function Network:super_source(sources, options)
  local listed = check.vertex_set(native.timedep.kept(self).graph, check.argument("sources", sources, check.list))
  if #listed == 0 or #listed < #sources then
    errors.raise "sources must list at least one vertex, and each only once"
  end
  options = check.options(options, OPTIONS)
  local length, spacing = read_lengths(self, listed, options)
  local extended, windows = extender(exact.twin(self), listed, spacing), {}
  for index = 1, #listed + 1 do
    local from, to, shift, source = (index - 1) * length, index * length, index * spacing, listed[index]
    local query = { from = from, to = to, method = "kinetic", max_points = options.max_points }
    local found = extended(index):profiles(self.n + 1, query)
    local window = { source = source, delays = {}, profiles = source and {}, work = found[self.n + 1].work }
    window.from, window.to = exact.number_for(self, from + shift), exact.number_for(self, to + shift)
    for v = 1, self.n do
      window.delays[v] = found[v] and exact.window_for(self, found[v].delay)
      if source and found[v] then
        window.profiles[v] = from_source(self, source, found[v], self.m + index, shift)
      end
    end
    windows[index] = record(window, { "source", "from", "to" })
  end
  return record {
    windows = windows,
    length = exact.number_for(self, length),
    spacing = exact.number_for(self, spacing),
  }
end

return {}
