/* Sorting the vertices by distance, once per destination: half the work of hyperbolic load. */
#ifndef HORO_CENTRALITY_KEY_ORDER_H
#define HORO_CENTRALITY_KEY_ORDER_H

#include "graph/graph.h"

/* One thread's scratch. */
typedef struct {
    size_t count;
    uint64_t *items, *spare; /* a rough key above, the vertex below */
    uint32_t *histogram;
} horo_key_order;

/* A failure shows in arena->failed. */
horo_key_order horo_key_order_new(horo_arena *arena, size_t count);

/* Orders all vertices by falling key, and `last`, whose key must be the lowest, after its equals.
 * Keys must not be negative or NaN.
 * A radix sort on the leading bits, then a comparison sort where those agree: O(n) for keys that
 * are spread out, and O(n log n) at worst.
 */
void horo_order_by_key(const horo_key_order *order, const double *key, horo_vertex last);

static inline horo_vertex horo_ordered_vertex(const horo_key_order *order, size_t place)
{
    return (horo_vertex)(order->items[place] & UINT32_MAX);
}

static inline void horo_reorder_vertex(const horo_key_order *order, size_t place, horo_vertex v)
{
    order->items[place] = (uint64_t)v;
}

#endif
