#ifndef HORO_CENTRALITY_TRAFFIC_LOAD_H
#define HORO_CENTRALITY_TRAFFIC_LOAD_H

#include "centrality/flow/flow.h"

/* Traffic load centrality, TLC (Algorithm 2 of the NTUA thesis on load in hyperbolic space).
 *
 * Every vertex sends one unit to every vertex that it reaches, itself included, and each vertex
 * divides what it holds equally among its next hops on shortest paths. Sets score[v] to all that v
 * holds, endpoints included. Loops and parallel edges are ignored.
 * Costs and failures are those of horo_flow.
 */
static inline horo_status horo_traffic_load(const horo_graph *graph, horo_path_options options,
                                            horo_run *run, double *score)
{
    return horo_flow(graph, HORO_TRAFFIC_LOAD, options, run, score);
}

#endif
