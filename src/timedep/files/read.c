#include "graph/copy.h"
#include "timedep/files/timetable.h"

horo_status horo_timetable_add_arc(horo_timetable *table, horo_vertex tail, horo_vertex head)
{
    horo_text *text = table->text;
    HORO_TRY(horo_graph_add_edge(&table->draft, tail, head, text->run));
    const size_t count = (size_t)table->draft.edge_count;
    table->arcs = horo_grow(&text->arena, table->arcs, count, sizeof *table->arcs);
    if (!table->arcs)
        return HORO_NO_MEMORY;
    table->arcs[count - 1].line = text->line_number;
    return HORO_OK;
}

horo_status horo_timetable_add_point(horo_timetable *table, horo_edge arc, horo_span time,
                                     horo_span delay)
{
    return (table->options.exact == HORO_YES ? horo_list_point_exact
                                             : horo_list_point)(table, arc, time, delay);
}

static horo_status build(horo_timetable *table, horo_graph *graph, horo_timed_network *network)
{
    horo_run *run = table->text->run;
    horo_selection selection = horo_select_all(&table->draft);
    selection.vertices = table->order;
    HORO_TRY(horo_graph_select(&table->draft, &selection, run, graph));
    const horo_status status =
        (table->options.exact == HORO_YES ? horo_build_listed_exact
                                          : horo_build_listed)(table, graph, network);
    if (status == HORO_FAILED && network->refused >= 0)
        return horo_text_fail_at(table->text, table->arcs[network->refused].line, "%s",
                                 run->message);
    if (status == HORO_OK && network->jumping >= 0 && table->jumps_are_doubtful)
        horo_text_notify_at(table->text, table->arcs[network->jumping].line,
                            "two rows of this arc have one time, and are read as a jump; "
                            "a column 'arc' tells parallel arcs apart");
    return status;
}

static void release_timetable(horo_timetable *table)
{
    horo_graph_release(&table->draft);
}

horo_status horo_read_network(const char *path, const horo_network_options *options, horo_run *run,
                              horo_graph *graph, horo_timed_network *network)
{
    horo_text text HORO_SCOPED_TEXT = {0};
    horo_timetable table __attribute__((cleanup(release_timetable))) = {
        &text, *options, .draft = {.directed = true}, .points = {.arena = &text.arena}};
    network->refused = -1;
    HORO_TRY(horo_text_open(&text, path, run));
    HORO_TRY(options->format == HORO_NETWORK_TPGR ? horo_read_tpgr(&table)
                                                  : horo_read_network_csv(&table));
    return build(&table, graph, network);
}
