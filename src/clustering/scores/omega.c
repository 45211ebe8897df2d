#include "clustering/scores/covers.h"

/* Vertices of one kind are in the same communities. Those of b are numbered after those of a. */
typedef struct {
    horo_sets communities; /* by kind */
    horo_sets kinds;       /* by community */
    horo_vertex *size;     /* by kind */
    int32_t first_of_b;
} census;

typedef struct {
    const int32_t *community;
    size_t count;
} memberships;

/* Ordered pairs of vertices that share a community in both covers. */
typedef struct {
    double all;
    double *agreeing; /* by the number shared, where it is the same in both */
} pair_counts;

static horo_status list_memberships(const horo_sets *a, const horo_sets *b, horo_vertex n,
                                    horo_sets *held)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_sets all = {.arena = &scratch};
    for (int32_t set = 0; set < a->count; set++)
        HORO_TRY(horo_sets_add(&all, horo_set_members(a, set), horo_set_size(a, set)));
    for (int32_t set = 0; set < b->count; set++)
        HORO_TRY(horo_sets_add(&all, horo_set_members(b, set), horo_set_size(b, set)));
    return horo_sets_invert(&all, n, held);
}

static horo_status take_census(const horo_sets *a, const horo_sets *b, horo_vertex n,
                               horo_arena *arena, census *found)
{
    *found = (census){{.arena = arena},
                      {.arena = arena},
                      horo_take(arena, (size_t)n, sizeof(horo_vertex)),
                      a->count};
    int32_t *order = horo_take(arena, (size_t)n, sizeof *order);
    horo_sets held = {.arena = arena};
    HORO_TRY(list_memberships(a, b, n, &held));
    horo_sets_order(&held, order);
    for (horo_vertex i = 0; i < n; i++) {
        const int32_t *own = horo_set_members(&held, order[i]);
        const size_t count = horo_set_size(&held, order[i]);
        if (i == 0 || count != horo_set_size(&held, order[i - 1]) ||
            memcmp(own, horo_set_members(&held, order[i - 1]), count * sizeof *own) != 0)
            HORO_TRY(horo_sets_add(&found->communities, own, count));
        found->size[found->communities.count - 1]++;
    }
    return horo_sets_invert(&found->communities, a->count + b->count, &found->kinds);
}

static memberships memberships_in(const census *found, int32_t kind, bool in_b)
{
    const int32_t *community = horo_set_members(&found->communities, kind);
    const size_t count = horo_set_size(&found->communities, kind);
    size_t in_a = 0;
    while (in_a < count && community[in_a] < found->first_of_b)
        in_a++;
    return in_b ? (memberships){community + in_a, count - in_a} : (memberships){community, in_a};
}

static size_t walk_length(const census *found, memberships own)
{
    size_t length = 0;
    for (size_t i = 0; i < own.count; i++)
        length += horo_set_size(&found->kinds, own.community[i]);
    return length;
}

static int32_t count_common(memberships x, memberships y)
{
    return horo_count_common(x.community, x.count, y.community, y.count);
}

/* Finds each kind's companions in whichever cover gives it fewer, and looks them up in the other.
 */
static horo_status count_pairs(const horo_sets *a, const horo_sets *b, horo_vertex n, horo_run *run,
                               pair_counts *pairs)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_overlaps row = horo_overlaps_new(&scratch, n);
    census found;
    HORO_TRY(take_census(a, b, n, &scratch, &found));
    for (int32_t kind = 0; kind < found.communities.count; kind++) {
        HORO_TRY(horo_long_step(run, "counting pairs", kind, found.communities.count));
        const memberships own[] = {memberships_in(&found, kind, false),
                                   memberships_in(&found, kind, true)};
        const bool walk_b = walk_length(&found, own[1]) < walk_length(&found, own[0]);
        horo_count_overlaps(&row, own[walk_b].community, own[walk_b].count, &found.kinds);
        for (int32_t i = 0; i < row.count; i++) {
            const int32_t other = row.column[i], here = row.shared[other];
            const int32_t there =
                a == b ? here : count_common(own[!walk_b], memberships_in(&found, other, !walk_b));
            const double count = (double)found.size[kind] * (found.size[other] - (other == kind));
            pairs->all += there > 0 ? count : 0;
            pairs->agreeing[here] += there == here ? count : 0;
        }
    }
    return HORO_OK;
}

horo_status horo_omega(const horo_comparison *both, horo_run *run, double *omega)
{
    const horo_vertex n = both->vertex_count;
    const size_t most = (size_t)(both->a.count > both->b.count ? both->a.count : both->b.count);
    horo_arena scratch HORO_SCOPED = {0};
    pair_counts in_a = {0, horo_take(&scratch, most + 1, sizeof(double))};
    pair_counts in_b = {0, horo_take(&scratch, most + 1, sizeof(double))};
    pair_counts in_both = {0, horo_take(&scratch, most + 1, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(count_pairs(&both->a, &both->a, n, run, &in_a));
    HORO_TRY(count_pairs(&both->b, &both->b, n, run, &in_b));
    HORO_TRY(count_pairs(&both->a, &both->b, n, run, &in_both));

    /* Disagreements are counted, not agreements, which nearly all pairs of a large graph are. */
    const double pairs = (double)n * (n - 1);
    double observed = in_a.all + in_b.all - in_both.all;
    double expected = (pairs - in_a.all) * in_b.all;
    for (size_t shared = 1; shared <= most; shared++) {
        observed -= in_both.agreeing[shared];
        expected += in_a.agreeing[shared] * (pairs - in_b.agreeing[shared]);
    }
    *omega = expected > 0 ? 1 - observed * pairs / expected : 1;
    return HORO_OK;
}
