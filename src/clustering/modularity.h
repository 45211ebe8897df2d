/* Modularity (Newman and Girvan, Finding and Evaluating Community Structure in Networks, 2004; on
 * digraphs, Leicht and Newman, Community Structure in Directed Networks, 2008).
 */
#ifndef HORO_CLUSTERING_MODULARITY_H
#define HORO_CLUSTERING_MODULARITY_H

#include "graph/graph.h"

#include <math.h>

typedef struct {
    bool use_weights, use_directions;
    double resolution;
} horo_modularity_options;

/* The weight that leaves and enters each vertex. An undirected edge is half an arc each way.
 * Weights are scaled by a power of two, so that products of sums neither overflow nor vanish.
 */
typedef struct {
    const double *weight; /* by edge, unscaled; NULL if each weighs 1 */
    double scale, total;
    double *out, *in;
} horo_strengths;

static inline double horo_scaled_weight(const horo_strengths *strengths, horo_edge edge)
{
    return strengths->weight ? strengths->weight[edge] * strengths->scale : 1;
}

/* From the weight inside communities, and their sum of out * in. NaN if the total is 0. */
static inline double horo_modularity_of(double inside, double expected, double total,
                                        horo_modularity_options options)
{
    return total > 0 ? (inside * total - options.resolution * expected) / (total * total) : NAN;
}

/* Fills `strengths` from `arena`. Refuses a negative weight, naming its edge. O(n + m). */
horo_status horo_measure_strengths(const horo_graph *graph, horo_modularity_options options,
                                   horo_run *run, horo_arena *arena, horo_strengths *strengths);

/* The modularity of the partition with these labels, each below the number of vertices. A loop
 * counts twice in its vertex's degree. NaN if the edges weigh nothing. O(n + m).
 */
horo_status horo_modularity(const horo_graph *graph, const int32_t *label,
                            horo_modularity_options options, horo_run *run, double *modularity);

#endif
