-- Figures 4.1 and 4.2: does one tree, moved around a planar graph, give all the outer vertices' trees cheaply?
local curves = require "experiments.timedep.curves"
local horo = require "horo"

local multi_source = horo.routing.planar_multi_source
local GAP = 0 / 0

---@param side integer
---@param most? integer the greatest weight; without it, all are 1
---@return horo.Graph
local function grid(side, most)
  local graph, weights = horo.generate.grid { rows = side, columns = side }, {}
  for edge = 1, graph.m do
    weights[edge] = math.random(most or 1)
  end
  return graph:with_weights(weights)
end

---@param series { x: number[], y: number[] }
---@param x number of the middle
---@param y number
---@param east number how far the segment reaches each way
---@param north number
local function add_segment(series, x, y, east, north)
  table.move({ x - east, x + east, GAP }, 1, 3, #series.x + 1, series.x)
  table.move({ y - north, y + north, GAP }, 1, 3, #series.y + 1, series.y)
end

---A source's tree, and the dual tree, which crosses each edge that the tree lacks.
---@param trees horo.PlanarTrees
---@param side integer
---@param place integer of the source, among all
---@param title string
---@return horo.Figure
local function draw_trees(trees, side, place, title)
  local source = trees.sources[place]
  local parent, earlier = trees:parents(source), trees:parents(trees.sources[math.max(1, place - 1)])
  local kept, new, dual = { x = {}, y = {} }, { x = {}, y = {} }, { x = {}, y = {} }
  for u, v in trees.graph:edges() do
    local east, north = ((v - 1) % side - (u - 1) % side) / 2, ((u - 1) // side - (v - 1) // side) / 2
    local x, y = (u - 1) % side + east, north - (u - 1) // side
    local child = parent[v] == u and v or parent[u] == v and u
    if child then
      add_segment(parent[child] == earlier[child] and kept or new, x, y, east, north)
    else
      add_segment(dual, x, y, north, east)
    end
  end
  local figure = {
    { x = kept.x, y = kept.y, label = "tree", style = "lines" },
    { x = dual.x, y = dual.y, label = "dual tree", style = "lines", look = 3 },
    { x = { (source - 1) % side }, y = { -((source - 1) // side) }, label = "root", style = "points", look = 4 },
    #new.x > 0 and { x = new.x, y = new.y, label = "pivoted in", style = "lines", look = 2 } or nil,
    title = title,
    axes = false,
  }
  return horo.plot.lines(figure)
end

---@param trees horo.PlanarTrees
---@return integer[] entries how often each arc entered the tree
local function entries_of(trees)
  local along, against = trees:pivot_counts()
  return table.move(against:totable(), 1, #against, #along + 1, along:totable())
end

---@param study horo.Study
---@return horo.Figure
local function count_pivots(study)
  local result =
    horo.table.new { columns = { "side", "weights", "sources", "arcs", "rule", "pivots", "most of one arc" } }
  local most, spread =
    {}, {
      title = "(c) entries of each arc, 16 × 16",
      xlabel = "times that an arc entered",
      ylabel = "arcs",
      logy = true,
    }
  for _, case in ipairs { { 8, 1 }, { 8, 3 }, { 8, 1000 }, { 16, 1 }, { 16, 1000 } } do
    local side, heaviest = case[1], case[2]
    local graph = grid(side, heaviest)
    for index, rule in ipairs { "least_slack", "leafmost", "rootmost" } do
      local trees = multi_source(graph, { columns = side, rule = rule })
      local entries, arcs = horo.vector(entries_of(trees)), {}
      local highest = math.tointeger(entries:max())
      result:add {
        side,
        heaviest > 1 and "1 to " .. heaviest or "1",
        #trees.sources,
        2 * graph.m,
        rule,
        trees.pivots,
        highest,
      }
      most[rule] = math.max(most[rule] or 0, highest)
      for _, count in ipairs(entries) do
        arcs[count] = (arcs[count] or 0) + 1
      end
      spread[index] = { x = {}, y = {}, label = rule }
      for count = 1, highest do
        spread[index].x[count], spread[index].y[count] = count, arcs[count] or GAP
      end
    end
  end
  study:table("planar_pivots", "Pivots on square grids, by the rule that picks the next", result)
  study:compare("Klein: if the leafmost arc is pivoted in first, no arc enters the tree twice", {
    published = 1,
    ours = math.max(most.leafmost, most.least_slack),
    evidence = ("the same holds by the least slack; rootmost first, one arc entered %d times"):format(
      most.rootmost
    ),
  })
  local unit = result.rows[2]
  study:compare("Chapter 4: there are no more pivots than outer vertices", {
    published = "at most " .. unit.sources,
    ours = unit.pivots,
    matches = unit.pivots <= unit.sources,
    evidence = ("that is on the 8 × 8 unit grid; the true bound is its %d arcs"):format(unit.arcs),
  })
  return horo.plot.scatter(spread)
end

---@param sources integer[]
---@param search fun(source: integer): any
---@return number seconds
local function time_each(sources, search)
  local start = os.clock()
  for _, source in ipairs(sources) do
    search(source)
  end
  return os.clock() - start
end

---@param study horo.Study
---@return horo.Figure
local function time_grids(study)
  local methods = { "Klein", "Klein, every tree written out", "Dijkstra from each source" }
  local result = horo.table.new {
    columns = { "vertices", "sources", table.unpack(methods) },
    formats = { [methods[1]] = "%.2g", [methods[2]] = "%.2g", [methods[3]] = "%.2g" },
  }
  for _, side in ipairs(study.full and { 25, 50, 100, 200, 400 } or { 25, 50, 100 }) do
    local graph = grid(side, 1000)
    local start = os.clock()
    local trees = multi_source(graph, { columns = side })
    local pivoting = os.clock() - start
    local writing = time_each(trees.sources, function(source) return trees:distances(source) end)
    local searching = time_each(trees.sources, function(source) return horo.routing.distances(graph, source) end)
    result:add { graph.n, #trees.sources, pivoting, pivoting + writing, searching }
  end
  study:table(
    "planar_seconds",
    "Processor seconds for all the outer vertices' trees, on grids with random weights",
    result
  )
  local figure, growth =
    { title = "(d) time", xlabel = "vertices", ylabel = "seconds", logx = true, logy = true }, {}
  for index, method in ipairs(methods) do
    figure[index] = { x = result:column "vertices", y = result:column(method), label = method, style = "both" }
    growth[index] = curves.exponent(result, "vertices", method)
  end
  local largest = result.rows[#result]
  study:claim(
    "Klein's algorithm beats one search for each outer vertex",
    largest[methods[1]] < largest[methods[3]],
    ("%.1f times at %d vertices; the times grow as n^%.2f and n^%.2f"):format(
      largest[methods[3]] / largest[methods[1]],
      largest.vertices,
      growth[1],
      growth[3]
    )
  )
  return horo.plot.lines(figure)
end

---@param study horo.Study
return function(study)
  study:item "Figures 4.1 and 4.2: Klein's algorithm"
  horo.seed(1)
  local side = 8
  local trees = multi_source(grid(side, 9), { columns = side })
  study:figure(
    "planar",
    horo.plot.panels {
      draw_trees(trees, side, 1, "(a) the first tree, and its dual"),
      draw_trees(trees, side, 2, "(b) after the root has moved"),
      count_pivots(study),
      time_grids(study),
      title = "Klein's algorithm on grids",
      width = 28,
      height = 22,
    }
  )
end
