#include "io/headings.h"

#include "core/number.h"

enum {
    MOST_TITLE_ROWS = 10,
    SAMPLE_ROWS = 20
};

static const char *const source_names[] = {
    "source", "src",    "from",       "fromnodeid", "fromid",  "sourceid", "node1",  "id1",
    "tail",   "origin", "sourcenode", "fromnode",   "vertex1", "nodea",    "sender", NULL};
static const char *const target_names[] = {
    "target", "trg",      "tgt",   "dst",      "dest",      "to",          "tonodeid",
    "toid",   "targetid", "node2", "id2",      "head",      "destination", "targetnode",
    "tonode", "vertex2",  "nodeb", "receiver", "recipient", NULL};

static bool is_heading(horo_span field, const char *name)
{
    for (size_t i = 0; i < field.length; i++) {
        const char letter[] = {*name, '\0'};
        if (*name && horo_span_is(horo_span_slice(field, i, i + 1), letter))
            name++;
        else if (i == 0 || !strchr(" _-.", field.bytes[i]))
            return false;
    }
    return *name == '\0';
}

size_t horo_find_heading(const horo_rows *rows, const char *const *names)
{
    for (; *names; names++)
        for (size_t column = 0; column < rows->count; column++)
            if (is_heading(rows->field[column], *names))
                return column;
    return HORO_NO_COLUMN;
}

size_t horo_find_source_heading(const horo_rows *rows)
{
    return horo_find_heading(rows, source_names);
}

size_t horo_find_target_heading(const horo_rows *rows)
{
    return horo_find_heading(rows, target_names);
}

bool horo_has_number(const horo_rows *rows, size_t column)
{
    return column < rows->count && horo_looks_like_number(rows->field[column]);
}

bool horo_has_only_words(const horo_rows *rows)
{
    for (size_t column = 0; column < rows->count; column++)
        if (horo_has_number(rows, column))
            return false;
    return true;
}

/* What tells a title from a header. */
typedef struct {
    size_t count;
    int64_t line;
    bool names_ends, only_words, only_numbers, has_corner, after_blank;
} outline;

static outline outline_of(const horo_preview *preview)
{
    const horo_rows *rows = &preview->rows;
    outline row = {rows->count,
                   preview->lines,
                   .only_words = horo_has_only_words(rows),
                   .only_numbers = true,
                   .has_corner = rows->field[0].length == 0,
                   .after_blank = preview->after_blank};
    row.names_ends = row.only_words && horo_find_source_heading(rows) != HORO_NO_COLUMN &&
                     horo_find_target_heading(rows) != HORO_NO_COLUMN;
    for (size_t column = 0; column < rows->count; column++)
        row.only_numbers &= horo_has_number(rows, column);
    return row;
}

/* Whether row `header` of `count` is one, and those before it are a title. */
static bool ends_title(const outline *row, size_t header, size_t count, char separator,
                       bool expected)
{
    const outline *head = &row[header], *next = header + 1 < count ? head + 1 : NULL;
    bool all_single = true, all_narrower = true, all_differ = true;
    for (size_t i = 0; i < header; i++) {
        all_single &= row[i].count == 1;
        all_narrower &= row[i].count < head->count;
        all_differ &= row[i].count != head->count;
    }
    if (head->names_ends)
        return all_differ || head->after_blank;
    if (head->count < 2)
        return false;
    if (all_single && separator != ' ' &&
        (expected || (head->has_corner && head->count > 2 && next && !next->only_words)))
        return true;
    return head->only_words && next && !next->only_words && next->count >= head->count &&
           (separator == ' ' ? all_differ && next->only_numbers : all_narrower);
}

horo_status horo_skip_title(horo_rows *rows, bool expected)
{
    outline row[MOST_TITLE_ROWS + 2];
    size_t count = 0, header = 0;
    horo_preview preview = horo_preview_of(rows);
    preview.rows.keep_empty = true;
    while (count < MOST_TITLE_ROWS + 2 && horo_preview_next(&preview))
        row[count++] = outline_of(&preview);
    for (size_t i = 1; i < count && header == 0; i++) {
        if (row[i - 1].names_ends || (row[i - 1].only_numbers && row[i - 1].count > 1))
            break;
        header = ends_title(row, i, count, rows->separator, expected) ? i : 0;
    }
    if (header == 0)
        return rows->text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
    const int64_t start = rows->text->line_number;
    for (horo_span line; rows->text->line_number < start + row[header - 1].line;)
        HORO_TRY(horo_text_line(rows->text, &line));
    horo_text_notify_at(rows->text, start + row[header].line,
                        "this is read as the header, and the text above it as a title");
    return HORO_OK;
}

horo_status horo_check_headings(const horo_rows *rows)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strings seen = {0};
    for (size_t column = 0; column < rows->count; column++) {
        const int32_t before = seen.count;
        if (horo_strings_add(&seen, &scratch, rows->field[column]) < 0)
            return HORO_NO_MEMORY;
        if (seen.count == before && rows->field[column].length > 0)
            return horo_text_fail(rows->text, "two columns are headed '%.*s'; rename one",
                                  HORO_SHOW(rows->field[column]));
    }
    return HORO_OK;
}

static bool is_row_number(horo_span field, int32_t rows_above)
{
    double number = 0;
    return horo_parse_number(field, '.', &number) && number == rows_above + 1;
}

bool horo_lacks_first_heading(const horo_rows *rows)
{
    horo_preview preview = horo_preview_of(rows);
    preview.rows.keep_empty = true;
    horo_arena scratch HORO_SCOPED = {0};
    horo_strings row_names = {0};
    int32_t seen = 0;
    for (; seen < SAMPLE_ROWS && horo_preview_next(&preview); seen++) {
        const horo_rows *next = &preview.rows;
        /* A stray separator or a decimal comma also makes a row longer, so R's habits must show. */
        const bool is_row_name = next->is_quoted[0] || is_row_number(next->field[0], seen);
        if (next->count != rows->count + 1 || !is_row_name ||
            horo_strings_add(&row_names, &scratch, next->field[0]) != seen)
            return false;
    }
    return seen > 0;
}

horo_status horo_add_first_heading(horo_rows *rows)
{
    horo_text_notify(rows->text,
                     "the header is one field short, so the rows are read as starting with "
                     "R's row names; if they do not, head every column");
    return horo_rows_add_corner(rows);
}
