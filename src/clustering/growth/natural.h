/* Natural communities (Lancichinetti, Fortunato and Kertesz, Detecting the Overlapping and
 * Hierarchical Community Structure in Complex Networks, 2009), on the simple, undirected graph.
 */
#ifndef HORO_CLUSTERING_GROWTH_NATURAL_H
#define HORO_CLUSTERING_GROWTH_NATURAL_H

#include "clustering/growth/candidates.h"
#include "clustering/growth/fitness_scale.h"
#include "clustering/growth/neighbors.h"

typedef struct {
    mpq_srcptr alpha; /* from 0 to HORO_MAX_FITNESS_ALPHA */
    bool all_ties; /* the tied best join together, and all that harm the fitness leave together */
    bool keep_seed;
} horo_fitness_rule;

typedef enum {
    HORO_UNTOUCHED,
    HORO_OUTSIDE,
    HORO_INSIDE,
    HORO_KEPT /* inside for good */
} horo_standing;

/* A workspace for many seeds, and its latest result. */
typedef struct {
    horo_vertex *members; /* in no order */
    size_t size;
    horo_fitness fitness;
    uint8_t *standing; /* by vertex */
    double progress;   /* to report; negative if unknown */

    horo_fitness_rule rule;
    horo_arena *arena;
    horo_neighbors neighbors;
    horo_fitness_scale scale;
    horo_candidates joiners, leavers;
    horo_vertex *touched;
    size_t touched_count;
    uint64_t hash, *history; /* of the set, and of those that ended earlier rounds */
} horo_growth;

/* A failure shows in arena->failed. */
horo_growth horo_growth_new(const horo_graph *graph, horo_fitness_rule rule, horo_arena *arena);

/* Starts from the seed alone. Each round adds the neighbour that raises the fitness most, and then
 * drops the member whose going raises it most, while there is one. Ties go to the lowest vertex. It
 * ends when no neighbour helps, or when a round ends in a set seen before.
 * A move costs the vertex's degree, the number of different degrees, and a few of their groups.
 */
horo_status horo_grow_naturally(horo_growth *growth, horo_vertex seed, horo_run *run);

#endif
