/* Raising modularity by moving vertices between communities, and then whole groups of them. */
#ifndef HORO_CLUSTERING_MULTILEVEL_MULTILEVEL_H
#define HORO_CLUSTERING_MULTILEVEL_MULTILEVEL_H

#include "clustering/modularity.h"

/* Louvain (Blondel, Guillaume, Lambiotte and Lefebvre, Fast Unfolding of Communities in Large
 * Networks, 2008). On the way back down, the groups of each level may move again (Rotta and Noack,
 * Multilevel Local Search Algorithms for Modularity Clustering, 2011).
 *
 * Sets a label below n for each vertex. Refuses negative weights. About O(n + m) time and scratch.
 */
horo_status horo_louvain(const horo_graph *graph, horo_modularity_options options, uint64_t seed,
                         horo_run *run, int32_t *label);

/* Leiden (Traag, Waltman and van Eck, From Louvain to Leiden: Guaranteeing Well-Connected
 * Communities, 2019). The same, but every community is connected. Each iteration starts from the
 * result of the last, and one that moves nothing ends the run.
 */
horo_status horo_leiden(const horo_graph *graph, horo_modularity_options options,
                        int32_t iterations, uint64_t seed, horo_run *run, int32_t *label);

#endif
