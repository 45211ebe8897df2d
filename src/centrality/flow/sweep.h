/* Brandes's two passes for 16 sources at once, one per lane, on unit lengths. */
#ifndef HORO_CENTRALITY_FLOW_SWEEP_H
#define HORO_CENTRALITY_FLOW_SWEEP_H

#include "centrality/flow/network.h"
#include "core/exact_sum.h"

/* A vertex, and the lanes in which it lies on some level. */
typedef struct {
    horo_vertex vertex;
    uint32_t lanes;
} horo_visit;

typedef struct {
    size_t first;                       /* of its visits; the next level's `first` ends them */
    size_t forward_cost, backward_cost; /* of scanning their arcs */
} horo_level;

/* One thread's scratch. The first five arrays are zero between sweeps. */
typedef struct {
    horo_row *offered; /* what a vertex gives to a neighbour that sums over it */
    horo_row *own;     /* its number of paths or of next hops; later, its staged offer */
    uint16_t *seen, *marked;
    double *score; /* by vertex, or by forward arc */
    horo_visit *visits;
    horo_level *levels;
    horo_vertex *touched, *unfinished;
} horo_sweep;

/* A failure shows in arena->failed. */
static inline horo_sweep horo_sweep_new(const horo_flow_network *network, horo_arena *arena)
{
    const size_t n = (size_t)network->forward.vertex_count;
    const bool by_arc = network->measure == HORO_EDGE_BETWEENNESS;
    return (horo_sweep){
        .offered = horo_take(arena, n, sizeof(horo_row)),
        .own = horo_take(arena, n, sizeof(horo_row)),
        .seen = horo_take(arena, n, sizeof(uint16_t)),
        .marked = horo_take(arena, n, sizeof(uint16_t)),
        .score = horo_take(arena, by_arc ? network->forward.first[n] : n, sizeof(double)),
        .visits = horo_take(arena, n * HORO_LANES + 1, sizeof(horo_visit)),
        .levels = horo_take(arena, n + 3, sizeof(horo_level)),
        .touched = horo_take(arena, n + 1, sizeof(horo_vertex)),
        .unfinished = horo_take(arena, n, sizeof(horo_vertex)),
    };
}

/* Adds the flow of up to HORO_LANES different sources to `totals`. Returns false, having added
 * nothing, if their path counts outgrow a double. Time O(n + m) for each level that a vertex has.
 */
typedef bool horo_sweep_function(const horo_flow_network *network, const horo_sweep *scratch,
                                 const horo_vertex *sources, size_t count, horo_exact_sum *totals);
HORO_SIMD_DECLARE(horo_sweep_function, horo_sweep_batch);

#endif
