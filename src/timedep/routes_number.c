#include "timedep/routes.h"

#include "timedep/combine.h"

/* How far rounding may have moved a time that many arcs have gone into, relative to its size. */
#define DRIFT 0x1p-36

typedef struct {
    const horo_profiles *profiles;
    horo_vertex target;
    horo_arena *arena;
    horo_routes *routes;
    horo_edge *found; /* the route that the parents give, last arc first */
    size_t found_count;
    horo_pwl_buffer kept, linked, scratch, best, gains;
} lister;

/* The latest change that is not after `time`. */
static size_t change_at(const horo_pwl_buffer *parents, const horo_number *time)
{
    size_t low = 0, high = parents->count;
    while (high - low > 1) {
        const size_t middle = low + (high - low) / 2;
        if (horo_less(time, &parents->points[middle].time))
            high = middle;
        else
            low = middle;
    }
    return low;
}

/* Finds the route that is best from `time` on, and lowers `until` to when a parent on it changes.
 */
static void follow_parents(lister *self, const horo_number *time, horo_number *until)
{
    const horo_graph *graph = self->profiles->network->graph;
    horo_vertex v = self->target;
    size_t count = 0;
    for (; v != self->profiles->source && count < (size_t)graph->vertex_count; count++) {
        const horo_pwl_buffer *parents = &self->profiles->labels[v].parents;
        const size_t change = change_at(parents, time);
        if (change + 1 < parents->count && horo_less(&parents->points[change + 1].time, until))
            horo_set(until, &parents->points[change + 1].time);
        self->found[count] = horo_parent_arc(&parents->points[change]);
        v = graph->tail[self->found[count]];
    }
    self->found_count = count;
}

static horo_status add_found(lister *self, const horo_number *time)
{
    horo_routes *routes = self->routes;
    const size_t start = routes->count > 0 ? routes->first[routes->count] : 0;
    const size_t end = start + self->found_count;
    routes->from = horo_grow_numbers(self->arena, routes->from, routes->count + 1, sizeof *time);
    routes->first = horo_grow(self->arena, routes->first, routes->count + 2, sizeof(size_t));
    routes->arcs = horo_grow(self->arena, routes->arcs, end, sizeof(horo_edge));
    if (self->arena->failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < self->found_count; i++)
        routes->arcs[end - 1 - i] = self->found[i];
    horo_set(&routes->from[routes->count], time);
    routes->first[++routes->count] = end;
    return HORO_OK;
}

static bool is_latest_found(const lister *self)
{
    const horo_routes *routes = self->routes;
    const size_t end = routes->first[routes->count];
    bool same = end - routes->first[routes->count - 1] == self->found_count;
    for (size_t i = 0; i < self->found_count && same; i++)
        same = routes->arcs[end - 1 - i] == self->found[i];
    return same;
}

/* Sets self->gains to the stretches between two times where the latest route is not the best. */
static horo_status compare_latest(lister *self, const horo_number *from, const horo_number *to)
{
    const horo_routes *routes = self->routes;
    HORO_NUMBER(zero);
    self->kept.count = self->best.count = self->gains.count = 0;
    HORO_TRY(horo_pwl_append(&self->kept, from, &zero));
    HORO_TRY(horo_pwl_append(&self->kept, to, &zero));
    for (size_t i = routes->first[routes->count - 1]; i < routes->first[routes->count]; i++) {
        const horo_pwl delay = horo_edge_delay(self->profiles->network, routes->arcs[i]);
        self->linked.count = 0;
        HORO_TRY(horo_pwl_link(horo_pwl_of(&self->kept), &delay, &self->scratch, &self->linked));
        const horo_pwl_buffer longer = self->linked;
        self->linked = self->kept;
        self->kept = longer;
    }
    const horo_pwl profile = horo_pwl_of(&self->profiles->labels[self->target].delay);
    HORO_TRY(horo_pwl_window(&profile, from, to, &self->best));
    self->linked.count = 0;
    return horo_pwl_minimum(horo_pwl_of(&self->kept), horo_pwl_of(&self->best), &self->gains,
                            &self->linked);
}

horo_status horo_list_routes(const horo_profiles *profiles, horo_vertex target, horo_run *run,
                             horo_arena *arena, horo_routes *routes)
{
    horo_arena scratch HORO_SCOPED = {0};
    const horo_pwl_buffer empty = {.arena = &scratch};
    const size_t n = (size_t)profiles->network->graph->vertex_count;
    horo_edge *found = horo_take(&scratch, n, sizeof *found);
    if (!found)
        return HORO_NO_MEMORY;
    lister self = {profiles, target, arena, routes, found, 0, empty, empty, empty, empty, empty};
    const horo_pwl profile = horo_pwl_of(&profiles->labels[target].delay);
    const horo_number *end = &horo_pwl_last(profile)->time;
    HORO_NUMBER(time);
    HORO_NUMBER(until);
    horo_set(&time, &profile.points[0].time);
    for (; routes->count == 0 || horo_less(&time, end); horo_swap(&time, &until)) {
        HORO_TRY(horo_progress(run, "listing routes", -1));
        horo_set(&until, end);
        follow_parents(&self, &time, &until);
        if (routes->count == 0) {
            HORO_TRY(add_found(&self, &time));
        } else if (!is_latest_found(&self)) {
            HORO_TRY(compare_latest(&self, &time, &until));
            HORO_TRY(self.gains.count > 0 ? add_found(&self, &self.gains.points[0].time) : HORO_OK);
        }
    }
    return HORO_OK;
}

horo_status horo_mark_parents(const horo_profiles *profiles, horo_vertex target, bool *is_used)
{
    const horo_graph *graph = profiles->network->graph;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *found = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *found);
    bool *is_found = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *is_found);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    is_found[found[0] = target] = true;
    for (size_t next = 0, count = 1; next < count; next++) {
        const horo_pwl_buffer *parents = &profiles->labels[found[next]].parents;
        for (size_t change = 0; change < parents->count; change++) {
            const horo_edge arc = horo_parent_arc(&parents->points[change]);
            is_used[arc] = true;
            if (!is_found[graph->tail[arc]])
                is_found[found[count++] = graph->tail[arc]] = true;
        }
    }
    return HORO_OK;
}

static bool bends_at(const horo_pwl *delay, const horo_number *time)
{
    HORO_NUMBER(margin);
    HORO_NUMBER(left);
    HORO_NUMBER(right);
    horo_pwl_at(delay, time, &margin);
    horo_set_double(&margin, DRIFT * (horo_magnitude(time) + horo_magnitude(&margin)));
    horo_subtract(&left, time, &margin);
    horo_add(&right, time, &margin);
    horo_pwl_slope(delay, &left, HORO_LEFT, &left);
    horo_pwl_slope(delay, &right, HORO_RIGHT, &right);
    horo_subtract(&right, &right, &left);
    return horo_sign_beyond(&right, DRIFT) != 0;
}

bool horo_meets_breakpoint(const horo_timed_network *network, const horo_edge *arcs, size_t count,
                           const horo_number *time)
{
    HORO_NUMBER(entry);
    horo_set(&entry, time);
    for (size_t i = 0; i < count; i++) {
        const horo_pwl delay = horo_edge_delay(network, arcs[i]);
        if (bends_at(&delay, &entry))
            return true;
        horo_pwl_arrival(&delay, &entry, &entry);
    }
    return false;
}
