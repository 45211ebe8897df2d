#include "core/portable_math.h"

#include <math.h>

/* log((1 + s) / (1 - s)) by its series, which is exact to a double for |s| < 0.18. */
static double log_ratio(double s)
{
    double series = 0;
    for (int odd = 23; odd >= 1; odd -= 2)
        series = series * (s * s) + 1.0 / odd;
    return 2 * s * series;
}

double horo_log(double x)
{
    int exponent = 0;
    double mantissa = frexp(x, &exponent);
    if (mantissa < M_SQRT1_2) {
        mantissa *= 2;
        exponent--;
    }
    return exponent * M_LN2 + log_ratio((mantissa - 1) / (mantissa + 1));
}

double horo_log1p(double x)
{
    if (fabs(x) < 0x1p-60)
        return x;
    return fabs(x) < 0.25 ? log_ratio(x / (2 + x)) : horo_log(1 + x);
}

/* e^x - 1 by its series, which is exact to a double for |x| < 0.35. */
static double exp_series(double x)
{
    double series = 1;
    for (int power = 14; power >= 2; power--)
        series = 1 + series * (x / power);
    return x * series;
}

double horo_exp(double x)
{
    /* log 2 in two parts. The first is short, so that its multiples are exact. */
    const double high = 0x1.62e42feep-1, low = 0x1.a39ef35793c76p-33;
    if (fabs(x) > 750)
        return x > 0 ? INFINITY : 0;
    const double doublings = floor(x / M_LN2 + 0.5);
    return ldexp(1 + exp_series(x - doublings * high - doublings * low), (int)doublings);
}

double horo_expm1(double x)
{
    return fabs(x) < 0.35 ? exp_series(x) : horo_exp(x) - 1;
}

/* sin(2 pi turns) by its series, which is exact to a double for |turns| <= 1/4. */
static double sine_series(double turns)
{
    const double x = 2 * M_PI * turns;
    double series = 1;
    for (int even = 22; even >= 2; even -= 2)
        series = 1 - series * (x * x / (even * (even + 1)));
    return x * series;
}

double horo_sin_turns(double turns)
{
    const double rest = turns - round(turns);
    return sine_series(fabs(rest) <= 0.25 ? rest : copysign(0.5, rest) - rest);
}

double horo_cos_turns(double turns)
{
    return sine_series(0.25 - fabs(turns - round(turns)));
}
