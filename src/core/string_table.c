#include "core/string_table.h"

#include "core/random.h"

static uint64_t hash_text(horo_span text)
{
    uint64_t hash = text.length;
    for (size_t i = 0; i < text.length; i++)
        hash = (hash ^ (unsigned char)text.bytes[i]) * 0x100000001B3;
    return horo_mix(hash);
}

/* The slot that holds `text`, or the empty one where it belongs. */
static uint32_t *slot_for(const horo_strings *strings, horo_span text)
{
    for (uint64_t probe = hash_text(text);; probe++) {
        uint32_t *slot = &strings->slots[probe & (strings->slot_count - 1)];
        if (*slot == 0 || horo_span_equal(horo_strings_get(strings, (int32_t)(*slot - 1)), text))
            return slot;
    }
}

int32_t horo_strings_find(const horo_strings *strings, horo_span text)
{
    return strings->count == 0 ? -1 : (int32_t)*slot_for(strings, text) - 1;
}

static bool double_slots(horo_strings *strings, horo_arena *arena)
{
    const size_t slot_count = strings->slot_count ? 2 * strings->slot_count : 16;
    uint32_t *slots = horo_take(arena, slot_count, sizeof *slots);
    if (!slots)
        return false;
    horo_give_back(arena, strings->slots);
    strings->slots = slots;
    strings->slot_count = slot_count;
    for (int32_t i = 0; i < strings->count; i++)
        *slot_for(strings, horo_strings_get(strings, i)) = (uint32_t)i + 1;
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

int32_t horo_strings_add(horo_strings *strings, horo_arena *arena, horo_span text)
{
    if (2 * (size_t)strings->count >= strings->slot_count && !double_slots(strings, arena))
        return -1;
    uint32_t *slot = slot_for(strings, text);
    if (*slot == 0) {
        if (strings->count == INT32_MAX || !append(strings, arena, text))
            return -1;
        *slot = (uint32_t)strings->count;
    }
    return (int32_t)*slot - 1;
}
