#ifndef HORO_EMBEDDING_LIKELIHOOD_LIKELIHOOD_H
#define HORO_EMBEDDING_LIKELIHOOD_LIKELIHOOD_H

#include "embedding/embedding.h"

typedef struct {
    double temperature; /* above 0 and below 1 */
    int32_t sweeps;     /* for likelihood alone */
    int32_t repairs;    /* further sweeps, which count lost packets too */
    uint64_t seed;
} horo_likelihood_options;

/* A map of the graph in the hyperbolic plane, of locally greatest likelihood in the
 * popularity-similarity model (Boguñá, Papadopoulos and Krioukov, Sustaining the Internet with
 * Hyperbolic Mapping, 2010).
 *
 * Radii start from degrees and angles from an eigenmap. Sweeps then move each vertex to the
 * likeliest of a few places. Repairs then give up some likelihood, to move the vertices that greedy
 * routing fails to reach. Directions, weights, loops and parallel edges are ignored. Fills the
 * empty `embedding`, with the same bits on any machine; fails if the graph is not connected. Time
 * O((1 + sweeps + repairs) (m + n log^2 n)); scratch O(n + m).
 */
horo_status horo_likelihood(const horo_graph *graph, horo_likelihood_options options, horo_run *run,
                            horo_embedding *embedding);

#endif
