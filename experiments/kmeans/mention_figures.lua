-- The figures of chapter 6. Each function takes the title last.
local horo = require "horo"
local measure = require "experiments.kmeans.measure"
local text = require "horo.text"
local plot = horo.plot

local figures = {}

-- More than this is a blot on the page, and takes minutes to draw.
local MOST_DRAWN = 10000
local MOST_NAMED = 10

---A drawing; of a large graph, that of the vertices with the most edges.
---@param graph horo.Graph
---@param options table of plot.graph, with `size` and `color` by attribute and `labels` by name
---@return horo.Figure
local function drawing(graph, options)
  if graph.n > MOST_DRAWN then
    local busiest = horo.centrality.degree(graph):top(MOST_DRAWN)
    table.move(options.labels or {}, 1, #(options.labels or {}), #busiest + 1, busiest)
    graph = graph:subgraph(busiest)
    options.title = ("%s\n(the %s of highest degree)"):format(options.title, text.count(MOST_DRAWN, "account"))
  end
  options.seed = 1
  if options.color == "community" then options.color = horo.clustering.new(graph, "community") end
  return plot.graph(graph, options)
end

---@param graph horo.Graph
---@param vertices integer[]
---@return string[]
local function names_of(graph, vertices)
  local names = {}
  for place = 1, math.min(#vertices, MOST_NAMED) do
    names[place] = graph:name(vertices[place])
  end
  return names
end

---@param counts horo.Table from tweets.frequency
---@param unit string
---@param title string
---@return horo.Figure
function figures.frequency(counts, unit, title)
  local xlabel = ("%ss since %s"):format(unit, counts.rows[1]["starting at"])
  local figure, elapsed = { title = title, xlabel = xlabel, ylabel = "tweets per " .. unit, width = 22 }, {}
  for place = 1, #counts do
    elapsed[place] = place - 1
  end
  -- Without terms, all the tweets are shown.
  for place = math.min(3, #counts.columns), #counts.columns do
    local term, style = counts.columns[place], #counts > 1 and "lines" or "points"
    table.insert(figure, { x = elapsed, y = counts:column(term), label = term, style = style })
  end
  return plot.lines(figure)
end

---@param whole horo.Graph
---@param giant horo.Graph
---@param title string
---@return horo.Figure
function figures.network(whole, giant, title)
  return plot.panels {
    drawing(whole:undirected():simplify(), { title = "all " .. text.count(whole.n, "account") }),
    drawing(giant, { title = "the giant component, of " .. text.count(giant.n, "account") }),
    title = title,
    width = 30,
    height = 16,
  }
end

---@param graph horo.Graph
---@return horo.Figure
local function degree_panel(graph)
  local shares, points = horo.metrics.degree_distribution(graph), { x = {}, y = {} }
  for degree = 1, #shares do
    if shares[degree] > 0 then
      table.insert(points.x, degree)
      table.insert(points.y, shares[degree])
    end
  end
  return plot.scatter {
    points,
    title = "degree distribution",
    xlabel = "degree",
    ylabel = "share of accounts",
    logx = true,
    logy = true,
  }
end

---@param graph horo.Graph
---@param scores table<string, horo.Vector>
---@param title string
---@return horo.Figure
function figures.centralities(graph, scores, title)
  local page = { title = title, width = 30, height = 26 }
  for index, name in ipairs { "betweenness", "degree" } do
    local options = { title = name, size = name, labels = names_of(graph, scores[name]:top(3)) }
    page[index] = drawing(graph:with_attribute(name, scores[name]), options)
  end
  -- Closeness varies too little for areas to show it.
  local by_colour = { title = "closeness", color = "closeness", color_label = "closeness × 10⁵" }
  page[#page + 1] = drawing(graph:with_attribute("closeness", scores.closeness * 1e5), by_colour)
  page[#page + 1] = degree_panel(graph)
  return plot.panels(page)
end

---@param decision horo.Decision
---@param title string
---@return horo.Figure
function figures.decision(decision, title)
  return plot.decision_graph(decision, { title = title, width = 28, height = 18 })
end

---@param decision horo.Decision
---@param title string
---@return horo.Figure
function figures.gaps(decision, title)
  local _, scores, gaps = measure.decision_panels(decision)
  return plot.panels { scores, gaps, title = title, width = 24, height = 10 }
end

---@param found horo.Clustering
---@param degree horo.Vector
---@param title string
---@return horo.Figure
function figures.communities(found, degree, title)
  local graph = found.graph
  local labels = names_of(graph, found.decision.score:top(#found.seeds))
  local options =
    { title = "sized by degree", size = "degree", color = "community", labels = labels, legend = false }
  return plot.panels {
    drawing(graph:with_attribute("degree", degree):with_attribute("community", found:membership()), options),
    measure.silhouette_panel(found, "silhouette"),
    title = title,
    width = 32,
    height = 16,
  }
end

return figures
