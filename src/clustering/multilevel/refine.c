/* Communities are refined apart from each other, each with a random stream of its own. */
#include "clustering/multilevel/steps.h"

#include "core/parallel.h"

/* A part goes by the place of its first member in the community's shuffled list. */
typedef struct {
    double out, in;
    double rest; /* the weight of its links to the rest of the community */
    bool grown;
} part_totals;

typedef struct {
    const horo_network *network;
    const int32_t *label;
    double resolution;
    uint64_t seed;
    horo_sets communities;
    part_totals *totals; /* beside the members */
    int32_t *part;       /* by vertex */
    horo_tally *tallies; /* by worker */
} refinement;

static double expected_between(const refinement *job, part_totals a, part_totals b)
{
    return job->resolution * (a.out * b.in + a.in * b.out);
}

static bool is_well_connected(const refinement *job, part_totals part, part_totals whole)
{
    const part_totals others = {.out = whole.out - part.out, .in = whole.in - part.in};
    return part.rest * job->network->total >= expected_between(job, part, others);
}

static part_totals totals_alone(const refinement *job, horo_vertex v)
{
    const horo_network *network = job->network;
    const int32_t community = job->label[v];
    const size_t end = network->first[v + 1];
    double rest = 0;
    for (size_t arc = network->first[v]; arc < end; arc++) {
        const double inside[] = {0, horo_link_weight(network, arc)};
        rest += inside[job->label[network->target[arc]] == community];
    }
    return (part_totals){network->out[v], network->in[v], rest, false};
}

/* Links that leave the community count for v's own part, which saves a branch. */
static void tally_parts(const refinement *job, horo_vertex v, size_t start, horo_tally *links)
{
    const horo_network network = *job->network;
    const int32_t *label = job->label, *part = job->part, community = label[v];
    horo_tally local = *links;
    for (size_t arc = network.first[v], end = network.first[v + 1]; arc < end; arc++) {
        const horo_vertex u = network.target[arc];
        const horo_vertex counted = v ^ ((u ^ v) & -(label[u] == community));
        horo_tally_add(&local, part[counted] - (int32_t)start, horo_link_weight(&network, arc));
    }
    links->count = local.count;
    links->sum[part[v] - (int32_t)start] = 0;
}

static void join_best_part(const refinement *job, horo_vertex v, size_t start, part_totals whole,
                           horo_tally *links)
{
    const horo_network *network = job->network;
    tally_parts(job, v, start, links);
    part_totals *totals = job->totals + start;
    const part_totals own = job->totals[job->part[v]];
    int32_t best = -1;
    double highest = 0;
    for (size_t i = 0; i < links->count; i++) {
        const int32_t other = links->label[i];
        const double gain =
            links->sum[other] * network->total - expected_between(job, own, totals[other]);
        if (gain > highest && is_well_connected(job, totals[other], whole)) {
            best = other;
            highest = gain;
        }
    }
    if (best >= 0) {
        totals[best] = (part_totals){totals[best].out + own.out, totals[best].in + own.in,
                                     totals[best].rest + own.rest - 2 * links->sum[best], true};
        job->part[v] = (int32_t)start + best;
    }
    horo_tally_clear(links);
}

static void refine_community(void *context, size_t worker, size_t community)
{
    const refinement *job = context;
    horo_tally links = job->tallies[worker];
    const size_t start = job->communities.first[community];
    const size_t end = job->communities.first[community + 1];
    horo_vertex *member = job->communities.member;
    horo_random random = horo_random_stream(job->seed, community);
    horo_random_choose(&random, member + start, end - start, end - start);
    part_totals whole = {0};
    for (size_t i = start; i < end; i++) {
        horo_look_ahead(job->network, member, i, end);
        job->part[member[i]] = (int32_t)i;
        job->totals[i] = totals_alone(job, member[i]);
        whole.out += job->totals[i].out;
        whole.in += job->totals[i].in;
    }
    for (size_t i = start; i < end && !horo_interrupted(); i++) {
        horo_look_ahead(job->network, member, i, end);
        if (!job->totals[i].grown && is_well_connected(job, job->totals[i], whole))
            join_best_part(job, member[i], start, whole, &links);
    }
}

horo_status horo_refine(const horo_network *network, const int32_t *label, int32_t communities,
                        horo_climb *climb, int32_t *part)
{
    const size_t n = (size_t)network->count;
    const size_t workers = horo_worker_count(climb->run, (size_t)communities);
    horo_arena scratch HORO_SCOPED = {0};
    refinement job = {
        .network = network,
        .label = label,
        .resolution = climb->resolution,
        .seed = horo_random_bits(&climb->random),
        .communities = {.arena = &scratch},
        .totals = horo_take(&scratch, n, sizeof(part_totals)),
        .tallies = horo_take(&scratch, workers, sizeof(horo_tally)),
    };
    job.part = part;
    for (size_t worker = 0; worker < workers && !scratch.failed; worker++)
        job.tallies[worker] = horo_tally_new(&scratch, n);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_sets_group(label, network->count, communities, &job.communities));
    return horo_parallel(climb->run, climb->task, (size_t)communities, refine_community, &job);
}
