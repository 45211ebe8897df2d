#ifndef HORO_EMBEDDING_LIKELIHOOD_SPECTRAL_H
#define HORO_EMBEDDING_LIKELIHOOD_SPECTRAL_H

#include "embedding/likelihood/model.h"

/* Gives the points evenly spaced first angles, in the circular order of a Laplacian eigenmap, as
 * Mercator does. The two eigenvectors are approximated by a bounded number of averaging steps from
 * a random start. The arcs must be symmetric, with one at every vertex. Time O(n + m); scratch
 * O(n).
 */
horo_status horo_spectral_angles(const horo_arcs *arcs, uint64_t seed, horo_run *run,
                                 horo_disk_point *points);

#endif
