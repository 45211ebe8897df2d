/* Rows are the communities of a, and columns those of b. Each has a price of at least 0; the prices
 * of a row and a column add up to their overlap or more, and to just that if the two are matched.
 * Whatever is unmatched has price 0, which proves the matching best.
 */
#include "clustering/scores/agreement.h"
#include "graph/heap.h"

enum {
    NONE = -1
};

typedef struct {
    int64_t price, distance;
    int32_t row;        /* its partner */
    int32_t from;       /* the row that reached it */
    int32_t reached_in; /* the number, from 1, of the last search that did */
} column;

typedef struct {
    horo_sets cells;  /* by row, the columns that it overlaps */
    int32_t *overlap; /* beside cells.member */
    int64_t *row_price;
    int32_t *partner;
    column *columns;
    horo_heap heap;
    int32_t *settled; /* columns */
} matching;

/* The cheapest way yet to end a path: `row` moves to a free column, or to NONE. */
typedef struct {
    int64_t distance;
    int32_t row, column;
} path_end;

static void scan_row(matching *state, int32_t row, int64_t distance, int32_t search, path_end *end)
{
    const int64_t base = distance + state->row_price[row];
    if (base < end->distance)
        *end = (path_end){base, row, NONE};
    for (size_t i = state->cells.first[row]; i < state->cells.first[row + 1]; i++) {
        const int32_t number = state->cells.member[i];
        column *next = &state->columns[number];
        const int64_t through = base + next->price - state->overlap[i];
        const bool is_new = next->reached_in != search;
        if (through >= end->distance || (!is_new && through >= next->distance))
            continue;
        if (next->row == NONE) {
            *end = (path_end){through, row, number};
            continue;
        }
        *next = (column){next->price, through, next->row, row, search};
        horo_heap_offer(&state->heap, number, (double)through, is_new);
    }
}

static void augment(matching *state, path_end end)
{
    for (int32_t row = end.row, taken = end.column;;) {
        const int32_t released = state->partner[row];
        state->partner[row] = taken;
        if (taken != NONE)
            state->columns[taken].row = row;
        if (released == NONE)
            return;
        taken = released;
        row = state->columns[released].from;
    }
}

static void add_row(matching *state, int32_t row)
{
    for (size_t i = state->cells.first[row]; i < state->cells.first[row + 1]; i++) {
        const int64_t gain = state->overlap[i] - state->columns[state->cells.member[i]].price;
        state->row_price[row] = gain > state->row_price[row] ? gain : state->row_price[row];
    }
    path_end end = {INT64_MAX, row, NONE};
    size_t settled = 0;
    scan_row(state, row, 0, row + 1, &end);
    while (state->heap.count > 0) {
        const int32_t number = horo_heap_pop(&state->heap);
        const column nearest = state->columns[number];
        if (nearest.distance < end.distance) {
            state->settled[settled++] = number;
            scan_row(state, nearest.row, nearest.distance, row + 1, &end);
        }
    }
    state->row_price[row] -= end.distance;
    for (size_t i = 0; i < settled; i++) {
        column *passed = &state->columns[state->settled[i]];
        passed->price += end.distance - passed->distance;
        state->row_price[passed->row] -= end.distance - passed->distance;
    }
    augment(state, end);
}

static horo_status list_cells(const horo_comparison *both, matching *state)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_overlaps row = horo_overlaps_new(&scratch, both->b.count);
    horo_sets holders = {.arena = &scratch};
    HORO_TRY(horo_sets_invert(&both->b, both->vertex_count, &holders));
    for (int32_t set = 0; set < both->a.count; set++) {
        horo_count_overlaps(&row, horo_set_members(&both->a, set), horo_set_size(&both->a, set),
                            &holders);
        for (int32_t i = 0; i < row.count; i++)
            state->overlap[state->cells.member_count + (size_t)i] = row.shared[row.column[i]];
        HORO_TRY(horo_sets_add(&state->cells, row.column, (size_t)row.count));
    }
    return HORO_OK;
}

horo_status horo_match_communities(const horo_comparison *both, horo_run *run, int32_t *partner,
                                   horo_vertex *shared)
{
    const int32_t rows = both->a.count;
    const size_t columns = (size_t)both->b.count;
    horo_arena scratch HORO_SCOPED = {0};
    matching state = {.cells = {.arena = &scratch},
                      .overlap = horo_take(&scratch, both->a.member_count, sizeof(int32_t)),
                      .row_price = horo_take(&scratch, (size_t)rows, sizeof(int64_t)),
                      .partner = partner,
                      .columns = horo_take(&scratch, columns, sizeof(column)),
                      .heap = horo_heap_new(&scratch, columns),
                      .settled = horo_take(&scratch, columns, sizeof(int32_t))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(list_cells(both, &state));
    for (size_t number = 0; number < columns; number++)
        state.columns[number].row = NONE;
    for (int32_t row = 0; row < rows; row++) {
        HORO_TRY(horo_long_step(run, "matching communities", row, rows));
        partner[row] = NONE;
        add_row(&state, row);
    }
    *shared = 0;
    for (int32_t row = 0; row < rows; row++)
        for (size_t i = state.cells.first[row]; i < state.cells.first[row + 1]; i++)
            *shared += state.cells.member[i] == partner[row] ? state.overlap[i] : 0;
    return HORO_OK;
}
