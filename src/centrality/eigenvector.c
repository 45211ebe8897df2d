#include "centrality/eigenvector.h"

#include "centrality/spectral/leading.h"
#include "graph/components.h"

#include <math.h>

/* One round tells, as the estimate is positive from the start if there is a cycle. */
static horo_status check_cyclic(const horo_graph *graph, horo_iteration iteration, horo_run *run)
{
    double radius = 0;
    iteration.max_rounds = 1;
    HORO_TRY(horo_spectral_radius(graph, iteration, run, &radius));
    if (radius == 0)
        return horo_fail(run, "the digraph has no cycle, so every score drains away; use katz or "
                              "pagerank, or graph:undirected()");
    return HORO_OK;
}

/* The iteration leaves noise in the components that lose, and users would rank by it. */
static horo_status settle(const horo_graph *graph, double tolerance, double *score, bool *some_lost)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *component = horo_take(&scratch, n, sizeof *component);
    double *best = horo_take(&scratch, n, sizeof *best), greatest = 0;
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_components(graph, component);
    for (size_t v = 0; v < n; v++) {
        best[component[v]] = fmax(best[component[v]], score[v]);
        greatest = fmax(greatest, score[v]);
    }
    for (size_t v = 0; v < n; v++) {
        const bool lost = best[component[v]] < sqrt(tolerance) * greatest;
        *some_lost |= lost;
        score[v] = lost || score[v] <= 0 ? 0 : score[v] / greatest;
    }
    return HORO_OK;
}

horo_status horo_eigenvector(const horo_graph *graph, horo_iteration iteration, horo_run *run,
                             double *score, bool *some_lost)
{
    *some_lost = false;
    if (graph->vertex_count == 0)
        return HORO_OK;
    if (graph->directed && graph->edge_count > 0)
        HORO_TRY(check_cyclic(graph, iteration, run));
    horo_arena scratch HORO_SCOPED = {0};
    horo_matrix matrix;
    HORO_TRY(horo_matrix_of(graph, iteration.use_weights, "eigenvector", run, &scratch, &matrix));
    horo_eigenpair pair = {.vector = score};
    HORO_TRY(horo_leading_eigenpair(&matrix, iteration, run, &pair));
    if (!(pair.residual <= iteration.tolerance))
        return horo_fail_to_converge(iteration, pair.residual, run);
    return settle(graph, iteration.tolerance, score, some_lost);
}
