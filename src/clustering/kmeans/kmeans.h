/* Lloyd's k-means on the points of signal similarity, as in Katanos, Clustering Methods for
 * Community Detection in Complex Networks.
 */
#ifndef HORO_CLUSTERING_KMEANS_KMEANS_H
#define HORO_CLUSTERING_KMEANS_KMEANS_H

#include "clustering/kmeans/signal.h"

typedef struct {
    bool medoids; /* a centre is the member with the least total distance to the others */
    int32_t max_rounds;
} horo_kmeans_options;

typedef struct {
    int32_t *label;    /* by vertex: the number of its centre. The caller gives the room */
    horo_sets centres; /* each is the mean of a set of points. The caller gives the first ones */
    double distortion; /* the mean squared distance to the own centre */
    int32_t rounds;
    bool converged;
} horo_kmeans_state;

/* Gives each vertex to the nearest centre and moves the centres, until no label changes. Squared
 * distances that agree to 9 decimals tie, and go to the first centre. A centre that loses all its
 * members stays put. A round takes O(tau k (n + m)), and with medoids O(tau n (n + m)).
 */
horo_status horo_kmeans(const horo_signal_space *space, horo_kmeans_options options, horo_run *run,
                        horo_kmeans_state *state);

#endif
