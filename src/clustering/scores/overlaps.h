/* How many vertices the sets of one family share with those of another, a row at a time. */
#ifndef HORO_CLUSTERING_SCORES_OVERLAPS_H
#define HORO_CLUSTERING_SCORES_OVERLAPS_H

#include "clustering/sets.h"

/* A sparse row of counts. */
typedef struct {
    int32_t count;
    int32_t *column; /* those whose count is not 0, as they were first met */
    int32_t *shared; /* by column */
} horo_overlaps;

/* An empty row. A failure shows in arena->failed. */
static inline horo_overlaps horo_overlaps_new(horo_arena *arena, int32_t columns)
{
    return (horo_overlaps){0, horo_take(arena, (size_t)columns, sizeof(int32_t)),
                           horo_take(arena, (size_t)columns, sizeof(int32_t))};
}

/* Makes `row` count, for each column, how many of the members list it in `holders`. The time is
 * that of reading those lists.
 */
static inline void horo_count_overlaps(horo_overlaps *row, const horo_vertex *members, size_t size,
                                       const horo_sets *holders)
{
    while (row->count > 0)
        row->shared[row->column[--row->count]] = 0;
    for (size_t i = 0; i < size; i++)
        for (size_t j = holders->first[members[i]]; j < holders->first[members[i] + 1]; j++)
            if (row->shared[holders->member[j]]++ == 0)
                row->column[row->count++] = holders->member[j];
}

/* The number of entries that two ascending lists share. O(their sizes). */
static inline int32_t horo_count_common(const int32_t *x, size_t x_size, const int32_t *y,
                                        size_t y_size)
{
    int32_t common = 0;
    for (size_t i = 0, j = 0; i < x_size && j < y_size;) {
        const int32_t left = x[i], right = y[j];
        common += left == right;
        i += left <= right;
        j += right <= left;
    }
    return common;
}

/* Two families of ascending sets of the same vertices. */
typedef struct {
    horo_vertex vertex_count;
    horo_sets a, b;
} horo_comparison;

/* horo_step for a loop whose steps can each be long. */
static inline horo_status horo_long_step(horo_run *run, const char *task, int32_t step,
                                         int32_t steps)
{
    return step % 64 == 63 ? horo_progress(run, task, (double)step / steps) : HORO_OK;
}

#endif
