/* Louvain's local moves on a line graph that is never built. */
#ifndef HORO_CLUSTERING_LINKS_MOVE_H
#define HORO_CLUSTERING_LINKS_MOVE_H

#include "clustering/links/links.h"
#include "core/random.h"

/* Moves whole groups of links to the communities that raise modularity most, in sweeps, until fewer
 * than one group in 256 moves. `group` and `label` go by link, and are below `groups`; the links of
 * a group share a label. Safe on any thread.
 *
 * A sweep takes O(the sum over links of the lesser degree) if each link is a group, and for E1 that
 * times the communities at a vertex. Scratch O(n + m).
 */
horo_status horo_move_link_groups(const horo_links *links, const int32_t *group, int32_t groups,
                                  horo_random *random, int32_t *label);

#endif
