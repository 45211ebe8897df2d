/* Estimating a sum over all endpoints from a uniform sample of them (Brandes and Pich, Centrality
 * Estimation in Large Networks, 2007).
 */
#ifndef HORO_CENTRALITY_SAMPLE_H
#define HORO_CENTRALITY_SAMPLE_H

#include "core/random.h"
#include "core/sort.h"
#include "graph/graph.h"

typedef struct {
    horo_vertex count; /* 0, or n and above, stands for every vertex */
    uint64_t seed;
} horo_sample;

static inline size_t horo_sample_size(horo_sample sample, horo_vertex n)
{
    return (size_t)(sample.count > 0 && sample.count < n ? sample.count : n);
}

/* Fills `vertices`, which has room for n, so that it starts with the sample. O(n). */
static inline void horo_draw_sample(horo_sample sample, horo_vertex n, horo_vertex *vertices)
{
    const size_t size = horo_sample_size(sample, n);
    horo_identity(vertices, (size_t)n);
    horo_random random = horo_random_stream(sample.seed, 0);
    if (size < (size_t)n)
        horo_random_choose(&random, vertices, (size_t)n, size);
}

/* What brings a sum over the sample to the scale of the exact one. */
static inline double horo_sample_scale(horo_sample sample, horo_vertex n)
{
    return n > 0 ? n / (double)horo_sample_size(sample, n) : 1;
}

#endif
