-- Label propagation. docs/communities/modularity.md explains it.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").optimise
local result = require "horo.clustering.result"
local session = require "horo.session"
local text = require "horo.text"

local propagation = {}

local MOST_SWEEPS = 100

---@alias horo.Label string|number
---@alias horo.TieBreaker fun(sweep: integer, vertex: integer, tied: horo.Label[]): horo.Label?

---@class horo.PropagationOptions
---@field mode? "async"|"sync" update in place, or from the last sweep's labels (default "async")
---@field max_iter? integer the most sweeps (default 100)
---@field weights? boolean weights are votes, unless this is false (default true)
---@field seed? integer of orders and ties (default: the next from horo.seed)
---@field initial? horo.Label[]|horo.Vector the first labels, by vertex (default: each one's number)
---@field order? horo.Vertex[] of every sweep (default: a fresh random one)
---@field on_tie? horo.TieBreaker picks one of the ascending tied labels, or nil for a random one
---@field history? boolean whether to keep the labels after each sweep (default false)
local PROPAGATION = {
  mode = check.one_of("async", "sync"):default "async",
  max_iter = check.positive_count,
  weights = check.boolean:default(true),
  seed = check.seed,
  initial = check.sequence,
  order = check.sequence,
  on_tie = check.callback,
  history = check.boolean,
}

---The kernel knows a label by its place among them all.
---@param graph horo.Graph
---@param initial horo.Label[]|horo.Vector
---@return integer[] places by vertex
---@return horo.Label[] labels ascending
local function number_labels(graph, initial)
  initial = check.by_vertex(graph, "initial", initial)
  local labels, place, places = {}, {}, {}
  local alike = type(initial[1]) == "string" and check.text or check.rule("a number", check.is_finite)
  for v, label in ipairs(initial) do
    if not alike.accepts(label) then
      errors.raise("initial must be all numbers or all text, but entry %d is %s", v, errors.describe(label))
    end
    if not place[label] then labels[#labels + 1] = label end
    place[label] = true
  end
  table.sort(labels)
  for index, label in ipairs(labels) do
    place[label] = index
  end
  for v, label in ipairs(initial) do
    places[v] = place[label]
  end
  return places, labels
end

---@param graph horo.Graph
---@param order horo.Vertex[]
---@return integer[]
local function check_order(graph, order)
  if #order ~= graph.n then errors.raise("order must list each of the %d vertices, but has %d", graph.n, #order) end
  local vertices, seen = {}, {}
  for index, given in ipairs(order) do
    local v = check.vertex_of(graph, given)
    if seen[v] then errors.raise("order lists vertex %s twice", errors.describe(given)) end
    vertices[index], seen[v] = v, true
  end
  return vertices
end

---@param places integer[]
---@param labels? horo.Label[]
---@return horo.Label[]
local function labels_at(places, labels)
  local list = {}
  for index, place in ipairs(places) do
    list[index] = labels and labels[place] or place
  end
  return list
end

---@param on_tie horo.TieBreaker
---@param labels? horo.Label[]
---@return fun(places: integer[], sweep: integer, v: integer): integer?
local function tie_hook(on_tie, labels)
  return function(places, sweep, v)
    table.sort(places)
    local choice = on_tie(sweep, v, labels_at(places, labels))
    if choice == nil then return nil end
    local tied = labels_at(places, labels)
    for index, label in ipairs(tied) do
      if label == choice then return places[index] end
    end
    errors.raise(
      "on_tie chose %s for vertex %d in sweep %d, but the tied labels are %s",
      errors.describe(choice),
      v,
      sweep,
      text.printable(text.shorten(table.concat(tied, ", "), 60))
    )
  end
end

---Synchronous runs often oscillate, so one that stops at the caller's own limit is no news.
---@param sweeps integer
---@param options horo.PropagationOptions
local function notice_unsettled(sweeps, options)
  if options.mode == "sync" and options.max_iter then return end
  errors.notice(
    "the labels had not settled after %s; %s",
    text.count(sweeps, "sweep"),
    options.mode == "sync" and 'mode = "sync" can oscillate for ever (giving max_iter accepts that)'
      or "max_iter allows more"
  )
end

---Each vertex keeps taking the commonest label of its neighbours, until all hold one such. The communities
---are the connected pieces of each label.
---Source: Raghavan, Albert and Kumara, Near Linear Time Algorithm to Detect Community Structures in
---Large-Scale Networks, 2007.
---Cost: O(n + m) per sweep.
---@param graph horo.Graph
---@param options? horo.PropagationOptions
---@return horo.Clustering partition with `sweeps`, `converged` and, if asked for, `history`
---@usage print(horo.clustering.label_propagation(graph, { seed = 1 }))
function propagation.label_propagation(graph, options)
  check.graph(graph)
  options = check.options(options, PROPAGATION)
  check.unused_directions(graph)
  local places, labels
  if options.initial then
    places, labels = number_labels(graph, options.initial)
  end
  local history = options.history and {} or nil
  local pieces, sweeps, converged = native.propagate(
    graph,
    options.weights,
    options.mode == "sync",
    options.max_iter or MOST_SWEEPS,
    session.seed_from(options),
    places,
    options.order and check_order(graph, options.order),
    options.on_tie and tie_hook(options.on_tie, labels),
    history and function(after) history[#history + 1] = labels_at(after, labels) end
  )
  if not converged then notice_unsettled(sweeps, options) end
  local fields = { method = "label propagation", sweeps = sweeps, converged = converged, history = history }
  return (result.partition(graph, pieces, fields))
end

return propagation
