-- How a clustering prints: what it is, then its largest communities by their members' names.
local text = require "horo.text"
local vector = require "horo.vector"

local SHOWN, LINE_WIDTH, NAME_LENGTH = 8, 64, 24

local NOUNS = { partition = "partition", cover = "cover", edges = "edge partition" }

---@param name string
---@return string
local function brief(name) return (text.printable(text.shorten(name, NAME_LENGTH))) end

---As many names as fit a line.
---@param graph horo.Graph
---@param members integer[]
---@return string
local function spell(graph, members)
  local names, width = {}, 0
  for index, v in ipairs(members) do
    local name = brief(graph:name(v))
    width = width + text.width(name) + 2
    names[index] = width > LINE_WIDTH and "..." or name
    if width > LINE_WIDTH then break end
  end
  return table.concat(names, ", ")
end

---"; 2 shared, 1 in none"
---@param graph horo.Graph
---@param communities integer[][]
---@return string
local function coverage(graph, communities)
  local times, covered, shared = {}, 0, 0
  for _, members in ipairs(communities) do
    for _, v in ipairs(members) do
      times[v] = (times[v] or 0) + 1
      covered, shared = covered + (times[v] == 1 and 1 or 0), shared + (times[v] == 2 and 1 or 0)
    end
  end
  return ("; %s shared, %d in none"):format(text.count(shared, "vertex", "vertices"), graph.n - covered)
end

---@param clustering horo.Clustering
---@return string
return function(clustering)
  local graph, communities = clustering.graph, clustering:communities()
  local lines = {
    ("%s%s: %s of %s%s%s"):format(
      NOUNS[clustering.kind],
      clustering.method and " by " .. clustering.method or "",
      text.count(#communities, "community", "communities"),
      clustering.kind == "edges" and text.count(graph.m, "edge") or text.count(graph.n, "vertex", "vertices"),
      clustering.kind == "partition" and "" or coverage(graph, communities),
      clustering.converged == false and "; not converged" or ""
    ),
  }
  local sizes = vector.new(clustering:sizes())
  local shown = sizes:top(SHOWN)
  table.sort(shown)
  local titles, width = {}, 0
  for _, index in ipairs(shown) do
    titles[index] = clustering.names and ('%d "%s"'):format(index, brief(clustering.names[index]))
      or tostring(index)
    width = math.max(width, text.width(titles[index]))
  end
  for _, index in ipairs(shown) do
    lines[#lines + 1] = ("  %s  %s  %s"):format(
      text.pad(titles[index], width, not clustering.names),
      text.pad(("(%d)"):format(sizes[index]), #tostring(sizes:max()) + 2, true),
      spell(graph, communities[index])
    )
  end
  if #sizes > SHOWN then lines[#lines + 1] = ("  and %d more, none larger"):format(#sizes - SHOWN) end
  return table.concat(lines, "\n")
end
