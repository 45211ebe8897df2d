#include "clustering/divisive/edge_flow.h"

#include "centrality/flow/batches.h"
#include "core/parallel.h"

#include <math.h>

enum {
    SCANS_PER_SWEEP = 4 /* of each arc, roughly */
};

/* The flow from some sources in each version of a block: as it is, and perhaps without one edge. */
typedef struct {
    horo_flow_network versions[2];
    size_t version_count;
    horo_vertex *sources;
    size_t source_count;
    horo_simd simd;
    size_t workers;
    const horo_searchers *searchers;
    horo_exact_sum *totals; /* by version, then by worker, then by edge */
} flow_job;

static void search_batch(void *context, size_t worker, size_t index)
{
    const flow_job *job = context;
    const size_t version = index % job->version_count, batch = index / job->version_count;
    const horo_flow_network *network = &job->versions[version];
    const size_t first = batch * HORO_LANES;
    horo_search_batch(job->searchers, worker, job->simd, network, job->sources + first,
                      horo_block_end(job->source_count, HORO_LANES, batch) - first,
                      job->totals + (version * job->workers + worker) * network->score_count);
}

static horo_status run_searches(horo_edge_flow *flow, flow_job *job, horo_arena *arena)
{
    const horo_flow_network *network = &job->versions[0];
    const size_t batches = job->version_count * horo_block_count(job->source_count, HORO_LANES);
    const size_t scans = batches * (network->forward.length ? HORO_LANES : SCANS_PER_SWEEP);
    horo_run *run = horo_stage_run(flow->stage, scans * 2 * network->score_count);
    job->simd = run->simd;
    job->workers = horo_worker_count(run, batches);
    job->searchers = &flow->searchers;
    job->totals = horo_take(arena, job->version_count * job->workers * network->score_count,
                            sizeof *job->totals);
    if (!job->totals)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_fit_searchers(&flow->searchers, network, job->workers));
    if (!network->forward.length && job->source_count > HORO_LANES)
        HORO_TRY(horo_batch_sources(network, job->sources, job->source_count, run));
    return horo_parallel(run, flow->stage->task, batches, search_batch, job);
}

static double total_flow(const flow_job *job, size_t version, size_t place)
{
    const size_t m = job->versions[0].score_count;
    return horo_exact_total(job->totals + version * job->workers * m, job->workers, m, place);
}

static void notice_lost_lengths(horo_edge_flow *flow, const flow_job *job)
{
    const horo_arcs *arcs = &job->versions[0].forward;
    const double farthest = horo_take_farthest(&flow->searchers);
    for (size_t arc = 0; !flow->lengths_lost && arc < arcs->first[arcs->vertex_count]; arc++) {
        flow->lengths_lost = arcs->length[arc] <= farthest * flow->remnant->tolerance;
        if (flow->lengths_lost)
            horo_notify(flow->stage->outer,
                        "%s: an edge of length %g vanishes beside a path of length %g, so some "
                        "ties between paths may be wrong",
                        flow->stage->task, arcs->length[arc], farthest);
    }
}

/* Starts a job on the block as it is, with room for every vertex as a source. */
static horo_status start_job(horo_edge_flow *flow, const horo_block *block, horo_arena *arena,
                             flow_job *job)
{
    horo_block_network network;
    HORO_TRY(horo_build_block(&flow->blocks, block, &flow->stage->run, arena, &network));
    const size_t n = (size_t)network.flow.forward.vertex_count;
    *job = (flow_job){
        .version_count = 1, .sources = horo_take(arena, n, sizeof(horo_vertex)), .source_count = n};
    job->versions[0] = network.flow;
    return job->sources ? HORO_OK : HORO_NO_MEMORY;
}

static horo_status score_block(horo_edge_flow *flow, const horo_block *block)
{
    horo_leaderboard *scores = &flow->remnant->scores;
    if (block->edge_count == 1) {
        const double before = (double)flow->blocks.member_count - block->beyond;
        horo_set_score(scores, block->edges[0], 2 * before * block->beyond);
        return HORO_OK;
    }
    horo_arena scratch HORO_SCOPED = {0};
    flow_job job;
    HORO_TRY(start_job(flow, block, &scratch, &job));
    horo_identity(job.sources, job.source_count);
    HORO_TRY(run_searches(flow, &job, &scratch));
    for (size_t i = 0; i < block->edge_count; i++)
        horo_set_score(scores, block->edges[i], total_flow(&job, 0, i));
    if (flow->remnant->has_lengths)
        notice_lost_lengths(flow, &job);
    return HORO_OK;
}

horo_status horo_score_component(horo_edge_flow *flow, horo_vertex v)
{
    horo_find_blocks(&flow->blocks, v);
    for (size_t i = 0; i < flow->blocks.count; i++)
        HORO_TRY(score_block(flow, &flow->blocks.list[i]));
    return HORO_OK;
}

/* Makes the sources those on one side of the edge, whichever are fewer: the vertices whose shortest
 * way to the far end may run through it. It errs towards too many, which does no harm.
 */
static horo_status choose_side(flow_job *job, const horo_vertex ends[2], double length,
                               horo_arena *arena)
{
    const horo_flow_network *network = &job->versions[0];
    horo_search from[2];
    for (size_t end = 0; end < 2; end++) {
        from[end] = horo_search_new(&network->forward, arena);
        if (arena->failed)
            return HORO_NO_MEMORY;
        horo_search_from(&from[end], ends[end], INFINITY);
    }
    for (size_t end = 0; end < 2; end++) {
        size_t count = 0;
        for (horo_vertex v = 0; v < network->forward.vertex_count; v++) {
            const double near = from[end].distance[v], far = from[1 - end].distance[v];
            from[end].order[count] = v;
            count += (near < far) & ((near + length) * (1 - 4 * network->tolerance) <= far);
        }
        if (count < job->source_count) {
            job->sources = from[end].order;
            job->source_count = count;
        }
    }
    return HORO_OK;
}

/* Adds a version in which the edge at `place` is a loop at each end, which no search follows. */
static horo_status add_version_without(flow_job *job, const horo_vertex ends[2], size_t place,
                                       horo_arena *arena)
{
    horo_arcs arcs = job->versions[0].forward;
    const size_t count = arcs.first[arcs.vertex_count];
    arcs.target = horo_take(arena, count, sizeof *arcs.target);
    if (!arcs.target)
        return HORO_NO_MEMORY;
    memcpy(arcs.target, job->versions[0].forward.target, count * sizeof *arcs.target);
    for (size_t end = 0; end < 2; end++)
        for (size_t arc = arcs.first[ends[end]]; arc < arcs.first[ends[end] + 1]; arc++)
            if ((size_t)arcs.edge[arc] == place)
                arcs.target[arc] = ends[end];
    horo_flow_network *without = &job->versions[job->version_count++];
    *without = job->versions[0];
    without->forward = without->backward = arcs;
    return HORO_OK;
}

static horo_status score_change(horo_edge_flow *flow, const horo_block *block, size_t place)
{
    horo_remnant *remnant = flow->remnant;
    const horo_remnant_edge edge = remnant->edges[block->edges[place]];
    const double length = remnant->has_lengths ? remnant->graph->weight[edge.original] : 1;
    horo_arena scratch HORO_SCOPED = {0};
    flow_job job;
    HORO_TRY(start_job(flow, block, &scratch, &job));
    const horo_vertex ends[2] = {flow->blocks.number[edge.low], flow->blocks.number[edge.high]};
    HORO_TRY(choose_side(&job, ends, length, &scratch));
    HORO_TRY(add_version_without(&job, ends, place, &scratch));
    HORO_TRY(run_searches(flow, &job, &scratch));
    for (size_t i = 0; i < block->edge_count; i++) {
        const double change = 2 * (total_flow(&job, 1, i) - total_flow(&job, 0, i));
        if (i != place)
            horo_set_score(&remnant->scores, block->edges[i],
                           horo_score_of(&remnant->scores, block->edges[i]) + change);
    }
    if (remnant->has_lengths)
        notice_lost_lengths(flow, &job);
    return HORO_OK;
}

/* The block that holds an edge of the component, and the edge's place in it. */
static const horo_block *locate(const horo_blocks *blocks, horo_edge edge, size_t *place)
{
    for (const horo_block *block = blocks->list;; block++)
        for (*place = 0; *place < block->edge_count; ++*place)
            if (block->edges[*place] == edge)
                return block;
}

horo_status horo_delete_and_score(horo_edge_flow *flow, horo_edge edge)
{
    const horo_remnant_edge ends = flow->remnant->edges[edge];
    horo_find_blocks(&flow->blocks, ends.low);
    const bool apart = horo_remnant_delete(flow->remnant, edge);
    if (apart) {
        HORO_TRY(horo_score_component(flow, ends.high));
    } else if (!flow->lengths_lost) {
        size_t place = 0;
        const horo_block *block = locate(&flow->blocks, edge, &place);
        HORO_TRY(score_change(flow, block, place));
    }
    /* Where lengths are lost, rounding may put a vertex on neither side. */
    return apart || flow->lengths_lost ? horo_score_component(flow, ends.low) : HORO_OK;
}
