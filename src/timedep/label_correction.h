/* Profiles by label correction (Orda and Rom, Shortest-Path and Minimum-Delay Algorithms in
 * Networks with Time-Dependent Edge-Length, 1990).
 */
#ifndef HORO_TIMEDEP_LABEL_CORRECTION_H
#define HORO_TIMEDEP_LABEL_CORRECTION_H

#include "timedep/profiles.h"

/* Fills the zeroed `profiles`. Labels are functions, and a vertex is scanned again whenever its
 * label falls anywhere. With a target, the arcs' least delays bound what is left of each trip, and
 * a vertex that cannot better the target's profile is not scanned.
 *
 * With a slack, each link is thinned by that share of its arc's least delay. Labels are then upper
 * bounds that their routes keep to, or for a negative slack lower bounds.
 *
 * In doubles, gains of under 2^-42 of the time are ignored, so counts of points are approximate.
 * Fails as horo_profiles_start and horo_profiles_check_size do. Each scan links and merges
 * functions once per arc; most vertices are scanned a few times.
 */
#define horo_correct_labels HORO_NUMBER_NAME(horo_correct_labels)
horo_status horo_correct_labels(const horo_timed_network *network, const horo_profile_query *query,
                                horo_run *run, horo_profiles *profiles);

#endif
