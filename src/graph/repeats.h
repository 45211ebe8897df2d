/* Finding and merging edges that join the same pair of vertices. */
#ifndef HORO_GRAPH_REPEATS_H
#define HORO_GRAPH_REPEATS_H

#include "graph/copy.h"

typedef enum {
    HORO_REPEATS_KEEP,
    HORO_REPEATS_MERGE, /* edges of equal weight become one; the others stay parallel */
    HORO_REPEATS_SUM,   /* an unweighted graph gains the counts as weights */
    HORO_REPEATS_MIN,
    HORO_REPEATS_MAX
} horo_repeats;

typedef struct {
    horo_edge merged;   /* edges dropped as repeats */
    horo_edge unequal;  /* repeats whose weight differs from the pair's other edges */
    horo_edge parallel; /* repeats that remain */
    horo_edge loops;    /* loops that remain, or were dropped if so asked */
} horo_repeat_counts;

/* Narrows `selection`, which drops no edge yet, so that repeats are treated by `rule`; its
 * direction and weights decide what a repeat is. The first edge of a merged set keeps its place
 * and attributes. New arrays come from `arena`. The graph need not be finished. O(m).
 */
horo_status horo_merge_repeats(const horo_graph *graph, horo_repeats rule, bool drop_loops,
                               horo_run *run, horo_arena *arena, horo_selection *selection,
                               horo_repeat_counts *counts);

/* Sets `mirrored` to whether every edge but a loop is also listed backwards, with the same entry
 * in `weight` unless that is NULL, and there is such an edge. O(m).
 */
horo_status horo_is_mirrored(const horo_graph *graph, const double *weight, horo_run *run,
                             bool *mirrored);

#endif
