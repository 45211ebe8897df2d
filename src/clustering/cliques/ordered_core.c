#include "clustering/cliques/ordered_core.h"

#include "graph/arcs.h"
#include "graph/cores.h"

/* Numbers the vertices of the (k - 1)-core as they are peeled, and the others -1. */
static horo_status number_core(const horo_graph *graph, size_t k, horo_run *run,
                               horo_vertex *number, horo_vertex *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    HORO_TRY(
        horo_build_arcs(graph, (horo_arc_choice){.direction = HORO_BOTH}, run, &scratch, &arcs));
    const size_t n = (size_t)graph->vertex_count;
    horo_vertex *order = horo_take(&scratch, n, sizeof *order);
    horo_edge *core = horo_take(&scratch, n, sizeof *core);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_peel_cores(&arcs, 1, run, order, core));
    for (size_t i = 0; i < n; i++)
        number[order[i]] = (size_t)core[order[i]] + 1 >= k ? (*count)++ : -1;
    return HORO_OK;
}

horo_status horo_order_core(const horo_graph *graph, size_t k, horo_run *run, horo_arena *arena,
                            horo_ordered_core *core)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_vertex *number = horo_take(arena, n, sizeof *number);
    *core = (horo_ordered_core){.later = horo_take(arena, n, sizeof(size_t)),
                                .original = horo_take(arena, n, sizeof(horo_vertex)),
                                .graph_size = graph->vertex_count};
    if (arena->failed)
        return HORO_NO_MEMORY;
    horo_arc_choice choice = {.direction = HORO_BOTH, .number = number};
    HORO_TRY(number_core(graph, k, run, number, &choice.vertex_count));
    HORO_TRY(horo_build_arcs(graph, choice, run, arena, &core->arcs));

    const horo_arcs *arcs = &core->arcs;
    for (horo_vertex original = 0; original < graph->vertex_count; original++) {
        const horo_vertex v = number[original];
        if (v < 0)
            continue;
        size_t arc = arcs->first[v];
        while (arc < arcs->first[v + 1] && arcs->target[arc] < v)
            arc++;
        core->original[v] = original;
        core->later[v] = arc;
        if (arcs->first[v + 1] - arc > core->degeneracy)
            core->degeneracy = arcs->first[v + 1] - arc;
    }
    return HORO_OK;
}
