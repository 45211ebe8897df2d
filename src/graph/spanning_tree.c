#include "graph/spanning_tree.h"

#include "core/sort.h"
#include "graph/components.h"
#include "graph/copy.h"
#include "graph/search.h"

#include <math.h>

horo_status horo_shallowest_tree(const horo_graph *graph, horo_vertex root, horo_run *run,
                                 horo_vertex *parent)
{
    HORO_TRY(horo_check_connected(graph, run));
    const horo_arcs *arcs = &graph->out;
    horo_arena scratch HORO_SCOPED = {0};
    horo_search search = horo_search_new(arcs, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_search_from(&search, root, INFINITY);
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        parent[v] = -1;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1] && parent[v] < 0; arc++)
            if (search.distance[arcs->target[arc]] < search.distance[v])
                parent[v] = arcs->target[arc];
    }
    return HORO_OK;
}

horo_status horo_heaviest_tree(const horo_graph *graph, const double *score, horo_run *run,
                               horo_graph *tree)
{
    const size_t n = (size_t)graph->vertex_count, m = (size_t)graph->edge_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *sets = horo_take(&scratch, n, sizeof *sets);
    horo_edge *order = horo_take(&scratch, m, sizeof *order);
    bool *drop = horo_take(&scratch, m, sizeof *drop);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(sets, n);
    HORO_TRY(horo_order_descending(score, m, order));
    for (size_t i = 0; i < m; i++)
        drop[order[i]] = !horo_unite(sets, graph->tail[order[i]], graph->head[order[i]]);
    horo_selection selection = horo_select_all(graph);
    selection.drop_edge = drop;
    return horo_graph_select(graph, &selection, run, tree);
}
