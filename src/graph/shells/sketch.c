/* A vertex has two counters, and writes the one that its neighbours are not reading. A round looks
 * only at neighbours that the last one changed, and the run ends when no vertex changes.
 */
#include "graph/shells/shells.h"

#include "core/parallel.h"
#include "core/sort.h"
#include "graph/arcs.h"
#include "graph/components.h"
#include "graph/shells/counter.h"

#include <stdio.h>

static const char task[] = "sketching distances";

enum {
    BLOCK = 256,
    LOOKAHEAD = 12, /* arcs between asking for a counter and merging it */
    FULL_ROUNDS = 2 /* calibrating needs every vertex in these */
};

/* The bits of a vertex's state. */
enum {
    SECOND = 1, /* its second counter is the current one */
    CHANGED = 2,
    LISTED = 4
};

typedef struct {
    double ball;   /* the estimate so far */
    double most;   /* the estimate that the ball must end at */
    double others; /* the true size of the component less 1; from round 1, the scale of a shell */
} growth;

typedef struct {
    const horo_shell_request *request;
    horo_sketch sketch;
    horo_arcs along, against;
    horo_counter_merge_function *merge;
    horo_counter_estimate_function *estimate;
    size_t bytes;
    uint8_t *counters, *state;
    growth *growths;
    horo_vertex *active, *changed; /* this round's work, and the last round's result */
    size_t active_count, changed_count;
    bool *grew;      /* by place in `active` */
    double *pairs;   /* by block */
    double *weights; /* by sum, at this round's distance */
    size_t hops;
} sketch_job;

static uint8_t *counter_of(const sketch_job *job, horo_vertex v, bool spare)
{
    const size_t side = (job->state[v] & SECOND) ^ spare;
    return job->counters + (side * (size_t)job->along.vertex_count + (size_t)v) * job->bytes;
}

static void start_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const sketch_job *job = context;
    const size_t end = horo_block_end((size_t)job->along.vertex_count, BLOCK, block);
    for (size_t v = block * BLOCK; v < end; v++) {
        uint8_t *counter = counter_of(job, (horo_vertex)v, false);
        horo_counter_start(&job->sketch, (horo_vertex)v, counter);
        job->growths[v] = (growth){job->estimate(&job->sketch, counter), INFINITY, 1};
        job->state[v] = CHANGED;
    }
}

/* All counters of a component end as the union of its first ones, so that end is known at once. It
 * is formed in the spare counter of the vertex that has the component's number.
 */
static horo_status foresee_components(const sketch_job *job, const horo_graph *graph, horo_run *run)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *component = horo_take(&scratch, n, sizeof *component);
    growth *ends = horo_take(&scratch, n, sizeof *ends);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_vertex count = horo_components(graph, component);
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        HORO_TRY(horo_step(run, task, (size_t)v, 0));
        job->merge(job->sketch.kind, job->bytes, counter_of(job, component[v], true),
                   counter_of(job, v, false));
        ends[component[v]].others++;
    }
    for (horo_vertex part = 0; part < count; part++)
        ends[part].most = job->estimate(&job->sketch, counter_of(job, part, true));
    for (size_t v = 0; v < n; v++) {
        job->growths[v].most = ends[component[v]].most;
        job->growths[v].others = ends[component[v]].others - 1;
    }
    return HORO_OK;
}

static void merge_neighbors(const sketch_job *job, horo_vertex v, uint8_t *next)
{
    const horo_arcs *arcs = &job->along;
    const size_t last_arc = arcs->first[arcs->vertex_count] - 1;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_vertex soon =
            arcs->target[arc + LOOKAHEAD < last_arc ? arc + LOOKAHEAD : last_arc];
        if (job->state[soon] & CHANGED)
            for (size_t byte = 0; byte < job->bytes; byte += HORO_CACHE_LINE)
                __builtin_prefetch(counter_of(job, soon, false) + byte);
        if (job->state[arcs->target[arc]] & CHANGED)
            job->merge(job->sketch.kind, job->bytes, next,
                       counter_of(job, arcs->target[arc], false));
    }
}

/* Returns whether v's spare counter now holds more than its current one. At first a neighbour has
 * just one register set, and drawing that again is quicker than fetching its counter.
 */
static bool widen(const sketch_job *job, horo_vertex v)
{
    const horo_arcs *arcs = &job->along;
    uint8_t *next = memcpy(counter_of(job, v, true), counter_of(job, v, false), job->bytes);
    if (job->hops == 1 && job->sketch.kind == HORO_HYPERLOGLOG)
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            horo_counter_start(&job->sketch, arcs->target[arc], next);
    else
        merge_neighbors(job, v, next);
    return memcmp(next, counter_of(job, v, false), job->bytes) != 0;
}

static double distinct_neighbors(const horo_arcs *arcs, horo_vertex v)
{
    size_t count = 0;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
        count += arcs->target[arc] != v &&
                 (arc == arcs->first[v] || arcs->target[arc] != arcs->target[arc - 1]);
    return (double)count;
}

/* Returns the true first shell, and sets the scale that makes the later ones add up to the rest of
 * the component. If the counter can grow no more, all the rest falls in the second shell.
 */
static double calibrate(const sketch_job *job, horo_vertex v, growth *own)
{
    const double neighbors = distinct_neighbors(&job->along, v);
    if (own->most < INFINITY) {
        own->ball = own->ball < own->most ? own->ball : own->most - 1;
        own->others = (own->others - neighbors) / (own->most - own->ball);
    }
    return neighbors;
}

/* An estimate can fall as HyperLogLog changes formula, and a ball must not. */
static double newest_shell(const sketch_job *job, horo_vertex v)
{
    growth *own = &job->growths[v];
    const double before = own->ball;
    own->ball =
        fmax(before, fmin(job->estimate(&job->sketch, counter_of(job, v, true)), own->most));
    return job->sketch.calibrate && job->hops == 1 ? calibrate(job, v, own)
                                                   : (own->ball - before) * own->others;
}

static void round_block(void *context, size_t worker, size_t block)
{
    (void)worker;
    const sketch_job *job = context;
    const horo_shell_request *request = job->request;
    const size_t end = horo_block_end(job->active_count, BLOCK, block);
    double pairs = 0;
    for (size_t i = block * BLOCK; i < end; i++) {
        const horo_vertex v = job->active[i];
        job->grew[i] = widen(job, v);
        const double shell = job->grew[i] || job->hops <= FULL_ROUNDS ? newest_shell(job, v) : 0;
        if (shell <= 0)
            continue;
        for (size_t k = 0; k < request->sum_count; k++)
            request->sums[k].total[v] += job->weights[k] * shell;
        request->eccentricity[v] = (double)job->hops;
        pairs += shell;
    }
    job->pairs[block] = pairs;
}

static void commit_round(sketch_job *job)
{
    for (size_t i = 0; i < job->changed_count; i++)
        job->state[job->changed[i]] &= SECOND;
    job->changed_count = 0;
    for (size_t i = 0; i < job->active_count; i++) {
        uint8_t *state = &job->state[job->active[i]];
        *state = (uint8_t)((*state & SECOND) ^ (job->grew[i] ? SECOND | CHANGED : 0));
        if (job->grew[i])
            job->changed[job->changed_count++] = job->active[i];
    }
}

/* While many vertices change, it is cheaper to visit all than to find out which can follow. */
static void list_active(sketch_job *job)
{
    const size_t n = (size_t)job->along.vertex_count;
    if (job->hops <= FULL_ROUNDS || job->changed_count > n / 8) {
        horo_identity(job->active, job->active_count = n);
        return;
    }
    job->active_count = 0;
    for (size_t i = 0; i < job->changed_count; i++) {
        const horo_vertex u = job->changed[i];
        for (size_t arc = job->against.first[u]; arc < job->against.first[u + 1]; arc++) {
            const horo_vertex v = job->against.target[arc];
            if (!(job->state[v] & LISTED))
                job->active[job->active_count++] = v;
            job->state[v] |= LISTED;
        }
    }
}

static horo_status run_rounds(sketch_job *job, horo_run *run)
{
    const horo_shell_request *request = job->request;
    horo_identity(job->changed, job->changed_count = (size_t)job->along.vertex_count);
    for (job->hops = 1; job->changed_count > 0 || job->hops <= FULL_ROUNDS; job->hops++) {
        list_active(job);
        for (size_t k = 0; k < request->sum_count; k++)
            job->weights[k] = horo_weight_at(&request->sums[k], (double)job->hops);
        const size_t blocks = horo_block_count(job->active_count, BLOCK);
        /* The last round is not known in advance, so each shows its own progress. */
        char round[64];
        (void)snprintf(round, sizeof round, "%s, hop %zu", task, job->hops);
        HORO_TRY(horo_parallel(run, round, blocks, round_block, job));
        for (size_t block = 0; request->distances && block < blocks; block++)
            if (job->pairs[block] > 0)
                horo_histogram_add(request->distances, (double)job->hops, job->pairs[block]);
        commit_round(job);
    }
    return HORO_OK;
}

horo_status horo_sketch_shells(const horo_graph *graph, const horo_shell_request *request,
                               horo_sketch sketch, horo_run *run)
{
    const size_t n = (size_t)graph->vertex_count, bytes = horo_counter_bytes(&sketch);
    /* A table has n + 1 weights, which would be too few for the full rounds. */
    if (n == 0)
        return HORO_OK;
    horo_arena scratch HORO_SCOPED = {0};
    sketch_job job = {request,
                      sketch,
                      .merge = HORO_SIMD_PICK(run->simd, horo_counter_merge),
                      .estimate = HORO_SIMD_PICK(run->simd, horo_counter_estimate),
                      .bytes = bytes,
                      .counters = horo_take(&scratch, 2 * n, bytes),
                      .state = horo_take(&scratch, n, sizeof(uint8_t)),
                      .growths = horo_take(&scratch, n, sizeof(growth)),
                      .active = horo_take(&scratch, n, sizeof(horo_vertex)),
                      .changed = horo_take(&scratch, n, sizeof(horo_vertex)),
                      .grew = horo_take(&scratch, n, sizeof(bool)),
                      .pairs = horo_take(&scratch, horo_block_count(n, BLOCK), sizeof(double)),
                      .weights = horo_take(&scratch, request->sum_count, sizeof(double))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_view_arc_pair(graph, request->direction, false, run, &scratch, &job.along,
                                &job.against));
    HORO_TRY(horo_parallel(run, task, horo_block_count(n, BLOCK), start_block, &job));
    if (sketch.calibrate && (!graph->directed || request->direction == HORO_BOTH))
        HORO_TRY(foresee_components(&job, graph, run));
    return run_rounds(&job, run);
}
