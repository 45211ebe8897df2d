/* The dendrogram of a divisive method: its steps, undone from the last to the first.
 *
 * The last round has height 1, the one before it 2, and so on. What was never divided joins at
 * height 0. Both functions make their merges in `arena`, in O((n + m) log n).
 */
#ifndef HORO_CLUSTERING_DIVISIVE_REJOIN_H
#define HORO_CLUSTERING_DIVISIVE_REJOIN_H

#include "clustering/divisive/conga.h"
#include "clustering/divisive/girvan_newman.h"
#include "clustering/merges.h"

typedef struct {
    horo_merge *merges;
    size_t count;
} horo_rejoining;

horo_status horo_undo_deletions(const horo_graph *graph, const horo_deletion *deletions,
                                size_t count, horo_arena *arena, horo_rejoining *rejoining);

/* The leaves are the vertices of the last remnant, copies included. */
horo_status horo_undo_conga(const horo_conga_result *result, horo_arena *arena,
                            horo_rejoining *rejoining);

#endif
