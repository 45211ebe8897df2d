#include "clustering/divisive/splits.h"

#include "clustering/divisive/leaderboard.h"
#include "core/sort.h"

#include <math.h>

/* A group goes by its first member, and has that member's row and column. */
typedef struct {
    double *cell;
    size_t degree, count;
    int32_t *groups; /* ascending */
    double *floor;   /* by group: no later group has less to it. Fusing only adds, so this lasts */
} fusion;

static double *row_of(const fusion *state, size_t place)
{
    return state->cell + (size_t)state->groups[place] * state->degree;
}

/* Makes the floor of the group at `place` exact, and returns whether it was so already. */
static bool raise_floor(fusion *state, size_t place)
{
    const double *row = row_of(state, place), before = state->floor[state->groups[place]];
    double least = INFINITY;
    for (size_t later = place + 1; later < state->count; later++)
        least = row[state->groups[later]] < least ? row[state->groups[later]] : least;
    state->floor[state->groups[place]] = least;
    return least == before;
}

static double least_weight(fusion *state)
{
    for (;;) {
        size_t lowest = 0;
        for (size_t place = 1; place < state->count; place++)
            if (state->floor[state->groups[place]] < state->floor[state->groups[lowest]])
                lowest = place;
        if (raise_floor(state, lowest))
            return state->floor[state->groups[lowest]];
    }
}

/* Sets the places of the first two groups whose weight ties with the least. */
static void find_closest(fusion *state, size_t *first, size_t *second)
{
    const double least = least_weight(state);
    for (*first = 0;; ++*first) {
        if (horo_clearly_above(state->floor[state->groups[*first]], least))
            continue;
        const double *row = row_of(state, *first);
        for (*second = *first + 1; *second < state->count; ++*second)
            if (!horo_clearly_above(row[state->groups[*second]], least))
                return;
        raise_floor(state, *first);
    }
}

static void fuse(fusion *state, size_t first, size_t second)
{
    double *kept = row_of(state, first);
    const double *gone = row_of(state, second);
    for (size_t place = 0; place < state->count; place++)
        row_of(state, place)[state->groups[first]] = kept[state->groups[place]] +=
            gone[state->groups[place]];
    memmove(state->groups + second, state->groups + second + 1,
            (--state->count - second) * sizeof *state->groups);
}

static horo_status split_greedily(const horo_pair_table *table, horo_run *run, bool *moves,
                                  double *score)
{
    const size_t degree = table->degree;
    horo_arena scratch HORO_SCOPED = {0};
    fusion state = {table->cell, degree, degree, horo_take(&scratch, degree, sizeof(int32_t)),
                    horo_take(&scratch, degree, sizeof(double))};
    int32_t *joined = horo_take(&scratch, degree, sizeof *joined);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(state.groups, degree);
    horo_identity(joined, degree);
    for (size_t place = 0; place < degree; place++)
        raise_floor(&state, place);
    while (state.count > 2) {
        HORO_TRY(horo_progress(run, "splitting", 1 - (double)state.count / (double)degree));
        size_t first = 0, second = 0;
        find_closest(&state, &first, &second);
        joined[state.groups[second]] = state.groups[first];
        fuse(&state, first, second);
    }
    *score = table->cell[state.groups[1]];
    for (size_t u = 1; u < degree; u++)
        moves[u] = (size_t)joined[u] == u || moves[joined[u]];
    return HORO_OK;
}

/* Branch and bound. Neighbours are placed in order, each first with neighbour 0 and then apart. */
typedef struct {
    const horo_pair_table *table;
    horo_run *run;
    double among[HORO_MAX_EXACT_SPLIT + 1]; /* all the weight among the neighbours from here on */
    double best;
    uint64_t best_moves;
    size_t tried;
} enumeration;

/* gain[side][w] is what w adds to the cut by going to that side. Recurs once per neighbour. */
// NOLINTNEXTLINE(misc-no-recursion)
static horo_status place_from(enumeration *state, size_t u, uint64_t moves, double cut,
                              double gain[2][HORO_MAX_EXACT_SPLIT])
{
    const size_t degree = state->table->degree;
    double most = cut + state->among[u];
    for (size_t w = u; w < degree; w++)
        most += gain[0][w] > gain[1][w] ? gain[0][w] : gain[1][w];
    if (state->best_moves != 0 && !horo_clearly_above(most, state->best))
        return HORO_OK;
    if (u == degree) {
        state->best = cut;
        state->best_moves = moves;
        return HORO_OK;
    }
    HORO_TRY(horo_step(state->run, "splitting", state->tried++, 0));
    for (uint64_t side = 0; side < (u == 0 ? 1 : 2); side++) {
        double next[2][HORO_MAX_EXACT_SPLIT];
        for (size_t w = u + 1; w < degree; w++) {
            next[side][w] = gain[side][w];
            next[1 - side][w] = gain[1 - side][w] + state->table->cell[u * degree + w];
        }
        HORO_TRY(place_from(state, u + 1, moves | side << u, cut + gain[side][u], next));
    }
    return HORO_OK;
}

static horo_status split_exactly(const horo_pair_table *table, horo_run *run, bool *moves,
                                 double *score)
{
    enumeration state = {table, .run = run};
    for (size_t u = table->degree; u-- > 0;) {
        state.among[u] = state.among[u + 1];
        for (size_t w = u + 1; w < table->degree; w++)
            state.among[u] += table->cell[u * table->degree + w];
    }
    double gain[2][HORO_MAX_EXACT_SPLIT] = {{0}};
    HORO_TRY(place_from(&state, 0, 0, 0, gain));
    *score = state.best;
    for (size_t u = 0; u < table->degree; u++)
        moves[u] = state.best_moves >> u & 1;
    return HORO_OK;
}

horo_status horo_split_neighbors(const horo_pair_table *table, bool exact, horo_run *run,
                                 bool *moves, double *score)
{
    *score = 0;
    memset(moves, 0, table->degree * sizeof *moves);
    if (table->degree < 2)
        return HORO_OK;
    return exact ? split_exactly(table, run, moves, score)
                 : split_greedily(table, run, moves, score);
}
