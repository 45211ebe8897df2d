/* Keeps each edge's score in a remnant equal to its betweenness over the ordered pairs within a
 * horizon (Gregory, A Fast Algorithm to Find Overlapping Communities in Networks, 2008).
 *
 * The flow of the pairs that a change may affect is taken back before it, and given again after it.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_LOCAL_FLOW_H
#define HORO_CLUSTERING_DIVISIVE_LOCAL_FLOW_H

#include "clustering/divisive/hop_search.h"
#include "clustering/divisive/stage.h"
#include "core/exact_sum.h"
#include "core/parallel.h"

typedef struct {
    horo_remnant *remnant;
    horo_stage *stage;
    int32_t horizon;
    horo_vertex *region; /* the latest change altered no flow through any other vertex */
    size_t region_size;
    size_t workers;
    horo_hop_search *searches; /* by worker */
    /* By worker, then by edge or vertex. One worker's sum may wrap below zero. */
    horo_exact_sum *edge_totals, *vertex_totals;
} horo_local_flow;

/* A failure shows in arena->failed. */
horo_local_flow horo_local_flow_new(horo_remnant *remnant, horo_stage *stage, int32_t horizon,
                                    horo_arena *arena);

/* Calls `work` with the place of each source, on threads if that pays. Fails if the search of any
 * worker overflows.
 */
horo_status horo_local_searches(const horo_local_flow *flow, const horo_vertex *sources,
                                size_t count, horo_block_function *work, void *context);

/* Scores every edge, once at the start. The region is then the whole remnant. */
horo_status horo_local_start(horo_local_flow *flow);

/* horo_remnant_delete and horo_remnant_split, with two searches from some or all of the vertices
 * that lie less than the horizon away.
 */
horo_status horo_local_delete(horo_local_flow *flow, horo_edge edge);
horo_status horo_local_split(horo_local_flow *flow, horo_vertex v, const bool *moves);

/* The betweenness of v within the horizon. */
double horo_local_betweenness(const horo_local_flow *flow, horo_vertex v);

#endif
