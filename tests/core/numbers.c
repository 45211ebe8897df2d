/* Random streams, portable functions, exact sums and number text. */
#include "../support/tap.h"
#include "core/exact_sum.h"
#include "core/number.h"
#include "core/portable_math.h"
#include "core/random.h"

#include <float.h>
#include <math.h>

static void test_random(void)
{
    /* The first outputs of Blackman and Vigna's reference code from the state 1, 2, 3, 4. */
    const uint64_t expected[] = {11520, 0, 1509978240, 1215971899390074240};
    horo_random random = {{1, 2, 3, 4}};
    bool same = true;
    for (size_t i = 0; i < 4; i++)
        same &= horo_random_bits(&random) == expected[i];
    tap_ok(same, "the stream is xoshiro256**");
    tap_ok(horo_mix(0x9E3779B97F4A7C15) == 0xE220A8397B1DCDAF, "seeds are mixed by SplitMix64");

    /* A plain remainder would favour the lowest third of this range two to one. */
    const uint64_t bound = UINT64_C(3) << 62;
    random = horo_random_stream(1, 0);
    int low = 0;
    for (int i = 0; i < 30000; i++)
        low += horo_random_below(&random, bound) < bound / 3;
    tap_ok(low > 9600 && low < 10400, "draws below a large bound are not biased");
}

static void test_logarithms(void)
{
    horo_random random = horo_random_stream(2, 0);
    double worst = 0;
    for (int i = 0; i < 100000; i++) {
        const double x = ldexp(0.5 + horo_random_unit(&random), i % 600 - 300);
        const double small = ldexp(horo_random_unit(&random) - 0.999, -(i % 80));
        worst = fmax(worst, fabs(horo_log(x) / log(x) - 1));
        worst = fmax(worst, fabs(horo_log1p(small) / log1p(small) - 1));
    }
    tap_ok(worst < 6 * DBL_EPSILON, "our logarithms agree with libm's to a few ulps");
}

static void test_exponentials(void)
{
    horo_random random = horo_random_stream(4, 0);
    double worst = 0;
    for (int i = 0; i < 100000; i++) {
        const double x = ldexp(1400 * horo_random_unit(&random) - 700, -(i % 40));
        worst = fmax(worst, fabs(horo_exp(x) / exp(x) - 1));
        worst = fmax(worst, fabs(horo_expm1(x) / expm1(x) - 1));
    }
    tap_ok(worst < 6 * DBL_EPSILON, "so do our exponentials");
    tap_ok(horo_exp(0) == 1 && horo_exp(-INFINITY) == 0 && isinf(horo_exp(1e300)),
           "which underflow to 0 and overflow to infinity");
}

static void test_sines(void)
{
    horo_random random = horo_random_stream(5, 0);
    double worst = 0;
    for (int i = 0; i < 100000; i++) {
        const double turns = horo_random_unit(&random) - 0.5, small = ldexp(turns, -1 - i % 80);
        worst = fmax(worst, fabs(horo_sin_turns(turns) - sin(2 * M_PI * turns)));
        worst = fmax(worst, fabs(horo_cos_turns(turns) - cos(2 * M_PI * turns)));
        worst = fmax(worst, fabs(horo_sin_turns(small) / sin(2 * M_PI * small) - 1));
    }
    tap_ok(worst < 6 * DBL_EPSILON, "our sines and cosines agree with libm's");
    tap_ok(horo_sin_turns(1e9 + 0.5) == 0 && horo_cos_turns(-1e9 - 0.25) == 0,
           "and lose nothing to whole turns");
}

static void test_exact_sums(void)
{
    const double terms[] = {1e15, 0.1, 0.7, 1e-9, 3.999999999, 0.2, 123456.789};
    horo_exact_sum forward = {0, 0}, split[2] = {{0, 0}, {0, 0}};
    for (size_t i = 0; i < 7; i++) {
        horo_exact_add(&forward, terms[i]);
        horo_exact_add(&split[i % 2], terms[6 - i]);
    }
    const double total = horo_exact_total(&forward, 1, 1, 0);
    tap_ok(total == horo_exact_total(split, 2, 1, 0),
           "a sum depends on neither order nor grouping");
    tap_ok(total == 1e15 + 123461.789, "and loses no small term beside a large one");
}

static void test_number_text(void)
{
    const char *const refused[] = {"",    "-",   ".",     "1e", "1e+",  "0x10",
                                   "inf", "nan", "1e999", "1 ", "1.2.3"};
    double value = 0;
    bool all_refused = true;
    for (size_t i = 0; i < sizeof refused / sizeof *refused; i++)
        all_refused &= !horo_parse_number(horo_span_of(refused[i]), '.', &value);
    tap_ok(all_refused, "only whole, finite decimals are numbers");
    tap_ok(horo_parse_number(horo_span_of("-1,5E+2"), ',', &value) && value == -150,
           "a comma can be the point");

    horo_random random = horo_random_stream(3, 0);
    bool all_return = true;
    for (int i = 0; i < 20000; i++) {
        const double x = ldexp(horo_random_unit(&random) - 0.5, i % 2000 - 1000);
        all_return &=
            horo_parse_number(horo_span_of(horo_format_number(x).text), '.', &value) && value == x;
    }
    tap_ok(all_return, "written numbers read back exactly");
}

int main(void)
{
    test_random();
    test_logarithms();
    test_exponentials();
    test_sines();
    test_exact_sums();
    test_number_text();
    return tap_done();
}
