#include "timedep/thin.h"

/* The slopes of the lines from `anchor` that pass within `tolerance` of `point`. */
static inline void aim(const horo_pwl_point *anchor, const horo_pwl_point *point,
                       const horo_number *tolerance, horo_number *slope, horo_number *margin)
{
    horo_subtract(margin, &point->time, &anchor->time);
    horo_subtract(slope, &point->value, &anchor->value);
    horo_divide(slope, slope, margin);
    horo_divide(margin, tolerance, margin);
}

/* The last of the points after `anchor` whose chords from it stay near all the points between. */
static size_t farthest_in_sight(horo_pwl f, const horo_pwl_point *anchor, size_t next,
                                const horo_number *tolerance)
{
    HORO_NUMBER(slope);
    HORO_NUMBER(margin);
    HORO_NUMBER(lowest);
    HORO_NUMBER(highest);
    HORO_NUMBER(limit);
    aim(anchor, &f.points[next], tolerance, &slope, &margin);
    horo_subtract(&lowest, &slope, &margin);
    horo_add(&highest, &slope, &margin);
    for (; next + 1 < f.count; next++) {
        aim(anchor, &f.points[next + 1], tolerance, &slope, &margin);
        if (horo_less(&slope, &lowest) || horo_less(&highest, &slope))
            break;
        horo_subtract(&limit, &slope, &margin);
        if (horo_less(&lowest, &limit))
            horo_swap(&lowest, &limit);
        horo_add(&limit, &slope, &margin);
        if (horo_less(&limit, &highest))
            horo_swap(&highest, &limit);
    }
    return next;
}

void horo_pwl_thin(horo_pwl_buffer *window, double slack)
{
    if (slack == 0 || window->count < 3)
        return;
    HORO_NUMBER(amount);
    horo_set_double(&amount, fabs(slack));
    horo_pwl_point *points = window->points;
    size_t kept = 1;
    for (size_t next = 1; next < window->count; next++) {
        next = farthest_in_sight(horo_pwl_of(window), &points[kept - 1], next, &amount);
        horo_swap(&points[kept].time, &points[next].time);
        horo_swap(&points[kept++].value, &points[next].value);
    }
    if (kept == window->count)
        return;
    window->count = kept;
    horo_set_double(&amount, slack);
    for (size_t i = 0; i < kept; i++)
        horo_add(&points[i].value, &points[i].value, &amount);
}
