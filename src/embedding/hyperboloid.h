/* The hyperboloid model of curvature -1. A point is any x in R^D; x0 = sqrt(1 + |x|^2) is implied.
 *
 * The textbook cosh d = x0 y0 - <x, y> cancels to nothing for near points far from the origin.
 * So points are also kept in polar form, radius r and unit direction u, and distances come from
 *
 *     4 sinh^2(d / 2) = (e^r - e^r')^2 / (e^r e^r') + sinh r sinh r' |u - u'|^2,
 *
 * whose terms are never negative. That value is also the key.
 */
#ifndef HORO_EMBEDDING_HYPERBOLOID_H
#define HORO_EMBEDDING_HYPERBOLOID_H

#include "embedding/embedding.h"

/* Fills the empty `embedding` with a copy of n points, given one after another. Fails on a
 * dimension or coordinate past the limits, naming the point. O(n dimension).
 */
horo_status horo_hyperboloid(const double *coordinates, horo_vertex n, size_t dimension,
                             horo_run *run, horo_embedding *embedding);

/* A coordinate as it was given, of an embedding made by horo_hyperboloid. O(1). */
double horo_hyperboloid_coordinate(const horo_embedding *embedding, horo_vertex v, size_t axis);

#endif
