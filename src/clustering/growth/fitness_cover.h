#ifndef HORO_CLUSTERING_GROWTH_FITNESS_COVER_H
#define HORO_CLUSTERING_GROWTH_FITNESS_COVER_H

#include "clustering/growth/natural.h"
#include "clustering/sets.h"

typedef struct {
    const horo_vertex *first; /* the seeds to try before all others; they may repeat */
    size_t first_count;
    bool shuffle; /* the others, which otherwise ascend */
    uint64_t seed;
} horo_seed_order;

/* Fills the empty `cover` with natural communities (see natural.h), whose members come in no order.
 * Each vertex in turn is a seed, unless it is covered by then. Empty and repeated communities are
 * left out, and the vertices that end in none become communities of one.
 */
horo_status horo_fitness_cover(const horo_graph *graph, horo_fitness_rule rule,
                               horo_seed_order order, horo_run *run, horo_sets *cover);

#endif
