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

horo_vertex horo_components(const horo_graph *graph, horo_vertex *component)
{
    horo_vertex *parent = component;
    horo_identity(parent, (size_t)graph->vertex_count);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const horo_vertex a = find_root(parent, graph->tail[edge]);
        const horo_vertex b = find_root(parent, graph->head[edge]);
        parent[a > b ? a : b] = a > b ? b : a;
    }
    /* A parent is lower than its child, so it has its final number by the child's turn. */
    horo_vertex count = 0;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        component[v] = parent[v] == v ? count++ : component[parent[v]];
    return count;
}
