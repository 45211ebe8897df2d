#include "io/readers/edge_columns.h"

#include "core/number.h"

static const char *const weight_names[] = {"weight", "weights", "w", NULL};
static const char *const cytoscape_names[] = {"sharedinteraction", NULL};
static const char *const date_names[] = {"timestamp", "date", "year", NULL};
static const char *const direction_names[] = {"type", "directed", NULL};

/* `node1 node2` is a header above `17 42`, but an edge above `node2 node3`. */
static bool is_numbered_alike(horo_span word, const horo_rows *next)
{
    const size_t stem = word.length - 1;
    return word.bytes[stem] == '1' && next->count > 0 && next->field[0].length > stem &&
           memcmp(next->field[0].bytes, word.bytes, stem) == 0;
}

static bool is_header(const horo_rows *rows, const horo_rows *next,
                      const horo_edge_columns *columns)
{
    if (rows->count > 2 && rows->field[0].length == 0)
        return true;
    if (!horo_has_only_words(rows) && rows->count < 4)
        return false;
    const bool known = columns->source != HORO_NO_COLUMN && columns->target != HORO_NO_COLUMN;
    if (known && !is_numbered_alike(rows->field[columns->source], next))
        return true;
    if (!horo_has_only_words(rows))
        return false;
    if (!(horo_has_number(next, 0) && horo_has_number(next, 1)) &&
        !(rows->count > 2 && horo_has_number(next, 2)))
        return false;
    horo_text_notify(rows->text,
                     "words above numbers, so read as a header; header = false reads an edge");
    return true;
}

/* Refuses a first row that would only pass for an edge. */
static horo_status check_not_other_table(const horo_rows *rows, const horo_edge_columns *columns)
{
    const bool has_source = columns->source != HORO_NO_COLUMN;
    const horo_span first = rows->field[0], last = rows->field[rows->count - 1];
    if (!horo_span_has_any(first, ")]") &&
        (horo_span_starts(first, "(") || horo_span_starts(first, "[")) &&
        (horo_span_ends(last, ")") || horo_span_ends(last, "]")))
        return horo_text_fail(rows->text,
                              "the row is in brackets, which would become part of the names; "
                              "remove them, or pass header = false if they belong there");
    if (!has_source && horo_find_heading(rows, cytoscape_names) != HORO_NO_COLUMN)
        return horo_text_fail(
            rows->text, "Cytoscape's table of edges has no columns for their ends; export the "
                        "network as GraphML, SIF or .cyjs");
    if (has_source != (columns->target != HORO_NO_COLUMN) && horo_span_is(rows->field[1], "weight"))
        return horo_text_fail(rows->text,
                              "the header names only one end of the edges; add the other "
                              "column, or pass header = false");
    return HORO_OK;
}

/* R and pandas put row numbers first, under an empty name. */
static bool heads_row_numbers(horo_span name)
{
    return name.length == 0 || horo_span_is(name, "id") || horo_span_is(name, "edge_id") ||
           horo_span_is(name, "index");
}

static horo_status find_stated_weight(const horo_rows *rows, const horo_read_options *options,
                                      horo_edge_columns *columns)
{
    columns->weight = options->weight_column - 1;
    for (size_t column = 0; options->weight_name && columns->names && column < rows->count;
         column++)
        if (horo_span_is(rows->field[column], options->weight_name))
            columns->weight = column;
    if (options->weight_name && columns->weight == HORO_NO_COLUMN)
        return horo_text_fail(
            rows->text,
            "no column is headed '%s'; give weight as a header's name or a column's number",
            options->weight_name);
    if (columns->weight >= rows->count || columns->weight == columns->source ||
        columns->weight == columns->target)
        return horo_text_fail(rows->text, "column %zu cannot hold the weights: it is %s",
                              columns->weight + 1,
                              columns->weight >= rows->count ? "missing" : "an end of the edges");
    return HORO_OK;
}

/* Under a header, the weights are the column so named, or the only other one if it holds numbers.
 */
static void find_headed_weight(const horo_rows *rows, const horo_rows *next,
                               horo_edge_columns *columns)
{
    columns->weight = horo_find_heading(rows, weight_names);
    if (columns->weight == columns->source || columns->weight == columns->target)
        columns->weight = HORO_NO_COLUMN;
    const size_t other = 3 - columns->source - columns->target;
    if (columns->weight != HORO_NO_COLUMN || rows->count != 3 || !horo_has_number(next, other) ||
        heads_row_numbers(rows->field[other]) || horo_find_heading(rows, date_names) == other)
        return;
    columns->weight = other;
    columns->weight_is_guess = true;
    horo_text_notify_at(rows->text, 0,
                        "column '%.*s' is read as weights; weight = false leaves it out",
                        HORO_SHOW(rows->field[other]));
}

static horo_status find_bare_weight(const horo_rows *rows, horo_edge_columns *columns)
{
    if (rows->count < 3)
        return HORO_OK;
    columns->has_dictionary = horo_span_starts(rows->field[2], "{");
    if (columns->has_dictionary)
        return HORO_OK;
    if (rows->count > 4)
        return horo_text_fail(
            rows->text,
            "a row of %zu fields without a header is not clearly an edge; if the "
            "first two are its ends, pass weight = false or weight = a column's number",
            rows->count);
    if (rows->count == 4)
        horo_text_notify_at(rows->text, 0,
                            "column 3 is read as weights and column 4 is left out; "
                            "weight = 4 or weight = false changes that");
    columns->weight = 2;
    columns->weight_is_guess = true;
    return HORO_OK;
}

static horo_status find_weight(const horo_rows *rows, const horo_rows *next,
                               const horo_read_options *options, horo_edge_columns *columns)
{
    if (options->weighted == HORO_NO)
        return HORO_OK;
    if (options->weight_name || options->weight_column > 0)
        return find_stated_weight(rows, options, columns);
    if (columns->names)
        find_headed_weight(rows, next, columns);
    else
        HORO_TRY(find_bare_weight(rows, columns));
    if (options->weighted == HORO_UNSTATED)
        return HORO_OK;
    columns->weight_is_guess = false;
    if (columns->weight == HORO_NO_COLUMN && !columns->has_dictionary)
        return horo_text_fail(rows->text,
                              "weight = true, but no column clearly holds weights; name one");
    return HORO_OK;
}

horo_status horo_find_edge_columns(horo_rows *rows, const horo_read_options *options,
                                   horo_edge_columns *columns)
{
    const bool has_row_names =
        options->header != HORO_NO && horo_has_only_words(rows) && horo_lacks_first_heading(rows);
    if (has_row_names)
        HORO_TRY(horo_add_first_heading(rows));
    *columns = (horo_edge_columns){.line = rows->line,
                                   .count = rows->count,
                                   .source = horo_find_source_heading(rows),
                                   .target = horo_find_target_heading(rows),
                                   .weight = HORO_NO_COLUMN,
                                   .direction = HORO_NO_COLUMN};
    if (options->header == HORO_UNSTATED)
        HORO_TRY(check_not_other_table(rows, columns));
    horo_preview preview = horo_preview_of(rows);
    preview.rows.keep_empty = rows->field[0].length == 0;
    horo_preview_next(&preview);
    const horo_rows *next = &preview.rows;
    const bool header = options->header == HORO_UNSTATED
                            ? has_row_names || is_header(rows, next, columns)
                            : options->header == HORO_YES;
    if (header) {
        HORO_TRY(horo_check_headings(rows));
        HORO_TRY(horo_rows_take_header(rows, &columns->names));
        columns->direction = horo_find_heading(rows, direction_names);
    }
    if (!header || columns->source == HORO_NO_COLUMN || columns->target == HORO_NO_COLUMN) {
        columns->source = header && rows->count > 2 && heads_row_numbers(rows->field[0]);
        columns->target = columns->source + 1;
        if (header && rows->count > 2)
            horo_text_notify_at(
                rows->text, 0,
                "columns '%.*s' and '%.*s' are read as the ends; to pick others, head "
                "them source and target",
                HORO_SHOW(rows->field[columns->source]), HORO_SHOW(rows->field[columns->target]));
    }
    return find_weight(rows, next, options, columns);
}
