#include "layout/multilevel.h"

#include "core/sort.h"
#include "graph/arcs.h"
#include "graph/components.h"
#include "layout/pack.h"
#include "layout/springs.h"

enum {
    MOST_LEVELS = 32 /* each has at most half the vertices of the one before */
};

/* The graph renumbered so that component c is the vertices first[c] .. first[c + 1] - 1. */
typedef struct {
    size_t count;
    size_t *first;
    horo_vertex *number; /* by the graph's vertex */
    horo_arcs arcs;
} components;

/* Starts each vertex near the one that stood for it. */
static void unfold(const horo_level *coarse, const horo_level *fine, horo_random *random)
{
    const double spread = coarse->arcs.vertex_count > 1 ? horo_mean_edge_length(coarse) / 4 : 1;
    for (horo_vertex v = 0; v < fine->arcs.vertex_count; v++) {
        const double x = horo_random_unit(random) - 0.5, y = horo_random_unit(random) - 0.5;
        fine->place[v] =
            horo_add_scaled(coarse->place[fine->parent[v]], spread, (horo_point){x, y});
    }
}

/* Component `index` as a graph of its own. The caller tests the arena. */
static horo_arcs cut_out(const components *parts, size_t index, horo_arena *arena)
{
    const size_t start = parts->first[index], n = parts->first[index + 1] - start;
    const size_t *first = parts->arcs.first + start, arc_count = first[n] - first[0];
    const horo_arcs arcs = {.vertex_count = (horo_vertex)n,
                            .first = horo_take(arena, n + 1, sizeof(size_t)),
                            .target = horo_take(arena, arc_count, sizeof(horo_vertex))};
    for (size_t v = 0; v <= n && !arena->failed; v++)
        arcs.first[v] = first[v] - first[0];
    for (size_t arc = 0; arc < arc_count && !arena->failed; arc++)
        arcs.target[arc] = parts->arcs.target[first[0] + arc] - (horo_vertex)start;
    return arcs;
}

static horo_status lay_out_component(const components *parts, size_t index, uint64_t seed,
                                     horo_run *run, horo_point *place)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_level levels[MOST_LEVELS] = {
        {.arcs = cut_out(parts, index, &scratch), .place = place + parts->first[index]}};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    horo_random random = horo_random_stream(seed, index);
    size_t depth = 0;
    for (; levels[depth].arcs.vertex_count > 1; depth++)
        HORO_TRY(horo_coarsen(&levels[depth], &random, &scratch, &levels[depth + 1]));
    for (; depth > 0; depth--) {
        unfold(&levels[depth], &levels[depth - 1], &random);
        HORO_TRY(horo_relax(&levels[depth - 1], run));
    }
    return HORO_OK;
}

static uint64_t component_key(const void *context, int32_t v)
{
    return (uint64_t)((const horo_vertex *)context)[v];
}

static horo_status find_components(const horo_graph *graph, horo_run *run, horo_arena *arena,
                                   components *parts)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_vertex *component = horo_take(arena, n, sizeof *component);
    horo_vertex *order = horo_take(arena, n, sizeof *order);
    parts->number = horo_take(arena, n, sizeof *parts->number);
    parts->first = horo_take(arena, n + 1, sizeof *parts->first);
    if (arena->failed)
        return HORO_NO_MEMORY;
    parts->count = (size_t)horo_components(graph, component);
    horo_identity(order, n);
    HORO_TRY(horo_sort(order, n, component_key, component));
    for (size_t i = 0; i < n; i++) {
        parts->number[order[i]] = (horo_vertex)i;
        parts->first[component[order[i]] + 1] = i + 1;
    }
    const horo_arc_choice choice = {
        .direction = HORO_BOTH, .number = parts->number, .vertex_count = graph->vertex_count};
    return horo_build_arcs(graph, choice, run, arena, &parts->arcs);
}

horo_status horo_force_layout(const horo_graph *graph, uint64_t seed, horo_run *run, double *x,
                              double *y)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_point *place = horo_take(&scratch, (size_t)graph->vertex_count, sizeof *place);
    components parts;
    HORO_TRY(find_components(graph, run, &scratch, &parts));
    for (size_t index = 0; index < parts.count; index++) {
        HORO_TRY(horo_step(run, "layout", index, parts.count));
        HORO_TRY(lay_out_component(&parts, index, seed, run, place));
    }
    HORO_TRY(horo_pack(place, parts.first, parts.count));
    for (horo_vertex v = 0; v < graph->vertex_count; v++) {
        x[v] = place[parts.number[v]].x;
        y[v] = place[parts.number[v]].y;
    }
    return HORO_OK;
}
