/* A core of a graph, numbered in the order in which graph/cores.h peels it. No vertex then has more
 * than d later neighbours, where the degeneracy d is small even if there are hubs.
 */
#ifndef HORO_CLUSTERING_CLIQUES_ORDERED_CORE_H
#define HORO_CLUSTERING_CLIQUES_ORDERED_CORE_H

#include "graph/graph.h"

typedef struct {
    horo_arcs arcs;        /* simple, undirected and renumbered */
    size_t *later;         /* each vertex's first arc to a later one */
    horo_vertex *original; /* each vertex's number in the graph */
    horo_vertex graph_size;
    size_t degeneracy;
} horo_ordered_core;

/* Fills `core`, from `arena`, with the vertices that could lie in a k-clique. O(n + m). */
horo_status horo_order_core(const horo_graph *graph, size_t k, horo_run *run, horo_arena *arena,
                            horo_ordered_core *core);

#endif
