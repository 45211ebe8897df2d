-- Time-dependent networks for tests, and their queries straight from the definitions.
local horo = require "horo"
local shared = require "experiments.timedep.networks"

local networks = { example = shared.example, random = shared.random }

-- Seeded FIFO networks, each { name, network, description }. They have ties, zero delays, pieces of
-- constant arrival, loops, parallel arcs and unreachable vertices; some have periods or zones.
-- `options` overrules those of `random`. Departures from 0 to 12 meet every piece.
function networks.assorted(count, options)
  local cases = {}
  for seed = 1, count do
    local n = 3 + seed % 7
    local chosen = { seed = seed, n = n, m = n * (2 + seed % 3), high = seed % 2 == 0 and 3 or 9 }
    chosen.periodic, chosen.zones = seed % 4 == 1, seed % 5 == 2 and { 1, 2 } or nil
    for key, value in pairs(options or {}) do
      chosen[key] = value
    end
    local network, description = shared.random(chosen)
    cases[seed] = { name = "seed " .. seed, network = network, description = description }
  end
  return cases
end

-- The value at `time` of a list of points, as a rational.
function networks.plain_value(points, period, time)
  time = horo.rational(time)
  if period then
    local first, last = points[1], points[#points]
    time = time % period
    points = { { last[1] - period, last[2] }, table.unpack(points) }
    points[#points + 1] = { first[1] + period, first[2] }
  end
  for index, b in ipairs(points) do
    local a = points[index - 1]
    if time <= b[1] then
      return a and a[2] + (time - a[1]) * (b[2] - a[2]) / (b[1] - a[1]) or horo.rational(b[2])
    end
  end
  return horo.rational(points[#points][2])
end

-- The earliest arrival at each vertex that has one, as a rational, by Bellman and Ford's rounds.
function networks.plain_arrivals(description, source, time)
  local arrival, is_closed = { [source] = horo.rational(time) }, {}
  for _, zone in ipairs(description.zones or {}) do
    is_closed[zone] = zone ~= source
  end
  repeat
    local changed = false
    for _, arc in ipairs(description.arcs) do
      local u, v, points = table.unpack(arc)
      local offer = arrival[u]
        and not is_closed[u]
        and arrival[u] + networks.plain_value(points, description.period, arrival[u])
      if offer and (not arrival[v] or offer < arrival[v]) then
        arrival[v], changed = offer, true
      end
    end
  until not changed
  return arrival
end

-- A function's or a profile's points as text, such as "(0,4)(5/2,9/2)".
function networks.spell(f)
  local points = {}
  for index, point in ipairs(f:points()) do
    points[index] = ("(%s,%s)"):format(point[1], point[2])
  end
  return table.concat(points)
end

return networks
