#include "clustering/agglomeration.h"

horo_status horo_agglomeration_start(const horo_network *network, horo_arena *arena,
                                     horo_agglomeration *state)
{
    const size_t n = (size_t)network->count, arcs = network->first[n];
    int32_t *listed = horo_take(arena, arcs, sizeof *listed);
    *state = (horo_agglomeration){
        .arena = arena,
        .pairs = horo_take(arena, arcs / 2, sizeof *state->pairs),
        .lists = horo_take(arena, n, sizeof *state->lists),
        .queue = horo_take(arena, n, sizeof *state->queue),
        .contacts = horo_take(arena, n, sizeof *state->contacts),
    };
    if (arena->failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < network->count; v++) {
        horo_pair_list *own = &state->lists[v];
        own->pair = listed + network->first[v];
        const size_t end = network->first[v + 1];
        for (size_t arc = network->first[v]; arc < end && network->target[arc] < v; arc++) {
            const horo_vertex u = network->target[arc];
            horo_pair_list *other = &state->lists[u];
            own->pair[own->count++] = other->pair[other->count++] = (int32_t)state->pair_count;
            state->pairs[state->pair_count++] =
                (horo_pair){v, u, horo_link_weight(network, arc), 0};
        }
    }
    return HORO_OK;
}

static bool precedes(const horo_offer *a, const horo_offer *b)
{
    if (!horo_costs_tie(a->cost, b->cost))
        return a->cost < b->cost;
    return a->low != b->low ? a->low < b->low : a->high < b->high;
}

static void enqueue(horo_agglomeration *state, horo_offer offer)
{
    size_t hole = state->queued++;
    for (; hole > 0 && precedes(&offer, &state->queue[(hole - 1) / 2]); hole = (hole - 1) / 2)
        state->queue[hole] = state->queue[(hole - 1) / 2];
    state->queue[hole] = offer;
}

static horo_offer dequeue(horo_agglomeration *state)
{
    horo_offer *queue = state->queue;
    const horo_offer first = queue[0], last = queue[--state->queued];
    size_t hole = 0;
    for (size_t child = 1; child < state->queued; child = 2 * hole + 1) {
        child += child + 1 < state->queued && precedes(&queue[child + 1], &queue[child]);
        if (!precedes(&queue[child], &last))
            break;
        queue[hole] = queue[child];
        hole = child;
    }
    queue[hole] = last;
    return first;
}

void horo_agglomeration_offer(horo_agglomeration *state, horo_vertex community)
{
    const horo_pair_list *list = &state->lists[community];
    horo_offer best = {.pair = -1};
    for (int32_t i = 0; i < list->count; i++) {
        const horo_pair *pair = &state->pairs[list->pair[i]];
        if (pair->owner != community)
            continue;
        const horo_vertex low = pair->other < community ? pair->other : community;
        const horo_vertex high = pair->other < community ? community : pair->other;
        const horo_offer offer = {pair->cost, low, high, community, list->pair[i], list->age};
        if (best.pair < 0 || precedes(&offer, &best))
            best = offer;
    }
    if (best.pair >= 0)
        enqueue(state, best);
}

/* Every new offer follows the removal of one, so the queue never outgrows the vertices. */
bool horo_agglomeration_next(horo_agglomeration *state, horo_pair *cheapest)
{
    while (state->queued > 0) {
        const horo_offer offer = dequeue(state);
        horo_pair *pair = &state->pairs[offer.pair];
        if (offer.age != state->lists[offer.owner].age)
            continue;
        if (pair->owner == offer.owner) {
            *cheapest = (horo_pair){offer.low, offer.high, pair->value, pair->cost};
            pair->owner = -1;
            return true;
        }
        horo_agglomeration_offer(state, offer.owner);
    }
    return false;
}

/* Hands the pairs of `part`, which is side 0 or 1 of the merge, to the community `merged`. */
static void take_over(horo_agglomeration *state, horo_vertex merged, horo_vertex part, int side)
{
    horo_pair_list *list = &state->lists[part];
    for (int32_t i = 0; i < list->count; i++) {
        horo_pair *pair = &state->pairs[list->pair[i]];
        if (pair->owner < 0)
            continue;
        const horo_vertex other = pair->owner ^ pair->other ^ part;
        int32_t *place = &state->lists[other].place;
        pair->other = other;
        pair->owner = *place == 0 ? merged : -1;
        if (*place == 0) {
            state->contacts[state->contact_count++] = (horo_contact){pair, {NAN, NAN}};
            *place = (int32_t)state->contact_count;
        }
        state->contacts[*place - 1].value[side] = pair->value;
    }
    /* The first lists are parts of one array. */
    if (list->age++ > 0)
        horo_give_back(state->arena, list->pair);
    list->count = 0;
}

horo_status horo_agglomeration_merge(horo_agglomeration *state, horo_vertex low, horo_vertex high)
{
    state->contact_count = 0;
    take_over(state, low, low, 0);
    take_over(state, low, high, 1);
    horo_pair_list *list = &state->lists[low];
    list->pair = horo_take(state->arena, state->contact_count, sizeof *list->pair);
    if (!list->pair)
        return HORO_NO_MEMORY;
    for (size_t i = 0; i < state->contact_count; i++) {
        const horo_pair *pair = state->contacts[i].pair;
        state->lists[pair->other].place = 0;
        list->pair[list->count++] = (int32_t)(pair - state->pairs);
    }
    return HORO_OK;
}
