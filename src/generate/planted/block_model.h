#ifndef HORO_GENERATE_PLANTED_BLOCK_MODEL_H
#define HORO_GENERATE_PLANTED_BLOCK_MODEL_H

#include "graph/graph.h"

typedef struct {
    int32_t block_count;
    const horo_vertex *first; /* block b is first[b] .. first[b + 1] - 1, and first[0] is 0 */
    const double *p;          /* by row and column, or NULL for these two: */
    double p_in, p_out;
} horo_block_model;

/* The stochastic block model (Holland, Laskey and Leinhardt, Stochastic Blockmodels: First Steps,
 * 1983): each pair is an edge with the probability, from 0 to 1, that its two blocks have.
 *
 * Fills and finishes an empty graph, without loops or repeats, and honours graph->directed.
 * Expected time O(n + m), plus the size of the matrix if there is one.
 */
horo_status horo_blocks(horo_block_model model, uint64_t seed, horo_run *run, horo_graph *graph);

#endif
