/* Edge lists and edge tables: one edge per row. */
#include "core/number.h"
#include "io/draft.h"
#include "io/edge_columns.h"
#include "io/integer_names.h"

#include <inttypes.h>
#include <stdio.h>

typedef struct {
    horo_text *text;
    horo_read_options options;
    horo_draft *draft;
    horo_rows rows;
    horo_span line;
    horo_edge_columns columns;
    bool started, lists_vertices, noticed_keys;
    char decimal_point; /* 0 until a weight shows it */
    horo_choice row_direction;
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
    state->rows.separator = ' ';
    return HORO_OK;
}

static horo_status read_own_vertex(reader *state, horo_span line)
{
    HORO_TRY(horo_rows_split(&state->rows, after(line, HORO_VERTEX_MARK)));
    if (state->rows.count != 1)
        return horo_text_fail(state->text, "a vertex line must hold one name");
    horo_vertex vertex = 0;
    state->lists_vertices = true;
    return horo_graph_add_named(&state->draft->graph, state->rows.field[0], state->text->run,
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
    const bool says_directed =
        horo_span_starts(remark, "directed graph") || horo_span_is(remark, "directed");
    if (!state->started && (says_directed || horo_span_starts(line, "% asym"))) {
        draft->directed = HORO_YES;
        draft->direction_is_hint = says_directed;
    }
    return HORO_OK;
}

static horo_span field_at(const reader *state, size_t column)
{
    return column < state->rows.count ? state->rows.field[column] : horo_span_of("");
}

static horo_status read_end(reader *state, size_t column, horo_vertex *vertex)
{
    const horo_span name = field_at(state, column);
    if (name.length == 0)
        return horo_text_fail(state->text, "column %zu is empty, and must name a vertex",
                              column + 1);
    return horo_graph_add_named(&state->draft->graph, name, state->text->run, vertex);
}

static horo_status note_decimal_point(reader *state, horo_span field, char point)
{
    if (!horo_span_has_any(field, ".,") || state->decimal_point == point)
        return HORO_OK;
    if (state->decimal_point)
        return horo_text_fail(state->text,
                              "the weight '%.*s' has '%c' where earlier ones have '%c'; use one "
                              "decimal mark, and none between thousands",
                              HORO_SHOW(field), point, state->decimal_point);
    state->decimal_point = point;
    if (point == ',' && state->rows.separator != ';')
        horo_notify(state->text->run,
                    "%s:%" PRId64 ": the comma in '%.*s' is read as a decimal mark",
                    state->text->path, state->text->line_number, HORO_SHOW(field));
    return HORO_OK;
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
    HORO_TRY(note_decimal_point(state, field, point));
    return horo_draft_weigh(state->draft, weight, state->text->line_number);
}

/* The separator may have cut the dictionary anywhere, so it is taken from the line itself. */
static horo_status read_dictionary(reader *state)
{
    static const char key[] = "'weight':";
    const char *start = field_at(state, 2).bytes, *end = state->line.bytes + state->line.length;
    if (!horo_span_starts(field_at(state, 2), "{") ||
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
        horo_notify(state->text->run,
                    "%s:%" PRId64 ": of a dictionary, only 'weight' is read; GML keeps the rest",
                    state->text->path, state->text->line_number);
    }
    if (!found)
        return HORO_OK;
    const char *value = found + strlen(key);
    return read_weight(state, horo_span_trim((horo_span){value, strcspn(value, ",}")}));
}

/* Gephi and Cytoscape give the direction row by row. */
static horo_status read_direction(reader *state)
{
    const horo_span field = field_at(state, state->columns.direction);
    const bool is_flag = horo_span_is(state->columns.names[state->columns.direction], "directed");
    const bool directed = horo_span_is(field, is_flag ? "true" : "directed");
    if (!directed && !horo_span_is(field, is_flag ? "false" : "undirected"))
        return HORO_OK;
    const horo_choice direction = directed ? HORO_YES : HORO_NO;
    if (state->row_direction != HORO_UNSTATED && state->row_direction != direction)
        return horo_text_fail(
            state->text, "directed and undirected rows are mixed; pass directed = true or false");
    state->draft->directed = state->row_direction = direction;
    state->draft->direction_is_hint = false;
    return HORO_OK;
}

static horo_status read_attributes(const reader *state)
{
    const horo_edge_columns *columns = &state->columns;
    horo_graph *graph = &state->draft->graph;
    for (size_t column = 0; column < state->rows.count; column++)
        if (column != columns->source && column != columns->target && column != columns->weight &&
            columns->names[column].length > 0)
            HORO_TRY(horo_attribute_set(&graph->edge_attributes, &graph->arena,
                                        columns->names[column], graph->edge_count - 1,
                                        horo_bare_value(state->rows.field[column]),
                                        state->text->run));
    return HORO_OK;
}

/* Whether the row may be longer than the first. `New York Boston` must not pass for an edge. */
static bool may_run_on(const reader *state)
{
    if (state->columns.has_dictionary)
        return true;
    return state->options.weighted == HORO_NO && !state->columns.names &&
           (state->columns.count > 2 || horo_looks_like_number(field_at(state, 2)));
}

static horo_status read_edge(reader *state)
{
    const horo_edge_columns *columns = &state->columns;
    if (state->rows.count > columns->count && !may_run_on(state))
        return horo_text_fail(
            state->text,
            "the row has %zu fields but line %" PRId64 " has %zu; put names that hold "
            "the separator in quotes, give every row a weight or none, and leave out R's row.names",
            state->rows.count, columns->line, columns->count);
    horo_vertex source = 0, target = 0;
    HORO_TRY(read_end(state, columns->source, &source));
    HORO_TRY(read_end(state, columns->target, &target));
    HORO_TRY(horo_graph_add_edge(&state->draft->graph, source, target, state->text->run));
    if (columns->weight != HORO_NO_COLUMN)
        HORO_TRY(read_weight(state, field_at(state, columns->weight)));
    if (columns->has_dictionary)
        return read_dictionary(state);
    if (!columns->names)
        return HORO_OK;
    if (columns->direction != HORO_NO_COLUMN && state->options.directed == HORO_UNSTATED)
        HORO_TRY(read_direction(state));
    return read_attributes(state);
}

static horo_status read_first_row(reader *state)
{
    horo_edge_columns *columns = &state->columns;
    horo_draft *draft = state->draft;
    state->started = true;
    HORO_TRY(horo_find_edge_columns(&state->rows, &state->options, columns));
    draft->weights_are_guess = columns->weight_is_guess;
    snprintf(draft->weight_source, sizeof draft->weight_source, "column %zu",
             columns->has_dictionary ? 3 : columns->weight + 1);
    state->rows.keep_empty = columns->names != NULL;
    return columns->names ? HORO_OK : read_edge(state);
}

static horo_status read_line(reader *state, horo_span line)
{
    if (horo_is_comment(line))
        return read_comment(state, horo_span_trim(line));
    state->line = line;
    HORO_TRY(horo_rows_split(&state->rows, line));
    if (state->rows.count == 0)
        return HORO_OK;
    if (state->rows.count == 1)
        return horo_text_fail(state->text,
                              "'%.*s' is a single field, and an edge needs two vertices; "
                              "complete the row, or start it with # to skip it",
                              HORO_SHOW(state->rows.field[0]));
    return state->started ? read_edge(state) : read_first_row(state);
}

/* A header of unknown words above names passes for an edge, but one that touches no other. That
 * says little unless the other names do recur.
 */
static void notice_lone_first_row(const horo_text *text, const horo_graph *graph)
{
    if (graph->edge_count < graph->vertex_count || graph->edge_count == 0 || graph->head[0] != 1)
        return;
    for (horo_edge edge = 1; edge < graph->edge_count; edge++)
        if (graph->tail[edge] <= 1 || graph->head[edge] <= 1)
            return;
    const horo_span first = horo_strings_get(&graph->names, 0),
                    second = horo_strings_get(&graph->names, 1);
    if (!graph->weighted && !horo_looks_like_number(first) && !horo_looks_like_number(second))
        horo_notify(
            text->run,
            "%s: the first row, '%.*s' and '%.*s', is read as an edge though neither name recurs; "
            "header = true skips it",
            text->path, HORO_SHOW(first), HORO_SHOW(second));
}

horo_status horo_read_edge_list(horo_text *text, const horo_read_options *options,
                                horo_draft *draft)
{
    reader state = {text, *options, .draft = draft};
    HORO_TRY(horo_rows_start(&state.rows, text, options->separator));
    for (;;) {
        horo_span line;
        HORO_TRY(horo_text_line(text, &line));
        if (!line.bytes)
            break;
        HORO_TRY(read_line(&state, line));
    }
    if (draft->graph.edge_count == 0 && !draft->as_stored)
        horo_notify(text->run, "%s: the file holds no edges", text->path);
    if (options->weighted == HORO_YES && draft->graph.edge_count > 0 && !draft->graph.weighted)
        return horo_fail(text->run, "%s: weight = true, but no row has a weight", text->path);
    if (!state.columns.names && state.options.header == HORO_UNSTATED)
        notice_lone_first_row(text, &draft->graph);
    if (state.lists_vertices)
        return HORO_OK;
    return horo_order_by_integer_names(&draft->graph, &text->arena, &draft->order);
}
