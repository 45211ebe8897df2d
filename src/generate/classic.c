#include "generate/classic.h"

horo_status horo_add_clique(horo_graph *graph, horo_vertex size, horo_run *run)
{
    for (horo_vertex u = 0; u < size; u++)
        for (horo_vertex v = u + 1; v < size; v++)
            HORO_TRY(horo_graph_add_edge(graph, u, v, run));
    return HORO_OK;
}

horo_status horo_add_ring(horo_graph *graph, horo_vertex reach, horo_run *run)
{
    const horo_vertex n = graph->vertex_count;
    for (int64_t step = 1; step <= reach; step++)
        for (horo_vertex v = 0; v < n; v++)
            HORO_TRY(horo_graph_add_edge(graph, v, (horo_vertex)((v + step) % n), run));
    return HORO_OK;
}

horo_status horo_complete(horo_vertex n, horo_run *run, horo_graph *graph)
{
    HORO_TRY(horo_graph_reserve(graph, n, horo_pair_count(n), run));
    HORO_TRY(horo_add_clique(graph, n, run));
    return horo_graph_finish(graph, run);
}

horo_status horo_cycle(horo_vertex n, horo_run *run, horo_graph *graph)
{
    if (n < 3)
        return horo_fail(run, "a cycle needs n to be at least 3, not %d", n);
    HORO_TRY(horo_graph_reserve(graph, n, n, run));
    HORO_TRY(horo_add_ring(graph, 1, run));
    return horo_graph_finish(graph, run);
}

horo_status horo_tree(horo_vertex n, horo_vertex children, horo_run *run, horo_graph *graph)
{
    if (children < 1)
        return horo_fail(run, "children must be at least 1, not %d", children);
    HORO_TRY(horo_graph_reserve(graph, n, n, run));
    for (horo_vertex v = 1; v < n; v++)
        HORO_TRY(horo_graph_add_edge(graph, (v - 1) / children, v, run));
    return horo_graph_finish(graph, run);
}

horo_status horo_grid(horo_vertex rows, horo_vertex columns, horo_run *run, horo_graph *graph)
{
    const double n = (double)rows * columns;
    HORO_TRY(horo_graph_reserve(graph, n, 2 * n, run));
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        if (v % columns < columns - 1)
            HORO_TRY(horo_graph_add_edge(graph, v, v + 1, run));
        if (v / columns < rows - 1)
            HORO_TRY(horo_graph_add_edge(graph, v, v + columns, run));
    }
    return horo_graph_finish(graph, run);
}
