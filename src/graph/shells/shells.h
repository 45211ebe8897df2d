/* Shells: how many vertices lie at each distance from a vertex. Closeness, harmonic and decay
 * centrality, eccentricity and the distribution of distances are all sums over them, so one pass
 * gives any number of these. The shells themselves are never stored.
 *
 *   exact.c, bit_sweep_simd.c     512 searches at once, or Dijkstra's algorithm for weights
 *   sketch.c, counter_simd.c      estimates from a small counter per vertex
 */
#ifndef HORO_GRAPH_SHELLS_SHELLS_H
#define HORO_GRAPH_SHELLS_SHELLS_H

#include "graph/graph.h"
#include "graph/shells/histogram.h"

#include <math.h>

/* What a vertex at distance d counts: 1, d, 1 / d, delta^d or table[d - 1]. */
typedef enum {
    HORO_REACH,
    HORO_FARNESS,
    HORO_HARMONIC,
    HORO_DECAY,
    HORO_TABULATED
} horo_shell_weight;

typedef struct {
    horo_shell_weight weight;
    double delta;
    const double *table; /* n + 1 entries; for hops only */
    double *total;       /* by vertex: the sum over the other vertices that it reaches */
} horo_shell_sum;

/* What to compute. For a sketch, all results must be zero to begin with. */
typedef struct {
    horo_direction direction; /* HORO_OUT follows arcs away from the vertex */
    const horo_shell_sum *sums;
    size_t sum_count;
    double *eccentricity;      /* by vertex: the distance of its last shell */
    horo_histogram *distances; /* over ordered pairs; NULL if not wanted */
} horo_shell_request;

static inline double horo_weight_at(const horo_shell_sum *sum, double distance)
{
    switch (sum->weight) {
    case HORO_REACH:
        return 1;
    case HORO_FARNESS:
        return distance;
    case HORO_HARMONIC:
        return 1 / distance;
    case HORO_DECAY:
        return pow(sum->delta, distance);
    default:
        return sum->table[(size_t)distance - 1];
    }
}

/* The exact shells of `count` different `sources`, or of all vertices if that is NULL. Weights are
 * lengths if `use_weights`, and negative ones are refused. The bits depend on neither the thread
 * count nor the SIMD path.
 *
 * Hops take O(n + m) per source at worst, and 512 sources share each step where their distances
 * agree (Then and others, The More the Merrier: Efficient Multi-Source Graph Traversal, 2014).
 * Weights take O((n + m) log n) per source. Scratch O(n) per thread.
 */
horo_status horo_exact_shells(const horo_graph *graph, const horo_shell_request *request,
                              bool use_weights, const horo_vertex *sources, size_t count,
                              horo_run *run);

typedef enum {
    HORO_FLAJOLET_MARTIN,
    HORO_HYPERLOGLOG
} horo_counter_kind;

typedef struct {
    horo_counter_kind kind;
    size_t size; /* bitmaps; or registers, a power of two from 16 */
    uint64_t seed;
    const double *first_bitmaps; /* by vertex, in place of one random bitmap; or NULL */
    /* Count the first shell exactly, and scale the rest to the size of an undirected component. */
    bool calibrate;
} horo_sketch;

/* Estimates the shells of all vertices, in hops. Each vertex has a counter of the vertices within r
 * hops, and a round merges into it those of its neighbours (Toropov, Decay Centrality in Social
 * Graphs and Flajolet-Martin Algorithm Adaptation for its Computation, 2017; Boldi and Vigna,
 * In-Core Computation of Geometric Centralities with HyperBall, 2013). An eccentricity is the last
 * round that changed the counter, so it can only be too low.
 * Time O(size (n + m)) per round at worst; scratch two counters per vertex.
 */
horo_status horo_sketch_shells(const horo_graph *graph, const horo_shell_request *request,
                               horo_sketch sketch, horo_run *run);

#endif
