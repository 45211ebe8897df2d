#ifndef HORO_CLUSTERING_DIVISIVE_GIRVAN_NEWMAN_H
#define HORO_CLUSTERING_DIVISIVE_GIRVAN_NEWMAN_H

#include "graph/graph.h"

typedef struct {
    bool use_weights;     /* as lengths, if the graph has them */
    bool all_ties;        /* a round deletes every edge that ties for the top */
    horo_vertex clusters; /* stop after the round that leaves at least this many components */
} horo_girvan_newman_options;

typedef struct {
    horo_edge edge;
    int32_t round;          /* from 1 */
    horo_vertex components; /* once the edge is gone */
    double betweenness;
} horo_deletion;

/* Girvan and Newman, Community Structure in Social and Biological Networks, 2002.
 *
 * Deletes the edge of highest betweenness, over unordered pairs, again and again. Ties go to the
 * lowest (low, high) ends. Directions are ignored, parallel edges go one by one, and loops stay.
 * Fills `deletions`, which has room for every edge, and sets their `count`. The bits depend on
 * neither the thread count nor the SIMD path. Fails on a length that is not positive.
 * Time O(n m^2) at worst, times log n with weights; scratch O(n + m) per thread.
 */
horo_status horo_girvan_newman(const horo_graph *graph, horo_girvan_newman_options options,
                               horo_run *run, horo_deletion *deletions, size_t *count);

#endif
