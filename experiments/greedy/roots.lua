-- The thesis's three kinds of graph, each embedded once from every root.
local horo = require "horo"

local roots = {}

local SIZE = 100

roots.NAMES = { "SF", "ER", "SW" }

---@class greedy.Rooting
---@field load horo.Vector HTLC / n
---@field tree horo.Tree

---@class greedy.Network
---@field graph horo.Graph
---@field load horo.Vector TLC / n
---@field rootings greedy.Rooting[] by root

---@param graph horo.Graph
---@param tree "min_depth"|"max_weight"
---@return greedy.Rooting[]
function roots.embed_from_each(graph, tree)
  local rootings = {}
  for root = 1, graph.n do
    local embedding = horo.embedding.greedy(graph, { root = root, tree = tree })
    rootings[root] = { load = horo.centrality.hyperbolic_load(graph, embedding) / graph.n, tree = embedding:tree() }
  end
  return rootings
end

---@return table<string, greedy.Network>
function roots.networks()
  local networks = {}
  for name, graph in pairs {
    SF = horo.generate.barabasi_albert { n = SIZE, m = 5, seed = 1 },
    ER = horo.generate.erdos_renyi { n = SIZE, m = 500, seed = 1 },
    SW = horo.generate.watts_strogatz { n = SIZE, k = 10, p = 0.2, mode = "add", seed = 1 },
  } do
    networks[name] = {
      graph = graph,
      load = horo.centrality.traffic_load(graph) / SIZE,
      rootings = roots.embed_from_each(graph, "min_depth"),
    }
  end
  return networks
end

---How many vertices the top 10 by `a` and by `b` share.
---@param a horo.Vector
---@param b horo.Vector
---@return integer
function roots.overlap(a, b) return math.floor(10 * horo.stats.precision_at(a, b, 10) + 0.5) end

---What `measure` gives for `v` under each root, summarised by the level that v falls on.
---@param network greedy.Network
---@param v integer
---@param measure fun(rooting: greedy.Rooting): horo.Vector
---@return horo.Summary[] by level
function roots.by_level(network, v, measure)
  local values = {}
  for _, rooting in ipairs(network.rootings) do
    local level = rooting.tree.levels[v]
    values[level] = values[level] or {}
    table.insert(values[level], measure(rooting)[v])
  end
  for level, list in ipairs(values) do
    values[level] = horo.stats.summary(list)
  end
  return values
end

---A series that marks some vertices of `load`.
---@param load horo.Vector
---@param vertices integer[]
---@param label string
---@return horo.Series
function roots.marked(load, vertices, label)
  local series = { x = vertices, y = {}, label = label, style = "points" }
  for index, v in ipairs(vertices) do
    series.y[index] = load[v]
  end
  return series
end

---@param title string
---@param ... horo.Series
---@return horo.Figure
function roots.load_figure(title, ...)
  return horo.plot.lines { title = title, xlabel = "vertex", ylabel = "load / n", ... }
end

return roots
