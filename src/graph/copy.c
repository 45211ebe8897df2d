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
    const bool keeps_names = source->names.count > 0 && !selection->vertices && !selection->names &&
                             selection->vertex_count == source->vertex_count;
    if (keeps_names && !horo_strings_copy(&source->names, &copy->names, &copy->arena))
        return HORO_NO_MEMORY;
    for (horo_vertex place = 0; place < selection->vertex_count; place++) {
        HORO_TRY(horo_step(run, "copying vertices", (size_t)place, 0));
        const horo_vertex v = selection->vertices ? selection->vertices[place] : place;
        number[v] = place + 1;
        if (named && !keeps_names) {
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

/* `number` is NULL if every vertex keeps its place. */
static inline bool is_kept(const horo_graph *source, const horo_selection *selection,
                           const horo_vertex *number, horo_edge edge)
{
    return !(selection->drop_edge && selection->drop_edge[edge]) &&
           (!number || (number[source->tail[edge]] > 0 && number[source->head[edge]] > 0));
}

static horo_status copy_edges(const horo_graph *source, const horo_selection *selection,
                              horo_run *run, horo_graph *copy, const horo_vertex *number)
{
    size_t count = 0;
    for (horo_edge edge = 0; edge < source->edge_count; edge++)
        count += is_kept(source, selection, number, edge);
    if (count == 0)
        return HORO_OK;
    HORO_TRY(horo_graph_extend(copy, count, run));
    copy->weight = selection->weight ? horo_take(&copy->arena, count, sizeof(double)) : NULL;
    copy->weighted |= copy->weight != NULL;
    if (copy->arena.failed)
        return HORO_NO_MEMORY;
    for (horo_edge edge = 0, kept = 0; edge < source->edge_count; edge++) {
        HORO_TRY(horo_step(run, "copying edges", (size_t)edge, (size_t)source->edge_count));
        if (!is_kept(source, selection, number, edge))
            continue;
        copy->tail[kept] = number ? number[source->tail[edge]] - 1 : source->tail[edge];
        copy->head[kept] = number ? number[source->head[edge]] - 1 : source->head[edge];
        if (selection->weight && copy->weight)
            copy->weight[kept] = selection->weight[edge];
        if (source->edge_attributes.keys.count > 0)
            HORO_TRY(horo_attributes_copy(&source->edge_attributes, edge, &copy->edge_attributes,
                                          kept, &copy->arena, run));
        kept++;
    }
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
    const bool keeps_places =
        !selection->vertices && selection->vertex_count == source->vertex_count;
    return copy_edges(source, selection, run, copy, keeps_places ? NULL : number);
}

void horo_graph_drop_edges(horo_graph *graph, const bool *drop)
{
    horo_edge kept = 0;
    for (horo_edge edge = 0, count = graph->edge_count; edge < count; edge++) {
        graph->tail[kept] = graph->tail[edge];
        graph->head[kept] = graph->head[edge];
        if (graph->weight)
            graph->weight[kept] = graph->weight[edge];
        kept += !drop[edge];
    }
    graph->edge_count = kept;
}

horo_status horo_graph_move(horo_graph *source, const horo_selection *selection, horo_run *run,
                            horo_graph *result)
{
    if (selection->vertices || selection->names || selection->weight != source->weight ||
        source->vertex_attributes.keys.count + source->edge_attributes.keys.count > 0)
        return horo_graph_copy(source, selection, run, result);
    *result = *source;
    *source = (horo_graph){0};
    result->directed = selection->directed;
    if (selection->drop_edge)
        horo_graph_drop_edges(result, selection->drop_edge);
    return HORO_OK;
}

horo_status horo_graph_select(const horo_graph *source, const horo_selection *selection,
                              horo_run *run, horo_graph *result)
{
    HORO_TRY(horo_graph_copy(source, selection, run, result));
    return horo_graph_finish(result, run);
}
