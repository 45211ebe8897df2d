#ifndef HORO_GRAPH_SHELLS_PATCHES_H
#define HORO_GRAPH_SHELLS_PATCHES_H

#include "graph/graph.h"

/* Reorders `sources` so that each run of `patch_size` lies close together, and so has few different
 * distances to any vertex. Each patch is grown from a centre through sources that have none yet.
 * Time O(n + m); scratch O(n).
 */
horo_status horo_order_in_patches(const horo_arcs *arcs, horo_vertex *sources, size_t count,
                                  size_t patch_size);

#endif
