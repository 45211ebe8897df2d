-- Vectors: the read-only lists of numbers that measures return.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").vector
local text = require "horo.text"

local vector = {}

---A read-only list of numbers, as a measure returns it. It takes `#x`, `x[v]`, `x["name"]` and `ipairs`, and
---`+ - * / // % ^` with numbers and other vectors, whose vertices must have the same names. A method hides a
---vertex of the same name, such as "sum"; use `x[graph:vertex "sum"]` for that.
---@class horo.Vector
---@operator add: horo.Vector
---@operator sub: horo.Vector
---@operator mul: horo.Vector
---@operator div: horo.Vector
---@operator pow: horo.Vector
---@operator unm: horo.Vector
---@usage scores = horo.centrality.betweenness(graph)
local Vector = native.methods

local SHOWN = 5

---A vector of the given numbers. With a graph, there is one per vertex, and they carry its names.
---Cost: O(n).
---@param values number[]|horo.Vector
---@param graph? horo.Graph
---@return horo.Vector
---@usage print(horo.vector { 3, 1, 2 } * 2)
function vector.new(values, graph) return native.new(check.argument("values", values, check.sequence), graph) end

---The `k` highest, or all if there are fewer: best first, ties to the lowest index, NaN last.
---Cost: O(n).
---@param k integer
---@return integer[] indices vertices, or edges for a vector by edge
---@usage for _, v in ipairs(scores:top(3)) do print(graph:name(v), scores[v]) end
function Vector:top(k) return native.top(self, check.argument("k", k, check.integer(0))) end

---Each entry's place in the order of `top`: 1 for the highest.
---Cost: O(n).
---@return horo.Vector
---@usage print(scores:ranks()[34])
function Vector:ranks() return native.ranks(self) end

---The sum, with compensated rounding.
---Cost: O(n).
---@return number
---@usage print(scores:sum())
function Vector:sum() return native.sum(self) end

---The mean; NaN if the vector is empty.
---Cost: O(n).
---@return number
---@usage print(scores:mean())
function Vector:mean() return native.sum(self) / #self end

---The least value that is not NaN; nil if the vector is empty.
---Cost: O(n).
---@return number?
---@usage print(scores:min())
function Vector:min() return native.extreme(self, false) end

---The greatest value that is not NaN; nil if the vector is empty.
---Cost: O(n).
---@return number?
---@usage print(scores:max())
function Vector:max() return native.extreme(self, true) end

---The values as a plain list, which can be changed.
---Cost: O(n).
---@return number[]
---@usage list = scores:totable()
---@usage table.sort(list)
---@usage print(list[#list])
function Vector:totable()
  native.owner(self) -- raises unless it is a vector
  return table.move(self, 1, #self, 1, {})
end

---What the user calls entry `index`: a vertex's name, an edge's ends, or the index itself.
---@param values horo.Vector
---@param index integer
---@return string
local function label(values, index)
  local graph, by_edge = native.owner(values)
  if not graph then return ("[%d]"):format(index) end
  if not by_edge then return graph:name(index) end
  local u, v = graph:edge(index)
  return graph:name(u) .. (graph.directed and " > " or " - ") .. graph:name(v)
end

---@param value number
---@return string
local function brief(value)
  return text.number(math.abs(value) >= 1e6 and math.abs(value) < 1e15 and "%.0f" or "%.6g", value)
end

---@param values horo.Vector
---@return string
function native.metatable.__tostring(values)
  if #values == 0 then return "empty vector" end
  local graph, by_edge = native.owner(values)
  local size = not graph and text.count(#values, "value")
    or by_edge and text.count(#values, "edge")
    or text.count(#values, "vertex", "vertices")
  local lines = {
    ("vector of %s: min %s, mean %s, max %s"):format(
      size,
      brief(values:min()),
      brief(values:mean()),
      brief(values:max())
    ),
  }
  local top, labels, width = values:top(SHOWN), {}, 0
  for place, index in ipairs(top) do
    labels[place] = text.printable(text.shorten(label(values, index), 60))
    width = math.max(width, text.width(labels[place]))
  end
  for place, index in ipairs(top) do
    lines[#lines + 1] = ("  %s  %s"):format(text.pad(labels[place], width), brief(values[index]))
  end
  if #values > SHOWN then lines[#lines + 1] = "  ..." end
  return table.concat(lines, "\n")
end

---@param values horo.Vector
---@return function, horo.Vector, integer
function native.metatable.__pairs(values) return ipairs(values) end

function native.metatable.__newindex() errors.raise "a vector cannot be changed; x:totable() gives a list that can" end

errors.name_functions("vector:", Vector)
return vector
