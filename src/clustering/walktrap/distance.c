#include "clustering/walktrap/distance.h"

#include "core/parallel.h"

/* In a round, each block walks from one batch of vertices. Blocks have sums of their own, which are
 * added in order.
 */
enum {
    BLOCKS = 16
};

typedef struct {
    const horo_walk *walk;
    size_t *first_pair;
    size_t round;
    horo_walker walkers[BLOCKS];
    double *sums[BLOCKS];
} pair_job;

/* A walk from k gives every vertex's probability of reaching k, and so term k of every r². */
static void add_terms(void *context, size_t worker, size_t block)
{
    const pair_job *job = context;
    const horo_walk *walk = job->walk;
    horo_walker walker = job->walkers[worker];
    const size_t n = (size_t)walk->network.count, batch = job->round * BLOCKS + block;
    for (size_t k = batch * HORO_LANES; k < horo_block_end(n, HORO_LANES, batch); k++)
        horo_walker_add(&walker, (horo_vertex)k, k % HORO_LANES, 1 / sqrt(walk->degree[k]));
    horo_walker_go(walk, &walker);
    horo_walker_widen(walk, &walker);
    HORO_SIMD_PICK(walk->simd, horo_walk_gaps)(walk, &walker, job->first_pair, job->sums[block]);
    horo_walker_clear(&walker);
}

static horo_status add_all_terms(pair_job *job, horo_run *run)
{
    const size_t rounds =
        horo_block_count((size_t)job->walk->network.count, (size_t)BLOCKS * HORO_LANES);
    horo_run silent = {.threads = run->threads};
    for (job->round = 0; job->round < rounds; job->round++) {
        HORO_TRY(horo_progress(run, "Walktrap's distances", (double)job->round / (double)rounds));
        HORO_TRY(horo_parallel(&silent, "", BLOCKS, add_terms, job));
    }
    return HORO_OK;
}

horo_status horo_measure_pairs(const horo_walk *walk, horo_run *run, horo_agglomeration *state)
{
    const size_t n = (size_t)walk->network.count;
    horo_arena scratch HORO_SCOPED = {0};
    pair_job job = {.walk = walk, .first_pair = horo_take(&scratch, n + 1, sizeof(size_t))};
    for (size_t worker = 0; worker < horo_worker_count(run, BLOCKS); worker++)
        job.walkers[worker] = horo_walker_new(walk, &scratch);
    for (size_t block = 0; block < BLOCKS; block++)
        job.sums[block] = horo_take(&scratch, state->pair_count, sizeof(double));
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t pair = 0; pair < state->pair_count; pair++)
        job.first_pair[state->pairs[pair].owner + 1]++;
    for (size_t v = 0; v < n; v++)
        job.first_pair[v + 1] += job.first_pair[v];

    HORO_TRY(add_all_terms(&job, run));
    for (size_t pair = 0; pair < state->pair_count; pair++) {
        state->pairs[pair].value = 0;
        for (size_t block = 0; block < BLOCKS; block++)
            state->pairs[pair].value += job.sums[block][pair];
    }
    return HORO_OK;
}

horo_status horo_walk_from(const horo_graph *graph, bool use_weights, int32_t steps,
                           const horo_sets *starts, horo_run *run, double *probability,
                           double *distance)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_walk walk;
    HORO_TRY(horo_walk_of(graph, use_weights, steps, run, &scratch, &walk));
    horo_walker walker = horo_walker_new(&walk, &scratch);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (int32_t set = 0; set < starts->count; set++) {
        const double share = (set == 0 ? 1 : -1) / (double)horo_set_size(starts, set);
        for (size_t i = starts->first[set]; i < starts->first[set + 1]; i++)
            horo_walker_add(&walker, starts->member[i], 0, share / walk.degree[starts->member[i]]);
    }
    horo_walker_go(&walk, &walker);
    double sum = 0;
    for (horo_vertex k = 0; k < graph->vertex_count; k++) {
        probability[k] = walker.value[k].lane[0] * walk.degree[k];
        sum += probability[k] * walker.value[k].lane[0];
    }
    *distance = sqrt(sum) * sqrt(walk.network.scale);
    return horo_interrupted() ? HORO_INTERRUPTED : HORO_OK;
}
