/* Graphviz's DOT language. It has no types, so a value is a number if it looks like one. */
#include "io/writers/writers.h"

static const char *escape(int32_t code, horo_spare *spare)
{
    (void)spare;
    return code == '"'    ? "\\\""
           : code == '\\' ? "\\\\"
           : code == '\n' ? "\\n"
           : code == '\r' ? ""
                          : NULL;
}

static void end_statement(const horo_writer *writer, const horo_columns *columns, int32_t item,
                          bool is_open)
{
    for (size_t column = 0; column < columns->count; column++) {
        const horo_value value = horo_column_value(columns, column, item);
        if (value.kind == HORO_VALUE_MISSING)
            continue;
        horo_output_text(writer->output, is_open ? ", " : " [");
        horo_write_string(writer, columns->list[column].name, escape);
        horo_output_text(writer->output, "=");
        horo_write_string(writer, value.text, escape);
        is_open = true;
    }
    horo_output_text(writer->output, is_open ? "];\n" : ";\n");
}

static void write_node(const horo_writer *writer, horo_vertex v)
{
    horo_output_text(writer->output, "  ");
    horo_write_name(writer, v, escape);
    end_statement(writer, &writer->nodes, v, false);
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    horo_output_text(output, "  ");
    horo_write_name(writer, graph->tail[edge], escape);
    horo_output_text(output, graph->directed ? " -> " : " -- ");
    horo_write_name(writer, graph->head[edge], escape);
    if (graph->weighted) {
        horo_output_text(output, " [weight=\"");
        horo_write_real(output, graph->weight[edge]);
        horo_output_text(output, "\"");
    }
    end_statement(writer, &writer->edges, edge, graph->weighted);
}

static void notice_lost_types(const horo_writer *writer, const horo_columns *columns, int32_t count)
{
    for (size_t column = 0; column < columns->count; column++)
        for (int32_t item = 0; item < count; item++) {
            const horo_value value = horo_column_value(columns, column, item);
            if (value.kind == HORO_VALUE_TEXT &&
                horo_bare_value(value.text).kind == HORO_VALUE_NUMBER) {
                horo_notify(
                    writer->output->run,
                    "%s: DOT has no types, so the text '%.*s' in '%.*s' will be read as a number",
                    writer->output->path, HORO_SHOW(value.text),
                    HORO_SHOW(columns->list[column].name));
                break;
            }
        }
}

horo_status horo_write_dot(horo_writer *writer)
{
    /* Graphviz merges the edges that share a key. */
    static const char *const node_keys[] = {NULL}, *const edge_keys[] = {"weight", "key", NULL};
    const horo_graph *graph = writer->graph;
    HORO_TRY(horo_plan_columns(writer, false, node_keys, NULL, 0));
    HORO_TRY(horo_plan_columns(writer, true, edge_keys, NULL, 0));
    notice_lost_types(writer, &writer->nodes, graph->vertex_count);
    notice_lost_types(writer, &writer->edges, graph->edge_count);
    horo_output_text(writer->output, graph->directed ? "digraph {\n" : "graph {\n");
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_node));
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_edge));
    horo_output_text(writer->output, "}\n");
    return HORO_OK;
}
