-- Figures 2.3 and 2.4: what does each search settle on its way to the target?
local horo = require "horo"

local SIDE, HOUR = 50, 3600
local NIGHT, RUSH = 2 * HOUR, 8 * HOUR
local LANDMARK_COUNTS = { 1, 2, 4, 8, 16, 32 }

local FIXED = {
  { "Dijkstra", { method = "dijkstra" } },
  { "both ends, until they meet", { method = "bidirectional", stop = "meeting" } },
  { "both ends, until the keys add up", { method = "bidirectional", stop = "sum" } },
  { "A*", { method = "astar" } },
  { "ALT", { method = "alt" } },
  { "ALT from both ends", { method = "bidirectional_alt" } },
}
local TIMED = { { "TD-Dijkstra", "dijkstra" }, { "TD-A*", "astar" }, { "TD-ALT", "alt" } }

---A grid with diagonals, so that equal distances lie on circles. A block takes 20 to 28 seconds.
---@return horo.Graph
local function make_town()
  local edges, x, y = {}, {}, {}
  for v = 1, SIDE * SIDE do
    x[v], y[v] = (v - 1) % SIDE, (v - 1) // SIDE
    for _, step in ipairs { { -1, 0 }, { -1, -1 }, { 0, -1 }, { 1, -1 } } do
      local across, up = x[v] + step[1], y[v] + step[2]
      if across >= 0 and across < SIDE and up >= 0 then
        local blocks = math.sqrt(step[1] ^ 2 + step[2] ^ 2)
        edges[#edges + 1] = { 1 + across + SIDE * up, v, blocks * (20 + 8 * math.random()) }
      end
    end
  end
  return horo.graph.new { edges = edges, attributes = { x = x, y = y } }
end

---@param town horo.Graph
---@return horo.Network network whose delays are up to twice as long at 8:00
local function with_rush_hour(town)
  local arcs = {}
  for u, v, free in town:edges() do
    for _, ends in ipairs { { u, v }, { v, u } } do
      local peak = free * (1 + math.random())
      arcs[#arcs + 1] = { ends[1], ends[2], { { 5 * HOUR, free }, { RUSH, peak }, { 11 * HOUR, free } } }
    end
  end
  local attributes = { x = town:attribute "x", y = town:attribute "y" }
  return horo.timedep.network { arcs = arcs, period = 24 * HOUR, unit = 1, attributes = attributes }
end

---@param count integer
---@param margin integer the blocks that both ends keep from the edge of town
---@return integer[][]
local function random_pairs(count, margin)
  ---@return integer
  local function vertex()
    return math.random(1 + margin, SIDE - margin) + SIDE * math.random(margin, SIDE - 1 - margin)
  end
  local list = {}
  for index = 1, count do
    list[index] = { vertex(), vertex() }
  end
  return list
end

---@param list integer[][]
---@param time number
---@return number[][]
local function leaving_at(list, time)
  local timed = {}
  for index, pair in ipairs(list) do
    timed[index] = { pair[1], pair[2], time }
  end
  return timed
end

---@param results table[]
---@param field string
---@return number
local function mean(results, field)
  local total = 0
  for _, result in ipairs(results) do
    total = total + result[field]
  end
  return total / #results
end

---@param study horo.Study
---@param town horo.Graph
---@param city horo.Network
local function draw_spaces(study, town, city)
  local source, target = 20 + SIDE * 22, 36 + SIDE * 29
  local backdrop = horo.graph.new { n = town.n, attributes = { x = town:attribute "x", y = town:attribute "y" } }
  local fixed, timed = { columns = 3, width = 24, height = 17.5 }, { columns = 3, width = 24, height = 17.5 }
  for index, search in ipairs(FIXED) do
    local space = horo.routing.search_space(town, source, target, search[2])
    fixed[index] =
      horo.plot.search_space(backdrop, space, { title = search[1] .. ": " .. space.settled, legend = false })
  end
  for _, time in ipairs { NIGHT, RUSH } do
    for _, search in ipairs(TIMED) do
      local space = city:search_space(source, target, time, { method = search[2] })
      local title = ("%s at %d:00: %d"):format(search[1], time // HOUR, space.settled)
      timed[#timed + 1] = horo.plot.search_space(backdrop, space, { title = title, legend = false })
    end
  end
  fixed.title =
    "Figures 2.3 and 2.4: vertices settled from the source (circle) and the target (square); triangles are landmarks"
  timed.title = "Figure 2.4 with delays that vary: vertices settled at night and in the rush hour"
  study:figure("search_spaces", horo.plot.panels(fixed))
  study:figure("search_spaces_timed", horo.plot.panels(timed))
end

---@param study horo.Study
---@param town horo.Graph
---@param city horo.Network
---@param list integer[][]
local function count_settled(study, town, city, list)
  local counts = horo.table.new {
    columns = { "search", "settled", "share", "seconds" },
    formats = { settled = "%.0f", share = "%.3f", seconds = "%.3f" },
  }
  local plain, agree = nil, true
  ---@param name string
  ---@param results table[]
  ---@param field string
  ---@param start number
  local function add(name, results, field, start)
    local row = { search = name, settled = mean(results, "settled"), seconds = mean(results, field) - start }
    plain = name:find "Dijkstra" and row or plain
    row.share, agree = row.settled / plain.settled, agree and row.seconds == plain.seconds
    counts:add(row)
  end
  for _, search in ipairs(FIXED) do
    add(search[1], horo.routing.shortest_paths(town, list, search[2]), "length", 0)
  end
  for _, time in ipairs { NIGHT, RUSH } do
    for _, search in ipairs(TIMED) do
      local results = city:earliest_arrivals(leaving_at(list, time), { method = search[2] })
      add(("%s at %d:00"):format(search[1], time // HOUR), results, "arrival", time)
    end
  end
  study:table(
    "search_counts",
    ("Means of %d trips among %d vertices: those settled, their share of Dijkstra's, and the trip's time"):format(
      #list,
      town.n
    ),
    counts
  )
  local rows = counts.rows
  study:claim(
    "Figure 2.4: A* and ALT find Dijkstra's answer and settle less, also when delays vary",
    agree and math.max(rows[4].share, rows[5].share, rows[11].share, rows[12].share) < 1,
    ("ALT settles %.3f of Dijkstra's vertices; TD-ALT %.3f at night and %.3f in the rush hour"):format(
      rows[5].share,
      rows[9].share,
      rows[12].share
    )
  )
end

---@param study horo.Study
---@param town horo.Graph
---@param count integer
local function two_discs(study, town, count)
  ---@param graph horo.Graph
  ---@param list integer[][]
  ---@return number
  local function share(graph, list)
    return mean(horo.routing.shortest_paths(graph, list, FIXED[2][2]), "settled")
      / mean(horo.routing.shortest_paths(graph, list), "settled")
  end
  local inland, line = share(town, random_pairs(count, SIDE // 3)), share(horo.generate.path(1000), { { 1, 1000 } })
  study:compare("Figure 2.3: two discs hold half as much as one, though some graphs save nothing", {
    published = "0.50, and 1.00",
    ours = ("%.2f, and %.2f"):format(inland, line),
    holds = math.abs(inland - 0.5) < 0.1 and line >= 1,
    evidence = "these are shares of Dijkstra's vertices, away from the edge of town and along a path",
  })
end

---@param study horo.Study
---@param town horo.Graph
---@param city horo.Network
---@param list integer[][]
local function vary_landmarks(study, town, city, list)
  local figure = { title = "Vertices settled against landmarks", xlabel = "landmarks", ylabel = "mean settled" }
  figure.logx, figure.logy = true, true
  for index, series in ipairs {
    { "TD-ALT at 8:00", city.earliest_arrivals, city, leaving_at(list, RUSH), "alt" },
    { "ALT, and TD-ALT at night", horo.routing.shortest_paths, town, list, "alt" },
    { "ALT from both ends", horo.routing.shortest_paths, town, list, "bidirectional_alt" },
  } do
    local label, answer, roads, queries, method = table.unpack(series)
    figure[index] = { x = LANDMARK_COUNTS, y = {}, label = label }
    for place, count in ipairs(LANDMARK_COUNTS) do
      figure[index].y[place] = mean(answer(roads, queries, { method = method, landmarks = count }), "settled")
    end
  end
  study:figure("search_landmarks", horo.plot.lines(figure))
end

---@param study horo.Study
return function(study)
  study:item "Figures 2.3 and 2.4: what a search settles"
  horo.seed(1)
  local town, count = make_town(), study.full and 5000 or 200
  local city, list = with_rush_hour(town), random_pairs(count, 0)
  draw_spaces(study, town, city)
  two_discs(study, town, count)
  count_settled(study, town, city, list)
  vary_landmarks(study, town, city, list)
end
