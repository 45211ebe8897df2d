#include "timedep/search.h"

#include "core/sort.h"

enum {
    STEPS_BETWEEN_POLLS = HORO_EXACT ? 16 : 4096
};

/* Negative if the first label is the better one. The slopes count only with a side. */
static inline int compare_labels(const horo_timed_query *query, const horo_number *time,
                                 const horo_number *slope, const horo_number *other_time,
                                 const horo_number *other_slope)
{
    const int order =
        query->backward ? horo_compare(other_time, time) : horo_compare(time, other_time);
    if (order != 0 || query->side == HORO_NO_SIDE)
        return order;
    return query->side == HORO_LEFT ? horo_compare(other_slope, slope)
                                    : horo_compare(slope, other_slope);
}

static bool precedes(const void *context, int32_t a, int32_t b)
{
    const horo_timed_search *search = context;
    return compare_labels(&search->query, &search->time[a], &search->slope[a], &search->time[b],
                          &search->slope[b]) < 0;
}

horo_timed_search *horo_timed_search_new(const horo_timed_network *network, horo_arena *arena)
{
    const size_t n = (size_t)network->graph->vertex_count;
    horo_timed_search *search = horo_take(arena, 1, sizeof *search);
    if (!search)
        return NULL;
    *search = (horo_timed_search){.network = network,
                                  .time = horo_take_numbers(arena, n),
                                  .slope = horo_take_numbers(arena, n),
                                  .via = horo_take(arena, n, sizeof(horo_edge)),
                                  .mark = horo_take(arena, n, sizeof(uint8_t)),
                                  .order = horo_take(arena, n, sizeof(horo_vertex)),
                                  .heap = horo_heap_new(arena, HORO_EXACT ? 0 : n),
                                  .queue = horo_queue_new(arena, n, precedes, search)};
    return arena->failed ? NULL : search;
}

static void forget(horo_timed_search *search)
{
    while (search->settled > 0)
        search->mark[search->order[--search->settled]] = HORO_UNSEEN;
    for (horo_heap *heap = &search->heap; heap->count > 0; heap->key[heap->count] = UINT64_MAX)
        search->mark[heap->vertex[--heap->count]] = HORO_UNSEEN;
    for (size_t i = 0; i < search->queue.count; i++)
        search->mark[search->queue.entries[i].item] = HORO_UNSEEN;
    horo_queue_clear(&search->queue);
}

static inline bool uses_heap(const horo_timed_query *query)
{
    return !HORO_EXACT && query->side == HORO_NO_SIDE;
}

/* Keys and potentials are rounded, yet the answer may have to be exact. So potentials are lowered
 * and the goal's key is raised by more than any rounding, and a vertex may be settled again.
 */
static double guided_key(const horo_timed_query *query, horo_vertex v, double key)
{
    if (v == query->goal)
        return key + HORO_ROUNDING * (fabs(key) + fabs(horo_to_double(query->time)));
    return key + horo_potential(query->guide, v) * (1 - 1e-9);
}

/* Gives v a label, taking the numbers. */
static inline void relabel(horo_timed_search *search, const horo_timed_query *query, horo_vertex v,
                           horo_edge via, horo_number *time, horo_number *slope)
{
    double key = query->backward ? -horo_to_double(time) : horo_to_double(time);
    if (query->guide)
        key = guided_key(query, v, key);
    const bool is_out = search->mark[v] == HORO_UNSEEN || search->mark[v] == HORO_SETTLED;
    horo_swap(&search->time[v], time);
    if (query->side != HORO_NO_SIDE)
        horo_swap(&search->slope[v], slope);
    search->via[v] = via;
    horo_heap *heap = &search->heap;
    if (uses_heap(query))
        horo_heap_rise(heap, is_out ? heap->count++ : heap->place[v], horo_double_key(key), v);
    else
        horo_queue_set(&search->queue, v, key);
    if (is_out)
        search->mark[v] = search->mark[v] == HORO_UNSEEN ? HORO_QUEUED : HORO_QUEUED_AGAIN;
}

/* Multiplies the slope at u by that of the arc's arrival at `entry`. */
static void chain_slope(const horo_timed_search *search, const horo_pwl *delay, horo_vertex u,
                        const horo_number *entry, horo_number *slope)
{
    horo_pwl_slope(delay, entry, search->query.side, slope);
    horo_multiply(slope, slope, &search->slope[u]);
    horo_add(slope, slope, &search->slope[u]);
}

static inline void scan(horo_timed_search *search, const horo_timed_query *query, horo_vertex u)
{
    const horo_timed_network *network = search->network;
    const horo_arcs *arcs = query->backward ? &network->graph->in : &network->graph->out;
    HORO_NUMBER(time);
    HORO_NUMBER(slope);
    for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
        const horo_vertex v = arcs->target[arc];
        if (search->mark[v] == HORO_SETTLED && !query->guide)
            continue;
        const horo_pwl delay = query->backward ? horo_edge_delay(network, arcs->edge[arc])
                                               : horo_slot_delay(network, arc);
        if (query->backward)
            horo_pwl_departure(&delay, &search->time[u], &time);
        else
            horo_pwl_arrival(&delay, &search->time[u], &time);
        if (query->side != HORO_NO_SIDE)
            chain_slope(search, &delay, u, query->backward ? &time : &search->time[u], &slope);
        if (search->mark[v] == HORO_UNSEEN ||
            compare_labels(query, &time, &slope, &search->time[v], &search->slope[v]) < 0)
            relabel(search, query, v, arcs->edge[arc], &time, &slope);
    }
}

horo_status horo_timed_search_run(horo_timed_search *search, horo_timed_query query)
{
    HORO_NUMBER(time);
    HORO_NUMBER(slope);
    horo_set(&time, query.time);
    horo_set_double(&slope, 1);
    forget(search);
    search->query = query;
    relabel(search, &query, query.origin, -1, &time, &slope);
    for (size_t steps = 0; search->heap.count + search->queue.count > 0;) {
        const horo_vertex u =
            uses_heap(&query) ? horo_heap_pop(&search->heap) : horo_queue_pop(&search->queue);
        if (search->mark[u] == HORO_QUEUED)
            search->order[search->settled++] = u;
        search->mark[u] = HORO_SETTLED;
        if (u == query.goal)
            break;
        if (++steps % STEPS_BETWEEN_POLLS == 0 && horo_interrupted())
            return HORO_INTERRUPTED;
        if (horo_may_pass(search->network, u, query.origin))
            scan(search, &query, u);
    }
    return HORO_OK;
}
