#include "centrality/flow/pendant_trees.h"

#include "graph/components.h"

/* Folds a leaf into its one remaining neighbour, and returns that. */
static horo_vertex fold_leaf(const horo_arcs *arcs, horo_vertex leaf, horo_pendant *pendant)
{
    pendant[leaf].folded = true;
    size_t arc = arcs->first[leaf];
    while (pendant[arcs->target[arc]].folded)
        arc++;
    const horo_vertex parent = arcs->target[arc];
    pendant[leaf].stem = arcs->edge[arc];
    pendant[parent].size += pendant[leaf].size;
    pendant[parent].branch_pairs += pendant[leaf].size * pendant[leaf].size;
    return parent;
}

horo_status horo_fold_pendant_trees(const horo_graph *graph, horo_pendant *pendant)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_edge *degree = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *degree);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        if (graph->tail[edge] != graph->head[edge]) {
            degree[graph->tail[edge]]++;
            degree[graph->head[edge]]++;
        }
    }
    for (horo_vertex start = 0; start < graph->vertex_count; start++) {
        for (horo_vertex v = start; degree[v] == 1; degree[v]--) {
            degree[v] = 0;
            v = fold_leaf(&graph->out, v, pendant);
        }
    }
    return HORO_OK;
}

/* Ordered pairs of other vertices that v separates, with at least one of them in v's tree. */
static double separated_pairs(horo_pendant v, double component_size)
{
    const double inside = v.size - 1, outside = component_size - v.size;
    return 2 * inside * outside + (inside * inside - v.branch_pairs);
}

horo_status horo_unfold_pendant_trees(const horo_graph *graph, const horo_pendant *pendant,
                                      horo_flow_measure measure, double *score)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *component = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *component);
    horo_vertex *sizes = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *sizes);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_components(graph, component);
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        sizes[component[v]]++;

    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        const double size = sizes[component[v]];
        if (measure == HORO_VERTEX_BETWEENNESS)
            score[v] += separated_pairs(pendant[v], size);
        else if (measure == HORO_TRAFFIC_LOAD)
            score[v] += separated_pairs(pendant[v], size) + (2 * size - 1);
        else if (pendant[v].folded)
            score[pendant[v].stem] = 2 * pendant[v].size * (size - pendant[v].size);
    }
    return HORO_OK;
}
