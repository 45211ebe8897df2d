#include "clustering/modularity.h"

#include <float.h>

static horo_status choose_scale(const horo_graph *graph, horo_run *run, horo_strengths *strengths)
{
    double heaviest = DBL_MIN;
    for (horo_edge edge = 0; strengths->weight && edge < graph->edge_count; edge++) {
        const double weight = strengths->weight[edge];
        horo_name_space tail, head;
        if (weight < 0)
            return horo_fail(run,
                             "edge %.*s %c %.*s has weight %g, but a strength cannot be negative; "
                             "weights = false ignores weights",
                             HORO_SHOW(horo_vertex_name(graph, graph->tail[edge], &tail)),
                             graph->directed ? '>' : '-',
                             HORO_SHOW(horo_vertex_name(graph, graph->head[edge], &head)), weight);
        heaviest = weight > heaviest ? weight : heaviest;
    }
    strengths->scale = ldexp(1, -ilogb(heaviest));
    return HORO_OK;
}

horo_status horo_measure_strengths(const horo_graph *graph, horo_modularity_options options,
                                   horo_run *run, horo_arena *arena, horo_strengths *strengths)
{
    const size_t n = (size_t)graph->vertex_count;
    *strengths = (horo_strengths){.weight = options.use_weights ? graph->weight : NULL,
                                  .out = horo_take(arena, n, sizeof(double)),
                                  .in = horo_take(arena, n, sizeof(double))};
    if (arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(choose_scale(graph, run, strengths));
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const double weight = horo_scaled_weight(strengths, edge);
        strengths->out[graph->tail[edge]] += weight;
        strengths->in[graph->head[edge]] += weight;
        strengths->total += weight;
    }
    if (!(graph->directed && options.use_directions))
        for (size_t v = 0; v < n; v++)
            strengths->out[v] = strengths->in[v] = (strengths->out[v] + strengths->in[v]) / 2;
    return HORO_OK;
}

horo_status horo_modularity(const horo_graph *graph, const int32_t *label,
                            horo_modularity_options options, horo_run *run, double *modularity)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_strengths strengths;
    HORO_TRY(horo_measure_strengths(graph, options, run, &scratch, &strengths));
    double *out = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *out);
    double *in = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *in);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    double inside = 0, expected = 0;
    for (horo_edge edge = 0; edge < graph->edge_count; edge++)
        if (label[graph->tail[edge]] == label[graph->head[edge]])
            inside += horo_scaled_weight(&strengths, edge);
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        out[label[v]] += strengths.out[v];
        in[label[v]] += strengths.in[v];
    }
    for (int32_t community = 0; community < graph->vertex_count; community++)
        expected += out[community] * in[community];
    *modularity = horo_modularity_of(inside, expected, strengths.total, options);
    return HORO_OK;
}
