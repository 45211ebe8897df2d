#include "clustering/scores/agreement.h"

#include "core/portable_math.h"

static void add_community(horo_spread *spread, double size, double vertex_count)
{
    spread->entropy -= size / vertex_count * horo_log(size / vertex_count);
    spread->pairs += size * (size - 1) / 2;
}

static horo_spread measure(const horo_sets *sets, horo_vertex vertex_count)
{
    horo_spread spread = {0, 0};
    for (int32_t set = 0; set < sets->count; set++)
        add_community(&spread, (double)horo_set_size(sets, set), vertex_count);
    return spread;
}

horo_status horo_measure_partitions(const horo_comparison *both, horo_spread *a, horo_spread *b,
                                    horo_spread *joint)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_overlaps row = horo_overlaps_new(&scratch, both->b.count);
    horo_sets holders = {.arena = &scratch};
    HORO_TRY(horo_sets_invert(&both->b, both->vertex_count, &holders));
    *a = measure(&both->a, both->vertex_count);
    *b = measure(&both->b, both->vertex_count);
    *joint = (horo_spread){0, 0};
    for (int32_t set = 0; set < both->a.count; set++) {
        horo_count_overlaps(&row, horo_set_members(&both->a, set), horo_set_size(&both->a, set),
                            &holders);
        for (int32_t i = 0; i < row.count; i++)
            add_community(joint, row.shared[row.column[i]], both->vertex_count);
    }
    return HORO_OK;
}
