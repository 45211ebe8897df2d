/* One algorithm for two arithmetics: doubles, and GMP's exact rationals.
 *
 * A file named *_number.c is written once against horo_number, and compiled once for each. Its
 * header says `#define f HORO_NUMBER_NAME(f)` above each function, so that the two builds link as
 * f and f_exact. Every other file sees the build for doubles, where horo_number is just double.
 *
 * `HORO_NUMBER(x);` declares a zero that is cleared when its scope ends. Numbers are passed by
 * pointer, result first, and the result may be an operand. Copy with horo_set, never with `=`.
 * horo_to_double rounds towards zero, and horo_number_bytes is the memory that a number owns.
 */
#ifndef HORO_TIMEDEP_ARITHMETIC_H
#define HORO_TIMEDEP_ARITHMETIC_H

#include "core/arena.h"

#ifdef HORO_BUILD_EXACT
#include "timedep/rationals.h"
#else
#include "timedep/doubles.h"
#endif

#include <math.h>

/* horo_grow for items that consist of numbers alone. New ones are 0, and the arena clears them. */
#define horo_grow_numbers HORO_NUMBER_NAME(horo_grow_numbers)
void *horo_grow_numbers(horo_arena *arena, void *array, size_t count, size_t size);

static inline horo_number *horo_take_numbers(horo_arena *arena, size_t count)
{
    return horo_grow_numbers(arena, NULL, count, sizeof(horo_number));
}

static inline void horo_swap(horo_number *a, horo_number *b)
{
    const horo_number held = *a;
    *a = *b;
    *b = held;
}

/* The size of a number for judging rounding errors, of which exact arithmetic has none. */
static inline double horo_magnitude(const horo_number *a)
{
    return HORO_EXACT ? 0 : fabs(horo_to_double(a));
}

/* The sign of `a`, where a double within `noise` of 0 counts as 0. */
static inline int horo_sign_beyond(const horo_number *a, double noise)
{
    return !HORO_EXACT && horo_magnitude(a) <= noise ? 0 : horo_sign(a);
}

/* What a few operations on doubles can lose, relative to their operands. */
#define HORO_ROUNDING 0x1p-48

#endif
