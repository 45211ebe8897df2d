-- From the options of a graph's figure to what each vertex shows, whatever the size of the page.
local check = require "horo.check"
local communities = require "horo.plot.communities"
local errors = require "horo.errors"
local style = require "horo.plot.style"
local text = require "horo.text"

local drawing = {}

---Where vertices and edges lie, in units of its own.
---@class horo.Plane
---@field x number[]
---@field y number[]
---@field width number it reaches from -width / 2 to width / 2
---@field height number
---@field path? fun(u: integer, v: integer): number[] x, y, x, y, ...; by default, edges are straight
---@field adjustable? boolean whether vertices may be moved a little
---@field crowding? number how many times as dense as an even spread the vertices tend to be
---@field rings? { radius: number, label: string? }[] about the origin; the one without a label is the rim
---@field ruler? string what the labels of the rings measure

---@class horo.Scale
---@field values? table<integer, number|string> by vertex, with nil where it has none
---@field title? string
---@field low? number
---@field high? number
---@field looks? horo.Look[] by vertex, for categories and communities, which have no range
---@field keys? { name: string, look: horo.Look }[] for the legend
---@field unlisted? integer how many more keys there could be
---@field edge_colours? table<integer, string> by edge
---@field has_bold_edges? boolean whether those are what the drawing is about

---@class horo.Drawing
---@field graph horo.Graph
---@field options horo.DrawingOptions
---@field plane horo.Plane
---@field size? horo.Scale
---@field colour? horo.Scale
---@field labelled integer[]
---@field route integer[]

---@param graph horo.Graph
---@param value any
---@param place string for the message
---@return integer
function drawing.vertex(graph, value, place)
  local vertex = check.vertex.accepts(value) and graph:vertex(value)
  return vertex or errors.raise("%s: the graph has no vertex %s", place, errors.describe(value))
end

---@param graph horo.Graph
---@param list horo.Vertex[]
---@param name string
---@return integer[]
function drawing.vertices(graph, list, name)
  local vertices = {}
  for index, value in ipairs(list) do
    vertices[index] = drawing.vertex(graph, value, ("%s[%d]"):format(name, index))
  end
  return vertices
end

---A copy of the values of an option. A list may have holes, as an attribute does; NaN makes one too.
---@param graph horo.Graph
---@param given table|horo.Vector|string
---@param name string
---@return table<integer, any>
local function values_by_vertex(graph, given, name)
  if type(given) == "string" then
    return graph:attribute(given)
      or errors.raise(
        "%s: the graph has no attribute %s; %s",
        name,
        errors.describe(given),
        errors.suggest(given, (graph:attributes()))
      )
  end
  local values, is_text = {}, false
  for v, value in pairs(given) do
    check.argument("each index of " .. name, v, check.positive_count)
    values[v], is_text = value == value and value or nil, is_text or type(value) == "string"
    if v > graph.n then errors.raise("the graph has %d vertices, but %s has more values", graph.n, name) end
  end
  if not is_text and #given < graph.n and check.sequence.accepts(given) then
    errors.raise("the graph has %d vertices, but %s has %s", graph.n, name, text.count(#given, "value"))
  end
  return values
end

local FINITE = check.rule("a finite number", check.is_finite)
local AREA = check.rule(
  "a finite number of at least 0",
  function(value) return check.is_finite(value) and value >= 0 end
)

---@param scale horo.Scale
---@param name string
---@param rule horo.Rule
---@return horo.Scale
local function with_range(scale, name, rule)
  scale.low, scale.high = math.huge, -math.huge
  for v, value in pairs(scale.values) do
    check.argument(("%s[%d]"):format(name, v), value, rule)
    scale.low, scale.high = math.min(scale.low, value + 0.0), math.max(scale.high, value + 0.0)
  end
  if scale.low > scale.high then errors.raise("%s has no value that is a number", name) end
  return scale
end

---Categories are sorted, so that each has the same look in every figure that has them all.
---@param scale horo.Scale
---@return horo.Scale
local function with_categories(scale)
  local present = {}
  for v, value in pairs(scale.values) do
    scale.values[v] = tostring(check.argument(("color[%d]"):format(v), value, check.label))
    present[scale.values[v]] = true
  end
  local categories, look_of = text.sorted_keys(present), {}
  if #categories > style.MOST_CATEGORIES then
    errors.raise(
      "color has %d categories, but only %d can be told apart; clustering.new(graph, labels) draws any number",
      #categories,
      style.MOST_CATEGORIES
    )
  end
  scale.keys, scale.looks, scale.unlisted = {}, {}, 0
  for place, category in ipairs(categories) do
    local colour, shape = style.category(place)
    look_of[category] = { colour = colour, shape = shape }
    scale.keys[place] = { name = category, look = look_of[category] }
  end
  for v, value in pairs(scale.values) do
    scale.looks[v] = look_of[value]
  end
  return scale
end

---@param graph horo.Graph
---@param options horo.DrawingOptions
---@param name "size"|"color"
---@return horo.Scale
local function check_scale(graph, options, name)
  local given = options[name]
  if errors.kind(given) == "clustering" then return (communities.scale(graph, given, options.color_label)) end
  local scale = {
    values = values_by_vertex(graph, given, name),
    title = options[name .. "_label"] or type(given) == "string" and given or nil,
  }
  if name == "size" then return (with_range(scale, name, AREA)) end
  for _, value in pairs(scale.values) do
    if type(value) == "string" then return (with_categories(scale)) end
  end
  return (with_range(scale, name, FINITE))
end

---A drawing that lacks only its plane.
---@param graph horo.Graph
---@param options horo.DrawingOptions
---@return horo.Drawing
function drawing.new(graph, options)
  if graph.n == 0 then errors.raise "there is nothing to draw: the graph has no vertices" end
  local labelled = {}
  if options.labels == true then
    for v = 1, graph.n do
      labelled[v] = v
    end
  elseif options.labels then
    labelled = drawing.vertices(graph, options.labels, "labels")
  end
  return {
    graph = graph,
    options = options,
    size = options.size and check_scale(graph, options, "size"),
    colour = options.color and check_scale(graph, options, "color"),
    labelled = labelled,
    route = drawing.vertices(graph, options.route, "route"),
  }
end

---How far up a scale of numbers a value lies, from 0 to 1.
---@param scale horo.Scale
---@param value number
---@return number
function drawing.fraction(scale, value)
  local half_span = scale.high / 2 - scale.low / 2
  return half_span > 0 and math.max(0, math.min((value / 2 - scale.low / 2) / half_span, 1)) or 0.5
end

return drawing
