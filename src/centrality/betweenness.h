#ifndef HORO_CENTRALITY_BETWEENNESS_H
#define HORO_CENTRALITY_BETWEENNESS_H

#include "centrality/flow/flow.h"

/* Betweenness (Freeman, A Set of Measures of Centrality Based on Betweenness, 1977; Brandes, A
 * Faster Algorithm for Betweenness Centrality, 2001).
 *
 * Sets score[v] to the sum, over pairs of other vertices, of the share of their shortest paths that
 * pass through v. Pairs are unordered unless the graph is directed. Parallel edges are different
 * paths, and loops have no effect. `normalized` divides by the number of pairs without v.
 * Costs and failures are those of horo_flow.
 */
horo_status horo_betweenness(const horo_graph *graph, horo_path_options options, bool normalized,
                             horo_run *run, double *score);

/* Edge betweenness (Girvan and Newman, Community Structure in Social and Biological Networks,
 * 2002): the same by edge, over all pairs, and `normalized` divides by their number.
 */
horo_status horo_edge_betweenness(const horo_graph *graph, horo_path_options options,
                                  bool normalized, horo_run *run, double *score);

#endif
