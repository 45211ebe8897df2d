/* The costs of a parametric problem over one denominator, so that a search needs no division. */
#ifndef HORO_ROUTING_PARAMETRIC_COSTS_H
#define HORO_ROUTING_PARAMETRIC_COSTS_H

#include "routing/parametric/parametric.h"

typedef struct {
    mpz_t slope, intercept;
} horo_integer_line;

/* Sets `value` to the line's at x, times the denominator of x. */
static inline void horo_line_at(mpz_ptr value, const horo_integer_line *line, mpq_srcptr x)
{
    mpz_mul(value, line->slope, mpq_numref(x));
    mpz_addmul(value, line->intercept, mpq_denref(x));
}

/* Sets each edge's line, which the caller has initialised, to its cost times the least common
 * denominator. Fails if a search with those would not fit in memory. O(m) operations.
 */
horo_status horo_scale_costs(const horo_parametric_problem *problem, horo_run *run,
                             horo_integer_line *lines);

#endif
