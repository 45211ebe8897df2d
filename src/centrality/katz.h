#ifndef HORO_CENTRALITY_KATZ_H
#define HORO_CENTRALITY_KATZ_H

#include "centrality/spectral/matrix.h"

/* Katz centrality (Katz, A New Status Index Derived from Sociometric Analysis, 1953).
 *
 * Sets score[v] to the sum of alpha^k over the walks of k >= 0 steps that end at v, each times the
 * product of its weights. An alpha of 0 stands for 0.85 over the greatest eigenvalue, or over the
 * greatest weight if there is no cycle. Fails on a negative weight, on an alpha for which the sum
 * diverges, or if it does not converge. A round takes O(n + m); scratch O(n), or O(m) on a digraph.
 */
horo_status horo_katz(const horo_graph *graph, double alpha, horo_iteration iteration,
                      horo_run *run, double *score);

#endif
