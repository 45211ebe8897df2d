-- `horo info FILE`: what a graph file holds, in O(its size).
local graph_files = require "horo.graph.files"
local horo = require "horo"
local text = require "horo.text"

local MOST_KEYS_WIDTH, NAME_WIDTH = 200, 40

---@param values horo.Vector
---@return string
local function spread(values)
  local summary = horo.stats.summary(values)
  return ("min %s, median %s, mean %s, max %s"):format(
    text.brief(summary.min),
    text.brief(summary.median),
    text.brief(summary.mean),
    text.brief(summary.max)
  )
end

---@param graph horo.Graph
---@param mode horo.Mode
---@return string
local function degrees(graph, mode)
  local degree = horo.centrality.degree(graph, { mode = mode })
  return ("%s (%s)"):format(spread(degree), text.printable(text.shorten(graph:name(degree:top(1)[1]), NAME_WIDTH)))
end

---@param graph horo.Graph
---@param mode "weak"|"strong"
---@return string
local function components(graph, mode)
  local all, largest = graph:components { mode = mode }, 0
  for _, component in ipairs(all) do
    largest = math.max(largest, #component)
  end
  if #all == 1 then return "1" end
  local size, share = text.count(largest, "vertex", "vertices"), text.number("%.1f", 100 * largest / graph.n)
  return ("%s; the largest has %s (%s%%)"):format(text.digits(#all), size, share)
end

---@param graph horo.Graph
---@return string
local function weights(graph)
  local all = {}
  for _, _, weight in graph:edges() do
    all[#all + 1] = weight
  end
  return spread(all)
end

---@param keys string[]
---@return string|false
local function key_list(keys)
  return #keys > 0 and text.printable(text.shorten(table.concat(keys, ", "), MOST_KEYS_WIDTH))
end

---@param path string
---@return { [1]: string, [2]: string|false }[] rows false where one does not apply
local function rows_of(path)
  local graph, report = graph_files.read(path)
  local vertex_keys, edge_keys = graph:attributes()
  local is_digraph = graph.directed and graph.n > 0
  return {
    { "file", path == "-" and "standard input" or text.printable(path) },
    { "format", report.format },
    { "kind", (graph.directed and "directed" or "undirected") .. (graph.weighted and ", weighted" or "") },
    { "vertices", text.digits(graph.n) },
    { "edges", text.digits(graph.m) },
    { "merged", report.merged > 0 and text.count(report.merged, "repeated edge") or "nothing" },
    { "parallel edges", text.digits(report.parallel) },
    { "loops", text.digits(report.loops) },
    { "components", graph.n > 0 and components(graph, "weak") or "0" },
    { "strong components", is_digraph and components(graph, "strong") },
    { "degrees", graph.n > 0 and degrees(graph, "all") },
    { "in-degrees", is_digraph and degrees(graph, "in") },
    { "out-degrees", is_digraph and degrees(graph, "out") },
    { "weights", graph.weighted and graph.m > 0 and weights(graph) },
    { "vertex attributes", key_list(vertex_keys) },
    { "edge attributes", key_list(edge_keys) },
  }
end

---@param paths string[]
return function(paths)
  for index, path in ipairs(paths) do
    local rows, width = rows_of(path), 0
    for _, row in ipairs(rows) do
      width = row[2] and math.max(width, #row[1]) or width
    end
    if index > 1 then print() end
    for _, row in ipairs(rows) do
      if row[2] then print(text.pad(row[1], width + 2) .. row[2]) end
    end
  end
end
