-- The space that k-means works in: each vertex is the point that its signal makes after a few steps
-- (Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex Networks, 2008).
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"

local signal = {}

---@class horo.SignalOptions
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)
signal.OPTIONS = { tau = check.integer(1, 100):default(3), weights = check.boolean }

---@class horo.SignalSpace
---@field graph horo.Graph simple and undirected
---@field tau integer
---@field lengths? horo.Vector of the rows of (A + I)^tau, once they are known
local Space = {}
Space.__index = Space

---O(n + m).
---@param graph horo.Graph
---@param options horo.SignalOptions
---@return horo.SignalSpace
function signal.space(graph, options)
  check.unused_directions(graph)
  if graph.weighted and options.weights then
    native.kmeans.check_weights(graph)
  elseif graph.weighted then
    if options.weights == nil then
      errors.notice "this method ignores weights unless weights = true (weights = false says so)"
    end
    graph = graph:with_weights(false)
  end
  local simple = native.edit.merge(graph, false, graph.weighted and "sum" or "min", true)
  return setmetatable({ graph = simple, tau = options.tau }, Space)
end

---The first arguments of each kernel that works with points.
---@return horo.Graph
---@return integer tau
---@return horo.Vector lengths
function Space:points()
  self.lengths = self.lengths or native.kmeans.lengths(self.graph, self.tau)
  return self.graph, self.tau, self.lengths
end

---Row `v` of (A + I)^tau.
---@param v horo.Vertex
---@return horo.Vector
function Space:row(v) return native.kmeans.signal(self.graph, self.tau, v) end

---That row, scaled to length 1.
---@param v horo.Vertex
---@return horo.Vector
function Space:point(v)
  local row = self:row(v)
  return row / math.sqrt((row * row):sum())
end

---@param labels horo.Vector by vertex, from 1
---@param squared boolean
---@return number mean 0 without vertices
---@return horo.Vector values
function Space:silhouette(labels, squared)
  local graph, tau, lengths = self:points()
  local values = native.kmeans.silhouette(graph, tau, lengths, labels, squared)
  return graph.n > 0 and values:mean() or 0, values
end

---Rounds to 9 decimals and counts in those, so that the noise in the scores of symmetric vertices
---does not order them.
---@generic T: number|horo.Vector
---@param values T
---@return T
function signal.rounded(values) return (values * 1e9 + 0.5) // 1 end

return signal
