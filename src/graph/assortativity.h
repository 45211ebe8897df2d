/* Assortativity (Newman, Mixing Patterns in Networks, 2003): how alike the two ends of an edge are.
 * An undirected edge counts both ways, every edge counts once whatever its weight, and the result
 * is NaN if the ends cannot differ.
 */
#ifndef HORO_GRAPH_ASSORTATIVITY_H
#define HORO_GRAPH_ASSORTATIVITY_H

#include "graph/graph.h"

/* Pearson's correlation, over the arcs, of the tail's value in `of_tail` with the head's in
 * `of_head`. O(m).
 */
double horo_assortativity(const horo_graph *graph, const double *of_tail, const double *of_head);

/* The same for classes, numbered from 1 to n at most: the share of arcs within a class, on a scale
 * where chance is 0 and all is 1. Time O(n + m); scratch O(n).
 */
horo_status horo_class_assortativity(const horo_graph *graph, const double *class_of,
                                     double *result);

#endif
