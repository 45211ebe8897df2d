#include "routing/parametric/costs.h"

static size_t bytes_of(mpq_srcptr value)
{
    return (mpz_size(mpq_numref(value)) + mpz_size(mpq_denref(value))) * sizeof(mp_limb_t);
}

/* GMP aborts when memory runs out. A label is a cost at a crossing of two costs, so twice as long.
 */
static horo_status check_room(const horo_parametric_problem *problem, size_t bytes, horo_run *run)
{
    const double numbers = 2.0 * problem->graph->edge_count + 2.0 * problem->graph->vertex_count;
    if (numbers * (double)bytes > (double)horo_machine_memory() / 4)
        return horo_fail(run,
                         "over their common denominator the costs take %zu bytes each, which is "
                         "too much for this machine; round them",
                         bytes);
    return HORO_OK;
}

static horo_status find_denominator(const horo_parametric_problem *problem, horo_run *run,
                                    mpz_ptr denominator)
{
    const size_t range = bytes_of(problem->from) + bytes_of(problem->to);
    size_t longest = 0;
    for (horo_edge edge = 0; edge < problem->graph->edge_count; edge++) {
        const mpq_srcptr slope = problem->slope[edge], intercept = problem->intercept[edge];
        const size_t bytes = bytes_of(slope) + bytes_of(intercept);
        longest = bytes > longest ? bytes : longest;
        mpz_lcm(denominator, denominator, mpq_denref(slope));
        mpz_lcm(denominator, denominator, mpq_denref(intercept));
        HORO_TRY(
            check_room(problem, mpz_size(denominator) * sizeof(mp_limb_t) + longest + range, run));
        if (horo_interrupted())
            return HORO_INTERRUPTED;
    }
    return HORO_OK;
}

static void scale(mpz_ptr scaled, mpq_srcptr value, mpz_srcptr denominator)
{
    mpz_divexact(scaled, denominator, mpq_denref(value));
    mpz_mul(scaled, scaled, mpq_numref(value));
}

horo_status horo_scale_costs(const horo_parametric_problem *problem, horo_run *run,
                             horo_integer_line *lines)
{
    mpz_t denominator;
    mpz_init_set_ui(denominator, 1);
    horo_status status = find_denominator(problem, run, denominator);
    for (horo_edge edge = 0; status == HORO_OK && edge < problem->graph->edge_count; edge++) {
        scale(lines[edge].slope, problem->slope[edge], denominator);
        scale(lines[edge].intercept, problem->intercept[edge], denominator);
        status = horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
    }
    mpz_clear(denominator);
    return status;
}
