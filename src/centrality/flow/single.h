/* Brandes's two passes for one source at a time. It takes lengths, and any number of paths. */
#ifndef HORO_CENTRALITY_FLOW_SINGLE_H
#define HORO_CENTRALITY_FLOW_SINGLE_H

#include "centrality/flow/network.h"
#include "centrality/path_count.h"
#include "core/exact_sum.h"
#include "graph/search.h"

/* The last arc of a shortest path, and the share of its head's flow that goes back along it. */
typedef struct {
    horo_vertex from, to;
    horo_edge edge;
    double share;
} horo_tight_arc;

/* One thread's scratch. */
typedef struct {
    horo_search search;
    horo_path_count *paths; /* zero between searches */
    double *through;        /* likewise */
    horo_tight_arc *arcs;
    double farthest; /* the greatest distance met so far */
} horo_single;

/* A failure shows in arena->failed. */
horo_single horo_single_new(const horo_flow_network *network, horo_arena *arena);

/* Adds the flow of one source to `totals`. O(n + m), times log n with lengths. */
void horo_single_source(const horo_flow_network *network, horo_single *scratch, horo_vertex source,
                        horo_exact_sum *totals);

#endif
