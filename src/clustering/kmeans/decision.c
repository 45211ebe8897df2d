#include "clustering/kmeans/decision.h"

#include "clustering/kmeans/wave.h"
#include "core/parallel.h"
#include "core/sort.h"

#include <math.h>

typedef struct {
    const horo_signal_space *space;
    const double *width;
    horo_simd simd;
    horo_wave *waves;
    double *crowding;
} crowding_job;

static void sum_crowding(void *context, size_t worker, size_t block)
{
    const crowding_job *job = context;
    const size_t first = block * HORO_LANES, n = (size_t)job->space->arcs.vertex_count;
    horo_wave *wave = &job->waves[worker];
    const size_t lanes = horo_measure_from_points(job->space, first, job->simd, wave);
    horo_row width, sum;
    for (size_t lane = 0; lane < HORO_LANES; lane++)
        width.lane[lane] = lane < lanes ? job->width[first + lane] : 1;
    /* A vertex does not crowd itself. */
    for (size_t lane = 0; lane < lanes; lane++)
        wave->value[first + lane].lane[lane] = INFINITY;
    HORO_SIMD_PICK(job->simd, horo_sum_bells)(wave->value, n, &width, &sum);
    memcpy(job->crowding + first, sum.lane, lanes * sizeof(double));
}

horo_status horo_crowding(const horo_signal_space *space, const double *width, horo_run *run,
                          double *crowding)
{
    const size_t blocks = horo_block_count((size_t)space->arcs.vertex_count, HORO_LANES);
    horo_arena scratch HORO_SCOPED = {0};
    crowding_job job = {space, width, run->simd,
                        .waves = horo_waves_new(space, horo_worker_count(run, blocks), &scratch)};
    job.crowding = crowding;
    if (scratch.failed)
        return HORO_NO_MEMORY;
    return horo_parallel(run, "boosting ranks", blocks, sum_crowding, &job);
}

/* Vertices are numbered by falling rank. Each offers itself to the later ones, which need not know
 * their own lengths to tell which offer is closest; so one pass finds both.
 */
typedef struct {
    horo_signal_space space;
    horo_simd simd;
    horo_wave *waves;
    double *closest; /* by worker and vertex; see horo_raise_closest */
    double *row_length;
} separation_job;

static void offer_block(void *context, size_t worker, size_t block)
{
    const separation_job *job = context;
    const size_t first = block * HORO_LANES, n = (size_t)job->space.arcs.vertex_count;
    horo_wave *wave = &job->waves[worker];
    horo_wave_from_vertices(&job->space, first, wave);
    HORO_SIMD_PICK(job->simd, horo_spread)(&job->space, first, wave);
    HORO_SIMD_PICK(job->simd, horo_raise_closest)
    (&job->space, wave, first, job->closest + worker * n);
    for (size_t v = first; v < horo_block_end(n, HORO_LANES, block); v++)
        job->row_length[v] = sqrt(wave->squares.lane[v - first]);
}

static double separation_of(const separation_job *job, size_t workers, size_t v)
{
    double closest = 0;
    for (size_t worker = 0; worker < workers; worker++)
        closest = fmax(closest, job->closest[worker * (size_t)job->space.arcs.vertex_count + v]);
    const double square = 2 - 2 * closest / job->row_length[v];
    return square > HORO_LEAST_SQUARE ? sqrt(square) : 0;
}

horo_status horo_separation(const horo_graph *graph, int32_t tau, const double *rank, horo_run *run,
                            double *separation, double *row_length)
{
    const size_t n = (size_t)graph->vertex_count, blocks = horo_block_count(n, HORO_LANES);
    const size_t workers = horo_worker_count(run, blocks);
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *order = horo_take(&scratch, n, sizeof *order);
    horo_vertex *place = horo_take(&scratch, n, sizeof *place);
    separation_job job = {.simd = run->simd,
                          .closest = horo_take(&scratch, workers * n, sizeof(double)),
                          .row_length = horo_take(&scratch, n, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_order_descending(rank, n, order));
    for (size_t i = 0; i < n; i++)
        place[order[i]] = (horo_vertex)i;
    HORO_TRY(horo_signal_space_new(graph, tau, place, run, &scratch, &job.space));
    job.waves = horo_waves_new(&job.space, workers, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, "separating vertices", blocks, offer_block, &job));

    double largest = 0;
    for (size_t i = n; i-- > 0;) {
        separation[order[i]] = i > 0 ? separation_of(&job, workers, i) : largest;
        largest = fmax(largest, separation[order[i]]);
        row_length[order[i]] = job.row_length[i];
    }
    return HORO_OK;
}
