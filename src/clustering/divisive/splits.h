#ifndef HORO_CLUSTERING_DIVISIVE_SPLITS_H
#define HORO_CLUSTERING_DIVISIVE_SPLITS_H

#include "clustering/divisive/pair_table.h"

enum {
    HORO_MAX_EXACT_SPLIT = 64 /* neighbours */
};

/* Split betweenness (Gregory, as for pair_table.h): divides a vertex's neighbours in two, so that
 * much pair betweenness runs between the sides. Sets `score` to that amount, or to 0 if there are
 * fewer than two neighbours, and marks in `moves` the side without the first. The table is spoiled.
 *
 * The greedy way fuses the two groups with least between them until two are left; ties go to the
 * groups with the lowest first members. It mostly takes O(degree^2). The `exact` way finds the
 * most, and of tied divisions that which keeps the lowest neighbours with the first. O(2^degree).
 */
horo_status horo_split_neighbors(const horo_pair_table *table, bool exact, horo_run *run,
                                 bool *moves, double *score);

#endif
