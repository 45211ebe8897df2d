#include "clustering/walktrap/walk.h"

horo_status horo_walk_of(const horo_graph *graph, bool use_weights, int32_t steps, horo_run *run,
                         horo_arena *arena, horo_walk *walk)
{
    const size_t n = (size_t)graph->vertex_count;
    *walk = (horo_walk){.loop = horo_take(arena, n, sizeof(double)),
                        .degree = horo_take(arena, n, sizeof(double)),
                        .steps = steps,
                        .simd = run->simd};
    if (arena->failed)
        return HORO_NO_MEMORY;
    const horo_modularity_options undirected = {.use_weights = use_weights};
    HORO_TRY(horo_network_of(graph, undirected, run, arena, &walk->network));
    const size_t *first = walk->network.first;
    for (size_t v = 0; v < n; v++) {
        double sum = 0;
        for (size_t arc = first[v]; arc < first[v + 1]; arc++)
            sum += horo_link_weight(&walk->network, arc);
        walk->loop[v] = sum > 0 ? sum / (double)(first[v + 1] - first[v]) : walk->network.scale;
        walk->degree[v] = sum + walk->loop[v];
    }
    return HORO_OK;
}

horo_walker horo_walker_new(const horo_walk *walk, horo_arena *arena)
{
    const size_t n = (size_t)walk->network.count;
    return (horo_walker){.value = horo_take(arena, n, sizeof(horo_row)),
                         .spare = horo_take(arena, n, sizeof(horo_row)),
                         .is_reached = horo_take(arena, n, sizeof(bool)),
                         .reached = horo_take(arena, n, sizeof(horo_vertex))};
}

static void reach(horo_walker *walker, horo_vertex v)
{
    if (!walker->is_reached[v]) {
        walker->is_reached[v] = true;
        walker->reached[walker->count++] = v;
    }
}

void horo_walker_add(horo_walker *walker, horo_vertex v, size_t lane, double value)
{
    reach(walker, v);
    walker->value[v].lane[lane] += value;
}

void horo_walker_widen(const horo_walk *walk, horo_walker *walker)
{
    const horo_vertex *target = walk->network.target;
    const size_t *first = walk->network.first, n = (size_t)walk->network.count;
    horo_walker local = *walker;
    for (; local.surrounded < walker->count && local.count < n; local.surrounded++) {
        const horo_vertex v = local.reached[local.surrounded];
        for (size_t arc = first[v], end = first[v + 1]; arc < end; arc++)
            reach(&local, target[arc]);
    }
    *walker = local;
}

void horo_walker_go(const horo_walk *walk, horo_walker *walker)
{
    for (int32_t step = 0; step < walk->steps && !horo_interrupted(); step++) {
        horo_walker_widen(walk, walker);
        HORO_SIMD_PICK(walk->simd, horo_walk_step)(walk, walker);
        horo_row *next = walker->spare;
        walker->spare = walker->value;
        walker->value = next;
    }
}

void horo_walker_clear(horo_walker *walker)
{
    for (size_t i = 0; i < walker->count; i++) {
        const horo_vertex v = walker->reached[i];
        walker->value[v] = walker->spare[v] = (horo_row){0};
        walker->is_reached[v] = false;
    }
    walker->count = walker->surrounded = 0;
}
