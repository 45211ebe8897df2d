/* A core of a graph in degeneracy order (Batagelj and Zaversnik, An O(m) Algorithm for Cores
 * Decomposition of Networks, 2003). No vertex then has more than d later neighbours, where the
 * degeneracy d is small even if there are hubs.
 */
#ifndef HORO_CLUSTERING_CLIQUES_PEELING_H
#define HORO_CLUSTERING_CLIQUES_PEELING_H

#include "graph/graph.h"

typedef struct {
    horo_arcs arcs;        /* simple, undirected and renumbered */
    size_t *later;         /* each vertex's first arc to a later one */
    horo_vertex *original; /* each vertex's number in the graph */
    horo_vertex graph_size;
    size_t degeneracy;
} horo_peeling;

/* Fills `peeling`, from `arena`, with the vertices that could lie in a k-clique. O(n + m). */
horo_status horo_peel(const horo_graph *graph, size_t k, horo_run *run, horo_arena *arena,
                      horo_peeling *peeling);

#endif
