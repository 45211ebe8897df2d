/* The two classes of a bipartite graph. Directions and loops are ignored. */
#ifndef HORO_CLUSTERING_CLIQUES_CLASSES_H
#define HORO_CLUSTERING_CLIQUES_CLASSES_H

#include "graph/graph.h"

/* Fails, naming an edge inside a class, if there is one. O(m). */
horo_status horo_check_classes(const horo_graph *graph, const bool *in_y, horo_run *run);

/* Sets in_y[v] so that each edge joins the classes, and each component's first vertex is in X.
 * Fails, naming an edge on an odd cycle, if that cannot be done. O(n + m).
 */
horo_status horo_find_classes(const horo_graph *graph, horo_run *run, bool *in_y);

#endif
