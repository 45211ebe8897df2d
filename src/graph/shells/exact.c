/* Each source's sums are made by one worker in order of distance, so threads cannot change them. */
#include "graph/shells/shells.h"

#include "core/parallel.h"
#include "core/sort.h"
#include "graph/arcs.h"
#include "graph/search.h"
#include "graph/shells/bit_sweep.h"
#include "graph/shells/patches.h"

static const char task[] = "distances";

typedef struct {
    double lane[HORO_BIT_SOURCES];
} source_row;

typedef struct {
    horo_bit_sweep sweep;
    horo_search search;
    source_row *totals; /* for each sum, and then for the eccentricity */
    horo_histogram distances;
} shell_worker;

typedef struct {
    const horo_shell_request *request;
    horo_bit_network network;
    horo_vertex *sources;
    size_t source_count;
    horo_simd simd;
    shell_worker *workers;
} shell_job;

static void add_shell(double *restrict totals, const uint32_t *restrict shell, double weight)
{
    for (size_t i = 0; i < HORO_BIT_SOURCES; i++)
        totals[i] += weight * (int32_t)shell[i];
}

static void add_level(const horo_shell_request *request, shell_worker *worker, double hops)
{
    const uint32_t *shell = worker->sweep.shell;
    for (size_t k = 0; k < request->sum_count; k++)
        add_shell(worker->totals[k].lane, shell, horo_weight_at(&request->sums[k], hops));
    double *levels = worker->totals[request->sum_count].lane;
    uint64_t pairs = 0;
    for (size_t i = 0; i < HORO_BIT_SOURCES; i++) {
        levels[i] += shell[i] > 0;
        pairs += shell[i];
    }
    if (request->distances)
        horo_histogram_add(&worker->distances, hops, (double)pairs);
}

static void sweep_block(void *context, size_t worker_number, size_t block)
{
    const shell_job *job = context;
    const horo_shell_request *request = job->request;
    shell_worker *worker = &job->workers[worker_number];
    const size_t first = block * HORO_BIT_SOURCES;
    const size_t count = horo_block_end(job->source_count, HORO_BIT_SOURCES, block) - first;
    memset(worker->totals, 0, (request->sum_count + 1) * sizeof *worker->totals);
    HORO_SIMD_PICK(job->simd, horo_bit_sweep_start)
    (&job->network, &worker->sweep, job->sources + first, count);
    horo_bit_level_function *next_level = HORO_SIMD_PICK(job->simd, horo_bit_sweep_level);
    for (size_t hops = 1; !horo_interrupted() && next_level(&job->network, &worker->sweep); hops++)
        add_level(request, worker, (double)hops);
    for (size_t i = 0; i < count; i++) {
        const horo_vertex source = job->sources[first + i];
        for (size_t k = 0; k < request->sum_count; k++)
            request->sums[k].total[source] = worker->totals[k].lane[i];
        request->eccentricity[source] = worker->totals[request->sum_count].lane[i];
    }
}

static void search_block(void *context, size_t worker_number, size_t block)
{
    const shell_job *job = context;
    const horo_shell_request *request = job->request;
    shell_worker *worker = &job->workers[worker_number];
    const horo_vertex source = job->sources[block];
    horo_search_from(&worker->search, source, INFINITY);
    const horo_search found = worker->search;
    for (size_t k = 0; k < request->sum_count; k++) {
        const horo_shell_sum sum = request->sums[k];
        double total = 0;
        for (size_t i = 1; i < found.reached; i++)
            total += horo_weight_at(&sum, found.distance[found.order[i]]);
        sum.total[source] = total;
    }
    for (size_t i = 1; request->distances && i < found.reached; i++)
        horo_histogram_add(&worker->distances, found.distance[found.order[i]], 1);
    request->eccentricity[source] = found.distance[found.order[found.reached - 1]];
}

static horo_status prepare_sweeps(shell_job *job, horo_arena *arena)
{
    horo_vertex *by_degree =
        horo_take(arena, (size_t)job->network.along.vertex_count, sizeof *by_degree);
    if (!by_degree)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_order_by_degree(&job->network.against, by_degree));
    job->network.by_degree = by_degree;
    return horo_order_in_patches(&job->network.against, job->sources, job->source_count,
                                 HORO_BIT_SOURCES);
}

static shell_worker new_worker(const shell_job *job, const horo_graph *graph, horo_arena *arena)
{
    const horo_arcs *arcs = &job->network.along;
    shell_worker worker = {.totals =
                               horo_take(arena, job->request->sum_count + 1, sizeof(source_row))};
    if (arcs->length)
        worker.search = horo_search_new(arcs, arena);
    else
        worker.sweep = horo_bit_sweep_new((size_t)arcs->vertex_count, arena);
    if (job->request->distances)
        worker.distances = horo_histogram_new(graph, arcs->length != NULL, arena);
    return worker;
}

static horo_status run_sources(shell_job *job, const horo_graph *graph, horo_run *run,
                               horo_arena *arena)
{
    const bool weighted = job->network.along.length != NULL;
    if (!weighted)
        HORO_TRY(prepare_sweeps(job, arena));
    const size_t blocks = horo_block_count(job->source_count, weighted ? 1 : HORO_BIT_SOURCES);
    const size_t workers = horo_worker_count(run, blocks);
    job->workers = horo_take(arena, workers, sizeof *job->workers);
    for (size_t worker = 0; worker < workers && !arena->failed; worker++)
        job->workers[worker] = new_worker(job, graph, arena);
    if (arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, task, blocks, weighted ? search_block : sweep_block, job));
    for (size_t worker = 0; job->request->distances && worker < workers; worker++)
        horo_histogram_merge(job->request->distances, &job->workers[worker].distances);
    return HORO_OK;
}

horo_status horo_exact_shells(const horo_graph *graph, const horo_shell_request *request,
                              bool use_weights, const horo_vertex *sources, size_t count,
                              horo_run *run)
{
    if (use_weights)
        HORO_TRY(horo_check_lengths(graph, true, run));
    horo_arena scratch HORO_SCOPED = {0};
    shell_job job = {request, .source_count = sources ? count : (size_t)graph->vertex_count,
                     .simd = run->simd};
    job.sources = horo_take(&scratch, job.source_count, sizeof *job.sources);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    if (sources)
        memcpy(job.sources, sources, count * sizeof *sources);
    else
        horo_identity(job.sources, job.source_count);
    HORO_TRY(horo_view_arc_pair(graph, request->direction, use_weights, run, &scratch,
                                &job.network.along, &job.network.against));
    return run_sources(&job, graph, run, &scratch);
}
