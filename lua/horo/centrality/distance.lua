-- The centralities that are sums over a vertex's shells: the vertices at each distance from it.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local pass = require "horo.centrality.pass"
local record = require "horo.record"
local vector = require "horo.vector"

local distance = {}

local SOURCES_AT_ONCE = 512

---@class horo.ScoreOptions: horo.ShellOptions
---@field vertices? horo.Vertex[] compute these alone, exactly; the others get NaN (default: all)
---@field rerank? integer make the scores of a sketch's top k exact
local SCORE = check.join(pass.OPTIONS, { vertices = check.sequence, rerank = check.positive_count })

local ONE_DELTA = check.rule(
  "a number above 0 and below 1",
  function(x) return type(x) == "number" and x > 0 and x < 1 end
)

local DELTA = check
  .rule(
    ONE_DELTA.wants .. ", or a list of such",
    function(delta) return ONE_DELTA.accepts(delta) or check.sequence.accepts(delta) and #delta > 0 end
  )
  :default(0.8)

local WEIGHT = check.rule(
  "a function of the distance, or a list by hop",
  function(weight) return type(weight) == "function" or check.sequence.accepts(weight) end
)

local CONVENTION = check.one_of("component", "scaled", "raw"):default "component"

---@alias horo.Scorer fun(totals: horo.Vector[]): horo.Vector[]

---@param scores horo.Vector[]
---@param count integer
---@param is_exact table<integer, boolean>
---@return integer[] vertices among the top `count` of any of the scores
local function still_estimated(scores, count, is_exact)
  local vertices, listed = {}, {}
  for _, score in ipairs(scores) do
    for _, v in ipairs(score:top(count)) do
      if not is_exact[v] and not listed[v] then
        vertices[#vertices + 1], listed[v] = v, true
      end
    end
  end
  return vertices
end

---An exact score can fall below an estimate, so this goes on until the top k hold no estimate.
---@param graph horo.Graph
---@param scores horo.Vector[]
---@param k integer
---@param exact_scores fun(sources: integer[]): horo.Vector[]
local function rerank(graph, scores, k, exact_scores)
  local is_exact, count = {}, math.max(2 * k, SOURCES_AT_ONCE)
  while #still_estimated(scores, k, is_exact) > 0 do
    local sources = still_estimated(scores, count, is_exact)
    for index, exact in ipairs(exact_scores(sources)) do
      local values = scores[index]:totable()
      for _, v in ipairs(sources) do
        values[v], is_exact[v] = exact[v], true
      end
      scores[index] = vector.new(values, graph)
    end
    count = 2 * count
  end
end

---@param graph horo.Graph
---@param options horo.ScoreOptions
---@param sums horo.ShellSum[]
---@param scorer horo.Scorer
---@return horo.Vector[] scores
---@return horo.Pass
local function score(graph, options, sums, scorer)
  if options.vertices and pass.method(graph, options) ~= "exact" then
    errors.raise "a sketch estimates all vertices at once; leave out either vertices or the method"
  end
  local result = options.vertices and pass.exact(graph, options, sums, check.vertex_set(graph, options.vertices))
    or pass.run(graph, options, sums)
  local scores = scorer(result.totals)
  if options.rerank and result.sketch then
    local hops = { mode = options.mode, weights = false }
    rerank(
      graph,
      scores,
      options.rerank,
      function(sources) return scorer(pass.exact(graph, hops, sums, sources).totals) end
    )
  end
  return scores, result
end

---@param graph horo.Graph
---@return integer
local function others(graph) return math.max(graph.n - 1, 1) end

---@param graph horo.Graph
---@param reach horo.Vector
---@param farness horo.Vector
---@param convention "component"|"scaled"|"raw"
---@return horo.Vector
local function closeness_of(graph, reach, farness, convention)
  if convention == "raw" then return native.vector.ratio(native.vector.ratio(reach, reach), farness) end
  local closeness = native.vector.ratio(reach, farness)
  return convention == "scaled" and closeness * reach / others(graph) or closeness
end

---@param delta number|number[]|horo.Vector
---@return number[]
local function delta_list(delta)
  if type(delta) == "number" then return { delta } end
  local deltas = {}
  for index, value in ipairs(delta) do
    deltas[index] = check.argument(("delta[%d]"):format(index), value, ONE_DELTA)
  end
  return deltas
end

---@param weight function|number[]|horo.Vector
---@param length number
---@return number
local function weight_at(weight, length)
  local value
  if type(weight) == "function" then
    value = weight(length)
  else
    value = weight[length]
  end
  if value ~= nil and not check.is_finite(value) then
    errors.raise("the weight at distance %s must be a finite number, not %s", length, errors.describe(value))
  end
  return value or 0
end

---The pass needs its weights beforehand, when the diameter is unknown. So this tabulates them up to
---the first that fails, and the caller raises that failure only if some vertex lies so far.
---@param graph horo.Graph
---@param weight function|number[]|horo.Vector
---@return horo.Vector by_hop
---@return fun(result: horo.Pass) confirm
local function tabulate(graph, weight)
  local values = {}
  local complete, failure = pcall(function()
    for hops = 1, graph.n + 1 do
      values[hops] = weight_at(weight, hops)
    end
  end)
  if not complete and tostring(failure):match "interrupted$" then error(failure, 0) end
  local known = #values
  for hops = known + 1, graph.n + 1 do
    values[hops] = 0
  end
  return vector.new(values),
    function(result)
      if (result.eccentricity:max() or 0) > known then error(failure, 0) end
    end
end

---Lengths can take any value, so the function is called for each pair, and on one thread.
---@param graph horo.Graph
---@param weight function|number[]|horo.Vector
---@param options horo.ScoreOptions
---@return horo.Vector
local function sum_over_lengths(graph, weight, options)
  if type(weight) ~= "function" then
    errors.raise "a list weighs hops, and this graph has lengths; give a function, or weights = false"
  end
  local totals, chosen = {}, {}
  for _, v in ipairs(options.vertices and check.vertex_set(graph, options.vertices) or {}) do
    chosen[v] = true
  end
  for v = 1, graph.n do
    local wanted = chosen[v] or not options.vertices
    totals[v] = wanted and 0.0 or 0 / 0
    for u, length in ipairs(wanted and native.paths.distances(graph, v, options.mode, true) or {}) do
      if u ~= v and length < math.huge then totals[v] = totals[v] + weight_at(weight, length) end
    end
  end
  return (vector.new(totals, graph))
end

---@param graph horo.Graph
---@param options horo.ScoreOptions
---@return boolean
local function uses_lengths(graph, options)
  return graph.weighted and options.weights and pass.method(graph, options) == "exact"
end

---The number of vertices that each one reaches, over the sum of their distances; 0 if it reaches none.
---"scaled" multiplies that by the share of the graph reached, and "raw" is 1 over the sum.
---Source: Bavelas, Communication Patterns in Task-Oriented Groups, 1950.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ScoreOptions|{ convention: "component"|"scaled"|"raw" }
---@option convention how to treat the vertices that are out of reach (default "component")
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.centrality.closeness(graph))
function distance.closeness(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(SCORE, { convention = CONVENTION }))
  local scores, result = score(
    graph,
    options,
    { "reach", "farness" },
    function(totals) return { closeness_of(graph, totals[1], totals[2], options.convention) } end
  )
  return pass.with_report(scores[1], result)
end

---The sum of 1 / distance over the other vertices.
---Source: Marchiori and Latora, Harmony in the Small-World, 2000.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ScoreOptions|{ normalized: boolean }
---@option normalized divide by n - 1 (default false)
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.centrality.harmonic(graph, { normalized = true }))
function distance.harmonic(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(SCORE, { normalized = check.boolean }))
  local divisor = options.normalized and others(graph) or 1
  local scores, result = score(graph, options, { "harmonic" }, function(totals) return { totals[1] / divisor } end)
  return pass.with_report(scores[1], result)
end

---The sum of delta^distance over the other vertices. A list of deltas gives a list of vectors from one pass.
---Source: Jackson, Social and Economic Networks, 2008.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ScoreOptions|{ delta: number|number[], normalized: boolean }
---@option delta what each further hop multiplies the worth of a vertex by (default 0.8)
---@option normalized divide by delta (n - 1), the score of a star's centre (default false)
---@return horo.Vector|horo.Vector[]
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.centrality.decay(graph, { delta = 0.5 }))
function distance.decay(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(SCORE, { delta = DELTA, normalized = check.boolean }))
  local deltas = delta_list(options.delta)
  local scores, result = score(graph, options, deltas, function(totals)
    for index, delta in ipairs(options.normalized and deltas or {}) do
      totals[index] = totals[index] / (delta * others(graph))
    end
    return totals
  end)
  return pass.with_report(type(options.delta) == "number" and scores[1] or scores, result)
end

---The sum of weight(distance) over the other vertices that each one reaches, where nil counts as 0.
---Source: Toropov, Decay Centrality in Social Graphs and Flajolet-Martin Algorithm Adaptation for its
---Computation, 2017.
---Cost: That of centrality.shells, and a call for each hop count, or with lengths for each pair of vertices.
---@param graph horo.Graph
---@param weight (fun(distance: number): number?)|number[] a function, or a list by hop
---@param options? horo.ScoreOptions
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.centrality.shell_sum(graph, function(distance) return distance ^ -2 end))
function distance.shell_sum(graph, weight, options)
  check.graph(graph)
  check.argument("weight", weight, WEIGHT)
  options = check.options(options, SCORE)
  if uses_lengths(graph, options) then return (sum_over_lengths(graph, weight, options)) end
  local by_hop, confirm = tabulate(graph, weight)
  local scores, result = score(graph, options, { by_hop }, function(totals) return totals end)
  confirm(result)
  return pass.with_report(scores[1], result)
end

---Each vertex's distance to the farthest one that it reaches, exactly.
---Cost: O(n (n + m)) at worst, times log n with weights.
---@param graph horo.Graph
---@param options? horo.PathOptions|{ vertices: horo.Vertex[] }
---@option vertices compute these alone; the others get NaN (default: all)
---@return horo.Vector
---@usage print(horo.centrality.eccentricity(graph))
function distance.eccentricity(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(pass.PATHS, { vertices = SCORE.vertices }))
  return pass.exact(graph, options, {}, options.vertices and check.vertex_set(graph, options.vertices)).eccentricity
end

---@class horo.Shells
---@field reach horo.Vector the other vertices that each one reaches
---@field farness horo.Vector the sum of their distances
---@field closeness horo.Vector
---@field harmonic horo.Vector
---@field decay horo.Vector|horo.Vector[]
---@field shell_sum? horo.Vector
---@field eccentricity horo.Vector from a sketch, this and the next two can be too low
---@field diameter number
---@field radius number
---@field effective_diameter number
---@field average_path_length number
---@field distribution number[] as from metrics.distance_distribution
---@field step number the width of its bins
---@field method "exact"|"fm"|"hll"
---@field error number of a sketch's counters; 0 if exact

---Every measure of distance, from one pass.
---Source: Then and others, The More the Merrier: Efficient Multi-Source Graph Traversal, 2014; Boldi and
---Vigna, In-Core Computation of Geometric Centralities with HyperBall, 2013.
---Cost: Exact hops take O(n (n + m)) at worst, with 512 searches sharing each step; lengths take log n more
---and share nothing; a sketch takes O(n + m) per round.
---@param graph horo.Graph
---@param options? horo.ShellOptions|{ delta: number|number[], weight: function|number[] }
---@option delta of `decay` (default 0.8)
---@option weight of `shell_sum`, which is left out without it
---@return horo.Shells
---@usage shells = horo.centrality.shells(graph)
---@usage print(shells.diameter, shells.closeness:max(), shells.harmonic:max())
function distance.shells(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(pass.OPTIONS, { delta = DELTA, weight = WEIGHT }))
  local deltas, by_lengths = delta_list(options.delta), uses_lengths(graph, options)
  local sums, confirm = table.move(deltas, 1, #deltas, 4, { "reach", "farness", "harmonic" }), nil
  if options.weight and not by_lengths then
    sums[#sums + 1], confirm = tabulate(graph, options.weight)
  end
  local result = pass.run(graph, options, sums, true)
  if confirm then confirm(result) end
  local totals, sketch = result.totals, result.sketch or { method = "exact", error = 0 }
  return record {
    reach = totals[1],
    farness = totals[2],
    closeness = closeness_of(graph, totals[1], totals[2], "component"),
    harmonic = totals[3],
    decay = type(options.delta) == "number" and totals[4] or table.move(totals, 4, 3 + #deltas, 1, {}),
    shell_sum = confirm and totals[#sums] or options.weight and sum_over_lengths(graph, options.weight, options),
    eccentricity = result.eccentricity,
    diameter = result.eccentricity:max() or 0,
    radius = result.eccentricity:min() or 0,
    effective_diameter = pass.effective_diameter(result, 0.9),
    average_path_length = totals[2]:sum() / totals[1]:sum(),
    distribution = pass.distribution(result),
    step = result.step,
    method = sketch.method,
    error = sketch.error,
  }
end

return distance
