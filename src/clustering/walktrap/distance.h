/* Walktrap's distance: r² = the sum over k of (p[k] - q[k])² / d(k), where p and q are the
 * probabilities of being at k after the walks from two starts.
 */
#ifndef HORO_CLUSTERING_WALKTRAP_DISTANCE_H
#define HORO_CLUSTERING_WALKTRAP_DISTANCE_H

#include "clustering/agglomeration.h"
#include "clustering/sets.h"
#include "clustering/walktrap/walk.h"

/* Sets the value of each of the first pairs to the r² of its two vertices, in the network's scale.
 * O(n m steps) at most; scratch O(m), and O(n) per thread.
 */
horo_status horo_measure_pairs(const horo_walk *walk, horo_run *run, horo_agglomeration *state);

/* Sets probability[k] for a walk from a random member of the first set in `starts`, less that for
 * the second set if there is one, and sets `distance` to its r. No set may be empty. O(m steps).
 */
horo_status horo_walk_from(const horo_graph *graph, bool use_weights, int32_t steps,
                           const horo_sets *starts, horo_run *run, double *probability,
                           double *distance);

#endif
