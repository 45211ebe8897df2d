/* Each worker's scratch for searching blocks. It is kept from step to step, as fresh pages would
 * cost more than a small search does.
 */
#ifndef HORO_CLUSTERING_DIVISIVE_SEARCHERS_H
#define HORO_CLUSTERING_DIVISIVE_SEARCHERS_H

#include "centrality/flow/single.h"
#include "centrality/flow/sweep.h"

/* Start from {.arena = arena}, with an arena that holds nothing else. */
typedef struct {
    horo_arena *arena;
    size_t workers, edge_count; /* the most that there is room for */
    horo_vertex vertex_count;
    horo_sweep *sweeps; /* NULL with lengths */
    horo_single *singles;
} horo_searchers;

/* Makes room, if need be, for this many workers to search the network. */
static inline horo_status horo_fit_searchers(horo_searchers *searchers,
                                             const horo_flow_network *network, size_t workers)
{
    if (workers <= searchers->workers && network->score_count <= searchers->edge_count &&
        network->forward.vertex_count <= searchers->vertex_count)
        return HORO_OK;
    horo_arena *arena = searchers->arena;
    horo_arena_release(arena);
    *searchers = (horo_searchers){
        arena,
        workers,
        network->score_count,
        network->forward.vertex_count,
        network->forward.length ? NULL : horo_take(arena, workers, sizeof(horo_sweep)),
        horo_take(arena, workers, sizeof(horo_single))};
    for (size_t worker = 0; worker < workers && !arena->failed; worker++) {
        searchers->singles[worker] = horo_single_new(network, arena);
        if (searchers->sweeps)
            searchers->sweeps[worker] = horo_sweep_new(network, arena);
    }
    return arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

/* Adds the flow of up to HORO_LANES sources to `totals`, by a sweep if one can do it. */
static inline void horo_search_batch(const horo_searchers *searchers, size_t worker, horo_simd simd,
                                     const horo_flow_network *network, const horo_vertex *sources,
                                     size_t count, horo_exact_sum *totals)
{
    if (searchers->sweeps && HORO_SIMD_PICK(simd, horo_sweep_batch)(
                                 network, &searchers->sweeps[worker], sources, count, totals))
        return;
    searchers->singles[worker].search.arcs = &network->forward;
    for (size_t i = 0; i < count && !horo_interrupted(); i++)
        horo_single_source(network, &searchers->singles[worker], sources[i], totals);
}

/* The greatest distance that any search with lengths has met since the last call. */
static inline double horo_take_farthest(const horo_searchers *searchers)
{
    double farthest = 0;
    for (size_t worker = 0; worker < searchers->workers; worker++) {
        if (searchers->singles[worker].farthest > farthest)
            farthest = searchers->singles[worker].farthest;
        searchers->singles[worker].farthest = 0;
    }
    return farthest;
}

#endif
