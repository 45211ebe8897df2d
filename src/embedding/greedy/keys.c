/* Cheap keys for points of thousands of bits, with a known bound on their error.
 *
 * Points crowd together, so their differences cannot be taken in doubles. But along one axis the
 * difference is the sum of the gaps in between, and those are measured once, in full precision.
 */
#include "embedding/greedy/points.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum {
    KEY_OFFSET = 64, /* keeps keys positive */
    ZERO_EXPONENT = -(1 << 29)
};

static const horo_wide wide_zero = {0, ZERO_EXPONENT};

static horo_wide to_wide(mpfr_srcptr x)
{
    long exponent = 0;
    const double mantissa = fabs(mpfr_get_d_2exp(&exponent, x, MPFR_RNDN));
    return mantissa > 0 ? (horo_wide){mantissa, (int32_t)exponent} : wide_zero;
}

static horo_wide difference(mpfr_srcptr a, mpfr_srcptr b)
{
    MPFR_DECL_INIT(gap, DBL_MANT_DIG);
    mpfr_sub(gap, a, b, MPFR_RNDN);
    return to_wide(gap);
}

/* 2^-drop, or a power too small to matter. */
static inline double halved(int32_t drop)
{
    const uint64_t bits = (uint64_t)(1023 - (drop < 200 ? drop : 200)) << 52;
    double power = 0;
    memcpy(&power, &bits, sizeof power);
    return power;
}

static inline horo_wide wide_add(horo_wide a, horo_wide b)
{
    const int32_t exponent = a.exponent > b.exponent ? a.exponent : b.exponent;
    return (horo_wide){a.mantissa * halved(exponent - a.exponent) +
                           b.mantissa * halved(exponent - b.exponent),
                       exponent};
}

static inline horo_wide wide_multiply(horo_wide a, horo_wide b)
{
    return (horo_wide){a.mantissa * b.mantissa, a.exponent + b.exponent};
}

/* A double's bits, read as an integer, are its logarithm drawn with straight lines. */
static inline double key_from(const horo_greedy_points *points, horo_wide dx, horo_wide dy,
                              horo_vertex v, horo_vertex target)
{
    const horo_wide square = wide_add(wide_multiply(dx, dx), wide_multiply(dy, dy));
    const horo_wide value = wide_multiply(
        square, wide_multiply(points->inverse_slack[v], points->inverse_slack[target]));
    int64_t bits = 0;
    memcpy(&bits, &value.mantissa, sizeof bits);
    const double key =
        (double)(bits - (INT64_C(1023) << 52)) * 0x1p-52 + (value.exponent + KEY_OFFSET);
    return key > 0 ? key : 0;
}

double horo_greedy_key(const horo_embedding *embedding, horo_vertex v, horo_vertex target)
{
    const horo_greedy_points *points = embedding->points;
    const horo_greedy_point *a = &points->point[v], *b = &points->point[target];
    return key_from(points, difference(a->axis[0], b->axis[0]), difference(a->axis[1], b->axis[1]),
                    v, target);
}

/* Walks away from the target along one axis, in direction 1 or -1. The first axis leaves its
 * differences in `room`, and the second turns them into keys.
 */
static inline void walk(const horo_embedding *embedding, horo_vertex target, size_t axis,
                        int direction, horo_key_room room)
{
    const horo_greedy_points *points = embedding->points;
    const horo_axis_gaps gaps = points->gaps[axis];
    const horo_vertex end = direction > 0 ? embedding->vertex_count : -1;
    horo_wide sum = wide_zero;
    for (horo_vertex place = gaps.place[target] + direction; place != end; place += direction) {
        const horo_vertex v = gaps.sorted[place];
        sum = wide_add(sum, gaps.gap[place + (direction < 0)]);
        if (axis == 0) {
            room.key[v] = sum.mantissa;
            room.scratch[v] = sum.exponent;
        } else {
            room.key[v] = key_from(points, (horo_wide){room.key[v], (int32_t)room.scratch[v]}, sum,
                                   v, target);
        }
    }
}

void horo_greedy_keys(const horo_embedding *embedding, horo_vertex target, horo_simd simd,
                      horo_key_room room)
{
    (void)simd;
    walk(embedding, target, 0, 1, room);
    walk(embedding, target, 0, -1, room);
    walk(embedding, target, 1, 1, room);
    walk(embedding, target, 1, -1, room);
    room.key[target] = 0;
}

typedef struct {
    mpfr_srcptr coordinate;
    horo_vertex vertex;
} on_axis;

static int compare_on_axis(const void *a, const void *b)
{
    return mpfr_cmp(((const on_axis *)a)->coordinate, ((const on_axis *)b)->coordinate);
}

static horo_status measure_gaps(horo_embedding *embedding, horo_greedy_points *points, size_t axis)
{
    const size_t n = (size_t)embedding->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    on_axis *line = horo_take(&scratch, n, sizeof *line);
    const horo_axis_gaps gaps = {horo_take(&embedding->arena, n, sizeof(horo_vertex)),
                                 horo_take(&embedding->arena, n, sizeof(horo_vertex)),
                                 horo_take(&embedding->arena, n, sizeof(horo_wide))};
    if (scratch.failed || embedding->arena.failed)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < n; v++)
        line[v] = (on_axis){points->point[v].axis[axis], (horo_vertex)v};
    qsort(line, n, sizeof *line, compare_on_axis);
    for (size_t place = 0; place < n; place++) {
        gaps.sorted[place] = line[place].vertex;
        gaps.place[line[place].vertex] = (horo_vertex)place;
        gaps.gap[place] =
            place > 0 ? difference(line[place].coordinate, line[place - 1].coordinate) : wide_zero;
    }
    points->gaps[axis] = gaps;
    return HORO_OK;
}

horo_status horo_prepare_keys(horo_embedding *embedding, horo_greedy_points *points)
{
    const horo_vertex n = embedding->vertex_count;
    points->inverse_slack = horo_take(&embedding->arena, (size_t)n, sizeof *points->inverse_slack);
    if (!points->inverse_slack)
        return HORO_NO_MEMORY;
    bool all_inside = true;
    for (horo_vertex v = 0; v < n; v++) {
        const bool is_inside = mpfr_sgn(points->point[v].slack) > 0;
        const horo_wide slack = is_inside ? to_wide(points->point[v].slack) : (horo_wide){1, 0};
        points->inverse_slack[v] = (horo_wide){1 / slack.mantissa, -slack.exponent};
        all_inside &= is_inside;
    }
    /* Each gap adds one rounding; a key, of up to twice the bits, has its own; and the exact key is
     * rounded to the points' precision. Squaring, the straight lines and two keys each double that.
     */
    const double rounding = (n + 2.0 * (double)points->bits + KEY_OFFSET) * DBL_EPSILON;
    embedding->key_error =
        !all_inside || points->bits < 16 ? INFINITY : 8 * (rounding + ldexp(4, -(int)points->bits));
    HORO_TRY(measure_gaps(embedding, points, 0));
    return measure_gaps(embedding, points, 1);
}
