/* GML: a graph list that holds node and edge entries, in any order. */
#include "core/number.h"
#include "io/draft.h"
#include "io/gml_entries.h"

#include <inttypes.h>
#include <stdio.h>

#define ABSENT SIZE_MAX

typedef struct {
    int64_t line; /* of its node entry, or until then of the first edge to name it */
    bool declared;
} mention;

typedef struct {
    horo_text *text;
    const horo_read_options *options;
    horo_draft *draft;
    horo_gml_tokens tokens;
    horo_gml_entry entry;
    horo_buffer key;
    mention *mentions; /* by vertex */
    horo_vertex declared;
    const char *weight_key; /* NULL until some edge shows it */
    horo_edge weighed;
} reader;

/* Sets `index` to the entry's one pair with this key, or to ABSENT. */
static horo_status find_key(reader *state, const char *key, size_t *index)
{
    *index = ABSENT;
    for (size_t i = 0; i < state->entry.count; i++) {
        if (!horo_span_is(horo_gml_key(&state->entry, i), key))
            continue;
        if (*index != ABSENT)
            return horo_text_fail_at(state->text, state->entry.line, "the entry has '%s' twice",
                                     key);
        *index = i;
    }
    return HORO_OK;
}

static horo_status read_vertex(reader *state, const char *key, size_t *index, horo_vertex *vertex)
{
    HORO_TRY(find_key(state, key, index));
    if (*index == ABSENT || horo_gml_value(&state->entry, *index).text.length == 0)
        return horo_text_fail_at(state->text, state->entry.line, "the entry has no '%s'", key);
    horo_graph *graph = &state->draft->graph;
    HORO_TRY(horo_graph_add_named(graph, horo_gml_value(&state->entry, *index).text,
                                  state->text->run, vertex));
    state->mentions = horo_grow(&state->text->arena, state->mentions, (size_t)graph->vertex_count,
                                sizeof(mention));
    if (!state->mentions)
        return HORO_NO_MEMORY;
    if (state->mentions[*vertex].line == 0)
        state->mentions[*vertex].line = state->entry.line;
    return HORO_OK;
}

static horo_status store_pair(reader *state, size_t index, horo_attributes *attributes,
                              int32_t item)
{
    horo_span key = horo_gml_key(&state->entry, index);
    if (horo_span_is(key, "label"))
        key = horo_span_of("label");
    return horo_attribute_set(attributes, &state->draft->graph.arena, key, item,
                              horo_gml_value(&state->entry, index), state->text->run);
}

static horo_status read_node(reader *state)
{
    horo_draft *draft = state->draft;
    size_t id = 0;
    horo_vertex vertex = 0;
    HORO_TRY(read_vertex(state, "id", &id, &vertex));
    if (state->mentions[vertex].declared)
        return horo_text_fail_at(state->text, state->entry.line,
                                 "the node on line %" PRId64 " already has the id '%.*s'",
                                 state->mentions[vertex].line,
                                 HORO_SHOW(horo_gml_value(&state->entry, id).text));
    state->mentions[vertex] = (mention){state->entry.line, true};
    draft->order = horo_grow(&state->text->arena, draft->order, (size_t)state->declared + 1,
                             sizeof(horo_vertex));
    if (!draft->order)
        return HORO_NO_MEMORY;
    draft->order[state->declared++] = vertex;
    for (size_t i = 0; i < state->entry.count; i++)
        HORO_TRY(store_pair(state, i, &draft->graph.vertex_attributes, vertex));
    return HORO_OK;
}

/* The first edge with a `weight`, or with a number as `value` as in Newman's files, decides. */
static horo_status find_weight(reader *state, size_t *index)
{
    *index = ABSENT;
    if (state->options->weighted == HORO_NO)
        return HORO_OK;
    if (state->options->weight_name)
        return find_key(state, state->weight_key, index);
    HORO_TRY(find_key(state, "weight", index));
    const bool has_key = state->weight_key != NULL,
               by_value = has_key && strcmp(state->weight_key, "value") == 0;
    if (*index != ABSENT && by_value)
        return horo_text_fail_at(state->text, state->entry.line,
                                 "this edge has a 'weight', but earlier ones only a 'value'; "
                                 "choose with weight = \"weight\" or \"value\"");
    if (has_key)
        return find_key(state, state->weight_key, index);
    if (*index != ABSENT) {
        state->weight_key = "weight";
        return HORO_OK;
    }
    HORO_TRY(find_key(state, "value", index));
    if (*index != ABSENT && horo_gml_value(&state->entry, *index).kind == HORO_VALUE_NUMBER)
        state->weight_key = "value";
    else
        *index = ABSENT;
    return HORO_OK;
}

static horo_status read_weight(reader *state, size_t index)
{
    const horo_span text = horo_gml_value(&state->entry, index).text;
    double weight = 0;
    if (!horo_parse_number(text, '.', &weight))
        return horo_text_fail_at(
            state->text, state->entry.line,
            "the edge's %s '%.*s' is not a finite number; weight = false leaves weights out",
            state->weight_key, HORO_SHOW(text));
    state->weighed++;
    return horo_draft_weigh(state->draft, weight, state->entry.line);
}

static horo_status read_edge(reader *state)
{
    horo_graph *graph = &state->draft->graph;
    size_t source = 0, target = 0, weight = 0;
    horo_vertex tail = 0, head = 0;
    HORO_TRY(read_vertex(state, "source", &source, &tail));
    HORO_TRY(read_vertex(state, "target", &target, &head));
    HORO_TRY(horo_graph_add_edge(graph, tail, head, state->text->run));
    HORO_TRY(find_weight(state, &weight));
    if (weight != ABSENT)
        HORO_TRY(read_weight(state, weight));
    for (size_t i = 0; i < state->entry.count; i++)
        if (i != source && i != target && i != weight)
            HORO_TRY(store_pair(state, i, &graph->edge_attributes, graph->edge_count - 1));
    return HORO_OK;
}

static horo_status read_direction(reader *state)
{
    const horo_span flag = state->tokens.token;
    const bool directed = horo_span_is(flag, "1") || horo_span_is(flag, "true");
    if (!directed && !horo_span_is(flag, "0") && !horo_span_is(flag, "false"))
        return horo_text_fail(state->text, "'directed' must be 0 or 1, not '%.*s'",
                              HORO_SHOW(flag));
    state->draft->directed = directed ? HORO_YES : HORO_NO;
    return HORO_OK;
}

static horo_status read_graph_pair(reader *state)
{
    const horo_span key = horo_buffer_span(&state->key);
    const bool is_node = horo_span_is(key, "node");
    if (horo_span_is(key, "directed"))
        return read_direction(state);
    if (!is_node && !horo_span_is(key, "edge"))
        return horo_gml_skip(&state->tokens);
    if (state->tokens.kind != HORO_GML_OPEN)
        return horo_text_fail(state->text, "expected '[' after '%.*s'", HORO_SHOW(key));
    HORO_TRY(horo_gml_collect(&state->tokens, &state->entry));
    return is_node ? read_node(state) : read_edge(state);
}

/* Reads each pair of the list that opened on line `opened`, or of the file for 0. */
static horo_status read_list(reader *state, int64_t opened, horo_status (*read_pair)(reader *))
{
    for (;;) {
        state->key.length = 0;
        HORO_TRY(horo_gml_pair(&state->tokens, opened, &state->key));
        if (horo_gml_list_ended(&state->tokens))
            return HORO_OK;
        HORO_TRY(read_pair(state));
    }
}

static horo_status read_top_pair(reader *state)
{
    if (!horo_span_is(horo_buffer_span(&state->key), "graph") ||
        state->tokens.kind != HORO_GML_OPEN)
        return horo_gml_skip(&state->tokens);
    if (state->draft->as_stored)
        return horo_text_fail(state->text, "a second graph starts here; keep one graph in a file");
    state->draft->as_stored = true;
    return read_list(state, state->text->line_number, read_graph_pair);
}

static horo_status check_declared(const reader *state)
{
    const horo_graph *graph = &state->draft->graph;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (!state->mentions[v].declared)
            return horo_text_fail_at(state->text, state->mentions[v].line,
                                     "the edge names '%.*s', but no node has that id",
                                     HORO_SHOW(horo_strings_get(&graph->names, v)));
    return HORO_OK;
}

static horo_status check_weights(const reader *state)
{
    horo_draft *draft = state->draft;
    const horo_edge unweighed = draft->graph.edge_count - state->weighed;
    const char *key = state->weight_key ? state->weight_key : "weight";
    snprintf(draft->weight_source, sizeof draft->weight_source, "the edge's '%s'", key);
    if (state->weighed == 0 && unweighed > 0 && state->options->weighted == HORO_YES)
        return horo_fail(state->text->run, "%s: no edge has the key '%s'", state->text->path, key);
    if (state->weighed > 0 && unweighed > 0)
        horo_notify(state->text->run, "%s: %d of %d edges have no '%s' and weigh 1",
                    state->text->path, unweighed, draft->graph.edge_count, key);
    return HORO_OK;
}

/* Labels are the names if they tell all nodes apart; otherwise the ids are. */
static horo_status name_by_labels(const reader *state)
{
    const horo_graph *graph = &state->draft->graph;
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of("label"));
    if (key < 0)
        return HORO_OK;
    horo_span *labels = horo_take(&state->text->arena, (size_t)graph->vertex_count, sizeof *labels);
    if (!labels)
        return HORO_NO_MEMORY;
    horo_strings seen = {0};
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        labels[v] = horo_attribute_get(&graph->vertex_attributes, key, v).text;
        const int32_t number = horo_strings_add(&seen, &state->text->arena, labels[v]);
        if (number < 0)
            return HORO_NO_MEMORY;
        if (number != v || labels[v].length == 0) {
            horo_notify(state->text->run,
                        "%s:%" PRId64 ": this node's label is %s, so vertices are named by id",
                        state->text->path, state->mentions[v].line,
                        labels[v].length == 0 ? "missing" : "a repeat");
            return HORO_OK;
        }
    }
    state->draft->names = labels;
    return HORO_OK;
}

horo_status horo_read_gml(horo_text *text, const horo_read_options *options, horo_draft *draft)
{
    if (options->weight_column > 0)
        return horo_fail(text->run, "%s: GML has no columns; give weight as the name of a key",
                         text->path);
    reader state = {text,
                    options,
                    draft,
                    .tokens = {.text = text},
                    .key = {.arena = &text->arena},
                    .weight_key = options->weight_name};
    HORO_TRY(read_list(&state, 0, read_top_pair));
    if (!draft->as_stored)
        return horo_fail(text->run,
                         "%s: there is no 'graph [' in it, so it is not GML; "
                         "pass format = \"edgelist\" if it is an edge list",
                         text->path);
    HORO_TRY(check_declared(&state));
    HORO_TRY(check_weights(&state));
    return name_by_labels(&state);
}
