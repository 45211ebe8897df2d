#include "routing/evaluate.h"

#include "core/parallel.h"
#include "core/random.h"
#include "graph/search.h"
#include "routing/router.h"

#include <math.h>

typedef struct {
    horo_routing_trial trial;
    horo_simd simd;
    horo_vertex n;
    int64_t *packets;            /* by target */
    horo_routing_totals *totals; /* by target */
    horo_router *routers;        /* by worker */
    horo_search *searches;       /* by worker */
    size_t workers;
} evaluation;

static void count_delivery(const horo_router *router, double fewest_hops,
                           horo_routing_totals *totals)
{
    const horo_vertex *parent = router->embedding->parent, *path = router->path;
    const double hops = (double)router->length - 1;
    totals->delivered++;
    totals->hops += hops;
    totals->stretch += hops / fewest_hops;
    totals->worst_stretch = fmax(totals->worst_stretch, hops / fewest_hops);
    for (size_t step = 1; parent && step < router->length; step++)
        totals->hops_off_tree +=
            parent[path[step]] != path[step - 1] && parent[path[step - 1]] != path[step];
}

static horo_status route_to(void *context, size_t worker, size_t block)
{
    const evaluation *job = context;
    const horo_vertex target = (horo_vertex)block;
    if (job->packets[target] == 0)
        return HORO_OK;
    horo_router *router = &job->routers[worker];
    horo_search *search = &job->searches[worker];
    horo_search_from(search, target, INFINITY);
    HORO_TRY(horo_router_survey(router, target, job->simd));
    horo_random random = horo_random_stream(job->trial.seed, block + 1);
    horo_routing_totals totals = {.packets = (double)job->packets[target]};
    for (int64_t packet = 0; packet < job->packets[target]; packet++) {
        const horo_vertex other =
            (horo_vertex)(job->trial.pairs > 0
                              ? (int64_t)horo_random_below(&random, (uint64_t)job->n - 1)
                              : packet);
        const horo_vertex source = other + (other >= target);
        if (search->distance[source] == INFINITY)
            continue;
        HORO_TRY(horo_route(router, source, target, job->trial.rescue));
        if (router->path[router->length - 1] == target)
            count_delivery(router, search->distance[source], &totals);
    }
    job->totals[target] = totals;
    return HORO_OK;
}

static horo_status deal_packets(const evaluation *job, horo_run *run)
{
    for (horo_vertex target = 0; target < job->n && job->trial.pairs == 0; target++)
        job->packets[target] = job->n - 1;
    horo_random random = horo_random_stream(job->trial.seed, 0);
    for (int64_t packet = 0; packet < job->trial.pairs && job->n > 1; packet++) {
        HORO_TRY(horo_step(run, "drawing pairs", (size_t)packet, (size_t)job->trial.pairs));
        job->packets[horo_random_below(&random, (uint64_t)job->n)]++;
    }
    return HORO_OK;
}

static void release_routers(const evaluation *job)
{
    for (size_t worker = 0; job->routers && worker < job->workers; worker++)
        horo_arena_release(&job->routers[worker].arena);
}

static horo_routing_totals add_up(const evaluation *job)
{
    horo_routing_totals sum = {0};
    for (const horo_routing_totals *part = job->totals; part < job->totals + job->n; part++)
        sum = (horo_routing_totals){
            sum.packets + part->packets, sum.delivered + part->delivered,
            sum.hops + part->hops,       sum.hops_off_tree + part->hops_off_tree,
            sum.stretch + part->stretch, fmax(sum.worst_stretch, part->worst_stretch)};
    return sum;
}

horo_status horo_evaluate_routing(const horo_graph *graph, const horo_embedding *embedding,
                                  horo_routing_trial trial, horo_run *run,
                                  horo_routing_totals *totals)
{
    HORO_TRY(horo_check_embedded(graph, embedding, run));
    const size_t n = (size_t)graph->vertex_count, workers = horo_worker_count(run, n);
    horo_arena scratch HORO_SCOPED = {0};
    evaluation job __attribute__((cleanup(release_routers))) = {
        trial,
        run->simd,
        graph->vertex_count,
        horo_take(&scratch, n, sizeof(int64_t)),
        horo_take(&scratch, n, sizeof(horo_routing_totals)),
        horo_take(&scratch, workers, sizeof(horo_router)),
        horo_take(&scratch, workers, sizeof(horo_search)),
        workers};
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++) {
        job.searches[worker] = horo_search_new(&graph->in, &scratch);
        job.routers[worker] = horo_router_new(graph, embedding);
        scratch.failed |= job.routers[worker].arena.failed;
    }
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(deal_packets(&job, run));
    HORO_TRY(horo_parallel_checked(run, "routing", n, route_to, &job));
    *totals = add_up(&job);
    return HORO_OK;
}
