#ifndef HORO_CENTRALITY_EIGENVECTOR_H
#define HORO_CENTRALITY_EIGENVECTOR_H

#include "centrality/spectral/matrix.h"

/* Eigenvector centrality (Bonacich, Factoring and Weighting Approaches to Status Scores and Clique
 * Identification, 1972).
 *
 * Makes score[v] proportional to the weighted sum of the scores that point to v, and the greatest
 * 1. A component whose eigenvalue is not the greatest scores 0, and sets `some_lost`. Fails on a
 * negative weight, on a digraph that has arcs but no cycle, or if it does not converge. A round
 * takes O(n + m); scratch O(n), or O(m) on a digraph.
 */
horo_status horo_eigenvector(const horo_graph *graph, horo_iteration iteration, horo_run *run,
                             double *score, bool *some_lost);

#endif
