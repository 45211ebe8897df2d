#include "timedep/queries.h"

enum {
    MOST_LINES_AHEAD = 12
};

/* The points of a city's arcs are far larger than any cache, so a search would wait for each
 * vertex's. They lie side by side, and can be fetched while it waits in the heap.
 */
HORO_FETCHER fetch_delays(const horo_timed_network *network, horo_vertex v)
{
    const size_t *slots = network->graph->out.first, *first = network->delays.first;
    const char *line = (const char *)(network->delays.points + first[slots[v]]);
    const size_t bytes = (first[slots[v + 1]] - first[slots[v]]) * sizeof(horo_pwl_point);
    for (size_t i = 0; i < MOST_LINES_AHEAD && i * HORO_CACHE_LINE < bytes; i++)
        __builtin_prefetch(line + i * HORO_CACHE_LINE);
}

static inline double cross(const horo_timed_network *network, bool against, size_t arc,
                           double label)
{
    double result = 0;
    if (against) {
        const horo_pwl delay = horo_edge_delay(network, network->graph->in.edge[arc]);
        const double deadline = -label;
        horo_pwl_departure(&delay, &deadline, &result);
        return -result;
    }
    const horo_pwl delay = horo_slot_delay(network, arc);
    horo_pwl_arrival(&delay, &label, &result);
    return result;
}

static inline void scan(const horo_timed_network *network, bool against, horo_frontier *frontier,
                        horo_vertex u)
{
    const horo_arcs *arcs = &frontier->arcs;
    const double base = frontier->label[u];
    for (size_t arc = arcs->first[u], end = arcs->first[u + 1]; arc < end; arc++) {
        const horo_vertex v = arcs->target[arc];
        /* Half of all arcs cannot help even at their least delay. */
        if (base + arcs->length[arc] >= frontier->label[v])
            continue;
        horo_frontier_fetch(frontier, v);
        __builtin_prefetch(network->delays.first + arcs->first[v]);
        const double label = cross(network, against, arc, base);
        if (!against && frontier->label[v] == INFINITY)
            fetch_delays(network, v);
        if (label < frontier->label[v])
            horo_frontier_lower(frontier, v, label, u);
    }
}

static void spread(const void *timetable, bool against, horo_frontier *frontier, const bool *closed,
                   horo_vertex target)
{
    const horo_timed_network *network = timetable;
    horo_frontier local = *frontier;
    while (horo_frontier_goes_on(&local)) {
        const horo_vertex u = horo_frontier_settle(&local);
        if (u == target)
            break;
        horo_frontier_fetch_next(&local);
        if (horo_frontier_passes(&local, closed, u))
            scan(network, against, &local, u);
    }
    *frontier = local;
}

horo_status horo_finder_open_timed(horo_finder *finder, const horo_timed_network *network,
                                   horo_run *run)
{
    const horo_graph *graph = network->graph;
    const size_t m = (size_t)graph->edge_count;
    *finder = (horo_finder){.graph = graph,
                            .along = graph->out,
                            .against = graph->in,
                            .closed = network->is_zone,
                            .timed_spread = spread,
                            .timetable = network};
    finder->along.length = horo_take(&finder->arena, m, sizeof(double));
    finder->against.length = horo_take(&finder->arena, m, sizeof(double));
    if (finder->arena.failed)
        return HORO_NO_MEMORY;
    for (size_t slot = 0; slot < m; slot++) {
        HORO_TRY(horo_step(run, "finding least delays", slot, m));
        finder->along.length[slot] = *horo_pwl_extreme(horo_slot_delay(network, slot), false);
    }
    for (size_t arc = 0; arc < m; arc++)
        finder->against.length[arc] = finder->along.length[network->slot[graph->in.edge[arc]]];
    return HORO_OK;
}
