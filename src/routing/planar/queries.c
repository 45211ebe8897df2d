/* Reading trees back from the list of their changes. */
#include "routing/planar/multi_source.h"

#include <math.h>

const horo_parent *horo_parent_in_tree(const horo_source_trees *trees, horo_vertex source,
                                       horo_vertex v)
{
    const int32_t stage = trees->stage[source];
    const horo_parent *parent = trees->parents + trees->first[v];
    for (size_t count = trees->first[v + 1] - trees->first[v]; count > 1; count -= count / 2)
        parent += parent[count / 2].stage <= stage ? count / 2 : 0;
    return parent;
}

horo_status horo_unfold_tree(const horo_source_trees *trees, horo_vertex source, double *distance,
                             horo_vertex *parent)
{
    const horo_vertex n = trees->graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *waiting = horo_take(&scratch, (size_t)n, sizeof *waiting);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    /* Until a distance is known, it holds the length of the last step with the sign bit set. */
    for (horo_vertex v = 0; v < n; v++) {
        const horo_parent *step = horo_parent_in_tree(trees, source, v);
        const bool leads_here =
            v != source && step->edge >= 0 && trees->component[v] == trees->component[source];
        parent[v] = leads_here ? step->from : -1;
        distance[v] = leads_here ? -fabs(horo_step_length(trees, step)) : INFINITY;
    }
    distance[source] = 0;
    for (horo_vertex v = 0; v < n; v++) {
        size_t count = 0;
        for (horo_vertex u = v; signbit(distance[u]); u = parent[u])
            waiting[count++] = u;
        while (count > 0) {
            const horo_vertex u = waiting[--count];
            distance[u] = distance[parent[u]] - distance[u];
            if (distance[u] == INFINITY)
                parent[u] = -1;
        }
    }
    return HORO_OK;
}

void horo_count_pivots(const horo_source_trees *trees, double *along, double *against)
{
    const horo_graph *graph = trees->graph;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t i = trees->first[v] + 1; i < trees->first[v + 1]; i++) {
            const horo_edge edge = trees->parents[i].edge;
            if (edge >= 0)
                (graph->head[edge] == v ? along : against)[edge]++;
        }
}
