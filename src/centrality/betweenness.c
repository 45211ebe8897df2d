#include "centrality/betweenness.h"

/* Turns a flow over ordered pairs of `ends` vertices into betweenness. */
static void rescale(const horo_graph *graph, bool normalized, double ends, int32_t count,
                    double *score)
{
    double divisor = graph->directed ? 1 : 2;
    if (normalized && ends >= 2)
        divisor = ends * (ends - 1);
    for (int32_t i = 0; i < count; i++)
        score[i] /= divisor;
}

horo_status horo_betweenness(const horo_graph *graph, horo_path_options options, bool normalized,
                             horo_run *run, double *score)
{
    HORO_TRY(horo_flow(graph, HORO_VERTEX_BETWEENNESS, options, run, score));
    rescale(graph, normalized, graph->vertex_count - 1, graph->vertex_count, score);
    return HORO_OK;
}

horo_status horo_edge_betweenness(const horo_graph *graph, horo_path_options options,
                                  bool normalized, horo_run *run, double *score)
{
    HORO_TRY(horo_flow(graph, HORO_EDGE_BETWEENNESS, options, run, score));
    rescale(graph, normalized, graph->vertex_count, graph->edge_count, score);
    return HORO_OK;
}
