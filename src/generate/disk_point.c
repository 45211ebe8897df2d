#include "generate/disk_point.h"

#include "core/portable_math.h"

#include <math.h>

horo_disk_point horo_at_angle(horo_disk_point point, double angle)
{
    point.angle = angle - floor(angle);
    point.cosine = horo_cos_turns(point.angle);
    point.sine = horo_sin_turns(point.angle);
    return point;
}

horo_disk_point horo_at_radius(horo_disk_point point, double radius)
{
    point.radius = radius;
    point.exp_radius = horo_exp(radius);
    point.exp_minus_radius = 1 / point.exp_radius;
    return point;
}

void horo_disk_coordinates(const horo_disk_point *point, double *coordinates)
{
    coordinates[0] = horo_sinh_radius(point) * point->cosine;
    coordinates[1] = horo_sinh_radius(point) * point->sine;
}

size_t horo_count_before(const horo_disk_point *points, size_t count, double angle)
{
    size_t low = 0;
    for (; count > 1; count -= count / 2)
        low += points[low + count / 2].angle < angle ? count / 2 : 0;
    return low + (count > 0 && points[low].angle < angle);
}
