#include "routing/query/bidirectional.h"

typedef struct {
    horo_vertex vertex;
    double length;
} meeting;

static void consider(meeting *best, horo_vertex v, const horo_frontier *side,
                     const horo_frontier *other)
{
    const double length = side->label[v] + other->label[v];
    if (length < best->length)
        *best = (meeting){v, length};
}

static void relax_arcs(horo_frontier *side, const horo_frontier *other, horo_vertex u,
                       meeting *best)
{
    const horo_arcs *arcs = &side->arcs;
    for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++) {
        const horo_vertex v = arcs->target[arc];
        const double label = side->label[u] + horo_arc_length(arcs, arc);
        if (label < side->label[v]) {
            horo_frontier_lower(side, v, label, u);
            horo_frontier_fetch(side, v);
            consider(best, v, side, other);
        }
    }
}

static double least_key(const horo_frontier *side)
{
    return horo_frontier_key(side, horo_frontier_next(side));
}

horo_vertex horo_meet(horo_frontier sides[2], horo_stopping_rule rule)
{
    meeting best = {-1, INFINITY};
    consider(&best, horo_frontier_next(&sides[0]), &sides[0], &sides[1]);
    for (size_t turn = 0; horo_frontier_goes_on(&sides[0]) && horo_frontier_goes_on(&sides[1]);
         turn ^= 1) {
        if (rule == HORO_STOP_AT_SUM && best.vertex >= 0 &&
            least_key(&sides[0]) + least_key(&sides[1]) >= best.length)
            break;
        horo_frontier *side = &sides[turn];
        const horo_frontier *other = &sides[turn ^ 1];
        const horo_vertex u = horo_frontier_settle(side);
        if (other->label[u] < INFINITY && other->heap.place[u] == HORO_POPPED)
            break;
        relax_arcs(side, other, u, &best);
    }
    return best.vertex;
}
