/* How a greedy embedding stores its points.
 *
 * In the disk and in the half-plane alike, 4 sinh^2(d / 2) is a constant times
 * |z - w|^2 / (slack(z) slack(w)), where the slack is 1 - |z|^2 or Im z. So one set of routines
 * serves both, and the half-plane turns to its rationals only for close calls.
 */
#ifndef HORO_EMBEDDING_GREEDY_POINTS_H
#define HORO_EMBEDDING_GREEDY_POINTS_H

#include "embedding/embedding.h"

#include <gmp.h>
#include <mpfr.h>

/* mantissa * 2^exponent: a double's digits without its limits of range. */
typedef struct {
    double mantissa;
    int32_t exponent;
} horo_wide;

typedef struct {
    mpfr_t axis[2], slack; /* their digits are in the embedding's arena */
    mpq_t exact[2];        /* in the half-plane only */
} horo_greedy_point;

/* The vertices in order along one axis. A difference of coordinates is then a sum of gaps, which
 * doubles can add without cancellation.
 */
typedef struct {
    horo_vertex *sorted, *place;
    horo_wide *gap; /* from the vertex before */
} horo_axis_gaps;

typedef struct {
    bool half_plane, fixed_bits;
    mpfr_prec_t bits;
    const horo_vertex *order;
    horo_greedy_point *point;
    horo_wide *inverse_slack; /* by vertex */
    horo_axis_gaps gaps[2];
} horo_greedy_points;

extern const horo_embedding_model horo_disk_model, horo_half_plane_model;

/* Makes `x` a zero whose digits are in `arena`. It must never be cleared or resized. */
horo_status horo_take_mpfr(horo_arena *arena, mpfr_prec_t bits, mpfr_ptr x);

/* Computes every point from number `first` of the order on, given each vertex's E. */
horo_status horo_place_greedily(const horo_embedding *embedding, const int64_t *narrowing,
                                horo_vertex first, horo_run *run);

/* Prepares the cheap keys of placed points, and sets the embedding's key_error. O(n log n). */
horo_status horo_prepare_keys(horo_embedding *embedding, horo_greedy_points *points);

/* The models' `keys` and `key`: the logarithm, roughly, of sinh^2(d / 2). */
void horo_greedy_keys(const horo_embedding *embedding, horo_vertex target, horo_simd simd,
                      horo_key_room room);
double horo_greedy_key(const horo_embedding *embedding, horo_vertex v, horo_vertex target);

#endif
