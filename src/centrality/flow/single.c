#include "centrality/flow/single.h"

#include <math.h>

horo_single horo_single_new(const horo_flow_network *network, horo_arena *arena)
{
    const size_t n = (size_t)network->forward.vertex_count;
    horo_single single = {
        .search = horo_search_new(&network->forward, arena),
        .paths = horo_take(arena, n, sizeof(horo_path_count)),
        .through = horo_take(arena, n, sizeof(double)),
        .arcs = horo_take(arena, network->forward.first[n] + 1, sizeof(horo_tight_arc)),
    };
    single.search.tolerance = network->tolerance;
    return single;
}

/* Lists every arc that ends a shortest path to v, and returns the end of the list. A predecessor
 * must have its count already, which rules out cycles among lengths too small to tell apart.
 */
static horo_tight_arc *list_ties(const horo_flow_network *network, const horo_single *scratch,
                                 horo_vertex v, horo_tight_arc *end)
{
    const horo_arcs *arcs = &network->backward;
    const double *distance = scratch->search.distance;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_vertex u = arcs->target[arc];
        const double candidate = distance[u] + (arcs->length ? arcs->length[arc] : 1);
        *end = (horo_tight_arc){u, v, arcs->edge[arc], 1};
        end += (candidate * (1 - network->tolerance) <= distance[v]) &
               (scratch->paths[u].mantissa > 0);
    }
    return end;
}

/* Sets the shares of the arcs into one vertex, and returns its number of paths. */
static horo_path_count share_out(bool equally, const horo_path_count *paths, horo_tight_arc *first,
                                 const horo_tight_arc *end)
{
    horo_path_count total = {0, 0};
    for (const horo_tight_arc *arc = first; arc < end; arc++)
        total = horo_add_counts(total, paths[arc->from]);
    for (horo_tight_arc *arc = first; arc < end; arc++)
        arc->share =
            equally ? 1 / (double)(end - first) : horo_count_share(paths[arc->from], total);
    return total;
}

/* Lists the arcs of all shortest paths, nearest head first, and returns the end of the list. */
static const horo_tight_arc *list_tight_arcs(const horo_flow_network *network,
                                             const horo_single *scratch)
{
    const horo_search *search = &scratch->search;
    horo_tight_arc *end = scratch->arcs;
    scratch->paths[search->order[0]] = (horo_path_count){1, 0};
    for (size_t i = 1; i < search->reached; i++) {
        const horo_vertex v = search->order[i];
        if (search->tied[v]) {
            horo_tight_arc *first = end;
            end = list_ties(network, scratch, v, first);
            scratch->paths[v] =
                share_out(network->measure == HORO_TRAFFIC_LOAD, scratch->paths, first, end);
        } else {
            *end++ = (horo_tight_arc){search->last[v].from, v, search->last[v].edge, 1};
            scratch->paths[v] = scratch->paths[search->last[v].from];
        }
    }
    return end;
}

void horo_single_source(const horo_flow_network *network, horo_single *scratch, horo_vertex source,
                        horo_exact_sum *totals)
{
    const horo_search *search = &scratch->search;
    horo_search_from(&scratch->search, source, network->cutoff);
    scratch->farthest =
        fmax(scratch->farthest, search->distance[search->order[search->reached - 1]]);

    const bool by_edge = network->measure == HORO_EDGE_BETWEENNESS;
    const double source_mass = network->mass[source];
    double *through = scratch->through;
    for (const horo_tight_arc *arc = list_tight_arcs(network, scratch); arc > scratch->arcs;) {
        arc--;
        const double flow = arc->share * (network->mass[arc->to] + through[arc->to]);
        through[arc->from] += flow;
        if (by_edge)
            horo_exact_add(&totals[arc->edge], source_mass * flow);
    }
    through[source] *= network->end_weight;
    for (size_t i = 0; i < search->reached; i++) {
        const horo_vertex v = search->order[i];
        if (!by_edge)
            horo_exact_add(&totals[v], source_mass * (through[v] + network->end_weight));
        through[v] = 0;
        scratch->paths[v].mantissa = 0;
    }
}
