/* A time-dependent network: a directed graph with a FIFO delay function on each arc.
 *
 * The graph supplies the adjacency arrays, the names and the vertex attributes: `x` and `y` for
 * maps, and `zone`, which is 1 where a route may start or end but not pass through.
 *
 * An arc has two numbers. Its *edge* is its number in the graph, and its *slot* is its place in
 * graph->out. Functions are stored by slot, so those that leave a vertex lie side by side.
 */
#ifndef HORO_TIMEDEP_NETWORK_H
#define HORO_TIMEDEP_NETWORK_H

#include "graph/graph.h"
#include "timedep/pwl.h"

/* The points of slot s are first[s] .. first[s + 1] - 1. */
typedef struct {
    size_t *first;
    horo_pwl_point *points;
} horo_delays;

/* Its numbers are of the arithmetic that `exact` names, and only that build may read them. */
typedef struct {
    horo_arena arena;        /* owns everything below but the graph */
    const horo_graph *graph; /* NULL until the network is built */
    bool exact, waiting;
    double unit;         /* the seconds in one unit of time, or 0 if that is not known */
    horo_number *period; /* NULL if there is none */
    horo_delays delays;  /* with the best wait included */
    horo_delays given;   /* without; the same arrays unless `waiting` */
    int32_t *slot;       /* by edge */
    bool *is_zone;       /* by vertex; NULL if none is */
    horo_edge jumping;   /* an arc whose delay jumps, or -1 */
    horo_edge refused;   /* the arc at which building failed, or -1 */
} horo_timed_network;

/* Adds the points of one arc to the empty `points`. Arcs are asked for once each, by slot. */
typedef horo_status horo_delay_source(void *context, horo_edge edge, horo_pwl_buffer *points);

typedef struct {
    const horo_graph *graph; /* directed and finished; it must outlive the network */
    horo_delay_source *source;
    void *context;
    size_t expected_points;    /* of all arcs. Too many costs doubles nothing; too few, a copy */
    const horo_number *period; /* NULL if there is none */
    bool waiting;
    double unit;
} horo_timed_plan;

/* Fills a zeroed network, whose arena the caller releases in any case. Fails, naming the arc and
 * the point or piece, on what horo_pwl_accept refuses, and without `waiting` on an arc that is not
 * FIFO. It holds no scratch of its own while it calls the source. O(n + m + points).
 */
#define horo_timed_build HORO_NUMBER_NAME(horo_timed_build)
horo_status horo_timed_build(const horo_timed_plan *plan, horo_run *run,
                             horo_timed_network *network);

/* Fails with the message "arc 3 (a > b): " and then `cause`, which may be the run's message. */
horo_status horo_fail_at_arc(const horo_graph *graph, horo_edge edge, const char *cause,
                             horo_run *run);

static inline horo_pwl horo_delay_in(const horo_timed_network *network, horo_delays delays,
                                     size_t slot)
{
    const size_t first = delays.first[slot];
    return (horo_pwl){delays.first[slot + 1] - first, delays.points + first, network->period};
}

static inline horo_pwl horo_slot_delay(const horo_timed_network *network, size_t slot)
{
    return horo_delay_in(network, network->delays, slot);
}

static inline horo_pwl horo_edge_delay(const horo_timed_network *network, horo_edge edge)
{
    return horo_slot_delay(network, (size_t)network->slot[edge]);
}

/* Whether a search that began at `origin` may go on from v. */
static inline bool horo_may_pass(const horo_timed_network *network, horo_vertex v,
                                 horo_vertex origin)
{
    return !network->is_zone || !network->is_zone[v] || v == origin;
}

#endif
