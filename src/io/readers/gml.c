/* GML: a graph list that holds node and edge entries, in any order. */
#include "io/readers/gml_entries.h"
#include "io/readers/readers.h"

#define ABSENT SIZE_MAX

typedef struct {
    horo_text *text;
    const horo_read_options *options;
    horo_draft *draft;
    horo_gml_tokens tokens;
    horo_gml_entry entry;
    horo_buffer key;
    const char *weight_key; /* NULL until some edge shows it */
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

static horo_span text_at(const reader *state, size_t index)
{
    return index == ABSENT ? horo_span_of("") : horo_gml_value(&state->entry, index).text;
}

static horo_span key_at(const reader *state, size_t index)
{
    const horo_span key = horo_gml_key(&state->entry, index);
    return horo_span_is(key, "label") ? horo_span_of("label") : key;
}

static horo_status read_node(reader *state)
{
    const horo_gml_entry *entry = &state->entry;
    size_t id = 0;
    horo_vertex vertex = 0;
    HORO_TRY(find_key(state, "id", &id));
    HORO_TRY(horo_draft_declare(state->draft, text_at(state, id), entry->line, &vertex));
    for (size_t i = 0; i < entry->count; i++)
        HORO_TRY(horo_draft_set(state->draft, vertex, key_at(state, i), horo_gml_value(entry, i),
                                entry->line));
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

static horo_status read_edge(reader *state)
{
    const horo_gml_entry *entry = &state->entry;
    size_t source = 0, target = 0, weight = 0;
    HORO_TRY(find_key(state, "source", &source));
    HORO_TRY(find_key(state, "target", &target));
    HORO_TRY(
        horo_draft_link(state->draft, text_at(state, source), text_at(state, target), entry->line));
    HORO_TRY(find_weight(state, &weight));
    if (weight != ABSENT)
        HORO_TRY(horo_draft_weigh_text(state->draft, key_at(state, weight), text_at(state, weight),
                                       entry->line));
    for (size_t i = 0; i < entry->count; i++)
        if (i != source && i != target && i != weight)
            HORO_TRY(horo_draft_set_edge(state->draft, key_at(state, i), horo_gml_value(entry, i),
                                         entry->line));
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

horo_status horo_read_gml(horo_draft *draft)
{
    horo_text *text = draft->text;
    reader state = {text,
                    draft->options,
                    draft,
                    .tokens = {.text = text},
                    .key = {.arena = &text->arena},
                    .weight_key = draft->options->weight_name};
    HORO_TRY(read_list(&state, 0, read_top_pair));
    if (!draft->as_stored)
        return horo_text_fail_at(text, 0, "there is no 'graph [' in it, so it is not GML");
    draft->name_key = "label";
    horo_draft_notice_unweighed(draft, state.weight_key);
    return horo_draft_check_declared(draft);
}
