#include "graph/copy.h"

horo_selection horo_select_all(const horo_graph *graph)
{
    return (horo_selection){.directed = graph->directed,
                            .vertex_count = graph->vertex_count,
                            .weight = graph->weight,
                            .weighted = graph->weighted};
}

/* Sets number[v] to v's place in the copy plus 1, leaving 0 for the vertices left out. */
static horo_status copy_vertices(const horo_graph *source, const horo_selection *selection,
                                 horo_run *run, horo_graph *copy, horo_vertex *number)
{
    const bool named = source->names.count > 0 || selection->vertices || selection->names ||
                       selection->spell_names;
    for (horo_vertex place = 0; place < selection->vertex_count; place++) {
        HORO_TRY(horo_step(run, "copying vertices", (size_t)place, 0));
        const horo_vertex v = selection->vertices ? selection->vertices[place] : place;
        number[v] = place + 1;
        if (named) {
            horo_name_space space;
            const horo_span name =
                selection->names ? selection->names[v] : horo_vertex_name(source, v, &space);
            horo_vertex added = 0;
            HORO_TRY(horo_graph_add_named(copy, name, run, &added));
        }
        HORO_TRY(horo_attributes_copy(&source->vertex_attributes, v, &copy->vertex_attributes,
                                      place, &copy->arena, run));
    }
    copy->vertex_count = selection->vertex_count;
    return HORO_OK;
}

horo_status horo_graph_copy(const horo_graph *source, const horo_selection *selection,
                            horo_run *run, horo_graph *copy)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_vertex *number = horo_take(&scratch, (size_t)source->vertex_count, sizeof *number);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    copy->directed = selection->directed;
    copy->weighted = selection->weighted;
    HORO_TRY(copy_vertices(source, selection, run, copy, number));

    for (horo_edge edge = 0; edge < source->edge_count; edge++) {
        const horo_vertex tail = number[source->tail[edge]], head = number[source->head[edge]];
        if (tail == 0 || head == 0 || (selection->drop_edge && selection->drop_edge[edge]))
            continue;
        HORO_TRY(horo_graph_add_edge(copy, tail - 1, head - 1, run));
        if (selection->weight)
            HORO_TRY(horo_graph_weigh_last(copy, selection->weight[edge]));
        HORO_TRY(horo_attributes_copy(&source->edge_attributes, edge, &copy->edge_attributes,
                                      copy->edge_count - 1, &copy->arena, run));
    }
    return HORO_OK;
}

horo_status horo_graph_select(const horo_graph *source, const horo_selection *selection,
                              horo_run *run, horo_graph *result)
{
    HORO_TRY(horo_graph_copy(source, selection, run, result));
    return horo_graph_finish(result, run);
}
