/* A level is a plain sum over neighbours, with no test of which ones lie on the level before.
 *
 * Going out, a vertex not yet reached in a lane has only neighbours that are on the frontier or
 * unreached, and those offer 0. Coming back, only the levels beyond the current one have made their
 * offers. Both need a level's offers to be held back, in `own`, until the level is complete.
 *
 * Each step either pulls into the new level or pushes from the old one, whichever scans less.
 */
#include "centrality/flow/sweep.h"
#include "core/lanes.h"

enum {
    VISIT_COST = 6, /* in arcs */
    PUSH_COST = 3   /* of an arc, against pulling it */
};

static const double most_paths = 1e280;

typedef struct {
    horo_row source_mass;
    horo_flow_network network;
    horo_sweep scratch;
    size_t visit_count, touched_count;
    size_t unfinished_cost; /* of pulling into every vertex that some lane has yet to reach */
    size_t unfinished_count;
    horo_mask active;
    bool unfinished_listed;
} sweep;

static inline size_t scan_cost(const horo_arcs *arcs, horo_vertex v)
{
    return horo_arc_count(arcs, v) + VISIT_COST;
}

HORO_INLINE horo_lanes sum_offers(const horo_arcs *arcs, const horo_row *offered, horo_vertex v)
{
    const horo_vertex *neighbor = arcs->target + arcs->first[v];
    const horo_vertex *end = arcs->target + arcs->first[v + 1];
    horo_lanes sum = lanes_all(0);
    for (; neighbor < end; neighbor++)
        sum = lanes_add(sum, lanes_load(&offered[*neighbor]));
    return sum;
}

static void pull_outward(sweep *state)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.backward;
    if (!state->unfinished_listed) {
        state->unfinished_listed = true;
        state->unfinished_count = (size_t)arcs.vertex_count;
        horo_identity(scratch.unfinished, state->unfinished_count);
    }
    size_t count = 0, visit_count = state->visit_count;
    for (size_t i = 0; i < state->unfinished_count; i++) {
        scratch.unfinished[count] = scratch.unfinished[i];
        count += scratch.seen[scratch.unfinished[i]] != state->active;
    }
    for (size_t i = 0; i < count; i++) {
        const horo_vertex v = scratch.unfinished[i];
        const horo_lanes paths = sum_offers(&arcs, scratch.offered, v);
        const horo_mask fresh = lanes_less(lanes_all(0), paths) & ~(horo_mask)scratch.seen[v];
        lanes_store_some(&scratch.own[v], fresh, paths);
        scratch.visits[visit_count] = (horo_visit){v, fresh};
        visit_count += fresh != 0;
    }
    state->unfinished_count = count;
    state->visit_count = visit_count;
}

static void push_outward(sweep *state, const horo_level *frontier)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.forward;
    size_t visit_count = state->visit_count;
    for (size_t i = frontier[0].first; i < frontier[1].first; i++) {
        const horo_visit from = scratch.visits[i];
        const horo_lanes offer = lanes_load(&scratch.offered[from.vertex]);
        const size_t end = arcs.first[from.vertex + 1];
        for (size_t arc = arcs.first[from.vertex]; arc < end; arc++) {
            const horo_vertex v = arcs.target[arc];
            const horo_mask fresh = from.lanes & ~(horo_mask)scratch.seen[v];
            lanes_add_to(&scratch.own[v], lanes_keep(fresh, offer));
            scratch.visits[visit_count].vertex = v;
            visit_count += (scratch.marked[v] == 0) & (fresh != 0);
            scratch.marked[v] |= (uint16_t)fresh;
        }
    }
    for (size_t i = state->visit_count; i < visit_count; i++) {
        scratch.visits[i].lanes = scratch.marked[scratch.visits[i].vertex];
        scratch.marked[scratch.visits[i].vertex] = 0;
    }
    state->visit_count = visit_count;
}

/* Closes the newest level and publishes its offers. Returns false if a count is too large. */
static bool settle_level(sweep *state, horo_level *level)
{
    const horo_sweep scratch = state->scratch;
    /* For load a predecessor counts once, however many paths lead to it. */
    const horo_lanes cap = lanes_all(state->network.measure == HORO_TRAFFIC_LOAD ? 1 : INFINITY);
    horo_lanes largest = lanes_all(0);
    size_t forward_cost = 0, backward_cost = 0, finished_cost = 0, touched = state->touched_count;
    for (size_t i = level->first; i < state->visit_count; i++) {
        const horo_vertex v = scratch.visits[i].vertex;
        const horo_lanes paths = lanes_load(&scratch.own[v]);
        lanes_store(&scratch.offered[v], lanes_min(paths, cap));
        largest = lanes_max(largest, paths);
        scratch.touched[touched] = v;
        touched += scratch.seen[v] == 0;
        scratch.seen[v] |= (uint16_t)scratch.visits[i].lanes;
        const size_t cost = scan_cost(&state->network.backward, v);
        forward_cost += scan_cost(&state->network.forward, v);
        backward_cost += cost;
        finished_cost += cost * (scratch.seen[v] == state->active);
    }
    state->touched_count = touched;
    state->unfinished_cost -= finished_cost;
    level[0].forward_cost = forward_cost;
    level[0].backward_cost = backward_cost;
    level[1].first = state->visit_count;
    return lanes_less(lanes_all(most_paths), largest) == 0;
}

static void seed_sources(sweep *state, const horo_vertex *sources, size_t count)
{
    for (size_t lane = 0; lane < count; lane++) {
        state->scratch.own[sources[lane]].lane[lane] = 1;
        state->scratch.visits[lane] = (horo_visit){sources[lane], (horo_mask)1 << lane};
        state->source_mass.lane[lane] = state->network.mass[sources[lane]];
        state->active |= (horo_mask)1 << lane;
    }
    state->visit_count = count;
}

/* Returns the last level, which may be empty, or NULL if the counts grew too large. */
static const horo_level *count_paths(sweep *state)
{
    horo_level *level = state->scratch.levels;
    for (size_t hops = 1; settle_level(state, level); hops++, level++) {
        if (level->forward_cost == 0 || (double)hops > state->network.cutoff || horo_interrupted())
            return level;
        if (PUSH_COST * level->forward_cost < state->unfinished_cost)
            push_outward(state, level);
        else
            pull_outward(state);
    }
    return NULL;
}

/* Given the sum of its successors' offers, scores a visit and returns its own offer: all that
 * flows back through the vertex, divided by its number of paths or of next hops.
 */
HORO_INLINE horo_lanes score_visit(const sweep *state, horo_visit visit, horo_lanes sum,
                                   bool is_source)
{
    const horo_flow_network *network = &state->network;
    const horo_lanes count = lanes_load(&state->scratch.own[visit.vertex]);
    const bool is_load = network->measure == HORO_TRAFFIC_LOAD;
    const horo_lanes through = is_load ? sum : lanes_multiply(sum, count);
    if (network->measure != HORO_EDGE_BETWEENNESS && (!is_source || network->end_weight > 0)) {
        const horo_lanes held = lanes_add(through, lanes_all(network->end_weight));
        const horo_lanes flow = lanes_multiply(held, lanes_load(&state->source_mass));
        state->scratch.score[visit.vertex] += lanes_total(lanes_keep(visit.lanes, flow));
    }
    return lanes_divide(lanes_add(through, lanes_all(network->mass[visit.vertex])), count);
}

static void score_arcs(const sweep *state, const horo_level *level)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.forward;
    for (size_t i = level[0].first; i < level[1].first; i++) {
        const horo_visit visit = scratch.visits[i];
        const horo_lanes paths = lanes_keep(visit.lanes, lanes_load(&scratch.own[visit.vertex]));
        const horo_lanes weight = lanes_multiply(paths, lanes_load(&state->source_mass));
        const size_t end = arcs.first[visit.vertex + 1];
        for (size_t arc = arcs.first[visit.vertex]; arc < end; arc++) {
            const horo_lanes offer = lanes_load(&scratch.offered[arcs.target[arc]]);
            scratch.score[arc] += lanes_total(lanes_multiply(weight, offer));
        }
    }
}

static void pull_back(const sweep *state, const horo_level *level)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.forward;
    for (size_t i = level[0].first; i < level[1].first; i++) {
        const horo_visit visit = scratch.visits[i];
        const horo_lanes sum = sum_offers(&arcs, scratch.offered, visit.vertex);
        const horo_lanes offer = score_visit(state, visit, sum, level == scratch.levels);
        lanes_store_some(&scratch.own[visit.vertex], visit.lanes, offer);
    }
    for (size_t i = level[0].first; i < level[1].first; i++) {
        const horo_visit visit = scratch.visits[i];
        const horo_lanes offer = lanes_load(&scratch.own[visit.vertex]);
        lanes_store_some(&scratch.offered[visit.vertex], visit.lanes, offer);
    }
}

/* Gathers each sum in the still empty lanes of `offered` that the offer will then take. */
static void push_back(const sweep *state, const horo_level *level)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.backward;
    for (size_t i = level[0].first; i < level[1].first; i++)
        scratch.marked[scratch.visits[i].vertex] = (uint16_t)scratch.visits[i].lanes;
    for (size_t i = level[1].first; i < level[2].first; i++) {
        const horo_visit from = scratch.visits[i];
        const horo_lanes offer = lanes_load(&scratch.offered[from.vertex]);
        const size_t end = arcs.first[from.vertex + 1];
        for (size_t arc = arcs.first[from.vertex]; arc < end; arc++) {
            const horo_vertex v = arcs.target[arc];
            lanes_add_to(&scratch.offered[v], lanes_keep(from.lanes & scratch.marked[v], offer));
        }
    }
    for (size_t i = level[0].first; i < level[1].first; i++) {
        const horo_visit visit = scratch.visits[i];
        const horo_lanes sum = lanes_load(&scratch.offered[visit.vertex]);
        const horo_lanes offer = score_visit(state, visit, sum, level == scratch.levels);
        lanes_store_some(&scratch.offered[visit.vertex], visit.lanes, offer);
        scratch.marked[visit.vertex] = 0;
    }
}

static void pass_flow_back(const sweep *state, const horo_level *last)
{
    const horo_sweep scratch = state->scratch;
    for (size_t i = 0; i < state->touched_count; i++)
        lanes_store(&scratch.offered[scratch.touched[i]], lanes_all(0));
    const size_t level_count = (size_t)(last - scratch.levels) + 1;
    scratch.levels[level_count].backward_cost = 0;
    scratch.levels[level_count + 1].first = state->visit_count;
    for (size_t depth = level_count; depth-- > 0 && !horo_interrupted();) {
        const horo_level *level = &scratch.levels[depth];
        if (state->network.measure == HORO_EDGE_BETWEENNESS)
            score_arcs(state, level);
        if (PUSH_COST * level[1].backward_cost < level[0].forward_cost)
            push_back(state, level);
        else
            pull_back(state, level);
    }
}

static inline void move_score(double *score, horo_exact_sum *total)
{
    horo_exact_add(total, *score);
    *score = 0;
}

static void hand_in_and_clear(const sweep *state, horo_exact_sum *totals)
{
    const horo_sweep scratch = state->scratch;
    const horo_arcs arcs = state->network.forward;
    for (size_t i = 0; i < state->touched_count; i++) {
        const horo_vertex v = scratch.touched[i];
        lanes_store(&scratch.offered[v], lanes_all(0));
        lanes_store(&scratch.own[v], lanes_all(0));
        scratch.seen[v] = 0;
        if (state->network.measure != HORO_EDGE_BETWEENNESS)
            move_score(&scratch.score[v], &totals[v]);
        else
            for (size_t arc = arcs.first[v]; arc < arcs.first[v + 1]; arc++)
                move_score(&scratch.score[arc], &totals[arcs.edge[arc]]);
    }
}

bool HORO_SIMD_NAME(horo_sweep_batch)(const horo_flow_network *network, const horo_sweep *scratch,
                                      const horo_vertex *sources, size_t count,
                                      horo_exact_sum *totals)
{
    const size_t n = (size_t)network->forward.vertex_count;
    sweep state = {.network = *network,
                   .scratch = *scratch,
                   .unfinished_cost = network->backward.first[n] + VISIT_COST * n};
    seed_sources(&state, sources, count);
    const horo_level *last = count_paths(&state);
    if (last)
        pass_flow_back(&state, last);
    hand_in_and_clear(&state, totals);
    return last != NULL;
}
