/* Counts of distances. Bin k holds those above k steps and up to k + 1, and bin 0 holds 0 too.
 *
 * The step is a power of two that doubles whenever a distance would not fit. Wider bins are unions
 * of narrower ones, so the result does not depend on the order in which distances arrive.
 */
#ifndef HORO_GRAPH_SHELLS_HISTOGRAM_H
#define HORO_GRAPH_SHELLS_HISTOGRAM_H

#include "graph/graph.h"

typedef struct {
    double *count;
    size_t capacity;
    double step;
} horo_histogram;

/* An empty histogram: of a bin per hop, or of at most 1,024 bins for weights, with a step of at
 * least 1 if they are integers. A failure shows in arena->failed. O(m).
 */
horo_histogram horo_histogram_new(const horo_graph *graph, bool use_weights, horo_arena *arena);

/* Counts `times` pairs at a finite distance. Amortised O(1). */
void horo_histogram_add(horo_histogram *histogram, double distance, double times);

/* Adds all that `part` holds to `whole`. O(capacity). */
void horo_histogram_merge(horo_histogram *whole, const horo_histogram *part);

#endif
