/* A binary heap of numbered items, in an order that the caller gives. Any item can be moved or
 * taken out. Each has a double that agrees with that order where two differ, so that long
 * rationals are seldom compared.
 */
#ifndef HORO_CORE_QUEUE_H
#define HORO_CORE_QUEUE_H

#include "core/arena.h"

#include <stdint.h>

/* Whether item a goes strictly before item b, given that their doubles are equal. */
typedef bool horo_precedes(const void *context, int32_t a, int32_t b);

typedef struct {
    double key;
    int32_t item;
} horo_queue_entry;

typedef struct {
    size_t count;
    horo_queue_entry *entries; /* the first is the least */
    uint32_t *place;           /* by item: its entry's index + 1, or 0 if it has none */
    horo_precedes *precedes;
    const void *context;
} horo_queue;

/* An empty queue for items below `capacity`. A failure shows in arena->failed. */
horo_queue horo_queue_new(horo_arena *arena, size_t capacity, horo_precedes *precedes,
                          const void *context);

/* Adds an item, or moves it after its place in the order has changed. O(log n). */
void horo_queue_set(horo_queue *queue, int32_t item, double key);

/* Takes an item out, if it is in. O(log n). */
void horo_queue_remove(horo_queue *queue, int32_t item);

/* Takes the least item out of a queue that is not empty. O(log n). */
int32_t horo_queue_pop(horo_queue *queue);

/* O(items in the queue). */
void horo_queue_clear(horo_queue *queue);

#endif
