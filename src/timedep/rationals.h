/* The operations of timedep/arithmetic.h on GMP's rationals. Include that file, not this. */
#ifndef HORO_TIMEDEP_RATIONALS_H
#define HORO_TIMEDEP_RATIONALS_H

#include <gmp.h>
#include <stdbool.h>

typedef __mpq_struct horo_number;

#define HORO_EXACT true
#define HORO_NUMBER_NAME(name) name##_exact
#define HORO_NUMBER(name)                                 \
    horo_number name __attribute__((cleanup(mpq_clear))); \
    mpq_init(&(name))

static inline void horo_set(horo_number *result, const horo_number *a)
{
    mpq_set(result, a);
}

static inline void horo_set_double(horo_number *result, double a)
{
    mpq_set_d(result, a);
}

static inline double horo_to_double(const horo_number *a)
{
    return mpq_get_d(a);
}

static inline void horo_add(horo_number *result, const horo_number *a, const horo_number *b)
{
    mpq_add(result, a, b);
}

static inline void horo_subtract(horo_number *result, const horo_number *a, const horo_number *b)
{
    mpq_sub(result, a, b);
}

static inline void horo_multiply(horo_number *result, const horo_number *a, const horo_number *b)
{
    mpq_mul(result, a, b);
}

static inline void horo_divide(horo_number *result, const horo_number *a, const horo_number *b)
{
    mpq_div(result, a, b);
}

static inline void horo_floor(horo_number *result, const horo_number *a)
{
    mpz_fdiv_q(mpq_numref(result), mpq_numref(a), mpq_denref(a));
    mpz_set_ui(mpq_denref(result), 1);
}

static inline int horo_compare(const horo_number *a, const horo_number *b)
{
    return mpq_cmp(a, b);
}

static inline bool horo_less(const horo_number *a, const horo_number *b)
{
    return mpq_cmp(a, b) < 0;
}

static inline bool horo_equal(const horo_number *a, const horo_number *b)
{
    return mpq_equal(a, b);
}

static inline int horo_sign(const horo_number *a)
{
    return mpq_sgn(a);
}

static inline size_t horo_number_bytes(const horo_number *a)
{
    return (mpz_size(mpq_numref(a)) + mpz_size(mpq_denref(a))) * sizeof(mp_limb_t);
}

#endif
