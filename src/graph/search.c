#include "graph/search.h"

#include "core/number.h"

#include <float.h>
#include <math.h>

horo_search horo_search_new(const horo_arcs *arcs, horo_arena *arena)
{
    const size_t n = (size_t)arcs->vertex_count;
    const horo_search search = {.arcs = arcs,
                                .order = horo_take(arena, n, sizeof(horo_vertex)),
                                .distance = horo_take(arena, n, sizeof(double)),
                                .last = horo_take(arena, n, sizeof(horo_last_step)),
                                .tied = horo_take(arena, n, sizeof(bool)),
                                .heap = horo_heap_new(arena, arcs->length ? n : 0)};
    for (size_t v = 0; search.distance && v < n; v++)
        search.distance[v] = INFINITY;
    return search;
}

static void breadth_first(horo_search *search, horo_vertex source, double limit)
{
    const horo_arcs arcs = *search->arcs;
    size_t reached = 0;
    search->order[reached++] = source;
    for (size_t next = 0; next < reached; next++) {
        const horo_vertex u = search->order[next];
        const double hops = search->distance[u] + 1;
        if (hops > limit)
            break;
        for (size_t arc = arcs.first[u]; arc < arcs.first[u + 1]; arc++) {
            const horo_vertex v = arcs.target[arc];
            if (hops < search->distance[v]) {
                search->distance[v] = hops;
                search->last[v] = (horo_last_step){u, arcs.edge[arc]};
                search->tied[v] = true; /* cheaper than finding out */
                search->order[reached++] = v;
            }
        }
    }
    search->reached = reached;
}

enum {
    ARCS_AT_ONCE = 64
};

/* Relaxes up to ARCS_AT_ONCE arcs of u. Few arcs matter and a branch cannot guess which, so a
 * first pass lists those without branching.
 */
static inline void relax(horo_search *search, horo_vertex u, size_t start, size_t end, double limit)
{
    const horo_arcs *arcs = search->arcs;
    double *distance = search->distance;
    const double base = distance[u], shrink = 1 - search->tolerance;
    uint8_t promising[ARCS_AT_ONCE] = {0};
    size_t count = 0;
    for (size_t arc = start; arc < end; arc++) {
        promising[count] = (uint8_t)(arc - start);
        count += (base + arcs->length[arc]) * shrink <= distance[arcs->target[arc]];
    }
    for (size_t i = 0; i < count; i++) {
        const size_t arc = start + promising[i];
        const horo_vertex v = arcs->target[arc];
        const double candidate = base + arcs->length[arc], known = distance[v];
        if (candidate * shrink > limit)
            continue;
        search->tied[v] = known * shrink <= candidate;
        if (candidate < known) {
            distance[v] = candidate;
            search->last[v] = (horo_last_step){u, arcs->edge[arc]};
            horo_heap_offer(&search->heap, v, candidate, known == INFINITY);
        }
    }
}

static void dijkstra(horo_search *search, horo_vertex source, double limit)
{
    const size_t *first = search->arcs->first;
    search->reached = 0;
    horo_heap_offer(&search->heap, source, 0, true);
    while (search->heap.count > 0) {
        const horo_vertex u = horo_heap_pop(&search->heap);
        search->order[search->reached++] = u;
        const size_t end = first[u + 1];
        for (size_t arc = first[u]; arc < end; arc += ARCS_AT_ONCE)
            relax(search, u, arc, arc + ARCS_AT_ONCE < end ? arc + ARCS_AT_ONCE : end, limit);
    }
}

void horo_search_from(horo_search *search, horo_vertex source, double limit)
{
    for (size_t i = 0; i < search->reached; i++)
        search->distance[search->order[i]] = INFINITY;
    search->distance[source] = 0;
    /* Workspaces lie side by side, so threads would fight over the counters in them. */
    horo_search local = *search;
    if (local.arcs->length)
        dijkstra(&local, source, limit);
    else
        breadth_first(&local, source, limit);
    search->reached = local.reached;
}

static horo_status check_weights(const horo_graph *graph, bool allow_zero, const char *role,
                                 const char *without, horo_run *run)
{
    double total = 0;
    for (horo_edge edge = 0; graph->weight && edge < graph->edge_count; edge++) {
        const double weight = graph->weight[edge];
        total += weight;
        if (weight > 0 || (weight == 0 && allow_zero))
            continue;
        horo_name_space tail_space, head_space;
        const horo_span tail = horo_vertex_name(graph, graph->tail[edge], &tail_space);
        const horo_span head = horo_vertex_name(graph, graph->head[edge], &head_space);
        return horo_fail(run,
                         "edge %d (%.*s%s%.*s) has weight %s, but %s must be %s; pass "
                         "weights = false to %s, or read the file with weight = false",
                         edge + 1, HORO_SHOW(tail), graph->directed ? ">" : "-", HORO_SHOW(head),
                         horo_format_number(weight).text, role,
                         allow_zero ? "zero or positive" : "positive", without);
    }
    if (total > DBL_MAX / 4)
        return horo_fail(run, "the weights are too large to add up as %s; scale them down", role);
    return HORO_OK;
}

horo_status horo_check_lengths(const horo_graph *graph, bool allow_zero, horo_run *run)
{
    return check_weights(graph, allow_zero, "lengths", "count hops", run);
}

horo_status horo_check_strengths(const horo_graph *graph, bool allow_zero, horo_run *run)
{
    return check_weights(graph, allow_zero, "strengths", "count edges", run);
}

double horo_length_tolerance(const horo_graph *graph)
{
    double total = 0;
    bool integers = true;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const double weight = horo_edge_weight(graph, edge);
        total += weight;
        integers &= weight == floor(weight);
    }
    /* A path has fewer than n edges, and each addition is off by at most half an epsilon. The
     * margin allows for the rounding of the weights themselves. */
    return integers && total < 0x1p52 ? 0 : (graph->vertex_count + 16.0) * DBL_EPSILON;
}
