#include "generate/planted/gaussian_knn.h"

#include "core/number.h"
#include "core/portable_math.h"
#include "core/random.h"
#include "generate/planted/nearest.h"

#include <math.h>

/* Box and Muller's transform gives both coordinates at once. */
static horo_site draw_point(horo_random *random, const double *center, bool squared, horo_vertex v)
{
    const double radius = sqrt(-2 * horo_log(1 - horo_random_unit(random)));
    const double turns = horo_random_unit(random);
    const double x = center[0] + radius * horo_cos_turns(turns);
    const double y = center[1] + radius * horo_sin_turns(turns);
    return (horo_site){{squared ? x * x : x, squared ? y * y : y}, v};
}

static horo_status record_point(horo_graph *graph, horo_site site, horo_run *run)
{
    static const char *const keys[] = {"x", "y"};
    for (int axis = 0; axis < 2; axis++) {
        const horo_number_text number = horo_format_number(site.at[axis]);
        const horo_value value = {HORO_VALUE_NUMBER, horo_span_of(number.text)};
        HORO_TRY(horo_attribute_set(&graph->vertex_attributes, &graph->arena,
                                    horo_span_of(keys[axis]), site.vertex, value, run));
    }
    return HORO_OK;
}

horo_status horo_gaussian_knn(horo_gaussian_model model, uint64_t seed, horo_run *run,
                              horo_graph *graph)
{
    const horo_vertex n = model.first[model.class_count];
    if (model.neighbors >= n)
        return horo_fail(run, "k is %d, but must be below the number of points, which is %d",
                         model.neighbors, n);
    const size_t pair_count = (size_t)n * (size_t)model.neighbors;
    HORO_TRY(horo_graph_reserve(graph, n, (double)pair_count, run));
    horo_arena scratch HORO_SCOPED = {0};
    horo_site *sites = horo_take(&scratch, (size_t)n, sizeof *sites);
    horo_pair *pairs = horo_take(&scratch, pair_count, sizeof *pairs);
    if (scratch.failed)
        return HORO_NO_MEMORY;

    horo_random random = horo_random_stream(seed, 0);
    for (size_t group = 0; group < (size_t)model.class_count; group++)
        for (horo_vertex v = model.first[group]; v < model.first[group + 1]; v++) {
            HORO_TRY(horo_step(run, "drawing points", (size_t)v, (size_t)n));
            sites[v] = draw_point(&random, model.center + 2 * group, model.squared, v);
            HORO_TRY(record_point(graph, sites[v], run));
        }
    HORO_TRY(horo_nearest_pairs(sites, (size_t)n, (size_t)model.neighbors, run, pairs));
    return horo_finish_with_pairs(graph, pairs, pair_count, run);
}
