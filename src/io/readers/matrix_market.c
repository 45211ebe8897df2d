/* Matrix Market (Boisvert, Pozo and Remington, The Matrix Market Exchange Formats). Each stored
 * entry is an edge. A matrix that is not square joins its rows to its columns.
 */
#include "core/limits.h"
#include "io/readers/readers.h"
#include "io/words.h"

typedef struct {
    horo_draft *draft;
    horo_text *text;
    bool is_dense, has_values, is_complex, is_triangle, is_skew;
    int64_t rows, columns, entries;
    int64_t row, column; /* of the entry last read */
} reader;

static horo_status cut_choice(horo_text *text, horo_span *rest, const char *const *choices,
                              const char *wanted, horo_span *word)
{
    *word = horo_cut_word(rest);
    if (!horo_span_is_one_of(*word, choices))
        return horo_text_fail(text, "the banner of Matrix Market needs %s, not '%.*s'", wanted,
                              HORO_SHOW(*word));
    return HORO_OK;
}

static horo_status read_banner(reader *state)
{
    static const char *const marks[] = {"%%MatrixMarket", "%MatrixMarket", NULL},
                             *const objects[] = {"matrix", NULL};
    static const char *const layouts[] = {"coordinate", "array", NULL};
    static const char *const fields[] = {"real",    "double",  "integer", "unsigned-integer",
                                         "pattern", "complex", NULL};
    static const char *const symmetries[] = {"general", "symmetric", "skew-symmetric", "hermitian",
                                             NULL};
    horo_text *text = state->text;
    horo_span line, word;
    do {
        HORO_TRY(horo_text_line(text, &line));
        if (!line.bytes)
            return horo_text_fail_at(text, 0, "the file is empty");
    } while (horo_span_trim(line).length == 0);
    HORO_TRY(cut_choice(text, &line, marks, marks[0], &word));
    HORO_TRY(cut_choice(text, &line, objects, "matrix", &word));
    HORO_TRY(cut_choice(text, &line, layouts, "coordinate or array", &word));
    state->is_dense = horo_span_is(word, "array");
    HORO_TRY(cut_choice(text, &line, fields, "real, integer, pattern or complex", &word));
    state->has_values = state->is_dense || !horo_span_is(word, "pattern");
    state->is_complex = horo_span_is(word, "complex");
    if (state->is_complex && state->draft->options->weighted != HORO_NO)
        return horo_text_fail(
            text, "complex entries cannot be weights; weight = false reads where they are");
    HORO_TRY(cut_choice(text, &line, symmetries, "general, symmetric, skew-symmetric or hermitian",
                        &word));
    state->is_triangle = !horo_span_is(word, "general");
    state->is_skew = horo_span_is(word, "skew-symmetric");
    return HORO_OK;
}

static horo_status read_size(reader *state)
{
    horo_text *text = state->text;
    horo_span line;
    HORO_TRY(horo_next_content(text, &line));
    if (!line.bytes)
        return horo_text_fail(text,
                              "the file ends before the size of the matrix; is it cut short?");
    HORO_TRY(
        horo_cut_integer(text, &line, "the number of rows", 0, HORO_MAX_VERTICES, &state->rows));
    HORO_TRY(horo_cut_integer(text, &line, "the number of columns", 0, HORO_MAX_VERTICES,
                              &state->columns));
    const int64_t rows = state->rows;
    state->entries =
        state->is_triangle ? rows * (rows + (state->is_skew ? -1 : 1)) / 2 : rows * state->columns;
    if (!state->is_dense)
        HORO_TRY(horo_cut_integer(text, &line, "the number of entries", 0, HORO_MAX_EDGES,
                                  &state->entries));
    HORO_TRY(horo_expect_end(text, line, "the size of the matrix"));
    if (rows == state->columns)
        return horo_draft_reserve(state->draft, rows);
    if (state->is_triangle)
        return horo_text_fail(text, "a symmetric matrix must be square");
    HORO_TRY(horo_draft_reserve(state->draft, rows + state->columns));
    return horo_draft_split_modes(state->draft, (horo_vertex)rows, true);
}

/* A dense matrix goes by columns, each from the diagonal down if only a triangle is stored. */
static horo_status find_place(reader *state, horo_span *line)
{
    if (!state->is_dense) {
        HORO_TRY(horo_cut_integer(state->text, line, "the row", 1, state->rows, &state->row));
        return horo_cut_integer(state->text, line, "the column", 1, state->columns, &state->column);
    }
    if (state->column == 0 || ++state->row > state->rows) {
        state->column++;
        state->row = state->is_triangle ? state->column + state->is_skew : 1;
    }
    return HORO_OK;
}

static horo_status add_entry(const reader *state, int64_t row, int64_t column, double value)
{
    HORO_TRY(horo_draft_join(state->draft, row,
                             column + (state->rows == state->columns ? 0 : state->rows)));
    if (!state->has_values || (state->is_dense && value == 1))
        return HORO_OK;
    return horo_draft_weigh(state->draft, value, state->text->line_number);
}

static horo_status read_entry(reader *state, horo_span line)
{
    double value = 1, imaginary = 0;
    HORO_TRY(find_place(state, &line));
    if (state->has_values)
        HORO_TRY(horo_cut_number(state->text, &line, "the entry's value", &value));
    if (state->is_complex)
        HORO_TRY(horo_cut_number(state->text, &line, "the imaginary part", &imaginary));
    HORO_TRY(horo_expect_end(state->text, line,
                             state->has_values ? "the entry's value" : "the column of a pattern"));
    if (state->is_dense && value == 0 && imaginary == 0)
        return HORO_OK;
    HORO_TRY(add_entry(state, state->row, state->column, value));
    return state->is_skew ? add_entry(state, state->column, state->row, -value) : HORO_OK;
}

horo_status horo_read_matrix_market(horo_draft *draft)
{
    reader state = {draft, .text = draft->text};
    HORO_TRY(horo_draft_expect_one_weight(draft));
    HORO_TRY(read_banner(&state));
    HORO_TRY(read_size(&state));
    draft->directed =
        state.rows == state.columns && (!state.is_triangle || state.is_skew) ? HORO_YES : HORO_NO;
    draft->graph.weighted =
        state.has_values && !state.is_dense && draft->options->weighted != HORO_NO;
    for (int64_t found = 0;; found++) {
        horo_span line;
        HORO_TRY(horo_next_content(state.text, &line));
        if (!line.bytes)
            return horo_expect_count(state.text, "entries", state.entries, found);
        if (found == state.entries)
            return horo_text_fail(state.text,
                                  "the file declares %lld entries, and here is one more",
                                  (long long)found);
        HORO_TRY(read_entry(&state, line));
    }
}
