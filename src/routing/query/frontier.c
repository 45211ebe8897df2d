#include "routing/query/frontier.h"

horo_frontier horo_frontier_new(size_t n, horo_arena *arena)
{
    const horo_frontier frontier = {.label = horo_take(arena, n, sizeof(double)),
                                    .parent = horo_take(arena, n, sizeof(horo_vertex)),
                                    .order = horo_take(arena, n, sizeof(horo_vertex)),
                                    .heap = horo_heap_new(arena, n)};
    for (size_t v = 0; frontier.label && v < n; v++)
        frontier.label[v] = INFINITY;
    return frontier;
}

void horo_frontier_start(horo_frontier *frontier, const horo_arcs *arcs, const horo_goal *goal,
                         horo_vertex source, double start)
{
    for (size_t i = 0; i < frontier->settled + frontier->queued; i++)
        frontier->label[frontier->order[i]] = INFINITY;
    for (size_t i = 0; i < frontier->heap.count; i++) {
        frontier->label[frontier->heap.vertex[i]] = INFINITY;
        frontier->heap.key[i] = UINT64_MAX;
    }
    frontier->settled = frontier->queued = frontier->heap.count = 0;
    frontier->arcs = *arcs;
    frontier->goal = goal;
    horo_frontier_lower(frontier, source, start, -1);
}

void horo_frontier_spread(horo_frontier *frontier, const bool *closed, horo_vertex target)
{
    /* A copy that no store to a label can alias, so that its fields stay in registers. */
    horo_frontier local = *frontier;
    const horo_arcs *arcs = &local.arcs;
    while (horo_frontier_goes_on(&local)) {
        const horo_vertex u = horo_frontier_settle(&local);
        if (u == target)
            break;
        if (!horo_frontier_passes(&local, closed, u))
            continue;
        horo_frontier_fetch_next(&local);
        const double base = local.label[u];
        for (size_t arc = arcs->first[u], end = arcs->first[u + 1]; arc < end; arc++) {
            const horo_vertex v = arcs->target[arc];
            const double label = base + horo_arc_length(arcs, arc);
            if (label < local.label[v]) {
                horo_frontier_lower(&local, v, label, u);
                horo_frontier_fetch(&local, v);
            }
        }
    }
    *frontier = local;
}
