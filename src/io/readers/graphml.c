/* GraphML (Brandes, Eiglsperger, Lerner and Pich, Graph Markup Language). */
#include "core/limits.h"
#include "io/readers/readers.h"
#include "io/readers/schema.h"
#include "io/xml.h"

typedef struct {
    horo_draft *draft;
    horo_schema schema;
    horo_declared_key *key; /* of the open <key> or <data> */
    int data_depth;         /* of the open <data>, or 0 */
    bool data_has_elements, in_label, ids_are_free, noticed_nesting;
    horo_vertex owner[HORO_MAX_NESTING]; /* by depth, as is the next */
    bool directed[HORO_MAX_NESTING];
} reader;

static horo_status start_key(reader *state, const horo_xml_element *element)
{
    const horo_span domain = horo_xml_attribute(element, "for");
    HORO_TRY(horo_schema_key(&state->schema, horo_xml_attribute(element, "id"),
                             horo_xml_attribute(element, "attr.name"),
                             horo_xml_attribute(element, "attr.type"), element->line, &state->key));
    const bool for_all = domain.length == 0 || horo_span_is(domain, "all");
    state->key->for_nodes = for_all || horo_span_is(domain, "node");
    state->key->for_edges = for_all || horo_span_is(domain, "edge");
    return HORO_OK;
}

static horo_status start_graph(reader *state, const horo_xml_element *element)
{
    horo_draft *draft = state->draft;
    const horo_span direction = horo_xml_attribute(element, "edgedefault");
    const bool is_nested = element->depth > 1;
    if (!is_nested && draft->as_stored)
        return horo_text_fail_at(draft->text, element->line,
                                 "a second graph starts here; keep one graph in a file");
    if (direction.length > 0 && !horo_span_is(direction, "directed") &&
        !horo_span_is(direction, "undirected"))
        return horo_text_fail_at(draft->text, element->line,
                                 "edgedefault must be directed or undirected, not '%.*s'",
                                 HORO_SHOW(direction));
    if (direction.length > 0)
        state->directed[element->depth] = horo_span_is(direction, "directed");
    if (is_nested && !state->noticed_nesting)
        horo_text_notify_at(draft->text, element->line,
                            "the nodes of nested graphs are read as those of the whole");
    state->noticed_nesting |= is_nested;
    if (!is_nested) {
        draft->as_stored = true;
        draft->directed = state->directed[element->depth] ? HORO_YES : HORO_NO;
        state->ids_are_free = horo_span_is(horo_xml_attribute(element, "parse.nodeids"), "free");
    }
    return HORO_OK;
}

static horo_status start_edge(reader *state, const horo_xml_element *element)
{
    const horo_span flag = horo_xml_attribute(element, "directed");
    for (int depth = 0; depth < element->depth; depth++)
        if (state->owner[depth] == HORO_EDGE_OWNER)
            return horo_text_fail_at(state->draft->text, element->line,
                                     "horo cannot hold an edge inside another");
    state->owner[element->depth] = HORO_EDGE_OWNER;
    HORO_TRY(horo_draft_link(state->draft, horo_xml_attribute(element, "source"),
                             horo_xml_attribute(element, "target"), element->line));
    return horo_draft_orient(state->draft, flag.length == 0 ? state->directed[element->depth]
                                                            : horo_span_is(flag, "true") ||
                                                                  horo_span_is(flag, "1"));
}

/* yEd keeps its drawing inside <data>. A label is the text that opens one of its elements, so it
 * ends at the next tag of either kind.
 */
static horo_status take_label(reader *state, const horo_xml_element *element)
{
    const horo_vertex owner = state->owner[state->data_depth - 1];
    const horo_value label = {HORO_VALUE_TEXT, horo_xml_trim(element->content)};
    const bool was_in_label = state->in_label;
    state->in_label = element->attributes && (horo_span_is(element->name, "NodeLabel") ||
                                              horo_span_is(element->name, "EdgeLabel"));
    if (!was_in_label || label.text.length == 0 || owner == HORO_NO_OWNER)
        return HORO_OK;
    if (owner == HORO_EDGE_OWNER)
        return horo_draft_describe(state->draft, horo_span_of("label"), label, element->line);
    return horo_draft_set(state->draft, owner, horo_span_of("label"), label, element->line);
}

static horo_status start(void *context, const horo_xml_element *element)
{
    reader *state = context;
    const horo_span name = element->name, none = horo_span_of("");
    state->owner[element->depth] = HORO_NO_OWNER;
    state->directed[element->depth] = element->depth > 0 && state->directed[element->depth - 1];
    state->data_has_elements = state->data_depth > 0;
    if (state->data_depth > 0)
        return take_label(state, element);
    if (horo_span_is(name, "data")) {
        state->data_depth = element->depth;
        return horo_schema_key(&state->schema, horo_xml_attribute(element, "key"), none, none,
                               element->line, &state->key);
    }
    if (horo_span_is(name, "node"))
        return horo_draft_declare(state->draft, horo_xml_attribute(element, "id"), element->line,
                                  &state->owner[element->depth]);
    if (horo_span_is(name, "edge"))
        return start_edge(state, element);
    if (horo_span_is(name, "hyperedge"))
        return horo_text_fail_at(state->draft->text, element->line, "horo cannot hold a hyperedge");
    if (horo_span_is(name, "graph"))
        return start_graph(state, element);
    return horo_span_is(name, "key") ? start_key(state, element) : HORO_OK;
}

static horo_status end_data(reader *state, const horo_xml_element *element)
{
    state->data_depth = 0;
    if (state->data_has_elements)
        return HORO_OK;
    return horo_schema_store(&state->schema, state->key, state->owner[element->depth - 1],
                             element->content, element->line);
}

static horo_status end(void *context, const horo_xml_element *element)
{
    reader *state = context;
    if (state->data_depth > 0 && element->depth == state->data_depth)
        return end_data(state, element);
    if (state->data_depth > 0)
        return take_label(state, element);
    if (horo_span_is(element->name, "default") && state->key)
        return horo_schema_set_default(&state->schema, state->key, element->content, element->line);
    return horo_schema_fill(&state->schema, state->owner[element->depth], element->line);
}

horo_status horo_read_graphml(horo_draft *draft)
{
    reader state = {draft, .schema = {.draft = draft}};
    HORO_TRY(horo_read_xml(draft->text, "graphml", start, end, &state));
    if (!draft->as_stored)
        return horo_text_fail_at(draft->text, 0, "there is no <graph> in it");
    /* igraph and yEd number their nodes n0, n1, ..., and keep the user's names beside that. */
    if (!state.ids_are_free && horo_draft_has_serial_ids(draft, "n"))
        draft->name_key =
            horo_attribute_find(&draft->graph.vertex_attributes, "name") >= 0 ? "name" : "label";
    horo_draft_notice_unweighed(draft, "weight");
    return horo_draft_check_declared(draft);
}
