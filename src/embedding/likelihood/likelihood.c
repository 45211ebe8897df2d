#include "embedding/likelihood/likelihood.h"

#include "embedding/hyperboloid.h"
#include "embedding/likelihood/spectral.h"
#include "embedding/likelihood/sweep.h"
#include "graph/arcs.h"
#include "graph/components.h"

/* Sets number[v] to the rank of v by falling degree in the simple undirected graph. */
static horo_status number_by_degree(const horo_graph *graph, horo_run *run, horo_vertex *number)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *by_degree = horo_take(&scratch, n, sizeof *by_degree);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_arcs arcs;
    const horo_arc_choice choice = {.direction = HORO_BOTH};
    HORO_TRY(horo_build_arcs(graph, choice, run, &scratch, &arcs));
    HORO_TRY(horo_order_by_degree(&arcs, by_degree));
    for (horo_vertex rank = 0; rank < graph->vertex_count; rank++)
        number[by_degree[rank]] = rank;
    return HORO_OK;
}

static horo_status settle(horo_disk_map *map, horo_sweep_kind kind, int32_t sweeps, horo_run *run)
{
    for (int32_t sweep = 0; sweep < sweeps; sweep++)
        HORO_TRY(horo_likelihood_sweep(map, kind, run));
    return HORO_OK;
}

/* Fills one point for each of at least two vertices, which are numbered by falling degree. */
static horo_status fit(const horo_arcs *arcs, horo_likelihood_options options, horo_run *run,
                       horo_disk_point *points)
{
    const size_t n = (size_t)arcs->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_disk_model *model = horo_take(&scratch, 1, sizeof *model);
    horo_disk_map map = {arcs,
                         model,
                         points,
                         horo_take(&scratch, n, sizeof *points),
                         horo_bands_new(&scratch, n),
                         horo_probe_new(&scratch, arcs),
                         options.seed};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_disk_model_fill(model, n, (double)arcs->first[n] / (double)n, options.temperature);
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const double degree = (double)horo_arc_count(arcs, v);
        points[v] = horo_at_radius(points[v], horo_radius_for_degree(model, degree));
    }
    HORO_TRY(horo_spectral_angles(arcs, options.seed, run, points));
    HORO_TRY(settle(&map, HORO_REFINE, options.sweeps, run));
    return settle(&map, HORO_REPAIR, options.repairs, run);
}

horo_status horo_likelihood(const horo_graph *graph, horo_likelihood_options options, horo_run *run,
                            horo_embedding *embedding)
{
    if (!(options.temperature > 0 && options.temperature < 1))
        return horo_fail(run, "temperature must be above 0 and below 1");
    HORO_TRY(horo_check_connected(graph, run));
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *number = horo_take(&scratch, n, sizeof *number);
    horo_disk_point *points = horo_take(&scratch, n, sizeof *points);
    double *coordinates = horo_take(&scratch, 2 * n, sizeof *coordinates);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(number_by_degree(graph, run, number));
    horo_arcs arcs;
    const horo_arc_choice choice = {HORO_BOTH, .number = number,
                                    .vertex_count = graph->vertex_count};
    HORO_TRY(horo_build_arcs(graph, choice, run, &scratch, &arcs));
    if (n > 1)
        HORO_TRY(fit(&arcs, options, run, points));
    for (size_t v = 0; v < n; v++)
        horo_disk_coordinates(&points[number[v]], coordinates + 2 * v);
    return horo_hyperboloid(coordinates, graph->vertex_count, 2, run, embedding);
}
