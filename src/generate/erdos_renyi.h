/* Uniform random graphs (Erdős and Rényi, On Random Graphs I, 1959; Gilbert, Random Graphs, 1959).
 * Both fill and finish an empty graph, without loops or repeats, in expected time O(n + m).
 * They honour graph->directed.
 */
#ifndef HORO_GENERATE_ERDOS_RENYI_H
#define HORO_GENERATE_ERDOS_RENYI_H

#include "graph/graph.h"

/* G(n, p): each pair is an edge with probability p, from 0 to 1. Skips the gaps between edges
 * (Batagelj and Brandes, Efficient Generation of Large Random Networks, 2005).
 */
horo_status horo_random_by_probability(horo_vertex n, double p, uint64_t seed, horo_run *run,
                                       horo_graph *graph);

/* G(n, M): exactly m edges, by Floyd's sampling, which never redraws however dense the graph. */
horo_status horo_random_by_count(horo_vertex n, horo_edge m, uint64_t seed, horo_run *run,
                                 horo_graph *graph);

#endif
