/* Each clique is found from its first vertex, the root. The root's later neighbours become the
 * columns of a bit matrix, which has a row for each of them and then for each earlier neighbour.
 */
#include "clustering/cliques/maximal.h"

#include "core/sort.h"

static const char task[] = "listing cliques";

typedef uint64_t word;

/* What is adjacent to the whole clique at one depth of the search. */
typedef struct {
    word *candidates, *tried;
    word *branches;       /* the candidates that are still to be tried here */
    size_t earlier_count; /* this many at the front of `earlier` */
} level;

typedef struct {
    const horo_ordered_core *core;
    size_t k, steps;
    horo_listing *cliques;
    horo_arena *arena;
    int32_t *column; /* by vertex, plus 1; 0 unless it is a later neighbour of the root */
    const horo_vertex *later;
    size_t columns, words;
    word *rows;
    int32_t *earlier; /* the rows of earlier neighbours, less `columns` */
    level *levels;
    horo_vertex *clique;
} search;

static word *row_of(const search *state, size_t row)
{
    return state->rows + row * state->words;
}

static void flip(word *bits, size_t column)
{
    bits[column / 64] ^= (word)1 << column % 64;
}

static size_t count_shared(const word *a, const word *b, size_t words)
{
    size_t count = 0;
    for (size_t i = 0; i < words; i++)
        count += (size_t)__builtin_popcountll(a[i] & b[i]);
    return count;
}

/* Marks the columns that come after v among its neighbours, and returns how many there are. */
static size_t fill_row(const search *state, horo_vertex v, size_t row)
{
    const horo_arcs *arcs = &state->core->arcs;
    size_t count = 0;
    for (size_t arc = state->core->later[v]; arc < arcs->first[v + 1]; arc++) {
        const size_t column = (size_t)state->column[arcs->target[arc]];
        if (column == 0)
            continue;
        count++;
        flip(row_of(state, row), column - 1);
        if (row < state->columns)
            flip(row_of(state, column - 1), row);
    }
    return count;
}

/* Returns false as soon as an earlier neighbour has every column: no clique here is maximal. */
static bool fill_rows(const search *state, const horo_vertex *earlier, size_t earlier_count)
{
    for (size_t i = 0; i < earlier_count; i++)
        if (fill_row(state, earlier[i], state->columns + i) == state->columns)
            return false;
    for (size_t column = 0; column < state->columns; column++)
        fill_row(state, state->later[column], column);
    return true;
}

typedef struct {
    const word *row;
    size_t shared;
} pivot;

static void offer_pivot(const search *state, const level *here, size_t row, pivot *best)
{
    const size_t shared = count_shared(here->candidates, row_of(state, row), state->words);
    if (!best->row || shared > best->shared)
        *best = (pivot){row_of(state, row), shared};
}

/* The row with the most candidates; NULL if nothing is adjacent to the whole clique. */
static const word *choose_pivot(const search *state, const level *here)
{
    pivot best = {NULL, 0};
    for (size_t i = 0; i < here->earlier_count; i++)
        offer_pivot(state, here, state->columns + (size_t)state->earlier[i], &best);
    for (size_t i = 0; i < state->words; i++)
        for (word bits = here->candidates[i] | here->tried[i]; bits; bits &= bits - 1)
            offer_pivot(state, here, 64 * i + (size_t)__builtin_ctzll(bits), &best);
    return best.row;
}

/* Lists the clique if it is maximal, and otherwise chooses the branches that can lead to one. */
static horo_status enter(const search *state, size_t depth)
{
    const level *here = &state->levels[depth];
    memset(here->branches, 0, state->words * sizeof(word));
    if (depth + 1 + count_shared(here->candidates, here->candidates, state->words) < state->k)
        return HORO_OK;
    const word *skipped = choose_pivot(state, here);
    if (!skipped)
        return horo_listing_add(state->cliques, state->clique, depth + 1);
    for (size_t i = 0; i < state->words; i++)
        here->branches[i] = here->candidates[i] & ~skipped[i];
    return HORO_OK;
}

/* Takes the next branch into the clique and fills the level below. Returns whether there is one. */
static bool descend(const search *state, size_t depth)
{
    level *here = &state->levels[depth], *below = here + 1;
    size_t first = 0;
    while (first < state->words && here->branches[first] == 0)
        first++;
    if (first == state->words)
        return false;
    const size_t column = 64 * first + (size_t)__builtin_ctzll(here->branches[first]);
    for (size_t i = 0; i < state->words; i++) {
        below->candidates[i] = here->candidates[i] & row_of(state, column)[i];
        below->tried[i] = here->tried[i] & row_of(state, column)[i];
    }
    below->earlier_count = 0;
    for (size_t i = 0; i < here->earlier_count; i++) {
        const int32_t earlier = state->earlier[i];
        if (row_of(state, state->columns + (size_t)earlier)[first] >> column % 64 & 1) {
            state->earlier[i] = state->earlier[below->earlier_count];
            state->earlier[below->earlier_count++] = earlier;
        }
    }
    flip(here->branches, column);
    flip(here->candidates, column);
    flip(here->tried, column);
    state->clique[depth + 1] = state->core->original[state->later[column]];
    return true;
}

static horo_status search_matrix(search *state, size_t earlier_count, double done, horo_run *run)
{
    level *top = state->levels;
    memset(top->candidates, 0, state->words * sizeof(word));
    memset(top->tried, 0, state->words * sizeof(word));
    for (size_t column = 0; column < state->columns; column++)
        flip(top->candidates, column);
    top->earlier_count = earlier_count;
    horo_identity(state->earlier, earlier_count);
    HORO_TRY(enter(state, 0));
    for (size_t size = 1; size > 0 && !state->cliques->overflowed;) {
        if (++state->steps % 1024 == 0)
            HORO_TRY(horo_progress(run, task, done));
        if (descend(state, size - 1))
            HORO_TRY(enter(state, size++));
        else
            size--;
    }
    return HORO_OK;
}

static horo_status search_from(search *state, horo_vertex root, horo_run *run)
{
    const horo_arcs *arcs = &state->core->arcs;
    const size_t degree = horo_arc_count(arcs, root);
    state->later = arcs->target + state->core->later[root];
    state->columns = arcs->first[root + 1] - state->core->later[root];
    state->words = state->columns / 64 + 1;
    if (state->columns + 1 < state->k)
        return HORO_OK;
    state->rows = horo_grow(state->arena, state->rows, degree * state->words, sizeof(word));
    if (!state->rows)
        return HORO_NO_MEMORY;
    memset(state->rows, 0, degree * state->words * sizeof(word));
    for (size_t column = 0; column < state->columns; column++)
        state->column[state->later[column]] = (int32_t)column + 1;
    const bool promising =
        fill_rows(state, arcs->target + arcs->first[root], degree - state->columns);
    for (size_t column = 0; column < state->columns; column++)
        state->column[state->later[column]] = 0;
    state->clique[0] = state->core->original[root];
    const double done = (double)root / arcs->vertex_count;
    HORO_TRY(horo_progress(run, task, done));
    return promising ? search_matrix(state, degree - state->columns, done, run) : HORO_OK;
}

horo_status horo_list_cliques(const horo_ordered_core *core, size_t k, horo_run *run,
                              horo_listing *cliques)
{
    const size_t n = (size_t)core->arcs.vertex_count;
    const size_t depths = core->degeneracy + 1, words = core->degeneracy / 64 + 1;
    horo_arena scratch HORO_SCOPED = {0};
    search state = {core,
                    k,
                    .cliques = cliques,
                    .arena = &scratch,
                    .column = horo_take(&scratch, n, sizeof(int32_t)),
                    .earlier = horo_take(&scratch, n, sizeof(int32_t)),
                    .levels = horo_take(&scratch, depths, sizeof(level)),
                    .clique = horo_take(&scratch, depths, sizeof(horo_vertex))};
    word *bits = horo_take(&scratch, 3 * depths * words, sizeof *bits);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t depth = 0; depth < depths; depth++, bits += 3 * words)
        state.levels[depth] = (level){bits, bits + words, bits + 2 * words, 0};
    for (horo_vertex root = 0; root < core->arcs.vertex_count && !cliques->overflowed; root++)
        HORO_TRY(search_from(&state, root, run));
    return HORO_OK;
}
