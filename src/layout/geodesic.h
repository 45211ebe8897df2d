/* Pictures of the hyperbolic plane, of curvature -1, inside the unit circle. */
#ifndef HORO_LAYOUT_GEODESIC_H
#define HORO_LAYOUT_GEODESIC_H

#include "layout/point.h"

enum {
    HORO_CURVE_POINTS = 512
};

typedef struct {
    double radius, angle;
} horo_polar;

typedef struct {
    size_t count;
    horo_point points[HORO_CURVE_POINTS];
} horo_curve;

/* Where a point is drawn. If `reach` is 0 that is in the Poincare disk; otherwise its distance from
 * the middle is its radius over `reach`. O(1).
 */
horo_point horo_project(horo_polar point, double reach);

/* Sets `curve` to a line of two points or more that follows the geodesic to about a thousandth of
 * the circle's radius. It works with logarithms, so radii may be far past the 710 at which cosh
 * overflows. O(points).
 */
void horo_trace_geodesic(horo_polar from, horo_polar to, double reach, horo_curve *curve);

#endif
