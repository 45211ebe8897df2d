/* Queries at one departure time, tuned for large networks in doubles. Goal direction follows
 * Delling and Wagner (Landmark-Based Routing in Dynamic Graphs, 2007): the bounds come from each
 * arc's least delay, and so hold at all times.
 */
#ifndef HORO_TIMEDEP_QUERIES_H
#define HORO_TIMEDEP_QUERIES_H

#include "routing/query/finder.h"
#include "timedep/network.h"

/* Opens a finder on a network that is not exact, and that must outlive it. Labels are arrival
 * times. Against the arcs they are departure times negated, so that there too the least is the
 * best. O(m + points).
 */
horo_status horo_finder_open_timed(horo_finder *finder, const horo_timed_network *network,
                                   horo_run *run);

#endif
