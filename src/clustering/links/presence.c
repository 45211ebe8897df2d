#include "clustering/links/presence.h"

horo_status horo_presence_of(const horo_links *links, const int32_t *label, int32_t labels,
                             horo_arena *arena, horo_presence *presence)
{
    const horo_arcs *arcs = &links->arcs;
    const size_t n = (size_t)arcs->vertex_count;
    *presence = (horo_presence){
        .links = links,
        .shares = horo_take(arena, arcs->first[n], sizeof(horo_share)),
        .length = horo_take(arena, n, sizeof(int32_t)),
        .anchor = -1,
        .place = horo_take(arena, (size_t)labels, sizeof(int32_t)),
        .is_beside = horo_take(arena, n, sizeof(bool)),
        .beside = horo_take(arena, (size_t)labels, sizeof(double)),
    };
    if (arena->failed)
        return HORO_NO_MEMORY;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        presence->anchor = v;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            horo_add_presence(presence, v, label[arcs->edge[arc]], 1);
        for (int32_t i = 0; i < presence->length[v]; i++)
            presence->place[horo_shares_at(presence, v)[i].community] = 0;
    }
    presence->anchor = -1;
    return HORO_OK;
}

/* Fills the tables for the anchor, or else empties them. */
static void index_anchor(horo_presence *presence, bool fill)
{
    const horo_links *links = presence->links;
    const horo_vertex v = presence->anchor;
    for (int32_t i = 0; i < presence->length[v]; i++)
        presence->place[horo_shares_at(presence, v)[i].community] = fill ? i + 1 : 0;
    if (links->kind != HORO_LINE_E1)
        return;
    for (size_t arc = links->arcs.first[v]; arc < links->arcs.first[v + 1]; arc++) {
        const horo_vertex u = links->arcs.target[arc];
        const horo_share *share = horo_shares_at(presence, u);
        presence->is_beside[u] = fill;
        for (int32_t i = 0; i < presence->length[u]; i++) {
            double *sum = &presence->beside[share[i].community];
            *sum = fill ? *sum + share[i].links * links->factor[u] : 0;
        }
    }
}

void horo_set_anchor(horo_presence *presence, horo_vertex v)
{
    if (presence->anchor >= 0)
        index_anchor(presence, false);
    presence->anchor = v;
    index_anchor(presence, true);
}

void horo_add_presence(horo_presence *presence, horo_vertex v, int32_t community, int32_t links)
{
    horo_share *share = horo_shares_at(presence, v);
    int32_t *length = &presence->length[v], i = 0;
    const bool is_anchor = v == presence->anchor;
    if (is_anchor)
        i = presence->place[community] > 0 ? presence->place[community] - 1 : *length;
    while (i < *length && share[i].community != community)
        i++;
    if (i == *length)
        share[(*length)++] = (horo_share){community, 0};
    share[i].links += links;
    const bool is_gone = share[i].links == 0;
    if (is_gone)
        share[i] = share[--*length];
    if (is_anchor) {
        presence->place[share[i].community] = i + 1;
        presence->place[community] = is_gone ? 0 : i + 1;
    }
    if (presence->is_beside[v])
        presence->beside[community] += links * presence->links->factor[v];
}
