#include "clustering/multilevel/multilevel.h"

#include "clustering/multilevel/steps.h"
#include "core/sort.h"

typedef struct level level;
struct level {
    level *finer;
    horo_network network;
    int32_t *label; /* on the way up, each vertex's vertex in the next level */
};

/* Adds levels above `top` until one has no move to make. */
static horo_status go_up(horo_climb *climb, horo_arena *arena, level **top)
{
    for (;;) {
        level *fine = *top;
        int32_t count = 0;
        horo_identity(fine->label, (size_t)fine->network.count);
        HORO_TRY(horo_move_vertices(&fine->network, climb, fine->label));
        HORO_TRY(horo_compact_labels(fine->label, fine->network.count, &count));
        if (count == fine->network.count)
            return HORO_OK;
        level *coarse = horo_take(arena, 1, sizeof *coarse);
        int32_t *label = horo_take(arena, (size_t)count, sizeof *label);
        if (arena->failed)
            return HORO_NO_MEMORY;
        *coarse = (level){.finer = fine, .label = label};
        HORO_TRY(horo_contract(&fine->network, fine->label, count, climb, arena, &coarse->network));
        *top = coarse;
    }
}

horo_status horo_louvain(const horo_graph *graph, horo_modularity_options options, uint64_t seed,
                         horo_run *run, int32_t *label)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_climb climb = {"Louvain", options.resolution, horo_random_stream(seed, 0), run, 0};
    level bottom = {0}, *top = &bottom;
    bottom.label = label;
    HORO_TRY(horo_network_of(graph, options, run, &scratch, &bottom.network));
    HORO_TRY(go_up(&climb, &scratch, &top));
    for (const level *coarse = top; coarse->finer; coarse = coarse->finer) {
        const level *fine = coarse->finer;
        for (horo_vertex v = 0; v < fine->network.count; v++)
            fine->label[v] = coarse->label[fine->label[v]];
        HORO_TRY(horo_move_vertices(&fine->network, &climb, fine->label));
    }
    return HORO_OK;
}
