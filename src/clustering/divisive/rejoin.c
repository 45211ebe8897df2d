#include "clustering/divisive/rejoin.h"

#include "core/sort.h"
#include "graph/components.h"

/* Returns a union-find of the leaves, or NULL if there is no memory. */
static horo_vertex *start(horo_vertex leaves, horo_arena *arena, horo_arena *scratch,
                          horo_rejoining *rejoining)
{
    *rejoining = (horo_rejoining){horo_take(arena, (size_t)leaves, sizeof(horo_merge)), 0};
    horo_vertex *parent = horo_take(scratch, (size_t)leaves, sizeof *parent);
    if (arena->failed || scratch->failed)
        return NULL;
    horo_identity(parent, (size_t)leaves);
    return parent;
}

static void join(horo_rejoining *rejoining, horo_vertex *parent, horo_vertex u, horo_vertex v,
                 double height)
{
    if (!horo_unite(parent, u, v))
        return;
    horo_merge *merge = &rejoining->merges[rejoining->count++];
    *merge = (horo_merge){u, v, height, false};
    if (rejoining->count > 1)
        merge[-1].joint = merge[-1].height == height;
}

horo_status horo_undo_deletions(const horo_graph *graph, const horo_deletion *deletions,
                                size_t count, horo_arena *arena, horo_rejoining *rejoining)
{
    horo_arena scratch HORO_SCOPED = {0};
    bool *deleted = horo_take(&scratch, (size_t)graph->edge_count, sizeof *deleted);
    horo_vertex *parent = start(graph->vertex_count, arena, &scratch, rejoining);
    if (!parent)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        deleted[deletions[i].edge] = true;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        if (!deleted[edge])
            join(rejoining, parent, graph->tail[edge], graph->head[edge], 0);
    for (size_t i = count; i-- > 0;)
        join(rejoining, parent, graph->tail[deletions[i].edge], graph->head[deletions[i].edge],
             deletions[count - 1].round - deletions[i].round + 1);
    return HORO_OK;
}

horo_status horo_undo_conga(const horo_conga_result *result, horo_arena *arena,
                            horo_rejoining *rejoining)
{
    const horo_remnant *remnant = &result->remnant;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *parent = start(remnant->vertex_count, arena, &scratch, rejoining);
    if (!parent)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < remnant->vertex_count; v++)
        for (size_t i = 0; i < remnant->vertices[v].degree; i++)
            join(rejoining, parent, v, remnant->vertices[v].arcs[i].target, 0);
    for (size_t i = result->step_count; i-- > 0;)
        join(rejoining, parent, result->steps[i].u, result->steps[i].v,
             (double)(result->step_count - i));
    return HORO_OK;
}
