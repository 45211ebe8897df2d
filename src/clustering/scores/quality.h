/* How well sets of vertices fit a graph. Directions are ignored, a loop counts twice in its
 * vertex's degree, and negative weights are refused.
 */
#ifndef HORO_CLUSTERING_SCORES_QUALITY_H
#define HORO_CLUSTERING_SCORES_QUALITY_H

#include "clustering/sets.h"

/* Stability (Delvenne, Yaliraki and Barahona, Stability of Graph Communities across Time Scales,
 * 2010): the chance that a random walk is in its first community after `steps` steps, less that
 * chance after endlessly many. NaN if the edges weigh nothing.
 *
 * Each community costs the edges within steps / 2 hops of it, times `steps`, on threads. Scratch
 * O(n) per thread.
 */
horo_status horo_stability(const horo_graph *graph, const horo_sets *communities, int32_t steps,
                           bool use_weights, horo_run *run, double *stability);

/* Sets each community's conductance (Kannan, Vempala and Vetta, On Clusterings: Good, Bad and
 * Spectral, 2004): the weight that leaves it, over the lesser of its degree sum and that of the
 * rest; 0 if none leaves. O(n + m + the members' degrees).
 */
horo_status horo_conductance(const horo_graph *graph, const horo_sets *communities,
                             bool use_weights, horo_run *run, double *conductance);

#endif
