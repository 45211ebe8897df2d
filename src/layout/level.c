#include "layout/level.h"

#include "core/sort.h"

/* The unmatched neighbour of least degree, which keeps hubs apart for longest; or v itself. */
static horo_vertex choose_partner(const horo_level *level, horo_vertex v)
{
    const horo_arcs *arcs = &level->arcs;
    horo_vertex best = v;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_vertex u = arcs->target[arc];
        if (level->parent[u] < 0 &&
            (best == v || horo_arc_count(arcs, u) < horo_arc_count(arcs, best)))
            best = u;
    }
    return best;
}

/* Sets every parent, and returns how many different ones there are. */
static horo_vertex group_vertices(const horo_level *level, const horo_vertex *order)
{
    const horo_arcs *arcs = &level->arcs;
    horo_vertex groups = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        level->parent[v] = -1;
    for (horo_vertex i = 0; i < arcs->vertex_count; i++) {
        const horo_vertex v = order[i];
        if (level->parent[v] >= 0)
            continue;
        const horo_vertex partner = choose_partner(level, v);
        if (partner != v)
            level->parent[v] = level->parent[partner] = groups++;
        else
            level->parent[v] = level->parent[arcs->target[arcs->first[v]]];
    }
    return groups;
}

static uint64_t parent_key(const void *context, int32_t v)
{
    return (uint64_t)((const horo_level *)context)->parent[v];
}

/* `order` lists the fine vertices by parent. `seen` starts as zeros. */
static void merge_arcs(const horo_level *fine, const horo_vertex *order, horo_vertex *seen,
                       horo_arcs *merged)
{
    size_t count = 0;
    for (horo_vertex i = 0; i < fine->arcs.vertex_count; i++) {
        const horo_vertex v = order[i], group = fine->parent[v];
        for (size_t arc = fine->arcs.first[v]; arc < fine->arcs.first[v + 1]; arc++) {
            const horo_vertex other = fine->parent[fine->arcs.target[arc]];
            if (other != group && seen[other] != group + 1) {
                seen[other] = group + 1;
                merged->target[count++] = other;
            }
        }
        merged->first[group + 1] = count;
    }
}

horo_status horo_coarsen(horo_level *fine, horo_random *random, horo_arena *arena,
                         horo_level *coarse)
{
    const size_t n = (size_t)fine->arcs.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *order = horo_take(&scratch, n, sizeof *order);
    horo_vertex *seen = horo_take(&scratch, n / 2, sizeof *seen);
    fine->parent = horo_take(arena, n, sizeof *fine->parent);
    coarse->place = horo_take(arena, n / 2, sizeof(horo_point));
    coarse->arcs.first = horo_take(arena, n / 2 + 1, sizeof(size_t));
    coarse->arcs.target = horo_take(arena, fine->arcs.first[n], sizeof(horo_vertex));
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;

    horo_identity(order, n);
    horo_random_choose(random, order, n, n);
    coarse->arcs.vertex_count = group_vertices(fine, order);
    HORO_TRY(horo_sort(order, n, parent_key, fine));
    merge_arcs(fine, order, seen, &coarse->arcs);
    return HORO_OK;
}
