/* Computing the points: first each vertex's geodesic, which depends on the tree alone and so runs
 * on threads, and then each point as its parent's mirror image, z' = c + R^2 (z - c) / |z - c|^2.
 */
#include "core/parallel.h"
#include "embedding/greedy/points.h"

#include <threads.h>

static const char task[] = "greedy embedding";

typedef struct {
    const horo_embedding *embedding;
    const horo_greedy_points *points;
    const int64_t *narrowing;
    horo_vertex first;
    mpfr_t *middle; /* of each vertex's arc, exactly: in units of pi, or along the real axis */
    mpfr_t pi, work[3];
} placing;

/* A vertex's free arc starts at the middle of its own. So child v's middle lies 3 / 2 of its arc
 * before the end of its parent's.
 */
static horo_status find_middles(placing *state, horo_arena *arena)
{
    const horo_vertex n = state->embedding->vertex_count;
    state->middle = horo_take(arena, (size_t)n, sizeof *state->middle);
    if (!state->middle)
        return HORO_NO_MEMORY;
    MPFR_DECL_INIT(step, 8);
    for (horo_vertex turn = 0; turn < n; turn++) {
        const horo_vertex v = state->points->order[turn], parent = state->embedding->parent[v];
        HORO_TRY(horo_take_mpfr(arena, state->narrowing[v] + 8, state->middle[v]));
        if (parent < 0) {
            mpfr_set_si(state->middle[v], state->points->half_plane ? 0 : 1, MPFR_RNDN);
            continue;
        }
        mpfr_set_si_2exp(step, 1, -state->narrowing[parent] - 1, MPFR_RNDN);
        mpfr_add(state->middle[v], state->middle[parent], step, MPFR_RNDN);
        mpfr_set_si_2exp(step, 3, -state->narrowing[v] - 1, MPFR_RNDN);
        mpfr_sub(state->middle[v], state->middle[v], step, MPFR_RNDN);
    }
    return HORO_OK;
}

static tss_t cache_owner;
static bool has_cache_owner;

static void free_cache(void *unused)
{
    (void)unused;
    mpfr_free_cache2(MPFR_FREE_LOCAL_CACHE);
}

static void make_cache_owner(void)
{
    has_cache_owner = tss_create(&cache_owner, free_cache) == thrd_success;
}

/* MPFR keeps pi for each thread, and threads are ended before a sweep forks. */
static void free_cache_with_thread(void)
{
    static once_flag once = ONCE_FLAG_INIT;
    call_once(&once, make_cache_owner);
    if (has_cache_owner)
        (void)tss_set(cache_owner, &cache_owner);
}

/* Leaves the centre c in the vertex's own coordinates, and R^2 in its slack. With g half the arc,
 * c = e^(i middle) / cos g and R = tan g: the thesis's equation 4.5, without its cancellation.
 */
static void find_geodesic(void *context, size_t worker, size_t index)
{
    (void)worker;
    const placing *state = context;
    const horo_vertex v = state->points->order[(size_t)state->first + index];
    horo_greedy_point *point = &state->points->point[v];
    mpfr_t angle, cosine;
    mpfr_inits2(state->points->bits, angle, cosine, NULL);
    mpfr_mul(angle, state->pi, state->middle[v], MPFR_RNDN);
    free_cache_with_thread();
    mpfr_sin_cos(point->axis[1], point->axis[0], angle, MPFR_RNDN);
    mpfr_div_2si(angle, state->pi, state->narrowing[v] + 1, MPFR_RNDN);
    mpfr_sin_cos(point->slack, cosine, angle, MPFR_RNDN);
    mpfr_div(point->axis[0], point->axis[0], cosine, MPFR_RNDN);
    mpfr_div(point->axis[1], point->axis[1], cosine, MPFR_RNDN);
    mpfr_div(point->slack, point->slack, cosine, MPFR_RNDN);
    mpfr_sqr(point->slack, point->slack, MPFR_RNDN);
    mpfr_clears(angle, cosine, NULL);
}

/* The root lies at -1/4 - i/8, inside the triangle that the thesis asks for. */
static void place_in_disk(placing *state, horo_vertex v)
{
    horo_greedy_point *point = &state->points->point[v];
    const horo_vertex parent = state->embedding->parent[v];
    mpfr_t *work = state->work;
    if (parent < 0) {
        mpfr_set_d(point->axis[0], -0.25, MPFR_RNDN);
        mpfr_set_d(point->axis[1], -0.125, MPFR_RNDN);
    } else {
        for (size_t axis = 0; axis < 2; axis++)
            mpfr_sub(work[axis], state->points->point[parent].axis[axis], point->axis[axis],
                     MPFR_RNDN);
        mpfr_fmma(work[2], work[0], work[0], work[1], work[1], MPFR_RNDN);
        /* With too few bits the parent can fall on the centre, which has no image. */
        if (!mpfr_zero_p(work[2]))
            mpfr_div(work[2], point->slack, work[2], MPFR_RNDN);
        for (size_t axis = 0; axis < 2; axis++)
            mpfr_fma(point->axis[axis], work[2], work[axis], point->axis[axis], MPFR_RNDN);
    }
    mpfr_fmma(point->slack, point->axis[0], point->axis[0], point->axis[1], point->axis[1],
              MPFR_RNDN);
    mpfr_ui_sub(point->slack, 1, point->slack, MPFR_RNDN);
}

static void mirror_exactly(const placing *state, horo_vertex v, const horo_greedy_point *parent,
                           mpq_ptr x, mpq_ptr y)
{
    mpq_t centre, scale;
    mpq_inits(centre, scale, NULL);
    mpfr_get_q(centre, state->middle[v]);
    mpq_sub(x, parent->exact[0], centre);
    mpq_mul(scale, x, x);
    mpq_mul(y, parent->exact[1], parent->exact[1]);
    mpq_add(scale, scale, y);
    mpq_mul_2exp(scale, scale, (mp_bitcnt_t)(2 * (state->narrowing[v] + 1)));
    mpq_div(x, x, scale);
    mpq_add(x, x, centre);
    mpq_div(y, parent->exact[1], scale);
    mpq_clears(centre, scale, NULL);
}

/* The root lies at -1/4 + i, and owns the interval from 0 to 1. */
static void place_in_half_plane(const placing *state, horo_vertex v)
{
    horo_greedy_point *point = &state->points->point[v];
    const horo_vertex parent = state->embedding->parent[v];
    if (parent < 0) {
        mpq_set_si(point->exact[0], -1, 4);
        mpq_set_si(point->exact[1], 1, 1);
    } else {
        mirror_exactly(state, v, &state->points->point[parent], point->exact[0], point->exact[1]);
    }
    mpfr_set_q(point->axis[0], point->exact[0], MPFR_RNDN);
    mpfr_set_q(point->axis[1], point->exact[1], MPFR_RNDN);
    mpfr_set(point->slack, point->axis[1], MPFR_RNDN);
}

horo_status horo_place_greedily(const horo_embedding *embedding, const int64_t *narrowing,
                                horo_vertex first, horo_run *run)
{
    const horo_vertex n = embedding->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    placing state = {embedding, embedding->points, narrowing, .first = first};
    HORO_TRY(find_middles(&state, &scratch));
    if (!state.points->half_plane) {
        HORO_TRY(horo_take_mpfr(&scratch, state.points->bits, state.pi));
        for (size_t i = 0; i < 3; i++)
            HORO_TRY(horo_take_mpfr(&scratch, state.points->bits, state.work[i]));
        mpfr_const_pi(state.pi, MPFR_RNDN);
        HORO_TRY(horo_parallel(run, task, (size_t)(n - first), find_geodesic, &state));
    }
    for (horo_vertex turn = first; turn < n; turn++) {
        HORO_TRY(horo_progress(run, task, (double)turn / n));
        if (state.points->half_plane)
            place_in_half_plane(&state, state.points->order[turn]);
        else
            place_in_disk(&state, state.points->order[turn]);
    }
    return HORO_OK;
}
