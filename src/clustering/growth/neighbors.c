#include "clustering/growth/neighbors.h"

horo_neighbors horo_neighbors_new(const horo_graph *graph, horo_arena *arena)
{
    return (horo_neighbors){
        graph, horo_take(arena, (size_t)graph->vertex_count, sizeof(horo_neighbor_list)),
        horo_take(arena, 2 * (size_t)graph->edge_count, sizeof(horo_vertex))};
}

void horo_list_neighbors(horo_neighbors *neighbors, horo_vertex v)
{
    const horo_arcs *out = &neighbors->graph->out, *in = &neighbors->graph->in;
    size_t along = out->first[v], against = in->first[neighbors->graph->directed ? v : v + 1];
    horo_vertex *list = neighbors->room;
    int32_t count = 0;
    while (along < out->first[v + 1] || against < in->first[v + 1]) {
        const bool goes_out =
            against == in->first[v + 1] ||
            (along < out->first[v + 1] && out->target[along] < in->target[against]);
        const horo_vertex u = goes_out ? out->target[along++] : in->target[against++];
        if (u != v && (count == 0 || list[count - 1] != u))
            list[count++] = u;
    }
    neighbors->room += count;
    neighbors->lists[v] = (horo_neighbor_list){list, count};
}
