/* A vertex is settled while it is sure to hold the one best label of its neighbours. Its turn would
 * change nothing and draw no random number, so it is skipped.
 */
#include "clustering/propagation.h"

#include "clustering/network.h"
#include "core/random.h"
#include "core/sort.h"

#include <string.h>

static const char task[] = "label propagation";

typedef struct {
    horo_network network;
    horo_propagation_options options;
    horo_run *run;
    horo_random random;
    int32_t sweep;
    int32_t *label;
    int32_t *votes; /* the labels that count: the last sweep's if synchronous, otherwise `label` */
    horo_vertex *order;
    bool *settled;
    horo_tally tally;
} propagation;

/* Leaves the best labels among v's neighbours at the front of the tally, and counts them. */
static size_t find_best(propagation *state, horo_vertex v, const int32_t *votes)
{
    horo_tally *tally = &state->tally;
    horo_tally_links(&state->network, v, votes, tally);
    double highest = 0;
    for (size_t i = 0; i < tally->count; i++)
        highest = tally->sum[tally->label[i]] > highest ? tally->sum[tally->label[i]] : highest;
    size_t tied = 0;
    for (size_t i = 0; i < tally->count; i++) {
        const int32_t label = tally->label[i];
        tally->label[tied] = label;
        tied += tally->sum[label] >= highest * (1 - HORO_TIE);
        tally->sum[label] = 0;
    }
    tally->count = 0;
    return tied;
}

/* One more vote for the label that a neighbour holds leaves that neighbour settled. */
static void unsettle_neighbours(const propagation *state, horo_vertex v)
{
    const horo_vertex *target = state->network.target;
    const int32_t *label = state->label, taken = label[v];
    bool *settled = state->settled;
    for (size_t arc = state->network.first[v], end = state->network.first[v + 1]; arc < end; arc++)
        settled[target[arc]] &= label[target[arc]] == taken;
}

static horo_status update(propagation *state, horo_vertex v)
{
    const horo_propagation_hooks *hooks = &state->options.hooks;
    const size_t tied = find_best(state, v, state->votes);
    const int32_t *best = state->tally.label, old = state->label[v];
    int32_t chosen = tied == 0 ? old : tied == 1 ? best[0] : -1;
    if (chosen < 0 && hooks->break_tie)
        HORO_TRY(hooks->break_tie(hooks->context, state->sweep, v, best, tied, &chosen));
    state->label[v] = chosen >= 0 ? chosen : best[horo_random_below(&state->random, tied)];
    state->settled[v] = tied <= 1;
    if (state->label[v] != old && !state->options.synchronous)
        unsettle_neighbours(state, v);
    return HORO_OK;
}

static horo_status sweep(propagation *state)
{
    const size_t n = (size_t)state->network.count;
    const bool synchronous = state->options.synchronous;
    if (synchronous)
        memcpy(state->votes, state->label, n * sizeof *state->votes);
    else if (!state->options.order)
        horo_random_choose(&state->random, state->order, n, n);
    const horo_vertex *order = state->options.order ? state->options.order : state->order;
    for (size_t i = 0; i < n; i++) {
        if (i % HORO_TURNS_PER_CHECK == 0)
            HORO_TRY(horo_progress(state->run, task, -1));
        if (i + 8 < n && !state->settled[order[i + 4]])
            horo_look_ahead(&state->network, order, i, n);
        if (!state->settled[order[i]])
            HORO_TRY(update(state, order[i]));
    }
    for (horo_vertex v = 0; synchronous && v < state->network.count; v++)
        if (state->label[v] != state->votes[v])
            unsettle_neighbours(state, v);
    return HORO_OK;
}

static bool has_converged(propagation *state)
{
    for (horo_vertex v = 0; v < state->network.count; v++) {
        const size_t tied = state->settled[v] ? 0 : find_best(state, v, state->label);
        bool holds_one = tied == 0;
        for (size_t i = 0; i < tied; i++)
            holds_one |= state->tally.label[i] == state->label[v];
        if (!holds_one)
            return false;
    }
    return true;
}

horo_status horo_propagate_labels(const horo_graph *graph, horo_propagation_options options,
                                  horo_run *run, int32_t *label, horo_propagation_outcome *outcome)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    propagation state = {
        .options = options,
        .run = run,
        .random = horo_random_stream(options.seed, 0),
        .label = label,
        .votes = options.synchronous ? horo_take(&scratch, n, sizeof(int32_t)) : label,
        .order = horo_take(&scratch, n, sizeof(horo_vertex)),
        .settled = horo_take(&scratch, n, sizeof(bool)),
        .tally = horo_tally_new(&scratch, n),
    };
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_modularity_options undirected = {.use_weights = options.use_weights};
    HORO_TRY(horo_network_of(graph, undirected, run, &scratch, &state.network));
    horo_identity(state.order, n);
    *outcome = (horo_propagation_outcome){0, false};
    while (!outcome->converged && state.sweep < options.max_sweeps) {
        state.sweep++;
        HORO_TRY(sweep(&state));
        if (options.hooks.after_sweep)
            HORO_TRY(options.hooks.after_sweep(options.hooks.context, label));
        *outcome = (horo_propagation_outcome){state.sweep, has_converged(&state)};
    }
    return horo_split_into_pieces(&state.network, run, label);
}
