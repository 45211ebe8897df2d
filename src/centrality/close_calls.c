#include "centrality/close_calls.h"

/* Turns first .. end - 1, whose keys form a chain of close calls. */
typedef struct {
    size_t first, end;
} huddle;

static double key_at(const horo_forwarding *scratch, size_t turn)
{
    return scratch->key[horo_ordered_vertex(&scratch->order, turn)];
}

/* Under the thesis's rule only neighbours are compared, and few of a huddle are neighbours. */
static void flag_compared(const horo_forwarding_network *network, const horo_forwarding *scratch,
                          huddle turns)
{
    const horo_arcs *arcs = &network->out;
    const double high = key_at(scratch, turns.first), low = key_at(scratch, turns.end - 1);
    for (size_t turn = turns.first; turn < turns.end; turn++) {
        const horo_vertex v = horo_ordered_vertex(&scratch->order, turn);
        scratch->flags[v] |= network->rule.closest_only;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
            const horo_vertex u = arcs->target[arc];
            if ((scratch->key[u] >= low) & (scratch->key[u] <= high))
                scratch->flags[u] = scratch->flags[v] = true;
        }
    }
}

/* Puts the compared vertices last, in their exact order, and gives those their ranks. */
static horo_status settle(const horo_forwarding_network *network, const horo_forwarding *scratch,
                          huddle turns, horo_vertex target)
{
    flag_compared(network, scratch, turns);
    horo_vertex *compared = scratch->receivers;
    size_t count = 0;
    for (size_t turn = turns.first; turn < turns.end; turn++) {
        const horo_vertex v = horo_ordered_vertex(&scratch->order, turn);
        if (scratch->flags[v])
            compared[count++] = v;
        else
            horo_reorder_vertex(&scratch->order, turn - count, v);
        scratch->flags[v] = false;
    }
    if (count == 0)
        return HORO_OK;
    bool *tied = scratch->flags;
    HORO_TRY(network->embedding->model->order_exactly(network->embedding, target, compared, count,
                                                      tied));
    for (size_t i = 0, turn = turns.end - count; i < count; i++, turn++) {
        horo_reorder_vertex(&scratch->order, turn, compared[i]);
        if (tied[i])
            scratch->load[turn] = scratch->load[turn - 1];
        tied[i] = false;
    }
    return HORO_OK;
}

horo_status horo_settle_close_calls(const horo_forwarding_network *network,
                                    const horo_forwarding *scratch, horo_vertex target)
{
    const size_t others = scratch->order.count - 1;
    const double error = network->embedding->key_error;
    double *rank = scratch->load; /* by turn */
    for (size_t turn = 0; turn < others; turn++)
        rank[turn] = (double)(others - turn);
    for (huddle turns = {0, 0}; turns.end < others; turns.first = turns.end) {
        turns.end++;
        while (turns.end < others &&
               key_at(scratch, turns.end - 1) - key_at(scratch, turns.end) <= error)
            turns.end++;
        if (turns.end > turns.first + 1)
            HORO_TRY(settle(network, scratch, turns, target));
    }
    for (size_t turn = 0; turn < others; turn++)
        scratch->key[horo_ordered_vertex(&scratch->order, turn)] = rank[turn];
    return HORO_OK;
}
