/* Sorting the ends of edges into adjacency lists, for graph/arcs.c. */
#ifndef HORO_GRAPH_SORT_ARCS_H
#define HORO_GRAPH_SORT_ARCS_H

#include "graph/arcs.h"

/* Builds every chosen arc, parallel ones too, without lengths. `choice` has its vertex count set.
 *
 * One pass deals the arcs into a few hundred buckets of neighbouring sources, and each bucket is
 * then sorted by radix inside the cache. A single counting sort would miss the cache on every arc.
 * Time O(n + m); scratch two bytes per arc, and 24 per arc of the largest bucket for each thread.
 */
horo_status horo_sort_arcs(const horo_graph *graph, const horo_arc_choice *choice, horo_run *run,
                           horo_arena *arena, horo_arcs *arcs);

#endif
