#ifndef HORO_GRAPH_PATH_LENGTH_H
#define HORO_GRAPH_PATH_LENGTH_H

#include "graph/graph.h"

/* Average path length (Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998).
 *
 * Sets `mean` to the mean distance over the ordered pairs of different vertices that a path joins,
 * or to NaN if there are none. Weights are lengths if `use_weights`; negative ones are refused.
 * One search per vertex, on threads: time O(n (n + m)), times log n with weights; scratch O(n) per
 * thread.
 */
horo_status horo_average_path_length(const horo_graph *graph, bool use_weights, horo_run *run,
                                     double *mean);

#endif
