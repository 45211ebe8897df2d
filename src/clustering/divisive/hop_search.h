/* Brandes's two passes on a remnant, for the shortest paths of at most a few edges. */
#ifndef HORO_CLUSTERING_DIVISIVE_HOP_SEARCH_H
#define HORO_CLUSTERING_DIVISIVE_HOP_SEARCH_H

#include "clustering/divisive/remnant.h"

typedef struct {
    int32_t level; /* 1 at the source; 0 if not reached */
    double paths;
    double own, onward; /* the flow that ends here, and that which goes on, per path */
} horo_hop_visit;

/* An arc of a shortest path, and the flow along it. */
typedef struct {
    horo_vertex from, to;
    horo_edge edge;
    double flow;
} horo_hop;

/* One thread's scratch, on a cache line of its own. */
typedef struct {
    _Alignas(64) const horo_remnant *remnant;
    size_t reached, hop_count;
    size_t scanned;     /* of those reached, the ones that lie less than the horizon away */
    horo_vertex *order; /* the vertices reached, nearest first */
    horo_hop_visit *visits;
    horo_hop *hops;
    bool overflowed; /* some search counted more paths than a double holds, so its flow is void */
} horo_hop_search;

/* A failure shows in arena->failed. */
horo_hop_search horo_hop_search_new(const horo_remnant *remnant, horo_arena *arena);

/* Reaches the vertices within `horizon` edges of any of the different `starts`, in time
 * proportional to the arcs of those that are nearer still.
 */
void horo_reach_within(horo_hop_search *search, const horo_vertex *starts, size_t count,
                       int32_t horizon);

/* The same from one source, and sends a unit of flow to each vertex reached but the `spared` ones,
 * where -1 is none.
 */
void horo_flow_within(horo_hop_search *search, horo_vertex source, int32_t horizon,
                      const horo_vertex spared[2]);

#endif
