#include "clustering/cliques/classes.h"

#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

/* The first edge inside a class, or -1. */
static horo_edge find_inner_edge(const horo_graph *graph, const bool *in_y)
{
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const horo_vertex tail = graph->tail[edge], head = graph->head[edge];
        if (tail != head && in_y[tail] == in_y[head])
            return edge;
    }
    return -1;
}

static horo_status refuse(const horo_graph *graph, horo_edge edge, const char *fault, horo_run *run)
{
    horo_name_space tail, head;
    return horo_fail(run, "the graph is not bipartite: edge %.*s %c %.*s %s",
                     HORO_SHOW(horo_vertex_name(graph, graph->tail[edge], &tail)),
                     graph->directed ? '>' : '-',
                     HORO_SHOW(horo_vertex_name(graph, graph->head[edge], &head)), fault);
}

horo_status horo_check_classes(const horo_graph *graph, const bool *in_y, horo_run *run)
{
    const horo_edge edge = find_inner_edge(graph, in_y);
    if (edge < 0)
        return HORO_OK;
    return refuse(graph, edge,
                  in_y[graph->tail[edge]] ? "has neither end in the given side"
                                          : "has both ends in the given side",
                  run);
}

horo_status horo_find_classes(const horo_graph *graph, horo_run *run, bool *in_y)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    HORO_TRY(
        horo_build_arcs(graph, (horo_arc_choice){.direction = HORO_BOTH}, run, &scratch, &arcs));
    horo_search search = horo_search_new(&arcs, &scratch);
    bool *placed = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *placed);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex start = 0; start < graph->vertex_count; start++) {
        if (placed[start])
            continue;
        horo_search_from(&search, start, INFINITY);
        for (size_t i = 0; i < search.reached; i++) {
            placed[search.order[i]] = true;
            in_y[search.order[i]] = (size_t)search.distance[search.order[i]] % 2;
        }
    }
    const horo_edge edge = find_inner_edge(graph, in_y);
    return edge < 0 ? HORO_OK : refuse(graph, edge, "lies on a cycle of odd length", run);
}
