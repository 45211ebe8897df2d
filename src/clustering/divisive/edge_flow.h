/* Keeps each edge's score in a remnant equal to its betweenness, over ordered pairs. */
#ifndef HORO_CLUSTERING_DIVISIVE_EDGE_FLOW_H
#define HORO_CLUSTERING_DIVISIVE_EDGE_FLOW_H

#include "clustering/divisive/blocks.h"
#include "clustering/divisive/searchers.h"
#include "clustering/divisive/stage.h"

typedef struct {
    horo_remnant *remnant;
    horo_stage *stage;
    horo_blocks blocks; /* of the component last worked on */
    horo_searchers searchers;
    bool lengths_lost; /* in the rounding of far longer paths; the user has been told */
} horo_edge_flow;

/* Scores v's component afresh. O(n (n + m)) for the n and m of each block; log n times that with
 * lengths.
 */
horo_status horo_score_component(horo_edge_flow *flow, horo_vertex v);

/* Deletes an edge, and brings the scores up to date.
 *
 * A pair whose shortest paths change had one through the edge, so one of the pair lies on each side
 * of it. Searching from the smaller side, before and after, thus finds half of the whole change.
 * Only a bridge has its component scored afresh, which also keeps rounding from piling up.
 */
horo_status horo_delete_and_score(horo_edge_flow *flow, horo_edge edge);

#endif
