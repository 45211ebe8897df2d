/* Arithmetic on 16 lanes at once, for *_simd.c files. No other file names an instruction set.
 *
 * A horo_lanes value is as many native vectors as 16 doubles need; GCC handles wider vector types
 * poorly. Every operation is exactly rounded and none is fused, so all paths give the same bits.
 */
#ifndef HORO_CORE_LANES_H
#define HORO_CORE_LANES_H

#include "core/simd.h"

#include <math.h>
#include <stddef.h>
#include <stdint.h>

#if defined(HORO_BUILD_AVX512)
#include <immintrin.h>
#define HORO_SIMD_NAME(name) name##_avx512
#define HORO_WIDTH 8
#elif defined(HORO_BUILD_AVX2)
#include <immintrin.h>
#define HORO_SIMD_NAME(name) name##_avx2
#define HORO_WIDTH 4
#else
#define HORO_SIMD_NAME(name) name##_scalar
#define HORO_WIDTH 2
#endif

#define HORO_PARTS (HORO_LANES / HORO_WIDTH)
#define HORO_INLINE static inline __attribute__((always_inline))
#define HORO_EACH_PART(p) _Pragma("GCC unroll 8") for (size_t(p) = 0; (p) < HORO_PARTS; (p)++)

typedef double horo_part __attribute__((vector_size(8 * HORO_WIDTH), may_alias));
typedef uint64_t horo_part_bits __attribute__((vector_size(8 * HORO_WIDTH)));

typedef struct {
    horo_part part[HORO_PARTS];
} horo_lanes;

/* Bit i stands for lane i. */
typedef uint32_t horo_mask;
#define HORO_ALL_LANES ((horo_mask)((UINT64_C(1) << HORO_LANES) - 1))

#if defined(HORO_BUILD_AVX512)

HORO_INLINE horo_part part_choose(horo_mask mask, horo_part yes, horo_part no)
{
    return _mm512_mask_mov_pd(no, (__mmask8)mask, yes);
}

HORO_INLINE horo_mask part_less(horo_part a, horo_part b)
{
    return _mm512_cmp_pd_mask(a, b, _CMP_LT_OQ);
}

HORO_INLINE horo_part part_load_some(horo_mask mask, const double *values)
{
    return _mm512_maskz_loadu_pd((__mmask8)mask, values);
}

HORO_INLINE bool part_any(horo_part_bits x)
{
    return _mm512_test_epi64_mask((__m512i)x, (__m512i)x) != 0;
}

#define part_sqrt _mm512_sqrt_pd
#define part_min _mm512_min_pd
#define part_max _mm512_max_pd

#elif defined(HORO_BUILD_AVX2)

HORO_INLINE __m256i part_signs(horo_mask mask)
{
    return _mm256_sllv_epi64(_mm256_set1_epi32((int)mask), (__m256i){63, 62, 61, 60});
}

HORO_INLINE horo_part part_choose(horo_mask mask, horo_part yes, horo_part no)
{
    return _mm256_blendv_pd(no, yes, (horo_part)part_signs(mask));
}

HORO_INLINE horo_part part_load_some(horo_mask mask, const double *values)
{
    return _mm256_maskload_pd(values, part_signs(mask));
}

HORO_INLINE horo_mask part_less(horo_part a, horo_part b)
{
    return (horo_mask)_mm256_movemask_pd(_mm256_cmp_pd(a, b, _CMP_LT_OQ));
}

HORO_INLINE bool part_any(horo_part_bits x)
{
    return !_mm256_testz_si256((__m256i)x, (__m256i)x);
}

#define part_sqrt _mm256_sqrt_pd
#define part_min _mm256_min_pd
#define part_max _mm256_max_pd

#else

HORO_INLINE horo_part part_blend(horo_part_bits flags, horo_part yes, horo_part no)
{
    return (horo_part)((flags & (horo_part_bits)yes) | (~flags & (horo_part_bits)no));
}

HORO_INLINE horo_part part_choose(horo_mask mask, horo_part yes, horo_part no)
{
    static const horo_part_bits flags[] = {
        {0, 0}, {UINT64_MAX, 0}, {0, UINT64_MAX}, {UINT64_MAX, UINT64_MAX}};
    return part_blend(flags[mask & 3], yes, no);
}

HORO_INLINE horo_mask part_less(horo_part a, horo_part b)
{
    return (horo_mask)(a[0] < b[0]) | (horo_mask)(a[1] < b[1]) << 1;
}

HORO_INLINE horo_part part_load_some(horo_mask mask, const double *values)
{
    return (horo_part){mask & 1 ? values[0] : 0, mask & 2 ? values[1] : 0};
}

HORO_INLINE bool part_any(horo_part_bits x)
{
    return (x[0] | x[1]) != 0;
}

HORO_INLINE horo_part part_sqrt(horo_part x)
{
    return (horo_part){sqrt(x[0]), sqrt(x[1])};
}

HORO_INLINE horo_part part_min(horo_part a, horo_part b)
{
    return part_blend((horo_part_bits)(a < b), a, b);
}

HORO_INLINE horo_part part_max(horo_part a, horo_part b)
{
    return part_blend((horo_part_bits)(a > b), a, b);
}

#endif

/* The body of a function whose result has `expression` in each part p. */
#define HORO_RETURN_PARTS(expression) \
    horo_lanes result;                \
    HORO_EACH_PART (p)                \
        result.part[p] = expression;  \
    return result

HORO_INLINE horo_lanes lanes_all(double x)
{
    HORO_RETURN_PARTS(x - (horo_part){0});
}

HORO_INLINE horo_lanes lanes_load(const horo_row *row)
{
    HORO_RETURN_PARTS(((const horo_part *)row)[p]);
}

/* The first `count` lanes from unaligned memory, and zero in the rest. */
HORO_INLINE horo_lanes lanes_load_first(const double *values, size_t count)
{
    const horo_mask mask = ((horo_mask)1 << count) - 1;
    HORO_RETURN_PARTS(part_load_some(mask >> (p * HORO_WIDTH), values + p * HORO_WIDTH));
}

HORO_INLINE void lanes_store(horo_row *row, horo_lanes x)
{
    HORO_EACH_PART (p)
        ((horo_part *)row)[p] = x.part[p];
}

HORO_INLINE horo_lanes lanes_add(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(a.part[p] + b.part[p]);
}

HORO_INLINE horo_lanes lanes_subtract(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(a.part[p] - b.part[p]);
}

HORO_INLINE horo_lanes lanes_multiply(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(a.part[p] * b.part[p]);
}

HORO_INLINE horo_lanes lanes_divide(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(a.part[p] / b.part[p]);
}

/* sum + a * b, rounded twice. */
HORO_INLINE horo_lanes lanes_add_product(horo_lanes sum, horo_lanes a, horo_lanes b)
{
    return lanes_add(sum, lanes_multiply(a, b));
}

HORO_INLINE horo_lanes lanes_sqrt(horo_lanes x)
{
    HORO_RETURN_PARTS(part_sqrt(x.part[p]));
}

/* In min and max, a lane where either side is NaN takes b. */
HORO_INLINE horo_lanes lanes_min(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(part_min(a.part[p], b.part[p]));
}

HORO_INLINE horo_lanes lanes_max(horo_lanes a, horo_lanes b)
{
    HORO_RETURN_PARTS(part_max(a.part[p], b.part[p]));
}

/* `yes` in the lanes of `mask`, `no` in the others. */
HORO_INLINE horo_lanes lanes_choose(horo_mask mask, horo_lanes yes, horo_lanes no)
{
    HORO_RETURN_PARTS(part_choose(mask >> (p * HORO_WIDTH), yes.part[p], no.part[p]));
}

/* `x` in the lanes of `mask`, zero in the others. */
HORO_INLINE horo_lanes lanes_keep(horo_mask mask, horo_lanes x)
{
    return lanes_choose(mask, x, lanes_all(0));
}

/* Writes the lanes of `mask` and leaves the others. */
HORO_INLINE void lanes_store_some(horo_row *row, horo_mask mask, horo_lanes x)
{
    lanes_store(row, lanes_choose(mask, x, lanes_load(row)));
}

HORO_INLINE void lanes_add_to(horo_row *row, horo_lanes x)
{
    lanes_store(row, lanes_add(lanes_load(row), x));
}

HORO_INLINE horo_mask lanes_less(horo_lanes a, horo_lanes b)
{
    horo_mask mask = 0;
    HORO_EACH_PART (p)
        mask |= part_less(a.part[p], b.part[p]) << (p * HORO_WIDTH);
    return mask;
}

/* The sum of all lanes. It folds the upper half onto the lower until one lane is left, which is
 * the same order of additions at every width.
 */
HORO_INLINE double lanes_total(horo_lanes x)
{
#pragma GCC unroll 3
    for (int half = HORO_PARTS / 2; half > 0; half /= 2)
#pragma GCC unroll 4
        for (int p = 0; p < half; p++)
            x.part[p] += x.part[p + half];
    horo_part sum = x.part[0];
#if HORO_WIDTH == 8
    sum += _mm512_shuffle_f64x2(sum, sum, 0x4E);
    sum += _mm512_permutex_pd(sum, 0x4E);
#elif HORO_WIDTH == 4
    sum += _mm256_permute2f128_pd(sum, sum, 1);
#endif
    return sum[0] + sum[1];
}

/* Natural logarithm of positive normal numbers, to 2e-11: the same on every machine. */
HORO_INLINE horo_part part_log(horo_part x)
{
    const uint64_t sqrt_half = 0x3FE6A09E667F3BCD, one = 0x3FF0000000000000;
    const uint64_t two_to_52 = 0x4330000000000000;
    /* Split x into 2^exponent times a mantissa between sqrt(1/2) and sqrt(2). */
    const horo_part_bits biased = ((horo_part_bits)x + (one - sqrt_half)) >> 52;
    const horo_part mantissa = (horo_part)((horo_part_bits)x + one - (biased << 52));
    const horo_part exponent = (horo_part)(biased | two_to_52) - (0x1p52 + 1023);

    const horo_part s = (mantissa - 1) / (mantissa + 1), s2 = s * s, s4 = s2 * s2;
    const horo_part high = (2.0 / 5 + s2 * (2.0 / 7)) + s4 * (2.0 / 9 + s2 * (2.0 / 11));
    return exponent * M_LN2 + s * ((2 + s2 * (2.0 / 3)) + s4 * high);
}

/* acosh to 2e-11, reading x below 1 as 1. */
HORO_INLINE horo_lanes lanes_acosh(horo_lanes x)
{
    x = lanes_max(x, lanes_all(1));
    HORO_RETURN_PARTS(part_log(x.part[p] + part_sqrt(x.part[p] * x.part[p] - 1)));
}

#endif
