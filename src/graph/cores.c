#include "graph/cores.h"

#include "core/sort.h"
#include "graph/arcs.h"

/* The vertices by rising degree. */
typedef struct {
    horo_vertex *order, *place;
    horo_edge *degree;
    horo_vertex *start; /* by degree: the first place that has at least that */
} buckets;

static uint64_t degree_key(const void *degree, horo_vertex v)
{
    return (uint64_t)((const horo_edge *)degree)[v];
}

static void lower_degree(const buckets *state, horo_vertex v)
{
    const horo_vertex front = state->start[state->degree[v]--]++, other = state->order[front];
    state->order[state->place[other] = state->place[v]] = other;
    state->order[state->place[v] = front] = v;
}

horo_status horo_peel_cores(const horo_arcs *lists, size_t list_count, horo_run *run,
                            horo_vertex *order, horo_edge *core)
{
    const size_t n = (size_t)lists->vertex_count;
    memset(core, 0, n * sizeof *core);
    for (const horo_arcs *arcs = lists; arcs < lists + list_count; arcs++)
        for (size_t arc = 0; arc < arcs->first[n]; arc++)
            core[arcs->target[arc]]++;
    horo_identity(order, n);
    HORO_TRY(horo_sort(order, n, degree_key, core));

    horo_arena scratch HORO_SCOPED = {0};
    const buckets state = {order, horo_take(&scratch, n, sizeof(horo_vertex)), core,
                           horo_take(&scratch, list_count * n + 1, sizeof(horo_vertex))};
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex i = 0, degree = 0; i < (horo_vertex)n; i++) {
        state.place[order[i]] = i;
        while (degree <= core[order[i]])
            state.start[degree++] = i;
    }
    for (size_t i = 0; i < n; i++) {
        HORO_TRY(horo_step(run, "cores", i, n));
        const horo_vertex u = order[i];
        for (const horo_arcs *arcs = lists; arcs < lists + list_count; arcs++)
            for (size_t arc = arcs->first[u]; arc < arcs->first[u + 1]; arc++)
                if (core[arcs->target[arc]] > core[u])
                    lower_degree(&state, arcs->target[arc]);
    }
    return HORO_OK;
}

horo_status horo_core_numbers(const horo_graph *graph, horo_direction direction, horo_run *run,
                              double *core)
{
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *order = horo_take(&scratch, n, sizeof *order);
    horo_edge *degree = horo_take(&scratch, n, sizeof *degree);
    horo_arcs lists[2];
    const horo_arc_choice choice = {.direction = direction == HORO_OUT ? HORO_IN : HORO_OUT};
    HORO_TRY(horo_build_arc_pair(graph, choice, run, &scratch, &lists[0], &lists[1]));
    const size_t list_count = graph->directed && direction == HORO_BOTH ? 2 : 1;
    HORO_TRY(horo_peel_cores(lists, list_count, run, order, degree));
    for (size_t v = 0; v < n; v++)
        core[v] = degree[v];
    return HORO_OK;
}
