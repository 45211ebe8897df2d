#include "clustering/scores/covers.h"
#include "core/portable_math.h"
#include "core/sort.h"

#include <math.h>

static double term(double count, double n)
{
    return count > 0 ? -count / n * horo_log(count / n) : 0;
}

static double set_entropy(double size, double n)
{
    return term(size, n) + term(n - size, n);
}

/* H(X | Y), or infinity if Y is more like the complement of X than like X. */
static double conditional_entropy(double x, double y, double shared, double n)
{
    const double alike = term(shared, n) + term(n - x - y + shared, n);
    const double unlike = term(x - shared, n) + term(y - shared, n);
    return alike >= unlike ? fmax(alike + unlike - set_entropy(y, n), 0) : INFINITY;
}

static uint64_t falling_size(const void *sets, int32_t set)
{
    return INT32_MAX - horo_set_size(sets, set);
}

horo_status horo_cover_entropies(const horo_comparison *both, horo_run *run, double *entropy,
                                 double *remaining)
{
    const horo_sets *a = &both->a, *b = &both->b;
    horo_arena scratch HORO_SCOPED = {0};
    horo_overlaps row = horo_overlaps_new(&scratch, b->count);
    int32_t *largest = horo_take(&scratch, (size_t)b->count, sizeof *largest);
    horo_sets holders = {.arena = &scratch};
    HORO_TRY(horo_sets_invert(b, both->vertex_count, &holders));
    horo_identity(largest, (size_t)b->count);
    HORO_TRY(horo_sort(largest, (size_t)b->count, falling_size, b));

    const double n = both->vertex_count;
    for (int32_t set = 0; set < a->count; set++) {
        HORO_TRY(horo_long_step(run, "comparing covers", set, a->count));
        const double size = (double)horo_set_size(a, set);
        horo_count_overlaps(&row, horo_set_members(a, set), horo_set_size(a, set), &holders);
        double least = entropy[set] = set_entropy(size, n);
        for (int32_t i = 0; i < row.count; i++) {
            const double other = (double)horo_set_size(b, row.column[i]);
            least = fmin(least, conditional_entropy(size, other, row.shared[row.column[i]], n));
        }
        /* Disjoint sets count as alike only if together they hold over half of the vertices. */
        for (int32_t i = 0; i < b->count; i++) {
            const double other = (double)horo_set_size(b, largest[i]);
            if (size + other <= n / 2)
                break;
            least = fmin(least, conditional_entropy(size, other, row.shared[largest[i]], n));
        }
        remaining[set] = least;
    }
    return HORO_OK;
}
