#include "generate/barabasi_albert.h"

#include "core/random.h"
#include "generate/classic.h"

/* A uniform end of a uniform edge is a vertex drawn in proportion to its degree. */
static horo_status attach(horo_graph *graph, horo_vertex newcomer, horo_vertex links,
                          horo_vertex *linked_by, horo_random *random, horo_run *run)
{
    const uint64_t ends = 2 * (uint64_t)graph->edge_count;
    for (horo_vertex made = 0; made < links;) {
        const uint64_t end = horo_random_below(random, ends);
        const horo_vertex old = (end % 2 == 0 ? graph->tail : graph->head)[end / 2];
        if (linked_by[old] == newcomer)
            continue;
        linked_by[old] = newcomer;
        HORO_TRY(horo_graph_add_edge(graph, old, newcomer, run));
        made++;
    }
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
    horo_vertex *linked_by = horo_take(&scratch, (size_t)n, sizeof *linked_by);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    HORO_TRY(horo_add_clique(graph, start, run));
    horo_random random = horo_random_stream(seed, 0);
    for (horo_vertex newcomer = start; newcomer < n; newcomer++)
        HORO_TRY(attach(graph, newcomer, links, linked_by, &random, run));
    return horo_graph_finish(graph, run);
}
