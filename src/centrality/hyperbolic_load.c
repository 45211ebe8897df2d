#include "centrality/hyperbolic_load.h"

#include "core/exact_sum.h"
#include "core/parallel.h"
#include "core/split.h"

enum {
    TARGETS_PER_BLOCK = 16
};

typedef struct {
    horo_forwarding_network network;
    const horo_vertex *targets;
    size_t target_count;
    horo_forwarding *scratch; /* by worker */
    horo_exact_sum *totals;   /* by worker: each vertex's score, then the load delivered */
} load_job;

static horo_status load_block(void *context, size_t worker, size_t block)
{
    const load_job *job = context;
    const size_t n = (size_t)job->network.out.vertex_count;
    const size_t end = horo_block_end(job->target_count, TARGETS_PER_BLOCK, block);
    const horo_forwarding *scratch = &job->scratch[worker];
    horo_exact_sum *totals = job->totals + worker * (n + 1);
    for (size_t i = block * TARGETS_PER_BLOCK; i < end && !horo_interrupted(); i++) {
        double arrived = 0;
        HORO_TRY(horo_forward_load(&job->network, scratch, job->targets[i], &arrived));
        horo_exact_add(&totals[n], arrived);
    }
    for (size_t v = 0; v < n; v++) {
        horo_exact_add(&totals[v], scratch->score[v]);
        scratch->score[v] = 0;
    }
    return HORO_OK;
}

horo_status horo_hyperbolic_load(const horo_graph *graph, const horo_embedding *embedding,
                                 horo_forwarding_rule rule, horo_sample sample, horo_run *run,
                                 double *score, double *delivered)
{
    HORO_TRY(horo_check_embedded(graph, embedding, run));
    horo_arena scratch HORO_SCOPED = {0};
    load_job job = {0};
    HORO_TRY(horo_forwarding_prepare(graph, embedding, rule, run, &scratch, &job.network));

    const size_t n = (size_t)graph->vertex_count;
    const size_t sampled = horo_sample_size(sample, graph->vertex_count);
    const size_t workers = horo_worker_count(run, horo_block_count(sampled, TARGETS_PER_BLOCK));
    horo_vertex *targets = horo_take(&scratch, n, sizeof *targets);
    job.totals = horo_take(&scratch, workers * (n + 1), sizeof *job.totals);
    job.scratch = horo_take(&scratch, workers, sizeof *job.scratch);
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.scratch[worker] = horo_forwarding_new(&scratch, n);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_draw_sample(sample, graph->vertex_count, targets);
    job.targets = targets;
    job.target_count = horo_keep_share(run, targets, sampled, TARGETS_PER_BLOCK);
    const size_t blocks = horo_block_count(job.target_count, TARGETS_PER_BLOCK);
    HORO_TRY(horo_parallel_checked(run, "hyperbolic load", blocks, load_block, &job));
    HORO_TRY(horo_pool_shares(run, job.totals, workers, n + 1));

    const double scale = horo_sample_scale(sample, graph->vertex_count);
    for (size_t v = 0; v < n; v++)
        score[v] = scale * horo_exact_total(job.totals, workers, n + 1, v);
    const double sent = (double)sampled * ((double)n - 1);
    *delivered = n < 2 ? 1 : horo_exact_total(job.totals, workers, n + 1, n) / sent;
    return HORO_OK;
}
