/* Graphviz's DOT language. Subgraphs give their nodes and edges to the whole. */
#include "core/number.h"
#include "io/process.h"
#include "io/readers/dot_worker.h"
#include "io/readers/readers.h"

#include <stdlib.h>

typedef struct {
    horo_draft *draft;
    horo_buffer first, second; /* the strings of the current record */
    horo_vertex vertex;        /* the latest, or -1 once there are edges */
} reader;

/* cgraph leaves \\ and \n as they are, and Graphviz draws them as a backslash and a line break. */
static const char *cut_string(const char *records, horo_buffer *string)
{
    for (string->length = 0;;) {
        const size_t length = strcspn(records, "\\");
        horo_buffer_add(string, (horo_span){records, length});
        records += length;
        if (!*records++)
            return records;
        horo_buffer_add(string, horo_span_of(*records == 'n' ? "\n" : "\\"));
        records += *records == 'n' || *records == '\\';
    }
}

static horo_status describe_edge(const reader *state, horo_span key, horo_value value)
{
    horo_draft *draft = state->draft;
    const horo_graph *graph = &draft->graph;
    /* cgraph keeps no lines, so the edge's ends must show the place. */
    if (horo_draft_is_weight(draft, key) &&
        !horo_parse_number(horo_span_trim(value.text), '.', &(double){0}))
        return horo_text_fail_at(
            draft->text, 0,
            "the %.*s '%.*s' of the edge from '%.*s' to '%.*s' is not a finite number; "
            "weight = false leaves weights out",
            HORO_SHOW(key), HORO_SHOW(value.text),
            HORO_SHOW(horo_strings_get(&graph->names, graph->tail[graph->edge_count - 1])),
            HORO_SHOW(horo_strings_get(&graph->names, graph->head[graph->edge_count - 1])));
    return horo_draft_describe(draft, key, value, 0);
}

static horo_status read_record(reader *state, char kind)
{
    horo_draft *draft = state->draft;
    const horo_span first = horo_buffer_span(&state->first),
                    second = horo_buffer_span(&state->second);
    if (kind == HORO_DOT_DIRECTED)
        draft->directed = HORO_YES;
    if (kind == HORO_DOT_NODE)
        return horo_draft_declare(draft, first, 0, &state->vertex);
    if (kind == HORO_DOT_EDGE) {
        state->vertex = -1;
        return horo_draft_link(draft, first, second, 0);
    }
    if (kind != HORO_DOT_ATTRIBUTE)
        return HORO_OK;
    return state->vertex < 0
               ? describe_edge(state, first, horo_bare_value(second))
               : horo_draft_set(draft, state->vertex, first, horo_bare_value(second), 0);
}

/* The first line of what cgraph said, as in "Error: syntax error in line 3 near 'x'". */
static horo_span first_message(const horo_process *worker, const char *level, int64_t *line)
{
    const char *all = horo_buffer_span(&worker->errors).bytes, *found = strstr(all, level);
    const char *message = found ? found + strlen(level) : all, *place = strstr(message, "in line ");
    const size_t length = strcspn(message, "\n");
    *line = place && place < message + length ? strtoll(place + strlen("in line "), NULL, 10) : 0;
    return (horo_span){message, length < HORO_MESSAGE_SIZE / 4 ? length : HORO_MESSAGE_SIZE / 4};
}

static horo_status parse(horo_text *text, horo_process *worker)
{
    horo_buffer source = {.arena = &text->arena};
    HORO_TRY(horo_text_read_all(text, &source));
    horo_span rest = horo_buffer_span(&source);
    HORO_TRY(horo_run_apart(horo_print_dot_records, &rest, text->run, worker));
    horo_give_back(&text->arena, source.bytes);
    if (worker->exit_code > 1)
        return horo_text_fail_at(
            text, 0,
            "Graphviz's parser died on this file, or passed the limit of its memory or time");
    int64_t line = 0;
    const horo_span message =
        first_message(worker, worker->exit_code ? "Error: " : "Warning: ", &line);
    const bool is_cut = line > text->line_number;
    if (worker->exit_code != 0)
        return horo_text_fail_at(text, is_cut ? text->line_number : line, "%.*s%s",
                                 (int)message.length, message.bytes,
                                 is_cut ? "; is the file cut short?" : "");
    if (message.length > 0)
        horo_text_notify_at(text, line, "%.*s", (int)message.length, message.bytes);
    return HORO_OK;
}

horo_status horo_read_dot(horo_draft *draft)
{
    horo_arena *arena = &draft->text->arena;
    horo_process worker = {.output = {.arena = arena}, .errors = {.arena = arena}};
    reader state = {draft, {.arena = arena}, {.arena = arena}, -1};
    HORO_TRY(parse(draft->text, &worker));
    draft->as_stored = true;
    for (const char *records = horo_buffer_span(&worker.output).bytes; *records;) {
        const char kind = *records;
        records = cut_string(cut_string(records + 1, &state.first), &state.second);
        HORO_TRY(arena->failed ? HORO_NO_MEMORY : read_record(&state, kind));
    }
    return HORO_OK;
}
