#include "graph/arcs.h"

#include "core/sort.h"
#include "graph/sort_arcs.h"

static void drop_parallel(const horo_graph *graph, horo_arcs *arcs)
{
    size_t kept = 0, arc = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const size_t start = kept;
        for (; arc < arcs->first[v + 1]; arc++) {
            const horo_edge edge = arcs->edge[arc];
            if (kept == start || arcs->target[kept - 1] != arcs->target[arc]) {
                arcs->target[kept] = arcs->target[arc];
                arcs->edge[kept++] = edge;
            } else if (horo_edge_weight(graph, edge) <
                       horo_edge_weight(graph, arcs->edge[kept - 1])) {
                arcs->edge[kept - 1] = edge;
            }
        }
        arcs->first[v + 1] = kept;
    }
}

static horo_status copy_lengths(const horo_graph *graph, horo_arena *arena, horo_arcs *arcs)
{
    const size_t count = arcs->first[arcs->vertex_count];
    arcs->length = horo_take(arena, count, sizeof *arcs->length);
    if (!arcs->length)
        return HORO_NO_MEMORY;
    for (size_t arc = 0; arc < count; arc++)
        arcs->length[arc] = graph->weight[arcs->edge[arc]];
    return HORO_OK;
}

horo_status horo_build_arcs(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                            horo_arena *arena, horo_arcs *arcs)
{
    if (!graph->directed)
        choice.direction = HORO_BOTH;
    if (!choice.number)
        choice.vertex_count = graph->vertex_count;
    HORO_TRY(horo_sort_arcs(graph, &choice, run, arena, arcs));
    if (!choice.keep_parallel)
        drop_parallel(graph, arcs);
    return choice.with_lengths && graph->weight ? copy_lengths(graph, arena, arcs) : HORO_OK;
}

horo_status horo_build_arc_pair(const horo_graph *graph, horo_arc_choice choice, horo_run *run,
                                horo_arena *arena, horo_arcs *along, horo_arcs *against)
{
    HORO_TRY(horo_build_arcs(graph, choice, run, arena, along));
    if (!graph->directed || choice.direction == HORO_BOTH) {
        *against = *along;
        return HORO_OK;
    }
    choice.direction = choice.direction == HORO_OUT ? HORO_IN : HORO_OUT;
    return horo_build_arcs(graph, choice, run, arena, against);
}

horo_status horo_view_arcs(const horo_graph *graph, horo_direction direction, bool with_lengths,
                           horo_run *run, horo_arena *arena, horo_arcs *arcs)
{
    if (graph->directed && direction == HORO_BOTH) {
        const horo_arc_choice choice = {HORO_BOTH, .keep_loops = true, .keep_parallel = true,
                                        .with_lengths = with_lengths};
        return horo_build_arcs(graph, choice, run, arena, arcs);
    }
    *arcs = direction == HORO_IN ? graph->in : graph->out;
    return with_lengths && graph->weight ? copy_lengths(graph, arena, arcs) : HORO_OK;
}

horo_status horo_view_arc_pair(const horo_graph *graph, horo_direction direction, bool with_lengths,
                               horo_run *run, horo_arena *arena, horo_arcs *along,
                               horo_arcs *against)
{
    HORO_TRY(horo_view_arcs(graph, direction, with_lengths, run, arena, along));
    *against = *along;
    if (!graph->directed || direction == HORO_BOTH)
        return HORO_OK;
    return horo_view_arcs(graph, direction == HORO_OUT ? HORO_IN : HORO_OUT, with_lengths, run,
                          arena, against);
}

static uint64_t falling_degree(const void *arcs, horo_vertex v)
{
    return UINT32_MAX - horo_arc_count(arcs, v);
}

horo_status horo_order_by_degree(const horo_arcs *arcs, horo_vertex *order)
{
    horo_identity(order, (size_t)arcs->vertex_count);
    return horo_sort(order, (size_t)arcs->vertex_count, falling_degree, arcs);
}
