/* Joining sets that overlap enough into communities, without their overlap matrix (after Reid,
 * McDaid and Hurley, Percolation Computation in Complex Networks, 2012).
 */
#ifndef HORO_CLUSTERING_CLIQUES_OVERLAP_H
#define HORO_CLUSTERING_CLIQUES_OVERLAP_H

#include "clustering/sets.h"

/* Two sets are linked if they share shared[c] vertices of class c, for both classes. Every set
 * has more than that of its own.
 */
typedef struct {
    horo_vertex vertex_count;
    const bool *second_class; /* by vertex; NULL if all are of the first */
    size_t shared[2];
} horo_link_rule;

/* Appends the union of each connected group of sets to `communities`.
 * Time O(sets × members) at worst, and nearer O(members) when most sets are in one group.
 */
horo_status horo_join_linked(const horo_sets *sets, horo_link_rule rule, horo_run *run,
                             horo_sets *communities);

/* Appends to `unions`, for each label below `count`, the union of the sets that have it.
 * O(vertices + members).
 */
horo_status horo_join_labelled(const horo_sets *sets, const int32_t *label, int32_t count,
                               horo_vertex vertex_count, horo_sets *unions);

#endif
