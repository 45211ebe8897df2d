#include "centrality/key_order.h"

enum {
    DIGIT_BITS = 10,
    DIGITS = 1 << DIGIT_BITS,
    PASSES = 3,
    ROUGH_BITS = PASSES * DIGIT_BITS
};

horo_key_order horo_key_order_new(horo_arena *arena, size_t count)
{
    return (horo_key_order){count, horo_take(arena, count, sizeof(uint64_t)),
                            horo_take(arena, count, sizeof(uint64_t)),
                            horo_take(arena, PASSES * (size_t)DIGITS, sizeof(uint32_t))};
}

/* The bits of a double that is not negative rise with it, roughly as its logarithm. */
static inline uint64_t bits_of(double key)
{
    uint64_t bits = 0;
    memcpy(&bits, &key, sizeof bits);
    return bits;
}

/* Spreads the keys' range over ROUGH_BITS, highest first, and counts each digit. The destination's
 * own key of 0 would stretch that range a hundredfold, so it is left out and clamped.
 */
static void make_items(const horo_key_order *order, const double *key)
{
    const size_t count = order->count;
    uint64_t highest = 0, below_lowest = UINT64_MAX;
    for (size_t v = 0; v < count; v++) {
        const uint64_t bits = bits_of(key[v]);
        highest = bits > highest ? bits : highest;
        below_lowest = bits - 1 < below_lowest ? bits - 1 : below_lowest;
    }
    const uint64_t range = highest - below_lowest;
    const int width = 64 - __builtin_clzll(range),
              shift = width > ROUGH_BITS ? width - ROUGH_BITS : 0;
    uint32_t *histogram = memset(order->histogram, 0, PASSES * (size_t)DIGITS * sizeof(uint32_t));
    uint64_t *items = order->spare;
    for (size_t v = 0; v < count; v++) {
        const uint64_t drop = highest - bits_of(key[v]);
        const uint64_t rough = (drop < range ? drop : range) >> shift;
        items[v] = rough << 32 | v;
        histogram[rough % DIGITS]++;
        histogram[DIGITS + rough / DIGITS % DIGITS]++;
        histogram[2 * (size_t)DIGITS + rough / DIGITS / DIGITS]++;
    }
}

static void distribute(const uint64_t *from, uint64_t *to, size_t count, uint32_t *next, int shift)
{
    uint32_t start = 0;
    for (size_t digit = 0; digit < DIGITS; digit++) {
        const uint32_t size = next[digit];
        next[digit] = start;
        start += size;
    }
    for (size_t i = 0; i < count; i++)
        to[next[(from[i] >> shift) % DIGITS]++] = from[i];
}

static void merge(const uint64_t *from, uint64_t *to, size_t middle, size_t end, const double *key)
{
    for (size_t left = 0, right = middle, place = 0; place < end; place++) {
        const bool take_right = left == middle || (right < end && key[from[right] & UINT32_MAX] >
                                                                      key[from[left] & UINT32_MAX]);
        to[place] = take_right ? from[right++] : from[left++];
    }
}

static void merge_sort(uint64_t *items, uint64_t *spare, size_t count, const double *key)
{
    for (size_t width = 1; width < count; width *= 2) {
        for (size_t start = 0; start + width < count; start += 2 * width) {
            const size_t length = count - start < 2 * width ? count - start : 2 * width;
            merge(items + start, spare, width, length, key);
            memcpy(items + start, spare, length * sizeof *items);
        }
    }
}

static void move_to_end(const horo_key_order *order, horo_vertex v)
{
    size_t place = order->count - 1;
    while (horo_ordered_vertex(order, place) != v)
        place--;
    const uint64_t item = order->items[place];
    order->items[place] = order->items[order->count - 1];
    order->items[order->count - 1] = item;
}

void horo_order_by_key(const horo_key_order *order, const double *key, horo_vertex last)
{
    const size_t count = order->count;
    uint64_t *items = order->items;
    make_items(order, key);
    distribute(order->spare, items, count, order->histogram, 32);
    distribute(items, order->spare, count, order->histogram + DIGITS, 32 + DIGIT_BITS);
    distribute(order->spare, items, count, order->histogram + 2 * (size_t)DIGITS,
               32 + 2 * DIGIT_BITS);
    for (size_t start = 0; start + 1 < count; start++) {
        size_t end = start + 1;
        while (end < count && items[end] >> 32 == items[start] >> 32)
            end++;
        if (end > start + 1) {
            merge_sort(items + start, order->spare, end - start, key);
            start = end - 1;
        }
    }
    move_to_end(order, last);
}
