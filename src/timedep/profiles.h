/* Exact profiles from one source: the delay to a vertex for every departure time in a window, and
 * the best route at each time.
 */
#ifndef HORO_TIMEDEP_PROFILES_H
#define HORO_TIMEDEP_PROFILES_H

#include "timedep/network.h"

typedef struct {
    horo_vertex source;
    horo_vertex target; /* the only vertex whose profile is wanted; -1 for all */
    const horo_number *from, *to;
    size_t max_points;   /* held at once, by all vertices together */
    bool trace;          /* whether the kinetic algorithm lists its events */
    double slack;        /* of label correction: 0 to be exact, and under 1/2 in size */
    const bool *is_open; /* by arc: whether label correction may use it; NULL for all */
} horo_profile_query;

/* A parent can change without a change of slope, so the two are kept apart. */
typedef struct {
    horo_pwl_buffer delay;   /* in minimal form; empty if the vertex is not reached or not wanted */
    horo_pwl_buffer parents; /* from each point's time on, its value numbers the last arc */
} horo_profile_label;

typedef struct {
    size_t scans, links;                              /* of label correction */
    size_t arc_events, vertex_events, arc_updates;    /* of the kinetic algorithm */
    size_t heap_operations, points, bytes_in_numbers; /* of both */
} horo_profile_counts;

/* Start from {0}, and release the arena in any case. It must not move. */
typedef struct {
    horo_arena arena;
    const horo_timed_network *network;
    horo_vertex source;
    horo_profile_label *labels; /* by vertex */
    horo_pwl_buffer events;     /* values are an arc's number, or -1 - a vertex's */
    horo_profile_counts counts;
} horo_profiles;

/* Makes the labels, all empty but the source's. Fails if a delay jumps, or if the window spans so
 * many periods that one arc alone would pass max_points. O(n + m).
 */
#define horo_profiles_start HORO_NUMBER_NAME(horo_profiles_start)
horo_status horo_profiles_start(const horo_timed_network *network, const horo_profile_query *query,
                                horo_run *run, horo_profiles *profiles);

/* Counts a buffer's points from `first` on as held, or with a negative `sign` as held no more. */
#define horo_profiles_count HORO_NUMBER_NAME(horo_profiles_count)
void horo_profiles_count(horo_profiles *profiles, const horo_pwl_buffer *buffer, size_t first,
                         int sign);

/* Fails once more than max_points are held, or their digits take a quarter of the memory. O(1). */
#define horo_profiles_check_size HORO_NUMBER_NAME(horo_profiles_check_size)
horo_status horo_profiles_check_size(const horo_profiles *profiles, const horo_profile_query *query,
                                     horo_run *run);

/* Makes `arc` the parent from `time` on, which is not before any earlier change. Amortised O(1). */
#define horo_change_parent HORO_NUMBER_NAME(horo_change_parent)
horo_status horo_change_parent(horo_pwl_buffer *parents, const horo_number *time, horo_edge arc);

static inline horo_edge horo_parent_arc(const horo_pwl_point *change)
{
    return (horo_edge)horo_to_double(&change->value);
}

#endif
