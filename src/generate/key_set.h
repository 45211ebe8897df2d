/* A hash set of 64-bit keys with a fixed capacity, for generators that must not repeat an edge.
 * Every operation takes expected constant time.
 */
#ifndef HORO_GENERATE_KEY_SET_H
#define HORO_GENERATE_KEY_SET_H

#include "core/arena.h"

#include <stdint.h>

typedef struct {
    uint64_t *slots; /* a key + 1, or 0 */
    size_t mask;
} horo_key_set;

/* An empty set for `capacity` keys at a time. A failure shows in arena->failed. */
horo_key_set horo_key_set_new(horo_arena *arena, size_t capacity);

/* Adds a key below UINT64_MAX, and returns whether it was new. */
bool horo_key_set_add(horo_key_set *set, uint64_t key);

bool horo_key_set_has(const horo_key_set *set, uint64_t key);

/* Needs the key to be present. */
void horo_key_set_remove(horo_key_set *set, uint64_t key);

#endif
