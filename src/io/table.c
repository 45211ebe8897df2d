#include "io/table.h"

#include "io/words.h"

#include <inttypes.h>

enum {
    SAMPLE_ROWS = 100
};

/* Blanks separate only if they give the first rows one width; otherwise there is a single column.
 */
static bool is_spaced_evenly(const horo_rows *rows)
{
    horo_preview preview = horo_preview_of(rows);
    if (!horo_preview_next(&preview))
        return true;
    const size_t header = preview.rows.count;
    size_t seen = 0, fitting = 0;
    for (; seen < SAMPLE_ROWS && horo_preview_next(&preview); seen++)
        fitting += preview.rows.count == header || preview.rows.count == header + 1;
    return header > 1 && 2 * fitting >= seen;
}

/* NumPy writes its header as a comment, and a column may be headed # or %. */
static horo_status is_header_comment(horo_rows *rows, horo_span *line, bool *is_header)
{
    *is_header = false;
    const horo_span whole = horo_span_trim(*line);
    const bool is_heading =
        whole.length > 1 && rows->separator != ' ' && whole.bytes[1] == rows->separator;
    *line = is_heading ? whole : horo_span_trim(horo_span_slice(whole, 1, whole.length));
    if (horo_rows_split_exactly(rows, *line) != HORO_OK || rows->count < 2)
        return HORO_OK;
    horo_preview preview = horo_preview_of(rows);
    *is_header = horo_preview_next(&preview) && preview.lines == 1 &&
                 preview.rows.count == rows->count &&
                 (is_heading || (horo_has_only_words(rows) && !horo_has_only_words(&preview.rows)));
    return rows->text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_status read_first_row(horo_rows *rows, bool has_header)
{
    for (bool found = false; !found;) {
        horo_span line;
        HORO_TRY(horo_rows_line(rows, &line));
        rows->count = 0;
        if (!line.bytes)
            break;
        if (!horo_is_comment(line)) {
            HORO_TRY(horo_rows_split_exactly(rows, line));
            found = rows->count > 0;
        } else if (has_header) {
            HORO_TRY(is_header_comment(rows, &line, &found));
        }
    }
    return HORO_OK;
}

horo_status horo_table_start(horo_table *table, horo_text *text, char separator, bool has_header)
{
    horo_rows *rows = &table->rows;
    HORO_TRY(horo_rows_start(rows, text, separator));
    rows->keep_empty = true;
    if (has_header)
        HORO_TRY(horo_skip_title(rows, true));
    if (!separator && rows->separator == ' ' && !is_spaced_evenly(rows))
        rows->separator = ',';
    HORO_TRY(read_first_row(rows, has_header));
    if (has_header && rows->count > 0 && horo_lacks_first_heading(rows))
        HORO_TRY(horo_add_first_heading(rows));
    table->width = has_header ? rows->count : HORO_MAX_COLUMNS;
    table->header_line = rows->line;
    return horo_rows_take_header(rows, &table->names);
}

static bool is_remark(horo_table *table, horo_span line)
{
    horo_span rest = line;
    if (!horo_is_comment(line) || horo_cut_word(&rest).length > 1 || !horo_span_starts(rest, " "))
        return false;
    return table->width == 1 || table->rows.separator == ' ' ||
           horo_rows_split_exactly(&table->rows, line) != HORO_OK ||
           table->rows.count < table->width;
}

horo_status horo_table_next(horo_table *table)
{
    horo_rows *rows = &table->rows;
    for (rows->count = 0; rows->count == 0;) {
        horo_span line;
        HORO_TRY(horo_rows_line(rows, &line));
        if (!line.bytes)
            return HORO_OK;
        if (is_remark(table, line))
            rows->count = 0;
        else
            HORO_TRY(horo_rows_split_exactly(rows, line));
    }
    if (rows->count > table->width)
        return horo_text_fail_at(
            rows->text, rows->line,
            "the row has %zu fields but the header on line %" PRId64 " has %zu; "
            "put text that holds the separator in quotes, and head every column",
            rows->count, table->header_line, table->width);
    return HORO_OK;
}
