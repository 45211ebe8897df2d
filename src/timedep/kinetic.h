/* Profiles by the kinetic algorithm (Foschini, Hershberger and Suri, On the Complexity of
 * Time-Dependent Shortest Paths, 2011). It depends on exact ties, so it exists in rationals only.
 */
#ifndef HORO_TIMEDEP_KINETIC_H
#define HORO_TIMEDEP_KINETIC_H

#include "timedep/profiles.h"

/* Fills the zeroed `profiles` of an exact network, by sweeping the departure time upward while
 * holding the tree of best paths. A heap says when an arc is next entered on a new piece, or a
 * rival overtakes a parent.
 *
 * Fails as horo_profiles_start and horo_profiles_check_size do. After one search, it takes
 * O(log^2 n) operations for each breakpoint of the arrival through any arc: so a target, which
 * saves memory, saves no time.
 */
horo_status horo_kinetic_profiles(const horo_timed_network *network,
                                  const horo_profile_query *query, horo_run *run,
                                  horo_profiles *profiles);

#endif
