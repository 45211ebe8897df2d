-- What static and time-dependent queries share: their options, and lists of them.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").finder
local vector = require "horo.vector"

local queries = {}

local DEFAULT_LANDMARKS = 16

---@class horo.LandmarkOptions
---@field landmarks? integer of "alt" (default 16)

---@class horo.GuideOptions: horo.LandmarkOptions
---@field potential? number[]|horo.Vector of "astar", by vertex (default: the straight line at top speed)
queries.LANDMARKS = { landmarks = check.integer(1, native.max_landmarks) }
queries.GUIDES = check.join(queries.LANDMARKS, { potential = check.sequence })

---A graph made ready for queries.
---@class horo.Finder
---@field graph horo.Graph
---@field native any the C side of it
---@field placed? boolean whether it has positions; nil until A* has looked for them

---@class horo.Answer
---@field label number the target's, or math.huge
---@field settled integer
---@field path? integer[]

---@param graph horo.Graph
---@param key "x"|"y"
---@return horo.Vector?
local function coordinate(graph, key)
  local values = graph:attribute(key) or {}
  for v = 1, graph.n do
    if not check.is_finite(values[v]) then return nil end
  end
  return vector.new(values)
end

---The attributes x and y, if every vertex has both.
---@param graph horo.Graph
---@return horo.Vector? x
---@return horo.Vector? y
function queries.coordinates(graph)
  local x, y = coordinate(graph, "x"), coordinate(graph, "y")
  if x and y then return x, y end
  return nil, nil
end

---@param finder horo.Finder
---@return "straight line"|"none"
local function straight_line(finder)
  if finder.placed == nil then
    local x, y = queries.coordinates(finder.graph)
    if x then native.place(finder.native, x, y) end
    finder.placed = x ~= nil
  end
  if finder.placed then return "straight line" end
  errors.notice 'not every vertex has the attributes x and y, so nothing guides "astar"; "alt" needs none'
  return "none"
end

---Raises if an option was given that the chosen method would ignore.
---@param options table
---@param name string
---@param applies boolean
---@param methods string those that it is for
function queries.refuse_unless(options, name, applies, methods)
  if options[name] ~= nil and not applies then
    errors.raise('%s is an option of %s, but the method is "%s"', name, methods, options.method)
  end
end

---The method as the binding takes it.
---@param finder horo.Finder
---@param options horo.GuideOptions|{ method: string, paths: boolean?, against: boolean?, space: boolean? }
---@return table
function queries.method(finder, options)
  local method = { paths = options.paths ~= false, against = options.against, space = options.space }
  local is_alt = options.method:match "alt$" ~= nil
  queries.refuse_unless(options, "landmarks", is_alt, "ALT")
  queries.refuse_unless(options, "potential", options.method == "astar", "A*")
  if is_alt then
    method.guide, method.landmarks = "landmarks", options.landmarks or DEFAULT_LANDMARKS
  elseif options.potential then
    local values = check.by_vertex(finder.graph, "potential", options.potential)
    method.guide, method.potential = "given", vector.new(check.numbers("potential", values))
  elseif options.method == "astar" then
    method.guide = straight_line(finder)
  end
  return method
end

---Raises, naming the first at fault, unless each query is a list of `fields` that starts with two vertices.
---@param graph horo.Graph
---@param list any
---@param fields string[]
function queries.check_list(graph, list, fields)
  local shape = check.rule(
    "{ " .. table.concat(fields, ", ") .. " }",
    function(query) return check.is_list(query) and #query == #fields end
  )
  for index, query in ipairs(check.argument("queries", list, check.list)) do
    if not shape.accepts(query) then check.argument(("queries[%d]"):format(index), query, shape) end
    for place = 1, 2 do
      if not (check.vertex.accepts(query[place]) and graph:vertex(query[place])) then
        errors.raise("queries[%d]: there is no vertex %s", index, errors.describe(query[place]))
      end
    end
  end
end

return queries
