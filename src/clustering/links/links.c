#include "clustering/links/links.h"

#include "clustering/modularity.h"
#include "graph/arcs.h"

/* Leaves in `of_edge` the first edge between the same two vertices, or -1 for a loop. */
static horo_status find_first_edges(const horo_graph *graph, horo_run *run, int32_t *of_edge)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_arcs arcs;
    const horo_arc_choice all = {.direction = HORO_BOTH, .keep_loops = true, .keep_parallel = true};
    HORO_TRY(horo_build_arcs(graph, all, run, &scratch, &arcs));
    for (horo_vertex v = 0; v < graph->vertex_count; v++)
        for (size_t arc = arcs.first[v], first = arc; arc < arcs.first[v + 1]; arc++) {
            first = arcs.target[arc] == arcs.target[first] ? first : arc;
            of_edge[arcs.edge[arc]] = arcs.target[arc] == v ? -1 : arcs.edge[first];
        }
    return HORO_OK;
}

static void number_links(const horo_graph *graph, horo_links *links)
{
    for (horo_edge edge = 0; edge < graph->edge_count; edge++) {
        const horo_edge first = links->of_edge[edge];
        if (first == edge) {
            links->first_edge[links->count] = edge;
            links->ends[links->count][0] = graph->tail[edge];
            links->ends[links->count][1] = graph->head[edge];
            links->of_edge[edge] = links->count++;
        } else if (first >= 0) {
            links->of_edge[edge] = links->of_edge[first];
        }
    }
    for (size_t arc = 0; arc < links->arcs.first[graph->vertex_count]; arc++)
        links->arcs.edge[arc] = links->of_edge[links->arcs.edge[arc]];
}

static void weigh_links(horo_links *links)
{
    const horo_arcs *arcs = &links->arcs;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        const double degree = (double)horo_arc_count(arcs, v);
        const double partners = links->kind <= HORO_LINE_D ? degree - 1 : degree;
        const double strength = links->kind == HORO_LINE_C ? partners : partners > 0;
        links->factor[v] = partners > 0 ? strength / partners : 0;
        links->total += degree * strength;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            links->strength[arcs->edge[arc]] += strength;
    }
}

horo_status horo_links_of(const horo_graph *graph, horo_line_kind kind, horo_run *run,
                          horo_arena *arena, horo_links *links)
{
    const size_t m = (size_t)graph->edge_count;
    *links = (horo_links){
        .kind = kind,
        .of_edge = horo_take(arena, m, sizeof *links->of_edge),
        .first_edge = horo_take(arena, m, sizeof *links->first_edge),
        .ends = horo_take(arena, m, sizeof *links->ends),
        .factor = horo_take(arena, (size_t)graph->vertex_count, sizeof *links->factor),
        .strength = horo_take(arena, m, sizeof *links->strength),
    };
    if (arena->failed)
        return HORO_NO_MEMORY;
    HORO_TRY(find_first_edges(graph, run, links->of_edge));
    const horo_arc_choice simple = {.direction = HORO_BOTH};
    HORO_TRY(horo_build_arcs(graph, simple, run, arena, &links->arcs));
    number_links(graph, links);
    weigh_links(links);
    return HORO_OK;
}

static void tally_links_at(const horo_links *links, horo_vertex v, int32_t except, double weight,
                           horo_tally *row)
{
    for (size_t arc = links->arcs.first[v]; arc < links->arcs.first[v + 1]; arc++)
        if (links->arcs.edge[arc] != except)
            horo_tally_add(row, links->arcs.edge[arc], weight * links->factor[v]);
}

void horo_tally_row(const horo_links *links, int32_t link, horo_tally *row)
{
    for (size_t end = 0; end < 2; end++) {
        const horo_vertex v = links->ends[link][end];
        if (links->kind != HORO_LINE_E1)
            tally_links_at(links, v, links->kind == HORO_LINE_E ? -1 : link, 1, row);
        else
            for (size_t arc = links->arcs.first[v]; arc < links->arcs.first[v + 1]; arc++)
                tally_links_at(links, links->arcs.target[arc], -1, links->factor[v], row);
    }
}

/* The entries inside communities that vertex v accounts for, given its links' count by community.
 * For E1 those are the entries of the links to its lesser neighbours, whose lists are the shorter.
 */
static double inside_at(const horo_links *links, const int32_t *label, horo_vertex v,
                        const horo_tally *counts)
{
    const horo_arcs *arcs = &links->arcs;
    double sum = 0;
    for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++) {
        const horo_vertex u = arcs->target[arc];
        if (links->kind != HORO_LINE_E1)
            sum += counts->sum[label[arcs->edge[arc]]] - (links->kind != HORO_LINE_E);
        else if (horo_outranks(links, v, u))
            for (size_t far = arcs->first[u]; far < arcs->first[u + 1]; far++)
                sum += 2 * counts->sum[label[arcs->edge[far]]] * links->factor[u];
    }
    return sum * links->factor[v];
}

horo_status horo_link_modularity(const horo_links *links, const int32_t *label, double *modularity)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_tally counts = horo_tally_new(&scratch, (size_t)links->count);
    double *strength = horo_take(&scratch, (size_t)links->count, sizeof *strength);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    const horo_arcs *arcs = &links->arcs;
    double inside = 0, expected = 0;
    for (horo_vertex v = 0; v < arcs->vertex_count; v++) {
        if (horo_interrupted())
            return HORO_INTERRUPTED;
        for (size_t arc = arcs->first[v]; arc < arcs->first[v + 1]; arc++)
            horo_tally_add(&counts, label[arcs->edge[arc]], 1);
        inside += inside_at(links, label, v, &counts);
        horo_tally_clear(&counts);
    }
    for (int32_t link = 0; link < links->count; link++)
        strength[label[link]] += links->strength[link];
    for (int32_t community = 0; community < links->count; community++)
        expected += strength[community] * strength[community];
    *modularity = horo_modularity_of(inside, expected, links->total,
                                     (horo_modularity_options){.resolution = 1});
    return HORO_OK;
}
