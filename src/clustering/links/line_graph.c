#include "clustering/links/links.h"

static const char task[] = "line graph";

/* Names may hold hyphens themselves, so a name that is taken gains primes until it is not. */
static horo_status name_link(const horo_graph *graph, const horo_vertex ends[2], horo_buffer *name,
                             horo_run *run, horo_graph *line)
{
    horo_name_space space;
    name->length = 0;
    horo_buffer_add(name, horo_vertex_name(graph, ends[0], &space));
    horo_buffer_add(name, horo_span_of("-"));
    horo_buffer_add(name, horo_vertex_name(graph, ends[1], &space));
    while (!name->arena->failed && horo_find_vertex(line, horo_buffer_span(name)) >= 0)
        horo_buffer_add(name, horo_span_of("'"));
    horo_vertex added = 0;
    return name->arena->failed ? HORO_NO_MEMORY
                               : horo_graph_add_named(line, horo_buffer_span(name), run, &added);
}

horo_status horo_name_links(const horo_graph *graph, const horo_links *links, horo_run *run,
                            horo_graph *line)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_buffer name = {.arena = &scratch};
    for (int32_t link = 0; link < links->count; link++) {
        HORO_TRY(horo_step(run, task, (size_t)link, 0));
        HORO_TRY(name_link(graph, links->ends[link], &name, run, line));
    }
    return HORO_OK;
}

/* Stops counting once past `limit`. */
static horo_status count_edges(const horo_links *links, size_t limit, horo_run *run,
                               horo_tally *row, size_t *edges)
{
    for (int32_t link = 0; link < links->count && *edges <= limit; link++) {
        HORO_TRY(horo_progress(run, task, -1));
        horo_tally_row(links, link, row);
        for (size_t i = 0; i < row->count; i++)
            *edges += row->label[i] >= link;
        horo_tally_clear(row);
    }
    return HORO_OK;
}

static horo_status add_row(const horo_links *links, int32_t link, horo_run *run, horo_tally *row,
                           horo_graph *line)
{
    horo_tally_row(links, link, row);
    for (size_t i = 0; i < row->count; i++) {
        const int32_t other = row->label[i];
        if (other < link)
            continue;
        HORO_TRY(horo_graph_add_edge(line, link, other, run));
        if (links->kind != HORO_LINE_C)
            HORO_TRY(horo_graph_weigh_last(line, row->sum[other] / (other == link ? 2 : 1)));
    }
    horo_tally_clear(row);
    return HORO_OK;
}

horo_status horo_line_graph(const horo_graph *graph, const horo_links *links, int32_t max_edges,
                            horo_run *run, horo_graph *line)
{
    horo_arena scratch HORO_SCOPED = {0};
    horo_tally row = horo_tally_new(&scratch, (size_t)links->count);
    if (scratch.failed)
        return HORO_NO_MEMORY;
    size_t edges = 0;
    HORO_TRY(count_edges(links, (size_t)max_edges, run, &row, &edges));
    if (edges > (size_t)max_edges)
        return horo_fail(run,
                         "the line graph has more than %d edges; raise max_edges, or use "
                         "link_communities, which does not build it",
                         max_edges);
    HORO_TRY(horo_graph_check_size(links->count, (double)edges, run));
    HORO_TRY(horo_name_links(graph, links, run, line));
    HORO_TRY(horo_graph_reserve(line, links->count, (double)edges, run));
    for (int32_t link = 0; link < links->count; link++)
        HORO_TRY(add_row(links, link, run, &row, line));
    return horo_graph_finish(line, run);
}
