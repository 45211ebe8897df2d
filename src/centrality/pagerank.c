#include "centrality/pagerank.h"

#include "centrality/spectral/walks.h"

#include <float.h>

/* Divides by the greatest first, so that the total cannot overflow. */
static void make_shares(double *values, size_t count)
{
    double greatest = 0, total = 0;
    for (size_t i = 0; i < count; i++)
        greatest = values[i] > greatest ? values[i] : greatest;
    for (size_t i = 0; i < count; i++)
        total += values[i] /= greatest;
    for (size_t i = 0; i < count; i++)
        values[i] /= total;
}

/* What a vertex sends along each unit of weight. Any value does where it has none to speak of. */
static void share_by_strength(const horo_arcs *rows, double *share)
{
    for (size_t arc = 0; arc < rows->first[rows->vertex_count]; arc++)
        share[rows->target[arc]] += rows->length ? rows->length[arc] : 1;
    for (horo_vertex v = 0; v < rows->vertex_count; v++)
        share[v] = share[v] >= DBL_MIN ? 1 / share[v] : 1;
}

horo_status horo_pagerank(const horo_graph *graph, double damping, const double *restart,
                          horo_iteration iteration, horo_run *run, double *score)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_matrix matrix;
    HORO_TRY(horo_matrix_of(graph, iteration.use_weights, "PageRank", run, &scratch, &matrix));
    double *share = horo_take(&scratch, matrix.size, sizeof *share);
    double *start = horo_take(&scratch, matrix.size, sizeof *start);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    share_by_strength(&matrix.rows, share);
    for (size_t v = 0; v < matrix.size; v++)
        start[v] = restart ? restart[v] : 1;
    make_shares(start, matrix.size);

    const horo_walks walks = {&matrix, damping, share, start, .stochastic = true};
    HORO_TRY(horo_sum_walks(&walks, iteration, run, score));
    make_shares(score, matrix.size);
    return HORO_OK;
}
