-- horo.plot: figures, drawn by gnuplot. A chart takes a list of series with the figure's options
-- beside them, and costs O(points). docs/figures.md shows them at work.
local bars = require "horo.plot.bars"
local bins = require "horo.plot.bins"
local check = require "horo.check"
local decision_sketch = require "horo.plot.decision"
local dendrogram = require "horo.clustering.dendrogram"
local dendrogram_sketch = require "horo.plot.dendrogram"
local drawing = require "horo.plot.drawing"
local errors = require "horo.errors"
local figure = require "horo.plot.figure"
local flat = require "horo.plot.flat"
local heatmap_sketch = require "horo.plot.heatmap"
local hyperbolic = require "horo.plot.hyperbolic"
local profile_layers = require "horo.plot.profile"
local reach = require "horo.plot.reach"
local series = require "horo.plot.series"
local silhouette_sketch = require "horo.plot.silhouette"
local times = require "horo.timedep.times"

local plot = {}

local RANGE = check.rule(
  "{ low, high }",
  function(range)
    return check.is_list(range)
      and #range == 2
      and check.is_finite(range[1])
      and check.is_finite(range[2])
      and range[1] < range[2]
  end
)

---@class horo.PageOptions
---@field title? string above the figure
---@field width? number in centimetres (default: 16, or what suits the content)
---@field height? number in centimetres (default: 10, or what suits the content)
local PAGE = { title = check.label, width = check.number(4, 100), height = check.number(3, 100) }

---@class horo.PlotOptions: horo.PageOptions
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high } (default: from the data)
---@field legend? "below"|"right"|false it is always outside the data (default: "below", unless it is long)
local COMMON = check.join(PAGE, {
  xlabel = check.label,
  ylabel = check.label,
  logy = check.boolean,
  yrange = RANGE,
  legend = check.rule(
    '"below", "right" or false',
    function(place) return place == "below" or place == "right" or place == false end
  ),
})

---@class horo.XYOptions: horo.PlotOptions
---@field logx? boolean whether the x axis is logarithmic (default false)
---@field xrange? number[] { low, high } (default: from the data)
---@field axes? boolean false leaves a bare drawing, to the same scale both ways (default true)
---@field clock? number x is shown as clock times, and this many seconds make one of its units
local XY =
  check.join(COMMON, { logx = check.boolean, xrange = RANGE, axes = check.boolean, clock = times.unit_rule })

---@class horo.ProfilePlotOptions: horo.PlotOptions
---@field routes? boolean false draws one plain curve (default true)
local PROFILE = check.join(COMMON, { routes = check.boolean })

---@class horo.BarOptions: horo.PlotOptions
---@field categories? string[] their names (default: the series' x)
local BARS = check.join(COMMON, { categories = check.sequence })

---@class horo.HistogramOptions: horo.PlotOptions
---@field logx? boolean the bins then grow by a constant factor (default false)
---@field xrange? number[] { low, high } (default: from the data)
---@field bins? integer how many (default: from the values)
---@field density? boolean scale each series to an area of 1 (default false)
local HISTOGRAM = check.join(COMMON, {
  logx = check.boolean,
  xrange = RANGE,
  bins = check.integer(1, 10000),
  density = check.boolean,
})

local BY_VERTEX = check.rule(
  "a vector, a list or an attribute's key",
  function(values)
    return check.name.accepts(values) or errors.kind(values) == "table" or errors.kind(values) == "vector"
  end
)

local COLOURING = check.rule(
  "a vector, a list, an attribute's key or a clustering",
  function(values) return BY_VERTEX.accepts(values) or errors.kind(values) == "clustering" end
)

---@class horo.DrawingOptions: horo.PageOptions
---@field size? horo.Numbers|string a vertex's area, by vertex; or the key of such an attribute
---@field color? horo.Numbers|string[]|string|horo.Clustering numbers get a colour bar, and strings are categories
---@field size_label? string what the legend calls the sizes
---@field color_label? string what the legend calls the colours
---@field legend? boolean whether to draw one (default true)
---@field labels? boolean|horo.Vertex[] the vertices whose names are shown (default false)
---@field route? horo.Vertex[] drawn on top
---@field arrows? boolean whether arcs have heads (default: on a digraph of up to 500 arcs)
local DRAWING = check.join(PAGE, {
  size = BY_VERTEX,
  color = COLOURING,
  size_label = check.label,
  color_label = check.label,
  legend = check.boolean:default(true),
  labels = check.rule(
    "true, false or a list of vertices",
    function(labels) return type(labels) == "boolean" or check.sequence.accepts(labels) end
  ),
  route = check.sequence:default {},
  arrows = check.boolean,
})

---@class horo.GraphPlotOptions: horo.DrawingOptions
---@field layout? number[][] { x, y } for each vertex (default: force-directed)
---@field seed? integer of the force-directed layout (default: the next from horo.seed)
local GRAPH = check.join(DRAWING, { layout = check.list, seed = check.seed })

---@class horo.DiskOptions: horo.DrawingOptions
---@field view? "disk"|"polar" in "polar", distance from the middle is the hyperbolic radius (default "disk")
---@field center? horo.Vertex the vertex in the middle (default: the origin)
local DISK = check.join(DRAWING, {
  view = check.one_of("disk", "polar"):default "disk",
  center = check.vertex,
})

---@class horo.CaptionOptions: horo.PageOptions
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
local CAPTIONS = check.join(PAGE, { xlabel = check.label, ylabel = check.label })

---@class horo.HeatmapOptions: horo.CaptionOptions
---@field rows? (string|number)[] their names (default: 1, 2, ...)
---@field columns? (string|number)[] their names (default: 1, 2, ...)
---@field range? number[] { low, high } of the colours (default: that of the values)
---@field values? boolean write each in its cell (default: if all fit)
---@field color_label? string what the colour bar calls them
---@field legend? boolean whether to draw the colour bar (default true)
local HEATMAP = check.join(CAPTIONS, {
  rows = check.sequence,
  columns = check.sequence,
  range = RANGE,
  values = check.boolean,
  color_label = check.label,
  legend = check.boolean:default(true),
})

---@class horo.DendrogramOptions: horo.CaptionOptions
---@field cut? boolean|integer mark the default cut, or that with this many communities (default false)
---@field heights? boolean draw merges at their heights, and not level by level (default: if they rise)
---@field leaves? integer of a larger tree, only the top is drawn, down to about this many (default 120)
---@field labels? boolean name the leaves if there is room (default true)
local DENDROGRAM = check.join(CAPTIONS, {
  cut = check.rule(
    "true, false or a number of communities",
    function(cut) return type(cut) == "boolean" or check.positive_count.accepts(cut) end
  ),
  heights = check.boolean,
  leaves = check.integer(2, check.LARGEST_COUNT):default(120),
  labels = check.boolean:default(true),
})

local AN_EMBEDDING = check.rule("an embedding", function(value) return errors.kind(value) == "embedding" end)

---@param description table
---@param rules table<string, horo.Rule>
---@param noun string
---@return table options
---@return any[] items
local function split(description, rules, noun)
  if check.argument("the figure", description, check.table).y or description.x then
    errors.raise "a series needs braces of its own, as in { { x = ..., y = ... }, title = ... }"
  end
  local options = check.options(description, rules, true)
  local items = {}
  for key, item in pairs(description) do
    if math.type(key) == "integer" then items[key] = item end
  end
  if not items[1] or not check.is_list(items) then
    errors.raise("list one %s or more first, with no nil among them, and then the options", noun)
  end
  return options, items
end

---@param description horo.XYOptions
---@param style "both"|"points"
---@return horo.Figure
local function points_figure(description, style)
  local options, items = split(description, XY, "series, such as { x = ..., y = ... },")
  local layers = {}
  for index, item in ipairs(items) do
    layers[index] = series.points(item, index, style, options)
  end
  return (figure.single(options, layers))
end

---Curves, each with its own colour, dashes and marker.
---Cost: O(points).
---@param description horo.XYOptions
---@return horo.Figure
---@usage horo.plot.lines({ { x = { 1, 2, 3 }, y = { 1, 4, 9 }, label = "n²" }, xlabel = "n" }):save "lines.svg"
function plot.lines(description) return (points_figure(description, "both")) end

---Points, each series with its own colour and marker.
---Cost: O(points).
---@param description horo.XYOptions
---@return horo.Figure
---@usage horo.plot.scatter({ { x = horo.centrality.degree(graph), y = scores } }):save "scatter.svg"
function plot.scatter(description) return (points_figure(description, "points")) end

---Bars from zero, with the series side by side in each category.
---Cost: O(points).
---@param description horo.BarOptions
---@return horo.Figure
---@usage horo.plot.bars({ { y = { 3, 5 }, label = "ours" }, categories = { "small", "large" } }):save "bars.svg"
function plot.bars(description)
  local options, items = split(description, BARS, "series, such as { x = { names }, y = ... },")
  local layers
  layers, options.categories = bars.layers(items, options)
  return (figure.single(options, layers))
end

---How many values fall in each bin, which all series share. A series is a list or vector, or { x = values,
---label = ... }.
---Cost: O(points).
---@param description horo.HistogramOptions
---@return horo.Figure
---@usage horo.plot.histogram({ scores, xlabel = "betweenness" }):save "histogram.svg"
function plot.histogram(description)
  local options, items = split(description, HISTOGRAM, "list of values")
  local samples = {}
  for index, item in ipairs(items) do
    samples[index] = series.sample(item, index, options)
  end
  options.ylabel = options.ylabel or options.density and "density" or "count"
  return (figure.single(options, bins.layers(samples, options)))
end

---A graph with straight edges. The default layout is force-directed, and ignores weights and directions.
---Source: Hu, Efficient and High Quality Force-Directed Graph Drawing, 2005.
---Cost: About O(n log n + m).
---@param graph horo.Graph
---@param options? horo.GraphPlotOptions
---@return horo.Figure
---@usage horo.plot.graph(graph, { color = clustering, size = scores, labels = true }):save "karate.svg"
function plot.graph(graph, options)
  check.graph(graph)
  local result = drawing.new(graph, check.options(options, GRAPH))
  result.plane = flat.plane(graph, result.options)
  return (figure.of_drawing(result))
end

---A graph in the hyperbolic plane, with geodesic edges: the Poincaré disk, or the polar view. The embedding
---has two dimensions.
---Cost: O(n + m).
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.DiskOptions
---@return horo.Figure
---@usage horo.plot.disk(graph, embedding, { color = "club" }):save "disk.svg"
function plot.disk(graph, embedding, options)
  check.graph(graph)
  check.argument("embedding", embedding, AN_EMBEDDING)
  if embedding.n ~= graph.n then
    errors.raise("the graph has %d vertices, but the embedding has %d", graph.n, embedding.n)
  end
  local result = drawing.new(graph, check.options(options, DISK))
  local center = result.options.center and drawing.vertex(graph, result.options.center, "center")
  result.plane = hyperbolic.plane(result.options.view, embedding:polar { center = center })
  return (figure.of_drawing(result))
end

---A matrix as coloured cells, with its first row on top. The options may also stand beside the rows. Past 250
---rows or columns, blocks of cells show their mean.
---Cost: O(cells).
---@param matrix horo.Numbers[] NaN leaves a cell white
---@param options? horo.HeatmapOptions
---@return horo.Figure
---@usage horo.plot.heatmap({ { 1, 0.3 }, { 0.3, 1 } }, { rows = { "a", "b" } }):save "heat.svg"
function plot.heatmap(matrix, options)
  if options == nil then
    options, matrix = split(matrix, HEATMAP, "row")
  end
  options = check.options(options, HEATMAP)
  return (figure.of_sketch(options, heatmap_sketch(check.argument("matrix", matrix, check.list), options)))
end

---A dendrogram, which may be a forest and have multiway steps.
---Cost: O(n log n + m).
---@param tree horo.Dendrogram
---@param options? horo.DendrogramOptions
---@return horo.Figure
---@usage horo.plot.dendrogram(dendrogram, { cut = true }):save "dendrogram.svg"
function plot.dendrogram(tree, options)
  dendrogram.check(tree)
  options = check.options(options, DENDROGRAM)
  return (figure.of_sketch(options, dendrogram_sketch(tree, options)))
end

---Each vertex by its rank and its separation, with the seeds marked and named.
---Cost: O(n).
---@param decision { x: horo.Vector, y: horo.Vector, seeds: integer[] } from clustering.decision_graph
---@param options? horo.CaptionOptions
---@return horo.Figure
---@usage horo.plot.decision_graph(horo.clustering.decision_graph(graph)):save "decision.svg"
function plot.decision_graph(decision, options)
  options = check.options(options, CAPTIONS)
  return (figure.of_sketch(options, decision_sketch(decision, options)))
end

---A bar for each vertex's silhouette, grouped by community and sorted within each.
---Cost: O(n log n).
---@param clustering horo.Clustering a partition
---@param values horo.Numbers by vertex
---@param options? horo.CaptionOptions
---@return horo.Figure
---@usage mean, values = horo.clustering.silhouette(graph, clustering)
---@usage horo.plot.silhouette(clustering, values, { title = ("mean %.2f"):format(mean) }):save "silhouette.svg"
function plot.silhouette(clustering, values, options)
  options = check.options(options, CAPTIONS)
  return (figure.of_sketch(options, silhouette_sketch(clustering, values, options)))
end

---The delay of a trip against its departure time, with a look for each best route; or a plain curve for each
---of several profiles.
---Cost: That of `profile:routes()`.
---@param profile horo.Profile|{ [1]: horo.Profile, label: string? }[]
---@param options? horo.ProfilePlotOptions
---@return horo.Figure
---@usage horo.plot.profile(profile):save "day.svg"
function plot.profile(profile, options)
  options = check.options(options, PROFILE)
  return (figure.single(options, profile_layers(profile, options)))
end

---A route on the map, with the vertices that its search settled.
---Cost: O(n + m).
---@param roads horo.Graph|horo.Network
---@param space horo.SearchSpace from routing.search_space or network:search_space
---@param options? horo.MapOptions
---@return horo.Figure
---@usage horo.plot.search_space(graph, horo.routing.search_space(graph, 17, 27)):save "search.svg"
function plot.search_space(roads, space, options)
  options = check.options(options, check.join(PAGE, reach.MAP))
  return (figure.of_sketch(options, reach.search_space(roads, space, options)))
end

---How far one gets from a vertex in given times, on the map.
---Cost: One search, and O(n + m).
---@param network horo.Network
---@param vertex horo.Vertex
---@param time horo.Time of departure; or with `mode = "in"`, the deadline
---@param options? horo.IsochroneOptions
---@return horo.Figure
---@usage horo.plot.isochrones(network, "home", "8:00"):save "reach.svg"
function plot.isochrones(network, vertex, time, options)
  options = check.options(options, check.join(PAGE, reach.ISOCHRONES))
  return (figure.of_sketch(options, reach.isochrones(network, vertex, time, options)))
end

---Several figures on one page, row by row.
---Cost: O(panels).
---@param description { [integer]: horo.Figure, columns: integer? }|horo.PageOptions
---@option [integer] the figures
---@option columns of panels (default 2)
---@return horo.Figure
---@usage horo.plot.panels({ figure, horo.plot.graph(graph), title = "karate" }):save "panels.svg"
function plot.panels(description)
  local options, figures = split(description, check.join(PAGE, { columns = check.integer(1, 20) }), "figure")
  return (figure.combined(options, figures))
end

return plot
