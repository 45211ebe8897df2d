#include "graph/repeats.h"

#include "core/sort.h"

#include <math.h>

/* The edges in order of pair, then weight, then number. */
typedef struct {
    const horo_graph *graph;
    bool directed;
    const double *weight;
    horo_edge *order;
    size_t count;
} sorted_edges;

static uint64_t pair_key(const void *context, horo_edge edge)
{
    const sorted_edges *edges = context;
    const uint64_t tail = (uint64_t)edges->graph->tail[edge];
    const uint64_t head = (uint64_t)edges->graph->head[edge];
    return edges->directed || tail < head ? tail << 32 | head : head << 32 | tail;
}

static uint64_t weight_key(const void *context, horo_edge edge)
{
    const sorted_edges *edges = context;
    return edges->weight ? horo_double_key(edges->weight[edge]) : 0;
}

static horo_status sort_edges(sorted_edges *edges, horo_arena *arena)
{
    edges->count = (size_t)edges->graph->edge_count;
    edges->order = horo_take(arena, edges->count, sizeof *edges->order);
    if (!edges->order)
        return HORO_NO_MEMORY;
    horo_identity(edges->order, edges->count);
    if (edges->weight)
        HORO_TRY(horo_sort(edges->order, edges->count, weight_key, edges));
    return horo_sort(edges->order, edges->count, pair_key, edges);
}

static bool agree(const sorted_edges *edges, horo_key_function *key, size_t i, size_t j)
{
    return key(edges, edges->order[i]) == key(edges, edges->order[j]);
}

/* One past the last edge that has the pair, and if `same_weight` the weight, of edge `start`. */
static size_t group_end(const sorted_edges *edges, size_t start, bool same_weight)
{
    size_t end = start + 1;
    while (end < edges->count && agree(edges, pair_key, start, end) &&
           (!same_weight || agree(edges, weight_key, start, end)))
        end++;
    return end;
}

static double combined_weight(const sorted_edges *edges, horo_repeats rule, size_t start,
                              size_t end)
{
    if (!edges->weight)
        return (double)(end - start);
    if (rule != HORO_REPEATS_SUM)
        return edges->weight[edges->order[rule == HORO_REPEATS_MAX ? end - 1 : start]];
    double sum = 0;
    for (size_t i = start; i < end; i++)
        sum += edges->weight[edges->order[i]];
    return sum;
}

/* Drops all of a group but its first-listed edge, and returns that. */
static horo_edge keep_first(const sorted_edges *edges, size_t start, size_t end, bool *drop)
{
    horo_edge first = edges->order[start];
    for (size_t i = start; i < end; i++) {
        drop[edges->order[i]] = true;
        if (edges->order[i] < first)
            first = edges->order[i];
    }
    drop[first] = false;
    return first;
}

static void count_group(const sorted_edges *edges, size_t start, size_t end,
                        horo_repeat_counts *counts)
{
    counts->merged += (horo_edge)(end - start - 1);
    counts->parallel += start > 0 && agree(edges, pair_key, start - 1, start);
    for (size_t i = start > 0 ? start : 1; i < end; i++)
        counts->unequal += agree(edges, pair_key, i - 1, i) && !agree(edges, weight_key, i - 1, i);
}

horo_status horo_merge_repeats(const horo_graph *graph, horo_repeats rule, bool drop_loops,
                               horo_run *run, horo_arena *arena, horo_selection *selection,
                               horo_repeat_counts *counts)
{
    horo_arena scratch HORO_SCOPED = {0};
    sorted_edges edges = {graph, selection->directed, .weight = selection->weight};
    HORO_TRY(sort_edges(&edges, &scratch));
    const bool reweigh = rule == HORO_REPEATS_SUM || (edges.weight && rule > HORO_REPEATS_SUM);
    bool *drop = horo_take(arena, edges.count, sizeof *drop);
    double *weight = horo_take(arena, reweigh ? edges.count : 0, sizeof *weight);
    if (arena->failed)
        return HORO_NO_MEMORY;

    *counts = (horo_repeat_counts){0};
    for (size_t start = 0, end = 0, groups = 0; start < edges.count; start = end) {
        HORO_TRY(horo_step(run, "merging repeats", groups++, 0));
        end = rule == HORO_REPEATS_KEEP ? start + 1
                                        : group_end(&edges, start, rule == HORO_REPEATS_MERGE);
        count_group(&edges, start, end, counts);
        const horo_edge kept = keep_first(&edges, start, end, drop);
        if (graph->tail[kept] == graph->head[kept]) {
            counts->loops++;
            drop[kept] = drop_loops;
        }
        if (reweigh && !isfinite(weight[kept] = combined_weight(&edges, rule, start, end)))
            return horo_fail(run, "the weights of edge %d and its repeats overflow", kept + 1);
    }
    selection->drop_edge = drop;
    if (reweigh) {
        selection->weight = weight;
        selection->weighted = true;
    }
    return HORO_OK;
}

horo_status horo_is_mirrored(const horo_graph *graph, const double *weight, horo_run *run,
                             bool *mirrored)
{
    horo_arena scratch HORO_SCOPED = {0};
    sorted_edges edges = {graph, .directed = false, .weight = weight};
    HORO_TRY(sort_edges(&edges, &scratch));
    *mirrored = false;
    for (size_t start = 0, end = 0, groups = 0; start < edges.count; start = end) {
        HORO_TRY(horo_step(run, "comparing directions", groups++, 0));
        end = group_end(&edges, start, true);
        bool upward = false, downward = false;
        for (size_t i = start; i < end; i++) {
            upward |= graph->tail[edges.order[i]] < graph->head[edges.order[i]];
            downward |= graph->tail[edges.order[i]] > graph->head[edges.order[i]];
        }
        if (upward != downward) {
            *mirrored = false;
            break;
        }
        *mirrored |= upward;
    }
    return HORO_OK;
}
