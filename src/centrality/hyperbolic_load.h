#ifndef HORO_CENTRALITY_HYPERBOLIC_LOAD_H
#define HORO_CENTRALITY_HYPERBOLIC_LOAD_H

#include "centrality/forwarding.h"
#include "centrality/sample.h"

/* Hyperbolic traffic load centrality, HTLC (Algorithm 3 of the NTUA thesis on load in hyperbolic
 * space).
 *
 * Every vertex sends one unit to every vertex, itself included, and each vertex divides what it
 * holds equally among the neighbours that `rule` picks from those strictly closer to the
 * destination. Load with nowhere to go counts where it sticks. Sets score[v] to all that v holds,
 * and `delivered` to the share of the load between different vertices that arrives (1 if n < 2).
 *
 * Load follows arcs; weights, loops and parallel edges are ignored. The bits depend on neither the
 * thread count, the SIMD path nor the run's share of the destinations. Fails if the embedding has
 * another number of vertices.
 * Time O(n (n + m)) for keys that are spread out; scratch O(n) per thread.
 */
horo_status horo_hyperbolic_load(const horo_graph *graph, const horo_embedding *embedding,
                                 horo_forwarding_rule rule, horo_sample sample, horo_run *run,
                                 double *score, double *delivered);

#endif
