#include "clustering/voltage/cut.h"

#include "core/sort.h"

#include <math.h>

static uint64_t to_10_decimals(double voltage)
{
    const double shifted = voltage * 1e10 + 0.5;
    return (uint64_t)shifted;
}

static uint64_t voltage_key(const void *voltage, horo_vertex v)
{
    return to_10_decimals(((const double *)voltage)[v]);
}

horo_status horo_order_voltages(const double *voltage, size_t n, horo_vertex *order)
{
    horo_identity(order, n);
    return horo_sort(order, n, voltage_key, voltage);
}

/* The cut below the vertex at `place`, for a side of this size. */
static horo_cut cut_at(const double *voltage, const horo_vertex *order, size_t place, size_t size)
{
    const double below = voltage[order[place - 1]], above = voltage[order[place]];
    return (horo_cut){size, fmax(above - below, 0), (below + above) / 2};
}

static horo_cut cut_at_threshold(const double *voltage, const horo_vertex *order, size_t n,
                                 double threshold)
{
    size_t size = 1;
    while (size + 1 < n && voltage_key(voltage, order[size]) <= to_10_decimals(threshold))
        size++;
    return (horo_cut){size, cut_at(voltage, order, size, size).gap, threshold};
}

/* How far a size is from n / parts, times parts. */
static size_t imbalance(size_t size, size_t n, size_t parts)
{
    return size * parts > n ? size * parts - n : n - size * parts;
}

horo_cut horo_cut_voltages(const double *voltage, const horo_vertex *order, size_t n,
                           horo_cut_rule rule, bool from_top)
{
    if (!isnan(rule.threshold))
        return cut_at_threshold(voltage, order, n, rule.threshold);
    /* The nearest size is always allowed, and a decimal tolerance is not lost to rounding. */
    const size_t parts = (size_t)rule.parts, rest = n % parts;
    const double nearest = (double)(2 * rest < parts ? rest : parts - rest);
    const double slack = fmax((double)n * rule.tolerance * (1 + 1e-14), nearest);
    horo_cut best = {.gap = -1};
    for (size_t size = 1; size < n; size++) {
        if ((double)imbalance(size, n, parts) > slack)
            continue;
        const horo_cut cut = cut_at(voltage, order, from_top ? n - size : size, size);
        const bool tied = fabs(cut.gap - best.gap) <= 1e-9 * cut.gap + 1e-12;
        if (tied ? imbalance(size, n, parts) < imbalance(best.size, n, parts) : cut.gap > best.gap)
            best = cut;
    }
    return best;
}
