/* Closeness and betweenness over the quickest routes of travellers who all leave at one time.
 *
 * Both take a finder from horo_finder_open_timed, and run a whole search from each source on the
 * run's threads. Scratch is O(n + m) per thread, and the scores do not depend on the thread count.
 */
#ifndef HORO_TIMEDEP_CENTRALITY_H
#define HORO_TIMEDEP_CENTRALITY_H

#include "centrality/sample.h"
#include "timedep/queries.h"

/* Sets score[v], for each of the different `sources`, to the number of other vertices that it
 * reaches over the sum of their travel times; 0 if there are none. Against the arcs, these are the
 * times of those that reach v, with `time` as their deadline.
 */
horo_status horo_timed_closeness(const horo_finder *finder, double time, bool against,
                                 const horo_vertex *sources, size_t count, horo_run *run,
                                 double *score);

/* Sets score[v] to the sum, over ordered pairs of other vertices, of the share of their quickest
 * routes that pass through v (Brandes, A Faster Algorithm for Betweenness Centrality, 2001).
 *
 * A route counts if it reaches each of its vertices at the earliest. Of those, only the ones with
 * the fewest arcs of no delay do, so that a cycle of such arcs does no harm.
 */
horo_status horo_timed_betweenness(const horo_finder *finder, double time, horo_sample sample,
                                   horo_run *run, double *score);

#endif
