#include "graph/components.h"

#include "core/sort.h"

static horo_vertex find_root(horo_vertex *parent, horo_vertex v)
{
    while (parent[v] != v) {
        parent[v] = parent[parent[v]];
        v = parent[v];
    }
    return v;
}

bool horo_unite(horo_vertex *parent, horo_vertex u, horo_vertex v)
{
    const horo_vertex a = find_root(parent, u), b = find_root(parent, v);
    parent[a > b ? a : b] = a > b ? b : a;
    return a != b;
}

horo_vertex horo_components(const horo_graph *graph, horo_vertex *component)
{
    horo_vertex *parent = component;
    horo_identity(parent, (size_t)graph->vertex_count);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        horo_unite(parent, graph->tail[edge], graph->head[edge]);
    /* A parent is lower than its child, so it has its final number by the child's turn. */
    horo_vertex count = 0;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        component[v] = parent[v] == v ? count++ : component[parent[v]];
    return count;
}

horo_status horo_check_connected(const horo_graph *graph, horo_run *run)
{
    if (graph->vertex_count == 0)
        return horo_fail(run, "the graph has no vertices");
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *component = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *component);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_vertex components = horo_components(graph, component);
    if (components > 1)
        return horo_fail(
            run,
            "the graph is not connected (it has %d components); use its largest one, graph:giant()",
            components);
    return HORO_OK;
}
