/* One direction of a search that stops at its target: Dijkstra's algorithm (A Note on Two Problems
 * in Connexion with Graphs, 1959), or with a goal A* (Hart, Nilsson and Raphael, A Formal Basis for
 * the Heuristic Determination of Minimum Cost Paths, 1968).
 *
 * Static and time-dependent searches differ only in how they cross an arc. Each search clears what
 * the one before it touched and nothing else, so a short one is cheap on any graph.
 */
#ifndef HORO_ROUTING_QUERY_FRONTIER_H
#define HORO_ROUTING_QUERY_FRONTIER_H

#include "core/sort.h"
#include "graph/heap.h"
#include "routing/query/goal.h"

#include <math.h>

#define HORO_POPPED UINT32_MAX /* a place in the heap that says a vertex has left it */

typedef struct {
    horo_arcs arcs;        /* nothing crosses one in less than its length, which is 1 if NULL */
    const horo_goal *goal; /* or NULL */
    double *label;         /* INFINITY where not reached */
    horo_vertex *parent;   /* -1 at the source */
    horo_vertex *order;    /* the settled vertices, and behind them those `queued` */
    size_t settled;
    size_t queued; /* counting hops without a goal, a queue does the work of the heap */
    horo_heap heap;
} horo_frontier;

/* For graphs of n vertices. A failure shows in arena->failed. O(n). */
horo_frontier horo_frontier_new(size_t n, horo_arena *arena);

/* Begins a search in which the source has the label `start`. O(what the last one touched). */
void horo_frontier_start(horo_frontier *frontier, const horo_arcs *arcs, const horo_goal *goal,
                         horo_vertex source, double start);

/* Settles vertices by the lengths of the arcs until `target` is settled, none is left, or Ctrl-C is
 * pressed. The target may be -1. Only the source is left again of the `closed` vertices, which may
 * be NULL. O((n + m) log n) for what it touches.
 */
void horo_frontier_spread(horo_frontier *frontier, const bool *closed, horo_vertex target);

static inline bool horo_frontier_is_queue(const horo_frontier *frontier)
{
    return !frontier->arcs.length && !frontier->goal;
}

/* Whether a vertex waits to be settled. Now and then it also looks for Ctrl-C. */
static inline bool horo_frontier_goes_on(const horo_frontier *frontier)
{
    return frontier->heap.count + frontier->queued > 0 &&
           ((frontier->settled & 0x3FFF) != 0x3FFF || !horo_interrupted());
}

/* The vertex that is settled next. */
static inline horo_vertex horo_frontier_next(const horo_frontier *frontier)
{
    return frontier->queued > 0 ? frontier->order[frontier->settled] : frontier->heap.vertex[0];
}

static inline double horo_frontier_key(const horo_frontier *frontier, horo_vertex v)
{
    return frontier->label[v] + (frontier->goal ? horo_potential(frontier->goal, v) : 0);
}

/* Settles the next vertex, and returns it. */
static inline horo_vertex horo_frontier_settle(horo_frontier *frontier)
{
    const bool from_queue = frontier->queued > 0;
    const horo_vertex u =
        from_queue ? frontier->order[frontier->settled] : horo_heap_pop(&frontier->heap);
    frontier->queued -= from_queue;
    frontier->heap.place[u] = HORO_POPPED;
    return frontier->order[frontier->settled++] = u;
}

/* Lowers the label of v. Rounding alone can offer a settled vertex less, and is ignored. */
static inline void horo_frontier_lower(horo_frontier *frontier, horo_vertex v, double label,
                                       horo_vertex parent)
{
    horo_heap *heap = &frontier->heap;
    const bool is_new = frontier->label[v] == INFINITY;
    if (!is_new && heap->place[v] == HORO_POPPED)
        return;
    frontier->label[v] = label;
    frontier->parent[v] = parent;
    if (horo_frontier_is_queue(frontier)) {
        frontier->order[frontier->settled + frontier->queued++] = v;
        heap->place[v] = 0;
        return;
    }
    const size_t place = is_new ? heap->count++ : heap->place[v];
    horo_heap_rise(heap, place, horo_double_key(horo_frontier_key(frontier, v)), v);
}

/* Starts to fetch what a search will read about a vertex that it has just reached. */
HORO_FETCHER horo_frontier_fetch(const horo_frontier *frontier, horo_vertex v)
{
    const horo_arcs *arcs = &frontier->arcs;
    __builtin_prefetch(arcs->target + arcs->first[v]);
    if (arcs->length)
        __builtin_prefetch(arcs->length + arcs->first[v]);
}

/* The same for the neighbours of the vertex that ALT will probably settle next. */
HORO_FETCHER horo_frontier_fetch_next(const horo_frontier *frontier)
{
    const horo_goal *goal = frontier->goal;
    if (!goal || goal->guide.kind != HORO_BY_LANDMARKS || frontier->heap.count == 0)
        return;
    const horo_arcs *arcs = &frontier->arcs;
    const horo_landmarks *landmarks = goal->guide.landmarks;
    const horo_vertex next = frontier->heap.vertex[0];
    for (size_t arc = arcs->first[next]; arc < arcs->first[next + 1]; arc++) {
        const size_t v = (size_t)arcs->target[arc];
        __builtin_prefetch(arcs->first + v);
        __builtin_prefetch(frontier->label + v);
        __builtin_prefetch(landmarks->rows + v * landmarks->width);
        __builtin_prefetch(landmarks->rows + (v + 1) * landmarks->width - 1);
    }
}

static inline double horo_arc_length(const horo_arcs *arcs, size_t arc)
{
    return arcs->length ? arcs->length[arc] : 1;
}

/* Whether a search may go on from a vertex that it has just settled. */
static inline bool horo_frontier_passes(const horo_frontier *frontier, const bool *closed,
                                        horo_vertex u)
{
    return !closed || !closed[u] || frontier->settled == 1;
}

#endif
