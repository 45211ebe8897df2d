#include "centrality/katz.h"

#include "centrality/spectral/leading.h"
#include "centrality/spectral/walks.h"

static const double default_damping = 0.85;

static double greatest_weight(const horo_graph *graph, bool use_weights)
{
    double greatest = 0;
    for (horo_edge edge = 0; use_weights && edge < graph->edge_count; edge++)
        if (horo_edge_weight(graph, edge) > greatest)
            greatest = horo_edge_weight(graph, edge);
    return greatest > 0 ? greatest : 1;
}

horo_status horo_katz(const horo_graph *graph, double alpha, horo_iteration iteration,
                      horo_run *run, double *score)
{
    double radius = 0;
    HORO_TRY(horo_spectral_radius(graph, iteration, run, &radius));
    if (alpha == 0)
        alpha =
            default_damping / (radius > 0 ? radius : greatest_weight(graph, iteration.use_weights));
    if (alpha * radius > 1 - 1e-12)
        return horo_fail(run,
                         "the sum over walks diverges at alpha = %g; on this graph alpha must be "
                         "below %.6g, which is 1 over the greatest eigenvalue",
                         alpha, 1 / radius);

    horo_arena scratch HORO_SCOPED = {0};
    horo_matrix matrix;
    HORO_TRY(horo_matrix_of(graph, iteration.use_weights, "Katz", run, &scratch, &matrix));
    double *ones = horo_take(&scratch, matrix.size, sizeof *ones);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < matrix.size; v++)
        ones[v] = 1;
    const horo_walks walks = {&matrix, alpha * matrix.scale, .share = ones, .start = ones};
    return horo_sum_walks(&walks, iteration, run, score);
}
