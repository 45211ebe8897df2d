/* GEXF 1.2, which Gephi and NetworkX both read, with the names as ids. */
#include "io/writers/writers.h"

/* The attributes that Gephi shows as a node's label and position, or -1. */
enum {
    LABEL_KEY,
    X_KEY,
    Y_KEY,
    OWN_KEYS
};

static int32_t find_coordinate(const horo_graph *graph, const char *axis)
{
    const int32_t key = horo_strings_find(&graph->vertex_attributes.keys, horo_span_of(axis));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        if (horo_attribute_get(&graph->vertex_attributes, key, v).kind != HORO_VALUE_NUMBER)
            return -1;
    return key;
}

static void find_own_keys(horo_writer *writer)
{
    const horo_graph *graph = writer->graph;
    const int32_t label = horo_attribute_find(&graph->vertex_attributes, "label");
    const int32_t x = find_coordinate(graph, "x"), y = find_coordinate(graph, "y");
    const bool is_text = horo_column_type_of(&graph->vertex_attributes, label,
                                             graph->vertex_count) == HORO_COLUMN_TEXT;
    writer->own_key[LABEL_KEY] = is_text ? label : -1;
    writer->own_key[X_KEY] = y >= 0 ? x : -1;
    writer->own_key[Y_KEY] = x >= 0 ? y : -1;
}

static horo_span own_text(const horo_writer *writer, int which, horo_vertex v)
{
    return horo_attribute_get(&writer->graph->vertex_attributes, writer->own_key[which], v).text;
}

static void write_declarations(const horo_writer *writer, const horo_columns *columns,
                               const char *kind)
{
    if (columns->count == 0)
        return;
    horo_output_format(writer->output, "    <attributes class=\"%s\">\n", kind);
    for (size_t column = 0; column < columns->count; column++) {
        horo_output_format(writer->output, "      <attribute id=\"%zu\" title=", column);
        horo_write_string(writer, columns->list[column].name, horo_escape_xml);
        horo_output_format(writer->output, " type=\"%s\"/>\n",
                           horo_xml_type(writer, &columns->list[column]));
    }
    horo_output_text(writer->output, "    </attributes>\n");
}

static void write_values(const horo_writer *writer, const horo_columns *columns, int32_t item)
{
    horo_output_text(writer->output, columns->count > 0 ? "><attvalues>" : ">");
    for (size_t column = 0; column < columns->count; column++) {
        const horo_value value = horo_column_value(columns, column, item);
        if (value.kind == HORO_VALUE_MISSING)
            continue;
        horo_output_format(writer->output, "<attvalue for=\"%zu\" value=", column);
        horo_write_string(writer, value.text, horo_escape_xml);
        horo_output_text(writer->output, "/>");
    }
    horo_output_text(writer->output, columns->count > 0 ? "</attvalues>" : "");
}

static void write_node(const horo_writer *writer, horo_vertex v)
{
    horo_output *output = writer->output;
    horo_name_space space;
    const horo_span name = horo_vertex_name(writer->graph, v, &space),
                    label = own_text(writer, LABEL_KEY, v);
    horo_output_text(output, "      <node id=");
    horo_write_string(writer, name, horo_escape_xml);
    horo_output_text(output, " label=");
    horo_write_string(writer, label.length > 0 ? label : name, horo_escape_xml);
    write_values(writer, &writer->nodes, v);
    if (writer->own_key[X_KEY] >= 0) {
        horo_output_text(output, "<viz:position x=");
        horo_write_string(writer, own_text(writer, X_KEY, v), horo_escape_xml);
        horo_output_text(output, " y=");
        horo_write_string(writer, own_text(writer, Y_KEY, v), horo_escape_xml);
        horo_output_text(output, "/>");
    }
    horo_output_text(output, "</node>\n");
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    horo_output_format(output, "      <edge id=\"%d\" source=", edge + 1);
    horo_write_name(writer, graph->tail[edge], horo_escape_xml);
    horo_output_text(output, " target=");
    horo_write_name(writer, graph->head[edge], horo_escape_xml);
    if (graph->weighted) {
        horo_output_text(output, " weight=\"");
        horo_write_real(output, graph->weight[edge]);
        horo_output_text(output, "\"");
    }
    write_values(writer, &writer->edges, edge);
    horo_output_text(output, "</edge>\n");
}

horo_status horo_write_gexf(horo_writer *writer)
{
    static const char *const node_keys[] = {"id", "label", NULL}, *const edge_keys[] = {
                                                                      "id", "weight", NULL};
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    find_own_keys(writer);
    HORO_TRY(horo_plan_columns(writer, false, node_keys, writer->own_key, OWN_KEYS));
    HORO_TRY(horo_plan_columns(writer, true, edge_keys, NULL, 0));
    horo_output_text(output, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                             "<gexf xmlns=\"http://www.gexf.net/1.2draft\" "
                             "xmlns:viz=\"http://www.gexf.net/1.2draft/viz\" version=\"1.2\">\n"
                             "  <meta><creator>" HORO_GEXF_CREATOR "</creator></meta>\n");
    horo_output_format(output, "  <graph defaultedgetype=\"%s\">\n",
                       graph->directed ? "directed" : "undirected");
    write_declarations(writer, &writer->nodes, "node");
    write_declarations(writer, &writer->edges, "edge");
    horo_output_text(output, "    <nodes>\n");
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_node));
    horo_output_text(output, "    </nodes>\n    <edges>\n");
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_edge));
    horo_output_text(output, "    </edges>\n  </graph>\n</gexf>\n");
    return HORO_OK;
}
