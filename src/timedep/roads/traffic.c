#include "timedep/roads/traffic.h"

#include "core/portable_math.h"

#include <math.h>

enum {
    MOST_MULTIPLIED = 16
};

/* FIFO allows a delay to fall as fast as time passes. Half of that is safe from any rounding. */
static const double FASTEST_FALL = 0.5;

/* Not pow, since a seed must give the same network on every machine. */
static double raised(double base, double power)
{
    if (power > MOST_MULTIPLIED || power != floor(power))
        return base > 0 && isfinite(base) ? horo_exp(power * horo_log(base)) : base;
    double product = 1;
    for (int factors = (int)power; factors > 0; factors--)
        product *= base;
    return product;
}

static double delay_at(const horo_traffic_day *day, const horo_road *road, horo_traffic_point share)
{
    if (road->free_flow == 0 || road->b == 0)
        return road->free_flow;
    const double peak = share.time < day->period / 2 ? road->morning : road->evening;
    return road->free_flow * (1 + road->b * raised(share.value * peak, road->power));
}

/* A long arc's jam outlasts the flow that caused it. Two rounds carry that past midnight. */
static void let_queues_drain(double period, horo_traffic_point *points, size_t count)
{
    for (int round = 0; round < 2; round++)
        for (size_t i = 0; i < count; i++) {
            const horo_traffic_point before = points[i > 0 ? i - 1 : count - 1];
            const double elapsed = points[i].time - before.time + (i > 0 ? 0 : period);
            const double least = before.value - FASTEST_FALL * elapsed;
            if (points[i].value < least)
                points[i].value = least;
        }
}

size_t horo_road_delays(const horo_traffic_day *day, const horo_road *road,
                        horo_traffic_point *points)
{
    size_t unwrapped = 0;
    while (unwrapped < day->count && day->pattern[unwrapped].time + road->shift < day->period)
        unwrapped++;
    bool is_constant = true;
    for (size_t i = 0; i < day->count; i++) {
        const size_t place = i + unwrapped - (i + unwrapped < day->count ? 0 : day->count);
        const horo_traffic_point share = day->pattern[place];
        points[i].time = share.time + road->shift - (place < unwrapped ? 0 : day->period);
        points[i].value = delay_at(day, road, share);
        is_constant &= points[i].value == points[0].value;
    }
    if (is_constant) {
        points[0].time = 0;
        return 1;
    }
    let_queues_drain(day->period, points, day->count);
    return day->count;
}
