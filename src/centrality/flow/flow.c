#include "centrality/flow/flow.h"

#include "centrality/flow/batches.h"
#include "centrality/flow/pendant_trees.h"
#include "centrality/flow/single.h"
#include "centrality/flow/sweep.h"
#include "core/parallel.h"
#include "core/split.h"
#include "graph/arcs.h"

#include <math.h>

typedef struct {
    const horo_graph *graph;
    horo_pendant *pendant;
    horo_vertex *number; /* of each of the graph's vertices in the network, or -1 */
    horo_flow_network network;
    horo_vertex *sources;
    size_t source_count;
    horo_simd simd;
    size_t workers;
    horo_sweep *sweeps;     /* by worker */
    horo_single *singles;   /* by worker */
    horo_exact_sum *totals; /* by worker, then by score */
    bool *overflowed;       /* by batch */
} flow_job;

static const char *task_name(const flow_job *job)
{
    return job->network.measure == HORO_TRAFFIC_LOAD ? "traffic load" : "betweenness";
}

/* Hubs first and folded vertices last. Hubs then share cache lines, and vertices of equal degree
 * follow one another, so that the processor can predict where each neighbour loop ends.
 */
static uint64_t rank_key(const void *context, horo_vertex v)
{
    const flow_job *job = context;
    return job->pendant[v].folded ? UINT32_MAX
                                  : UINT32_MAX - 1 - horo_degree(job->graph, v, HORO_BOTH);
}

static horo_status build_network(flow_job *job, bool use_weights, horo_run *run, horo_arena *arena)
{
    const size_t n = (size_t)job->graph->vertex_count;
    horo_vertex *order = horo_take(arena, n, sizeof *order);
    double *mass = horo_take(arena, n, sizeof *mass);
    job->number = horo_take(arena, n, sizeof *job->number);
    if (arena->failed)
        return HORO_NO_MEMORY;
    horo_identity(order, n);
    HORO_TRY(horo_sort(order, n, rank_key, job));

    horo_flow_network *network = &job->network;
    const bool is_load = network->measure == HORO_TRAFFIC_LOAD;
    horo_arc_choice choice = {.direction = is_load ? HORO_IN : HORO_OUT,
                              .keep_parallel = !is_load,
                              .with_lengths = use_weights,
                              .number = job->number};
    for (size_t i = 0; i < n; i++) {
        job->number[order[i]] = job->pendant[order[i]].folded ? -1 : choice.vertex_count++;
        mass[i] = job->pendant[order[i]].size;
    }
    network->mass = mass;
    network->score_count =
        (size_t)(network->measure == HORO_EDGE_BETWEENNESS ? job->graph->edge_count
                                                           : choice.vertex_count);
    return horo_build_arc_pair(job->graph, choice, run, arena, &network->forward,
                               &network->backward);
}

static horo_status list_sources(flow_job *job, horo_sample sample, horo_arena *arena)
{
    const horo_vertex n = job->graph->vertex_count;
    job->sources = horo_take(arena, (size_t)n, sizeof *job->sources);
    if (!job->sources)
        return HORO_NO_MEMORY;
    horo_draw_sample(sample, n, job->sources);
    for (size_t i = 0; i < horo_sample_size(sample, n); i++)
        if (job->number[job->sources[i]] >= 0)
            job->sources[job->source_count++] = job->number[job->sources[i]];
    return HORO_OK;
}

static void sweep_block(void *context, size_t worker, size_t batch)
{
    const flow_job *job = context;
    const size_t first = batch * HORO_LANES;
    job->overflowed[batch] = !HORO_SIMD_PICK(job->simd, horo_sweep_batch)(
        &job->network, &job->sweeps[worker], job->sources + first,
        horo_block_end(job->source_count, HORO_LANES, batch) - first,
        job->totals + worker * job->network.score_count);
}

/* Leaves in the list of sources only those that a sweep could not do. */
static horo_status run_sweeps(flow_job *job, horo_run *run)
{
    HORO_TRY(horo_batch_sources(&job->network, job->sources, job->source_count, run));
    job->source_count = horo_keep_share(run, job->sources, job->source_count, HORO_LANES);
    const size_t batches = horo_block_count(job->source_count, HORO_LANES);
    const size_t workers = horo_worker_count(run, batches);
    horo_arena scratch HORO_SCOPED = {0};
    job->overflowed = horo_take(&scratch, batches, sizeof *job->overflowed);
    job->sweeps = horo_take(&scratch, workers, sizeof *job->sweeps);
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job->sweeps[worker] = horo_sweep_new(&job->network, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, task_name(job), batches, sweep_block, job));

    size_t left = 0;
    for (size_t i = 0; i < job->source_count; i++)
        if (job->overflowed[i / HORO_LANES])
            job->sources[left++] = job->sources[i];
    job->source_count = left;
    return HORO_OK;
}

static void single_block(void *context, size_t worker, size_t index)
{
    const flow_job *job = context;
    horo_single_source(&job->network, &job->singles[worker], job->sources[index],
                       job->totals + worker * job->network.score_count);
}

static void notice_lost_lengths(const flow_job *job, horo_run *run)
{
    const horo_arcs *arcs = &job->network.forward;
    double farthest = 0, shortest = INFINITY;
    for (size_t worker = 0; worker < job->workers; worker++)
        farthest = fmax(farthest, job->singles[worker].farthest);
    for (size_t arc = 0; arcs->length && arc < arcs->first[arcs->vertex_count]; arc++)
        shortest = fmin(shortest, arcs->length[arc]);
    if (shortest <= farthest * job->network.tolerance)
        horo_notify(run,
                    "%s: an edge of length %g is lost in the rounding of a path of length %g, "
                    "so some ties between paths may be wrong",
                    task_name(job), shortest, farthest);
}

static horo_status run_singles(flow_job *job, horo_run *run)
{
    horo_arena scratch HORO_SCOPED = {0};
    job->singles = horo_take(&scratch, job->workers, sizeof *job->singles);
    for (size_t worker = 0; worker < job->workers && !scratch.failed; worker++)
        job->singles[worker] = horo_single_new(&job->network, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_parallel(run, task_name(job), job->source_count, single_block, job));
    notice_lost_lengths(job, run);
    return HORO_OK;
}

static horo_status run_sources(flow_job *job, horo_run *run, horo_arena *arena)
{
    job->workers = horo_worker_count(run, job->source_count);
    job->totals = horo_take(arena, job->workers * job->network.score_count, sizeof *job->totals);
    if (!job->totals)
        return HORO_NO_MEMORY;
    if (job->network.forward.length)
        job->source_count = horo_keep_share(run, job->sources, job->source_count, 1);
    else
        HORO_TRY(run_sweeps(job, run));
    if (job->source_count > 0)
        HORO_TRY(run_singles(job, run));
    return horo_pool_shares(run, job->totals, job->workers, job->network.score_count);
}

static void collect_scores(const flow_job *job, double scale, double *score)
{
    const bool by_edge = job->network.measure == HORO_EDGE_BETWEENNESS;
    const int32_t count = by_edge ? job->graph->edge_count : job->graph->vertex_count;
    for (int32_t i = 0; i < count; i++) {
        const int32_t index = by_edge ? i : job->number[i];
        score[i] = index < 0 ? 0
                             : scale * horo_exact_total(job->totals, job->workers,
                                                        job->network.score_count, (size_t)index);
    }
}

horo_status horo_flow(const horo_graph *graph, horo_flow_measure measure, horo_path_options options,
                      horo_run *run, double *score)
{
    const horo_vertex n = graph->vertex_count;
    const bool fold = !graph->directed && options.cutoff == INFINITY &&
                      horo_sample_size(options.sample, n) == (size_t)n;
    flow_job job = {graph, .simd = run->simd};
    job.network = (horo_flow_network){measure, .cutoff = options.cutoff,
                                      .end_weight = measure == HORO_TRAFFIC_LOAD && !fold};
    if (options.use_weights) {
        HORO_TRY(horo_check_lengths(graph, false, run));
        job.network.tolerance = horo_length_tolerance(graph);
    }
    horo_arena scratch HORO_SCOPED = {0};
    job.pendant = horo_take(&scratch, (size_t)n, sizeof *job.pendant);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < n; v++)
        job.pendant[v].size = 1;

    if (fold)
        HORO_TRY(horo_fold_pendant_trees(graph, job.pendant));
    HORO_TRY(build_network(&job, options.use_weights, run, &scratch));
    HORO_TRY(list_sources(&job, options.sample, &scratch));
    HORO_TRY(run_sources(&job, run, &scratch));
    collect_scores(&job, horo_sample_scale(options.sample, n), score);
    return fold ? horo_unfold_pendant_trees(graph, job.pendant, measure, score) : HORO_OK;
}
