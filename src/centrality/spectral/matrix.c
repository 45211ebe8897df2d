#include "centrality/spectral/matrix.h"

#include "core/parallel.h"
#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

enum {
    ROWS_PER_BLOCK = 1024
};

horo_status horo_matrix_of(const horo_graph *graph, bool use_weights, const char *task,
                           horo_run *run, horo_arena *arena, horo_matrix *matrix)
{
    *matrix = (horo_matrix){.size = (size_t)graph->vertex_count,
                            .scale = 1,
                            .symmetric = !graph->directed,
                            .task = task};
    if (use_weights)
        HORO_TRY(horo_check_strengths(graph, true, run));
    HORO_TRY(horo_view_arcs(graph, HORO_IN, use_weights, run, arena, &matrix->rows));
    double *weight = matrix->rows.length, heaviest = 0;
    const size_t count = weight ? matrix->rows.first[matrix->size] : 0;
    for (size_t arc = 0; arc < count; arc++)
        heaviest = weight[arc] > heaviest ? weight[arc] : heaviest;
    if (heaviest > 0)
        matrix->scale = ldexp(1, ilogb(heaviest));
    for (size_t arc = 0; arc < count; arc++)
        weight[arc] /= matrix->scale;
    return HORO_OK;
}

typedef struct {
    const horo_matrix *matrix;
    const double *x;
    double *product;
} product_job;

static inline double term(const horo_arcs *rows, const double *x, size_t arc, bool weighted)
{
    return weighted ? rows->length[arc] * x[rows->target[arc]] : x[rows->target[arc]];
}

/* Two sums, so that a hub's additions do not all wait for each other. */
static inline double row_product(const horo_arcs *rows, const double *x, size_t v, bool weighted)
{
    const size_t end = rows->first[v + 1];
    size_t arc = rows->first[v];
    double even = 0, odd = 0;
    for (; arc + 1 < end; arc += 2) {
        even += term(rows, x, arc, weighted);
        odd += term(rows, x, arc + 1, weighted);
    }
    return (arc < end ? even + term(rows, x, arc, weighted) : even) + odd;
}

static void multiply_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const product_job *job = context;
    const horo_arcs rows = job->matrix->rows;
    const size_t end = horo_block_end(job->matrix->size, ROWS_PER_BLOCK, block);
    for (size_t v = block * ROWS_PER_BLOCK; v < end; v++)
        job->product[v] = rows.length ? row_product(&rows, job->x, v, true)
                                      : row_product(&rows, job->x, v, false);
}

horo_status horo_matrix_apply(const horo_matrix *matrix, const double *x, horo_run *run,
                              double *product)
{
    product_job job = {.matrix = matrix, .x = x};
    job.product = product;
    return horo_parallel(run, matrix->task, horo_block_count(matrix->size, ROWS_PER_BLOCK),
                         multiply_block, &job);
}

double horo_dot(const double *a, const double *b, size_t size)
{
    double sum[4] = {0};
    size_t i = 0;
    for (; i + 4 <= size; i += 4)
        for (size_t lane = 0; lane < 4; lane++)
            sum[lane] += a[i + lane] * b[i + lane];
    for (; i < size; i++)
        sum[0] += a[i] * b[i];
    return (sum[0] + sum[1]) + (sum[2] + sum[3]);
}

void horo_rescale(double *x, size_t size, double factor)
{
    for (size_t i = 0; i < size; i++)
        x[i] *= factor;
}

horo_status horo_fail_to_converge(horo_iteration iteration, double residual, horo_run *run)
{
    return horo_fail(run,
                     "the iteration did not converge: after %zu rounds it is %.2g off, and the "
                     "tolerance is %.2g; raise max_iter or tolerance",
                     iteration.max_rounds, residual, iteration.tolerance);
}
