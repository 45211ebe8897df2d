/* Sums that do not depend on the order of their terms, and so not on threads.
 *
 * Terms are cut to multiples of 2^-63 and added as integers.
 */
#ifndef HORO_CORE_EXACT_SUM_H
#define HORO_CORE_EXACT_SUM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t whole, fraction; /* the fraction counts 2^-64ths */
} horo_exact_sum;

static inline void horo_exact_merge(horo_exact_sum *sum, horo_exact_sum term)
{
    sum->fraction += term.fraction;
    sum->whole += term.whole + (sum->fraction < term.fraction);
}

/* Needs 0 <= term < 2^63, and a total below 2^64. */
static inline void horo_exact_add(horo_exact_sum *sum, double term)
{
    const int64_t whole = (int64_t)term;
    const int64_t fraction = (int64_t)((term - (double)whole) * 0x1p63);
    horo_exact_merge(sum, (horo_exact_sum){(uint64_t)whole, (uint64_t)fraction << 1});
}

/* The total of entry `index` over all workers, where each worker has `size` entries in a row. */
static inline double horo_exact_total(const horo_exact_sum *sums, size_t workers, size_t size,
                                      size_t index)
{
    horo_exact_sum total = {0, 0};
    for (size_t worker = 0; worker < workers; worker++)
        horo_exact_merge(&total, sums[worker * size + index]);
    return (double)total.whole + (double)total.fraction * 0x1p-64;
}

#endif
