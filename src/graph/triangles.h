#ifndef HORO_GRAPH_TRIANGLES_H
#define HORO_GRAPH_TRIANGLES_H

#include "graph/graph.h"

/* Local clustering (Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998).
 *
 * Sets coefficient[v] to the share of pairs of v's neighbours that are joined, or to 0 if v has
 * fewer than two. Directions, weights, loops and parallel edges are ignored.
 * Time O(m sqrt m); scratch O(n + m).
 */
horo_status horo_local_clustering(const horo_graph *graph, horo_run *run, double *coefficient);

#endif
