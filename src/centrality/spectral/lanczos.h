#ifndef HORO_CENTRALITY_SPECTRAL_LANCZOS_H
#define HORO_CENTRALITY_SPECTRAL_LANCZOS_H

#include "centrality/spectral/matrix.h"

/* Replaces `vector`, of length 1, by the best estimate of a symmetric matrix's leading eigenvector
 * among its products with the matrix. Takes the rounds that it used, at least one, off `rounds`.
 * The basis is made twice rather than stored: time O(n + m) per round; scratch O(n + rounds).
 */
horo_status horo_lanczos(const horo_matrix *matrix, double tolerance, horo_run *run, size_t *rounds,
                         double *vector);

#endif
