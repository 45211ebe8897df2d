/* Louvain's local moves on a line graph that is never built. */
#ifndef HORO_CLUSTERING_LINKS_MOVE_H
#define HORO_CLUSTERING_LINKS_MOVE_H

#include "clustering/links/links.h"
#include "core/random.h"

/* One run of Louvain among several. */
typedef struct {
    const char *task;
    double done; /* the share of the runs that came before it */
    horo_random random;
    horo_run *run; /* on a worker thread, one that shows nothing */
} horo_link_climb;

/* Moves whole groups of links to the communities that raise modularity most, in sweeps, until fewer
 * than one group in 256 moves. `group` and `label` go by link, and are below `groups`; the links of
 * a group share a label.
 *
 * A sweep takes O(the sum over links of the lesser degree) if each link is a group, and for E1 that
 * times the communities at a vertex. Scratch O(n + m).
 */
horo_status horo_move_link_groups(const horo_links *links, const int32_t *group, int32_t groups,
                                  horo_link_climb *climb, int32_t *label);

#endif
