/* Matrix Market, with an entry for each edge. An undirected graph is a symmetric matrix, of which
 * the format takes the lower triangle.
 */
#include "io/writers/writers.h"

static void write_entry(const horo_writer *writer, horo_edge edge)
{
    const horo_graph *graph = writer->graph;
    const horo_vertex tail = graph->tail[edge], head = graph->head[edge];
    const bool is_turned = !graph->directed && tail < head;
    horo_output_format(writer->output, "%d %d%s", (is_turned ? head : tail) + 1,
                       (is_turned ? tail : head) + 1, graph->weighted ? " " : "");
    if (graph->weighted)
        horo_write_real(writer->output, graph->weight[edge]);
    horo_output_text(writer->output, "\n");
}

horo_status horo_write_matrix_market(horo_writer *writer)
{
    const horo_graph *graph = writer->graph;
    horo_output *output = writer->output;
    if (!horo_same_vertices(graph, &(horo_graph){.vertex_count = graph->vertex_count}))
        horo_notify(output->run, "%s: Matrix Market holds no names, so the vertices are numbered",
                    output->path);
    if (horo_has_parallel_edges(graph))
        horo_notify(output->run,
                    "%s: parallel edges are repeated entries, which other programs add up",
                    output->path);
    horo_notice_lost_attributes(writer);
    horo_output_format(output, "%%%%MatrixMarket matrix coordinate %s %s\n%d %d %d\n",
                       graph->weighted ? "real" : "pattern",
                       graph->directed ? "general" : "symmetric", graph->vertex_count,
                       graph->vertex_count, graph->edge_count);
    return horo_write_each(writer, graph->edge_count, write_entry);
}
