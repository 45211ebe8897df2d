/* Graphs with no randomness. Each generator fills and finishes an empty graph in O(n + m). */
#ifndef HORO_GENERATE_CLASSIC_H
#define HORO_GENERATE_CLASSIC_H

#include "graph/graph.h"

static inline double horo_pair_count(horo_vertex n)
{
    return (double)n * (n - 1) / 2;
}

/* Adds an edge between each two of the first `size` vertices of an unfinished graph. */
horo_status horo_add_clique(horo_graph *graph, horo_vertex size, horo_run *run);

/* Adds, for each step 1 .. reach in turn, an edge from every vertex to the one that many places
 * further round the ring. Needs 2 reach < n for a simple graph.
 */
horo_status horo_add_ring(horo_graph *graph, horo_vertex reach, horo_run *run);

horo_status horo_complete(horo_vertex n, horo_run *run, horo_graph *graph);

/* Needs n >= 3. */
horo_status horo_cycle(horo_vertex n, horo_run *run, horo_graph *graph);

/* A tree filled level by level, with `children` >= 1 under each vertex. One child gives a path,
 * and n children a star.
 */
horo_status horo_tree(horo_vertex n, horo_vertex children, horo_run *run, horo_graph *graph);

/* A lattice numbered row by row. */
horo_status horo_grid(horo_vertex rows, horo_vertex columns, horo_run *run, horo_graph *graph);

#endif
