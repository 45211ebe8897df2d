/* A four-way min-heap of vertices with decrease-key, for Dijkstra's algorithm.
 *
 * Keys are doubles that are not negative. They are kept as bits, which order the same way and
 * compare faster. Unused entries hold the largest key, so a vertex always has four children.
 */
#ifndef HORO_GRAPH_HEAP_H
#define HORO_GRAPH_HEAP_H

#include "graph/graph.h"

typedef struct {
    size_t count;
    uint64_t *key;
    horo_vertex *vertex;
    uint32_t *place; /* by vertex; meaningful only while it is in the heap */
} horo_heap;

/* An empty heap for vertices below `capacity`. A failure shows in arena->failed. O(capacity). */
static inline horo_heap horo_heap_new(horo_arena *arena, size_t capacity)
{
    const size_t entries = capacity + 4;
    const horo_heap heap = {0, horo_take(arena, entries, sizeof(uint64_t)),
                            horo_take(arena, entries, sizeof(horo_vertex)),
                            horo_take(arena, capacity, sizeof(uint32_t))};
    if (heap.key)
        memset(heap.key, 0xFF, entries * sizeof(uint64_t));
    return heap;
}

static inline void horo_heap_put(horo_heap *heap, size_t place, uint64_t key, horo_vertex v)
{
    heap->key[place] = key;
    heap->vertex[place] = v;
    heap->place[v] = (uint32_t)place;
}

static inline void horo_heap_rise(horo_heap *heap, size_t place, uint64_t key, horo_vertex v)
{
    while (place > 0) {
        const size_t parent = (place - 1) / 4;
        if (heap->key[parent] <= key)
            break;
        horo_heap_put(heap, place, heap->key[parent], heap->vertex[parent]);
        place = parent;
    }
    horo_heap_put(heap, place, key, v);
}

/* Adds v if `is_new`, and otherwise lowers its key. O(log n). */
static inline void horo_heap_offer(horo_heap *heap, horo_vertex v, double key, bool is_new)
{
    uint64_t bits = 0;
    memcpy(&bits, &key, sizeof bits);
    const size_t place = is_new ? heap->count : heap->place[v];
    heap->count += is_new;
    horo_heap_rise(heap, place, bits, v);
}

/* Removes and returns a vertex of least key. The hole sinks to a leaf without a branch that
 * depends on keys, and the last entry rises from there, seldom far. O(log n).
 */
static inline horo_vertex horo_heap_pop(horo_heap *heap)
{
    const horo_vertex least = heap->vertex[0];
    const size_t count = --heap->count;
    const uint64_t last_key = heap->key[count];
    heap->key[count] = UINT64_MAX;
    if (count == 0)
        return least;
    size_t hole = 0;
    for (size_t child = 1; child < count; child = 4 * hole + 1) {
        const uint64_t *key = heap->key + child;
        const size_t left = key[1] < key[0], right = 2 + (key[3] < key[2]);
        const uint64_t left_key = key[1] < key[0] ? key[1] : key[0];
        const uint64_t right_key = key[3] < key[2] ? key[3] : key[2];
        child += left + ((right - left) & -(size_t)(right_key < left_key));
        horo_heap_put(heap, hole, heap->key[child], heap->vertex[child]);
        hole = child;
    }
    horo_heap_rise(heap, hole, last_key, heap->vertex[count]);
    return least;
}

#endif
