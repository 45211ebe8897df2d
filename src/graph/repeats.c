#include "graph/repeats.h"

#include "core/parallel.h"
#include "core/random.h"
#include "core/sort.h"

#include <math.h>

enum {
    CELLS_PER_EDGE = 8, /* at least, in the filter that finds the edges that may be repeats */
    EDGES_PER_BLOCK = 1 << 18,
    LOOKAHEAD = 32
};

/* Some of the edges, in order of pair, then weight, then number. */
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
    const uint64_t along = tail << 32 | head, against = edges->directed ? along : head << 32 | tail;
    return along < against ? along : against;
}

static uint64_t weight_key(const void *context, horo_edge edge)
{
    const sorted_edges *edges = context;
    return edges->weight ? horo_double_key(edges->weight[edge]) : 0;
}

/* A word of the filter has 32 cells, each with a bit for "seen" and one for "seen again". An edge
 * takes two. */
typedef struct {
    uint64_t *word;
    uint64_t cells;
} mark;

static inline mark mark_of(const sorted_edges *edges, uint64_t *filter, size_t words, size_t edge)
{
    const uint64_t hash = horo_mix(pair_key(edges, (horo_edge)edge));
    return (mark){&filter[(hash >> 32) * words >> 32],
                  UINT64_C(1) << hash % 32 | UINT64_C(1) << hash / 32 % 32};
}

typedef struct {
    const sorted_edges *edges;
    uint64_t *words;
    size_t word_count;
    bool *is_suspect; /* by edge; NULL while the filter is being filled */
} filter;

static void pass_block(void *context, size_t worker, size_t block)
{
    const filter self = *(const filter *)context;
    const sorted_edges edges = *self.edges;
    const size_t first = block * EDGES_PER_BLOCK,
                 end = horo_block_end((size_t)edges.graph->edge_count, EDGES_PER_BLOCK, block);
    mark ahead[LOOKAHEAD];
    (void)worker;
    for (size_t edge = first; edge < end + LOOKAHEAD; edge++) {
        mark *due = &ahead[edge % LOOKAHEAD];
        if (edge >= first + LOOKAHEAD && self.is_suspect)
            self.is_suspect[edge - LOOKAHEAD] = (*due->word >> 32 & due->cells) == due->cells;
        else if (edge >= first + LOOKAHEAD)
            *due->word |= due->cells << 32 * ((*due->word & due->cells) == due->cells);
        if (edge < end) {
            *due = mark_of(&edges, self.words, self.word_count, edge);
            __builtin_prefetch(due->word);
        }
    }
}

/* Lists every edge that shares its pair with another, and a few that do not. Most files have few.
 */
static horo_status list_suspects(sorted_edges *edges, horo_run *run)
{
    static const char task[] = "finding repeats";
    const size_t count = (size_t)edges->graph->edge_count, words = count * CELLS_PER_EDGE / 32 + 1;
    const size_t blocks = horo_block_count(count, EDGES_PER_BLOCK);
    horo_arena scratch HORO_SCOPED = {0};
    filter self = {edges, horo_take(&scratch, words, sizeof(uint64_t)), .word_count = words};
    bool *is_suspect = horo_take(&scratch, count, sizeof *is_suspect);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t block = 0; block < blocks; block++) {
        HORO_TRY(horo_progress(run, task, (double)block / (double)blocks));
        pass_block(&self, 0, block);
    }
    self.is_suspect = is_suspect;
    HORO_TRY(horo_parallel(run, task, blocks, pass_block, &self));
    size_t listed = 0;
    for (size_t edge = 0; edge < count; listed += is_suspect[edge++])
        edges->order[listed] = (horo_edge)edge;
    edges->count = listed;
    return HORO_OK;
}

static horo_status sort_suspects(sorted_edges *edges, horo_run *run, horo_arena *arena)
{
    edges->order =
        horo_take(arena, (size_t)edges->graph->edge_count + LOOKAHEAD, sizeof *edges->order);
    if (!edges->order)
        return HORO_NO_MEMORY;
    HORO_TRY(list_suspects(edges, run));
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
    __builtin_prefetch(&edges->graph->tail[edges->order[start + LOOKAHEAD]]);
    __builtin_prefetch(&edges->graph->head[edges->order[start + LOOKAHEAD]]);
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
    HORO_TRY(sort_suspects(&edges, run, &scratch));
    const bool reweigh = rule == HORO_REPEATS_SUM || (edges.weight && rule > HORO_REPEATS_SUM);
    const size_t count = (size_t)graph->edge_count;
    bool *drop = horo_take(arena, count, sizeof *drop);
    double *weight = horo_take(arena, reweigh ? count : 0, sizeof *weight);
    if (arena->failed)
        return HORO_NO_MEMORY;
    for (size_t edge = 0; edge < count && reweigh; edge++)
        weight[edge] = edges.weight ? edges.weight[edge] : 1;

    *counts = (horo_repeat_counts){0};
    for (size_t start = 0, end = 0, groups = 0; start < edges.count; start = end) {
        HORO_TRY(horo_step(run, "merging repeats", groups++, 0));
        end = rule == HORO_REPEATS_KEEP ? start + 1
                                        : group_end(&edges, start, rule == HORO_REPEATS_MERGE);
        count_group(&edges, start, end, counts);
        const horo_edge kept = keep_first(&edges, start, end, drop);
        if (reweigh && !isfinite(weight[kept] = combined_weight(&edges, rule, start, end)))
            return horo_fail(run, "the weights of edge %d and its repeats overflow", kept + 1);
    }
    for (size_t edge = 0; edge < count; edge++)
        if (graph->tail[edge] == graph->head[edge] && !drop[edge]) {
            counts->loops++;
            drop[edge] = drop_loops;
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
    HORO_TRY(sort_suspects(&edges, run, &scratch));
    *mirrored = false;
    size_t unlisted = 0;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        unlisted += graph->tail[edge] != graph->head[edge];
    for (size_t i = 0; i < edges.count; i++)
        unlisted -= graph->tail[edges.order[i]] != graph->head[edges.order[i]];
    if (unlisted > 0) /* such an edge is the only one of its pair */
        return HORO_OK;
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
