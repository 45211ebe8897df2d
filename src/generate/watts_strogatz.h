#ifndef HORO_GENERATE_WATTS_STROGATZ_H
#define HORO_GENERATE_WATTS_STROGATZ_H

#include "graph/graph.h"

typedef enum {
    HORO_REWIRE,       /* each ring edge moves its far end with probability p */
    HORO_ADD_SHORTCUTS /* the ring stays, and each vertex gains one edge with probability p */
} horo_small_world_mode;

typedef struct {
    horo_vertex n, k;
    double p;
    horo_small_world_mode mode;
} horo_small_world;

/* A small world (Watts and Strogatz, Collective Dynamics of Small-World Networks, 1998).
 *
 * Starts from a ring with k / 2 neighbours on each side; k must be even and below n. New ends are
 * uniform among the vertices not yet joined, and a vertex joined to all others is left as it is.
 * Fills and finishes the empty `graph`. Expected time O(n + m).
 */
horo_status horo_watts_strogatz(horo_small_world model, uint64_t seed, horo_run *run,
                                horo_graph *graph);

#endif
