#include "clustering/growth/fitness_cover.h"

#include "core/random.h"
#include "core/sort.h"

typedef struct {
    horo_growth growth;
    horo_sets *cover;
    bool *covered, *tried;
    size_t done; /* vertices that are one or the other */
    /* The communities with one lowest member make a chain. Both hold a number plus 1, or 0. */
    int32_t *latest, *earlier;
} covering;

static bool is_grown_set(const covering *state, int32_t set)
{
    if (horo_set_size(state->cover, set) != state->growth.size)
        return false;
    for (size_t i = 0; i < state->growth.size; i++)
        if (state->growth.standing[horo_set_members(state->cover, set)[i]] < HORO_INSIDE)
            return false;
    return true;
}

static horo_status keep_if_new(covering *state)
{
    const horo_growth *growth = &state->growth;
    horo_vertex lowest = growth->members[0];
    for (size_t i = 0; i < growth->size; i++) {
        const horo_vertex v = growth->members[i];
        lowest = v < lowest ? v : lowest;
        state->done += !state->covered[v] && !state->tried[v];
        state->covered[v] = true;
    }
    for (int32_t link = state->latest[lowest]; link > 0; link = state->earlier[link - 1])
        if (is_grown_set(state, link - 1))
            return HORO_OK;
    state->earlier[state->cover->count] = state->latest[lowest];
    state->latest[lowest] = state->cover->count + 1;
    return horo_sets_add(state->cover, growth->members, growth->size);
}

static horo_status try_seeds(covering *state, const horo_vertex *seeds, size_t count, horo_run *run)
{
    for (size_t i = 0; i < count; i++) {
        if (state->covered[seeds[i]] || state->tried[seeds[i]])
            continue;
        state->tried[seeds[i]] = true;
        state->growth.progress =
            (double)state->done++ / state->growth.neighbors.graph->vertex_count;
        HORO_TRY(horo_grow_naturally(&state->growth, seeds[i], run));
        if (state->growth.size > 0)
            HORO_TRY(keep_if_new(state));
    }
    return HORO_OK;
}

horo_status horo_fitness_cover(const horo_graph *graph, horo_fitness_rule rule,
                               horo_seed_order order, horo_run *run, horo_sets *cover)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    covering state = {horo_growth_new(graph, rule, &scratch),
                      cover,
                      .covered = horo_take(&scratch, n, sizeof(bool)),
                      .tried = horo_take(&scratch, n, sizeof(bool)),
                      .latest = horo_take(&scratch, n, sizeof(int32_t)),
                      .earlier = horo_take(&scratch, n, sizeof(int32_t))};
    horo_vertex *others = horo_take(&scratch, n, sizeof *others);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(others, n);
    if (order.shuffle) {
        horo_random random = horo_random_stream(order.seed, 0);
        horo_random_choose(&random, others, n, n);
    }
    HORO_TRY(try_seeds(&state, order.first, order.first_count, run));
    HORO_TRY(try_seeds(&state, others, n, run));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (!state.covered[v])
            HORO_TRY(horo_sets_add(cover, &v, 1));
    return HORO_OK;
}
