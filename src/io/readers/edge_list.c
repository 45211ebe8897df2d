/* Edge lists and edge tables: one edge per row. */
#include "core/number.h"
#include "io/readers/plain_rows.h"
#include "io/readers/readers.h"
#include "io/words.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    horo_text *text;
    horo_read_options options;
    horo_draft *draft;
    horo_rows *rows;
    horo_span line;
    horo_edge_columns columns;
    horo_ends ends;
    horo_plain_rows plain;
    bool started, lists_vertices, noticed_keys, noticed_header;
    int64_t row_like_comments, first_row_like_comment;
} reader;

static horo_span after(horo_span line, const char *mark)
{
    return horo_span_slice(line, strlen(mark), line.length);
}

/* `# horo edge list 1: directed, weighted` */
static horo_status read_own_mark(reader *state, horo_span line)
{
    if (!horo_span_starts(after(line, HORO_EDGE_LIST_MARK), HORO_EDGE_LIST_VERSION ": "))
        return horo_text_fail(state->text, "a newer horo wrote this file; upgrade to read it");
    line = after(line, HORO_EDGE_LIST_MARK HORO_EDGE_LIST_VERSION ": ");
    horo_draft *draft = state->draft;
    draft->as_stored = true;
    draft->directed = horo_span_starts(line, "directed") ? HORO_YES : HORO_NO;
    draft->graph.weighted =
        horo_span_ends(line, ", weighted") && state->options.weighted != HORO_NO;
    if (draft->graph.weighted)
        state->options.weighted = HORO_YES;
    state->options.header = HORO_NO;
    state->rows->separator = ' ';
    return HORO_OK;
}

static horo_status read_own_vertex(reader *state, horo_span line)
{
    HORO_TRY(horo_rows_split(state->rows, after(line, HORO_VERTEX_MARK)));
    if (state->rows->count != 1)
        return horo_text_fail(state->text, "a vertex line must hold one name");
    horo_vertex vertex = 0;
    state->lists_vertices = true;
    HORO_TRY(horo_ends_spell(&state->ends));
    return horo_graph_add_named(&state->draft->graph, state->rows->field[0], state->text->run,
                                &vertex);
}

static horo_status read_comment(reader *state, horo_span line)
{
    horo_draft *draft = state->draft;
    if (state->text->line_number == 1 && horo_span_starts(line, HORO_EDGE_LIST_MARK))
        return read_own_mark(state, line);
    if (draft->as_stored)
        return horo_span_starts(line, HORO_VERTEX_MARK) ? read_own_vertex(state, line) : HORO_OK;
    const horo_span remark = horo_span_trim(after(line, "#"));
    if (!state->started &&
        (horo_span_starts(remark, "directed graph") || horo_span_is(remark, "directed"))) {
        draft->directed = HORO_YES;
        draft->direction_is_hint = true;
    }
    if (!state->started && horo_span_starts(line, "% asym"))
        draft->directed = HORO_YES;
    const bool is_row_like = line.length > 1 && !strchr(" \t#%", line.bytes[1]) &&
                             horo_rows_split_exactly(state->rows, line) == HORO_OK &&
                             state->rows->count > 1 &&
                             (!state->started || state->rows->count == state->columns.count);
    /* One such line on top is the usual way to name the columns. */
    if (is_row_like && (state->started || state->text->line_number > 1) &&
        state->row_like_comments++ == 0)
        state->first_row_like_comment = state->text->line_number;
    return HORO_OK;
}

static horo_status read_ends(reader *state)
{
    const size_t column[] = {state->columns.source, state->columns.target};
    const horo_span names[] = {horo_rows_field(state->rows, column[0]),
                               horo_rows_field(state->rows, column[1])};
    for (size_t end = 0; end < 2; end++)
        if (names[end].length == 0)
            return horo_text_fail(state->text, "column %zu is empty, and must name a vertex",
                                  column[end] + 1);
    return horo_ends_add(&state->ends, names, 1);
}

static horo_status read_weight(reader *state, horo_span field)
{
    const char point = horo_span_has_any(field, ",") ? ',' : '.';
    double weight = 0;
    if (field.length == 0)
        return horo_text_fail(state->text,
                              "the row has no weight in %s; add one, or pass weight = false",
                              state->draft->weight_source);
    if (!horo_parse_number(field, point, &weight))
        return horo_text_fail(
            state->text,
            "the weight '%.*s' in %s is not a finite number; put names with spaces "
            "in quotes, or pass weight = false to leave the column out",
            HORO_SHOW(field), state->draft->weight_source);
    HORO_TRY(horo_rows_note_decimal_point(state->rows, field));
    return horo_draft_weigh(state->draft, weight, state->text->line_number);
}

/* The separator may have cut the dictionary anywhere, so it is taken from the line itself. */
static horo_status read_dictionary(reader *state)
{
    static const char key[] = "'weight':";
    const char *start = horo_rows_field(state->rows, 2).bytes,
               *end = state->line.bytes + state->line.length;
    if (!horo_span_starts(horo_rows_field(state->rows, 2), "{") ||
        !horo_span_ends(horo_span_trim(state->line), "}") || start < state->line.bytes ||
        start >= end)
        return horo_text_fail(state->text,
                              "expected two names and then a dictionary, as on line %" PRId64,
                              state->columns.line);
    const char *found = memmem(start, (size_t)(end - start), key, strlen(key));
    const char *first_colon = memchr(start, ':', (size_t)(end - start)),
               *last_colon = memrchr(start, ':', (size_t)(end - start));
    if (first_colon && (!found || first_colon != last_colon) && !state->noticed_keys) {
        state->noticed_keys = true;
        horo_text_notify(state->text, "of a dictionary, only 'weight' is read; GML keeps the rest");
    }
    if (!found)
        return HORO_OK;
    const char *value = found + strlen(key);
    return read_weight(state, horo_span_trim((horo_span){value, strcspn(value, ",}")}));
}

/* Gephi and Cytoscape give the direction row by row. */
static horo_status read_direction(reader *state)
{
    const horo_span field = horo_rows_field(state->rows, state->columns.direction);
    const bool is_flag = horo_span_is(state->columns.names[state->columns.direction], "directed");
    const bool directed = horo_span_is(field, is_flag ? "true" : "directed");
    if (!directed && !horo_span_is(field, is_flag ? "false" : "undirected"))
        return HORO_OK;
    return horo_draft_orient(state->draft, directed);
}

static horo_status read_attributes(const reader *state)
{
    const horo_edge_columns *columns = &state->columns;
    for (size_t column = 0; column < state->rows->count; column++)
        if (column != columns->source && column != columns->target && column != columns->weight)
            HORO_TRY(horo_draft_set_edge(state->draft, columns->names[column],
                                         horo_rows_value(state->rows, column), state->rows->line));
    return HORO_OK;
}

/* Whether the row may be longer than the first. `New York Boston` must not pass for an edge. */
static bool may_run_on(const reader *state)
{
    if (state->columns.has_dictionary)
        return true;
    return state->options.weighted == HORO_NO && !state->columns.names &&
           (state->columns.count > 2 || horo_looks_like_number(horo_rows_field(state->rows, 2)));
}

static horo_status read_edge(reader *state)
{
    const horo_edge_columns *columns = &state->columns;
    if (state->rows->count > columns->count && !may_run_on(state))
        return horo_text_fail(state->text,
                              "the row has %zu fields but line %" PRId64
                              " has %zu; put names that hold "
                              "the separator in quotes, and give every row a weight or none",
                              state->rows->count, columns->line, columns->count);
    HORO_TRY(read_ends(state));
    if (columns->weight != HORO_NO_COLUMN)
        HORO_TRY(read_weight(state, horo_rows_field(state->rows, columns->weight)));
    if (columns->has_dictionary)
        return read_dictionary(state);
    if (!columns->names)
        return HORO_OK;
    if (columns->direction != HORO_NO_COLUMN)
        HORO_TRY(read_direction(state));
    return read_attributes(state);
}

static horo_status read_first_row(reader *state)
{
    horo_edge_columns *columns = &state->columns;
    horo_draft *draft = state->draft;
    state->started = true;
    HORO_TRY(horo_find_edge_columns(state->rows, &state->options, columns));
    draft->weights_are_guess = columns->weight_is_guess;
    snprintf(draft->weight_source, sizeof draft->weight_source, "column %zu",
             columns->has_dictionary ? 3 : columns->weight + 1);
    horo_plain_rows_start(&state->plain, &state->ends, state->rows, columns);
    return columns->names ? HORO_OK : read_edge(state);
}

/* Tables that were joined end to end repeat it. */
static bool repeats_header(const reader *state)
{
    const horo_edge_columns *columns = &state->columns;
    bool same = columns->names && state->rows->count == columns->count;
    for (size_t column = 0; same && column < columns->count; column++)
        same = horo_span_equal(state->rows->field[column], columns->names[column]);
    return same;
}

static horo_status read_line(reader *state, horo_span line)
{
    if (horo_rows_skips(state->rows, line))
        return read_comment(state, horo_span_trim(line));
    state->line = line;
    HORO_TRY(horo_rows_split(state->rows, line));
    if (state->rows->count == 0)
        return HORO_OK;
    if (state->rows->count == 1)
        return horo_text_fail(state->text,
                              "'%.*s' is a single field, and an edge needs two vertices; "
                              "complete the row, or start it with # to skip it",
                              HORO_SHOW(state->rows->field[0]));
    if (repeats_header(state)) {
        if (!state->noticed_header)
            horo_text_notify(state->text, "the header comes again, and is skipped");
        state->noticed_header = true;
        return HORO_OK;
    }
    return state->started ? read_edge(state) : read_first_row(state);
}

static bool is_number_name(const horo_graph *graph, horo_vertex v)
{
    return horo_looks_like_number(horo_strings_get(&graph->names, v));
}

/* A header of unknown words above names passes for an edge, but one that touches no other. That
 * says little unless the other names do recur. So does a title such as `Survey 2024` above numbers.
 */
static bool is_first_row_odd(const horo_graph *graph)
{
    if (graph->edge_count < 2 || graph->head[0] != 1)
        return false;
    const bool is_word[] = {!is_number_name(graph, 0), !is_number_name(graph, 1)};
    if (!is_word[0] && !is_word[1])
        return false;
    bool others_are_numbers = true;
    for (horo_vertex v = 2; v < graph->vertex_count && others_are_numbers; v++)
        others_are_numbers = is_number_name(graph, v);
    for (horo_edge edge = 1; edge < graph->edge_count; edge++)
        if ((graph->tail[edge] <= 1 && is_word[graph->tail[edge]]) ||
            (graph->head[edge] <= 1 && is_word[graph->head[edge]]))
            return false;
    return others_are_numbers || (is_word[0] && is_word[1] && !graph->weighted &&
                                  graph->edge_count >= graph->vertex_count);
}

/* Some lists start with their numbers of vertices and edges. */
static bool may_start_with_sizes(const horo_graph *graph)
{
    return graph->edge_count > 3 &&
           horo_natural_value(horo_strings_get(&graph->names, graph->head[0])) ==
               graph->edge_count - 1 &&
           horo_natural_value(horo_strings_get(&graph->names, graph->tail[0])) >=
               graph->vertex_count - 2;
}

static void notice_doubts(const reader *state)
{
    const horo_draft *draft = state->draft;
    const horo_graph *graph = &draft->graph;
    if (state->row_like_comments > 0)
        horo_text_notify_at(state->text, state->first_row_like_comment,
                            "this line%s like an edge, but starts as a comment and is skipped; "
                            "comments = false reads it",
                            state->row_like_comments > 1 ? ", as later ones do, looks" : " looks");
    if (graph->edge_count == 0 && !draft->as_stored)
        horo_text_notify_at(state->text, 0, "the file holds no edges");
    if (state->columns.names || state->options.header != HORO_UNSTATED)
        return;
    if (may_start_with_sizes(graph))
        horo_text_notify_at(
            state->text, state->columns.line,
            "the first row may give the numbers of vertices and edges, but is read as an edge; "
            "header = true skips it");
    else if (is_first_row_odd(graph))
        horo_text_notify_at(
            state->text, state->columns.line,
            "the first row, '%.*s' and '%.*s', is read as an edge though it is unlike the others; "
            "header = true skips it",
            HORO_SHOW(horo_strings_get(&graph->names, 0)),
            HORO_SHOW(horo_strings_get(&graph->names, 1)));
}

/* A column that says the same of every edge has done its work. */
static void drop_direction_column(const reader *state)
{
    horo_draft *draft = state->draft;
    horo_attributes *attributes = &draft->graph.edge_attributes;
    if (draft->one_way != draft->graph.edge_count && draft->two_way != draft->graph.edge_count)
        return;
    const int32_t key =
        draft->graph.edge_count > 0
            ? horo_strings_find(&attributes->keys, state->columns.names[state->columns.direction])
            : -1;
    if (key >= 0)
        attributes->columns[key].count = 0;
}

horo_status horo_read_edge_list(horo_draft *draft, horo_rows *rows)
{
    reader state = {draft->text, *draft->options, draft, rows, .ends = {.draft = draft}};
    for (;;) {
        horo_span line;
        HORO_TRY(horo_read_plain_rows(&state.plain));
        HORO_TRY(horo_rows_line(rows, &line));
        if (!line.bytes)
            break;
        HORO_TRY(read_line(&state, line));
    }
    if (!state.lists_vertices)
        HORO_TRY(horo_ends_finish(&state.ends));
    notice_doubts(&state);
    drop_direction_column(&state);
    return HORO_OK;
}
