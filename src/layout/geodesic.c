#include "layout/geodesic.h"

#include <float.h>
#include <stdbool.h>

enum {
    MOST_HALVINGS = 48
};

static const double tolerance = 5e-4;
/* Angles that are this close may differ by rounding alone, which far out would be a long way. */
static const double same_angle = 16 * DBL_EPSILON;

/* It starts at angle 0, and ends at the angle `turn`. */
typedef struct {
    double from_radius, to_radius, turn, length;
    double from_angle, reach; /* for drawing it */
} geodesic;

typedef struct {
    double along; /* the distance from the start */
    horo_polar polar;
    horo_point drawn;
} station;

static double log_sinh(double x)
{
    return x > 0 ? x + log(-expm1(-2 * x)) - M_LN2 : -INFINITY;
}

static double log_cosh(double x)
{
    return x + log1p(exp(-2 * x)) - M_LN2;
}

static double asinh_exp(double x)
{
    return x > 20 ? x + M_LN2 : asinh(exp(x));
}

horo_point horo_project(horo_polar point, double reach)
{
    const double distance = reach > 0 ? point.radius / reach : tanh(point.radius / 2);
    return (horo_point){distance * cos(point.angle), distance * sin(point.angle)};
}

/* sinh^2(d/2) = sinh^2((r - s)/2) + sinh r sinh s sin^2(turn/2), in which nothing cancels. */
static double distance_between(double r, double s, double turn)
{
    const double radial = 2 * log_sinh(fabs(r - s) / 2);
    const double across = log_sinh(r) + log_sinh(s) + 2 * log(fabs(sin(turn / 2)));
    return 2 * asinh_exp((fmax(radial, across) + log1p(exp(-fabs(radial - across)))) / 2);
}

/* On the hyperboloid, the point is (sinh(d - along) from + sinh(along) to) / sinh d. */
static station station_at(const geodesic *line, double along)
{
    const double first = log_sinh(line->length - along) + log_sinh(line->from_radius);
    const double second = log_sinh(along) + log_sinh(line->to_radius);
    const double scale = fmax(first, second), weight = exp(second - scale);
    const horo_point sum = {exp(first - scale) + weight * cos(line->turn),
                            weight * sin(line->turn)};
    const horo_polar polar = {asinh_exp(scale - log_sinh(line->length) + log(horo_length(sum))),
                              line->from_angle + atan2(sum.y, sum.x)};
    return (station){along, polar, horo_project(polar, line->reach)};
}

/* How far along the geodesic comes nearest to the origin, where cosh r = cosh p cosh(offset). */
static double nearest_approach(const geodesic *line)
{
    const double d = line->length, lead = log_cosh(line->from_radius) - log_cosh(line->to_radius);
    const double along = (d + log_sinh((d + lead) / 2) - log_sinh((d - lead) / 2)) / 2;
    return fmin(fmax(along, 0), d);
}

/* Between the stations, radius and angle each change in one direction only. A long piece can hide
 * its bend from the middle station, so it must keep to one ray.
 */
static bool is_straight(station start, station middle, station end)
{
    const double outermost = fmax(horo_length(start.drawn), horo_length(end.drawn));
    if (fabs(end.polar.angle - start.polar.angle) * outermost <= 2 * tolerance)
        return true;
    const horo_point chord = horo_difference(end.drawn, start.drawn);
    const horo_point bulge = horo_difference(middle.drawn, start.drawn);
    return end.along - start.along <= 1 &&
           fabs(chord.x * bulge.y - chord.y * bulge.x) <= tolerance * horo_length(chord);
}

void horo_trace_geodesic(horo_polar from, horo_polar to, double reach, horo_curve *curve)
{
    const double turn = remainder(to.angle - from.angle, 2 * M_PI);
    curve->points[0] = horo_project(from, reach);
    curve->count = 1;
    if (fabs(turn) > same_angle && from.radius > 0 && to.radius > 0) {
        const double length = distance_between(from.radius, to.radius, turn);
        const geodesic line = {from.radius, to.radius, turn, length, from.angle, reach};
        station here = station_at(&line, 0);
        station ahead[MOST_HALVINGS] = {station_at(&line, length),
                                        station_at(&line, nearest_approach(&line))};
        for (size_t waiting = 2; waiting > 0 && curve->count < HORO_CURVE_POINTS;) {
            const station middle = station_at(&line, (here.along + ahead[waiting - 1].along) / 2);
            if (waiting < MOST_HALVINGS && !is_straight(here, middle, ahead[waiting - 1])) {
                ahead[waiting++] = middle;
            } else {
                here = ahead[--waiting];
                curve->points[curve->count++] = here.drawn;
            }
        }
        curve->count--;
    }
    curve->points[curve->count++] = horo_project(to, reach);
}
