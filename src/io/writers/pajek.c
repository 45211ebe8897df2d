/* Pajek. A network (.net) is all that igraph and NetworkX read. A project (.paj) adds a partition
 * or a vector for each attribute that gives every vertex a number.
 */
#include "io/writers/writers.h"

static const char *escape(int32_t code, horo_spare *spare)
{
    return code < ' ' || code == '"' || code == '&' || code == '\\'
               ? horo_numeric_entity(code, spare)
               : NULL;
}

static void write_vertex(const horo_writer *writer, horo_vertex v)
{
    horo_output_format(writer->output, "%d ", v + 1);
    horo_write_name(writer, v, escape);
    horo_output_text(writer->output, "\n");
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    horo_output_format(writer->output, "%d %d%s", graph->tail[edge] + 1, graph->head[edge] + 1,
                       graph->weighted ? " " : "");
    if (graph->weighted)
        horo_write_real(writer->output, graph->weight[edge]);
    horo_output_text(writer->output, "\n");
}

static bool is_all_numbers(const horo_writer *writer, size_t column)
{
    for (horo_vertex v = 0; v < writer->graph->vertex_count; v++)
        if (horo_column_value(&writer->nodes, column, v).kind != HORO_VALUE_NUMBER)
            return false;
    return true;
}

static void write_values(const horo_writer *writer, size_t column)
{
    horo_output *output = writer->output;
    horo_output_text(output, writer->nodes.list[column].type == HORO_COLUMN_INTEGER
                                 ? "\n*Partition "
                                 : "\n*Vector ");
    horo_write_string(writer, writer->nodes.list[column].name, escape);
    horo_output_format(output, "\n*Vertices %d\n", writer->graph->vertex_count);
    for (horo_vertex v = 0; v < writer->graph->vertex_count; v++) {
        horo_write_number(output, horo_column_value(&writer->nodes, column, v).text);
        horo_output_text(output, "\n");
    }
}

horo_status horo_write_pajek(horo_writer *writer)
{
    static const char *const reserved[] = {"label", NULL};
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    const bool is_project = horo_has_extension(output->path, ".paj");
    HORO_TRY(horo_plan_columns(writer, false, reserved, NULL, 0));
    horo_output_format(output, "%s*Vertices %d\n", is_project ? "*Network horo\n" : "",
                       graph->vertex_count);
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_vertex));
    horo_output_text(output, graph->directed ? "*Arcs\n" : "*Edges\n");
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_edge));
    size_t lost = writer->nodes.count + (size_t)graph->edge_attributes.keys.count;
    for (size_t column = 0; is_project && column < writer->nodes.count; column++)
        if (is_all_numbers(writer, column)) {
            write_values(writer, column);
            lost--;
        }
    if (lost > 0)
        horo_notify(output->run,
                    "%s: %zu of the attributes are left out; a .paj file keeps those that give "
                    "every vertex a "
                    "number, and a .graphml or .gml file keeps all",
                    output->path, lost);
    return HORO_OK;
}
