#include "graph/graph.h"

#include "core/limits.h"
#include "core/number.h"
#include "graph/arcs.h"

#include <stdio.h>

/* At the peak of horo_graph_finish. */
enum {
    BYTES_PER_VERTEX = 24,
    BYTES_PER_EDGE = 48
};

horo_status horo_graph_check_size(double vertices, double edges, horo_run *run)
{
    if (vertices > HORO_MAX_VERTICES)
        return horo_fail(run, "%.0f vertices exceed the limit of %d", vertices, HORO_MAX_VERTICES);
    if (edges > HORO_MAX_EDGES)
        return horo_fail(run, "%.0f edges exceed the limit of %d", edges, HORO_MAX_EDGES);
    const double bytes = BYTES_PER_VERTEX * vertices + BYTES_PER_EDGE * edges;
    const double available = (double)horo_machine_memory();
    if (bytes > available && vertices == 0)
        return horo_fail(run, "%.0f edges need more than the %.1f GB of memory that horo may use",
                         edges, available / 1e9);
    if (bytes > available)
        return horo_fail(
            run, "%.0f vertices and %.0f edges need %.1f GB of memory, and horo may use %.1f GB",
            vertices, edges, bytes / 1e9, available / 1e9);
    return HORO_OK;
}

static horo_status make_room_for_edges(horo_graph *graph, size_t count)
{
    graph->tail = horo_grow(&graph->arena, graph->tail, count, sizeof *graph->tail);
    graph->head = horo_grow(&graph->arena, graph->head, count, sizeof *graph->head);
    return graph->arena.failed ? HORO_NO_MEMORY : HORO_OK;
}

horo_status horo_graph_reserve(horo_graph *graph, double vertices, double edges, horo_run *run)
{
    HORO_TRY(horo_graph_check_size(vertices, edges, run));
    graph->vertex_count = (horo_vertex)vertices;
    return make_room_for_edges(graph, (size_t)edges);
}

horo_status horo_graph_add_named(horo_graph *graph, horo_span name, horo_run *run,
                                 horo_vertex *vertex)
{
    *vertex = horo_strings_add(&graph->names, &graph->arena, name);
    graph->vertex_count = graph->names.count;
    if (*vertex >= 0)
        return HORO_OK;
    HORO_TRY(horo_graph_check_size(graph->vertex_count + 1.0, 0, run));
    return HORO_NO_MEMORY;
}

horo_status horo_graph_extend(horo_graph *graph, size_t count, horo_run *run)
{
    const size_t first = (size_t)graph->edge_count, total = first + count;
    HORO_TRY(horo_graph_check_size(0, (double)total, run));
    if (graph->weight) {
        double *weight = horo_grow(&graph->arena, graph->weight, total, sizeof *weight);
        if (!weight)
            return HORO_NO_MEMORY;
        graph->weight = weight;
        for (size_t edge = first; edge < total; edge++)
            weight[edge] = 1;
    }
    HORO_TRY(make_room_for_edges(graph, total));
    graph->edge_count = (horo_edge)total;
    return HORO_OK;
}

horo_status horo_graph_add_edge(horo_graph *graph, horo_vertex tail, horo_vertex head,
                                horo_run *run)
{
    const horo_edge edge = graph->edge_count;
    HORO_TRY(horo_step(run, "adding edges", (size_t)edge, 0));
    HORO_TRY(horo_graph_extend(graph, 1, run));
    graph->tail[edge] = tail;
    graph->head[edge] = head;
    return HORO_OK;
}

horo_status horo_graph_weigh_last(horo_graph *graph, double weight)
{
    const horo_edge last = graph->edge_count - 1;
    const horo_edge weighed = graph->weight ? last : 0;
    graph->weight = horo_grow(&graph->arena, graph->weight, (size_t)last + 1, sizeof(double));
    if (!graph->weight)
        return HORO_NO_MEMORY;
    for (horo_edge edge = weighed; edge < last; edge++)
        graph->weight[edge] = 1;
    graph->weight[last] = weight;
    graph->weighted = true;
    return HORO_OK;
}

horo_status horo_graph_finish(horo_graph *graph, horo_run *run)
{
    HORO_TRY(horo_graph_check_size(graph->vertex_count, graph->edge_count, run));
    const horo_arc_choice everything = {.keep_loops = true, .keep_parallel = true};
    HORO_TRY(horo_build_arc_pair(graph, everything, run, &graph->arena, &graph->out, &graph->in));
    graph->finished = true;
    return HORO_OK;
}

void horo_graph_release(horo_graph *graph)
{
    horo_arena_release(&graph->arena);
    *graph = (horo_graph){0};
}

horo_span horo_vertex_name(const horo_graph *graph, horo_vertex v, horo_name_space *space)
{
    if (graph->names.count > 0)
        return horo_strings_get(&graph->names, v);
    snprintf(space->digits, sizeof space->digits, "%d", v + 1);
    return horo_span_of(space->digits);
}

horo_vertex horo_find_vertex(const horo_graph *graph, horo_span name)
{
    if (graph->names.count > 0)
        return horo_strings_find(&graph->names, name);
    double number = 0;
    if (!horo_is_plain_integer(name) || !horo_parse_number(name, '.', &number))
        return -1;
    return number >= 1 && number <= graph->vertex_count ? (horo_vertex)number - 1 : -1;
}

bool horo_same_vertices(const horo_graph *a, const horo_graph *b)
{
    const bool named = a->names.count > 0 || b->names.count > 0;
    bool same = a->vertex_count == b->vertex_count;
    for (horo_vertex v = 0; v < a->vertex_count && same && named && a != b; v++) {
        horo_name_space a_space, b_space;
        same = horo_span_equal(horo_vertex_name(a, v, &a_space), horo_vertex_name(b, v, &b_space));
    }
    return same;
}
