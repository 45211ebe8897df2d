/* Points of the hyperbolic plane in polar form, with the same bits on every machine.
 *
 * Users' seeds name their hyperbolic graphs, so no change here may alter a result.
 */
#ifndef HORO_GENERATE_DISK_POINT_H
#define HORO_GENERATE_DISK_POINT_H

#include <stdbool.h>
#include <stddef.h>

typedef struct {
    double angle; /* in turns, from 0 to 1 */
    double radius;
    double cosine, sine, exp_radius, exp_minus_radius;
} horo_disk_point;

/* The point with another angle, which is any number of turns. O(1). */
horo_disk_point horo_at_angle(horo_disk_point point, double angle);

/* The point with another radius. O(1). */
horo_disk_point horo_at_radius(horo_disk_point point, double radius);

/* Sets the point's two coordinates on the hyperboloid. O(1). */
void horo_disk_coordinates(const horo_disk_point *point, double *coordinates);

/* How many of `count` points, sorted by angle, have an angle below this one. O(log count). */
size_t horo_count_before(const horo_disk_point *points, size_t count, double angle);

/* Where a walk round `count` sorted points is after `steps` < count steps. It begins at number
 * `start` <= count, or if it goes backwards at the one before.
 */
static inline size_t horo_round_band(size_t count, size_t start, size_t steps, bool forward)
{
    const size_t member = forward ? start + steps : start + count - 1 - steps;
    return member < count ? member : member - count;
}

static inline double horo_sinh_radius(const horo_disk_point *point)
{
    return (point->exp_radius - point->exp_minus_radius) / 2;
}

/* The squared distance between the points' directions on the unit circle. */
static inline double horo_chord_square(const horo_disk_point *a, const horo_disk_point *b)
{
    const double across = a->cosine - b->cosine, up = a->sine - b->sine;
    return across * across + up * up;
}

/* 2 cosh d for the distance d, as a sum of terms that are never negative and so cannot cancel. */
static inline double horo_disk_key(const horo_disk_point *a, const horo_disk_point *b)
{
    return a->exp_radius * b->exp_minus_radius + b->exp_radius * a->exp_minus_radius +
           horo_sinh_radius(a) * horo_sinh_radius(b) * horo_chord_square(a, b);
}

#endif
