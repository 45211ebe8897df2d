#include "clustering/walktrap/walk.h"

#include "core/lanes.h"

/* Once most vertices are reached, taking them all in order is kinder to the cache. */
HORO_INLINE bool takes_all(const horo_walk *walk, const horo_walker *walker)
{
    return walker->count > (size_t)walk->network.count / 2;
}

HORO_INLINE horo_lanes mean_around(const horo_walk *walk, const horo_row *value, size_t v)
{
    const horo_vertex *target = walk->network.target;
    const double *weight = walk->network.weight;
    const size_t end = walk->network.first[v + 1];
    horo_lanes sum = lanes_multiply(lanes_all(walk->loop[v]), lanes_load(&value[v]));
    if (weight)
        for (size_t arc = walk->network.first[v]; arc < end; arc++)
            sum = lanes_add_product(sum, lanes_all(weight[arc]), lanes_load(&value[target[arc]]));
    else
        for (size_t arc = walk->network.first[v]; arc < end; arc++)
            sum = lanes_add(sum, lanes_load(&value[target[arc]]));
    return lanes_multiply(sum, lanes_all(1 / walk->degree[v]));
}

void HORO_SIMD_NAME(horo_walk_step)(const horo_walk *walk, const horo_walker *walker)
{
    const bool all = takes_all(walk, walker);
    const size_t count = all ? (size_t)walk->network.count : walker->count;
    for (size_t i = 0; i < count; i++) {
        const size_t v = all ? i : (size_t)walker->reached[i];
        if (walker->is_reached[v])
            lanes_store(&walker->spare[v], mean_around(walk, walker->value, v));
    }
}

void HORO_SIMD_NAME(horo_walk_gaps)(const horo_walk *walk, const horo_walker *walker,
                                    const size_t *first_pair, double *sum)
{
    const horo_row *value = walker->value;
    const bool all = takes_all(walk, walker);
    const size_t count = all ? (size_t)walk->network.count : walker->count;
    for (size_t i = 0; i < count; i++) {
        const size_t v = all ? i : (size_t)walker->reached[i];
        const horo_lanes own = lanes_load(&value[v]);
        const horo_vertex *target = walk->network.target + walk->network.first[v];
        for (size_t pair = first_pair[v], end = first_pair[v + 1]; pair < end; pair++) {
            const horo_lanes gap = lanes_subtract(own, lanes_load(&value[*target++]));
            sum[pair] += lanes_total(lanes_multiply(gap, gap));
        }
    }
}
