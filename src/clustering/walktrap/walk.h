/* Walktrap's random walk, from 16 starts at once.
 *
 * Each vertex has one loop, of the mean weight of its links, and d is its weight with that loop.
 * A step replaces each value by the weighted mean around it, which is to multiply by P = A / d. The
 * walk is reversible, so if the values are probabilities over d, this also moves the probabilities
 * one step on. Only the vertices that a walk has reached cost time.
 */
#ifndef HORO_CLUSTERING_WALKTRAP_WALK_H
#define HORO_CLUSTERING_WALKTRAP_WALK_H

#include "clustering/network.h"

typedef struct {
    horo_network network;
    double *loop, *degree;
    int32_t steps;
    horo_simd simd;
} horo_walk;

typedef struct {
    horo_row *value, *spare; /* by vertex; zero until it is reached */
    bool *is_reached;
    horo_vertex *reached;
    size_t count;
    size_t surrounded; /* the neighbours of so many of them are reached too */
} horo_walker;

/* Ignores directions and the graph's own loops, and refuses negative weights. O(n + m). */
horo_status horo_walk_of(const horo_graph *graph, bool use_weights, int32_t steps, horo_run *run,
                         horo_arena *arena, horo_walk *walk);

/* A walker with every value zero. A failure shows in arena->failed. 261 bytes per vertex. */
horo_walker horo_walker_new(const horo_walk *walk, horo_arena *arena);

/* Adds to the value of v in one lane. */
void horo_walker_add(horo_walker *walker, horo_vertex v, size_t lane, double value);

/* Counts the neighbours of the reached vertices as reached. */
void horo_walker_widen(const horo_walk *walk, horo_walker *walker);

/* Takes the walk's steps, or fewer after Ctrl-C. O(links of the reached vertices) for each. */
void horo_walker_go(const horo_walk *walk, horo_walker *walker);

/* Makes every value zero again. */
void horo_walker_clear(horo_walker *walker);

/* Sets the spare row of each reached vertex to its value after one step. */
typedef void horo_walk_step_function(const horo_walk *walk, const horo_walker *walker);
HORO_SIMD_DECLARE(horo_walk_step_function, horo_walk_step);

/* For each link from a reached vertex v to a lower one, adds the squared differences of their
 * values to `sum`, where those links have the places from first_pair[v] on.
 */
typedef void horo_walk_gaps_function(const horo_walk *walk, const horo_walker *walker,
                                     const size_t *first_pair, double *sum);
HORO_SIMD_DECLARE(horo_walk_gaps_function, horo_walk_gaps);

#endif
