/* Walktrap (Pons and Latapy, Computing Communities in Large Networks Using Random Walks, 2006). */
#ifndef HORO_CLUSTERING_WALKTRAP_WALKTRAP_H
#define HORO_CLUSTERING_WALKTRAP_WALKTRAP_H

#include "clustering/merges.h"

typedef struct {
    bool use_weights;
    int32_t steps;
    size_t room; /* bytes of walks to keep; with less, more are taken again */
} horo_walktrap_options;

/* From single vertices, merges the two adjacent communities of least cost until none are adjacent.
 * The cost, which is the merge's height, is r² |A| |B| / (|A| + |B|) / n; see distance.h. It is
 * exact also where the paper's program estimates it. Ties go to the pair with the lowest vertices.
 * Needs room for a merge per vertex.
 *
 * Time O(n m steps), and less if walks stay local. Scratch O(m), O(n) per thread, and `room`.
 */
horo_status horo_walktrap(const horo_graph *graph, horo_walktrap_options options, horo_run *run,
                          horo_merge *merges, size_t *count);

#endif
