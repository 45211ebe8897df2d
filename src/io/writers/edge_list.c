/* Edge lists. Ours has tabs, and says in comments what its rows cannot. NCOL is the rows alone, for
 * programs that know neither comments nor quotes.
 */
#include "io/integer_names.h"
#include "io/writers/writers.h"

static bool appear_in_order(const horo_graph *graph)
{
    horo_vertex seen = 0;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        seen += graph->tail[edge] == seen;
        if (graph->tail[edge] > seen || graph->head[edge] > seen)
            return false;
        seen += graph->head[edge] == seen;
    }
    return true;
}

horo_status horo_edges_suffice(const horo_graph *graph, bool *suffice)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *ascending = NULL;
    HORO_TRY(horo_order_by_integer_names(graph, &scratch, &ascending));
    *suffice = ascending || graph->names.count == 0 || appear_in_order(graph);
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        *suffice &= horo_degree(graph, v, HORO_BOTH) > 0 && (!ascending || ascending[v] == v);
    return HORO_OK;
}

static void write_name(const horo_writer *writer, horo_vertex v)
{
    horo_name_space space;
    const horo_span name = horo_vertex_name(writer->graph, v, &space);
    if (horo_span_has_any(name, "\r\n"))
        horo_output_refuse(writer->output,
                           "an edge list cannot hold a name that has a line break, such as", name);
    if (writer->format == HORO_FORMAT_NCOL && horo_needs_quotes(name))
        horo_output_refuse(writer->output, "NCOL has no quotes, so it cannot hold the name", name);
    horo_write_field(writer->output, name);
}

static void write_vertex(const horo_writer *writer, horo_vertex v)
{
    horo_output_text(writer->output, HORO_VERTEX_MARK);
    write_name(writer, v);
    horo_output_text(writer->output, "\n");
}

static void write_edge(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    const char *separator = writer->format == HORO_FORMAT_NCOL ? " " : "\t";
    write_name(writer, graph->tail[edge]);
    horo_output_text(writer->output, separator);
    write_name(writer, graph->head[edge]);
    if (graph->weighted) {
        horo_output_text(writer->output, separator);
        horo_write_real(writer->output, graph->weight[edge]);
    }
    horo_output_text(writer->output, "\n");
}

horo_status horo_write_edge_list(horo_writer *writer)
{
    const horo_graph *graph = writer->graph;
    bool suffice = false;
    HORO_TRY(horo_edges_suffice(graph, &suffice));
    horo_output_format(writer->output, HORO_EDGE_LIST_MARK HORO_EDGE_LIST_VERSION ": %s%s\n",
                       graph->directed ? "directed" : "undirected",
                       graph->weighted ? ", weighted" : "");
    HORO_TRY(horo_write_each(writer, suffice ? 0 : graph->vertex_count, write_vertex));
    horo_notice_lost_attributes(writer);
    return horo_write_each(writer, graph->edge_count, write_edge);
}

horo_status horo_write_ncol(horo_writer *writer)
{
    if (writer->graph->directed)
        horo_notify(writer->output->run,
                    "%s: NCOL does not say that it is directed; read it with directed = true",
                    writer->output->path);
    horo_notice_lost_attributes(writer);
    HORO_TRY(horo_notice_lost_vertices(writer, "a .txt file keeps them"));
    return horo_write_each(writer, writer->graph->edge_count, write_edge);
}
