/* Node-link JSON, as NetworkX, D3 and Cytoscape write it; or a bare array of edges. */
#include "core/number.h"
#include "io/json.h"
#include "io/readers/readers.h"

#include <stdio.h>

typedef struct {
    horo_draft *draft;
    horo_json json;
    horo_buffer spelled, other_spelled;
    bool has_nodes, has_edges;
    bool ends_are_places; /* no id is a number, so D3's numbers count places in the list of nodes */
} reader;

typedef horo_status element_reader(reader *state, json_t *object);

static int add_piece(const char *bytes, size_t length, void *buffer)
{
    horo_buffer_add(buffer, (horo_span){bytes, length});
    return 0;
}

/* Lists and objects become their JSON text. It may be kept in `buffer`. */
static horo_value value_of(const json_t *json, horo_buffer *buffer)
{
    if (!json || json_is_null(json))
        return (horo_value){HORO_VALUE_MISSING, horo_span_of("")};
    if (json_is_string(json))
        return (horo_value){HORO_VALUE_TEXT, horo_span_of(json_string_value(json))};
    buffer->length = 0;
    if (json_is_real(json))
        horo_buffer_add(buffer, horo_span_of(horo_format_number(json_real_value(json)).text));
    else
        json_dump_callback(json, add_piece, buffer, JSON_ENCODE_ANY);
    return (horo_value){json_is_number(json) ? HORO_VALUE_NUMBER : HORO_VALUE_TEXT,
                        horo_buffer_span(buffer)};
}

/* The first key of the object that is one of `names`, in any case; or "". */
static const char *find_key(json_t *object, const char *const *names)
{
    for (const char *const *name = names; *name; name++)
        if (json_object_get(object, *name))
            return *name;
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at))
        if (horo_span_is_one_of(horo_span_of(json_object_iter_key(at)), names))
            return json_object_iter_key(at);
    return "";
}

static horo_status read_node(reader *state, json_t *object)
{
    static const char *const id_keys[] = {"id", NULL}, *const name_keys[] = {"name", "label", NULL};
    horo_draft *draft = state->draft;
    const char *id_key = find_key(object, id_keys);
    if (!*id_key)
        id_key = find_key(object, name_keys);
    char place[16];
    snprintf(place, sizeof place, "%d", draft->declared);
    const json_t *id = *id_key ? json_object_get(object, id_key) : NULL;
    const horo_span name = id ? value_of(id, &state->spelled).text : horo_span_of(place);
    state->ends_are_places &=
        !horo_is_plain_integer(name) || !horo_span_is(horo_span_of(id_key), "id");
    horo_vertex vertex = 0;
    HORO_TRY(horo_draft_declare(draft, name, state->json.line, &vertex));
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at))
        if (strcmp(json_object_iter_key(at), id_key) != 0)
            HORO_TRY(horo_draft_set(draft, vertex, horo_span_of(json_object_iter_key(at)),
                                    value_of(json_object_iter_value(at), &state->spelled),
                                    state->json.line));
    return HORO_OK;
}

static horo_span end_of(const reader *state, const json_t *end, horo_buffer *buffer)
{
    const horo_draft *draft = state->draft;
    const json_int_t place = json_is_integer(end) ? json_integer_value(end) : -1;
    if (!state->ends_are_places || place < 0 || place >= draft->declared)
        return value_of(json_is_object(end) ? json_object_get(end, "id") : end, buffer).text;
    buffer->length = 0;
    horo_buffer_add(buffer, horo_strings_get(&draft->graph.names, draft->order[place]));
    return horo_buffer_span(buffer);
}

static horo_status read_edge(reader *state, json_t *object)
{
    static const char *const source_keys[] = {"source", "from", NULL}, *const target_keys[] = {
                                                                           "target", "to", NULL};
    const char *source = find_key(object, source_keys), *target = find_key(object, target_keys);
    HORO_TRY(horo_draft_link(
        state->draft,
        end_of(state, *source ? json_object_get(object, source) : NULL, &state->spelled),
        end_of(state, *target ? json_object_get(object, target) : NULL, &state->other_spelled),
        state->json.line));
    for (void *at = json_object_iter(object); at; at = json_object_iter_next(object, at)) {
        const char *key = json_object_iter_key(at);
        if (strcmp(key, source) != 0 && strcmp(key, target) != 0)
            HORO_TRY(horo_draft_describe(state->draft, horo_span_of(key),
                                         value_of(json_object_iter_value(at), &state->spelled),
                                         state->json.line));
    }
    return HORO_OK;
}

/* Cytoscape keeps each element's values under "data". */
static horo_status read_array(reader *state, element_reader *read, bool is_wrapped)
{
    horo_json *json = &state->json;
    for (bool is_first = true, found = false;; is_first = false) {
        HORO_TRY(horo_json_element(json, is_first, &found));
        if (!found)
            return HORO_OK;
        HORO_TRY(horo_json_read(json));
        json_t *object = is_wrapped ? json_object_get(json->value, "data") : json->value;
        if (!json_is_object(object))
            return horo_text_fail_at(json->text, json->line, "each %s must be a JSON object%s",
                                     read == read_node ? "node" : "edge",
                                     is_wrapped ? " with \"data\"" : "");
        HORO_TRY(read(state, object));
        if (json->text->arena.failed)
            return HORO_NO_MEMORY;
    }
}

static horo_status read_direction(reader *state)
{
    HORO_TRY(horo_json_read(&state->json));
    if (!json_is_boolean(state->json.value))
        return horo_text_fail(state->json.text, "\"directed\" must be true or false");
    state->draft->directed = json_is_true(state->json.value) ? HORO_YES : HORO_NO;
    return HORO_OK;
}

static horo_status read_member(reader *state, horo_span key, bool is_wrapped)
{
    if (horo_span_is(key, "nodes")) {
        state->has_nodes = true;
        return read_array(state, read_node, is_wrapped);
    }
    if (horo_span_is(key, "links") || horo_span_is(key, "edges")) {
        state->has_edges = true;
        return read_array(state, read_edge, is_wrapped);
    }
    return horo_span_is(key, "directed") ? read_direction(state) : horo_json_read(&state->json);
}

static horo_status read_object(reader *state)
{
    bool is_first = true, found = false, is_wrapped = false;
    for (;;) {
        HORO_TRY(horo_json_member(&state->json, is_first, &found));
        if (!found && !is_wrapped)
            return HORO_OK;
        const horo_span key = horo_span_of(found ? json_string_value(state->json.value) : "");
        is_first = !is_wrapped && horo_span_is(key, "elements");
        is_wrapped = is_first || (is_wrapped && found);
        if (is_first)
            state->draft->name_key = "name";
        else if (found)
            HORO_TRY(read_member(state, key, is_wrapped));
    }
}

horo_status horo_read_node_link(horo_draft *draft)
{
    horo_arena *arena = &draft->text->arena;
    reader state = {draft,
                    horo_json_of(draft->text),
                    {.arena = arena},
                    {.arena = arena},
                    .ends_are_places = true};
    char first = '\0';
    HORO_TRY(horo_json_peek(&state.json, &first));
    state.has_edges = first == '[';
    const horo_status status =
        first == '[' ? read_array(&state, read_edge, false) : read_object(&state);
    horo_json_release(&state.json);
    HORO_TRY(status);
    if (!state.has_edges)
        return horo_text_fail_at(draft->text, 0, "the JSON has no list of \"links\" or \"edges\"%s",
                                 state.has_nodes ? "" : "; for tweets, see horo.tweets");
    HORO_TRY(horo_json_expect_end(&state.json));
    draft->as_stored = state.has_nodes;
    horo_draft_notice_unweighed(draft, "weight");
    return state.has_nodes ? horo_draft_check_declared(draft) : HORO_OK;
}
