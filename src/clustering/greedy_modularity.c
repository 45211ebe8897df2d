#include "clustering/greedy_modularity.h"

#include "clustering/agglomeration.h"

/* The fall in modularity times the squared total, which is exact if the weights are integers. */
static void set_cost(const horo_network *network, double resolution, horo_pair *pair)
{
    const double expected = network->out[pair->owner] * network->in[pair->other] +
                            network->in[pair->owner] * network->out[pair->other];
    pair->cost = resolution * expected - pair->value * network->total;
}

static horo_status merge(horo_network *network, double resolution, horo_pair chosen,
                         horo_agglomeration *state)
{
    HORO_TRY(horo_agglomeration_merge(state, chosen.owner, chosen.other));
    network->out[chosen.owner] += network->out[chosen.other];
    if (network->in != network->out)
        network->in[chosen.owner] += network->in[chosen.other];
    for (size_t i = 0; i < state->contact_count; i++) {
        const horo_contact *contact = &state->contacts[i];
        const double both = contact->value[0] + contact->value[1];
        if (!isnan(both))
            contact->pair->value = both;
        set_cost(network, resolution, contact->pair);
    }
    horo_agglomeration_offer(state, chosen.owner);
    return HORO_OK;
}

horo_status horo_greedy_modularity(const horo_graph *graph, horo_modularity_options options,
                                   horo_run *run, horo_merge *merges, size_t *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_network network;
    horo_agglomeration state;
    HORO_TRY(horo_network_of(graph, options, run, &scratch, &network));
    HORO_TRY(horo_agglomeration_start(&network, &scratch, &state));
    for (size_t pair = 0; pair < state.pair_count; pair++)
        set_cost(&network, options.resolution, &state.pairs[pair]);
    for (horo_vertex v = 0; v < network.count; v++)
        horo_agglomeration_offer(&state, v);

    horo_pair chosen;
    for (*count = 0; horo_agglomeration_next(&state, &chosen); ++*count) {
        HORO_TRY(horo_progress(run, "greedy modularity", (double)*count / network.count));
        HORO_TRY(merge(&network, options.resolution, chosen, &state));
        merges[*count] = (horo_merge){chosen.owner, chosen.other, (double)*count + 1, false};
    }
    return HORO_OK;
}
