#ifndef HORO_GENERATE_HYPERBOLIC_H
#define HORO_GENERATE_HYPERBOLIC_H

#include "embedding/embedding.h"
#include "generate/hyperbolic_disk.h"

/* A random hyperbolic graph (Krioukov, Papadopoulos, Kitsak, Vahdat and Boguñá, Hyperbolic Geometry
 * of Complex Networks, 2010).
 *
 * Draws n points in a disk whose radius R gives the expected mean degree, and joins two at distance
 * d with probability 1 / (1 + e^((d - R) / 2T)), or at temperature 0 if d <= R. Fills and finishes
 * the empty `graph`, and fills the empty `embedding` with the points.
 * Expected time O(n log n + m); scratch O(n).
 */
horo_status horo_hyperbolic(horo_hyperbolic_model model, uint64_t seed, horo_run *run,
                            horo_graph *graph, horo_embedding *embedding);

#endif
