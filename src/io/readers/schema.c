#include "io/readers/schema.h"

#include "core/limits.h"
#include "io/xml.h"

static horo_declared_type type_named(horo_span name)
{
    static const char *const numbers[] = {"int",  "integer", "long",   "short",
                                          "byte", "float",   "double", NULL};
    if (horo_span_is_one_of(name, numbers))
        return HORO_DECLARED_NUMBER;
    return horo_span_is(name, "boolean") ? HORO_DECLARED_BOOLEAN : HORO_DECLARED_TEXT;
}

horo_status horo_schema_key(horo_schema *schema, horo_span id, horo_span name, horo_span type,
                            int64_t line, horo_declared_key **key)
{
    horo_text *text = schema->draft->text;
    const int32_t count = schema->ids.count,
                  number = horo_strings_add(&schema->ids, &text->arena, id);
    /* Nodes, edges and the graph may each have their share, and NetworkX declares one for each
     * type. */
    if (number >= 4 * HORO_MAX_ATTRIBUTES)
        return horo_text_fail_at(text, line, "the keys exceed the limit of %d different attributes",
                                 HORO_MAX_ATTRIBUTES);
    schema->keys = horo_grow(&text->arena, schema->keys, (size_t)count + 1, sizeof *schema->keys);
    if (text->arena.failed)
        return HORO_NO_MEMORY;
    *key = &schema->keys[number];
    if (number < count)
        return HORO_OK;
    **key = (horo_declared_key){
        {.arena = &text->arena}, {.arena = &text->arena}, .type = type_named(type)};
    horo_buffer_add(&(*key)->name, name.length > 0 ? name : id);
    return text->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

horo_status horo_schema_set_default(const horo_schema *schema, horo_declared_key *key,
                                    horo_span text, int64_t line)
{
    if (text.length > HORO_MAX_DEFAULT_BYTES)
        return horo_text_fail_at(schema->draft->text, line,
                                 "the default exceeds the limit of %d bytes",
                                 HORO_MAX_DEFAULT_BYTES);
    key->fallback.length = 0;
    horo_buffer_add(&key->fallback, text);
    return key->fallback.arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

static horo_value typed_value(horo_declared_type type, horo_span text)
{
    if (type == HORO_DECLARED_TEXT)
        return (horo_value){HORO_VALUE_TEXT, text};
    text = horo_xml_trim(text);
    if (type == HORO_DECLARED_BOOLEAN && (horo_span_is(text, "1") || horo_span_is(text, "true")))
        return (horo_value){HORO_VALUE_TEXT, horo_span_of("true")};
    if (type == HORO_DECLARED_BOOLEAN && (horo_span_is(text, "0") || horo_span_is(text, "false")))
        return (horo_value){HORO_VALUE_TEXT, horo_span_of("false")};
    return horo_span_is(text, "nan") ? (horo_value){HORO_VALUE_MISSING, text}
                                     : horo_bare_value(text);
}

horo_status horo_schema_store(const horo_schema *schema, const horo_declared_key *key,
                              horo_vertex owner, horo_span text, int64_t line)
{
    const horo_span name = horo_buffer_span(&key->name);
    const horo_value value = typed_value(key->type, text);
    if (owner == HORO_EDGE_OWNER)
        return horo_draft_describe(schema->draft, name, value, line);
    return owner == HORO_NO_OWNER ? HORO_OK
                                  : horo_draft_set(schema->draft, owner, name, value, line);
}

static bool has_value(const horo_draft *draft, horo_span name, horo_vertex owner)
{
    const horo_graph *graph = &draft->graph;
    const bool is_edge = owner == HORO_EDGE_OWNER;
    if (is_edge && horo_draft_is_weight(draft, name))
        return draft->last_weighed == graph->edge_count;
    const horo_attributes *attributes =
        is_edge ? &graph->edge_attributes : &graph->vertex_attributes;
    const int32_t key = horo_strings_find(&attributes->keys, name);
    return horo_attribute_get(attributes, key, is_edge ? graph->edge_count - 1 : owner).kind !=
           HORO_VALUE_MISSING;
}

horo_status horo_schema_fill(const horo_schema *schema, horo_vertex owner, int64_t line)
{
    for (int32_t number = 0; number < schema->ids.count && owner != HORO_NO_OWNER; number++) {
        const horo_declared_key *key = &schema->keys[number];
        if (key->fallback.length > 0 &&
            (owner == HORO_EDGE_OWNER ? key->for_edges : key->for_nodes) &&
            !has_value(schema->draft, horo_buffer_span(&key->name), owner))
            HORO_TRY(horo_schema_store(schema, key, owner, horo_buffer_span(&key->fallback), line));
    }
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}
