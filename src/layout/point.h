/* Points and boxes of the plane. */
#ifndef HORO_LAYOUT_POINT_H
#define HORO_LAYOUT_POINT_H

#include <math.h>
#include <stddef.h>

typedef struct {
    double x, y;
} horo_point;

typedef struct {
    horo_point low, high;
} horo_box;

static inline horo_point horo_difference(horo_point a, horo_point b)
{
    return (horo_point){a.x - b.x, a.y - b.y};
}

/* a + factor b */
static inline horo_point horo_add_scaled(horo_point a, double factor, horo_point b)
{
    return (horo_point){a.x + factor * b.x, a.y + factor * b.y};
}

static inline horo_point horo_scaled(double factor, horo_point a)
{
    return (horo_point){factor * a.x, factor * a.y};
}

static inline double horo_squared_length(horo_point a)
{
    return a.x * a.x + a.y * a.y;
}

static inline double horo_length(horo_point a)
{
    return sqrt(horo_squared_length(a));
}

/* The least box that holds `box` and `point`. */
static inline horo_box horo_box_with(horo_box box, horo_point point)
{
    return (horo_box){{fmin(box.low.x, point.x), fmin(box.low.y, point.y)},
                      {fmax(box.high.x, point.x), fmax(box.high.y, point.y)}};
}

/* The least box that holds one point or more. */
static inline horo_box horo_bounds(const horo_point *points, size_t count)
{
    horo_box box = {points[0], points[0]};
    for (size_t i = 1; i < count; i++)
        box = horo_box_with(box, points[i]);
    return box;
}

#endif
