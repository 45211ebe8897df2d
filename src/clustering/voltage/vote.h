/* Communities from many pairs of poles, so that none need be chosen well. */
#ifndef HORO_CLUSTERING_VOLTAGE_VOTE_H
#define HORO_CLUSTERING_VOLTAGE_VOTE_H

#include "clustering/voltage/circuit.h"
#include "clustering/voltage/cut.h"

/* Each pair of poles yields two groups: the two sides if rule.parts is 2, and otherwise a cut from
 * each end. A leader takes in the free vertices that are in more than half of its groups.
 *
 * With two parts the leader has the highest degree, and the rest are the second community. With
 * more, each leader is the free vertex in the most groups, and the rest stay alone.
 * Sets label[v] below n. Needs 2 <= rule.parts <= n. Time is that of solving for each pair, and
 * scratch is n / 4 bytes for each.
 */
horo_status horo_vote(const horo_circuit *circuit, const horo_poles *poles, size_t runs,
                      horo_cut_rule rule, horo_run *run, int32_t *label);

#endif
