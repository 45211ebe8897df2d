-- Shortest paths for every value of a parameter, as docs/timedep/theory.md explains.
local check = require "horo.check"
local costs = require "horo.routing.costs"
local errors = require "horo.errors"
local native = require("horo.native").parametric
local rational = require("horo.numbers").rational
local record = require "horo.record"
local text = require "horo.text"

local parametric = {}

local OPTIONS = check.join(costs.OPTIONS, { max_pieces = check.positive_count:default(1000000) })
local FIELDS = { "from", "to", "slope", "intercept", "path", "edges" }

---@class horo.EnvelopePiece
---@field from number|horo.Rational
---@field to number|horo.Rational
---@field slope number|horo.Rational
---@field intercept number|horo.Rational
---@field path integer[] a path that is best from `from` to `to`
---@field edges integer[] its edges, by number

---The least cost of a path as a function of the parameter. Call it to evaluate it.
---@class horo.Envelope
---@field pieces horo.EnvelopePiece[] from left to right, with falling slopes
---@field searches integer
---@usage roads = horo.graph.new { edges = { { 1, 2, 10 }, { 2, 3, 5 }, { 1, 3, 30 } } }
---@usage envelope = horo.routing.parametric(roads, 1, 3, { slopes = { 4, 0, 0 }, from = 0, to = 20 })
local Envelope = {}

---Each envelope's pieces as they were before rounding.
---@type table<horo.Envelope, { exact: boolean?, pieces: horo.EnvelopePiece[] }>
local contents = setmetatable({}, { __mode = "k" })

---@param envelope any
---@return { exact: boolean?, pieces: horo.EnvelopePiece[] }
local function content(envelope)
  return contents[envelope] or errors.raise("expected the result of parametric, got %s", errors.describe(envelope))
end

---@param envelope horo.Envelope
---@param value horo.Rational
---@return number|horo.Rational
local function answer(envelope, value) return content(envelope).exact and value or value:tonumber() end

---The last piece that starts at x or before. A float that is an end rounded counts as that end.
---@param envelope horo.Envelope
---@param given horo.Exact
---@return horo.EnvelopePiece
---@return horo.Rational x
local function piece_at(envelope, given)
  local pieces, x = content(envelope).pieces, rational(check.argument("the parameter", given, costs.NUMBER))
  local from, to = pieces[1].from, pieces[#pieces].to
  x = given == from:tonumber() and x < from and from or given == to:tonumber() and x > to and to or x
  if x < from or x > to then
    errors.raise("%s is outside the range from %s to %s", given, answer(envelope, from), answer(envelope, to))
  end
  local low, high = 1, #pieces
  while low < high do
    local middle = (low + high + 1) // 2
    if pieces[middle].from <= x then
      low = middle
    else
      high = middle - 1
    end
  end
  return pieces[low], x
end

---@param envelope horo.Envelope
---@param given horo.Exact
---@return number|horo.Rational
local function evaluate(envelope, given)
  local piece, x = piece_at(envelope, given)
  return answer(envelope, piece.slope * x + piece.intercept)
end

---@param envelope horo.Envelope
---@return string
local function summary(envelope)
  local pieces = envelope.pieces
  return ("least cost from %s to %s in %s, after %s"):format(
    pieces[1].from,
    pieces[#pieces].to,
    text.count(#pieces, "piece"),
    text.count(envelope.searches, "search", "searches")
  )
end

local metatable = { __name = "horo.envelope", __index = Envelope, __call = evaluate, __tostring = summary }

---@param envelope horo.Envelope
---@param piece horo.EnvelopePiece
---@return horo.EnvelopePiece
local function shown(envelope, piece)
  local copy = {}
  for key, value in pairs(piece) do
    copy[key] = type(value) == "table" and value or answer(envelope, value)
  end
  return record(copy, FIELDS)
end

---The least cost of a path, for every x in a range, where an edge costs slope x + intercept. It is computed
---exactly. See docs/timedep/theory.md.
---Source: Eisner and Severance, Mathematical Techniques for Efficient Record Segmentation in Large Shared
---Databases, 1976.
---Cost: About two searches for each piece.
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.Costs|{ max_pieces: integer? }
---@option max_pieces more are refused (default 1000000)
---@return horo.Envelope? nil if no path leads there
---@usage roads = horo.graph.new { edges = { { 1, 2, 10 }, { 2, 3, 5 }, { 1, 3, 30 } } }
---@usage print(horo.routing.parametric(roads, 1, 3, { slopes = { 4, 0, 0 }, from = 0, to = 20 }))
function parametric.parametric(graph, source, target, options)
  check.graph(graph)
  options = check.options(options, OPTIONS)
  local lines = costs.read(graph, options)
  local pieces, searches =
    native.envelope(graph, source, target, lines.slopes, lines.intercepts, lines.from, lines.to, options.max_pieces)
  if #pieces == 0 then return nil end
  local envelope = { pieces = {}, searches = searches }
  contents[envelope] = { exact = options.exact, pieces = pieces }
  for index, piece in ipairs(pieces) do
    local after = pieces[index + 1]
    piece.from = index > 1 and pieces[index - 1].to or lines.from
    piece.to = after and (after.intercept - piece.intercept) / (piece.slope - after.slope) or lines.to
    envelope.pieces[index] = shown(envelope, piece)
  end
  return setmetatable(envelope, metatable)
end

---Both ends and every breakpoint, as a list of { x, cost }.
---Cost: O(pieces).
---@return (number|horo.Rational)[][]
---@usage for _, point in ipairs(envelope:points()) do print(point[1], point[2]) end
function Envelope:points()
  local pieces, points = content(self).pieces, {}
  for index = 0, pieces[1].from < pieces[1].to and #pieces or 0 do
    local piece = pieces[math.max(index, 1)]
    local x = index == 0 and piece.from or piece.to
    points[index + 1] = { answer(self, x), answer(self, piece.slope * x + piece.intercept) }
  end
  return points
end

---A best path at x; at a breakpoint, that of the piece to its right.
---Cost: O(log pieces).
---@param x horo.Exact
---@return integer[] path
---@return integer[] edges
---@usage print(table.unpack((envelope:path(10))))
function Envelope:path(x)
  local piece = piece_at(self, x)
  return table.move(piece.path, 1, #piece.path, 1, {}), table.move(piece.edges, 1, #piece.edges, 1, {})
end

errors.name_functions("envelope:", Envelope)
errors.name_functions("", { envelope = evaluate })
return parametric
