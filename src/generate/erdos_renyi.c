#include "generate/erdos_renyi.h"

#include "core/random.h"
#include "generate/key_set.h"

#include <inttypes.h>

static uint64_t possible_edges(horo_vertex n, bool directed)
{
    const uint64_t ordered = n < 2 ? 0 : (uint64_t)n * (uint64_t)(n - 1);
    return directed ? ordered : ordered / 2;
}

/* Pair number i joins vertex i mod n to the one 1 + i / n places further round a ring. The first
 * half of these numbers name each unordered pair once.
 */
static horo_status add_pair(horo_graph *graph, uint64_t pair, horo_run *run)
{
    const uint64_t n = (uint64_t)graph->vertex_count;
    const horo_vertex u = (horo_vertex)(pair % n);
    const horo_vertex v = (horo_vertex)((pair % n + 1 + pair / n) % n);
    const bool swap = !graph->directed && v < u;
    return horo_graph_add_edge(graph, swap ? v : u, swap ? u : v, run);
}

horo_status horo_random_by_probability(horo_vertex n, double p, uint64_t seed, horo_run *run,
                                       horo_graph *graph)
{
    if (!(p >= 0 && p <= 1))
        return horo_fail(run, "p must be from 0 to 1");
    const uint64_t pairs = possible_edges(n, graph->directed);
    HORO_TRY(horo_graph_reserve(graph, n, p * (double)pairs, run));
    horo_random random = horo_random_stream(seed, 0);
    for (uint64_t pair = 0; p > 0 && pair < pairs; pair++) {
        const double gap = horo_random_failures(&random, p);
        if (gap >= (double)(pairs - pair))
            break;
        pair += (uint64_t)gap;
        HORO_TRY(add_pair(graph, pair, run));
    }
    return horo_graph_finish(graph, run);
}

static horo_status add_sample(horo_graph *graph, uint64_t pairs, horo_edge m, uint64_t seed,
                              horo_run *run)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_key_set taken = horo_key_set_new(&scratch, (size_t)m);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_random random = horo_random_stream(seed, 0);
    for (uint64_t newest = pairs - (uint64_t)m; newest < pairs; newest++) {
        uint64_t pair = horo_random_below(&random, newest + 1);
        if (horo_key_set_has(&taken, pair))
            pair = newest;
        horo_key_set_add(&taken, pair);
        HORO_TRY(add_pair(graph, pair, run));
    }
    return HORO_OK;
}

horo_status horo_random_by_count(horo_vertex n, horo_edge m, uint64_t seed, horo_run *run,
                                 horo_graph *graph)
{
    const uint64_t pairs = possible_edges(n, graph->directed);
    if ((uint64_t)m > pairs)
        return horo_fail(run, "m is %d, but %d vertices allow at most %" PRIu64 " edges", m, n,
                         pairs);
    HORO_TRY(horo_graph_reserve(graph, n, m, run));
    HORO_TRY(add_sample(graph, pairs, m, seed, run));
    return horo_graph_finish(graph, run);
}
