/* The disk and the half-plane as models: exact comparisons, distances and polar coordinates. */
#include "embedding/greedy/points.h"

#include <math.h>
#include <stdlib.h>

enum {
    SHORT_BITS = 64, /* for results that end as doubles */
    TRIAL_BITS = 191,
    TRIAL_MARGIN = 16
};

/* A vertex with |z - target|^2 / slack(z), in the model's own arithmetic. */
typedef struct {
    horo_vertex vertex;
    union {
        mpfr_t rounded;
        mpq_t exact;
    };
} keyed_vertex;

/* With too few bits a point can round onto the rim or past it. The formula then turns negative, so
 * the point looks nearest to everything and traps packets.
 */
static void set_rounded_key(keyed_vertex *keyed, const horo_greedy_points *points,
                            horo_vertex target, mpfr_prec_t bits)
{
    const horo_greedy_point *a = &points->point[keyed->vertex], *b = &points->point[target];
    mpfr_t dy;
    mpfr_inits2(bits, keyed->rounded, dy, NULL);
    mpfr_sub(keyed->rounded, a->axis[0], b->axis[0], MPFR_RNDN);
    mpfr_sub(dy, a->axis[1], b->axis[1], MPFR_RNDN);
    mpfr_fmma(keyed->rounded, keyed->rounded, keyed->rounded, dy, dy, MPFR_RNDN);
    if (mpfr_sgn(a->slack) > 0)
        mpfr_div(keyed->rounded, keyed->rounded, a->slack, MPFR_RNDN);
    else
        mpfr_set_inf(keyed->rounded, -1);
    mpfr_clear(dy);
}

static void set_exact_key(keyed_vertex *keyed, const horo_greedy_points *points, horo_vertex target)
{
    const horo_greedy_point *a = &points->point[keyed->vertex], *b = &points->point[target];
    mpq_t gap;
    mpq_inits(keyed->exact, gap, NULL);
    for (size_t axis = 0; axis < 2; axis++) {
        mpq_sub(gap, a->exact[axis], b->exact[axis]);
        mpq_mul(gap, gap, gap);
        mpq_add(keyed->exact, keyed->exact, gap);
    }
    mpq_div(keyed->exact, keyed->exact, a->exact[1]);
    mpq_clear(gap);
}

static int farther_rounded(const void *a, const void *b)
{
    return mpfr_cmp(((const keyed_vertex *)b)->rounded, ((const keyed_vertex *)a)->rounded);
}

static int farther_exact(const void *a, const void *b)
{
    return mpq_cmp(((const keyed_vertex *)b)->exact, ((const keyed_vertex *)a)->exact);
}

static bool are_clearly_apart(mpfr_srcptr farther, mpfr_srcptr nearer)
{
    MPFR_DECL_INIT(gap, SHORT_BITS);
    mpfr_sub(gap, farther, nearer, MPFR_RNDN);
    return mpfr_regular_p(gap) &&
           mpfr_get_exp(gap) > mpfr_get_exp(farther) - mpfr_get_prec(farther) + TRIAL_MARGIN;
}

typedef struct {
    const horo_greedy_points *points;
    horo_vertex target, *vertices;
    size_t count;
    bool *tied;
    keyed_vertex *keyed;
} ordering;

/* Sorts by keys of this many bits, or by rationals for 0. Returns whether all are so far apart that
 * more bits could not change their order.
 */
static bool order_with(const ordering *job, mpfr_prec_t bits)
{
    int (*compare)(const void *, const void *) = bits == 0 ? farther_exact : farther_rounded;
    keyed_vertex *keyed = job->keyed;
    size_t ready = 0;
    for (; ready < job->count && !horo_interrupted(); ready++) {
        keyed[ready].vertex = job->vertices[ready];
        if (bits == 0)
            set_exact_key(&keyed[ready], job->points, job->target);
        else
            set_rounded_key(&keyed[ready], job->points, job->target, bits);
    }
    qsort(keyed, ready, sizeof *keyed, compare);
    bool is_clear = bits > 0;
    for (size_t i = ready; i-- > 0;) {
        job->vertices[i] = keyed[i].vertex;
        job->tied[i] = i > 0 && compare(&keyed[i - 1], &keyed[i]) == 0;
        is_clear =
            is_clear && (i == 0 || are_clearly_apart(keyed[i - 1].rounded, keyed[i].rounded));
        if (bits == 0)
            mpq_clear(keyed[i].exact);
        else
            mpfr_clear(keyed[i].rounded);
    }
    return is_clear;
}

/* The tree is self-similar, so many distances agree past a double, but few past TRIAL_BITS. The
 * half-plane's rounded points give their differences to a third of their bits.
 */
static horo_status order_exactly(const horo_embedding *embedding, horo_vertex target,
                                 horo_vertex *vertices, size_t count, bool *tied)
{
    const horo_greedy_points *points = embedding->points;
    horo_arena scratch HORO_SCOPED = {0};
    ordering job = {points, target, .count = count,
                    .keyed = horo_take(&scratch, count, sizeof(keyed_vertex))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    job.vertices = vertices;
    job.tied = tied;
    const bool has_trial = isfinite(embedding->key_error) && points->bits / 3 > TRIAL_BITS;
    if (!has_trial || !order_with(&job, TRIAL_BITS))
        order_with(&job, points->half_plane ? 0 : points->bits);
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}

static double distance_between(const horo_greedy_points *points, const horo_greedy_point *a,
                               const horo_greedy_point *b)
{
    if (mpfr_sgn(a->slack) <= 0 || mpfr_sgn(b->slack) <= 0)
        return INFINITY;
    MPFR_DECL_INIT(x, SHORT_BITS);
    MPFR_DECL_INIT(y, SHORT_BITS);
    mpfr_sub(x, a->axis[0], b->axis[0], MPFR_RNDN);
    mpfr_sub(y, a->axis[1], b->axis[1], MPFR_RNDN);
    mpfr_fmma(x, x, x, y, y, MPFR_RNDN);
    mpfr_mul(y, a->slack, b->slack, MPFR_RNDN);
    mpfr_div(x, x, y, MPFR_RNDN);
    /* sinh^2(d / 2) may be far beyond a double, and then e^d is 4 times it. */
    long exponent = 0;
    const double mantissa = mpfr_get_d_2exp(&exponent, x, MPFR_RNDN) / (points->half_plane ? 4 : 1);
    if (exponent > 100)
        return log(4 * mantissa) + (double)exponent * M_LN2;
    return 2 * asinh(sqrt(ldexp(mantissa, (int)exponent)));
}

/* The isometry that takes c to the middle of the disk is (z - c) / (1 - conj(c) z); from the
 * half-plane it is (z - c) / (z - conj(c)).
 */
static horo_polar seen_from(const horo_greedy_points *points, const horo_greedy_point *z,
                            const horo_greedy_point *from)
{
    MPFR_DECL_INIT(dx, SHORT_BITS);
    MPFR_DECL_INIT(dy, SHORT_BITS);
    MPFR_DECL_INIT(x, SHORT_BITS);
    MPFR_DECL_INIT(y, SHORT_BITS);
    mpfr_sub(dx, z->axis[0], from->axis[0], MPFR_RNDN);
    mpfr_sub(dy, z->axis[1], from->axis[1], MPFR_RNDN);
    if (points->half_plane) {
        mpfr_set(x, dx, MPFR_RNDN);
        mpfr_add(y, z->axis[1], from->axis[1], MPFR_RNDN);
    } else {
        mpfr_fmma(x, from->axis[0], dx, from->axis[1], dy, MPFR_RNDN);
        mpfr_sub(x, from->slack, x, MPFR_RNDN);
        mpfr_fmms(y, from->axis[1], dx, from->axis[0], dy, MPFR_RNDN);
    }
    mpfr_atan2(x, y, x, MPFR_RNDN);
    mpfr_atan2(y, dy, dx, MPFR_RNDN);
    return (horo_polar){distance_between(points, z, from),
                        mpfr_get_d(y, MPFR_RNDN) - mpfr_get_d(x, MPFR_RNDN)};
}

static double distance(const horo_embedding *embedding, horo_vertex u, horo_vertex v)
{
    const horo_greedy_points *points = embedding->points;
    return u == v ? 0 : distance_between(points, &points->point[u], &points->point[v]);
}

/* The origin of the half-plane is i. */
static horo_polar polar(const horo_embedding *embedding, horo_vertex v, horo_vertex centre)
{
    const horo_greedy_points *points = embedding->points;
    if (centre >= 0)
        return seen_from(points, &points->point[v], &points->point[centre]);
    horo_greedy_point origin;
    mpfr_inits2(SHORT_BITS, origin.axis[0], origin.axis[1], origin.slack, NULL);
    mpfr_set_si(origin.axis[0], 0, MPFR_RNDN);
    mpfr_set_si(origin.axis[1], points->half_plane, MPFR_RNDN);
    mpfr_set_si(origin.slack, 1, MPFR_RNDN);
    const horo_polar point = seen_from(points, &points->point[v], &origin);
    mpfr_clears(origin.axis[0], origin.axis[1], origin.slack, NULL);
    return point;
}

static void release_rationals(const horo_embedding *embedding)
{
    const horo_greedy_points *points = embedding->points;
    for (horo_vertex v = 0; v < embedding->vertex_count; v++)
        mpq_clears(points->point[v].exact[0], points->point[v].exact[1], NULL);
}

const horo_embedding_model horo_disk_model = {
    "disk", horo_greedy_keys, horo_greedy_key, order_exactly, distance, polar, NULL};
const horo_embedding_model horo_half_plane_model = {
    "half_plane", horo_greedy_keys, horo_greedy_key, order_exactly, distance,
    polar,        release_rationals};
