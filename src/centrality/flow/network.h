/* The graph as the flow kernels see it: without loops or pendant trees, and renumbered. */
#ifndef HORO_CENTRALITY_FLOW_NETWORK_H
#define HORO_CENTRALITY_FLOW_NETWORK_H

#include "centrality/flow/flow.h"

typedef struct {
    horo_flow_measure measure;
    horo_arcs forward, backward; /* away from a source, and towards it */
    const double *mass;          /* how many of the graph's vertices each vertex stands for */
    double end_weight;           /* 1 if a path's ends score too, which needs masses of 1; or 0 */
    double cutoff, tolerance;
    size_t score_count; /* scores go by vertex of the network, or by edge of the graph */
} horo_flow_network;

#endif
