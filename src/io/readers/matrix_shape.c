#include "io/readers/matrix_shape.h"

#include "core/number.h"
#include "io/headings.h"
#include "io/lookalikes.h"

enum {
    SAMPLE_ROWS = 100,
    WIDEST_EDGE = 4 /* two ends, a weight and a time */
};

/* What the rows under the first have in common. Arrays go by how far the cells are shifted. */
typedef struct {
    size_t rows, width;
    bool is_whole;
    bool has_cells, is_binary; /* in every field but the first */
    bool starts_with_numbers, starts_with_bits, starts_with_words;
    bool repeats_header[2]; /* row i starts with field i of the first row, or field i + 1 */
    bool zero_diagonal[2];  /* field i of row i is 0, or field i + 1 */
} body;

bool horo_is_blank_cell(horo_span cell)
{
    static const char *const words[] = {"", "NA", "NaN", "-", NULL};
    return horo_span_is_one_of(cell, words);
}

bool horo_names_same_vertex(horo_span row, horo_span column)
{
    if (horo_look_alike(row, column))
        return true;
    if (column.length == row.length + 1 && column.bytes[0] == 'X')
        column = horo_span_slice(column, 1, column.length);
    bool same = row.length == column.length;
    for (size_t i = 0; same && i < row.length; i++)
        same = row.bytes[i] == column.bytes[i] || column.bytes[i] == '.';
    return same;
}

static bool equals(horo_span cell, double wanted)
{
    double value = 0;
    return (horo_parse_number(cell, '.', &value) || horo_parse_number(cell, ',', &value)) &&
           value == wanted;
}

static bool is_zero(horo_span cell)
{
    return horo_is_blank_cell(cell) || equals(cell, 0);
}

static bool is_bit(horo_span cell)
{
    return is_zero(cell) || equals(cell, 1);
}

static void add_row(body *found, const horo_rows *first, const horo_rows *row)
{
    const horo_span start = row->field[0];
    const size_t index = found->rows++;
    found->width = row->count > found->width ? row->count : found->width;
    for (size_t column = 1; column < row->count && found->has_cells; column++) {
        found->has_cells = horo_has_number(row, column) || horo_is_blank_cell(row->field[column]);
        found->is_binary = found->is_binary && is_bit(row->field[column]);
    }
    found->starts_with_numbers &= horo_has_number(row, 0) || horo_is_blank_cell(start);
    found->starts_with_bits &= is_bit(start);
    found->starts_with_words &= !horo_has_number(row, 0);
    for (size_t shift = 0; shift < 2; shift++) {
        found->repeats_header[shift] &=
            start.length > 0 &&
            horo_names_same_vertex(start, horo_rows_field(first, index + shift));
        found->zero_diagonal[shift] &= is_zero(horo_rows_field(row, index + shift));
    }
}

static body survey(const horo_preview *top)
{
    body found = {0, 0, false, true, true, true, true, true, {true, true}, {true, true}};
    horo_preview preview = horo_preview_of(&top->rows);
    preview.rest = top->rest;
    while (found.rows < SAMPLE_ROWS &&
           (found.has_cells || found.repeats_header[0] || found.repeats_header[1]) &&
           horo_preview_next(&preview))
        add_row(&found, &top->rows, &preview.rows);
    found.is_whole = preview.rows.count == 0 && horo_text_peeks_all(top->rows.text);
    return found;
}

static bool has_rows(const body *found, size_t wanted)
{
    return found->is_whole ? found->rows == wanted : found->rows <= wanted;
}

/* A small square of numbers may as well be a few edges, unless it has the marks of a matrix. */
static bool is_telling(size_t size, bool zero_diagonal, bool is_binary)
{
    return size > WIDEST_EDGE || (size > 2 && (zero_diagonal || is_binary));
}

static horo_matrix_shape shape_without_header(const horo_rows *first, const body *found)
{
    bool is_binary = found->is_binary && found->starts_with_bits;
    for (size_t column = 0; column < first->count; column++)
        is_binary &= is_bit(first->field[column]);
    const size_t size = first->count;
    const bool is_square =
        found->starts_with_numbers && found->width == size && has_rows(found, size - 1);
    return (horo_matrix_shape){
        .has_row_names = !found->starts_with_numbers,
        .is_likely =
            is_square &&
            is_telling(size, is_zero(first->field[0]) && found->zero_diagonal[1], is_binary),
        .is_certain = size > WIDEST_EDGE};
}

static horo_matrix_shape shape_under_header(const horo_rows *first, const body *found)
{
    const size_t count = first->count;
    const bool is_short = found->width == count + 1, has_empty_corner = first->field[0].length == 0;
    if (found->repeats_header[!is_short])
        return (horo_matrix_shape){true, true, !is_short, count + is_short > 2,
                                   has_rows(found, count - !is_short)};
    if (!is_short && !has_empty_corner && found->starts_with_numbers)
        return (horo_matrix_shape){
            true, .is_likely = has_rows(found, count) &&
                               is_telling(count, found->zero_diagonal[0],
                                          found->is_binary && found->starts_with_bits)};
    const size_t size = count - !is_short;
    const bool is_square =
        has_rows(found, size) && is_telling(size, found->zero_diagonal[1], found->is_binary);
    const bool has_two_modes = found->starts_with_words && size > 1 &&
                               (has_empty_corner || is_short || (found->is_binary && size > 2));
    return (horo_matrix_shape){true, true, !is_short, .is_likely = is_square || has_two_modes};
}

horo_matrix_shape horo_find_matrix_shape(const horo_rows *rows, horo_choice header)
{
    horo_preview top = horo_preview_of(rows);
    top.rows.keep_empty = true;
    if (!horo_preview_next(&top))
        return (horo_matrix_shape){0};
    const horo_rows *first = &top.rows;
    const body found = survey(&top);
    bool has_words = first->field[0].length == 0 && !found.starts_with_bits;
    for (size_t column = 0; column < first->count; column++)
        has_words |= !horo_has_number(first, column) && !horo_is_blank_cell(first->field[column]);
    const bool lists_rows = (found.repeats_header[0] && found.width == first->count + 1) ||
                            (found.repeats_header[1] && first->field[0].length == 0);
    const bool has_header = header == HORO_UNSTATED ? has_words || lists_rows : header == HORO_YES;
    horo_matrix_shape shape =
        has_header ? shape_under_header(first, &found) : shape_without_header(first, &found);
    const bool names_ends = horo_find_source_heading(first) != HORO_NO_COLUMN &&
                            horo_find_target_heading(first) != HORO_NO_COLUMN;
    /* Rows such as `ann 1 0` and `bo 0 1` are edges, and the first is no header. */
    const bool is_like_the_rest = has_words && first->field[0].length > 0 &&
                                  horo_has_number(first, 1) && !found.repeats_header[1];
    /* With its names on both sides, it is a matrix whatever is wrong with its cells. */
    const bool is_evident = lists_rows && found.rows > 1;
    shape.is_likely &= (found.has_cells || is_evident) && found.rows > 0 &&
                       (shape.is_certain || (!names_ends && !is_like_the_rest));
    return shape;
}

bool horo_looks_like_matrix(const horo_rows *rows, horo_choice header)
{
    return horo_find_matrix_shape(rows, header).is_likely;
}
