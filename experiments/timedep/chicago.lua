-- A working day on the roads of Chicago. The flows are a planning model's, and we spread them over the day, so
-- nothing here is measured traffic.
local curves = require "experiments.timedep.curves"
local horo = require "horo"

local NIGHT, RUSH, MINUTE, HOUR = "3:00", "8:00", 60, 3600

---The junction nearest to a place, which is given as shares of the map's width and height.
---@param network horo.Network
---@param east number
---@param north number
---@return integer
local function junction_near(network, east, north)
  local graph = network.graph
  local x, y, zone =
    horo.vector(graph:attribute "x"), horo.vector(graph:attribute "y"), graph:attribute "zone" or {}
  local away = (x - x:min() - east * (x:max() - x:min())) ^ 2 + (y - y:min() - north * (y:max() - y:min())) ^ 2
  for _, v in ipairs((-away):top(network.n)) do
    if zone[v] ~= 1 and graph:degree(v) > 2 then return v end
  end
  return 1
end

---@param study horo.Study
---@param network horo.Network
---@param home integer
---@param work integer
local function tabulate_commute(study, network, home, work)
  local trips =
    horo.table.new { columns = { "leave", "arrive", "minutes", "arcs" }, formats = { minutes = "%.1f" } }
  for _, time in ipairs { NIGHT, "6:00", "7:00", "8:10", "10:00", "13:00", "17:30", "20:00" } do
    local arrival, path = network:earliest_arrival(home, work, time, { method = "alt" })
    trips:add {
      time,
      network:clock(arrival, { seconds = false }),
      (arrival - network:time(time)) / MINUTE,
      #path - 1,
    }
  end
  local latest = network:clock((network:latest_departure(home, work, "9:00")))
  study:table("chicago_commute", ("A commute into Chicago; to be there by 9:00, leave by %s"):format(latest), trips)
end

---@param study horo.Study
---@param network horo.Network
---@param home integer
---@param work integer
---@return horo.Figure
local function compare_profiles(study, network, home, work)
  local result = horo.table.new {
    columns = { "method", "points", "routes", "error, %", "seconds" },
    formats = { ["error, %"] = "%.3f", seconds = "%.2g" },
  }
  local truth
  for _, way in ipairs {
    { "label correction", {} },
    { "bounds, 1%", { method = "approximate" } },
    { "every 15 minutes", { method = "discrete", step = 15 * MINUTE } },
    study.full and { "probes, 1%", { method = "approximate", by = "probes" } } or nil,
  } do
    local start = os.clock()
    local found = network:profile(home, work, way[2])
    local seconds = os.clock() - start
    truth = truth or found
    result:add { way[1], #found, #found:routes(), 100 * curves.error(found, truth), seconds }
  end
  study:table("chicago_profiles", "The whole day's profile of that commute", result)
  return horo.plot.profile(truth, { title = "(a) a commute, and its best routes" })
end

---@param network horo.Network
---@param work integer
---@return horo.Figure
local function draw_closeness(network, work)
  local figure =
    { title = "(b) the mean trip to every vertex", xlabel = "departure", ylabel = "minutes", clock = 1 }
  local places = { work, junction_near(network, 0.6, 0.55), junction_near(network, 0.3, 0.5) }
  for index, label in ipairs { "from the centre", "from a suburb", "from the outskirts" } do
    figure[index] = { x = {}, y = {}, label = label, style = "lines" }
  end
  for step = 0, 48 do
    local closeness = network:closeness(step * HOUR / 2, { vertices = places })
    for index, v in ipairs(places) do
      figure[index].x[step + 1], figure[index].y[step + 1] = step * HOUR / 2, 1 / closeness[v] / MINUTE
    end
  end
  return horo.plot.lines(figure)
end

---@param study horo.Study
---@param network horo.Network
local function compare_betweenness(study, network)
  local options = { samples = not study.full and 200 or nil, seed = 1, normalized = true }
  local result = horo.table.new {
    columns = { "time", "busiest", "its share, %", "top 100 as at night" },
    formats = { ["its share, %"] = "%.1f", ["top 100 as at night"] = "%.0f" },
  }
  local night
  for _, time in ipairs { NIGHT, RUSH, "13:00", "17:30" } do
    local score = network:betweenness(time, options)
    night = night or score
    result:add {
      time,
      network:name(score:top(1)[1]),
      100 * score:max(),
      100 * horo.stats.precision_at(night, score, 100),
    }
  end
  study:table("chicago_betweenness", "The junctions that most routes pass, over the day", result)
end

---@param study horo.Study
---@param network horo.Network
---@param home integer
---@param work integer
local function draw_maps(study, network, home, work)
  local panels = { title = "Chicago, with modelled traffic", width = 28, height = 30 }
  for index, time in ipairs { NIGHT, RUSH } do
    local levels = { 15 * MINUTE, 30 * MINUTE, 45 * MINUTE, HOUR }
    local title = "to reach the centre by " .. time
    panels[index] = horo.plot.isochrones(network, work, time, { mode = "in", levels = levels, title = title })
  end
  for index, search in ipairs { { "TD-Dijkstra", "dijkstra" }, { "TD-ALT", "alt" } } do
    local space = network:search_space(home, work, RUSH, { method = search[2] })
    panels[2 + index] = horo.plot.search_space(network, space, { title = search[1] .. " at " .. RUSH })
  end
  study:figure("chicago_maps", horo.plot.panels(panels))
end

---@param study horo.Study
return function(study)
  local roads = study:dataset "ChicagoRegional"
  if not roads then return end
  study:item "Beyond the thesis: a day in Chicago"
  local network = horo.timedep.from_graph(roads, { seed = 1 })
  local home, work = junction_near(network, 0.45, 0.62), junction_near(network, 0.7, 0.51)
  tabulate_commute(study, network, home, work)
  study:figure(
    "chicago_day",
    horo.plot.panels {
      compare_profiles(study, network, home, work),
      draw_closeness(network, work),
      title = "A day in Chicago, with modelled traffic",
      columns = 1,
      width = 22,
      height = 22,
    }
  )
  compare_betweenness(study, network)
  draw_maps(study, network, home, work)
end
