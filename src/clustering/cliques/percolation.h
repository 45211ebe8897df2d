/* Clique percolation (Palla, Derényi, Farkas and Vicsek, Uncovering the Overlapping Community
 * Structure of Complex Networks in Nature and Society, 2005), on the simple, undirected graph.
 * Sets and their members come in no particular order. listing.h says what `limit` allows.
 */
#ifndef HORO_CLUSTERING_CLIQUES_PERCOLATION_H
#define HORO_CLUSTERING_CLIQUES_PERCOLATION_H

#include "clustering/cliques/listing.h"

/* Lists the maximal cliques of at least k vertices, or fails at the cap. Cost as in maximal.h. */
horo_status horo_maximal_cliques(const horo_graph *graph, size_t k, horo_run *run,
                                 horo_listing *cliques);

/* Appends the k-clique communities, for k >= 3. It works from the maximal cliques or from those of
 * k - 1 vertices, and fails only if both are too many. Cost as in maximal.h and faces.h.
 */
horo_status horo_percolate_cliques(const horo_graph *graph, size_t k, size_t limit, horo_run *run,
                                   horo_sets *communities);

#endif
