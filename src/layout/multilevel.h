#ifndef HORO_LAYOUT_MULTILEVEL_H
#define HORO_LAYOUT_MULTILEVEL_H

#include "graph/graph.h"

/* A force-directed layout (Hu, Efficient and High Quality Force-Directed Graph Drawing, 2005).
 *
 * Sets x[v] and y[v] for every vertex. Each component is shrunk to a point by merging neighbours,
 * then unfolded level by level under the forces of layout/springs.h; the components are packed side
 * by side. Weights, directions, loops and parallel edges have no effect, and nor has the number of
 * threads. Time O(n log n + m) for each of at most log n levels; scratch O(n + m) for each.
 */
horo_status horo_force_layout(const horo_graph *graph, uint64_t seed, horo_run *run, double *x,
                              double *y);

#endif
