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
---@field title? string
---@field width? number in centimetres; 16 by default
---@field height? number in centimetres; 10 by default
local PAGE = { title = check.label, width = check.number(4, 100), height = check.number(3, 100) }

---@class horo.PlotOptions: horo.PageOptions
---@field [integer] horo.Series
---@field xlabel? string
---@field ylabel? string
---@field logy? boolean
---@field yrange? number[] { low, high }
---@field legend? "below"|"right"|false it is always outside the data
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
---@field logx? boolean
---@field xrange? number[] { low, high }
---@field axes? boolean false leaves a bare drawing, to the same scale both ways
---@field clock? number x is shown as clock times, and this many seconds make one of its units
local XY =
  check.join(COMMON, { logx = check.boolean, xrange = RANGE, axes = check.boolean, clock = times.unit_rule })

---@class horo.ProfilePlotOptions: horo.PlotOptions
---@field routes? boolean false draws one plain curve
local PROFILE = check.join(COMMON, { routes = check.boolean })

---@class horo.BarOptions: horo.PlotOptions
---@field categories? string[] by default, the series' x
local BARS = check.join(COMMON, { categories = check.sequence })

---@class horo.HistogramOptions: horo.PlotOptions
---@field logx? boolean the bins then grow by a constant factor
---@field xrange? number[] { low, high }
---@field bins? integer by default, from the values
---@field density? boolean scale each series to an area of 1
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
---@field color_label? string and the colours
---@field legend? boolean
---@field labels? boolean|horo.Vertex[] the vertices whose names are shown
---@field route? horo.Vertex[] drawn on top
---@field arrows? boolean by default, on a digraph of up to 500 arcs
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
---@field layout? number[][] { x, y } for each vertex; by default, force-directed
---@field seed? integer of that default
local GRAPH = check.join(DRAWING, { layout = check.list, seed = check.seed })

---@class horo.DiskOptions: horo.DrawingOptions
---@field view? "disk"|"polar" in "polar", distance from the middle is the hyperbolic radius
---@field center? horo.Vertex in the middle; by default, the origin is
local DISK = check.join(DRAWING, {
  view = check.one_of("disk", "polar"):default "disk",
  center = check.vertex,
})

---@class horo.CaptionOptions: horo.PageOptions
---@field xlabel? string
---@field ylabel? string
local CAPTIONS = check.join(PAGE, { xlabel = check.label, ylabel = check.label })

---@class horo.HeatmapOptions: horo.CaptionOptions
---@field rows? (string|number)[] their names; 1, 2, ... by default
---@field columns? (string|number)[] the same
---@field range? number[] { low, high } of the colours; by default, that of the values
---@field values? boolean write each in its cell; by default, if all fit
---@field color_label? string what the colour bar calls them
---@field legend? boolean
local HEATMAP = check.join(CAPTIONS, {
  rows = check.sequence,
  columns = check.sequence,
  range = RANGE,
  values = check.boolean,
  color_label = check.label,
  legend = check.boolean:default(true),
})

---@class horo.DendrogramOptions: horo.CaptionOptions
---@field cut? boolean|integer mark the default cut, or that with this many communities
---@field heights? boolean draw merges at their heights, and not level by level; by default, if they rise
---@field leaves? integer of a larger tree, only the top is drawn, down to about this many; 120 by default
---@field labels? boolean name the leaves if there is room, as by default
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
---@param description horo.XYOptions
---@return horo.Figure
function plot.lines(description) return (points_figure(description, "both")) end

---Points, each series with its own colour and marker.
---@param description horo.XYOptions
---@return horo.Figure
function plot.scatter(description) return (points_figure(description, "points")) end

---Bars from zero, with the series side by side in each category.
---@param description horo.BarOptions
---@return horo.Figure
function plot.bars(description)
  local options, items = split(description, BARS, "series, such as { x = { names }, y = ... },")
  local layers
  layers, options.categories = bars.layers(items, options)
  return (figure.single(options, layers))
end

---How many values fall in each bin. A series is a list or vector, or { x = values, label = ... }.
---@param description horo.HistogramOptions
---@return horo.Figure
function plot.histogram(description)
  local options, items = split(description, HISTOGRAM, "list of values")
  local samples = {}
  for index, item in ipairs(items) do
    samples[index] = series.sample(item, index, options)
  end
  options.ylabel = options.ylabel or options.density and "density" or "count"
  return (figure.single(options, bins.layers(samples, options)))
end

---A graph with straight edges. The default layout is force-directed (Hu, Efficient and High Quality
---Force-Directed Graph Drawing, 2005), and ignores weights and directions. About O(n log n + m).
---@param graph horo.Graph
---@param options? horo.GraphPlotOptions
---@return horo.Figure
function plot.graph(graph, options)
  check.graph(graph)
  local result = drawing.new(graph, check.options(options, GRAPH))
  result.plane = flat.plane(graph, result.options)
  return (figure.of_drawing(result))
end

---A graph in the hyperbolic plane, with geodesic edges. The embedding has two dimensions. O(n + m).
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.DiskOptions
---@return horo.Figure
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

---A matrix as coloured cells, with its first row on top. The options may also stand beside the rows.
---Past 250 rows or columns, blocks of cells show their mean. O(cells).
---@param matrix horo.Numbers[] NaN leaves a cell white
---@param options? horo.HeatmapOptions
---@return horo.Figure
function plot.heatmap(matrix, options)
  if options == nil then
    options, matrix = split(matrix, HEATMAP, "row")
  end
  options = check.options(options, HEATMAP)
  return (figure.of_sketch(options, heatmap_sketch(check.argument("matrix", matrix, check.list), options)))
end

---A dendrogram, which may be a forest and have multiway steps. O(n log n + m).
---@param tree horo.Dendrogram
---@param options? horo.DendrogramOptions
---@return horo.Figure
function plot.dendrogram(tree, options)
  dendrogram.check(tree)
  options = check.options(options, DENDROGRAM)
  return (figure.of_sketch(options, dendrogram_sketch(tree, options)))
end

---Each vertex by its rank and its separation, with the seeds marked and named. O(n).
---@param decision { x: horo.Vector, y: horo.Vector, seeds: integer[] } from clustering.decision_graph
---@param options? horo.CaptionOptions
---@return horo.Figure
function plot.decision_graph(decision, options)
  options = check.options(options, CAPTIONS)
  return (figure.of_sketch(options, decision_sketch(decision, options)))
end

---A bar for each vertex's silhouette, grouped by community and sorted within each. O(n log n).
---@param clustering horo.Clustering a partition
---@param values horo.Numbers by vertex
---@param options? horo.CaptionOptions
---@return horo.Figure
function plot.silhouette(clustering, values, options)
  options = check.options(options, CAPTIONS)
  return (figure.of_sketch(options, silhouette_sketch(clustering, values, options)))
end

---The delay of a trip against its departure time, with a look for each best route; or a plain curve for each
---of several profiles. It costs what `profile:routes()` does.
---@param profile horo.Profile|{ [1]: horo.Profile, label: string? }[]
---@param options? horo.ProfilePlotOptions
---@return horo.Figure
function plot.profile(profile, options)
  options = check.options(options, PROFILE)
  return (figure.single(options, profile_layers(profile, options)))
end

---A route on the map, with the vertices that its search settled. O(n + m).
---@param roads horo.Graph|horo.Network
---@param space horo.SearchSpace from routing.search_space or network:search_space
---@param options? horo.MapOptions
---@return horo.Figure
function plot.search_space(roads, space, options)
  options = check.options(options, check.join(PAGE, reach.MAP))
  return (figure.of_sketch(options, reach.search_space(roads, space, options)))
end

---How far one gets from a vertex in given times, on the map. One search, and O(n + m).
---@param network horo.Network
---@param vertex horo.Vertex
---@param time horo.Time of departure; or with `mode = "in"`, the deadline
---@param options? horo.IsochroneOptions
---@return horo.Figure
function plot.isochrones(network, vertex, time, options)
  options = check.options(options, check.join(PAGE, reach.ISOCHRONES))
  return (figure.of_sketch(options, reach.isochrones(network, vertex, time, options)))
end

---Several figures on one page, row by row.
---@param description { [integer]: horo.Figure, columns: integer? }|horo.PageOptions
---@return horo.Figure
function plot.panels(description)
  local options, figures = split(description, check.join(PAGE, { columns = check.integer(1, 20) }), "figure")
  return (figure.combined(options, figures))
end

return plot
