/* The greatest eigenvalue of an adjacency matrix, and its eigenvector. */
#ifndef HORO_CENTRALITY_SPECTRAL_LEADING_H
#define HORO_CENTRALITY_SPECTRAL_LEADING_H

#include "centrality/spectral/matrix.h"

typedef struct {
    double *vector;  /* of length 1 and a positive sum; the caller provides the room */
    double value;    /* in the matrix's scale */
    double residual; /* relative to the value; above the tolerance if the rounds ran out */
} horo_eigenpair;

/* Starts from equal entries, which settles a tie between eigenvectors. A symmetric matrix gets the
 * method of Lanczos (An Iteration Method for the Solution of the Eigenvalue Problem of Linear
 * Differential and Integral Operators, 1950), which needs about the square root of the rounds that
 * the power method takes on the others. Needs a vertex. A round takes O(n + m); scratch O(n).
 */
horo_status horo_leading_eigenpair(const horo_matrix *matrix, horo_iteration iteration,
                                   horo_run *run, horo_eigenpair *pair);

/* The greatest eigenvalue alone, in the scale of the graph's weights; exactly 0 without a cycle.
 * If the rounds run out, it is the best estimate so far.
 */
horo_status horo_spectral_radius(const horo_graph *graph, horo_iteration iteration, horo_run *run,
                                 double *radius);

#endif
