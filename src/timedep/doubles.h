/* The operations of timedep/arithmetic.h on doubles. Include that file, not this. */
#ifndef HORO_TIMEDEP_DOUBLES_H
#define HORO_TIMEDEP_DOUBLES_H

#include <math.h>
#include <stdbool.h>
#include <stddef.h>

typedef double horo_number;

#define HORO_EXACT false
#define HORO_NUMBER_NAME(name) name
#define HORO_NUMBER(name) horo_number name = 0

static inline void horo_set(horo_number *result, const horo_number *a)
{
    *result = *a;
}

static inline void horo_set_double(horo_number *result, double a)
{
    *result = a;
}

static inline double horo_to_double(const horo_number *a)
{
    return *a;
}

static inline void horo_add(horo_number *result, const horo_number *a, const horo_number *b)
{
    *result = *a + *b;
}

static inline void horo_subtract(horo_number *result, const horo_number *a, const horo_number *b)
{
    *result = *a - *b;
}

static inline void horo_multiply(horo_number *result, const horo_number *a, const horo_number *b)
{
    *result = *a * *b;
}

static inline void horo_divide(horo_number *result, const horo_number *a, const horo_number *b)
{
    *result = *a / *b;
}

static inline void horo_floor(horo_number *result, const horo_number *a)
{
    *result = floor(*a);
}

static inline int horo_compare(const horo_number *a, const horo_number *b)
{
    return (*a > *b) - (*a < *b);
}

static inline bool horo_less(const horo_number *a, const horo_number *b)
{
    return *a < *b;
}

static inline bool horo_equal(const horo_number *a, const horo_number *b)
{
    return *a == *b;
}

static inline int horo_sign(const horo_number *a)
{
    return (*a > 0) - (*a < 0);
}

static inline size_t horo_number_bytes(const horo_number *a)
{
    (void)a;
    return 0;
}

#endif
