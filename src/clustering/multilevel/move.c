#include "clustering/multilevel/steps.h"

#include "core/sort.h"

/* A gain must pass this share of its terms, or rounding could move a vertex to and fro for ever. */
static const double least_gain = 1e-12;

typedef struct {
    const horo_network *network;
    double resolution;
    int32_t *label;
    double *out, *in; /* by community; one array if the network's are */
    int32_t *size;
    int32_t *unused; /* a stack of the empty communities */
    size_t unused_count;
    horo_tally links;
    horo_vertex *queue; /* a ring with one spare place */
    size_t head, tail;
    bool *queued;
} mover;

static inline void enter(mover *state, horo_vertex v, int32_t community, int sign)
{
    state->size[community] += sign;
    state->out[community] += sign * state->network->out[v];
    if (state->in != state->out)
        state->in[community] += sign * state->network->in[v];
}

/* Where v, which has left its community, does best; -1 if alone. Empties the tally of its links. */
static int32_t best_community(mover *state, horo_vertex v)
{
    const double total = state->network->total;
    const double out = state->resolution * state->network->out[v];
    const double in = state->resolution * state->network->in[v];
    const double *all_out = state->out, *all_in = state->in;
    double *sum = state->links.sum;

    int32_t best = state->label[v];
    double highest =
        state->size[best] == 0 ? 0 : sum[best] * total - (out * all_in[best] + in * all_out[best]);
    highest += least_gain * total * (out + in + sum[best]);
    if (highest < 0) {
        best = -1;
        highest = 0;
    }
    for (size_t i = 0; i < state->links.count; i++) {
        const int32_t other = state->links.label[i];
        const double gain = sum[other] * total - (out * all_in[other] + in * all_out[other]);
        sum[other] = 0;
        best = gain > highest ? other : best;
        highest = gain > highest ? gain : highest;
    }
    state->links.count = 0;
    return best;
}

static size_t advance(const mover *state, size_t place, bool step)
{
    return place + step > (size_t)state->network->count ? 0 : place + step;
}

static void wake_neighbours(mover *state, horo_vertex v)
{
    const horo_network *network = state->network;
    const int32_t community = state->label[v];
    size_t tail = state->tail;
    for (size_t arc = network->first[v], end = network->first[v + 1]; arc < end; arc++) {
        const horo_vertex u = network->target[arc];
        const bool wakes = !state->queued[u] & (state->label[u] != community);
        state->queued[u] |= wakes;
        state->queue[tail] = u;
        tail = advance(state, tail, wakes);
    }
    state->tail = tail;
}

static bool move(mover *state, horo_vertex v)
{
    const int32_t old = state->label[v];
    horo_tally_links(state->network, v, state->label, &state->links);
    enter(state, v, old, -1);
    const int32_t best = best_community(state, v);
    state->label[v] = best >= 0 ? best : state->unused[--state->unused_count];
    enter(state, v, state->label[v], 1);
    if (best == old)
        return false;
    if (state->size[old] == 0)
        state->unused[state->unused_count++] = old;
    wake_neighbours(state, v);
    return true;
}

static horo_status empty_queue(mover *state, horo_climb *climb)
{
    const horo_network *network = state->network;
    for (size_t turn = 0; state->head != state->tail; turn++) {
        if (turn % HORO_TURNS_PER_CHECK == 0)
            HORO_TRY(horo_progress(climb->run, climb->task, -1));
        horo_look_ahead(network, state->queue, state->head, (size_t)network->count);
        const horo_vertex v = state->queue[state->head];
        state->head = advance(state, state->head, true);
        state->queued[v] = false;
        climb->moves += move(state, v);
    }
    return HORO_OK;
}

horo_status horo_move_vertices(const horo_network *network, horo_climb *climb, int32_t *label)
{
    const size_t n = (size_t)network->count;
    horo_arena scratch HORO_SCOPED = {0};
    mover state = {
        .network = network,
        .resolution = climb->resolution,
        .out = horo_take(&scratch, n, sizeof(double)),
        .size = horo_take(&scratch, n, sizeof(int32_t)),
        .unused = horo_take(&scratch, n, sizeof(int32_t)),
        .links = horo_tally_new(&scratch, n),
        .queue = horo_take(&scratch, n + 1, sizeof(horo_vertex)),
        .tail = n,
        .queued = horo_take(&scratch, n, sizeof(bool)),
    };
    state.label = label;
    state.in = network->in == network->out ? state.out : horo_take(&scratch, n, sizeof(double));
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < network->count; v++) {
        enter(&state, v, label[v], 1);
        state.queued[v] = true;
    }
    for (int32_t community = 0; community < network->count; community++)
        if (state.size[community] == 0)
            state.unused[state.unused_count++] = community;
    horo_identity(state.queue, n);
    horo_random_choose(&climb->random, state.queue, n, n);
    return empty_queue(&state, climb);
}
