/* Sums over all walks, each step damped: the linear system under PageRank and Katz centrality. */
#ifndef HORO_CENTRALITY_SPECTRAL_WALKS_H
#define HORO_CENTRALITY_SPECTRAL_WALKS_H

#include "centrality/spectral/matrix.h"

/* x = start + damping W (share x), where W is the matrix and share x goes entry by entry. */
typedef struct {
    const horo_matrix *matrix;
    double damping;      /* small enough for the sum over walks to converge */
    const double *share; /* positive */
    const double *start; /* not negative, and not all zero */
    bool stochastic;     /* no step adds mass, `start` sums to 1, and x's scale is of no interest */
} horo_walks;

/* Solves for x, by conjugate gradients if the matrix is symmetric (Hestenes and Stiefel, Methods of
 * Conjugate Gradients for Solving Linear Systems, 1952), and otherwise step by step. It stops when
 * the equation holds to the tolerance in the 1-norm, and fails if that takes too many rounds.
 * A round takes O(n + m); scratch O(n).
 */
horo_status horo_sum_walks(const horo_walks *walks, horo_iteration iteration, horo_run *run,
                           double *x);

#endif
