#ifndef HORO_GENERATE_BARABASI_ALBERT_H
#define HORO_GENERATE_BARABASI_ALBERT_H

#include "graph/graph.h"

/* Preferential attachment (Barabási and Albert, Emergence of Scaling in Random Networks, 1999).
 *
 * Starts from a clique of `links` + 1 vertices. Each further vertex joins `links` different earlier
 * ones, drawn in proportion to degree, so no degree is below `links`. Needs 1 <= links < n.
 * Fills and finishes the empty `graph`. Expected time O(n + m).
 */
horo_status horo_barabasi_albert(horo_vertex n, horo_vertex links, uint64_t seed, horo_run *run,
                                 horo_graph *graph);

#endif
