-- Theorems 2.1 to 2.3: can a profile have more than polynomially many pieces, and how many at most?
local horo = require "horo"

local timedep, parametric = horo.timedep, horo.routing.parametric

-- For each depth h, the branching factors w.
local BRANCHING = { { 2, 4, 8, 16, 32, 64 }, { 2, 4, 8, 16, 32 }, { 2, 3, 4, 6, 8, 12 }, { 2, 3, 4, 5 } }
local FULL_BRANCHING = { { 128, 256 }, { 64 }, { 16, 24 }, { 6, 8, 12 } }

---The same graph with random costs.
---@param graph horo.Graph
---@return integer
local function random_pieces(graph)
  local costs = { slopes = {}, intercepts = {}, from = -1000000, to = 1000000 }
  for edge = 1, graph.m do
    costs.slopes[edge], costs.intercepts[edge] = math.random(-1000, 1000), math.random(-1000, 1000)
  end
  return #parametric(graph, 1, graph.n, costs).pieces
end

---Lemma 2.3, for the widest layer and the number of layers between the ends.
---@param graph horo.Graph
---@return number
local function upper_bound(graph)
  local width, columns = horo.vector(graph:attribute "row"):max(), graph:attribute("layer")[graph.n] - 2
  return (2 * width + 1) ^ (1 + math.log(columns, 2))
end

---@param study horo.Study
---@return horo.Table
local function measure(study)
  local result = horo.table.new {
    columns = { "h", "w", "vertices", "arcs", "centres", "pieces", "with random costs", "bound" },
    formats = { bound = "%.2g" },
  }
  for h, factors in ipairs(BRANCHING) do
    for _, list in ipairs { factors, study.full and FULL_BRANCHING[h] or nil } do
      for _, w in ipairs(list) do
        local graph, costs, centers = timedep.hard_graph { w = w, h = h }
        local pieces = #parametric(graph, 1, graph.n, costs).pieces
        result:add { h, w, graph.n, graph.m, #centers, pieces, random_pieces(graph), upper_bound(graph) }
      end
    end
  end
  return result
end

---@param study horo.Study
---@param result horo.Table
---@return horo.Figure growth
local function judge_growth(study, result)
  local figure =
    { title = "(c) pieces of G(w, h) as w grows", xlabel = "vertices", ylabel = "pieces", logx = true, logy = true }
  local exponents, grows = {}, true
  for h = 1, #BRANCHING do
    local family = result:filter(function(row) return row.h == h end)
    local before, last = family.rows[#family - 1], family.rows[#family]
    local exponent = math.log(last.pieces / before.pieces) / math.log(last.vertices / before.vertices)
    figure[h] = { x = family:column "vertices", y = family:column "pieces", label = "h = " .. h, style = "both" }
    exponents[h], grows = ("%.2f"):format(exponent), grows and exponent > h - 1
  end
  figure[#figure + 1] = {
    x = result:column "vertices",
    y = result:column "with random costs",
    label = "random costs",
    style = "points",
  }
  study:claim(
    "Theorem 2.1: no polynomial bounds the pieces of a parametric shortest path",
    grows and #result:filter(function(row) return row.pieces < row.centres end) == 0,
    ("G(w, h) has at least w^h; for h = 1 to %d they grow as the vertices to the power %s"):format(
      #BRANCHING,
      table.concat(exponents, ", ")
    )
  )
  return horo.plot.lines(figure)
end

---@param study horo.Study
---@param result horo.Table
---@return horo.Figure
local function judge_bound(study, result)
  local figure =
    { title = "(d) beside the bound of Lemma 2.3", xlabel = "bound", ylabel = "pieces", logx = true, logy = true }
  for h = 1, #BRANCHING do
    local family = result:filter(function(row) return row.h == h end)
    figure[h] = { x = family:column "bound", y = family:column "pieces", label = "h = " .. h, style = "both" }
  end
  local most = horo.vector(result:column "pieces"):max()
  figure[#figure + 1] = { x = { 1, most }, y = { 1, most }, label = "the bound", style = "lines" }
  local nearest = (horo.vector(result:column "pieces") / horo.vector(result:column "bound")):max()
  study:compare("Lemma 2.3: the pieces of c layers of width n are bounded", {
    published = "at most (2 n + 1)^(1 + log₂ c)",
    ours = ("at most %.0f%% of that"):format(100 * nearest),
    matches = nearest <= 1,
    evidence = ("on %d hard graphs, and far less as h grows"):format(#result),
  })
  return horo.plot.lines(figure)
end

---@param study horo.Study
local function judge_conversion(study)
  local result = horo.table.new {
    columns = { "h", "w", "parametric pieces", "samples that keep their path", "time-dependent pieces" },
  }
  for _, size in ipairs { { 2, 2 }, { 2, 3 }, { 3, 2 }, { 3, 3 }, { 3, 4 }, { 4, 2 }, { 4, 3 } } do
    local graph, costs = timedep.hard_graph { h = size[1], w = size[2] }
    local pieces, kept = parametric(graph, 1, graph.n, costs).pieces, 0
    local network, scale = timedep.from_parametric(graph, 1, graph.n, costs)
    for index, piece in ipairs(pieces) do
      local _, path = network:earliest_arrival(1, graph.n, scale.samples[index])
      kept = kept + (table.concat(path, " ") == table.concat(piece.path, " ") and 1 or 0)
    end
    result:add {
      size[1],
      size[2],
      #pieces,
      kept,
      #network:profile(1, graph.n, { from = costs.from, to = scale.samples[#pieces], method = "kinetic" }) - 1,
    }
  end
  study:table("conversion", "G(w, h) converted to delays, with the middle of each piece for a sample", result)
  local pieces, kept =
    horo.vector(result:column "parametric pieces"), horo.vector(result:column "samples that keep their path")
  study:claim(
    "Theorem 2.2: scaled down to delays, the costs keep their best paths, so profiles are as complex",
    (horo.vector(result:column "time-dependent pieces") - pieces):min() >= 0,
    ("no profile has fewer pieces; %d of %d samples take the very same path"):format(kept:sum(), pieces:sum())
  )
end

---@param w integer
---@param h integer
---@return horo.Figure graph
---@return horo.Figure slopes of the least cost
local function draw_example(w, h)
  local graph, costs, centers = timedep.hard_graph { w = w, h = h }
  local envelope, layout = parametric(graph, 1, graph.n, costs), {}
  local layer, row = graph:attribute "layer", graph:attribute "row"
  for v = 1, graph.n do
    layout[v] = { 1.4 * layer[v], -row[v] }
  end
  local curve, marks =
    { x = {}, y = {}, label = "least cost" }, { x = {}, y = {}, label = "centres", style = "points" }
  for index, point in ipairs(envelope:points()) do
    curve.x[index], curve.y[index] = point[1]:tonumber(), point[2]:tonumber()
  end
  for index, x in ipairs(centers) do
    marks.x[index], marks.y[index] = x:tonumber(), envelope(x):tonumber()
  end
  local name = ("G(%d, %d)"):format(w, h)
  return horo.plot.graph(graph, {
    layout = layout,
    route = envelope:path(centers[#centers - 1]),
    title = ("(a) %s, and the path of one centre"):format(name),
  }),
    horo.plot.lines {
      curve,
      marks,
      title = ("(b) its %d pieces"):format(#envelope.pieces),
      xlabel = "parameter",
      ylabel = "cost",
    }
end

---@param study horo.Study
return function(study)
  study:item "Theorems 2.1 to 2.3: how many pieces there can be"
  horo.seed(1)
  local result = measure(study)
  study:table("hard_graphs", "Parametric pieces of the hard graphs G(w, h)", result)
  local graph, envelope = draw_example(3, 2)
  local growth = judge_growth(study, result)
  judge_conversion(study)
  study:figure(
    "bounds",
    horo.plot.panels {
      graph,
      envelope,
      growth,
      judge_bound(study, result),
      title = "How many pieces there can be",
      width = 28,
      height = 21,
    }
  )
end
