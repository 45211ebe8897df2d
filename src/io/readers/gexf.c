/* GEXF 1.1 to 1.3, the format of Gephi. */
#include "core/limits.h"
#include "io/readers/readers.h"
#include "io/readers/schema.h"
#include "io/words.h"
#include "io/xml.h"

#include <stdio.h>

typedef struct {
    horo_draft *draft;
    horo_schema of_nodes, of_edges; /* each has ids of its own */
    horo_schema *declaring;
    horo_declared_key *key;              /* the one last declared, while that is open */
    horo_vertex owner[HORO_MAX_NESTING]; /* by depth: the node or edge that holds the element */
    bool is_ours, noticed_time;
} reader;

static horo_schema *schema_of(reader *state, horo_vertex owner)
{
    return owner == HORO_EDGE_OWNER ? &state->of_edges : &state->of_nodes;
}

static horo_status store(const reader *state, const horo_xml_element *element, const char *key,
                         horo_value value)
{
    const horo_vertex owner = state->owner[element->depth];
    if (owner == HORO_NO_OWNER || value.text.length == 0)
        return HORO_OK;
    if (owner == HORO_EDGE_OWNER)
        return horo_draft_describe(state->draft, horo_span_of(key), value, element->line);
    return horo_draft_set(state->draft, owner, horo_span_of(key), value, element->line);
}

static horo_status store_all(const reader *state, const horo_xml_element *element,
                             const char *const *keys)
{
    for (; *keys; keys++)
        HORO_TRY(store(state, element, *keys, horo_bare_value(horo_xml_attribute(element, *keys))));
    return HORO_OK;
}

static horo_status store_own_values(const reader *state, const horo_xml_element *element)
{
    static const char *const keys[] = {"weight", "kind", "pid", "start", "end", "timestamp", NULL};
    const horo_span label = horo_xml_attribute(element, "label");
    if (!horo_span_equal(label, horo_xml_attribute(element, "id")) || !state->is_ours ||
        state->owner[element->depth] < 0)
        HORO_TRY(store(state, element, "label", (horo_value){HORO_VALUE_TEXT, label}));
    return store_all(state, element, keys);
}

/* A mutual edge goes both ways, as an undirected one does. */
static horo_status read_direction(const reader *state, const horo_xml_element *element,
                                  const char *key, horo_choice *directed)
{
    const horo_span type = horo_xml_attribute(element, key);
    if (horo_span_is(type, "directed"))
        *directed = HORO_YES;
    else if (horo_span_is(type, "undirected") || horo_span_is(type, "mutual"))
        *directed = HORO_NO;
    else if (type.length > 0 && !horo_span_is(type, "mixed"))
        return horo_text_fail_at(state->draft->text, element->line,
                                 "%s must be directed, undirected or mutual, not '%.*s'", key,
                                 HORO_SHOW(type));
    return HORO_OK;
}

static horo_status start_graph(reader *state, const horo_xml_element *element)
{
    if (state->draft->as_stored)
        return horo_text_fail_at(state->draft->text, element->line,
                                 "a second graph starts here; keep one graph in a file");
    state->draft->as_stored = true;
    return read_direction(state, element, "defaultedgetype", &state->draft->directed);
}

static horo_status start_attributes(reader *state, const horo_xml_element *element)
{
    state->declaring = horo_span_is(horo_xml_attribute(element, "class"), "edge")
                           ? &state->of_edges
                           : &state->of_nodes;
    return HORO_OK;
}

static horo_status start_attribute(reader *state, const horo_xml_element *element)
{
    HORO_TRY(horo_schema_key(state->declaring, horo_xml_attribute(element, "id"),
                             horo_xml_attribute(element, "title"),
                             horo_xml_attribute(element, "type"), element->line, &state->key));
    state->key->for_nodes = state->key->for_edges = true;
    return HORO_OK;
}

static horo_status start_node(reader *state, const horo_xml_element *element)
{
    HORO_TRY(horo_draft_declare(state->draft, horo_xml_attribute(element, "id"), element->line,
                                &state->owner[element->depth]));
    return store_own_values(state, element);
}

static horo_status start_edge(reader *state, const horo_xml_element *element)
{
    horo_choice directed = state->draft->directed;
    state->owner[element->depth] = HORO_EDGE_OWNER;
    HORO_TRY(read_direction(state, element, "type", &directed));
    HORO_TRY(horo_draft_link(state->draft, horo_xml_attribute(element, "source"),
                             horo_xml_attribute(element, "target"), element->line));
    HORO_TRY(horo_draft_orient(state->draft, directed == HORO_YES));
    return store_own_values(state, element);
}

static horo_status start_value(reader *state, const horo_xml_element *element)
{
    const horo_vertex owner = state->owner[element->depth];
    const horo_span id = horo_xml_attribute(element, "for"), none = horo_span_of("");
    const bool is_timed = horo_xml_attribute(element, "timestamp").length +
                              horo_xml_attribute(element, "start").length +
                              horo_xml_attribute(element, "end").length >
                          0;
    if (is_timed && !state->noticed_time)
        horo_text_notify_at(state->draft->text, element->line,
                            "of values that change with time, the last listed is read");
    state->noticed_time |= is_timed;
    state->key = NULL;
    horo_declared_key *key = NULL;
    HORO_TRY(horo_schema_key(schema_of(state, owner),
                             id.length > 0 ? id : horo_xml_attribute(element, "id"), none, none,
                             element->line, &key));
    return horo_schema_store(schema_of(state, owner), key, owner,
                             horo_xml_attribute(element, "value"), element->line);
}

static horo_status start_position(reader *state, const horo_xml_element *element)
{
    static const char *const keys[] = {"x", "y", "z", NULL};
    return store_all(state, element, keys);
}

static horo_status start_size(reader *state, const horo_xml_element *element)
{
    return store(state, element, "size", horo_bare_value(horo_xml_attribute(element, "value")));
}

static horo_status start_color(reader *state, const horo_xml_element *element)
{
    const int64_t red = horo_natural_value(horo_xml_attribute(element, "r")),
                  green = horo_natural_value(horo_xml_attribute(element, "g")),
                  blue = horo_natural_value(horo_xml_attribute(element, "b"));
    char color[8];
    if (((red | green | blue) & ~0xFF) != 0)
        return store(state, element, "color",
                     (horo_value){HORO_VALUE_TEXT, horo_xml_attribute(element, "hex")});
    snprintf(color, sizeof color, "#%06x", (unsigned)(red << 16 | green << 8 | blue) & 0xFFFFFF);
    return store(state, element, "color", (horo_value){HORO_VALUE_TEXT, horo_span_of(color)});
}

static horo_status start(void *context, const horo_xml_element *element)
{
    static const struct {
        const char *name;
        horo_status (*start)(reader *state, const horo_xml_element *element);
    } kinds[] = {
        {"attvalue", start_value},      {"edge", start_edge},
        {"node", start_node},           {"position", start_position},
        {"size", start_size},           {"color", start_color},
        {"attribute", start_attribute}, {"attributes", start_attributes},
        {"graph", start_graph},
    };
    reader *state = context;
    state->owner[element->depth] =
        element->depth > 0 ? state->owner[element->depth - 1] : HORO_NO_OWNER;
    for (size_t i = 0; i < sizeof kinds / sizeof *kinds; i++)
        if (horo_span_is(element->name, kinds[i].name))
            return kinds[i].start(state, element);
    return HORO_OK;
}

static horo_status end(void *context, const horo_xml_element *element)
{
    reader *state = context;
    const horo_vertex owner = state->owner[element->depth];
    if (horo_span_is(element->name, "creator"))
        state->is_ours = horo_span_is(element->content, HORO_GEXF_CREATOR);
    if (horo_span_is(element->name, "default") && state->key)
        return horo_schema_set_default(state->declaring, state->key, element->content,
                                       element->line);
    if (horo_span_is(element->name, "node") || horo_span_is(element->name, "edge"))
        return horo_schema_fill(schema_of(state, owner), owner, element->line);
    return HORO_OK;
}

horo_status horo_read_gexf(horo_draft *draft)
{
    reader state = {draft, {.draft = draft}, .of_edges = {.draft = draft}};
    state.declaring = &state.of_nodes;
    HORO_TRY(horo_read_xml(draft->text, "gexf", start, end, &state));
    if (!draft->as_stored)
        return horo_text_fail_at(draft->text, 0, "there is no <graph> in it");
    if (!state.is_ours &&
        (horo_draft_has_serial_ids(draft, "") || horo_draft_has_serial_ids(draft, "n")))
        draft->name_key = "label";
    return horo_draft_check_declared(draft);
}
