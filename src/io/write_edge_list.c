/* A tab-separated edge list. What such a list cannot say goes in comments, which others skip. */
#include "core/number.h"
#include "io/integer_names.h"
#include "io/write.h"

static horo_status write_name(const horo_graph *graph, horo_vertex v, horo_output *output)
{
    horo_name_space space;
    const horo_span name = horo_vertex_name(graph, v, &space);
    if (horo_span_has_any(name, "\r\n"))
        return horo_fail(output->run,
                         "the name of vertex %d has a line break, which an edge list "
                         "cannot hold; write a .gml file",
                         v + 1);
    horo_write_field(output, name);
    return HORO_OK;
}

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

static horo_status write_vertices(const horo_graph *graph, horo_output *output)
{
    bool suffice = false;
    HORO_TRY(horo_edges_suffice(graph, &suffice));
    for (horo_vertex v = 0; v < graph->vertex_count && !suffice; v++) {
        HORO_TRY(horo_step(output->run, "writing", (size_t)v, 0));
        horo_output_text(output, HORO_VERTEX_MARK);
        HORO_TRY(write_name(graph, v, output));
        horo_output_text(output, "\n");
    }
    return HORO_OK;
}

horo_status horo_write_edge_list(const horo_graph *graph, horo_output *output)
{
    horo_output_text(output, HORO_EDGE_LIST_MARK HORO_EDGE_LIST_VERSION ": ");
    horo_output_text(output, graph->directed ? "directed" : "undirected");
    horo_output_text(output, graph->weighted ? ", weighted\n" : "\n");
    HORO_TRY(write_vertices(graph, output));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        HORO_TRY(horo_step(output->run, "writing", (size_t)edge, (size_t)graph->edge_count));
        HORO_TRY(write_name(graph, graph->tail[edge], output));
        horo_output_text(output, "\t");
        HORO_TRY(write_name(graph, graph->head[edge], output));
        if (graph->weighted) {
            horo_output_text(output, "\t");
            horo_output_text(output, horo_format_number(graph->weight[edge]).text);
        }
        horo_output_text(output, "\n");
    }
    if (graph->vertex_attributes.keys.count + graph->edge_attributes.keys.count > 0)
        horo_notify(output->run, "%s: an edge list holds no attributes; a .gml file keeps them",
                    output->path);
    return HORO_OK;
}
