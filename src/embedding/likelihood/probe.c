#include "embedding/likelihood/probe.h"

enum {
    MOST_HOPS = 32,
    FEW_NEIGHBORS = 96 /* looking at them all is quicker than searching */
};

/* The search for the nearest point to `place`. */
typedef struct {
    const horo_disk_point *points, *place;
    horo_vertex position;
    double key;
} nearest_search;

horo_probe horo_probe_new(horo_arena *arena, const horo_arcs *arcs)
{
    const size_t n = (size_t)arcs->vertex_count;
    return (horo_probe){.arcs = arcs,
                        .position = horo_take(arena, n, sizeof(horo_vertex)),
                        .neighbors = horo_take(arena, arcs->first[n], sizeof(horo_vertex)),
                        .next_arc = horo_take(arena, n, sizeof(size_t))};
}

void horo_probe_fill(horo_probe *probe, const horo_bands *bands)
{
    const horo_arcs *arcs = probe->arcs;
    probe->bands = bands;
    memcpy(probe->next_arc, arcs->first, (size_t)arcs->vertex_count * sizeof *arcs->first);
    for (horo_vertex position = 0; position < arcs->vertex_count; position++) {
        const horo_vertex v = bands->order[position];
        probe->position[v] = position;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            probe->neighbors[probe->next_arc[arcs->target[arc]]++] = position;
    }
}

/* How many of the ascending items are below `bound`. */
static size_t count_below(const horo_vertex *items, size_t count, size_t bound)
{
    size_t low = 0;
    for (; count > 1; count -= count / 2)
        low += (size_t)items[low + count / 2] < bound ? count / 2 : 0;
    return low + (count > 0 && (size_t)items[low] < bound);
}

static void consider(nearest_search *nearest, horo_vertex position)
{
    const double key = horo_disk_key(nearest->place, &nearest->points[position]);
    if (key < nearest->key) {
        nearest->key = key;
        nearest->position = position;
    }
}

/* Walks each way round the band until the angle alone rules its members out. */
static void search_band(nearest_search *nearest, const horo_band *band, const horo_vertex *members,
                        size_t count)
{
    const horo_disk_point *place = nearest->place;
    const size_t before =
        horo_count_before(nearest->points + band->first, band->count, place->angle);
    const size_t start = count_below(members, count, band->first + before);
    const double scale = horo_sinh_radius(place) * band->least_sinh_radius;
    for (int forward = 0; forward < 2; forward++)
        for (size_t steps = 0; steps < count; steps++) {
            const horo_vertex position = members[horo_round_band(count, start, steps, forward)];
            if (scale * horo_chord_square(place, &nearest->points[position]) >= nearest->key)
                break;
            consider(nearest, position);
        }
}

static void search_neighbors(const horo_probe *probe, horo_vertex v, nearest_search *nearest)
{
    const horo_vertex *neighbors = probe->neighbors + probe->arcs->first[v];
    size_t left = horo_arc_count(probe->arcs, v);
    /* The innermost bands come last, and are the likeliest to rule others out. */
    for (size_t number = probe->bands->count; left > FEW_NEIGHBORS;) {
        const horo_band *band = &probe->bands->band[--number];
        const size_t first = count_below(neighbors, left, band->first);
        search_band(nearest, band, neighbors + first, left - first);
        left = first;
    }
    for (size_t i = 0; i < left; i++)
        consider(nearest, neighbors[i]);
}

static bool are_joined(const horo_arcs *arcs, horo_vertex u, horo_vertex v)
{
    const horo_vertex *neighbors = arcs->target + arcs->first[u];
    const size_t degree = horo_arc_count(arcs, u),
                 below = count_below(neighbors, degree, (size_t)v);
    return below < degree && neighbors[below] == v;
}

bool horo_probe_is_lost(const horo_probe *probe, horo_vertex source, horo_vertex target,
                        const horo_disk_point *place)
{
    const horo_disk_point *points = probe->bands->points;
    const horo_vertex start = probe->position[source];
    nearest_search nearest = {points, place, start, horo_disk_key(place, &points[start])};
    for (int hop = 0; hop < MOST_HOPS; hop++) {
        const horo_vertex position = nearest.position, v = probe->bands->order[position];
        if (v == target || are_joined(probe->arcs, target, v))
            return false;
        search_neighbors(probe, v, &nearest);
        if (nearest.position == position)
            return true;
    }
    return false;
}
