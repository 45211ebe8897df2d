#include "core/string_table.h"

#include "core/random.h"

enum {
    BATCH = 32 /* lookups that wait on memory at once */
};

static uint64_t hash_text(horo_span text)
{
    uint64_t hash = text.length, word = 0;
    size_t at = 0;
    for (; at + sizeof word <= text.length; at += sizeof word) {
        memcpy(&word, text.bytes + at, sizeof word);
        hash = horo_mix(hash ^ word);
    }
    for (word = 0; at < text.length; at++)
        word = word << 8 | (unsigned char)text.bytes[at];
    return horo_mix(horo_mix(hash) ^ word);
}

static uint32_t *slot_at(const horo_strings *strings, uint64_t probe)
{
    return &strings->slots[probe & (strings->slot_count - 1)];
}

/* A slot's bits above the string's number hold those of its hash, which spares most comparisons. */
static uint32_t tag_of(const horo_strings *strings, uint64_t hash)
{
    return (uint32_t)(hash >> 32) & ~(uint32_t)(strings->slot_count - 1);
}

static int32_t number_in(const horo_strings *strings, uint32_t slot)
{
    return (int32_t)(slot & (uint32_t)(strings->slot_count - 1)) - 1;
}

/* From `probe` on, the first slot that is empty or has this tag. */
static uint64_t next_candidate(const horo_strings *strings, uint64_t probe, uint32_t tag)
{
    while (*slot_at(strings, probe) != 0 && (*slot_at(strings, probe) ^ tag) >= strings->slot_count)
        probe++;
    return probe;
}

/* The slot that holds `text`, or the empty one where it belongs. */
static uint32_t *slot_for(const horo_strings *strings, horo_span text, uint64_t hash)
{
    for (uint64_t probe = hash;; probe++) {
        probe = next_candidate(strings, probe, tag_of(strings, hash));
        uint32_t *slot = slot_at(strings, probe);
        if (*slot == 0 ||
            horo_span_equal(horo_strings_get(strings, number_in(strings, *slot)), text))
            return slot;
    }
}

int32_t horo_strings_find(const horo_strings *strings, horo_span text)
{
    return strings->count == 0 ? -1 : number_in(strings, *slot_for(strings, text, hash_text(text)));
}

static void fill_slots(const horo_strings *strings)
{
    for (size_t first = 0; first < (size_t)strings->count; first += BATCH) {
        uint64_t hash[BATCH];
        const size_t left = (size_t)strings->count - first, count = left < BATCH ? left : BATCH;
        for (size_t i = 0; i < count; i++) {
            hash[i] = hash_text(horo_strings_get(strings, (int32_t)(first + i)));
            __builtin_prefetch(slot_at(strings, hash[i]), 1);
        }
        for (size_t i = 0; i < count; i++)
            *slot_for(strings, horo_strings_get(strings, (int32_t)(first + i)), hash[i]) =
                tag_of(strings, hash[i]) | (uint32_t)(first + i + 1);
    }
}

bool horo_strings_reserve(horo_strings *strings, horo_arena *arena, size_t count)
{
    size_t slot_count = strings->slot_count ? strings->slot_count : 16;
    while (slot_count < 2 * count && slot_count <= UINT32_MAX)
        slot_count *= 2;
    if (slot_count == strings->slot_count)
        return true;
    uint32_t *slots = horo_take(arena, slot_count, sizeof *slots);
    if (!slots)
        return false;
    horo_give_back(arena, strings->slots);
    strings->slots = slots;
    strings->slot_count = slot_count;
    fill_slots(strings);
    return true;
}

static bool append(horo_strings *strings, horo_arena *arena, horo_span text)
{
    size_t *start = horo_grow(arena, strings->start, (size_t)strings->count + 2, sizeof *start);
    if (!start)
        return false;
    strings->start = start;
    horo_buffer bytes = {arena, strings->bytes, start[strings->count]};
    horo_buffer_add(&bytes, text);
    strings->bytes = bytes.bytes;
    if (arena->failed)
        return false;
    start[++strings->count] = bytes.length + 1;
    return true;
}

static int32_t add_hashed(horo_strings *strings, horo_arena *arena, horo_span text, uint64_t hash)
{
    uint32_t *slot = slot_for(strings, text, hash);
    if (*slot == 0) {
        if (strings->count == INT32_MAX || !append(strings, arena, text))
            return -1;
        *slot = tag_of(strings, hash) | (uint32_t)strings->count;
    }
    return number_in(strings, *slot);
}

int32_t horo_strings_add(horo_strings *strings, horo_arena *arena, horo_span text)
{
    if (!horo_strings_reserve(strings, arena, (size_t)strings->count + 1))
        return -1;
    return add_hashed(strings, arena, text, hash_text(text));
}

/* A lookup reads a slot, then an offset, then the bytes. Each step is asked for in all of a batch
 * first. */
static bool add_batch(horo_strings *strings, horo_arena *arena, const horo_span *texts,
                      size_t count, int32_t *numbers)
{
    uint64_t hash[BATCH];
    for (size_t i = 0; i < count; i++) {
        hash[i] = hash_text(texts[i]);
        __builtin_prefetch(slot_at(strings, hash[i]));
    }
    for (size_t i = 0; i < count; i++) {
        numbers[i] = number_in(
            strings, *slot_at(strings, next_candidate(strings, hash[i], tag_of(strings, hash[i]))));
        if (numbers[i] >= 0)
            __builtin_prefetch(&strings->start[numbers[i]]);
    }
    for (size_t i = 0; i < count; i++)
        if (numbers[i] >= 0)
            __builtin_prefetch(strings->bytes + strings->start[numbers[i]]);
    for (size_t i = 0; i < count; i++)
        if ((numbers[i] = add_hashed(strings, arena, texts[i], hash[i])) < 0)
            return false;
    return true;
}

bool horo_strings_add_all(horo_strings *strings, horo_arena *arena, const horo_span *texts,
                          size_t count, int32_t *numbers)
{
    bool added = horo_strings_reserve(strings, arena, (size_t)strings->count + count);
    for (size_t first = 0; first < count && added; first += BATCH)
        added = add_batch(strings, arena, texts + first,
                          count - first < BATCH ? count - first : BATCH, numbers + first);
    return added;
}

static void *duplicate(horo_arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = horo_take(arena, count, size);
    return copy ? memcpy(copy, items, count * size) : NULL;
}

bool horo_strings_copy(const horo_strings *strings, horo_strings *copy, horo_arena *arena)
{
    if (strings->count == 0)
        return true;
    const horo_strings made = {
        strings->count, duplicate(arena, strings->bytes, strings->start[strings->count], 1),
        duplicate(arena, strings->start, (size_t)strings->count + 1, sizeof(size_t)),
        duplicate(arena, strings->slots, strings->slot_count, sizeof(uint32_t)),
        strings->slot_count};
    if (!arena->failed)
        *copy = made;
    return !arena->failed;
}
