/* Choosing the poles of a connected graph of at least two vertices. Weights play no part. */
#ifndef HORO_CLUSTERING_VOLTAGE_POLES_H
#define HORO_CLUSTERING_VOLTAGE_POLES_H

#include "clustering/voltage/circuit.h"

/* Jumps from a random vertex to a random one of the farthest, and on until the jumps stop growing.
 * The poles are the ends of the last jump. O(n + m) for each jump.
 */
horo_status horo_distant_poles(const horo_graph *graph, uint64_t seed, horo_run *run,
                               horo_poles *poles);

/* Draws `count` pairs, uniformly from those without an edge; fails if there are none.
 * O(n + m), and O(log n + degree) for each pair.
 */
horo_status horo_random_poles(const horo_graph *graph, size_t count, uint64_t seed, horo_run *run,
                              horo_poles *poles);

#endif
