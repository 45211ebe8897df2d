/* Maximal cliques, by Bron and Kerbosch's search with pivots, in degeneracy order (Eppstein,
 * Löffler and Strash, Listing All Maximal Cliques in Sparse Graphs in Near-Optimal Time, 2010).
 */
#ifndef HORO_CLUSTERING_CLIQUES_MAXIMAL_H
#define HORO_CLUSTERING_CLIQUES_MAXIMAL_H

#include "clustering/cliques/listing.h"
#include "clustering/cliques/ordered_core.h"

/* Lists the maximal cliques of at least k vertices, by their original numbers and in no order,
 * until the listing overflows. Time O(d n 3^(d/3)) for degeneracy d.
 */
horo_status horo_list_cliques(const horo_ordered_core *core, size_t k, horo_run *run,
                              horo_listing *cliques);

#endif
