/* Communities are refined apart from each other, each with a random stream of its own. */
#include "clustering/multilevel/steps.h"

#include "core/parallel.h"

enum {
    COMMUNITIES_PER_BLOCK = 8
};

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
    double rest = 0;
    for (size_t arc = network->first[v]; arc < network->first[v + 1]; arc++)
        rest +=
            (job->label[network->target[arc]] == job->label[v]) * horo_link_weight(network, arc);
    return (part_totals){network->out[v], network->in[v], rest, false};
}

static void join_best_part(const refinement *job, horo_vertex v, size_t start, part_totals whole,
                           horo_tally *links)
{
    const horo_network *network = job->network;
    for (size_t arc = network->first[v]; arc < network->first[v + 1]; arc++)
        if (job->label[network->target[arc]] == job->label[v])
            horo_tally_add(links, job->part[network->target[arc]] - (int32_t)start,
                           horo_link_weight(network, arc));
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

static void refine_community(const refinement *job, int32_t community, horo_tally *links)
{
    const size_t start = job->communities.first[community];
    const size_t end = job->communities.first[community + 1];
    horo_vertex *member = job->communities.member;
    horo_random random = horo_random_stream(job->seed, (uint64_t)community);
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
            join_best_part(job, member[i], start, whole, links);
    }
}

static void refine_block(void *context, size_t worker, size_t block)
{
    const refinement *job = context;
    horo_tally links = job->tallies[worker];
    const size_t end = horo_block_end((size_t)job->communities.count, COMMUNITIES_PER_BLOCK, block);
    for (size_t community = block * COMMUNITIES_PER_BLOCK; community < end; community++)
        refine_community(job, (int32_t)community, &links);
}

horo_status horo_refine(const horo_network *network, const int32_t *label, int32_t communities,
                        horo_climb *climb, int32_t *part)
{
    const size_t n = (size_t)network->count;
    const size_t blocks = horo_block_count((size_t)communities, COMMUNITIES_PER_BLOCK);
    const size_t workers = horo_worker_count(climb->run, blocks);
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
    return horo_parallel(climb->run, climb->task, blocks, refine_block, &job);
}
