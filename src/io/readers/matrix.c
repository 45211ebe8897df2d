/* A matrix in a table. Its rows and columns are the same vertices, or those of two modes. Until
 * that is known, each cell's edge runs from its row's number to its column's.
 */
#include "core/number.h"
#include "io/readers/matrix_shape.h"
#include "io/words.h"

#include <stdio.h>

typedef struct {
    horo_draft *draft;
    horo_text *text;
    horo_rows *rows;
    horo_matrix_shape shape;
    horo_strings row_names, column_names;
    horo_vertex row_count, column_count;
    bool started, has_cell_above, has_cell_below; /* the diagonal; a 0 counts */
} reader;

static horo_status add_name(const reader *state, horo_strings *names, horo_span name,
                            const char *what)
{
    const int32_t count = names->count;
    if (horo_strings_add(names, &state->text->arena, name) < 0)
        return HORO_NO_MEMORY;
    if (name.length == 0)
        return horo_text_fail(state->text, "%s %d of the matrix has no name", what, count + 1);
    if (names->count == count)
        return horo_text_fail(state->text, "the matrix has two %ss called '%.*s'", what,
                              HORO_SHOW(name));
    return HORO_OK;
}

static horo_status read_header(reader *state)
{
    for (size_t column = state->shape.has_corner; column < state->rows->count; column++)
        HORO_TRY(add_name(state, &state->column_names, state->rows->field[column], "column"));
    state->column_count = state->column_names.count;
    return HORO_OK;
}

static horo_status read_cell(reader *state, horo_vertex column, horo_span cell)
{
    double value = 0;
    if (horo_is_blank_cell(cell))
        return HORO_OK;
    if (!horo_parse_number(cell, horo_span_has_any(cell, ",") ? ',' : '.', &value))
        return horo_text_fail(state->text,
                              "'%.*s' in column %d of the matrix is not a finite number",
                              HORO_SHOW(cell), column + 1);
    HORO_TRY(horo_rows_note_decimal_point(state->rows, cell));
    state->has_cell_above |= column > state->row_count;
    state->has_cell_below |= column < state->row_count;
    if (value == 0)
        return HORO_OK;
    HORO_TRY(horo_draft_join(state->draft, state->row_count + 1, column + 1));
    return value == 1 ? HORO_OK : horo_draft_weigh(state->draft, value, state->rows->line);
}

static horo_status read_row(reader *state, horo_span line)
{
    const horo_rows *rows = state->rows;
    const size_t first = state->shape.has_row_names;
    const horo_vertex cells = (horo_vertex)(rows->count - first);
    if (!state->shape.has_header && state->row_count == 0)
        state->column_count = cells;
    /* Empty cells at the end show only in their separators. */
    const bool is_short = cells < state->column_count && state->has_cell_above &&
                          line.bytes[line.length - 1] != rows->separator;
    if (cells > state->column_count || is_short)
        return horo_text_fail(state->text, "the row has %d cells, but the matrix has %d columns",
                              cells, state->column_count);
    if (first)
        HORO_TRY(add_name(state, &state->row_names, rows->field[0], "row"));
    for (horo_vertex column = 0; column < cells; column++)
        HORO_TRY(read_cell(state, column, rows->field[first + (size_t)column]));
    state->row_count++;
    return HORO_OK;
}

static horo_status add_vertices(const reader *state, const horo_strings *names)
{
    for (int32_t i = 0, vertex = 0; i < names->count; i++)
        HORO_TRY(horo_graph_add_named(&state->draft->graph, horo_strings_get(names, i),
                                      state->text->run, &vertex));
    return HORO_OK;
}

/* The names of the vertices if row i and column i are the same one; otherwise NULL. */
static const horo_strings *aligned_names(const reader *state)
{
    const horo_strings *rows = &state->row_names, *columns = &state->column_names;
    if (state->row_count != state->column_count)
        return NULL;
    if (rows->count == 0 || columns->count == 0)
        return rows->count > 0 ? rows : columns;
    const int64_t base = horo_natural_value(horo_strings_get(rows, 0));
    bool alike = true, numbered = base == 0 || base == 1;
    for (int32_t i = 0; i < rows->count; i++) {
        const int32_t exact = horo_strings_find(columns, horo_strings_get(rows, i));
        alike &= exact == i || (exact < 0 && horo_names_same_vertex(horo_strings_get(rows, i),
                                                                    horo_strings_get(columns, i)));
        numbered &= horo_natural_value(horo_strings_get(rows, i)) == base + i && exact < 0;
    }
    return alike ? rows : numbered ? columns : NULL;
}

/* The rows and columns have the same names in another order, or none in common. */
static horo_status match_names(const reader *state, bool *has_two_modes)
{
    horo_graph *graph = &state->draft->graph;
    if (state->row_names.count == 0 || state->column_names.count == 0)
        return horo_text_fail(
            state->text,
            "the matrix has %d rows and %d columns; if it is not cut short, name them both",
            state->row_count, state->column_count);
    HORO_TRY(add_vertices(state, &state->row_names));
    HORO_TRY(add_vertices(state, &state->column_names));
    const horo_vertex shared = state->row_count + state->column_count - graph->vertex_count;
    *has_two_modes = shared == 0;
    if (shared > 0 && shared < graph->vertex_count) {
        horo_vertex odd = graph->vertex_count - 1;
        while (horo_strings_find(&state->row_names, horo_strings_get(&graph->names, odd)) >= 0 &&
               horo_strings_find(&state->column_names, horo_strings_get(&graph->names, odd)) >= 0)
            odd--;
        return horo_text_fail(state->text,
                              "the matrix has no %s for '%.*s'; its rows and columns must share "
                              "all their names, or none",
                              odd < state->row_count ? "column" : "row",
                              HORO_SHOW(horo_strings_get(&graph->names, odd)));
    }
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        graph->head[edge] = horo_strings_find(
            &graph->names, horo_strings_get(&state->column_names, graph->head[edge]));
    return *has_two_modes ? horo_draft_split_modes(state->draft, state->row_count, false) : HORO_OK;
}

static horo_status keep_upper_triangle(horo_graph *graph)
{
    horo_arena scratch HORO_SCOPED = {0};
    bool *is_below = horo_take(&scratch, (size_t)graph->edge_count, sizeof *is_below);
    if (!is_below)
        return HORO_NO_MEMORY;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        is_below[edge] = graph->tail[edge] > graph->head[edge];
    horo_graph_drop_edges(graph, is_below);
    return HORO_OK;
}

/* A matrix is undirected if it is symmetric, or if one triangle is left blank. */
static horo_status find_direction(const reader *state, bool is_aligned)
{
    horo_draft *draft = state->draft;
    bool is_symmetric = false, has_only_loops = true;
    HORO_TRY(horo_is_mirrored(&draft->graph, draft->graph.weight, state->text->run, &is_symmetric));
    for (horo_edge edge = 0; edge < draft->graph.edge_count; edge++)
        has_only_loops &= draft->graph.tail[edge] == draft->graph.head[edge];
    if (is_symmetric && draft->options->directed != HORO_YES)
        HORO_TRY(keep_upper_triangle(&draft->graph));
    const bool is_triangle = is_aligned && !(state->has_cell_above && state->has_cell_below);
    draft->directed = is_symmetric || is_triangle || has_only_loops ? HORO_NO : HORO_YES;
    return HORO_OK;
}

static horo_status place_vertices(const reader *state)
{
    const horo_strings *names = aligned_names(state);
    bool has_two_modes = false;
    HORO_TRY(names ? add_vertices(state, names) : match_names(state, &has_two_modes));
    /* Stored names let a table of nodes add to them. */
    for (horo_vertex v = state->draft->graph.vertex_count, added = 0; v < state->row_count; v++) {
        char digits[16];
        snprintf(digits, sizeof digits, "%d", v + 1);
        HORO_TRY(horo_graph_add_named(&state->draft->graph, horo_span_of(digits), state->text->run,
                                      &added));
    }
    if (state->draft->options->format != HORO_FORMAT_MATRIX && !state->shape.is_certain)
        horo_text_notify_at(
            state->text, 0, "read as %s; format = \"edgelist\" reads each row as an edge",
            has_two_modes ? "a matrix that joins its rows to its columns" : "an adjacency matrix");
    return has_two_modes ? HORO_OK : find_direction(state, names != NULL);
}

horo_status horo_read_matrix(horo_draft *draft, horo_rows *rows)
{
    reader state = {draft, draft->text, rows,
                    .shape = horo_find_matrix_shape(rows, draft->options->header)};
    HORO_TRY(horo_draft_expect_one_weight(draft));
    draft->as_stored = false;
    rows->keep_empty = true;
    for (;;) {
        horo_span line;
        HORO_TRY(horo_rows_line(rows, &line));
        if (!line.bytes)
            return place_vertices(&state);
        if (horo_rows_skips(rows, line))
            continue;
        HORO_TRY(horo_rows_split_exactly(rows, line));
        if (rows->count == 0)
            continue;
        HORO_TRY(state.shape.has_header && !state.started ? read_header(&state)
                                                          : read_row(&state, line));
        state.started = true;
    }
}
