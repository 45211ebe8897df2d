#ifndef HORO_GENERATE_PLANTED_NEAREST_H
#define HORO_GENERATE_PLANTED_NEAREST_H

#include "generate/planted/pairs.h"

typedef struct {
    double at[2];
    horo_vertex vertex;
} horo_site;

/* Pairs each site with the `k` others nearest to it, ties to the lowest vertex, by a k-d tree
 * (Bentley, Multidimensional Binary Search Trees Used for Associative Searching, 1975).
 *
 * Reorders the sites, which must not come in an order of their coordinates. Needs 0 < k < count,
 * and room for count * k pairs. Expected time O(count (log count + k log k)).
 */
horo_status horo_nearest_pairs(horo_site *sites, size_t count, size_t k, horo_run *run,
                               horo_pair *pairs);

#endif
