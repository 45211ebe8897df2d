/* The sums from which the agreement of two partitions follows. */
#ifndef HORO_CLUSTERING_SCORES_AGREEMENT_H
#define HORO_CLUSTERING_SCORES_AGREEMENT_H

#include "clustering/scores/overlaps.h"

typedef struct {
    double entropy; /* in nats */
    double pairs;   /* of vertices in one community */
} horo_spread;

/* Measures each partition, and the one whose communities are the overlaps of theirs. O(n). */
horo_status horo_measure_partitions(const horo_comparison *both, horo_spread *a, horo_spread *b,
                                    horo_spread *joint);

/* Matches communities one to one so that they share the most vertices, and sets `shared` to how
 * many. Sets partner[i] to the community of b that community i of a gets, or to -1.
 *
 * The Hungarian method (Kuhn, 1955) on the overlaps that are not empty, with Dijkstra's algorithm
 * for each augmenting path: O(n) if the partitions are alike, and O(count n log n) at worst.
 */
horo_status horo_match_communities(const horo_comparison *both, horo_run *run, int32_t *partner,
                                   horo_vertex *shared);

#endif
