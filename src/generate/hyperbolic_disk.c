#include "generate/hyperbolic_disk.h"

#include "core/portable_math.h"
#include "generate/disk_point.h"

#include <math.h>

enum {
    RINGS = 40,
    THRESHOLDS = 48,
    BISECTIONS = 20
};

typedef struct {
    double share;           /* of all points */
    horo_disk_point median; /* at angle 0 */
} ring;

static double hyperbolic_sine(double x)
{
    return (horo_expm1(x) - horo_expm1(-x)) / 2;
}

double horo_radius_quantile(double gamma, double disk_radius, double share)
{
    const double rate = (gamma - 1) / 4, x = sqrt(share) * hyperbolic_sine(rate * disk_radius);
    const double inverse =
        x > 1e9 ? horo_log(2 * x) : horo_log1p(x + x * x / (1 + sqrt(1 + x * x)));
    return inverse / rate;
}

/* Rings narrow towards the rim, where most points are. */
static void cut_rings(double gamma, double disk_radius, ring *rings)
{
    const double rate = (gamma - 1) / 4, whole = hyperbolic_sine(rate * disk_radius);
    double within_outer = 1;
    for (int i = 0; i < RINGS; i++) {
        const double depth = (double)(i + 1) / RINGS;
        const double root = hyperbolic_sine(rate * disk_radius * (1 - depth * depth)) / whole;
        const double within_inner = root * root;
        const double median =
            horo_radius_quantile(gamma, disk_radius, (within_inner + within_outer) / 2);
        rings[i] = (ring){within_outer - within_inner,
                          horo_at_radius((horo_disk_point){.cosine = 1}, median)};
        within_outer = within_inner;
    }
}

/* The share of a circle that lies within a chord of a point on it: (2 / pi) asin(chord / 2).
 * Halving the angle leaves a short series, whose last term is raised to stand for the rest.
 */
static double share_within(double chord_square)
{
    if (chord_square <= 0 || chord_square >= 4)
        return chord_square > 0;
    const double square = chord_square / (8 + 4 * sqrt(4 - chord_square));
    const double series = 1 + square * (1.0 / 6 + square * (3.0 / 40 + square * 5.0 / 74));
    return 4 / M_PI * sqrt(square) * series;
}

/* The probability that two points are within this distance. */
static double chance_within(const ring *rings, double distance)
{
    const double key = horo_exp(distance) + horo_exp(-distance);
    double chance = 0;
    for (int i = 0; i < RINGS; i++)
        for (int j = 0; j <= i; j++) {
            const horo_disk_point *a = &rings[i].median, *b = &rings[j].median;
            const double chord_square =
                (key - horo_disk_key(a, b)) / (horo_sinh_radius(a) * horo_sinh_radius(b));
            chance +=
                (i == j ? 1 : 2) * rings[i].share * rings[j].share * share_within(chord_square);
        }
    return chance;
}

/* A pair is joined if it is within R + 2T x, for a logistic x of its own. No pair is past 2R. */
static double chance_of_edge(horo_hyperbolic_model model, double disk_radius)
{
    ring rings[RINGS];
    cut_rings(model.gamma, disk_radius, rings);
    if (model.temperature == 0)
        return chance_within(rings, disk_radius);
    const double range = fmin(disk_radius / (2 * model.temperature), 8 / (1 - model.temperature));
    const double step = 2 * range / THRESHOLDS;
    double chance =
        chance_within(rings, disk_radius + 2 * model.temperature * range) / (1 + horo_exp(range));
    for (int i = 0; i < THRESHOLDS; i++) {
        const double x = i * step - range;
        const double share = 1 / (1 + horo_exp(x)) - 1 / (1 + horo_exp(x + step));
        chance += share * chance_within(rings, disk_radius + model.temperature * (2 * x + step));
    }
    return chance;
}

double horo_disk_radius(horo_hyperbolic_model model)
{
    double low = 0, high = HORO_LARGEST_DISK;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
        const double middle = (low + high) / 2;
        if (chance_of_edge(model, middle) * (model.n - 1) > model.degree)
            low = middle;
        else
            high = middle;
    }
    return high;
}
