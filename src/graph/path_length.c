#include "graph/path_length.h"

#include "core/parallel.h"
#include "graph/arcs.h"
#include "graph/search.h"

#include <math.h>

typedef struct {
    horo_search *searches; /* by worker */
    double *total;         /* by source */
    size_t *others;        /* by source */
} path_totals;

static void measure_source(void *context, size_t worker, size_t source)
{
    const path_totals *totals = context;
    horo_search *search = &totals->searches[worker];
    horo_search_from(search, (horo_vertex)source, INFINITY);
    double total = 0;
    for (size_t i = 0; i < search->reached; i++)
        total += search->distance[search->order[i]];
    totals->total[source] = total;
    totals->others[source] = search->reached - 1;
}

horo_status horo_average_path_length(const horo_graph *graph, bool use_weights, horo_run *run,
                                     double *mean)
{
    if (use_weights)
        HORO_TRY(horo_check_lengths(graph, true, run));
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    const horo_arc_choice choice = {.with_lengths = use_weights};
    HORO_TRY(horo_build_arcs(graph, choice, run, &scratch, &arcs));

    const size_t n = (size_t)graph->vertex_count, workers = horo_worker_count(run, n);
    path_totals totals = {horo_take(&scratch, workers, sizeof(horo_search)),
                          horo_take(&scratch, n, sizeof(double)),
                          horo_take(&scratch, n, sizeof(size_t))};
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        totals.searches[worker] = horo_search_new(&arcs, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, "path lengths", n, measure_source, &totals));

    double total = 0, pairs = 0;
    for (size_t source = 0; source < n; source++) {
        total += totals.total[source];
        pairs += (double)totals.others[source];
    }
    *mean = pairs > 0 ? total / pairs : NAN;
    return HORO_OK;
}
