-- The decision graph of the k-means method: each vertex by rank and separation, with the seeds named.
local axis = require "horo.plot.axis"
local canvas = require "horo.plot.canvas"
local check = require "horo.check"
local drawing = require "horo.plot.drawing"
local errors = require "horo.errors"
local frames = require "horo.plot.frame"
local labels = require "horo.plot.labels"
local native = require("horo.native").vector
local style = require "horo.plot.style"
local text = require "horo.text"

local UNIT = { low = -0.05, high = 1.1 }
local SEED = { radius = 0.1, colour = "#D55E00", shape = { corners = 4, turn = 0 } }

local DECISION = check.rule(
  "what clustering.decision_graph returns",
  function(value)
    return type(value) == "table"
      and errors.kind(value.x) == "vector"
      and native.owner(value.x) ~= nil
      and check.sequence.accepts(value.seeds)
  end
)

local COORDINATE = check.number(0, 1)

---@param decision { x: horo.Vector, y: horo.Vector, seeds: integer[] }
---@param options horo.CaptionOptions
---@return horo.Sketch
return function(decision, options)
  local graph = native.owner(check.argument("decision", decision, DECISION).x)
  if graph.n == 0 then errors.raise "there is nothing to draw: the graph has no vertices" end
  local x, y = check.by_vertex(graph, "x", decision.x), check.by_vertex(graph, "y", decision.y)
  local seeds, is_seed = drawing.vertices(graph, decision.seeds, "seeds"), {}
  for v = 1, graph.n do
    check.argument("each x", x[v], COORDINATE)
    check.argument("each y", y[v], COORDINATE)
  end
  for _, v in ipairs(seeds) do
    is_seed[v] = true
  end
  local titles = {
    title = options.title,
    xlabel = options.xlabel or ("rank, rescaled (◆ %s)"):format(text.count(#seeds, "seed")),
    ylabel = options.ylabel or "separation, rescaled",
  }

  ---@param width number
  ---@param height number
  ---@return horo.Canvas
  local function compose(width, height)
    local ticks = axis.ticks(UNIT, height - 2.5, 0)
    local frame, markers = frames.new(titles, width, height, { left = frames.room(ticks), bottom = 0.5 }), {}
    local plain = { radius = graph.n > 300 and 0.04 or 0.07, colour = style.PLAIN_VERTEX }
    frame:span(UNIT, UNIT)
    for v = 1, graph.n do
      local look = is_seed[v] and SEED or plain
      markers[v] =
        { x = frame:x(x[v]), y = frame:y(y[v]), radius = look.radius, colour = look.colour, shape = look.shape }
    end
    frame.page:add_markers("vertices", markers)
    labels.add(frame.page, { graph = graph, labelled = seeds }, markers, seeds, frame)
    frame:label_left(ticks, true)
    frame:label_bottom(axis.ticks(UNIT, frame.right - frame.left, canvas.text_width "0"), true)
    return frame:finish()
  end
  return { compose = compose, content = text.count(graph.n, "vertex", "vertices") }
end
