#include "clustering/scores/quality.h"

#include "clustering/modularity.h"
#include "clustering/scores/overlaps.h"
#include "core/parallel.h"
#include "graph/arcs.h"

/* The graph as undirected, where strengths.out is half of each degree. */
typedef struct {
    horo_arcs arcs;
    horo_strengths strengths;
} network;

/* The chance, from each vertex, of being in one community after some steps. */
typedef struct {
    horo_vertex count;
    horo_vertex *reached;
    bool *is_reached;
    double *chance, *inflow;
} walker;

typedef struct {
    network net;
    const horo_sets *communities;
    int32_t steps;
    walker *walkers;
    double *returning; /* by community: half the weight of the walks that start and end in it */
} walks;

static horo_status build_network(const horo_graph *graph, bool use_weights, horo_run *run,
                                 horo_arena *arena, network *net)
{
    const horo_modularity_options options = {.use_weights = use_weights};
    HORO_TRY(horo_measure_strengths(graph, options, run, arena, &net->strengths));
    return horo_view_arcs(graph, HORO_BOTH, false, run, arena, &net->arcs);
}

static double half_volume(const network *net, const horo_sets *communities, int32_t community)
{
    double sum = 0;
    for (size_t i = communities->first[community]; i < communities->first[community + 1]; i++)
        sum += net->strengths.out[communities->member[i]];
    return sum;
}

static void reach(walker *walk, horo_vertex v)
{
    if (!walk->is_reached[v])
        walk->reached[walk->count++] = v;
    walk->is_reached[v] = true;
}

/* Takes one step. Returns the sum of half the degree times the new chance, times the old chance if
 * `with_old` and the new one again if not.
 */
static double advance(const network *net, walker *walk, bool with_old)
{
    for (horo_vertex i = 0, count = walk->count; i < count; i++) {
        const horo_vertex u = walk->reached[i];
        for (size_t arc = net->arcs.first[u]; arc < net->arcs.first[u + 1]; arc++) {
            const horo_vertex v = net->arcs.target[arc];
            reach(walk, v);
            walk->inflow[v] +=
                walk->chance[u] * horo_scaled_weight(&net->strengths, net->arcs.edge[arc]) / 2;
        }
    }
    double product = 0;
    for (horo_vertex i = 0; i < walk->count; i++) {
        const horo_vertex v = walk->reached[i];
        const double chance = walk->inflow[v] > 0 ? walk->inflow[v] / net->strengths.out[v] : 0;
        product += walk->inflow[v] * (with_old ? walk->chance[v] : chance);
        walk->chance[v] = chance;
        walk->inflow[v] = 0;
    }
    return product;
}

/* A walk is as likely as its reverse, so two halves from the community meet in the middle. */
static void walk_from(void *context, size_t worker, size_t community)
{
    const walks *job = context;
    const horo_sets *sets = job->communities;
    walker walk = job->walkers[worker];
    for (size_t i = sets->first[community]; i < sets->first[community + 1]; i++) {
        reach(&walk, sets->member[i]);
        walk.chance[sets->member[i]] = 1;
    }
    for (int32_t left = job->steps; left > 0 && !horo_interrupted(); left -= 2)
        job->returning[community] = advance(&job->net, &walk, left == 1);
    for (horo_vertex i = 0; i < walk.count; i++) {
        walk.is_reached[walk.reached[i]] = false;
        walk.chance[walk.reached[i]] = 0;
    }
}

horo_status horo_stability(const horo_graph *graph, const horo_sets *communities, int32_t steps,
                           bool use_weights, horo_run *run, double *stability)
{
    const size_t n = (size_t)graph->vertex_count, count = (size_t)communities->count;
    const size_t workers = horo_worker_count(run, count);
    horo_arena scratch HORO_SCOPED = {0};
    walks job = {.communities = communities,
                 .steps = steps,
                 .walkers = horo_take(&scratch, workers, sizeof(walker)),
                 .returning = horo_take(&scratch, count, sizeof(double))};
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.walkers[worker] = (walker){
            0, horo_take(&scratch, n, sizeof(horo_vertex)), horo_take(&scratch, n, sizeof(bool)),
            horo_take(&scratch, n, sizeof(double)), horo_take(&scratch, n, sizeof(double))};
    HORO_TRY(build_network(graph, use_weights, run, &scratch, &job.net));
    HORO_TRY(horo_parallel(run, "stability", count, walk_from, &job));

    double inside = 0, expected = 0;
    for (int32_t community = 0; community < communities->count; community++) {
        const double volume = half_volume(&job.net, communities, community);
        inside += job.returning[community];
        expected += volume * volume;
    }
    *stability = horo_modularity_of(inside, expected, job.net.strengths.total,
                                    (horo_modularity_options){.resolution = 1});
    return HORO_OK;
}

horo_status horo_conductance(const horo_graph *graph, const horo_sets *communities,
                             bool use_weights, horo_run *run, double *conductance)
{
    horo_arena scratch HORO_SCOPED = {0};
    int32_t *latest = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *latest);
    network net;
    HORO_TRY(build_network(graph, use_weights, run, &scratch, &net));
    for (int32_t community = 0; community < communities->count; community++) {
        HORO_TRY(horo_long_step(run, "conductance", community, communities->count));
        const horo_vertex *members = horo_set_members(communities, community);
        const size_t size = horo_set_size(communities, community);
        for (size_t i = 0; i < size; i++)
            latest[members[i]] = community + 1;
        double cut = 0;
        for (size_t i = 0; i < size; i++)
            for (size_t arc = net.arcs.first[members[i]]; arc < net.arcs.first[members[i] + 1];
                 arc++)
                if (latest[net.arcs.target[arc]] != community + 1)
                    cut += horo_scaled_weight(&net.strengths, net.arcs.edge[arc]);
        const double half = half_volume(&net, communities, community);
        const double lesser = 2 * fmin(half, net.strengths.total - half);
        conductance[community] = cut > 0 ? cut / fmax(lesser, cut) : 0;
    }
    return HORO_OK;
}
