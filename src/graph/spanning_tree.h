/* Spanning trees of a connected, undirected graph. */
#ifndef HORO_GRAPH_SPANNING_TREE_H
#define HORO_GRAPH_SPANNING_TREE_H

#include "graph/graph.h"

/* The tree of minimum depth: sets parent[v] to v's lowest neighbour that is one hop nearer the
 * root, which is not always the one that finds it, and to -1 at the root. Fails unless the graph is
 * connected. Time and scratch O(n + m).
 */
horo_status horo_shallowest_tree(const horo_graph *graph, horo_vertex root, horo_run *run,
                                 horo_vertex *parent);

/* Fills the empty `tree` with a spanning forest of greatest total `score`, which goes by edge. Ties
 * go to the lowest edge (Kruskal, On the Shortest Spanning Subtree of a Graph, 1956). O(n + m log
 * n).
 */
horo_status horo_heaviest_tree(const horo_graph *graph, const double *score, horo_run *run,
                               horo_graph *tree);

#endif
