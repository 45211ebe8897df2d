/* GML in plain ASCII, as igraph, NetworkX and Gephi read it. Names are written as labels. */
#include "core/number.h"
#include "core/utf8.h"
#include "io/write.h"

#include <stdio.h>

/* The attributes of the nodes or of the edges, and the keys that they are written under. */
typedef struct {
    const horo_attributes *attributes;
    horo_strings taken;
    int32_t *spelling; /* by attribute: a number in `taken`, or -1 if it is not written */
} keyed_attributes;

typedef struct {
    const horo_graph *graph;
    horo_output *output;
    int32_t id_key; /* the attribute that gives the ids, or -1 to number the nodes */
    keyed_attributes nodes, edges;
} writer;

static void write_string(horo_output *output, horo_span text)
{
    horo_output_text(output, "\"");
    for (size_t at = 0; at < text.length;) {
        const int32_t code = horo_utf8_next(text, &at);
        char spelling[16] = {(char)code};
        if (code < ' ' || code > '~')
            snprintf(spelling, sizeof spelling, "&#%d;", code);
        horo_output_text(output, code == '&' ? "&amp;" : code == '"' ? "&quot;" : spelling);
    }
    horo_output_text(output, "\"");
}

/* GML takes an exponent only after a decimal point. */
static void write_number(horo_output *output, horo_span number)
{
    const size_t mantissa = strcspn(number.bytes, "eE");
    horo_output_span(output, horo_span_slice(number, 0, mantissa));
    if (mantissa < number.length && !horo_span_has_any(number, "."))
        horo_output_text(output, ".0");
    horo_output_span(output, horo_span_slice(number, mantissa, number.length));
}

static void write_pair(horo_output *output, const char *key, horo_value value)
{
    horo_output_text(output, "    ");
    horo_output_text(output, key);
    horo_output_text(output, " ");
    (value.kind == HORO_VALUE_NUMBER ? write_number : write_string)(output, value.text);
    horo_output_text(output, "\n");
}

static void write_real(horo_output *output, const char *key, double value)
{
    write_pair(output, key,
               (horo_value){HORO_VALUE_NUMBER, horo_span_of(horo_format_number(value).text)});
}

static void write_id(const writer *state, const char *key, horo_vertex v)
{
    if (state->id_key < 0)
        write_real(state->output, key, v + 1);
    else
        write_pair(state->output, key,
                   horo_attribute_get(&state->graph->vertex_attributes, state->id_key, v));
}

static void write_attributes(horo_output *output, const keyed_attributes *keyed, int32_t item)
{
    for (int32_t key = 0; key < keyed->attributes->keys.count; key++) {
        const horo_value value = horo_attribute_get(keyed->attributes, key, item);
        if (keyed->spelling[key] >= 0 && value.kind != HORO_VALUE_MISSING)
            write_pair(output, horo_strings_get(&keyed->taken, keyed->spelling[key]).bytes, value);
    }
}

/* The ids of a graph that came from GML are kept, if they are still distinct integers. */
static int32_t find_id_key(const horo_graph *graph, horo_arena *arena)
{
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of("id"));
    horo_strings seen = {0};
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        const horo_value id = horo_attribute_get(&graph->vertex_attributes, key, v);
        if (id.kind != HORO_VALUE_NUMBER || !horo_is_plain_integer(id.text) ||
            horo_strings_add(&seen, arena, id.text) != v)
            return -1;
    }
    return key;
}

static int32_t find_label_equal_to_names(const horo_graph *graph)
{
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of("label"));
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        horo_name_space space;
        if (!horo_span_equal(horo_attribute_get(&graph->vertex_attributes, key, v).text,
                             horo_vertex_name(graph, v, &space)))
            return -1;
    }
    return key;
}

static bool is_letter(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
}

static bool is_reserved(horo_span key, const char *const *reserved)
{
    while (*reserved && !horo_span_is(key, *reserved))
        reserved++;
    return *reserved != NULL;
}

/* A key starts with a letter, holds letters, digits and underscores, and differs from all others.
 */
static int32_t spell_key(horo_output *output, keyed_attributes *keyed, horo_span key,
                         const char *const *reserved)
{
    horo_buffer spelling = {.arena = &output->arena};
    horo_buffer_add(&spelling, horo_span_of(is_letter(key.bytes[0]) ? "" : "x"));
    for (size_t i = 0; i < key.length; i++) {
        const bool allowed =
            is_letter(key.bytes[i]) || (key.bytes[i] >= '0' && key.bytes[i] <= '9');
        horo_buffer_add(&spelling, allowed ? horo_span_slice(key, i, i + 1) : horo_span_of("_"));
    }
    while (!output->arena.failed &&
           (is_reserved(horo_buffer_span(&spelling), reserved) ||
            horo_strings_find(&keyed->taken, horo_buffer_span(&spelling)) >= 0))
        horo_buffer_add(&spelling, horo_span_of("_"));
    if (!horo_span_equal(key, horo_buffer_span(&spelling)))
        horo_notify(output->run, "%s: the attribute '%.*s' is written as '%.*s'", output->path,
                    HORO_SHOW(key), HORO_SHOW(horo_buffer_span(&spelling)));
    return horo_strings_add(&keyed->taken, &output->arena, horo_buffer_span(&spelling));
}

static horo_status spell_keys(writer *state)
{
    static const char *const node_keys[] = {"id", "label", NULL};
    static const char *const edge_keys[] = {"weight", "source", "target", NULL};
    horo_arena *arena = &state->output->arena;
    const horo_strings *nodes = &state->nodes.attributes->keys,
                       *edges = &state->edges.attributes->keys;
    state->nodes.spelling = horo_take(arena, (size_t)nodes->count, sizeof(int32_t));
    state->edges.spelling = horo_take(arena, (size_t)edges->count, sizeof(int32_t));
    const int32_t label = find_label_equal_to_names(state->graph);
    for (int32_t key = 0; key < nodes->count && !arena->failed; key++)
        state->nodes.spelling[key] =
            key == state->id_key || key == label
                ? -1
                : spell_key(state->output, &state->nodes, horo_strings_get(nodes, key), node_keys);
    for (int32_t key = 0; key < edges->count && !arena->failed; key++)
        state->edges.spelling[key] =
            spell_key(state->output, &state->edges, horo_strings_get(edges, key), edge_keys);
    return arena->failed ? HORO_NO_MEMORY : HORO_OK;
}

static bool has_parallel_edges(const horo_graph *graph)
{
    const horo_arcs *arcs = &graph->out;
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t arc = arcs->first[v] + 1; arc < arcs->first[v + 1]; arc++)
            if (arcs->target[arc] == arcs->target[arc - 1] &&
                arcs->edge[arc] != arcs->edge[arc - 1])
                return true;
    return false;
}

static void write_node(const writer *state, horo_vertex v)
{
    horo_name_space space;
    horo_output_text(state->output, "  node [\n");
    write_id(state, "id", v);
    write_pair(state->output, "label",
               (horo_value){HORO_VALUE_TEXT, horo_vertex_name(state->graph, v, &space)});
    write_attributes(state->output, &state->nodes, v);
    horo_output_text(state->output, "  ]\n");
}

static void write_edge(const writer *state, horo_edge edge)
{
    horo_output_text(state->output, "  edge [\n");
    write_id(state, "source", state->graph->tail[edge]);
    write_id(state, "target", state->graph->head[edge]);
    if (state->graph->weighted)
        write_real(state->output, "weight", state->graph->weight[edge]);
    write_attributes(state->output, &state->edges, edge);
    horo_output_text(state->output, "  ]\n");
}

horo_status horo_write_gml(const horo_graph *graph, horo_output *output)
{
    writer state = {graph,
                    output,
                    find_id_key(graph, &output->arena),
                    {.attributes = &graph->vertex_attributes},
                    {.attributes = &graph->edge_attributes}};
    HORO_TRY(spell_keys(&state));
    horo_output_text(output,
                     graph->directed ? "graph [\n  directed 1\n" : "graph [\n  directed 0\n");
    if (has_parallel_edges(graph))
        horo_output_text(output, "  multigraph 1\n");
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        HORO_TRY(horo_step(output->run, "writing", (size_t)v, 0));
        write_node(&state, v);
    }
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(output->run, "writing", (size_t)edge, (size_t)graph->edge_count));
        write_edge(&state, edge);
    }
    horo_output_text(output, "]\n");
    return HORO_OK;
}
