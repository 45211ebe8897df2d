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
