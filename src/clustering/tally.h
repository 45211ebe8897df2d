/* Sums of positive weights by label, which are cleared in the time it took to add them. */
#ifndef HORO_CLUSTERING_TALLY_H
#define HORO_CLUSTERING_TALLY_H

#include "core/arena.h"

#include <stdint.h>

typedef struct {
    size_t count;
    int32_t *label; /* those that have a sum, as they first came */
    double *sum;    /* by label */
} horo_tally;

/* An empty tally for labels below `labels`. A failure shows in arena->failed. */
static inline horo_tally horo_tally_new(horo_arena *arena, size_t labels)
{
    return (horo_tally){0, horo_take(arena, labels + 1, sizeof(int32_t)),
                        horo_take(arena, labels, sizeof(double))};
}

/* Whether a label is new is too hard to predict for a branch. */
static inline void horo_tally_add(horo_tally *tally, int32_t label, double weight)
{
    const double sum = tally->sum[label];
    tally->label[tally->count] = label;
    tally->count += !(sum > 0);
    tally->sum[label] = sum + weight;
}

static inline void horo_tally_clear(horo_tally *tally)
{
    for (size_t i = 0; i < tally->count; i++)
        tally->sum[tally->label[i]] = 0;
    tally->count = 0;
}

#endif
