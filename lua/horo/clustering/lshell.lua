-- Communities as shells around a vertex (Bagrow and Bollt, A Local Method for Detecting Communities,
-- 2005). See docs/communities/local.md.
local alpha = require "horo.clustering.alpha"
local check = require "horo.check"
local dendrogram = require "horo.clustering.dendrogram"
local errors = require "horo.errors"
local native = require("horo.native").growth
local text = require "horo.text"

local lshell = {}

---@class horo.LShellOptions
---@field alpha? number|string|horo.Rational the least growth of the emerging degree (default 1.2)
---@field test_depth0? boolean whether a vertex of degree below alpha stays alone (default false)
---@field weights? boolean false says that weights are meant to be ignored
local LOCAL = { alpha = alpha.rule():default(1.2), test_depth0 = check.boolean, weights = check.boolean }

---@class horo.LShellTreeOptions: horo.LShellOptions
---@field order? horo.Vertex[] of all the rows, in place of sorting them
---@field max_vertices? integer refuse a larger graph, as the matrix has n^2 cells (default 50000)
local GLOBAL = check.join(LOCAL, { order = check.list, max_vertices = check.count:default(50000) })
local MATRIX = check.join(GLOBAL, { max_vertices = check.count:default(5000) })

---@param graph horo.Graph
---@param options? horo.LShellOptions
---@param rules table<string, horo.Rule>
---@return horo.LShellTreeOptions
local function checked(graph, options, rules)
  check.graph(graph)
  options = check.options(options, rules)
  check.unused_weights(graph, options)
  check.unused_directions(graph)
  options.alpha = alpha.exact(options.alpha)
  return options
end

---Grows shells around a vertex until their emerging degree, the number of edges to the next shell, is 0 or
---under alpha times the one before. That shell is the last.
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---Cost: The edges visited.
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.LShellOptions
---@return integer[] members ascending
---@return integer[] emerging the emerging degree of each shell, from the vertex's own degree on
---@usage members = horo.clustering.lshell_community(graph, 17, { alpha = 1.9 })
---@usage print(table.unpack(members))
function lshell.lshell_community(graph, vertex, options)
  options = checked(graph, options, LOCAL)
  return native.shells(graph, options.alpha, options.test_depth0, vertex)
end

---@param graph horo.Graph
---@param options horo.LShellTreeOptions
---@param bytes_per_cell number
---@return integer[] order
---@return integer[] gaps
local function arrange(graph, options, bytes_per_cell)
  if graph.n > options.max_vertices then
    errors.raise(
      "the membership matrix of %s would take %s; raise max_vertices from %d, or use lshell_community",
      text.count(graph.n, "vertex", "vertices"),
      text.count(math.ceil(graph.n ^ 2 * bytes_per_cell / 1e6), "MB", "MB"),
      options.max_vertices
    )
  end
  local order = options.order or {}
  for v = 1, options.order and 0 or graph.n do
    order[v] = v
  end
  return native.gaps(graph, options.alpha, options.test_depth0, order, not options.order)
end

---The sorted membership matrix: cell j of row i is 1 if order[j] is in the community of order[i], and
---otherwise 0.
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---Cost: That of `lshell`, and 16 bytes a cell.
---@param graph horo.Graph
---@param options? horo.LShellTreeOptions
---@option max_vertices refuse a larger graph, as the matrix has n^2 cells (default 5000)
---@return integer[][] matrix
---@return integer[] order
---@usage matrix, order = horo.clustering.lshell_matrix(graph)
---@usage print(order[1], table.concat(matrix[1]))
function lshell.lshell_matrix(graph, options)
  options = checked(graph, options, MATRIX)
  local matrix, order = {}, arrange(graph, options, 16)
  local position, zeros = {}, {}
  for index, v in ipairs(order) do
    position[v], zeros[index] = index, 0
  end
  for index, v in ipairs(order) do
    matrix[index] = table.move(zeros, 1, graph.n, 1, {})
    for _, member in ipairs((native.shells(graph, options.alpha, options.test_depth0, v))) do
      matrix[index][position[member]] = 1
    end
  end
  return matrix, order
end

---Joins neighbouring positions, from the narrowest gap to the widest.
---@param order integer[]
---@param gaps integer[]
---@return table fields
local function close_gaps(order, gaps)
  local positions, fields = {}, { merges = {}, heights = {}, joint = {} }
  for position = 1, #gaps do
    positions[position] = position
  end
  table.sort(positions, function(a, b) return gaps[a] < gaps[b] or gaps[a] == gaps[b] and a < b end)
  for index, position in ipairs(positions) do
    fields.merges[index] = { order[position], order[position + 1] }
    fields.heights[index] = gaps[position]
    fields.joint[index] = gaps[position] == gaps[positions[index + 1]]
  end
  return fields
end

---Finds every vertex's community, and sorts them so that each is followed by the most similar one left. A
---level cuts that `order` wherever its `gaps` exceed the height. The dendrogram has these two lists, and
---`cumulative`, the sum of the gaps before each position.
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---Cost: O(n m + n^3 / 64) at worst.
---@param graph horo.Graph
---@param options? horo.LShellTreeOptions
---@return horo.Dendrogram
---@usage print(horo.clustering.lshell(graph, { alpha = 1.2 }):cut())
function lshell.lshell(graph, options)
  options = checked(graph, options, GLOBAL)
  local order, gaps = arrange(graph, options, 1 / 8)
  local fields = close_gaps(order, gaps)
  fields.method, fields.order, fields.gaps, fields.cumulative = "L-shell", order, gaps, {}
  for position = 1, graph.n do
    fields.cumulative[position] = position > 1 and fields.cumulative[position - 1] + gaps[position - 1] or 0
  end
  return dendrogram.new(graph, fields)
end

return lshell
