-- A figure: panels on a page, ready to be saved.
local axis = require "horo.plot.axis"
local check = require "horo.check"
local errors = require "horo.errors"
local files = require "horo.files"
local gnuplot = require "horo.plot.gnuplot"
local scene = require "horo.plot.scene"
local text = require "horo.text"

local figure = {}

---@class horo.Panel
---@field options horo.XYOptions|horo.BarOptions
---@field layers horo.Layer[]
---@field x horo.Axis
---@field y horo.Axis
---@field sketch? horo.Sketch in place of layers and axes

---A panel that places everything itself, once its size in centimetres is known.
---@class horo.Sketch
---@field compose fun(width: number, height: number): horo.Canvas
---@field content string such as "34 vertices"
---@field width? number that suits it
---@field height? number

---Panels on a page, ready to be saved or shown.
---@class horo.Figure
---@field panels horo.Panel[]
---@field columns integer
---@field width number
---@field height number
---@field title? string above all panels
---@usage figure = horo.plot.lines { { 1, 4, 9, 16 }, xlabel = "n", ylabel = "square" }
local Figure = {}

local metatable = { __name = "horo.figure", __index = Figure }

-- In centimetres. The width is that of the text on an A4 page.
local WIDTH, HEIGHT, PANEL_HEIGHT = 16, 10, 7.5

local A_FIGURE = check.rule("a figure", function(value) return getmetatable(value) == metatable end)

---@param options horo.XYOptions|horo.BarOptions
---@param layers horo.Layer[]
---@return horo.Figure
function figure.single(options, layers)
  local panel = {
    options = options,
    layers = layers,
    x = options.categories and axis.of_categories(options.categories)
      or axis.fit(layers, { "x", "left", "right" }, options.xrange, options.logx),
    y = axis.fit(layers, { "y", "low", "high" }, options.yrange, options.logy, layers[1].style == "bars"),
  }
  panel.x.clock = options.clock
  return setmetatable(
    { panels = { panel }, columns = 1, width = options.width or WIDTH, height = options.height or HEIGHT },
    metatable
  )
end

---@param options horo.PageOptions
---@param sketch horo.Sketch
---@return horo.Figure
function figure.of_sketch(options, sketch)
  return setmetatable({
    panels = { { options = options, sketch = sketch } },
    columns = 1,
    width = options.width or sketch.width or WIDTH,
    height = options.height or sketch.height or HEIGHT,
  }, metatable)
end

---@param drawing horo.Drawing
---@return horo.Figure
function figure.of_drawing(drawing)
  return figure.of_sketch(drawing.options, {
    compose = function(width, height) return scene.compose(drawing, width, height) end,
    content = text.count(drawing.graph.n, "vertex", "vertices"),
    height = scene.natural_height(drawing, drawing.options.width or WIDTH),
  })
end

---@param options horo.PageOptions|{ columns: integer? }
---@param figures horo.Figure[]
---@return horo.Figure
function figure.combined(options, figures)
  local panels = {}
  for index, part in ipairs(figures) do
    check.argument("panel " .. index, part, A_FIGURE)
    table.move(part.panels, 1, #part.panels, #panels + 1, panels)
  end
  local columns = math.min(options.columns or 2, #panels)
  return setmetatable({
    panels = panels,
    columns = columns,
    title = options.title,
    width = options.width or math.max(WIDTH, 7 * columns),
    height = options.height or PANEL_HEIGHT * math.ceil(#panels / columns),
  }, metatable)
end

---Draws the figure as .svg, .png or .pdf, and returns it. With `script = true`, a file ending in .gp is left
---beside it: the gnuplot script, with the data inside, to edit and run again.
---Cost: A run of gnuplot, O(points).
---@param path string
---@param options? { script: boolean }
---@option script leave the gnuplot script beside the figure (default false)
---@return horo.Figure
---@usage figure:save("curve.pdf", { script = true })
function Figure:save(path, options)
  check.argument("self", self, A_FIGURE)
  local format = files.extension(check.argument("path", path, check.path))
  options = check.options(options, { script = check.boolean })
  if format ~= "svg" and format ~= "png" and format ~= "pdf" then
    errors.raise("%s must end in .svg, .png or .pdf", path)
  end
  if options.script then
    files.write(path:sub(1, -#format - 1) .. "gp", gnuplot.script(self, format, path:match "[^/]*$"))
  end
  files.write(path, gnuplot.draw(self, format))
  return self
end

---Opens the figure in a window if there is a display, and otherwise draws it in the terminal. It does not
---wait for the window to close, and returns the figure. See docs/figures.md#showing-a-figure.
---Cost: A run of gnuplot, O(points).
---@return horo.Figure
---@usage figure:show()
function Figure:show()
  require "horo.plot.show"(check.argument("self", self, A_FIGURE))
  return self
end

---@param self horo.Figure
---@return string
function metatable.__tostring(self)
  local first = self.panels[1]
  local title = self.title or #self.panels == 1 and first.options.title
  return ("figure%s: %s; :save(path) draws it"):format(
    title and " " .. errors.describe(title) or "",
    #self.panels > 1 and text.count(#self.panels, "panel")
      or first.sketch and first.sketch.content
      or text.count(#first.layers, "series", "series")
  )
end

errors.name_functions("figure:", Figure)
return figure
