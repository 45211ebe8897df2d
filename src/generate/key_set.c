#include "generate/key_set.h"

#include "core/random.h"

horo_key_set horo_key_set_new(horo_arena *arena, size_t capacity)
{
    size_t size = 2;
    while (size < 2 * capacity)
        size *= 2;
    return (horo_key_set){horo_take(arena, size, sizeof(uint64_t)), size - 1};
}

/* The slot that holds `key`, or the empty one where it belongs. */
static size_t slot_for(const horo_key_set *set, uint64_t key)
{
    size_t slot = horo_mix(key) & set->mask;
    while (set->slots[slot] != 0 && set->slots[slot] != key + 1)
        slot = (slot + 1) & set->mask;
    return slot;
}

bool horo_key_set_add(horo_key_set *set, uint64_t key)
{
    uint64_t *slot = &set->slots[slot_for(set, key)];
    const bool is_new = *slot == 0;
    *slot = key + 1;
    return is_new;
}

bool horo_key_set_has(const horo_key_set *set, uint64_t key)
{
    return set->slots[slot_for(set, key)] != 0;
}

void horo_key_set_remove(horo_key_set *set, uint64_t key)
{
    size_t slot = slot_for(set, key);
    set->slots[slot] = 0;
    /* The gap would hide later keys that probed past it, so those are placed afresh. */
    for (slot = (slot + 1) & set->mask; set->slots[slot] != 0; slot = (slot + 1) & set->mask) {
        const uint64_t later = set->slots[slot] - 1;
        set->slots[slot] = 0;
        horo_key_set_add(set, later);
    }
}
