#ifndef HORO_GRAPH_CORES_H
#define HORO_GRAPH_CORES_H

#include "graph/graph.h"

/* Core numbers (Seidman, Network Structure and Minimum Degree, 1983; Batagelj and Zaveršnik, An
 * O(m) Algorithm for Cores Decomposition of Networks, 2003).
 *
 * Peels off a vertex of least degree until none is left, and lists them in `order`. Sets core[v] to
 * the greatest k such that v lies in a subgraph whose degrees are all at least k. `lists` holds one
 * or two sets of arcs, and removing u lowers the degree of each target of u's arcs in them.
 * Time O(n + m); scratch O(n).
 */
horo_status horo_peel_cores(const horo_arcs *lists, size_t list_count, horo_run *run,
                            horo_vertex *order, horo_edge *core);

/* The core numbers of the simple graph. On a digraph, HORO_BOTH adds in-degree and out-degree.
 * Time and scratch O(n + m).
 */
horo_status horo_core_numbers(const horo_graph *graph, horo_direction direction, horo_run *run,
                              double *core);

#endif
