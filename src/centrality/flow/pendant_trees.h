/* Folding away the trees that hang off an undirected graph (Baglioni, Geraci, Pellegrini and
 * Lastres, Fast Exact Computation of Betweenness Centrality in Social Networks, 2012).
 *
 * Every path into such a tree passes its root, so the root can stand for the whole tree.
 * A third of an Internet graph is leaves, and both the sources and each search shrink by that.
 */
#ifndef HORO_CENTRALITY_FLOW_PENDANT_TREES_H
#define HORO_CENTRALITY_FLOW_PENDANT_TREES_H

#include "centrality/flow/flow.h"

typedef struct {
    double size;         /* of the tree that the vertex roots, itself included */
    double branch_pairs; /* ordered pairs that lie within one branch of that tree */
    horo_edge stem;      /* the edge to its parent, if it is folded */
    bool folded;
} horo_pendant;

/* Strips leaves until none is left; a component that is a tree keeps one vertex.
 * `pendant` must hold {.size = 1} for each vertex. Time O(n + m); scratch O(n).
 */
horo_status horo_fold_pendant_trees(const horo_graph *graph, horo_pendant *pendant);

/* Adds to `score` what the searches between roots left out. Time O(n + m); scratch O(n). */
horo_status horo_unfold_pendant_trees(const horo_graph *graph, const horo_pendant *pendant,
                                      horo_flow_measure measure, double *score);

#endif
