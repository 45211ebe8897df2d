/* Clique percolation without maximal cliques: each k-clique unites its k faces, the cliques of
 * k - 1 vertices in it (after Kumpula, Kivelä, Kaski and Saramäki, Sequential Algorithm for Fast
 * Clique Percolation, 2008). For small k these are few even where maximal cliques are countless.
 */
#ifndef HORO_CLUSTERING_CLIQUES_FACES_H
#define HORO_CLUSTERING_CLIQUES_FACES_H

#include "clustering/cliques/ordered_core.h"
#include "clustering/sets.h"

/* Appends the k-clique communities, for k >= 3, and sets `done`; or does neither, if more than
 * `room` cliques have fewer than k vertices. Each of those takes about 8 bytes.
 * Time O(k d) for each of them, with degeneracy d.
 */
horo_status horo_percolate_faces(const horo_ordered_core *core, size_t k, size_t room,
                                 horo_run *run, horo_sets *communities, bool *done);

#endif
