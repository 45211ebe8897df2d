/* Tables of edges and of nodes, with the headings that Gephi's importer expects. */
#include "io/writers/writers.h"

static void write_headings(horo_output *output, const horo_columns *columns)
{
    for (size_t column = 0; column < columns->count; column++) {
        horo_output_text(output, ",");
        horo_write_cell(output, columns->list[column].name, false);
    }
    horo_output_text(output, "\n");
}

static void write_values(horo_output *output, const horo_columns *columns, int32_t item)
{
    for (size_t column = 0; column < columns->count; column++) {
        const horo_value value = horo_column_value(columns, column, item);
        horo_output_text(output, ",");
        if (value.kind == HORO_VALUE_NUMBER)
            horo_write_number(output, value.text);
        else if (value.kind == HORO_VALUE_TEXT)
            horo_write_cell(output, value.text, true);
    }
    horo_output_text(output, "\n");
}

static void write_name(const horo_writer *writer, horo_vertex v)
{
    horo_name_space space;
    horo_write_cell(writer->output, horo_vertex_name(writer->graph, v, &space), false);
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    write_name(writer, graph->tail[edge]);
    horo_output_text(writer->output, ",");
    write_name(writer, graph->head[edge]);
    horo_output_text(writer->output, graph->directed ? ",Directed" : ",Undirected");
    if (graph->weighted) {
        horo_output_text(writer->output, ",");
        horo_write_real(writer->output, graph->weight[edge]);
    }
    write_values(writer->output, &writer->edges, edge);
}

horo_status horo_write_edge_table(horo_writer *writer)
{
    static const char *const reserved[] = {"source",  "target", "type", "weight",
                                           "weights", "w",      NULL};
    static const char remedy[] = "nodes = \"nodes.csv\" writes a table of them";
    const horo_graph *graph = writer->graph;
    HORO_TRY(horo_plan_columns(writer, true, reserved, NULL, 0));
    if (!writer->has_node_table && graph->vertex_attributes.keys.count > 0)
        horo_notify(writer->output->run, "%s: a table of edges holds no attributes of vertices; %s",
                    writer->output->path, remedy);
    HORO_TRY(horo_notice_lost_vertices(writer, writer->has_node_table ? NULL : remedy));
    horo_output_text(writer->output,
                     graph->weighted ? "Source,Target,Type,Weight" : "Source,Target,Type");
    write_headings(writer->output, &writer->edges);
    return horo_write_each(writer, graph->edge_count, write_edge);
}

static void write_node(const horo_writer *writer, horo_vertex v)
{
    write_name(writer, v);
    write_values(writer->output, &writer->nodes, v);
}

horo_status horo_write_node_table(horo_writer *writer)
{
    static const char *const reserved[] = {"id", NULL};
    HORO_TRY(horo_plan_columns(writer, false, reserved, NULL, 0));
    horo_output_text(writer->output, "Id");
    write_headings(writer->output, &writer->nodes);
    return horo_write_each(writer, writer->graph->vertex_count, write_node);
}
