#include "clustering/kmeans/cohesion.h"

#include "clustering/kmeans/wave.h"
#include "core/parallel.h"

#include <math.h>

typedef struct {
    const horo_signal_space *space;
    horo_sets communities; /* those with members */
    int32_t *label;        /* by vertex, among those */
    horo_simd simd;
    horo_wave *waves;
    double *other; /* by worker and vertex */
    horo_cohesion *cohesion;
} cohesion_job;

/* Takes note of the mean distance from v to all of a community, which may include v itself. */
static void record(const cohesion_job *job, size_t worker, size_t v, int32_t community, double mean)
{
    double *other = &job->other[worker * (size_t)job->space->arcs.vertex_count + v];
    if (community != job->label[v]) {
        *other = mean < *other ? mean : *other;
        return;
    }
    const double size = (double)horo_set_size(&job->communities, community);
    job->cohesion[v].own = size > 1 ? mean * size / (size - 1) : 0;
}

/* The mean square to a set of unit points is the square to their mean c, plus 1 - |c|^2. */
static void average_squares(void *context, size_t worker, size_t block)
{
    const cohesion_job *job = context;
    const size_t first = block * HORO_LANES;
    horo_wave *wave = &job->waves[worker];
    const size_t lanes =
        horo_measure_from_means(job->space, &job->communities, first, job->simd, wave);
    for (size_t v = 0; v < (size_t)job->space->arcs.vertex_count; v++)
        for (size_t lane = 0; lane < lanes; lane++) {
            const double mean = wave->value[v].lane[lane] + (1 - wave->squares.lane[lane]);
            record(job, worker, v, (int32_t)(first + lane), mean > HORO_LEAST_SQUARE ? mean : 0);
        }
}

static void average_distances(void *context, size_t worker, size_t block)
{
    const cohesion_job *job = context;
    const size_t first = block * HORO_LANES;
    horo_wave *wave = &job->waves[worker];
    const size_t lanes = horo_measure_from_points(job->space, first, job->simd, wave);
    for (int32_t community = 0; community < job->communities.count; community++) {
        const size_t size = horo_set_size(&job->communities, community);
        const horo_vertex *members = horo_set_members(&job->communities, community);
        horo_row sum;
        HORO_SIMD_PICK(job->simd, horo_sum_roots)(wave->value, members, size, &sum);
        for (size_t lane = 0; lane < lanes; lane++)
            record(job, worker, first + lane, community, sum.lane[lane] / (double)size);
    }
}

static horo_status group_members(const int32_t *label, int32_t count, cohesion_job *job)
{
    const horo_vertex n = job->space->arcs.vertex_count;
    int32_t *renamed = horo_take(job->communities.arena, (size_t)count, sizeof *renamed), used = 0;
    job->label = horo_take(job->communities.arena, (size_t)n, sizeof *job->label);
    if (job->communities.arena->failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < n; v++) {
        if (renamed[label[v]] == 0)
            renamed[label[v]] = ++used;
        job->label[v] = renamed[label[v]] - 1;
    }
    return horo_sets_group(job->label, n, used, &job->communities);
}

horo_status horo_measure_cohesion(const horo_signal_space *space, const int32_t *label,
                                  int32_t count, bool squared, horo_run *run,
                                  horo_cohesion *cohesion)
{
    horo_arena scratch HORO_SCOPED = {0};
    cohesion_job job = {space, .communities.arena = &scratch, .simd = run->simd,
                        .cohesion = cohesion};
    HORO_TRY(group_members(label, count, &job));
    const size_t n = (size_t)space->arcs.vertex_count;
    const size_t blocks = horo_block_count(squared ? (size_t)job.communities.count : n, HORO_LANES);
    const size_t workers = horo_worker_count(run, blocks);
    job.waves = horo_waves_new(space, workers, &scratch);
    job.other = horo_take(&scratch, workers * n, sizeof *job.other);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < workers * n; i++)
        job.other[i] = INFINITY;
    HORO_TRY(horo_parallel(run, "measuring communities", blocks,
                           squared ? average_squares : average_distances, &job));
    for (size_t v = 0; v < n; v++) {
        cohesion[v].other = INFINITY;
        for (size_t worker = 0; worker < workers; worker++)
            cohesion[v].other = fmin(cohesion[v].other, job.other[worker * n + v]);
    }
    return HORO_OK;
}

horo_status horo_silhouette(const horo_signal_space *space, const int32_t *label, int32_t count,
                            bool squared, horo_run *run, double *silhouette)
{
    const size_t n = (size_t)space->arcs.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_cohesion *cohesion = horo_take(&scratch, n, sizeof *cohesion);
    int32_t *size = horo_take(&scratch, (size_t)count, sizeof *size);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_measure_cohesion(space, label, count, squared, run, cohesion));
    for (size_t v = 0; v < n; v++)
        size[label[v]]++;
    for (size_t v = 0; v < n; v++) {
        const double own = cohesion[v].own, other = cohesion[v].other, larger = fmax(own, other);
        const bool defined = size[label[v]] > 1 && larger > 0 && larger < INFINITY;
        silhouette[v] = defined ? (other - own) / larger : 0;
    }
    return HORO_OK;
}
