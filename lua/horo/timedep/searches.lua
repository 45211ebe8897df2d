-- The exact profile methods, each of which finds one target's profile or those of all vertices.
local check = require "horo.check"
local exact = require "horo.timedep.exact"
local native = require "horo.native"
local numbers = require "horo.numbers"
local record = require "horo.record"
local times = require "horo.timedep.times"

---@alias horo.Lookup fun(v: integer): horo.Pwl?, table? the delay to a vertex, and the fields of its profile

---By name: `search(network, source, target, options)` returns a `horo.Lookup`. A target of nil is all.
---@type table<string, { options: table<string, horo.Rule>?, search: function }>
local searches = {}

-- Routes shorter than this, relative to their time, are the work of rounding.
local SLIVER = 2 ^ -40

---@param network horo.Network
---@param found { from: horo.Number, arcs: integer[] }[]
---@return { from: horo.Number, arcs: integer[] }[]
local function without_slivers(network, found)
  if network.exact then return found end
  local kept = {}
  for index, route in ipairs(found) do
    route.from = exact.number_for(network, route.from)
    local following, last = found[index + 1], kept[#kept]
    local is_sliver = following and times.float(following.from) - route.from <= SLIVER * math.abs(route.from)
    if not is_sliver and not (last and table.concat(last.arcs, " ") == table.concat(route.arcs, " ")) then
      kept[#kept + 1] = route
    end
  end
  kept[1].from = found[1].from
  return kept
end

---@param network horo.Network
---@param kernels table<string, function>
---@param search userdata
---@param shared table fields for every profile
---@return horo.Lookup
local function lookup_in(network, kernels, search, shared)
  return function(v)
    local delay = kernels.delay(search, v)
    if not delay then return nil end
    ---@return { from: horo.Number, arcs: integer[] }[]
    local function find_routes() return without_slivers(network, kernels.routes(search, v)) end
    return exact.window_for(network, delay), check.join(shared, { find_routes = find_routes })
  end
end

searches.label = {
  -- A slack thins the labels, and an earlier search, the second result, confines this one to its routes.
  search = function(network, source, target, options, slack, earlier)
    local kernels, from, to = times.kernels(network, "profiles"), options.from, options.to
    local search = kernels.label(network, source, target, from, to, options.max_points, false, slack, earlier)
    local scans, links, _, _, _, heap_operations = kernels.counts(search)
    local work = record { scans = scans, links = links, heap_operations = heap_operations }
    return lookup_in(network, kernels, search, { work = work }), search
  end,
}

---@param network horo.Network
---@param listed? horo.Pwl
---@return table[]
local function events_of(network, listed)
  local events = {}
  for index, point in ipairs(listed and listed:points() or {}) do
    local event, code = { time = exact.number_for(network, point[1]) }, point[2]:floor()
    event[code >= 0 and "arc" or "vertex"] = code >= 0 and code + 1 or -code
    events[index] = record(event, { "time", "arc", "vertex" })
  end
  return events
end

searches.kinetic = {
  options = { trace = check.boolean },
  search = function(network, source, target, options)
    local kernels, from, to = native.profiles_exact, numbers.rational(options.from), numbers.rational(options.to)
    local search = kernels.kinetic(exact.twin(network), source, target, from, to, options.max_points, options.trace)
    local work = record {}
    work.arc_events, work.vertex_events, work.arc_updates, work.heap_operations = select(3, kernels.counts(search))
    local events = options.trace and events_of(network, kernels.events(search)) or nil
    return lookup_in(network, kernels, search, { work = work, events = events })
  end,
}

return searches
