#include "layout/springs.h"

#include "core/parallel.h"
#include "layout/repulsion.h"

enum {
    BLOCK_SIZE = 512,
    FEWEST_FOR_THREADS = 8192, /* vertices; on fewer, a busy machine spends each round waiting */
    FEWEST_ROUNDS = 40,
    MOST_ROUNDS = 300,
    MOVES = 1000000 /* vertices times rounds, between those bounds */
};

/* Momentum lets a whole limb swing out, which plain descent would take n rounds to do. */
static const double momentum = 0.9;

typedef struct {
    const horo_level *level;
    horo_cell_tree tree;
    horo_point *velocity;
    double speed_limit;
} motion;

static horo_force force_on(const motion *state, size_t v)
{
    const horo_arcs *arcs = &state->level->arcs;
    const horo_point *place = state->level->place;
    horo_force force = horo_repulsion(&state->tree, place[v]);
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_point along = horo_difference(place[arcs->target[arc]], place[v]);
        const double length = horo_length(along);
        force.sum = horo_add_scaled(force.sum, length, along);
        force.stiffness += 2 * length;
    }
    return force;
}

static void accelerate_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const motion *state = context;
    const size_t end = horo_block_end(state->tree.count, BLOCK_SIZE, block);
    for (size_t v = block * BLOCK_SIZE; v < end; v++) {
        const horo_force force = force_on(state, v);
        const horo_point velocity = horo_add_scaled(horo_scaled(momentum, state->velocity[v]),
                                                    1 / force.stiffness, force.sum);
        const double speed = fmax(horo_length(velocity), state->speed_limit);
        state->velocity[v] = horo_scaled(state->speed_limit / speed, velocity);
    }
}

/* The sum over the arcs of their length to a small power. */
static double sum_lengths(const horo_level *level, int power)
{
    const horo_arcs *arcs = &level->arcs;
    double sum = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++)
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            sum +=
                pow(horo_length(horo_difference(level->place[arcs->target[arc]], level->place[v])),
                    power);
    return sum;
}

double horo_mean_edge_length(const horo_level *level)
{
    return sum_lengths(level, 1) / (double)level->arcs.first[level->arcs.vertex_count];
}

/* At the scale of least energy, the cubes of the edges add up to the number of pairs. */
static void scale_to_rest(const horo_level *level)
{
    const double n = level->arcs.vertex_count;
    const double factor = cbrt(n * (n - 1) / sum_lengths(level, 3));
    for (horo_vertex v = 0; v < level->arcs.vertex_count; v++)
        level->place[v] = horo_scaled(factor, level->place[v]);
}

horo_status horo_relax(const horo_level *level, horo_run *run)
{
    const size_t n = (size_t)level->arcs.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    motion state = {level, horo_cell_tree_new(n, &scratch),
                    horo_take(&scratch, n, sizeof(horo_point)), 0};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    scale_to_rest(level);

    /* A round is too short to have a progress line of its own. */
    horo_run silent = {.threads = n >= FEWEST_FOR_THREADS ? run->threads : 1};
    const double edge_length = horo_mean_edge_length(level);
    const int rounds = (int)fmax(FEWEST_ROUNDS, fmin(MOST_ROUNDS, MOVES / (double)n));
    for (int round = 0; round < rounds; round++) {
        const double done = (double)round / rounds;
        HORO_TRY(horo_progress(run, "layout", done));
        state.speed_limit = edge_length * (1 - done) * (1 - done);
        horo_cell_tree_fill(&state.tree, level->place);
        HORO_TRY(horo_parallel(&silent, "layout", horo_block_count(n, BLOCK_SIZE), accelerate_block,
                               &state));
        for (size_t v = 0; v < n; v++)
            level->place[v] = horo_add_scaled(level->place[v], 1, state.velocity[v]);
    }
    return HORO_OK;
}
