#include "generate/barabasi_albert.h"

#include "core/random.h"
#include "generate/classic.h"

enum {
    LOOKAHEAD = 16
};

/* `scout` is the same stream some draws ahead, so that an edge is in the cache before it is drawn.
 */
typedef struct {
    horo_random random, scout;
} streams;

/* A uniform end of a uniform edge is a vertex drawn in proportion to its degree. */
static horo_vertex draw_by_degree(const horo_graph *graph, uint64_t ends, streams *from)
{
    const uint64_t soon = horo_random_below(&from->scout, ends + 2 * (uint64_t)LOOKAHEAD) / 2;
    if (2 * soon < ends) {
        __builtin_prefetch(graph->tail + soon);
        __builtin_prefetch(graph->head + soon);
    }
    const uint64_t end = horo_random_below(&from->random, ends);
    return (end % 2 == 0 ? graph->tail : graph->head)[end / 2];
}

/* `linked` has a bit per vertex, to stay in the cache, and is all zero between calls. */
static horo_status attach(horo_graph *graph, horo_vertex newcomer, horo_vertex links,
                          uint8_t *linked, streams *from, horo_run *run)
{
    const uint64_t ends = 2 * (uint64_t)graph->edge_count;
    for (horo_vertex made = 0; made < links;) {
        const horo_vertex old = draw_by_degree(graph, ends, from);
        if (linked[old / 8] >> old % 8 & 1)
            continue;
        linked[old / 8] |= (uint8_t)(1 << old % 8);
        HORO_TRY(horo_graph_add_edge(graph, old, newcomer, run));
        made++;
    }
    for (horo_edge edge = graph->edge_count - links; edge < graph->edge_count; edge++)
        linked[graph->tail[edge] / 8] = 0;
    return HORO_OK;
}

horo_status horo_barabasi_albert(horo_vertex n, horo_vertex links, uint64_t seed, horo_run *run,
                                 horo_graph *graph)
{
    if (links < 1 || links >= n)
        return horo_fail(run, "m must be at least 1 and less than n (m is %d, n is %d)", links, n);
    const horo_vertex start = links + 1;
    const double edges = horo_pair_count(start) + (double)(n - start) * links;
    HORO_TRY(horo_graph_reserve(graph, n, edges, run));
    horo_arena scratch HORO_SCOPED = {0};
    uint8_t *linked = horo_take(&scratch, (size_t)n / 8 + 1, sizeof *linked);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    HORO_TRY(horo_add_clique(graph, start, run));
    streams from = {horo_random_stream(seed, 0), horo_random_stream(seed, 0)};
    for (int draw = 0; draw < LOOKAHEAD; draw++)
        horo_random_bits(&from.scout);
    for (horo_vertex newcomer = start; newcomer < n; newcomer++)
        HORO_TRY(attach(graph, newcomer, links, linked, &from, run));
    return horo_graph_finish(graph, run);
}
