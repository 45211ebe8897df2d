/* A vertex and then its neighbours on each row: NetworkX's adjacency list, and Cytoscape's SIF,
 * which has the kind of interaction between the two.
 */
#include "io/readers/readers.h"

static horo_status read_row(horo_draft *draft, const horo_rows *rows)
{
    horo_run *run = draft->text->run;
    const size_t first = draft->format == HORO_FORMAT_SIF ? 2 : 1;
    horo_vertex tail = 0, head = 0;
    if (rows->field[0].length == 0)
        return horo_text_fail(draft->text, "the row starts with an empty name");
    if (first == 2 && rows->count == 2)
        return horo_text_fail(draft->text, "SIF needs a name after the interaction '%.*s'",
                              HORO_SHOW(rows->field[1]));
    HORO_TRY(horo_graph_add_named(&draft->graph, rows->field[0], run, &tail));
    for (size_t column = first; column < rows->count; column++) {
        if (rows->field[column].length == 0)
            continue;
        HORO_TRY(horo_graph_add_named(&draft->graph, rows->field[column], run, &head));
        HORO_TRY(horo_graph_add_edge(&draft->graph, tail, head, run));
        if (first == 2)
            HORO_TRY(horo_draft_set_edge(draft, horo_span_of("interaction"),
                                         (horo_value){HORO_VALUE_TEXT, rows->field[1]},
                                         rows->line));
    }
    return HORO_OK;
}

horo_status horo_read_neighbor_lists(horo_draft *draft)
{
    horo_rows rows;
    HORO_TRY(horo_draft_expect_one_weight(draft));
    HORO_TRY(horo_rows_start(&rows, draft->text, draft->options->separator));
    /* An adjacency list may give each edge at both ends. */
    draft->as_stored = draft->format == HORO_FORMAT_SIF;
    for (;;) {
        horo_span line;
        HORO_TRY(horo_rows_line(&rows, &line));
        if (!line.bytes)
            return HORO_OK;
        if (horo_rows_skips(&rows, line))
            continue;
        HORO_TRY(horo_rows_split_exactly(&rows, line));
        if (rows.count > 0)
            HORO_TRY(read_row(draft, &rows));
    }
}
