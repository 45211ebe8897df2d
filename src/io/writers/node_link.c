/* Node-link JSON, as NetworkX and D3 read it, with the names as ids. */
#include "io/writers/writers.h"

#include <stdio.h>

/* With < escaped, the text can also stand inside a page's script. */
static const char *escape(int32_t code, horo_spare *spare)
{
    if (code >= ' ' && code != '<')
        return code == '"' ? "\\\"" : code == '\\' ? "\\\\" : NULL;
    snprintf(spare->text, sizeof spare->text, "\\u%04x", (unsigned)code);
    return spare->text;
}

static void end_object(const horo_writer *writer, const horo_columns *columns, int32_t item)
{
    for (size_t column = 0; column < columns->count; column++) {
        const horo_value value = horo_column_value(columns, column, item);
        if (value.kind == HORO_VALUE_MISSING)
            continue;
        horo_output_text(writer->output, ", ");
        horo_write_string(writer, columns->list[column].name, escape);
        horo_output_text(writer->output, ": ");
        if (value.kind == HORO_VALUE_NUMBER)
            horo_write_number(writer->output, value.text);
        else
            horo_write_string(writer, value.text, escape);
    }
    horo_output_text(writer->output, "}");
}

static void write_node(const horo_writer *writer, horo_vertex v)
{
    horo_output_text(writer->output, v > 0 ? ",\n    {\"id\": " : "\n    {\"id\": ");
    horo_write_name(writer, v, escape);
    end_object(writer, &writer->nodes, v);
}

static void write_link(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    horo_output_text(writer->output, edge > 0 ? ",\n    {\"source\": " : "\n    {\"source\": ");
    horo_write_name(writer, graph->tail[edge], escape);
    horo_output_text(writer->output, ", \"target\": ");
    horo_write_name(writer, graph->head[edge], escape);
    if (graph->weighted) {
        horo_output_text(writer->output, ", \"weight\": ");
        horo_write_real(writer->output, graph->weight[edge]);
    }
    end_object(writer, &writer->edges, edge);
}

horo_status horo_write_node_link(horo_writer *writer)
{
    /* NetworkX merges the parallel edges that share a key. */
    static const char *const node_keys[] = {"id", NULL}, *const edge_keys[] = {"key", "source",
                                                                               "target", "weight",
                                                                               NULL};
    const horo_graph *graph = writer->graph;
    const bool is_multigraph = horo_has_parallel_edges(graph);
    HORO_TRY(horo_plan_columns(writer, false, node_keys, NULL, 0));
    HORO_TRY(horo_plan_columns(writer, true, edge_keys + !is_multigraph, NULL, 0));
    horo_output_format(
        writer->output,
        "{\n  \"directed\": %s,\n  \"multigraph\": %s,\n  \"graph\": {},\n  \"nodes\": [",
        graph->directed ? "true" : "false", is_multigraph ? "true" : "false");
    HORO_TRY(horo_write_each(writer, graph->vertex_count, write_node));
    horo_output_text(writer->output, "\n  ],\n  \"links\": [");
    HORO_TRY(horo_write_each(writer, graph->edge_count, write_link));
    horo_output_text(writer->output, "\n  ]\n}\n");
    return HORO_OK;
}
