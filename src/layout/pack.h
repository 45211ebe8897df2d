#ifndef HORO_LAYOUT_PACK_H
#define HORO_LAYOUT_PACK_H

#include "core/status.h"
#include "layout/point.h"

/* Arranges separate drawings on one page. Drawing i is points[first[i]] up to, but not including,
 * points[first[i + 1]], and is not empty.
 *
 * Each is turned to lie in its least box, scaled to an area in step with its number of points, and
 * put on a shelf, tallest first, at least 1 from the others. Time O(points); scratch O(drawings).
 */
horo_status horo_pack(horo_point *points, const size_t *first, size_t drawings);

#endif
