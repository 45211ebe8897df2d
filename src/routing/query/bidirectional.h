/* Searching from both ends in turn (Pohl, Bi-directional Search, 1971). */
#ifndef HORO_ROUTING_QUERY_BIDIRECTIONAL_H
#define HORO_ROUTING_QUERY_BIDIRECTIONAL_H

#include "routing/query/frontier.h"

typedef enum {
    HORO_ONE_WAY,
    HORO_STOP_AT_MEETING, /* once a vertex is settled on both sides */
    HORO_STOP_AT_SUM      /* once the two least keys add up to the best path seen; never later */
} horo_stopping_rule;

/* Advances two started searches, and returns a vertex where their parents join in a shortest path;
 * or -1 if there is no path. Their goals, if any, must be each other's opposite.
 * O((n + m) log n) for what they touch. Ctrl-C ends it early.
 */
horo_vertex horo_meet(horo_frontier sides[2], horo_stopping_rule rule);

#endif
