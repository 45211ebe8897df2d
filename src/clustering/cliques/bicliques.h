/* Biclique communities (Lehmann, Schwartz and Hansen, Biclique Communities, 2008), on the simple,
 * undirected graph. Sets and their members come in no particular order.
 */
#ifndef HORO_CLUSTERING_CLIQUES_BICLIQUES_H
#define HORO_CLUSTERING_CLIQUES_BICLIQUES_H

#include "clustering/cliques/listing.h"

typedef struct {
    const bool *in_y; /* by vertex; no edge but a loop lies inside a class */
    size_t least[2];  /* vertices of X and of Y, at least 1 of each */
} horo_biclique_shape;

/* Lists the maximal bicliques of at least this shape, or fails at the cap. Time O(n m) for each
 * maximal biclique, of this shape or not, and much less on sparse graphs.
 */
horo_status horo_maximal_bicliques(const horo_graph *graph, horo_biclique_shape shape,
                                   horo_run *run, horo_listing *bicliques);

/* Appends the communities of bicliques of this shape. Cost and cap as above, and in overlap.h. */
horo_status horo_percolate_bicliques(const horo_graph *graph, horo_biclique_shape shape,
                                     size_t limit, horo_run *run, horo_sets *communities);

#endif
