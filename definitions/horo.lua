---@meta horo
-- Made from the annotations in lua/horo by `make reference`, or by `horo help --definitions`.

---A graph research workbench. A call is `f(graph, required..., { options })`, and an unknown option is an error.
---Vertices are 1 to n. Where a vertex is expected, an integer is a vertex and a string is a name. Graphs may be
---directed and weighted, and have loops and parallel edges. They never change. Path methods use weights as
---lengths unless given `weights = false`. A method that cannot use weights or directions says so once.
---Everything random takes `seed`. Without one it draws from a stream that `horo.seed` sets and that starts at 1,
---so a script run twice gives the same output. No result depends on the number of threads or on the SIMD path. A
---generator gives the same graph for a seed on every machine and in every release.
---@class horo
---@field version string of this release
horo = {}

---The binary float of `bits` significant bits that is nearest to a value.
---
---Cost: O(bits) memory.
---```lua
---print(horo.bigfloat("0.1", 100) * 3)
---```
---@param value horo.Real|string such as "0.1", "1/3", "-0x1.8p-3", "inf" or "nan"
---@param bits? integer 256 by default, or as many as `value` has if it is a bigfloat
---@return horo.BigFloat
function horo.bigfloat(value, bits) end

---Wall-clock seconds from an arbitrary start. Unlike os.clock, it does not add up threads.
---
---Cost: O(1).
---```lua
---graph = horo.datasets.load "karate"
---start = horo.clock()
---horo.centrality.betweenness(graph)
---print(horo.clock() - start)
---```
---@return number
function horo.clock() end

---Prints the help on a function, a module, a type or an object, which is given as itself or by name. Any other
---text is searched for. With no topic, it prints an overview. At the prompt it is also `help`.
---
---Cost: The first call reads the library's annotations.
---```lua
---horo.help(horo.centrality.decay)
---horo.help "overlap"
---```
---@param ... any the topic
function horo.help(...) end

---Makes a folder, and those above it, unless it exists.
---
---Cost: O(depth of the path).
---```lua
---horo.make_directory "plots/karate"
---```
---@param path string
function horo.make_directory(path) end

---An exact fraction. A float gives the value that it holds, so write one tenth as "0.1".
---
---Cost: A greatest common divisor of its digits.
---```lua
---print(horo.rational "5/2" + horo.rational(1, 3))
---```
---@param value horo.Real|string such as "5/2", "2.5" or "1e-3"
---@param denominator? horo.Real|string
---@return horo.Rational
function horo.rational(value, denominator) end

---Restarts the stream that calls without a `seed` draw from, and math.random too. It starts at 1.
---
---Cost: O(1).
---```lua
---horo.seed(7)
---print(horo.generate.erdos_renyi { n = 100, p = 0.1 })
---```
---@param seed integer
function horo.seed(seed) end

---Gets, or sets, the vector instructions in use. They change no result.
---
---Cost: O(1).
---```lua
---path, available = horo.simd()
---print(path, table.concat(available, " "))
---```
---@param path? "avx512"|"avx2"|"scalar"
---@return string path now in force
---@return string[] available the paths that this processor can run, widest first
function horo.simd(path) end

---Gets, or sets, the number of threads. It changes no result.
---
---Cost: O(1).
---```lua
---print(horo.threads())
---```
---@param count? integer
---@return integer count now in force
function horo.threads(count) end

---A vector of the given numbers. With a graph, there is one per vertex, and they carry its names.
---
---Cost: O(n).
---```lua
---print(horo.vector { 3, 1, 2 } * 2)
---```
---@param values number[]|horo.Vector
---@param graph? horo.Graph
---@return horo.Vector
function horo.vector(values, graph) end

---A score for each vertex or edge. docs/measures.md defines the everyday ones, and docs/methods.md betweenness
---and the loads, which can be `distributed` as in docs/experiments.md#several-machines.
---@class horo.centrality
horo.centrality = {}

---@class horo.options.centrality.betweenness
---@field normalized? boolean divide by the number of pairs that could count (default false)
---@field cutoff? number count only paths of at most this length (default math.huge)
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field samples? integer estimate from this many random endpoints, on the exact scale; by default, all, exactly
---@field seed? integer of the sample; by default, the next from horo.seed
---@field distributed? boolean under mpirun, outside a sweep, split over the ranks; same bits (default false)

---For each vertex, the share of shortest paths that pass through it, summed over pairs of other vertices: each
---pair once, or each order on a digraph.
---
---Source: Freeman, 1977; Brandes, A Faster Algorithm for Betweenness Centrality, 2001.
---
---Cost: O(n (n + m)), times log n with weights.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.betweenness(graph, { normalized = true }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.betweenness
---@return horo.Vector
function horo.centrality.betweenness(graph, options) end

---@class horo.options.centrality.centralization
---@field measure? "degree"|"closeness"|"betweenness" what makes a vertex central (default "degree")
---@field mode? horo.Mode on a digraph, which arcs count; by default, "all" for degree, and otherwise "out"
---@field weights? boolean they are never used; false silences the notice

---How far the vertices fall short of the most central one, from 0 if all are alike to 1 on a star; NaN below
---three vertices. It is of the simple graph, in hops.
---
---Source: Freeman, Centrality in Social Networks: Conceptual Clarification, 1979.
---
---Cost: That of the measure.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.centralization(graph, { measure = "betweenness" }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.centralization
---@return number
function horo.centrality.centralization(graph, options) end

---@class horo.options.centrality.closeness
---@field convention? "component"|"scaled"|"raw" how to treat the vertices that are out of reach (default "component")
---@field vertices? horo.Vertex[] compute these alone, exactly; the others get NaN; by default, all
---@field rerank? integer make the scores of a sketch's top k exact
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The number of vertices that each one reaches, over the sum of their distances; 0 if it reaches none. "scaled"
---multiplies that by the share of the graph reached, and "raw" is 1 over the sum.
---
---Source: Bavelas, Communication Patterns in Task-Oriented Groups, 1950.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.closeness(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.closeness
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
function horo.centrality.closeness(graph, options) end

---@class horo.options.centrality.core_number
---@field mode? horo.Mode on a digraph, which arcs count (default "all")
---@field weights? boolean they are never used; false silences the notice

---For each vertex, the greatest k such that it lies in a subgraph of the simple graph whose degrees are all at
---least k.
---
---Source: Seidman, Network Structure and Minimum Degree, 1983.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.core_number(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.core_number
---@return horo.Vector
function horo.centrality.core_number(graph, options) end

---@class horo.options.centrality.decay
---@field delta? number|number[] what each further hop multiplies the worth of a vertex by (default 0.8)
---@field normalized? boolean divide by delta (n - 1), the score of a star's centre (default false)
---@field vertices? horo.Vertex[] compute these alone, exactly; the others get NaN; by default, all
---@field rerank? integer make the scores of a sketch's top k exact
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The sum of delta^distance over the other vertices. A list of deltas gives a list of vectors from one pass.
---
---Source: Jackson, Social and Economic Networks, 2008.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.decay(graph, { delta = 0.5 }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.decay
---@return horo.Vector|horo.Vector[]
---@return horo.SketchReport? sketch only if one was used
function horo.centrality.decay(graph, options) end

---@class horo.options.centrality.degree
---@field mode? horo.Mode on a digraph, which arcs count (default "all")
---@field normalized? boolean divide by n - 1 (default false)

---The number of edge ends at each vertex; on a digraph, in and out by default.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.degree(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.degree
---@return horo.Vector
function horo.centrality.degree(graph, options) end

---@class horo.options.centrality.eccentricity
---@field vertices? horo.Vertex[] compute these alone; the others get NaN; by default, all
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---Each vertex's distance to the farthest one that it reaches, exactly.
---
---Cost: O(n (n + m)) at worst, times log n with weights.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.eccentricity(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.eccentricity
---@return horo.Vector
function horo.centrality.eccentricity(graph, options) end

---@class horo.options.centrality.edge_betweenness
---@field normalized? boolean divide by the number of pairs that could count (default false)
---@field cutoff? number count only paths of at most this length (default math.huge)
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field samples? integer estimate from this many random endpoints, on the exact scale; by default, all, exactly
---@field seed? integer of the sample; by default, the next from horo.seed
---@field distributed? boolean under mpirun, outside a sweep, split over the ranks; same bits (default false)

---For each edge, in the order of `graph:edges()`, the share of shortest paths that use it, summed over all
---pairs.
---
---Source: Girvan and Newman, Community Structure in Social and Biological Networks, 2002.
---
---Cost: O(n (n + m)), times log n with weights.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.edge_betweenness(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.edge_betweenness
---@return horo.Vector
function horo.centrality.edge_betweenness(graph, options) end

---@class horo.options.centrality.eigenvector
---@field normalized? boolean scale the scores to a Euclidean length of 1 (default false)
---@field weights? boolean weights are strengths and must not be negative, unless this is false (default true)
---@field tolerance? number how nearly the defining equation must hold (default 1e-12)
---@field max_iter? integer the rounds after which it gives up with an error (default 100000)

---Scores in proportion to the sum of the scores that point to each vertex, the greatest being 1.
---
---Source: Bonacich, Factoring and Weighting Approaches to Status Scores and Clique Identification, 1972.
---
---Cost: O(n + m) for each round.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.eigenvector(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.eigenvector
---@return horo.Vector
function horo.centrality.eigenvector(graph, options) end

---@class horo.options.centrality.harmonic
---@field normalized? boolean divide by n - 1 (default false)
---@field vertices? horo.Vertex[] compute these alone, exactly; the others get NaN; by default, all
---@field rerank? integer make the scores of a sketch's top k exact
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The sum of 1 / distance over the other vertices.
---
---Source: Marchiori and Latora, Harmony in the Small-World, 2000.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.harmonic(graph, { normalized = true }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.harmonic
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
function horo.centrality.harmonic(graph, options) end

---@class horo.options.centrality.hyperbolic_load
---@field rule? "all"|"closest" share among all closer neighbours, or only the closest (default "all")
---@field threshold? number count a neighbour as closer only if it is so by more than this (default 0)
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field samples? integer estimate from this many random endpoints, on the exact scale; by default, all, exactly
---@field seed? integer of the sample; by default, the next from horo.seed
---@field distributed? boolean under mpirun, outside a sweep, split over the ranks; same bits (default false)

---Hyperbolic traffic load centrality, HTLC: traffic load in which the next hops are the neighbours closer to the
---destination in `embedding`. Load with no such neighbour counts where it sticks.
---
---Source: The NTUA thesis on load in hyperbolic space, Algorithm 3.
---
---Cost: O(n (n + m)).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---loads, traffic = horo.centrality.hyperbolic_load(graph, embedding, { rule = "closest" })
---print(loads:max(), traffic.delivered)
---```
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.options.centrality.hyperbolic_load
---@return horo.Vector scores
---@return { delivered: number } traffic the share of load between different vertices that arrives
function horo.centrality.hyperbolic_load(graph, embedding, options) end

---@class horo.options.centrality.katz
---@field alpha? number what each step counts; by default, 0.85 over the greatest eigenvalue
---@field normalized? boolean scale the scores to a Euclidean length of 1 (default false)
---@field weights? boolean weights are strengths and must not be negative, unless this is false (default true)
---@field tolerance? number how nearly the defining equation must hold (default 1e-12)
---@field max_iter? integer the rounds after which it gives up with an error (default 100000)

---The sum of alpha^k over the walks of k steps that end at each vertex, from k = 0.
---
---Source: Katz, A New Status Index Derived from Sociometric Analysis, 1953.
---
---Cost: O(n + m) for each round.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.katz(graph, { alpha = 0.1 }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.katz
---@return horo.Vector
function horo.centrality.katz(graph, options) end

---@class horo.options.centrality.pagerank
---@field damping? number the chance of following an arc (default 0.85)
---@field restart? horo.Vertex|number[]|horo.Vector|table<string, number> a vertex, or weights; by default, even
---@field weights? boolean weights are strengths and must not be negative, unless this is false (default true)
---@field tolerance? number how nearly the defining equation must hold (default 1e-12)
---@field max_iter? integer the rounds after which it gives up with an error (default 100000)

---The share of its time that a walker spends at each vertex, if it follows an arc with probability `damping` and
---otherwise restarts, as it always does where there is no way out. The scores sum to 1.
---
---Source: Brin and Page, The Anatomy of a Large-Scale Hypertextual Web Search Engine, 1998.
---
---Cost: O(n + m) for each round.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.pagerank(graph, { damping = 0.9 }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.pagerank
---@return horo.Vector
function horo.centrality.pagerank(graph, options) end

---@class horo.options.centrality.shell_sum
---@field vertices? horo.Vertex[] compute these alone, exactly; the others get NaN; by default, all
---@field rerank? integer make the scores of a sketch's top k exact
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The sum of weight(distance) over the other vertices that each one reaches, where nil counts as 0.
---
---Source: Toropov, Decay Centrality in Social Graphs and Flajolet-Martin Algorithm Adaptation for its
---Computation, 2017.
---
---Cost: That of centrality.shells, and a call for each hop count, or with lengths for each pair of vertices.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.shell_sum(graph, function(distance) return distance ^ -2 end))
---```
---@param graph horo.Graph
---@param weight (fun(distance: number): number?)|number[] a function, or a list by hop
---@param options? horo.options.centrality.shell_sum
---@return horo.Vector
---@return horo.SketchReport? sketch only if one was used
function horo.centrality.shell_sum(graph, weight, options) end

---@class horo.options.centrality.shells
---@field delta? number|number[] of `decay` (default 0.8)
---@field weight? function|number[] of `shell_sum`, which is left out without it
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---Every measure of distance, from one pass.
---
---Source: Then and others, The More the Merrier: Efficient Multi-Source Graph Traversal, 2014; Boldi and Vigna,
---In-Core Computation of Geometric Centralities with HyperBall, 2013.
---
---Cost: Exact hops take O(n (n + m)) at worst, with 512 searches sharing each step; lengths take log n more and
---share nothing; a sketch takes O(n + m) per round.
---```lua
---graph = horo.datasets.load "karate"
---shells = horo.centrality.shells(graph)
---print(shells.diameter, shells.closeness:max(), shells.harmonic:max())
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.shells
---@return horo.Shells
function horo.centrality.shells(graph, options) end

---@class horo.options.centrality.strength
---@field mode? horo.Mode on a digraph, which arcs count (default "all")

---The sum of the weights at each vertex, counted as `degree` counts edges.
---
---Source: Barrat and others, The Architecture of Complex Weighted Networks, 2004.
---
---Cost: O(n + m).
---```lua
---print(horo.centrality.strength(horo.graph.new { edges = { { "a", "b", 2 }, { "b", "c", 0.5 } } }))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.strength
---@return horo.Vector
function horo.centrality.strength(graph, options) end

---@class horo.options.centrality.traffic_load
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field samples? integer estimate from this many random endpoints, on the exact scale; by default, all, exactly
---@field seed? integer of the sample; by default, the next from horo.seed
---@field distributed? boolean under mpirun, outside a sweep, split over the ranks; same bits (default false)

---Traffic load centrality, TLC. Every vertex sends one unit to every vertex, and each divides what it holds
---equally among its next hops on shortest paths. The score is all that a vertex holds, endpoints included.
---
---Source: The NTUA thesis on load in hyperbolic space, Algorithm 2.
---
---Cost: O(n (n + m)).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.centrality.traffic_load(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.centrality.traffic_load
---@return horo.Vector
function horo.centrality.traffic_load(graph, options) end

---Finding and scoring communities. docs/communities/README.md explains the methods, their results and scores,
---their figures, and the generators with known communities.
---@class horo.clustering
horo.clustering = {}

---The adjusted Rand index: 1 for equal partitions, and about 0 for unrelated ones.
---
---Source: Hubert and Arabie, Comparing Partitions, 1985.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.ari(clustering, horo.clustering.new(graph, "club")))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function horo.clustering.ari(a, b) end

---@class horo.options.clustering.bicliques
---@field a? integer the least number of a biclique's vertices in the class X (default 2)
---@field b? integer the least number in the other class, Y (default 2)
---@field side? horo.Side the class X, as vertices, an attribute's key or { key = value }; needed unless a = b
---@field limit? integer stop past this many maximal ones, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice

---Overlapping communities of a bipartite graph: the cover whose communities are the chains of bicliques K(a, b)
---in which neighbours share a - 1 vertices of X and b - 1 of Y. Its field `sides` has { x, y } for each
---community.
---
---Source: Lehmann, Schwartz and Hansen, Biclique Communities, 2008.
---
---Cost: About as much as listing the maximal bicliques.
---```lua
---print(horo.clustering.bicliques(horo.datasets.load "davis", { a = 3, b = 4, side = { kind = "woman" } }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.bicliques
---@return horo.Clustering
function horo.clustering.bicliques(graph, options) end

---The edges whose two ends share no community, in the graph's order.
---
---Cost: O(n + m) for a partition.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(#horo.clustering.boundary_edges(clustering))
---```
---@param clustering horo.Clustering
---@return integer[][] edges { u, v }
function horo.clustering.boundary_edges(clustering) end

---The vertices in several communities; or, of a partition, those with a neighbour in another.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(table.unpack(horo.clustering.boundary_vertices(clustering)))
---```
---@param clustering horo.Clustering
---@return integer[]
function horo.clustering.boundary_vertices(clustering) end

---@class horo.options.clustering.clique_percolation
---@field k? integer the least number of vertices in a clique (default 3)
---@field limit? integer stop past this many maximal cliques, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice

---Overlapping communities: the chains of k-cliques in which neighbours share k - 1 vertices.
---
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex Networks
---in Nature and Society, 2005.
---
---Cost: About as much as listing the maximal cliques, or those of k vertices.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.clique_percolation(graph, { k = 4 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.clique_percolation
---@return horo.Clustering
function horo.clustering.clique_percolation(graph, options) end

---@class horo.options.clustering.conductance
---@field weights? boolean weights are strengths, unless this is false (default true)

---For each community, the edges that leave it over the lesser of its degree sum and that of the rest; 0 if none
---leaves.
---
---Source: Kannan, Vempala and Vetta, On Clusterings: Good, Bad and Spectral, 2004.
---
---Cost: O(n + m) for a partition.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.conductance(graph, clustering))
---```
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param options? horo.options.clustering.conductance
---@return horo.Vector by community
function horo.clustering.conductance(graph, clustering, options) end

---@class horo.options.clustering.conga
---@field clusters integer how many communities to find
---@field split? "greedy"|"exact" fuse groups of neighbours, or try every division (default "greedy")
---@field horizon? integer count only the shortest paths of at most this many edges, ignoring weights; by default, all
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field max_degree? integer refuse a vertex with more neighbours; by default, 5000, or 30 for an exact split

---Girvan-Newman with a second move: a vertex whose split betweenness beats every edge is replaced by two copies,
---so communities overlap. This is CONGA, or with a `horizon` CONGO. The cover has a table of its `steps`, and a
---`dendrogram` of the coarser covers.
---
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007, and A Fast Algorithm
---to Find Overlapping Communities in Networks, 2008.
---
---Cost: O(m) steps, of O(n m) without a horizon.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.conga(graph, { clusters = 2 }))
---```
---@param graph horo.Graph
---@param options horo.options.clustering.conga
---@return horo.Clustering
function horo.clustering.conga(graph, options) end

---The most vertices that can be called rightly placed, when each community of one partition stands for at most
---one of the other.
---
---Source: Kuhn, The Hungarian Method for the Assignment Problem, 1955.
---
---Cost: About O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.correctly_placed(clustering, horo.clustering.new(graph, "club")))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return integer
function horo.clustering.correctly_placed(a, b) end

---@class horo.options.clustering.cover_statistics
---@field max_overlaps? integer the most pairs to list (default 1000000)

---The four measures of a cover: memberships, sizes, degrees and overlaps.
---
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex Networks
---in Nature and Society, 2005.
---
---Cost: O(n + the overlaps' sizes).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.cover_statistics(horo.clustering.clique_percolation(graph, { k = 3 })))
---```
---@param clustering horo.Clustering
---@param options? horo.options.clustering.cover_statistics
---@return horo.CoverStatistics
function horo.clustering.cover_statistics(clustering, options) end

---@class horo.options.clustering.decision_graph
---@field k? integer how many seeds; by default, those above the widest gap
---@field damping? number of PageRank (default 0.85)
---@field boost? "none"|"literal"|"scaled" whether and how near vertices add to a vertex's PageRank (default "none")
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---Each vertex's rank against its distance from those of higher rank. The seeds are the vertices above the widest
---gap in the scores, or the best `k`.
---
---Source: Li, Jia and Yu, A Parameter-Free Community Detection Method Based on Centrality and Dispersion of
---Nodes in Complex Networks, 2015.
---
---Cost: O(tau n (n + m)), in O(n) memory for each thread.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.decision_graph(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.decision_graph
---@return horo.Decision
function horo.clustering.decision_graph(graph, options) end

---@class horo.options.clustering.elbow
---@field seeds? "random" plain k-means, in place of the decision graph's best vertices
---@field restarts? integer of plain k-means; the least sum of squares wins (default 10)
---@field seed? integer of plain k-means; by default, the next from horo.seed
---@field medoids? boolean a centre is the member nearest to the others, and not their mean (default false)
---@field max_iter? integer the most rounds (default 100)
---@field max_k? integer the largest k to try (default 20)
---@field damping? number of PageRank (default 0.85)
---@field boost? "none"|"literal"|"scaled" whether and how near vertices add to a vertex's PageRank (default "none")
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---The elbow curve: a row for each `k` from 1 to `max_k`, with the `distortion`, which is the mean squared
---distance to the own centre, and the `silhouette`.
---
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---
---Cost: One k-means, and rounds for each.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.elbow(graph, { max_k = 4 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.elbow
---@return horo.Table
function horo.clustering.elbow(graph, options) end

---@class horo.options.clustering.fitness
---@field seeds? horo.Vertex[] the vertices to try first
---@field shuffle? boolean try the others in random order, and not ascending; by default, only with a `seed`
---@field seed? integer of that order; by default, the next from horo.seed
---@field alpha? number|string|horo.Rational larger gives smaller communities (default 1)
---@field ties? "one"|"all" "all" adds the tied best at once, and drops all harmful members at once (default "one")
---@field keep_seed? boolean never drop the vertex that a community grew from (default false)
---@field weights? boolean false says that weights are meant to be ignored

---Covers the graph with natural communities, each grown from a vertex that none yet holds. They may overlap. No
---vertex is tried twice, and one that ends in no community is a community by itself.
---
---Source: Lancichinetti, Fortunato and Kertész, Detecting the Overlapping and Hierarchical Community Structure
---in Complex Networks, 2009.
---
---Cost: That of clustering.natural_community for each community grown.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.fitness(graph, { alpha = 0.9 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.fitness
---@return horo.Clustering
function horo.clustering.fitness(graph, options) end

---How much each vertex belongs to each of its communities: by its share of edges in an edge partition, and
---otherwise equally.
---
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---shares = horo.clustering.fractions(horo.clustering.link_communities(graph))
---print(shares[1][1])
---```
---@param clustering horo.Clustering
---@return table<integer, number>[] fractions by vertex, then by community; each sums to 1 or is empty
function horo.clustering.fractions(clustering) end

---The partition of the graph's edges that a partition of its line graph's vertices stands for.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---line = horo.clustering.line_graph(graph)
---print(horo.clustering.from_line_graph(graph, horo.clustering.louvain(line)))
---```
---@param graph horo.Graph
---@param partition horo.Clustering
---@return horo.Clustering
function horo.clustering.from_line_graph(graph, partition) end

---@class horo.options.clustering.girvan_newman
---@field ties? "one"|"all" delete the lowest of the edges that tie for the top, or all (default "one")
---@field clusters? integer stop as soon as there are this many communities, or more; by default, never
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)

---Deletes the edge of highest betweenness again and again, and records each time a component falls apart. The
---dendrogram's `deletions` is a table of the edges in the order they went.
---
---Source: Girvan and Newman, Community Structure in Social and Biological Networks, 2002.
---
---Cost: O(n m^2) at worst.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.girvan_newman(graph):cut(2))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.girvan_newman
---@return horo.Dendrogram
function horo.clustering.girvan_newman(graph, options) end

---@class horo.options.clustering.greedy_modularity
---@field resolution? number above 1 for smaller communities, below for larger (default 1)
---@field weights? boolean weights are strengths, unless this is false (default true)
---@field directed? boolean a digraph's modularity is the directed one, unless this is false (default true)

---Keeps merging the two adjacent communities that raise modularity most. A merge's height is its number.
---
---Source: Newman, Fast Algorithm for Detecting Community Structure in Networks, 2004.
---
---Cost: For each merge, time in proportion to the neighbours of its communities.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.greedy_modularity(graph):cut())
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.greedy_modularity
---@return horo.Dendrogram
function horo.clustering.greedy_modularity(graph, options) end

---Of the pairs of vertices that either partition puts together, the share that both do.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.jaccard(clustering, horo.clustering.new(graph, "club")))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function horo.clustering.jaccard(a, b) end

---@class horo.options.clustering.kmeans
---@field k? integer|"gap"|"silhouette" how many centres, or how to choose that (default "gap")
---@field seeds? horo.Vertex[]|"random" the vertices at which the centres start; by default, the decision graph's best
---@field restarts? integer of plain k-means; the least sum of squares wins (default 10)
---@field seed? integer of plain k-means; by default, the next from horo.seed
---@field medoids? boolean a centre is the member nearest to the others, and not their mean (default false)
---@field max_iter? integer the most rounds (default 100)
---@field max_k? integer the largest k to try (default 20)
---@field damping? number of PageRank (default 0.85)
---@field boost? "none"|"literal"|"scaled" whether and how near vertices add to a vertex's PageRank (default "none")
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---The partition that k-means reaches from the decision graph's seeds, or from others. It has the fields `seeds`,
---`silhouette`, `distortion`, `rounds` and `converged`, and where they apply `decision` and `medoids`.
---
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---
---Cost: O(tau n (n + m)), in O(n) memory for each thread.
---```lua
---graph = horo.datasets.load "karate"
---found = horo.clustering.kmeans(graph, { k = 2 })
---print(found.silhouette, table.unpack(found.seeds))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.kmeans
---@return horo.Clustering
function horo.clustering.kmeans(graph, options) end

---@class horo.options.clustering.label_propagation
---@field mode? string|"sync" update in place, or from the last sweep's labels (default "async")
---@field max_iter? integer the most sweeps (default 100)
---@field weights? boolean weights are votes, unless this is false (default true)
---@field seed? integer of orders and ties; by default, the next from horo.seed
---@field initial? horo.Label[]|horo.Vector the first labels, by vertex; by default, each one's number
---@field order? horo.Vertex[] of every sweep; by default, a fresh random one
---@field on_tie? horo.TieBreaker picks one of the ascending tied labels, or nil for a random one
---@field history? boolean whether to keep the labels after each sweep (default false)

---Each vertex keeps taking the commonest label of its neighbours, until all hold one such. The communities are
---the connected pieces of each label.
---
---Source: Raghavan, Albert and Kumara, Near Linear Time Algorithm to Detect Community Structures in Large-Scale
---Networks, 2007.
---
---Cost: O(n + m) per sweep.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.label_propagation(graph, { seed = 1 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.label_propagation
---@return horo.Clustering partition with `sweeps`, `converged` and, if asked for, `history`
function horo.clustering.label_propagation(graph, options) end

---@class horo.options.clustering.leiden
---@field iterations? integer at most; each starts from the last one's result (default 2)
---@field resolution? number above 1 for smaller communities, below for larger (default 1)
---@field weights? boolean weights are strengths, unless this is false (default true)
---@field directed? boolean a digraph's modularity is the directed one, unless this is false (default true)
---@field seed? integer of the order of moves; by default, the next from horo.seed

---Louvain with a refining step, so that every community is connected.
---
---Source: Traag, Waltman and van Eck, From Louvain to Leiden, 2019.
---
---Cost: About O(n + m) per iteration.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.leiden(graph, { resolution = 0.5 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.leiden
---@return horo.Clustering
function horo.clustering.leiden(graph, options) end

---@class horo.options.clustering.line_graph
---@field max_edges? integer a larger line graph is refused (default 10000000)
---@field kind? "C"|"D"|"E"|"E1" the line graph; see docs/communities/links.md (default "D")
---@field weights? boolean weights are never used, and false says so

---The line graph, with a vertex for each edge, named "u-v". Loops have none, and parallel edges share one. Its
---modularity is the link modularity.
---
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---
---Cost: O(its size), which for C, D and E is about half the sum of the squared degrees.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.line_graph(graph, { kind = "C" }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.line_graph
---@return horo.Graph
function horo.clustering.line_graph(graph, options) end

---@class horo.options.clustering.link_communities
---@field restarts? integer runs of Louvain, of which the best is kept (default 20)
---@field seed? integer of those runs; by default, the next from horo.seed
---@field kind? "C"|"D"|"E"|"E1" the line graph; see docs/communities/links.md (default "D")
---@field weights? boolean weights are never used, and false says so

---The partition of the edges with the highest modularity that is found on a line graph, so that communities of
---vertices overlap. Up to 10 edges, every partition is tried.
---
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---
---Cost: A run of Louvain for each restart. The line graph is never built, so memory is O(n + m) per thread.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.link_communities(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.link_communities
---@return horo.Clustering edges with `exhaustive`, and `modularity` unless the line graph has no edge
function horo.clustering.link_communities(graph, options) end

---@class horo.options.clustering.link_modularity
---@field kind? "C"|"D"|"E"|"E1" the line graph; see docs/communities/links.md (default "D")
---@field weights? boolean weights are never used, and false says so

---The modularity of an edge partition on a line graph, which is not built.
---
---Source: Evans and Lambiotte, Line Graphs, Link Partitions and Overlapping Communities, 2009.
---
---Cost: O(n + m), and for E1 the sum over edges of the lesser degree.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.link_modularity(graph, horo.clustering.link_communities(graph)))
---```
---@param graph horo.Graph
---@param clustering horo.Clustering
---@param options? horo.options.clustering.link_modularity
---@return number
function horo.clustering.link_modularity(graph, clustering, options) end

---@class horo.options.clustering.louvain
---@field resolution? number above 1 for smaller communities, below for larger (default 1)
---@field weights? boolean weights are strengths, unless this is false (default true)
---@field directed? boolean a digraph's modularity is the directed one, unless this is false (default true)
---@field seed? integer of the order of moves; by default, the next from horo.seed

---Raises modularity by moving vertices, then whole communities, and so on.
---
---Source: Blondel, Guillaume, Lambiotte and Lefebvre, Fast Unfolding of Communities in Large Networks, 2008.
---
---Cost: About O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.louvain(graph, { seed = 1 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.louvain
---@return horo.Clustering
function horo.clustering.louvain(graph, options) end

---@class horo.options.clustering.lshell
---@field order? horo.Vertex[] of all the rows, in place of sorting them
---@field max_vertices? integer refuse a larger graph, as the matrix has n^2 cells (default 50000)
---@field alpha? number|string|horo.Rational the least growth of the emerging degree (default 1.2)
---@field test_depth0? boolean whether a vertex of degree below alpha stays alone (default false)
---@field weights? boolean false says that weights are meant to be ignored

---Finds every vertex's community, and sorts them so that each is followed by the most similar one left. A level
---cuts that `order` wherever its `gaps` exceed the height. The dendrogram has these two lists, and `cumulative`,
---the sum of the gaps before each position.
---
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---
---Cost: O(n m + n^3 / 64) at worst.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.lshell(graph, { alpha = 1.2 }):cut())
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.lshell
---@return horo.Dendrogram
function horo.clustering.lshell(graph, options) end

---@class horo.options.clustering.lshell_community
---@field alpha? number|string|horo.Rational the least growth of the emerging degree (default 1.2)
---@field test_depth0? boolean whether a vertex of degree below alpha stays alone (default false)
---@field weights? boolean false says that weights are meant to be ignored

---Grows shells around a vertex until their emerging degree, the number of edges to the next shell, is 0 or under
---alpha times the one before. That shell is the last.
---
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---
---Cost: The edges visited.
---```lua
---graph = horo.datasets.load "karate"
---members = horo.clustering.lshell_community(graph, 17, { alpha = 1.9 })
---print(table.unpack(members))
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.options.clustering.lshell_community
---@return integer[] members ascending
---@return integer[] emerging the emerging degree of each shell, from the vertex's own degree on
function horo.clustering.lshell_community(graph, vertex, options) end

---@class horo.options.clustering.lshell_matrix
---@field order? horo.Vertex[] of all the rows, in place of sorting them
---@field max_vertices? integer refuse a larger graph, as the matrix has n^2 cells (default 5000)
---@field alpha? number|string|horo.Rational the least growth of the emerging degree (default 1.2)
---@field test_depth0? boolean whether a vertex of degree below alpha stays alone (default false)
---@field weights? boolean false says that weights are meant to be ignored

---The sorted membership matrix: cell j of row i is 1 if order[j] is in the community of order[i], and otherwise
---0.
---
---Source: Bagrow and Bollt, A Local Method for Detecting Communities, 2005.
---
---Cost: That of `lshell`, and 16 bytes a cell.
---```lua
---graph = horo.datasets.load "karate"
---matrix, order = horo.clustering.lshell_matrix(graph)
---print(order[1], table.concat(matrix[1]))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.lshell_matrix
---@return integer[][] matrix
---@return integer[] order
function horo.clustering.lshell_matrix(graph, options) end

---@class horo.options.clustering.maximal_bicliques
---@field a? integer the least number of a biclique's vertices in the class X (default 1)
---@field b? integer the least number in the other class, Y (default 1)
---@field side? horo.Side the class X, as vertices, an attribute's key or { key = value }; needed unless a = b
---@field limit? integer stop past this many maximal ones, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice

---The complete subgraphs of a bipartite graph, with at least `a` vertices of X and `b` of Y, that lie in no
---larger one. They come in the lexicographic order of all their vertices.
---
---Source: Zhang and others, On Finding Bicliques in Bipartite Graphs, 2014.
---
---Cost: O(n m) for each maximal biclique of any size.
---```lua
---print(#horo.clustering.maximal_bicliques(horo.datasets.load "davis", { a = 3, b = 3 }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.maximal_bicliques
---@return { x: integer[], y: integer[] }[]
function horo.clustering.maximal_bicliques(graph, options) end

---@class horo.options.clustering.maximal_cliques
---@field k? integer the least number of vertices in a clique (default 1)
---@field limit? integer stop past this many maximal cliques, or 50 times as many vertices in all (default 1000000)
---@field weights? false weights are never used; this silences the notice

---The cliques of at least `k` vertices that lie in no larger one: ascending lists, in lexicographic order.
---
---Source: Eppstein, Löffler and Strash, Listing All Maximal Cliques in Sparse Graphs in Near-Optimal Time, 2010.
---
---Cost: O(d n 3^(d/3)) for degeneracy d.
---```lua
---graph = horo.datasets.load "karate"
---cliques = horo.clustering.maximal_cliques(graph, { k = 5 })
---print(#cliques, table.concat(cliques[1], " "))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.maximal_cliques
---@return integer[][]
function horo.clustering.maximal_cliques(graph, options) end

---@class horo.options.clustering.modularity
---@field resolution? number multiplies the edges expected by chance (default 1)
---@field weights? boolean weights are strengths and cannot be negative, unless this is false (default true)
---@field directed? boolean false reads a digraph as undirected (default true)

---The share of edges inside communities, less the share that chance would put there.
---
---Source: Newman and Girvan, Finding and Evaluating Community Structure in Networks, 2004.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.modularity(graph, clustering))
---```
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? horo.options.clustering.modularity
---@return number
function horo.clustering.modularity(graph, clustering, options) end

---@class horo.options.clustering.natural_community
---@field alpha? number|string|horo.Rational larger gives smaller communities (default 1)
---@field ties? "one"|"all" "all" adds the tied best at once, and drops all harmful members at once (default "one")
---@field keep_seed? boolean never drop the vertex that a community grew from (default false)
---@field weights? boolean false says that weights are meant to be ignored

---Grows a set from one vertex. Its fitness is twice the edges inside it, over its sum of degrees to the power
---alpha. The neighbour that raises that most joins, and members that lower it leave, until no neighbour helps.
---The vertex itself may leave.
---
---Source: Lancichinetti, Fortunato and Kertész, Detecting the Overlapping and Hierarchical Community Structure
---in Complex Networks, 2009.
---
---Cost: O(s^2) at worst for s members and neighbours.
---```lua
---graph = horo.datasets.load "karate"
---members, fitness = horo.clustering.natural_community(graph, 17)
---print(fitness, table.unpack(members))
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.options.clustering.natural_community
---@return integer[] members ascending
---@return number fitness
function horo.clustering.natural_community(graph, vertex, options) end

---A clustering from lists of vertices; from a label for each vertex, or the key of an attribute that holds them;
---or from a clustering of a graph that has all of this one's names. It is a partition if each vertex is in one
---community, and otherwise a cover.
---
---Cost: O(n + the lists' size).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.new(graph, "club"))
---print(horo.clustering.new(horo.generate.path(5), { { 1, 2, 3 }, { 3, 4, 5 } }))
---```
---@param graph horo.Graph
---@param communities horo.Vertex[][]|table<horo.Vertex, string|number>|horo.Vector|string|horo.Clustering
---@return horo.Clustering
function horo.clustering.new(graph, communities) end

---Normalised mutual information, 2 I / (H(a) + H(b)), from 0 to 1.
---
---Source: Danon, Díaz-Guilera, Duch and Arenas, Comparing Community Structure Identification, 2005.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.nmi(clustering, horo.clustering.new(graph, "club")))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function horo.clustering.nmi(a, b) end

---The omega index: how often a pair of vertices shares equally many communities in both covers, corrected for
---chance. On partitions it is `ari`.
---
---Source: Collins and Dent, Omega: A General Formulation of the Rand Index of Cluster Recovery Suitable for
---Non-disjoint Solutions, 1988.
---
---Cost: Quadratic only in the number of different sets of memberships within a community.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.omega(horo.clustering.fitness(graph), clustering))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function horo.clustering.omega(a, b) end

---@class horo.options.clustering.overlap_matrix
---@field limit? integer the most sets to accept (default 2000)

---How many vertices each two sets share, with their sizes on the diagonal: the clique overlap matrix. It is for
---display, as percolation does without it.
---
---Source: Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community Structure of Complex Networks
---in Nature and Society, 2005.
---
---Cost: O(sets × their total size).
---```lua
---graph = horo.datasets.load "karate"
---rows = horo.clustering.overlap_matrix(horo.clustering.maximal_cliques(graph, { k = 4 }))
---print(table.unpack(rows[1]))
---```
---@param sets horo.Vertex[][]
---@param options? horo.options.clustering.overlap_matrix
---@return integer[][] rows
function horo.clustering.overlap_matrix(sets, options) end

---@class horo.options.clustering.overlapping_nmi
---@field variant? "max"|"lfk" whose normalisation to use (default "max")

---NMI for covers, from 0 to 1. On partitions neither variant equals `nmi`.
---
---Source: For "max", McDaid, Greene and Hurley, Normalized Mutual Information to Evaluate Overlapping Community
---Finding Algorithms, 2011; for "lfk", Lancichinetti, Fortunato and Kertész, Detecting the Overlapping and
---Hierarchical Community Structure in Complex Networks, 2009.
---
---Cost: That of listing the communities' overlaps.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.overlapping_nmi(horo.clustering.fitness(graph), clustering))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@param options? horo.options.clustering.overlapping_nmi
---@return number
function horo.clustering.overlapping_nmi(a, b, options) end

---@class horo.options.clustering.pair_betweenness
---@field horizon? integer count only the shortest paths of at most this many edges, ignoring weights; by default, all
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field max_degree? integer refuse a vertex with more neighbours; by default, 5000, or 30 for an exact split

---For each two neighbours u and w of a vertex, the weight of the shortest paths that run u-vertex-w, over
---ordered pairs of ends.
---
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007.
---
---Cost: O(n (n + m)) at worst.
---```lua
---graph = horo.datasets.load "karate"
---matrix, neighbors = horo.clustering.pair_betweenness(graph, 1)
---print(neighbors[1], neighbors[2], matrix[1][2])
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.options.clustering.pair_betweenness
---@return number[][] matrix symmetric, with a row and a column for each neighbour
---@return integer[] neighbors ascending
function horo.clustering.pair_betweenness(graph, vertex, options) end

---The correlation of the vertices' community numbers, once each community found has taken the number of its
---match in `correctly_placed`. Those without a match take the lowest numbers left.
---
---Cost: About O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.pearson(clustering, horo.clustering.new(graph, "club")))
---```
---@param found horo.Clustering
---@param truth horo.Clustering
---@return number correlation NaN if either has just one community
function horo.clustering.pearson(found, truth) end

---@class horo.options.clustering.read
---@field column? integer|string the position or heading of the labels, if there are several columns
---@field header? boolean whether the first row is one; by default, if it names no vertex
---@field separator? string of the fields, as for graph.read; by default, the file's
---@field skip_unknown? boolean leave out the rows of vertices that the graph lacks (default false)

---Reads what `clustering:write` wrote, or any table whose rows have a vertex's name and then its community. See
---docs/communities/results.md.
---
---Cost: O(file size).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---clustering:write "found.txt"
---print(horo.clustering.read(graph, "found.txt"))
---```
---@param graph horo.Graph
---@param path string
---@param options? horo.options.clustering.read
---@return horo.Clustering
function horo.clustering.read(graph, path, options) end

---@class horo.options.clustering.signal_distance
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---The Euclidean distance between the points of two vertices, from 0 to √2.
---
---Source: Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex Networks, 2008.
---
---Cost: O(tau (n + m)).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.signal_distance(graph, 1, 34))
---```
---@param graph horo.Graph
---@param u horo.Vertex
---@param v horo.Vertex
---@param options? horo.options.clustering.signal_distance
---@return number
function horo.clustering.signal_distance(graph, u, v, options) end

---@class horo.options.clustering.signal_similarity
---@field normalized? boolean scale it to length 1 (default true)
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---The signal that has reached each vertex from `v` after `tau` steps: row v of (A + I)^tau. It is scaled to
---length 1, which makes it the point of v, unless `normalized` is false.
---
---Source: Hu, Li, Zhang, Fan and Di, Community Detection by Signaling on Complex Networks, 2008.
---
---Cost: O(tau (n + m)).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.signal_similarity(graph, 1, { tau = 2 }))
---```
---@param graph horo.Graph
---@param v horo.Vertex
---@param options? horo.options.clustering.signal_similarity
---@return horo.Vector
function horo.clustering.signal_similarity(graph, v, options) end

---@class horo.options.clustering.silhouette
---@field squared? boolean compare squared distances (default true)
---@field tau? integer the steps that a signal takes (default 3)
---@field weights? boolean true lets an edge pass a signal in proportion to its weight (default false)

---How much nearer each vertex's point is to its own community than to the next, from -1 to 1, by squared
---distances unless `squared` is false.
---
---Source: Rousseeuw, Silhouettes: A Graphical Aid to the Interpretation and Validation of Cluster Analysis,
---1987.
---
---Cost: O(tau n (n + m)).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---mean, values = horo.clustering.silhouette(graph, clustering)
---print(mean, values:min())
---```
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? horo.options.clustering.silhouette
---@return number mean
---@return horo.Vector values by vertex
function horo.clustering.silhouette(graph, clustering, options) end

---@class horo.options.clustering.split_betweenness
---@field split? "greedy"|"exact" fuse groups of neighbours, or try every division (default "greedy")
---@field horizon? integer count only the shortest paths of at most this many edges, ignoring weights; by default, all
---@field weights? boolean weights are lengths and must be positive, unless this is false (default true)
---@field max_degree? integer refuse a vertex with more neighbours; by default, 5000, or 30 for an exact split

---Divides a vertex's neighbours in two so that the most pair betweenness runs between the sides, or nearly the
---most if the search is greedy.
---
---Source: Gregory, An Algorithm to Find Overlapping Community Structure in Networks, 2007.
---
---Cost: That of pair betweenness, plus about degree^2, or up to 2^degree if exact.
---```lua
---graph = horo.datasets.load "karate"
---betweenness, kept, moved = horo.clustering.split_betweenness(graph, 1)
---print(betweenness, #kept, #moved)
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.options.clustering.split_betweenness
---@return number betweenness 0 with fewer than two neighbours
---@return integer[] kept the side with the lowest neighbour
---@return integer[] moved the other
function horo.clustering.split_betweenness(graph, vertex, options) end

---@class horo.options.clustering.stability
---@field steps? integer of the walk; one gives modularity (default 1)
---@field weights? boolean weights are strengths, unless this is false (default true)

---Modularity for a random walk of `steps` steps, which favours larger communities as they grow.
---
---Source: Delvenne, Yaliraki and Barahona, Stability of Graph Communities across Time Scales, 2010.
---
---Cost: O(steps (n + m)) for each community at worst.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.stability(graph, clustering, { steps = 3 }))
---```
---@param graph horo.Graph
---@param clustering horo.Clustering a partition
---@param options? horo.options.clustering.stability
---@return number
function horo.clustering.stability(graph, clustering, options) end

---H(a | b) + H(b | a) in nats, a distance that is 0 between equal partitions.
---
---Source: Meilă, Comparing Clusterings by the Variation of Information, 2003.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.clustering.variation_of_information(clustering, horo.clustering.new(graph, "club")))
---```
---@param a horo.Clustering
---@param b horo.Clustering
---@return number
function horo.clustering.variation_of_information(a, b) end

---@class horo.options.clustering.voltage
---@field poles? horo.Vertex[]|horo.Vertex[][]|"distant"|"random" { high, low }, or pairs to vote (default "random")
---@field runs? integer how many random pairs vote (default 50)
---@field k? integer how many communities to look for (default 2)
---@field tolerance? number by what share a side may differ from n / k; by default, 0.2, or 0.5 if k is over 2
---@field threshold? number cut at this voltage, and not at the widest gap
---@field seed? integer of random poles; by default, the next from horo.seed
---@field weights? boolean weights are conductances and must be positive, unless this is false (default true)
---@field rounds? integer sweep this often from 0, as the survey does, in place of solving

---A partition into the two sides of the widest gap in the voltages, near the middle. By default `runs` random
---pairs of poles vote on it, and with `k` on that many communities. Of several components, one is divided and
---the others stay whole. The field `poles` lists the pairs, and one pair also gives `voltages`, `gap` and
---`threshold`.
---
---Source: Wu and Huberman, Finding Communities in Linear Time: A Physics Approach, 2004.
---
---Cost: That of `voltages`, for each pair.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.voltage(graph, { poles = { 1, 34 } }))
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.voltage
---@return horo.Clustering
function horo.clustering.voltage(graph, options) end

---@class horo.options.clustering.voltages
---@field exact? boolean answer with a list of rationals (default false)
---@field limit? integer the most vertices for `exact` (default 200)
---@field weights? boolean weights are conductances and must be positive, unless this is false (default true)
---@field rounds? integer sweep this often from 0, as the survey does, in place of solving

---The voltage of each vertex of a connected graph, when `high` is held at 1 and `low` at 0: the weighted mean of
---its neighbours' voltages.
---
---Source: Wu and Huberman, Finding Communities in Linear Time: A Physics Approach, 2004.
---
---Cost: By conjugate gradients, of O(n + m) for each round.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.voltages(graph, 1, 34))
---```
---@param graph horo.Graph
---@param high horo.Vertex
---@param low horo.Vertex
---@param options? horo.options.clustering.voltages
---@return horo.Vector|horo.Rational[]
function horo.clustering.voltages(graph, high, low, options) end

---@class horo.options.clustering.walk_distance
---@field steps? integer the length of a walk (default 4)
---@field weights? boolean weights are strengths, unless this is false (default true)

---Walktrap's distance r between two vertices or communities.
---
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---
---Cost: O(m steps).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.walk_distance(graph, 1, { 33, 34 }))
---```
---@param graph horo.Graph
---@param a horo.Vertex|horo.Vertex[]
---@param b horo.Vertex|horo.Vertex[]
---@param options? horo.options.clustering.walk_distance
---@return number
function horo.clustering.walk_distance(graph, a, b, options) end

---@class horo.options.clustering.walk_probabilities
---@field steps? integer the length of a walk (default 4)
---@field weights? boolean weights are strengths, unless this is false (default true)

---Where Walktrap's walk ends: each vertex's probability, from a random vertex of `start`.
---
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---
---Cost: O(m steps).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.walk_probabilities(graph, 1, { steps = 3 }))
---```
---@param graph horo.Graph
---@param start horo.Vertex|horo.Vertex[]
---@param options? horo.options.clustering.walk_probabilities
---@return horo.Vector
function horo.clustering.walk_probabilities(graph, start, options) end

---@class horo.options.clustering.walktrap
---@field cut? "modularity"|"eta" what `:cut()` goes by (default "modularity")
---@field memory? integer megabytes of walks to keep; with less, more are taken again (default 500)
---@field steps? integer the length of a walk (default 4)
---@field weights? boolean weights are strengths, unless this is false (default true)

---Keeps merging the two adjacent communities whose short random walks end most alike. A merge's height is its
---cost.
---
---Source: Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006.
---
---Cost: O(n m steps), and less if walks stay local.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.clustering.walktrap(graph, { steps = 4 }):cut())
---```
---@param graph horo.Graph
---@param options? horo.options.clustering.walktrap
---@return horo.Dendrogram tree with `sigma` and `eta` by merge; eta is nil after a cost of 0
function horo.clustering.walktrap(graph, options) end

---Well-known networks by name. docs/datasets.md lists them.
---@class horo.datasets
horo.datasets = {}

---Whether a dataset is on this machine, and if not, how to get it.
---
---Cost: O(files under HORO_DATA).
---```lua
---print(horo.datasets.available "karate")
---```
---@param name string
---@return boolean available
---@return string? advice
function horo.datasets.available(name) end

---@class horo.options.datasets.communities
---@field download? boolean fetch the files if they are missing (default false)

---The communities that a network's publisher recorded, for karate, football, polbooks or email-Eu-core. The
---clustering's `graph` is the network, which is found as by `load`.
---
---Cost: O(n + m).
---```lua
---print(horo.datasets.communities "karate")
---```
---@param name string
---@param options? horo.options.datasets.communities
---@return horo.Clustering
function horo.datasets.communities(name, options) end

---Where a dataset comes from, how to cite it, its terms of use, and the checksum of each of its files once
---unpacked. It need not be on this machine.
---
---Cost: O(datasets).
---```lua
---print(horo.datasets.info "karate")
---```
---@param name string
---@return horo.DatasetInfo
function horo.datasets.info(name) end

---Each dataset's name, size, whether it is on this machine, and whom to credit.
---
---Cost: O(files under HORO_DATA) for each dataset.
---```lua
---print(horo.datasets.list():head(3))
---```
---@return horo.Table
function horo.datasets.list() end

---@class horo.options.datasets.load
---@field download? boolean fetch the files if they are missing (default false)

---A network by name. "karate" and "davis" are built in. The others are looked for at any depth under the folder
---HORO_DATA, then in the user's cache, and are downloaded there only if asked.
---
---Cost: O(n + m).
---```lua
---print(horo.datasets.load "davis")
---```
---@param name string
---@param options? horo.options.datasets.load
---@return horo.Graph
function horo.datasets.load(name, options) end

---A point in hyperbolic space, of curvature -1, for each vertex. See docs/greedy.md and docs/likelihood.md.
---@class horo.embedding
horo.embedding = {}

---@class horo.options.embedding.greedy
---@field model? "disk"|"half_plane" the Poincaré disk in MPFR, or exact rationals (default "disk")
---@field bits? integer of the disk's coordinates; by default, as many as routing needs
---@field bounds? boolean false decides every comparison in long numbers: the same results, slowly (default true)
---@field root? horo.Vertex of the tree (default 1)
---@field tree? "min_depth"|"max_weight"|table<integer, horo.Vertex> or each vertex's parent (default "min_depth")
---@field weights? boolean they are never used; false silences the notice

---An embedding of a connected, undirected graph on which greedy routing always arrives. It embeds a spanning
---tree, level by level and in order of vertex.
---
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---
---Cost: The bits that it needs grow with the tree's depth and with its degrees; time and memory are n times
---those of one number of that size.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.embedding.greedy(graph, { root = 34, tree = "max_weight" }))
---```
---@param graph horo.Graph
---@param options? horo.options.embedding.greedy
---@return horo.Embedding
function horo.embedding.greedy(graph, options) end

---@class horo.options.embedding.hyperboloid
---@field graph? horo.Graph lets `distance` and `point` take the graph's names

---An embedding from coordinates on the hyperboloid: any x in R^D for each vertex, with x0 = sqrt(1 + |x|^2) left
---out, as `point` gives them.
---
---Cost: O(n D).
---```lua
---print(horo.embedding.hyperboloid({ { 0, 0 }, { 1, 0 }, { 0, 2 } }):distance(2, 3))
---```
---@param points number[][]
---@param options? horo.options.embedding.hyperboloid
---@return horo.Embedding
function horo.embedding.hyperboloid(points, options) end

---@class horo.options.embedding.likelihood
---@field temperature? number of the model, from 0.05 to 0.95 (default 0.7)
---@field sweeps? integer passes over all vertices for likelihood alone (default 20)
---@field repairs? integer further passes that favour greedy routing; 0 leaves them out (default 10)
---@field seed? integer of the search; by default, the next from horo.seed
---@field weights? boolean they are never used; false silences the notice

---A maximum-likelihood embedding of a connected graph in the hyperbolic plane. Greedy routing mostly succeeds on
---it if the graph is scale-free and clustered.
---
---Source: Boguñá, Papadopoulos and Krioukov, Sustaining the Internet with Hyperbolic Mapping, 2010.
---
---Cost: O(m + n log^2 n) for each pass.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.routing.evaluate(graph, horo.embedding.likelihood(graph)))
---```
---@param graph horo.Graph
---@param options? horo.options.embedding.likelihood
---@return horo.Embedding
function horo.embedding.likelihood(graph, options) end

---An embedding that `write` saved. It serves any graph with the same vertices.
---
---Cost: O(the file), and for a greedy embedding the cost of computing it.
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---embedding:write "karate.embedding"
---print(horo.embedding.read "karate.embedding")
---```
---@param path string
---@return horo.Embedding
function horo.embedding.read(path) end

---@class horo.options.embedding.rigel
---@field landmarks? integer the vertices from which the others are placed; by default, 8, or n if that is less
---@field dimension? integer of the space (default 10)
---@field seed? integer of the fit; by default, the next from horo.seed
---@field weights? boolean they are never used; false silences the notice

---The Rigel embedding of a connected graph, in which distance approximates the number of hops. Greedy routing
---may fail on it.
---
---Source: Zhao, Sala, Zheng and Zhao, 2011, arXiv:1107.5114.
---
---Cost: O(landmarks (n + m) + n dimension^2).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.embedding.rigel(graph, { dimension = 4 }):distance(1, 34))
---```
---@param graph horo.Graph
---@param options? horo.options.embedding.rigel
---@return horo.Embedding
function horo.embedding.rigel(graph, options) end

---@class horo.options.embedding.spanning_tree
---@field root? horo.Vertex of the tree (default 1)
---@field tree? "min_depth"|"max_weight"|table<integer, horo.Vertex> or each vertex's parent (default "min_depth")
---@field weights? boolean they are never used; false silences the notice

---A rooted spanning tree of a connected, undirected graph. In the one of minimum depth, a vertex's parent is its
---lowest neighbour one hop nearer the root. The one of maximum weight weighs each edge by its betweenness.
---
---Cost: O(n + m) for minimum depth, and O(n (n + m)) for maximum weight.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.embedding.spanning_tree(graph, { root = 34 }))
---```
---@param graph horo.Graph
---@param options? horo.options.embedding.spanning_tree
---@return horo.Tree
function horo.embedding.spanning_tree(graph, options) end

---Sweeps over a grid of parameters, and a script's command line. docs/experiments.md shows them at work.
---@class horo.experiment
horo.experiment = {}

---@class horo.options.experiment.options
---@field about? string what --help says the script does
---@field positional? string[] the options that bare words fill, in order; a list takes all the rest
---@field arguments? string[] the words to read; by default, the script's own `arg`

---Reads a script's options from its command line, as `--n 5000`, `--n=5000`, `--full`, `--no-full` or `--sizes
---10,20`. Each is declared by its default, which gives its type, or by a horo.Declaration. `--help` lists them
---and exits.
---
---Cost: O(arguments).
---```lua
---options = horo.experiment.options({ n = 1000, full = false }, { arguments = { "--n", "50" } })
---print(options.n, options.full)
---```
---@param declarations table<string, horo.Cell|horo.Cell[]|horo.Declaration>
---@param usage? horo.options.experiment.options
---@return table<string, any> values
function horo.experiment.options(declarations, usage) end

---@class horo.options.experiment.sweep
---@field run fun(p: table<string, horo.Cell>): horo.Row? given a cell's values, `seed` and `repeat`, its columns
---@field grid? table<string, horo.Cell[]|horo.Vector> the values of each parameter
---@field repeats? integer of each combination (default 1)
---@field seed? integer from which each cell's is made; by default, the last one given to horo.seed
---@field workers? integer processes, on each rank under MPI; by default, one per thread, or under MPI one
---@field journal? string a file that keeps the finished cells, so that another run resumes
---@field strict? boolean raise at the end if any cell failed (default false)

---Calls `run` in worker processes for each combination of the grid's values and each repeat, and returns a row
---for each: the parameters, `repeat`, `seed`, and then the columns that `run` returned. A cell that raises,
---exits or crashes is reported, and has the cause in `cell_error`. The rows depend on neither the workers nor
---the ranks, unless `run` keeps state between cells.
---
---Cost: O(cells), beside `run`.
---```lua
---runs = horo.experiment.sweep {
---  grid = { p = { 0.01, 0.1 } }, repeats = 3,
---  run = function(cell) return { edges = horo.generate.erdos_renyi({ n = 50, p = cell.p }).m } end,
---}
---print(runs:intervals())
---```
---@param description horo.options.experiment.sweep
---@return horo.Table
function horo.experiment.sweep(description) end

---Model graphs. None has loops or parallel edges, and a seed gives the same graph on every machine and in every
---release. docs/likelihood.md explains the hyperbolic model, and docs/communities/generators.md those with known
---communities.
---@class horo.generate
horo.generate = {}

---@class horo.options.generate.barabasi_albert
---@field n integer vertices
---@field m integer edges from each new vertex
---@field seed? integer fixes the graph; by default, the next from horo.seed

---Preferential attachment. It starts from a clique of m + 1 vertices, and each further vertex joins m earlier
---ones, chosen by degree.
---
---Source: Barabási and Albert, Emergence of Scaling in Random Networks, 1999.
---
---Cost: O(n + edges).
---```lua
---print(horo.generate.barabasi_albert { n = 1000, m = 3, seed = 1 })
---```
---@param model horo.options.generate.barabasi_albert
---@return horo.Graph
function horo.generate.barabasi_albert(model) end

---@class horo.options.generate.block_model
---@field sizes integer[] of the blocks, whose vertices come block by block
---@field p_in? number the probability of each edge inside a block
---@field p_out? number the probability of each edge between two blocks
---@field p? number[][] in place of those two, the probability from each block to each block
---@field directed? boolean whether to draw arcs (default false)
---@field seed? integer fixes the graph; by default, the next from horo.seed

---The stochastic block model: each pair is an edge with a probability set by its two blocks.
---
---Source: Holland, Laskey and Leinhardt, Stochastic Blockmodels: First Steps, 1983.
---
---Cost: Expected O(n + m).
---```lua
---blocks, truth = horo.generate.block_model { sizes = { 30, 20 }, p_in = 0.3, p_out = 0.02 }
---print(horo.clustering.modularity(blocks, truth))
---```
---@param model horo.options.generate.block_model
---@return horo.Graph graph
---@return horo.Clustering truth
function horo.generate.block_model(model) end

---Every pair of n vertices joined.
---
---Cost: O(n^2).
---```lua
---print(horo.generate.complete(5))
---```
---@param size horo.Size
---@return horo.Graph
function horo.generate.complete(size) end

---Vertices 1 to n in a ring, with n at least 3.
---
---Cost: O(n).
---```lua
---print(horo.generate.cycle(6))
---```
---@param size horo.Size
---@return horo.Graph
function horo.generate.cycle(size) end

---@class horo.options.generate.erdos_renyi
---@field n integer vertices
---@field p? number the probability of each edge
---@field m? integer the number of edges, in place of p
---@field directed? boolean whether to draw arcs (default false)
---@field seed? integer fixes the graph; by default, the next from horo.seed

---A uniform random graph: each pair is an edge with probability p, as in G(n, p), or there are exactly m edges,
---as in G(n, M).
---
---Source: Erdős and Rényi, On Random Graphs I, 1959.
---
---Cost: O(n + m).
---```lua
---print(horo.generate.erdos_renyi { n = 100, p = 0.05 })
---```
---@param model horo.options.generate.erdos_renyi
---@return horo.Graph
function horo.generate.erdos_renyi(model) end

---@class horo.options.generate.gaussian_knn
---@field preset? string "Adj1" to "Adj6", the thesis's networks; the other options overrule it
---@field sizes? integer[] of the classes, whose vertices come class by class
---@field centers? number[][] { x, y } for each class
---@field squared? boolean whether to square both coordinates of every point; by default, false, or the preset's
---@field k? integer how many nearest points each one is joined to (default 15)
---@field seed? integer fixes the graph; by default, the next from horo.seed

---Points in the plane, normal with variance 1 about their class's centre. Two are joined if either is among the
---other's k nearest.
---
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---
---Cost: Expected O(n (log n + k log k)).
---```lua
---print(horo.generate.gaussian_knn { sizes = { 20, 20 }, centers = { { 0, 0 }, { 5, 0 } }, k = 4 })
---```
---@param model horo.options.generate.gaussian_knn
---@return horo.Graph graph with the points in the attributes "x" and "y"
---@return horo.Clustering truth
function horo.generate.gaussian_knn(model) end

---@class horo.options.generate.grid
---@field rows integer how many
---@field columns integer how many

---A square lattice, numbered row by row.
---
---Cost: O(n).
---```lua
---print(horo.generate.grid { rows = 3, columns = 4 })
---```
---@param model horo.options.generate.grid
---@return horo.Graph
function horo.generate.grid(model) end

---@class horo.options.generate.hyperbolic
---@field n integer vertices
---@field degree? number the expected mean, at most (n - 1) / 2; by default, 10, or that if it is less
---@field gamma? number the exponent of the degrees' power law, from 2 to 20 (default 2.5)
---@field temperature? number from 0 to below 1; clustering falls as it rises (default 0)
---@field seed? integer fixes the graph; by default, the next from horo.seed

---Random points in a hyperbolic disk, the near ones joined, with their true embedding.
---
---Source: Krioukov, Papadopoulos, Kitsak, Vahdat and Boguñá, Hyperbolic Geometry of Complex Networks, 2010.
---
---Cost: Expected O(n log n + m).
---```lua
---model, points = horo.generate.hyperbolic { n = 200, degree = 6 }
---print(model.m, points:distance(1, 2))
---```
---@param model horo.options.generate.hyperbolic
---@return horo.Graph graph seldom connected
---@return horo.Embedding embedding the points
function horo.generate.hyperbolic(model) end

---@class horo.options.generate.lfr
---@field n integer vertices
---@field mu number the share of each vertex's edges that leave its community
---@field degree? number the mean; by default, 20, or less if n is below 200 or max_degree below 50
---@field max_degree? integer the greatest; by default, 2.5 times the mean
---@field gamma? number the exponent of the degrees' power law (default 2)
---@field beta? number the exponent of the sizes' power law (default 1)
---@field min_size? integer of a community; by default, the mean degree
---@field max_size? integer of a community; by default, twice max_degree
---@field seed? integer fixes the graph; by default, the next from horo.seed

---The LFR benchmark, in which degrees and community sizes follow power laws.
---
---Source: Lancichinetti, Fortunato and Radicchi, Benchmark Graphs for Testing Community Detection Algorithms,
---2008.
---
---Cost: O(n log n + m).
---```lua
---benchmark, truth = horo.generate.lfr { n = 500, mu = 0.2, seed = 1 }
---print(horo.clustering.nmi(horo.clustering.leiden(benchmark), truth))
---```
---@param model horo.options.generate.lfr
---@return horo.Graph graph
---@return horo.Clustering truth
function horo.generate.lfr(model) end

---Vertices 1 to n in a line.
---
---Cost: O(n).
---```lua
---print(horo.generate.path(5))
---```
---@param size horo.Size
---@return horo.Graph
function horo.generate.path(size) end

---Vertex 1 joined to the n - 1 others.
---
---Cost: O(n).
---```lua
---print(horo.generate.star(5):degree(1))
---```
---@param size horo.Size
---@return horo.Graph
function horo.generate.star(size) end

---@class horo.options.generate.tree
---@field n integer vertices
---@field children? integer under each vertex (default 2)

---A tree filled level by level from vertex 1.
---
---Cost: O(n).
---```lua
---print(horo.generate.tree { n = 13, children = 3 })
---```
---@param model horo.options.generate.tree
---@return horo.Graph
function horo.generate.tree(model) end

---@class horo.options.generate.watts_strogatz
---@field n integer vertices
---@field k integer the neighbours of each in the ring, an even number
---@field p number the probability of each change
---@field mode? "rewire"|"add" what a change is (default "rewire")
---@field seed? integer fixes the graph; by default, the next from horo.seed

---A small world: a ring in which each vertex has an even number k of neighbours. With probability p, mode
---"rewire" moves the far end of each edge, and mode "add" gives each vertex one more edge.
---
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---
---Cost: O(n k).
---```lua
---print(horo.metrics.clustering(horo.generate.watts_strogatz { n = 200, k = 6, p = 0.1 }))
---```
---@param model horo.options.generate.watts_strogatz
---@return horo.Graph
function horo.generate.watts_strogatz(model) end

---Hyperbolic space of curvature -1, in doubles. A point is a list of coordinates, in the Poincaré disk (or ball)
---or on the hyperboloid with x0 left out. Each function is O(dimension).
---@class horo.geometry
horo.geometry = {}

---The area of a circle: 4 pi sinh^2(r / 2).
---
---Cost: O(1).
---```lua
---print(horo.geometry.circle_area(2))
---```
---@param radius number
---@return number
function horo.geometry.circle_area(radius) end

---The length of a circle: 2 pi sinh r.
---
---Cost: O(1).
---```lua
---print(horo.geometry.circle_length(2))
---```
---@param radius number
---@return number
function horo.geometry.circle_length(radius) end

---The distance between two points of the disk.
---
---Cost: O(dimension).
---```lua
---print(horo.geometry.disk_distance({ 0, 0 }, { 0.5, 0 }))
---```
---@param z number[]
---@param w number[]
---@return number
function horo.geometry.disk_distance(z, w) end

---The distance between two points on the hyperboloid.
---
---Cost: O(dimension).
---```lua
---print(horo.geometry.hyperboloid_distance({ 1, 0 }, { 0, 1 }))
---```
---@param x number[]
---@param y number[]
---@return number
function horo.geometry.hyperboloid_distance(x, y) end

---The point of the disk for one on the hyperboloid. Past a radius of about 37 it rounds onto the rim.
---
---Cost: O(dimension).
---```lua
---print(table.unpack(horo.geometry.to_disk { 3, 4 }))
---```
---@param x number[]
---@return number[]
function horo.geometry.to_disk(x) end

---The point on the hyperboloid for one of the disk.
---
---Cost: O(dimension).
---```lua
---print(table.unpack(horo.geometry.to_hyperboloid { 0.5, 0 }))
---```
---@param z number[]
---@return number[]
function horo.geometry.to_hyperboloid(z) end

---Making and reading graphs. docs/files.md describes the formats.
---@class horo.graph
horo.graph = {}

---@class horo.options.graph.new
---@field n? integer vertices; by default, as many as `names` or `edges` need
---@field edges? horo.Edge[] kept as listed; if some have a weight, the others weigh 1
---@field directed? boolean whether the edges are arcs (default false)
---@field names? string[] by vertex; by default, the names in `edges` as they first appear
---@field attributes? table<string, (string|number)[]> by key, then by vertex

---A graph from a list of edges, each `{ u, v }` or `{ u, v, weight }`, by number or by name.
---
---Cost: O(n + m).
---```lua
---print(horo.graph.new { edges = { { "Ann", "Bo" }, { "Bo", "Cy", 2.5 } }, directed = true })
---```
---@param description horo.options.graph.new
---@return horo.Graph
function horo.graph.new(description) end

---@class horo.options.graph.read
---@field format? string "edgelist", "csv", "matrix", "graphml" and so on; by default, from the content and the name
---@field directed? boolean overrules the file
---@field weight? boolean|integer|string false for none, or the column or key that holds them
---@field repeats? horo.Repeats of a pair listed again; by default, "merge" in an edge list, else "keep"
---@field mixed? "once"|"both" how many arcs an undirected edge among directed ones gives (default "once")
---@field names? string the attribute that names the vertices, or "id" for the file's ids
---@field nodes? string a table of nodes, which gives the vertices their order and attributes
---@field header? boolean whether a table's first row is one; by default, from its words
---@field separator? string of a table's fields; " " is any run of spaces and tabs; by default, the file's
---@field comments? boolean false if a table's rows may start with # or %
---@field encoding? string of text that is not UTF-8; by default, Windows-1252
---@field coordinates? string|false a DIMACS .co or TNTP node file; by default, the one beside the network
---@field flows? string|false a TNTP flow file; by default, the one beside the network

---Reads a graph from a file of any common format, gzipped or not; "-" is standard input. A fault is reported
---with its line. See docs/files.md.
---
---Cost: O(file size).
---```lua
---graph = horo.datasets.load "karate"
---graph:write "karate.graphml"
---print(horo.graph.read "karate.graphml")
---```
---@param path string
---@param options? horo.options.graph.read
---@return horo.Graph
function horo.graph.read(path, options) end

---Numbers that describe a whole graph. Distances are over the pairs that a path joins. docs/measures.md defines
---them.
---@class horo.metrics
horo.metrics = {}

---@class horo.options.metrics.assortativity
---@field by? string|any[]|horo.Vector values by vertex, or an attribute's key; by default, the degrees
---@field weights? boolean they are never used; false silences the notice

---The correlation, from -1 to 1, between the degrees at the two ends of an edge; on a digraph, out at the tail
---and in at the head. `by` gives other numbers, or strings, which are classes. NaN if the ends cannot differ.
---
---Source: Newman, Mixing Patterns in Networks, 2003.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.assortativity(graph), horo.metrics.assortativity(graph, { by = "club" }))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.assortativity
---@return number
function horo.metrics.assortativity(graph, options) end

---@class horo.options.metrics.average_path_length
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The mean distance between different vertices; NaN if no path joins any.
---
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.average_path_length(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.average_path_length
---@return number
---@return horo.SketchReport? sketch only if one was used
function horo.metrics.average_path_length(graph, options) end

---@class horo.options.metrics.clustering
---@field weights? boolean they are never used; false silences the notice

---The mean of the local clustering coefficient over all vertices; NaN without any.
---
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---
---Cost: O(m^1.5).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.clustering(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.clustering
---@return number
function horo.metrics.clustering(graph, options) end

---@class horo.options.metrics.degree_distribution
---@field mode? horo.Mode on a digraph, which arcs count (default "all")

---The share of vertices that have each degree. Entry k is for degree k, from 0 to the greatest, so `#` and
---`ipairs` cover the degrees from 1.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---shares = horo.metrics.degree_distribution(graph)
---print(shares[2], #shares)
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.degree_distribution
---@return table<integer, number>
function horo.metrics.degree_distribution(graph, options) end

---The edges over the pairs of different vertices, which are ordered on a digraph. Loops and parallel edges
---count, so it can exceed 1. NaN below two vertices.
---
---Cost: O(1).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.density(graph))
---```
---@param graph horo.Graph
---@return number
function horo.metrics.density(graph) end

---@class horo.options.metrics.diameter
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The greatest distance; 0 without edges. It is exact, by bounds on the eccentricities.
---
---Source: Takes and Kosters, Determining the Diameter of Small World Networks, 2011.
---
---Cost: Often O(n + m), and at worst O(n m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.diameter(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.diameter
---@return number
function horo.metrics.diameter(graph, options) end

---@class horo.options.metrics.distance_distribution
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The share of pairs at each distance from 1. With lengths, entry k is for the distances above k - 1 steps and
---up to k, and the step comes second.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(table.unpack((horo.metrics.distance_distribution(graph))))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.distance_distribution
---@return number[]
---@return number|horo.SketchReport|nil the step of lengths, or the report of a sketch
function horo.metrics.distance_distribution(graph, options) end

---@class horo.options.metrics.effective_diameter
---@field share? number of the pairs (default 0.9)
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The distance within which 90% of the pairs lie, or another `share`, interpolated between hops; NaN without
---pairs.
---
---Source: Leskovec, Kleinberg and Faloutsos, Graphs over Time, 2005.
---
---Cost: O(n (n + m)) at worst, or O(n + m) for each round of a sketch, as for centrality.shells.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.effective_diameter(graph, { share = 0.95 }))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.effective_diameter
---@return number
---@return horo.SketchReport? sketch only if one was used
function horo.metrics.effective_diameter(graph, options) end

---@class horo.options.metrics.local_clustering
---@field weights? boolean they are never used; false silences the notice

---For each vertex, the share of pairs of its neighbours that are joined; 0 if it has fewer than two.
---
---Source: Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998.
---
---Cost: O(m^1.5).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.local_clustering(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.local_clustering
---@return horo.Vector
function horo.metrics.local_clustering(graph, options) end

---@class horo.options.metrics.radius
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The least eccentricity, which is 0 if some vertex reaches no other. It is exact, by bounds, as the diameter
---is.
---
---Cost: Often O(n + m), and at worst O(n m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.radius(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.radius
---@return number
function horo.metrics.radius(graph, options) end

---@class horo.options.metrics.shell_sizes
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The number of vertices at each number of hops from `vertex`, from 1.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(table.unpack(horo.metrics.shell_sizes(graph, 1)))
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@param options? horo.options.metrics.shell_sizes
---@return integer[]
function horo.metrics.shell_sizes(graph, vertex, options) end

---@class horo.options.metrics.summary
---@field method? "exact"|"fm"|"hll" of counting; by default, "exact", but "hll" for hops past 100,000 vertices
---@field bitmaps? integer of "fm"; see docs/measures.md#sketches (default 64)
---@field registers? integer of "hll", a power of two (default 256)
---@field calibrate? boolean use each vertex's true degree and component; by default, only "hll" does
---@field initial? integer[] each vertex's one bitmap, to replay an example of "fm"
---@field seed? integer of a sketch; by default, the next from horo.seed
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The usual first look at a network, as named numbers: sizes, degrees, components, triangles and distances. Its
---distances come from one pass, which a sketch makes on a large graph, and then the diameter and the radius are
---left out.
---
---Cost: That of centrality.shells, and O(m^1.5) for the rest.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.summary(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.summary
---@return table<string, number>
function horo.metrics.summary(graph, options) end

---@class horo.options.metrics.transitivity
---@field weights? boolean they are never used; false silences the notice

---The global clustering coefficient: the share of all pairs of edges at a vertex that a third edge closes; NaN
---if there are none.
---
---Source: Newman, The Structure and Function of Complex Networks, 2003.
---
---Cost: O(m^1.5).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.transitivity(graph))
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.transitivity
---@return number
function horo.metrics.transitivity(graph, options) end

---@class horo.options.metrics.triangles
---@field weights? boolean they are never used; false silences the notice

---The triangles at each vertex of the simple, undirected graph; a third of the sum is their number.
---
---Source: Chiba and Nishizeki, Arboricity and Subgraph Listing Algorithms, 1985.
---
---Cost: O(m^1.5).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.metrics.triangles(graph):sum() / 3)
---```
---@param graph horo.Graph
---@param options? horo.options.metrics.triangles
---@return horo.Vector
function horo.metrics.triangles(graph, options) end

---Figures, drawn by gnuplot. A chart takes a list of series with the figure's options beside them, and costs
---O(points). docs/figures.md shows them at work.
---@class horo.plot
horo.plot = {}

---@class horo.options.plot.bars
---@field categories? string[] their names; by default, the series' x
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---Bars from zero, with the series side by side in each category.
---
---Cost: O(points).
---```lua
---horo.plot.bars({ { y = { 3, 5 }, label = "ours" }, categories = { "small", "large" } }):save "bars.svg"
---```
---@param description horo.options.plot.bars
---@return horo.Figure
function horo.plot.bars(description) end

---@class horo.options.plot.decision_graph
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---Each vertex by its rank and its separation, with the seeds marked and named.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---horo.plot.decision_graph(horo.clustering.decision_graph(graph)):save "decision.svg"
---```
---@param decision { x: horo.Vector, y: horo.Vector, seeds: integer[] } from clustering.decision_graph
---@param options? horo.options.plot.decision_graph
---@return horo.Figure
function horo.plot.decision_graph(decision, options) end

---@class horo.options.plot.dendrogram
---@field cut? boolean|integer mark the default cut, or that with this many communities (default false)
---@field heights? boolean draw merges at their heights, and not level by level; by default, if they rise
---@field leaves? integer of a larger tree, only the top is drawn, down to about this many (default 120)
---@field labels? boolean name the leaves if there is room (default true)
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A dendrogram, which may be a forest and have multiway steps.
---
---Cost: O(n log n + m).
---```lua
---graph = horo.datasets.load "karate"
---dendrogram = horo.clustering.greedy_modularity(graph)
---horo.plot.dendrogram(dendrogram, { cut = true }):save "dendrogram.svg"
---```
---@param tree horo.Dendrogram
---@param options? horo.options.plot.dendrogram
---@return horo.Figure
function horo.plot.dendrogram(tree, options) end

---@class horo.options.plot.disk
---@field view? "disk"|"polar" in "polar", distance from the middle is the hyperbolic radius (default "disk")
---@field center? horo.Vertex the vertex in the middle; by default, the origin
---@field size? horo.Numbers|string a vertex's area, by vertex; or the key of such an attribute
---@field color? horo.Numbers|string[]|string|horo.Clustering numbers get a colour bar, and strings are categories
---@field size_label? string what the legend calls the sizes
---@field color_label? string what the legend calls the colours
---@field legend? boolean whether to draw one (default true)
---@field labels? boolean|horo.Vertex[] the vertices whose names are shown (default false)
---@field route? horo.Vertex[] drawn on top
---@field arrows? boolean whether arcs have heads; by default, on a digraph of up to 500 arcs
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A graph in the hyperbolic plane, with geodesic edges: the Poincaré disk, or the polar view. The embedding has
---two dimensions.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---horo.plot.disk(graph, embedding, { color = "club" }):save "disk.svg"
---```
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.options.plot.disk
---@return horo.Figure
function horo.plot.disk(graph, embedding, options) end

---@class horo.options.plot.graph
---@field layout? number[][] { x, y } for each vertex; by default, force-directed
---@field seed? integer of the force-directed layout; by default, the next from horo.seed
---@field size? horo.Numbers|string a vertex's area, by vertex; or the key of such an attribute
---@field color? horo.Numbers|string[]|string|horo.Clustering numbers get a colour bar, and strings are categories
---@field size_label? string what the legend calls the sizes
---@field color_label? string what the legend calls the colours
---@field legend? boolean whether to draw one (default true)
---@field labels? boolean|horo.Vertex[] the vertices whose names are shown (default false)
---@field route? horo.Vertex[] drawn on top
---@field arrows? boolean whether arcs have heads; by default, on a digraph of up to 500 arcs
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A graph with straight edges. The default layout is force-directed, and ignores weights and directions.
---
---Source: Hu, Efficient and High Quality Force-Directed Graph Drawing, 2005.
---
---Cost: About O(n log n + m).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---scores = horo.centrality.betweenness(graph)
---horo.plot.graph(graph, { color = clustering, size = scores, labels = true }):save "karate.svg"
---```
---@param graph horo.Graph
---@param options? horo.options.plot.graph
---@return horo.Figure
function horo.plot.graph(graph, options) end

---@class horo.options.plot.heatmap
---@field rows? (string|number)[] their names; by default, 1, 2, ...
---@field columns? (string|number)[] their names; by default, 1, 2, ...
---@field range? number[] { low, high } of the colours; by default, that of the values
---@field values? boolean write each in its cell; by default, if all fit
---@field color_label? string what the colour bar calls them
---@field legend? boolean whether to draw the colour bar (default true)
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A matrix as coloured cells, with its first row on top. The options may also stand beside the rows. Past 250
---rows or columns, blocks of cells show their mean.
---
---Cost: O(cells).
---```lua
---horo.plot.heatmap({ { 1, 0.3 }, { 0.3, 1 } }, { rows = { "a", "b" } }):save "heat.svg"
---```
---@param matrix horo.Numbers[] NaN leaves a cell white
---@param options? horo.options.plot.heatmap
---@return horo.Figure
function horo.plot.heatmap(matrix, options) end

---@class horo.options.plot.histogram
---@field logx? boolean the bins then grow by a constant factor (default false)
---@field xrange? number[] { low, high }; by default, from the data
---@field bins? integer how many; by default, from the values
---@field density? boolean scale each series to an area of 1 (default false)
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---How many values fall in each bin, which all series share. A series is a list or vector, or { x = values, label
---= ... }.
---
---Cost: O(points).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---horo.plot.histogram({ scores, xlabel = "betweenness" }):save "histogram.svg"
---```
---@param description horo.options.plot.histogram
---@return horo.Figure
function horo.plot.histogram(description) end

---@class horo.options.plot.isochrones
---@field levels? horo.Time[] ascending travel times; by default, round ones that take in all that is reached
---@field mode? "out"|"in" trips from the vertex, or to it (default "out")
---@field layout? number[][] { x, y } for each vertex; by default, the attributes x and y, or else force-directed
---@field latitude? number in degrees, if x and y are longitude and latitude
---@field crop? boolean show only the coloured part (default false)
---@field legend? boolean whether to draw one (default true)
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---How far one gets from a vertex in given times, on the map.
---
---Cost: One search, and O(n + m).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---horo.plot.isochrones(network, "home", "8:00"):save "reach.svg"
---```
---@param network horo.Network
---@param vertex horo.Vertex
---@param time horo.Time of departure; or with `mode = "in"`, the deadline
---@param options? horo.options.plot.isochrones
---@return horo.Figure
function horo.plot.isochrones(network, vertex, time, options) end

---@class horo.options.plot.lines
---@field logx? boolean whether the x axis is logarithmic (default false)
---@field xrange? number[] { low, high }; by default, from the data
---@field axes? boolean false leaves a bare drawing, to the same scale both ways (default true)
---@field clock? number x is shown as clock times, and this many seconds make one of its units
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---Curves, each with its own colour, dashes and marker.
---
---Cost: O(points).
---```lua
---horo.plot.lines({ { x = { 1, 2, 3 }, y = { 1, 4, 9 }, label = "n²" }, xlabel = "n" }):save "lines.svg"
---```
---@param description horo.options.plot.lines
---@return horo.Figure
function horo.plot.lines(description) end

---@class horo.options.plot.panels
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content
---@field [integer] horo.Figure the figures
---@field columns? integer of panels (default 2)

---Several figures on one page, row by row.
---
---Cost: O(panels).
---```lua
---figure = horo.plot.lines { { 1, 4, 9, 16 }, xlabel = "n", ylabel = "square" }
---graph = horo.datasets.load "karate"
---horo.plot.panels({ figure, horo.plot.graph(graph), title = "karate" }):save "panels.svg"
---```
---@param description horo.options.plot.panels
---@return horo.Figure
function horo.plot.panels(description) end

---@class horo.options.plot.profile
---@field routes? boolean false draws one plain curve (default true)
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---The delay of a trip against its departure time, with a look for each best route; or a plain curve for each of
---several profiles.
---
---Cost: That of `profile:routes()`.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profile = network:profile("home", "work")
---horo.plot.profile(profile):save "day.svg"
---```
---@param profile horo.Profile|{ [1]: horo.Profile, label: string? }[]
---@param options? horo.options.plot.profile
---@return horo.Figure
function horo.plot.profile(profile, options) end

---@class horo.options.plot.scatter
---@field logx? boolean whether the x axis is logarithmic (default false)
---@field xrange? number[] { low, high }; by default, from the data
---@field axes? boolean false leaves a bare drawing, to the same scale both ways (default true)
---@field clock? number x is shown as clock times, and this many seconds make one of its units
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---Points, each series with its own colour and marker.
---
---Cost: O(points).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---horo.plot.scatter({ { x = horo.centrality.degree(graph), y = scores } }):save "scatter.svg"
---```
---@param description horo.options.plot.scatter
---@return horo.Figure
function horo.plot.scatter(description) end

---@class horo.options.plot.search_space
---@field layout? number[][] { x, y } for each vertex; by default, the attributes x and y, or else force-directed
---@field latitude? number in degrees, if x and y are longitude and latitude
---@field crop? boolean show only the coloured part (default false)
---@field legend? boolean whether to draw one (default true)
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A route on the map, with the vertices that its search settled.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---horo.plot.search_space(graph, horo.routing.search_space(graph, 17, 27)):save "search.svg"
---```
---@param roads horo.Graph|horo.Network
---@param space horo.SearchSpace from routing.search_space or network:search_space
---@param options? horo.options.plot.search_space
---@return horo.Figure
function horo.plot.search_space(roads, space, options) end

---@class horo.options.plot.silhouette
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A bar for each vertex's silhouette, grouped by community and sorted within each.
---
---Cost: O(n log n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---mean, values = horo.clustering.silhouette(graph, clustering)
---horo.plot.silhouette(clustering, values, { title = ("mean %.2f"):format(mean) }):save "silhouette.svg"
---```
---@param clustering horo.Clustering a partition
---@param values horo.Numbers by vertex
---@param options? horo.options.plot.silhouette
---@return horo.Figure
function horo.plot.silhouette(clustering, values, options) end

---A study's claims, tables and figures on one page, with their files beside it. docs/reports.md shows it at
---work.
---@class horo.report
horo.report = {}

---@class horo.options.report.new
---@field title string of the page
---@field folder string for index.html and the files that it links to; made if it is missing
---@field command? string what repeats the run; by default, the script with its arguments

---An empty report. Text that is added to it stays text on the page.
---
---Cost: O(1).
---```lua
---print(horo.report.new { title = "Karate", folder = "karate-report" })
---```
---@param description horo.options.report.new
---@return horo.Report
function horo.report.new(description) end

---Shortest paths, and sending packets by local knowledge alone. See docs/timedep/queries.md and docs/greedy.md.
---@class horo.routing
horo.routing = {}

---@class horo.options.routing.distances
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")

---The distance from `source` to each vertex, or math.huge where no path leads.
---
---Source: Dijkstra, A Note on Two Problems in Connexion with Graphs, 1959.
---
---Cost: O(n + m), times log n with weights.
---```lua
---graph = horo.datasets.load "karate"
---print(horo.routing.distances(graph, 1))
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param options? horo.options.routing.distances
---@return horo.Vector
function horo.routing.distances(graph, source, options) end

---@class horo.options.routing.evaluate
---@field pairs? integer|"all" how many random pairs, or every ordered pair (default "all")
---@field seed? integer of the pairs; by default, the next from horo.seed
---@field rescue? boolean free a stuck packet by gravity-pressure routing, so that it arrives (default false)
---@field weights? boolean they are never used; false silences the notice

---Routes a packet between every two different vertices, or between random pairs.
---
---Cost: O(n + m) for each different target, plus the hops.
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---print(horo.routing.evaluate(graph, embedding, { pairs = 100 }))
---```
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param options? horo.options.routing.evaluate
---@return horo.RoutingResult
function horo.routing.evaluate(graph, embedding, options) end

---@class horo.options.routing.parametric
---@field max_pieces? integer more are refused (default 1000000)
---@field slopes horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all
---@field intercepts? horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all; by default, the weights
---@field from horo.Exact the least value of the parameter
---@field to horo.Exact the greatest
---@field exact? boolean answer in rationals (default false)

---The least cost of a path, for every x in a range, where an edge costs slope x + intercept. It is computed
---exactly. See docs/timedep/theory.md.
---
---Source: Eisner and Severance, Mathematical Techniques for Efficient Record Segmentation in Large Shared
---Databases, 1976.
---
---Cost: About two searches for each piece.
---```lua
---roads = horo.graph.new { edges = { { 1, 2, 10 }, { 2, 3, 5 }, { 1, 3, 30 } } }
---print(horo.routing.parametric(roads, 1, 3, { slopes = { 4, 0, 0 }, from = 0, to = 20 }))
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.options.routing.parametric|horo.Costs
---@return horo.Envelope? nil if no path leads there
function horo.routing.parametric(graph, source, target, options) end

---@class horo.options.routing.planar_multi_source
---@field layout? number[][] { x, y } for each vertex, with straight edges; by default, the attributes x and y
---@field columns? integer the layout of a grid with so many columns, numbered row by row from the top
---@field rotation? horo.Vertex[][] each vertex's neighbours, clockwise
---@field outer? horo.Vertex[] { u, v }: the outer face is on the left of the way from u to v
---@field rule? "least_slack"|"leafmost"|"rootmost" the last two take O(n) a pivot (default "least_slack")
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)

---The shortest-path trees of all vertices on the outer face of a planar graph. See docs/timedep/planar.md.
---
---Source: Klein, Multiple-Source Shortest Paths in Planar Graphs, 2005.
---
---Cost: Time O((n + m) log n), and O(n) space for all the trees.
---```lua
---print(horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 }))
---```
---@param graph horo.Graph
---@param options? horo.options.routing.planar_multi_source
---@return horo.PlanarTrees
function horo.routing.planar_multi_source(graph, options) end

---The root that takes load off `vertex` in a greedy embedding: a vertex farthest from it, and of those the
---lowest.
---
---Source: The NTUA thesis on load in hyperbolic space.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(horo.embedding.greedy(graph, { root = horo.routing.relieve(graph, 1) }))
---```
---@param graph horo.Graph
---@param vertex horo.Vertex
---@return integer root for embedding.greedy
function horo.routing.relieve(graph, vertex) end

---@class horo.options.routing.route
---@field rescue? boolean free a stuck packet by gravity-pressure routing, so that it arrives (default false)
---@field weights? boolean they are never used; false silences the notice

---Greedy routing of one packet: it steps to the neighbour nearest the target, ties to the lowest, while that is
---strictly nearer than where it is.
---
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---
---Cost: The degrees along the path, and O(n + m) to rescue.
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---path, delivered = horo.routing.route(graph, embedding, 17, 27)
---print(delivered, table.unpack(path))
---```
---@param graph horo.Graph
---@param embedding horo.Embedding
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.options.routing.route
---@return integer[] path from the source to the target, or to where the packet stuck
---@return boolean delivered
function horo.routing.route(graph, embedding, source, target, options) end

---@class horo.options.routing.search_space
---@field method? "dijkstra"|"bidirectional"|"astar"|"alt"|"bidirectional_alt" of search (default "dijkstra")
---@field stop? "sum"|"meeting" the rule that ends a bidirectional search (default "sum")
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")
---@field landmarks? integer of "alt" (default 16)
---@field potential? number[]|horo.Vector of "astar", by vertex; by default, the straight line at top speed

---A query with all that it settled, for plot.search_space.
---
---Cost: That of the query.
---```lua
---graph = horo.datasets.load "karate"
---space = horo.routing.search_space(graph, 17, 27, { method = "bidirectional" })
---print(space.length, #space.forward, #space.backward)
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.options.routing.search_space
---@return horo.SearchSpace
function horo.routing.search_space(graph, source, target, options) end

---@class horo.options.routing.shortcut_probability
---@field tree_degree number of the tree's vertices
---@field mean_degree number of the graph's
---@field levels integer of the tree
---@field level integer of the vertex

---The chance that a vertex at `level` of a tree with `levels` levels and degree `tree_degree` has an edge off
---the tree that a packet can use, in a graph of `mean_degree`. It is least at the root, which is level 1.
---
---Source: The NTUA thesis on load in hyperbolic space, equation 5.8.
---
---Cost: O(1).
---```lua
---print(horo.routing.shortcut_probability { tree_degree = 3, mean_degree = 6, levels = 5, level = 2 })
---```
---@param model horo.options.routing.shortcut_probability
---@return number
function horo.routing.shortcut_probability(model) end

---@class horo.options.routing.shortest_path
---@field method? "dijkstra"|"bidirectional"|"astar"|"alt"|"bidirectional_alt" of search (default "dijkstra")
---@field stop? "sum"|"meeting" the rule that ends a bidirectional search (default "sum")
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")
---@field landmarks? integer of "alt" (default 16)
---@field potential? number[]|horo.Vector of "astar", by vertex; by default, the straight line at top speed

---One shortest path, with its ends; or nil and math.huge if there is none. See docs/timedep/queries.md.
---
---Source: Dijkstra, A Note on Two Problems in Connexion with Graphs, 1959; Goldberg and Harrelson, Computing the
---Shortest Path: A* Search Meets Graph Theory, 2005.
---
---Cost: The first query on a graph takes O(n + m), and ALT's first takes two whole searches per landmark. Later
---ones cost what they touch.
---```lua
---graph = horo.datasets.load "karate"
---path, length = horo.routing.shortest_path(graph, 17, 27)
---print(length, table.unpack(path))
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.options.routing.shortest_path
---@return integer[]? path
---@return number length
---@return integer settled how many vertices the search settled
function horo.routing.shortest_path(graph, source, target, options) end

---@class horo.options.routing.shortest_paths
---@field paths? boolean false leaves the paths out (default true)
---@field method? "dijkstra"|"bidirectional"|"astar"|"alt"|"bidirectional_alt" of search (default "dijkstra")
---@field stop? "sum"|"meeting" the rule that ends a bidirectional search (default "sum")
---@field weights? boolean weights are lengths and must not be negative, unless this is false (default true)
---@field mode? horo.Mode on a digraph, which way paths lead from a vertex; "all" ignores directions (default "out")
---@field landmarks? integer of "alt" (default 16)

---Answers many shortest-path queries at once, on all threads.
---
---Cost: That of routing.shortest_path for each.
---```lua
---graph = horo.datasets.load "karate"
---answers = horo.routing.shortest_paths(graph, { { 1, 34 }, { 17, 27 } })
---print(answers[1].length, answers[2].length)
---```
---@param graph horo.Graph
---@param list horo.Vertex[][] of { source, target }
---@param options? horo.options.routing.shortest_paths
---@return horo.ShortestPath[]
function horo.routing.shortest_paths(graph, list, options) end

---Comparing and summarising scores. Each function takes lists or vectors of finite numbers, and a correlation
---with a constant is NaN.
---@class horo.stats
horo.stats = {}

---@class horo.options.stats.confidence_interval
---@field confidence? number above 0 and below 1 (default 0.95)

---The confidence interval of the mean, by Student's t. It reaches `margin` either way, which is NaN for one
---value.
---
---Source: Student, The Probable Error of a Mean, 1908.
---
---Cost: O(n log n).
---```lua
---print(horo.stats.confidence_interval({ 4.1, 3.9, 4.4, 4.0 }, { confidence = 0.99 }))
---```
---@param values horo.Numbers
---@param options? horo.options.stats.confidence_interval
---@return { mean: number, margin: number, low: number, high: number }
function horo.stats.confidence_interval(values, options) end

---Kendall's tau-b, which allows for ties; NaN if either side is constant.
---
---Cost: O(n log n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(horo.stats.kendall_tau(scores, horo.centrality.degree(graph)))
---```
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
function horo.stats.kendall_tau(a, b) end

---The least-squares line y = slope * x + intercept.
---
---Cost: O(n).
---```lua
---print(horo.stats.linear_fit({ 1, 2, 3 }, { 2.1, 3.9, 6 }))
---```
---@param x horo.Numbers
---@param y horo.Numbers
---@return { slope: number, intercept: number, r_squared: number }
function horo.stats.linear_fit(x, y) end

---Pearson's correlation; NaN if either side is constant.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(horo.stats.pearson(scores, horo.centrality.degree(graph)))
---```
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
function horo.stats.pearson(a, b) end

---Fits P(k) = A * k^B + C by least squares, in linear scale, over every k from 1 to the greatest degree K, and
---gives rmse = sqrt(SSE / (K - 3)). A large K alone makes that small, so it is a weak test of a power law. See
---docs/methods.md#the-power-law-fit.
---
---Source: The NTUA thesis on load in hyperbolic space.
---
---Cost: O(K).
---```lua
---print(horo.stats.power_law_fit(horo.generate.barabasi_albert { n = 500, m = 1 }))
---```
---@param distribution horo.Graph|horo.Numbers a graph, or P(k) for k = 1, 2, ...
---@return { A: number, B: number, C: number, rmse: number }
function horo.stats.power_law_fit(distribution) end

---Top-k precision: the share of the k highest by `a` that are among the k highest by `b`, with ties going to the
---lowest index.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(horo.stats.precision_at(scores, horo.centrality.degree(graph), 5))
---```
---@param a horo.Numbers
---@param b horo.Numbers
---@param k integer from 1 to n
---@return number
function horo.stats.precision_at(a, b, k) end

---Spearman's rank correlation, with tied values at their mean rank; NaN if either side is constant.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(horo.stats.spearman(scores, horo.centrality.degree(graph)))
---```
---@param a horo.Numbers
---@param b horo.Numbers
---@return number
function horo.stats.spearman(a, b) end

---Location and spread of one or more values.
---
---Cost: O(n log n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(horo.stats.summary(scores))
---```
---@param values horo.Numbers
---@return horo.Summary
function horo.stats.summary(values) end

---Tables of results, which print aligned and save for spreadsheets, notes and papers. docs/figures.md shows them
---at work.
---@class horo.table
horo.table = {}

---@class horo.options.table.new
---@field columns? string[] their names; by default, the rows' keys in alphabetical order
---@field rows? horo.Row[] each a list, or by column name
---@field formats? table<string, string> how to show a column's numbers, such as "%.2f"

---A table from rows that are lists, or that go by column name.
---
---Cost: O(cells).
---```lua
---print(horo.table.new { columns = { "n", "time" }, rows = { { 10, 0.25 } }, formats = { time = "%.1f" } })
---```
---@param description horo.options.table.new
---@return horo.Table
function horo.table.new(description) end

---One row per vertex: its name in the column "name", then the given columns in alphabetical order.
---
---Cost: O(cells).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(horo.table.of(graph, { betweenness = scores, community = clustering }):head(3))
---```
---@param graph horo.Graph
---@param columns table<string, horo.Vector|horo.Cell[]|horo.Clustering> each by vertex
---@return horo.Table
function horo.table.of(graph, columns) end

---@class horo.options.table.read
---@field separator? string "," ";" "\t" "|", or " " for any run of spaces and tabs; by default, the file's
---@field header? boolean false if the first row is data; the columns are then column1, column2, ... (default true)
---@field text? true|string[] the columns to keep as text, or all
---@field decimal? "."|"," the decimal mark; by default, the one that the column's numbers have
---@field encoding? string of text that is not UTF-8; by default, Windows-1252

---Reads CSV or TSV as spreadsheets, R and pandas save it, gzipped or not; "-" is standard input. A column holds
---numbers, or booleans, if all of its cells are such, and otherwise text. See docs/files.md#tables-of-data.
---
---Cost: O(file size).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---results:save "results.csv"
---print(horo.table.read "results.csv")
---```
---@param path string
---@param options? horo.options.table.read
---@return horo.Table
function horo.table.read(path, options) end

---Shortest paths where an arc's delay depends on when it is entered. docs/timedep/README.md explains the
---queries, profiles, files and figures.
---@class horo.timedep
horo.timedep = {}

---@class horo.options.timedep.from_graph
---@field period? number the units of time in a day; 86,400 makes them seconds (default 86400)
---@field scale? number the time that a weight of 1 takes; by default, 1, and a minute on a TNTP network
---@field traffic? number multiplies every flow (default 1)
---@field pattern? horo.Time[][] `{ time of day, share of the peak flow }`, ascending; by default, two rush hours
---@field weights? boolean false gives every edge a weight of 1 (default true)
---@field exact? boolean whether to compute in rationals, on the same delays (default false)
---@field seed? integer of the flows that are drawn; by default, the next from horo.seed

---A network whose arcs are the graph's edges, slower in a morning and an evening rush hour, by the formula of
---the Bureau of Public Roads. Weights are the delays without traffic. A TNTP network brings its own flows and
---coefficients; other flows are drawn. Edge e of an undirected graph gives arcs e and m + e.
---
---Source: Bureau of Public Roads, Traffic Assignment Manual, 1964.
---
---Cost: O(n + m log n).
---```lua
---town = horo.timedep.from_graph(horo.generate.grid { rows = 5, columns = 5 }, { scale = 60 })
---print(town:clock((town:earliest_arrival(1, 25, "8:10"))))
---```
---@param graph horo.Graph
---@param options? horo.options.timedep.from_graph
---@return horo.Network
function horo.timedep.from_graph(graph, options) end

---@class horo.options.timedep.from_parametric
---@field samples? horo.Exact[] values of the parameter; by default, the middle of each piece
---@field slopes horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all
---@field intercepts? horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all; by default, the weights
---@field from horo.Exact the least value of the parameter
---@field to horo.Exact the greatest
---@field exact? boolean whether the network computes in rationals (default true)

---A network with linear arcs in which leaving at each sample takes a path that is best for that value of the
---parameter. The graph must be layered.
---
---Source: Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---
---Cost: O(m) operations for each sample and each piece.
---```lua
---layered, costs = horo.timedep.hard_graph { w = 2, h = 2 }
---print((horo.timedep.from_parametric(layered, 1, layered.n, costs)))
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.options.timedep.from_parametric|horo.Costs
---@return horo.Network
---@return horo.Conversion
function horo.timedep.from_parametric(graph, source, target, options) end

---@class horo.options.timedep.hard_graph
---@field w integer the branching factor
---@field h integer the depth of the recursion
---@field max_arcs? integer a larger graph is refused (default 2000000)
---@field max_centers? integer and so is one with more centres (default 2000000)

---The layered graph G(w, h), from vertex 1 to the last. It has O(3^h h w) vertices, yet each of w^h values of
---the parameter, the centres, has a best path of its own that wins by at least 1.
---
---Source: Mulmuley and Shah, A Lower Bound for the Shortest Path Problem, 2001.
---
---Cost: O(arcs + centres) operations on rationals.
---```lua
---hard, costs, centers = horo.timedep.hard_graph { w = 2, h = 3 }
---print(#centers, #horo.routing.parametric(hard, 1, hard.n, costs).pieces)
---```
---@param options horo.options.timedep.hard_graph
---@return horo.Graph with the attributes layer and row
---@return horo.Costs
---@return horo.Rational[] centers
function horo.timedep.hard_graph(options) end

---@class horo.options.timedep.hard_network
---@field exact? boolean whether the network computes in rationals (default true)
---@field w integer the branching factor
---@field h integer the depth of the recursion
---@field max_arcs? integer a larger graph is refused (default 2000000)
---@field max_centers? integer and so is one with more centres (default 2000000)

---The graph G(w, h) of `hard_graph` as a network with linear arcs, in which leaving at each centre takes that
---centre's path.
---
---Source: Mulmuley and Shah, A Lower Bound for the Shortest Path Problem, 2001.
---
---Cost: That of timedep.hard_graph, and of timedep.from_parametric with w^h samples.
---```lua
---print((horo.timedep.hard_network { w = 2, h = 2 }))
---```
---@param options horo.options.timedep.hard_network
---@return horo.Network
---@return horo.Conversion
function horo.timedep.hard_network(options) end

---@class horo.options.timedep.layered_graph
---@field max_arcs? integer a larger result is refused (default 2000000)
---@field slopes horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all
---@field intercepts? horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all; by default, the weights
---@field from horo.Exact the least value of the parameter
---@field to horo.Exact the greatest
---@field exact? boolean answer in rationals (default false)

---The layered form of a graph with parametric costs. Vertex 1 is the source and the last is the target. Between
---them lie n - 2 copies of the vertices, joined by the arcs and by stays that cost nothing.
---
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---
---Cost: Time and space O(n (n + m)).
---```lua
---print((horo.timedep.layered_graph(horo.generate.cycle(4), 1, 3, { slopes = 1, from = 0, to = 1 })))
---```
---@param graph horo.Graph
---@param source horo.Vertex
---@param target horo.Vertex
---@param options horo.options.timedep.layered_graph|horo.Costs
---@return horo.Graph with the attributes layer and origin
---@return horo.Costs
function horo.timedep.layered_graph(graph, source, target, options) end

---@class horo.options.timedep.layered_network
---@field max_arcs? integer a larger result is refused (default 2000000)

---The layered form of a network, numbered as by `layered_graph`. Its profile from vertex 1 to the last is that
---from the source to the target.
---
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---
---Cost: Time and space O(n (n + points)).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(horo.timedep.layered_network(network, "home", "work"))
---```
---@param network horo.Network
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.options.timedep.layered_network
---@return horo.Network with the attributes layer and origin
function horo.timedep.layered_network(network, source, target, options) end

---@class horo.options.timedep.link
---@field from? horo.Time the start of a window; by default, wherever the result is not constant
---@field to? horo.Time its end; by default, likewise

---The delay of `f` and then `g`: f(t) + g(t + f(t)), in minimal form. `f` must be FIFO.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(horo.timedep.link(pwl, horo.timedep.pwl { { 3, 4 }, { 6, 1 } }))
---```
---@param f horo.Pwl
---@param g horo.Pwl
---@param options? horo.options.timedep.link
---@return horo.Pwl
function horo.timedep.link(f, g, options) end

---@class horo.options.timedep.minimum
---@field from? horo.Time the start of a window; by default, wherever the result is not constant
---@field to? horo.Time its end; by default, likewise

---The lesser of two functions at each time, in minimal form.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(horo.timedep.minimum(pwl, horo.timedep.pwl { { 0, 3 } }))
---```
---@param f horo.Pwl
---@param g horo.Pwl
---@param options? horo.options.timedep.minimum
---@return horo.Pwl
function horo.timedep.minimum(f, g, options) end

---@class horo.options.timedep.network
---@field n? integer vertices; by default, as many as `names` or `arcs` need
---@field arcs? horo.Arc[] each with its points `{ time, delay }`, or a constant delay
---@field names? string[] by vertex; by default, the names in `arcs` as they first appear
---@field attributes? table<string, (string|number)[]> by key, then by vertex; maps use `x` and `y`
---@field zones? horo.Vertex[] where a route may start or end, but not pass through
---@field period? horo.Time after which all delays repeat
---@field exact? boolean whether to compute in rationals (default false)
---@field waiting? boolean whether travellers may wait at a vertex, so that arcs need not be FIFO (default false)
---@field unit? number the seconds in one unit of time

---A network from a list of arcs.
---
---Cost: O(n + m + points).
---```lua
---print(horo.timedep.network { arcs = { { "a", "b", { { 0, 1 }, { 4, 5 } } }, { "b", "c", 2 } } })
---```
---@param description horo.options.timedep.network
---@return horo.Network
function horo.timedep.network(description) end

---@class horo.options.timedep.prime_network
---@field j integer the number of choices
---@field bypass? horo.Time the delay of going round a prime (default 0)
---@field to? horo.Time the last departure (default 1)

---An exact network whose 2^j paths from vertex 1 to the last all have different slopes. At vertex 2 i - 1 one
---may take an arc that multiplies the time by the i-th prime, or go through vertex 2 i with the delay `bypass`.
---Every path is linear for departures from 0 to `to`.
---
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013, Figure 2.6.
---
---Cost: O(j) operations.
---```lua
---primes = horo.timedep.prime_network { j = 3, bypass = 2, to = 5 }
---print(primes:profile(1, primes.n, { to = 5 }).delay)
---```
---@param options horo.options.timedep.prime_network
---@return horo.Network
function horo.timedep.prime_network(options) end

---@class horo.options.timedep.probe
---@field epsilon horo.Time the error that is allowed, as a share above 0 and below 1
---@field from? horo.Time the start of the window, which a Lua function needs
---@field to? horo.Time its end, likewise
---@field exact? boolean whether a Lua function takes and returns rationals
---@field inverse? fun(arrival: horo.Number): horo.Number the latest t with t + f(t) <= arrival
---@field form? "thesis"|"fhs" "fhs" has the shorter steps of Foschini, Hershberger and Suri (default "thesis")
---@field split? "midpoint"|"tangents" where to probe a stretch; "tangents" often needs fewer (default "midpoint")
---@field max_probes? integer more are refused (default 1000000)

---A function between (1 - epsilon) f and f, for an f that is concave and positive.
---
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---
---Cost: O(log R / epsilon * log(length / (epsilon min f))) probes, where R is its greatest value over its least.
---```lua
---chords, work = horo.timedep.probe(math.sqrt, { from = 1, to = 100, epsilon = 0.05 })
---print(chords(50), work.probes)
---```
---@param f horo.Probed|horo.Pwl|horo.Profile
---@param options horo.options.timedep.probe
---@return horo.Pwl
---@return { probes: integer, samples: horo.Number[][] } work the points that were stored, straight runs included
function horo.timedep.probe(f, options) end

---@class horo.options.timedep.pwl
---@field [integer] horo.Time[] the points
---@field exact? boolean whether to compute in rationals; by default, if a number is a rational
---@field period? horo.Time after which the function repeats

---A piecewise linear function from its points `{ time, value }`, by ascending time. Two at one time are a jump.
---By default it is exact if a number is a rational.
---
---Cost: O(points).
---```lua
---print(horo.timedep.pwl { { 0, 1 }, { 4, 5 }, exact = true }(2))
---```
---@param description horo.options.timedep.pwl
---@return horo.Pwl
function horo.timedep.pwl(description) end

---@class horo.options.timedep.read
---@field format? "csv"|"tpgr"|"tntp" of the file; by default, from the extension
---@field period? horo.Time after which all delays repeat; by default, the file's
---@field unit? number the seconds in one unit of time
---@field exact? boolean whether to compute in rationals; by default, as the file says
---@field waiting? boolean whether travellers may wait at a vertex; by default, as the file says
---@field coordinates? string|false a TNTP node file; by default, the one beside the network
---@field flows? string|false a TNTP flow file; by default, the one beside the network
---@field scale? number the time that a weight of 1 takes; by default, 1, and a minute on a TNTP network
---@field traffic? number multiplies every flow (default 1)
---@field pattern? horo.Time[][] `{ time of day, share of the peak flow }`, ascending; by default, two rush hours
---@field weights? boolean false gives every edge a weight of 1 (default true)
---@field seed? integer of the flows that are drawn; by default, the next from horo.seed

---Reads a table of `from,to,time,delay` or a TPGR file, gzipped or not; the options overrule the file. A TNTP
---network gets its traffic, and takes its options, as in `from_graph`.
---
---Cost: O(file size).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---network:write "town.csv"
---print(horo.timedep.read "town.csv")
---```
---@param path string
---@param options? horo.options.timedep.read
---@return horo.Network
function horo.timedep.read(path, options) end

---@class horo.options.timedep.simplify
---@field epsilon? horo.Time the error that is allowed, as a share of the value (default 0)
---@field absolute? horo.Time an error allowed in addition, whatever the value (default 0)
---@field side? "above"|"below"|"both" of the function, on which the result may lie (default "above")
---@field upper? horo.Pwl|horo.Profile in place of a tolerance: the result lies between the function and this
---@field fifo? boolean whether to make the result FIFO, which may add points (default false)
---@field from? horo.Time the start of a window; by default, the function's
---@field to? horo.Time its end; by default, the function's

---The function of fewest pieces that stays in a tunnel around `f`. A periodic function keeps its period, and for
---that its value at 0, unless a window is given.
---
---Source: Imai and Iri, An Optimal Algorithm for Approximating a Piecewise Linear Function, 1986.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print((horo.timedep.simplify(pwl, { epsilon = 0.5 })))
---```
---@param f horo.Pwl|horo.Profile
---@param options horo.options.timedep.simplify
---@return horo.Pwl
---@return horo.Number[][][] windows the segment across the tunnel on which each corner lies, as two points
function horo.timedep.simplify(f, options) end

---From a file of tweets to its terms and its network of mentions. It follows Katanos, Clustering Methods for
---Community Detection in Complex Networks, chapter 6. docs/tweets.md describes the files.
---@class horo.tweets
horo.tweets = {}

---@class horo.options.tweets.frequency
---@field terms? string[] words or phrases to count
---@field by? "hour"|"day"|"week"|"month"|nil the period; by default, the shortest of which at most 120 cover the tweets

---For each period, the number of tweets, and of those that have each term. By default a period is the shortest
---of which at most 120 cover the tweets.
---
---Cost: O(text + periods).
---```lua
---file = assert(io.open("floods.csv", "w"))
---file:write "date,username,text\n2018-03-01,account1,Flood @account2\n"
---file:write("2018-03-02,account2,@account3 the flood is rising\n"):close()
---tweets = horo.tweets.read "floods.csv"
---print(horo.tweets.frequency(tweets, { terms = { "flood" }, by = "day" }))
---```
---@param list horo.Tweets
---@param options? horo.options.tweets.frequency
---@return horo.Table
---@return string by
function horo.tweets.frequency(list, options) end

---@class horo.options.tweets.network
---@field authors_only? boolean leaves out the accounts that wrote none of these tweets (default false)
---@field names? "screen_name"|"id" what names a vertex, where both are known (default "screen_name")

---The network of mentions. Its vertices have the attributes account_id, screen_name and tweets.
---
---Source: Katanos, Clustering Methods for Community Detection in Complex Networks.
---
---Cost: O(mentions).
---```lua
---file = assert(io.open("floods.csv", "w"))
---file:write "date,username,text\n2018-03-01,account1,Flood @account2\n"
---file:write("2018-03-02,account2,@account3 the flood is rising\n"):close()
---tweets = horo.tweets.read "floods.csv"
---giant, steps = horo.tweets.network(tweets)
---print(giant)
---print(steps)
---```
---@param list horo.Tweets
---@param options? horo.options.tweets.network
---@return horo.Graph giant the largest component, simple and undirected
---@return horo.Table steps the counts after each filter, and each step from there to `giant`
---@return horo.Graph whole every account, with an arc from the author for each mention
function horo.tweets.network(list, options) end

---@class horo.options.tweets.read
---@field keywords? string[] keeps the tweets that have one of these words or phrases
---@field from? string the first day or moment to keep
---@field to? string the last day or moment to keep
---@field exclude? (string|integer)[] the ids of tweets to leave out
---@field retweets? boolean whether they count (default true)
---@field zone? string of dates that name none, of `from` and `to`, and of periods; by default, UTC
---@field date_order? "dmy"|"mdy"|"ymd" of dates such as 01/02/18; by default, the one that fits the file
---@field columns? table<string, string|false> a CSV file's headings, by field
---@field separator? string of a CSV file's fields
---@field keep_unmatched? boolean whether accounts known only by id may stand beside ones known only by name

---The tweets in a file of JSON lines, a JSON array or CSV, gzipped or not; "-" is standard input. Each is kept
---once, if it passes the filters.
---
---Cost: O(file size) time; of the others, only ids and accounts take memory.
---```lua
---file = assert(io.open("floods.csv", "w"))
---file:write("username,text\naccount1,Flood @account2\naccount2,Sunshine\n"):close()
---print(horo.tweets.read("floods.csv", { keywords = { "flood" } }))
---```
---@param path string
---@param options? horo.options.tweets.read
---@return horo.Tweets
function horo.tweets.read(path, options) end

---@class horo.options.tweets.terms
---@field places? string[] are counted apart
---@field stop_words? string[] are not counted
---@field language? "english"|"italian"|"none" whose stop words are added to those (default "english")

---How often each word and each place appears, and in how many tweets, commonest first.
---
---Cost: O(text).
---```lua
---file = assert(io.open("floods.csv", "w"))
---file:write "date,username,text\n2018-03-01,account1,Flood @account2\n"
---file:write("2018-03-02,account2,@account3 the flood is rising\n"):close()
---tweets = horo.tweets.read "floods.csv"
---print((horo.tweets.terms(tweets, { stop_words = { "rising" } })))
---```
---@param list horo.Tweets
---@param options? horo.options.tweets.terms
---@return horo.Table terms
---@return horo.Table places
function horo.tweets.terms(list, options) end

---A binary float of any length. It takes the operators of a rational, and rounds to nearest at the length of the
---longer bigfloat. See docs/numbers.md.
---@class horo.BigFloat
---@field bits integer
---@operator add: horo.BigFloat
---@operator sub: horo.BigFloat
---@operator mul: horo.BigFloat
---@operator div: horo.BigFloat
---@operator pow: horo.BigFloat
---@operator unm: horo.BigFloat
local BigFloat = {}

---The absolute value.
---
---Cost: O(bits).
---```lua
---long = horo.bigfloat("2.5", 100)
---print((-long):abs())
---```
---@return horo.BigFloat
function BigFloat:abs() end

---The inverse hyperbolic cosine, correctly rounded; NaN below 1.
---
---Cost: Many multiplications of its length, in MPFR.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:acosh())
---```
---@return horo.BigFloat
function BigFloat:acosh() end

---The least whole number that is not below it: an integer, or a bigfloat if it is too large.
---
---Cost: O(bits).
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:ceil())
---```
---@return integer|horo.BigFloat
function BigFloat:ceil() end

---The hyperbolic cosine, correctly rounded.
---
---Cost: Many multiplications of its length, in MPFR.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:cosh())
---```
---@return horo.BigFloat
function BigFloat:cosh() end

---Whether it is exactly `other`. Lua's == is always false against a plain number.
---
---Cost: That of comparing two long numbers.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:equals(2.5))
---```
---@param other horo.Real
---@return boolean
function BigFloat:equals(other) end

---The exponential, correctly rounded.
---
---Cost: Many multiplications of its length, in MPFR.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:exp())
---```
---@return horo.BigFloat
function BigFloat:exp() end

---The greatest whole number that is not above it: an integer, or a bigfloat if it is too large.
---
---Cost: O(bits).
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:floor())
---```
---@return integer|horo.BigFloat
function BigFloat:floor() end

---Decimal text, rounded to `digits` significant digits and laid out as by "%g".
---
---Cost: That of converting its bits to decimal.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:sqrt():format(20))
---```
---@param digits? integer by default, enough for `horo.bigfloat` to read back the same value
---@return string
function BigFloat:format(digits) end

---The natural logarithm, correctly rounded; NaN below 0.
---
---Cost: Many multiplications of its length, in MPFR.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:log())
---```
---@return horo.BigFloat
function BigFloat:log() end

---The hyperbolic sine, correctly rounded.
---
---Cost: Many multiplications of its length, in MPFR.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:sinh())
---```
---@return horo.BigFloat
function BigFloat:sinh() end

---The square root, correctly rounded; NaN below 0.
---
---Cost: A few multiplications of its length.
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:sqrt())
---```
---@return horo.BigFloat
function BigFloat:sqrt() end

---The nearest float.
---
---Cost: O(bits).
---```lua
---long = horo.bigfloat("2.5", 100)
---print(long:tonumber())
---```
---@return number
function BigFloat:tonumber() end

---Communities of the vertices or the edges of a graph. They are numbered from 1, in the lexicographic order of
---their ascending vertices. See docs/communities/results.md.
---@class horo.Clustering
---@field kind "partition"|"cover"|"edges"
---@field count integer
---@field graph horo.Graph
---@field method? string
---@field names? string[] by community, if it was made from labels; they all differ
---@field [string] any what the method adds, as its help says
local Clustering = {}

---The vertices of each community, ascending; of an edge partition, the ends of its edges. The lists are new, and
---the caller's to change.
---
---Cost: O(their size).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---for _, members in ipairs(clustering:communities()) do print(table.concat(members, " ")) end
---```
---@return integer[][]
function Clustering:communities() end

---Of a partition, each vertex's community. Of a cover, a list of them for each vertex. Of an edge partition,
---each edge's community, or 0 if it has none.
---
---Cost: O(n + the communities' size), or O(m) for edges.
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(clustering:membership()[34])
---```
---@return horo.Vector|integer[][]
function Clustering:membership() end

---The number of vertices in each community.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(table.unpack(clustering:sizes()))
---```
---@return integer[]
function Clustering:sizes() end

---Writes a row for each member of each community: its name, a tab, and the community's name or number. An edge
---partition has a row for each edge, with both ends. .gz compresses.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---clustering:write "communities.txt"
---```
---@param path string
function Clustering:write(path) end

---Nested communities, as the merges that make them. Any level can be cut.
---@class horo.Dendrogram
---@field graph horo.Graph
---@field method string
---@field merges integer[][] bottom up, each as any leaf of each of the two groups; a forest has fewer
---@field heights number[] by merge; they need not rise
---@field joint table<integer, boolean> whether merge i is one level with merge i + 1
---@field leaves? integer[] the vertex of each leaf, if vertices have copies; cuts are then covers
---@field least integer the fewest communities that a cut can have
---@field most integer the most
---@field weights? boolean whether the modularity of a level uses weights
---@field directed? boolean whether it uses directions
---@field resolution? number of that modularity; 1 by default
---@field best? integer the count that `cut` takes by default, if modularity is not to choose it
---@field [string] any what the method adds, as its help says
local Dendrogram = {}

---The level with `count` communities. By default, that of highest modularity, and of tied ones that with the
---fewest communities.
---
---Cost: O((n + m) log n).
---```lua
---graph = horo.datasets.load "karate"
---dendrogram = horo.clustering.greedy_modularity(graph)
---print(dendrogram:cut().count, dendrogram:cut(2).count)
---```
---@param count? integer
---@return horo.Clustering
function Dendrogram:cut(count) end

---Every level that can be cut, from the finest up. The leaves have no height, and neither covers nor a graph
---without edges have a modularity.
---
---Cost: O((n + m) log n).
---```lua
---graph = horo.datasets.load "karate"
---dendrogram = horo.clustering.greedy_modularity(graph)
---for _, level in ipairs(dendrogram:levels()) do print(level.count, level.modularity) end
---```
---@return { count: integer, height: number?, modularity: number? }[]
function Dendrogram:levels() end

---A point in hyperbolic space for each vertex.
---@class horo.Embedding
---@field n integer
---@field dimension integer
---@field model "hyperboloid"|"disk"|"half_plane"
---@field bits? integer of each coordinate; nil if they are exact
local Embedding = {}

---The hyperbolic distance, accurate for near points far from the origin too.
---
---Cost: O(dimension).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---print(embedding:distance(1, 34))
---```
---@param u horo.Vertex
---@param v horo.Vertex
---@return number
function Embedding:distance(u, v) end

---Online insertion: the greedy embedding of `graph`, which is the embedded graph with more edges or vertices, as
---`with_edges` gives it. No point moves; if the new ones need more bits, all are computed afresh with those.
---
---Source: Cvetkovski and Crovella, Hyperbolic Embedding and Routing for Dynamic Graphs, 2009.
---
---Cost: O(n + m), and the cost of the new points.
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---print(embedding:extend(graph:with_edges { { 1, "newcomer" } }))
---```
---@param graph horo.Graph
---@return horo.Embedding
function Embedding:extend(graph) end

---The stored coordinates of a vertex, with every bit: numbers on the hyperboloid, bigfloats in the disk, and
---rationals in the half-plane.
---
---Cost: O(their size).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---print(table.unpack(embedding:point(34)))
---```
---@param v horo.Vertex
---@return number[]|horo.BigFloat[]|horo.Rational[]
function Embedding:point(v) end

---@class horo.options.embedding.polar
---@field center? horo.Vertex the vertex from which to look; by default, the origin

---Where each vertex of a plane lies as seen from the origin, or from the vertex `center`.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---radii, angles = embedding:polar { center = 34 }
---print(radii[1], angles[1])
---```
---@param options? horo.options.embedding.polar
---@return horo.Vector radii hyperbolic distances
---@return horo.Vector angles in radians, from -pi to pi
function Embedding:polar(options) end

---The spanning tree of a greedy embedding.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---print(embedding:tree())
---```
---@return horo.Tree
function Embedding:tree() end

---Saves every bit, with the vertices' names. A name that ends in .gz is compressed.
---
---Cost: O(n dimension).
---```lua
---graph = horo.datasets.load "karate"
---embedding = horo.embedding.greedy(graph)
---embedding:write "karate.embedding.gz"
---```
---@param path string
function Embedding:write(path) end

---The least cost of a path as a function of the parameter. Call it to evaluate it.
---@class horo.Envelope
---@field pieces horo.EnvelopePiece[] from left to right, with falling slopes
---@field searches integer
local Envelope = {}

---A best path at x; at a breakpoint, that of the piece to its right.
---
---Cost: O(log pieces).
---```lua
---roads = horo.graph.new { edges = { { 1, 2, 10 }, { 2, 3, 5 }, { 1, 3, 30 } } }
---envelope = horo.routing.parametric(roads, 1, 3, { slopes = { 4, 0, 0 }, from = 0, to = 20 })
---print(table.unpack((envelope:path(10))))
---```
---@param x horo.Exact
---@return integer[] path
---@return integer[] edges
function Envelope:path(x) end

---Both ends and every breakpoint, as a list of { x, cost }.
---
---Cost: O(pieces).
---```lua
---roads = horo.graph.new { edges = { { 1, 2, 10 }, { 2, 3, 5 }, { 1, 3, 30 } } }
---envelope = horo.routing.parametric(roads, 1, 3, { slopes = { 4, 0, 0 }, from = 0, to = 20 })
---for _, point in ipairs(envelope:points()) do print(point[1], point[2]) end
---```
---@return (number|horo.Rational)[][]
function Envelope:points() end

---Panels on a page, ready to be saved or shown.
---@class horo.Figure
---@field panels horo.Panel[]
---@field columns integer
---@field width number
---@field height number
---@field title? string above all panels
local Figure = {}

---@class horo.options.figure.save
---@field script? boolean leave the gnuplot script beside the figure (default false)

---Draws the figure as .svg, .png or .pdf, and returns it. With `script = true`, a file ending in .gp is left
---beside it: the gnuplot script, with the data inside, to edit and run again.
---
---Cost: A run of gnuplot, O(points).
---```lua
---figure = horo.plot.lines { { 1, 4, 9, 16 }, xlabel = "n", ylabel = "square" }
---figure:save("curve.pdf", { script = true })
---```
---@param path string
---@param options? horo.options.figure.save
---@return horo.Figure
function Figure:save(path, options) end

---Opens the figure in a window if there is a display, and otherwise draws it in the terminal. It does not wait
---for the window to close, and returns the figure. See docs/figures.md#showing-a-figure.
---
---Cost: A run of gnuplot, O(points).
---```lua
---figure = horo.plot.lines { { 1, 4, 9, 16 }, xlabel = "n", ylabel = "square" }
---figure:show()
---```
---@return horo.Figure
function Figure:show() end

---A graph, which may be directed and weighted, and have loops and parallel edges. It never changes: an edit
---returns a new one. On a digraph, `mode` is "out", "in" or "all".
---@class horo.Graph
---@field n integer vertices, numbered from 1
---@field m integer edges, numbered from 1 in the order of `edges`
---@field directed boolean
---@field weighted boolean
local Graph = {}

---Each vertex's value under `key`, with nil where it has none; or nil for an unknown key.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:attribute("club")[1])
---```
---@param key string
---@return table<integer, string|number>?
function Graph:attribute(key) end

---The keys that `attribute` and `edge_attribute` know.
---
---Cost: O(keys).
---```lua
---graph = horo.datasets.load "karate"
---print(table.unpack((graph:attributes())))
---```
---@return string[] vertex_keys
---@return string[] edge_keys
function Graph:attributes() end

---@class horo.options.graph.components
---@field mode? "weak"|"strong" "strong" follows directions (default "weak")

---The connected components: ascending lists, in order of first vertex. They ignore directions, unless the mode
---is "strong", and then the vertices of each all reach one another.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(#graph:components())
---```
---@param options? horo.options.graph.components
---@return integer[][]
function Graph:components(options) end

---@class horo.options.graph.degree
---@field mode? horo.Mode on a digraph, which arcs count (default "all")

---The number of edge ends at `v`, so a loop counts twice; on a digraph, in and out by default.
---
---Cost: O(1).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:degree(1, { mode = "out" }))
---```
---@param v horo.Vertex
---@param options? horo.options.graph.degree
---@return integer
function Graph:degree(v, options) end

---The edge of this number, from 1 to m.
---
---Cost: O(1).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:edge(1))
---```
---@param number integer
---@return integer u
---@return integer v
---@return number weight
function Graph:edge(number) end

---Each edge's value under `key`, with nil where it has none; or nil for an unknown key.
---
---Cost: O(m).
---```lua
---graph = horo.datasets.load "karate"
---flows = graph:with_edge_attribute("flow", horo.centrality.edge_betweenness(graph))
---print(flows:edge_attribute("flow")[1])
---```
---@param key string
---@return table<integer, string|number>?
function Graph:edge_attribute(key) end

---Iterates over `u, v, weight`. Without weights, each edge weighs 1.
---
---Cost: O(1) per edge.
---```lua
---for u, v, weight in horo.generate.path(3):edges() do print(u, v, weight) end
---```
---@return fun(): integer, integer, number
function Graph:edges() end

---@class horo.options.graph.giant
---@field mode? "weak"|"strong" "strong" follows directions (default "weak")

---The largest component; of equal ones, the first. Vertices keep their names and order, and are numbered afresh.
---
---Cost: O(n + m).
---```lua
---print(horo.generate.erdos_renyi({ n = 100, m = 80 }):giant())
---```
---@param options? horo.options.graph.giant
---@return horo.Graph
function Graph:giant(options) end

---The name of `v`. A graph made without names calls its vertices "1", "2" and so on.
---
---Cost: O(1).
---```lua
---print(horo.datasets.load("davis"):name(1))
---```
---@param v horo.Vertex
---@return string
function Graph:name(v) end

---@class horo.options.graph.neighbors
---@field mode? horo.Mode on a digraph, which arcs count (default "out")

---The far end of each edge at `v`, ascending; on a digraph, of the arcs out by default.
---
---Cost: O(degree).
---```lua
---graph = horo.datasets.load "karate"
---print(table.unpack(graph:neighbors(34, { mode = "all" })))
---```
---@param v horo.Vertex
---@param options? horo.options.graph.neighbors
---@return integer[]
function Graph:neighbors(v, options) end

---@class horo.options.graph.simplify
---@field combine? "min"|"max"|"sum" the weight of the edge that stands for several (default "min")

---Without loops, and with one edge per pair. That has the least of the pair's weights, which keeps distances,
---unless `combine` says otherwise; "sum" counts the edges of an unweighted graph.
---
---Cost: O(n + m).
---```lua
---print(horo.graph.new({ edges = { { 1, 2 }, { 1, 2 }, { 2, 2 } } }):simplify { combine = "sum" })
---```
---@param options? horo.options.graph.simplify
---@return horo.Graph
function Graph:simplify(options) end

---These vertices and the edges among them. Vertices keep their names and order, and are numbered afresh.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:subgraph(graph:neighbors(1)))
---```
---@param vertices horo.Vertex[]
---@return horo.Graph
function Graph:subgraph(vertices) end

---@class horo.options.graph.undirected
---@field repeats? horo.Repeats what becomes of arcs between the same two vertices (default "merge")

---Without directions. Arcs of equal weight between the same two vertices become one edge, unless `repeats` says
---otherwise. An undirected graph is returned as it is.
---
---Cost: O(n + m).
---```lua
---print(horo.graph.new({ edges = { { 1, 2 }, { 2, 1 } }, directed = true }):undirected())
---```
---@param options? horo.options.graph.undirected
---@return horo.Graph
function Graph:undirected(options) end

---The vertex of this name, or nil. An integer is a vertex already: a file's id 7 is "7".
---
---Cost: O(1).
---```lua
---print(horo.datasets.load("davis"):vertex "Nora Fayette")
---```
---@param name horo.Vertex
---@return integer?
function Graph:vertex(name) end

---A copy with a string or a number for each vertex under `key`; nil leaves a vertex without one. A clustering
---gives each vertex its community.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---clustering = horo.clustering.louvain(graph, { seed = 1 })
---print(graph:with_attribute("community", clustering))
---```
---@param key string
---@param values horo.Values
---@return horo.Graph
function Graph:with_attribute(key, values) end

---A copy with a value for each edge under `key`, such as its betweenness or its link community.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---graph:with_edge_attribute("flow", horo.centrality.edge_betweenness(graph)):write "flows.gml"
---```
---@param key string
---@param values horo.Values
---@return horo.Graph
function Graph:with_edge_attribute(key, values) end

---A copy with these edges appended. A new name is a new vertex.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:with_edges { { 1, "newcomer" } })
---```
---@param edges horo.Edge[]
---@return horo.Graph
function Graph:with_edges(edges) end

---A copy with these weights, one per edge; or with none, for `false`.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:with_weights(horo.centrality.edge_betweenness(graph)))
---```
---@param weights number[]|horo.Vector|false
---@return horo.Graph
function Graph:with_weights(weights) end

---A copy without any edge between these pairs, each of which must have one.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---print(graph:without_edges { { 1, 2 } })
---```
---@param edges horo.Edge[]
---@return horo.Graph
function Graph:without_edges(edges) end

---@class horo.options.graph.write
---@field format? string "edgelist", "csv", "graphml" and so on; by default, from the name
---@field attributes? table<string, horo.Values> scores and communities to write with the vertices
---@field edge_attributes? table<string, horo.Values> the same with the edges
---@field nodes? string with CSV, a second file for the table of nodes

---Writes the graph in the format that the name ends in: .graphml, .gexf, .gml, .net, .paj, .dot, .mtx, .json,
---.csv or .ncol, and otherwise an edge list; .gz compresses. See docs/files.md#writing.
---
---Cost: O(n + m).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---graph:write("karate.gexf", { attributes = { betweenness = scores } })
---```
---@param path string
---@param options? horo.options.graph.write
function Graph:write(path, options) end

---A directed graph with a delay function on each arc. It never changes.
---@class horo.Network
---@field n integer
---@field m integer arcs, numbered as the edges of `graph`
---@field graph horo.Graph with the names, and the vertex attributes `x`, `y` and `zone`
---@field points integer of all delay functions
---@field period? horo.Number
---@field exact boolean
---@field waiting boolean
---@field unit? number the seconds in one unit of time
local Network = {}

---@class horo.options.network.arcs
---@field waiting? boolean false leaves the best wait out of each delay (default true)

---Iterates over `u, v, delay`, with each delay as `delay` gives it.
---
---Cost: O(points).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---for u, v, delay in network:arcs() do print(network:name(u), network:name(v), delay:max()) end
---```
---@param options? horo.options.network.arcs
---@return fun(): integer?, integer?, horo.Pwl?
function Network:arcs(options) end

---@class horo.options.network.betweenness
---@field samples? integer estimate from this many random sources; by default, all, exactly
---@field seed? integer of the sample; by default, the next from horo.seed
---@field normalized? boolean divide by the number of pairs that could count (default false)

---The share of quickest routes that pass through each vertex, summed over the ordered pairs of others, when
---every trip begins at `time`.
---
---Source: Brandes, A Faster Algorithm for Betweenness Centrality, 2001.
---
---Cost: One search for each vertex, or for each of `samples`, on all threads.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:betweenness "6:00")
---```
---@param time horo.Time
---@param options? horo.options.network.betweenness
---@return horo.Vector
function Network:betweenness(time, options) end

---@class horo.options.network.clock
---@field seconds? boolean false rounds to the minute (default true)

---A moment or a delay as a clock shows it, such as "8:10" or "8:43:17", to the nearest second; or with `seconds
---= false`, to the nearest minute. The next day starts at "24:00".
---
---Cost: O(1).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:clock(490.5), network:clock(490.25, { seconds = false }))
---```
---@param time horo.Time
---@param options? horo.options.network.clock
---@return string
function Network:clock(time, options) end

---@class horo.options.network.closeness
---@field mode? "out"|"in" trips from each vertex, or to it (default "out")
---@field vertices? horo.Vertex[] compute these alone; the others get NaN; by default, all

---The number of vertices that each one reaches, over the sum of its `travel_times` to them; 0 if it reaches
---none.
---
---Cost: One search for each vertex, on all threads.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:closeness "8:00")
---```
---@param time horo.Time
---@param options? horo.options.network.closeness
---@return horo.Vector
function Network:closeness(time, options) end

---@class horo.options.network.delay
---@field waiting? boolean false leaves the best wait out (default true)

---The delay of an arc, with the best wait included unless `waiting = false`.
---
---Cost: O(its points).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:delay(2))
---```
---@param arc integer
---@param options? horo.options.network.delay
---@return horo.Pwl
function Network:delay(arc, options) end

---@class horo.options.network.earliest_arrival
---@field method? "dijkstra"|"astar"|"alt" of search (default "dijkstra")
---@field potential? number[]|horo.Vector of "astar", by vertex; by default, the straight line at top speed
---@field landmarks? integer of "alt" (default 16)

---When one arrives at the earliest.
---
---Source: Dreyfus, An Appraisal of Some Shortest-Path Algorithms, 1969; Delling and Wagner, Landmark-Based
---Routing in Dynamic Graphs, 2007.
---
---Cost: O(log n) for each arc that the search touches.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---arrival, path = network:earliest_arrival("home", "work", "8:10")
---print(network:clock(arrival), #path)
---```
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time of departure
---@param options? horo.options.network.earliest_arrival
---@return horo.Number? arrival nil if the target cannot be reached
---@return integer[]? path
---@return integer settled how many vertices the search settled
function Network:earliest_arrival(source, target, time, options) end

---@class horo.options.network.earliest_arrivals
---@field method? "dijkstra"|"astar"|"alt" of search (default "dijkstra")
---@field paths? boolean false leaves the paths out (default true)
---@field landmarks? integer of "alt" (default 16)

---Answers many earliest-arrival queries at once; on all threads, unless the network is exact.
---
---Cost: That of network:earliest_arrival for each.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---trips = network:earliest_arrivals { { "home", "work", "6:00" }, { "home", "work", "8:10" } }
---print(network:clock(trips[1].arrival), network:clock(trips[2].arrival))
---```
---@param list { [1]: horo.Vertex, [2]: horo.Vertex, [3]: horo.Time }[] of { source, target, time }
---@param options? horo.options.network.earliest_arrivals
---@return horo.Trip[]
function Network:earliest_arrivals(list, options) end

---@class horo.options.network.latest_departure
---@field method? "dijkstra"|"astar"|"alt" of search (default "dijkstra")
---@field potential? number[]|horo.Vector of "astar", by vertex; by default, the straight line at top speed
---@field landmarks? integer of "alt" (default 16)

---When one must leave at the latest, by a search backward from the target.
---
---Cost: That of `earliest_arrival`.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:clock((network:latest_departure("home", "work", "7:30"))))
---```
---@param source horo.Vertex
---@param target horo.Vertex
---@param deadline horo.Time
---@param options? horo.options.network.latest_departure a `potential` bounds the time from the source
---@return horo.Number? departure nil if the target cannot be reached
---@return integer[]? path
---@return integer settled how many vertices the search settled
function Network:latest_departure(source, target, deadline, options) end

---@class horo.options.network.multi_source_profiles
---@field from? horo.Time the first departure (default 0)
---@field to? horo.Time the last; by default, with a period, one period later
---@field method? string "label" or "kinetic"; to one target, also "approximate" or "discrete" (default "label")
---@field max_points? integer the most to hold at once; by default, 20,000,000, or 2,000,000 in rationals
---@field trace? boolean of "kinetic": list its `events` (default false)

---The profiles from each of several sources to every vertex over the whole window.
---
---Cost: That of network:profiles for each source.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profiles = network:multi_source_profiles { "home", "bridge" }
---print(profiles[2][network:vertex "work"])
---```
---@param sources horo.Vertex[]
---@param options? horo.options.network.multi_source_profiles
---@return table<integer, horo.Profile>[] profiles by place in `sources`, then by vertex
function Network:multi_source_profiles(sources, options) end

---The name of `v`.
---
---Cost: O(1).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:name(1))
---```
---@param v horo.Vertex
---@return string
function Network:name(v) end

---@class horo.options.network.profile
---@field epsilon? horo.Time of "approximate": the error that is allowed, as a share (default 0.01)
---@field by? "bounds"|"probes" of "approximate": lie above the delay, or below it (default "bounds")
---@field form? "thesis"|"fhs" of "probes", as for timedep.probe (default "thesis")
---@field split? "midpoint"|"tangents" of "probes", as for timedep.probe (default "midpoint")
---@field step? horo.Time of "discrete": the time between departures
---@field times? horo.Time[] of "discrete": the departures, in place of a window and a step
---@field from? horo.Time the first departure (default 0)
---@field to? horo.Time the last; by default, with a period, one period later
---@field method? string "label" or "kinetic"; to one target, also "approximate" or "discrete" (default "label")
---@field max_points? integer the most to hold at once; by default, 20,000,000, or 2,000,000 in rationals
---@field trace? boolean of "kinetic": list its `events` (default false)

---The delay from source to target for every departure time in a window. See docs/timedep/profiles.md.
---
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent Edge-Length,
---1990; Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---
---Cost: It grows with the points of the profiles that it holds, which at worst are more than any power of n.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---day = network:profile("home", "work", { from = "6:00", to = "10:00" })
---print(day "7:00", #day)
---```
---@param source horo.Vertex
---@param target horo.Vertex
---@param options? horo.options.network.profile
---@return horo.Profile? profile nil if the target cannot be reached
function Network:profile(source, target, options) end

---@class horo.options.network.profiles
---@field from? horo.Time the first departure (default 0)
---@field to? horo.Time the last; by default, with a period, one period later
---@field method? string "label" or "kinetic"; to one target, also "approximate" or "discrete" (default "label")
---@field max_points? integer the most to hold at once; by default, 20,000,000, or 2,000,000 in rationals
---@field trace? boolean of "kinetic": list its `events` (default false)

---The profiles from a source to every vertex, from one search by the method "label" or "kinetic".
---
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent Edge-Length,
---1990; Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---
---Cost: That of network:profile, without a target to bound the search.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:profiles("home")[network:vertex "work"])
---```
---@param source horo.Vertex
---@param options? horo.options.network.profiles
---@return table<integer, horo.Profile> profiles by vertex, with nil where it cannot be reached
function Network:profiles(source, options) end

---Follows a path from a departure time, by the quickest of parallel arcs.
---
---Cost: O(length of the path).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---for _, stop in ipairs(network:schedule({ "home", "bridge", "work" }, "7:00")) do
---  print(network:name(stop.vertex), network:clock(stop.arrive))
---end
---```
---@param path horo.Vertex[]
---@param time horo.Time
---@return table[] stops each with `vertex` and `arrive`; all but the last have `wait`, `leave` and `arc`
function Network:schedule(path, time) end

---@class horo.options.network.search_space
---@field method? "dijkstra"|"astar"|"alt" of search (default "dijkstra")
---@field potential? number[]|horo.Vector of "astar", by vertex; by default, the straight line at top speed
---@field landmarks? integer of "alt" (default 16)

---A query with all that it settled, for plot.search_space.
---
---Cost: That of the query.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:search_space("home", "work", "8:10").settled)
---```
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time
---@param options? horo.options.network.search_space
---@return horo.Trip|horo.SearchSpace
function Network:search_space(source, target, time, options) end

---How fast the trip's delay grows with its departure time, just before and just after `time`.
---
---Cost: Two searches.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:slopes("home", "work", "7:00"))
---```
---@param source horo.Vertex
---@param target horo.Vertex
---@param time horo.Time
---@return horo.Number? left nil if the target cannot be reached
---@return horo.Number? right
function Network:slopes(source, target, time) end

---@class horo.options.network.super_source
---@field to? horo.Time the end of the horizon, which starts at 0
---@field spacing? horo.Time between the sources' delays; by default, 1 more than the longest best trip at the slowest
---@field max_points? integer the most that a search may hold at once (default 2000000)

---Profiles from several sources, through one added vertex. It covers only one window of departures from each
---source; `multi_source_profiles` gives the whole horizon. With a period and no `to`, each window is one period,
---and so complete.
---
---Source: Tsironi, Shortest Paths in Time-Dependent Networks, 2013.
---
---Cost: As much as a search from each source.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(#network:super_source({ "home", "bridge" }).windows)
---```
---@param sources horo.Vertex[]
---@param options? horo.options.network.super_source
---@return { windows: horo.SourceWindow[], length: horo.Number, spacing: horo.Number }
function Network:super_source(sources, options) end

---A time as the network counts it: "8:10" is 29400 if the unit is a second.
---
---Cost: O(1).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:time "8:10")
---```
---@param time horo.Time
---@return horo.Number
function Network:time(time) end

---@class horo.options.network.travel_times
---@field mode? "out"|"in" trips from the vertex, or to it (default "out")

---How long the quickest trip to each vertex takes from `vertex`, leaving at `time`; math.huge where there is
---none. With `mode = "in"`, how long before `time` each must leave to be there by then.
---
---Cost: One search.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:travel_times("home", "8:00"))
---```
---@param vertex horo.Vertex
---@param time horo.Time
---@param options? horo.options.network.travel_times
---@return horo.Vector
function Network:travel_times(vertex, time, options) end

---The vertex of this name, or nil.
---
---Cost: O(1).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---print(network:vertex "work")
---```
---@param name horo.Vertex
---@return integer?
function Network:vertex(name) end

---@class horo.options.network.write
---@field format? "csv"|"tpgr" of the file; by default, from the name

---Writes TPGR if the name ends in `.tpgr`, and otherwise the table, which `timedep.read` gives back without
---loss. `.gz` compresses either.
---
---Cost: O(points).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---network:write "town.csv"
---```
---@param path string
---@param options? horo.options.network.write
function Network:write(path, options) end

---The delay of one trip for every departure time. `f(t)` is the delay of leaving at t, and `#f` counts the
---points.
---@class horo.Profile
---@field network horo.Network
---@field source integer
---@field target integer
---@field from horo.Number
---@field to horo.Number
---@field method string
---@field delay horo.Pwl
---@field epsilon? horo.Number the relative error of an approximate one, at most
---@field work? table what the search did, in counts
local Profile = {}

---The points where the slope changes, each `{ time, delay, primitive, minimisation }`. At a primitive image the
---best path enters an arc at one of that arc's breakpoints, and at a minimisation breakpoint the best path
---changes. A point can be both.
---
---Cost: O(points times the length of a path).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profile = network:profile("home", "work")
---print(profile:breakpoints()[1])
---```
---@return table[]
function Profile:breakpoints() end

---A best path for one departure time.
---
---Cost: One search.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profile = network:profile("home", "work")
---print(table.unpack(profile:path "8:00"))
---```
---@param time horo.Time
---@return integer[]
function Profile:path(time) end

---The points, each `{ time, delay }`.
---
---Cost: O(points).
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profile = network:profile("home", "work")
---for _, point in ipairs(profile:points()) do print(network:clock(point[1]), point[2]) end
---```
---@return horo.Number[][]
function Profile:points() end

---The best route over each stretch of departure times, in order. Those of an approximate profile are within its
---epsilon. One by probes or in discrete time takes the best in the middle of each piece.
---
---Cost: O(pieces times the length of a path), or a search for each piece if the method keeps no routes.
---```lua
---network = horo.timedep.network { unit = 60, period = "24:00", arcs = {
---  { "home", "bridge", 5 }, { "bridge", "work", { { "6:30", 10 }, { "8:00", 40 }, { "10:00", 10 } } },
---  { "home", "work", 30 },
---} }
---profile = network:profile("home", "work")
---for _, route in ipairs(profile:routes()) do print(network:clock(route.from), table.unpack(route.path)) end
---```
---@return horo.Route[]
function Profile:routes() end

---A function that is linear between its points, and outside them constant or periodic. `f(t)` is its value, and
---`#f` counts its points. It never changes.
---@class horo.Pwl
---@field exact boolean
---@field period? horo.Number
local Pwl = {}

---Whether, as a delay, it never lets a later start arrive earlier.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:is_fifo())
---```
---@return boolean
---@return string? reason names the piece at fault
function Pwl:is_fifo() end

---The latest start that arrives by a deadline: the inverse of t + f(t).
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:latest_departure(7))
---```
---@param deadline horo.Time
---@return horo.Number
function Pwl:latest_departure(deadline) end

---@class horo.options.pwl.link
---@field from? horo.Time the start of a window; by default, wherever the result is not constant
---@field to? horo.Time its end; by default, likewise

---This delay and then `other`, as by `timedep.link`.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:link(pwl))
---```
---@param other horo.Pwl
---@param options? horo.options.pwl.link
---@return horo.Pwl
function Pwl:link(other, options) end

---The greatest value.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:max())
---```
---@return horo.Number
function Pwl:max() end

---The least value.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:min())
---```
---@return horo.Number
function Pwl:min() end

---@class horo.options.pwl.minimum
---@field from? horo.Time the start of a window; by default, wherever the result is not constant
---@field to? horo.Time its end; by default, likewise

---The lesser of this function and `other`, as by `timedep.minimum`.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:minimum(horo.timedep.pwl { { 0, 3 } }))
---```
---@param other horo.Pwl
---@param options? horo.options.pwl.minimum
---@return horo.Pwl
function Pwl:minimum(other, options) end

---The points, each `{ time, value }`.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---for _, point in ipairs(pwl:points()) do print(point[1], point[2]) end
---```
---@return horo.Number[][]
function Pwl:points() end

---@class horo.options.pwl.simplify
---@field epsilon? horo.Time the error that is allowed, as a share of the value (default 0)
---@field absolute? horo.Time an error allowed in addition, whatever the value (default 0)
---@field side? "above"|"below"|"both" of the function, on which the result may lie (default "above")
---@field upper? horo.Pwl|horo.Profile in place of a tolerance: the result lies between the function and this
---@field fifo? boolean whether to make the result FIFO, which may add points (default false)
---@field from? horo.Time the start of a window; by default, the function's
---@field to? horo.Time its end; by default, the function's

---This function in the fewest pieces, as by `timedep.simplify`.
---
---Source: Imai and Iri, An Optimal Algorithm for Approximating a Piecewise Linear Function, 1986.
---
---Cost: O(points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print((pwl:simplify { epsilon = 0.5 }))
---```
---@param options horo.options.pwl.simplify
---@return horo.Pwl
---@return horo.Number[][][] windows
function Pwl:simplify(options) end

---@class horo.options.pwl.slices
---@field epsilon horo.Time the factor between heights, less 1
---@field from? horo.Time the start of a window; by default, the function's
---@field to? horo.Time its end; by default, the function's

---Bounds within a factor 1 + epsilon on a concave, positive function, from where it crosses the heights (1 +
---epsilon)^j times its least value.
---
---Source: Foschini, Hershberger and Suri, On the Complexity of Time-Dependent Shortest Paths, 2011.
---
---Cost: O(points + heights).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---lower, upper = pwl:slices { epsilon = 0.5 }
---print(lower(3), pwl(3), upper(3))
---```
---@param options horo.options.pwl.slices
---@return horo.Pwl lower joins the crossings
---@return horo.Pwl upper is a staircase
function Pwl:slices(options) end

---@class horo.options.pwl.slope
---@field side? "left"|"right" of the time (default "right")

---The slope just after a time, or with `side = "left"` just before it.
---
---Cost: O(log points).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:slope(4), pwl:slope(4, { side = "left" }))
---```
---@param time horo.Time
---@param options? horo.options.pwl.slope
---@return horo.Number
function Pwl:slope(time, options) end

---@class horo.options.pwl.window
---@field from? horo.Time its start (default 0)
---@field to? horo.Time its end; by default, with a period, one period later

---The same function over a window, in minimal form: both ends, and where the slope changes.
---
---Cost: O(result).
---```lua
---pwl = horo.timedep.pwl { { 0, 1 }, { 2, 4 }, { 4, 5 } }
---print(pwl:window { from = 1, to = 5 })
---```
---@param options horo.options.pwl.window
---@return horo.Pwl
function Pwl:window(options) end

---The delay of a traveller who may wait before starting, which is FIFO.
---
---Source: Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in Networks with Time-Dependent Edge-Length,
---1990.
---
---Cost: O(points).
---```lua
---print(horo.timedep.pwl({ { 0, 9 }, { 2, 1 } }):with_waiting())
---```
---@return horo.Pwl
function Pwl:with_waiting() end

---An exact fraction. It takes `+ - * / // % ^ < <=` and `..` with numbers of any kind, and never rounds. See
---docs/numbers.md.
---@class horo.Rational
---@operator add: horo.Rational
---@operator sub: horo.Rational
---@operator mul: horo.Rational
---@operator div: horo.Rational
---@operator pow: horo.Rational
---@operator unm: horo.Rational
local Rational = {}

---The absolute value.
---
---Cost: O(digits).
---```lua
---fraction = horo.rational "5/2"
---print((-fraction):abs())
---```
---@return horo.Rational
function Rational:abs() end

---The least whole number that is not below it: an integer, or a rational if it is too large.
---
---Cost: One long division.
---```lua
---fraction = horo.rational "5/2"
---print(fraction:ceil())
---```
---@return integer|horo.Rational
function Rational:ceil() end

---The denominator in lowest terms, which is positive: an integer, or a rational if it is too large.
---
---Cost: O(digits).
---```lua
---fraction = horo.rational "5/2"
---print(fraction:denominator())
---```
---@return integer|horo.Rational
function Rational:denominator() end

---Whether it is exactly `other`. Lua's == is always false against a plain number.
---
---Cost: That of comparing two long numbers.
---```lua
---fraction = horo.rational "5/2"
---print(fraction:equals(2.5))
---```
---@param other horo.Real
---@return boolean
function Rational:equals(other) end

---The greatest whole number that is not above it: an integer, or a rational if it is too large.
---
---Cost: One long division.
---```lua
---fraction = horo.rational "5/2"
---print(fraction:floor())
---```
---@return integer|horo.Rational
function Rational:floor() end

---The numerator in lowest terms, with the sign: an integer, or a rational if it is too large for one.
---
---Cost: O(digits).
---```lua
---fraction = horo.rational "5/2"
---print(fraction:numerator())
---```
---@return integer|horo.Rational
function Rational:numerator() end

---The nearest float.
---
---Cost: One long division.
---```lua
---fraction = horo.rational "5/2"
---print(fraction:tonumber())
---```
---@return number
function Rational:tonumber() end

---A page in the making. What is added goes in the latest item of the latest section.
---@class horo.Report
---@field title string of the page
---@field folder string that holds it
local Report = {}

---Judges a statement that has no published value. It holds in kind if `holds` is true, does not hold if that is
---false, and cannot be checked if it is nil.
---
---Cost: O(1).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:claim("A cycle is connected", #horo.generate.cycle(5):components() == 1))
---```
---@param statement string
---@param holds? boolean
---@param evidence? string what the run measured
---@return horo.Verdict
function Report:claim(statement, holds, evidence) end

---@class horo.options.report.compare
---@field published string|number the paper's value or bound
---@field ours? string|number nil if the run could not measure it
---@field tolerance? number how far two numbers may differ and still match (default 0)
---@field matches? boolean your own test of that, as for a bound; by default, by `tolerance`, or equality
---@field holds? boolean whether the statement is true of our value, even if that does not match (default false)
---@field evidence? string what else the run measured

---Sets our value beside a published one. The statement is reproduced if they match, and cannot be checked
---without ours. Otherwise it holds in kind if `holds` is true, or else does not hold.
---
---Cost: O(1).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:compare("The club has 78 ties", { published = 78, ours = horo.datasets.load("karate").m }))
---```
---@param statement string
---@param comparison horo.options.report.compare
---@return horo.Verdict
function Report:compare(statement, comparison) end

---Adds a figure, and saves it under `name` as .png, .svg, .pdf and a gnuplot script, with the points of its
---charts in `name`.points.csv. Returns the report.
---
---Cost: O(marks).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:figure("squares", horo.plot.lines { { 1, 4, 9 } }, "Squares"))
---```
---@param name string
---@param figure horo.Figure
---@param caption? string by default, the figure's title
---@return horo.Report
function Report:figure(name, figure, caption) end

---Starts an item, such as one of a paper's figures. It shows its claims first, and links to copies of the
---scripts that add to it. Returns the report.
---
---Cost: O(script).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:item "Table 1: the club")
---```
---@param heading string
---@return horo.Report
function Report:item(heading) end

---Writes claims.csv, and index.html, which needs no other file to be read. More can be added and saved
---afterwards.
---
---Cost: O(page).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:save())
---```
---@return string path of the page
function Report:save() end

---@class horo.options.report.section
---@field folder? string for its files, inside the report's; by default, the report's own

---Starts a section, such as a paper, which gets a row of the scorecard. Returns the report.
---
---Cost: O(seeds).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:section("Zachary, 1977", { folder = "zachary" }))
---```
---@param title string
---@param options? horo.options.report.section
---@return horo.Report
function Report:section(title, options) end

---Adds a table as it now is, and saves it as `name`.csv. The page shows 200 rows, and shades the columns whose
---names end in a star, for published values. Returns the report.
---
---Cost: O(cells).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:table("sizes", "Sizes", horo.table.new { rows = { { n = 34, ["n*"] = 34 } } }))
---```
---@param name string
---@param caption string
---@param source horo.Table
---@return horo.Report
function Report:table(name, caption, source) end

---Adds a paragraph. Returns the report.
---
---Cost: O(text).
---```lua
---report = horo.report.new { title = "A study", folder = "my-report" }
---print(report:text "Ties are taken as unweighted.")
---```
---@param paragraph string
---@return horo.Report
function Report:text(paragraph) end

---Rows of results under named columns. `#t` is the number of rows, and a row's cells go by name or by position.
---Every method but `add` leaves the table as it is.
---@class horo.Table
---@field columns string[]
---@field rows horo.Row[]
---@field formats table<string, string> by column, for string.format
---@field parameters? string[] if it is a sweep's, the columns that tell its combinations apart
local Table = {}

---Appends a row, and returns the table.
---
---Cost: O(columns).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:add { n = 400, time = 9.5 })
---```
---@param row horo.Row
---@return horo.Table
function Table:add(row) end

---The cells of one column.
---
---Cost: O(rows).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(table.unpack(results:column "time"))
---```
---@param name string
---@return horo.Cell[]
function Table:column(name) end

---The rows for which `keep` is true.
---
---Cost: O(rows).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:filter(function(row) return row.time > 2 end))
---```
---@param keep fun(row: horo.Row): any
---@return horo.Table
function Table:filter(keep) end

---One row for each value of `by`, with the number of rows in "count", and by default the mean of each other
---column of numbers. `statistics` picks columns instead, each with "mean", "sd", "median", "min", "max", "sum"
---or "ci" (as in `intervals`); a list of those gives columns such as time_mean and time_sd.
---
---Cost: O(cells).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:group("n", { time = { "mean", "sd" } }))
---```
---@param by string|string[]
---@param statistics? table<string, string|string[]>
---@return horo.Table
function Table:group(by, statistics) end

---The first `count` rows, 10 by default.
---
---Cost: O(count).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:head(2))
---```
---@param count? integer
---@return horo.Table
function Table:head(count) end

---@class horo.options.table.intervals
---@field columns? string|string[] those to average; by default, each column of numbers
---@field confidence? number above 0 and below 1 (default 0.95)

---A row for each value of `by`, which for a sweep is by default its parameters. Each column of numbers, or each
---of `columns`, gives its mean, and in a column such as time_ci how far its confidence interval reaches either
---way, by Student's t. Cells that failed are left out. See docs/experiments.md#means-and-error-bars.
---
---Cost: O(cells).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:intervals("n", { confidence = 0.9 }))
---```
---@param by? string|string[]
---@param options? horo.options.table.intervals
---@return horo.Table
function Table:intervals(by, options) end

---@class horo.options.table.plot
---@field x string a column of numbers gives curves, and any other bars
---@field y string|string[] the columns whose means are drawn
---@field by? string|string[] a series for each value; by default, a sweep's other parameters
---@field confidence? number of the error bars (default 0.95)
---@field logx? boolean whether the x axis is logarithmic (default false)
---@field xrange? number[] { low, high }; by default, from the data
---@field axes? boolean false leaves a bare drawing, to the same scale both ways (default true)
---@field clock? number x is shown as clock times, and this many seconds make one of its units
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high }; by default, from the data
---@field legend? "below"|"right"|false it is always outside the data; by default, "below", unless it is long
---@field title? string above the figure
---@field width? number in centimetres; by default, 16, or what suits the content
---@field height? number in centimetres; by default, 10, or what suits the content

---A figure of the mean of `y` at each `x`, with its confidence interval as an error bar.
---
---Cost: O(cells).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---results:plot({ x = "n", y = "time" }):save "times.svg"
---```
---@param description horo.options.table.plot
---@return horo.Figure
function Table:plot(description) end

---Writes the table as .csv or .json, with every digit, or as .md, .tex or .txt, as it prints. Text stays text in
---each. Returns the table.
---
---Cost: O(cells).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---results:save "results.tex"
---```
---@param path string
---@return horo.Table
function Table:save(path) end

---@class horo.options.table.sort
---@field descending? boolean greatest first (default false)

---Sorted by one column or several. Ties keep their order; missing cells and NaN go last.
---
---Cost: O(rows log rows).
---```lua
---results = horo.table.new {
---  columns = { "n", "time" }, rows = { { 100, 1.1 }, { 100, 1.3 }, { 200, 3.9 }, { 200, 4.4 } },
---}
---print(results:sort("time", { descending = true }))
---```
---@param by string|string[]
---@param options? horo.options.table.sort
---@return horo.Table
function Table:sort(by, options) end

---The shortest-path trees of all vertices on the outer face of a planar graph.
---@class horo.PlanarTrees
---@field graph horo.Graph
---@field sources integer[] the vertices of the outer face, clockwise; of each component in turn
---@field pivots integer how many times an arc of the graph entered the tree
local PlanarTrees = {}

---The distance, or math.huge if no path leads there.
---
---Cost: O(the path's edges), if degrees are bounded.
---```lua
---trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
---print(trees:distance(1, 16))
---```
---@param source horo.Vertex on the outer face
---@param target horo.Vertex
---@return number
function PlanarTrees:distance(source, target) end

---The distance to each vertex, or math.huge where no path leads.
---
---Cost: O(n), if degrees are bounded.
---```lua
---trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
---print(trees:distances(1))
---```
---@param source horo.Vertex on the outer face
---@return horo.Vector
function PlanarTrees:distances(source) end

---Each vertex's parent in the source's tree; 0 at the source, and where no path leads.
---
---Cost: O(n), if degrees are bounded.
---```lua
---trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
---print(trees:parents(1)[16])
---```
---@param source horo.Vertex on the outer face
---@return horo.Vector
function PlanarTrees:parents(source) end

---A shortest path, with its ends; or nil and math.huge if there is none.
---
---Cost: O(the path's edges), if degrees are bounded.
---```lua
---trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
---print(table.unpack((trees:path(1, 16))))
---```
---@param source horo.Vertex on the outer face
---@param target horo.Vertex
---@return integer[]? path
---@return number length
function PlanarTrees:path(source, target) end

---How many times each edge entered the tree.
---
---Cost: O(n + m).
---```lua
---trees = horo.routing.planar_multi_source(horo.generate.grid { rows = 4, columns = 4 }, { columns = 4 })
---along, against = trees:pivot_counts()
---print(along:sum() + against:sum())
---```
---@return horo.Vector along by edge, in the direction that it is listed
---@return horo.Vector against
function PlanarTrees:pivot_counts() end

---A read-only list of numbers, as a measure returns it. It takes `#x`, `x[v]`, `x["name"]` and `ipairs`, and `+
---- * / // % ^` with numbers and other vectors, whose vertices must have the same names. A method hides a vertex
---of the same name, such as "sum"; use `x[graph:vertex "sum"]` for that.
---@class horo.Vector
---@operator add: horo.Vector
---@operator sub: horo.Vector
---@operator mul: horo.Vector
---@operator div: horo.Vector
---@operator pow: horo.Vector
---@operator unm: horo.Vector
local Vector = {}

---The greatest value that is not NaN; nil if the vector is empty.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(scores:max())
---```
---@return number?
function Vector:max() end

---The mean; NaN if the vector is empty.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(scores:mean())
---```
---@return number
function Vector:mean() end

---The least value that is not NaN; nil if the vector is empty.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(scores:min())
---```
---@return number?
function Vector:min() end

---Each entry's place in the order of `top`: 1 for the highest.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(scores:ranks()[34])
---```
---@return horo.Vector
function Vector:ranks() end

---The sum, with compensated rounding.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---print(scores:sum())
---```
---@return number
function Vector:sum() end

---The `k` highest, or all if there are fewer: best first, ties to the lowest index, NaN last.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---for _, v in ipairs(scores:top(3)) do print(graph:name(v), scores[v]) end
---```
---@param k integer
---@return integer[] indices vertices, or edges for a vector by edge
function Vector:top(k) end

---The values as a plain list, which can be changed.
---
---Cost: O(n).
---```lua
---graph = horo.datasets.load "karate"
---scores = horo.centrality.betweenness(graph)
---list = scores:totable()
---table.sort(list)
---print(list[#list])
---```
---@return number[]
function Vector:totable() end

---@alias horo.Real number|horo.Rational|horo.BigFloat

---@alias horo.Mode "out"|"in"|"all"

---@alias horo.Vertex integer|string

---@class horo.SketchReport
---@field method "fm"|"hll"
---@field error number the standard error of one counter, relative to its count
---@field rounds integer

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

---@alias horo.Side horo.Vertex[]|table<string, string|number>|string

---@class horo.CoverStatistics
---@field memberships horo.Vector by vertex: how many communities hold it
---@field sizes horo.Vector by community
---@field degrees horo.Vector by community: how many others it overlaps
---@field overlaps integer[][] { first, second, vertices shared } for each pair that overlaps, in order

---@class horo.Decision
---@field graph horo.Graph
---@field rank horo.Vector PageRank, with its boost
---@field separation horo.Vector the distance to the nearest vertex of higher rank
---@field x horo.Vector rank, rescaled to lie from 0 to 1
---@field y horo.Vector separation, likewise
---@field score horo.Vector the length of (x, y)
---@field gaps horo.Vector gaps[k] is the fall from the k-th best score to the next
---@field k integer
---@field seeds integer[] the k best vertices, ascending

---@alias horo.Label string|number

---@alias horo.TieBreaker fun(sweep: integer, vertex: integer, tied: horo.Label[]): horo.Label?

---@class horo.DatasetInfo
---@field name string
---@field vertices integer
---@field edges integer
---@field citation string
---@field publisher? string nil if it is built in
---@field terms string
---@field files horo.DatasetFile[] the network's first; none if it is built in

---@class horo.Tree
---@field root integer
---@field parents integer[] 0 at the root
---@field levels horo.Vector 1 at the root
---@field degrees horo.Vector counting tree edges only

---@alias horo.Cell string|number|boolean|nil

---@class horo.Declaration
---@field default? horo.Cell|horo.Cell[]
---@field type? "integer"|"number"|"text"|"boolean" by default that of the default, or else text
---@field list? boolean it takes several values, between commas; so does one whose default is a list
---@field choices? horo.Cell[] the only values that it takes
---@field help? string

---@alias horo.Row table<string|integer, horo.Cell>

---@alias horo.Size integer|{ n: integer }

---@alias horo.Edge { [1]: horo.Vertex, [2]: horo.Vertex, [3]: number? }

---@alias horo.Repeats "merge"|"keep"|"sum"

---@class horo.Series
---@field x? horo.Numbers|string[] places, or the categories of bars; by default, 1, 2, ...
---@field y horo.Numbers NaN leaves a gap
---@field label? string for the legend
---@field error? horo.Numbers error bars, this far above and below
---@field low? horo.Numbers or else where each starts
---@field high? horo.Numbers and where it ends
---@field style? "lines"|"points"|"both" to mix them in one figure
---@field look? integer draw it as series number `look` would be drawn

---@alias horo.Numbers number[]|horo.Vector

---@alias horo.Time number|horo.Rational|string

---@class horo.SearchSpace
---@field source integer
---@field target integer
---@field forward integer[] the vertices settled from the source, in that order
---@field backward integer[] those settled from the target
---@field landmarks integer[]
---@field path? integer[]
---@field length number
---@field settled integer

---@class horo.RoutingResult
---@field pairs integer
---@field success number the share of packets that arrive; 1 if there are no pairs
---@field stretch number their mean ratio of hops to the fewest possible; NaN if none arrives
---@field max_stretch number
---@field hops number their mean
---@field off_tree? number the share of their hops that leave a greedy embedding's tree

---@alias horo.Exact horo.Real|string

---@class horo.Costs
---@field slopes horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all
---@field intercepts? horo.Exact|horo.Exact[]|horo.Vector by edge, or one for all (default: the weights)
---@field from horo.Exact the least value of the parameter
---@field to horo.Exact the greatest
---@field exact? boolean answer in rationals (default false)

---@class horo.ShortestPath
---@field path? integer[]
---@field length number
---@field settled integer

---@class horo.Summary
---@field count integer
---@field mean number
---@field sd number the sample form, which divides by count - 1; NaN for one value
---@field min number
---@field q1 number quartiles interpolate between neighbouring values
---@field median number
---@field q3 number
---@field max number

---@class horo.Conversion
---@field samples horo.Rational[] departure times at which the best path is the parametric one
---@field layers integer
---@field shift horo.Rational makes every cost positive or zero
---@field gap horo.Rational the least lead, at a sample, of the best cost over the next
---@field epsilon horo.Rational every best trip is shorter
---@field highest horo.Rational the greatest least cost in the range, with the shift
---@field kappa horo.Rational

---@alias horo.Arc { [1]: horo.Vertex, [2]: horo.Vertex, [3]: horo.Time[][]|horo.Time|horo.Pwl }

---@alias horo.Number number|horo.Rational

---@alias horo.Probed fun(t: horo.Number): horo.Number, horo.Number?, horo.Number?

---@class horo.Tweets
---@field steps horo.Table the tweets, accounts and mentions that each filter left
---@field dated integer how many have a time
---@field zone integer seconds east of Greenwich
---@field [integer] horo.Tweet

---@class horo.EnvelopePiece
---@field from number|horo.Rational
---@field to number|horo.Rational
---@field slope number|horo.Rational
---@field intercept number|horo.Rational
---@field path integer[] a path that is best from `from` to `to`
---@field edges integer[] its edges, by number

---@class horo.Panel
---@field options horo.XYOptions|horo.BarOptions
---@field layers horo.Layer[]
---@field x horo.Axis
---@field y horo.Axis
---@field sketch? horo.Sketch in place of layers and axes

---@alias horo.Values table<integer, string|number>|horo.Vector|horo.Clustering

---@class horo.Trip
---@field arrival? horo.Number nil if the target cannot be reached
---@field path? integer[]
---@field settled integer

---@class horo.SourceWindow
---@field source? integer nil in the last window, whose delays are from the nearest source
---@field from horo.Number the first departure from the source that the window covers
---@field to horo.Number the last
---@field delays table<integer, horo.Pwl> by vertex: from the added vertex, in its own time
---@field profiles? table<integer, horo.Profile> by vertex: from the source
---@field work table of the kinetic algorithm, which starts again in each window

---@alias horo.Route { from: horo.Number, to: horo.Number, path: integer[], arcs: integer[] }

---@alias horo.Verdict "reproduced"|"holds in kind"|"does not hold"|"cannot be checked"

---@class horo.DatasetFile
---@field file string the name once unpacked
---@field url string
---@field bytes integer unpacked
---@field sha256 string of the unpacked content

---@class horo.Tweet
---@field id? string
---@field time? integer seconds since 1970, in UTC
---@field author horo.Account
---@field mentions horo.Account[]
---@field text string
---@field retweet boolean

---@class horo.XYOptions
---@field logx? boolean whether the x axis is logarithmic (default false)
---@field xrange? number[] { low, high } (default: from the data)
---@field axes? boolean false leaves a bare drawing, to the same scale both ways (default true)
---@field clock? number x is shown as clock times, and this many seconds make one of its units
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high } (default: from the data)
---@field legend? "below"|"right"|false it is always outside the data (default: "below", unless it is long)
---@field title? string above the figure
---@field width? number in centimetres (default: 16, or what suits the content)
---@field height? number in centimetres (default: 10, or what suits the content)

---@class horo.BarOptions
---@field categories? string[] their names (default: the series' x)
---@field [integer] horo.Series|horo.Numbers the series, each of which may be a bare list of numbers
---@field xlabel? string under the x axis
---@field ylabel? string beside the y axis
---@field logy? boolean whether the y axis is logarithmic (default false)
---@field yrange? number[] { low, high } (default: from the data)
---@field legend? "below"|"right"|false it is always outside the data (default: "below", unless it is long)
---@field title? string above the figure
---@field width? number in centimetres (default: 16, or what suits the content)
---@field height? number in centimetres (default: 10, or what suits the content)

---@class horo.Layer
---@field style "lines"|"points"|"both"|"bars"
---@field look integer
---@field fill? string the colour of bars
---@field label? string
---@field has_errors? boolean
---@field [integer] horo.Mark

---@class horo.Axis
---@field low number
---@field high number
---@field logarithmic? boolean
---@field whole? boolean its data are whole numbers
---@field clock? number it shows clock times, and this many seconds make one of its units

---@class horo.Sketch
---@field compose fun(width: number, height: number): horo.Canvas
---@field content string such as "34 vertices"
---@field width? number that suits it
---@field height? number

---@class horo.Account
---@field id? string
---@field name? string its last screen name in the file

---@class horo.Mark
---@field x number
---@field y number
---@field low? number
---@field high? number
---@field left? number the sides of a bar
---@field right? number
---@field starts? boolean a gap lies before it

---@class horo.Canvas
---@field strata horo.Stratum[]
---@field texts horo.Words[]

---@class horo.Stratum
---@field kind "lines"|"polygons"|"dots"
---@field name string for the script
---@field colour? string
---@field border? string of polygons
---@field width? number of lines and borders
---@field dashed? boolean of lines
---@field [integer] number[]|horo.Marker x, y, x, y, ...; or a dot

---@class horo.Words
---@field text string|number
---@field x number
---@field y number of the middle of the line
---@field align? "left"|"center"|"right"
---@field colour? string
---@field scale? number against the figure's other text
---@field turned? boolean written upwards

---@class horo.Marker
---@field x number
---@field y number
---@field radius number of a circle of the same area
---@field colour string
---@field shape? horo.Shape
---@field slices? horo.Slice[] in place of the colour, a pie

---@class horo.Shape
---@field corners? integer
---@field turn? number the angle of its first corner, in whole turns

---@alias horo.Slice { colour: string, share: number }

return horo
