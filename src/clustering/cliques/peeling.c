#include "clustering/cliques/peeling.h"

#include "graph/arcs.h"

/* The vertices by falling degree among those not yet peeled, which are taken from the end. */
typedef struct {
    horo_vertex *order, *place, *degree;
    horo_vertex *last; /* by degree: the last place of a vertex that has it, or a higher one */
} buckets;

static void lower_degree(const buckets *queue, horo_vertex v)
{
    const horo_vertex place = queue->last[queue->degree[v]--]--, other = queue->order[place];
    queue->order[queue->place[v]] = other;
    queue->place[other] = queue->place[v];
    queue->order[place] = v;
    queue->place[v] = place;
}

static void fill_buckets(const horo_arcs *arcs, const buckets *queue)
{
    horo_vertex place = -1;
    for (horo_vertex degree = arcs->vertex_count - 1; degree >= 0; degree--) {
        while (place + 1 < arcs->vertex_count &&
               horo_arc_count(arcs, queue->order[place + 1]) == (size_t)degree) {
            const horo_vertex v = queue->order[++place];
            queue->place[v] = place;
            queue->degree[v] = degree;
        }
        queue->last[degree] = place;
    }
}

/* Numbers the vertices of the (k - 1)-core as they are peeled, and the others -1. */
static horo_status number_core(const horo_graph *graph, size_t k, horo_run *run,
                               horo_vertex *number, horo_vertex *count)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    HORO_TRY(
        horo_build_arcs(graph, (horo_arc_choice){.direction = HORO_BOTH}, run, &scratch, &arcs));
    const size_t n = (size_t)graph->vertex_count, size = sizeof(horo_vertex);
    const buckets queue = {horo_take(&scratch, n, size), horo_take(&scratch, n, size),
                           horo_take(&scratch, n, size), horo_take(&scratch, n, size)};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    HORO_TRY(horo_order_by_degree(&arcs, queue.order));
    fill_buckets(&arcs, &queue);
    for (size_t peeled = 0; peeled < n; peeled++) {
        HORO_TRY(horo_step(run, "peeling", peeled, n));
        const horo_vertex v = queue.order[n - 1 - peeled];
        number[v] = (size_t)queue.degree[v] + 1 >= k ? (*count)++ : -1;
        for (size_t arc = arcs.first[v]; arc < arcs.first[v + 1]; arc++)
            if (queue.degree[arcs.target[arc]] > queue.degree[v])
                lower_degree(&queue, arcs.target[arc]);
    }
    return HORO_OK;
}

horo_status horo_peel(const horo_graph *graph, size_t k, horo_run *run, horo_arena *arena,
                      horo_peeling *peeling)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_vertex *number = horo_take(arena, n, sizeof *number);
    *peeling = (horo_peeling){.later = horo_take(arena, n, sizeof(size_t)),
                              .original = horo_take(arena, n, sizeof(horo_vertex)),
                              .graph_size = graph->vertex_count};
    if (arena->failed)
        return HORO_NO_MEMORY;
    horo_arc_choice core = {.direction = HORO_BOTH, .number = number};
    HORO_TRY(number_core(graph, k, run, number, &core.vertex_count));
    HORO_TRY(horo_build_arcs(graph, core, run, arena, &peeling->arcs));

    const horo_arcs *arcs = &peeling->arcs;
    for (horo_vertex original = 0; original < graph->vertex_count; original++) {
        const horo_vertex v = number[original];
        if (v < 0)
            continue;
        size_t arc = arcs->first[v];
        while (arc < arcs->first[v + 1] && arcs->target[arc] < v)
            arc++;
        peeling->original[v] = original;
        peeling->later[v] = arc;
        if (arcs->first[v + 1] - arc > peeling->degeneracy)
            peeling->degeneracy = arcs->first[v + 1] - arc;
    }
    return HORO_OK;
}
