/* Greedy modularity (Newman, Fast Algorithm for Detecting Community Structure in Networks, 2004).
 */
#ifndef HORO_CLUSTERING_GREEDY_MODULARITY_H
#define HORO_CLUSTERING_GREEDY_MODULARITY_H

#include "clustering/merges.h"

/* From single vertices, merges the two adjacent communities that raise modularity most, or lower it
 * least, until no two are adjacent. Ties go to the pair with the lowest vertices. A merge's height
 * is its number, from 1. Needs room for a merge per vertex.
 *
 * A merge takes time in proportion to the neighbours of its two communities. Scratch O(n + m).
 */
horo_status horo_greedy_modularity(const horo_graph *graph, horo_modularity_options options,
                                   horo_run *run, horo_merge *merges, size_t *count);

#endif
