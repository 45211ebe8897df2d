/* GML in plain ASCII, as igraph, NetworkX and Gephi read it. Names are written as labels. */
#include "core/number.h"
#include "io/writers/writers.h"

enum {
    ID_KEY /* the attribute that gives the ids, or -1 to number the nodes */
};

static const char *escape(int32_t code, horo_spare *spare)
{
    if (code < ' ' || code > '~')
        return horo_numeric_entity(code, spare);
    return code == '&' ? "&amp;" : code == '"' ? "&quot;" : NULL;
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

static void write_pair(const horo_writer *writer, const char *key, horo_value value)
{
    horo_output *output = writer->output;
    if (value.kind == HORO_VALUE_MISSING)
        return;
    horo_output_text(output, "    ");
    horo_output_text(output, key);
    horo_output_text(output, " ");
    if (value.kind == HORO_VALUE_NUMBER)
        write_number(output, value.text);
    else
        horo_write_string(writer, value.text, escape);
    horo_output_text(output, "\n");
}

static void write_real(const horo_writer *writer, const char *key, double value)
{
    write_pair(writer, key,
               (horo_value){HORO_VALUE_NUMBER, horo_span_of(horo_format_number(value).text)});
}

static void write_id(const horo_writer *writer, const char *key, horo_vertex v)
{
    if (writer->own_key[ID_KEY] < 0)
        write_real(writer, key, v + 1);
    else
        write_pair(
            writer, key,
            horo_attribute_get(&writer->graph->vertex_attributes, writer->own_key[ID_KEY], v));
}

static void end_entry(const horo_writer *writer, const horo_columns *columns, int32_t item)
{
    for (size_t column = 0; column < columns->count; column++)
        write_pair(writer, columns->list[column].name.bytes,
                   horo_column_value(columns, column, item));
    horo_output_text(writer->output, "  ]\n");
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

static void write_node(const horo_writer *writer, horo_vertex v)
{
    horo_name_space space;
    horo_output_text(writer->output, "  node [\n");
    write_id(writer, "id", v);
    write_pair(writer, "label",
               (horo_value){HORO_VALUE_TEXT, horo_vertex_name(writer->graph, v, &space)});
    end_entry(writer, &writer->nodes, v);
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    horo_output_text(writer->output, "  edge [\n");
    write_id(writer, "source", writer->graph->tail[edge]);
    write_id(writer, "target", writer->graph->head[edge]);
    if (writer->graph->weighted)
        write_real(writer, "weight", writer->graph->weight[edge]);
    end_entry(writer, &writer->edges, edge);
}

horo_status horo_write_gml(horo_writer *writer)
{
    static const char *const node_keys[] = {"id", "label", NULL};
    /* Without a weight, a `value` would be read as one. */
    static const char *const edge_keys[] = {"value", "weight", "source", "target", NULL};
    const horo_graph *graph = writer->graph;
    writer->own_key[ID_KEY] = find_id_key(graph, &writer->output->arena);
    HORO_TRY(horo_plan_columns(writer, false, node_keys, writer->own_key, 1));
    HORO_TRY(horo_plan_columns(writer, true, edge_keys + graph->weighted, NULL, 0));
    horo_output_format(writer->output, "graph [\n  directed %d\n%s", graph->directed,
                       horo_has_parallel_edges(graph) ? "  multigraph 1\n" : "");
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_node));
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_edge));
    horo_output_text(writer->output, "]\n");
    return HORO_OK;
}
