/* A graph made ready for many shortest-path queries. It keeps what they share: the arcs in both
 * directions, the workspace, and from their first use the landmarks and positions.
 *
 * Start from {0}, open it, and release it even if opening failed. The graph must outlive it.
 */
#ifndef HORO_ROUTING_QUERY_FINDER_H
#define HORO_ROUTING_QUERY_FINDER_H

#include "routing/query/bidirectional.h"

/* Goes on with a started search as horo_frontier_spread does, but with delays that vary. */
typedef void horo_timed_spread(const void *timetable, bool against, horo_frontier *frontier,
                               const bool *closed, horo_vertex target);

/* One thread's scratch: the search from the source, and the one from the target. */
typedef struct {
    horo_frontier sides[2];
} horo_workspace;

typedef struct {
    horo_arena arena;
    const horo_graph *graph;
    horo_arcs along, against;
    const bool *closed; /* vertices that a path may begin or end at but not pass; or NULL */
    horo_timed_spread
        *timed_spread; /* NULL if lengths are fixed; otherwise they are least delays */
    const void *timetable;
    horo_landmarks landmarks;
    horo_positions positions;
    horo_workspace workspace; /* after a single query, it holds that query's searches */
} horo_finder;

typedef struct {
    horo_guide guide;
    horo_stopping_rule rule; /* HORO_ONE_WAY unless lengths are fixed and nothing is closed */
    bool against;            /* search against the arcs */
    bool with_path;
} horo_query_method;

typedef struct {
    horo_vertex source;
    horo_vertex target; /* -1 settles every vertex, and needs an unguided search one way */
    double start;       /* the source's label */
    /* The answer: */
    double label; /* the target's, or INFINITY */
    size_t settled;
    horo_vertex *path; /* from the source to the target; NULL if there is none or none is wanted */
    size_t path_count;
} horo_query;

/* Opens a finder on fixed lengths, or on hops. Fails on a negative length. O(m). */
horo_status horo_finder_open(horo_finder *finder, const horo_graph *graph, horo_direction direction,
                             bool use_weights, horo_run *run);

/* Builds landmarks, unless the finder has that many already. */
horo_status horo_finder_need_landmarks(horo_finder *finder, int32_t count, horo_run *run);

/* Answers queries, several at once on the run's threads. Paths are put in `results`.
 * Each costs O((n + m) log n) for the part of the graph that it touches. The first call takes O(n)
 * more, and so does each thread beyond the first.
 */
horo_status horo_finder_answer(horo_finder *finder, horo_query_method method, horo_query *queries,
                               size_t count, horo_run *run, horo_arena *results);

/* The memory that the finder holds. */
static inline size_t horo_finder_bytes(const horo_finder *finder)
{
    return finder->arena.bytes + finder->landmarks.arena.bytes;
}

/* Frees a finder in any state, leaving {0}. */
void horo_finder_release(horo_finder *finder);

#endif
