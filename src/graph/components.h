/* Connected components, ignoring directions. */
#ifndef HORO_GRAPH_COMPONENTS_H
#define HORO_GRAPH_COMPONENTS_H

#include "graph/graph.h"

/* Sets component[v] for every vertex, numbering components from 0 by their lowest vertex, and
 * returns how many there are. Union-find with path halving: O(n + m log n), no scratch.
 */
horo_vertex horo_components(const horo_graph *graph, horo_vertex *component);

#endif
