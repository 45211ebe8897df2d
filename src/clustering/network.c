#include "clustering/network.h"

#include "core/sort.h"
#include "graph/arcs.h"
#include "graph/components.h"

static const char task[] = "linking vertices";

/* So that the product of two weights, and the inverse of one, are ordinary numbers. */
static const double lightest_weight = 1e-150;

static bool is_simple(const horo_arcs *arcs)
{
    /* A loop is listed twice, so it too shows as a repeat. */
    bool repeats = false;
    for (horo_vertex v = 0; v < arcs->vertex_count && !repeats; v++)
        for (size_t arc = arcs->first[v] + 1; arc < arcs->first[v + 1]; arc++)
            repeats |= arcs->target[arc] == arcs->target[arc - 1];
    return !repeats;
}

static horo_status add_up_arcs(const horo_arcs *arcs, const horo_strengths *strengths,
                               horo_run *run, horo_arena *arena, horo_network *network)
{
    const size_t n = (size_t)network->count, most = arcs->first[n];
    network->first = horo_take(arena, n + 1, sizeof *network->first);
    network->target = horo_take(arena, most, sizeof *network->target);
    network->weight = horo_take(arena, most, sizeof *network->weight);
    if (arena->failed)
        return HORO_NO_MEMORY;
    size_t kept = 0;
    for (horo_vertex v = 0; v < network->count; v++) {
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
            HORO_TRY(horo_step(run, task, arc, most));
            const horo_vertex u = arcs->target[arc];
            const double weight = horo_scaled_weight(strengths, arcs->edge[arc]);
            if (u == v || weight < lightest_weight)
                continue;
            if (kept == network->first[v] || network->target[kept - 1] != u)
                network->target[kept++] = u;
            network->weight[kept - 1] += weight;
        }
        network->first[v + 1] = kept;
    }
    return HORO_OK;
}

horo_status horo_network_of(const horo_graph *graph, horo_modularity_options options, horo_run *run,
                            horo_arena *arena, horo_network *network)
{
    horo_strengths strengths;
    HORO_TRY(horo_measure_strengths(graph, options, run, arena, &strengths));
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs = graph->out;
    *network = (horo_network){
        .count = graph->vertex_count,
        .first = arcs.first,
        .target = arcs.target,
        .out = strengths.out,
        .in = graph->directed && options.use_directions ? strengths.in : strengths.out,
        .total = strengths.total,
        .scale = strengths.weight ? strengths.scale : 1,
    };
    if (graph->directed) {
        const horo_arc_choice both_ways = {.direction = HORO_BOTH, .keep_parallel = true};
        HORO_TRY(horo_build_arcs(graph, both_ways, run, &scratch, &arcs));
    } else if (!strengths.weight && is_simple(&arcs)) {
        return HORO_OK;
    }
    return add_up_arcs(&arcs, &strengths, run, arena, network);
}

horo_status horo_split_into_pieces(const horo_network *network, horo_run *run, int32_t *label)
{
    const size_t n = (size_t)network->count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *parent = horo_take(&scratch, n, sizeof *parent);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_identity(parent, n);
    for (horo_vertex v = 0; v < network->count; v++) {
        HORO_TRY(horo_step(run, task, (size_t)v, n));
        for (size_t arc = network->first[v]; arc < network->first[v + 1]; arc++) {
            const horo_vertex u = network->target[arc];
            if (u < v && label[u] == label[v] && parent[u] != parent[v])
                horo_unite(parent, u, v);
        }
    }
    for (horo_vertex v = 0; v < network->count; v++)
        label[v] = parent[v] == v ? v : label[parent[v]];
    return HORO_OK;
}
