/* Stable sorting of numbered items by 64-bit keys. */
#ifndef HORO_CORE_SORT_H
#define HORO_CORE_SORT_H

#include "core/run.h"

#include <stdint.h>
#include <string.h>

typedef uint64_t horo_key_function(const void *context, int32_t item);

/* A key that ascends as x does; -0 equals 0. */
static inline uint64_t horo_double_key(double x)
{
    const double unsigned_zero = x + 0.0;
    uint64_t bits = 0;
    memcpy(&bits, &unsigned_zero, sizeof bits);
    return bits >> 63 ? ~bits : bits | UINT64_C(1) << 63;
}

/* Fills `items` with 0 .. count - 1. */
void horo_identity(int32_t *items, size_t count);

/* Sorts `items` by ascending key, keeping equal keys in order. Radix sort: O(count) time, and
 * 20 bytes of scratch per item. Returns HORO_OK, HORO_NO_MEMORY or HORO_INTERRUPTED.
 */
horo_status horo_sort(int32_t *items, size_t count, horo_key_function *key, const void *context);

/* Fills `order` with 0 .. count - 1 from the highest value down: ties to the lowest index, NaN
 * last. Cost and results as for horo_sort.
 */
horo_status horo_order_descending(const double *values, size_t count, int32_t *order);

#endif
