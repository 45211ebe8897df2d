/* A table that numbers distinct strings, for vertex names and attribute values. */
#ifndef HORO_CORE_STRING_TABLE_H
#define HORO_CORE_STRING_TABLE_H

#include "core/span.h"

#include <stdint.h>

/* Strings are numbered from 0 in order of arrival. Start from {0}. */
typedef struct {
    int32_t count;
    char *bytes;
    size_t *start;   /* count + 1 offsets; a NUL ends each string */
    uint32_t *slots; /* open addressing: a string's number + 1 under some of its hash, or 0 */
    size_t slot_count;
} horo_strings;

/* The number of `text`, or -1. Expected O(length). */
int32_t horo_strings_find(const horo_strings *strings, horo_span text);

/* The number of `text`, added if new; -1 if memory or numbers ran out. Amortised O(length). */
int32_t horo_strings_add(horo_strings *strings, horo_arena *arena, horo_span text);

/* The same for several texts, whose lookups overlap in memory. Returns false if it ran out. */
bool horo_strings_add_all(horo_strings *strings, horo_arena *arena, const horo_span *texts,
                          size_t count, int32_t *numbers);

/* Makes room to look up `count` strings in all. Returns false if memory ran out. */
bool horo_strings_reserve(horo_strings *strings, horo_arena *arena, size_t count);

/* Fills the empty `copy`. Returns false if memory ran out. O(size). */
bool horo_strings_copy(const horo_strings *strings, horo_strings *copy, horo_arena *arena);

/* String number `index`, followed by a NUL. Valid until the next addition. */
static inline horo_span horo_strings_get(const horo_strings *strings, int32_t index)
{
    const size_t start = strings->start[index];
    return (horo_span){strings->bytes + start, strings->start[index + 1] - start - 1};
}

#endif
