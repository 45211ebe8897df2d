#include "centrality/spectral/leading.h"

#include "centrality/spectral/lanczos.h"
#include "graph/components.h"

#include <math.h>

/* Leaves the matrix times the vector in `product`. */
static horo_status assess(const horo_matrix *matrix, horo_run *run, horo_eigenpair *pair,
                          double *product)
{
    const size_t n = matrix->size;
    double total = 0;
    for (size_t v = 0; v < n; v++)
        total += pair->vector[v];
    horo_rescale(pair->vector, n,
                 copysign(1, total) / sqrt(horo_dot(pair->vector, pair->vector, n)));
    HORO_TRY(horo_matrix_apply(matrix, pair->vector, run, product));
    pair->value = horo_dot(pair->vector, product, n);
    double squares = 0;
    for (size_t v = 0; v < n; v++) {
        const double off = product[v] - pair->value * pair->vector[v];
        squares += off * off;
    }
    pair->residual = squares == 0 ? 0 : sqrt(squares) / pair->value;
    return HORO_OK;
}

horo_status horo_leading_eigenpair(const horo_matrix *matrix, horo_iteration iteration,
                                   horo_run *run, horo_eigenpair *pair)
{
    horo_arena scratch HORO_SCOPED = {0};
    double *product = horo_take(&scratch, matrix->size, sizeof *product);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t v = 0; v < matrix->size; v++)
        pair->vector[v] = 1;
    HORO_TRY(assess(matrix, run, pair, product));
    for (size_t left = iteration.max_rounds; left > 0 && pair->residual > iteration.tolerance;) {
        if (matrix->symmetric) {
            HORO_TRY(horo_lanczos(matrix, iteration.tolerance, run, &left, pair->vector));
        } else {
            /* Keeping some of the old vector stops it from circling on a periodic graph. */
            for (size_t v = 0; v < matrix->size; v++)
                pair->vector[v] = product[v] + pair->value / 2 * pair->vector[v];
            left--;
        }
        HORO_TRY(assess(matrix, run, pair, product));
    }
    return HORO_OK;
}

/* Arcs between strong components change no eigenvalue, but can slow the power method to a crawl. */
static horo_status keep_cycles(const horo_graph *graph, horo_run *run, horo_arena *arena,
                               horo_arcs *rows)
{
    horo_vertex *component = horo_take(arena, (size_t)graph->vertex_count, sizeof *component),
                count = 0;
    double *weight = horo_take(arena, (size_t)graph->edge_count, sizeof *weight);
    if (arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_strong_components(graph, run, component, &count));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t arc = rows->first[v]; arc < rows->first[v + 1]; arc++)
            if (component[rows->target[arc]] == component[v])
                weight[arc] = rows->length ? rows->length[arc] : 1;
    rows->length = weight;
    return HORO_OK;
}

horo_status horo_spectral_radius(const horo_graph *graph, horo_iteration iteration, horo_run *run,
                                 double *radius)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_matrix matrix;
    HORO_TRY(horo_matrix_of(graph, iteration.use_weights, "eigenvalue", run, &scratch, &matrix));
    horo_eigenpair pair = {.vector = horo_take(&scratch, matrix.size, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    if (graph->directed)
        HORO_TRY(keep_cycles(graph, run, &scratch, &matrix.rows));
    if (matrix.size > 0)
        HORO_TRY(horo_leading_eigenpair(&matrix, iteration, run, &pair));
    *radius = pair.value * matrix.scale;
    return HORO_OK;
}
