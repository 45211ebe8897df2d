#include "routing/planar/darts.h"

#include "core/sort.h"
#include "graph/arcs.h"

#include <math.h>

/* Grows with the clockwise angle from due west, like atan2 but the same on every machine. */
static double bearing(const horo_plane *plane, horo_vertex u, horo_vertex v)
{
    const double east = plane->x[v] / 4 - plane->x[u] / 4;
    const double north = plane->y[v] / 4 - plane->y[u] / 4;
    const double size = fabs(east) + fabs(north), eastward = size > 0 ? east / size : 0;
    return north > 0 ? 1 + eastward : 3 - eastward;
}

static horo_status refuse_rotation(const horo_graph *graph, horo_vertex u, const char *verb,
                                   horo_vertex v, const char *fault, horo_run *run)
{
    horo_name_space owner_space, other_space;
    const horo_span owner = horo_vertex_name(graph, u, &owner_space);
    const horo_span other = horo_vertex_name(graph, v, &other_space);
    return horo_fail(run, "the rotation of vertex %.*s %s %.*s%s", HORO_SHOW(owner), verb,
                     HORO_SHOW(other), fault);
}

/* Numbers u's arcs from 1 in the order listed. Parallel edges may be listed side by side. */
static horo_status read_rotation(const horo_graph *graph, const horo_plane *plane,
                                 const horo_arcs *arcs, horo_vertex u, horo_run *run, double *turn)
{
    size_t listed = 0;
    size_t previous = SIZE_MAX;
    for (size_t i = plane->first[u]; i < plane->first[u + 1]; i++) {
        const horo_vertex v = plane->neighbor[i];
        const size_t arc = horo_find_arc(arcs, u, v);
        if (v == u)
            continue;
        if (arc == SIZE_MAX)
            return refuse_rotation(graph, u, "lists", v, ", which is not its neighbour", run);
        const bool closes_circle = turn[arc] == 1 && listed == horo_arc_count(arcs, u);
        if (turn[arc] == 0)
            turn[arc] = (double)++listed;
        else if (arc != previous && !closes_circle)
            return refuse_rotation(graph, u, "lists", v,
                                   " in two places; list each neighbour once, however many "
                                   "edges or arcs join them",
                                   run);
        previous = arc;
    }
    for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
        if (turn[arc] == 0)
            return refuse_rotation(graph, u, "lacks its neighbour", arcs->target[arc],
                                   graph->directed ? "; arcs count in both directions" : "", run);
    return HORO_OK;
}

static uint64_t turn_key(const void *turn, int32_t arc)
{
    return horo_double_key(((const double *)turn)[arc]);
}

/* Sets dart[arc] to the arc's place once each vertex's arcs are sorted clockwise. */
static horo_status place_arcs(const horo_graph *graph, const horo_plane *plane,
                              const horo_arcs *arcs, horo_run *run, horo_dart *dart)
{
    const size_t n = (size_t)graph->vertex_count, count = arcs->first[n];
    horo_arena scratch HORO_SCOPED = {0};
    double *turn = horo_take(&scratch, count, sizeof *turn);
    int32_t *order = horo_take(&scratch, count, sizeof *order);
    horo_vertex *tail = horo_take(&scratch, count, sizeof *tail);
    size_t *placed = horo_take(&scratch, n, sizeof *placed);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex u = 0; u < graph->vertex_count; u++) {
        HORO_TRY(horo_step(run, "ordering edges", (size_t)u, n));
        if (!plane->x)
            HORO_TRY(read_rotation(graph, plane, arcs, u, run, turn));
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            tail[arc] = u;
            if (plane->x)
                turn[arc] = bearing(plane, u, arcs->target[arc]);
        }
    }
    horo_identity(order, count);
    HORO_TRY(horo_sort(order, count, turn_key, turn));
    for (size_t i = 0; i < count; i++) {
        const horo_vertex u = tail[order[i]];
        dart[order[i]] = (horo_dart)(arcs->first[u] + placed[u]++);
    }
    return HORO_OK;
}

static void offer_edge(const horo_graph *graph, horo_edge edge, horo_edge *lightest)
{
    if (*lightest < 0 || horo_edge_weight(graph, edge) < horo_edge_weight(graph, *lightest))
        *lightest = edge;
}

static horo_status join_darts(const horo_graph *graph, const horo_arcs *arcs, const horo_dart *dart,
                              horo_run *run, horo_map *map)
{
    memset(map->edge, -1, (size_t)map->dart_count * sizeof *map->edge);
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(run, "pairing edges", (size_t)edge, (size_t)graph->edge_count));
        const horo_vertex u = graph->tail[edge], v = graph->head[edge];
        if (u == v)
            continue;
        const horo_dart along = dart[horo_find_arc(arcs, u, v)],
                        against = dart[horo_find_arc(arcs, v, u)];
        map->head[along] = v;
        map->head[against] = u;
        map->twin[along] = against;
        map->twin[against] = along;
        offer_edge(graph, edge, &map->edge[along]);
        if (!graph->directed)
            offer_edge(graph, edge, &map->edge[against]);
    }
    return HORO_OK;
}

horo_status horo_order_darts(const horo_graph *graph, const horo_plane *plane, horo_run *run,
                             horo_arena *arena, horo_map *map)
{
    horo_arcs arcs;
    HORO_TRY(horo_build_arcs(graph, (horo_arc_choice){.direction = HORO_BOTH}, run, arena, &arcs));
    const size_t count = arcs.first[graph->vertex_count];
    /* The dual tree numbers up to two nodes for each dart. */
    if (count > INT32_MAX / 2 - 1)
        return horo_fail(run, "a planar graph may have at most %d edges", INT32_MAX / 4);
    horo_arena scratch HORO_SCOPED = {0};
    horo_dart *dart = horo_take(&scratch, count, sizeof *dart);
    map->vertex_count = graph->vertex_count;
    map->dart_count = (horo_dart)count;
    map->first = arcs.first;
    map->head = horo_take(arena, count, sizeof *map->head);
    map->twin = horo_take(arena, count, sizeof *map->twin);
    map->edge = horo_take(arena, count, sizeof *map->edge);
    if (scratch.failed || arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(place_arcs(graph, plane, &arcs, run, dart));
    return join_darts(graph, &arcs, dart, run, map);
}
