/* Dijkstra's algorithm on a FIFO network, for one departure time or one deadline (Dreyfus, An
 * Appraisal of Some Shortest-Path Algorithms, 1969).
 */
#ifndef HORO_TIMEDEP_SEARCH_H
#define HORO_TIMEDEP_SEARCH_H

#include "core/queue.h"
#include "graph/heap.h"
#include "routing/query/goal.h"
#include "timedep/network.h"

typedef struct {
    horo_vertex origin;      /* the source; or going backward, the destination */
    horo_vertex goal;        /* the search stops once this is settled; -1 for none */
    const horo_number *time; /* of departure; or going backward, the deadline */
    bool backward;
    horo_side side;         /* of the departure time, on which slopes are wanted */
    const horo_goal *guide; /* aimed at the goal, for A*; or NULL. It needs HORO_NO_SIDE */
} horo_timed_query;

typedef enum {
    HORO_UNSEEN,
    HORO_QUEUED,
    HORO_QUEUED_AGAIN, /* only with a guide */
    HORO_SETTLED
} horo_progress_mark;

/* One thread's workspace, and the answer to its latest query. Arrays by vertex are meaningful
 * where the vertex is settled.
 */
typedef struct {
    const horo_timed_network *network;
    horo_timed_query query;
    horo_number *time;  /* the earliest arrival; or going backward, the latest departure */
    horo_number *slope; /* of arrival against departure, which is 1 + that of the profile */
    horo_edge *via;     /* the arc towards the origin; -1 at the origin */
    uint8_t *mark;      /* a horo_progress_mark */
    horo_vertex *order; /* the settled vertices, in the order of settling */
    size_t settled;
    horo_heap heap;   /* for doubles without slopes */
    horo_queue queue; /* otherwise */
} horo_timed_search;

/* A workspace that lives as long as `arena`; NULL if memory ran out. O(n). */
#define horo_timed_search_new HORO_NUMBER_NAME(horo_timed_search_new)
horo_timed_search *horo_timed_search_new(const horo_timed_network *network, horo_arena *arena);

/* Answers a query. With a side, ties go to the path that is best just to that side of the
 * departure, so slopes are right at breakpoints too; they mean nothing at a jump.
 * Safe on a worker thread. Returns HORO_OK or HORO_INTERRUPTED.
 * O(log n + log points) for each arc that it touches, and nothing for the others.
 */
#define horo_timed_search_run HORO_NUMBER_NAME(horo_timed_search_run)
horo_status horo_timed_search_run(horo_timed_search *search, horo_timed_query query);

static inline bool horo_is_settled(const horo_timed_search *search, horo_vertex v)
{
    return search->mark[v] == HORO_SETTLED;
}

#endif
