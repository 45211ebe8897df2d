/* Tarjan's search with a stack of its own, so that a long path cannot overflow the machine's. */
#include "graph/components.h"

enum {
    UNASSIGNED = -1
};

typedef struct {
    horo_vertex vertex, entered; /* `entered` counts from 1 */
    size_t arc;                  /* the next to follow */
} frame;

typedef struct {
    const horo_arcs *arcs;
    horo_vertex *root;   /* by vertex: the first of its component to be entered */
    horo_vertex *lowest; /* by vertex: the earliest open vertex that it reaches; 0 until entered */
    horo_vertex *open;
    frame *path;
    size_t open_count, depth, steps;
    horo_vertex entered;
} tarjan;

static void enter(tarjan *search, horo_vertex v)
{
    search->lowest[v] = ++search->entered;
    search->root[v] = UNASSIGNED;
    search->open[search->open_count++] = v;
    search->path[search->depth++] = (frame){v, search->entered, search->arcs->first[v]};
}

static void leave(tarjan *search)
{
    const frame left = search->path[--search->depth];
    if (search->lowest[left.vertex] == left.entered)
        while (search->root[left.vertex] == UNASSIGNED)
            search->root[search->open[--search->open_count]] = left.vertex;
}

/* An arc that enters a vertex is looked at again on the way back. */
static void step(tarjan *search)
{
    frame *top = &search->path[search->depth - 1];
    if (top->arc == search->arcs->first[top->vertex + 1]) {
        leave(search);
        return;
    }
    const horo_vertex next = search->arcs->target[top->arc];
    if (search->lowest[next] == 0) {
        enter(search, next);
        return;
    }
    if (search->root[next] == UNASSIGNED && search->lowest[next] < search->lowest[top->vertex])
        search->lowest[top->vertex] = search->lowest[next];
    top->arc++;
}

horo_status horo_strong_components(const horo_graph *graph, horo_run *run, horo_vertex *component,
                                   horo_vertex *count)
{
    if (!graph->directed) {
        *count = horo_components(graph, component);
        return HORO_OK;
    }
    const size_t n = (size_t)graph->vertex_count;
    horo_arena scratch HORO_SCOPED = {0};
    tarjan search = {&graph->out, component, .lowest = horo_take(&scratch, n, sizeof(horo_vertex)),
                     .open = horo_take(&scratch, n, sizeof(horo_vertex)),
                     .path = horo_take(&scratch, n, sizeof(frame))};
    horo_vertex *number = horo_take(&scratch, n, sizeof *number); /* by root, from 1 */
    if (scratch.failed)
        return HORO_NO_MEMORY;
    for (horo_vertex start = 0; start < graph->vertex_count; start++) {
        if (search.lowest[start] == 0)
            enter(&search, start);
        for (; search.depth > 0; step(&search))
            HORO_TRY(horo_step(run, "strong components", search.steps++, 0));
    }
    *count = 0;
    for (size_t v = 0; v < n; v++) {
        if (number[component[v]] == 0)
            number[component[v]] = ++*count;
        component[v] = number[component[v]] - 1;
    }
    return HORO_OK;
}
