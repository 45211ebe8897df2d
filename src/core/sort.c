#include "core/sort.h"

#include "core/arena.h"

#include <math.h>

enum {
    DIGIT_BITS = 8,
    DIGITS = 1 << DIGIT_BITS
};

typedef struct {
    uint64_t *key;
    int32_t *item;
} keyed_items;

void horo_identity(int32_t *items, size_t count)
{
    for (size_t i = 0; i < count; i++)
        items[i] = (int32_t)i;
}

static void distribute(keyed_items from, keyed_items to, size_t count, int shift)
{
    size_t next[DIGITS + 1] = {0};
    for (size_t i = 0; i < count; i++)
        next[(from.key[i] >> shift) % DIGITS + 1]++;
    for (size_t digit = 1; digit < DIGITS; digit++)
        next[digit] += next[digit - 1];
    for (size_t i = 0; i < count; i++) {
        const size_t place = next[(from.key[i] >> shift) % DIGITS]++;
        to.key[place] = from.key[i];
        to.item[place] = from.item[i];
    }
}

horo_status horo_sort(int32_t *items, size_t count, horo_key_function *key, const void *context)
{
    horo_arena scratch HORO_SCOPED = {0};
    keyed_items current = {horo_take(&scratch, count, sizeof(uint64_t)), items};
    keyed_items spare = {horo_take(&scratch, count, sizeof(uint64_t)),
                         horo_take(&scratch, count, sizeof(int32_t))};
    if (scratch.failed)
        return HORO_NO_MEMORY;

    uint64_t varying = 0;
    for (size_t i = 0; i < count; i++) {
        current.key[i] = key(context, items[i]);
        varying |= current.key[i] ^ current.key[0];
    }
    for (int shift = 0; shift < 64; shift += DIGIT_BITS) {
        if ((varying >> shift) % DIGITS == 0)
            continue;
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        distribute(current, spare, count, shift);
        const keyed_items sorted = spare;
        spare = current;
        current = sorted;
    }
    memmove(items, current.item, count * sizeof *items);
    return HORO_OK;
}

static uint64_t descending_key(const void *values, int32_t index)
{
    const double value = ((const double *)values)[index];
    return isnan(value) ? UINT64_MAX : ~horo_double_key(value);
}

horo_status horo_order_descending(const double *values, size_t count, int32_t *order)
{
    horo_identity(order, count);
    return horo_sort(order, count, descending_key, values);
}
