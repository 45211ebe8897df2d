/* The order of vertices in an edge list: ascending if every name is a plain integer. */
#ifndef HORO_IO_INTEGER_NAMES_H
#define HORO_IO_INTEGER_NAMES_H

#include "graph/graph.h"

/* Sets `order` to the vertices by ascending name, in `arena`, or to NULL unless the graph stores
 * names and all are plain integers. They may be of any length. O(n log n) at worst.
 */
horo_status horo_order_by_integer_names(const horo_graph *graph, horo_arena *arena,
                                        horo_vertex **order);

#endif
