#include "centrality/flow/batches.h"

typedef struct {
    size_t forward, backward;
} followed_arcs;

typedef struct {
    bool *waiting;        /* a source that has no batch yet */
    horo_vertex *last_by; /* the centre, plus 1, of the last ball that held the vertex */
    followed_arcs *followed;
    horo_vertex *queue;
    size_t queued;
    horo_vertex *placed;
    size_t placed_count, batch_end;
} batching;

static void place(batching *state, horo_vertex v)
{
    state->waiting[v] = false;
    state->placed[state->placed_count++] = v;
}

static void enter(batching *state, horo_vertex v, horo_vertex centre)
{
    if (state->last_by[v] == centre + 1)
        return;
    state->last_by[v] = centre + 1;
    state->queue[state->queued++] = v;
    if (state->waiting[v])
        place(state, v);
}

/* Enters the targets of u's arcs from number `skip` on, and returns where a full batch stopped it.
 */
static size_t enter_neighbors(batching *state, const horo_arcs *arcs, horo_vertex u, size_t skip,
                              horo_vertex centre)
{
    for (; skip < horo_arc_count(arcs, u) && state->placed_count < state->batch_end; skip++)
        enter(state, arcs->target[arcs->first[u] + skip], centre);
    return skip;
}

/* Fills the current batch with the waiting sources nearest to `centre`, as far as there are any.
 * On a digraph a ball grows both ways, as sources that point to one vertex are alike. It may then
 * reach far more than a search does, so all balls together follow each arc only once each way.
 */
static void grow_ball(batching *state, const horo_flow_network *network, horo_vertex centre)
{
    state->queued = 0;
    state->batch_end = state->placed_count - state->placed_count % HORO_LANES + HORO_LANES;
    enter(state, centre, centre);
    for (size_t next = 0; next < state->queued && state->placed_count < state->batch_end; next++) {
        const horo_vertex u = state->queue[next];
        if (network->backward.first == network->forward.first) {
            enter_neighbors(state, &network->forward, u, 0, centre);
        } else {
            followed_arcs *followed = &state->followed[u];
            followed->backward =
                enter_neighbors(state, &network->backward, u, followed->backward, centre);
            followed->forward =
                enter_neighbors(state, &network->forward, u, followed->forward, centre);
        }
    }
}

/* Makes whole batches of the waiting sources that point to `hub`, lowest degrees first. Most of
 * their shortest paths start with the hub, so they reach most vertices in step.
 */
static void batch_siblings(batching *state, const horo_arcs *backward, horo_vertex hub)
{
    size_t count = 0;
    for (size_t arc = backward->first[hub + 1]; arc-- > backward->first[hub];) {
        const horo_vertex v = backward->target[arc];
        if (state->waiting[v] && (count == 0 || state->queue[count - 1] != v))
            state->queue[count++] = v;
    }
    for (size_t i = 0; i < count - count % HORO_LANES; i++)
        place(state, state->queue[i]);
}

horo_status horo_batch_sources(const horo_flow_network *network, horo_vertex *sources, size_t count,
                               horo_run *run)
{
    const size_t n = (size_t)network->forward.vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    batching state = {.waiting = horo_take(&scratch, n, sizeof(bool)),
                      .last_by = horo_take(&scratch, n, sizeof(horo_vertex)),
                      .followed = horo_take(&scratch, n, sizeof(followed_arcs)),
                      .queue = horo_take(&scratch, n, sizeof(horo_vertex))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < count; i++)
        state.waiting[sources[i]] = true;
    state.placed = sources;
    for (horo_vertex hub = 0; hub < (horo_vertex)n; hub++)
        batch_siblings(&state, &network->backward, hub);
    for (horo_vertex centre = 0; centre < (horo_vertex)n; centre++) {
        if (state.waiting[centre]) {
            HORO_TRY(horo_progress(run, "grouping sources", -1));
            grow_ball(&state, network, centre);
        }
    }
    return HORO_OK;
}
