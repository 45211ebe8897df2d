/* The two axes of the decision graph (Li, Jia and Yu, A Parameter-Free Community Detection Method
 * Based on Centrality and Dispersion of Nodes in Complex Networks, 2015).
 * Each takes time O(tau n (n + m)) at worst, and scratch O(n) per thread.
 */
#ifndef HORO_CLUSTERING_KMEANS_DECISION_H
#define HORO_CLUSTERING_KMEANS_DECISION_H

#include "clustering/kmeans/signal.h"

/* Sets crowding[v] to the sum of exp(-d(v, u)^2 / width[v]) over the other vertices u. */
horo_status horo_crowding(const horo_signal_space *space, const double *width, horo_run *run,
                          double *crowding);

/* Sets separation[v] to the distance from v to the nearest vertex of a higher `rank`, or of the
 * same rank and a lower number. The first vertex takes the largest separation of the others. The
 * lengths of the rows come for free, and are set too. The graph is as for horo_signal_space_new.
 */
horo_status horo_separation(const horo_graph *graph, int32_t tau, const double *rank, horo_run *run,
                            double *separation, double *row_length);

#endif
