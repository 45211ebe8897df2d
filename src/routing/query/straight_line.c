#include "routing/query/straight_line.h"

#include "graph/components.h"
#include "routing/query/frontier.h"

#include <float.h>

static bool is_open(const bool *closed, horo_vertex u, horo_vertex v)
{
    return !closed || !(closed[u] || closed[v]);
}

/* Gives each vertex a lower one, or itself, that shares its place. */
static void join_free_arcs(const horo_arcs *arcs, const bool *closed, horo_vertex *parent)
{
    horo_identity(parent, (size_t)arcs->vertex_count);
    for (horo_vertex u = 0; u < arcs->vertex_count; u++)
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
            if (horo_arc_length(arcs, arc) == 0 && is_open(closed, u, arcs->target[arc]))
                (void)horo_unite(parent, u, arcs->target[arc]);
}

static double least_pace(const horo_arcs *arcs, const bool *closed, horo_position *places)
{
    const horo_positions unscaled = {places, 1};
    double pace = DBL_MAX / 16;
    for (horo_vertex u = 0; u < arcs->vertex_count; u++) {
        for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
            const double extent = horo_straight_line(&unscaled, u, arcs->target[arc]);
            if (extent > 0 && is_open(closed, u, arcs->target[arc]))
                pace = fmin(pace, horo_arc_length(arcs, arc) / extent);
        }
    }
    return pace < DBL_MAX / 16 ? pace : 0;
}

horo_status horo_place_vertices(const horo_arcs *arcs, const bool *closed, const double *x,
                                const double *y, horo_arena *arena, horo_positions *positions)
{
    const size_t n = (size_t)arcs->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *parent = horo_take(&scratch, n, sizeof *parent);
    horo_position *places = parent ? horo_take(arena, n, sizeof *places) : NULL;
    if (!places)
        return HORO_NO_MEMORY;
    join_free_arcs(arcs, closed, parent);

    /* Within the unit square, no square of a difference overflows. */
    double largest = DBL_MIN;
    for (size_t v = 0; v < n; v++)
        largest = fmax(largest, fmax(fabs(x[v]), fabs(y[v])));
    const double scale = ldexp(0.5, -ilogb(largest));
    for (size_t v = 0; v < n; v++)
        places[v] =
            (size_t)parent[v] < v ? places[parent[v]] : (horo_position){x[v] * scale, y[v] * scale};
    *positions = (horo_positions){places, least_pace(arcs, closed, places)};
    return HORO_OK;
}
