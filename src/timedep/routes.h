/* The routes behind an exact profile. */
#ifndef HORO_TIMEDEP_ROUTES_H
#define HORO_TIMEDEP_ROUTES_H

#include "timedep/profiles.h"

/* Start from {0}. The arcs of route r are arcs[first[r]] .. arcs[first[r + 1] - 1], in order. */
typedef struct {
    size_t count;
    horo_number *from; /* the departure time at which each takes over */
    size_t *first;
    horo_edge *arcs;
} horo_routes;

/* Lists the best routes to a target that has a profile. Where several tie, a route is kept for as
 * long as it is among the best. Returns HORO_OK, HORO_NO_MEMORY or HORO_INTERRUPTED.
 * O(the length of a path) for each point of the functions along it.
 */
#define horo_list_routes HORO_NUMBER_NAME(horo_list_routes)
horo_status horo_list_routes(const horo_profiles *profiles, horo_vertex target, horo_run *run,
                             horo_arena *arena, horo_routes *routes);

/* Marks, in the cleared `is_used`, each arc that is ever a parent on the way to the target. Those
 * hold all its routes. Returns HORO_OK or HORO_NO_MEMORY. O(n + their changes).
 */
#define horo_mark_parents HORO_NUMBER_NAME(horo_mark_parents)
horo_status horo_mark_parents(const horo_profiles *profiles, horo_vertex target, bool *is_used);

/* Whether leaving at `time` along these arcs enters one just where its slope changes.
 * O(arcs log points).
 */
#define horo_meets_breakpoint HORO_NUMBER_NAME(horo_meets_breakpoint)
bool horo_meets_breakpoint(const horo_timed_network *network, const horo_edge *arcs, size_t count,
                           const horo_number *time);

#endif
