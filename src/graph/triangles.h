#ifndef HORO_GRAPH_TRIANGLES_H
#define HORO_GRAPH_TRIANGLES_H

#include "graph/graph.h"

/* Sets triangles[v] to the number of pairs of v's neighbours that are joined, and pairs[v] to the
 * number of all pairs of them. Directions, weights, loops and parallel edges are ignored.
 * Time O(m sqrt m), on threads; scratch O(m), and O(n) per thread.
 */
horo_status horo_triangles(const horo_graph *graph, horo_run *run, double *triangles,
                           double *pairs);

#endif
