/* How far each point lies from its own community and from the others, and so its silhouette
 * (Rousseeuw, Silhouettes: A Graphical Aid to the Interpretation and Validation of Cluster
 * Analysis, 1987). Labels are below `count`; a label need not be in use.
 *
 * Squared distances follow from the communities' means, in time O(tau count (n + m)). Plain ones
 * need every pair, and O(tau n (n + m)). Scratch is O(n) per thread.
 */
#ifndef HORO_CLUSTERING_KMEANS_COHESION_H
#define HORO_CLUSTERING_KMEANS_COHESION_H

#include "clustering/kmeans/signal.h"

typedef struct {
    double own;   /* the mean over the other members of its community; 0 if there are none */
    double other; /* the least of the means over other communities; INFINITY if there are none */
} horo_cohesion;

/* Fills `cohesion`, by vertex, from the distances or from their squares. */
horo_status horo_measure_cohesion(const horo_signal_space *space, const int32_t *label,
                                  int32_t count, bool squared, horo_run *run,
                                  horo_cohesion *cohesion);

/* Sets silhouette[v] to (other - own) / max(other, own). It is 0 for a vertex that is alone, if
 * there is one community, and if both means are 0.
 */
horo_status horo_silhouette(const horo_signal_space *space, const int32_t *label, int32_t count,
                            bool squared, horo_run *run, double *silhouette);

#endif
