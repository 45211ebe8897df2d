/* The agreement of two covers. Neither may have an empty set. */
#ifndef HORO_CLUSTERING_SCORES_COVERS_H
#define HORO_CLUSTERING_SCORES_COVERS_H

#include "clustering/scores/overlaps.h"

/* For each set of a, its entropy as a yes-or-no question about a vertex, and the least that is left
 * of it once a set of b is known (Lancichinetti, Fortunato and Kertész, Detecting the Overlapping
 * and Hierarchical Community Structure in Complex Networks, 2009, appendix B).
 *
 * Time O(n + the sum over vertices of their memberships in a times those in b), plus a pass over
 * the other cover for each set with over a quarter of the vertices.
 */
horo_status horo_cover_entropies(const horo_comparison *both, horo_run *run, double *entropy,
                                 double *remaining);

/* The omega index (Collins and Dent, Omega: A General Formulation of the Rand Index of Cluster
 * Recovery Suitable for Non-disjoint Solutions, 1988): how often a pair of vertices shares equally
 * many communities in both covers, corrected for chance. 1 where chance alone gives full agreement.
 *
 * Vertices with the same memberships are taken together, so partitions cost O(n log n), and covers
 * the sum over communities of the square of the kinds of vertex in them.
 */
horo_status horo_omega(const horo_comparison *both, horo_run *run, double *omega);

#endif
