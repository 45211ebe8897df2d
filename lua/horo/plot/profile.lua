-- Profiles as curves of the delay against the departure time, with a look for each best route.
local check = require "horo.check"
local errors = require "horo.errors"
local text = require "horo.text"
local times = require "horo.timedep.times"

-- Black is kept for the routes that have no look of their own.
local ROUTE_LOOKS, OTHER_LOOK = { 1, 2, 3, 5, 6, 7 }, 4
local MOST_SPELLED, LONGEST_NAME = 24, 20 -- characters in a path, and in the name of a vertex
local MOST_MARKED = 30 -- points in a profile
local DELAY_UNITS = {
  { name = "hours", seconds = 3600, from = 6 },
  { name = "minutes", seconds = 60, from = 2 },
  { name = "seconds", seconds = 1, from = 0 },
}

local PROFILE = check.rule("a profile", function(value) return errors.kind(value) == "profile" end)

---@class horo.RouteGroup
---@field path integer[]
---@field length number of time for which it is best
---@field first integer its first stretch
---@field [integer] horo.Route

---@param given any
---@return { profile: horo.Profile, label: string? }[]
local function check_curves(given)
  if PROFILE.accepts(given) then return { { profile = given } } end
  if errors.kind(given) ~= "table" or not given[1] or not check.is_list(given) then
    errors.raise("expected a profile, or a list of { profile, label = ... }, got %s", errors.describe(given))
  end
  local curves = {}
  for index, item in ipairs(given) do
    item = errors.kind(item) == "table" and item or { item }
    curves[index] = check.options(item, { label = check.label }, true)
    curves[index].profile = check.argument("curve " .. index, item[1], PROFILE)
    if item[1].network.unit ~= curves[1].profile.network.unit then
      errors.raise("curve %d has another unit of time than the first", index)
    end
  end
  return curves
end

---@param curves { profile: horo.Profile }[]
---@return number scale from the network's time to the axis's
---@return string label
local function delay_axis(curves)
  local unit, longest = curves[1].profile.network.unit, 0
  for _, curve in ipairs(curves) do
    longest = math.max(longest, times.float(curve.profile.delay:max()))
  end
  for _, shown in ipairs(unit and DELAY_UNITS or {}) do
    local scale = unit / shown.seconds
    if longest * scale >= shown.from then return scale, "travel time, " .. shown.name end
  end
  return 1, "travel time"
end

---The stretches of each route, with those first that are best for longest.
---@param profile horo.Profile
---@return horo.RouteGroup[]
local function group_routes(profile)
  local groups, by_path = {}, {}
  for index, route in ipairs(profile:routes()) do
    local key = table.concat(route.path, " ")
    if not by_path[key] then
      by_path[key] = { path = route.path, length = 0, first = index }
      groups[#groups + 1] = by_path[key]
    end
    table.insert(by_path[key], route)
    by_path[key].length = by_path[key].length + times.float(route.to - route.from)
  end
  table.sort(groups, function(a, b) return a.length > b.length or a.length == b.length and a.first < b.first end)
  return groups
end

---A short path is spelled out. A long one is known by a vertex that the routes before it avoid.
---@param network horo.Network
---@param groups horo.RouteGroup[]
---@param index integer
---@return string
local function route_label(network, groups, index)
  local path, names, visits, own = groups[index].path, {}, {}, {}
  for place, v in ipairs(path) do
    names[place] = text.printable(text.shorten(network:name(v), LONGEST_NAME))
  end
  local spelled = table.concat(names, " → ")
  if text.width(spelled) <= MOST_SPELLED then return spelled end
  for other = 1, #groups do
    for _, v in ipairs(groups[other].path) do
      visits[v] = (visits[v] or 0) + 1
    end
  end
  for place, v in ipairs(path) do
    own[#own + 1] = visits[v] == 1 and names[place] or nil
  end
  return ("route %d%s"):format(index, own[1] and ", via " .. own[(#own + 1) // 2] or "")
end

---@param profile horo.Profile
---@param points horo.Number[][] its own
---@param stretches { from: horo.Number, to: horo.Number }[] in order
---@param scale number
---@return horo.Layer
local function layer_of(profile, points, stretches, scale)
  local layer, place = { style = #points <= MOST_MARKED and "both" or "lines" }, 1
  ---@param time horo.Number
  ---@param delay horo.Number
  ---@param starts? boolean
  local function add(time, delay, starts)
    layer[#layer + 1] = { x = times.float(time), y = times.float(delay) * scale, starts = starts }
  end
  for index, stretch in ipairs(stretches) do
    add(stretch.from, profile(stretch.from), index > 1)
    while points[place] and points[place][1] < stretch.to do
      if points[place][1] > stretch.from then add(points[place][1], points[place][2]) end
      place = place + 1
    end
    add(stretch.to, profile(stretch.to))
  end
  return layer
end

---@param profile horo.Profile
---@param scale number
---@return horo.Layer[]
local function route_layers(profile, scale)
  local groups, points, layers, others = group_routes(profile), profile:points(), {}, {}
  local shown = table.move(groups, 1, math.min(#groups, #ROUTE_LOOKS), 1, {})
  for index, group in ipairs(shown) do
    layers[index] = layer_of(profile, points, group, scale)
    layers[index].look, layers[index].label = ROUTE_LOOKS[index], route_label(profile.network, shown, index)
  end
  for index = #shown + 1, #groups do
    table.move(groups[index], 1, #groups[index], #others + 1, others)
  end
  if others[1] then
    table.sort(others, function(a, b) return a.from < b.from end)
    local layer = layer_of(profile, points, others, scale)
    layer.look, layer.label = OTHER_LOOK, text.count(#groups - #shown, "other route")
    layers[#layers + 1] = layer
  end
  return layers
end

---@param given horo.Profile|table[]
---@param options horo.ProfilePlotOptions is given the axes' defaults
---@return horo.Layer[]
return function(given, options)
  local curves, layers = check_curves(given), {}
  local scale, ylabel = delay_axis(curves)
  options.clock = curves[1].profile.network.unit
  options.xlabel, options.ylabel = options.xlabel or "departure", options.ylabel or ylabel
  if PROFILE.accepts(given) and options.routes ~= false then return (route_layers(given, scale)) end
  for index, curve in ipairs(curves) do
    layers[index] = layer_of(curve.profile, curve.profile:points(), { curve.profile }, scale)
    layers[index].look, layers[index].label = index, curve.label
  end
  return layers
end
