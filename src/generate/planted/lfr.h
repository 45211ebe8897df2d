#ifndef HORO_GENERATE_PLANTED_LFR_H
#define HORO_GENERATE_PLANTED_LFR_H

#include "graph/graph.h"

typedef struct {
    horo_vertex vertex_count;
    double mixing; /* the share of each vertex's edges that leave its community */
    double mean_degree;
    horo_vertex max_degree;
    double degree_exponent, size_exponent;
    horo_vertex min_size, max_size;
} horo_lfr_model;

/* The LFR benchmark (Lancichinetti, Fortunato and Radicchi, Benchmark Graphs for Testing Community
 * Detection Algorithms, 2008): degrees and community sizes follow power laws.
 *
 * Fills and finishes an empty graph, without loops or repeats, and sets `community` to an array
 * by vertex in `arena`. Neither the vertices' numbers nor the edges' order tell of the communities.
 * Refuses a model that no graph fits. Ends of edges that find no partner are dropped, with a notice
 * if they are many. Needs 0 <= mixing <= 1, exponents from 0 to 20, and a max_degree and sizes of
 * at least 1. Expected time O(n log n + m).
 */
horo_status horo_lfr(horo_lfr_model model, uint64_t seed, horo_run *run, horo_graph *graph,
                     horo_arena *arena, int32_t **community);

#endif
