/* Label propagation (Raghavan, Albert and Kumara, Near Linear Time Algorithm to Detect Community
 * Structures in Large-Scale Networks, 2007).
 */
#ifndef HORO_CLUSTERING_PROPAGATION_H
#define HORO_CLUSTERING_PROPAGATION_H

#include "graph/graph.h"

/* For replaying an example. Either function may be NULL; a status but HORO_OK ends the run. */
typedef struct {
    void *context;
    /* Sets `chosen` to one of the tied labels, or leaves it at -1 for a random one. */
    horo_status (*break_tie)(void *context, int32_t sweep, horo_vertex v, const int32_t *tied,
                             size_t count, int32_t *chosen);
    horo_status (*after_sweep)(void *context, const int32_t *label);
} horo_propagation_hooks;

typedef struct {
    bool use_weights, synchronous;
    int32_t max_sweeps;
    uint64_t seed;
    const horo_vertex *order; /* of every sweep; NULL for a fresh random one, if order matters */
    horo_propagation_hooks hooks;
} horo_propagation_options;

typedef struct {
    int32_t sweeps;
    bool converged;
} horo_propagation_outcome;

/* In each sweep every vertex takes the label of greatest weight among its neighbours, and a random
 * one of tied labels, even if its own is among them. The run has converged once a sweep leaves each
 * vertex with such a label. Loops and directions are ignored, and negative weights refused.
 *
 * `label` holds the first labels, each below n, and gets the connected pieces of the last ones.
 * O(n + m) per sweep, and far less once few labels change.
 */
horo_status horo_propagate_labels(const horo_graph *graph, horo_propagation_options options,
                                  horo_run *run, int32_t *label, horo_propagation_outcome *outcome);

#endif
