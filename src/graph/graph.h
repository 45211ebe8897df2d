/* The graph: an edge list, plus sorted adjacency arrays (CSR) in both directions.
 *
 * Start from {0}, set `directed`, add vertices and edges, then call horo_graph_finish. A finished
 * graph never changes. Functions that fill a graph may fail half way; the caller releases it in
 * either case. Vertices and edges count from 0 here, and from 1 in Lua.
 */
#ifndef HORO_GRAPH_GRAPH_H
#define HORO_GRAPH_GRAPH_H

#include "core/run.h"
#include "core/string_table.h"
#include "graph/attributes.h"

typedef int32_t horo_vertex;
typedef int32_t horo_edge;

typedef enum {
    HORO_OUT,
    HORO_IN,
    HORO_BOTH
} horo_direction;

/* The arcs of vertex v are first[v] .. first[v + 1] - 1, by ascending target and then edge. */
typedef struct {
    horo_vertex vertex_count;
    size_t *first;
    horo_vertex *target;
    horo_edge *edge;
    double *length; /* NULL unless asked for; see graph/arcs.h */
} horo_arcs;

typedef struct {
    horo_arena arena; /* owns everything below */
    bool directed, weighted, finished;
    horo_vertex vertex_count;
    horo_edge edge_count;
    horo_vertex *tail, *head;
    double *weight;     /* finite; NULL if the graph is unweighted or has no edges */
    horo_arcs out, in;  /* the same arrays if undirected, and then a loop is there twice */
    horo_strings names; /* one per vertex; or none, and each vertex is named by its number */
    horo_attributes vertex_attributes, edge_attributes;
} horo_graph;

/* Room for the name of a vertex that is named by its number. */
typedef struct {
    char digits[12];
} horo_name_space;

static inline size_t horo_arc_count(const horo_arcs *arcs, horo_vertex v)
{
    return arcs->first[v + 1] - arcs->first[v];
}

/* The first of u's arcs whose target is not below v, where targets ascend. O(log degree). */
static inline size_t horo_first_arc_to(const horo_arcs *arcs, horo_vertex u, horo_vertex v)
{
    size_t low = arcs->first[u], high = arcs->first[u + 1];
    while (low < high) {
        const size_t middle = low + (high - low) / 2;
        if (arcs->target[middle] < v)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

/* The first arc from u to v, or SIZE_MAX if there is none. It needs and costs the same. */
static inline size_t horo_find_arc(const horo_arcs *arcs, horo_vertex u, horo_vertex v)
{
    const size_t arc = horo_first_arc_to(arcs, u, v);
    return arc < arcs->first[u + 1] && arcs->target[arc] == v ? arc : SIZE_MAX;
}

/* The number of edge ends at v in a finished graph, so that a loop counts twice in HORO_BOTH.
 * An undirected graph ignores `direction`. O(1).
 */
static inline size_t horo_degree(const horo_graph *graph, horo_vertex v, horo_direction direction)
{
    if (!graph->directed)
        return horo_arc_count(&graph->out, v);
    return (direction == HORO_IN ? 0 : horo_arc_count(&graph->out, v)) +
           (direction == HORO_OUT ? 0 : horo_arc_count(&graph->in, v));
}

static inline double horo_edge_weight(const horo_graph *graph, horo_edge edge)
{
    return graph->weight ? graph->weight[edge] : 1;
}

/* Refuses, before anything is allocated, a size past the limits or this machine's memory. O(1). */
horo_status horo_graph_check_size(double vertices, double edges, horo_run *run);

/* Checks the size as above, sets the number of vertices, and makes room for the edges. */
horo_status horo_graph_reserve(horo_graph *graph, double vertices, double edges, horo_run *run);

/* Sets `vertex` to the vertex of this name, adding it if new. Amortised O(length of the name).
 * Needs every earlier vertex to have been added in this way.
 */
horo_status horo_graph_add_named(horo_graph *graph, horo_span name, horo_run *run,
                                 horo_vertex *vertex);

/* Appends an edge of weight 1. Its ends must exist by the time of finishing. Amortised O(1). */
horo_status horo_graph_add_edge(horo_graph *graph, horo_vertex tail, horo_vertex head,
                                horo_run *run);

/* Appends `count` edges of weight 1, whose ends the caller then sets. Amortised O(count). */
horo_status horo_graph_extend(horo_graph *graph, size_t count, horo_run *run);

/* Gives the newest edge a finite weight, and makes the graph weighted. Amortised O(1). */
horo_status horo_graph_weigh_last(horo_graph *graph, double weight);

/* Builds the adjacency arrays. Time and scratch O(n + m). */
horo_status horo_graph_finish(horo_graph *graph, horo_run *run);

/* Frees a graph in any state, leaving {0}. */
void horo_graph_release(horo_graph *graph);

/* The name of v, followed by a NUL. It may live in `space`. O(1). */
horo_span horo_vertex_name(const horo_graph *graph, horo_vertex v, horo_name_space *space);

/* The vertex of this name, or -1. Expected O(length of the name). */
horo_vertex horo_find_vertex(const horo_graph *graph, horo_span name);

/* Whether two graphs have the same names in the same order. O(n). */
bool horo_same_vertices(const horo_graph *a, const horo_graph *b);

#endif
