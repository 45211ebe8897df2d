/* The simple, undirected graph, worked out vertex by vertex as it is asked for. A local method then
 * costs what it visits, however large the graph is.
 */
#ifndef HORO_CLUSTERING_GROWTH_NEIGHBORS_H
#define HORO_CLUSTERING_GROWTH_NEIGHBORS_H

#include "graph/graph.h"

typedef struct {
    const horo_vertex *vertices; /* ascending; NULL until asked for */
    int32_t count;
} horo_neighbor_list;

typedef struct {
    const horo_graph *graph;
    horo_neighbor_list *lists;
    horo_vertex *room; /* for the lists yet to be made */
} horo_neighbors;

/* A failure shows in arena->failed. */
horo_neighbors horo_neighbors_new(const horo_graph *graph, horo_arena *arena);

/* Makes the list of v. O(degree). */
void horo_list_neighbors(horo_neighbors *neighbors, horo_vertex v);

/* Threads may share `neighbors` once every list is made. */
static inline horo_neighbor_list horo_neighbors_of(horo_neighbors *neighbors, horo_vertex v)
{
    if (!neighbors->lists[v].vertices)
        horo_list_neighbors(neighbors, v);
    return neighbors->lists[v];
}

#endif
