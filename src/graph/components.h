/* Connected components: weak ones, which ignore directions, and strong ones. */
#ifndef HORO_GRAPH_COMPONENTS_H
#define HORO_GRAPH_COMPONENTS_H

#include "graph/graph.h"

/* Union-find on `parent`, which starts as the identity: joins the sets of u and v under the lower
 * root, and returns whether they were apart. Amortised O(log n).
 */
bool horo_unite(horo_vertex *parent, horo_vertex u, horo_vertex v);

/* Sets component[v] for every vertex, numbering components from 0 by their lowest vertex, and
 * returns how many there are. Union-find with path halving: O(n + m log n), no scratch.
 */
horo_vertex horo_components(const horo_graph *graph, horo_vertex *component);

/* The same for the sets of vertices that all reach each other (Tarjan, Depth-First Search and
 * Linear Graph Algorithms, 1972), with their number in `count`. Time O(n + m); scratch O(n).
 */
horo_status horo_strong_components(const horo_graph *graph, horo_run *run, horo_vertex *component,
                                   horo_vertex *count);

/* Fails, with the remedy, unless the graph has vertices and is connected. O(n + m log n). */
horo_status horo_check_connected(const horo_graph *graph, horo_run *run);

#endif
