/* Memory that is released all at once. Every allocation in the C code belongs to an arena.
 *
 * A kernel declares `horo_arena scratch HORO_SCOPED = {0};`, takes what it needs, tests
 * `scratch.failed` once, and may then return from anywhere. One thread uses an arena at a time.
 */
#ifndef HORO_CORE_ARENA_H
#define HORO_CORE_ARENA_H

#include <stdbool.h>
#include <stddef.h>

enum {
    HORO_CACHE_LINE = 64
};

/* Declares a function that only prefetches. Unless it is inlined first, GCC finds that it has no
 * effect, and drops the call.
 */
#define HORO_FETCHER static inline __attribute__((always_inline)) void

typedef struct horo_arena_block horo_arena_block;

typedef struct {
    horo_arena_block *newest;
    size_t bytes;
    bool failed; /* some request was refused */
} horo_arena;

#define HORO_SCOPED __attribute__((cleanup(horo_arena_release)))

/* Returns `count` zeroed items of `size` bytes on a cache-line boundary. Returns NULL and sets
 * `failed` if they cannot be had, or if the arena would outgrow the machine's memory.
 * Pages cost nothing until they are written.
 */
void *horo_take(horo_arena *arena, size_t count, size_t size);

/* Returns `array` (NULL, or taken from this arena) with room for `count` items, moved if need be.
 * New room is zeroed. Fails as horo_take does. Amortised O(1) per item.
 */
void *horo_grow(horo_arena *arena, void *array, size_t count, size_t size);

/* The size of an array from an arena, with the room that it has grown; 0 for NULL. O(1). */
size_t horo_array_bytes(void *array);

/* Has `clear` called just before the array is freed, for items that own memory of their own.
 * It follows the array through horo_grow, which moves the items bit for bit. O(1).
 */
void horo_clear_with(void *array, void (*clear)(void *array));

/* Frees one array before the rest. NULL is allowed. O(1). */
void horo_give_back(horo_arena *arena, void *array);

/* Frees everything and leaves the arena empty and usable. */
void horo_arena_release(horo_arena *arena);

/* The machine's physical memory in bytes, or less if ulimit or a container caps it. */
size_t horo_machine_memory(void);

#endif
