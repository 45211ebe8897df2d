/* A dendrogram, as the merges that build it from its leaves up. */
#ifndef HORO_CLUSTERING_MERGES_H
#define HORO_CLUSTERING_MERGES_H

#include "clustering/modularity.h"

typedef struct {
    horo_vertex a, b; /* any leaf of each of the two groups */
    double height;
    bool joint; /* one level with the next merge */
} horo_merge;

/* Sets group[leaf] to the lowest leaf of its group after `count` merges. O(leaves log leaves). */
void horo_apply_merges(const horo_merge *merges, int32_t count, horo_vertex leaves,
                       horo_vertex *group);

/* Sets modularity[i] to that of the groups after i merges of vertices, for i from 0 to `count`, or
 * to NaN if the graph's edges weigh nothing. Refuses negative weights. O((n + m) log n).
 */
horo_status horo_modularity_by_level(const horo_graph *graph, horo_modularity_options options,
                                     const horo_merge *merges, int32_t count, horo_run *run,
                                     double *modularity);

#endif
