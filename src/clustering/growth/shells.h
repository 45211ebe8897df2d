/* The local L-shell method (Bagrow and Bollt, A Local Method for Detecting Communities, 2005). */
#ifndef HORO_CLUSTERING_GROWTH_SHELLS_H
#define HORO_CLUSTERING_GROWTH_SHELLS_H

#include "clustering/growth/neighbors.h"

#include <gmp.h>

typedef struct {
    mpq_srcptr alpha;
    bool test_depth0; /* take the emerging degree before depth 0 to be 1 */
} horo_shell_rule;

/* One thread's scratch, and its latest result. */
typedef struct {
    horo_vertex *members; /* nearest first */
    size_t size;
    horo_edge *emerging; /* by depth: the edges that lead to the next */
    size_t depths;
    uint8_t *state; /* by vertex; zero between searches */
} horo_shells;

/* A failure shows in arena->failed. */
horo_shells horo_shells_new(const horo_graph *graph, horo_arena *arena);

/* Takes in shell after shell around `start`. The last is the first whose emerging degree is 0, or
 * less than alpha times the one before. Time proportional to the edges of the members.
 */
void horo_grow_shells(horo_shells *shells, horo_neighbors *neighbors, horo_vertex start,
                      horo_shell_rule rule);

#endif
