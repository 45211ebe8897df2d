-- horo.metrics: numbers that describe a whole graph. Distances are over the pairs that a path joins.
-- docs/measures.md defines them.
local check = require "horo.check"
local errors = require "horo.errors"
local native = require "horo.native"
local pass = require "horo.centrality.pass"
local record = require "horo.record"
local vector = require "horo.vector"

local metrics = {}

local BY_VERTEX = check.rule(
  "a vector, a list or an attribute's key",
  function(by) return check.name.accepts(by) or check.sequence.accepts(by) end
)

local SUMMARY_ORDER = {
  "n",
  "m",
  "density",
  "min_degree",
  "mean_degree",
  "max_degree",
  "components",
  "strong_components",
  "giant",
  "triangles",
  "clustering",
  "transitivity",
  "assortativity",
  "average_path_length",
  "effective_diameter",
  "diameter",
  "radius",
  "sketch_error",
}

---The share of vertices that have each degree. Entry k is for degree k, from 0 to the greatest, so `#` and
---`ipairs` cover the degrees from 1.
---Cost: O(n).
---@param graph horo.Graph
---@param options? { mode: horo.Mode }
---@option mode on a digraph, which arcs count (default "all")
---@return table<integer, number>
---@usage shares = horo.metrics.degree_distribution(graph)
---@usage print(shares[2], #shares)
function metrics.degree_distribution(graph, options)
  check.graph(graph)
  local degree = native.centrality.degree(graph, check.options(options, { mode = check.mode:default "all" }).mode)
  local shares = {}
  for k = 0, degree:max() or -1 do
    shares[k] = 0
  end
  for _, k in ipairs(degree) do
    shares[k] = shares[k] + 1
  end
  for k, count in pairs(shares) do
    shares[k] = count / graph.n
  end
  return shares
end

---The edges over the pairs of different vertices, which are ordered on a digraph. Loops and parallel edges
---count, so it can exceed 1. NaN below two vertices.
---Cost: O(1).
---@param graph horo.Graph
---@return number
---@usage print(horo.metrics.density(graph))
function metrics.density(graph)
  check.graph(graph)
  return graph.n < 2 and 0 / 0 or graph.m / (graph.n * (graph.n - 1) / (graph.directed and 1 or 2))
end

---@param graph horo.Graph
---@param wanted "diameter"|"radius"
---@param options? horo.PathOptions
---@return number
local function extreme_eccentricity(graph, wanted, options)
  check.graph(graph)
  options = check.options(options, pass.PATHS)
  return native.metrics.extreme_eccentricity(graph, wanted, options.mode, options.weights)
end

---The greatest distance; 0 without edges. It is exact, by bounds on the eccentricities.
---Source: Takes and Kosters, Determining the Diameter of Small World Networks, 2011.
---Cost: Often O(n + m), and at worst O(n m).
---@param graph horo.Graph
---@param options? horo.PathOptions
---@return number
---@usage print(horo.metrics.diameter(graph))
function metrics.diameter(graph, options) return (extreme_eccentricity(graph, "diameter", options)) end

---The least eccentricity, which is 0 if some vertex reaches no other. It is exact, by bounds, as the diameter
---is.
---Cost: Often O(n + m), and at worst O(n m).
---@param graph horo.Graph
---@param options? horo.PathOptions
---@return number
---@usage print(horo.metrics.radius(graph))
function metrics.radius(graph, options) return (extreme_eccentricity(graph, "radius", options)) end

---The mean distance between different vertices; NaN if no path joins any.
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ShellOptions
---@return number
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.metrics.average_path_length(graph))
function metrics.average_path_length(graph, options)
  check.graph(graph)
  local result = pass.run(graph, check.options(options, pass.OPTIONS), { "reach", "farness" })
  return pass.with_report(result.totals[2]:sum() / result.totals[1]:sum(), result)
end

---The distance within which 90% of the pairs lie, or another `share`, interpolated between hops; NaN without
---pairs.
---Source: Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ShellOptions|{ share: number }
---@option share of the pairs (default 0.9)
---@return number
---@return horo.SketchReport? sketch only if one was used
---@usage print(horo.metrics.effective_diameter(graph, { share = 0.95 }))
function metrics.effective_diameter(graph, options)
  check.graph(graph)
  options = check.options(options, check.join(pass.OPTIONS, { share = check.number(0, 1):default(0.9) }))
  local result = pass.run(graph, options, {}, true)
  return pass.with_report(pass.effective_diameter(result, options.share), result)
end

---The share of pairs at each distance from 1. With lengths, entry k is for the distances above k - 1 steps
---and up to k, and the step comes second.
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---@param graph horo.Graph
---@param options? horo.ShellOptions
---@return number[]
---@return number|horo.SketchReport|nil the step of lengths, or the report of a sketch
---@usage print(table.unpack((horo.metrics.distance_distribution(graph))))
function metrics.distance_distribution(graph, options)
  check.graph(graph)
  options = check.options(options, pass.OPTIONS)
  local result = pass.run(graph, options, {}, true)
  if graph.weighted and options.weights and not result.sketch then return pass.distribution(result), result.step end
  return pass.with_report(pass.distribution(result), result)
end

---The number of vertices at each number of hops from `vertex`, from 1.
---Cost: O(n + m).
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.PathOptions
---@return integer[]
---@usage print(table.unpack(horo.metrics.shell_sizes(graph, 1)))
function metrics.shell_sizes(graph, vertex, options)
  check.graph(graph)
  options = check.options(options, pass.PATHS)
  check.unused_weights(graph, options)
  local sizes = {}
  for _, hops in ipairs(native.paths.distances(graph, vertex, options.mode, false)) do
    if hops > 0 and hops < math.huge then sizes[hops] = (sizes[hops] or 0) + 1 end
  end
  return sizes
end

---@param graph horo.Graph
---@param options? { weights: boolean }
---@return horo.Vector triangles
---@return horo.Vector pairs of neighbours
local function count_triangles(graph, options)
  check.graph(graph)
  check.unused_weights(graph, check.options(options, { weights = check.boolean }))
  check.unused_directions(graph)
  return native.metrics.triangles(graph)
end

---The triangles at each vertex of the simple, undirected graph; a third of the sum is their number.
---Source: Chiba and Nishizeki, Arboricity and Subgraph Listing Algorithms, 1985.
---Cost: O(m^1.5).
---@param graph horo.Graph
---@param options? { weights: boolean }
---@option weights they are never used; false silences the notice
---@return horo.Vector
---@usage print(horo.metrics.triangles(graph):sum() / 3)
function metrics.triangles(graph, options) return (count_triangles(graph, options)) end

---For each vertex, the share of pairs of its neighbours that are joined; 0 if it has fewer than two.
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---Cost: O(m^1.5).
---@param graph horo.Graph
---@param options? { weights: boolean }
---@option weights they are never used; false silences the notice
---@return horo.Vector
---@usage print(horo.metrics.local_clustering(graph))
function metrics.local_clustering(graph, options) return native.vector.ratio(count_triangles(graph, options)) end

---The mean of the local clustering coefficient over all vertices; NaN without any.
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---Cost: O(m^1.5).
---@param graph horo.Graph
---@param options? { weights: boolean }
---@option weights they are never used; false silences the notice
---@return number
---@usage print(horo.metrics.clustering(graph))
function metrics.clustering(graph, options) return (metrics.local_clustering(graph, options):mean()) end

---The global clustering coefficient: the share of all pairs of edges at a vertex that a third edge closes;
---NaN if there are none.
---Source: Newman, The Structure and Function of Complex Networks, 2003.
---Cost: O(m^1.5).
---@param graph horo.Graph
---@param options? { weights: boolean }
---@option weights they are never used; false silences the notice
---@return number
---@usage print(horo.metrics.transitivity(graph))
function metrics.transitivity(graph, options)
  local triangles, pairs = count_triangles(graph, options)
  return triangles:sum() / pairs:sum()
end

---@param graph horo.Graph
---@param by string|any[]|horo.Vector
---@return horo.Vector values
---@return boolean are_classes
local function mixing_values(graph, by)
  local values = type(by) ~= "string" and check.by_vertex(graph, "by", by) or graph:attribute(by)
  if not values then
    errors.raise("there is no attribute '%s'; %s", by, errors.suggest(by, (graph:attributes())))
  end
  local classes, number_of, count, are_classes = {}, {}, 0, false
  for v = 1, graph.n do
    local value = values[v]
    if type(value) ~= "string" and not check.is_finite(value) then
      errors.raise(
        "by gives vertex %s %s, but needs a string or a finite number",
        graph:name(v),
        errors.describe(value)
      )
    end
    if not number_of[value] then
      count, number_of[value] = count + 1, count + 1
    end
    classes[v], are_classes = number_of[value], are_classes or type(value) == "string"
  end
  return vector.new(are_classes and classes or values), are_classes
end

---The correlation, from -1 to 1, between the degrees at the two ends of an edge; on a digraph, out at the
---tail and in at the head. `by` gives other numbers, or strings, which are classes. NaN if the ends cannot
---differ.
---Source: Newman, Mixing Patterns in Networks, 2003.
---Cost: O(n + m).
---@param graph horo.Graph
---@param options? { by: string|any[]|horo.Vector, weights: boolean }
---@option by values by vertex, or an attribute's key (default: the degrees)
---@option weights they are never used; false silences the notice
---@return number
---@usage print(horo.metrics.assortativity(graph), horo.metrics.assortativity(graph, { by = "club" }))
function metrics.assortativity(graph, options)
  check.graph(graph)
  options = check.options(options, { by = BY_VERTEX, weights = check.boolean })
  check.unused_weights(graph, options)
  if not options.by then
    local degree = native.centrality.degree
    return native.metrics.assortativity(graph, degree(graph, "out"), degree(graph, "in"))
  end
  local values, are_classes = mixing_values(graph, options.by)
  if are_classes then return native.metrics.class_assortativity(graph, values) end
  return native.metrics.assortativity(graph, values, values)
end

---The usual first look at a network, as named numbers: sizes, degrees, components, triangles and distances.
---Its distances come from one pass, which a sketch makes on a large graph, and then the diameter and the
---radius are left out.
---Cost: That of centrality.shells, and O(m^1.5) for the rest.
---@param graph horo.Graph
---@param options? horo.ShellOptions
---@return table<string, number>
---@usage print(horo.metrics.summary(graph))
function metrics.summary(graph, options)
  check.graph(graph)
  local result = pass.run(graph, check.options(options, pass.OPTIONS), { "reach", "farness" }, true)
  local degree, triangles, pairs = native.centrality.degree(graph, "all"), native.metrics.triangles(graph)
  local components, giant = graph:components(), 0
  for _, component in ipairs(components) do
    giant = math.max(giant, #component)
  end
  return record({
    n = graph.n,
    m = graph.m,
    density = metrics.density(graph),
    min_degree = degree:min(),
    mean_degree = degree:mean(),
    max_degree = degree:max(),
    components = #components,
    strong_components = graph.directed and #graph:components { mode = "strong" } or nil,
    giant = giant,
    triangles = triangles:sum() // 3,
    clustering = native.vector.ratio(triangles, pairs):mean(),
    transitivity = triangles:sum() / pairs:sum(),
    assortativity = metrics.assortativity(graph, { weights = false }),
    average_path_length = result.totals[2]:sum() / result.totals[1]:sum(),
    effective_diameter = pass.effective_diameter(result, 0.9),
    diameter = not result.sketch and (result.eccentricity:max() or 0) or nil,
    radius = not result.sketch and (result.eccentricity:min() or 0) or nil,
    sketch_error = result.sketch and result.sketch.error,
  }, SUMMARY_ORDER)
end

return metrics
