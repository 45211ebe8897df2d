#ifndef HORO_CENTRALITY_CLOSE_CALLS_H
#define HORO_CENTRALITY_CLOSE_CALLS_H

#include "centrality/forwarding.h"

/* Given vertices in order of keys that may be slightly off, with the target last, corrects the
 * order and replaces the keys by ranks, so that every comparison that forwarding makes is the exact
 * one. O(n + m), and one exact key for each vertex that is in a close call.
 */
horo_status horo_settle_close_calls(const horo_forwarding_network *network,
                                    const horo_forwarding *scratch, horo_vertex target);

#endif
