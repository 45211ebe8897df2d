-- One pass over shells: choosing between exact search and a sketch, and running it.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require("horo.native").shells
local record = require "horo.record"
local session = require "horo.session"
local vector = require "horo.vector"

local pass = {}

local MOST_EXACT_VERTICES = 100000

---@class horo.PathOptions
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")
pass.PATHS = { weights = check.boolean:default(true), mode = check.mode:default "out" }

---@class horo.ShellOptions: horo.PathOptions
---@field method? "exact"|"fm"|"hll" of counting (default: "exact", but "hll" for hops past 100,000 vertices)
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component (default: only "hll" does)
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch (default: the next from horo.seed)
pass.OPTIONS = check.join(pass.PATHS, {
  method = check.one_of("exact", "fm", "hll"),
  bitmaps = check.integer(1, native.max_counter_size),
  registers = check
    .rule(
      "a power of two from 16 to " .. native.max_counter_size,
      function(size) return check.integer(16, native.max_counter_size).accepts(size) and size & size - 1 == 0 end
    )
    :with { integer = true },
  calibrate = check.boolean,
  initial = check.sequence,
  seed = check.seed,
})

local OPTIONS_OF_ONE_METHOD = { { "bitmaps", "fm" }, { "initial", "fm" }, { "registers", "hll" } }

---@alias horo.ShellSum "reach"|"farness"|"harmonic"|number|horo.Vector a delta, or weights by hop

---@class horo.SketchReport
---@field method "fm"|"hll"
---@field error number the standard error of one counter, relative to its count
---@field rounds integer

---@class horo.Pass
---@field totals horo.Vector[] by sum
---@field eccentricity horo.Vector
---@field pairs? horo.Vector by bin of distance
---@field step? number the width of a bin
---@field sketch? horo.SketchReport

---The method that the options name or imply; or else the one that suits the graph's size.
---@param graph horo.Graph
---@param options horo.ShellOptions|{ vertices: horo.Vertex[]? }
---@return "exact"|"fm"|"hll"
function pass.method(graph, options)
  local method = options.method
  for _, rule in ipairs(OPTIONS_OF_ONE_METHOD) do
    local option, needed = table.unpack(rule)
    if options[option] and (method or needed) ~= needed then
      errors.raise('%s is an option of method = "%s", not of "%s"', option, needed, method)
    end
    method = options[option] and needed or method
  end
  if method or options.vertices or graph.n <= MOST_EXACT_VERTICES or graph.weighted and options.weights then
    return method or "exact"
  end
  errors.notice 'this is an estimate by HyperLogLog, as the graph is large; give method = "exact" or "hll" to choose'
  return "hll"
end

---@param graph horo.Graph
---@param options horo.ShellOptions
---@return horo.Vector
local function first_bitmaps(graph, options)
  if (options.bitmaps or 1) ~= 1 then errors.raise "initial gives each vertex one bitmap, so bitmaps must be 1" end
  local bitmaps = check.by_vertex(graph, "initial", options.initial)
  for v, bitmap in ipairs(bitmaps) do
    check.argument(("initial[%d]"):format(v), bitmap, check.count)
  end
  return vector.new(bitmaps)
end

---@param totals horo.Vector[]
---@param eccentricity horo.Vector
---@param pairs? horo.Vector
---@param step? number
---@return horo.Pass
local function result_of(totals, eccentricity, pairs, step)
  return { totals = totals, eccentricity = eccentricity, pairs = pairs, step = step }
end

---@param graph horo.Graph
---@param options horo.PathOptions
---@param sums horo.ShellSum[]
---@param sources? integer[] different vertices; the others get NaN
---@param with_distances? boolean
---@return horo.Pass
function pass.exact(graph, options, sums, sources, with_distances)
  return result_of(native.exact(graph, options.mode, sums, with_distances, options.weights, sources))
end

---Computes the sums for all vertices, by the method that `pass.method` picks.
---@param graph horo.Graph
---@param options horo.ShellOptions
---@param sums horo.ShellSum[]
---@param with_distances? boolean
---@return horo.Pass
function pass.run(graph, options, sums, with_distances)
  local method = pass.method(graph, options)
  if method == "exact" then return (pass.exact(graph, options, sums, nil, with_distances)) end
  check.unused_weights(graph, options)
  local size = method == "hll" and (options.registers or 256) or options.bitmaps or options.initial and 1 or 64
  local result = result_of(
    native.sketch(
      graph,
      options.mode,
      sums,
      with_distances,
      method,
      size,
      session.seed_from(options),
      options.calibrate or options.calibrate == nil and method == "hll",
      options.initial and first_bitmaps(graph, options)
    )
  )
  result.sketch = record {
    method = method,
    error = (method == "hll" and 1.04 or 0.78) / math.sqrt(size),
    rounds = result.eccentricity:max() or 0,
  }
  return result
end

---The value, and after it the sketch's report if there is one. An exact result thus stands alone,
---and can end a list of arguments.
---@generic T
---@param value T
---@param result horo.Pass
---@return T
---@return horo.SketchReport?
function pass.with_report(value, result)
  if result.sketch then return value, result.sketch end
  return value
end

---The share of pairs in each bin of a pass that counted distances.
---@param result horo.Pass
---@return number[]
function pass.distribution(result) return (result.pairs / result.pairs:sum()):totable() end

---The distance within which `share` of the pairs lie, as if each bin's were spread evenly over it.
---@param result horo.Pass
---@param share number
---@return number
function pass.effective_diameter(result, share)
  local left = share * result.pairs:sum()
  for bin, pairs in ipairs(result.pairs) do
    if pairs > 0 and (left <= pairs or bin == #result.pairs) then
      return (bin - 1 + math.min(1, left / pairs)) * result.step
    end
    left = left - pairs
  end
  return 0 / 0
end

return pass
