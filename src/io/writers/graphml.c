/* GraphML, with the names as ids. */
#include "io/writers/writers.h"

static void write_keys(const horo_writer *writer, const horo_columns *columns, const char *domain)
{
    for (size_t column = 0; column < columns->count; column++) {
        horo_output_format(writer->output, "  <key id=\"%s%zu\" for=\"%s\" attr.name=", domain,
                           column, domain);
        horo_write_string(writer, columns->list[column].name, horo_escape_xml);
        horo_output_format(writer->output, " attr.type=\"%s\"/>\n",
                           horo_xml_type(writer, &columns->list[column]));
    }
}

static void end_element(const horo_writer *writer, const horo_columns *columns, const char *domain,
                        int32_t item)
{
    for (size_t column = 0; column < columns->count; column++) {
        const horo_value value = horo_column_value(columns, column, item);
        if (value.kind == HORO_VALUE_MISSING)
            continue;
        horo_output_format(writer->output, "<data key=\"%s%zu\">", domain, column);
        horo_write_escaped(writer, value.text, horo_escape_xml);
        horo_output_text(writer->output, "</data>");
    }
    horo_output_format(writer->output, "</%s>\n", domain);
}

static void write_node(const horo_writer *writer, horo_vertex v)
{
    horo_output_text(writer->output, "    <node id=");
    horo_write_name(writer, v, horo_escape_xml);
    horo_output_text(writer->output, ">");
    end_element(writer, &writer->nodes, "node", v);
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    horo_output_text(output, "    <edge source=");
    horo_write_name(writer, graph->tail[edge], horo_escape_xml);
    horo_output_text(output, " target=");
    horo_write_name(writer, graph->head[edge], horo_escape_xml);
    horo_output_text(output, ">");
    if (graph->weighted) {
        horo_output_text(output, "<data key=\"weight\">");
        horo_write_real(output, graph->weight[edge]);
        horo_output_text(output, "</data>");
    }
    end_element(writer, &writer->edges, "edge", edge);
}

horo_status horo_write_graphml(horo_writer *writer)
{
    /* igraph keeps the ids under `id`, and loses them if that is taken. */
    static const char *const node_keys[] = {"id", NULL}, *const edge_keys[] = {"weight", NULL};
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    HORO_TRY(horo_plan_columns(writer, false, node_keys, NULL, 0));
    HORO_TRY(horo_plan_columns(writer, true, edge_keys, NULL, 0));
    horo_output_text(output, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n"
                             "<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    write_keys(writer, &writer->nodes, "node");
    if (graph->weighted)
        horo_output_text(
            output,
            "  <key id=\"weight\" for=\"edge\" attr.name=\"weight\" attr.type=\"double\"/>\n");
    write_keys(writer, &writer->edges, "edge");
    horo_output_format(output, "  <graph edgedefault=\"%s\" parse.nodeids=\"free\">\n",
                       graph->directed ? "directed" : "undirected");
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_node));
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_edge));
    horo_output_text(output, "  </graph>\n</graphml>\n");
    return HORO_OK;
}
