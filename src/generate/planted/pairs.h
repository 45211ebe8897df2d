/* Unordered pairs of vertices, which a generator gathers before it makes them edges. */
#ifndef HORO_GENERATE_PLANTED_PAIRS_H
#define HORO_GENERATE_PLANTED_PAIRS_H

#include "graph/graph.h"

/* The lower vertex in the high half, so that pairs sort as edges are listed. */
typedef uint64_t horo_pair;

static inline horo_pair horo_pair_of(horo_vertex u, horo_vertex v)
{
    return (horo_pair)(u < v ? u : v) << 32 | (horo_pair)(u < v ? v : u);
}

/* End 0 is the lower, and end 1 the higher. */
static inline horo_vertex horo_pair_end(horo_pair pair, uint64_t end)
{
    return (horo_vertex)(end ? pair & UINT32_MAX : pair >> 32);
}

/* Gives a graph without edges each pair once, in ascending order, and finishes it. Pairs of a
 * vertex with itself are skipped, so 0 can stand for none. Needs count <= HORO_MAX_EDGES. O(n +
 * count).
 */
horo_status horo_finish_with_pairs(horo_graph *graph, const horo_pair *pairs, size_t count,
                                   horo_run *run);

#endif
