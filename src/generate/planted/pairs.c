#include "generate/planted/pairs.h"

#include "core/sort.h"

static uint64_t pair_key(const void *pairs, int32_t index)
{
    return ((const horo_pair *)pairs)[index];
}

horo_status horo_finish_with_pairs(horo_graph *graph, const horo_pair *pairs, size_t count,
                                   horo_run *run)
{
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *order = horo_take(&scratch, count, sizeof *order);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(order, count);
    HORO_TRY(horo_sort(order, count, pair_key, pairs));
    for (size_t i = 0; i < count; i++) {
        const horo_pair pair = pairs[order[i]];
        const horo_vertex u = horo_pair_end(pair, 0), v = horo_pair_end(pair, 1);
        if (u != v && (i == 0 || pair != pairs[order[i - 1]]))
            HORO_TRY(horo_graph_add_edge(graph, u, v, run));
    }
    return horo_graph_finish(graph, run);
}
