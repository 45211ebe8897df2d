/* Vertices take turns from the farthest to the nearest, and there are two ways to take a turn.
 *
 * Pushing picks the receivers by their keys and adds to each. It serves every rule.
 *
 * Pulling serves the thesis's rule on undirected graphs, and compares nothing: the neighbours that
 * have had their turn are the farther ones, so a sum over all offers gives both the load and the
 * number of closer neighbours. Lists are padded so that most take one trip of the loop, since the
 * processor cannot predict degrees in this order.
 */
#include "centrality/forwarding.h"

#include "centrality/close_calls.h"
#include "core/parallel.h"
#include "graph/arcs.h"

#include <math.h>

enum {
    CHUNK = 8,
    LOOKAHEAD = 8 /* turns */
};

static horo_status pad_lists(const horo_arcs *arcs, horo_arena *arena, horo_arcs *padded)
{
    const horo_vertex n = arcs->vertex_count;
    padded->first = horo_take(arena, (size_t)n + 1, sizeof *padded->first);
    padded->target = horo_take(arena, arcs->first[n] + CHUNK * (size_t)n, sizeof *padded->target);
    if (arena->failed)
        return HORO_NO_MEMORY;
    size_t count = 0;
    for (horo_vertex v = 0; v < n; v++) {
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            padded->target[count++] = arcs->target[arc];
        while (count % CHUNK != 0)
            padded->target[count++] = n;
        padded->first[v + 1] = count;
    }
    return HORO_OK;
}

horo_status horo_forwarding_prepare(const horo_graph *graph, const horo_embedding *embedding,
                                    horo_forwarding_rule rule, horo_run *run, horo_arena *arena,
                                    horo_forwarding_network *network)
{
    *network = (horo_forwarding_network){embedding, rule, .simd = run->simd};
    HORO_TRY(horo_build_arcs(graph, (horo_arc_choice){0}, run, arena, &network->out));
    const bool can_pull = !graph->directed && !rule.closest_only && rule.threshold == 0;
    return can_pull ? pad_lists(&network->out, arena, &network->padded) : HORO_OK;
}

horo_forwarding horo_forwarding_new(horo_arena *arena, size_t n)
{
    return (horo_forwarding){
        .score = horo_take(arena, n, sizeof(double)),
        .key = horo_take(arena, horo_block_count(n, HORO_LANES), sizeof(horo_row)),
        .load = horo_take(arena, n, sizeof(double)),
        .distance = horo_take(arena, n, sizeof(double)),
        .flags = horo_take(arena, n, sizeof(bool)),
        .offers = horo_take(arena, n + 1, sizeof(horo_offer)),
        .receivers = horo_take(arena, n, sizeof(horo_vertex)),
        .order = horo_key_order_new(arena, n),
    };
}

/* Lists the neighbours that v forwards to, and returns how many there are. */
static size_t pick_receivers(const horo_forwarding_network *network, const horo_forwarding *scratch,
                             horo_vertex v)
{
    const double *key = scratch->key, *distance = scratch->distance,
                 threshold = network->rule.threshold;
    const horo_vertex *neighbors = network->out.target + network->out.first[v];
    const size_t degree = horo_arc_count(&network->out, v);
    double ceiling = INFINITY;
    for (size_t i = 0; network->rule.closest_only && i < degree; i++)
        ceiling = key[neighbors[i]] < ceiling ? key[neighbors[i]] : ceiling;
    size_t count = 0;
    for (size_t i = 0; i < degree; i++) {
        const horo_vertex u = scratch->receivers[count] = neighbors[i];
        count += (key[u] < key[v]) & (key[u] <= ceiling) &
                 (threshold == 0 || distance[v] - distance[u] > threshold);
    }
    return count;
}

static double push(const horo_forwarding_network *network, const horo_forwarding *scratch,
                   horo_vertex target)
{
    const size_t n = scratch->order.count;
    double *received = memset(scratch->load, 0, n * sizeof(double));
    for (size_t turn = 0; turn + 1 < n; turn++) {
        const horo_vertex v = horo_ordered_vertex(&scratch->order, turn);
        const double load = 1 + received[v];
        scratch->score[v] += load;
        const size_t count = pick_receivers(network, scratch, v);
        for (size_t i = 0; i < count; i++)
            received[scratch->receivers[i]] += load / (double)count;
    }
    return received[target];
}

static inline horo_offer sum_offers(const horo_arcs *padded, const horo_offer *offers,
                                    horo_vertex v)
{
    horo_offer sum = {0, 0};
    const horo_vertex *end = padded->target + padded->first[v + 1];
    for (const horo_vertex *u = padded->target + padded->first[v]; u < end; u += CHUNK)
        sum += ((offers[u[0]] + offers[u[1]]) + (offers[u[2]] + offers[u[3]])) +
               ((offers[u[4]] + offers[u[5]]) + (offers[u[6]] + offers[u[7]]));
    return sum;
}

/* Equal keys exchange nothing, so these vertices all pull before any offers, and they count their
 * receivers by comparing keys. Returns the turn after the last of them.
 */
static size_t pull_tied(const horo_forwarding_network *network, const horo_forwarding *scratch,
                        size_t first)
{
    const horo_key_order *order = &scratch->order;
    const double key = scratch->key[horo_ordered_vertex(order, first)];
    size_t end = first;
    for (; end < order->count; end++) {
        const horo_vertex v = horo_ordered_vertex(order, end);
        if (scratch->key[v] != key)
            break;
        scratch->load[v] = 1 + sum_offers(&network->padded, scratch->offers, v)[0];
    }
    for (size_t turn = first; turn < end; turn++) {
        const horo_vertex v = horo_ordered_vertex(order, turn);
        const size_t count = pick_receivers(network, scratch, v);
        scratch->score[v] += scratch->load[v];
        scratch->offers[v] = (horo_offer){scratch->load[v] / (double)count, 1};
    }
    return end;
}

/* A vertex with no closer neighbour offers infinity, which nobody is left to pull. */
static double pull(const horo_forwarding_network *network, const horo_forwarding *scratch,
                   horo_vertex target)
{
    const horo_key_order order = scratch->order;
    const horo_arcs padded = network->padded;
    horo_offer *offers = memset(scratch->offers, 0, order.count * sizeof(horo_offer));
    for (size_t turn = 0; turn + 1 < order.count;) {
        const horo_vertex v = horo_ordered_vertex(&order, turn);
        if (scratch->key[v] == scratch->key[horo_ordered_vertex(&order, turn + 1)]) {
            turn = pull_tied(network, scratch, turn);
            continue;
        }
        if (turn + LOOKAHEAD < order.count)
            __builtin_prefetch(padded.target +
                               padded.first[horo_ordered_vertex(&order, turn + LOOKAHEAD)]);
        const horo_offer sum = sum_offers(&padded, offers, v);
        const double load = 1 + sum[0], closer = (double)horo_arc_count(&network->out, v) - sum[1];
        scratch->score[v] += load;
        offers[v] = (horo_offer){load / closer, 1};
        turn++;
    }
    return sum_offers(&padded, offers, target)[0];
}

horo_status horo_forward_load(const horo_forwarding_network *network,
                              const horo_forwarding *scratch, horo_vertex target, double *arrived)
{
    const horo_embedding *embedding = network->embedding;
    embedding->model->keys(embedding, target, network->simd,
                           (horo_key_room){scratch->key, scratch->load});
    horo_order_by_key(&scratch->order, scratch->key, target);
    /* The destination is closer even than a vertex on the same point. */
    scratch->key[target] = -1;
    if (embedding->key_error > 0)
        HORO_TRY(horo_settle_close_calls(network, scratch, target));
    for (horo_vertex v = 0; network->rule.threshold > 0 && v < embedding->vertex_count; v++)
        scratch->distance[v] = embedding->model->distance(embedding, v, target);

    *arrived = (network->padded.first ? pull : push)(network, scratch, target);
    scratch->score[target] += 1 + *arrived;
    return HORO_OK;
}
