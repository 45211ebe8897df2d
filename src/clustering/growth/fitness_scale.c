#include "clustering/growth/fitness_scale.h"

#include "core/portable_math.h"

/* For alpha = p / q, different sets tie only if their totals stand in the ratio of two q-th powers.
 * So past this denominator none do, and doubles may decide.
 */
enum {
    MOST_EXACT_DENOMINATOR = 1000
};

double horo_fitness_power(const horo_fitness_scale *scale, int64_t total)
{
    return horo_exp(-mpq_get_d(scale->alpha) * horo_log((double)total));
}

/* Sets the new `product` to inside^q total^p. */
static void cross_multiply(mpz_t product, int64_t inside, int64_t total, mpq_srcptr alpha)
{
    mpz_t factor;
    mpz_inits(product, factor, NULL);
    mpz_ui_pow_ui(product, (unsigned long)inside, mpz_get_ui(mpq_denref(alpha)));
    mpz_ui_pow_ui(factor, (unsigned long)total, mpz_get_ui(mpq_numref(alpha)));
    mpz_mul(product, product, factor);
    mpz_clear(factor);
}

int horo_compare_close_fitness(const horo_fitness_scale *scale, horo_fitness a, horo_fitness b)
{
    if (a.total == b.total || a.inside == 0 ||
        mpz_cmp_ui(mpq_denref(scale->alpha), MOST_EXACT_DENOMINATOR) > 0)
        return (a.value > b.value) - (a.value < b.value);
    mpz_t left, right;
    cross_multiply(left, a.inside, b.total, scale->alpha);
    cross_multiply(right, b.inside, a.total, scale->alpha);
    const int order = mpz_cmp(left, right);
    mpz_clears(left, right, NULL);
    return order;
}
