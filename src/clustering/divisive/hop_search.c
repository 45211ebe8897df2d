#include "clustering/divisive/hop_search.h"

static const double most_paths = 1e280;

horo_hop_search horo_hop_search_new(const horo_remnant *remnant, horo_arena *arena)
{
    const size_t n = remnant->vertex_capacity + 1, m = (size_t)remnant->edge_count + 1;
    return (horo_hop_search){remnant, .order = horo_take(arena, n, sizeof(horo_vertex)),
                             .visits = horo_take(arena, n, sizeof(horo_hop_visit)),
                             .hops = horo_take(arena, m, sizeof(horo_hop))};
}

/* A branch cannot guess which arcs lead outward, so each is written down and then kept or not. */
void horo_reach_within(horo_hop_search *search, const horo_vertex *starts, size_t count,
                       int32_t horizon)
{
    horo_hop_visit *visits = search->visits;
    horo_vertex *order = search->order;
    horo_hop *hop = search->hops;
    for (size_t i = 0; i < search->reached; i++)
        visits[order[i]] = (horo_hop_visit){0};
    size_t reached = 0, next = 0;
    for (; reached < count; reached++) {
        order[reached] = starts[reached];
        visits[starts[reached]].level = 1;
    }
    for (; next < reached && visits[order[next]].level <= horizon; next++) {
        const horo_vertex u = order[next];
        const horo_remnant_vertex from = search->remnant->vertices[u];
        const int32_t outward = visits[u].level + 1;
        for (size_t i = 0; i < from.degree; i++) {
            const horo_half_edge arc = from.arcs[i];
            const int32_t known = visits[arc.target].level;
            const int32_t level = known | (outward & -(int32_t)(known == 0));
            visits[arc.target].level = level;
            order[reached] = arc.target;
            reached += known == 0;
            *hop = (horo_hop){u, arc.target, arc.edge, 0};
            hop += level == outward;
        }
    }
    search->reached = reached;
    search->scanned = next;
    search->hop_count = (size_t)(hop - search->hops);
}

void horo_flow_within(horo_hop_search *search, horo_vertex source, int32_t horizon,
                      const horo_vertex spared[2])
{
    horo_reach_within(search, &source, 1, horizon);
    horo_hop_visit *visits = search->visits;
    visits[source].paths = 1;
    for (size_t i = 0; i < search->hop_count; i++)
        visits[search->hops[i].to].paths += visits[search->hops[i].from].paths;
    for (size_t i = 0; i < search->reached; i++) {
        horo_hop_visit *visit = &visits[search->order[i]];
        visit->own = 1 / visit->paths;
        search->overflowed |= visit->paths > most_paths;
    }
    for (size_t i = 0; i < 2; i++)
        if (spared[i] >= 0)
            visits[spared[i]].own = 0;
    for (size_t i = search->hop_count; i-- > 0;) {
        horo_hop *hop = &search->hops[i];
        const double offer = visits[hop->to].own + visits[hop->to].onward;
        hop->flow = visits[hop->from].paths * offer;
        visits[hop->from].onward += offer;
    }
}
