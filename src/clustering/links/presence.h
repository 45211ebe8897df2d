/* How many links of each community meet at each vertex. That is all that modularity on a line graph
 * depends on, and it takes O(m) memory.
 *
 * A vertex's list is as long as its communities are many. One vertex at a time is the anchor, at
 * which a community is looked up in O(1), so that the links of a hub need not each read its list.
 */
#ifndef HORO_CLUSTERING_LINKS_PRESENCE_H
#define HORO_CLUSTERING_LINKS_PRESENCE_H

#include "clustering/links/links.h"

typedef struct {
    int32_t community, links;
} horo_share;

typedef struct {
    const horo_links *links;
    horo_share *shares; /* a vertex's list starts where its arcs do */
    int32_t *length;    /* by vertex */
    horo_vertex anchor; /* or -1 */
    int32_t *place;     /* by community: in the anchor's list, from 1 */
    /* For E1 only: */
    bool *is_beside; /* by vertex: whether it is a neighbour of the anchor */
    double *beside;  /* by community: the sum of its links / k over those neighbours */
} horo_presence;

static inline horo_share *horo_shares_at(const horo_presence *presence, horo_vertex v)
{
    return presence->shares + presence->links->arcs.first[v];
}

static inline int32_t horo_links_at_anchor(const horo_presence *presence, int32_t community)
{
    const int32_t place = presence->place[community];
    return place > 0 ? horo_shares_at(presence, presence->anchor)[place - 1].links : 0;
}

/* Counts the links by their labels, which are below `labels`. There is no anchor yet. O(n + m). */
horo_status horo_presence_of(const horo_links *links, const int32_t *label, int32_t labels,
                             horo_arena *arena, horo_presence *presence);

/* Makes v the anchor. O(its list), and for E1 its neighbours' lists too. */
void horo_set_anchor(horo_presence *presence, horo_vertex v);

/* Adds to, or takes from, a community's links at v. O(v's list), or O(1) at the anchor. */
void horo_add_presence(horo_presence *presence, horo_vertex v, int32_t community, int32_t links);

#endif
