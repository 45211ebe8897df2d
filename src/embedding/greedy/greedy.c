#include "embedding/greedy/greedy.h"

#include "core/limits.h"
#include "embedding/greedy/points.h"

#include <inttypes.h>
#include <math.h>

enum {
    GUARD_BITS = 64
};

horo_status horo_take_mpfr(horo_arena *arena, mpfr_prec_t bits, mpfr_ptr x)
{
    void *digits = horo_take(arena, mpfr_custom_get_size(bits), 1);
    if (!digits)
        return HORO_NO_MEMORY;
    (mpfr_custom_init_set)(x, MPFR_ZERO_KIND, 0, bits, digits);
    return HORO_OK;
}

/* Sets narrowing[v] so that v's arc is 2^-narrowing[v] of the root's free one, and `most` to the
 * greatest. Checks the plan on the way.
 */
static horo_status measure_arcs(const horo_greedy_plan *plan, horo_run *run, int64_t *narrowing,
                                int64_t *most)
{
    const horo_vertex n = plan->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *family =
        horo_take(&scratch, (size_t)n, sizeof *family); /* itself and its children so far */
    if (scratch.failed)
        return HORO_NO_MEMORY;
    *most = 0;
    for (horo_vertex turn = 0; turn < n; turn++) {
        const horo_vertex v = plan->order[turn];
        const horo_vertex parent = v >= 0 && v < n && family[v] == 0 ? plan->parent[v] : n;
        if (parent >= n || (turn == 0 ? parent != -1 : parent < 0 || family[parent] == 0))
            return horo_fail(run, "step %d of the order of insertion does not extend a tree",
                             turn + 1);
        narrowing[v] = turn == 0 ? -1 : narrowing[parent] + ++family[parent];
        family[v] = 1;
        *most = narrowing[v] > *most ? narrowing[v] : *most;
    }
    return HORO_OK;
}

/* GMP aborts when memory runs out, so half of the machine's is left for it and for everything else.
 */
static horo_status check_room(const horo_greedy_plan *plan, int64_t most, int64_t bits,
                              horo_run *run)
{
    const double point_bits = 3.0 * (double)bits + (double)most * (plan->half_plane ? 13 : 1);
    const double bytes = plan->vertex_count * point_bits / 8;
    if (bits <= HORO_MAX_POINT_BITS && bytes <= (double)horo_machine_memory() / 2)
        return HORO_OK;
    return horo_fail(run,
                     "this tree needs %" PRId64
                     " bits for each coordinate and %.0f GB in all, more than this machine "
                     "can spare; depth and degree both cost bits, so try another root or tree, or "
                     "embedding.likelihood",
                     bits, bytes / 1e9);
}

static int64_t choose_bits(const horo_greedy_plan *plan, int64_t most)
{
    const horo_greedy_points *earlier = plan->earlier ? plan->earlier->points : NULL;
    const int64_t needed = 3 * most + GUARD_BITS;
    if (plan->bits > 0)
        return plan->bits;
    return earlier && (earlier->fixed_bits || earlier->bits > needed) ? earlier->bits : needed;
}

static horo_status allocate(const horo_greedy_plan *plan, horo_greedy_points *points,
                            horo_embedding *embedding)
{
    const size_t n = (size_t)plan->vertex_count;
    horo_arena *arena = &embedding->arena;
    horo_vertex *parent = horo_take(arena, n, sizeof *parent),
                *order = horo_take(arena, n, sizeof *order);
    points->point = horo_take(arena, n, sizeof *points->point);
    if (arena->failed)
        return HORO_NO_MEMORY;
    points->order = memcpy(order, plan->order, n * sizeof *order);
    *embedding = (horo_embedding){*arena,
                                  plan->half_plane ? &horo_half_plane_model : &horo_disk_model,
                                  plan->vertex_count,
                                  .dimension = 2,
                                  .bits = plan->half_plane ? 0 : points->bits,
                                  .parent = memcpy(parent, plan->parent, n * sizeof *parent),
                                  .points = points};
    for (size_t v = 0; v < n && plan->half_plane; v++)
        mpq_inits(points->point[v].exact[0], points->point[v].exact[1], NULL);
    for (size_t v = 0; v < n; v++) {
        HORO_TRY(horo_take_mpfr(arena, points->bits, points->point[v].axis[0]));
        HORO_TRY(horo_take_mpfr(arena, points->bits, points->point[v].axis[1]));
        HORO_TRY(horo_take_mpfr(arena, points->bits, points->point[v].slack));
    }
    return HORO_OK;
}

/* Returns how many points could be kept. */
static horo_vertex keep_earlier(const horo_embedding *earlier, const horo_greedy_points *points)
{
    const horo_greedy_points *old = earlier ? earlier->points : NULL;
    if (!old || old->bits != points->bits)
        return 0;
    for (horo_vertex turn = 0; turn < earlier->vertex_count; turn++) {
        const horo_greedy_point *from = &old->point[old->order[turn]];
        horo_greedy_point *to = &points->point[points->order[turn]];
        mpfr_set(to->slack, from->slack, MPFR_RNDN);
        for (size_t axis = 0; axis < 2; axis++) {
            mpfr_set(to->axis[axis], from->axis[axis], MPFR_RNDN);
            if (points->half_plane)
                mpq_set(to->exact[axis], from->exact[axis]);
        }
    }
    return earlier->vertex_count;
}

horo_status horo_greedy(const horo_greedy_plan *plan, horo_run *run, horo_embedding *embedding)
{
    horo_arena scratch HORO_SCOPED = {0};
    int64_t *narrowing = horo_take(&scratch, (size_t)plan->vertex_count, sizeof *narrowing),
            most = 0;
    horo_greedy_points *points = horo_take(&embedding->arena, 1, sizeof *points);
    if (!narrowing || !points)
        return HORO_NO_MEMORY;
    HORO_TRY(measure_arcs(plan, run, narrowing, &most));
    const int64_t bits = choose_bits(plan, most);
    HORO_TRY(check_room(plan, most, bits, run));

    const horo_greedy_points *earlier = plan->earlier ? plan->earlier->points : NULL;
    *points = (horo_greedy_points){
        plan->half_plane, plan->bits > 0 || (earlier && earlier->fixed_bits), .bits = bits};
    HORO_TRY(allocate(plan, points, embedding));
    HORO_TRY(horo_place_greedily(embedding, narrowing, keep_earlier(plan->earlier, points), run));
    HORO_TRY(horo_prepare_keys(embedding, points));
    if (plan->plain)
        embedding->key_error = INFINITY;
    return HORO_OK;
}
