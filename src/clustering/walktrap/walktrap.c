/* Each pair's value is its r². When A and B merge, and B is a share s of the two, their walk is
 * A + s (B - A). For a neighbour C of both, the new r² follows from the old ones. For one of A
 * alone it is r²(A, C) + s² r²(A, B) - 2 s <B - A, C - A>, and the echoes give that product.
 */
#include "clustering/walktrap/walktrap.h"

#include "clustering/walktrap/distance.h"
#include "clustering/walktrap/echoes.h"

/* A smaller cost is 0, if the mean link weighs 1: such vertices differ by rounding alone. */
static const double least_cost = 1e-20;

/* An r² under this share of the echoes that it came from has lost too many digits for ties. */
static const double least_share = 1e-5;

typedef struct {
    horo_walk walk;
    horo_agglomeration state;
    horo_echoes echoes;
    double least_cost;
} walktrap;

static void set_cost(const walktrap *job, horo_pair *pair)
{
    const double a = job->echoes.size[pair->owner], b = job->echoes.size[pair->other];
    const double cost = pair->value * (a * b / (a + b)) / job->walk.network.count;
    pair->cost = cost < job->least_cost ? 0 : cost;
}

static double mean_echo(const horo_echoes *echoes, size_t side, horo_vertex community)
{
    return echoes->heard[side].sum[community] / echoes->size[community];
}

/* Sets the r² of every contact, and returns whether all are precise. */
static bool measure_contacts(const walktrap *job, const horo_vertex parts[2], double apart)
{
    const horo_echoes *echoes = &job->echoes;
    const double size = (double)echoes->size[parts[0]] + echoes->size[parts[1]];
    const double share[] = {echoes->size[parts[0]] / size, echoes->size[parts[1]] / size};
    bool precise = true;
    for (size_t i = 0; i < job->state.contact_count; i++) {
        const double *old = job->state.contacts[i].value;
        horo_pair *pair = job->state.contacts[i].pair;
        pair->value = share[0] * old[0] + share[1] * old[1] - share[0] * share[1] * apart;
        if (!isnan(pair->value))
            continue;
        const size_t a = isnan(old[0]) ? 1U : 0U, b = 1 - a;
        const double added = mean_echo(echoes, b, pair->other) + mean_echo(echoes, a, parts[a]);
        const double taken = mean_echo(echoes, a, pair->other) + mean_echo(echoes, b, parts[a]);
        pair->value = old[a] + share[b] * (share[b] * apart - 2 * (added - taken));
        precise &= pair->value >= least_share * share[b] * (added + taken);
    }
    return precise;
}

static horo_status merge(walktrap *job, horo_pair chosen, const horo_run *run)
{
    const horo_vertex parts[] = {chosen.owner, chosen.other};
    HORO_TRY(horo_agglomeration_merge(&job->state, parts[0], parts[1]));
    HORO_TRY(horo_echoes_listen(&job->echoes, parts, &job->state, run));
    if (!measure_contacts(job, parts, chosen.value)) {
        horo_echoes_listen_closely(&job->echoes, parts);
        measure_contacts(job, parts, chosen.value);
    }
    horo_echoes_merge(&job->echoes, parts);
    for (size_t i = 0; i < job->state.contact_count; i++)
        set_cost(job, job->state.contacts[i].pair);
    horo_agglomeration_offer(&job->state, parts[0]);
    return HORO_OK;
}

static horo_status merge_all(walktrap *job, horo_run *run, horo_merge *merges, size_t *count)
{
    const horo_network *network = &job->walk.network;
    double weight = 0;
    for (size_t pair = 0; pair < job->state.pair_count; pair++)
        weight += job->state.pairs[pair].value;
    job->least_cost = weight > 0 ? least_cost * (double)job->state.pair_count / weight : 0;
    HORO_TRY(horo_measure_pairs(&job->walk, run, &job->state));
    for (size_t pair = 0; pair < job->state.pair_count; pair++)
        set_cost(job, &job->state.pairs[pair]);
    for (horo_vertex v = 0; v < network->count; v++)
        horo_agglomeration_offer(&job->state, v);

    horo_pair chosen;
    for (*count = 0; horo_agglomeration_next(&job->state, &chosen); ++*count) {
        HORO_TRY(merge(job, chosen, run));
        HORO_TRY(horo_progress(run, "Walktrap's merges", (double)*count / network->count));
        merges[*count] =
            (horo_merge){chosen.owner, chosen.other, chosen.cost * network->scale, false};
    }
    return HORO_OK;
}

horo_status horo_walktrap(const horo_graph *graph, horo_walktrap_options options, horo_run *run,
                          horo_merge *merges, size_t *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    walktrap job = {0};
    HORO_TRY(horo_walk_of(graph, options.use_weights, options.steps, run, &scratch, &job.walk));
    HORO_TRY(horo_agglomeration_start(&job.walk.network, &scratch, &job.state));
    HORO_TRY(horo_echoes_start(&job.walk, options.room, run, &scratch, &job.echoes));
    const horo_status status = merge_all(&job, run, merges, count);
    horo_echoes_release(&job.echoes);
    return status;
}
